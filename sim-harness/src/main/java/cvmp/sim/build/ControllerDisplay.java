package cvmp.sim.build;

import cvmp.sim.net.Programme;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.Interval;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.PhaseTiming;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The states that a ring-and-barrier controller can show, as SUMO's phases. Each is entered when the variables of
 * {@link ControllerRules} say so, and all of them last a second.
 */
final class ControllerDisplay {
    /** Each ring has this many codes in the variable "shown": ten for each phase. */
    static final int RING_CODES = 1000;

    private static final int MOST_STATES = 1000;
    private static final int MOST_CASES = 200_000;
    private static final List<Interval> INTERVALS =
            List.of(Interval.GREEN, Interval.WALK, Interval.YELLOW, Interval.ALL_RED);

    /** What one ring is timing; no phase if it is idle. */
    private record RingState(@Nullable PhaseTiming phase, Interval interval) {}

    private final RingPlan plan;
    /** The conditions under which each state shows. */
    private final Map<String, Set<String>> states = new LinkedHashMap<>();
    /** The sets of phases that keep some link green if one of them comes next. */
    private final List<List<PhaseTiming>> carriers = new ArrayList<>();

    private int cases;

    ControllerDisplay(RingPlan plan) {
        this.plan = plan;
        add(List.of());
        for (int barrier : plan.barriers()) {
            List<List<RingState>> choices =
                    plan.rings().stream().map(ring -> choices(barrier, ring)).toList();
            if (choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST_CASES) {
                cases = MOST_CASES;
                return;
            }
            RingPlan.product(choices).stream().takeWhile(unused -> fits()).forEach(this::add);
        }
    }

    /** False for a controller with so many rings and overlaps that its states cannot be listed. */
    boolean fits() {
        return states.size() <= MOST_STATES && cases < MOST_CASES;
    }

    /** A phase's place in its ring, from 1. */
    static int place(RingPlan plan, PhaseTiming phase) {
        return plan.phases().stream()
                        .filter(other -> other.ring() == phase.ring())
                        .toList()
                        .indexOf(phase)
                + 1;
    }

    static long weight(RingPlan plan, int ring) {
        return Math.round(Math.pow(RING_CODES, plan.rings().indexOf(ring)));
    }

    private List<RingState> choices(int barrier, int ring) {
        List<RingState> choices = new ArrayList<>(List.of(new RingState(null, Interval.RED)));
        plan.phasesOf(barrier, ring)
                .forEach(phase -> INTERVALS.stream()
                        .filter(interval -> interval != Interval.WALK || phase.walkS() > 0)
                        .forEach(interval -> choices.add(new RingState(phase, interval))));
        return choices;
    }

    private void add(List<RingState> rings) {
        Map<PhaseTiming, Interval> intervals = new LinkedHashMap<>();
        long code = 0;
        for (RingState ring : rings) {
            PhaseTiming phase = ring.phase();
            if (phase != null) {
                intervals.put(phase, ring.interval());
                code += weight(plan, phase.ring()) * (10L * place(plan, phase) + INTERVALS.indexOf(ring.interval()));
            }
        }
        List<List<PhaseTiming>> relevant = intervals.keySet().stream()
                .filter(phase -> intervals.getOrDefault(phase, Interval.RED).isClearing())
                .flatMap(phase -> plan.links().stream().distinct().map(link -> plan.carriers(link, phase)))
                .filter(phases -> !phases.isEmpty())
                .distinct()
                .toList();
        relevant.stream().filter(phases -> !carriers.contains(phases)).forEach(carriers::add);
        Set<String> seen = new HashSet<>();
        for (List<PhaseTiming> next : nextPhases(relevant)) {
            String condition = "shown = " + code
                    + relevant.stream()
                            .map(phases -> (Collections.disjoint(phases, next) ? " and !kept" : " and kept")
                                    + carriers.indexOf(phases))
                            .collect(Collectors.joining());
            cases++;
            if (seen.add(condition)) {
                String state = plan.state(
                        phase -> intervals.getOrDefault(phase, Interval.RED), (ending, other) -> next.contains(other));
                states.computeIfAbsent(state, unused -> new LinkedHashSet<>()).add(condition);
            }
        }
    }

    /** Each choice that matters of the phases that come next: at most one in a ring, all in one barrier. */
    private List<List<PhaseTiming>> nextPhases(List<List<PhaseTiming>> relevant) {
        List<List<PhaseTiming>> all = new ArrayList<>();
        for (int barrier : plan.barriers()) {
            List<List<Optional<PhaseTiming>>> choices = plan.rings().stream()
                    .map(ring -> Stream.concat(
                                    Stream.of(Optional.<PhaseTiming>empty()),
                                    plan.phasesOf(barrier, ring).stream()
                                            .filter(phase ->
                                                    relevant.stream().anyMatch(phases -> phases.contains(phase)))
                                            .map(Optional::of))
                            .toList())
                    .toList();
            RingPlan.product(choices)
                    .forEach(next ->
                            all.add(next.stream().flatMap(Optional::stream).toList()));
        }
        return all;
    }

    void write(XmlText xml) {
        for (int i = 0; i < carriers.size(); i++) {
            xml.add(
                    "condition",
                    "id",
                    "kept" + i,
                    "value",
                    carriers.get(i).stream()
                            .map(phase -> "(next" + phase.ring() + " = " + place(plan, phase) + ")")
                            .collect(Collectors.joining(" or ")));
        }
        List<String> order = List.copyOf(states.keySet());
        states.forEach((state, conditions) -> {
            // SUMO takes the first whose condition holds, and otherwise the last.
            int own = order.indexOf(state);
            String others = IntStream.range(0, order.size())
                    .filter(other -> other != own && mayFollow(state, order.get(other)))
                    .mapToObj(other -> other + " ")
                    .collect(Collectors.joining());
            xml.add(
                    "phase",
                    "duration",
                    1,
                    "state",
                    state,
                    "next",
                    own + " " + others + own,
                    "finalTarget",
                    String.join(" or ", conditions));
        });
    }

    /** Traffic never loses its green without a yellow. */
    private boolean mayFollow(String from, String to) {
        return IntStream.range(0, from.length())
                .noneMatch(link -> plan.links().get(link).kind() != LinkKind.CROSSING
                        && Programme.isGreen(from.charAt(link))
                        && "rs".indexOf(to.charAt(link)) >= 0);
    }
}
