package cvmp.rsu.field;

import cvmp.hal.board.Monotonic;
import cvmp.v2x.transport.QuietLog;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Periodic work beside the control loop. Each task has its own thread, so that a slow disk holds up nothing else. */
final class PeriodicTasks implements AutoCloseable {
    private static final long FINISH_MS = 2000;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final List<Thread> threads = new ArrayList<>();

    private final Consumer<Throwable> alarm;

    /** {@code alarm} hears of each error. The task is tried again at its next turn. */
    PeriodicTasks(Consumer<Throwable> alarm) {
        this.alarm = alarm;
    }

    void every(long periodMs, String name, Runnable task) {
        Thread thread = new Thread(() -> repeat(periodMs, name, task), name);
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    /** Lets each task finish its turn: an interrupt would close a file that is being written. */
    @Override
    public void close() {
        closed.countDown();
        threads.forEach(thread -> Monotonic.join(thread, FINISH_MS));
    }

    private void repeat(long periodMs, String name, Runnable task) {
        QuietLog errors = new QuietLog();
        try {
            do {
                try {
                    task.run();
                } catch (RuntimeException | Error e) {
                    alarm.accept(e);
                    errors.warn("The " + name + " thread failed: " + e);
                }
            } while (!closed.await(periodMs, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
