package cvmp.sim.counts;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountRow.Column;
import cvmp.sim.counts.CountRow.Counted;
import cvmp.sim.counts.CountRow.Series;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.sheet.Spreadsheet;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a file's layout by its headings, and reads the three that have one row of them. */
final class CountLayouts {
    /** Toronto's: n_appr_cars_r and n_appr_peds, or in older exports sb_cars_r and nx_peds. */
    private static final Pattern BY_CLASS = Pattern.compile("([nsew])(appr|b|x)(cars|truck|bus|peds|bike)([rtl]?)");

    private static final Pattern CROSSING = Pattern.compile("([nsew]b|[ns][ew])(peds?|pedestrians)");
    private static final Pattern BIN_TITLE = Pattern.compile("(\\d{1,3})minutecounts?");
    private static final String[] TIME = {
        "starttime", "timestart", "dtbin", "time", "datetime", "timestamp", "start", "interval"
    };
    private static final String[] VOLUME = {"numberofvehicles", "volume", "count", "qty"};
    private static final String[] MANOEUVRE = {"movementtype", "movement", "turn"};
    private static final String[] SIDE = {"approach", "leg", "entry", "entrance"};

    private final CountOptions options;
    private final Assumptions notes;
    private final Map<String, Series> junctions = new LinkedHashMap<>();
    private final SheetRow header;
    private final int time;
    private final int date;
    private final int id;
    private final int name;
    private final int latitude;
    private final int longitude;
    private final int statedIntervalS;

    private CountLayouts(SheetRow header, int statedIntervalS, CountOptions options, Assumptions notes) {
        this.header = header;
        this.statedIntervalS = statedIntervalS;
        this.options = options;
        this.notes = notes;
        time = header.column(TIME);
        date = header.column("date", "countdate");
        id = header.column("intid", "countid", "intersectionid", "junctionid", "siteid");
        name = header.column("locationname", "location", "intersection", "intersectionname", "junction", "site");
        latitude = header.column("latitude", "lat");
        longitude = header.column("longitude", "lng", "lon");
    }

    static List<Series> read(Path file, CountOptions options, Assumptions notes) {
        List<SheetRow> rows = Spreadsheet.read(file);
        int intervalS = 0;
        for (int i = 0; i < rows.size(); i++) {
            SheetRow row = rows.get(i);
            Matcher title = BIN_TITLE.matcher(row.key(0));
            intervalS = title.matches() ? 60 * Integer.parseInt(title.group(1)) : intervalS;
            if (row.column("recordname") >= 0) {
                throw row.error("this is a UTDF model, not a count. Give it as --utdf.");
            }
            if (MiovisionReport.isHeader(row)) {
                return List.of(MiovisionReport.read(rows, options, notes));
            }
            if (row.column(TIME) >= 0 && (isLong(row) || wideColumns(row).size() > 1)) {
                return new CountLayouts(row, intervalS, options, notes).series(rows.subList(i + 1, rows.size()));
            }
        }
        throw new BadInputException(file + ": no row has the headings of a turning count. Use one of the layouts in"
                + " docs/own-junction.md; the simplest is DATE,TIME,INTID,NBL,NBT,NBR,SBL and so on.");
    }

    private static boolean isLong(SheetRow row) {
        return row.column(VOLUME) >= 0
                && row.column(MANOEUVRE) >= 0
                && (row.column("direction") >= 0 || row.column(SIDE) >= 0);
    }

