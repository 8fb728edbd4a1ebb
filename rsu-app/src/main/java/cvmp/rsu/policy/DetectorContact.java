package cvmp.rsu.policy;

import cvmp.rsu.traffic.DetectorPlace;

/** One detector's contact: when it last changed, and whether it can be believed. */
final class DetectorContact {
    static final long NEVER = Long.MIN_VALUE / 4;

    private static final double CHATTER_MEMORY_MS = 15_000;

    /** The usual pause follows about this many of the latest. */
    private static final double PAUSE_MEMORY = 30;

    final DetectorPlace place;

    /** The groups of every lane that it leads to. */
    final long groups;

    boolean on;

    /** Whether it came on in this tick. */
    boolean rose;

    long changedMs = NEVER;
    long lastOnMs = NEVER;

    private DetectorState state = DetectorState.WORKING;
    private long clearMs;
    private long greenWhileOnMs;
    private int missedVeh;
    private double pulsesVps;
    private double pausesMs = ActuatedDefaults.FIRST_PAUSE_MS;
    private double pausesSquared = pausesMs * pausesMs;

    DetectorContact(DetectorPlace place, long groups) {
        this.place = place;
        this.groups = groups;
    }

    DetectorState state() {
        return state;
    }

    boolean works() {
        return state == DetectorState.WORKING;
    }

    /** A detector upstream felt a vehicle that should come by here. */
    void expectVehicle() {
        missedVeh = Math.min(ActuatedDefaults.MISSED_VEH, missedVeh + 1);
    }

    /**
     * Call every tick.
     *
     * @param anyProven whether any of the junction's detectors has ever been occupied; if not, the rack may be dead
     */
    void sample(boolean occupied, boolean green, boolean anyProven, long nowMs, long stepMs) {
        rose = occupied && !on;
        if (rose) {
            double kept = 1 - 1 / PAUSE_MEMORY;
            pausesMs = pausesMs * kept + clearMs;
            pausesSquared = pausesSquared * kept + (double) clearMs * clearMs;
        }
        changedMs = occupied == on ? changedMs : nowMs;
        on = occupied;
        lastOnMs = on ? nowMs : lastOnMs;
        clearMs = on ? 0 : clearMs + stepMs;
        missedVeh = on ? 0 : missedVeh;
        greenWhileOnMs = on ? greenWhileOnMs + (green ? stepMs : 0) : 0;
        pulsesVps = pulsesVps * Math.max(0, 1 - stepMs / CHATTER_MEMORY_MS) + (rose ? 1000 / CHATTER_MEMORY_MS : 0);
        state = judge(anyProven);
    }

    private DetectorState judge(boolean anyProven) {
        if (pulsesVps
                > (state == DetectorState.CHATTERING ? ActuatedDefaults.CALM_VPS : ActuatedDefaults.CHATTER_VPS)) {
            return DetectorState.CHATTERING;
        }
        if (greenWhileOnMs
                >= (place.isZone() ? ActuatedDefaults.STUCK_ZONE_GREEN_MS : ActuatedDefaults.STUCK_LOOP_GREEN_MS)) {
            return DetectorState.STUCK_ON;
        }
        // Pauses are weighted by their length, so the short ones inside a platoon count for little.
        double usualMs = anyProven ? pausesSquared / Math.max(1, pausesMs) : 0;
        double limitMs = Math.max(
                ActuatedDefaults.LEAST_SILENCE_MS,
                Math.min(ActuatedDefaults.MOST_SILENCE_MS, ActuatedDefaults.SILENT_PAUSES * usualMs));
        return missedVeh >= ActuatedDefaults.MISSED_VEH || clearMs >= limitMs
                ? DetectorState.SILENT
                : DetectorState.WORKING;
    }
}
