package cvmp.rsu.broadcast;

import static cvmp.v2x.spat.Spat.UNKNOWN;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.v2x.spat.PhaseState;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What each group shows, and when that can end, on the unit's own clock. While an aspect lasts, its earliest end never
 * moves earlier and its latest never later. Never allocates.
 */
final class AnnouncedEndTimes {
    /** A late tick may overrun a promise by this much before it is withdrawn. */
    private static final long GRACE_MS = 1000;

    final PhaseState[] states;
    final long[] minEndMs;
    final long[] maxEndMs;

    private final SignalState signals;
    private @Nullable AspectEndBounds bounds;
    private final Aspect[] aspects;
    /** Groups whose promise was overrun, and which get no new one until their aspect changes. */
    private final boolean[] withdrawn;

    private final AtomicLong withdrawals = new AtomicLong();

    /** @param bounds null where something else times the lamps, and so nothing can be promised */
    AnnouncedEndTimes(int groupCount, SignalState signals, @Nullable AspectEndBounds bounds) {
        this.signals = signals;
        this.bounds = bounds;
        states = new PhaseState[groupCount];
        minEndMs = new long[groupCount];
        maxEndMs = new long[groupCount];
        aspects = new Aspect[groupCount];
        withdrawn = new boolean[groupCount];
        Arrays.fill(aspects, Aspect.DARK);
        Arrays.fill(states, PhaseState.DARK);
    }

    void update(long nowMs) {
        if (bounds != null) {
            bounds.update(nowMs);
        }
        for (int group = 0; group < aspects.length; group++) {
            Aspect aspect = signals.aspect(group);
            if (aspect != aspects[group]) {
                states[group] = state(aspect, aspects[group]);
                aspects[group] = aspect;
                minEndMs[group] = Long.MIN_VALUE;
                maxEndMs[group] = UNKNOWN;
                withdrawn[group] = false;
            }
            boolean timed = aspect != Aspect.DARK && aspect != Aspect.FLASH_RED && aspect != Aspect.FLASH_YELLOW;
            if (timed && bounds != null && !withdrawn[group]) {
                narrow(group, bounds, nowMs);
            }
            if (!timed || bounds == null || withdrawn[group]) {
                minEndMs[group] = UNKNOWN;
                maxEndMs[group] = UNKNOWN;
            }
        }
    }

    /** Forgets what was promised, so that the next update starts afresh. */
    void forget() {
        Arrays.fill(minEndMs, Long.MIN_VALUE);
        Arrays.fill(maxEndMs, UNKNOWN);
    }

    void retime(@Nullable AspectEndBounds other) {
        bounds = other;
    }

    long withdrawals() {
        return withdrawals.get();
    }

    private void narrow(int group, AspectEndBounds ahead, long nowMs) {
        long earliestMs = ahead.fixedEndMs(group);
        long latestMs = earliestMs;
        if (earliestMs == UNKNOWN) {
            earliestMs = ahead.earliestEndMs(group);
            earliestMs = Math.max(nowMs + StageChanges.TICK_MS, earliestMs == UNKNOWN ? nowMs : earliestMs);
            latestMs = ahead.latestEndMs(group);
        }
        maxEndMs[group] = Math.max(minEndMs[group], Math.min(maxEndMs[group], latestMs));
        minEndMs[group] = Math.min(maxEndMs[group], Math.max(minEndMs[group], earliestMs));
        // A time in the past would soon be read as one in the next hour.
        if (nowMs - GRACE_MS > maxEndMs[group]) {
            withdrawn[group] = true;
            withdrawals.incrementAndGet();
        }
    }

    private static PhaseState state(Aspect aspect, Aspect before) {
        return switch (aspect) {
            case DARK -> PhaseState.DARK;
            case RED, DONT_WALK -> PhaseState.STOP_AND_REMAIN;
            case RED_AMBER -> PhaseState.PRE_MOVEMENT;
            case GREEN, WALK -> PhaseState.PROTECTED_MOVEMENT;
            case PERMISSIVE -> PhaseState.PERMISSIVE_MOVEMENT;
            case ARROW_YELLOW, PED_CLEAR -> PhaseState.PROTECTED_CLEARANCE;
            case YELLOW -> before == Aspect.GREEN ? PhaseState.PROTECTED_CLEARANCE : PhaseState.PERMISSIVE_CLEARANCE;
            case FLASH_RED -> PhaseState.STOP_THEN_PROCEED;
            case FLASH_YELLOW -> PhaseState.CAUTION;
        };
    }
}
