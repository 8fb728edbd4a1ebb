package cvmp.sim.utdf;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountFile;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a UTDF file. Null, an empty list and an unknown side leave a thing to the file.
 *
 * @param counts turning counts to take in place of the file's volumes
 * @param at where the first of {@code nodes} lies, or else the junction with the lowest number
 */
@API(status = INTERNAL)
public record UtdfOptions(
        List<Integer> nodes,
        @Nullable Units units,
        DrivingSide side,
        @Nullable CountFile counts,
        @Nullable GeoPoint at) {
    public enum Units {
        US,
        METRIC
    }
}
