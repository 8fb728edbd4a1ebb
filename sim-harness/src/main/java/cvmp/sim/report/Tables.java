package cvmp.sim.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.sim.measure.CsvTable;
import cvmp.sim.measure.Measurements;
import cvmp.sim.run.Json;
import cvmp.sim.run.Summary;
import cvmp.sim.study.Cell;
import cvmp.sim.study.CellFindings;
import cvmp.sim.study.Estimate;
import cvmp.sim.study.LongestWait;
import cvmp.sim.study.Metric;
import cvmp.sim.study.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A study's results as CSV, and as a table for the terminal. */
public final class Tables {
    /** The columns of the table by class. In the CSV files they come last, so that no older column has moved. */
    private static final List<Map.Entry<Metric, String>> BY_CLASS = List.of(
            Map.entry(Metric.PERSON_DELAY, "All persons"),
            Map.entry(Metric.BUS_DELAY, "Buses"),
            Map.entry(Metric.TRAM_DELAY, "Trams"),
            Map.entry(Metric.EMERGENCY_DELAY, "Emergency"),
            Map.entry(Metric.OTHER_TRAFFIC_DELAY, "Other traffic"),
            Map.entry(Metric.ALL_PEDESTRIANS_DELAY, "Pedestrians"));

    private Tables() {}

    static void write(List<Outcome> outcomes, List<ScenarioResults> trials, Path folder) throws IOException {
        List<ObjectNode> movements = new ArrayList<>();
        List<ObjectNode> greens = new ArrayList<>();
        List<ObjectNode> comparisons = new ArrayList<>();
        for (ScenarioResults trial : trials) {
            for (CellFindings findings : trial.cells()) {
                Cell cell = findings.outcome().cell();
                findings.services().forEach((party, service) -> movements.add(joined(titled(cell), party, service)));
                GreenStatistics.over(findings.runs()).forEach(group -> greens.add(joined(titled(cell), group)));
            }
            for (BaselineComparison each : trial.comparisons()) {
                each.differences()
                        .forEach((party, difference) -> comparisons.add(joined(
                                titled(each.cell())
                                        .put("baseline", each.baseline().policy()),
                                party,
                                difference)));
            }
        }
        Files.writeString(folder.resolve(Report.RUNS), runs(outcomes));
        Files.writeString(folder.resolve("means.csv"), means(trials));
        Files.writeString(folder.resolve(Measurements.MOVEMENTS), CsvTable.of(movements));
        Files.writeString(folder.resolve(Measurements.GREENS), CsvTable.of(greens));
        Files.writeString(folder.resolve("comparisons.csv"), CsvTable.of(comparisons));
    }

