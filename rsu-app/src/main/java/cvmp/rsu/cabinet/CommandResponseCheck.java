package cvmp.rsu.cabinet;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.cabinet.CabinetStatus.Operation;

/**
 * Judges whether a controller acts on our commands. One that does not either stays where it is, or goes on with its own
 * programme, which shows as misses: omitted phases that start, and changes that come late.
 */
final class CommandResponseCheck {
    /** The time for a command to arrive and for its effect to be reported. */
    private static final long ARRIVAL_MS = 3000;

    private static final long LATE_MS = 10_000;
    private static final long PATIENCE_MS = 60_000;
    /** Longer than the longest cycle that NTCIP can coordinate, which is 255 s. */
    private static final long CYCLE_MS = 300_000;
    /** The phases that a controller leaves preemption by are its own choice too. */
    private static final long RECOVERY_MS = 30_000;

    private static final long RELEASE_MS = 300_000;
    private static final int MISSES = 4;
    private static final long LONG_AGO = Long.MIN_VALUE / 4;

    private final CabinetStatus status;
    private final long[] allowedMs = new long[CabinetStatus.MAX_PHASES];
    private int active;
    private int askedBefore;
    private long servedMs;
    private long answeredMs;
    private long timingUntilMs = LONG_AGO;
    private boolean lateCounted;
    private long overriddenMs = LONG_AGO;
    private int misses;
    private long firstMissMs;
    private long lastMissMs = LONG_AGO;
    private long releasedUntilMs = LONG_AGO;
    private boolean watching;
    private long soundSinceMs;
    private volatile boolean alarm;

    CommandResponseCheck(CabinetStatus status) {
        this.status = status;
    }

    /** Stands until the controller has been commanded for a whole cycle without a miss. For any thread. */
    boolean hasAlarm() {
        return alarm;
    }

    boolean wantsRelease(long nowMs) {
        return nowMs < releasedUntilMs;
    }

    /** For each tick in which nothing is asked. */
    void pause() {
        watching = false;
    }

    /**
     * For each tick in which something is.
     *
     * @param asked the phases that are called
     * @param dueMs when the greens that have to end for them are free to
     */
    void watch(int asked, int omitted, long dueMs, long nowMs) {
        overriddenMs = status.operation == Operation.OVERRIDDEN ? nowMs : overriddenMs;
        boolean afresh = !watching || nowMs - overriddenMs < RECOVERY_MS;
        soundSinceMs = afresh ? nowMs : soundSinceMs;
        misses = afresh || nowMs - lastMissMs > CYCLE_MS ? 0 : misses;
        watching = true;

        boolean strayed = hasStrayed(afresh ? 0 : omitted, nowMs);
        boolean late = hasBecomeLate(afresh ? 0 : asked, dueMs, nowMs);
        // In coordination, a controller serves its main phases and changes at its own times.
        if ((strayed || late) && !afresh && status.operation != Operation.COORDINATED) {
            firstMissMs = misses++ == 0 ? nowMs : firstMissMs;
            lastMissMs = nowMs;
            soundSinceMs = nowMs;
        }
        // In the tick in which one wish is met, the next may already be asked.
        servedMs = afresh || (asked & ~status.greens) == 0 || (askedBefore & ~status.greens) == 0 ? nowMs : servedMs;
        askedBefore = asked;
        timingUntilMs = Math.max(timingUntilMs, (status.pedClears & omitted) != 0 ? Math.max(nowMs, dueMs) : dueMs);

        long patienceMs = status.operation == Operation.FREE ? PATIENCE_MS : CYCLE_MS;
        boolean stuck = nowMs - servedMs > CYCLE_MS || nowMs - Math.max(servedMs, timingUntilMs) > patienceMs;
        if (stuck || (misses >= MISSES && lastMissMs - firstMissMs >= patienceMs)) {
            alarm = true;
            releasedUntilMs = nowMs + RELEASE_MS;
        } else if (servedMs == nowMs && nowMs - soundSinceMs >= CYCLE_MS) {
            alarm = false;
        }
    }

    private boolean hasStrayed(int omitted, long nowMs) {
        int started = (status.greens | status.next) & ~active;
        active = status.greens | status.next;
        boolean strayed = false;
        for (int p = 0; p < allowedMs.length; p++) {
            // Judged before this tick's command counts, which already goes along with the change.
            strayed |= (started >> p & 1) != 0 && nowMs - allowedMs[p] > ARRIVAL_MS;
            allowedMs[p] = (omitted >> p & 1) == 0 ? nowMs : allowedMs[p];
        }
        return strayed;
    }

    /** True once for each change that is late. */
    private boolean hasBecomeLate(int asked, long dueMs, long nowMs) {
        if ((asked & ~active) == 0 || (status.yellows | ((status.walks | status.pedClears) & ~asked)) != 0) {
            answeredMs = nowMs;
            lateCounted = false;
        }
        boolean late = !lateCounted && nowMs - Math.max(answeredMs, dueMs) > LATE_MS;
        lateCounted |= late;
        return late;
    }
}
