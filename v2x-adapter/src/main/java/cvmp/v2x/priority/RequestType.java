package cvmp.v2x.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** What a sender wants done with its request, in the order of the wire. */
@API(status = INTERNAL)
public enum RequestType {
    /** Some senders use it for an ordinary request. It also stands for a type from a later edition. */
    RESERVED("reserved"),
    REQUEST("request"),
    UPDATE("update"),
    CANCEL("cancel");

    private final String word;

    RequestType(String word) {
        this.word = word;
    }

    public String word() {
        return word;
    }
}