    private static List<Column> wideColumns(SheetRow header) {
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < header.size(); i++) {
            String key = header.key(i);
            TurnName turn = TurnName.parse(key);
            Matcher byClass = BY_CLASS.matcher(key);
            Matcher crossing = CROSSING.matcher(key);
            if (turn != null) {
                columns.add(new Column(i, turn.bound(), turn.manoeuvre(), Counted.CARS, key));
            } else if (byClass.matches()) {
                TravelDirection named = Objects.requireNonNull(TravelDirection.towards(byClass.group(1)));
                Counted counted = Objects.requireNonNull(Counted.named(byClass.group(3)));
                TravelDirection bound = byClass.group(2).equals("b") ? named : named.opposite();
                columns.add(new Column(i, bound, Manoeuvre.named(byClass.group(4)), counted, key));
            } else if (crossing.matches()) {
                TravelDirection bound = Objects.requireNonNull(TravelDirection.towards(crossing.group(1)));
                columns.add(new Column(i, bound, null, Counted.PEDESTRIANS, key));
            }
        }
        return columns;
    }

    private List<Series> series(List<SheetRow> rows) {
        Function<SheetRow, List<Column>> columns = isLong(header) ? longColumns() : sameColumns();
        rows.stream().filter(row -> row.text(time).equals(header.text(time))).forEach(this::requireSameHeadings);
        for (SheetRow row : CountTimes.intervals(rows, time, notes)) {
            String key = row.text(id).replaceFirst("[.,]0+$", "");
            junctions
                    .computeIfAbsent(
                            id >= 0 ? key : row.text(name),
                            unused -> new Series(key, row.text(name), place(row), statedIntervalS))
                    .rows()
                    .add(new CountRow(row, timeOf(row), columns.apply(row)));
        }
        if (junctions.isEmpty()) {
            throw header.error("no counts follow these headings. Add a row for each interval.");
        }
        return List.copyOf(junctions.values());
    }

    private void requireSameHeadings(SheetRow row) {
        if (IntStream.range(0, header.size()).anyMatch(i -> !row.key(i).equals(header.key(i)))) {
            throw row.error(
                    "these headings differ from those at " + header.place() + ". Put each table in its own file.");
        }
    }

    /** A date in its own column is left out if the time has one too, and loses the midnight that Excel gives it. */
    private String timeOf(SheetRow row) {
        String clock = row.text(time).replaceFirst("^18\\d\\d-\\d\\d-\\d\\d[T ]", "");
        return date < 0 || CountTimes.hasDate(clock)
                ? clock
                : row.text(date).replaceFirst("(?i)[T ](0?0:00(:00)?|12:00(:00)? ?am)$", "") + " " + clock;
    }

    private @Nullable GeoPoint place(SheetRow row) {
        if (row.isNumber(latitude) && row.isNumber(longitude)) {
            return onEarth(row, row.number(latitude, 0), row.number(longitude, 0));
        }
        if (row.isNumber(latitude) || row.isNumber(longitude)) {
            notes.doubt("A position cannot be read, and is ignored. Give it with --at.", row.place());
        }
        return null;
    }

    static @Nullable GeoPoint onEarth(SheetRow row, double latDeg, double lonDeg) {
        if (Math.abs(latDeg) > 85 || Math.abs(lonDeg) > 180) {
            throw row.error(
                    latDeg + ", " + lonDeg + " is no latitude and longitude of a street. Correct or remove it.");
        }
        return latDeg == 0 && lonDeg == 0 ? null : new GeoPoint(latDeg, lonDeg);
    }

    private Function<SheetRow, List<Column>> sameColumns() {
        List<Column> columns = wideColumns(header);
        Set<String> seen = new HashSet<>();
        for (Column column : columns) {
            if (!seen.add(column.label())) {
                throw header.error(
                        "two columns are headed " + header.quoted(column.index()) + ". Rename or remove one.");
            }
        }
        return row -> columns;
    }

    /** One row for each movement and class. */
    private Function<SheetRow, List<Column>> longColumns() {
        int volume = header.column(VOLUME);
        int turn = header.column(MANOEUVRE);
        int kind = header.column("vehicleclassification", "classification", "class", "vehicleclass", "vehicletype");
        int travel = header.column("direction");
        int side = header.column(SIDE);
        Map<List<String>, List<Column>> known = new HashMap<>();
        return row -> known.computeIfAbsent(
                List.of(row.text(travel), row.text(side), row.text(turn), row.text(kind)), unused -> {
                    Counted counted = kind < 0 ? Counted.CARS : Counted.named(row.key(kind));
                    if (row.key(kind).contains("total") || row.key(turn).contains("total")) {
                        return List.of();
                    }
                    Manoeuvre manoeuvre = Manoeuvre.named(row.key(turn));
                    boolean crossing = row.key(turn).matches("(peds?|pedestrians?|crosswalk|cw|ccw).*");
                    if (manoeuvre == null && !crossing && counted != Counted.PEDESTRIANS) {
                        throw row.error(
                                "the movement " + row.quoted(turn) + " is unknown. Write LT, THRU, RT or U-Turn.");
                    }
                    if (counted == null) {
                        notes.assume("A class that is not known is taken for cars.", row.quoted(kind));
                    }
                    Counted who = crossing && counted != Counted.BICYCLES
                            ? Counted.PEDESTRIANS
                            : Objects.requireNonNullElse(counted, Counted.CARS);
                    String label = row.key(travel) + " " + row.key(side) + " " + row.key(turn) + " " + row.key(kind);
                    return List.of(new Column(volume, bound(row, travel, row, side, options), manoeuvre, who, label));
                });
    }

    /** From a cell that gives the direction of travel, or one that gives the side that the traffic comes from. */
    static TravelDirection bound(SheetRow travelRow, int travel, SheetRow sideRow, int side, CountOptions options) {
        for (String key : List.of(travelRow.key(travel), sideRow.key(side))) {
            TravelDirection bound = TravelDirection.towards(key);
            if (bound != null && key.matches(".*(b|bound)")) {
                return bound;
            }
            TravelDirection from = TravelDirection.towards(key.replaceFirst("^from(the)?|(approach|leg|arm)$", ""));
            if (bound == null && from != null) {
                return from.opposite();
            }
        }
        TravelDirection from = TravelDirection.towards(sideRow.key(side));
        TravelDirection bare = TravelDirection.towards(travelRow.key(travel));
        if (from != null) {
            return from.opposite();
        }
        if (bare == null) {
            throw travelRow.error((travel < 0 ? sideRow.quoted(side) : travelRow.quoted(travel))
                    + " is no direction. Write Northbound, NB or the like.");
        }
        // Synchro's two-letter diagonals are directions of travel, as NB is.
        if (options.directions() == null && !travelRow.key(travel).matches("[ns][ew]")) {
            throw travelRow.error(
                    "the direction " + travelRow.quoted(travel) + " may be where traffic heads or where it"
                            + " comes from. Give --directions travel or --directions approach.");
        }
        return options.directions() == CountOptions.Directions.APPROACH ? bare.opposite() : bare;
    }
}
