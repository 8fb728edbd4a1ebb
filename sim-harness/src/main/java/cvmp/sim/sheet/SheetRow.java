package cvmp.sim.sheet;

import cvmp.rsu.site.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One row that is not empty. Its cells are text without spaces around it, and a cell beyond its end is empty. */
public final class SheetRow {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
    private static final Pattern GROUP_MARK = Pattern.compile("(?<=\\d)[ '\\u2019](?=\\d{3})");
    private static final Pattern PUNCTUATION = Pattern.compile("[^a-z0-9]");
    private static final int LONGEST_NUMBER = 40;
    private static final int LONGEST_QUOTE = 60;

    /** What the rows of one sheet share. */
    record Origin(String file, String sheet, boolean decimalComma) {}

    private final Origin origin;
    private final long line;
    private final List<String> cells;

    SheetRow(Origin origin, long line, List<String> cells) {
        this.origin = origin;
        this.line = line;
        this.cells = cells;
    }

    /** A name in small letters and without spaces or punctuation, so that its spellings compare equal. */
    public static String key(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public int size() {
        return cells.size();
    }

    /** Empty for a CSV file. */
    public String sheet() {
        return origin.sheet();
    }

    public String text(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    public String key(int column) {
        return key(text(column));
    }

    /** The cell in quotes, for a message. */
    public String quoted(int column) {
        String text = text(column);
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
    }

    /** The column that holds the first of these {@linkplain #key(String) keys} to be found, or -1. */
    public int column(String... keys) {
        List<String> own = cells.stream().map(SheetRow::key).toList();
        return Stream.of(keys)
                .mapToInt(own::indexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElse(-1);
    }

    public boolean isNumber(int column) {
        return !Double.isNaN(parse(text(column)));
    }

    /** {@code otherwise} for an empty cell. */
    public double number(int column, double otherwise) {
        double number = parse(text(column));
        if (Double.isNaN(number) && !text(column).isEmpty()) {
            throw error(quoted(column) + " in column " + (column + 1) + " is not a number. Correct it.");
        }
        return Double.isNaN(number) ? otherwise : number;
    }

    /** A number of vehicles or people, in which a point before three digits could be either kind of mark. */
    public double count(int column) {
        double count = number(column, 0);
        if (count != Math.rint(count) && text(column).matches("[1-9]\\d{0,2}[.,]\\d{3}")) {
            throw error(quoted(column) + " in column " + (column + 1)
                    + " may be thousands or a fraction. Save the file without thousands separators.");
        }
        if (count < 0) {
            throw error("the count " + quoted(column) + " in column " + (column + 1) + " is negative. Correct it.");
        }
        return count;
    }

    /** Synchro marks a value that the user has overridden with a star. */
    private double parse(String cell) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
            return Double.NaN;
        }
        String text = cell.charAt(0) == '*' ? cell.substring(1) : cell;
        if (origin.decimalComma() || !PLAIN.matcher(text).matches()) {
            text = GROUP_MARK.matcher(text.replace('\u2212', '-')).replaceAll("");
            if (origin.decimalComma() && POINT_GROUPS.matcher(text).matches()) {
                text = text.replace(".", "");
            } else if (!origin.decimalComma() && COMMA_GROUPS.matcher(text).matches()) {
                text = text.replace(",", "");
            }
            text = text.replace(',', '.');
        }
        return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }

    /** Such as "counts.csv:12". */
    public String place() {
        return origin.file() + (origin.sheet().isEmpty() ? "" : ", sheet '" + origin.sheet() + "'") + ":" + line;
    }

    public BadInputException error(String message) {
        return new BadInputException(place() + ": " + message);
    }
}
