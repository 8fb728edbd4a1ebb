package cvmp.sim.counts;

import cvmp.rsu.site.GeoPoint;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a file of counts. Null leaves a thing to the file.
 *
 * @param junction an id, or part of a name
 * @param period such as "07:00-09:00"
 */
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
