package cvmp.sim.world;

import cvmp.sim.sumo.Traci;
import java.io.IOException;

/** A presence zone: occupied if SUMO's last step left a vehicle on any part of it, or took one right across. */
final class PresenceZone implements DetectorOutput {
    private long readMs = Long.MIN_VALUE;
    private boolean occupied;

    /** Called for each of the zone's parts. */
    @Override
    public void read(Traci traci, long nowMs) throws IOException {
        boolean here = traci.variable().readInt() > 0;
        occupied = here || (occupied && nowMs == readMs);
        readMs = nowMs;
    }

    @Override
    public boolean isOccupied(long nowMs) {
        return occupied;
    }
}
