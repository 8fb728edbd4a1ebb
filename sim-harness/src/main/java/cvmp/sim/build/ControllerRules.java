package cvmp.sim.build;

import static cvmp.sim.net.RingPlan.tenths;

import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseOption;
import cvmp.sim.net.RingPlan.PhaseTiming;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An actuated ring-and-barrier controller, written as the assignments that SUMO's actuated programme runs each second.
 * SUMO's own NEMA type has two barriers of two phases, no pedestrians, no overlaps, and detectors only at the stop line.
 *
 * <p>Times are tenths of a second. A change is timed from when it was due, not from the second in which it is shown, so
 * fractions do not add up. SUMO's expressions have no "if": a comparison gives 0 or 1, which multiplies. They also add
 * before they subtract, so a minus must come last. SUMO parses each anew every time, so rules run only when they can matter.
 * For each ring:
 *
 * <ul>
 *   <li>{@code at} is the place of the phase that is timing, or 0, and {@code began} is when it turned green;
 *   <li>{@code ends} is the earliest that its green can end, as far as is known;
 *   <li>{@code changing} is 1 once it is settled that yellow starts at {@code yellowAt}, and phase {@code next} at
 *       {@code nextAt}.
 * </ul>
 */
final class ControllerRules {
    /** What came due since the last second is at most this old. */
    private static final String JUST_NOW = "(now - 9)";

    /** SUMO's expressions for a phase's detectors. Each is "0" if there are none. */
    record PhaseInputs(String called, String extended, String button) {}

    private final RingPlan plan;
    private final Map<Integer, PhaseInputs> inputs;
    private final boolean coordinated;
    private final boolean restartsBoth;
    private final Map<String, String> conditions = new LinkedHashMap<>();
    private final List<List<String>> assignments = new ArrayList<>();

    /** {@code restartsBoth}: no phase stays green while another ring goes back, which could trap a permissive turn. */
    ControllerRules(RingPlan plan, Map<Integer, PhaseInputs> inputs, boolean restartsBoth) {
        this.plan = plan;
        this.inputs = inputs;
        this.restartsBoth = restartsBoth;
        coordinated = plan.operation() == Operation.COORDINATED;
        startInFirstPhases();
        set("now", "1", "c: * 10");
        // At a barrier, one ring can turn yellow this much before another.
        DoubleSummaryStatistics clearancesS =
                plan.phases().stream().mapToDouble(PhaseTiming::clearanceS).summaryStatistics();
        set("soon", "1", "now + " + tenths(clearancesS.getMax() - clearancesS.getMin()));
        plan.phases().stream().filter(phase -> phase.walkS() > 0).forEach(this::latchButton);
        plan.rings().forEach(this::startNext);
        plan.rings().forEach(this::findEnd);
        findCalls();
        plan.rings().forEach(this::moveOn);
        crossBarrier();
        plan.rings().forEach(this::walkAgain);
        set(
                "shown",
                eachRing("changing# or starts# or walkEnds#", " or "),
                join(plan.rings().stream().map(this::code), " + "));
    }

    void write(XmlText xml) {
        conditions.forEach((id, value) -> xml.add("condition", "id", id, "value", value));
        assignments.forEach(one -> xml.add("assignment", "id", one.get(0), "check", one.get(1), "value", one.get(2)));
    }

    private void set(String id, String check, String value) {
        conditions.putIfAbsent(id, "0");
        assignments.add(List.of(id, check, value));
    }

    /** In a ring's rules, # stands for its number. */
    private void set(int ring, String id, String check, String value) {
        set(id.replace("#", "" + ring), check.replace("#", "" + ring), value.replace("#", "" + ring));
    }

    private void atLeast(int ring, String id, String check, String value) {
        set(ring, id, check, id + " + (" + id + " < " + value + ") * (" + value + " - " + id + ")");
    }

    private static String join(Stream<String> terms, String operator) {
        String joined = terms.collect(Collectors.joining(operator));
        return joined.isEmpty() ? "0" : joined;
    }

    private String eachRing(String term, String operator) {
        return join(plan.rings().stream().map(ring -> term.replace("#", "" + ring)), operator);
    }

    private List<PhaseTiming> phasesOf(int ring) {
        return plan.phases().stream().filter(phase -> phase.ring() == ring).toList();
    }

    private int place(PhaseTiming phase) {
        return ControllerDisplay.place(plan, phase);
    }

    private PhaseInputs inputs(PhaseTiming phase) {
        return Objects.requireNonNull(inputs.get(phase.number()));
    }

