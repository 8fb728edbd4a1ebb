package cvmp.sim.study;

import cvmp.sim.run.Controller;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.WorldSettings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a study runs: scenarios x policies x CV shares x seeds. {@code base} gives everything else.
 *
 * @param sitePolicies the policy that the sites name is run too, before the controllers
 * @param warmUpDays for the policies that learn
 * @param comparesPriority each cell that has units is followed by the same with priority
 */
public record Plan(
        List<Testbed> testbeds,
        List<Controller> controllers,
        List<Mix> mixes,
        List<Integer> seeds,
        WorldSettings base,
        boolean sitePolicies,
        int warmUpDays,
        boolean comparesPriority) {

    /** About how many moments the report's map and time series show. */
    private static final int FRAMES = 240;

    public Plan(
            List<Testbed> testbeds,
            List<Controller> controllers,
            List<Mix> mixes,
            List<Integer> seeds,
            WorldSettings base) {
        this(testbeds, controllers, mixes, seeds, base, false, 0, false);
    }

    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Testbed testbed : testbeds) {
            String name = uniqueName(testbed, names);
            List<Controller> named = testbed.signals().stream()
                    .filter(signal -> sitePolicies)
                    .flatMap(signal -> Controller.allOf(signal.site()))
                    .distinct()
                    .toList();
            Set<Controller> uniform = new LinkedHashSet<>(named.size() == 1 ? named : List.of());
            uniform.addAll(controllers);
            if (named.size() > 1) {
                Controller hearing = named.stream()
                        .filter(Controller::hearsVehicles)
                        .findFirst()
                        .orElse(named.get(0));
                cells.addAll(cells(name, testbed, hearing, true));
            }
            for (Controller controller : uniform) {
                cells.addAll(cells(name, testbed, controller, false));
            }
        }
        return cells.stream()
                .flatMap(cell -> comparesPriority && cell.hasUnits()
                        ? Stream.of(cell, cell.withPriority(true))
                        : Stream.of(cell))
                .toList();
    }

    /** The scenario's name, numbered if it is taken. It is then taken too. */
    static String uniqueName(Testbed testbed, Set<String> taken) {
        String stem = testbed.scenario().name().replaceFirst("^\\.*$", "scenario");
        String name = stem;
        for (int n = 2; !taken.add(name); n++) {
            name = stem + "-" + n;
        }
        return name;
    }

    private List<Cell> cells(String name, Testbed testbed, Controller controller, boolean mixed) {
        return controller.hearsVehicles()
                ? mixes.stream()
                        .map(mix -> new Cell(name, testbed, controller, mix, mixed, false))
                        .toList()
                : List.of(new Cell(name, testbed, controller, null, mixed, false));
    }

    /**
     * Only the first seed is drawn on the map, so only it records queues. What a policy cannot notice is left out, so
     * that its runs are kept when that changes.
     */
    RunSettings settings(Cell cell, int seed) {
        Mix mix = cell.mix();
        WorldSettings own = base.withPriority(cell.hasUnits() && (base.priority() || cell.addsPriority()));
        WorldSettings world =
                mix == null ? own.with(own.penetration(), seed).withoutRadios() : own.with(mix.penetration(), seed);
        RunSettings settings = new RunSettings(
                        cell.controller(), world, seed == seeds.get(0) ? framePeriodS(cell.testbed()) : 0, false)
                .afterWarmUp(mix == null ? 0 : warmUpDays);
        return cell.sitePolicies() ? settings.underSitePolicies() : settings;
    }

    public int framePeriodS(Testbed testbed) {
        return (int) Math.max(1, Math.ceil(expectedS(testbed, base) / FRAMES));
    }

    /** A scenario with no end is taken to last an hour. */
    static double expectedS(Testbed testbed, WorldSettings base) {
        double spanS = Math.min(
                base.durationS(), testbed.scenario().endS() - testbed.scenario().beginS());
        return Double.isFinite(spanS) ? spanS : 3600;
    }
}
