package cvmp.sim.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.tuning.Tuning;
import cvmp.sim.report.MarkdownTable;
import cvmp.sim.run.Controller;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;

/** Scores one set of values: delay, and its ratio to that under {@code actuated}, by network and condition. */
@API(status = INTERNAL)
public final class ValuesCheck {
    private static final List<Controller> BASELINES = List.of(Controller.ACTUATED, Controller.FIXED);

    private final List<FitNetwork> streets;
    private final List<DataCondition> conditions;
    private final List<Integer> seeds;
    private final Tuning tuning;
    /** The baselines, with actuated first, and then the conditions. */
    private final List<String> columns;

    public ValuesCheck(List<FitNetwork> streets, List<DataCondition> conditions, List<Integer> seeds, Tuning tuning) {
        this.streets = streets;
        this.conditions = conditions;
        this.seeds = seeds;
        this.tuning = tuning;
        columns = Stream.concat(
                        BASELINES.stream().map(Controller::word),
                        conditions.stream().map(DataCondition::word))
                .toList();
    }

    /** Returns the tables of results. */
    public String run(TrialRunner runner) throws IOException {
        if ((long) streets.size() * seeds.size() * columns.size() > ParameterFit.MAX_RUNS) {
            throw new BadInputException(
                    "that is more than " + ParameterFit.MAX_RUNS + " runs. Give fewer seeds or networks.");
        }
        List<FitTrial> trials = new ArrayList<>();
        // Seed by seed, so that the pace so far is a fair guide to the time left.
        for (int seed : seeds) {
            for (FitNetwork street : streets) {
                BASELINES.forEach(controller -> trials.add(FitTrial.baseline(street, seed, controller)));
                conditions.forEach(condition -> trials.add(new FitTrial(street, condition, seed, tuning)));
            }
        }
        return tables(runner.delaysS(trials, trials.size()));
    }

    /** {@code delaysS} runs through the seeds, within each through the networks, and within each through the columns. */
    String tables(double[] delaysS) throws IOException {
        List<List<String>> delays = new ArrayList<>();
        List<List<String>> ratios = new ArrayList<>();
        double[][] ratiosByColumn = new double[columns.size()][streets.size()];
        for (int street = 0; street < streets.size(); street++) {
            double[] meansS = meansS(delaysS, street);
            for (int column = 0; column < meansS.length; column++) {
                ratiosByColumn[column][street] = meansS[column] / meansS[0];
            }
            String name = streets.get(street).name();
            delays.add(row(name, column -> String.format(Locale.ROOT, "%.1f", meansS[column])));
            ratios.add(row(name, column -> ratio(meansS[column] / meansS[0])));
        }
        ratios.add(row("Geometric mean", column -> ratio(StatUtils.geometricMean(ratiosByColumn[column]))));
        ratios.add(row("Worst", column -> ratio(StatUtils.max(ratiosByColumn[column]))));
        double overall = StatUtils.geometricMean(Arrays.stream(ratiosByColumn)
                .skip(BASELINES.size())
                .flatMapToDouble(Arrays::stream)
                .toArray());
        List<String> head = row("Network", columns::get);
        return "Mean delay in seconds:\n\n" + MarkdownTable.table(head, delays, i -> i > 0)
                + "\nRatio to actuated:\n\n" + MarkdownTable.table(head, ratios, i -> i > 0)
                + "\nOver all networks and conditions: " + ratio(overall) + "\n";
    }

    /** A seed on which one of a network's runs failed is left out of its whole row, which so stays comparable. */
    private double[] meansS(double[] delaysS, int street) throws IOException {
        List<double[]> whole = IntStream.range(0, seeds.size())
                .map(seed -> (seed * streets.size() + street) * columns.size())
                .mapToObj(first -> Arrays.copyOfRange(delaysS, first, first + columns.size()))
                .filter(row -> Arrays.stream(row).noneMatch(Double::isNaN))
                .toList();
        if (whole.isEmpty()) {
            throw new IOException(streets.get(street).name() + ": a run failed on every seed. Give other --seeds.");
        }
        return IntStream.range(0, columns.size())
                .mapToDouble(
                        column -> whole.stream().mapToDouble(row -> row[column]).sum() / whole.size())
                .toArray();
    }

    private List<String> row(String name, IntFunction<String> cell) {
        return Stream.concat(Stream.of(name), IntStream.range(0, columns.size()).mapToObj(cell))
                .toList();
    }

    private static String ratio(double value) {
        return String.format(Locale.ROOT, "%.3f", value);
    }
}
