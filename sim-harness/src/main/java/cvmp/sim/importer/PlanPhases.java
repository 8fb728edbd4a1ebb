package cvmp.sim.importer;

import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;
import static cvmp.sim.importer.LinkTimeline.ms;

import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.sim.net.Programme.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/**
 * One step of a site's fixed plan as SUMO's phases, with the changes that the unit would make. Nobody presses a button
 * in a programme, so every crossing walks for as long as its clearance allows.
 */
final class PlanPhases {
    static final double USUAL_MAX_GREEN_S = 50;

    private final ImportedSignal signal;
    private final Site site;
    private final StageChanges changes;
    private final int before;
    private final int stage;
    private final int after;
    private final long splitMs;
    private final long greenEndMs;
    private final long redAmberMs;
    /** SUMO has no flashing don't-walk, so that begins with the vehicles' yellow. */
    private final long crossingYellowMs;

    /** The whole plan. The main phase of each step carries the least and the most that it may last. */
    static List<Phase> of(ImportedSignal signal) {
        StageChanges changes = new StageChanges(signal.site());
        List<Phase> phases = new ArrayList<>();
        for (int step = 0; step < signal.site().fixedPlan().steps().size(); step++) {
            phases.addAll(new PlanPhases(signal, changes, step).phases());
        }
        return phases;
    }

    private PlanPhases(ImportedSignal signal, StageChanges changes, int step) {
        this.signal = signal;
        this.changes = changes;
        site = signal.site();
        before = stageAt(step - 1);
        stage = stageAt(step);
        after = stageAt(step + 1);
        splitMs = ms(site.fixedPlan().steps().get(step).splitS());
        greenEndMs = Math.max(SHORTEST_MS, splitMs - changes.changeMs(stage, after));
        redAmberMs = ms(site.timings().redAmberS());
        crossingYellowMs = site.groups().stream()
                .filter(group -> group.crossing() == null)
                .mapToLong(group -> ms(group.yellowS()))
                .reduce(ProgrammeClearances.LEAST_YELLOW_MS, Math::max);
    }

    private int stageAt(int step) {
        List<FixedPlan.Step> steps = site.fixedPlan().steps();
        return site.stageIndex(steps.get(Math.floorMod(step, steps.size())).stage());
    }

    private List<Phase> phases() {
        TreeSet<Long> startsMs = new TreeSet<>(List.of(0L));
        String shown = stateAt(0);
        for (long atMs = 0; atMs < splitMs; atMs += StageChanges.TICK_MS) {
            String state = stateAt(atMs);
            if (!state.equals(shown) || atMs == greenEndMs) {
                startsMs.add(atMs);
            }
            shown = state;
        }
        long allOpenMs = 0;
        for (int group = 0; group < site.groups().size(); group++) {
            allOpenMs = Math.max(allOpenMs, isVehicleIn(stage, group) ? opensMs(before, stage, group) : 0);
        }
        List<Phase> phases = new ArrayList<>();
        for (long fromMs : startsMs) {
            Long next = startsMs.higher(fromMs);
            long toMs = next == null ? splitMs : next;
            Phase phase = new Phase(stateAt(fromMs), (toMs - fromMs) / 1000.0, Double.NaN);
            phases.add(fromMs == allOpenMs && fromMs < greenEndMs ? main(phase, fromMs) : phase);
        }
        return phases;
    }

    /** It may give up what the stage's minimum green and walks can spare, and take what its maximum green allows. */
    private Phase main(Phase phase, long fromMs) {
        Stage own = site.stages().get(stage);
        long spareMs = greenEndMs - fromMs - ms(own.timings().minGreenS());
        for (SignalGroup group : site.groups()) {
            if (own.opens(group.id())) {
                long endMs = group.crossing() == null ? greenEndMs - fromMs : walkEndMs(group) - walkStartMs(group);
                spareMs = Math.min(spareMs, endMs - ms(group.minGreenS()));
            }
        }
        double maxGreenS =
                Double.isFinite(own.timings().maxGreenS()) ? own.timings().maxGreenS() : USUAL_MAX_GREEN_S;
        long lengthMs = ms(phase.durationS());
        return new Phase(
                phase.state(),
                phase.durationS(),
                (lengthMs + Math.max(0, ms(maxGreenS) - greenEndMs)) / 1000.0,
                Math.min(lengthMs, Math.max(SHORTEST_MS, lengthMs - spareMs)) / 1000.0,
                own.id(),
                List.of(),
                null);
    }

