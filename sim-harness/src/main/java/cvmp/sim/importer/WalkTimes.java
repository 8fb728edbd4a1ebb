package cvmp.sim.importer;

import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Defaults;

/** Times a crossing as its programme does. The unit starts a walk with its stage, and ends it after a fixed time. */
final class WalkTimes {
    private static final long MOST_MS = 120_000;
    /** Each walk gives this up, so that a unit whose stages are all held by walks can still fall into step. */
    private static final long CATCH_UP_MS = 2000;

    private final StageFinder cycle;
    private final boolean startsInStep;

    /** A unit starts with its first stage, which is in step only if the cycle starts as the simulation begins. */
    WalkTimes(StageFinder cycle, boolean startsInStep) {
        this.cycle = cycle;
        this.startsInStep = startsInStep;
    }

    /** Where the crossing walks more than once in a cycle, these are its shortest times. */
    SignalTimes.OfGroup of(LinkGroup crossing) {
        int link = crossing.link();
        long leadMs = LinkTimeline.ms(cycle.leadS(link));
        long usualWalkMs = leadMs + LinkTimeline.ms(Defaults.WALK_S);
        long steadyMs = LinkTimeline.ms(Defaults.CROSSING_ALL_RED_S);
        long usualClearanceMs = steadyMs
                + LinkTimeline.ms(Defaults.clearanceS(
                        Site.Sequence.AMERICAN, crossing.path().lengthM()));
        long leastClearanceMs = cycle.clearances().leastCrossingMs(link);
        long walkMs = MOST_MS;
        long clearanceMs = Math.max(leastClearanceMs, Math.min(MOST_MS, usualClearanceMs));
        for (int first = 0; first < cycle.size(); first++) {
            CycleSlot slot = cycle.slot(first);
            if (!slot.opens(link) || goesOnInto(first, link)) {
                continue;
            }
            int last = first;
            long roomMs = slot.splitMs();
            while (last + 1 < first + cycle.size() && goesOnInto(last + 1, link)) {
                last++;
                roomMs += cycle.slot(last).splitMs();
            }
            // A crossing with no head start of its own starts with the vehicles.
            long waitMs = leadMs > 0 ? 0 : slot.leadMs;
            roomMs -= waitMs;
            long shownMs = shownMs(slot, link) - waitMs;
            long clearMs = Math.max(leastClearanceMs, roomMs - shownMs);
            long ownMs = roomMs - Math.max(clearMs, cycle.slot(last).changeMs);
            // A walk that ended before a later one of its stages would start again with that stage.
            long slackMs = last > first ? 0 : FixedCycle.slackMs(cycle.phasesOf(slot));
            long shorterMs = ownMs - Math.max(slackMs, startsInStep ? 0 : CATCH_UP_MS);
            walkMs = Math.min(walkMs, Math.max(shorterMs, Math.min(ownMs, usualWalkMs)));
            clearanceMs = Math.min(clearanceMs, clearMs);
        }
        long flashingMs = Math.max(ProgrammeClearances.LEAST_YELLOW_MS, clearanceMs - steadyMs);
        return new SignalTimes.OfGroup(
                Math.max(leadMs + SHORTEST_MS, walkMs) / 1000.0,
                flashingMs / 1000.0,
                (clearanceMs - flashingMs) / 1000.0,
                leadMs / 1000.0);
    }

    /** Whether the walk of the slot before is still on when this one starts. */
    private boolean goesOnInto(int index, int link) {
        CycleSlot before = cycle.slot(index - 1);
        return before.opens(link) && cycle.slot(index).opens(link) && shownMs(before, link) > before.splitMs();
    }

    /** From the slot's start to the end of the programme's walk. */
    private long shownMs(CycleSlot slot, int link) {
        LinkTimeline timeline = cycle.timeline();
        int span = slot.span;
        long waitMs = 0;
        while (waitMs < slot.shownMs
                && !LinkTimeline.GREEN.test(timeline.span(span).letter(link))) {
            waitMs += timeline.span(span).toMs() - timeline.span(span).fromMs();
            span++;
        }
        return waitMs + timeline.lastsMs(link, span, LinkTimeline.GREEN);
    }
}
