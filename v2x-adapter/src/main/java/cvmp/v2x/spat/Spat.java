package cvmp.v2x.spat;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** One junction's signal phase and timing. Mutable, so that one object serves every tick. */
public final class Spat {
    /** A time that is not known. */
    public static final long UNKNOWN = Long.MAX_VALUE;

    // Status flags.
    @API(status = INTERNAL)
    public static final int MANUAL_CONTROL = 1;

    public static final int FAILURE_FLASH = 1 << 2;

    @API(status = INTERNAL)
    public static final int PREEMPT_ACTIVE = 1 << 3;

    @API(status = INTERNAL)
    public static final int PRIORITY_ACTIVE = 1 << 4;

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

    /** Between the earliest and latest end, or unknown. This and the next three are sent in a SPATEM only. */
    @API(status = INTERNAL)
    public final long[] likelyEndMs;

    /** From 0 to 1: the chance that the likely end is right. */
    @API(status = INTERNAL)
    public final double[] likelyChance;

    /** The green or red that comes next, or {@link PhaseState#UNAVAILABLE} to send none. */
    @API(status = INTERNAL)
    public final PhaseState[] nextStates;

    /** The length of the yellow after a green, or of the red-amber after a red; 0 if there is none. */
    @API(status = INTERNAL)
    public final long[] transitionMs;

    public long utcMs;

    /** The sender does not know the time, so the message says so in place of {@link #utcMs}. */
    @API(status = INTERNAL)
    public boolean clockUnset;

    public int status;

    public Spat(int[] signalGroups) {
        this.signalGroups = signalGroups.clone();
        states = new PhaseState[signalGroups.length];
        minEndMs = new long[signalGroups.length];
        maxEndMs = new long[signalGroups.length];
        likelyEndMs = new long[signalGroups.length];
        likelyChance = new double[signalGroups.length];
        nextStates = new PhaseState[signalGroups.length];
        transitionMs = new long[signalGroups.length];
        Arrays.fill(likelyEndMs, UNKNOWN);
        Arrays.fill(nextStates, PhaseState.UNAVAILABLE);
        Arrays.fill(states, PhaseState.UNAVAILABLE);
        Arrays.fill(minEndMs, UNKNOWN);
        Arrays.fill(maxEndMs, UNKNOWN);
    }
}
