package cvmp.rsu.signal;

import static cvmp.rsu.signal.GroupSets.longestMs;
import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.site.Site;
import org.jspecify.annotations.Nullable;

/** Turns requests for stages into legal changes of aspect. Never allocates. */
final class Sequencer {
    private enum Mode {
        NEW,
        FLASH,
        ALL_RED,
        CHANGING,
        RUNNING,
        /** Every group is closing or closed: for a stop, for all-red, or before a programmed flash. */
        CLOSING
    }

    /** A programmed flash or another plan waits this long at most for the moment that suits it best. */
    static final long PATIENCE_MS = 120_000;

    static final long NOT_ASKED = Long.MAX_VALUE;

    private final SignalHeads heads;
    private final Crossings crossings;
    private final FlashPeriod flash;
    private final StartMode startMode;

    private SequencerTimings timings;
    private StageChanges table;
    private StageArbiter arbiter;

    private Mode mode = Mode.NEW;
    private long retimingAskedMs = NOT_ASKED;
    private int stage = NO_STAGE;
    private long stageStartMs;
    /** When the stage's minimum greens end. */
    private long heldUntilMs;

    /** The same for a preemption, which may cut them. */
    private long preemptedUntilMs;

    /** When the minimum greens of the stage before would have ended. Groups that stayed green still owe a stop that. */
    private long cutGreenEndMs = SignalHeads.LONG_AGO;

    private ControlAuthority authority = ControlAuthority.POLICY;
    private boolean preempting;
    private boolean allRedAsked;

    /** The groups that must clear before the stage starts. */
    private long clearing;
    /** The vehicle groups that start with the stage. */
    private long starting;
    /** The groups that were ended only to prevent a yellow trap, and have yet to get their green back. */
    private long restarting;

    /** The crossings that will walk ahead of the stage. */
    private long leading;

    /** Whether a call can still get a head start: no walk or red-amber of this change has begun. */
    private boolean takingLeadCalls;

    private boolean stopping;
    private @Nullable Overrule lastOverrule;

    Sequencer(Site site, StartMode startMode) {
        this.startMode = startMode;
        table = new StageChanges(site);
        heads = new SignalHeads(table);
        crossings = new Crossings(table, heads);
        flash = new FlashPeriod(heads);
        timings = new SequencerTimings(site, table, heads, crossings);
        arbiter = timings.arbiter;
    }

    /** It allocates, and any thread may call it. */
    SequencerTimings prepare(Site site) {
        return new SequencerTimings(site, new StageChanges(site), heads, crossings);
    }

    /** Whether a stage is running whose waiting groups the other timings can still serve in time, or the junction is at rest. */
    boolean isReadyFor(SequencerTimings next, long nowMs) {
        retimingAskedMs = Math.min(retimingAskedMs, nowMs);
        if (mode != Mode.RUNNING) {
            return mode == Mode.NEW || mode == Mode.FLASH || (mode == Mode.CLOSING && nowMs >= heads.allClearedMs());
        }
        if (next.order != null) {
            next.order.takeOver(timings.order, stage);
        }
        return restarting == 0
                && (next.arbiter.canKeepLimits(stage, heldUntilMs, nowMs)
                        || !arbiter.canKeepLimits(stage, heldUntilMs, nowMs)
                        || nowMs - retimingAskedMs >= PATIENCE_MS);
    }

    /** A green that is running gets the longer of its two minimums. */
    void retime(SequencerTimings next) {
        retimingAskedMs = NOT_ASKED;
        next.arbiter.overrule = arbiter.overrule;
        timings = next;
        table = next.table;
        arbiter = next.arbiter;
        heads.retime(table);
        crossings.retime(table);
        if (mode == Mode.RUNNING) {
            long sinceMs = stageStartMs;
            for (long rest = table.vehicles(stage); rest != 0; rest = GroupSets.withoutFirst(rest)) {
                sinceMs = Math.max(sinceMs, heads.sinceMs[GroupSets.first(rest)]);
            }
            heldUntilMs = Math.max(
                    heldUntilMs,
                    Math.max(
                            stageStartMs + table.minGreenMs(stage),
                            sinceMs + longestMs(table.vehicles(stage), table.minGreenMs)));
            preemptedUntilMs =
                    Math.max(preemptedUntilMs, Math.min(heldUntilMs, sinceMs + table.preemptedGreenMs(stage)));
        }
    }

