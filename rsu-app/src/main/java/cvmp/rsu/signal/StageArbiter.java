package cvmp.rsu.signal;

import static cvmp.rsu.signal.GroupSets.has;
import static cvmp.rsu.signal.StageChanges.TICK_MS;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.site.Site;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a request is granted. It is, unless it breaks the stage order or leaves no way to keep the maximum
 * red and the pedestrians' maximum wait. Where those two cannot both be kept, the maximum red wins. A
 * preemption is held to the same limits, lengthened by the overrun that the site allows it. Manual control is held to none.
 */
final class StageArbiter {
    /** Moves that miss a limit are ranked by how far: up to a tick, two, four and so on, in this many steps. */
    private static final int MISS_STEPS = 8;

    /** The choice: a stage to change to, or the running one to stay. */
    int stage;
    /** Crossings to start now, when the choice is to stay. */
    long walking;

    /** The choice is to end the running stage and begin it again, which a crossing with a head start needs. */
    boolean reentering;

    /** Why the choice is not the request, when the choice is to change. */
    @Nullable
    Overrule overrule;

    /** What {@link SignalControl#limitWalks} asks of the next choice. A maximum wait comes before it. */
    long leaveByMs = Long.MAX_VALUE;

    boolean keepGreen;

    /** New times wait for the intervals under way to end, so the stage stays and no walk begins, whoever is due. */
    boolean settling;

    private final StageChanges table;
    private final SignalHeads heads;
    private final Crossings crossings;
    private final @Nullable StageOrder order;
    private final ServiceDeadlines deadlines;
    private final long maxRedMs;

    /** By stage: its longest split in the plan. A green that lasts longer is resting. */
    private final long[] splitMs;

    private final boolean preemptionSkipsStages;

    /** What is added to every limit in this choice. */
    private long allowanceMs;

    private int running;
    private long heldUntilMs;
    private long nowMs;

    StageArbiter(Site site, StageChanges table, SignalHeads heads, Crossings crossings, @Nullable StageOrder order) {
        this.table = table;
        this.heads = heads;
        this.crossings = crossings;
        this.order = order;
        preemptionSkipsStages = !StageOrder.bindsPreemption(site);
        deadlines = new ServiceDeadlines(table, order);
        maxRedMs = (long) Math.min(site.timings().maxRedS() * 1000, 2.0 * ServiceDeadlines.NONE);

        splitMs = site.stages().stream()
                .mapToLong(s -> site.fixedPlan().steps().stream()
                        .filter(step -> step.stage().equals(s.id()))
                        .mapToLong(step -> StageChanges.ms(step.splitS()))
                        .max()
                        .orElse(0))
                .toArray();
    }

    /** Sets {@link #stage}, {@link #walking}, {@link #reentering} and {@link #overrule} for this tick. */
    void choose(int runningStage, int requested, ControlAuthority by, long minGreenEndMs, long tickMs) {
        boolean preempting = by == ControlAuthority.PREEMPTION;
        running = runningStage;
        heldUntilMs = minGreenEndMs;
        nowMs = tickMs;
        noteDeadlines(preempting ? table.overrunMs() : 0);
        boolean skipping = preempting
                ? preemptionSkipsStages
                : by == ControlAuthority.MANUAL && order != null && !order.includes(requested);
        stage = order != null && requested != running && !skipping ? order.next(running) : requested;
        overrule = stage == requested ? null : Overrule.STAGE_ORDER;
        if (settling && by.leavesThePlanInCharge()) {
            stage = running;
            reentering = false;
            walking = 0;
            overrule = null;
            return;
        }
        if (by == ControlAuthority.MANUAL) {
            reentering = false;
            walking = stage == running ? joining() : 0;
            stayUnlessFreeToLeave();
            return;
        }
        reentering =
                !preempting && !keepGreen && stage == running && crossings.isLeadingPressed(running) && isResting();
        stayUnlessFreeToReenter();
        walking = 0;
        if (reentering && fits(table.everyGroup)) {
            return;
        }
        reentering = false;
        walking = !preempting && stage == running ? joining() : 0;
        if (walking != 0 && fits(table.everyGroup)) {
            return;
        }
        walking = 0;
        stayUnlessFreeToLeave();
        if (fits(table.everyGroup)) {
            return;
        }
        rescueLimits(requested);
        stayUnlessFreeToLeave();
        stayUnlessFreeToReenter();
    }

    /** Whether the limits let a preemption turn a change that is under way towards another stage. */
    boolean allowsRedirect(int to, long tickMs) {
        if (order != null) {
            return false;
        }
        noteDeadlines(table.overrunMs());
        for (long rest = heads.showing(Aspect.YELLOW); rest != 0; rest = GroupSets.withoutFirst(rest)) {
            deadlines.dueMs[GroupSets.first(rest)] = Math.min(ServiceDeadlines.NONE, tickMs + maxRedMs + allowanceMs);
        }
        return deadlines.fitAfterChanging(
                table.everyGroup, to, to, Math.max(tickMs, heads.allClearedMs()), ServiceDeadlines.NONE);
    }

