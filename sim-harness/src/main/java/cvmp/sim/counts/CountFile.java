package cvmp.sim.counts;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.sim.counts.CountRow.Column;
import cvmp.sim.counts.CountRow.Counted;
import cvmp.sim.counts.CountRow.Series;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import cvmp.sim.streets.Volumes;
import cvmp.sim.streets.Volumes.VehicleKind;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A file of turning counts, from which junctions and a period are chosen. */
@API(status = INTERNAL)
public final class CountFile {
    private static final int HOUR_S = 3600;
    private static final int USUAL_BIN_S = 900;
    private static final double NEAR_M = 150;
    /** Eight lanes at saturation flow. More than this would only hang the simulator. */
    private static final double MOST_VPH = 15_000;

    private static final Pattern NO_COUNT = Pattern.compile("(?i)\\*|-+|\\u2013|\\u2014|#?n/?a|null|nan|x");

    private final Path file;
    private final CountOptions options;
    private final Assumptions notes;
    private final List<Series> junctions;

    public CountFile(Path file, CountOptions options, Assumptions notes) {
        this.file = file;
        this.options = options;
        this.notes = notes;
        junctions = CountLayouts.read(file, options, notes);
    }

    /** The one junction that the options name, or that the file holds. */
    public CountedPeriod one() {
        return periodOf(List.of(choose())).get(0);
    }

    /** Those of these junctions that the file holds, all for the same period. */
    public List<CountedPeriod> withIds(Collection<String> ids) {
        if (ids.size() == 1
                && (options.junction() != null
                        || (junctions.size() == 1 && junctions.get(0).id().isEmpty()))) {
            Series only = choose();
            return periodOf(List.of(
                    new Series(ids.iterator().next(), only.name(), only.place(), only.intervalS(), only.rows())));
        }
        List<Series> found =
                junctions.stream().filter(series -> ids.contains(series.id())).toList();
        if (found.isEmpty()) {
            throw new BadInputException(file + ": counts none of the nodes " + Assumptions.some(ids)
                    + ". Give each row its node's number in a column INTID.");
        }
        return periodOf(found);
    }

