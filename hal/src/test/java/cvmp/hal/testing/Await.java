package cvmp.hal.testing;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for what another thread or process brings about, with a deadline that a loaded machine can meet. */
public final class Await {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Await() {}

    /** Gives the time that it took. */
    public static Duration until(String what, Callable<Boolean> condition) {
        long startNs = System.nanoTime();
        try {
            while (!condition.call()) {
                if (System.nanoTime() - startNs > PATIENCE.toNanos()) {
                    throw new AssertionError("timed out waiting until " + what);
                }
                Thread.sleep(20);
            }
        } catch (Exception e) {
            throw new AssertionError("failed while waiting until " + what, e);
        }
        return Duration.ofNanos(System.nanoTime() - startNs);
    }
}
