package cvmp.rsu.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The speeds that part standing from moving, slowest first. Each answers a different question about a slow vehicle.
 * A change to any of them changes the controller's decisions.
 */
@API(status = INTERNAL)
public final class SlowSpeeds {
    /** Below this a vehicle has come to rest in a queue, and its place counts the vehicles ahead. One that creeps would count too many. */
    public static final double AT_REST_MPS = 0.5;

    /** Below this a vehicle that asks for priority is dwelling at its stop or is held up. Only the time that it stays so counts, not its place. */
    public static final double DWELLING_MPS = 0.7;

    /** Below this a vehicle on an exit marks how far the next signal's queue reaches back. A queue that inches forward still fills the road. */
    public static final double EXIT_QUEUE_MPS = 1;

    /** From this speed a sender is surely moving, which noise in the reports of a standing one does not reach. */
    static final double SURELY_MOVING_MPS = 1.5;

    /** Below this a vehicle is part of a queue, whether it stands or creeps, and has chosen its lane. */
    public static final double QUEUED_MPS = 2;

    private SlowSpeeds() {}
}
