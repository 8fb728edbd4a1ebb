package cvmp.rsu.service;

import cvmp.hal.board.Monotonic;
import cvmp.rsu.signal.StageChanges;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The control thread. Its deadlines are absolute and monotonic, so it neither drifts nor notices the wall clock being
 * set, and ticks that it was too late for are skipped and counted rather than run in a burst. It allocates nothing.
 */
public final class ControlLoop {
    public static final long PERIOD_MS = StageChanges.TICK_MS;

    private static final long NS_PER_MS = 1_000_000;
    private static final long PERIOD_NS = PERIOD_MS * NS_PER_MS;
    private static final long STALL_MS = 1000;

    /** What the loop runs. */
    public interface Work {
        void tick(long nowMs, long utcMs);

        /** A tick threw. The loop goes on, so that the outputs keep flashing. */
        void fail(long nowMs);
    }

    /** The loop's source of time. */
    interface Clock {
        long monotonicNs();

        long utcMs();

        /** May return early. */
        void sleep(long durationNs);
    }

    /**
     * How well the loop has kept time.
     *
     * @param longestPauseMs the latest that a tick has begun after its deadline, whatever held the thread up
     */
    public record Timing(long ticks, long missedTicks, double worstTickMs, double longestPauseMs) {}

    private final Work work;
    private final Clock clock;
    private final Thread thread = new Thread(this::run, "control");
    private long deadlineNs;

    // Written by the control thread alone.
    private volatile long ticks;
    private volatile long missedTicks;
    private volatile long worstTickNs;
    private volatile long longestPauseNs;
    private volatile long lastTickNs;
    private volatile @Nullable Throwable failure;
    private volatile boolean stopping;

    public ControlLoop(Work work) {
        this(work, new SystemClock());
    }

    ControlLoop(Work work, Clock clock) {
        this.work = work;
        this.clock = clock;
        deadlineNs = clock.monotonicNs();
        thread.setDaemon(true);
    }

    public void start() {
        deadlineNs = clock.monotonicNs();
        thread.start();
    }

    /** Ends the loop after the tick in hand. False if that tick is stuck. */
    public boolean stop() {
        stopping = true;
        return Monotonic.join(thread, STALL_MS);
    }

    /** Whether a tick was completed in the last second. Only then may a watchdog be fed. */
    public boolean healthy() {
        return ticks > 0 && clock.monotonicNs() - lastTickNs < STALL_MS * NS_PER_MS;
    }

    /** The first thing that a tick threw, for another thread to log. */
    public @Nullable Throwable failure() {
        return failure;
    }

    public Timing timing() {
        return new Timing(ticks, missedTicks, worstTickNs / 1e6, longestPauseNs / 1e6);
    }

    private void run() {
        while (!stopping) {
            step();
        }
    }

    @SuppressWarnings("NonAtomicVolatileUpdate") // There is one writer.
    void step() {
        long startNs = clock.monotonicNs();
        while (startNs - deadlineNs < 0) {
            clock.sleep(deadlineNs - startNs);
            startNs = clock.monotonicNs();
        }
        long lateNs = startNs - deadlineNs;
        longestPauseNs = Math.max(longestPauseNs, lateNs);
        missedTicks += lateNs / PERIOD_NS;
        deadlineNs += (lateNs / PERIOD_NS + 1) * PERIOD_NS;

        long nowMs = Math.floorDiv(startNs, NS_PER_MS);
        try {
            work.tick(nowMs, clock.utcMs());
        } catch (RuntimeException | Error e) {
            if (failure == null) {
                failure = e;
            }
            // If this throws too, the thread ends and the watchdogs take over.
            work.fail(nowMs);
        }
        lastTickNs = clock.monotonicNs();
        worstTickNs = Math.max(worstTickNs, lastTickNs - startNs);
        ticks++;
    }

    private static final class SystemClock implements Clock {
        @Override
        public long monotonicNs() {
            return System.nanoTime();
        }

        @Override
        public long utcMs() {
            return System.currentTimeMillis();
        }

        @Override
        public void sleep(long durationNs) {
            LockSupport.parkNanos(durationNs);
        }
    }
}