    private String stateAt(long atMs) {
        StringBuilder state = new StringBuilder();
        for (ImportedSignal.SignalLink link : signal.links()) {
            char letter = 'r';
            if (link.group() >= 0) {
                SignalGroup group = site.groups().get(link.group());
                letter = group.crossing() == null ? vehicleLetter(link.group(), atMs) : crossingLetter(group, atMs);
            }
            state.append(letter == 'r' ? link.closedLetter() : letter);
        }
        return state.toString();
    }

    private char vehicleLetter(int group, long atMs) {
        if (isVehicleIn(stage, group)) {
            long opensMs = opensMs(before, stage, group);
            boolean yellow = atMs < greenEndMs + ms(site.groups().get(group).yellowS());
            if (atMs < opensMs) {
                return atMs >= opensMs - redAmberMs ? 'u' : 'r';
            }
            if (changes.keepsGreen(stage, after, group)) {
                return yellow || green(stage, group) == 'g' ? green(stage, group) : green(after, group);
            }
            if (yellow) {
                return atMs < greenEndMs ? green(stage, group) : 'y';
            }
        }
        return isVehicleIn(after, group) && atMs >= splitMs + opensMs(stage, after, group) - redAmberMs ? 'u' : 'r';
    }

    private char crossingLetter(SignalGroup crossing, long atMs) {
        if (!site.stages().get(stage).opens(crossing.id()) || atMs < walkStartMs(crossing)) {
            return 'r';
        }
        long endMs = walkEndMs(crossing);
        return atMs < endMs ? 'G' : atMs < endMs + Math.min(crossingYellowMs, ms(crossing.yellowS())) ? 'y' : 'r';
    }

    private long walkStartMs(SignalGroup crossing) {
        boolean early = Objects.requireNonNull(crossing.crossing()).leadS() > 0
                || site.stages().get(before).opens(crossing.id());
        return early ? 0 : leadMs(before, stage);
    }

    private long walkEndMs(SignalGroup crossing) {
        return site.stages().get(after).opens(crossing.id())
                ? splitMs
                : Math.min(greenEndMs, splitMs - ms(crossing.yellowS() + crossing.allRedS()));
    }

    /** How long after its stage's start a group gets green: after a head start, or after its own short red. */
    private long opensMs(int from, int to, int group) {
        if (changes.keepsGreen(from, to, group)) {
            return 0;
        }
        if (isVehicleIn(from, group)) {
            long redMs = ms(site.groups().get(group).yellowS()) + SHORTEST_MS + redAmberMs;
            return Math.max(leadMs(from, to), redMs - changes.changeMs(from, to));
        }
        return leadMs(from, to);
    }

    private long leadMs(int from, int to) {
        long leadMs = 0;
        for (SignalGroup group : site.groups()) {
            SignalGroup.Crossing crossing = group.crossing();
            if (crossing != null
                    && site.stages().get(to).opens(group.id())
                    && !site.stages().get(from).opens(group.id())) {
                leadMs = Math.max(leadMs, ms(crossing.leadS()));
            }
        }
        return leadMs;
    }

    private boolean isVehicleIn(int index, int group) {
        SignalGroup own = site.groups().get(group);
        return own.crossing() == null && site.stages().get(index).opens(own.id());
    }

    private char green(int index, int group) {
        return site.stages()
                        .get(index)
                        .green()
                        .contains(site.groups().get(group).id())
                ? 'G'
                : 'g';
    }
}
