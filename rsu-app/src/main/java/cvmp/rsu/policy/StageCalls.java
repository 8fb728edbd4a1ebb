package cvmp.rsu.policy;

import cvmp.rsu.signal.SignalState;

/** Which other stages are called by detectors, push buttons and recalls, and since when. */
final class StageCalls {
    private final StageTable stages;
    private final GroupDetection detection;
    private final SignalState signals;

    private int called;
    private int undetected;
    private int running = SignalState.NO_STAGE;
    private long greenSinceMs;
    private long firstCallMs = SignalState.NO_CALL;

    StageCalls(StageTable stages, GroupDetection detection, SignalState signals) {
        this.stages = stages;
        this.detection = detection;
        this.signals = signals;
    }

    /** Call every tick, after the detectors. */
    void update(long nowMs) {
        if (signals.stage() != running) {
            running = signals.stage();
            firstCallMs = SignalState.NO_CALL;
            greenSinceMs = nowMs;
        }
        if (running == SignalState.NO_STAGE) {
            return;
        }
        // A stage that begins again, to give a walk its head start, keeps the time that it has had.
        greenSinceMs = greenSinceMs >= nowMs ? signals.stageStartMs() : greenSinceMs;
        long groups = detection.calls;
        for (long rest = stages.crossings; rest != 0; rest &= rest - 1) {
            int crossing = Long.numberOfTrailingZeros(rest);
            groups |= signals.callSinceMs(crossing) == SignalState.NO_CALL ? 0 : 1L << crossing;
        }
        called = stages.improving(running, groups, detection.callsUnopposed) | (stages.recalled & ~(1 << running));
        undetected = stages.improving(running, stages.vehicles & ~detection.detected, 0);
        // A call that goes away, as when a driver turns on red, takes its time with it.
        firstCallMs = (called | undetected) == 0 ? SignalState.NO_CALL : Math.min(firstCallMs, nowMs);
    }

    void takeOver(StageCalls before) {
        running = before.running;
        greenSinceMs = before.greenSinceMs;
        firstCallMs = before.firstCallMs;
    }

    int called() {
        return called;
    }

    /** The stages for which someone may be waiting where no detector could tell. */
    int undetected() {
        return undetected;
    }

    /** The time that counts towards maximum green: the green since someone has, or may have, been waiting. */
    long contestedMs(long nowMs) {
        return firstCallMs == SignalState.NO_CALL ? 0 : nowMs - Math.max(firstCallMs, greenSinceMs);
    }
}
