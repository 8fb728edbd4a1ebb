package cvmp.sim.sheet;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.TextFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a CSV file, or every sheet of an Excel workbook, as rows. The content says which it is, not the name. */
public final class Spreadsheet {
    public static final int MAX_TEXT_BYTES = 64 << 20;
    static final int MAX_CELLS = 20_000_000;
    static final int MAX_ROWS = 1_000_000;

    private static final int SNIFFED_CHARS = 20_000;
    private static final int SHARED_CELL_CHARS = 24;
    private static final Pattern NAMED_SEPARATOR = Pattern.compile("\"?sep=(.)\"?\n");
    private static final Pattern WITH_COMMA = Pattern.compile("-?\\d+,(\\d{1,2}|\\d{4,})");
    private static final Pattern WITH_POINT = Pattern.compile("-?\\d+\\.(\\d{1,2}|\\d{4,})");

    private record Line(String sheet, long number, List<String> cells) {}

    private final String file;
    private final List<Line> lines = new ArrayList<>();
    /** Counts repeat a few hundred values, so sharing them keeps a large file small. */
    private final Map<String, String> cleaned = new HashMap<>();

    private long cells;
    private int commasLessPoints;

    private Spreadsheet(Path file) {
        this.file = file.toString();
    }

    public static List<SheetRow> read(Path file) {
        Spreadsheet sheet = new Spreadsheet(file);
        if (ExcelFile.isOne(file)) {
            ExcelFile.read(file, sheet);
        } else {
            sheet.readCsv(TextFiles.read(file, MAX_TEXT_BYTES));
        }
        Map<String, SheetRow.Origin> origins = new HashMap<>();
        return sheet.lines.stream()
                .map(line -> new SheetRow(
                        origins.computeIfAbsent(
                                line.sheet(),
                                name -> new SheetRow.Origin(sheet.file, name, sheet.commasLessPoints > 0)),
                        line.number(),
                        line.cells()))
                .toList();
    }

    private void readCsv(String text) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator(text))
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                add("", line, row.toList());
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(file + ":" + line
                    + ": a quotation mark is never closed. Remove it, or save the file again as CSV.");
        }
    }

    /** Beside semicolons or tabs, a cell has at most one comma, and most have none. */
    private static char separator(String text) {
        Matcher named = NAMED_SEPARATOR.matcher(text);
        if (named.lookingAt() && ",;|\t".contains(named.group(1))) {
            return named.group(1).charAt(0);
        }
        String start = text.substring(0, Math.min(SNIFFED_CHARS, text.length()));
        return Stream.of(';', '\t', '|', ',')
                .max(Comparator.comparingLong(
                        mark -> start.chars().filter(c -> c == mark).count()))
                .orElseThrow();
    }

    void add(String sheet, long number, List<String> raw) {
        cells += raw.size();
        if (cells > MAX_CELLS || lines.size() >= MAX_ROWS) {
            throw new BadInputException(file + ": has more than the limit of " + MAX_ROWS + " rows or " + MAX_CELLS
                    + " cells. Cut it down to the junctions and days that you need.");
        }
        List<String> row = raw.stream()
                .map(cell ->
                        cell.length() > SHARED_CELL_CHARS ? clean(cell) : cleaned.computeIfAbsent(cell, this::clean))
                .toList();
        int end = row.size();
        while (end > 0 && row.get(end - 1).isEmpty()) {
            end--;
        }
        if (end > 0) {
            lines.add(new Line(sheet, number, List.copyOf(row.subList(0, end))));
        }
    }

    /** Without the spaces, and the marks that keep a spreadsheet from taking text for a number. */
    private String clean(String cell) {
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replaceAll("[\\u200B\\uFEFF]", "")
                .replaceAll("[\\p{Cc}\\p{Z}\\uFFFE\\uFFFF]+", " ")
                .strip()
                .replaceFirst("^=\"(.*)\"$", "$1")
                .replaceFirst("^'(?=[-\\d])", "");
        commasLessPoints += WITH_COMMA.matcher(text).matches()
                ? 1
                : WITH_POINT.matcher(text).matches() ? -1 : 0;
        return text;
    }
}
