package cvmp.sim.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import cvmp.rsu.drawing.JunctionDrawing;
import cvmp.sim.measure.GreenResult;
import cvmp.sim.measure.TimeSpace;
import cvmp.sim.run.Json;
import cvmp.sim.run.Series;
import cvmp.sim.run.Summary;
import cvmp.sim.run.Testbed;
import cvmp.sim.study.Cell;
import cvmp.sim.study.CellFindings;
import cvmp.sim.study.DelayDifference;
import cvmp.sim.study.Estimate;
import cvmp.sim.study.LongestWait;
import cvmp.sim.study.Metric;
import cvmp.sim.study.Mix;
import cvmp.sim.study.Outcome;
import cvmp.sim.study.Plan;
import cvmp.sim.study.RoadUserGroup;
import cvmp.sim.study.ServiceMeasures;
import cvmp.sim.world.InputFault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Writes a study's CSV files, and one HTML page that holds its own data, styles and scripts. */
public final class Report {
    public static final String PAGE = "report.html";
    public static final String RUNS = "runs.csv";

    /** The lists of a cell's figures are in the order of its scenario's parties, with null for one that it lacks. */
    record Against(String headline, String gains, String loses, List<@Nullable DelayDifference> differences) {}

    /** {@code share} is null for a policy that hears no vehicles, and {@code mainShare} where the share is even. */
    record CellData(
            String policy,
            String mix,
            @Nullable Double share,
            @Nullable Double mainShare,
            Map<String, Estimate> metrics,
            int guardFaults,
            long blindRuns,
            long collisions,
            long teleports,
            @Nullable LongestWait longestWait,
            Map<String, List<Double>> series,
            NetworkMap.Frames frames,
            List<@Nullable ServiceMeasures> services,
            List<GreenResult> greens,
            List<TimeSpace> timeSpace,
            Map<String, Against> against) {}

    /**
     * @param first one of its runs, for the settings that all share
     * @param drawings by SUMO's id of the signal, as SVG in which all names are escaped
     */
    record ScenarioData(
            String name,
            Summary first,
            double beginS,
            int periodS,
            List<String> conditions,
            List<String> warnings,
            List<String> notes,
            List<String> baselines,
            List<RoadUserGroup> parties,
            NetworkMap.Drawing map,
            Map<String, String> drawings,
            List<CellData> cells) {}

    record Data(
            List<Integer> seeds,
            Map<String, Double> byOrigin,
            int warmUpDays,
            List<String> faults,
            List<ScenarioData> scenarios) {}

    private Report() {}

    public static void write(Plan plan, List<Outcome> outcomes, Path folder) throws IOException {
        new StudyResults(plan, outcomes, folder).write();
    }

    static void writePage(Plan plan, List<ScenarioResults> trials, Path folder) throws IOException {
        List<ScenarioData> scenarios = new ArrayList<>();
        for (ScenarioResults trial : trials) {
            scenarios.add(scenario(plan, trial, folder));
        }
        // With no "<" in it, no name from a network can end the script element.
        String data = Json.MAPPER
                .writeValueAsString(new Data(
                        plan.seeds(),
                        plan.base().penetration().byOrigin(),
                        plan.warmUpDays(),
                        plan.base().faults().stream().map(InputFault::toString).toList(),
                        scenarios))
                .replace("<", "\\u003c");
        StringBuilder script = new StringBuilder();
        for (String name : List.of("charts", "map", "gains", "junction", "time-space", "report")) {
            script.append(resource(name + ".js"));
        }
        String page = resource("report.html")
                .replace("/*STYLE*/", resource("report.css") + JunctionDrawing.STYLE)
                .replace("/*SCRIPT*/", script)
                .replace("/*DATA*/", data);
        Files.writeString(folder.resolve(PAGE), page);
    }

