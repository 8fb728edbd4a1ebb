package cvmp.sim.run;

import cvmp.sim.world.World;
import java.time.DayOfWeek;
import java.time.LocalDate;

/** The dates and seeds of warm-up days. They count back from the measured day, which so keeps its clock. */
final class WarmUp {
    static final int MAX_DAYS = 365;
    static final int DAY_S = 86_400;

    /** A study's seeds have at most nine digits. */
    private static final int FIRST_SEED = 1_000_000_000;

    /** One more than a multiple of 1000, so that not even a run's seed above {@link #FIRST_SEED} comes back. */
    private static final long SEEDS_PER_RUN = 1001;

    private WarmUp() {}

    static int seed(int measuredSeed, int daysBefore) {
        return FIRST_SEED + (int) ((measuredSeed * SEEDS_PER_RUN + daysBefore) % FIRST_SEED);
    }

    /** The UTC time at which the simulation's clock reads 0, this many weekdays before the measured day. */
    static long zeroUtcMs(double beginS, int daysBefore) {
        long measuredDay = (World.MIDNIGHT_MS / 1000 + (long) beginS) / DAY_S;
        long day = measuredDay;
        for (int left = daysBefore; left > 0; ) {
            DayOfWeek weekday = LocalDate.ofEpochDay(--day).getDayOfWeek();
            left -= weekday == DayOfWeek.SATURDAY || weekday == DayOfWeek.SUNDAY ? 0 : 1;
        }
        return World.MIDNIGHT_MS + (day - measuredDay) * DAY_S * 1000;
    }
}
