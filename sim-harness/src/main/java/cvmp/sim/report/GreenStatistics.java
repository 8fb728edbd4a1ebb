package cvmp.sim.report;

import cvmp.sim.measure.GreenResult;
import cvmp.sim.measure.Measurements;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Each group's greens over several seeds: the mean of the means, and the extremes of the extremes. */
final class GreenStatistics {
    private GreenStatistics() {}

    static List<GreenResult> over(List<Measurements> runs) {
        Map<List<String>, List<GreenResult>> byGroup = new LinkedHashMap<>();
        for (Measurements run : runs) {
            for (GreenResult row : run.greens()) {
                byGroup.computeIfAbsent(List.of(row.junction(), row.group()), unused -> new ArrayList<>())
                        .add(row);
            }
        }
        return byGroup.values().stream().map(GreenStatistics::pooled).toList();
    }

    private static GreenResult pooled(List<GreenResult> rows) {
        GreenResult any = rows.get(0);
        return new GreenResult(
                any.junction(),
                any.group(),
                any.serves(),
                (int) Math.round(
                        rows.stream().mapToInt(GreenResult::greens).average().orElse(0)),
                Math.rint(1000 * known(rows, GreenResult::greenShare).average().orElse(0)) / 1000,
                tenths(known(rows, GreenResult::meanGreenS).average()),
                tenths(known(rows, GreenResult::shortestGreenS).min()),
                tenths(known(rows, GreenResult::longestGreenS).max()),
                tenths(known(rows, GreenResult::meanCycleS).average()),
                tenths(known(rows, GreenResult::shortestCycleS).min()),
                tenths(known(rows, GreenResult::longestCycleS).max()),
                known(rows, GreenResult::longestRedS).max().orElse(0));
    }

    private static DoubleStream known(List<GreenResult> rows, Function<GreenResult, @Nullable Double> figure) {
        return rows.stream().map(figure).filter(Objects::nonNull).mapToDouble(Double::doubleValue);
    }

    private static @Nullable Double tenths(OptionalDouble value) {
        return value.isPresent() ? Math.rint(value.getAsDouble() * 10) / 10 : null;
    }
}