    /** A value of the phase that a ring is timing. */
    private String ofPhase(int ring, Function<PhaseTiming, Object> value) {
        return join(
                phasesOf(ring).stream()
                        .filter(phase -> !value.apply(phase).toString().equals("0"))
                        .map(phase -> "(at# = " + place(phase) + ") * " + value.apply(phase)),
                " + ");
    }

    private Optional<PhaseTiming> coordinatedIn(int ring) {
        return phasesOf(ring).stream()
                .filter(phase -> phase.has(PhaseOption.COORDINATED))
                .findFirst();
    }

    /** When a ring's coordinated phase may end. The ring's other times in the cycle count from there. */
    private long yieldPoint(int ring) {
        PhaseTiming phase = coordinatedIn(ring)
                .orElseGet(() -> plan.rings().stream()
                        .flatMap(other -> coordinatedIn(other).stream())
                        .findFirst()
                        .orElseThrow());
        return tenths(phase.startS() + phase.greenS());
    }

    private String sinceYield(int ring, String time) {
        long cycle = tenths(plan.cycleS());
        return "((" + time + " + " + (2 * cycle - yieldPoint(ring) % cycle) + ") % " + cycle + ")";
    }

    private long forceOff(PhaseTiming phase) {
        return Math.floorMod(
                        tenths(phase.startS() + phase.greenS()) - yieldPoint(phase.ring()) - 1, tenths(plan.cycleS()))
                + 1;
    }

    /** The coordinated phases, or else those on recall, or else the first. */
    private void startInFirstPhases() {
        Comparator<PhaseTiming> first = Comparator.comparing((PhaseTiming phase) -> !phase.has(PhaseOption.COORDINATED))
                .thenComparing(phase -> !phase.isRecalled());
        int barrier = Collections.min(plan.phases(), first).barrier();
        conditions.put("barrier", "" + barrier);
        for (int ring : plan.rings()) {
            conditions.put("changing" + ring, "1");
            conditions.put(
                    "next" + ring,
                    ""
                            + plan.phasesOf(barrier, ring).stream()
                                    .min(first)
                                    .map(this::place)
                                    .orElse(0));
        }
    }

    /** Whoever is at the kerb during the walk needs no further one. */
    private void latchButton(PhaseTiming phase) {
        String call = "button" + phase.number();
        if (phase.has(PhaseOption.PEDESTRIAN_RECALL)) {
            conditions.put(call, "1");
        } else {
            set(
                    phase.ring(),
                    call,
                    "1",
                    "(" + call + " or " + inputs(phase).button() + ") and (at# != " + place(phase)
                            + " or now > walkEnds#)");
        }
    }

    private String buttonOf(PhaseTiming phase) {
        return phase.walkS() > 0 ? "button" + phase.number() : "0";
    }

    private void startNext(int ring) {
        set(ring, "starts#", "1", "changing# and now >= nextAt#");
        phasesOf(ring).stream()
                .filter(phase -> inputs(phase).called().contains("ended"))
                .forEach(phase -> set(
                        ring,
                        "ended" + phase.number(),
                        "starts#",
                        "ended" + phase.number() + " + (at# = " + place(phase) + ") * (yellowAt# - ended"
                                + phase.number() + ")"));
        set(ring, "at#", "starts#", "next#");
        set(ring, "next#", "starts#", "0");
        set(ring, "changing#", "starts#", "0");
        set(ring, "began#", "starts#", "nextAt# + (nextAt# < " + JUST_NOW + ") * (now - nextAt#)");
        set(ring, "maxFrom#", "starts#", "began#");
        set(ring, "yellow#", "starts#", ofPhase(ring, phase -> tenths(phase.yellowS())));
        set(ring, "clearance#", "starts#", ofPhase(ring, phase -> tenths(phase.clearanceS())));
        set(
                ring,
                "maxGreen#",
                "starts#",
                ofPhase(
                        ring,
                        phase -> tenths(
                                coordinated && phase.has(PhaseOption.INHIBIT_MAXIMUM)
                                        ? plan.cycleS()
                                        : phase.maxGreenS())));
        set(ring, "heldTo#", "starts#", "began# + " + ofPhase(ring, phase -> tenths(phase.minGreenS())));
        set(ring, "walkEnds#", "starts#", "0");
        startWalk(ring, "starts#", "began#");
        if (coordinated) {
            set(
                    ring,
                    "last#",
                    "starts#",
                    join(
                            plan.barriers().stream()
                                    .map(barrier -> "(barrier = " + barrier + ") * "
                                            + plan.phasesOf(barrier, ring).stream()
                                                    .mapToInt(this::place)
                                                    .max()
                                                    .orElse(0)),
                            " + "));
            set(
                    ring,
                    "forceOff#",
                    "starts#",
                    "began# + " + ofPhase(ring, this::forceOff) + " - " + sinceYield(ring, "began#"));
        }
    }

