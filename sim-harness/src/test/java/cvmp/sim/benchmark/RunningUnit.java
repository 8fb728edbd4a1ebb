package cvmp.sim.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.hal.signal.Aspect;
import cvmp.hal.testing.Await;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.run.Json;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.transport.FreePort;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A real {@code cvmp run}, started by its launcher and watched from outside. Its files lie beside its site file. */
final class RunningUnit implements AutoCloseable {
    /** The limit on the recording, and on the event log. */
    static final int STORED_MB = 16;

    private static final Pattern SAFEPOINT = Pattern.compile("Total: (\\d+) ns");

    /** A line of console output: the unit's own clock, and each group's aspect. */
    record Lamps(double atS, List<Aspect> aspects) {}

    final List<Lamps> lamps = new CopyOnWriteArrayList<>();

    private final Path folder;
    private final String http = "127.0.0.1:" + FreePort.onLoopback();
    private final Process process;

    RunningUnit(Path site, String... options) throws IOException {
        folder = site.getParent();
        List<String> command = new ArrayList<>(List.of(Checkout.root() + "/rsu-app/bin/cvmp", "run", site.toString()));
        command.addAll(List.of("--state", "state", "--http", http));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("CVMP_JAVA_OPTS", "-Xlog:safepoint:file=safepoints.log::filecount=0");
        process = builder.redirectError(folder.resolve("unit.log").toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        new Thread(this::readLamps, "lamps").start();
    }

    /** A unit with SPaT, event log and recording on, which has shown its first green. */
    static RunningUnit controlling(Site site, Path folder, String... options) throws IOException {
        String sections = """
                broadcast: {intersectionId: 1}
                events: {maxMegabytes: %1$d}
                recording: {enabled: true, maxMegabytes: %1$d}
                """.formatted(STORED_MB);
        Timings own = site.timings();
        Timings atOnce = new Timings(own.maxRedS(), own.decisionStepS(), own.redAmberS(), 0, 0);
        Path file = Files.writeString(
                folder.resolve("site.yaml"), SiteFile.toYaml(site.with(site.policy(), atOnce)) + sections);
        RunningUnit unit = new RunningUnit(file, options);
        unit.await(
                "a green shows", () -> IntStream.range(0, site.groups().size()).anyMatch(unit::isGreen));
        return unit;
    }

    private void readLamps() {
        process.inputReader(UTF_8).lines().forEach(line -> {
            List<String> words = List.of(line.strip().split(" +"));
            List<Aspect> aspects = words.stream()
                    .skip(2)
                    .map(word -> Aspect.valueOf(word.substring(word.lastIndexOf('=') + 1)))
                    .toList();
            lamps.add(new Lamps(Double.parseDouble(words.get(0)), aspects));
        });
    }

    void await(String what, BooleanSupplier condition) {
        Await.until(what, () -> {
            if (!process.isAlive()) {
                throw new AssertionError("the unit ended: " + Files.readString(folder.resolve("unit.log")));
            }
            return condition.getAsBoolean();
        });
    }

    boolean isGreen(int group) {
        return !lamps.isEmpty()
                && lamps.get(lamps.size() - 1).aspects().get(group).isGreen();
    }

    String page(String path) throws IOException {
        URLConnection connection = URI.create("http://" + http + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setReadTimeout(30_000);
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    /** The sum of the series whose names begin so. */
    double metric(String name) throws IOException {
        return page("/metrics")
                .lines()
                .filter(line -> line.startsWith(name))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow(() -> new IOException("the unit has no metric " + name));
    }

    /** A unit that has latched flash keeps time perfectly, but its figures say nothing about one that controls. */
    void requireNoFault() throws IOException {
        JsonNode faults = Json.MAPPER.readTree(page("/status.json")).path("faults");
        if (!faults.isEmpty()) {
            throw new IOException("the unit has a fault: " + faults.findValuesAsText("what"));
        }
    }

    /** In millions of bytes: VmRSS for now, or VmHWM for the peak. */
    double residentMb(String key) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith(key))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                .findFirst()
                .orElseThrow();
    }

    /** Each time so far that the JVM stopped all of its threads. */
    List<Double> stopsMs() throws IOException {
        return SAFEPOINT
                .matcher(Files.readString(folder.resolve("safepoints.log")))
                .results()
                .map(match -> Long.parseLong(match.group(1)) / 1e6)
                .toList();
    }

    long loggedBytes() throws IOException {
        return Files.size(folder.resolve("unit.log"));
    }

    double storedMb() throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve("state"))) {
            return files.mapToDouble(file -> file.toFile().length()).sum() / (1 << 20);
        }
    }

    @Override
    public void close() {
        // Process.destroy would also close the pipe that is still being read.
        process.toHandle().destroy();
        process.onExit()
                .completeOnTimeout(process, 10, TimeUnit.SECONDS)
                .join()
                .toHandle()
                .destroyForcibly();
    }
}
