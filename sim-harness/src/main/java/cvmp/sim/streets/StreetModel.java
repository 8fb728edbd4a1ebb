package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.net.Shape;
import cvmp.sim.net.Shape.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Roads, the turns between them, and their traffic. Positions are metres east and north.
 *
 * @param origin where 0,0 lies, if that is known
 * @param bins the simulated period is this many intervals of {@code intervalS}
 */
@API(status = INTERNAL)
public record StreetModel(
        DrivingSide side,
        @Nullable GeoPoint origin,
        int bins,
        int intervalS,
        List<Node> nodes,
        List<Road> roads,
        List<Turning> turnings,
        List<Crosswalk> crosswalks) {
    public static final double LANE_WIDTH_M = 3.5;

    /** No lane carries more vehicles in an hour, even with no signal. */
    private static final double MOST_PER_LANE_VPH = 2400;

    public enum RightOfWayRule {
        /** Minor roads give way. Also for a bend, and for the edge of the network. */
        GIVE_WAY,
        STOP,
        ALL_WAY_STOP
    }

    /** A junction, a bend or the end of a road. {@code signal} is the id of its controller, if it has one. */
    public record Node(
            String id,
            Point at,
            RightOfWayRule priority,
            @Nullable String signal) {}

    /** {@code storageM} is the length of a bay, and infinite for a lane that runs the whole road. */
    public record ApproachLane(double storageM) {
        public static final ApproachLane FULL = new ApproachLane(Double.POSITIVE_INFINITY);

        public boolean isBay() {
            return Double.isFinite(storageM);
        }
    }

    /**
     * One direction of a street.
     *
     * @param course the street's centre line, in the direction of travel
     * @param ownCourse whether the course is instead the middle of this carriageway
     * @param lanes at its downstream end, from the kerb outwards
     * @param minor whether it has a stop or give-way sign
     */
    public record Road(
            String id,
            String name,
            Node from,
            Node to,
            Shape course,
            boolean ownCourse,
            double speedMps,
            List<ApproachLane> lanes,
            boolean minor) {
        public int fullLanes() {
            return (int) lanes.stream().filter(lane -> !lane.isBay()).count();
        }
    }

    /**
     * A movement.
     *
     * @param lanes those of {@code from} that it may use, rising
     * @param volumes null where nothing was counted and traffic just carries on, as at a bend
     */
    public record Turning(
            String name,
            Manoeuvre manoeuvre,
            Road from,
            Road to,
            List<Integer> lanes,
            @Nullable Volumes volumes) {
        public Node node() {
            return from.to();
        }

        public double perHour() {
            return volumes == null ? 0 : volumes.perHour();
        }

        public double carUnitsPerHour() {
            return volumes == null ? 0 : volumes.carUnitsPerHour();
        }

        public Turning with(@Nullable Volumes other) {
            return new Turning(name, manoeuvre, from, to, lanes, other);
        }
    }

    /** A crossing over the roads of one arm, with the pedestrians of both directions. */
    public record Crosswalk(String name, Node node, List<Road> roads, Volumes volumes) {}

    public StreetModel with(UnaryOperator<Turning> change) {
        return new StreetModel(
                side,
                origin,
                bins,
                intervalS,
                nodes,
                roads,
                turnings.stream().map(change).toList(),
                crosswalks);
    }

    public int periodS() {
        return bins * intervalS;
    }

    public List<Turning> turningsFrom(Road road) {
        return turnings.stream()
                .filter(turning -> turning.from().id().equals(road.id()))
                .toList();
    }

    /** The roads from a turn to the next one that is counted, or to the edge of the network. */
    public List<Road> roadsAfter(Turning turning) {
        List<Road> after = new ArrayList<>();
        Optional<Road> next = Optional.of(turning.to());
        while (next.isPresent() && !after.contains(next.get())) {
            after.add(next.get());
            next = turningsFrom(next.get()).stream()
                    .filter(on -> on.volumes() == null)
                    .map(Turning::to)
                    .findFirst();
        }
        return after;
    }

    public List<Turning> turningsUnder(String signal) {
        return turnings.stream()
                .filter(turning -> signal.equals(turning.node().signal()))
                .toList();
    }

    public List<Crosswalk> crosswalksUnder(String signal) {
        return crosswalks.stream()
                .filter(walk -> signal.equals(walk.node().signal()))
                .toList();
    }

    /** The movements that share lanes with this one, directly or through others, and itself. */
    public List<Turning> laneGroup(Turning turning) {
        List<Turning> all = turningsFrom(turning.from());
        Set<Integer> lanes = new HashSet<>(turning.lanes());
        for (int round = 0; round < all.size(); round++) {
            all.stream()
                    .filter(other -> !Collections.disjoint(other.lanes(), lanes))
                    .forEach(other -> lanes.addAll(other.lanes()));
        }
        return all.stream().filter(other -> lanes.containsAll(other.lanes())).toList();
    }

    public static int lanesOf(List<Turning> group) {
        return (int) group.stream()
                .flatMap(turning -> turning.lanes().stream())
                .distinct()
                .count();
    }

    /** The movements from the other side that a turn across traffic has to wait for. */
    public List<Turning> oncoming(Turning turning) {
        double headingDeg = turning.from().course().tail(30).bearingDeg();
        return turnings.stream()
                .filter(other -> other.node().equals(turning.node())
                        && !other.manoeuvre().crossesTraffic(side)
                        && TravelDirection.apartDeg(
                                        other.from().course().tail(30).bearingDeg(), headingDeg)
                                > 140)
                .toList();
    }

    public void nameAbsurdVolumes(Assumptions notes) {
        for (Turning turning : turnings) {
            if (turning.perHour() > MOST_PER_LANE_VPH * turning.lanes().size()) {
                notes.doubt(
                        "No lane can carry more than 2,400 vehicles an hour, but these volumes are simulated as given.",
                        turning.name() + " (" + Math.round(turning.perHour()) + " on "
                                + turning.lanes().size() + (turning.lanes().size() == 1 ? " lane)" : " lanes)"));
            }
        }
    }
}
