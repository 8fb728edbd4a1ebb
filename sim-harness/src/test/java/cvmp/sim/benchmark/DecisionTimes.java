package cvmp.sim.benchmark;

import cvmp.rsu.unit.Unit;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunHooks;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.opentest4j.TestAbortedException;

/** Times the ticks in which {@code cv-mp-plus} searches, in closed loop with SUMO. */
final class DecisionTimes implements RunHooks {
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final DescriptiveStatistics timesMs = new DescriptiveStatistics();

    static List<BenchmarkFigure> measure(boolean quick, Path folder) throws IOException {
        List<Path> configs = new ArrayList<>(List.of(Scenarios.own("corridor")));
        for (String city : List.of("cologne1", "cologne3", "ingolstadt1", "ingolstadt7")) {
            try {
                configs.add(Scenarios.outside(city));
            } catch (TestAbortedException absent) {
                System.err.println("benchmark: leaving out " + city + ", which is not in ../shared.");
            }
        }
        double worstMs = 0;
        String where = "";
        long count = 0;
        for (Path config : configs) {
            Testbed testbed = Testbed.load(config, false);
            for (double share : new double[] {1, 0.3}) {
                DecisionTimes decisions = new DecisionTimes();
                WorldSettings world = WorldSettings.of(share, 1).lasting(quick ? 600 : 3600);
                Run.run(testbed, new RunSettings(Controller.CV_MP_PLUS, world), folder, decisions);
                if (decisions.timesMs.getN() == 0) {
                    throw new IllegalStateException("no unit searched in " + config);
                }
                count += decisions.timesMs.getN();
                double p99Ms = decisions.timesMs.getPercentile(99);
                if (p99Ms > worstMs) {
                    worstMs = p99Ms;
                    where = "`" + testbed.scenario().name() + "` at " + Math.round(100 * share) + " %";
                }
            }
        }
        return List.of(BenchmarkFigure.of(
                "A `cv-mp-plus` decision under SUMO's traffic",
                "p99 at most 1 ms",
                worstMs <= 1,
                "p99 %.2f ms in the worst of %d runs, %s; %,d decisions",
                worstMs,
                2 * configs.size(),
                where,
                count));
    }

    /** Only a search moves the pressures, so the cheap ticks of a minimum green do not dilute the percentile. */
    @Override
    public void tick(int site, Unit unit, long nowMs, long utcMs) {
        double before = pressures(unit);
        long startNs = threads.getCurrentThreadCpuTime();
        unit.tick(nowMs, utcMs);
        if (unit.updated() && pressures(unit) != before) {
            timesMs.addValue((threads.getCurrentThreadCpuTime() - startNs) / 1e6);
        }
    }

    private static double pressures(Unit unit) {
        double sum = 0;
        for (int stage = 0; stage < unit.site().stages().size(); stage++) {
            sum += Math.abs(unit.pressure(stage));
        }
        return sum;
    }
}
