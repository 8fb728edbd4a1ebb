package cvmp.rsu.status;

import cvmp.hal.board.Monotonic;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Gives each request to the status page a thread, for a limited time. The JDK's server reads and writes on that
 * thread, and waits for the client there. Interrupting the thread closes the connection.
 */
final class ClientThreads implements Executor, AutoCloseable {
    static final int MAX_CLIENTS = 32;

    private final long timeoutMs;
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, task -> daemon(task, "cvmp-http-timer"));

    /** Oldest first. */
    private final Queue<Thread> running = new ConcurrentLinkedQueue<>();

    ClientThreads(long timeoutMs) {
        this.timeoutMs = timeoutMs;
        timer.setRemoveOnCancelPolicy(true);
    }

    /** Only the server's own thread calls this. The oldest client makes room, so slow ones cannot lock a new one out. */
    @Override
    public void execute(Runnable exchange) {
        running.removeIf(thread -> !thread.isAlive());
        while (running.size() >= MAX_CLIENTS) {
            Thread oldest = running.element();
            oldest.interrupt();
            Monotonic.join(oldest, timeoutMs);
            running.removeIf(thread -> !thread.isAlive());
        }
        Thread thread = daemon(() -> runInTime(exchange), "cvmp-http");
        running.add(thread);
        thread.start();
    }

    private void runInTime(Runnable exchange) {
        Future<?> deadline = timer.schedule(Thread.currentThread()::interrupt, timeoutMs, TimeUnit.MILLISECONDS);
        try {
            exchange.run();
        } finally {
            deadline.cancel(false);
        }
    }

    /** Call it once the server has stopped, which ends every exchange. */
    @Override
    public void close() {
        running.forEach(thread -> Monotonic.join(thread, 100));
        timer.shutdownNow();
    }

    private static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }
}
