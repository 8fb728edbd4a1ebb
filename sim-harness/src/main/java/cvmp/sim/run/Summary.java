package cvmp.sim.run;

import cvmp.sim.world.Blindness;
import cvmp.sim.world.RadioSettings;
import cvmp.sim.world.World;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A run's settings and results, as {@code summary.json} holds them. A mean over nobody is null.
 *
 * @param timedBy unit, cabinet, watched-cabinet, sumo, or bench for units in real time
 * @param rangeM null for no limit
 * @param guardFaults how many units latched a fault
 * @param blindStages the stages for which the paper's necessary condition failed
 */
public record Summary(
        int version,
        String scenario,
        String policy,
        String timedBy,
        double penetration,
        Map<String, Double> penetrationByOrigin,
        int seed,
        double scale,
        double durationS,
        String messages,
        int rateHz,
        @Nullable Double rangeM,
        double loss,
        int delayMs,
        double positionErrorM,
        int idChangeS,
        boolean detectors,
        boolean importedSites,
        long vehicles,
        long connectedVehicles,
        @Nullable Double meanDelayS,
        @Nullable Double cvDelayS,
        @Nullable Double nvDelayS,
        int maxVehicles,
        int maxQueued,
        int maxSpillover,
        long pedestrians,
        @Nullable Double pedestrianDelayS,
        int guardFaults,
        List<Blindness.Spell> blindStages) {
    public static final String FILE = "summary.json";
    public static final int VERSION = 1;

    /** What ran the signals, and how it fared. */
    public record Control(String policy, String timedBy, int guardFaults, boolean hearsVehicles) {}

    /** Sums up a finished world from SUMO's output in {@code folder}, and writes {@link #FILE} there. */
    public static Summary write(Testbed testbed, WorldSettings traffic, Control control, World world, Path folder)
            throws IOException {
        try (Outputs outputs = new Outputs(folder)) {
            return write(testbed, traffic, control, world, outputs, folder);
        }
    }

    static Summary write(
            Testbed testbed, WorldSettings traffic, Control control, World world, Outputs outputs, Path folder)
            throws IOException {
        Delays delays = outputs.delays(world::isConnected);
        Series series = outputs.series();
        RadioSettings radio = traffic.radio();
        Summary summary = new Summary(
                VERSION,
                testbed.scenario().name(),
                control.policy(),
                control.timedBy(),
                traffic.penetration().share(),
                traffic.penetration().byOrigin(),
                traffic.seed(),
                traffic.scale(),
                world.nowMs() / 1000.0 - testbed.scenario().beginS(),
                radio.messages().name().toLowerCase(Locale.ROOT),
                radio.rateHz(),
                Double.isFinite(radio.rangeM()) ? radio.rangeM() : null,
                radio.loss(),
                radio.delayMs(),
                radio.positionErrorM(),
                radio.idChangeS(),
                testbed.hasDetectors(),
                testbed.imported(),
                delays.all().getCount(),
                delays.connected().getCount(),
                Delays.meanS(delays.all()),
                Delays.meanS(delays.connected()),
                Delays.meanS(delays.unconnected()),
                series.peak(Series.Second::vehicles),
                series.peak(Series.Second::queued),
                series.peak(Series.Second::spillover),
                delays.pedestrians().getCount(),
                Delays.meanS(delays.pedestrians()),
                control.guardFaults(),
                control.hearsVehicles() ? world.blindSpells() : List.of());
        Json.write(folder.resolve(FILE), summary);
        return summary;
    }
}
