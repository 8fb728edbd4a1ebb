package cvmp.v2x.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells the allocations of our code from the JVM's own. The JVM charges a thread when it first links a path or compiles
 * a method, which happens once. So the same work is done exactly twice, and what our code allocates shows as the same
 * number of bytes in the same step of both runs, however rare that step is.
 */
public final class Allocations {
    /** Builds its objects anew, and does the same steps each time, each between a start and an end. */
    public interface Work {
        void run(Allocations steps) throws Exception;
    }

    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private final Map<Long, Long> bytesByStep = new HashMap<>();
    private long steps;
    private long beforeBytes;

    private Allocations() {}

    public static void assertNoneIn(Work work) throws Exception {
        Allocations first = new Allocations();
        Allocations second = new Allocations();
        work.run(first);
        work.run(second);
        assertThat(second.steps).as("steps").isPositive().isEqualTo(first.steps);
        second.bytesByStep.entrySet().retainAll(first.bytesByStep.entrySet());
        assertThat(second.bytesByStep).as("bytes allocated, by step").isEmpty();
    }

    public void start() {
        beforeBytes = threads.getCurrentThreadAllocatedBytes();
    }

    public void end() {
        long bytes = threads.getCurrentThreadAllocatedBytes() - beforeBytes;
        if (bytes > 0) {
            bytesByStep.put(steps, bytes);
        }
        steps++;
    }
}
