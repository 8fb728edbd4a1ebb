package cvmp.rsu.policy;

import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.signal.GroupSets;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives control to the best policy that has data: the site's adaptive one, then actuated control, then the plan. It
 * holds the first two to the site's maximum greens and recalls, and to the {@link GreenClaims}. An adaptive policy weighs buses itself, and the other two get the {@link BusRules}.
 */
final class SitePolicy implements Policy {
    private static final long UNLIMITED = Long.MAX_VALUE;

    private final PolicyName name;
    private final Site site;
    private final SignalState signals;
    private final @Nullable Policy adaptive;
    private final StageTable stages;
    private final FixedTime plan;
    private final GroupDetection detection;
    private final StageCalls calls;
    private final ActuatedPolicy actuated;
    private final GreenClaims claims;

    /** By stage: the site's maximum green, and the same with the default where the site sets none. */
    private final long[] siteMaxGreenMs;

    private final long[] maxGreenMs;

    /** The groups with no lane for motor traffic. Few on the others carry a radio, and one proves nothing of the rest. */
    private final long unheard;

    private final double[] planShares;

    private @Nullable BusRules busRules;
    private long occupied;
    private long sampledMs = DetectorContact.NEVER;
    /** When anything but the plan was last in control. */
    private long offPlanMs = DetectorContact.NEVER;

    private Reason reason;
    private Method method;

    SitePolicy(Junction junction, SignalState signals, @Nullable Policy adaptive) {
        site = junction.site();
        this.signals = signals;
        this.adaptive = adaptive;
        name = site.policy();
        planShares = new double[site.groups().size()];
        stages = new StageTable(site);
        plan = new FixedTime(site);
        detection = new GroupDetection(junction, stages, signals);
        calls = new StageCalls(stages, detection, signals);
        actuated = new ActuatedPolicy(site, stages, plan, detection, calls, signals);
        claims = new GreenClaims(site, stages, plan, signals);
        siteMaxGreenMs = site.stages().stream()
                .mapToDouble(stage -> stage.timings().maxGreenS())
                .mapToLong(greenS -> Double.isInfinite(greenS) ? UNLIMITED : StageChanges.ms(greenS))
                .toArray();
        maxGreenMs = new long[stages.count];
        Arrays.setAll(
                maxGreenMs,
                s -> siteMaxGreenMs[s] == UNLIMITED ? ActuatedDefaults.maxGreenMs(plan.greenMs(s)) : siteMaxGreenMs[s]);
        unheard = stages.vehicles
                & GroupSets.where(
                        site,
                        group -> site.movements().stream()
                                .filter(movement -> movement.group().equals(group.id()))
                                .map(movement -> site.lane(movement.fromLane()).use())
                                .allMatch(use -> use == Lane.Use.CYCLE || use == Lane.Use.TRAM));
        reason = name == PolicyName.FIXED ? Reason.FIXED_PLAN : Reason.START;
        method = adaptive != null ? Method.ADAPTIVE : name == PolicyName.FIXED ? Method.PLAN : Method.ACTUATED;
    }

    @Override
    public void sampleDetectors(long occupiedNow, long nowMs) {
        occupied = occupiedNow;
        sampledMs = nowMs;
        detection.sample(occupied, nowMs);
        calls.update(nowMs);
        actuated.follow();
        claims.follow(nowMs);
    }

    @Override
    public void serveBuses(PriorityRequests requests) {
        busRules = new BusRules(site, stages.changes, plan, signals, requests);
        if (adaptive != null) {
            adaptive.serveBuses(requests);
        }
    }

    @Override
    public void takeOver(Policy before) {
        if (before instanceof SitePolicy earlier) {
            detection.takeOver(earlier.detection);
            calls.takeOver(earlier.calls);
            occupied = earlier.occupied;
            offPlanMs = earlier.offPlanMs;
        }
        actuated.takeOver(before);
        claims.restart();
        if (adaptive != null) {
            adaptive.takeOver(before);
        }
    }

    @Override
    public Method method() {
        return method;
    }

    @Override
    public int calledStages() {
        return method == Method.PLAN ? 0 : calls.called() | (method == Method.ACTUATED ? calls.undetected() : 0);
    }

    @Override
    public DetectorState detectorState(int detector) {
        return detection.state(detector);
    }

    @Override
    public int wanted(long nowMs, long utcMs, boolean fresh) {
        int stage = choose(nowMs, utcMs, fresh);
        // Another plan or manual control may have left the signals in a stage that this plan omits.
        return StageTable.has(stages.inUse, stage) ? stage : plan.firstAfter(stage, stages.inUse);
    }

