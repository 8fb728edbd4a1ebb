package cvmp.sim.importer;

import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import java.util.List;

/**
 * Links that always show the same.
 *
 * @param pattern what they show in each stage: G, g or r
 */
record LinkGroup(String id, String pattern, boolean crossing, List<Connection> connections) {
    boolean opensIn(int stage) {
        return pattern.charAt(stage) != 'r';
    }

    /** One of its links, which stands for them all. */
    int link() {
        return connections.get(0).link();
    }

    /** Of a crossing. */
    RoadLane path() {
        return connections.get(0).to();
    }
}
