package cvmp.sim.utdf;

import static cvmp.sim.net.RingPlan.tenths;

import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseOption;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.RingCycle;
import cvmp.sim.utdf.UtdfFile.Records;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One controller's rows of [Timeplans] and [Phases], as a ring-and-barrier plan. */
final class UtdfTiming {
    static final int MAX_PHASE = 64;

    private static final int MAX_RINGS = 4;
    private static final double LONGEST_S = 900;
    private static final double TOLERANCE_S = 0.55;

    private final UtdfFile file;
    private final Records timeplan;
    private final Records rows;
    private final Assumptions notes;
    private final String place;
    private final Operation operation;
    private final double cycleS;

    private UtdfTiming(UtdfFile file, int controller, Assumptions notes) {
        this.file = file;
        this.notes = notes;
        timeplan = file.of("Timeplans", controller);
        rows = file.of("Phases", controller);
        place = "signal " + controller;
        cycleS = rounded(timeplan.number("Cycle Length", timeplan.data(), 0, 0, LONGEST_S));
        int type = timeplan.whole("Control Type", timeplan.data(), 1, 0, 9);
        operation = type == 0 ? Operation.PRETIMED : type == 3 && cycleS > 0 ? Operation.COORDINATED : Operation.FREE;
        if (type > 3 || !timeplan.has("Control Type", timeplan.data()) || (type == 3 && cycleS == 0)) {
            notes.assume("With no known control type or no cycle, a signal runs actuated and free.", place);
        }
    }

    /** Empty if the controller times fewer than two phases. */
    static Optional<RingPlan> read(UtdfFile file, int controller, Assumptions notes) {
        UtdfTiming timing = new UtdfTiming(file, controller, notes);
        List<PhaseTiming> phases = IntStream.rangeClosed(1, MAX_PHASE)
                .filter(timing::isTimed)
                .boxed()
                .sorted(Comparator.comparingInt(timing::position))
                .map(timing::phase)
                .toList();
        return phases.size() < 2 ? Optional.empty() : Optional.of(timing.plan(phases));
    }

    private int column(int phase) {
        return rows.header().column("d" + phase);
    }

    private double seconds(String name, int phase, double otherwise) {
        return rounded(rows.number(name, column(phase), otherwise, 0, LONGEST_S));
    }

    private static double rounded(double seconds) {
        return Double.isNaN(seconds) ? seconds : tenths(seconds) / 10.0;
    }

    private boolean isTimed(int phase) {
        return seconds("MaxGreen", phase, 0) > 0 || givenSplitS(phase) > 0;
    }

    /** NaN unless the file gives the phase's start and end. */
    private double givenSplitS(int phase) {
        double splitS = seconds("End", phase, Double.NaN) - seconds("Start", phase, Double.NaN);
        return cycleS == 0 ? Double.NaN : rounded(splitS - cycleS * Math.floor(splitS / cycleS));
    }

    /** The digits of barrier, ring and position. Without them, phases 1 to 8 lie in the usual two rings. */
    private int position(int phase) {
        int index = phase - 1;
        int usual = (index / 8 * 2 + index % 4 / 2 + 1) * 100 + (index % 8 / 4 + 1) * 10 + index % 2 + 1;
        int position = rows.whole("BRP", column(phase), usual, 111, 9999);
        if (position / 10 % 10 == 0 || position / 10 % 10 > MAX_RINGS) {
            throw rows.row("BRP")
                    .error("BRP of phase " + phase + " is " + position + ". Give it a ring from 1 to " + MAX_RINGS
                            + ".");
        }
        return position;
    }

