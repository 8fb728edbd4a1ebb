package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import org.apiguardian.api.API;

/** Dates on which a day plan replaces that of the weekday. */
@API(status = INTERNAL)
public sealed interface SpecialDates {
    boolean includes(LocalDate date);

    /** Where several include one date, the lowest wins: the fewest days, and then a date with a year. */
    long rank();

    /** From one date to another, both included. */
    record Once(LocalDate first, LocalDate last) implements SpecialDates {
        @Override
        public boolean includes(LocalDate date) {
            return !date.isBefore(first) && !date.isAfter(last);
        }

        @Override
        public long rank() {
            return 2 * (last.toEpochDay() - first.toEpochDay());
        }
    }

    /** The same in every year. It may run over New Year. */
    record Yearly(MonthDay first, MonthDay last) implements SpecialDates {
        private static final int LEAP_YEAR = 2000;

        @Override
        public boolean includes(LocalDate date) {
            MonthDay day = MonthDay.from(date);
            return first.isAfter(last)
                    ? !day.isBefore(first) || !day.isAfter(last)
                    : !day.isBefore(first) && !day.isAfter(last);
        }

        @Override
        public long rank() {
            return 2L
                            * Math.floorMod(
                                    last.atYear(LEAP_YEAR).getDayOfYear()
                                            - first.atYear(LEAP_YEAR).getDayOfYear(),
                                    366)
                    + 1;
        }
    }

    /** Such as the fourth Thursday of November. {@code nth} is 1 to 4, or {@link #LAST}. */
    record NthWeekday(int nth, DayOfWeek weekday, Month month) implements SpecialDates {
        public static final int LAST = -1;

        @Override
        public boolean includes(LocalDate date) {
            return date.getMonth() == month && date.equals(date.with(TemporalAdjusters.dayOfWeekInMonth(nth, weekday)));
        }

        @Override
        public long rank() {
            return 1;
        }
    }
}
