package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a vehicle's role entitles it to. */
@API(status = INTERNAL)
public enum PriorityKind {
    /** Its role may not ask. */
    NONE,
    TRANSIT,
    PREEMPTION
}
