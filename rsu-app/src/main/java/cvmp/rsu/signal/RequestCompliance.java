package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What the signals make of the unit's latest request. */
@API(status = INTERNAL)
public enum RequestCompliance {
    /** They show that stage, or are on their way to it. */
    FOLLOWING,
    /** Something else comes first: a maximum red, a pedestrian's maximum wait, or a cabinet's own business. */
    DEFERRED,
    /** They take no requests: in flash, at start-up, at a stop, or behind a cabinet that is not commanded. */
    NOT_IN_CONTROL
}
