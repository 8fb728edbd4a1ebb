package cvmp.sim.measure;

import java.util.Arrays;

/** One queue's size and reach at each sampling time: four bytes a sample. */
final class QueueLog {
    private final SamplingTimes sampling;
    private char[] counts = new char[0];
    private char[] reachesM = new char[0];

    QueueLog(SamplingTimes sampling) {
        this.sampling = sampling;
    }

    /** Someone stands at this sampling time, with their back this far from the stop line. */
    void add(double timeS, double backM) {
        addAt(sampling.before(timeS), backM);
    }

    private void addAt(int sample, double backM) {
        if (sample >= counts.length) {
            counts = Arrays.copyOf(counts, sample + sample / 4 + 64);
            reachesM = Arrays.copyOf(reachesM, counts.length);
        }
        counts[sample] = (char) Math.min(Character.MAX_VALUE, counts[sample] + 1);
        reachesM[sample] = (char) Math.max(reachesM[sample], Math.min(Character.MAX_VALUE, Math.round(backM)));
    }

    /** Someone waits to enter the network, where they take up no road. */
    void addOutside(double fromS, double untilS) {
        for (int sample = sampling.before(fromS); sample < sampling.before(untilS); sample++) {
            addAt(sample, 0);
        }
    }

    int count95(double endS) {
        return percentile95(counts, endS);
    }

    int reach95M(double endS) {
        return percentile95(reachesM, endS);
    }

    private int percentile95(char[] values, double endS) {
        char[] all = Arrays.copyOf(values, Math.max(1, sampling.before(endS)));
        Arrays.sort(all);
        return all[(int) Math.ceil(0.95 * all.length) - 1];
    }
}
