package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Junction;
import java.util.Map;

/**
 * What was counted in each half hour of a weekday, a Saturday and a Sunday. Days go by the site's time zone. With none
 * they go by the sun at the junction, which keeps an evening's peak in its own day.
 */
final class WeekProfile {
    private static final long DAY_MS = 86_400_000;
    private static final int PERIODS_A_DAY = 48;
    private static final double PERIOD_MS = (double) DAY_MS / PERIODS_A_DAY;
    private static final int KINDS_OF_DAY = 3;

    /** A period's counts fade over this many days of its kind. */
    private static final double MEMORY_DAYS = 10;

    /** Periods count less the further they are from now, and next to nothing this many away. */
    private static final double REACH_PERIODS = 2;

    /** What another kind of day counts for, and any other time of day. They matter only where nothing nearer is known. */
    private static final double OTHER_DAY = 0.03;

    private static final double OTHER_TIME = 0.002;

    boolean clockSet = true;

    /** Whether the site names a time zone, and that zone's time less UTC. */
    boolean zoned;

    long zoneOffsetMs;

    private final TrafficCounts counts;
    private final long solarOffsetMs;

    WeekProfile(Junction junction) {
        counts = new TrafficCounts(junction, KINDS_OF_DAY * PERIODS_A_DAY);
        double lonDeg = junction.site().lanes().get(0).points().get(0).lonDeg();
        // Whole hours, so that a corrected survey of the lanes does not move the periods.
        solarOffsetMs = Math.round(lonDeg / 15) * (DAY_MS / 24);
    }

    Map<String, double[]> learned() {
        return counts.learned("week.");
    }

    void add(TrafficCounts latest, double spanS, long utcMs) {
        if (!clockSet) {
            return;
        }
        int period = kindOfDay(utcMs) * PERIODS_A_DAY + (int) periodOfDay(utcMs);
        counts.scale(period, 1 - spanS * 1000 / (MEMORY_DAYS * PERIOD_MS));
        counts.add(period, latest, 0, 1);
    }

    /** Sums up what is usual at about this time, or over all hours while the clock is not set. */
    void usualAt(long utcMs, TrafficCounts into) {
        into.scale(0, 0);
        int today = kindOfDay(utcMs);
        double now = periodOfDay(utcMs);
        for (int period = 0; period < PERIODS_A_DAY; period++) {
            double apart = Math.abs(period + 0.5 - now);
            double weight = Math.max(OTHER_TIME, 1 - Math.min(apart, PERIODS_A_DAY - apart) / REACH_PERIODS);
            for (int kind = 0; kind < KINDS_OF_DAY; kind++) {
                double byClock = kind == today ? weight : weight * OTHER_DAY;
                into.add(0, counts, kind * PERIODS_A_DAY + period, clockSet ? byClock : evenWeight(kind));
            }
        }
    }

    /** Over the week these add up to as much as the periods about one time do. */
    private static double evenWeight(int kind) {
        return REACH_PERIODS / PERIODS_A_DAY * (kind == 0 ? 5 : 1) / 7;
    }

    private long localMs(long utcMs) {
        return utcMs + (zoned ? zoneOffsetMs : solarOffsetMs);
    }

    private double periodOfDay(long utcMs) {
        return Math.floorMod(localMs(utcMs), DAY_MS) / PERIOD_MS;
    }

    /** Day 0 of the clock was a Thursday. */
    private int kindOfDay(long utcMs) {
        int fromMonday = Math.floorMod(Math.floorDiv(localMs(utcMs), DAY_MS) + 3, 7);
        return Math.max(0, fromMonday - 4);
    }
}
