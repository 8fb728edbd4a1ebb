package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.traffic.LinkNews;
import cvmp.v2x.message.VehicleMessage;
import org.apiguardian.api.API;

/**
 * Sees everything that a tick acts on, in order. A new unit with the same site and learned state that is given the
 * same shows the same lamps; vehicle ids may be replaced one for one. Runs on the control thread.
 */
public interface InputTap {
    void vehicle(VehicleMessage message);

    void neighbour(LinkNews news);

    @API(status = INTERNAL)
    default void request(PriorityRequest request) {}

    /** Follows the messages of its tick. */
    void tick(long nowMs, long utcMs, Inputs inputs);
}
