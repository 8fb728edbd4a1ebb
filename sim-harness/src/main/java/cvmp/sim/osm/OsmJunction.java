package cvmp.sim.osm;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Shape;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.osm.OsmNetwork.OsmRoad;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.StreetArm;
import cvmp.sim.streets.StreetArm.Carriageway;
import cvmp.sim.streets.StreetModel.ApproachLane;
import cvmp.sim.streets.TravelDirection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One junction of a map as arms: their course, speed, lanes, bays and lane arrows. */
public final class OsmJunction {
    private static final double ARM_M = 300;
    /** The bearing of an arm is that of this much of it. */
    private static final double NEAR_M = 40;
    /** An entry and an exit whose bearings differ by less are the two carriageways of one arm. */
    private static final double SAME_ARM_DEG = 35;

    private static final double STRAIGHT_ON_DEG = 40;
    private static final double STOP_LINE_ROOM_M = 5;

    private final OsmNetwork map;
    private final Network network;
    private final Set<String> nodes;
    private final GeoPoint centre;
    private final LocalFrame frame;
    private final Assumptions notes;
    private final Map<OsmRoad, Double> armOfExit = new HashMap<>();

    OsmJunction(OsmNetwork map, Set<String> nodes, GeoPoint centre, Assumptions notes) {
        this.map = map;
        this.nodes = nodes;
        this.centre = centre;
        this.notes = notes;
        network = map.network();
        frame = new LocalFrame(centre);
    }

    public GeoPoint centre() {
        return centre;
    }

    public List<StreetArm> arms() {
        List<OsmRoad> exits = new ArrayList<>(map.ways().stream()
                .filter(way -> nodes.contains(way.from()) && !nodes.contains(way.to()))
                .toList());
        Map<OsmRoad, Optional<OsmRoad>> entries = new LinkedHashMap<>();
        for (OsmRoad entry : map.ways().stream()
                .filter(way -> nodes.contains(way.to()) && !nodes.contains(way.from()))
                .toList()) {
            ToDoubleFunction<OsmRoad> apartDeg =
                    exit -> TravelDirection.apartDeg(bearingDeg(exit, false), bearingDeg(entry, true));
            Optional<OsmRoad> beside = exits.stream()
                    .filter(exit -> apartDeg.applyAsDouble(exit) < SAME_ARM_DEG)
                    .min(Comparator.comparingDouble(apartDeg));
            beside.ifPresent(exit -> {
                exits.remove(exit);
                armOfExit.put(exit, bearingDeg(entry, true));
            });
            entries.put(entry, beside);
        }
        exits.forEach(exit -> armOfExit.put(exit, bearingDeg(exit, false)));
        List<StreetArm> arms = new ArrayList<>();
        entries.forEach((entry, exit) -> arms.add(new StreetArm(
                entry.name(),
                bearingDeg(entry, true),
                entry(entry),
                exit.map(this::exit).orElse(null))));
        exits.forEach(exit -> arms.add(new StreetArm(exit.name(), bearingDeg(exit, false), null, exit(exit))));
        return arms;
    }

    private double bearingDeg(OsmRoad way, boolean entry) {
        return outwards(road(way, entry), entry).head(NEAR_M).bearingDeg();
    }

    /** The ways that go straight on from the junction, nearest first. */
    private List<OsmRoad> road(OsmRoad first, boolean entry) {
        List<OsmRoad> road = new ArrayList<>(List.of(first));
        while (road.stream().mapToDouble(way -> network.lengthM(way.edge())).sum() < ARM_M) {
            OsmRoad last = road.get(road.size() - 1);
            double headingDeg = middle(last, entry).tail(15).bearingDeg();
            ToDoubleFunction<OsmRoad> bendDeg =
                    way -> TravelDirection.apartDeg(middle(way, entry).head(15).bearingDeg(), headingDeg);
            Optional<OsmRoad> next = (entry ? network.entering(last.edge()) : network.leaving(last.edge()))
                    .stream()
                            .map(connection -> map.way((entry ? connection.from() : connection.to()).edge()))
                            .filter(way -> !road.contains(way)
                                    && !nodes.contains(entry ? way.from() : way.to())
                                    && bendDeg.applyAsDouble(way) < STRAIGHT_ON_DEG)
                            .min(Comparator.comparingDouble(bendDeg));
            if (next.isEmpty()) {
                break;
            }
            road.add(next.get());
        }
        return road;
    }

