package cvmp.rsu.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.SpecialDates;
import cvmp.rsu.site.TimingPlan;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** Looks up the plan that a schedule gives for a local time. Looking up never allocates. */
@API(status = INTERNAL)
public final class PlanCalendar {
    /** In place of a plan's position in the site's list. */
    public static final int FLASH = -1;

    public static final int DEFAULT_PLAN = 0;

    private static final long DAY_MS = 86_400_000;
    private static final byte NO_DAY_PLAN = -1;
    private static final long FIRST_DAY = ZoneOffsets.FIRST_DAY.toEpochDay();

    /** By day plan, then change. */
    private final long[][] changesMs;

    private final int[][] plans;

    /** Day plans by weekday from Monday, and by date from {@link #FIRST_DAY}. */
    private final byte[] byWeekday = new byte[7];

    private final byte[] byDate;

    public PlanCalendar(Site site) {
        List<Schedule.DayPlan> days = site.schedule().days();
        List<String> ids = site.plans().stream().map(TimingPlan::id).toList();
        changesMs = days.stream()
                .map(day -> day.changes().stream()
                        .mapToLong(change -> change.at().toSecondOfDay() * 1000L)
                        .toArray())
                .toArray(long[][]::new);
        plans = days.stream()
                .map(day -> day.changes().stream()
                        .mapToInt(change -> change.plan().equals(TimingPlan.FLASH) ? FLASH : ids.indexOf(change.plan()))
                        .toArray())
                .toArray(int[][]::new);
        Arrays.fill(byWeekday, NO_DAY_PLAN);
        for (int day = 0; day < days.size(); day++) {
            for (DayOfWeek weekday : days.get(day).weekdays()) {
                byWeekday[weekday.ordinal()] = (byte) day;
            }
        }
        boolean dated = days.stream().anyMatch(day -> !day.dates().isEmpty());
        byDate = new byte[dated ? (int) (ZoneOffsets.END_DAY.toEpochDay() - FIRST_DAY) : 0];
        for (int date = 0; date < byDate.length; date++) {
            byDate[date] = specialDayPlan(days, LocalDate.ofEpochDay(FIRST_DAY + date));
        }
    }

    /** A plan's position, or {@link #FLASH}. Until a day's first change, the day before goes on. */
    public int planAt(long localMs) {
        long day = Math.floorDiv(localMs, DAY_MS);
        int today = dayPlan(day);
        if (today == NO_DAY_PLAN) {
            return DEFAULT_PLAN;
        }
        for (int change = plans[today].length - 1; change >= 0; change--) {
            if (changesMs[today][change] <= Math.floorMod(localMs, DAY_MS)) {
                return plans[today][change];
            }
        }
        int yesterday = dayPlan(day - 1);
        return yesterday == NO_DAY_PLAN ? DEFAULT_PLAN : plans[yesterday][plans[yesterday].length - 1];
    }

    private int dayPlan(long day) {
        long date = day - FIRST_DAY;
        int special = date >= 0 && date < byDate.length ? byDate[(int) date] : NO_DAY_PLAN;
        // Day 0 was a Thursday.
        return special != NO_DAY_PLAN ? special : byWeekday[Math.floorMod(day + 3, 7)];
    }

    private static byte specialDayPlan(List<Schedule.DayPlan> days, LocalDate date) {
        byte best = NO_DAY_PLAN;
        long bestRank = Long.MAX_VALUE;
        for (int day = 0; day < days.size(); day++) {
            for (SpecialDates dates : days.get(day).dates()) {
                if (dates.rank() < bestRank && dates.includes(date)) {
                    best = (byte) day;
                    bestRank = dates.rank();
                }
            }
        }
        return best;
    }
}
