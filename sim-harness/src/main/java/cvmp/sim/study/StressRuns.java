package cvmp.sim.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JacksonException;
import cvmp.hal.disk.FileErrors;
import cvmp.rsu.site.BadInputException;
import cvmp.sim.run.Json;
import cvmp.sim.run.LeanRun;
import cvmp.sim.run.Progress;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Runs the cases of a stress test in parallel. A run is done once, however many cases or interrupted tests need it. */
@API(status = INTERNAL)
public final class StressRuns {
    /** A run's file. Its inputs name the program too, so that no other version takes it for its own. */
    record Stored(String inputs, LeanRun.Result result) {}

    /** A case, with the inputs of its runs. */
    private record Needs(StressCase tried, List<String> own, List<String> fallBack) {}

    private final Path folder;
    private final Progress progress;
    private final List<Needs> waiting = new ArrayList<>();
    private final Map<String, LeanRun.Result> finished = new ConcurrentHashMap<>();
    private final Map<String, Callable<LeanRun.Result>> pending = new LinkedHashMap<>();
    private final AtomicLong simulatedS = new AtomicLong();
    private final int total;
    private double pendingS;

    public StressRuns(List<StressCase> cases, List<Integer> seeds, Path out, Progress progress) throws IOException {
        folder = Files.createDirectories(out.resolve("lean-runs"));
        this.progress = progress;
        IdentityHashMap<Testbed, String> fingerprints = new IdentityHashMap<>();
        for (StressCase tried : cases) {
            if (!fingerprints.containsKey(tried.testbed())) {
                fingerprints.put(tried.testbed(), RunFingerprint.of(tried.testbed()));
            }
            String fingerprint = Objects.requireNonNull(fingerprints.get(tried.testbed()));
            Needs needs = new Needs(tried, new ArrayList<>(), new ArrayList<>());
            for (int seed : seeds) {
                needs.fallBack().add(need(tried, fingerprint, tried.ofFallBack(seed)));
                needs.own().add(need(tried, fingerprint, tried.own(seed)));
            }
            waiting.add(needs);
        }
        total = pending.size() + finished.size();
    }

    public int total() {
        return total;
    }

    public int kept() {
        return total - pending.size();
    }

    /** Tells {@code done} of each case as soon as its runs are in, and returns them all in that order. */
    public List<StressResult> run(int jobs, Consumer<StressResult> done) throws IOException {
        List<StressResult> results = new ArrayList<>();
        Consumer<StressResult> noted = result -> {
            results.add(result);
            progress.clear();
            done.accept(result);
        };
        collect(noted);
        try {
            RunPool.run(List.copyOf(pending.values()), jobs, result -> collect(noted));
        } finally {
            progress.clear();
        }
        return results;
    }

    private void collect(Consumer<StressResult> done) {
        for (Iterator<Needs> each = waiting.iterator(); each.hasNext(); ) {
            Needs needs = each.next();
            if (finished.keySet().containsAll(needs.own()) && finished.keySet().containsAll(needs.fallBack())) {
                each.remove();
                done.accept(new StressResult(needs.tried(), results(needs.own()), results(needs.fallBack())));
            }
        }
    }

    private List<LeanRun.Result> results(List<String> inputs) {
        return inputs.stream()
                .map(each -> Objects.requireNonNull(finished.get(each)))
                .toList();
    }

    private String need(StressCase tried, String fingerprint, RunSettings settings) throws IOException {
        String inputs = fingerprint + " " + settings;
        if (!finished.containsKey(inputs) && !pending.containsKey(inputs) && !load(inputs)) {
            pending.put(inputs, () -> simulate(tried, settings, inputs));
            pendingS += Plan.expectedS(tried.testbed(), settings.world()) * (1 + settings.warmUpDays());
        }
        return inputs;
    }

    private boolean load(String inputs) throws IOException {
        try {
            Stored stored = Files.exists(file(inputs))
                    ? Json.MAPPER.readValue(file(inputs).toFile(), Stored.class)
                    : null;
            if (stored != null && inputs.equals(stored.inputs())) {
                finished.put(inputs, stored.result());
            }
            return finished.containsKey(inputs);
        } catch (JacksonException torn) {
            return false;
        }
    }

    private Path file(String inputs) {
        return folder.resolve(UUID.nameUUIDFromBytes(inputs.getBytes(UTF_8)) + ".json");
    }

    private LeanRun.Result simulate(StressCase tried, RunSettings settings, String inputs) throws IOException {
        String which = tried.scenario() + " under " + settings.controller().word() + ", seed "
                + settings.world().seed() + ", fault " + tried.fault() + ": ";
        LeanRun.Result result;
        try {
            result = LeanRun.run(tried.testbed(), settings, RunPool.watching(this::advance));
        } catch (IOException e) {
            throw new IOException(which + FileErrors.describe(e) + "\nRun the command again to resume it.", e);
        }
        if (result.guardFaults() > 0) {
            throw new IOException(which + "a guard latched flash. 'cvmp-sim run' with these settings shows when.");
        }
        if (result.meanDelayS() == null) {
            throw new BadInputException(
                    tried.testbed().scenario().config() + ": no vehicle was due, so there is no delay to compare.");
        }
        Json.write(file(inputs), new Stored(inputs, result));
        finished.put(inputs, result);
        return result;
    }

    private void advance() {
        long doneS = simulatedS.incrementAndGet();
        if (progress.isDue()) {
            progress.show(finished.size() + " of " + total + " runs done", Math.min(0.99, doneS / pendingS));
        }
    }
}
