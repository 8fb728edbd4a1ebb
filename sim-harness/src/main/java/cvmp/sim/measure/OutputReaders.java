package cvmp.sim.measure;

import cvmp.sim.net.Scenario;
import cvmp.sim.net.XmlFile;
import cvmp.sim.net.XmlFile.Element;
import cvmp.sim.sumo.GrowingFile;
import cvmp.sim.world.SumoSetup;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Asks SUMO for floating-car data and routes, and reads them and its trips while it runs. The floating-car data come
 * through a named pipe and take no disk; without {@code mkfifo} they pass through a file. SUMO writes each output only
 * once, so one that the configuration asks for stays the user's, and is read when SUMO has ended.
 */
final class OutputReaders implements AutoCloseable {
    private static final String SIGHTINGS = "survey-fcd.xml";
    private static final String ROUTES = "survey-routes.xml";

    /** With these options an output leaves out someone or something that we need. */
    private static final Pattern THINNING = Pattern.compile("fcd-output\\.(attributes|filter-.*)"
            + "|(person-)?device\\.(fcd|vehroute)\\..*|vehroute-output\\.(dua|internal|skip-ptlines)");

    private final Scenario scenario;
    private final Path folder;
    private final Journeys journeys;
    private final Map<String, String> configured = new TreeMap<>();
    private final List<String> options = new ArrayList<>();
    private final List<Future<?>> readers = new ArrayList<>();
    private final CountDownLatch written = new CountDownLatch(1);
    private final @Nullable String gap;
    private boolean piped;

    OutputReaders(Scenario scenario, SamplingTimes sampling, Path folder, Journeys journeys) throws IOException {
        this.scenario = scenario;
        this.folder = folder;
        this.journeys = journeys;
        XmlFile.read(scenario.config(), option -> {
            String value = option.text("value", option.text("v", "")).strip();
            if (!value.isEmpty() && !value.equals("false")) {
                configured.put(option.name().equals("vehroutes") ? "vehroute-output" : option.name(), value);
            }
        });
        gap = configured.keySet().stream()
                .filter(THINNING.asMatchPredicate())
                .filter(option -> !(option.equals("device.fcd.period") && keepsEverySample(sampling)))
                .findFirst()
                .map(option -> "Movements were not measured: the configuration sets " + option
                        + ", which thins out the output of SUMO's that they are measured from. Remove it.")
                .orElse(null);
        Files.createDirectories(folder);
        deleteOwnFiles();
        if (gap != null) {
            return;
        }
        options.addAll(List.of("--vehroute-output.exit-times=true", "--vehroute-output.write-unfinished=true"));
        if (usersFile("vehroute-output") == null) {
            options.addAll(List.of("--vehroute-output=" + ROUTES, "--vehroute-output.last-route=true"));
        }
        if (usersFile("fcd-output") == null) {
            options.addAll(List.of(
                    "--fcd-output=" + SIGHTINGS,
                    "--fcd-output.attributes=lane,edge,pos,speed",
                    "--device.fcd.begin=" + sampling.beginS(),
                    "--device.fcd.period=" + sampling.periodS()));
            piped = makePipe(folder.resolve(SIGHTINGS));
        }
        // SUMO waits at the pipe until someone reads it.
        if (piped) {
            start(SIGHTINGS, () -> readPipe(folder.resolve(SIGHTINGS)));
        }
    }

    private boolean keepsEverySample(SamplingTimes sampling) {
        String periodS = configured.getOrDefault("device.fcd.period", "");
        return periodS.matches("[12](\\.0*)?") && sampling.periodS() == 2 && sampling.beginS() % 2 == 0;
    }

    private @Nullable Path usersFile(String option) {
        String name = configured.get(option);
        return name == null || name.matches("(?i)nul|/dev/null")
                ? null
                : scenario.config().resolveSibling(name.replace("%20", " "));
    }

    private static boolean makePipe(Path path) {
        try {
            Process mkfifo = new ProcessBuilder("mkfifo", path.toAbsolutePath().toString())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD)
                    .start();
            return mkfifo.onExit().join().exitValue() == 0;
        } catch (IOException noSuchProgram) {
            return false;
        }
    }

    /** If we stopped reading at an error, SUMO would die of the broken pipe and hide the cause. */
    private void readPipe(Path pipe) {
        XmlFile.read(
                pipe,
                () -> new FileInputStream(pipe.toFile()) {
                    private boolean closed;

                    @Override
                    public void close() throws IOException {
                        if (!closed) {
                            closed = true;
                            transferTo(OutputStream.nullOutputStream());
                        }
                        super.close();
                    }
                },
                journeys::readSighting);
    }

    List<String> sumoOptions() {
        return options;
    }

    /** Why nothing can be read, or null. */
    @Nullable
    String gap() {
        return gap;
    }

    /** SUMO must have opened its files. */
    void follow() {
        if (gap != null) {
            return;
        }
        start(SumoSetup.TRIPS, () -> {
            VehicleTypes types = new VehicleTypes(scenario);
            readGrowing(SumoSetup.TRIPS, trip -> journeys.readTrip(trip, types));
        });
        if (usersFile("vehroute-output") == null) {
            start(ROUTES, () -> readGrowing(ROUTES, journeys::readRoute));
        }
        if (!piped && usersFile("fcd-output") == null) {
            start(SIGHTINGS, () -> readGrowing(SIGHTINGS, journeys::readSighting));
        }
    }

    private void readGrowing(String name, Consumer<Element> visitor) {
        Path file = folder.resolve(name);
        XmlFile.read(file, () -> new GrowingFile(file, written), visitor);
    }

    private void start(String name, Runnable reading) {
        FutureTask<?> task = new FutureTask<>(reading, name);
        Thread thread = new Thread(task, "survey-" + name);
        thread.setDaemon(true);
        thread.start();
        readers.add(task);
    }

    /** Once SUMO has ended. */
    void finish() throws IOException {
        written.countDown();
        Path routes = usersFile("vehroute-output");
        if (gap == null && routes != null) {
            start(ROUTES, () -> XmlFile.read(routes, journeys::readRoute));
        }
        awaitReaders();
        Path sightings = usersFile("fcd-output");
        if (gap == null && sightings != null) {
            start(SIGHTINGS, () -> XmlFile.read(sightings, journeys::readSighting));
        }
        awaitReaders();
    }

    private void awaitReaders() throws IOException {
        try {
            for (Future<?> reader : readers) {
                reader.get();
            }
        } catch (ExecutionException e) {
            throw new IOException("movements cannot be measured from SUMO's output: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("stopped");
        }
    }

    /** Once SUMO has ended, or has failed to start. */
    @Override
    public void close() throws IOException {
        written.countDown();
        if (piped) {
            // This frees a reader that still waits for SUMO to open the pipe.
            new RandomAccessFile(folder.resolve(SIGHTINGS).toFile(), "rw").close();
        }
        deleteOwnFiles();
    }

    private void deleteOwnFiles() throws IOException {
        Files.deleteIfExists(folder.resolve(SIGHTINGS));
        Files.deleteIfExists(folder.resolve(ROUTES));
    }
}