    private Series choose() {
        List<Series> found = junctions;
        String wanted = options.junction();
        GeoPoint at = options.at();
        if (wanted != null) {
            found = junctions.stream()
                    .filter(series -> series.id().equals(wanted))
                    .toList();
            if (found.isEmpty()) {
                found = junctions.stream()
                        .filter(series -> SheetRow.key(series.name()).contains(SheetRow.key(wanted)))
                        .toList();
            }
        } else if (at != null && junctions.size() > 1) {
            LocalFrame frame = new LocalFrame(at);
            found = junctions.stream()
                    .filter(series -> series.place() == null
                            || Math.hypot(
                                            frame.eastM(series.place().lonDeg()),
                                            frame.northM(series.place().latDeg()))
                                    < NEAR_M)
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        // Toronto gives each day's count of a junction an id of its own.
        if (!found.isEmpty()
                && !found.get(0).name().isEmpty()
                && found.stream().map(Series::name).distinct().count() == 1) {
            Series first = found.get(0);
            Series all = new Series("", first.name(), first.place(), first.intervalS());
            found.forEach(series -> all.rows().addAll(series.rows()));
            return all;
        }
        List<String> labels = (found.isEmpty() ? junctions : found)
                .stream().map(Series::label).toList();
        throw new BadInputException(
                file + (found.isEmpty() ? ": has no such junction" : ": counts " + found.size() + " junctions")
                        + ". Give --junction with the id, or part of the name, of one of these: "
                        + Assumptions.some(labels) + ".");
    }

    private List<CountedPeriod> periodOf(List<Series> chosen) {
        CountTimes times = new CountTimes(
                junctions.stream().flatMap(series -> series.rows().stream()).toList(), options, notes);
        NavigableMap<LocalDateTime, Double> totals = new TreeMap<>();
        List<Map<LocalDateTime, List<CountRow>>> byTime = new ArrayList<>();
        for (Series series : chosen) {
            Map<LocalDateTime, List<CountRow>> own = byTime(series, times);
            own.forEach((time, rows) -> totals.merge(
                    time, rows.stream().mapToDouble(CountFile::vehicles).sum(), Double::sum));
            byTime.add(own);
        }
        int intervalS = intervalS(chosen.get(0), totals);
        totals.keySet().removeIf(time -> byTime.stream().anyMatch(own -> !own.containsKey(time)));
        List<LocalDateTime> starts = new PeakPeriod(file, options, notes, totals, intervalS).starts();
        return IntStream.range(0, chosen.size())
                .mapToObj(i -> period(chosen.get(i), byTime.get(i), starts, intervalS))
                .toList();
    }

    /** An interval comes twice when the clocks go back, or when rows were pasted twice. */
    private Map<LocalDateTime, List<CountRow>> byTime(Series series, CountTimes times) {
        Map<LocalDateTime, List<CountRow>> byTime = new HashMap<>();
        for (CountRow row : series.rows()) {
            List<CountRow> rows = byTime.computeIfAbsent(times.of(row), unused -> new ArrayList<>());
            if (rows.stream().noneMatch(other -> other.columns().equals(row.columns()))) {
                rows.add(row);
            } else if (!row.columns().isEmpty()) {
                notes.doubt(
                        "An interval is counted twice, and only its first row is used.",
                        row.row().place());
            }
        }
        return byTime;
    }

    private int intervalS(Series series, NavigableMap<LocalDateTime, Double> totals) {
        Map<Long, Integer> gaps = new TreeMap<>();
        totals.keySet().forEach(time -> {
            LocalDateTime next = totals.higherKey(time);
            if (next != null && Duration.between(time, next).toSeconds() <= HOUR_S) {
                gaps.merge(Duration.between(time, next).toSeconds(), 1, Integer::sum);
            }
        });
        long intervalS = gaps.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse((long) series.intervalS());
        if (intervalS == 0) {
            notes.assume("The file does not say how long its intervals are, so each is taken to be an hour."
                    + " A first line such as '" + USUAL_BIN_S / 60 + " Minute Counts' would say otherwise.");
            return HOUR_S;
        }
        if (HOUR_S % intervalS != 0) {
            throw new BadInputException(file + ": its intervals are " + intervalS / 60
                    + " minutes long. Use intervals that divide an hour, such as 5, 15 or 60 minutes.");
        }
        if (series.intervalS() != 0 && series.intervalS() != intervalS) {
            notes.doubt("The file says that its intervals are " + series.intervalS() / 60
                    + " minutes long, but its rows are " + intervalS / 60 + " minutes apart. The rows are believed.");
        }
        return (int) intervalS;
    }

    private static double count(CountRow row, Column column) {
        return NO_COUNT.matcher(row.row().text(column.index())).matches()
                ? 0
                : row.row().count(column.index());
    }

    private static boolean isVehicles(Column column) {
        return column.manoeuvre() != null
                && column.counted() != Counted.BICYCLES
                && column.counted() != Counted.PEDESTRIANS;
    }

    private static double vehicles(CountRow row) {
        return row.columns().stream()
                .filter(CountFile::isVehicles)
                .mapToDouble(column -> count(row, column))
                .sum();
    }

    private CountedPeriod period(
            Series series, Map<LocalDateTime, List<CountRow>> byTime, List<LocalDateTime> starts, int intervalS) {
        Map<TurnName, Volumes> vehicles = new TreeMap<>();
        Map<TravelDirection, Volumes> pedestrians = new EnumMap<>(TravelDirection.class);
        double bicycles = 0;
        for (int bin = 0; bin < starts.size(); bin++) {
            for (CountRow row : byTime.getOrDefault(starts.get(bin), List.of())) {
                for (Column column : row.columns()) {
                    double count = count(row, column);
                    if (count * HOUR_S / intervalS > MOST_VPH) {
                        throw row.row()
                                .error(row.row().quoted(column.index()) + " in column " + (column.index() + 1)
                                        + " is more than any street carries in " + intervalS / 60
                                        + " minutes. Correct it.");
                    }
                    Manoeuvre manoeuvre = column.manoeuvre();
                    if (column.counted() == Counted.BICYCLES) {
                        bicycles += count;
                    } else if (manoeuvre != null && isVehicles(column)) {
                        TurnName turn = new TurnName(column.bound(), manoeuvre);
                        vehicles.computeIfAbsent(turn, unused -> new Volumes(starts.size(), intervalS))
                                .add(column.counted().kind, bin, count);
                        if (!row.row().isNumber(column.index())) {
                            notes.assume(
                                    "An empty cell, or a mark such as '*', is taken for no traffic.",
                                    (series.id() + " " + turn).strip());
                        }
                    } else if (count > 0) {
                        pedestrians
                                .computeIfAbsent(column.bound(), unused -> new Volumes(starts.size(), intervalS))
                                .add(VehicleKind.CAR, bin, count);
                    }
                }
            }
        }
        if (bicycles > 0) {
            notes.assume("Bicycles are left out. The period has " + Math.round(bicycles) + ".");
        }
        LocalDateTime start = starts.get(0);
        String when = (start.toLocalDate().equals(CountTimes.UNDATED) ? "" : start.toLocalDate() + " ")
                + start.toLocalTime() + " to "
                + start.plusSeconds((long) starts.size() * intervalS).toLocalTime();
        return new CountedPeriod(
                series.id(), series.name(), series.place(), when, starts.size(), intervalS, vehicles, pedestrians);
    }
}
