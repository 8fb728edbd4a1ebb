package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.measure.LevelOfService;
import cvmp.sim.measure.MovementResult;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How a party was served at a junction, as means over the seeds. For several movements, the queue is that of the worst.
 *
 * @param longestWaitS the longest under any seed
 */
@API(status = INTERNAL)
public record ServiceMeasures(
        List<String> groups,
        double volume,
        double unserved,
        double meanDelayS,
        String levelOfService,
        double meanStops,
        double queue95,
        @Nullable Double queue95M,
        double longestWaitS) {

    /** {@code runs} holds the party's rows under each seed, of which at least one has some. */
    static ServiceMeasures of(List<List<MovementResult>> runs) {
        List<MovementResult> all = runs.stream().flatMap(List::stream).toList();
        List<List<MovementResult>> used =
                runs.stream().filter(rows -> !rows.isEmpty()).toList();
        double delayS = mean(used, rows -> weighted(rows, MovementResult::meanDelayS));
        return new ServiceMeasures(
                all.stream().flatMap(row -> row.groups().stream()).distinct().toList(),
                mean(
                        runs,
                        rows -> rows.stream().mapToInt(MovementResult::volume).sum()),
                mean(
                        runs,
                        rows -> rows.stream().mapToInt(MovementResult::unserved).sum()),
                delayS,
                LevelOfService.of(all.get(0).user(), delayS),
                mean(used, rows -> weighted(rows, MovementResult::meanStops)),
                mean(used, rows -> most(rows, MovementResult::queue95)),
                all.get(0).queue95M() == null
                        ? null
                        : mean(used, rows -> most(rows, row -> Objects.requireNonNullElse(row.queue95M(), 0))),
                most(all, MovementResult::longestWaitS));
    }

    static double weighted(List<MovementResult> rows, ToDoubleFunction<MovementResult> perUser) {
        return rows.stream()
                        .mapToDouble(row -> row.volume() * perUser.applyAsDouble(row))
                        .sum()
                / rows.stream().mapToInt(MovementResult::volume).sum();
    }

    private static double most(List<MovementResult> rows, ToDoubleFunction<MovementResult> figure) {
        return rows.stream().mapToDouble(figure).max().orElse(0);
    }

    private static double mean(List<List<MovementResult>> runs, ToDoubleFunction<List<MovementResult>> figure) {
        return Estimate.rounded(runs.stream().mapToDouble(figure).average().orElse(0));
    }
}
