package cvmp.rsu.estimate;

import cvmp.rsu.traffic.DetectorPlace;

/**
 * One detector, a loop or a presence zone, second by second; and whether it can be believed. It is doubted much sooner
 * than actuated control calls it failed, since the look-ahead has no maximum green to bound what a false count does.
 */
final class DetectorReading {
    /** A real queue moves off a detector within this much green, or this long in all. */
    private static final int STUCK_ON_GREEN_S = 40;

    private static final int STUCK_ON_S = 150;

    private static final double STUCK_OFF_VEH = 5;

    /** So many vehicles were expected, by the learned rate, with no pulse. */
    static final double STUCK_OFF_EXPECTED_VEH = 15;

    /** No lane carries a vehicle a second for long. The lower rate ends the doubt. */
    private static final double CHATTER_VPS = 1.1;

    private static final double CALM_VPS = 0.5;
    private static final double CHATTER_MEMORY_S = 8;

    final DetectorPlace place;

    /** In the second just past. */
    int pulses;

    int occupiedS;
    int freeS;
    boolean on;

    private boolean wasOn;
    private boolean wasOff;
    private int counting;
    private int unexplainedS;
    private int unexplainedGreenS;
    private double missedVeh;
    private double missedExpectedVeh;
    private double pulsesVps;
    private boolean chattering;

    DetectorReading(DetectorPlace place) {
        this.place = place;
    }

    /** Call every tick. */
    void sample(boolean occupied) {
        counting += occupied && !on ? 1 : 0;
        on = occupied;
        wasOn |= occupied;
        wasOff |= !occupied;
    }

    /** Other evidence says that so many vehicles came by here. */
    void shouldHaveFelt(double vehicles) {
        missedVeh += vehicles;
    }

    /** Traffic keeps coming to it, which explains why a zone stays occupied. */
    void fed() {
        if (!isStuckOn()) {
            unexplainedS = 0;
            unexplainedGreenS = 0;
        }
    }

    /** Call once a second, with the vehicles that its lanes' rates let us expect. */
    void endSecond(boolean green, double expectedVeh) {
        boolean felt = counting > 0 || (place.isZone() && wasOn);
        pulses = counting;
        occupiedS = wasOff ? 0 : occupiedS + 1;
        freeS = wasOn ? 0 : freeS + 1;
        unexplainedS = wasOff ? 0 : unexplainedS + 1;
        unexplainedGreenS = wasOff ? 0 : unexplainedGreenS + (green ? 1 : 0);
        missedVeh = felt ? 0 : missedVeh;
        missedExpectedVeh = felt ? 0 : missedExpectedVeh + (wasOn ? 0 : expectedVeh);
        pulsesVps += (pulses - pulsesVps) / CHATTER_MEMORY_S;
        chattering = pulsesVps > (chattering ? CALM_VPS : CHATTER_VPS);
        counting = 0;
        wasOn = false;
        wasOff = false;
    }

    boolean isChattering() {
        return chattering;
    }

    boolean healthy() {
        return !isStuckOn() && missedVeh < STUCK_OFF_VEH && missedExpectedVeh < STUCK_OFF_EXPECTED_VEH && !chattering;
    }

    private boolean isStuckOn() {
        return unexplainedGreenS >= STUCK_ON_GREEN_S || unexplainedS >= STUCK_ON_S;
    }
}
