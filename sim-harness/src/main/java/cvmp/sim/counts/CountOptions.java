package cvmp.sim.counts;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.GeoPoint;
import java.time.LocalDate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a file of counts. Null leaves a thing to the file.
 *
 * @param junction an id, or part of a name
 * @param period such as "07:00-09:00"
 */
@API(status = INTERNAL)
public record CountOptions(
        @Nullable String junction,
        @Nullable GeoPoint at,
        @Nullable LocalDate date,
        @Nullable String period,
        @Nullable DateOrder dateOrder,
        @Nullable Directions directions) {
    public static final CountOptions NONE = new CountOptions(null, null, null, null, null, null);

    public enum DateOrder {
        MDY,
        DMY
    }

    /** What a bare "North" means. */
    public enum Directions {
        TRAVEL,
        APPROACH
    }
}
