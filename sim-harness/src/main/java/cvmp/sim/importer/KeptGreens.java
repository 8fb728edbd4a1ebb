package cvmp.sim.importer;

import cvmp.sim.net.Programme.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A programme in which a link stays green through a change wherever a unit's would. {@code netconvert} often stops such
 * a link for the yellow, and a unit would be credited with the time that it saves by not doing so.
 */
final class KeptGreens {
    private KeptGreens() {}

    /** The cycle's phases, with those greens filled in; empty if there are none to fill. */
    static List<Phase> in(StageFinder cycle, ControlledLinks links) {
        LinkTimeline timeline = cycle.timeline();
        int count = timeline.spans().size();
        List<Phase> shown =
                timeline.spans().stream().map(LinkTimeline.Span::phase).toList();
        List<Phase> phases = new ArrayList<>(shown);
        for (int i = 0; i < cycle.size(); i++) {
            CycleSlot slot = cycle.slot(i);
            for (int span = slot.span; span != cycle.slot(i + 1).span; span = (span + 1) % count) {
                long atMs = Math.floorMod(
                        timeline.span(span).fromMs() - timeline.span(slot.span).fromMs(), timeline.cycleMs());
                CycleSlot from = atMs < slot.leadMs ? cycle.slot(i - 1) : slot;
                CycleSlot to = atMs < slot.shownMs ? slot : cycle.slot(i + 1);
                phases.set(span, filled(shown.get(span), from, to, cycle.clearances(), links));
            }
        }
        return phases.equals(shown) ? List.of() : phases;
    }

    private static Phase filled(
            Phase phase, CycleSlot from, CycleSlot to, ProgrammeClearances clearances, ControlledLinks links) {
        // A phase too brief to be a stage may open links that conflict with these.
        boolean opensOthers = IntStream.range(0, from.state.length())
                .anyMatch(link ->
                        links.greens(phase.state()).charAt(link) != 'r' && !from.opens(link) && !to.opens(link));
        StringBuilder state = new StringBuilder(phase.state());
        for (int link : links.traffic()) {
            boolean kept = from.opens(link) && to.opens(link) && !clearances.restarts(link, from, to);
            if (kept && !opensOthers && !LinkTimeline.GREEN.test(state.charAt(link))) {
                state.setCharAt(link, from.state.charAt(link));
            }
        }
        return phase.state().contentEquals(state) ? phase : new Phase(state.toString(), phase.durationS(), Double.NaN);
    }
}