    private static ScenarioData scenario(Plan plan, ScenarioResults trial, Path folder) throws IOException {
        Testbed testbed = trial.testbed();
        NetworkMap map = new NetworkMap(testbed);
        List<RoadUserGroup> parties = CellFindings.parties(trial.cells());
        List<CellData> cells = new ArrayList<>();
        for (CellFindings findings : trial.cells()) {
            Map<String, Against> against = new LinkedHashMap<>();
            for (BaselineComparison each : trial.comparisons()) {
                if (each.cell().equals(findings.outcome().cell())) {
                    against.put(
                            each.baseline().policy(),
                            new Against(
                                    each.headline(),
                                    each.who(DelayDifference.Verdict.GAINS),
                                    each.who(DelayDifference.Verdict.LOSES),
                                    parties.stream()
                                            .map(each.differences()::get)
                                            .toList()));
                }
            }
            cells.add(cell(plan, findings, parties, against, map, folder));
        }
        Map<String, String> drawings = new LinkedHashMap<>();
        testbed.signals().forEach(signal -> drawings.put(signal.signal(), svg(new JunctionDrawing(signal.site()))));
        return new ScenarioData(
                trial.name(),
                trial.cells().get(0).outcome().runs().get(0),
                testbed.scenario().beginS(),
                plan.framePeriodS(testbed),
                trial.conditions(),
                trial.warnings(),
                testbed.notes(),
                trial.comparedWith(),
                parties,
                map.drawing(),
                drawings,
                cells);
    }

    private static String svg(JunctionDrawing drawing) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"" + drawing.viewBox(23) + "\">" + drawing.roads()
                + drawing.groups(id -> "unlit") + drawing.groupTags() + "</svg>";
    }

    private static CellData cell(
            Plan plan,
            CellFindings findings,
            List<RoadUserGroup> parties,
            Map<String, Against> against,
            NetworkMap map,
            Path folder)
            throws IOException {
        Outcome outcome = findings.outcome();
        Cell cell = outcome.cell();
        Mix mix = cell.mix();
        int periodS = plan.framePeriodS(cell.testbed());
        List<Series> runs = new ArrayList<>();
        for (int seed : plan.seeds()) {
            runs.add(Series.read(cell.folder(folder, seed)));
        }
        return new CellData(
                cell.policy(),
                cell.mixLabel(),
                mix == null ? null : mix.penetration().share(),
                mix == null ? null : mix.mainShare(),
                metrics(outcome),
                outcome.guardFaults(),
                outcome.blindRuns(),
                outcome.collisions(),
                outcome.teleports(),
                findings.longestWait(),
                Map.of(
                        "vehicles", means(runs, Series.Second::vehicles, periodS),
                        "queued", means(runs, Series.Second::queued, periodS),
                        "spillover", means(runs, Series.Second::spillover, periodS)),
                map.frames(cell.folder(folder, plan.seeds().get(0))),
                parties.stream().map(findings.services()::get).toList(),
                GreenStatistics.over(findings.runs()),
                findings.runs().get(0).timeSpace(),
                against);
    }

    private static Map<String, Estimate> metrics(Outcome outcome) {
        Map<String, Estimate> metrics = new LinkedHashMap<>();
        for (Metric metric : Metric.values()) {
            Estimate estimate = metric.over(outcome.runs());
            if (estimate != null) {
                metrics.put(metric.key(), estimate);
            }
        }
        return metrics;
    }

    /** The mean over each period and all seeds, for as long as every run lasts. */
    private static List<Double> means(List<Series> runs, ToIntFunction<Series.Second> count, int periodS) {
        int lengthS = runs.stream().mapToInt(run -> run.seconds().size()).min().orElse(0);
        List<Double> means = new ArrayList<>();
        for (int startS = 0; startS < lengthS; startS += periodS) {
            int endS = Math.min(lengthS, startS + periodS);
            double sum = 0;
            for (Series run : runs) {
                sum += run.seconds().subList(startS, endS).stream()
                        .mapToInt(count)
                        .sum();
            }
            means.add(Math.rint(10 * sum / runs.size() / (endS - startS)) / 10);
        }
        return means;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
