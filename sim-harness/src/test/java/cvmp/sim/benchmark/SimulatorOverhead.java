package cvmp.sim.benchmark;

import cvmp.sim.net.Scenario;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunHooks;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.sumo.Sumo;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.WorldSettings;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** What the harness and its units add to SUMO. */
final class SimulatorOverhead {
    /** By then the larger grid has filled, and its units trust their estimates. */
    private static final int FILLED_S = 400;

    /** The things compared take turns, so that a change in the machine's speed meets them alike. */
    private static final int ROUNDS = 5;

    private SimulatorOverhead() {}

    static List<BenchmarkFigure> corridor(boolean quick, Path folder) throws Exception {
        Path config = Scenarios.own("corridor");
        List<String> alone = new SumoSetup(Scenario.load(config), WorldSettings.of(1, 1)).arguments(List.of(), folder);
        // Alone, SUMO writes only the trips, from which its delay is read.
        alone.removeIf(option -> option.startsWith("--summary-output") || option.startsWith("--additional-files"));
        String launcher = Checkout.root().resolve("sim-harness/bin/cvmp-sim").toString();
        DescriptiveStatistics sumoS = new DescriptiveStatistics();
        DescriptiveStatistics oursS = new DescriptiveStatistics();
        for (int i = 0; i < (quick ? 1 : ROUNDS); i++) {
            long startNs = System.nanoTime();
            Sumo.runAlone("sumo", alone, folder);
            long betweenNs = System.nanoTime();
            Scenarios.execute(launcher, "run", config.toString(), "--timings", "lab", "--out", folder.toString());
            sumoS.addValue((betweenNs - startNs) / 1e9);
            oursS.addValue((System.nanoTime() - betweenNs) / 1e9);
        }
        double ratio = oursS.getPercentile(50) / sumoS.getPercentile(50);
        return List.of(BenchmarkFigure.withoutTarget(
                "`cvmp-sim run` on `corridor`, against SUMO alone on its fixed plan",
                "%.1f times the wall time: %.1f s against %.1f s",
                ratio,
                oursS.getPercentile(50),
                sumoS.getPercentile(50)));
    }

    static List<BenchmarkFigure> grid(boolean quick, Path folder) throws Exception {
        List<Testbed> grids = List.of(generate(3, folder), generate(10, folder), generate(15, folder));
        // This run only gets the code compiled, which would otherwise count against whichever came first.
        junctionCostUs(grids.get(0), 5000, folder);
        List<DescriptiveStatistics> costsUs =
                grids.stream().map(grid -> new DescriptiveStatistics()).toList();
        for (int round = 0; round < (quick ? 1 : ROUNDS); round++) {
            for (int i = 0; i < grids.size(); i++) {
                int measuredS =
                        (quick ? 10_000 : 40_000) / grids.get(i).signals().size();
                costsUs.get(i).addValue(junctionCostUs(grids.get(i), measuredS, folder));
            }
        }
        double smallUs = costsUs.get(0).getPercentile(50);
        double largeUs = costsUs.get(1).getPercentile(50);
        return List.of(BenchmarkFigure.withoutTarget(
                "A 10 x 10 grid of signals against a 3 x 3 one, same traffic per junction",
                "%.2f times the cost for each junction: %.0f against %.0f microseconds a simulated second; 15 x 15 takes %.0f",
                largeUs / smallUs,
                largeUs,
                smallUs,
                costsUs.get(2).getPercentile(50)));
    }

    /** The CPU time of the run's thread, for each junction and simulated second after the grid has filled. */
    private static double junctionCostUs(Testbed testbed, int measuredS, Path folder) throws IOException {
        long[] cpuNs = new long[2];
        RunHooks stopwatch = new RunHooks() {
            @Override
            public void stepped(double doneS, double totalS) {
                if (doneS == FILLED_S || doneS == totalS) {
                    cpuNs[doneS == totalS ? 1 : 0] =
                            ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
                }
            }
        };
        WorldSettings world = WorldSettings.of(1, 1).lasting(FILLED_S + measuredS);
        Run.run(testbed, new RunSettings(Controller.CV_MP_PLUS, world), folder, stopwatch);
        return (cpuNs[1] - cpuNs[0]) / 1e3 / measuredS / testbed.signals().size();
    }

    /** Every street carries the same flow from end to end, so every junction meets the same traffic. */
    private static Testbed generate(int size, Path folder) throws Exception {
        List<String> signals = new ArrayList<>();
        StringBuilder flows = new StringBuilder();
        char last = (char) ('A' + size - 1);
        for (int i = 0; i < size; i++) {
            char column = (char) ('A' + i);
            for (int row = 0; row < size; row++) {
                signals.add("" + column + row);
            }
            flows.append(bothWays("left" + i, "A" + i, "" + last + i, "right" + i));
            flows.append(bothWays("bottom" + i, column + "0", "" + column + (size - 1), "top" + i));
        }
        String name = "grid-" + size;
        Sumo.runAlone(
                "netgenerate",
                List.of(
                        "--grid",
                        "--grid.number=" + size,
                        "--grid.length=200",
                        "--grid.attach-length=200",
                        "--no-turnarounds",
                        "--turn-lanes=1",
                        "--tls.set=" + String.join(",", signals),
                        "--output-file=" + name + ".net.xml"),
                folder);
        Files.writeString(folder.resolve(name + ".rou.xml"), "<routes>\n" + flows + "</routes>\n");
        String config =
                "<configuration><net-file value='%1$s.net.xml'/><route-files value='%1$s.rou.xml'/></configuration>"
                        .formatted(name);
        return Testbed.load(Files.writeString(folder.resolve(name + ".sumocfg"), config), false);
    }

    private static String bothWays(String start, String first, String last, String end) {
        return flow(start + first, last + end) + flow(end + last, first + start);
    }

    private static String flow(String from, String to) {
        return "<flow id='%1$s' from='%1$s' to='%2$s' end='86400' probability='0.1' departLane='best'/>\n"
                .formatted(from, to);
    }
}
