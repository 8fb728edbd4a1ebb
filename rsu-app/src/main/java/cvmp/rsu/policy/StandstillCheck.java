package cvmp.rsu.policy;

import org.jspecify.annotations.Nullable;

/**
 * Tells whether the traffic on a lane's green stands, behind a turn that has red or must give way, or a full exit. A
 * short loop shows that by staying on. A zone looks the same when traffic flows, so it needs other evidence.
 */
final class StandstillCheck {
    /** Allows for slow drivers and long vehicles before a zone is taken to be overdue. */
    private static final long MARGIN_MS = 3000;

    private final double speedMps;

    /** Whether some stage opens every turn of the lane. */
    boolean servedWhole;

    private long greenSinceMs = DetectorContact.NEVER;
    private int countedVeh;

    /** When all that the counting loop has felt should have left the zone. */
    private long dueClearMs = DetectorContact.NEVER;

    StandstillCheck(double speedMps, boolean servedWhole) {
        this.speedMps = speedMps;
        this.servedWhole = servedWhole;
    }

    /**
     * Call every tick.
     *
     * @param head the working detector nearest to the line
     * @param loop the lane's next working short loop
     * @param started whether the lane got a green, or a better one, in this tick
     */
    void update(DetectorContact head, @Nullable DetectorContact loop, boolean started, long nowMs) {
        greenSinceMs = started ? nowMs : greenSinceMs;
        if (loop == null) {
            return;
        }
        long travelMs = ActuatedDefaults.travelMs(loop.place.reachM(), speedMps);
        int roomVeh = (int) (loop.place.reachM() / ActuatedDefaults.SPACING_M) + 1;
        if (started) {
            dueClearMs =
                    nowMs + ActuatedDefaults.HEADWAY_MS * (1 + (loop.on ? roomVeh : Math.min(roomVeh, countedVeh)));
        }
        if (!head.on && nowMs - loop.lastOnMs > travelMs) {
            // An empty lane ends any error in the count, as from changes of lane.
            countedVeh = 0;
            dueClearMs = Math.min(dueClearMs, nowMs);
        }
        countedVeh = Math.min(roomVeh, countedVeh + (loop.rose ? 1 : 0));
        if (!loop.on && loop.changedMs == nowMs) {
            long behindOthersMs = Math.max(dueClearMs + ActuatedDefaults.HEADWAY_MS, nowMs + travelMs);
            dueClearMs = Math.min(behindOthersMs, nowMs + ActuatedDefaults.HEADWAY_MS * (1 + roomVeh));
        }
    }

    /** Whether the first vehicle has had time to move off. */
    boolean startedUp(long nowMs) {
        return nowMs - greenSinceMs > ActuatedDefaults.START_UP_MS;
    }

    /** Whether the detector has been covered, on green, for longer than one moving vehicle takes. */
    boolean covered(DetectorContact head, long nowMs) {
        return head.on
                && unchangedMs(head, nowMs)
                        > ActuatedDefaults.START_UP_MS + ActuatedDefaults.clearingMs(head.place.distanceM());
    }

    /** For a lane whose head is {@link #covered}. */
    boolean stands(DetectorContact head, @Nullable DetectorContact loop, boolean turnHasRed, long nowMs) {
        if (!head.place.isZone()) {
            return true;
        }
        if (loop != null && loop.place.atLine()) {
            return unchangedMs(loop, nowMs) > ActuatedDefaults.START_UP_MS * (loop.on ? 1 : 2);
        }
        // A turn that has red soon blocks the lane, and the stage that opens all of it will clear it.
        return (turnHasRed && servedWhole) || (loop != null && nowMs > dueClearMs + MARGIN_MS);
    }

    private long unchangedMs(DetectorContact contact, long nowMs) {
        return nowMs - Math.max(greenSinceMs, contact.changedMs);
    }
}