    void limitChoice(long leaveByMs, boolean keepGreen, boolean settling) {
        arbiter.settling = settling;
        arbiter.leaveByMs = leaveByMs;
        arbiter.keepGreen = keepGreen;
    }

    void observe(Inputs inputs, long nowMs) {
        flash.switchedOn = inputs.flashSwitch;
        start(nowMs);
        if (mode != Mode.FLASH && !stopping) {
            crossings.call(inputs.buttons, nowMs);
        }
    }

    /** The aspects to show now. A request for no known stage asks for no change. */
    Aspect[] step(int requested, ControlAuthority by, long nowMs) {
        boolean known = requested >= 0 && requested < table.stageCount;
        authority = by == ControlAuthority.PREEMPTION && (!known || stopping) ? ControlAuthority.POLICY : by;
        preempting = authority == ControlAuthority.PREEMPTION;
        allRedAsked = by == ControlAuthority.MANUAL && !known;
        flash.ask(by == ControlAuthority.PROGRAMMED_FLASH, nowMs);
        start(nowMs);
        if (flash.switchedOn && mode != Mode.FLASH) {
            beginFlash(nowMs);
        }
        heads.advance(nowMs);
        if (preempting && stage != NO_STAGE) {
            enterPreemption(requested, nowMs);
        }
        if (stopping) {
            closeWhenFree(nowMs);
        } else if (mode == Mode.FLASH) {
            mode = flash.endIfOver(timings, nowMs) ? Mode.ALL_RED : Mode.FLASH;
        } else if (mode == Mode.ALL_RED) {
            awaitAllRed(nowMs);
        } else if (mode == Mode.CLOSING) {
            reopenWhenClear(known ? requested : timings.firstStage, nowMs);
        } else if (allRedAsked || (mode == Mode.RUNNING && flash.mayFollow(stage, timings, nowMs))) {
            closeWhenFree(nowMs);
        } else if (mode == Mode.RUNNING && restarting == 0) {
            decide(flash.isAsked() ? timings.flashEntryStage : known ? requested : stage, nowMs);
        }
        if (mode == Mode.CHANGING) {
            awaitClearance(nowMs);
        }
        if (restarting != 0) {
            restart(nowMs);
        }
        return heads.aspects;
    }

    /** From now on nothing new starts, and every group closes as soon as its minimum allows. */
    void beginStop() {
        stopping = true;
        leading = 0;
        crossings.forgetCalls();
    }

    /** Whether a stop has left the junction empty, or in flash. */
    boolean hasStopped(long nowMs) {
        return stopping && (mode == Mode.FLASH || (mode == Mode.CLOSING && nowMs >= heads.allClearedMs()));
    }

    Aspect[] aspects() {
        return heads.aspects;
    }

    int stage() {
        return stage;
    }

    long stageStartMs() {
        return stageStartMs;
    }

    long earliestChangeMs(int to) {
        if (stage == NO_STAGE) {
            return ServiceDeadlines.NONE;
        }
        if (to == stage) {
            return heldUntilMs;
        }
        return Math.max(
                heldUntilMs,
                mode == Mode.CHANGING
                        ? crossings.earliestChangeMs(stage, to, stageStartMs)
                        : crossings.earliestChangeMs(stage, to));
    }

    long callSinceMs(int group) {
        return crossings.callSinceMs(group);
    }

    @Nullable
    Overrule lastOverrule() {
        return lastOverrule;
    }

    RequestCompliance compliance() {
        if (stage == NO_STAGE || stopping || authority.excludesPriority()) {
            return RequestCompliance.NOT_IN_CONTROL;
        }
        return arbiter.isLimiting() ? RequestCompliance.DEFERRED : RequestCompliance.FOLLOWING;
    }

