package cvmp.rsu.broadcast;

import static cvmp.rsu.signal.StageChanges.ms;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.v2x.spat.PhaseState;
import cvmp.v2x.spat.Spat;
import java.util.Arrays;

/**
 * Adds to a SPaT what the European profile wants beyond its bounds: when each state will likely end, how sure that is,
 * and what follows. The forecast rests on how long the same state has lately lasted, so it suits any policy and plan.
 * Never allocates.
 */
final class SpatForecast {
    /** A likely time counts as right if the state ends this near to it. */
    static final long ACCURACY_MS = 500;

    private static final int REMEMBERED = 24;
    private static final int STATES = PhaseState.values().length;
    /** Below this chance no one length stands out, and the middle one is the better guess. */
    private static final double USUAL_LENGTH_CHANCE = 0.21;

    private static final long NOT_SEEN = Long.MIN_VALUE;

    private final SignalState signals;
    private final long[] yellowMs;
    private final long[] redAmberMs;
    /** The weakest green that each group can get. */
    private final PhaseState[] greens;

    private final PhaseState[] states;
    private final long[] sinceMs;
    /** By group and state: the latest lengths, newest first, and 0 where there are none yet. */
    private final long[][][] lengthsMs;

    private final long[] possibleMs = new long[REMEMBERED];

    SpatForecast(Site site, SignalState signals) {
        this.signals = signals;
        int groups = site.groups().size();
        long europeanMs =
                site.sequence() == Site.Sequence.EUROPEAN ? ms(site.timings().redAmberS()) : 0;
        yellowMs = site.groups().stream().mapToLong(g -> ms(g.yellowS())).toArray();
        redAmberMs = site.groups().stream()
                .mapToLong(g -> g.crossing() == null ? europeanMs : 0)
                .toArray();
        greens = site.groups().stream().map(g -> weakestGreen(site, g)).toArray(PhaseState[]::new);
        states = new PhaseState[groups];
        Arrays.fill(states, PhaseState.UNAVAILABLE);
        sinceMs = new long[groups];
        Arrays.fill(sinceMs, NOT_SEEN);
        lengthsMs = new long[groups][STATES][REMEMBERED];
    }

    /** Call once a tick, when the SPaT has its time, status, states and bounds. */
    void addTo(Spat spat, long nowMs) {
        // Preemption, priority and flash make lengths that say nothing of the next cycle.
        boolean routine = (spat.status & ~(Spat.FIXED_TIME | Spat.TRAFFIC_DEPENDENT)) == 0;
        for (int group = 0; group < states.length; group++) {
            remember(group, spat.states[group], routine, nowMs);
            if (spat.minEndMs[group] != Spat.UNKNOWN) {
                forecastEnd(spat, group, nowMs);
                sayWhatFollows(spat, group);
            }
        }
    }

    private void remember(int group, PhaseState state, boolean routine, long nowMs) {
        if (state != states[group]) {
            if (routine && sinceMs[group] != NOT_SEEN) {
                long[] lengths = lengthsMs[group][states[group].ordinal()];
                System.arraycopy(lengths, 0, lengths, 1, REMEMBERED - 1);
                lengths[0] = nowMs - sinceMs[group];
            }
            states[group] = state;
            sinceMs[group] = nowMs;
        }
        sinceMs[group] = routine ? sinceMs[group] : NOT_SEEN;
    }

    private void forecastEnd(Spat spat, int group, long nowMs) {
        long minMs = spat.minEndMs[group];
        long maxMs = spat.maxEndMs[group];
        boolean certain = maxMs != Spat.UNKNOWN && maxMs - minMs <= ACCURACY_MS;
        spat.likelyEndMs[group] = minMs;
        spat.likelyChance[group] = certain ? 1 : 0;
        if (certain || sinceMs[group] == NOT_SEEN) {
            return;
        }
        long startMs = spat.utcMs - (nowMs - sinceMs[group]);
        int count = 0;
        for (long lengthMs : lengthsMs[group][states[group].ordinal()]) {
            long endMs = startMs + lengthMs;
            if (lengthMs > 0 && endMs >= minMs - ACCURACY_MS && endMs - ACCURACY_MS <= maxMs) {
                possibleMs[count++] = Math.max(minMs, Math.min(maxMs, endMs));
            }
        }
        if (count == 0) {
            return;
        }
        int commonest = 0;
        int mostNear = 0;
        int middle = 0;
        long leastOffMs = Long.MAX_VALUE;
        for (int i = 0; i < count; i++) {
            int near = 0;
            long offMs = 0;
            for (int other = 0; other < count; other++) {
                near += Math.abs(possibleMs[other] - possibleMs[i]) < ACCURACY_MS ? 1 : 0;
                offMs += Math.abs(possibleMs[other] - possibleMs[i]);
            }
            commonest = near > mostNear ? i : commonest;
            mostNear = Math.max(mostNear, near);
            middle = offMs < leastOffMs ? i : middle;
            leastOffMs = Math.min(leastOffMs, offMs);
        }
        // A length is no evidence for itself, and the next one may be unlike any so far.
        double chance = (mostNear - 1.0) / (count + 1);
        boolean standsOut = chance >= USUAL_LENGTH_CHANCE;
        spat.likelyEndMs[group] = possibleMs[standsOut ? commonest : middle];
        spat.likelyChance[group] = standsOut ? chance : 0;
    }

    /** Where two states can follow, it names the one that allows a driver less. */
    private void sayWhatFollows(Spat spat, int group) {
        PhaseState state = states[group];
        spat.transitionMs[group] = switch (state) {
            case PROTECTED_MOVEMENT, PERMISSIVE_MOVEMENT -> yellowMs[group];
            case STOP_AND_REMAIN -> redAmberMs[group];
            default -> 0;
        };
        spat.nextStates[group] = switch (state) {
            case STOP_AND_REMAIN, PRE_MOVEMENT -> greens[group];
            default ->
                signals.aspect(group) == Aspect.ARROW_YELLOW
                        ? PhaseState.PERMISSIVE_MOVEMENT
                        : PhaseState.STOP_AND_REMAIN;
        };
    }

    private static PhaseState weakestGreen(Site site, SignalGroup group) {
        return site.stages().stream().anyMatch(stage -> stage.permissive().contains(group.id()))
                ? PhaseState.PERMISSIVE_MOVEMENT
                : PhaseState.PROTECTED_MOVEMENT;
    }
}
