package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.measure.Measurements;
import cvmp.sim.measure.MovementResult;
import cvmp.sim.run.Summary;
import cvmp.sim.world.RoadUser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** What one cell's runs meant for each party, seed by seed. */
@API(status = INTERNAL)
public final class CellFindings {
    private final Outcome outcome;
    private final List<Measurements> runs;
    private final Map<RoadUserGroup, List<List<MovementResult>>> rows = new LinkedHashMap<>();

    /** By the seed's position in the plan. A party of which nobody came has none. */
    private final Map<RoadUserGroup, Map<Integer, Double>> delaysS = new LinkedHashMap<>();

    private CellFindings(Outcome outcome, List<Measurements> runs) {
        this.outcome = outcome;
        this.runs = runs;
        for (int seed = 0; seed < runs.size(); seed++) {
            addTrips(seed, outcome.runs().get(seed));
        }
        for (RoadUserGroup party : atJunctions(runs)) {
            rows.put(
                    party,
                    runs.stream()
                            .<List<MovementResult>>map(run -> new ArrayList<>())
                            .toList());
        }
        for (int seed = 0; seed < runs.size(); seed++) {
            for (MovementResult row : runs.get(seed).movements()) {
                for (RoadUserGroup party : RoadUserGroup.of(row)) {
                    List<MovementResult> own =
                            Objects.requireNonNull(rows.get(party)).get(seed);
                    own.add(row);
                    addDelay(party, seed, ServiceMeasures.weighted(own, MovementResult::meanDelayS));
                }
            }
        }
    }

    public static CellFindings read(Plan plan, Outcome outcome, Path study) throws IOException {
        List<Measurements> runs = new ArrayList<>();
        for (int seed : plan.seeds()) {
            Measurements run = Measurements.read(outcome.cell().folder(study, seed));
            // Only the first seed is drawn.
            runs.add(
                    runs.isEmpty()
                            ? run
                            : new Measurements(run.version(), run.gap(), run.movements(), run.greens(), List.of()));
        }
        return new CellFindings(outcome, runs);
    }

    /** All the parties of these cells: those of whole trips, and then those at junctions in the order of a table. */
    public static List<RoadUserGroup> parties(List<CellFindings> cells) {
        List<RoadUserGroup> parties = new ArrayList<>(List.of(RoadUserGroup.EVERY_VEHICLE));
        Arrays.stream(RoadUser.values()).map(RoadUserGroup::of).forEach(parties::add);
        parties.addAll(List.of(RoadUserGroup.OTHER_TRAFFIC, RoadUserGroup.EVERY_PERSON));
        parties.addAll(
                atJunctions(cells.stream().flatMap(cell -> cell.runs.stream()).toList()));
        return parties;
    }

    private static List<RoadUserGroup> atJunctions(List<Measurements> runs) {
        return runs.stream()
                .flatMap(run -> run.movements().stream())
                .sorted(MovementResult.ORDER)
                .flatMap(row -> RoadUserGroup.of(row).stream())
                .distinct()
                .toList();
    }

    private void addTrips(int seed, Summary run) {
        addDelay(RoadUserGroup.EVERY_VEHICLE, seed, run.meanDelayS());
        for (RoadUser user : RoadUser.values()) {
            addDelay(RoadUserGroup.of(user), seed, run.delayS(user));
        }
        // Without such vehicles, these two would only repeat the others.
        if (run.hasPriorityClasses()) {
            addDelay(RoadUserGroup.OTHER_TRAFFIC, seed, run.otherTrafficDelayS());
            addDelay(RoadUserGroup.EVERY_PERSON, seed, run.personDelayS());
        }
    }

    private void addDelay(RoadUserGroup party, int seed, @Nullable Double delayS) {
        if (delayS != null) {
            delaysS.computeIfAbsent(party, unused -> new HashMap<>()).put(seed, delayS);
        }
    }

    public Outcome outcome() {
        return outcome;
    }

    /** In the order of the plan's seeds. */
    public List<Measurements> runs() {
        return runs;
    }

    /** Each junction is followed by its approaches, and each approach by its movements. */
    public Map<RoadUserGroup, ServiceMeasures> services() {
        Map<RoadUserGroup, ServiceMeasures> services = new LinkedHashMap<>();
        rows.forEach((party, own) -> services.put(party, ServiceMeasures.of(own)));
        return services;
    }

    /** Pedestrians are left out. Null if no vehicle was measured. */
    public @Nullable LongestWait longestWait() {
        return runs.stream()
                .flatMap(run -> run.movements().stream())
                .filter(row -> row.user() != RoadUser.PEDESTRIAN)
                .max(Comparator.comparingDouble(MovementResult::longestWaitS))
                .map(row -> new LongestWait(
                        row.longestWaitS(), RoadUserGroup.movementOf(row).name()))
                .orElse(null);
    }

    /** The parties of each level are judged together. */
    public Map<RoadUserGroup, DelayDifference> against(CellFindings baseline) {
        Map<RoadUserGroup, DelayDifference> differences = new LinkedHashMap<>();
        for (RoadUserGroup.Level level : RoadUserGroup.Level.values()) {
            Map<RoadUserGroup, DelayDifference.Paired> family = new LinkedHashMap<>();
            delaysS.forEach((party, own) -> {
                Map<Integer, Double> theirs = baseline.delaysS.getOrDefault(party, Map.of());
                List<Integer> seeds = IntStream.range(0, runs.size())
                        .boxed()
                        .filter(seed -> own.containsKey(seed) && theirs.containsKey(seed))
                        .toList();
                if (party.level() == level && !seeds.isEmpty()) {
                    family.put(party, new DelayDifference.Paired(under(seeds, theirs), under(seeds, own)));
                }
            });
            differences.putAll(DelayDifference.judge(family));
        }
        return differences;
    }

    private static double[] under(List<Integer> seeds, Map<Integer, Double> delaysS) {
        return seeds.stream()
                .mapToDouble(seed -> Objects.requireNonNull(delaysS.get(seed)))
                .toArray();
    }
}
