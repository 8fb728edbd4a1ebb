package cvmp.v2x.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A junction's answer to a request, in the order of the wire. */
@API(status = INTERNAL)
public enum RequestStatus {
    UNKNOWN("unknown"),
    REQUESTED("requested"),
    PROCESSING("processing"),
    WATCH_OTHER_TRAFFIC("watch-other-traffic"),
    GRANTED("granted"),
    REJECTED("rejected"),
    MAX_PRESENCE("max-presence"),
    RESERVICE_LOCKED("reservice-locked");

    private final String word;

    RequestStatus(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }
}
