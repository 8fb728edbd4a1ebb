package cvmp.rsu.policy;

import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import java.util.Arrays;

/**
 * Gap-out control: called stages take their turn, and each keeps the green while its traffic keeps coming. Maximum
 * green and maximum recall are the {@link SitePolicy}'s, since they hold under every policy.
 */
final class ActuatedPolicy implements Policy {

    private final StageTable stages;
    private final FixedTime plan;
    private final GroupDetection detection;
    private final StageCalls calls;
    private final SignalState signals;
    private final StageRotation rotation;
    private final boolean fixedOrder;
    private final double maxRedMs;

    /** The vehicle groups that the plan both opens and closes. */
    private final long changing;

    private int running = NO_STAGE;
    private int next = NO_STAGE;
    private Reason reason = Reason.START;

    ActuatedPolicy(
            Site site,
            StageTable stages,
            FixedTime plan,
            GroupDetection detection,
            StageCalls calls,
            SignalState signals) {
        this.stages = stages;
        this.plan = plan;
        this.detection = detection;
        this.calls = calls;
        this.signals = signals;
        rotation = new StageRotation(stages, plan);
        long sometimes = Arrays.stream(plan.order()).mapToLong(stages::open).reduce(0, (a, b) -> a | b);
        long always = Arrays.stream(plan.order()).mapToLong(stages::open).reduce(-1, (a, b) -> a & b);
        changing = stages.vehicles & sometimes & ~always;
        fixedOrder = site.fixedStageOrder();
        maxRedMs = site.timings().maxRedS() * 1000;
    }

    /** Call every tick, whoever is in control. */
    void follow() {
        int stage = signals.stage();
        if (stage != running && stage != NO_STAGE) {
            if (running == NO_STAGE) {
                rotation.restartAt(stage);
            } else if (stage == next || next == NO_STAGE || fixedOrder) {
                // A stage that was forced in out of turn costs nobody their place.
                rotation.moveTo(stage);
            }
            next = NO_STAGE;
        }
        running = stage;
    }

    @Override
    public void takeOver(Policy before) {
        running = NO_STAGE;
    }

    /** The stage whose turn it is once this green ends, as of the last {@link #wanted}; negative if none is called. */
    int next() {
        return next;
    }

    @Override
    public int wanted(long nowMs, long utcMs, boolean fresh) {
        next = choose(nowMs);
        long greenMs = nowMs - signals.stageStartMs();
        if (greenMs < stages.changes.minGreenMs(running)) {
            return stay(Reason.MINIMUM_GREEN);
        }
        if (next == NO_STAGE) {
            return stay(Reason.REST);
        }
        long ending = stages.ending(running, next);
        if ((detection.extending & ending) == 0) {
            reason = Reason.GAP_OUT;
            return next;
        }
        // Beside a group that keeps its share of the plan, a longer green would come out of the other stages' time.
        if ((changing & ~detection.detected) != 0 && calls.called() != 0 && greenMs >= plan.greenMs(running)) {
            reason = Reason.FORCE_OFF;
            return next;
        }
        return stay(Reason.EXTENDED);
    }

    @Override
    public double pressure(int stage) {
        return 0;
    }

    @Override
    public Reason reason() {
        return reason;
    }

    private int stay(Reason why) {
        reason = why;
        return running;
    }

    private int choose(long nowMs) {
        int called = (calls.called() | calls.undetected()) & rotation.members;
        if (called == 0) {
            return NO_STAGE;
        }
        return rotation.next(fixedOrder ? ~(1 << running) : called | stages.opening(nearMaximumRed(nowMs)));
    }

    /**
     * The groups that the sequencer will force in within a third of a cycle, with or without a call. Serving them in
     * passing is cheaper than having a moving queue cut for them.
     */
    private long nearMaximumRed(long nowMs) {
        long groups = 0;
        for (long rest = stages.vehicles & ~stages.open(running); rest != 0; rest &= rest - 1) {
            int group = Long.numberOfTrailingZeros(rest);
            boolean due = signals.aspect(group) == Aspect.RED
                    && nowMs - signals.aspectSinceMs(group) + Math.min((double) plan.cycleMs(), maxRedMs) / 3
                            > maxRedMs;
            groups |= due ? 1L << group : 0;
        }
        return groups;
    }
}
