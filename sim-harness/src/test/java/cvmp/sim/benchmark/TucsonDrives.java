package cvmp.sim.benchmark;

import cvmp.rsu.mapimport.ImportedSites;
import cvmp.rsu.track.Heard;
import cvmp.rsu.track.Tracker;
import cvmp.rsu.traffic.Traffic;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.PublishedMessages;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Decodes, matches and tracks one recorded BSM at a time, at the junction imported from its MAP. */
@State(Scope.Thread)
public class TucsonDrives {
    /** Long enough for the last drive's vehicle to be forgotten. */
    private static final long BETWEEN_DRIVES_MS = 20_000;

    private final BinaryDecoder decoder = new BinaryDecoder(0);
    private final VehicleMessage message = new VehicleMessage();
    private final Tracker tracker = new Traffic(ImportedSites.site("speedway-mountain")).tracker();
    private final byte[][] messages;
    private final long[] gapsMs;
    private int next;
    private long nowMs;
    private long sweptMs;

    public TucsonDrives() {
        List<byte[]> all = new ArrayList<>();
        LongStream.Builder gaps = LongStream.builder();
        for (String drive : List.of("northbound", "eastbound", "westbound")) {
            long lastMark = -1;
            for (PublishedMessages.Sample sample :
                    PublishedMessages.read("speedway-mountain/bsm-" + drive + ".jsonl")) {
                long mark = sample.line().path("secMark").asLong();
                all.add(sample.bytes());
                gaps.add(lastMark < 0 ? BETWEEN_DRIVES_MS : Math.max(0, TimeBase.MINUTE.differenceMs(mark, lastMark)));
                lastMark = mark;
            }
        }
        messages = all.toArray(byte[][]::new);
        gapsMs = gaps.build().toArray();
    }

    @Benchmark
    public Heard hear() {
        byte[] bytes = messages[next];
        nowMs += gapsMs[next];
        next = (next + 1) % messages.length;
        if (nowMs - sweptMs >= 1000) {
            sweptMs = nowMs;
            tracker.sweep(nowMs);
        }
        if (decoder.decode(bytes, 0, bytes.length, message) != DecodeResult.VEHICLE) {
            throw new IllegalStateException("a recorded BSM was not decoded");
        }
        return tracker.hear(message, nowMs, nowMs);
    }

    /** The drives begin and end beyond the MAP's lanes. */
    double trackedShare() {
        int tracked = 0;
        for (int i = 0; i < messages.length; i++) {
            tracked += hear() == Heard.TRACKED ? 1 : 0;
        }
        return (double) tracked / messages.length;
    }
}
