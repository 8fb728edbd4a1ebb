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
            List<Distrusted> distrusted) {}

    private LeanRun() {}

    /** The settings' queues, recording and window do not apply. */
    public static Result run(Testbed testbed, RunSettings settings, RunHooks hooks) throws IOException {
        Days days = new Days(testbed, settings, hooks);
        days.warmUp();
        SumoSetup setup = days.setup().lean();
        try (Scratch scratch = new Scratch();
                World world = World.open(setup, days.signals(), scratch.folder())) {
            Units units = days.units(world);
            days.play(world, units, setup);
            world.finish();
            Trips trips = new Trips();
            XmlFile.read(scratch.folder().resolve(SumoSetup.TRIPS), trips);
            Delays delays = trips.delays(world::isConnected, world.census());
            return new Result(
                    Delays.meanS(delays.all),
                    Delays.meanS(delays.connected),
                    Delays.meanS(delays.unconnected),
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
