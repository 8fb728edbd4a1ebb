package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Junction;
import java.util.Arrays;

/**
 * The chance of each share of connected vehicles, for each approach. It compares two rates, that of the connected and
 * that of the unseen. The make-up of queues would read low, since a queue that holds a connected vehicle is served
 * sooner. Approaches mostly have about the junction's share, but any one may have its own.
 */
final class ConnectedShares {
    static final double[] LEVELS = {
        0.005, 0.012, 0.025, 0.05, 0.09, 0.15, 0.23, 0.33, 0.45, 0.6, 0.75, 0.88, 0.96, 0.998
    };

    /** The chance that an approach's share is a level above, or below, the junction's; and that it is anywhere. */
    private static final double NEXT_LEVEL = 0.15;

    private static final double ANY_LEVEL = 0.05;

    /** Vehicles come in bunches and rates drift, so a count says less than one of random arrivals would. */
    private static final double INDEPENDENCE = 0.5;

    private final Junction junction;
    private final double[] logConnected =
            Arrays.stream(LEVELS).map(StrictMath::log).toArray();
    private final double[] logUnseen =
            Arrays.stream(LEVELS).map(share -> StrictMath.log(1 - share)).toArray();

    /** By approach, then level: how well its counts fit that share of its own, and that share of the junction. */
    private final double[][] ownFit;

    private final double[][] junctionFit;
    private final double[][] chances;
    private final double[] junctionChances = new double[LEVELS.length];
    private final double[] others = new double[LEVELS.length];

    ConnectedShares(Junction junction) {
        this.junction = junction;
        ownFit = new double[junction.links()][LEVELS.length];
        junctionFit = new double[junction.links()][LEVELS.length];
        chances = new double[junction.links()][LEVELS.length];
    }

    /** By level. */
    double[] chances(int link) {
        return chances[link];
    }

    double mean(int link) {
        return mean(chances[link]);
    }

    double junctionMean() {
        return mean(junctionChances);
    }

    /** The rate of each queue is unknown too: a priori it is {@code priorVps}, as if from one vehicle. */
    void update(TrafficCounts counts, double[] priorVps, HeardApproaches hearing) {
        for (double[] fit : ownFit) {
            Arrays.fill(fit, 0);
        }
        for (int queue = 0; queue < priorVps.length; queue++) {
            double connected = INDEPENDENCE * counts.connectedVeh[queue];
            double unseen = INDEPENDENCE * Math.max(0, counts.unseenVeh[queue]);
            double[] fit = ownFit[junction.queueLink(queue)];
            for (int level = 0; level < LEVELS.length; level++) {
                double spanS = LEVELS[level] * counts.watchedS[queue] + (1 - LEVELS[level]) * counts.unseenSpanS[queue];
                fit[level] += connected * logConnected[level]
                        + unseen * logUnseen[level]
                        - (connected + unseen + 1) * StrictMath.log(INDEPENDENCE * spanS + 1 / priorVps[queue]);
            }
        }
        Arrays.fill(junctionChances, 1);
        for (int link = 0; link < ownFit.length; link++) {
            fromLogarithms(ownFit[link]);
            spread(ownFit[link], junctionFit[link]);
            for (int level = 0; level < LEVELS.length; level++) {
                // Silence may have other causes than a low share.
                junctionFit[link][level] =
                        hearing.isHeard(link) || hearing.heardApproaches() == 0 ? junctionFit[link][level] : 1;
                junctionChances[level] *= junctionFit[link][level];
            }
            normalise(junctionChances);
        }
        for (int link = 0; link < ownFit.length; link++) {
            for (int level = 0; level < LEVELS.length; level++) {
                others[level] = junctionChances[level] / junctionFit[link][level];
            }
            spread(others, chances[link]);
            for (int level = 0; level < LEVELS.length; level++) {
                chances[link][level] *= ownFit[link][level];
            }
            normalise(chances[link]);
        }
    }

    private static void spread(double[] from, double[] into) {
        double sum = 0;
        for (double value : from) {
            sum += value;
        }
        for (int level = 0; level < from.length; level++) {
            double beside = from[Math.max(0, level - 1)] + from[Math.min(from.length - 1, level + 1)];
            into[level] = (1 - 2 * NEXT_LEVEL - ANY_LEVEL) * from[level]
                    + NEXT_LEVEL * beside
                    + ANY_LEVEL * sum / from.length;
        }
    }

    private static void fromLogarithms(double[] values) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            most = Math.max(most, value);
        }
        for (int level = 0; level < values.length; level++) {
            values[level] = StrictMath.exp(Math.max(-100, values[level] - most));
        }
    }

    private static void normalise(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        for (int level = 0; level < values.length; level++) {
            values[level] /= sum;
        }
    }

    private static double mean(double[] byLevel) {
        double mean = 0;
        for (int level = 0; level < LEVELS.length; level++) {
            mean += byLevel[level] * LEVELS[level];
        }
        return mean;
    }
}