    private void start(long nowMs) {
        if (mode != Mode.NEW) {
            return;
        }
        if (startMode == StartMode.FIELD) {
            beginFlash(nowMs);
            return;
        }
        heads.show(table.vehicles, Aspect.RED, nowMs);
        heads.show(table.crossings, Aspect.DONT_WALK, nowMs);
        aimFromAllRed(timings.firstStage);
        crossings.call(0, nowMs);
        if (crossings.leading(stage) == 0) {
            startStage(nowMs);
        } else {
            awaitClearance(nowMs);
        }
    }

    /** A red-amber can only lead to green, so a change that shows one is seen through first. */
    private void closeWhenFree(long nowMs) {
        boolean held = (mode == Mode.RUNNING && nowMs < heldUntilMs) || nowMs < cutGreenEndMs;
        if (mode == Mode.FLASH || held || heads.showing(Aspect.RED_AMBER) != 0) {
            return;
        }
        mode = Mode.CLOSING;
        stage = NO_STAGE;
        restarting = 0;
        long green =
                heads.showing(Aspect.GREEN) | heads.showing(Aspect.PERMISSIVE) | heads.showing(Aspect.ARROW_YELLOW);
        heads.show(green, Aspect.YELLOW, nowMs);
    }

    private void reopenWhenClear(int to, long nowMs) {
        if (allRedAsked || nowMs < heads.allClearedMs()) {
            return;
        }
        if (flash.isAsked()) {
            flashAfterRed(nowMs);
        } else {
            aimFromAllRed(to);
        }
    }

    private void flashAfterRed(long nowMs) {
        if (flash.hasHadRedBefore(nowMs)) {
            beginFlash(nowMs);
        }
    }

    private void beginFlash(long nowMs) {
        mode = Mode.FLASH;
        stage = NO_STAGE;
        restarting = 0;
        lastOverrule = null;
        arbiter.overrule = null;
        crossings.forgetCalls();
        flash.begin(timings, nowMs);
    }

    private void awaitAllRed(long nowMs) {
        if (!flash.hasHadRedAfter(timings, nowMs)) {
            return;
        }
        if (flash.isAsked()) {
            flashAfterRed(nowMs);
        } else if (!allRedAsked) {
            aimFromAllRed(flash.stageAfter(timings));
        }
    }

    private void aimFromAllRed(int to) {
        if (timings.order != null) {
            timings.order.restart();
            timings.order.moveTo(to);
        }
        lastOverrule = null;
        arbiter.overrule = null;
        aimAt(to, table.everyGroup, table.vehicles(to));
    }

    private void aimAt(int to, long mustClear, long toStart) {
        mode = Mode.CHANGING;
        stage = to;
        clearing = mustClear;
        starting = toStart;
        heldUntilMs = SignalHeads.LONG_AGO;
        takingLeadCalls = true;
    }

    /** Cuts the walks that are in the way, and drops a stage that has yet to start where the lamps allow that. */
    private void enterPreemption(int to, long nowMs) {
        heads.cutWalks(table.crossings & ~table.open(to), nowMs);
        if (mode != Mode.CHANGING || to == stage || restarting != 0 || !takingLeadCalls) {
            return;
        }
        long withRightOfWay = heads.showing(Aspect.GREEN);
        long kept = withRightOfWay | heads.showing(Aspect.PERMISSIVE);
        boolean endsNoGreen = (kept & ~table.open(to)) == 0
                && (withRightOfWay & table.permissive(to)) == 0
                && heads.showing(Aspect.ARROW_YELLOW) == 0;
        if (endsNoGreen && arbiter.allowsRedirect(to, nowMs)) {
            long mustClear = (clearing & kept) | (table.everyGroup & ~kept & ~(table.crossings & table.open(to)));
            aimAt(to, mustClear, table.vehicles(to) & ~kept);
            lastOverrule = null;
            arbiter.overrule = null;
        }
    }

