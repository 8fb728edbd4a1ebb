package cvmp.v2x.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.time.Year;
import org.apiguardian.api.API;

/** A time as the messages give it: a minute of the UTC year, and a millisecond of that minute. Mutable, for reuse. */
@API(status = INTERNAL)
public final class YearTime {
    /** A field that was not sent, or was sent as "unknown". */
    public static final int ABSENT = -1;

    public static final long NO_TIME = Long.MIN_VALUE;

    private static final long MINUTE_MS = 60_000;
    private static final long DAY_MS = 1440 * MINUTE_MS;
    private static final long HALF_YEAR_MS = 183 * DAY_MS;

    /** 0 to 527039, or {@link #ABSENT}. */
    public int minute = ABSENT;
    /** 0 to 60999, or {@link #ABSENT}. */
    public int millisecond = ABSENT;

    public void clear() {
        minute = ABSENT;
        millisecond = ABSENT;
    }

    public void set(YearTime other) {
        minute = other.minute;
        millisecond = other.millisecond;
    }

    public void setUtcMs(long utcMs) {
        minute = minuteOfYear(utcMs);
        millisecond = (int) Math.floorMod(utcMs, MINUTE_MS);
    }

    /**
     * The Unix time nearest to {@code nowUtcMs} that fits the fields, or {@link #NO_TIME} if there is no millisecond.
     * With no minute, it lies within 30 s of now.
     */
    public long utcMs(long nowUtcMs) {
        if (millisecond == ABSENT) {
            return NO_TIME;
        }
        if (minute == ABSENT) {
            return nowUtcMs + Math.floorMod(millisecond - nowUtcMs + MINUTE_MS / 2, MINUTE_MS) - MINUTE_MS / 2;
        }
        long intoYearMs = minute * MINUTE_MS + millisecond;
        long yearStartMs = nowUtcMs - msOfYear(nowUtcMs);
        long aheadMs = yearStartMs + intoYearMs - nowUtcMs;
        if (Math.abs(aheadMs) > HALF_YEAR_MS) {
            long inOtherYearMs = aheadMs > 0 ? yearStartMs - 1 : yearStartMs + 366 * DAY_MS;
            yearStartMs = inOtherYearMs - msOfYear(inOtherYearMs);
        }
        return yearStartMs + intoYearMs;
    }

    public static int minuteOfYear(long utcMs) {
        return (int) (msOfYear(utcMs) / MINUTE_MS);
    }

    private static long msOfYear(long utcMs) {
        // The calendar repeats every 400 years, which bounds the loop and covers a clock set before 1970.
        long sinceMs = Math.floorMod(utcMs, 146_097 * DAY_MS);
        for (int year = 1970; sinceMs >= yearMs(year); year++) {
            sinceMs -= yearMs(year);
        }
        return sinceMs;
    }

    private static long yearMs(int year) {
        return (Year.isLeap(year) ? 366 : 365) * DAY_MS;
    }
}
