package cvmp.sim.report;

import cvmp.sim.measure.Measurements;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Summary;
import cvmp.sim.run.Testbed;
import cvmp.sim.study.Cell;
import cvmp.sim.study.CellFindings;
import cvmp.sim.study.LongestWait;
import cvmp.sim.study.Outcome;
import cvmp.sim.study.Plan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one scenario, each compared with each baseline, and what a reader must know before believing them.
 *
 * @param baselines the most demanding first
 */
record ScenarioResults(List<CellFindings> cells, List<Cell> baselines, List<BaselineComparison> comparisons) {
    private static final List<Controller> BASELINES =
            List.of(Controller.ACTUATED, Controller.SUMO_ACTUATED, Controller.FIXED, Controller.SUMO_FIXED);

    static List<ScenarioResults> read(Plan plan, List<Outcome> outcomes, Path folder) throws IOException {
        Map<String, List<CellFindings>> byScenario = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            byScenario
                    .computeIfAbsent(outcome.cell().name(), unused -> new ArrayList<>())
                    .add(CellFindings.read(plan, outcome, folder));
        }
        return byScenario.values().stream().map(ScenarioResults::of).toList();
    }

    private static ScenarioResults of(List<CellFindings> cells) {
        List<CellFindings> baselines = BASELINES.stream()
                .flatMap(controller -> cells.stream()
                        .filter(each -> each.outcome().cell().policy().equals(controller.word())))
                .toList();
        List<BaselineComparison> comparisons = new ArrayList<>();
        for (CellFindings baseline : baselines) {
            cells.stream()
                    .filter(each -> !each.equals(baseline))
                    .forEach(each -> comparisons.add(new BaselineComparison(
                            each.outcome().cell(), baseline.outcome().cell(), each.against(baseline))));
        }
        for (CellFindings with : cells) {
            Cell cell = with.outcome().cell();
            cells.stream()
                    .filter(without -> cell.addsPriority() && !baselines.contains(without))
                    .filter(without -> without.outcome().cell().equals(cell.withPriority(false)))
                    .forEach(without -> comparisons.add(
                            new BaselineComparison(cell, without.outcome().cell(), with.against(without))));
        }
        return new ScenarioResults(
                cells, baselines.stream().map(each -> each.outcome().cell()).toList(), comparisons);
    }

    String name() {
        return cells.get(0).outcome().cell().name();
    }

    Testbed testbed() {
        return cells.get(0).outcome().cell().testbed();
    }

    /** The policies that anything is compared with: the baselines, and then those that were also run with priority. */
    List<String> comparedWith() {
        return Stream.concat(baselines.stream(), comparisons.stream().map(BaselineComparison::baseline))
                .map(Cell::policy)
                .distinct()
                .toList();
    }

    boolean hasPriorityClasses() {
        return cells.stream().flatMap(cell -> cell.outcome().runs().stream()).anyMatch(Summary::hasPriorityClasses);
    }

    /** Under the first baseline. */
    @Nullable
    LongestWait baselineWait() {
        return cells.stream()
                .filter(each -> baselines.indexOf(each.outcome().cell()) == 0)
                .findFirst()
                .map(CellFindings::longestWait)
                .orElse(null);
    }

    /** The timings, what each baseline is, who has detectors, and any warm-up and faults. */
    List<String> conditions() {
        List<String> lines = new ArrayList<>(List.of(timings()));
        firstRuns().map(Summary::baseline).filter(Objects::nonNull).distinct().forEach(lines::add);
        String with = policies(run -> run.detectors() && !run.timedBy().equals("sumo"));
        String without = policies(run -> !run.detectors() && !run.timedBy().equals("sumo"));
        if (!with.isEmpty()) {
            lines.add(
                    without.isEmpty()
                            ? "The units have the same detectors under every policy."
                            : "The units have detectors under " + with + ", and none under " + without
                                    + ". With --detectors every policy gets the same ones.");
        } else if (!without.isEmpty()) {
            lines.add("The units have no detectors.");
        }
        String asking = policies(run -> Boolean.TRUE.equals(run.priority()));
        if (!asking.isEmpty()) {
            lines.add("Buses, trams and emergency vehicles are connected and ask for priority under " + asking + ".");
        }
        int days = firstRuns()
                .mapToInt(run -> Objects.requireNonNullElse(run.warmUpDays(), 0))
                .max()
                .orElse(0);
        if (days > 0) {
            lines.add(
                    "Under " + policies(run -> Objects.equals(run.warmUpDays(), days)) + " the units first learned for "
                            + days + (days == 1 ? " weekday" : " weekdays") + " on other seeds.");
        }
        firstRuns()
                .flatMap(run -> faults(run).stream())
                .distinct()
                .forEach(fault -> lines.add("The fault " + fault + " is on under "
                        + policies(run -> faults(run).contains(fault)) + "."));
        return lines;
    }

    private Stream<Summary> firstRuns() {
        return cells.stream().map(cell -> cell.outcome().runs().get(0));
    }

    private static List<String> faults(Summary run) {
        return Objects.requireNonNullElse(run.faults(), List.of());
    }

    private String timings() {
        String word =
                Objects.requireNonNullElse(cells.get(0).outcome().runs().get(0).timings(), "lab");
        String meaning = switch (word) {
            case "own" -> "each programme's own clearances and minimum greens";
            case "street" -> "at least 7 s of green, 4 s of yellow and 2 s of all-red under every policy";
            default -> "the units have 3 s of yellow and no all-red, while SUMO's programmes keep their own clearances";
        };
        return "The timings are " + word + ": " + meaning + "."
                + (testbed().imported() ? "" : " The units follow the timings in the site files.");
    }

    /** What makes the figures less than they seem. */
    List<String> warnings() {
        List<String> lines = new ArrayList<>();
        long collisions =
                cells.stream().mapToLong(cell -> cell.outcome().collisions()).sum();
        long teleports =
                cells.stream().mapToLong(cell -> cell.outcome().teleports()).sum();
        if (collisions + teleports > 0) {
            lines.add("In runs of "
                    + policies(run -> Objects.requireNonNullElse(run.collisions(), 0L) > 0
                            || Objects.requireNonNullElse(run.teleports(), 0L) > 0)
                    + ", " + Summary.incidents(collisions, teleports));
        }
        firstRuns()
                .map(Summary::signalsOff)
                .filter(off -> off != null && !off.isEmpty())
                .distinct()
                .forEach(off -> lines.add("Signals that are off under " + policies(run -> off.equals(run.signalsOff()))
                        + ": " + String.join(", ", off) + "."));
        firstRuns()
                .map(Summary::priorityNote)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(lines::add);
        String blind = policies(run -> run.policy().equals(Controller.ACTUATED.word()) && !run.detectors());
        if (!blind.isEmpty()) {
            lines.add("The sites have no detectors, so actuated cannot answer to traffic and is a weak baseline.");
        }
        int faults =
                cells.stream().mapToInt(cell -> cell.outcome().guardFaults()).sum();
        if (faults > 0) {
            lines.add("A guard latched flash " + faults + " times.");
        }
        cells.stream()
                .flatMap(cell -> cell.runs().stream())
                .map(Measurements::gap)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(lines::add);
        return lines;
    }

    private String policies(Predicate<Summary> test) {
        return cells.stream()
                .map(CellFindings::outcome)
                .filter(outcome -> outcome.runs().stream().anyMatch(test))
                .map(outcome -> outcome.cell().policy())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
