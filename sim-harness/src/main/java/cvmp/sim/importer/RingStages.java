package cvmp.sim.importer;

import static cvmp.sim.net.RingPlan.tenths;

import cvmp.rsu.site.Site;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.Interval;
import cvmp.sim.net.RingPlan.PhaseOption;
import cvmp.sim.net.RingPlan.PhaseTiming;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A ring-and-barrier plan as stages. Any phases that may run together make a stage, and the cycle is the one in which
 * every phase runs its whole split.
 */
final class RingStages {
    /** A stretch of the cycle in which the same phases time, in tenths of a second. */
    private static final class Stretch {
        final List<PhaseTiming> phases;
        long length;

        Stretch(List<PhaseTiming> phases, long length) {
            this.phases = phases;
            this.length = length;
        }
    }

    private final RingPlan plan;
    private final ControlledLinks links;
    private final List<Stretch> cycle = new ArrayList<>();
    private final List<String> states = new ArrayList<>();
    private final List<List<PhaseTiming>> stages = new ArrayList<>();
    private long start;

    RingStages(RingPlan plan, ControlledLinks links) throws UncontrollableException {
        this.plan = plan;
        this.links = links;
        cutAtStarts();
        // A phase that opens nothing holds all red, which no stage can do.
        for (int i = cycle.size() - 1; i >= 0 && cycle.size() > 1; i--) {
            if (state(at(i).phases).matches("r*")) {
                drop(i, at(i).length);
            }
        }
        for (int i = shortestBetween(); i >= 0; i = shortestBetween()) {
            drop(i, at(i).length / 2);
        }
        for (int i = cycle.size() - 1; i >= 0 && cycle.size() > 1; i--) {
            if (state(at(i).phases).equals(state(at(i - 1).phases))) {
                drop(i, at(i).length);
            }
        }
        IntStream.range(0, cycle.size()).forEach(this::lengthen);
        cycle.forEach(stretch -> add(stretch.phases));
        UncontrollableException.requireStages(states.size());
        plan.combinations().stream()
                .filter(phases -> states.size() < Site.MAX_STAGES)
                .forEach(this::add);
    }

    /** Such as "2+6". */
    static String name(List<PhaseTiming> phases) {
        return phases.stream().map(phase -> Integer.toString(phase.number())).collect(Collectors.joining("+"));
    }

    Staging staging(double beginS) {
        List<Staging.Step> steps = cycle.stream()
                .map(stretch -> new Staging.Step(states.indexOf(state(stretch.phases)), stretch.length / 10.0))
                .toList();
        return new Staging(states, stages.stream().map(RingStages::name).toList(), steps, start / 10.0)
                .startingAt(beginS, step -> longestS(at(step).phases, PhaseTiming::clearanceS));
    }

    List<PhaseTiming> phasesOf(String stage) {
        return stages.stream()
                .filter(phases -> name(phases).equals(stage))
                .findFirst()
                .orElseThrow();
    }

    private String state(List<PhaseTiming> phases) {
        return links.greens(
                plan.state(phase -> phases.contains(phase) ? Interval.WALK : Interval.RED, (a, b) -> false));
    }

    private void add(List<PhaseTiming> phases) {
        String state = state(phases);
        if (!states.contains(state) && !state.matches("r*")) {
            states.add(state);
            stages.add(phases);
        }
    }

    private void cutAtStarts() {
        TreeSet<Long> starts = new TreeSet<>();
        plan.phases().forEach(phase -> starts.add(tenths(phase.startS()) % tenths(plan.cycleS())));
        start = starts.first();
        for (long from : starts) {
            Long next = starts.higher(from);
            cycle.add(new Stretch(
                    plan.phases().stream()
                            .filter(phase -> plan.sinceStart(phase, from) < tenths(phase.splitS()))
                            .toList(),
                    (next == null ? start + tenths(plan.cycleS()) : next) - from));
        }
    }

    private Stretch at(int index) {
        return cycle.get(Math.floorMod(index, cycle.size()));
    }

    /** The shortest stretch that is too short for a stage and only lies between two rings' changes, or -1. */
    private int shortestBetween() {
        return IntStream.range(0, cycle.size())
                .filter(i -> cycle.size() > 2 && spare(i) < 0)
                .filter(i -> at(i).phases.stream()
                        .allMatch(phase -> at(i - 1).phases.contains(phase)
                                || at(i + 1).phases.contains(phase)))
                .boxed()
                .min(Comparator.comparingLong(i -> at(i).length))
                .orElse(-1);
    }

    /** Gives part of a stretch to the one before it, and the rest to the one after. */
    private void drop(int index, long toBefore) {
        long toAfter = at(index).length - toBefore;
        at(index - 1).length += toBefore;
        at(index + 1).length += toAfter;
        start += index == 0 ? toBefore : index == cycle.size() - 1 ? -toAfter : 0;
        cycle.remove(index);
    }

    private long spare(int index) {
        List<PhaseTiming> phases = at(index).phases;
        // A group clears for as long as the slowest of its phases.
        List<PhaseTiming> ending = plan.links().stream()
                .filter(link -> phases.stream().anyMatch(link::opensIn)
                        && at(index + 1).phases.stream().noneMatch(link::opensIn))
                .flatMap(link -> plan.phases().stream().filter(link::opensIn))
                .collect(Collectors.toCollection(ArrayList::new));
        phases.stream().filter(phase -> !at(index + 1).phases.contains(phase)).forEach(ending::add);
        return at(index).length
                - tenths(longestS(phases, RingTimes::minGreenS)
                        + longestS(ending, p -> Math.max(RingTimes.LEAST_YELLOW_S, p.yellowS()) + p.allRedS()));
    }

    /** A stage waits for its longest minimum and clearance. Coordinated phases give up time for that last. */
    private void lengthen(int index) {
        List<Integer> donors = IntStream.range(0, cycle.size())
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer i) -> at(i).phases.stream().anyMatch(p -> p.has(PhaseOption.COORDINATED)))
                        .thenComparingLong(i -> -spare(i)))
                .toList();
        for (int donor : donors) {
            long moved = Math.max(0, Math.min(-spare(index), spare(donor)));
            at(donor).length -= moved;
            at(index).length += moved;
        }
        at(index).length += Math.max(0, -spare(index));
    }

    static double longestS(List<PhaseTiming> phases, ToDoubleFunction<PhaseTiming> time) {
        return phases.stream().mapToDouble(time).max().orElse(0);
    }
}
