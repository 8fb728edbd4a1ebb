package cvmp.rsu.field;

import cvmp.hal.board.Monotonic;
import cvmp.rsu.signal.SignalControl;
import java.util.function.BooleanSupplier;

/** Carries the wish to stop to the control thread, and brings back word that the junction is empty. */
final class ShutdownRequest {
    private static final long POLL_MS = 20;

    private final SignalControl control;
    private final long lagMs;
    private volatile long limitMs;
    private volatile boolean asked;
    private volatile boolean done;
    private long busyUntilMs;

    /**
     * @param lagMs how far the lamps can be behind the control
     * @param clearingMs the longest that the control can take to clear the junction
     */
    ShutdownRequest(SignalControl control, long lagMs, long clearingMs) {
        this.control = control;
        this.lagMs = lagMs;
        allow(clearingMs);
    }

    /** For a reload, after which the junction may take longer to clear. */
    void allow(long clearingMs) {
        // Late ticks lengthen each interval.
        limitMs = 2 * clearingMs + lagMs;
    }

    /** The longest that {@link #await} can take. */
    long limitMs() {
        return limitMs;
    }

    void ask() {
        asked = true;
    }

    boolean isAsked() {
        return asked;
    }

    /** On the control thread, before the unit's tick. Returns whether the stop has begun. */
    boolean beforeTick(long nowMs) {
        if (!asked) {
            busyUntilMs = nowMs + lagMs;
            return false;
        }
        control.beginStop();
        if (control.hasStopped(nowMs)) {
            done = nowMs >= busyUntilMs || control.aspect(0).isFlash();
        } else {
            busyUntilMs = nowMs + lagMs;
        }
        return true;
    }

    /** Waits until the lamps can be let go of. False if they were not cleared, because the loop ended or hangs. */
    boolean await(BooleanSupplier loopRuns) {
        long giveUpMs = Monotonic.nowMs() + limitMs;
        while (!done && loopRuns.getAsBoolean() && Monotonic.nowMs() < giveUpMs) {
            Monotonic.park(POLL_MS);
        }
        return done;
    }
}
