package cvmp.rsu.traffic;

/** The ways in which the paper weighs one connected vehicle: the three that it tests, and four that it describes. */
public enum Weight {
    /** Time on the link over its free-flow time. */
    CV_MP("cvMp"),
    /** One over the root of the link's length. */
    Q_MP("qMp"),
    /** How far along the link it is, seen from the signal that it nears. */
    PW_MP("pwMp"),
    /** Its delay in the last decision step. */
    D_MP("dMp"),
    /** Its delay since it entered the link. */
    TD_MP("tdMp"),
    /** That delay, for the first vehicle in line alone. */
    HD_MP("hdMp"),
    /** One over the number of vehicles that the link can hold. */
    CA_MP("caMp");

    static final Weight[] ALL = values();
    /** So many, from the first on, are in the totals of every release. */
    static final int REQUIRED = 3;

    private final String key;

    Weight(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }

    boolean isOptional() {
        return ordinal() >= REQUIRED;
    }

    /** Turns a vehicle's weight into that which the signal behind it counts. */
    double outgoing(double incoming) {
        return this == PW_MP ? 1 - incoming : incoming;
    }
}
