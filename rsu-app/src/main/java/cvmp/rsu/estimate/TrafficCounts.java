package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Junction;
import java.util.Map;

/** What has been counted, in one period or in each of several. Sums of counts are counts again. */
final class TrafficCounts {
    /** By queue: connected vehicles that left, and the time for which they were listened for. */
    final double[] connectedVeh;

    final double[] watchedS;

    /** By queue: unseen vehicles, and the time in which they came. Errors of position can make a count negative. */
    final double[] unseenVeh;

    final double[] unseenSpanS;

    /** By way: connected vehicles that took it. */
    final double[] turnedVeh;

    private final double[][] tables;
    private final int periods;

    TrafficCounts(Junction junction, int periods) {
        this.periods = periods;
        connectedVeh = new double[periods * junction.queues()];
        watchedS = connectedVeh.clone();
        unseenVeh = connectedVeh.clone();
        unseenSpanS = connectedVeh.clone();
        turnedVeh = new double[periods * junction.ways().length];
        tables = new double[][] {connectedVeh, watchedS, unseenVeh, unseenSpanS, turnedVeh};
    }

    /** The live tables, by the names under which they are stored. */
    Map<String, double[]> learned(String prefix) {
        return Map.of(
                prefix + "connectedVeh", connectedVeh,
                prefix + "watchedS", watchedS,
                prefix + "unseenVeh", unseenVeh,
                prefix + "unseenSpanS", unseenSpanS,
                prefix + "turnedVeh", turnedVeh);
    }

    /** For a single period. */
    void forgetUnseen(int queue) {
        unseenVeh[queue] = 0;
        unseenSpanS[queue] = 0;
    }

    void scale(int period, double factor) {
        for (double[] table : tables) {
            int size = table.length / periods;
            for (int at = period * size; at < (period + 1) * size; at++) {
                table[at] = Math.abs(table[at]) > 1e-9 ? table[at] * factor : 0;
            }
        }
    }

    void add(int period, TrafficCounts other, int otherPeriod, double factor) {
        for (int t = 0; t < tables.length; t++) {
            int size = tables[t].length / periods;
            for (int at = 0; at < size; at++) {
                tables[t][period * size + at] += factor * other.tables[t][otherPeriod * size + at];
            }
        }
    }
}
