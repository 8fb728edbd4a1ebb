package cvmp.rsu.policy;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.tuning.Parameter;

/** {@code cv-mp-plus}: looks ahead on the estimate every second, and leans on the fixed plan as far as data are thin. */
final class PlusPolicy implements Policy {
    /** Below this, the pull outweighs any queue, so there is no need to search. */
    private static final double LEAST_TRUST = 0.05;

    private final Estimate estimate;
    private final SignalState signals;
    private final StageChanges changes;
    private final FixedTime plan;
    private final LookAhead lookAhead;
    private int wanted;
    private int running = SignalState.NO_STAGE;
    private Reason reason = Reason.START;

    PlusPolicy(Junction junction, Estimate estimate, SignalState signals) {
        this.estimate = estimate;
        this.signals = signals;
        changes = new StageChanges(junction.site());
        plan = new FixedTime(junction.site());
        lookAhead = new LookAhead(junction, estimate, signals, plan);
    }

    @Override
    public int wanted(long nowMs, long utcMs, boolean fresh) {
        if (signals.stage() != running) {
            running = signals.stage();
            wanted = running;
        }
        if (fresh) {
            lookAhead.outdate();
        }
        double trust = estimate.trust();
        double planPull = estimate.tuning().get(Parameter.PLAN_PULL) * (1 / trust - 1);
        if (trust < LEAST_TRUST) {
            reason = Reason.NO_DATA;
            wanted = plan.stageAt(utcMs);
        } else if (fresh && nowMs + 1000 > signals.stageStartMs() + changes.minGreenMs(running)) {
            reason = Reason.LOOK_AHEAD;
            wanted = lookAhead.decide(nowMs, utcMs, planPull);
        }
        return wanted;
    }

    @Override
    public void serveBuses(PriorityRequests requests) {
        lookAhead.weigh(requests);
    }

    @Override
    public void takeOver(Policy before) {
        running = SignalState.NO_STAGE;
        lookAhead.outdate();
    }

    @Override
    public double pressure(int stage) {
        return lookAhead.pressure(stage);
    }

    @Override
    public Reason reason() {
        return reason;
    }

    @Override
    public double planShare(int group) {
        return estimate.planShare(group);
    }
}
