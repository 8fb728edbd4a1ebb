package cvmp.sim.world;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.sumo.Traci;
import java.util.ArrayList;
import java.util.List;

/**
 * A stop that a vehicle's route asks for, as at a bus stop.
 *
 * @param reached the vehicle stands there now
 * @param durationS what is left of it, once it is reached
 * @param untilS the vehicle does not leave before this time
 * @param triggered it lasts until somebody comes, however long that takes
 */
record RouteStop(RoadLane lane, double endM, boolean reached, double durationS, double untilS, boolean triggered) {
    private static final int TRIGGER_FLAGS = 2 | 4;
    private static final int UNUSED_NAMES = 5;

    /** Reads the answer to {@link Traci#getStops}. Waypoints, and stops inside a junction, are left out. */
    static List<RouteStop> read(Traci answer, Network network) {
        answer.readInt();
        List<RouteStop> stops = new ArrayList<>();
        for (int left = answer.readInt(); left > 0; left--) {
            RoadLane lane = network.lane(answer.readString());
            double endM = answer.readDouble();
            answer.skipString();
            boolean triggered = (answer.readInt() & TRIGGER_FLAGS) != 0;
            double durationS = answer.readDouble();
            double untilS = answer.readDouble();
            // Where it starts, and when the vehicle is due.
            answer.readDouble();
            answer.readDouble();
            boolean reached = answer.readDouble() >= 0;
            answer.readDouble();
            for (int i = 0; i < UNUSED_NAMES; i++) {
                answer.skipString();
            }
            boolean waypoint = answer.readDouble() > 0;
            if (lane != null && lane.edge().kind() == Network.Kind.ROAD && !waypoint) {
                stops.add(new RouteStop(lane, endM, reached, durationS, untilS, triggered));
            }
        }
        return stops;
    }

    /** How much longer a vehicle that has reached it will stand. */
    double leftS(double nowS) {
        return triggered ? Double.POSITIVE_INFINITY : Math.max(0, Math.max(durationS, untilS - nowS));
    }

    /** The answer is negative for a vehicle that has drawn level with the stop, but does not count as stopped yet. */
    void askDistance(Traci traci, SimulatedVehicle vehicle) {
        // A stop that ends at the stop line must still lie before it.
        traci.getDistance(vehicle.name, lane.edge().id(), Math.max(0, Math.min(endM, lane.lengthM() - 0.1)));
    }
}
