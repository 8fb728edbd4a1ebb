package cvmp.sim.counts;

import cvmp.sim.counts.CountOptions.DateOrder;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.streets.Assumptions;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the dates and times of a count as people and spreadsheets write them. Times are local, so a zone is ignored. */
final class CountTimes {
    /** The date of a count that gives none. */
    static final LocalDate UNDATED = LocalDate.of(1970, 1, 1);

    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? )?";
    private static final Pattern YEAR_FIRST = Pattern.compile(WEEKDAY + "(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})[t ,]*");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:[t ]+|$)");
    private static final Pattern YEAR_LAST =
            Pattern.compile(WEEKDAY + "(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4}|\\d\\d)(?:[t ,]+|$)");
    private static final Pattern DAY_MONTH =
            Pattern.compile(WEEKDAY + "(\\d{1,2})[- .]+([a-z]{3})[a-z]*[- .,]+(\\d{4}|\\d\\d)(?:[ ,]+|$)");
    private static final Pattern MONTH_DAY =
            Pattern.compile(WEEKDAY + "([a-z]{3})[a-z]*\\.? (\\d{1,2}),? (\\d{4})[ ,]*");
    /** Excel's days since 1900, which show when a cell loses its format. */
    private static final Pattern SERIAL = Pattern.compile("([2-6]\\d{4})(?:[.,](\\d{1,15}))?(?: |$)");

    private static final Pattern DAY_SHARE = Pattern.compile("0[.,](\\d{3,17}|25|5|75)");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2})[:.h](\\d\\d)(?::\\d\\d(?:[.,]\\d+)?)? ?(?:([ap])\\.?m\\.?)? ?(?:z|utc|[+-]\\d\\d(?::?\\d\\d)?|(?:-|\\u2013|to) ?\\d.*)?");
    private static final Pattern DIGITS = Pattern.compile("(\\d{1,4})(?:[.,]0+)?(?: ?- ?\\d{3,4})?");
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private final DateOrder order;
    private final Map<String, LocalDateTime> known = new HashMap<>();

    /** Takes the order of day and month from the option, or from any date in the file that can only be read one way. */
    CountTimes(List<CountRow> rows, CountOptions options, Assumptions notes) {
        DateOrder found = options.dateOrder();
        CountRow doubtful = null;
        Set<String> dates = new HashSet<>();
        for (int i = 0; i < rows.size() && found == null; i++) {
            Matcher date = YEAR_LAST.matcher(rows.get(i).time().toLowerCase(Locale.ROOT));
            if (date.lookingAt()) {
                found = number(date, 1) > 12 ? DateOrder.DMY : number(date, 2) > 12 ? DateOrder.MDY : null;
                doubtful = doubtful == null && number(date, 1) != number(date, 2) ? rows.get(i) : doubtful;
                dates.add(date.group().strip());
            }
        }
        if (found == null && doubtful != null) {
            if (dates.size() > 1 || options.date() != null) {
                throw doubtful.row()
                        .error("'" + doubtful.time()
                                + "' may have the month or the day first. Give --date-order mdy or --date-order dmy.");
            }
            notes.assume("The date " + dates.iterator().next() + " is read with the month first, which changes only the"
                    + " date that is shown. If the day comes first, give --date-order dmy.");
        }
        order = found == null ? DateOrder.MDY : found;
    }

    /** The rows that are intervals, and not titles, remarks or totals. Sums of any name may follow the last of them. */
    static List<SheetRow> intervals(List<SheetRow> rows, int column, Assumptions notes) {
        List<SheetRow> intervals = new ArrayList<>();
        List<SheetRow> untimed = new ArrayList<>();
        for (SheetRow row : rows) {
            if (isInterval(row, column)) {
                intervals.add(row);
                untimed.forEach(lost -> notes.doubt("A row has numbers but no time, and is left out.", lost.place()));
                untimed.clear();
            } else if (!isSum(row, column) && IntStream.range(0, row.size()).anyMatch(row::isNumber)) {
                untimed.add(row);
            }
        }
        return intervals;
    }

    static boolean isInterval(SheetRow row, int column) {
        String time = row.text(column);
        return row.size() > 1
                && !time.isEmpty()
                && !isSum(row, column)
                && (Character.isDigit(time.charAt(0)) || hasDate(time));
    }

    private static boolean isSum(SheetRow row, int column) {
        String words = (row.text(0) + row.text(column)).toLowerCase(Locale.ROOT);
        return words.contains("total") || words.contains("peak");
    }

    static boolean hasDate(String time) {
        String text = time.toLowerCase(Locale.ROOT);
        return Stream.of(YEAR_FIRST, COMPACT, YEAR_LAST, DAY_MONTH, MONTH_DAY, SERIAL)
                .anyMatch(form -> form.matcher(text).lookingAt());
    }

    LocalDateTime of(CountRow row) {
        try {
            return known.computeIfAbsent(
                    row.time(), time -> parse(time.toLowerCase(Locale.ROOT).strip()));
        } catch (DateTimeException e) {
            throw row.row()
                    .error("'" + row.time() + "' is no date and time"
                            + (YEAR_LAST.matcher(row.time()).lookingAt()
                                    ? " with the " + (order == DateOrder.MDY ? "month" : "day")
                                            + " first (see --date-order)"
                                    : "")
                            + ". Write it like 2020-01-31 07:15.");
        }
    }

    private LocalDateTime parse(String text) {
        for (Pattern form : List.of(YEAR_FIRST, COMPACT, YEAR_LAST, DAY_MONTH, MONTH_DAY, SERIAL)) {
            Matcher date = form.matcher(text);
            if (date.lookingAt()) {
                String clock = text.substring(date.end());
                long minutes = form.equals(SERIAL) && date.group(2) != null
                        ? shareOfDay(date.group(2))
                        : clock.isEmpty() ? 0 : minutes(clock);
                return date(form, date).atStartOfDay().plusMinutes(minutes);
            }
        }
        return UNDATED.atStartOfDay().plusMinutes(minutes(text));
    }

    private LocalDate date(Pattern form, Matcher date) {
        if (form.equals(SERIAL)) {
            return SERIAL_ZERO.plusDays(number(date, 1));
        }
        if (form.equals(YEAR_FIRST) || form.equals(COMPACT)) {
            return LocalDate.of(number(date, 1), number(date, 2), number(date, 3));
        }
        int year = number(date, 3) + (number(date, 3) < 70 ? 2000 : number(date, 3) < 100 ? 1900 : 0);
        int month = form.equals(MONTH_DAY) || (form.equals(YEAR_LAST) && order == DateOrder.MDY) ? 1 : 2;
        return LocalDate.of(
                year, form.equals(YEAR_LAST) ? number(date, month) : month(date.group(month)), number(date, 3 - month));
    }

    private static int month(String start) {
        return Stream.of(Month.values())
                .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(start))
                .findFirst()
                .orElseThrow(() -> new DateTimeException(start))
                .getValue();
    }

    /** Since midnight, from 7:15, 7:15 PM, or 0715, which a spreadsheet shortens to 715. */
    static long minutes(String text) {
        Matcher share = DAY_SHARE.matcher(text);
        Matcher clock = CLOCK.matcher(text);
        Matcher digits = DIGITS.matcher(text);
        int hour;
        int minute;
        if (share.matches()) {
            return shareOfDay(share.group(1));
        } else if (clock.matches()) {
            hour = clock.group(3) == null
                    ? number(clock, 1)
                    : number(clock, 1) % 12 + (clock.group(3).equals("p") ? 12 : 0);
            minute = number(clock, 2);
        } else if (digits.matches()) {
            hour = number(digits, 1) / 100;
            minute = number(digits, 1) % 100;
        } else {
            throw new DateTimeException(text);
        }
        if (minute > 59 || hour * 60 + minute > 24 * 60) {
            throw new DateTimeException(text);
        }
        return hour * 60L + minute;
    }

    private static long shareOfDay(String decimals) {
        return Math.round(Double.parseDouble("0." + decimals) * 24 * 60);
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }
}
