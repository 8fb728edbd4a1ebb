package cvmp.sim.measure;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A network as routes see it: edges, and the ways from one to the next, for every kind of vehicle. */
final class RouteGraph {
    /**
     * All connections from one edge into another.
     *
     * @param signalled those that a signal controls
     */
    record Join(String from, String to, double lengthM, char direction, List<Connection> signalled) {
        String signal() {
            return Objects.requireNonNull(signalled.get(0).signal());
        }
    }

    /** A lane is part of {@code edge}, or lies in the junction after it and begins {@code pastM} beyond its end. */
    record Place(String edge, boolean inJunction, double pastM, double limitMps) {}

    private final Map<String, Double> lengthsM = new HashMap<>();
    private final Map<String, Place> places = new HashMap<>();
    private final Map<String, Map<String, Join>> joins = new LinkedHashMap<>();

    RouteGraph(Network network) {
        // Rail signals and level crossings have no programme.
        Set<String> signals = network.programmes().stream().map(p -> p.signal()).collect(Collectors.toSet());
        for (RoadLane lane : network.lanes()) {
            if (lane.edge().kind() != Network.Kind.ROAD) {
                continue;
            }
            String edge = lane.edge().id();
            lengthsM.putIfAbsent(edge, lane.lengthM());
            places.put(lane.id(), new Place(edge, false, 0, lane.speedMps()));
            for (Connection connection : network.leaving(lane)) {
                if (connection.to().edge().kind() == Network.Kind.ROAD) {
                    double lengthM = placeJunctionLanes(network, connection);
                    Join join = joins.computeIfAbsent(edge, unused -> new LinkedHashMap<>())
                            .computeIfAbsent(
                                    connection.to().edge().id(),
                                    to -> new Join(edge, to, lengthM, connection.direction(), new ArrayList<>()));
                    if (signals.contains(connection.signal())) {
                        join.signalled().add(connection);
                    }
                }
            }
        }
    }

    private double placeJunctionLanes(Network network, Connection connection) {
        double pastM = 0;
        RoadLane via = connection.via();
        while (via != null && !places.containsKey(via.id())) {
            places.put(via.id(), new Place(connection.from().edge().id(), true, pastM, via.speedMps()));
            pastM += via.lengthM();
            via = network.leaving(via).isEmpty()
                    ? null
                    : network.leaving(via).get(0).via();
        }
        return pastM;
    }

    double lengthM(String edge) {
        return lengthsM.getOrDefault(edge, 0.0);
    }

    @Nullable
    Place place(String lane) {
        return places.get(lane);
    }

    @Nullable
    Join join(String from, String to) {
        return joins.getOrDefault(from, Map.of()).get(to);
    }

    List<Join> leaving(String edge) {
        return List.copyOf(joins.getOrDefault(edge, Map.of()).values());
    }

    List<Join> joins() {
        return joins.values().stream().flatMap(from -> from.values().stream()).toList();
    }

    /** How far along a route each of its edges begins. */
    double[] startsM(List<String> route) {
        double[] startsM = new double[route.size()];
        for (int i = 1; i < startsM.length; i++) {
            Join join = join(route.get(i - 1), route.get(i));
            startsM[i] = startsM[i - 1] + lengthM(route.get(i - 1)) + (join == null ? 0 : join.lengthM());
        }
        return startsM;
    }
}
