package cvmp.rsu.mapimport;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.PlanePoint;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.MapLane.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Mends the slips that published MAPs have, where the connections and the geometry show what was meant. Afterwards each
 * lane has a number of its own, and the flags of each traffic lane say which way it runs.
 */
final class LaneRepairs {
    /** A lane is taken to be drawn backwards only if its first node is more than this from where it should be. */
    private static final double FAR_M = 25;

    private final List<MapLane> lanes = new ArrayList<>();
    private final Intersection map;
    private final DraftNotes notes;
    private final LaneLines lines;

    LaneRepairs(Intersection map, DraftNotes notes) {
        this.map = map;
        this.notes = notes;
        List<MapLane> renumbered = renumber();
        lines = new LaneLines(map.reference(), lanes);
        renumbered.forEach(this::requireSameRoadAsItsTwin);
        notes.addLanes(
                "Marked as exits, but they have signalled connections, so taken as approaches",
                reflag(true, this::isApproachMarkedAsExit));
        List<MapLane> exits = reflag(false, this::isExitMarkedAsApproach);
        exits.addAll(reflag(false, lane -> isUnconnectedBeside(lane, exits)));
        notes.addLanes("Marked as approaches, but traffic leaves the junction by them, so taken as exits", exits);
        List<MapLane> unmarked = reflag(
                true,
                lane -> isUnmarked(lane)
                        && !isEntered(lane)
                        && !lane.connections().isEmpty());
        unmarked.addAll(reflag(false, lane -> isUnmarked(lane) && !hasSignal(lane)));
        notes.addLanes(
                "Marked for both directions or for neither, so the direction comes from their connections", unmarked);
        List<MapLane> backwards = lanes.stream().filter(this::isDrawnBackwards).toList();
        backwards.forEach(lines::reverse);
        notes.addLanes("Drawn from their far end, so turned round", backwards);
    }

    List<MapLane> lanes() {
        return List.copyOf(lanes);
    }

    LaneLines lines() {
        lines.replace(lanes);
        return lines;
    }

    /** A number stays with the lane that connections can lead to. Returns the others, under their old numbers. */
    private List<MapLane> renumber() {
        List<MapLane> distinct = map.lanes().stream().distinct().toList();
        List<MapLane> renumbered = new ArrayList<>();
        int free = 0;
        for (MapLane lane : distinct) {
            List<MapLane> twins =
                    distinct.stream().filter(other -> other.id() == lane.id()).toList();
            MapLane keeper =
                    twins.stream().filter(LaneRepairs::isExit).findFirst().orElse(twins.get(0));
            if (lane.equals(keeper)) {
                lanes.add(lane);
                continue;
            }
            free = IntStream.rangeClosed(free + 1, MapNumbers.HIGHEST)
                    .filter(id -> distinct.stream().noneMatch(other -> other.id() == id || leadsTo(other, id)))
                    .findFirst()
                    .orElseThrow(() -> new BadInputException("it has two lanes numbered " + lane.id()));
            lanes.add(changed(lane, free, lane.ingress(), lane.egress()));
            renumbered.add(lane);
            notes.add("Two lanes are numbered " + lane.id() + ". One of them is lane " + free + " in the draft.");
        }
        return renumbered;
    }

    /** A connection could mean either of two exits with one number, which is harmless only if they lie side by side. */
    private void requireSameRoadAsItsTwin(MapLane lane) {
        if (isExit(lane) && isEntered(lane)) {
            MapLane twin = Objects.requireNonNull(lines.lane(lane.id()));
            if (!MapRoads.runSideBySide(lines.of(lane), lines.of(twin))) {
                throw new BadInputException("it has two exit lanes numbered " + lane.id()
                        + " on different roads, so the connections to that number cannot be placed");
            }
        }
    }

    /** Returns the lanes that it changed. All are chosen first, so that the order of the lanes does not matter. */
    private List<MapLane> reflag(boolean asApproach, Predicate<MapLane> wrong) {
        List<MapLane> chosen = new ArrayList<>(lanes.stream()
                .filter(lane -> MapSignalGroups.carriesTraffic(lane) && wrong.test(lane))
                .toList());
        lanes.replaceAll(lane -> chosen.contains(lane) ? changed(lane, lane.id(), asApproach, !asApproach) : lane);
        return chosen;
    }

