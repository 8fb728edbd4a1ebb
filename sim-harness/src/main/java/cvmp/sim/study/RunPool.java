package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.run.RunHooks;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Runs simulations in parallel. */
@API(status = INTERNAL)
public final class RunPool {
    private RunPool() {}

    /** Hands each result to {@code done} on the caller's thread. The first failure stops the other runs. */
    public static <T> void run(List<Callable<T>> work, int jobs, Consumer<T> done) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            CompletionService<T> runs = new ExecutorCompletionService<>(pool);
            for (Callable<T> each : work) {
                var unused = runs.submit(each);
            }
            for (int i = 0; i < work.size(); i++) {
                done.accept(runs.take().get());
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            throw new IOException(Objects.requireNonNull(e.getCause()).getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("stopped");
        } finally {
            stop(pool);
        }
    }

    /** Hooks by which a run can be stopped, and which call {@code eachSecond} as it goes. */
    public static RunHooks watching(Runnable eachSecond) {
        return new RunHooks() {
            @Override
            public void stepped(double doneS, double totalS) throws IOException {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("stopped");
                }
                eachSecond.run();
            }
        };
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        try {
            pool.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
