package cvmp.rsu.schedule;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The time at the junction. Never allocates. */
@API(status = INTERNAL)
public interface LocalClock {
    /** What a clock on the wall shows, in milliseconds since it showed 1970. */
    long localMs(long utcMs);

    /** The same, but it stands still through an hour that the clocks repeat, so that no change of plan is made twice. */
    long scheduleMs(long utcMs);
}
