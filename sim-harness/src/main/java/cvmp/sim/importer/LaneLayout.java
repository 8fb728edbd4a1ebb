package cvmp.sim.importer;

import cvmp.rsu.site.Lane;
import cvmp.sim.importer.ImportedSignal.PlacedLane;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.Edge;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Shape;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * The lanes of one signal's approaches and exits. Links are named after their edge at the junction. Offsets are
 * measured along the shapes, because those are all that a unit can see.
 */
final class LaneLayout {
    /** Allows for the junctions along a link, which its length leaves out. */
    private static final double MARGIN_M = 15;

    private static final double OPEN_EXIT_M = 100;
    private static final double SHORTEST_LANE_M = 1;
    private static final Shape NOTHING = new Shape(List.of());

    /** An edge that feeds an approach, and how far from the stop line it runs into {@code next}. */
    private record Feeder(Edge edge, Edge next, String link, double endM) {}

    private final Network network;
    private final StraightRoads roads;
    /** With no movement for cycles or trams, their lanes would lead nowhere. */
    private final boolean motorOnly;

    private final Map<String, List<Edge>> approaches = new LinkedHashMap<>();
    private final Map<String, List<Edge>> exits = new LinkedHashMap<>();
    private final Map<String, Lane> lanes = new LinkedHashMap<>();
    private final Map<String, PlacedLane> placed = new LinkedHashMap<>();
    private final Set<Edge> taken = new HashSet<>();

    LaneLayout(Network network, List<Connection> movements) {
        this.network = network;
        roads = new StraightRoads(network);
        motorOnly = movements.stream().allMatch(Connection::motor);
        for (Connection movement : movements) {
            Edge edge = movement.from().edge();
            if (taken.add(edge)) {
                approaches.put(edge.id(), roads.upstream(edge));
            }
        }
        // Inside a joined signal, a movement can lead straight on to another of its approaches.
        for (Connection movement : movements) {
            Edge edge = movement.to().edge();
            if (taken.add(edge)) {
                exits.put(edge.id(), roads.downstream(edge));
            }
        }
        Set<Edge> mainRoads = new HashSet<>();
        approaches.values().forEach(mainRoads::addAll);
        Map<String, List<Edge>> exitEdges = new LinkedHashMap<>();
        exits.forEach((link, road) -> exitEdges.put(link, claimExit(road, mainRoads)));
        layApproaches();
        exitEdges.forEach(this::layExit);
    }

    /** Each approach's straight road, from the stop line upstream. */
    Map<String, List<Edge>> approaches() {
        return approaches;
    }

    /** Each exit's straight road, from the junction downstream. */
    Map<String, List<Edge>> exits() {
        return exits;
    }

    List<Lane> lanes() {
        return List.copyOf(lanes.values());
    }

    Map<String, PlacedLane> placed() {
        return placed;
    }

    private List<Edge> claimExit(List<Edge> road, Set<Edge> mainRoads) {
        int count = 1;
        while (count < road.size() && !mainRoads.contains(road.get(count)) && taken.add(road.get(count))) {
            count++;
        }
        return road.subList(0, count);
    }

    private void layExit(String link, List<Edge> edges) {
        List<Edge> road = Objects.requireNonNull(exits.get(link));
        boolean toSignal = roads.signalAtEnd(road.get(road.size() - 1)) != null;
        double reachM = toSignal ? roads.lengthM(road) + MARGIN_M : OPEN_EXIT_M;
        double offsetM = 0;
        for (int i = 0; i < edges.size() && offsetM < reachM - SHORTEST_LANE_M; i++) {
            List<Edge> next = edges.subList(i + 1, Math.min(i + 2, edges.size()));
            double longestM = 0;
            for (RoadLane lane : vehicleLanes(edges.get(i))) {
                Shape shape = lane.shape()
                        .then(network.leaving(lane).stream()
                                .filter(c -> (c.motor() || !lane.motor()) && next.contains(c.to().edge()))
                                .findFirst()
                                .map(network::connector)
                                .orElse(NOTHING));
                longestM = Math.max(longestM, shape.lengthM());
                add(lane, link, offsetM, 0, List.of(), lengthened(lane, shape).head(reachM - offsetM));
            }
            offsetM += longestM;
        }
    }

    /** Nearest first, so that a road that could feed two approaches goes to the nearer. */
    private void layApproaches() {
        PriorityQueue<Feeder> frontier = new PriorityQueue<>(Comparator.comparingDouble(Feeder::endM)
                .thenComparing(feeder -> feeder.edge().id()));
        approaches.forEach((link, road) -> {
            for (RoadLane lane : vehicleLanes(road.get(0))) {
                Shape shape = lengthened(lane, lane.shape().then(NOTHING));
                add(lane, link, 0, 0, List.of(), shape.tail(reachM(link)));
            }
            addFeeders(road.get(0), frontier);
        });
        while (!frontier.isEmpty()) {
            Feeder feeder = frontier.remove();
            if (taken.add(feeder.edge())) {
                vehicleLanes(feeder.edge()).forEach(lane -> layFeeder(lane, feeder));
                addFeeders(feeder.edge(), frontier);
            }
        }
    }

