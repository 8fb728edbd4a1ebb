package cvmp.sim.importer;

import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;

import cvmp.rsu.sitefile.Defaults;
import java.util.Objects;

/** A programme's yellows and red-amber, brought within what a site may hold, and the time that they take. */
final class ProgrammeClearances {
    static final long LEAST_YELLOW_MS = LinkTimeline.ms(Defaults.YELLOW_S);
    static final long LEAST_WALK_MS = 4000;

    private static final long MOST_YELLOW_MS = 15_000;
    private static final long MOST_RED_AMBER_MS = 3000;

    private final LinkTimeline timeline;
    private final ControlledLinks links;
    private final long redAmberMs;

    ProgrammeClearances(LinkTimeline timeline, ControlledLinks links) {
        this.timeline = timeline;
        this.links = links;
        redAmberMs = Math.min(
                MOST_RED_AMBER_MS,
                links.traffic().stream().mapToLong(timeline::redAmberMs).max().orElse(0));
    }

    long yellowMs(int link) {
        return Math.max(LEAST_YELLOW_MS, Math.min(MOST_YELLOW_MS, timeline.yellowMs(link)));
    }

    long redAmberMs() {
        return redAmberMs;
    }

    /** From the end of a walk to a conflicting green. */
    long leastCrossingMs(int link) {
        double lengthM = Objects.requireNonNull(links.crossingsM().get(link));
        return Math.max(LEAST_YELLOW_MS, LinkTimeline.ms(Math.ceil(lengthM / Defaults.FASTEST_WALK_MPS)));
    }

    /** The longest yellow between two stages; 0 if nothing ends. */
    long yellowMs(CycleSlot from, CycleSlot to) {
        return links.traffic().stream()
                .filter(link -> (from.opens(link) && !to.opens(link)) || restarts(link, from, to))
                .mapToLong(this::yellowMs)
                .max()
                .orElse(0);
    }

    long leastChangeMs(CycleSlot from, CycleSlot to) {
        return Math.max(yellowMs(from, to), to.adds(from, links.traffic()) ? redAmberMs : 0);
    }

    /** The longest yellow arrow between two stages, for a turn that stays open but loses its right of way. */
    private long arrowMs(CycleSlot from, CycleSlot to) {
        return links.traffic().stream()
                .filter(link -> from.losesRightOfWay(link, to))
                .mapToLong(this::yellowMs)
                .max()
                .orElse(0);
    }

    /** Whether a turn that waits for this link ends. The unit then ends and restarts the link, against a yellow trap. */
    boolean restarts(int link, CycleSlot from, CycleSlot to) {
        return from.opens(link)
                && to.opens(link)
                && links.waits().stream()
                        .anyMatch(pair ->
                                pair.get(1) == link && from.state.charAt(pair.get(0)) == 'g' && !to.opens(pair.get(0)));
    }

    /** How long after a stage's start such links get their green back. */
    long restartMs(CycleSlot from, CycleSlot to) {
        long changeMs = Math.max(from.changeMs, leastChangeMs(from, to));
        return links.traffic().stream()
                .filter(link -> restarts(link, from, to))
                .mapToLong(link -> yellowMs(link) + SHORTEST_MS + redAmberMs - changeMs)
                .reduce(0, Math::max);
    }

    /** Long enough for the head start, a restart, a yellow arrow, and each walk that starts and ends with it. */
    long leastGreenMs(CycleSlot before, CycleSlot slot, CycleSlot after) {
        return links.crossings().stream()
                        .filter(link -> slot.opens(link) && !before.opens(link) && !after.opens(link))
                        .mapToLong(link -> LEAST_WALK_MS + Math.max(0, leastCrossingMs(link) - slot.changeMs))
                        .reduce(
                                restartMs(before, slot)
                                        + SHORTEST_MS
                                        + Math.max(0, arrowMs(slot, after) - slot.changeMs),
                                Math::max)
                + slot.leadMs;
    }
}
