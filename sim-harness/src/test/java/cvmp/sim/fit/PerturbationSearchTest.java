package cvmp.sim.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.tuning.Parameter;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PerturbationSearchTest {
    /** The first two coordinates do not matter, and the last is best beyond its range. */
    private static final double[] CURVATURES = {0, 0, 0.1, 0.1, 0.2, 0.2, 0.4, 0.4, 0.8, 0.8, 1, 1, 1.5, 2, 2, 0.5};

    private static final double[] BEST = {0, 0, .3, .7, .3, .7, .2, .8, .3, .7, .4, .6, .35, .65, .5, 1.2};
    private static final double[] START =
            IntStream.range(0, BEST.length).mapToDouble(k -> 0.5).toArray();

    private static double cost(double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(k -> CURVATURES[k] / 2 * Math.pow(point[k] - BEST[k], 2))
                .sum();
    }

    private static double excess(double[] point) {
        return cost(point)
                - cost(Arrays.stream(BEST).map(place -> Math.min(1, place)).toArray());
    }

    private static PerturbationSearch search(int seed, DoubleSupplier noise) throws IOException {
        PerturbationSearch search = new PerturbationSearch(START, new Random(seed));
        for (int round = 0; round < 100; round++) {
            search.round(
                    PerturbationSearch.PAIRS_PER_ROUND,
                    pairs -> pairs.stream()
                            .mapToDouble(pair -> cost(pair.first()) - cost(pair.second()) + noise.getAsDouble())
                            .toArray());
        }
        return search;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void findsTheLeastThroughNoiseGridlocksAndFailedRuns(int seed) throws IOException {
        Random random = new Random(-seed);
        PerturbationSearch search = search(seed, () -> switch (random.nextInt(50)) {
            case 0 -> Double.NaN;
            case 1 -> 5 * random.nextGaussian();
            default -> 0.08 * random.nextGaussian();
        });
        assertThat(excess(START)).isGreaterThan(0.24);
        assertThat(excess(search.best())).isLessThan(0.015);
        assertThat(search.best()[0]).isCloseTo(START[0], within(0.25));
        assertThat(search.tried())
                .hasSizeBetween(760, 799)
                .allSatisfy(tried -> assertThat(
                                Arrays.stream(tried.pair().first()).max().orElseThrow())
                        .isLessThanOrEqualTo(1));
    }

    @Test
    void effectsAreAsFarFromTheTruthAsTheirErrorsSay() throws IOException {
        double squares = 0;
        int searches = 10;
        for (int seed = 0; seed < searches; seed++) {
            Random random = new Random(100 + seed);
            PerturbationSearch search = search(seed, () -> 0.06 * random.nextGaussian());
            ParameterEffects effects = new ParameterEffects(START, search.tried());
            double[] best = search.best();
            for (int k = 0; k < START.length; k++) {
                double[] moved = START.clone();
                moved[k] = best[k];
                ParameterEffects.Effect effect = effects.of(k, best[k]);
                squares += Math.pow((effect.change() - cost(moved) + cost(START)) / effect.standardError(), 2);
            }
            assertThat(effects.of(best).change()).isCloseTo(cost(best) - cost(START), within(0.06));
        }
        assertThat(Math.sqrt(squares / searches / START.length)).isBetween(0.7, 1.5);
    }

    @ParameterizedTest
    @EnumSource
    void placesSpanAParametersRangeAndHoldItsDefault(Parameter parameter) {
        assertThat(ParameterValues.at(parameter, 0)).isEqualTo(parameter.least());
        assertThat(ParameterValues.at(parameter, 1)).isEqualTo(parameter.most());
        double place = ParameterValues.place(parameter, parameter.usual());
        assertThat(place).isBetween(0.0, 1.0);
        assertThat(ParameterValues.at(parameter, place))
                .isCloseTo(parameter.usual(), within(1e-9 + Math.abs(parameter.usual()) / 1000));
    }
}
