package cvmp.sim.junction;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.RingCycle;
import cvmp.sim.streets.SignalCapacity;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.StreetSource.Dimensions;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A pretimed plan for a signal that has none: Webster's cycle, with greens in proportion to the flow ratios. */
public final class WebsterPlan {
    private static final double SHORTEST_CYCLE_S = 40;
    private static final double LONGEST_CYCLE_S = 150;
    private static final double ARROW_MIN_GREEN_S = 5;
    private static final double MIN_GREEN_S = 7;
    private static final double PASSAGE_S = 3;
    /** Beyond this sum of flow ratios the formula gives no useful cycle. */
    private static final double FULL = 0.9;

    private static final double STEP_S = 1;

    private final StreetModel streets;
    private final Dimensions dimensions;
    private final Map<Turning, LinkPhases> links;
    private final Map<Crosswalk, Integer> walks = new LinkedHashMap<>();

    private WebsterPlan(StreetModel streets, Dimensions dimensions, Map<Turning, LinkPhases> links) {
        this.streets = streets;
        this.dimensions = dimensions;
        this.links = links;
    }

    public static SignalDesign design(String signal, StreetModel streets, Dimensions dimensions, Assumptions notes) {
        UsualPhases usual = new UsualPhases(signal, streets, notes);
        WebsterPlan webster = new WebsterPlan(streets, dimensions, usual.links());
        for (Crosswalk walk : streets.crosswalksUnder(signal)) {
            if (!Double.isNaN(dimensions.crossingM(walk))) {
                webster.walks.put(
                        walk,
                        SignalDesign.walkPhase(walk, usual.phases(), usual.links(), streets.side())
                                .orElseGet(usual::addWalkPhase)
                                .number());
            }
        }
        RingPlan plan = webster.plan(usual.phases().stream().map(webster::timed).toList(), signal, notes);
        notes.assume(
                "The phases and times are not the junction's own. The plan is Webster's for these volumes, with yellow"
                        + " and all-red from speed and width, a walk in every cycle, and no turn on red.");
        return new SignalDesign(signal, plan, usual.links(), webster.walks, List.of());
    }

