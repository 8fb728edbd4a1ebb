package cvmp.sim.world;

import cvmp.sim.sumo.Traci;
import java.io.IOException;

/** One detector's output, which is all that a unit learns from it. */
interface DetectorOutput {
    /** Takes in one subscription result of the step that ended at {@code nowMs}. */
    void read(Traci traci, long nowMs) throws IOException;

    boolean isOccupied(long nowMs);
}
