package cvmp.rsu.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What the signals ask of a vehicle on an approach. */
@API(status = INTERNAL)
public interface ApproachSignals {
    /** For a tracker that is not shown the signals. */
    ApproachSignals UNKNOWN = new ApproachSignals() {};

    /** Whether its lane has a green now on which it should move. */
    default boolean letGo(Track track) {
        return false;
    }

    /**
     * Whether it was forbidden to go on to this lane, from the given time until now.
     *
     * @param toLane {@code LaneMatch.NONE} where it is not known which way it went
     */
    default boolean forbade(Track track, int toLane, long sinceMs, double speedMps) {
        return false;
    }
}
