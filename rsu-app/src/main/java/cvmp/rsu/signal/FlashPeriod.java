package cvmp.rsu.signal;

import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.hal.signal.Aspect;

/**
 * When a flash that is no fault begins and ends, and what it shows: at start-up, by the flash switch, or as programmed in
 * the schedule. Never allocates.
 */
final class FlashPeriod {
    /** The steady red between a programmed flash and the first green is never shorter. */
    private static final long RED_AFTER_MS = 6000;

    /** The same before it, even at a site with no all-red. */
    private static final long RED_BEFORE_MS = 1000;

    boolean switchedOn;

    private final SignalHeads heads;
    private long untilMs;
    private long askedMs = Sequencer.NOT_ASKED;
    private boolean wasProgrammed;

    FlashPeriod(SignalHeads heads) {
        this.heads = heads;
    }

    /** Call in each tick, with whether the schedule asks for flash. */
    void ask(boolean programmed, long nowMs) {
        askedMs = programmed ? Math.min(askedMs, nowMs) : Sequencer.NOT_ASKED;
    }

    boolean isAsked() {
        return askedMs != Sequencer.NOT_ASKED;
    }

    /** A programmed flash begins at the end of the main road's red, so a side road has the last green. */
    boolean mayFollow(int stage, SequencerTimings timings, long nowMs) {
        return isAsked()
                && ((timings.table.open(stage) & timings.mainRoad) == 0
                        || timings.flashEntryStage == NO_STAGE
                        || nowMs - askedMs >= Sequencer.PATIENCE_MS);
    }

    /** For a junction whose groups are all closed. */
    boolean hasHadRedBefore(long nowMs) {
        for (long sinceMs : heads.sinceMs) {
            if (nowMs - sinceMs < RED_BEFORE_MS) {
                return false;
            }
        }
        return true;
    }

    void begin(SequencerTimings timings, long nowMs) {
        untilMs = nowMs + Math.max(1, timings.startupFlashMs);
        wasProgrammed = isAsked();
        heads.show(timings.flashYellow, Aspect.FLASH_YELLOW, nowMs);
        heads.show(timings.table.vehicles & ~timings.flashYellow, Aspect.FLASH_RED, nowMs);
        heads.show(timings.table.crossings, Aspect.DARK, nowMs);
    }

    /** Goes to steady yellow and red once nothing holds the flash, and says whether it did. */
    boolean endIfOver(SequencerTimings timings, long nowMs) {
        wasProgrammed |= isAsked();
        if (switchedOn || isAsked() || nowMs < untilMs) {
            return false;
        }
        heads.show(timings.flashYellow, Aspect.YELLOW, nowMs);
        heads.show(timings.table.vehicles & ~timings.flashYellow, Aspect.RED, nowMs);
        heads.show(timings.table.crossings, Aspect.DONT_WALK, nowMs);
        return true;
    }

    boolean hasHadRedAfter(SequencerTimings timings, long nowMs) {
        long leastMs = Math.max(timings.startupAllRedMs, wasProgrammed ? RED_AFTER_MS : 0);
        for (int group = 0; group < timings.table.groupCount; group++) {
            long redMs = Math.max(leastMs, timings.table.allRedMs[group]);
            if (heads.aspects[group] == Aspect.YELLOW || nowMs - heads.sinceMs[group] < redMs) {
                return false;
            }
        }
        return true;
    }

    int stageAfter(SequencerTimings timings) {
        return wasProgrammed ? timings.mainStage : timings.firstStage;
    }
}