    /** A row for each run, with the figures of its summary. */
    private static String runs(List<Outcome> outcomes) {
        List<ObjectNode> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            for (Summary run : outcome.runs()) {
                ObjectNode row = Json.MAPPER.valueToTree(run);
                row.put("scenario", outcome.cell().name());
                row.put("blindStages", run.blindStages().size());
                row.put(
                        "penetrationByOrigin",
                        run.penetrationByOrigin().entrySet().stream()
                                .map(origin -> origin.getKey() + "=" + origin.getValue())
                                .collect(Collectors.joining(" ")));
                for (Map.Entry<Metric, String> column : BY_CLASS) {
                    Estimate delay = column.getKey().over(List.of(run));
                    row.put(column.getKey().key(), delay == null ? null : delay.mean());
                }
                rows.add(row.without(List.of("roadUsers", "baseline", "distrusted")));
            }
        }
        return CsvTable.of(rows);
    }

    /** A row for each cell, with each metric's mean and the half-width of its confidence interval. */
    private static String means(List<ScenarioResults> trials) {
        return CsvTable.of(trials.stream()
                .flatMap(trial -> trial.cells().stream().map(findings -> means(trial, findings)))
                .toList());
    }

    private static ObjectNode means(ScenarioResults trial, CellFindings findings) {
        Outcome outcome = findings.outcome();
        Summary first = outcome.runs().get(0);
        ObjectNode row = titled(outcome.cell());
        row.put("seeds", outcome.runs().size());
        for (Metric metric : Metric.values()) {
            if (BY_CLASS.stream().noneMatch(column -> column.getKey() == metric)) {
                putMean(row, metric, outcome);
            }
        }
        LongestWait wait = findings.longestWait();
        LongestWait baselineWait = trial.baselineWait();
        row.put("guardFaults", outcome.guardFaults())
                .put("blindRuns", outcome.blindRuns())
                .put("timings", first.timings())
                .put("detectors", first.detectors())
                .put("collisions", outcome.collisions())
                .put("teleports", outcome.teleports())
                .put("longestWaitS", wait == null ? null : wait.timeS())
                .put("longestWaitAt", wait == null ? null : wait.where())
                .put(
                        "baseline",
                        trial.baselines().isEmpty()
                                ? null
                                : trial.baselines().get(0).policy())
                .put("baselineLongestWaitS", baselineWait == null ? null : baselineWait.timeS())
                .put("warmUpDays", first.warmUpDays())
                .set("faults", Json.MAPPER.valueToTree(first.faults()));
        row.put("priority", first.priority());
        BY_CLASS.forEach(column -> putMean(row, column.getKey(), outcome));
        return row;
    }

    private static void putMean(ObjectNode row, Metric metric, Outcome outcome) {
        Estimate estimate = metric.over(outcome.runs());
        row.put(metric.key(), estimate == null ? null : estimate.mean());
        row.put(metric.key() + "Ci95", estimate == null ? null : estimate.margin());
    }

    private static ObjectNode titled(Cell cell) {
        return Json.MAPPER
                .createObjectNode()
                .put("version", Summary.VERSION)
                .put("scenario", cell.name())
                .put("policy", cell.policy())
                .put("cvShare", cell.mixLabel());
    }

    private static ObjectNode joined(ObjectNode row, Object... records) {
        for (Object each : records) {
            row.setAll(Json.MAPPER.<ObjectNode>valueToTree(each));
        }
        return row.without("name");
    }

    /** Mean delay, with a row for each policy and CV share and a column for each scenario. It is valid Markdown. */
    public static String delay(List<Outcome> outcomes) {
        List<String> head = new ArrayList<>(List.of("Policy", "CV share"));
        outcomes.stream().map(outcome -> outcome.cell().name()).distinct().forEach(head::add);
        Map<List<String>, List<String>> rows = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            List<String> key = List.of(outcome.cell().policy(), outcome.cell().mixLabel());
            Estimate delay = Metric.MEAN_DELAY.over(outcome.runs());
            List<String> row = rows.computeIfAbsent(key, titles -> new ArrayList<>(titles));
            row.addAll(Collections.nCopies(head.size() - row.size(), "-"));
            row.set(head.lastIndexOf(outcome.cell().name()), delay == null ? "-" : delay.text());
        }
        return MarkdownTable.table(head, rows.values(), column -> column >= 2);
    }

    /** Both delays and the longest wait beside the first baseline's, so that a gain bought from a few shows. */
    static String sides(ScenarioResults trial) {
        List<String> head = new ArrayList<>(List.of("Policy", "CV share", "CV delay", "Non-CV delay", "Longest wait"));
        trial.baselines().stream().limit(1).forEach(baseline -> head.add("Under " + baseline.policy()));
        head.add("Longest at");
        List<List<String>> rows = new ArrayList<>();
        for (CellFindings findings : trial.cells()) {
            Outcome outcome = findings.outcome();
            List<String> row = new ArrayList<>(
                    List.of(outcome.cell().policy(), outcome.cell().mixLabel()));
            for (Metric metric : List.of(Metric.CV_DELAY, Metric.NV_DELAY)) {
                Estimate delay = metric.over(outcome.runs());
                row.add(delay == null ? "-" : delay.text());
            }
            LongestWait wait = findings.longestWait();
            row.add(seconds(wait));
            if (!trial.baselines().isEmpty()) {
                row.add(seconds(trial.baselineWait()));
            }
            row.add(wait == null ? "-" : wait.where());
            rows.add(row);
        }
        return MarkdownTable.table(head, rows, column -> column >= 2 && column < head.size() - 1);
    }

    /** Delay by class. A row that adds priority also says by how much that changed each figure. */
    static String classes(ScenarioResults trial) {
        List<Outcome> outcomes =
                trial.cells().stream().map(CellFindings::outcome).toList();
        List<Map.Entry<Metric, String>> columns = new ArrayList<>(BY_CLASS);
        columns.removeIf(column ->
                outcomes.stream().allMatch(outcome -> column.getKey().over(outcome.runs()) == null));
        List<String> head = new ArrayList<>(List.of("Policy", "CV share"));
        columns.forEach(column -> head.add(column.getValue()));
        List<List<String>> rows = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Cell cell = outcome.cell();
            List<Summary> without = outcomes.stream()
                    .filter(other -> cell.addsPriority() && other.cell().equals(cell.withPriority(false)))
                    .flatMap(other -> other.runs().stream())
                    .toList();
            List<String> row = new ArrayList<>(List.of(cell.policy(), cell.mixLabel()));
            columns.forEach(column -> row.add(withChange(
                    column.getKey().over(outcome.runs()), column.getKey().over(without))));
            rows.add(row);
        }
        return MarkdownTable.table(head, rows, column -> column >= 2);
    }

    private static String withChange(@Nullable Estimate delay, @Nullable Estimate before) {
        if (delay == null) {
            return "-";
        }
        return before == null || before.mean() == 0
                ? delay.text()
                : String.format(Locale.ROOT, "%s (%+.1f %%)", delay.text(), 100 * (delay.mean() / before.mean() - 1));
    }

    private static String seconds(@Nullable LongestWait wait) {
        return wait == null ? "-" : Long.toString(Math.round(wait.timeS()));
    }
}