    private PhaseTiming phase(int number) {
        double yellowS = rounded(rows.number("Yellow", column(number), file.setting("yellowTime", 3.5, 0, 15), 0, 15));
        double allRedS = rounded(rows.number("AllRed", column(number), file.setting("allRedTime", 1, 0, 30), 0, 30));
        double maxGreenS = seconds("MaxGreen", number, 0);
        double splitS = (operation != Operation.FREE || maxGreenS == 0) && givenSplitS(number) > 0
                ? givenSplitS(number)
                : maxGreenS + yellowS + allRedS;
        String where = place + " phase " + number;
        if (yellowS < Defaults.YELLOW_S) {
            notes.doubt("A yellow of less than 3 s is raised to 3 s, out of the all-red and then the green.", where);
            allRedS = rounded(Math.max(0, yellowS + allRedS - Defaults.YELLOW_S));
            yellowS = Defaults.YELLOW_S;
        }
        if (splitS < yellowS + allRedS + 1) {
            notes.doubt("A split leaves no green, so it is lengthened to give 1 s.", where);
            splitS = yellowS + allRedS + 1;
        }
        double greenS = rounded(splitS - yellowS - allRedS);
        double minGreenS = Math.max(
                1, rounded(rows.number("MinGreen", column(number), Math.min(greenS, Defaults.MIN_GREEN_S), 0, 120)));
        if (minGreenS > greenS) {
            notes.doubt("A minimum green is longer than its split allows, so it is cut to fit.", where);
        }
        if (seconds("TimeToReduce", number, 0) > 0 && seconds("MinGap", number, 0) < seconds("VehExt", number, 0)) {
            notes.assume("Gap reduction is not simulated: the passage time stays at VehExt.", place);
        }
        return new PhaseTiming(
                number,
                position(number) / 100,
                position(number) / 10 % 10,
                0,
                rounded(splitS),
                Math.min(minGreenS, greenS),
                operation == Operation.FREE || maxGreenS == 0 ? greenS : Math.max(maxGreenS, greenS),
                rounded(rows.number("VehExt", column(number), 3, 0, 25)),
                yellowS,
                allRedS,
                rounded(rows.number("Walk", column(number), 0, 0, 120)),
                rounded(rows.number("DontWalk", column(number), 0, 0, 120)),
                options(number));
    }

    private Set<PhaseOption> options(int number) {
        Set<PhaseOption> options = EnumSet.noneOf(PhaseOption.class);
        switch (rows.whole("Recall", column(number), 0, 0, 9)) {
            case 0 -> {}
            case 1 -> options.add(PhaseOption.MINIMUM_RECALL);
            case 2 -> options.add(PhaseOption.PEDESTRIAN_RECALL);
            case 3 -> options.add(PhaseOption.MAXIMUM_RECALL);
            default ->
                notes.assume("A Recall above 3, such as rest in red, is taken for none.", place + " phase " + number);
        }
        if (rows.flag("DualEntry", column(number), false)) {
            options.add(PhaseOption.DUAL_ENTRY);
        }
        if (rows.flag("InhibitMax", column(number), true)) {
            options.add(PhaseOption.INHIBIT_MAXIMUM);
        }
        return options;
    }

    private RingPlan plan(List<PhaseTiming> phases) {
        RingPlan plan = RingCycle.layOut(operation, true, phases);
        if (plan.cycleS() > LONGEST_S) {
            throw rows.row("MaxGreen")
                    .error("the phases of " + place + " add up to " + plan.cycleS() + " s. Shorten them to a cycle of "
                            + (long) LONGEST_S + " s at most.");
        }
        if (operation == Operation.FREE) {
            return plan;
        }
        List<PhaseTiming> reference = reference(phases);
        RingPlan fitted = fitted(plan, reference.get(0).barrier());
        int first = reference.get(0).number();
        double givenS = givenStartS(first);
        RingPlan placed = RingCycle.later(
                fitted,
                Double.isNaN(givenS)
                        ? offsetS() - referenceS(fitted, reference)
                        : givenS - find(fitted, first).startS());
        boolean inStep = placed.phases().stream()
                .noneMatch(phase ->
                        Math.abs(Math.IEEEremainder(givenStartS(phase.number()) - phase.startS(), placed.cycleS()))
                                > TOLERANCE_S);
        if (!inStep) {
            return asListed(phases).orElseGet(() -> {
                notes.doubt(
                        "The phases' Start times fit neither their order nor each other, so the order and splits count.",
                        place);
                return coordinated(placed, reference);
            });
        }
        return coordinated(placed, reference);
    }

    private static PhaseTiming find(RingPlan plan, int number) {
        return plan.phases().stream()
                .filter(phase -> phase.number() == number)
                .findFirst()
                .orElseThrow();
    }

    private double offsetS() {
        return rounded(timeplan.number("Offset", timeplan.data(), 0, -LONGEST_S, LONGEST_S));
    }

    /** NaN if the file does not say. LocalStart comes first, so that a changed Offset has its effect. */
    private double givenStartS(int phase) {
        return rows.has("LocalStart", column(phase))
                ? seconds("LocalStart", phase, 0) + offsetS()
                : seconds("Start", phase, Double.NaN);
    }

    /** 206 stands for phases 2 and 6. */
    private List<PhaseTiming> reference(List<PhaseTiming> phases) {
        int code = timeplan.whole("Reference Phase", timeplan.data(), 0, 0, 99_999_999);
        List<Integer> numbers = List.of(code % 100, code / 100 % 100, code / 10_000 % 100, code / 1_000_000);
        List<PhaseTiming> named = phases.stream()
                .filter(phase -> numbers.contains(phase.number()))
                .toList();
        if (named.isEmpty()) {
            notes.assume("With no reference phase that is timed, the longest phase is the coordinated one.", place);
            return List.of(Collections.max(phases, Comparator.comparingDouble(PhaseTiming::splitS)));
        }
        return named;
    }

