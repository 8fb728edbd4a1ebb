package cvmp.v2x.spat;

import java.util.Arrays;

/** One junction's signal phase and timing. Mutable, so that one object serves every tick. */
public final class Spat {
    /** A time that is not known. */
    public static final long UNKNOWN = Long.MAX_VALUE;

    // Status flags.
    public static final int FAILURE_FLASH = 1 << 2;
    public static final int FIXED_TIME = 1 << 5;
    public static final int TRAFFIC_DEPENDENT = 1 << 6;
    public static final int STANDBY = 1 << 7;
    public static final int FAILURE_MODE = 1 << 8;
    public static final int OFF = 1 << 9;
    public static final int NO_VALID_SPAT = 1 << 13;

    /** Each group's number in the MAP. The arrays below run alongside. */
    final int[] signalGroups;

    public final PhaseState[] states;
    /** Unix milliseconds. Where this is unknown, the group is sent with no timing at all. */
    public final long[] minEndMs;

    public final long[] maxEndMs;

    public long utcMs;
    public int status;

    public Spat(int[] signalGroups) {
        this.signalGroups = signalGroups.clone();
        states = new PhaseState[signalGroups.length];
        minEndMs = new long[signalGroups.length];
        maxEndMs = new long[signalGroups.length];
        Arrays.fill(states, PhaseState.UNAVAILABLE);
        Arrays.fill(minEndMs, UNKNOWN);
        Arrays.fill(maxEndMs, UNKNOWN);
    }
}
