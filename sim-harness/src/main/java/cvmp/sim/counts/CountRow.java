package cvmp.sim.counts;

import cvmp.rsu.site.GeoPoint;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.Volumes.VehicleKind;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of counts, in terms that are the same for every layout. Its numbers are read only when they are needed.
 *
 * @param time the date and time as written
 */
record CountRow(SheetRow row, String time, List<Column> columns) {

    enum Counted {
        CARS(VehicleKind.CAR, "lights?|cars?|passenger|vans?|motorcycle|motorbike|auto|taxi|lgv"),
        ARTICULATED(VehicleKind.ARTICULATED, "articulated|semi|trailer|ogv2"),
        TRUCKS(VehicleKind.TRUCK, "truck|heav(y|ies)|medium|hgv|ogv|lorr"),
        BUSES(VehicleKind.BUS, "bus|psv|coach"),
        BICYCLES(VehicleKind.CAR, "bicycle|bike|cyclist|pedalcycle|scooter"),
        PEDESTRIANS(VehicleKind.CAR, "pedestrian|peds");

        final VehicleKind kind;
        private final Pattern names;

        Counted(VehicleKind kind, String names) {
            this.kind = kind;
            this.names = Pattern.compile(names);
        }

        /** Null for a name that is no class, such as a total. */
        static @Nullable Counted named(String key) {
            return key.matches(".*(total|summary|peak|breakdown).*")
                    ? null
                    : Stream.of(values())
                            .filter(counted -> counted.names.matcher(key).find())
                            .findFirst()
                            .orElse(null);
        }
    }

    /** {@code manoeuvre} is null for those who cross the arm that {@code bound} enters from. */
    record Column(
            int index, TravelDirection bound, @Nullable Manoeuvre manoeuvre, Counted counted, String label) {}

    /** The rows of one junction. {@code intervalS} is 0 unless the file states it. */
    record Series(String id, String name, @Nullable GeoPoint place, int intervalS, List<CountRow> rows) {
        Series(String id, String name, @Nullable GeoPoint place, int intervalS) {
            this(id, name, place, intervalS, new ArrayList<>());
        }

        String label() {
            return name.isEmpty() || id.isEmpty() ? id + name : id + " (" + name + ")";
        }
    }
}
