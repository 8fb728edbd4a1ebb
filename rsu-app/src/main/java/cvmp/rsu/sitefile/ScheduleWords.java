package cvmp.rsu.sitefile;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.SpecialDates;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Days, dates and times of day as a schedule spells them. A form that could be read in two ways is refused. */
@API(status = INTERNAL)
public final class ScheduleWords {
    private static final Pattern TIME = Pattern.compile("(\\d{1,2})(?::(\\d\\d)(?::(\\d\\d))?)? ?(?:([ap])\\.?m\\.?)?");
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})[-/](\\d{1,2})[-/](\\d{1,2})");
    private static final Pattern DAY_FIRST =
            Pattern.compile("(?<day>\\d{1,2})(?:st|nd|rd|th|\\.)?[ -](?<month>[a-z]+)(?:,?[ -](?<year>\\d{4}))?");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?<month>[a-z]+) (?<day>\\d{1,2})(?:st|nd|rd|th)?(?:,? (?<year>\\d{4}))?");
    private static final Pattern NTH_WEEKDAY = Pattern.compile("(\\w+) ([a-z]+) (?:of|in) ([a-z]+)");
    private static final List<String> ORDINALS =
            List.of("first", "second", "third", "fourth", "1st", "2nd", "3rd", "4th");
    private static final int SHORT_NAME = 3;

    private ScheduleWords() {}

    static LocalTime time(Value value) {
        Matcher time = TIME.matcher(plain(value));
        if (time.matches() && (time.group(2) != null || time.group(4) != null)) {
            int hour = Integer.parseInt(time.group(1));
            int minute = time.group(2) == null ? 0 : Integer.parseInt(time.group(2));
            int second = time.group(3) == null ? 0 : Integer.parseInt(time.group(3));
            boolean twelveHour = time.group(4) != null;
            if ((twelveHour ? hour >= 1 && hour <= 12 : hour < 24) && minute < 60 && second < 60) {
                return LocalTime.of(
                        twelveHour ? hour % 12 + (time.group(4).equals("p") ? 12 : 0) : hour, minute, second);
            }
        }
        throw value.error(Words.quoted(value.text())
                + " is not a time of day. Write it like 06:30 or 18:00, from 00:00 to 23:59.");
    }

    /** One day, a range such as mon-fri, or daily. */
    static List<DayOfWeek> weekdays(Value value) {
        String text = switch (plain(value)) {
            case "daily", "all" -> "mon-sun";
            case "weekdays" -> "mon-fri";
            case "weekend", "weekends" -> "sat-sun";
            default -> plain(value);
        };
        String[] ends = text.split(" ?- ?| to ", 2);
        DayOfWeek first = named(DayOfWeek.values(), ends[0]);
        DayOfWeek last = named(DayOfWeek.values(), ends[ends.length - 1]);
        if (first == null || last == null) {
            throw value.error(Words.quoted(value.text())
                    + " is not a day of the week. Write days like [mon-fri], [sat, sun] or daily.");
        }
        return IntStream.rangeClosed(0, Math.floorMod(last.getValue() - first.getValue(), 7))
                .mapToObj(first::plus)
                .toList();
    }

    static SpecialDates dates(Value value) {
        String[] ends = plain(value).split(" to | - ", 2);
        try {
            SpecialDates first = date(ends[0]);
            SpecialDates last = date(ends[ends.length - 1]);
            if (first != null && ends.length == 1) {
                return first;
            }
            if (first instanceof SpecialDates.Yearly from && last instanceof SpecialDates.Yearly to) {
                return new SpecialDates.Yearly(from.first(), to.first());
            }
            if (first instanceof SpecialDates.Once from && last instanceof SpecialDates.Once to) {
                return once(value, from.first(), to.first());
            }
        } catch (DateTimeException e) {
            throw value.error("there is no date " + Words.quoted(value.text()) + ". Check the day and the month.");
        }
        throw value.error(Words.quoted(value.text())
                + " is not a date that can be read in only one way. Write it like 2026-12-24,"
                + " 25 dec, last mon of may, or 2026-07-20 to 2026-08-31.");
    }

    public static String text(SpecialDates dates) {
        if (dates instanceof SpecialDates.Once once) {
            return range(once.first().toString(), once.last().toString());
        }
        if (dates instanceof SpecialDates.Yearly yearly) {
            return range(text(yearly.first()), text(yearly.last()));
        }
        SpecialDates.NthWeekday rule = (SpecialDates.NthWeekday) dates;
        return (rule.nth() == SpecialDates.NthWeekday.LAST ? "last" : ORDINALS.get(rule.nth() - 1)) + " "
                + shortName(rule.weekday()) + " of " + shortName(rule.month());
    }

    /** Of a weekday or a month. */
    static String shortName(Enum<?> constant) {
        return Words.word(constant).substring(0, SHORT_NAME);
    }

    static ZoneId zone(Value value) {
        String text = value.text().strip();
        return ZoneId.getAvailableZoneIds().stream()
                .filter(text.replace(' ', '_')::equalsIgnoreCase)
                .findFirst()
                .map(ZoneId::of)
                .orElseThrow(
                        () -> value.error(
                                "timeZone " + Words.quoted(text) + " is not a known zone. Name one by its city, like"
                                        + " America/Chicago or Europe/Berlin, so that it follows daylight saving; or write UTC."));
    }

    private static SpecialDates once(Value value, LocalDate first, LocalDate last) {
        if (last.isBefore(first)) {
            throw value.error(Words.quoted(value.text()) + " ends before it begins. Put the earlier date first.");
        }
        return new SpecialDates.Once(first, last);
    }

    private static @Nullable SpecialDates date(String text) {
        Matcher iso = ISO_DATE.matcher(text);
        if (iso.matches()) {
            LocalDate date = LocalDate.of(
                    Integer.parseInt(iso.group(1)), Integer.parseInt(iso.group(2)), Integer.parseInt(iso.group(3)));
            return new SpecialDates.Once(date, date);
        }
        Matcher nth = NTH_WEEKDAY.matcher(text);
        if (nth.matches()) {
            return nthWeekday(
                    nth.group(1), named(DayOfWeek.values(), nth.group(2)), named(Month.values(), nth.group(3)));
        }
        Matcher words = (DAY_FIRST.matcher(text).matches() ? DAY_FIRST : MONTH_FIRST).matcher(text);
        Month month = words.matches() ? named(Month.values(), words.group("month")) : null;
        if (month == null) {
            return null;
        }
        MonthDay day = MonthDay.of(month, Integer.parseInt(words.group("day")));
        if (words.group("year") == null) {
            return new SpecialDates.Yearly(day, day);
        }
        LocalDate date = LocalDate.of(Integer.parseInt(words.group("year")), month, day.getDayOfMonth());
        return new SpecialDates.Once(date, date);
    }

    private static @Nullable SpecialDates nthWeekday(
            String ordinal, @Nullable DayOfWeek weekday, @Nullable Month month) {
        if (weekday == null || month == null || !(ordinal.equals("last") || ORDINALS.contains(ordinal))) {
            return null;
        }
        return new SpecialDates.NthWeekday(
                ordinal.equals("last") ? SpecialDates.NthWeekday.LAST : ORDINALS.indexOf(ordinal) % 4 + 1,
                weekday,
                month);
    }

    /** By its English name, or the first three or more letters of it. */
    private static <E extends Enum<E>> @Nullable E named(E[] constants, String word) {
        return Arrays.stream(constants)
                .filter(constant ->
                        word.length() >= SHORT_NAME && Words.word(constant).startsWith(word))
                .findFirst()
                .orElse(null);
    }

    private static String text(MonthDay day) {
        return day.getDayOfMonth() + " " + shortName(day.getMonth());
    }

    private static String range(String first, String last) {
        return first.equals(last) ? first : first + " to " + last;
    }

    /** Word processors put in dashes and no-break spaces. */
    private static String plain(Value value) {
        return value.text()
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\p{Pd}", "-")
                .replaceAll("\\h+", " ")
                .strip();
    }
}
