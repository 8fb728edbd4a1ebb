package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Who asks for the stage, the lowest rank first. Flash outranks them all, and is the guard's and the sequencer's own. Of the rest, the unit
 * passes on the request of the highest that has one.
 */
@API(status = INTERNAL)
public enum Authority {
    /** The site's policy, its fall-back or its plan. */
    POLICY,
    /** The same, while it has granted a bus priority. */
    TRANSIT,
    /** The stage that follows a preemption. */
    PREEMPTION_EXIT,
    /** An emergency vehicle. Only this may cut a minimum green or walk, or overrun a maximum red. */
    PREEMPTION
}
