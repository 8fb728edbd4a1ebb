package cvmp.hal.board;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The clock of the drivers and the control loop, which setting the date does not move. */
public final class Monotonic {
    private Monotonic() {}

    public static long nowMs() {
        return Math.floorDiv(System.nanoTime(), 1_000_000L);
    }

    /** Waits for at most this long; {@link LockSupport#unpark} ends the wait. */
    public static void park(long ms) {
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(ms));
    }

    /** Waits for at least this long. */
    public static void pause(long ms) {
        long endMs = nowMs() + ms;
        while (nowMs() <= endMs) {
            park(endMs + 1 - nowMs());
        }
    }

    /** Whether the thread ended in time. */
    public static boolean join(Thread thread, long ms) {
        LockSupport.unpark(thread);
        try {
            thread.join(ms);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }
}
