package cvmp.rsu.policy;

import cvmp.rsu.traffic.DetectorPlace;

/** Every setting of actuated control that a site does not give. The manual's page on control lists them. */
final class ActuatedDefaults {
    /** A standing queue has a vehicle in each 7 m, and a moving one passes a vehicle every 2 s. */
    static final double SPACING_M = 7;

    static final long HEADWAY_MS = 2000;

    /** The longest that a vehicle takes to start from rest and leave a loop. Any longer, and it stands. */
    static final long START_UP_MS = 4000;

    /** Stuck on: occupied through this much green. Dense traffic can keep a zone occupied for several cycles. */
    static final long STUCK_LOOP_GREEN_MS = 60_000;

    static final long STUCK_ZONE_GREEN_MS = 300_000;

    /** Silent: clear for this many of its usual pauses, within these bounds, or while so many passed upstream. */
    static final double SILENT_PAUSES = 10;

    static final long LEAST_SILENCE_MS = 300_000;
    static final long MOST_SILENCE_MS = 3_600_000;
    static final int MISSED_VEH = 20;

    /** The usual pause of a detector that has shown none yet. */
    static final long FIRST_PAUSE_MS = 180_000;

    /** Chattering: more pulses than a lane can carry, until they are back to what it can. */
    static final double CHATTER_VPS = 1.1;

    static final double CALM_VPS = 0.6;

    /** Traffic with a longer headway than this is no longer a queue. */
    private static final double GAP_HEADWAY_S = 3;

    private static final double VEHICLE_M = 5;
    private static final double DISCHARGE_MPS = 10;
    private static final double CYCLING_MPS = 5;

    /** A driver this near to the line goes on at yellow. */
    private static final double COMMITTED_S = 1.5;

    /** Maximum green is this multiple of the plan's green, within these bounds, and never less than the plan's. */
    private static final double MAX_GREEN_FACTOR = 2;

    private static final long LEAST_MAX_GREEN_MS = 30_000;
    private static final long MOST_MAX_GREEN_MS = 80_000;

    private ActuatedDefaults() {}

    static double speedMps(double limitMps, boolean cycles) {
        return cycles ? Math.min(limitMps, CYCLING_MPS) : limitMps;
    }

    /** How long a vehicle in a moving queue takes over this distance. */
    static long travelMs(double distanceM, double speedMps) {
        return Math.round(1000 * distanceM / Math.min(speedMps, DISCHARGE_MPS));
    }

    /** How long a standing queue of this length takes to leave, once it has started. */
    static long clearingMs(double queueM) {
        return Math.round(HEADWAY_MS * queueM / SPACING_M);
    }

    /** Bridges the gaps in a moving queue, and carries a vehicle from the detector to where it no longer stops. */
    static long passageMs(DetectorPlace place, double speedMps) {
        double bridgeS = GAP_HEADWAY_S - travelMs(place.reachM() - place.distanceM() + VEHICLE_M, speedMps) / 1000.0;
        double carryS = place.distanceM() / speedMps - COMMITTED_S;
        return Math.round(1000 * Math.max(0, Math.max(bridgeS, carryS)));
    }

    static long maxGreenMs(long planGreenMs) {
        long scaledMs = Math.round(MAX_GREEN_FACTOR * planGreenMs);
        return Math.max(planGreenMs, Math.max(LEAST_MAX_GREEN_MS, Math.min(MOST_MAX_GREEN_MS, scaledMs)));
    }
}
