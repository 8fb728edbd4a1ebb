package cvmp.sim.net;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A ring-and-barrier timing plan for one of SUMO's signals. Times are in seconds, to a tenth.
 *
 * @param supplied whether it is the junction's real plan, and not one made for want of it
 * @param phases in the order of barrier, ring and position
 * @param links in the order of SUMO's state string
 */
@API(status = INTERNAL)
public record RingPlan(
        Operation operation, boolean supplied, double cycleS, List<PhaseTiming> phases, List<LinkPhases> links) {

    public enum Operation {
        PRETIMED,
        FREE,
        COORDINATED
    }

    public enum PhaseOption {
        MINIMUM_RECALL,
        MAXIMUM_RECALL,
        PEDESTRIAN_RECALL,
        COORDINATED,
        DUAL_ENTRY,
        /** In coordination, only the force-off ends a busy green. */
        INHIBIT_MAXIMUM
    }

    /**
     * One phase.
     *
     * @param barrier the phases of one barrier may run together, one from each ring
     * @param walkS 0 for a phase that serves no pedestrians
     * @param startS when its green starts if every phase runs its whole split, counted from time 0
     */
    public record PhaseTiming(
            int number,
            int barrier,
            int ring,
            double startS,
            double splitS,
            double minGreenS,
            double maxGreenS,
            double passageS,
            double yellowS,
            double allRedS,
            double walkS,
            double dontWalkS,
            Set<PhaseOption> options) {
        public double clearanceS() {
            return yellowS + allRedS;
        }

        public double greenS() {
            return splitS - clearanceS();
        }

        public boolean has(PhaseOption option) {
            return options.contains(option);
        }

        public boolean isRecalled() {
            return has(PhaseOption.MINIMUM_RECALL)
                    || has(PhaseOption.MAXIMUM_RECALL)
                    || has(PhaseOption.PEDESTRIAN_RECALL)
                    || has(PhaseOption.COORDINATED);
        }

        public boolean mayRunWith(PhaseTiming other) {
            return number == other.number || (barrier == other.barrier && ring != other.ring);
        }

        public PhaseTiming placed(double otherStartS, double otherSplitS, Set<PhaseOption> otherOptions) {
            return new PhaseTiming(
                    number,
                    barrier,
                    ring,
                    otherStartS,
                    otherSplitS,
                    minGreenS,
                    maxGreenS,
                    passageS,
                    yellowS,
                    allRedS,
                    walkS,
                    dontWalkS,
                    otherOptions);
        }

        public PhaseTiming timed(double otherMinGreenS, double otherWalkS, double otherDontWalkS) {
            return new PhaseTiming(
                    number,
                    barrier,
                    ring,
                    startS,
                    splitS,
                    otherMinGreenS,
                    maxGreenS,
                    passageS,
                    yellowS,
                    allRedS,
                    otherWalkS,
                    otherDontWalkS,
                    options);
        }
    }

    public enum LinkKind {
        VEHICLES,
        TURN_ON_RED,
        /** Never stopped, but gives way. */
        FREE_TURN,
        CROSSING
    }

    /** The phases in which a link has right of way, and those in which it is open but gives way. */
    public record LinkPhases(LinkKind kind, Set<Integer> protectedBy, Set<Integer> permittedBy) {
        public boolean opensIn(PhaseTiming phase) {
            return protectedBy.contains(phase.number()) || permittedBy.contains(phase.number());
        }
    }

    public enum Interval {
        GREEN,
        WALK,
        YELLOW,
        ALL_RED,
        RED;

        boolean isGreen() {
            return this == GREEN || this == WALK;
        }

        public boolean isClearing() {
            return this == YELLOW || this == ALL_RED;
        }
    }

    public static long tenths(double seconds) {
        return Math.round(seconds * 10);
    }

    public List<Integer> rings() {
        return phases.stream().map(PhaseTiming::ring).distinct().sorted().toList();
    }

    public List<Integer> barriers() {
        return phases.stream().map(PhaseTiming::barrier).distinct().toList();
    }

    public List<PhaseTiming> phasesOf(int barrier, int ring) {
        return phases.stream()
                .filter(phase -> phase.barrier() == barrier && phase.ring() == ring)
                .toList();
    }

    /** Each way of taking one phase from every ring that has any in a barrier. */
    public List<List<PhaseTiming>> combinations() {
        List<List<PhaseTiming>> all = new ArrayList<>();
        for (int barrier : barriers()) {
            all.addAll(product(rings().stream()
                    .map(ring -> phasesOf(barrier, ring))
                    .filter(own -> !own.isEmpty())
                    .toList()));
        }
        return all;
    }

    /** Each way of taking one item from every list. */
    public static <T> List<List<T>> product(List<List<T>> choices) {
        List<List<T>> taken = List.of(List.of());
        for (List<T> choice : choices) {
            List<List<T>> longer = new ArrayList<>();
            for (List<T> before : taken) {
                for (T item : choice) {
                    List<T> one = new ArrayList<>(before);
                    one.add(item);
                    longer.add(one);
                }
            }
            taken = longer;
        }
        return taken;
    }

    /** The phases that keep a link green through a phase's clearance if they come next, as an overlap does. */
    public List<PhaseTiming> carriers(LinkPhases link, PhaseTiming ending) {
        if (link.kind() == LinkKind.CROSSING || link.kind() == LinkKind.FREE_TURN || !link.opensIn(ending)) {
            return List.of();
        }
        // A protected turn that goes on as a permissive one gets its yellow first.
        boolean needsProtection = link.protectedBy().contains(ending.number());
        return phases.stream()
                .filter(next -> !next.mayRunWith(ending))
                .filter(next -> needsProtection ? link.protectedBy().contains(next.number()) : link.opensIn(next))
                .toList();
    }

    /** SUMO's state string, given each phase's interval and whether the second of two phases follows the first. */
    public String state(Function<PhaseTiming, Interval> intervals, BiPredicate<PhaseTiming, PhaseTiming> follows) {
        StringBuilder state = new StringBuilder();
        for (LinkPhases link : links) {
            Set<Character> letters = new HashSet<>();
            boolean yellowArrow = false;
            for (PhaseTiming phase : phases.stream().filter(link::opensIn).toList()) {
                Interval interval = intervals.apply(phase);
                boolean protects = link.protectedBy().contains(phase.number());
                if (link.kind() == LinkKind.CROSSING) {
                    letters.add(interval == Interval.WALK ? 'G' : 'r');
                } else if (interval.isGreen()
                        || (interval.isClearing()
                                && carriers(link, phase).stream().anyMatch(next -> follows.test(phase, next)))) {
                    letters.add(protects ? 'G' : 'g');
                } else if (interval == Interval.YELLOW) {
                    letters.add('y');
                    yellowArrow |= protects;
                }
            }
            state.append(letter(link, letters, yellowArrow));
        }
        return state.toString();
    }

    /** SUMO has no letter for a yellow arrow beside a green, so that turn keeps its right of way until the arrow ends. */
    private static char letter(LinkPhases link, Set<Character> letters, boolean yellowArrow) {
        if (link.kind() == LinkKind.FREE_TURN) {
            return 'g';
        }
        if (letters.contains('G') || (yellowArrow && letters.contains('g'))) {
            return 'G';
        }
        if (letters.contains('g')) {
            return 'g';
        }
        return letters.contains('y') ? 'y' : link.kind() == LinkKind.TURN_ON_RED ? 's' : 'r';
    }

    /** How far into its split a phase is at a time, in tenths of a second; beyond the split while it is red. */
    public long sinceStart(PhaseTiming phase, long timeTenths) {
        return Math.floorMod(timeTenths - tenths(phase.startS()), tenths(cycleS));
    }

    /** One cycle from time 0, with every phase at its whole split and every walk shown. */
    public List<Programme.Phase> fixedCycle() {
        TreeSet<Long> changes = new TreeSet<>(List.of(0L));
        for (PhaseTiming phase : phases) {
            for (double afterS : new double[] {
                0,
                Math.min(phase.walkS(), phase.greenS()),
                phase.greenS(),
                phase.greenS() + phase.yellowS(),
                phase.splitS()
            }) {
                changes.add(Math.floorMod(tenths(phase.startS()) + tenths(afterS), tenths(cycleS)));
            }
        }
        List<Programme.Phase> cycle = new ArrayList<>();
        for (long from : changes) {
            Long next = changes.higher(from);
            String state = state(
                    phase -> intervalAt(phase, from),
                    (first, second) -> sinceStart(second, tenths(first.startS()) + tenths(first.splitS())) == 0);
            cycle.add(new Programme.Phase(state, ((next == null ? tenths(cycleS) : next) - from) / 10.0, Double.NaN));
        }
        return cycle;
    }

    private Interval intervalAt(PhaseTiming phase, long timeTenths) {
        long since = sinceStart(phase, timeTenths);
        if (since < tenths(phase.greenS())) {
            return since < tenths(phase.walkS()) ? Interval.WALK : Interval.GREEN;
        }
        if (since < tenths(phase.greenS() + phase.yellowS())) {
            return Interval.YELLOW;
        }
        return since < tenths(phase.splitS()) ? Interval.ALL_RED : Interval.RED;
    }
}