    private void addFeeders(Edge edge, PriorityQueue<Feeder> frontier) {
        for (Connection connection : network.allEntering(edge)) {
            if (feeds(connection)) {
                String link = laid(connection.to()).link();
                double endM =
                        startM(connection.to()) + network.connector(connection).lengthM();
                frontier.add(new Feeder(connection.from().edge(), edge, link, endM));
            }
        }
    }

    private boolean feeds(Connection connection) {
        Lane into = lanes.get(connection.to().id());
        return into != null
                && keepsItsTraffic(connection)
                && connection.signal() == null
                && !connection.turnsBack()
                && startM(connection.to()) < reachM(into.link()) - SHORTEST_LANE_M;
    }

    /** Cars do not follow a road on to a cycleway or track, so such a road is no part of that approach. */
    private boolean keepsItsTraffic(Connection connection) {
        Lane.Use from = connection.from().use();
        return connection.motor() || (!motorOnly && (from == connection.to().use() || from == Lane.Use.TRAM));
    }

    private void layFeeder(RoadLane lane, Feeder feeder) {
        List<Connection> onward = network.leaving(lane).stream()
                .filter(this::feeds)
                .sorted(Comparator.comparing((Connection c) -> !c.to().edge().equals(feeder.next()))
                        .thenComparingDouble(c -> network.connector(c).lengthM()))
                .toList();
        if (onward.isEmpty()) {
            // It leads elsewhere, but its traffic may yet change lane.
            double roomM = reachM(feeder.link()) - feeder.endM();
            boolean couldChange = network.lanesOf(feeder.next()).stream()
                    .anyMatch(next ->
                            lanes.containsKey(next.id()) && (lane.motor() ? next.motor() : next.use() == lane.use()));
            if (roomM > SHORTEST_LANE_M && couldChange) {
                Shape shape = lengthened(lane, lane.shape().then(NOTHING)).tail(roomM);
                add(lane, feeder.link(), feeder.endM(), feeder.endM(), List.of(), shape);
            }
            return;
        }
        Connection main = onward.get(0);
        String link = laid(main.to()).link();
        List<String> leadsTo = onward.stream()
                .map(connection -> laid(connection.to()))
                .filter(into -> into.link().equals(link))
                .map(Lane::id)
                .distinct()
                .toList();
        // Only a stop-line lane has offset 0.
        double offsetM = Math.max(0.1, startM(main.to()));
        Shape connector = network.connector(main);
        Shape shape = lengthened(lane, lane.shape().then(connector)).tail(reachM(link) - offsetM);
        add(lane, link, offsetM, offsetM + connector.lengthM(), leadsTo, shape);
    }

    /** A lane of a few centimetres has no usable direction, so it is drawn back along the way it points. */
    private Shape lengthened(RoadLane lane, Shape shape) {
        if (shape.lengthM() >= SHORTEST_LANE_M) {
            return shape;
        }
        Shape.Point end = shape.last();
        Shape.Point behind = shape.first();
        for (Connection before : network.allEntering(lane.edge())) {
            if (behind.distanceM(end) < 0.1 && before.to().id().equals(lane.id())) {
                behind = before.from().shape().first();
            }
        }
        if (behind.distanceM(end) < 0.1) {
            behind = new Shape.Point(end.x() - 1, end.y());
        }
        return new Shape(List.of(end.towards(behind, SHORTEST_LANE_M / behind.distanceM(end)), end));
    }

    private void add(RoadLane lane, String link, double offsetM, double endM, List<String> leadsTo, Shape shape) {
        var points = shape.points().stream().map(network.projection()::geo).toList();
        double roundedM = Math.rint(offsetM * 100) / 100;
        lanes.put(
                lane.id(),
                new Lane(
                        lane.id(), link, lane.widthM(), roundedM, leadsTo, points, Objects.requireNonNull(lane.use())));
        placed.put(lane.id(), new PlacedLane(shape, endM));
    }

    private Lane laid(RoadLane lane) {
        return Objects.requireNonNull(lanes.get(lane.id()));
    }

    /** How far before the stop line a laid lane begins. */
    private double startM(RoadLane lane) {
        return Objects.requireNonNull(placed.get(lane.id())).endM()
                + lane.shape().lengthM();
    }

    private double reachM(String link) {
        return roads.lengthM(Objects.requireNonNull(approaches.get(link))) + MARGIN_M;
    }

    private List<RoadLane> vehicleLanes(Edge edge) {
        return network.lanesOf(edge).stream()
                .filter(lane -> lane.motor() || (lane.use() != null && !motorOnly))
                .toList();
    }
}
