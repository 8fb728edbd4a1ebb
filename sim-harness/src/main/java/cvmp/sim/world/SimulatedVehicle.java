package cvmp.sim.world;

import static java.nio.charset.StandardCharsets.UTF_8;

import cvmp.sim.net.Projection;
import cvmp.v2x.message.Turn;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One connected vehicle, as SUMO last showed it. */
final class SimulatedVehicle {
    private static final double FURTHEST_M = 1e8;

    /** SUMO's id, in UTF-8. */
    final byte[] name;

    final long key;

    /** Its own stream, so that what happens to its messages does not depend on other vehicles. */
    final SplittableRandom random;

    /** The same for its requests, so that asking for priority leaves its other messages as they were. */
    final SplittableRandom requestRandom;

    /** How often it has changed its temporary id. */
    long idEpoch = -1;

    /** A request names its sender, which therefore keeps its id until the request is over. */
    boolean keepsId;

    /** NaN until SUMO has been asked. */
    double lengthM = Double.NaN;

    RoadUser user = RoadUser.OTHER;

    /** The front bumper. */
    double x;

    double y;
    double angleDeg;
    double speedMps;
    long seenMs;

    /** SUMO's id of the lane under its front. It is asked for only where an approach is unheard. */
    String lane = "";

    double errorXM;
    double errorYM;
    boolean hasError;
    Projection.@Nullable Patch patch;

    /** The signal whose approach it is on. Only reports use this and what follows. */
    @Nullable
    String signal;

    @Nullable
    Turn turn;

    long enteredMs;

    SimulatedVehicle(int seed, String id) {
        name = id.getBytes(UTF_8);
        key = Penetration.mix(Penetration.hash(seed, id));
        random = new SplittableRandom(key);
        requestRandom = new SplittableRandom(Penetration.mix(key));
    }

    /** SUMO gives a vehicle that is off the road an absurd position. */
    boolean isOnRoad() {
        return Math.abs(x) <= FURTHEST_M;
    }
}
