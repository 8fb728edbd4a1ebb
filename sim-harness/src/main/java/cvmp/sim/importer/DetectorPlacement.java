package cvmp.sim.importer;

import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal.PlacedLane;
import cvmp.sim.net.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Gives each stop-line lane a presence zone at the line and, where the road is long enough, an advance loop. */
final class DetectorPlacement {
    /** SUMO stops a vehicle's front this far before the line. */
    private static final double STOP_LINE_M = 1;

    /** A zone is about two seconds of travel long, and its loop lies twice as far out. */
    private static final double ZONE_M = 30;

    private static final double CYCLE_ZONE_M = 12;

    /** A zone ends where its lane leaves a shared one, if it holds a waiting car by then. */
    private static final double SHORTEST_ZONE_M = 6;

    private static final double NEAREST_ADVANCE_M = 20;
    private static final double FARTHEST_M = 100;

    /** Vehicles enter the network a little way into a lane, and would miss a loop before that. */
    private static final double ENTRY_M = 15;

    /** Two lanes' loops that would lie this close together on the lane that feeds both are one. */
    private static final double SAME_LOOP_M = 10;

    private final Map<String, Lane> lanes;
    private final Map<String, PlacedLane> placed;
    private final List<List<String>> columns;
    private final List<Detector> detectors = new ArrayList<>();

    private DetectorPlacement(List<Movement> movements, List<Lane> lanes, Map<String, PlacedLane> placed) {
        this.lanes = lanes.stream().collect(Collectors.toMap(Lane::id, lane -> lane));
        this.placed = placed;
        columns = movements.stream()
                .map(Movement::fromLane)
                .distinct()
                .map(lane -> column(lanes, placed, lane))
                .toList();
    }

    /** Zones come first, so a junction too large for both kinds goes without some of its loops. */
    static List<Detector> place(List<Movement> movements, List<Lane> lanes, Map<String, PlacedLane> placed) {
        DetectorPlacement layout = new DetectorPlacement(movements, lanes, placed);
        layout.columns.forEach(layout::addZone);
        layout.columns.forEach(layout::addLoop);
        return layout.detectors.stream().limit(Site.MAX_DETECTORS).toList();
    }

    private void addZone(List<String> column) {
        String stopLane = column.get(0);
        double distanceM = Math.min(STOP_LINE_M, startM(stopLane) / 2);
        double ownM = column.stream()
                .takeWhile(
                        lane -> columns.stream().filter(c -> c.contains(lane)).count() == 1)
                .mapToDouble(this::startM)
                .max()
                .orElse(0);
        double roomM = ownM - distanceM >= SHORTEST_ZONE_M ? ownM : startM(column.get(column.size() - 1));
        add("stop-", stopLane, distanceM, Math.min(zoneM(column), roomM - distanceM));
    }

    private void addLoop(List<String> column) {
        double wantedM = Math.min(2 * zoneM(column), startM(column.get(column.size() - 1)) - ENTRY_M);
        if (wantedM < NEAREST_ADVANCE_M) {
            return;
        }
        for (String lane : column) {
            // A loop cannot lie inside a junction, so it moves to the lane before.
            double distanceM =
                    Math.max(wantedM, Objects.requireNonNull(placed.get(lane)).endM() + 1);
            if (distanceM <= startM(lane) - 1) {
                boolean shared = detectors.stream()
                        .anyMatch(other ->
                                other.lane().equals(lane) && Math.abs(other.distanceM() - distanceM) < SAME_LOOP_M);
                if (!shared && distanceM <= FARTHEST_M) {
                    add("advance-", lane, distanceM, 0);
                }
                return;
            }
        }
    }

    private void add(String kind, String lane, double distanceM, double lengthM) {
        String id = kind + (detectors.size() + 1);
        detectors.add(new Detector(id, lane, Math.rint(distanceM * 10) / 10, Math.floor(lengthM * 10) / 10));
    }

    private double zoneM(List<String> column) {
        return Objects.requireNonNull(lanes.get(column.get(0))).use() == Lane.Use.CYCLE ? CYCLE_ZONE_M : ZONE_M;
    }

    /** How far before the stop line a lane begins. */
    private double startM(String id) {
        return Objects.requireNonNull(lanes.get(id)).offsetM()
                + shape(placed, id).lengthM();
    }

    static List<String> column(List<Lane> lanes, Map<String, PlacedLane> placed, String stopLane) {
        List<String> column = new ArrayList<>();
        Optional<String> next = Optional.of(stopLane);
        while (next.isPresent()) {
            String lane = next.get();
            column.add(lane);
            Shape into = shape(placed, lane).head(20);
            next = lanes.stream()
                    .filter(feeder -> feeder.leadsTo().contains(lane))
                    .map(Lane::id)
                    .filter(id -> placed.containsKey(id) && !column.contains(id))
                    .min(Comparator.comparingDouble(id -> bend(shape(placed, id).tail(40), into)));
        }
        return column;
    }

    private static double bend(Shape from, Shape into) {
        return Math.abs(Math.IEEEremainder(bearing(from) - bearing(into), 2 * Math.PI));
    }

    private static double bearing(Shape shape) {
        return Math.atan2(
                shape.last().x() - shape.first().x(),
                shape.last().y() - shape.first().y());
    }

    private static Shape shape(Map<String, PlacedLane> placed, String lane) {
        return Objects.requireNonNull(placed.get(lane)).shape();
    }
}
