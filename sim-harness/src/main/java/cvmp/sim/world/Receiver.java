package cvmp.sim.world;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Takes a vehicle's message to one unit. The bytes are valid only during the call. */
public interface Receiver {
    void hear(int site, byte[] bytes, int length);

    /** A request for priority, which is binary even where vehicles report in JSON. */
    @API(status = INTERNAL)
    default void hearRequest(int site, byte[] bytes, int length) {
        hear(site, bytes, length);
    }
}
