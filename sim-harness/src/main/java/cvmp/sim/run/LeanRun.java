package cvmp.sim.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.net.XmlFile;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A run with the lamps and delays of {@link Run}, for searches. It measures nothing else and leaves no files. */
@API(status = INTERNAL)
public final class LeanRun {
    /** Each figure is the one of the same name in {@link Summary}. */
    public record Result(
            @Nullable Double meanDelayS,
            @Nullable Double cvDelayS,
            @Nullable Double nvDelayS,
            long teleports,
            int guardFaults,
            List<DistrustRecord> distrusted) {}

    private LeanRun() {}

    /** The settings' queues, recording and window do not apply. */
    public static Result run(Testbed testbed, RunSettings settings, RunHooks hooks) throws IOException {
        RunDays days = new RunDays(testbed, settings, hooks);
        days.warmUp();
        SumoSetup setup = days.setup().lean();
        try (ScratchFolder scratch = new ScratchFolder();
                World world = World.open(setup, days.signals(), scratch.folder())) {
            SimulatedUnits units = days.units(world);
            days.play(world, units, setup);
            world.finish();
            TripRecords trips = new TripRecords();
            XmlFile.read(scratch.folder().resolve(SumoSetup.TRIPS), trips);
            RunDelays delays = trips.delays(world::isConnected, world.census());
            return new Result(
                    RunDelays.meanS(delays.all),
                    RunDelays.meanS(delays.connected),
                    RunDelays.meanS(delays.unconnected),
                    teleports(scratch.folder()),
                    units.faults(),
                    units.distrusted());
        }
    }

    private static long teleports(Path folder) {
        long[] total = {0};
        XmlFile.read(folder.resolve(SumoSetup.STATISTICS), element -> {
            if (element.name().equals("teleports")) {
                total[0] = (long) element.number("total");
            }
        });
        return total[0];
    }
}