    private void startWalk(int ring, String check, String time) {
        if (phasesOf(ring).stream().anyMatch(phase -> phase.walkS() > 0)) {
            set(ring, "walks#", "walks#", "0");
            set(ring, "walks#", check, ofPhase(ring, this::buttonOf));
            set(ring, "walkEnds#", "walks#", time + " + " + ofPhase(ring, phase -> tenths(phase.walkS())));
            set(ring, "clearOf#", "walks#", "walkEnds# + " + ofPhase(ring, phase -> tenths(phase.dontWalkS())));
            atLeast(ring, "heldTo#", "walks#", "clearOf#");
        }
    }

    /** A green ends at its maximum or force-off, or on a gap, but never within its minimum or a pedestrian's time. */
    private void findEnd(int ring) {
        set(ring, "due#", "1", "starts# or !changing# and heldTo# <= soon");
        set(ring, "timing#", "1", "due# * at#");
        set(ring, "ends#", "due#", "maxFrom# + maxGreen#");
        if (coordinated) {
            set(ring, "ends#", "due#", "ends# + (ends# > forceOff#) * (forceOff# - ends#)");
        }
        set(ring, "gap#", "1", "due# and !at#");
        phasesOf(ring).stream()
                .filter(phase -> !phase.has(PhaseOption.MAXIMUM_RECALL) && !phase.has(PhaseOption.COORDINATED))
                .forEach(phase -> set(
                        ring,
                        "gap#",
                        "timing# = " + place(phase),
                        "(" + inputs(phase).extended() + ") = 0"));
        // A gap that shows in this second began, on average, half a second ago.
        set(ring, "ends#", "gap#", "ends# + (ends# > now - 5) * (now - 5 - ends#)");
        coordinatedIn(ring).ifPresent(phase -> {
            // It holds from an early start, and through its own part of every cycle, to the next yield point.
            String check = "timing# = " + place(phase);
            long cycle = tenths(plan.cycleS());
            set(ring, "since#", check, sinceYield(ring, "now"));
            set(
                    ring,
                    "ends#",
                    check,
                    "now + " + cycle + " * (began# > now - since# or since# >= " + (cycle - tenths(phase.greenS()))
                            + ") - since#");
            set(ring, "heldTo#", check, "heldTo# + (ends# > heldTo#) * (ends# - heldTo#)");
        });
        set(ring, "ends#", "ends# < heldTo#", "heldTo#");
        atLeast(ring, "ends#", "due#", JUST_NOW);
    }

    /** Only when a green could soon end, unless the controller runs free and so times its maximums from them. */
    private void findCalls() {

        set(
                "looks",
                "1",
                coordinated
                        ? eachRing("due# and ends# <= soon", " and ") + " or "
                                + eachRing("due# and at# < last# and ends# <= now", " or ")
                        : "1");
        for (PhaseTiming phase : plan.phases()) {
            String called = phase.isRecalled() ? "1" : "(" + inputs(phase).called() + " or " + buttonOf(phase) + ")";
            if (coordinated && !phase.has(PhaseOption.COORDINATED)) {
                // There must be time for its minimum green before its force-off.
                set(
                        phase.ring(),
                        "fits" + phase.number(),
                        "looks",
                        sinceYield(phase.ring(), "ends#") + " + clearance# <= "
                                + (forceOff(phase) - tenths(phase.minGreenS()) + 1));
                called += " and fits" + phase.number();
            }
            set("call" + phase.number(), "looks", called);
        }
        for (int ring : plan.rings()) {
            set(
                    ring,
                    "ahead#",
                    "looks",
                    firstCalled(ring, phase -> "barrier = " + phase.barrier() + " and at# < " + place(phase)));
        }
        set(
                "beyond",
                "looks",
                join(
                        plan.phases().stream()
                                .map(phase -> "call" + phase.number() + " and (barrier != " + phase.barrier() + " or at"
                                        + phase.ring() + " > " + place(phase) + ")"),
                        " or "));
        if (!coordinated) {
            plan.rings().forEach(ring -> set(ring, "maxFrom#", "!ahead# and !beyond", "now"));
        }
    }

