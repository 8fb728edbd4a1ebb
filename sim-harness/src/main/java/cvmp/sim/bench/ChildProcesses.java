package cvmp.sim.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The programs that a bench starts. They end with it. */
final class ChildProcesses implements AutoCloseable {
    private static final long STOP_WAIT_S = 15;
    private static final String UNIT = ".unit";
    private static final Path SETPRIV = Path.of("/usr/bin/setpriv");

    private record Program(String name, Process process, Path log) {}

    private final Path folder;
    private final Deque<Program> running = new ConcurrentLinkedDeque<>();
    private final Thread reaper = new Thread(this::stopAll, "end-bench");

    ChildProcesses(Path folder) {
        this.folder = folder;
        Runtime.getRuntime().addShutdownHook(reaper);
    }

    /** Finds a program that Debian packages under its own name. Mosquitto is not on an ordinary user's path. */
    static String find(String program) throws IOException {
        return Stream.of((System.getenv("PATH") + ":/usr/sbin:/usr/local/sbin").split(":", -1))
                .map(place -> Path.of(place, program))
                .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
                .findFirst()
                .orElseThrow(() ->
                        new IOException("the bench needs " + program + ". Install it: sudo apt-get install " + program))
                .toAbsolutePath()
                .toString();
    }

    /** Starts a site's unit, with its output in {@code <site>.unit.log}. */
    void startUnit(String site, List<String> command) throws IOException {
        start(site + UNIT, command);
    }

    /** Starts it in the bench's folder, with its output in {@code <name>.log}. */
    void start(String name, List<String> command) throws IOException {
        List<String> words = new ArrayList<>();
        if (Files.isExecutable(SETPRIV)) {
            // So that even a bench that is killed outright leaves nothing running.
            words.addAll(List.of(SETPRIV.toString(), "--pdeathsig", "TERM"));
        }
        words.addAll(command);
        Path log = folder.resolve(name + ".log");
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        running.push(new Program(name, process, log));
    }

    /** Throws with its last words if a program has ended. */
    void requireAlive() throws IOException {
        for (Program program : running) {
            if (!program.process.isAlive()) {
                List<String> lines = new String(Files.readAllBytes(program.log), StandardCharsets.UTF_8)
                        .lines()
                        .toList();
                throw new IOException(program.name + " ended with status " + program.process.exitValue() + ":\n"
                        + String.join("\n", lines.subList(Math.max(0, lines.size() - 5), lines.size())));
            }
        }
    }

    /** False if the time ran out first. */
    boolean await(long limitS, BooleanSupplier condition) throws IOException, InterruptedException {
        long startNs = System.nanoTime();
        while (!condition.getAsBoolean()) {
            requireAlive();
            if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNs) >= limitS) {
                return false;
            }
            Thread.sleep(50);
        }
        return true;
    }

    @Override
    public void close() {
        stopAll();
        try {
            Runtime.getRuntime().removeShutdownHook(reaper);
        } catch (IllegalStateException stopping) {
            // The JVM is already stopping, and the hook has nothing left to do.
        }
    }

    /** The units first and together, so that each still has its cable while it clears its junction. */
    private synchronized void stopAll() {
        List<Program> all = new ArrayList<>();
        for (Program program = running.poll(); program != null; program = running.poll()) {
            all.add(program);
        }
        stop(all.stream().filter(program -> program.name.endsWith(UNIT)).toList());
        stop(all);
    }

    private static void stop(List<Program> programs) {
        programs.forEach(program -> program.process.destroy());
        CompletableFuture.allOf(programs.stream()
                        .map(program -> program.process.onExit())
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, STOP_WAIT_S, TimeUnit.SECONDS)
                .join();
        programs.forEach(program -> program.process.destroyForcibly());
    }
}
