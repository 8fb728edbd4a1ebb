package cvmp.sim.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import cvmp.sim.report.MarkdownTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Searches for the values that give {@code cv-mp-plus} the least mean log of delay over networks and conditions. */
@API(status = INTERNAL)
public final class ParameterFit {
    public static final int MAX_RUNS = 20_000;
    /** The seeds below this stay unseen, for checks. */
    private static final int FIRST_SEED = 1_000_000;

    private static final int SEEDS = 900_000_000;

    private record Situation(FitNetwork street, DataCondition condition, int seed) {}

    private final List<FitNetwork> streets;
    private final List<DataCondition> conditions;
    private final Tuning start;
    private final List<Parameter> searched;

    public ParameterFit(
            List<FitNetwork> streets, List<DataCondition> conditions, Tuning start, List<Parameter> searched) {
        this.streets = streets;
        this.conditions = conditions;
        this.start = start;
        this.searched = searched;
    }

    /** Returns the table of results. */
    public String run(int runs, int seed, TrialRunner runner) throws IOException {
        int pairs = runs / 2;
        Random seeds = new Random(seed);
        PerturbationSearch search = new PerturbationSearch(places(start), new Random(seeds.nextLong()));
        List<Situation> situations = situations(pairs, new Random(seeds.nextLong()));
        for (int done = 0; done < pairs; done += PerturbationSearch.PAIRS_PER_ROUND) {
            search.round(Math.min(PerturbationSearch.PAIRS_PER_ROUND, pairs - done), round -> {
                List<FitTrial> trials = new ArrayList<>();
                for (PerturbationSearch.Pair pair : round) {
                    Situation shared = situations.get(pair.number());
                    for (double[] point : List.of(pair.first(), pair.second())) {
                        trials.add(new FitTrial(shared.street(), shared.condition(), shared.seed(), at(point)));
                    }
                }
                double[] delaysS = runner.delaysS(trials, 2 * pairs);
                // Each would be divided by the same delay under actuated, so that need not be run.
                return IntStream.range(0, round.size())
                        .mapToDouble(i -> StrictMath.log(delaysS[2 * i] / delaysS[2 * i + 1]))
                        .toArray();
            });
        }
        if (search.tried().isEmpty()) {
            throw new IOException("no pair of runs came to an end, so nothing was fitted.");
        }
        return table(search);
    }

    /** Every network meets every condition once before any does so twice, and each time on a new seed. */
    private List<Situation> situations(int count, Random random) {
        List<Situation> all = new ArrayList<>();
        while (all.size() < count) {
            List<Situation> pass = new ArrayList<>();
            for (FitNetwork street : streets) {
                conditions.forEach(each -> pass.add(new Situation(street, each, FIRST_SEED + random.nextInt(SEEDS))));
            }
            Collections.shuffle(pass, random);
            all.addAll(pass);
        }
        return all;
    }

    private double[] places(Tuning tuning) {
        return searched.stream()
                .mapToDouble(parameter -> ParameterValues.place(parameter, tuning.get(parameter)))
                .toArray();
    }

    private Tuning at(double[] point) {
        Tuning tuning = start;
        for (int k = 0; k < point.length; k++) {
            tuning = tuning.with(searched.get(k), ParameterValues.at(searched.get(k), point[k]));
        }
        return tuning;
    }

    private String table(PerturbationSearch search) {
        double[] best = search.best();
        Tuning fitted = at(best);
        int leastPairs = ParameterEffects.LEAST_PAIRS_PER_COORDINATE * searched.size();
        ParameterEffects effects =
                search.tried().size() < leastPairs ? null : new ParameterEffects(places(start), search.tried());
        List<List<String>> rows = new ArrayList<>();
        for (int k = 0; k < best.length; k++) {
            Parameter parameter = searched.get(k);
            rows.add(List.of(
                    parameter.name(),
                    ParameterValues.text(parameter.least()) + " to " + ParameterValues.text(parameter.most()),
                    ParameterValues.text(start.get(parameter)),
                    ParameterValues.text(fitted.get(parameter)),
                    effects == null ? "" : percent(effects.of(k, best[k]))));
        }
        return MarkdownTable.table(
                        List.of("Parameter", "Range", "Start", "Fitted", "Effect on delay"), rows, i -> i > 0)
                + (effects == null
                        ? "\nEffects need a budget of at least " + 2 * leastPairs + " runs."
                        : "\nAll together: " + percent(effects.of(best)) + ". After +- is one standard error."
                                + " These runs also chose the values, so confirm the gain with --check.")
                + "\n\n--set " + ParameterValues.text(fitted) + "\n";
    }

    private static String percent(ParameterEffects.Effect effect) {
        return String.format(
                Locale.ROOT, "%+.1f +- %.1f %%", 100 * Math.expm1(effect.change()), 100 * effect.standardError());
    }
}
