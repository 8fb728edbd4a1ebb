package cvmp.sim.world;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** An approach from which no unit hears anything, as behind a building. */
final class UnheardApproach {
    private final InputFault fault;

    /** Where each of its lanes ends, by SUMO's id. The paths across junctions on the way are among them. */
    private final Map<String, Shape.Point> ends = new HashMap<>();

    /** The end of the lane on which each vehicle was last hidden. */
    private final Map<SimulatedVehicle, Shape.Point> left = new WeakHashMap<>();

    UnheardApproach(InputFault fault, SimulatedApproach approach, Network network) {
        this.fault = fault;
        List<Network.Edge> edges = approach.edges(network);
        for (Network.Edge edge : edges) {
            network.lanesOf(edge)
                    .forEach(lane -> ends.put(lane.id(), lane.shape().last()));
            for (Network.Connection way : network.allLeaving(edge)) {
                RoadLane via = way.signal() == null && edges.contains(way.to().edge()) ? way.via() : null;
                while (via != null && ends.put(via.id(), via.shape().last()) == null) {
                    via = network.leaving(via).isEmpty()
                            ? null
                            : network.leaving(via).get(0).via();
                }
            }
        }
    }

    /** Until the vehicle's tail has left, because a BSM gives its middle and SUMO the lane of its front. */
    boolean hides(SimulatedVehicle vehicle, long sinceBeginMs) {
        Shape.Point end = ends.get(vehicle.lane);
        if (end != null) {
            left.put(vehicle, end);
            return fault.actsAt(sinceBeginMs);
        }
        end = left.get(vehicle);
        return end != null
                && fault.actsAt(sinceBeginMs)
                && end.distanceM(new Shape.Point(vehicle.x, vehicle.y)) < vehicle.lengthM;
    }
}
