package cvmp.rsu.mapimport;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.PlanePoint;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a MAP's offsets, positions and computed lanes into lines that lead away from the junction. */
final class LaneLines {
    private static final double MAX_REACH_M = 10_000;
    private static final double SHORTEST_M = 0.1;

    private final LocalFrame frame;
    private final Map<Integer, MapLane> lanes = new HashMap<>();
    private final Set<Integer> reversed = new HashSet<>();

    LaneLines(Node.Position reference, List<MapLane> all) {
        if (!reference.isAvailable()) {
            throw new BadInputException("its reference point is unavailable, so its lanes cannot be placed");
        }
        frame = new LocalFrame(new GeoPoint(reference.latDeg(), reference.lonDeg()));
        replace(all);
    }

    /** Takes these in place of the lanes with the same numbers. */
    void replace(List<MapLane> changed) {
        changed.forEach(lane -> lanes.put(lane.id(), lane));
    }

    /** From now on, this lane's line starts at its last node. */
    void reverse(MapLane lane) {
        reversed.add(lane.id());
    }

    boolean canPlace(MapLane lane) {
        try {
            return of(lane).lengthM() > 0;
        } catch (BadInputException e) {
            return false;
        }
    }

    LocalFrame frame() {
        return frame;
    }

    @Nullable
    MapLane lane(int id) {
        return lanes.get(id);
    }

    /** Refuses a lane that cannot be placed: without it, a conflict could go unnoticed. */
    Polyline of(MapLane lane) {
        Polyline line;
        if (lane.shape() instanceof MapLane.Drawn drawn) {
            line = drawn(drawn);
        } else if (lane.shape() instanceof MapLane.Computed computed) {
            MapLane source = lanes.get(computed.fromLane());
            if (source == null || !(source.shape() instanceof MapLane.Drawn drawn)) {
                throw refusal(lane, "is computed from lane " + computed.fromLane() + ", which the MAP does not draw");
            }
            line = computed(drawn(drawn), computed);
        } else {
            throw refusal(lane, "is drawn in a regional form that cvmp cannot read");
        }
        if (line.lengthM() < SHORTEST_M) {
            throw refusal(lane, "has no length");
        }
        if (line.lengthM() + line.start().length() > MAX_REACH_M) {
            throw refusal(lane, "reaches more than 10 km from the reference point");
        }
        return reversed.contains(lane.id()) ? line.reversed() : line;
    }

    private Polyline drawn(MapLane.Drawn drawn) {
        List<PlanePoint> points = new ArrayList<>();
        PlanePoint at = new PlanePoint(0, 0);
        for (Node node : drawn.nodes()) {
            if (node instanceof Node.Offset offset) {
                at = at.plus(metres(offset));
            } else if (node instanceof Node.Position position) {
                at = new PlanePoint(frame.eastM(position.lonDeg()), frame.northM(position.latDeg()));
            }
            if (points.isEmpty() || !at.equals(points.get(points.size() - 1))) {
                points.add(at);
            }
        }
        return new Polyline(points);
    }

    private static Polyline computed(Polyline source, MapLane.Computed how) {
        PlanePoint start = source.start().plus(metres(how.shift()));
        return new Polyline(source.points().stream()
                .map(point -> point.minus(source.start()))
                .map(span -> new PlanePoint(span.east() * how.eastScale(), span.north() * how.northScale()))
                .map(span -> start.plus(span.turnedClockwise(how.rotationDeg())))
                .toList());
    }

    private static PlanePoint metres(Node.Offset offset) {
        return new PlanePoint(offset.eastCm() / 100.0, offset.northCm() / 100.0);
    }

    private static BadInputException refusal(MapLane lane, String reason) {
        return new BadInputException("lane " + lane.id() + " " + reason);
    }
}