    private List<Turning> served(PhaseTiming phase) {
        return links.entrySet().stream()
                .filter(link -> link.getValue().opensIn(phase))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** With its least split. The all-red lets a vehicle clear, less the second that the next takes to start. */
    private PhaseTiming timed(PhaseTiming phase) {
        List<Turning> served = served(phase);
        double yellowS = served.stream()
                .mapToDouble(turning ->
                        Defaults.yellowS(Site.Sequence.AMERICAN, turning.from().speedMps()))
                .reduce(Defaults.YELLOW_S, Math::max);
        double clearS = served.stream()
                .filter(turning ->
                        Objects.requireNonNull(links.get(turning)).protectedBy().contains(phase.number()))
                .mapToDouble(turning -> Defaults.clearingS(
                                dimensions.pathM(turning),
                                turning.from().speedMps(),
                                turning.manoeuvre() == Manoeuvre.THROUGH)
                        - 1)
                .reduce(1, Math::max);
        double allRedS = Math.min(6, Math.ceil(2 * clearS) / 2);
        double crossingM = walks.entrySet().stream()
                .filter(walk -> walk.getValue() == phase.number())
                .mapToDouble(walk -> dimensions.crossingM(walk.getKey()))
                .reduce(0, Math::max);
        double walkS = crossingM > 0 ? Defaults.WALK_S : 0;
        double dontWalkS = crossingM > 0
                ? Math.max(3, Math.ceil(Defaults.clearanceS(Site.Sequence.AMERICAN, crossingM) - yellowS - allRedS))
                : 0;
        double minGreenS = phase.number() % 2 == 1 ? ARROW_MIN_GREEN_S : MIN_GREEN_S;
        double greenS = Math.max(minGreenS, walkS + dontWalkS);
        return new PhaseTiming(
                phase.number(),
                phase.barrier(),
                phase.ring(),
                0,
                greenS + yellowS + allRedS,
                minGreenS,
                greenS,
                PASSAGE_S,
                yellowS,
                allRedS,
                walkS,
                dontWalkS,
                Set.of());
    }

    /** The share of the cycle that the phase's fullest lanes need. A turn with an arrow is timed by that. */
    private double flowRatio(PhaseTiming phase) {
        return served(phase).stream()
                .filter(turning -> {
                    Set<Integer> protects =
                            Objects.requireNonNull(links.get(turning)).protectedBy();
                    return protects.isEmpty() || protects.contains(phase.number());
                })
                .mapToDouble(turning -> SignalCapacity.load(streets, turning, this::lanesNeeded))
                .reduce(0, Math::max);
    }

    private double lanesNeeded(Turning turning) {
        double flowVph = SignalCapacity.saturationFlowVph(turning);
        if (Objects.requireNonNull(links.get(turning)).protectedBy().isEmpty()) {
            flowVph = SignalCapacity.gapFlowVph(streets.oncoming(turning).stream()
                    .mapToDouble(Turning::perHour)
                    .sum());
        }
        return turning.carUnitsPerHour() / Math.max(100, flowVph);
    }

    /** The critical phases are those of the busier ring in each barrier, and their clearances are the lost time. */
    private RingPlan plan(List<PhaseTiming> least, String signal, Assumptions notes) {
        Map<Integer, Double> ratios = least.stream().collect(Collectors.toMap(PhaseTiming::number, this::flowRatio));
        ToDoubleFunction<PhaseTiming> ratio = phase -> ratios.getOrDefault(phase.number(), 0.0);
        RingPlan shortest = new RingPlan(Operation.PRETIMED, false, 0, least, List.of());
        List<PhaseTiming> critical = shortest.barriers().stream()
                .flatMap(barrier -> shortest.rings().stream()
                        .map(ring -> shortest.phasesOf(barrier, ring))
                        .max(Comparator.comparingDouble(
                                ring -> ring.stream().mapToDouble(ratio).sum()))
                        .orElseThrow()
                        .stream())
                .toList();
        double flowRatio = critical.stream().mapToDouble(ratio).sum();
        double lostS = critical.stream().mapToDouble(PhaseTiming::clearanceS).sum();
        double cycleS = Math.max(
                SHORTEST_CYCLE_S,
                Math.min(LONGEST_CYCLE_S, Math.ceil((1.5 * lostS + 5) / (1 - Math.min(FULL, flowRatio)))));
        if (flowRatio > FULL) {
            notes.doubt(
                    "The volumes are more than these lanes can carry under any plan. Check the lanes.",
                    String.format(Locale.ROOT, "%s (flow ratio %.2f)", signal, flowRatio));
        }
        // Where minimums take more than Webster's splits, the cycle grows until no phase is more than 90 % full.
        double saturation = Math.max(0.01, flowRatio) * cycleS / Math.max(1, cycleS - lostS);
        RingPlan plan = shortest;
        for (double tryS = cycleS; tryS <= LONGEST_CYCLE_S; tryS += STEP_S) {
            double perRatioS = tryS / Math.max(saturation, tryS > cycleS ? FULL : 0);
            plan = RingCycle.layOut(
                    Operation.PRETIMED,
                    false,
                    least.stream()
                            .map(phase -> phase.placed(
                                    0,
                                    Math.max(
                                            phase.splitS(),
                                            Math.floor(2 * perRatioS * ratio.applyAsDouble(phase)) / 2
                                                    + phase.clearanceS()),
                                    Set.of()))
                            .toList());
            if (plan.cycleS() <= tryS) {
                return stretched(plan, tryS, ratio);
            }
        }
        return plan;
    }

    /** The barrier of the busiest phase takes what is left of the cycle. */
    private static RingPlan stretched(RingPlan plan, double cycleS, ToDoubleFunction<PhaseTiming> ratio) {
        PhaseTiming busiest = Collections.max(plan.phases(), Comparator.comparingDouble(ratio));
        return RingCycle.layOut(
                Operation.PRETIMED,
                false,
                plan.phases().stream()
                        .map(phase -> phase.equals(busiest)
                                ? phase.placed(0, phase.splitS() + cycleS - plan.cycleS(), Set.of())
                                : phase)
                        .toList());
    }
}
