package cvmp.v2x.spat;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.priority.YearTime;
import cvmp.v2x.uper.BitWriter;

/** Writes one junction's stream of bare J2735 SPaTs or ETSI SPATEMs. It does not allocate, and serves one thread. */
public final class SpatEncoder {
    /** The time mark for "unknown" in J2735 up to 2016. */
    public static final int UNKNOWN_MARK = 36_001;

    public static final int UNKNOWN_MARK_2024 = 36_111;

    private static final int UNKNOWN_MINUTE = 527_040;
    private static final int UNKNOWN_MILLISECOND = 65_535;
    private static final long MINUTE_MS = 60_000;
    private static final long HOUR_MS = 60 * MINUTE_MS;
    /** A mark names no hour, so a receiver can place it only if it is near. */
    private static final long HORIZON_MS = HOUR_MS / 2;

    /** "An hour or more", which the European profile sends for an end that is not known. */
    private static final int FAR_MARK = 36_000;
    /** The chance that each value of a confidence stands for. */
    private static final int[] CONFIDENCE_PERCENT = {21, 36, 47, 56, 62, 68, 73, 77, 81, 85, 88, 91, 94, 96, 98, 100};

    private static final int NO_TIMING = 0xFFFF;

    private final BitWriter out = new BitWriter();
    private final Standard standard;
    private final Intersection intersection;
    private final long stationId;
    private final int unknownMark;
    private final Spat spat;
    /** Each group's state and two marks, as last sent. */
    private final long[] sent;

    private int sentStatus = -1;
    private int changes = -1;

    /**
     * @param intersection as in the MAP that is broadcast alongside
     * @param unknownMark for J2735; a SPATEM has a mark of its own for an end that is not known
     * @param spat the caller fills it in before each {@link #encode}
     */
    public SpatEncoder(Standard standard, Intersection intersection, long stationId, int unknownMark, Spat spat) {
        this.standard = standard;
        this.intersection = intersection;
        this.stationId = stationId;
        this.unknownMark = standard == Standard.ETSI ? FAR_MARK : unknownMark;
        this.spat = spat;
        sent = new long[spat.signalGroups.length];
    }

    /** The room that {@link #encode} needs. */
    public int maxBytes() {
        return 32 + 24 * sent.length;
    }

    /** Writes from the start of {@code bytes}, and returns the length. */
    public int encode(byte[] bytes) {
        noteChanges();
        boolean american = standard == Standard.J2735;
        int minute = spat.clockUnset ? UNKNOWN_MINUTE : YearTime.minuteOfYear(spat.utcMs);
        if (american) {
            out.startFrame(bytes, standard.spat().id());
        } else {
            out.startItsMessage(bytes, standard.spat().id(), stationId);
        }
        out.flag(false).flags(3, 0b001).bits(20, minute).bits(5, 0); // one junction

        out.flag(false).flags(6, 0b000110); // with its minute and millisecond
        out.flag(intersection.region() != Intersection.NO_REGION);
        if (intersection.region() != Intersection.NO_REGION) {
            out.bits(16, intersection.region());
        }
        // American checkers want the revision to count changes. In Europe it names the MAP.
        out.bits(16, intersection.id()).bits(7, american ? changes : intersection.revision());
        out.flags(16, spat.status)
                .bits(20, minute)
                .bits(16, spat.clockUnset ? UNKNOWN_MILLISECOND : Math.floorMod(spat.utcMs, MINUTE_MS));
        out.bits(8, sent.length - 1L);
        for (int group = 0; group < sent.length; group++) {
            if (american) {
                americanMovement(group);
            } else {
                europeanMovement(group);
            }
        }
        return american ? out.finishFrame() : out.finish();
    }

    private void noteChanges() {
        boolean changed = spat.status != sentStatus;
        sentStatus = spat.status;
        for (int group = 0; group < sent.length; group++) {
            long content = (long) spat.states[group].ordinal() << 32 | (long) minMark(group) << 16 | maxMark(group);
            changed |= content != sent[group];
            sent[group] = content;
        }
        changes = changed ? (changes + 1) % 128 : changes;
    }

    private void americanMovement(int group) {
        boolean timed = minMark(group) != NO_TIMING;
        out.bits(4, 0).bits(8, spat.signalGroups[group]).bits(4, 0); // one event
        startEvent(spat.states[group], timed);
        if (timed) {
            // American checkers also want a start time and a next time, even as "unknown".
            out.flags(5, 0b10011).bits(16, unknownMark);
            out.bits(16, minMark(group)).bits(16, maxMark(group)).bits(16, unknownMark);
        }
    }

    /** The present state, and those that follow up to the next green or red. That last one has no times. */
    private void europeanMovement(int group) {
        boolean timed = minMark(group) != NO_TIMING;
        boolean hasNext = timed && spat.nextStates[group] != PhaseState.UNAVAILABLE;
        boolean hasTransition = hasNext && spat.transitionMs[group] > 0;
        out.bits(4, 0).bits(8, spat.signalGroups[group]).bits(4, hasTransition ? 2 : hasNext ? 1 : 0);
        startEvent(spat.states[group], timed);
        if (timed) {
            europeanTiming(group, 0);
        }
        if (hasTransition) {
            PhaseState transition = switch (spat.states[group]) {
                case PROTECTED_MOVEMENT -> PhaseState.PROTECTED_CLEARANCE;
                case PERMISSIVE_MOVEMENT -> PhaseState.PERMISSIVE_CLEARANCE;
                default -> PhaseState.PRE_MOVEMENT;
            };
            startEvent(transition, true);
            europeanTiming(group, spat.transitionMs[group]);
        }
        if (hasNext) {
            startEvent(spat.nextStates[group], false);
        }
    }

    private void startEvent(PhaseState state, boolean timed) {
        out.flag(false).flag(timed).bits(2, 0).bits(4, state.ordinal());
    }

    private void europeanTiming(int group, long laterMs) {
        boolean forecast = spat.likelyEndMs[group] != Spat.UNKNOWN;
        out.flag(false).flag(true).flag(forecast).flag(forecast).flag(false);
        out.bits(16, mark(spat.minEndMs[group] + laterMs));
        out.bits(16, spat.maxEndMs[group] == Spat.UNKNOWN ? unknownMark : mark(spat.maxEndMs[group] + laterMs));
        if (forecast) {
            // Rounded down, so that it never claims more than the chance, except at the lowest value.
            int confidence = CONFIDENCE_PERCENT.length - 1;
            while (confidence > 0 && CONFIDENCE_PERCENT[confidence] > 100 * spat.likelyChance[group]) {
                confidence--;
            }
            out.bits(16, mark(spat.likelyEndMs[group] + laterMs)).bits(4, confidence);
        }
    }

    private int minMark(int group) {
        return spat.minEndMs[group] == Spat.UNKNOWN ? NO_TIMING : mark(spat.minEndMs[group]);
    }

    private int maxMark(int group) {
        return spat.minEndMs[group] == Spat.UNKNOWN ? NO_TIMING : mark(spat.maxEndMs[group]);
    }

    private int mark(long timeMs) {
        return timeMs >= spat.utcMs + HORIZON_MS ? unknownMark : (int) (Math.floorMod(timeMs, HOUR_MS) / 100);
    }
}