    private List<RoadLane> lanes(OsmRoad way) {
        List<RoadLane> motor =
                network.lanesOf(way.edge()).stream().filter(RoadLane::motor).toList();
        return motor.isEmpty() ? network.lanesOf(way.edge()) : motor;
    }

    /** The middle of a way, pointing away from the junction, in metres from its centre. */
    private Shape middle(OsmRoad way, boolean entry) {
        List<RoadLane> lanes = lanes(way);
        Shape kerb = lanes.get(0).shape();
        Shape outer = lanes.get(lanes.size() - 1).shape();
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < kerb.points().size(); i++) {
            Point along = kerb.points().get(i);
            Point beside = kerb.points().size() == outer.points().size()
                    ? outer.points().get(i)
                    : new Point(
                            along.x() + outer.last().x() - kerb.last().x(),
                            along.y() + outer.last().y() - kerb.last().y());
            GeoPoint geo = network.projection().geo(along.towards(beside, 0.5));
            points.add(new Point(frame.eastM(geo.lonDeg()), frame.northM(geo.latDeg())));
        }
        return entry ? new Shape(points).reversed() : new Shape(points);
    }

    /** A road that the extract cuts short goes straight on. */
    private Shape outwards(List<OsmRoad> road, boolean entry) {
        Shape course = road.stream()
                .map(way -> middle(way, entry))
                .reduce(new Shape(List.of()), Shape::then)
                .head(ARM_M);
        double lackM = ARM_M - course.lengthM();
        if (lackM < 1) {
            return course;
        }
        notes.assume("An arm that ends on the map within 300 m is lengthened to that, to hold its queue.");
        // Away from the junction where the road is straight enough, so that two carriageways never run into each other.
        double awayDeg = new Shape(List.of(new Point(0, 0), course.last())).bearingDeg();
        double endDeg = course.lengthM() < 1 ? awayDeg : course.tail(NEAR_M).bearingDeg();
        double bearingDeg = TravelDirection.apartDeg(awayDeg, endDeg) < STRAIGHT_ON_DEG ? awayDeg : endDeg;
        return course.then(new Shape(List.of(course.last().moved(bearingDeg, lackM))));
    }

    private Carriageway exit(OsmRoad way) {
        List<RoadLane> lanes = lanes(way);
        return new Carriageway(
                outwards(road(way, false), false),
                lanes.get(0).speedMps(),
                Collections.nCopies(lanes.size(), ApproachLane.FULL),
                List.of());
    }

    private Carriageway entry(OsmRoad way) {
        List<OsmRoad> road = road(way, true);
        List<Set<Double>> turns =
                lanes(way).stream().map(lane -> armsFrom(lane, new HashSet<>())).toList();
        double aheadDeg = bearingDeg(way, true) + 180;
        // Where the road narrows upstream, the lanes that do not go straight on are the first to end, from the outside
        // in.
        List<Integer> order = IntStream.range(0, turns.size())
                .boxed()
                .sorted(Comparator.comparing((Integer lane) -> turns.get(lane).stream()
                                .anyMatch(arm -> TravelDirection.apartDeg(arm, aheadDeg) < STRAIGHT_ON_DEG))
                        .thenComparing(lane -> -Math.abs(2 * lane - turns.size() + 1.5)))
                .toList();
        List<ApproachLane> lanes = new ArrayList<>(Collections.nCopies(turns.size(), ApproachLane.FULL));
        int left = turns.size();
        double distanceM = 0;
        for (OsmRoad section : road) {
            for (; left > lanes(section).size(); left--) {
                lanes.set(order.get(turns.size() - left), new ApproachLane(distanceM + STOP_LINE_ROOM_M));
            }
            distanceM += network.lengthM(section.edge());
        }
        return new Carriageway(
                outwards(road, true).reversed(), lanes(way).get(0).speedMps(), lanes, turns);
    }

    /** The arms that a lane leads to, through any lanes inside the junction. */
    private Set<Double> armsFrom(RoadLane lane, Set<RoadLane> seen) {
        Set<Double> arms = new TreeSet<>();
        for (Connection connection : network.leaving(lane)) {
            OsmRoad next = map.way(connection.to().edge());
            Double arm = armOfExit.get(next);
            if (arm != null) {
                arms.add(arm);
            } else if (nodes.contains(next.to()) && seen.add(connection.to())) {
                arms.addAll(armsFrom(connection.to(), seen));
            }
        }
        return arms;
    }
}
