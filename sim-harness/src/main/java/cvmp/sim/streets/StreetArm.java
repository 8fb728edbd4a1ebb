package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.net.Shape;
import cvmp.sim.streets.StreetModel.ApproachLane;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One arm of a junction that lies at 0,0. A one-way street has only one of its two roads.
 *
 * @param bearingDeg from the junction outwards
 */
@API(status = INTERNAL)
public record StreetArm(
        String name,
        double bearingDeg,
        @Nullable Carriageway entry,
        @Nullable Carriageway exit) {

    /**
     * One direction of an arm.
     *
     * @param course along its middle, in the direction of travel
     * @param lanes from the kerb outwards
     * @param turnsDeg for each lane of an entry, the {@code bearingDeg} of the arms that it leads to
     */
    public record Carriageway(Shape course, double speedMps, List<ApproachLane> lanes, List<Set<Double>> turnsDeg) {}
}
