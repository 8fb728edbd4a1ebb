package cvmp.sim.run;

import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/** The delays of a run, in seconds. */
record Delays(
        DoubleSummaryStatistics all,
        DoubleSummaryStatistics connected,
        DoubleSummaryStatistics unconnected,
        DoubleSummaryStatistics pedestrians) {

    /** To a hundredth of a second; null if there was nobody. */
    static @Nullable Double meanS(DoubleSummaryStatistics delays) {
        return delays.getCount() == 0 ? null : Math.rint(delays.getAverage() * 100) / 100;
    }
}
