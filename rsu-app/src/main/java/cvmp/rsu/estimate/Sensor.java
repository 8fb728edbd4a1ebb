package cvmp.rsu.estimate;

import cvmp.rsu.traffic.DetectorPlace;

/** One detector, a loop or a presence zone, second by second; and whether it can be believed. */
final class Sensor {
    /** A real queue moves within this much green. */
    private static final int STUCK_ON_GREEN_S = 60;

    /** Dense traffic keeps a zone occupied while it moves. */
    private static final int ZONE_STUCK_ON_GREEN_S = 300;

    private static final double STUCK_OFF_VEH = 5;

    /** So many vehicles were expected, by the learned rate, with no pulse. */
    private static final double STUCK_OFF_EXPECTED_VEH = 15;

    /** No lane carries a vehicle a second for long. */
    private static final double CHATTER_VPS = 1.1;

    private static final double CHATTER_MEMORY_S = 15;

    final DetectorPlace place;

    /** In the second just past. */
    int pulses;

    int occupiedS;
    int freeS;
    boolean on;

    private boolean wasOn;
    private boolean wasOff;
    private int counting;
    private int greenWhileOnS;
    private double missedVeh;
    private double missedExpectedVeh;
    private double pulsesVps;

    Sensor(DetectorPlace place) {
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

    /** Call once a second, with the vehicles that its lanes' rates let us expect. */
    void endSecond(boolean green, double expectedVeh) {
        boolean felt = counting > 0 || (place.isZone() && wasOn);
        pulses = counting;
        occupiedS = wasOff ? 0 : occupiedS + 1;
        freeS = wasOn ? 0 : freeS + 1;
        greenWhileOnS = wasOff ? 0 : greenWhileOnS + (green ? 1 : 0);
        missedVeh = felt ? 0 : missedVeh;
        missedExpectedVeh = felt ? 0 : missedExpectedVeh + (wasOn ? 0 : expectedVeh);
        pulsesVps += (pulses - pulsesVps) / CHATTER_MEMORY_S;
        counting = 0;
        wasOn = false;
        wasOff = false;
    }

    boolean healthy() {
        return greenWhileOnS < (place.isZone() ? ZONE_STUCK_ON_GREEN_S : STUCK_ON_GREEN_S)
                && missedVeh < STUCK_OFF_VEH
                && missedExpectedVeh < STUCK_OFF_EXPECTED_VEH
                && pulsesVps < CHATTER_VPS;
    }
}
