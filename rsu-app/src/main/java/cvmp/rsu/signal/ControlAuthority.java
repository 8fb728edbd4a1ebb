package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Who asks for the stage, the lowest rank first. A fault and the flash switch outrank them all, and are the guard's and the sequencer's own. Of the rest, the unit
 * passes on the request of the highest that has one.
 */
@API(status = INTERNAL)
public enum ControlAuthority {
    /** The site's policy, its fall-back or its plan. */
    POLICY,
    /** The same, while it has granted a bus priority. */
    TRANSIT,
    /** The stage that follows a preemption. */
    PREEMPTION_EXIT,
    /** An emergency vehicle. Only this may cut a minimum green or walk. */
    PREEMPTION,
    /** Flash by the schedule or a command, which names no stage. It waits for a preemption that is under way. */
    PROGRAMMED_FLASH,
    /** The police or a technician, whom no maximum red binds. A request for no stage asks for all-red. */
    MANUAL;

    /** Whether the stage comes from the plan in force and its policy. */
    public boolean leavesThePlanInCharge() {
        return compareTo(TRANSIT) <= 0;
    }

    /** Whether nobody is granted priority meanwhile. */
    public boolean excludesPriority() {
        return compareTo(PREEMPTION) > 0;
    }
}