    /** Some MAPs list each connection on its exit lane too, and that leads back to a lane with a signal. */
    private boolean isApproachMarkedAsExit(MapLane lane) {
        return !lane.ingress() && lane.egress() && targets(lane).stream().anyMatch(target -> !hasSignal(target));
    }

    /** A true approach that another lane runs into starts at its own stop line, which is its end away from that lane. */
    private boolean isExitMarkedAsApproach(MapLane lane) {
        return lane.ingress()
                && !lane.egress()
                && lane.connections().isEmpty()
                && lanes.stream()
                        .filter(source -> MapRoads.isApproach(source) && leadsTo(source, lane.id()))
                        .filter(source -> lines.canPlace(source) && lines.canPlace(lane))
                        .anyMatch(source ->
                                lines.of(lane).startsNearer(lines.of(source).start()));
    }

    private boolean isUnconnectedBeside(MapLane lane, List<MapLane> exits) {
        return lane.ingress()
                && !lane.egress()
                && lane.connections().isEmpty()
                && lane.approach() != 0
                && lanes.stream().noneMatch(other -> other.approach() == lane.approach() && hasSignal(other))
                && exits.stream().anyMatch(exit -> exit.approach() == lane.approach());
    }

    /** Paths for cycling often do run both ways. */
    private static boolean isUnmarked(MapLane lane) {
        return lane.ingress() == lane.egress() && (lane.type() == MapLane.Type.VEHICLE || !lane.ingress());
    }

    /** Its first node is much farther than its last from the lanes that it is connected with across the junction. */
    private boolean isDrawnBackwards(MapLane lane) {
        if (!MapSignalGroups.carriesTraffic(lane) || !lines.canPlace(lane)) {
            return false;
        }
        List<MapLane> across = MapRoads.isApproach(lane)
                ? targets(lane)
                : lanes.stream()
                        .filter(source -> targets(source).contains(lane))
                        .toList();
        List<PlanePoint> ends = across.stream()
                .filter(lines::canPlace)
                .flatMap(other ->
                        List.of(lines.of(other).start(), lines.of(other).end()).stream())
                .toList();
        Polyline line = lines.of(lane);
        return !ends.isEmpty() && nearestM(line.start(), ends) > Math.max(FAR_M, 2 * nearestM(line.end(), ends));
    }

    private static double nearestM(PlanePoint point, List<PlanePoint> others) {
        return others.stream()
                .mapToDouble(other -> other.minus(point).length())
                .min()
                .orElseThrow();
    }

    /** Where its signalled connections lead. */
    private List<MapLane> targets(MapLane lane) {
        List<Integer> ids = lane.connections().stream()
                .filter(connection -> MapSignalGroups.isSignalled(connection) && !connection.remote())
                .map(Connection::toLane)
                .toList();
        return ids.isEmpty()
                ? List.of()
                : lanes.stream().filter(other -> ids.contains(other.id())).toList();
    }

    /** Whether a signalled connection leads to its number. */
    private boolean isEntered(MapLane lane) {
        return lanes.stream()
                .flatMap(source -> source.connections().stream())
                .anyMatch(c -> c.toLane() == lane.id() && !c.remote() && MapSignalGroups.isSignalled(c));
    }

    private static boolean leadsTo(MapLane lane, int id) {
        return lane.connections().stream().anyMatch(connection -> connection.toLane() == id && !connection.remote());
    }

    private static boolean hasSignal(MapLane lane) {
        return lane.connections().stream().anyMatch(MapSignalGroups::isSignalled);
    }

    private static boolean isExit(MapLane lane) {
        return MapSignalGroups.carriesTraffic(lane) && !MapRoads.isApproach(lane);
    }

    private static MapLane changed(MapLane lane, int id, boolean ingress, boolean egress) {
        return new MapLane(
                id, lane.type(), ingress, egress, lane.approach(), lane.maneuvers(), lane.shape(), lane.connections());
    }
}