    private String firstCalled(int ring, Function<PhaseTiming, String> where) {
        return first(phasesOf(ring), phase -> "call" + phase.number() + " and " + where.apply(phase), "0");
    }

    /** The place of the first phase for which a condition holds. */
    private String first(List<PhaseTiming> phases, Function<PhaseTiming, String> condition, String otherwise) {
        if (phases.isEmpty()) {
            return otherwise;
        }
        String holds = "(" + condition.apply(phases.get(0)) + ")";
        String rest = first(phases.subList(1, phases.size()), condition, otherwise);
        return holds + " * " + place(phases.get(0))
                + (rest.equals("0") ? "" : " + (" + holds + " = 0) * (" + rest + ")");
    }

    /** To a later phase of the same barrier. */
    private void moveOn(int ring) {
        set(ring, "moves#", "moves#", "0");
        set(ring, "moves#", "looks", "due# and ahead# and ends# <= now");
        set(ring, "next#", "moves#", "ahead#");
        set(ring, "yellowAt#", "moves#", "ends#");
        set(ring, "nextAt#", "moves#", "ends# + clearance#");
        set(ring, "changing#", "moves#", "1");
    }

    /** All rings arrive together, so the one with the longest clearance turns yellow first. */
    private void crossBarrier() {
        set("waits", "waits", "0");
        set("waits", "looks", "beyond and " + eachRing("!changing# and !ahead#", " and "));
        set("arrival", "waits", "0");
        plan.rings().forEach(ring -> atLeast(ring, "arrival", "waits", "ends# + clearance#"));
        set("crosses", "crosses", "0");
        set("crosses", "waits", eachRing("arrival - clearance# <= now", " or "));
        set("before", "crosses", "barrier");
        List<Integer> barriers = plan.barriers();
        // From the farthest to the nearest, so that the nearest with a call stands. The farthest is the present one.
        for (int steps = barriers.size() - 1; steps > 0; steps--) {
            for (int i = 0; i < barriers.size(); i++) {
                int target = barriers.get((i + steps) % barriers.size());
                String called = join(
                        plan.phases().stream()
                                .filter(phase -> phase.barrier() == target)
                                .map(phase -> "call" + phase.number()),
                        " or ");
                set(
                        "barrier",
                        "crosses",
                        "barrier + (before = " + barriers.get(i) + " and (" + called + ")) * (" + target
                                + " - barrier)");
            }
        }
        plan.rings().forEach(this::enterBarrier);
    }

    private void enterBarrier(int ring) {
        List<PhaseTiming> dualEntry = phasesOf(ring).stream()
                .filter(phase -> phase.has(PhaseOption.DUAL_ENTRY))
                .toList();
        set(ring, "next#", "crosses", firstCalled(ring, phase -> "barrier = " + phase.barrier()));
        set(
                ring,
                "next#",
                "crosses",
                "next# + (next# = 0) * ("
                        + first(
                                dualEntry,
                                phase -> "barrier = " + phase.barrier()
                                        + (coordinated && !phase.has(PhaseOption.COORDINATED)
                                                ? " and fits" + phase.number()
                                                : ""),
                                "0")
                        + ")");
        set(ring, "yellowAt#", "crosses", "arrival - clearance#");
        set(ring, "nextAt#", "crosses", "arrival");
        set(ring, "changing#", "crosses", restartsBoth ? "1" : "next# != at# or at# = 0");
        set(ring, "next#", "crosses", "next# * changing#");
    }

    /** A phase that rests in green serves a later call, if that holds nobody up. */
    private void walkAgain(int ring) {
        if (phasesOf(ring).stream().anyMatch(phase -> phase.walkS() > 0)) {
            String inTime = coordinatedIn(ring)
                    .map(phase -> " or at# = " + place(phase) + " and now + "
                            + tenths(phase.walkS() + phase.dontWalkS()) + " <= ends#")
                    .orElse("");
            startWalk(ring, "!changing# and now > clearOf# and (looks and !ahead# and !beyond" + inTime + ")", "now");
        }
    }

    private String code(int ring) {
        return (ControllerDisplay.weight(plan, ring) + " * (at# > 0) * (10 * at# + (now < walkEnds#)"
                        + " + changing# * (2 * (now >= yellowAt#) + (now >= yellowAt# + yellow#)))")
                .replace("#", "" + ring);
    }
}
