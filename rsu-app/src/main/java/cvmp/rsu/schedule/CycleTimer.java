package cvmp.rsu.schedule;

import static cvmp.rsu.signal.SignalState.NO_STAGE;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.signal.PlanSteps;
import cvmp.rsu.signal.SignalState;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * Where one plan's cycle stands. In step, the time of day says so. Out of step, the timer runs fast or slow through the
 * greens until it has caught up, which is a transition. Never allocates.
 */
@API(status = INTERNAL)
public final class CycleTimer {
    /** A transition changes the length of a cycle by at most this share. */
    private static final double MOST_CORRECTION = 0.2;

    /** The clock is slewed, and is read with some jitter. Anything more in one tick is a step. */
    private static final long CLOCK_STEP_MS = 500;

    /** How the cycle stands to the time of day. */
    public enum State {
        /** The clock is not set, so there is nothing to be in step with. */
        FREE,
        IN_STEP,
        LENGTHENING,
        SHORTENING
    }

    private final PlanSteps steps;
    private final SignalState signals;
    private final boolean smoothsClockSteps;

    /** By step: what a transition adds to its green in one cycle, and what it takes. */
    private final double[] addMs;

    private final double[] takeMs;
    private final double cycleAddMs;
    private final double cycleTakeMs;

    private boolean started;
    private boolean free;
    private boolean pickingUp;
    private long lastNowMs;
    private long clockPositionMs;

    /** What has yet to be taken from the greens; negative for what has yet to be added. */
    private double behindMs;

    /** @param smoothsClockSteps if not, the cycle jumps with the clock */
    public CycleTimer(PlanSteps steps, SignalState signals, boolean smoothsClockSteps) {
        this.steps = steps;
        this.signals = signals;
        this.smoothsClockSteps = smoothsClockSteps;
        double[] greensMs = IntStream.range(0, steps.count())
                .mapToDouble(step -> Math.max(0, steps.greenMs(step)))
                .toArray();
        double[] spareMs = IntStream.range(0, steps.count())
                .mapToDouble(step -> Math.max(0, greensMs[step] - steps.leastGreenMs(step)))
                .toArray();
        cycleAddMs = MOST_CORRECTION * steps.cycleMs();
        cycleTakeMs = Math.min(cycleAddMs, Arrays.stream(spareMs).sum());
        addMs = shares(cycleAddMs, greensMs);
        takeMs = shares(cycleTakeMs, spareMs);
    }

    /** Goes on from the timer of the plan that was in force until now. */
    public void takeOver(CycleTimer before) {
        boolean same = steps.isSameCycleAs(before.steps);
        started = same && before.started;
        pickingUp = before.pickingUp || (before.started && !same);
        free = before.free;
        lastNowMs = before.lastNowMs;
        clockPositionMs = before.clockPositionMs;
        behindMs = same ? before.behindMs : 0;
    }

    /** Something else has had the signals, so the cycle goes on from the stage that they show. */
    public void pickUp() {
        pickingUp = true;
    }

    /** Call every tick in which this plan is in force. */
    public void advance(long nowMs, long localMs, boolean clockSet) {
        long elapsedMs = started ? nowMs - lastNowMs : 0;
        long expectedMs = clockPositionMs + elapsedMs;
        if (!free) {
            behindMs -= correctionMs(elapsedMs);
        }
        clockPositionMs = clockSet ? steps.positionMs(localMs) : Math.floorMod(expectedMs, steps.cycleMs());
        long jumpMs = Math.floorMod(clockPositionMs - expectedMs, steps.cycleMs());
        boolean stepped = Math.min(jumpMs, steps.cycleMs() - jumpMs) > CLOCK_STEP_MS;
        if (started && clockSet && (free || (stepped && smoothsClockSteps))) {
            behindMs = shorterWay(behindMs + jumpMs);
        }
        free = !clockSet;
        started = true;
        lastNowMs = nowMs;
        if (pickingUp && signals.stage() != NO_STAGE) {
            followSignals(nowMs);
        }
    }

    public long positionMs() {
        return Math.floorMod(clockPositionMs - Math.round(behindMs), steps.cycleMs());
    }

    public State state() {
        return free ? State.FREE : behindMs == 0 ? State.IN_STEP : behindMs > 0 ? State.SHORTENING : State.LENGTHENING;
    }

    /** How much a transition has yet to add or take. */
    public long remainingMs() {
        return free ? 0 : Math.round(Math.abs(behindMs));
    }

    /** The time to give a policy, which places its plan by the clock, so that it finds the cycle where this timer is. */
    public long planTimeMs(long localMs) {
        return state() == State.IN_STEP ? localMs : steps.timeAt(positionMs());
    }

    /** A green that is to lose or gain some time passes that much faster or slower. A change never does. */
    private double correctionMs(long elapsedMs) {
        long positionMs = positionMs();
        int step = steps.stepAt(positionMs);
        double greenMs = (double) steps.greenMs(step);
        double leftMs = (double) (steps.greenEndMs(step) - positionMs);
        if (behindMs == 0 || leftMs <= 0 || leftMs > greenMs) {
            return 0;
        }
        double speed = greenMs / (behindMs > 0 ? greenMs - takeMs[step] : greenMs + addMs[step]);
        double correctionMs = Math.min((double) elapsedMs, leftMs / speed) * (speed - 1);
        return Math.abs(correctionMs) < Math.abs(behindMs) ? correctionMs : behindMs;
    }

    /** Of a stage's places in the plan, this takes the one that is back in step soonest. */
    private void followSignals(long nowMs) {
        double bestMs = Double.NaN;
        for (int step = 0; step < steps.count(); step++) {
            if (steps.stage(step) == signals.stage()) {
                long heldMs = Math.max(0, signals.earliestChangeMs(steps.stage(step + 1)) - nowMs);
                long intoGreenMs = Math.min(nowMs - signals.stageStartMs(), Math.max(0, steps.greenMs(step) - heldMs));
                long positionMs = steps.greenStartMs(step) + Math.max(intoGreenMs, -steps.changeMs(step - 1));
                double wayMs = shorterWay((double) (clockPositionMs - positionMs));
                bestMs = Double.isNaN(bestMs) || cycles(wayMs) < cycles(bestMs) ? wayMs : bestMs;
            }
        }
        // A stage that the plan lacks gives way to its first, and the cycle waits for that.
        pickingUp = Double.isNaN(bestMs);
        behindMs = pickingUp ? shorterWay((double) (clockPositionMs - steps.greenEndMs(steps.count() - 1))) : bestMs;
    }

    private double shorterWay(double errorMs) {
        double takingMs = errorMs - steps.cycleMs() * Math.floor(errorMs / steps.cycleMs());
        double addingMs = takingMs - steps.cycleMs();
        return takingMs == 0 || cycles(takingMs) <= cycles(addingMs) ? takingMs : addingMs;
    }

    /** How many cycles a transition takes. */
    private double cycles(double wayMs) {
        return wayMs > 0 ? wayMs / cycleTakeMs : -wayMs / cycleAddMs;
    }

    private static double[] shares(double totalMs, double[] weights) {
        double sum = Math.max(1, Arrays.stream(weights).sum());
        return Arrays.stream(weights).map(weight -> totalMs * weight / sum).toArray();
    }
}
