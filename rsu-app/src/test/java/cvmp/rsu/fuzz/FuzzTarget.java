package cvmp.rsu.fuzz;

import cvmp.hal.hardware.LatchFuzz;
import cvmp.hal.modbus.ReplyFuzz;
import cvmp.rsu.record.RecordingFuzz;
import cvmp.v2x.capture.CaptureFuzz;
import cvmp.v2x.codec.DecoderFuzz;
import cvmp.v2x.priority.PriorityFuzz;
import cvmp.v2x.transport.FramingFuzz;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;

/** Everything that reads outside bytes: sound inputs to start from, and a check that throws when it finds a fault. */
@SuppressWarnings("ImmutableEnumChecker") // Both fields are references to static methods.
enum FuzzTarget {
    BINARY(DecoderFuzz::binarySeeds, DecoderFuzz::binary),
    JSON(DecoderFuzz::jsonSeeds, DecoderFuzz::json),
    MAP(FileFuzz::mapSeeds, FileFuzz::map),
    MAPFILE(FileFuzz::mapFileSeeds, FileFuzz::mapFile),
    SRM(PriorityFuzz::seeds, PriorityFuzz::check),
    CAPTURE(CaptureFuzz::seeds, CaptureFuzz::check),
    MESSAGES(FileFuzz::messageFileSeeds, FileFuzz::messageFile),
    SERIAL(FramingFuzz::serialSeeds, FramingFuzz::serial),
    MQTT(FramingFuzz::mqttSeeds, FramingFuzz::mqtt),
    MODBUS(ReplyFuzz::seeds, ReplyFuzz::check),
    SITE(FileFuzz::siteSeeds, FileFuzz::site),
    RECORDING(RecordingFuzz::seeds, RecordingFuzz::check),
    TOTALS(UnitFuzz::totalsSeeds, UnitFuzz::totals),
    LEARNED(UnitFuzz::learnedSeeds, UnitFuzz::learned),
    LATCH(LatchFuzz::seeds, LatchFuzz::check),
    REQUESTS(RequestFuzz::seeds, RequestFuzz::check),
    UNIT(UnitFuzz::vehicleSeeds, UnitFuzz::vehicles);

    interface Check {
        void accept(byte[] data) throws IOException;
    }

    final Callable<List<byte[]>> seeds;
    final Check check;

    FuzzTarget(Callable<List<byte[]>> seeds, Check check) {
        this.seeds = seeds;
        this.check = check;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