    /** The moment of the cycle that the offset counts to. */
    private double referenceS(RingPlan plan, List<PhaseTiming> reference) {
        int kind = timeplan.whole("Referenced To", timeplan.data(), 0, 0, 9);
        notes.assume(
                "The file gives no Start times, so Referenced To is read as 0 the last coordinated green to start,"
                        + " 1 yellow, 2 red, 3 the first green and 4 flashing don't-walk.",
                place);
        DoubleStream momentsS = reference.stream()
                .map(phase -> find(plan, phase.number()))
                .mapToDouble(phase -> phase.startS()
                        + switch (kind) {
                            case 1 -> phase.greenS();
                            case 2 -> phase.greenS() + phase.yellowS();
                            case 4 -> phase.greenS() - phase.dontWalkS();
                            default -> 0;
                        });
        return (kind == 0 ? momentsS.max() : momentsS.min()).orElseThrow();
    }

    /** The coordinated phases take up what the splits lack of the cycle, as in a controller. */
    private RingPlan fitted(RingPlan plan, int barrier) {
        double lackS = cycleS == 0 ? 0 : rounded(cycleS - plan.cycleS());
        Predicate<PhaseTiming> takesUp = phase -> phase.barrier() == barrier
                && phase.equals(Collections.max(
                        plan.phasesOf(barrier, phase.ring()), Comparator.comparingDouble(PhaseTiming::splitS)));
        boolean fits =
                plan.phases().stream().filter(takesUp).allMatch(phase -> phase.greenS() + lackS >= phase.minGreenS());
        if (Math.abs(lackS) > TOLERANCE_S) {
            notes.doubt(
                    "The splits do not add up to the cycle, so "
                            + (fits
                                    ? "the coordinated phases make up the difference."
                                    : "the cycle is as long as the splits."),
                    place + " (" + plan.cycleS() + " s against " + cycleS + " s)");
        }
        return !fits
                ? plan
                : RingCycle.layOut(
                        operation,
                        true,
                        plan.phases().stream()
                                .map(phase -> phase.placed(
                                        0, phase.splitS() + (takesUp.test(phase) ? lackS : 0), phase.options()))
                                .toList());
    }

    /** Rings that do not start together, as at some diamond interchanges, can only keep to their times. */
    private Optional<RingPlan> asListed(List<PhaseTiming> phases) {
        if (cycleS == 0 || phases.stream().anyMatch(phase -> Double.isNaN(givenStartS(phase.number())))) {
            return Optional.empty();
        }
        RingPlan listed = RingCycle.later(
                RingCycle.with(
                        new RingPlan(Operation.PRETIMED, true, cycleS, phases, List.of()),
                        phase -> phase.placed(givenStartS(phase.number()), phase.splitS(), phase.options())),
                0);
        boolean overlaps = listed.phases().stream()
                .anyMatch(one -> listed.phases().stream()
                        .anyMatch(other -> !one.mayRunWith(other)
                                && listed.sinceStart(one, tenths(other.startS())) < tenths(one.splitS())));
        if (!overlaps && operation == Operation.COORDINATED) {
            notes.doubt("The rings do not start together, so the plan runs pretimed, at the file's times.", place);
        }
        return overlaps ? Optional.empty() : Optional.of(listed);
    }

    /** In a ring with no reference phase, the phase that runs longest beside it is held with it. */
    private RingPlan coordinated(RingPlan plan, List<PhaseTiming> reference) {
        if (operation != Operation.COORDINATED) {
            return plan;
        }
        PhaseTiming main = find(plan, reference.get(0).number());
        Set<Integer> held = new HashSet<>();
        for (int ring : plan.rings()) {
            plan.phasesOf(main.barrier(), ring).stream()
                    .max(Comparator.comparing((PhaseTiming phase) ->
                                    reference.stream().anyMatch(one -> one.number() == phase.number()))
                            .thenComparingLong(phase -> IntStream.range(0, (int) main.splitS())
                                    .filter(s ->
                                            plan.sinceStart(phase, tenths(main.startS() + s)) < tenths(phase.splitS()))
                                    .count()))
                    .ifPresent(phase -> held.add(phase.number()));
        }
        return RingCycle.with(plan, phase -> {
            Set<PhaseOption> options = new HashSet<>(phase.options());
            if (held.contains(phase.number())) {
                options.add(PhaseOption.COORDINATED);
            }
            return phase.placed(phase.startS(), phase.splitS(), options);
        });
    }
}
