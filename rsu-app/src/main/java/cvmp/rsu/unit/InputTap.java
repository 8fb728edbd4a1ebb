package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.site.Site;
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

    @API(status = INTERNAL)
    default void command(ManualCommand command) {}

    /** A site that is to come into force at the next safe moment. */
    @API(status = INTERNAL)
    default void reload(Site site) {}

    /** Follows the messages of its tick. */
    void tick(long nowMs, long utcMs, Inputs inputs);
}