    /** A preemption starts no walk that can still wait, since it would hold up the way in or out. Nor does all-red. */
    private long mayWalk(long nowMs) {
        if (allRedAsked) {
            return 0;
        }
        return preempting && !arbiter.isLimiting() ? crossings.overdue(nowMs) : table.crossings;
    }

    private void decide(int requested, long nowMs) {
        arbiter.choose(
                stage, requested, authority, preempting && requested != stage ? preemptedUntilMs : heldUntilMs, nowMs);
        int to = arbiter.stage;
        if (to == stage && !arbiter.reentering) {
            crossings.walk(arbiter.walking, nowMs);
            return;
        }
        lastOverrule = arbiter.overrule;
        cutGreenEndMs = Math.max(cutGreenEndMs, heldUntilMs);
        if (to == stage) {
            heads.show(table.vehicles(stage), Aspect.YELLOW, nowMs);
            aimAt(stage, table.vehicles(stage), table.vehicles(stage));
            return;
        }
        if (timings.order != null) {
            timings.order.moveTo(to);
        }
        long losingProtection = table.losingProtection(stage, to);
        heads.show(table.vehicles(stage) & ~table.keptGreen(stage, to), Aspect.YELLOW, nowMs);
        heads.show(losingProtection, Aspect.ARROW_YELLOW, nowMs);
        restarting = table.restarting(stage, to);
        long mustClear = (table.everyGroup & ~table.open(to)) | losingProtection | restarting;
        aimAt(to, mustClear, table.vehicles(to) & ~table.vehicles(stage));
    }

    private void awaitClearance(long nowMs) {
        long clearedMs = giveHeadStart(heads.clearedMs(clearing, stage), nowMs);
        long startMs = Math.max(clearedMs, heads.readyMs(starting, nowMs));
        stageStartMs = startMs;
        heldUntilMs = startMs + table.minGreenMs(stage);
        if (nowMs >= startMs) {
            startStage(nowMs);
        } else if (nowMs >= startMs - table.redAmberMs) {
            heads.show(starting, Aspect.RED_AMBER, nowMs);
            takingLeadCalls = false;
        }
    }

    /** Starts the leading walks once the junction is clear. Returns when the stage may start, as far as they go. */
    private long giveHeadStart(long clearedMs, long nowMs) {
        leading = takingLeadCalls ? crossings.leading(stage) & mayWalk(nowMs) : leading;
        long walkMs = Math.max(clearedMs, crossings.restedMs(leading));
        if (leading != 0 && nowMs >= walkMs) {
            crossings.walk(leading, nowMs);
            clearing &= ~leading;
            leading = 0;
            takingLeadCalls = false;
        }
        return (starting | restarting) == 0
                ? walkMs
                : Math.max(walkMs + longestMs(leading, table.leadMs), heads.headStartEndMs());
    }

    private void startStage(long nowMs) {
        mode = Mode.RUNNING;
        stageStartMs = nowMs;
        heldUntilMs = nowMs + table.minGreenMs(stage);
        preemptedUntilMs = nowMs + table.preemptedGreenMs(stage);
        open(table.vehicles(stage) & ~restarting, nowMs);

        crossings.walk(crossings.ready(stage, nowMs) & mayWalk(nowMs), nowMs);
    }

    /** These get their green with the stage, or as soon after it as their own short red allows. */
    private void restart(long nowMs) {
        long startMs = Math.max(stageStartMs, heads.readyMs(restarting, nowMs));
        heldUntilMs = Math.max(heldUntilMs, startMs + longestMs(restarting, table.minGreenMs));
        preemptedUntilMs = Math.max(preemptedUntilMs, startMs + table.preemptedGreenMs(stage));
        if (nowMs >= startMs) {
            open(restarting, nowMs);
            restarting = 0;
        } else if (nowMs >= startMs - table.redAmberMs) {
            heads.show(restarting, Aspect.RED_AMBER, nowMs);
            takingLeadCalls = false;
        }
    }

    private void open(long groups, long nowMs) {
        heads.show(groups & table.permissive(stage), Aspect.PERMISSIVE, nowMs);
        heads.show(groups & ~table.permissive(stage), Aspect.GREEN, nowMs);
    }
}
