package cvmp.rsu.policy;

import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Amends a policy's request so that recalls are served, and groups that it cannot see keep their share of the plan. */
final class GreenClaims {
    /** Changes are timed in ticks and decided in seconds, so a stage that just fits the plan may seem not to. */
    private static final long SLACK_MS = 1000;

    private final StageTable stages;
    private final FixedTime plan;
    private final SignalState signals;
    private final boolean fixedOrder;
    private final GreenClaim[] claims;

    private boolean started;

    private Reason reason = Reason.PLAN_SHARE;

    GreenClaims(Site site, StageTable stages, FixedTime plan, SignalState signals) {
        this.stages = stages;
        this.plan = plan;
        this.signals = signals;
        fixedOrder = site.fixedStageOrder();
        Map<Integer, Long> groupsByStages = new TreeMap<>();
        for (long rest = stages.vehicles; rest != 0; rest &= rest - 1) {
            long group = Long.lowestOneBit(rest);
            // A turn that the plan protects for a while keeps that time too.
            groupsByStages.merge(stages.opening(group), group, (a, b) -> a | b);
            groupsByStages.merge(stages.openingUnopposed(group), group, (a, b) -> a | b);
        }
        List<GreenClaim> all = new ArrayList<>();
        groupsByStages.forEach((serving, groups) -> all.add(new GreenClaim(serving, groups, plan)));
        for (int rest = stages.recalled; rest != 0; rest &= rest - 1) {
            all.add(new GreenClaim(Integer.lowestOneBit(rest), 0, plan));
        }
        claims = all.stream()
                .filter(claim -> plan.totalGreenMs(claim.stages) > 0)
                .toArray(GreenClaim[]::new);
    }

    /** Call every tick, whoever is in control. */
    void follow(long nowMs) {
        int running = signals.stage();
        if (running != NO_STAGE) {
            for (GreenClaim claim : claims) {
                claim.follow(running, !started, signals.stageStartMs(), nowMs);
            }
        }
        started = running != NO_STAGE;
    }

    /** Forgets the waits from when this plan last ran. */
    void restart() {
        started = false;
    }

    /** Why the last request was amended. */
    Reason reason() {
        return reason;
    }

    /**
     * The stage to ask for in place of the wanted one.
     *
     * @param planShares by group: how much of its share of the plan it keeps, since the policy cannot see its traffic
     * @param withRecalls false for a policy that serves recalls in their turn by itself
     * @param mustLeave whether the running stage has reached its maximum green
     */
    int amend(int wanted, double[] planShares, boolean withRecalls, boolean mustLeave, long nowMs) {
        for (GreenClaim claim : claims) {
            claim.part = claim.groups == 0 && withRecalls ? 1 : 0;
            for (long rest = claim.groups; rest != 0; rest &= rest - 1) {
                claim.part = Math.max(claim.part, planShares[Long.numberOfTrailingZeros(rest)]);
            }
        }
        int running = signals.stage();
        int allowed = mustLeave ? ~(1 << running) : held(running, nowMs);
        int stage = StageTable.has(allowed, wanted) ? wanted : running;
        reason = Reason.PLAN_SHARE;
        GreenClaim due = firstDue(running, stage, nowMs);
        if (due == null) {
            return stage;
        }
        if ((due.stages & allowed) == 0 || StageTable.has(due.stages, stage)) {
            return StageTable.has(due.stages, stage) ? stage : running;
        }
        reason = due.groups == 0 ? Reason.RECALL : Reason.PLAN_SHARE;
        return plan.firstAfter(running, due.stages & allowed);
    }

    /** The stages that keep every green that is still owed. */
    private int held(int running, long nowMs) {
        int allowed = -1;
        for (GreenClaim claim : claims) {
            allowed &= claim.part > 0 && claim.holds(nowMs) ? claim.stages : -1;
        }
        return allowed | 1 << running;
    }

    /** Of the claims that cannot wait for this stage, the one that is due first. */
    private @Nullable GreenClaim firstDue(int running, int stage, long nowMs) {
        long freeMs = stage == running
                ? nowMs
                : nowMs + stages.changes.changeMs(running, stage) + stages.changes.minGreenMs(stage) - SLACK_MS;
        GreenClaim first = null;
        for (GreenClaim claim : claims) {
            if (claim.part > 0 && !claim.served() && (first == null || claim.dueMs() < first.dueMs())) {
                long detourMs = fixedOrder ? plan.detourMs(stage, claim.stages) : 0;
                boolean passedOver = stage != running && claim.passedOverFor(stage);
                first = passedOver || freeMs + detourMs >= claim.dueMs() ? claim : first;
            }
        }
        return first;
    }
}
