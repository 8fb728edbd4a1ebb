package cvmp.sim.run;

import cvmp.sim.world.RoadUser;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The delays of a run, in seconds. */
final class RunDelays {
    final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics connected = new DoubleSummaryStatistics();
    final DoubleSummaryStatistics unconnected = new DoubleSummaryStatistics();

    /** Those who finished a walk. */
    final DoubleSummaryStatistics pedestrians = new DoubleSummaryStatistics();

    /** The vehicles of the classes that never ask for priority. */
    final DoubleSummaryStatistics otherTraffic = new DoubleSummaryStatistics();

    private double persons;
    private double personsDelayS;

    private final Map<RoadUser, DoubleSummaryStatistics> byUser = new EnumMap<>(RoadUser.class);
    private final Map<RoadUser, Long> unfinished = new EnumMap<>(RoadUser.class);

    void count(RoadUser user, double delayS, boolean finished) {
        byUser.computeIfAbsent(user, first -> new DoubleSummaryStatistics()).accept(delayS);
        unfinished.merge(user, finished ? 0L : 1L, Long::sum);
    }

    /** Counts people who each lost this time. An assumed number need not be whole. */
    void countPersons(double count, double eachDelayS) {
        persons += count;
        personsDelayS += count * eachDelayS;
    }

    long persons() {
        return Math.round(persons);
    }

    /** Null if there was nobody. */
    @Nullable
    Double personDelayS() {
        return persons == 0 ? null : rounded(personsDelayS / persons);
    }

    /** Each class of which there was anybody. */
    Map<String, Summary.Users> byRoadUser() {
        Map<String, Summary.Users> users = new LinkedHashMap<>();
        byUser.forEach((user, delays) -> users.put(
                user.word(),
                new Summary.Users(
                        delays.getCount(),
                        unfinished.getOrDefault(user, 0L),
                        rounded(delays.getAverage()),
                        rounded(delays.getMax()))));
        return users;
    }

    /** Null if there was nobody. */
    static @Nullable Double meanS(DoubleSummaryStatistics delays) {
        return delays.getCount() == 0 ? null : rounded(delays.getAverage());
    }

    private static double rounded(double timeS) {
        return Math.rint(timeS * 100) / 100;
    }
}
