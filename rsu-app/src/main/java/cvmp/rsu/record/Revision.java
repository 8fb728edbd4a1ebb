package cvmp.rsu.record;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Numbers the controllers. Two of the same revision show the same lamps on the same inputs. */
@API(status = INTERNAL)
public final class Revision {
    /** Raise it with the first change after a release that alters any decision. {@code RevisionTest} notices one. */
    public static final int CURRENT = 2;

    static final int FIRST = 1;

    private Revision() {}
}
