package cvmp.v2x.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Where a vehicle enters or leaves a junction, by a number of that junction's MAP. Mutable, for reuse. */
@API(status = INTERNAL)
public final class AccessPoint {
    /** The first three are in the order of the wire. */
    public enum Kind {
        LANE,
        APPROACH,
        CONNECTION,
        /** Not sent, or of a kind from a later edition. Where the format needs one, it is written as lane 0. */
        NONE
    }

    public Kind kind = Kind.NONE;
    /** 0 to 255, or 0 to 15 for an approach. A sender that does not know its place sends 0. */
    public int id;

    public void set(Kind otherKind, int otherId) {
        kind = otherKind;
        id = otherId;
    }

    public void set(AccessPoint other) {
        set(other.kind, other.id);
    }

    public void clear() {
        set(Kind.NONE, 0);
    }

    /** Whether it names a place at all. */
    public boolean isKnown() {
        return kind != Kind.NONE && id != 0;
    }
}
