package cvmp.sim.cabinet;

import cvmp.hal.cabinet.CabinetStatus;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One ring's timers. It runs one phase at a time, and nothing outside can shorten any of its intervals. */
final class RingTimers {
    private enum Interval {
        GREEN,
        YELLOW,
        RED_CLEAR
    }

    private final ProgrammedPhase[] phases;
    private @Nullable ProgrammedPhase running;
    private @Nullable ProgrammedPhase next;
    private Interval interval = Interval.GREEN;
    private long sinceMs;
    private boolean walking;

    RingTimers(List<ProgrammedPhase> phases) {
        this.phases = phases.toArray(ProgrammedPhase[]::new);
    }

    /** The first called phase on this side that is numbered above {@code after}. */
    @Nullable
    ProgrammedPhase firstCalled(int calls, int side, int after) {
        for (ProgrammedPhase phase : phases) {
            if (phase.side() == side && phase.number() > after && (calls & phase.bit()) != 0) {
                return phase;
            }
        }
        return null;
    }

    @Nullable
    ProgrammedPhase green() {
        return interval == Interval.GREEN ? running : null;
    }

    /** Whether it rests in red with nothing left to time. */
    boolean isClear() {
        return running == null;
    }

    boolean hasNext() {
        return next != null;
    }

    /** Every phase is on maximum recall, so only a force-off or its maximum ends a green. A hold outranks both. */
    boolean mayEnd(int hold, int forceOff, long nowMs) {
        ProgrammedPhase phase = green();
        if (phase == null) {
            return false;
        }
        long greenMs = nowMs - sinceMs;
        return greenMs >= Math.max(phase.minGreenMs(), walking ? phase.walkMs() + phase.pedClearMs() : 0)
                && (hold & phase.bit()) == 0
                && ((forceOff & phase.bit()) != 0 || greenMs >= phase.maxGreenMs());
    }

    /** Commits to the next phase, or to none, and ends any green. */
    void leaveFor(@Nullable ProgrammedPhase phase, long nowMs) {
        next = phase;
        if (green() != null) {
            interval = Interval.YELLOW;
            sinceMs = nowMs;
        }
    }

    void timeClearance(long nowMs) {
        if (running != null && interval == Interval.YELLOW && nowMs - sinceMs >= running.yellowMs()) {
            interval = Interval.RED_CLEAR;
            sinceMs = nowMs;
        }
        if (running != null && interval == Interval.RED_CLEAR && nowMs - sinceMs >= running.redClearMs()) {
            running = null;
        }
    }

    /** Starts the next phase if the ring has cleared. A walk starts only here. */
    void start(int pedCalls, long nowMs) {
        if (running == null && next != null) {
            running = next;
            next = null;
            interval = Interval.GREEN;
            sinceMs = nowMs;
            walking = running.walkMs() > 0 && (running.pedRecall() || (pedCalls & running.bit()) != 0);
        }
    }

    void report(CabinetStatus status, long nowMs) {
        status.next |= next == null ? 0 : next.bit();
        if (running == null) {
            return;
        }
        status.yellows |= interval == Interval.YELLOW ? running.bit() : 0;
        if (interval == Interval.GREEN) {
            status.greens |= running.bit();
            if (walking && nowMs - sinceMs < running.walkMs()) {
                status.walks |= running.bit();
            } else if (walking && nowMs - sinceMs < running.walkMs() + running.pedClearMs()) {
                status.pedClears |= running.bit();
            }
        }
    }
}
