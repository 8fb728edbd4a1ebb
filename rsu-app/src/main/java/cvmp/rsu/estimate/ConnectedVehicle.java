package cvmp.rsu.estimate;

import cvmp.rsu.track.SlowSpeeds;
import cvmp.rsu.track.Track;
import cvmp.rsu.traffic.Junction;
import java.util.Arrays;

/** What the estimate keeps about one connected vehicle on an approach. Reused with the tracker's slot. */
final class ConnectedVehicle {
    private static final double ACCELERATION_MPS2 = 2;
    /** Below this share of the speed limit, a vehicle is being held up. */
    private static final double HELD_UP = 0.7;
    /** Farther out than this, a vehicle that moves freely again has left its hold-up behind. */
    private static final double QUEUE_ZONE_M = 100;

    private static final double LONGEST_RECKONING_S = 3;
    private static final double AT_LINE_M = 5;

    final double[] chances;

    /** By way: how well its last stop fitted that lane's queue. */
    final double[] laneOdds;

    final StallCheck stall = new StallCheck();
    long passage;
    int link;
    int lane;
    /** The likeliest queue, and its chance. */
    int queue;

    double queueChance;
    double distanceM;
    double lastDistanceM;
    double speedMps;
    double lengthM;
    boolean onMainRoad;
    int ageS;
    double heldUpS;
    /** When it would have reached the line unhindered, in seconds from now. This is its place in the queue's order. */
    double dueS;
    /** The soonest that it can reach the line now. */
    double etaS;

    /** It has shown by its own movement that it is real, so it may be learned from. */
    boolean proven;

    /** It was heard short of the line. One that is first heard at it shows nothing of how well its approach is heard. */
    boolean approached;

    /** The queue in which it has taken its place, or passed where that would be; else negative. */
    int joinedQueue;

    /** It has been counted among its approach's arrivals. */
    boolean counted;

    boolean hasStopped;
    boolean justStopped;
    /** It has stopped before on this approach, so this stop shows no new arrivals. */
    boolean stoppedAgain;
    /** Its place in the queue at its first stop on red, or 0; and what its lane should have let through since. */
    double placeVeh;

    double capacityVeh;

    /** The queue in which it is being timed, and its age when it was last seen there. */
    int timedQueue;

    int timedAgeS;
    private boolean rolling;

    ConnectedVehicle(int ways) {
        chances = new double[ways];
        laneOdds = new double[ways];
    }

    boolean standing() {
        return speedMps < SlowSpeeds.AT_REST_MPS;
    }

    boolean isQueued() {
        return onMainRoad && (speedMps < SlowSpeeds.QUEUED_MPS || hasStopped);
    }

    boolean isNew() {
        return ageS == 0;
    }

    void follow(Track track, Junction junction, long nowMs) {
        double silentS = Math.min(LONGEST_RECKONING_S, (nowMs - track.heardMs()) / 1000.0);
        double reckonedM = Math.max(0, track.distanceM() - track.speedMps() * silentS);
        if (passage == track.passage()) {
            ageS++;
            lastDistanceM = distanceM;
        } else {
            passage = track.passage();
            ageS = 0;
            heldUpS = 0;
            hasStopped = false;
            joinedQueue = -1;
            counted = false;
            approached = false;
            Arrays.fill(laneOdds, 1);
            rolling = true;
            placeVeh = 0;
            lastDistanceM = reckonedM;
            stall.reset(reckonedM);
        }
        proven = track.proven();
        link = track.link();
        lane = track.lane();
        approached |= reckonedM > AT_LINE_M;
        distanceM = reckonedM;
        speedMps = track.speedMps();
        lengthM = track.lengthM();
        onMainRoad = junction.onMainRoad(lane);

        double limitMps = junction.link(link).speedLimitMps();
        if (onMainRoad && speedMps < HELD_UP * limitMps) {
            heldUpS += 1 - speedMps / limitMps;
        } else if (distanceM > QUEUE_ZONE_M) {
            heldUpS *= 0.9;
        }
        dueS = distanceM / limitMps - heldUpS;
        etaS = soonestS(Math.max(limitMps, speedMps));
        // A vehicle first heard standing may be pulling out of a drive.
        justStopped = rolling && onMainRoad && ageS > 2 && standing();
        rolling = !justStopped && (rolling || speedMps > SlowSpeeds.QUEUED_MPS);
        stoppedAgain = hasStopped;
        hasStopped |= justStopped;
    }

    private double soonestS(double topMps) {
        double speedingUpM = Math.min(distanceM, (topMps * topMps - speedMps * speedMps) / (2 * ACCELERATION_MPS2));
        double reachedMps = Math.sqrt(speedMps * speedMps + 2 * ACCELERATION_MPS2 * speedingUpM);
        return (reachedMps - speedMps) / ACCELERATION_MPS2 + (distanceM - speedingUpM) / topMps;
    }
}
