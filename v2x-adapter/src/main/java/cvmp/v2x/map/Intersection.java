package cvmp.v2x.map;

import java.util.List;

/**
 * One junction of a MAP. Elevations are not kept.
 *
 * @param name empty if it has none
 * @param region the road regulator's number, or {@link #NO_REGION}
 * @param laneWidthCm 0 if not given
 * @param speedLimitMps for vehicles; NaN if not given
 */
public record Intersection(
        String name,
        int region,
        int id,
        int revision,
        Node.Position reference,
        int laneWidthCm,
        double speedLimitMps,
        List<MapLane> lanes) {
    public static final int NO_REGION = -1;
    static final int MAX_LANES = 255;
}
