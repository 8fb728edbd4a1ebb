package cvmp.sim.sumo;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Keeps the calling thread and its SUMO on one core. They take turns, and waking an idle core at each turn can cost
 * more than the turn itself. The JVM's compilers stay free to use the other cores. It needs Linux and {@code taskset};
 * without them, or with {@code CVMP_ANY_CORE} set, it does nothing.
 */
public final class SharedCore implements AutoCloseable {
    private static final Path THIS_THREAD = Path.of("/proc/thread-self");
    private static final long CHECK_NS = 1_000_000_000;
    private static final long ROAM_NS = 50_000_000;
    /** With less of the core's time, another program is on it too, perhaps another run. */
    private static final double LEAST_SHARE = 0.65;
    /** Its place in a task's {@code stat}, after the name. */
    private static final int CORE_FIELD = 36;

    private final long sumoPid;
    private boolean usable = System.getenv("CVMP_ANY_CORE") == null;
    private boolean pinned;
    private String anyCore = "";
    private long checkedNs = System.nanoTime() - ROAM_NS;
    private long usedNs;

    SharedCore(long sumoPid) {
        this.sumoPid = sumoPid;
    }

    /** Call between steps. From a crowded core the pair is let go for a moment, and stays where the kernel puts it. */
    public void keep() {
        long nowNs = System.nanoTime();
        if (!usable || nowNs - checkedNs < (pinned ? CHECK_NS : ROAM_NS)) {
            return;
        }
        try {
            long beforeNs = usedNs;
            usedNs = cpuNs(THIS_THREAD) + cpuNs(Path.of("/proc/" + sumoPid));
            if (!pinned) {
                anyCore = allowedCores();
                pinned = true;
                moveBoth(currentCore());
            } else if (usedNs - beforeNs < LEAST_SHARE * (nowNs - checkedNs)) {
                moveBoth(anyCore);
                pinned = false;
            }
            checkedNs = System.nanoTime();
        } catch (IOException e) {
            // The run is only slower for it.
            usable = false;
        }
    }

    /** Frees the thread, which may go on to other work. */
    @Override
    public void close() throws IOException {
        if (pinned && usable) {
            pinned = false;
            move(threadId(), anyCore);
        }
    }

    private void moveBoth(String cores) throws IOException {
        move(Long.toString(sumoPid), cores);
        move(threadId(), cores);
    }

    private static void move(String task, String cores) throws IOException {
        Process taskset = new ProcessBuilder(List.of("taskset", "-pc", cores, task))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
        if (taskset.onExit().join().exitValue() != 0) {
            throw new IOException("taskset could not move task " + task + " to core " + cores);
        }
    }

    private static String threadId() throws IOException {
        return String.valueOf(Files.readSymbolicLink(THIS_THREAD).getFileName());
    }

    private static String currentCore() throws IOException {
        String stat = Files.readString(THIS_THREAD.resolve("stat"));
        return stat.substring(stat.lastIndexOf(") ") + 2).split(" ", -1)[CORE_FIELD];
    }

    private static String allowedCores() throws IOException {
        String key = "Cpus_allowed_list:";
        for (String line : Files.readAllLines(THIS_THREAD.resolve("status"))) {
            if (line.startsWith(key)) {
                return line.substring(key.length()).strip();
            }
        }
        throw new IOException("the kernel lists no cores");
    }

    private static long cpuNs(Path task) throws IOException {
        String times = Files.readString(task.resolve("schedstat"));
        return Long.parseLong(times.substring(0, times.indexOf(' ')));
    }
}
