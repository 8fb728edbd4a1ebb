package cvmp.sim.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Looks for the least of a noisy cost in the unit cube, by simultaneous perturbation with averaged iterates. Both points
 * of a pair are tried in one situation, so that whatever the situation adds to the cost cancels.
 */
final class PerturbationSearch {
    /** The same on any machine, so that the number of processors cannot change the result. */
    static final int PAIRS_PER_ROUND = 8;

    /** How far each coordinate of a pair lies from the centre. */
    private static final double REACH = 0.15;

    private static final double FIRST_GAIN = 0.25;
    /** The gain falls with the root of the pairs tried. It does not depend on the budget, so a search can be extended. */
    private static final double GAIN_PAIRS = 100;
    /** The curvature of a cost for leaving the start, which holds what does not matter near it. */
    private static final double SHRINKAGE = 0.06;
    /** The most that one pair can count for. */
    private static final double MAX_DIFFERENCE = 0.25;

    /** Two points on opposite sides of the centre. {@code number} counts the pairs from 0. */
    @SuppressWarnings("ArrayRecordComponent")
    record Pair(int number, double[] first, double[] second) {}

    /** A pair, and by how much its first point cost more than its second, after bounding. */
    record Tried(Pair pair, double difference) {}

    interface Cost {
        /** For each pair, the first point's cost less the second's, or NaN if that could not be had. */
        double[] differences(List<Pair> pairs) throws IOException;
    }

    private final double[] start;
    private final Random random;
    private final List<double[]> centres = new ArrayList<>();
    private final List<Tried> tried = new ArrayList<>();
    private int pairs;

    PerturbationSearch(double[] start, Random random) {
        this.start = start.clone();
        this.random = random;
        centres.add(this.start);
    }

    /** Tries up to {@link #PAIRS_PER_ROUND} pairs around the centre, and moves it downhill. */
    void round(int count, Cost cost) throws IOException {
        double[] centre = centres.get(centres.size() - 1);
        double gain = FIRST_GAIN / Math.sqrt(1 + pairs / GAIN_PAIRS);
        List<Pair> round = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            round.add(around(centre));
        }
        double[] differences = cost.differences(round);
        double[] next = centre.clone();
        for (int i = 0; i < count; i++) {
            if (Double.isNaN(differences[i])) {
                continue;
            }
            Pair pair = round.get(i);
            double difference = Math.max(-MAX_DIFFERENCE, Math.min(MAX_DIFFERENCE, differences[i]));
            tried.add(new Tried(pair, difference));
            for (int k = 0; k < next.length; k++) {
                double side = Math.signum(pair.first()[k] - pair.second()[k]);
                next[k] -= gain * (side * difference / 2 + SHRINKAGE * REACH * (centre[k] - start[k]));
            }
        }
        centres.add(Arrays.stream(next).map(PerturbationSearch::inside).toArray());
    }

    private Pair around(double[] centre) {
        double[] first = new double[centre.length];
        double[] second = new double[centre.length];
        for (int k = 0; k < centre.length; k++) {
            double step = random.nextBoolean() ? REACH : -REACH;
            first[k] = inside(centre[k] + step);
            second[k] = inside(centre[k] - step);
        }
        return new Pair(pairs++, first, second);
    }

    private static double inside(double place) {
        return Math.max(0, Math.min(1, place));
    }

    /** The mean of the later half of the centres, which is far steadier than the last. */
    double[] best() {
        List<double[]> later = centres.subList(centres.size() / 2, centres.size());
        return IntStream.range(0, start.length)
                .mapToDouble(
                        k -> later.stream().mapToDouble(centre -> centre[k]).sum() / later.size())
                .toArray();
    }

    List<Tried> tried() {
        return List.copyOf(tried);
    }
}
