package cvmp.rsu.track;

import java.util.Arrays;

/** What the senders on one link have lately turned out to be. */
final class LinkReputation {
    private static final double MEMORY_MS = 300_000;
    /** True traffic has its lapses too: a vehicle that grazes a lane from another road, or parks once it is heard. */
    private static final double USUAL_LAPSES_EACH = 0.25;

    private static final double TRUSTED_LAPSES = 0.5;
    private static final double SUSPECT_LAPSES = 5;
    /** So that a link soon recovers from a burst. */
    private static final double MOST_EXCESS_LAPSES = 8;

    private static final double RECENT_MS = 20_000;
    private static final double SUSPECT_RECENT_LAPSES = 6;
    /** More than this many senders that are new at once are not traffic arriving. */
    private static final int MOST_NEWCOMERS = 12;

    private static final double SUSPECT_RED_RUNS = 2.5;
    private static final double USUAL_RED_RUNS_EACH = 0.1;

    /** Of the tracks that the link has now: those that have not driven, and those of them that are barely heard. */
    int unproven;

    int newcomers;
    long disbelieved;

    private final long[] untilMs = new long[LinkSuspicion.values().length];
    private double vehicles;
    private double lapses;
    private double recentLapses;
    private double crossings;
    private double redRuns;

    LinkReputation() {
        Arrays.fill(untilMs, Long.MIN_VALUE);
    }

    boolean suspects(LinkSuspicion kind, long nowMs) {
        return nowMs < untilMs[kind.ordinal()];
    }

    void suspect(LinkSuspicion kind, long nowMs) {
        untilMs[kind.ordinal()] = nowMs + kind.lastsMs;
    }

    /** Whether a sender that has shown nothing yet is taken for a vehicle. */
    boolean givesBenefit(long nowMs) {
        return lapses <= USUAL_LAPSES_EACH * vehicles + TRUSTED_LAPSES
                && newcomers <= MOST_NEWCOMERS
                && !suspects(LinkSuspicion.FALSE_SENDERS, nowMs)
                && !suspects(LinkSuspicion.REPLAYS, nowMs)
                && !suspects(LinkSuspicion.FLOOD, nowMs);
    }

    void vouch() {
        vehicles++;
    }

    /** A sender came to nothing. */
    void lapse(long nowMs) {
        lapses = Math.min(lapses + 1, vehicles + MOST_EXCESS_LAPSES);
        recentLapses = Math.min(recentLapses + 1, 2 * SUSPECT_RECENT_LAPSES);
        if (recentLapses > SUSPECT_RECENT_LAPSES || lapses > vehicles + SUSPECT_LAPSES) {
            suspect(LinkSuspicion.FALSE_SENDERS, nowMs);
        }
    }

    void crossed(boolean onRed, long nowMs) {
        crossings++;
        if (onRed && ++redRuns > SUSPECT_RED_RUNS + USUAL_RED_RUNS_EACH * crossings) {
            suspect(LinkSuspicion.RED_RUNNERS, nowMs);
        }
    }

    void age(long elapsedMs) {
        double kept = Math.max(0, 1 - elapsedMs / MEMORY_MS);
        vehicles *= kept;
        lapses *= kept;
        crossings *= kept;
        redRuns *= kept;
        recentLapses *= Math.max(0, 1 - elapsedMs / RECENT_MS);
    }
}
