package cvmp.rsu.estimate;

import java.util.Arrays;

/**
 * Foresees the flow on one approach from its own last two minutes. Traffic comes in platoons, and a signal upstream
 * sends them every cycle, whether or not it talks to us. How far that holds here is learned as the correlation between
 * counts, and a linear predictor is fitted to it.
 */
final class PlatoonForecast {
    static final int STEP_S = 4;

    /** Counts are compared up to so many steps apart. */
    static final int LAGS = 31;

    private static final int AHEAD_STEPS = 14;
    private static final int HISTORY_S = 128;
    private static final double MEAN_MEMORY_S = 600;
    private static final double MEMORY_S = 10_000;

    /** Before anything is learned: the variance of the flow over its mean squared, and how long a platoon lasts. */
    private static final double PLATOONING = 0.4;

    private static final double PLATOON_S = 15;

    private static final double LEAST_RATIO = 0.15;
    private static final double MOST_RATIO = 3;
    private static final int FIT_PERIOD_S = 40;

    /** At 0: the sum of the squared mean counts. At each lag: the sum of the products of two departures from them. */
    private final double[] sums;

    private final int at;
    private final double[] usual = new double[LAGS];
    private final double[] countsVeh = new double[HISTORY_S];
    private final double[] covariances = new double[LAGS];
    private final double[] factors = new double[LAGS];
    private final double[] lastFactors = new double[LAGS];

    /** Departures from the mean count, oldest first: those seen, and then those foreseen. */
    private final double[] steps = new double[LAGS + AHEAD_STEPS];

    /** By second: the flow about then as a multiple of the mean, as it looked just after. */
    private final double[] ratios = new double[HISTORY_S];

    private double meanVeh;
    private double meanSpanS;
    private int second;

    /** It keeps its sums in its part of a table that holds those of all approaches. */
    PlatoonForecast(double[] sums, int link) {
        this.sums = sums;
        at = link * LAGS;
        Arrays.setAll(usual, lag -> PLATOONING * StrictMath.exp(-lag * STEP_S / PLATOON_S));
        Arrays.fill(ratios, 1);
    }

    /** The mean count in a second, which stands in where a queue hides the arrivals. */
    double meanVps() {
        return meanVeh / Math.max(60, meanSpanS);
    }

    /** Call once a second, with the vehicles that were counted in it. */
    void update(double vehicles) {
        second = (second + 1) % (HISTORY_S * FIT_PERIOD_S);
        countsVeh[second % HISTORY_S] = vehicles;
        meanVeh += vehicles - meanVeh / MEAN_MEMORY_S;
        meanSpanS += 1 - meanSpanS / MEAN_MEMORY_S;
        double stepVeh = meanVps() * STEP_S;
        if (stepVeh < 1e-3) {
            Arrays.fill(steps, 0);
            ratios[second % HISTORY_S] = 1;
            return;
        }
        for (int lag = 0; lag < LAGS; lag++) {
            double count = 0;
            for (int s = 0; s < STEP_S; s++) {
                count += countsVeh[(second - lag * STEP_S - s) & (HISTORY_S - 1)];
            }
            steps[LAGS - 1 - lag] = (lag + 1) * STEP_S > meanSpanS * 1.2 ? 0 : count / stepVeh - 1;
        }
        for (int lag = 0; lag < LAGS; lag++) {
            double product = lag == 0 ? 1 : steps[LAGS - 1] * steps[LAGS - 1 - lag];
            sums[at + lag] += product * stepVeh * stepVeh / STEP_S - sums[at + lag] / MEMORY_S;
        }
        if (second % FIT_PERIOD_S == 0) {
            fit(stepVeh);
        }
        for (int step = LAGS; step < steps.length; step++) {
            double departure = 0;
            for (int lag = 1; lag < LAGS; lag++) {
                departure += factors[lag] * steps[step - lag];
            }
            steps[step] = Math.max(LEAST_RATIO - 1, Math.min(MOST_RATIO - 1, departure));
        }
        ratios[second % HISTORY_S] = 1 + steps[LAGS];
    }

    /** The flow past the place of counting in so many seconds, or so many ago, as a multiple of the mean. */
    double ratio(int inS) {
        if (inS <= 0) {
            // Those who came a little later show a platoon as well as those before.
            return ratios[(second + Math.max(1 - HISTORY_S, Math.min(0, inS + STEP_S + 1))) & (HISTORY_S - 1)];
        }
        int step = LAGS + (inS - 1) / STEP_S;
        return step < steps.length ? 1 + steps[step] : 1;
    }

    /** Levinson's recursion, on correlations that keep to the usual ones unless they stand out from their noise. */
    private void fit(double stepVeh) {
        double noise = 1 / (Math.abs(sums[at]) + 1e-3);
        for (int lag = 1; lag < LAGS; lag++) {
            double beside = sums[at + Math.max(1, lag - 1)] + sums[at + Math.min(LAGS - 1, lag + 1)];
            double surprise = (0.6 * sums[at + lag] + 0.2 * beside) * noise - usual[lag];
            double signal = surprise * surprise + usual[lag] * usual[lag];
            covariances[lag] = usual[lag] + surprise * signal / (signal + 2 * noise + noise * noise);
        }
        // Counts scatter even about a known flow, the more the fewer there are.
        double error = Math.max(0, 1.2 * covariances[1]) + 1 / stepVeh;
        Arrays.fill(factors, 0);
        for (int order = 1; order < LAGS; order++) {
            double rest = covariances[order];
            for (int lag = 1; lag < order; lag++) {
                rest -= factors[lag] * covariances[order - lag];
            }
            double reflection = Math.max(-0.7, Math.min(0.7, rest / error));
            System.arraycopy(factors, 0, lastFactors, 0, order);
            for (int lag = 1; lag < order; lag++) {
                factors[lag] -= reflection * lastFactors[order - lag];
            }
            factors[order] = reflection;
            error *= 1 - reflection * reflection;
        }
    }
}
