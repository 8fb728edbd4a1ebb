package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountFile;
import cvmp.sim.counts.CountOptions;
import cvmp.sim.counts.CountedPeriod;
import cvmp.sim.junction.CountedJunction;
import cvmp.sim.junction.JunctionOptions;
import cvmp.sim.osm.OsmExtract;
import cvmp.sim.osm.OsmJunction;
import cvmp.sim.osm.OsmNetwork;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.RoadRules;
import cvmp.sim.streets.StreetSource;
import cvmp.sim.utdf.UtdfModel;
import cvmp.sim.utdf.UtdfOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code build} that name its files and say how to read them. */
final class BuildInputs {
    private static final Pattern SPEED = Pattern.compile("(\\d{1,3}(?:\\.\\d+)?) ?(mph|km/?h|kph)");
    private static final Pattern PLACE = Pattern.compile("(-?\\d{1,2}(?:\\.\\d+)?) ?, ?(-?\\d{1,3}(?:\\.\\d+)?)");

    @Option(names = "--utdf", paramLabel = "FILE", description = "Synchro's combined UTDF file.")
    @Nullable
    Path utdf;

    @Option(
            names = "--nodes",
            split = ",",
            paramLabel = "ID",
            description = "The junctions of the UTDF file to take. Default: all.")
    List<Integer> nodes = new ArrayList<>();

    @Option(names = "--units", paramLabel = "us|metric", description = "The UTDF file's units. Default: as it says.")
    @Nullable
    String units;

    @Option(
            names = "--counts",
            paramLabel = "FILE",
            description = "Turning counts, as CSV or Excel. With --utdf they replace its volumes.")
    @Nullable
    Path counts;

    @Option(names = "--junction", paramLabel = "ID|NAME", description = "The junction to take, if several are counted.")
    @Nullable
    String junction;

    @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The day to take. Default: the busiest.")
    @Nullable
    String date;

    @Option(names = "--period", paramLabel = "HH:MM-HH:MM", description = "The time to take. Default: the peak hour.")
    @Nullable
    String period;

    @Option(names = "--date-order", paramLabel = "mdy|dmy", description = "How to read dates such as 03/04/2024.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--directions",
            paramLabel = "travel|approach",
            description = "Whether a bare 'North' is where traffic heads or where it comes from.")
    @Nullable
    String directions;

    @Option(names = "--osm", paramLabel = "MAP", description = "An OpenStreetMap extract with the counted junction.")
    @Nullable
    Path osm;

    @Option(
            names = "--at",
            paramLabel = "LAT,LON",
            description =
                    "Where the junction, or the first of --nodes, is. Default: as the counts say, or the map's only signal.")
    @Nullable
    String at;

    @Option(
            names = "--north",
            paramLabel = "DEGREES",
            description = "The bearing on the map of what the counts call north.")
    double northDeg = Double.NaN;

    @Option(
            names = "--lanes",
            split = ",",
            paramLabel = "NB=L+T+TR",
            description =
                    "An approach's lanes from the driver's left, or their number. Default: from the map or the volumes.")
    List<String> lanes = new ArrayList<>();

    @Option(
            names = "--speed",
            paramLabel = "SPEED",
            description = "The speed limit, as 50km/h or 30mph. Default: from the map, or 50km/h.")
    @Nullable
    String speed;

    @Option(
            names = "--driving-side",
            paramLabel = "right|left",
            description = "Default: from the place or the units, where they tell.")
    @Nullable
    String drivingSide;

    StreetSource read(Path scratch, Assumptions notes) throws IOException {
        requireSense();
        DrivingSide side = Objects.requireNonNullElse(
                choice("--driving-side", drivingSide, DrivingSide.RIGHT, DrivingSide.LEFT), DrivingSide.UNKNOWN);
        GeoPoint given = place();
        double speedMps = speedMps();
        CountFile file = counts == null
                ? null
                : new CountFile(
                        counts,
                        new CountOptions(
                                junction,
                                given,
                                day(),
                                period,
                                choice("--date-order", dateOrder, CountOptions.DateOrder.values()),
                                choice("--directions", directions, CountOptions.Directions.values())),
                        notes);
        if (utdf != null) {
            return new UtdfModel(
                    utdf,
                    new UtdfOptions(nodes, choice("--units", units, UtdfOptions.Units.values()), side, file, given),
                    notes);
        }
        CountedPeriod counted = Objects.requireNonNull(file).one();
        GeoPoint place = given == null ? counted.place() : given;
        if (osm == null) {
            return new CountedJunction(
                    counted,
                    List.of(),
                    place,
                    new JunctionOptions(lanes, speedMps, sideAt(side, place, notes), northDeg),
                    notes);
        }
        OsmExtract map = new OsmExtract(osm, place);
        if (!map.hasStreets() && given == null && place != null) {
            notes.doubt("The counts were taken at " + place.latDeg() + "," + place.lonDeg()
                    + ", which is not on the map. They are laid on its junction all the same.");
            place = null;
            map = new OsmExtract(osm, null);
        }
        if (!map.hasStreets()) {
            throw new BadInputException(osm + ": has no street"
                    + (given == null
                            ? ". Export an area with the junction in it."
                            : " near " + at + ". Give --at LAT,LON, with the latitude first."));
        }
        side = sideAt(side == DrivingSide.UNKNOWN ? map.side() : side, map.somewhere(), notes);
        OsmJunction found = new OsmNetwork(map, side, scratch).junction(place, notes);
        return new CountedJunction(
                counted, found.arms(), found.centre(), new JunctionOptions(lanes, speedMps, side, northDeg), notes);
    }

