package cvmp.sim.study;

import cvmp.sim.run.Controller;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.Penetration;
import cvmp.sim.world.WorldSettings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a study runs: scenarios x policies x CV shares x seeds. {@code base} gives everything else. */
public record Plan(
        List<Testbed> testbeds,
        List<Controller> controllers,
        List<Mix> mixes,
        List<Integer> seeds,
        WorldSettings base) {

    /** About how many moments the report's map and time series show. */
    private static final int FRAMES = 240;

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Testbed testbed : testbeds) {
            String stem = testbed.scenario().name().replaceFirst("^\\.*$", "scenario");
            String name = stem;
            for (int n = 2; !names.add(name); n++) {
                name = stem + "-" + n;
            }
            for (Controller controller : controllers) {
                if (!controller.hearsVehicles()) {
                    cells.add(new Cell(name, testbed, controller, null));
                    continue;
                }
                for (Mix mix : mixes) {
                    cells.add(new Cell(name, testbed, controller, mix));
                }
            }
        }
        return cells;
    }

    /** Only the first seed is drawn on the map, so only it records queues. */
    RunSettings settings(Cell cell, int seed) {
        Mix mix = cell.mix();
        WorldSettings world = base.with(mix == null ? Penetration.of(0) : mix.penetration(), seed);
        return new RunSettings(
                cell.controller(), world, seed == seeds.get(0) ? framePeriodS(cell.testbed()) : 0, false);
    }

    public int framePeriodS(Testbed testbed) {
        return (int) Math.max(1, Math.ceil(expectedS(testbed) / FRAMES));
    }

    /** A scenario with no end is taken to last an hour. */
    double expectedS(Testbed testbed) {
        double spanS = Math.min(
                base.durationS(), testbed.scenario().endS() - testbed.scenario().beginS());
        return Double.isFinite(spanS) ? spanS : 3600;
    }
}