    private int choose(long nowMs, long utcMs, boolean fresh) {
        if (nowMs != sampledMs) {
            sampleDetectors(occupied, nowMs);
        }
        if (adaptive != null) {
            int wanted = adaptive.wanted(nowMs, utcMs, fresh);
            reason = adaptive.reason();
            if (reason != Reason.NO_DATA) {
                method = Method.ADAPTIVE;
                offPlanMs = nowMs;
                return superviseAdaptive(adaptive, wanted, nowMs);
            }
        }
        boolean chosen = name == PolicyName.ACTUATED;
        if (name != PolicyName.FIXED && detection.working() && (chosen || detection.proven())) {
            method = Method.ACTUATED;
            offPlanMs = nowMs;
            return favourBuses(superviseActuated(actuated.wanted(nowMs, utcMs, fresh), nowMs), false, nowMs, utcMs);
        }
        reason = name == PolicyName.FIXED ? Reason.FIXED_PLAN : chosen ? Reason.NO_DETECTORS : Reason.NO_DATA;
        method = Method.PLAN;
        // Out of step, the plan would add its own green or red to one that has already run.
        boolean joining = nowMs - offPlanMs < 2 * plan.cycleMs();
        int planned = joining ? superviseAdaptive(plan, plan.stageAt(utcMs), nowMs) : plan.stageAt(utcMs);
        return favourBuses(planned, true, nowMs, utcMs);
    }

    @Override
    public double pressure(int stage) {
        return adaptive == null ? 0 : adaptive.pressure(stage);
    }

    @Override
    public Reason reason() {
        return reason;
    }

    private int favourBuses(int wanted, boolean onPlan, long nowMs, long utcMs) {
        if (busRules == null) {
            return wanted;
        }
        int amended = busRules.amend(wanted, onPlan, nowMs, utcMs);
        reason = amended == wanted ? reason : busRules.reason();
        return amended;
    }

    private int superviseActuated(int wanted, long nowMs) {
        reason = actuated.reason();
        int next = actuated.next();
        boolean maxedOut = next != NO_STAGE && calls.contestedMs(nowMs) >= maxGreenMs[signals.stage()];
        return supervise(wanted, maxedOut ? next : NO_STAGE, stages.vehicles & ~detection.detected, null, nowMs);
    }

    private int superviseAdaptive(Policy policy, int wanted, long nowMs) {
        int running = signals.stage();
        long limitMs =
                StageTable.has(stages.recalledToMaximum, running) ? maxGreenMs[running] : siteMaxGreenMs[running];
        int successor = NO_STAGE;
        if (calls.contestedMs(nowMs) >= limitMs) {
            successor = wanted == running ? mostPressing(policy, running) : wanted;
        }
        // The paper's policies read no detectors.
        long blind = name == PolicyName.CV_MP_PLUS ? unheard & ~detection.detected : unheard;
        return supervise(wanted, successor, blind, policy, nowMs);
    }

    /** {@code successor} is the stage to go to because the maximum green is reached, or none. */
    private int supervise(int wanted, int successor, long blind, @Nullable Policy adapting, long nowMs) {
        int running = signals.stage();
        boolean maxedOut = successor != NO_STAGE;
        boolean recalledToMaximum = StageTable.has(stages.recalledToMaximum, running);
        if (recalledToMaximum && !maxedOut) {
            reason = Reason.EXTENDED;
            return running;
        }
        int stage = wanted;
        if (maxedOut && (wanted == running || recalledToMaximum)) {
            reason = Reason.MAX_OUT;
            stage = successor;
        }
        for (int group = 0; group < planShares.length; group++) {
            planShares[group] = (blind >>> group & 1) != 0 ? 1 : adapting == null ? 0 : adapting.planShare(group);
        }
        int amended = claims.amend(stage, planShares, adapting != null, maxedOut, nowMs);
        reason = amended == stage || reason == Reason.MAX_OUT ? reason : claims.reason();
        return amended;
    }

    /** Of the stages that are or may be called, the one with the highest pressure. A tie goes by the plan's order. */
    private int mostPressing(Policy policy, int running) {
        int candidates = calls.called() | calls.undetected();
        int best = plan.firstAfter(running, candidates);
        for (int stage = 0; stage < stages.count; stage++) {
            if (StageTable.has(candidates, stage) && policy.pressure(stage) > policy.pressure(best)) {
                best = stage;
            }
        }
        return best;
    }
}