    private void requireSense() {
        if (utdf == null && counts == null) {
            throw new BadInputException("give --utdf FILE, or --counts FILE with or without --osm MAP.");
        }
        refuse(
                utdf != null && (osm != null || speed != null || !lanes.isEmpty()),
                "a UTDF file has its own streets. Drop --osm, --lanes and --speed, or --utdf.");
        refuse(
                utdf == null && (!nodes.isEmpty() || units != null),
                "--nodes and --units are for --utdf. For counts, use --junction and --speed.");
        refuse(
                counts == null
                        && Stream.of(junction, date, period, dateOrder, directions)
                                .anyMatch(Objects::nonNull),
                "--junction, --date, --period, --date-order and --directions are for --counts. Give that too, or drop them.");
        refuse(
                !Double.isNaN(northDeg) && (osm == null || Math.abs(northDeg) > 360),
                "--north is a bearing from 0 to 360 on the map of --osm.");
    }

    private static void refuse(boolean wrong, String message) {
        if (wrong) {
            throw new BadInputException(message);
        }
    }

    @SafeVarargs
    private static <T extends Enum<T>> @Nullable T choice(String option, @Nullable String word, T... choices) {
        List<String> words = new ArrayList<>();
        for (T choice : choices) {
            if (choice.name().equalsIgnoreCase(word)) {
                return choice;
            }
            words.add(choice.name().toLowerCase(Locale.ROOT));
        }
        refuse(word != null, option + " must be " + String.join(" or ", words) + ".");
        return null;
    }

    private static DrivingSide sideAt(DrivingSide given, @Nullable GeoPoint place, Assumptions notes) {
        if (given != DrivingSide.UNKNOWN) {
            return given;
        }
        DrivingSide side = place == null ? DrivingSide.RIGHT : RoadRules.sideAt(place);
        refuse(
                side == DrivingSide.UNKNOWN,
                "cvmp does not know which side traffic keeps to at the junction's position. Give --driving-side right or --driving-side left.");
        notes.assume(
                place == null
                        ? "The counts do not say where they were taken, so traffic is taken to keep right. Otherwise give --driving-side left."
                        : "Traffic keeps " + side.name().toLowerCase(Locale.ROOT)
                                + ", going by the position. --driving-side says otherwise.");
        return side;
    }

    private @Nullable GeoPoint place() {
        if (at == null) {
            return null;
        }
        Matcher parts = PLACE.matcher(at.strip());
        GeoPoint place = parts.matches()
                ? new GeoPoint(Double.parseDouble(parts.group(1)), Double.parseDouble(parts.group(2)))
                : null;
        refuse(
                place == null || Math.abs(place.latDeg()) > 85 || Math.abs(place.lonDeg()) > 180,
                "--at " + at + " is no position. Give degrees with the latitude first, such as 33.4219,-111.9400.");
        return place;
    }

    private @Nullable LocalDate day() {
        try {
            return date == null ? null : LocalDate.parse(date);
        } catch (DateTimeException e) {
            throw new BadInputException("--date " + date + " cannot be read. Write it like 2020-01-31.");
        }
    }

    private double speedMps() {
        if (speed == null) {
            return Double.NaN;
        }
        Matcher parts = SPEED.matcher(speed.strip().toLowerCase(Locale.ROOT));
        refuse(!parts.matches(), "--speed " + speed + " needs a number and its unit. Write it like 50km/h or 30mph.");
        double speedMps = Double.parseDouble(parts.group(1)) * (parts.group(2).equals("mph") ? 0.44704 : 1 / 3.6);
        refuse(speedMps < 2.7 || speedMps > 34, "--speed " + speed + " is absurd at a signal. Give 10 to 120km/h.");
        return speedMps;
    }
}
