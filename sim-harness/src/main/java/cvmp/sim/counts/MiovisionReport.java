package cvmp.sim.counts;

import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountRow.Column;
import cvmp.sim.counts.CountRow.Counted;
import cvmp.sim.counts.CountRow.Series;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.TravelDirection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A summary, and then a block or sheet for each class, under rows of headings for the leg, direction and turn. */
final class MiovisionReport {
    private static final Pattern DEGREES = Pattern.compile("-?\\d{1,3}[.,]\\d+");
    private static final Pattern BIN = Pattern.compile("(\\d{1,3})(min|hour|h$|$).*");

    private record Block(String title, @Nullable Counted counted, List<CountRow> rows) {}

    private MiovisionReport() {}

    static boolean isHeader(SheetRow row) {
        return row.size() > 3
                && row.key(0).matches("(start)?time|starttime.*|interval")
                && IntStream.range(1, row.size())
                                .filter(i -> Manoeuvre.named(row.key(i)) != null)
                                .count()
                        > 2;
    }

    static Series read(List<SheetRow> rows, CountOptions options, Assumptions notes) {
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (isHeader(rows.get(i))) {
                blocks.add(block(rows, i, options, notes));
            }
        }
        Series series = summary(rows);
        boolean hasClasses = blocks.stream()
                .map(Block::counted)
                .anyMatch(counted -> counted != null && counted != Counted.BICYCLES && counted != Counted.PEDESTRIANS);
        for (Block block : blocks) {
            // A block that names no class is a total or a peak hour, which repeats the others.
            boolean total = SheetRow.key(block.title()).matches(".*(total|summary|peak|breakdown|all).*");
            if (block.counted() != null || !hasClasses) {
                series.rows().addAll(block.rows());
                hasClasses |= block.counted() == null;
            } else if (!total) {
                notes.doubt(
                        "A block that names no known class may be a total, and is left out. To count it, name it Lights or Trucks.",
                        "'" + block.title() + "'");
            }
        }
        if (series.rows().isEmpty()) {
            throw rows.get(rows.size() - 1).error("the report has headings but no counts. Export it again.");
        }
        return series;
    }

    private static Series summary(List<SheetRow> rows) {
        String name = "";
        GeoPoint place = null;
        int intervalS = 0;
        for (SheetRow row : rows) {
            Matcher bin = BIN.matcher(row.key(1));
            if (row.key(0).matches("location|studyname") && !row.text(1).isEmpty()) {
                name = row.text(1);
            } else if (row.key(0).equals("binsize") && bin.matches()) {
                intervalS = Integer.parseInt(bin.group(1)) * (bin.group(2).startsWith("h") ? 3600 : 60);
            } else if (row.key(0).equals("latitudeandlongitude")) {
                double[] degrees = DEGREES.matcher(row.text(1) + " " + row.text(2))
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group().replace(',', '.')))
                        .toArray();
                place = degrees.length == 2 ? CountLayouts.onEarth(row, degrees[0], degrees[1]) : null;
            }
        }
        return new Series("", name, place, intervalS);
    }

    private static Block block(List<SheetRow> rows, int at, CountOptions options, Assumptions notes) {
        SheetRow header = rows.get(at);
        int top = at;
        while (top > 0 && at - top < 2 && namesArms(rows.get(top - 1))) {
            top--;
        }
        if (top == at) {
            throw header.error("no row above these turns names their direction. Add one, with Southbound and so on.");
        }
        SheetRow above = rows.get(Math.max(0, top - 1));
        boolean titled = top > 0
                && above.sheet().equals(header.sheet())
                && above.text(1).isEmpty()
                && (header.sheet().isEmpty() || Counted.named(above.key(0)) != null);
        String title = titled ? above.text(0) : header.sheet();
        Counted counted = Counted.named(SheetRow.key(title));
        List<Column> columns = columns(rows.get(top), rows.get(at - 1), header, title, options);
        List<SheetRow> below = rows.subList(at + 1, rows.size()).stream()
                .takeWhile(row -> row.sheet().equals(header.sheet()) && !isHeader(row))
                .toList();
        List<CountRow> counts = CountTimes.intervals(below, 0, notes).stream()
                .map(row -> new CountRow(row, row.text(0), columns))
                .toList();
        return new Block(title, counted, counts);
    }

    private static boolean namesArms(SheetRow row) {
        return row.key(0).matches("entry|leg|approach|direction|street|streetname|") && row.size() > 1;
    }

    /** A leg and a direction stand only above their first column. */
    private static List<Column> columns(
            SheetRow legs, SheetRow directions, SheetRow header, String title, CountOptions options) {
        Counted counted = Objects.requireNonNullElse(Counted.named(SheetRow.key(title)), Counted.CARS);
        boolean hasLegs = !legs.key(0).equals("direction");
        List<Column> columns = new ArrayList<>();
        int first = 0;
        for (int i = 1; i < header.size(); i++) {
            first = directions.text(i).isEmpty() && legs.text(i).isEmpty() ? first : i;
            Manoeuvre manoeuvre = Manoeuvre.named(header.key(i));
            if (manoeuvre != null || header.key(i).startsWith("ped")) {
                TravelDirection bound = CountLayouts.bound(directions, first, legs, hasLegs ? first : -1, options);
                Counted who = manoeuvre == null && counted != Counted.BICYCLES ? Counted.PEDESTRIANS : counted;
                columns.add(new Column(i, bound, manoeuvre, who, title + " " + i));
            }
        }
        return columns;
    }
}
