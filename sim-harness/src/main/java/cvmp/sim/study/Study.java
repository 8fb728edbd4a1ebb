package cvmp.sim.study;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import cvmp.hal.disk.FileErrors;
import cvmp.rsu.site.BadInputException;
import cvmp.sim.measure.Measurements;
import cvmp.sim.run.Json;
import cvmp.sim.run.Progress;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Runs a plan in parallel. Runs that an earlier, interrupted study finished with the same inputs are kept. */
public final class Study {
    private static final String STAMP = "inputs.txt";

    private record Trial(Cell cell, RunSettings settings, Path folder, String stamp) {}

    private final Plan plan;
    private final Path folder;
    private final Progress progress;
    private final Map<Path, Summary> finished = new ConcurrentHashMap<>();
    private final List<Trial> pending = new ArrayList<>();
    private final AtomicLong simulatedS = new AtomicLong();
    private final double pendingS;
    private final int total;

    public Study(Plan plan, Path folder, Progress progress) throws IOException {
        this.plan = plan;
        this.folder = folder;
        this.progress = progress;
        Map<String, String> fingerprints = new HashMap<>();
        for (Cell cell : plan.cells()) {
            if (!fingerprints.containsKey(cell.name())) {
                fingerprints.put(cell.name(), RunFingerprint.of(cell.testbed()));
            }
            for (int seed : plan.seeds()) {
                RunSettings settings = plan.settings(cell, seed);
                String stamp = fingerprints.get(cell.name()) + " " + settings + "\n";
                Trial trial = new Trial(cell, settings, cell.folder(folder, seed), stamp);
                Summary stored = stored(trial);
                if (stored == null) {
                    pending.add(trial);
                } else {
                    finished.put(trial.folder(), stored);
                }
            }
        }
        // Seed by seed, so that the pace so far is a fair guide to the time left.
        pending.sort(Comparator.comparingInt(trial -> trial.settings().world().seed()));
        pendingS = pending.stream()
                .mapToDouble(trial -> Plan.expectedS(trial.cell().testbed(), plan.base())
                        * (1 + trial.settings().warmUpDays()))
                .sum();
        total = pending.size() + finished.size();
    }

    public int total() {
        return total;
    }

    public int kept() {
        return total - pending.size();
    }

    private static @Nullable Summary stored(Trial trial) throws IOException {
        Path file = trial.folder().resolve(Summary.FILE);
        Path stamp = trial.folder().resolve(STAMP);
        if (!Files.exists(file) || !Files.exists(stamp)) {
            return null;
        }
        try {
            JsonNode tree = Json.MAPPER.readTree(file.toFile());
            if (tree.path("version").asInt() > Summary.VERSION) {
                throw new BadInputException(file + ": a newer cvmp-sim wrote this. Use that, or another --out folder.");
            }
            boolean current = Files.readString(stamp).equals(trial.stamp())
                    && Files.exists(trial.folder().resolve(Measurements.FILE));
            return current ? Json.MAPPER.treeToValue(tree, Summary.class) : null;
        } catch (JacksonException torn) {
            return null;
        }
    }

    /** The first failure stops the other runs. */
    public List<Outcome> run(int jobs) throws IOException {
        try {
            RunPool.run(
                    pending.stream()
                            .<Callable<Summary>>map(trial -> () -> run(trial))
                            .toList(),
                    jobs,
                    summary -> {});
        } finally {
            progress.clear();
        }
        return plan.cells().stream()
                .map(cell -> new Outcome(
                        cell,
                        plan.seeds().stream()
                                .map(seed -> Objects.requireNonNull(finished.get(cell.folder(folder, seed))))
                                .toList()))
                .toList();
    }

    private Summary run(Trial trial) throws IOException {
        Files.deleteIfExists(trial.folder().resolve(STAMP));
        Summary summary;
        try {
            summary =
                    Run.run(trial.cell().testbed(), trial.settings(), trial.folder(), RunPool.watching(this::advance));
        } catch (IOException e) {
            throw new IOException(
                    trial.folder() + ": " + FileErrors.describe(e) + "\nRun the study again to resume it.", e);
        }
        Files.writeString(trial.folder().resolve(STAMP), trial.stamp());
        finished.put(trial.folder(), summary);
        return summary;
    }

    private void advance() {
        long doneS = simulatedS.incrementAndGet();
        if (progress.isDue()) {
            progress.show(finished.size() + " of " + total + " runs done", Math.min(0.99, doneS / pendingS));
        }
    }
}
