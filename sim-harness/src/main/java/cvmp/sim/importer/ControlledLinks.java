package cvmp.sim.importer;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import cvmp.v2x.message.Turn;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The positions in a signal's state that control something.
 *
 * @param traffic those that are not crossings
 * @param crossingsM each crossing's length, by its link
 * @param waits each turn's link, with the link of another approach that it gives way to and cuts across
 */
record ControlledLinks(SortedSet<Integer> traffic, Map<Integer, Double> crossingsM, Set<List<Integer>> waits) {

    static ControlledLinks of(Network network, List<Connection> connections) {
        ControlledLinks links = new ControlledLinks(new TreeSet<>(), new TreeMap<>(), new HashSet<>());
        for (Connection connection : connections) {
            connections.stream()
                    .filter(other -> connection.direction() != 's'
                            && other.carriesVehicles()
                            && !other.from().edge().equals(connection.from().edge())
                            && cutsAcross(connection, other)
                            && network.yields(connection, other))
                    .forEach(other -> links.waits.add(List.of(connection.link(), other.link())));
            for (int link : new int[] {connection.link(), connection.secondLink()}) {
                RoadLane crossing = crossingOf(connection);
                if (link >= 0 && crossing != null) {
                    links.crossingsM.put(link, crossing.lengthM());
                } else if (link >= 0) {
                    links.traffic.add(link);
                }
            }
        }
        // A crossing that shares its letter with vehicles is timed as they are.
        links.crossingsM.keySet().removeAll(links.traffic);
        return links;
    }

    /** A turn that only merges is no yellow trap, unless it is a U-turn into straight traffic. */
    private static boolean cutsAcross(Connection turn, Connection other) {
        return !turn.to().edge().equals(other.to().edge())
                || (Importer.turn(turn) == Turn.U_TURN && other.direction() == 's');
    }

    /** The crossing that a connection leads on to or off, if any. */
    static @Nullable RoadLane crossingOf(Connection connection) {
        if (connection.isCrossing()) {
            return connection.to();
        }
        return connection.from().edge().kind() == Network.Kind.CROSSING ? connection.from() : null;
    }

    SortedSet<Integer> crossings() {
        return new TreeSet<>(crossingsM.keySet());
    }

    /** A state with every link that has no green, or controls nothing, as r. */
    String greens(String state) {
        StringBuilder greens = new StringBuilder("r".repeat(state.length()));
        for (int link = 0; link < state.length(); link++) {
            if (LinkTimeline.GREEN.test(state.charAt(link))
                    && (traffic.contains(link) || crossingsM.containsKey(link))) {
                greens.setCharAt(link, traffic.contains(link) ? state.charAt(link) : 'G');
            }
        }
        return greens.toString();
    }
}
