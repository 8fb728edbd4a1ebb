package cvmp.rsu.unit;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.policy.Policy;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.schedule.Coordination;
import cvmp.rsu.schedule.CycleTimer;
import cvmp.rsu.signal.PlanSteps;
import cvmp.rsu.signal.Retiming;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.signal.StageOrder;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Traffic;

/** All that decides under one plan. Each plan has its own, built beforehand, so that changing plan allocates nothing. */
final class PlanControl {
    /** The site under this plan. */
    final Site site;

    final String id;
    final int position;
    final Policy policy;
    final Policy fallBack;
    final Policy fixedTime;
    final PriorityRequests requests;
    final PlanSteps steps;
    final StageOrder order;
    final CycleTimer timer;
    final Coordination coordination;
    final Retiming retiming;
    private final Runnable counting;
    private final Runnable estimating;

    /** What outlasts every plan. */
    record Shared(Traffic traffic, Estimate estimate, SignalControl signals, Unit.Policies policies) {}

    /** @param retimes false where the signals can only ever have this plan's timings */
    PlanControl(Site whole, int position, Shared shared, boolean retimes) {
        this.position = position;
        site = whole.under(whole.plans().get(position));
        id = site.plan().id();
        SignalControl signals = shared.signals();
        policy = shared.policies().adaptive(site, shared.traffic(), shared.estimate(), signals);
        fallBack = shared.policies().fallBack(site, signals);
        fixedTime = Policy.plan(site);
        requests = new PriorityRequests(site, shared.traffic(), signals);
        if (site.priority().isOn()) {
            policy.serveBuses(requests);
            fallBack.serveBuses(requests);
        }
        StageChanges changes = new StageChanges(site);
        steps = new PlanSteps(site, changes);
        order = new StageOrder(site);
        timer = new CycleTimer(steps, signals, whole.schedule().goesByTimeOfDay());
        coordination = new Coordination(site, steps, changes, signals);
        retiming = retimes ? signals.prepare(site) : Retiming.NONE;
        counting = shared.traffic().prepare(site);
        estimating = shared.estimate().prepare(site);
    }

    /** A part that has failed is half updated, so nothing is taken from it. */
    void takeOver(PlanControl before, PartAlarms alarms) {
        timer.takeOver(before.timer);
        if (!alarms.hasFailed(PartAlarms.Part.TRAFFIC_MODEL)) {
            begin();
            policy.takeOver(before.policy);
        }
        if (!alarms.hasFailed(PartAlarms.Part.FALL_BACK)) {
            fallBack.takeOver(before.fallBack);
        }
        requests.takeOver(before.requests);
        if (!site.priority().isOn()) {
            requests.abandon();
        }
    }

    /** Has the traffic model go by this plan. */
    void begin() {
        counting.run();
        estimating.run();
    }
}
