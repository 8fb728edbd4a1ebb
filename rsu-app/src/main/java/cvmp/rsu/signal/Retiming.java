package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The timings of another plan or site file, made ready for signals that are running. */
@API(status = INTERNAL)
public interface Retiming {
    /** For signals that have no timings of their own. */
    Retiming NONE = nowMs -> true;

    /**
     * Puts them in force if this is a safe moment, and says whether it was. Call it before the tick's request, and
     * again in each tick until it succeeds. It never allocates.
     */
    boolean adopt(long nowMs);
}
