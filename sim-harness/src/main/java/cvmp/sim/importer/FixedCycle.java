package cvmp.sim.importer;

import cvmp.rsu.site.StageTimings.Recall;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Programme.Phase;
import cvmp.sim.net.RingParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Any programme as the phases that it would run through if it heard nothing of the traffic.
 *
 * @param spare green phases that it may show, but that are not in this cycle
 * @param recalls by the name of a green phase
 * @param shortened whether phases were cut, to give a cycle that a site can hold
 */
record FixedCycle(Programme programme, List<Phase> spare, Map<String, Recall> recalls, boolean shortened) {
    static final double LONGEST_CYCLE_S = 3600;
    static final double SHORTENED_PHASE_S = 60;

    static FixedCycle of(Programme programme) throws UncontrollableException {
        if (RingParameters.areIn(programme)) {
            List<Phase> splits = RingParameters.read(programme).fixedCycle();
            return new FixedCycle(programme.with("static", splits), List.of(), Map.of(), false);
        }
        FixedCycle cycle = programme.isNema()
                ? NemaRings.cycleOf(programme)
                : new FixedCycle(programme.with("static", phasesOf(programme)), List.of(), Map.of(), false);
        List<Phase> phases = cycle.programme().phases();
        if (phases.stream().mapToDouble(Phase::durationS).sum() <= LONGEST_CYCLE_S) {
            return cycle;
        }
        List<Phase> cut = phases.stream()
                .map(phase -> phase.lasting(
                        Math.min(phase.durationS(), SHORTENED_PHASE_S),
                        phase.minDurationS() > SHORTENED_PHASE_S ? Double.NaN : phase.minDurationS(),
                        phase.maxDurationS()))
                .toList();
        return new FixedCycle(cycle.programme().with("static", cut), cycle.spare(), cycle.recalls(), true);
    }

    /** A static programme follows each phase's first {@code next}. Any other is taken in the order of its list. */
    static List<Phase> phasesOf(Programme programme) {
        List<Phase> phases = programme.phases();
        if (!programme.isStatic()) {
            return phases.stream()
                    .map(phase -> phase.lasting(withinLimitsS(phase), phase.minDurationS(), phase.maxDurationS()))
                    .toList();
        }
        List<Integer> order = new ArrayList<>();
        int index = 0;
        while (!order.contains(index)) {
            order.add(index);
            List<Integer> next = phases.get(index).next();
            index = Math.floorMod(next.isEmpty() || next.get(0) < 0 ? index + 1 : next.get(0), phases.size());
        }
        return order.subList(order.indexOf(index), order.size()).stream()
                .map(phases::get)
                .map(phase -> phase.lasting(phase.durationS(), phase.minDurationS(), phase.maxDurationS()))
                .toList();
    }

    private static double withinLimitsS(Phase phase) {
        double durationS = phase.maxDurationS() < phase.durationS() ? phase.maxDurationS() : phase.durationS();
        return phase.minDurationS() > durationS ? phase.minDurationS() : durationS;
    }

    /** How much shorter the green phases among these may be. */
    static long slackMs(List<Phase> phases) {
        return phases.stream()
                .filter(phase -> phase.isGreen() && phase.minDurationS() < phase.durationS())
                .mapToLong(phase -> LinkTimeline.ms(phase.durationS() - phase.minDurationS()))
                .sum();
    }

    /** How much longer they may be. */
    static long extensionMs(List<Phase> phases) {
        return phases.stream()
                .filter(phase -> phase.isGreen() && phase.maxDurationS() > phase.durationS())
                .mapToLong(
                        phase -> LinkTimeline.ms(Math.min(LONGEST_CYCLE_S, phase.maxDurationS() - phase.durationS())))
                .sum();
    }

    List<Phase> spareNamed(String name) {
        return spare.stream().filter(phase -> phase.name().equals(name)).toList();
    }

    /** NaN unless they are NEMA phases. */
    double passageS(List<Phase> phases) {
        return phases.stream()
                .map(Phase::nema)
                .filter(Objects::nonNull)
                .mapToDouble(Programme.NemaTimes::passageS)
                .max()
                .orElse(Double.NaN);
    }

    Recall recall(List<Phase> phases) {
        return phases.stream()
                .map(phase -> recalls.get(phase.name()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Recall.NONE);
    }
}
