package cvmp.sim.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.sim.measure.CsvTable;
import cvmp.sim.run.Json;
import cvmp.sim.study.StressCase;
import cvmp.sim.study.StressResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/** A stress test's results, the worst first. */
@API(status = INTERNAL)
public final class StressTables {
    public static final String CSV = "stress.csv";

    private static final int VERSION = 1;
    private static final int MOST_DISTRUSTED = 2;

    private final List<StressResult> results;

    public StressTables(List<StressResult> unsorted) {
        results = unsorted.stream()
                .sorted(Comparator.comparingDouble(StressResult::ratio)
                        .reversed()
                        .thenComparing(StressTables::line))
                .toList();
    }

    /** One case, as it comes in. */
    public static String line(StressResult result) {
        StressCase tried = result.tried();
        return String.format(
                Locale.ROOT,
                "%.3f  %s at %s against %s: %s",
                result.ratio(),
                tried.scenario(),
                percent(tried.share()),
                tried.fallBack().word(),
                tried.fault());
    }

    public String text() {
        List<String> head = List.of(
                "Ratio", "Delay", "Fall-back", "Teleports", "CV share", "Detectors", "Scenario", "Fault", "Distrusted");
        return MarkdownTable.table(
                head, results.stream().map(StressTables::cells).toList(), column -> column < 5);
    }

    public void write(Path folder) throws IOException {
        Files.writeString(
                folder.resolve(CSV),
                CsvTable.of(results.stream().map(StressTables::row).toList()));
    }

    private static List<String> cells(StressResult result) {
        List<String> distrusted = result.distrusted();
        int shown = Math.min(MOST_DISTRUSTED, distrusted.size());
        return List.of(
                String.format(Locale.ROOT, "%.3f", result.ratio()),
                String.format(Locale.ROOT, "%.1f", result.delayS()),
                String.format(Locale.ROOT, "%.1f", result.fallBackDelayS()),
                result.teleports() + " / " + result.fallBackTeleports(),
                percent(result.tried().share()),
                result.tried().testbed().hasDetectors() ? "yes" : "no",
                result.tried().scenario(),
                result.tried().fault(),
                String.join("; ", distrusted.subList(0, shown))
                        + (shown < distrusted.size() ? "; " + (distrusted.size() - shown) + " more" : ""));
    }

    private static ObjectNode row(StressResult result) {
        StressCase tried = result.tried();
        return Json.MAPPER
                .createObjectNode()
                .put("version", VERSION)
                .put("scenario", tried.scenario())
                .put("policy", tried.settings().controller().word())
                .put("fallBack", tried.fallBack().word())
                .put("detectors", tried.testbed().hasDetectors())
                .put("penetration", tried.share())
                .put("warmUpDays", tried.settings().warmUpDays())
                .put("fault", tried.fault())
                .put("seeds", result.runs().size())
                .put("ratio", result.ratio())
                .put("meanDelayS", result.delayS())
                .put("fallBackDelayS", result.fallBackDelayS())
                .put("teleports", result.teleports())
                .put("fallBackTeleports", result.fallBackTeleports())
                .put("distrusted", String.join("; ", result.distrusted()));
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + " %";
    }
}
