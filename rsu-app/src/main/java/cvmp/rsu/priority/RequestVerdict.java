package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.priority.RequestStatus;
import org.apiguardian.api.API;

/** What has become of a request, and why. Recordings hold these by position, so new ones go at the end. */
@API(status = INTERNAL)
public enum RequestVerdict {
    NOT_YET(RequestStatus.PROCESSING, "it is not yet near enough to need the green"),
    AT_STOP(RequestStatus.PROCESSING, "it has yet to leave its last stop before the line"),
    WAITING(RequestStatus.PROCESSING, "other traffic or a minimum green comes first for now"),
    DEFERRED(RequestStatus.PROCESSING, "a maximum red, a pedestrian's maximum wait or the cabinet comes first"),
    OUTRANKED(
            RequestStatus.WATCH_OTHER_TRAFFIC, "an emergency vehicle of a higher rank, or an earlier one, comes first"),
    EXTENSION(RequestStatus.GRANTED, "its green is kept until it has passed"),
    EARLY_GREEN(RequestStatus.GRANTED, "the signals change to its stage"),
    PREEMPTING(RequestStatus.GRANTED, "the signals go to its stage and hold it"),
    ROLE_REFUSED(RequestStatus.REJECTED, "its role may not ask here"),
    NOT_LISTED(RequestStatus.REJECTED, "its id is not among the site's vehicles"),
    NOT_LATE(RequestStatus.REJECTED, "only late buses get priority here"),
    NO_APPROACH(RequestStatus.REJECTED, "it is on no approach of this junction that a stage serves"),
    NOT_IN_CONTROL(RequestStatus.REJECTED, "the unit is not controlling the signals"),
    MAX_PRESENCE(RequestStatus.MAX_PRESENCE, "it has been served for the maximum presence"),
    RESERVICE(RequestStatus.RESERVICE_LOCKED, "it, or its approach, was served too recently"),
    PASSED(RequestStatus.UNKNOWN, "it has passed the stop line"),
    CANCELLED(RequestStatus.UNKNOWN, "it cancelled its request"),
    TIMED_OUT(RequestStatus.UNKNOWN, "it stopped renewing its request"),
    HANDED_OVER(RequestStatus.UNKNOWN, "the vehicle that a neighbour announced now asks for itself");

    private final RequestStatus status;
    private final String text;

    RequestVerdict(RequestStatus status, String text) {
        this.status = status;
        this.text = text;
    }

    /** The answer in an SSM. A request that has ended gets none. */
    public RequestStatus status() {
        return status;
    }

    public String text() {
        return text;
    }

    public boolean isGrant() {
        return status == RequestStatus.GRANTED;
    }

    public boolean isRefusal() {
        return status == RequestStatus.REJECTED || this == MAX_PRESENCE || this == RESERVICE;
    }

    public boolean isEnd() {
        return status == RequestStatus.UNKNOWN;
    }
}