    /** Whether every limit can still be kept if the running stage is left as soon as it may be. */
    boolean canKeepLimits(int runningStage, long minGreenEndMs, long tickMs) {
        noteDeadlines(0);
        long leaveMs = Math.max(Math.max(tickMs, minGreenEndMs), crossings.busyUntilMs(0, tickMs));
        return deadlines.fitAfterStaying(table.everyGroup, runningStage, leaveMs);
    }

    /** Whether the last choice went against the request to keep a limit. */
    boolean isLimiting() {
        return overrule != null && overrule.isLimit();
    }

    private long joining() {
        long ready = crossings.readyToJoin(running, nowMs);
        return !settling && crossings.busyUntilMs(ready, nowMs) <= leaveByMs ? ready : 0;
    }

    private boolean isResting() {
        return nowMs >= heldUntilMs - table.minGreenMs(running) + splitMs[running];
    }

    private void rescueLimits(int requested) {
        int granted = stage;
        Overrule reason = fits(table.vehicles) ? Overrule.PEDESTRIAN_WAIT : Overrule.MAXIMUM_RED;
        serveFirstDue(table.everyGroup);
        if (!fits(table.vehicles)) {
            reason = Overrule.MAXIMUM_RED;
            serveFirstDue(table.vehicles);
        }
        if (allowanceMs < table.overrunMs() && !fits(table.vehicles)) {
            // A preemption has left groups overdue. Their order must still keep them within its overrun.
            noteDeadlines(table.overrunMs());
            serveFirstDue(table.vehicles);
        }
        if (reentering) {
            overrule = Overrule.PEDESTRIAN_WAIT;
        } else if (stage != granted) {
            overrule = stage == requested ? null : reason;
        }
    }

    private void stayUnlessFreeToLeave() {
        if (stage != running && !isFreeToLeave()) {
            stage = running;
        }
    }

    private void stayUnlessFreeToReenter() {
        reentering = reentering && isFreeToLeave();
    }

    private boolean isFreeToLeave() {
        return nowMs >= heldUntilMs && nowMs >= crossings.earliestChangeMs(running, stage);
    }

    private void noteDeadlines(long extraMs) {
        allowanceMs = extraMs;
        for (int group = 0; group < table.groupCount; group++) {
            long sinceMs = heads.aspects[group] == Aspect.RED ? heads.sinceMs[group] : crossings.callSinceMs(group);
            deadlines.dueMs[group] = table.dueMs(group, sinceMs) + allowanceMs;
        }
    }

    /** Whether the present choice leaves a way to serve these groups in time. */
    private boolean fits(long groups) {
        return fits(groups, 0);
    }

    private boolean fits(long groups, long graceMs) {
        long leaveMs = Math.max(Math.max(nowMs, heldUntilMs), crossings.busyUntilMs(walking, nowMs));
        if (stage == running && !reentering) {
            // The tick that is to end the stage may itself come late, or be skipped.
            long latestMs = Math.max(leaveMs, nowMs + TICK_MS) + TICK_MS;
            return deadlines.fitAfterStaying(groups & ~walking, running, latestMs - graceMs);
        }
        return deadlines.fitAfterChanging(groups, running, stage, leaveMs - graceMs, leaveMs + maxRedMs + allowanceMs);
    }

    /** 0 if the present choice fits, and else higher the further it misses. */
    private int miss(long groups) {
        int step = 0;
        while (step < MISS_STEPS && !fits(groups, step == 0 ? 0 : TICK_MS << (step - 1))) {
            step++;
        }
        return step;
    }

    /**
     * Of the moves that serve the group due first, takes one that fits, and of those the one that serves most. After
     * a late tick none may fit. The one that misses least is then the one that was planned, and costs only the delay.
     */
    private void serveFirstDue(long groups) {
        int due = deadlines.firstDue(groups);
        if (due < 0) {
            return;
        }
        int best = running;
        long bestWalking = 0;
        boolean bestReentering = false;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int candidate = 0; candidate < table.stageCount; candidate++) {
            stage = candidate;
            reentering = candidate == running && has(table.leading(running), due);
            walking = candidate == running && !reentering ? crossings.ready(running, nowMs) : 0;
            boolean serves;
            if (candidate == running) {
                serves = reentering || has(walking, due);
            } else {
                serves = order == null
                        ? has(table.open(candidate), due) && table.isInUse(candidate)
                        : candidate == order.next(running);
            }
            if (serves) {
                int groupsMiss = miss(groups);
                int vehiclesMiss = groupsMiss == 0 ? 0 : miss(table.vehicles);
                // Relief is far below 1, so the maximum red comes first, then the wait, then not having to change.
                double score = -2.0 * (vehiclesMiss * (MISS_STEPS + 1) + groupsMiss)
                        + (candidate == running ? 1 : deadlines.relief(groups, candidate, nowMs));
                if (score > bestScore) {
                    best = candidate;
                    bestWalking = walking;
                    bestReentering = reentering;
                    bestScore = score;
                }
            }
        }
        stage = best;
        walking = bestWalking;
        reentering = bestReentering;
    }
}
