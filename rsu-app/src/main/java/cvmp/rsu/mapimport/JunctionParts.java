package cvmp.rsu.mapimport;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.PlanePoint;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that a file says under one intersection id. A large junction is sent in parts with different lanes, which are put
 * together. A part that redraws lanes under another revision replaces the parts of the revision that it redraws.
 */
final class JunctionParts {
    /** Reference points farther apart than this are those of different junctions. */
    private static final double SAME_JUNCTION_M = 150;

    private final List<Intersection> parts = new ArrayList<>();
    private boolean replaced;
    private boolean elsewhere;

    void add(Intersection later) {
        List<Intersection> rivals = parts.stream()
                .filter(part ->
                        isElsewhere(part, later) || (part.revision() != later.revision() && redraws(later, part)))
                .toList();
        if (!rivals.isEmpty()) {
            boolean far = isElsewhere(rivals.get(0), later);
            elsewhere |= far;
            replaced |= !far;
            if (!hasSignalledTraffic(later) && rivals.stream().anyMatch(JunctionParts::hasSignalledTraffic)) {
                return;
            }
            parts.removeIf(part -> far || rivals.stream().anyMatch(rival -> rival.revision() == part.revision()));
        }
        Set<Integer> known = parts.stream()
                .flatMap(part -> part.lanes().stream())
                .map(MapLane::id)
                .collect(Collectors.toSet());
        List<MapLane> fresh = later.lanes().stream()
                .filter(lane -> !known.contains(lane.id()))
                .toList();
        if (!fresh.isEmpty() || parts.isEmpty()) {
            parts.add(withLanes(later, fresh));
        }
    }

    /** Under the name, revision and reference point of its first part. */
    Intersection whole() {
        Intersection first = parts.get(0);
        List<MapLane> lanes = new ArrayList<>();
        for (Intersection part : parts) {
            PlanePoint shiftM = apartM(first, part);
            part.lanes().forEach(lane -> lanes.add(shifted(lane, shiftM)));
        }
        return withLanes(first, lanes);
    }

    List<String> notes() {
        Intersection first = parts.get(0);
        String subject = "The file gives intersection " + first.id();
        List<String> revisions = parts.stream()
                .map(part -> String.valueOf(part.revision()))
                .distinct()
                .toList();
        List<String> notes = new ArrayList<>();
        if (revisions.size() > 1) {
            notes.add(subject + " under revisions " + String.join(" and ", revisions)
                    + ", with different lanes. They were taken as parts of one junction.");
        }
        if (replaced) {
            notes.add(subject + " under revisions that draw its lanes differently. The draft is of revision "
                    + first.revision() + ".");
        }
        if (elsewhere) {
            notes.add(subject + " at more than one place. The draft is of the one at "
                    + first.reference().latDeg() + ", " + first.reference().lonDeg() + ".");
        }
        return notes;
    }

    private static boolean redraws(Intersection later, Intersection earlier) {
        return later.lanes().stream()
                .anyMatch(lane -> earlier.lanes().stream().anyMatch(known -> known.id() == lane.id()));
    }

    private static boolean hasSignalledTraffic(Intersection part) {
        return part.lanes().stream()
                .filter(lane -> lane.type() == MapLane.Type.VEHICLE)
                .anyMatch(lane -> lane.connections().stream().anyMatch(MapSignalGroups::isSignalled));
    }

    private static boolean isElsewhere(Intersection one, Intersection other) {
        return apartM(one, other).length() > SAME_JUNCTION_M;
    }

    private static PlanePoint apartM(Intersection from, Intersection to) {
        if (from.reference().equals(to.reference())) {
            return new PlanePoint(0, 0);
        }
        if (!from.reference().isAvailable() || !to.reference().isAvailable()) {
            return new PlanePoint(Double.POSITIVE_INFINITY, 0);
        }
        LocalFrame frame = new LocalFrame(
                new GeoPoint(from.reference().latDeg(), from.reference().lonDeg()));
        return new PlanePoint(
                frame.eastM(to.reference().lonDeg()),
                frame.northM(to.reference().latDeg()));
    }

    /** Only a lane's first node is measured from the reference point. */
    private static MapLane shifted(MapLane lane, PlanePoint byM) {
        if (!(lane.shape() instanceof MapLane.Drawn drawn) || !(drawn.nodes().get(0) instanceof Node.Offset first)) {
            return lane;
        }
        List<Node> nodes = new ArrayList<>(drawn.nodes());
        nodes.set(
                0,
                new Node.Offset(
                        first.eastCm() + (int) Math.round(100 * byM.east()),
                        first.northCm() + (int) Math.round(100 * byM.north())));
        return new MapLane(
                lane.id(),
                lane.type(),
                lane.ingress(),
                lane.egress(),
                lane.approach(),
                lane.maneuvers(),
                new MapLane.Drawn(List.copyOf(nodes), drawn.extraWidthCm(), drawn.speedLimitMps()),
                lane.connections());
    }

    private static Intersection withLanes(Intersection map, List<MapLane> lanes) {
        return new Intersection(
                map.name(),
                map.region(),
                map.id(),
                map.revision(),
                map.reference(),
                map.laneWidthCm(),
                map.speedLimitMps(),
                List.copyOf(lanes));
    }
}
