package cvmp.rsu.cabinet;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.cabinet.Cabinet;
import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.RequestCompliance;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Asks a cabinet for a stage: its phases are called and held, every other phase is omitted, and any other that is
 * green is forced off. The safe state is to ask for nothing, which leaves the cabinet to its own programme. A preemption calls the cabinet's own preempt instead, where the site names one for the stage.
 */
public final class CabinetControl extends CabinetSignals {
    /** A force-off that has been withdrawn may have acted, which the reports show only this much later. */
    private static final long REPORT_MS = 1000;
    /** Until a conflicting call reaches it, a green phase may begin a new walk. */
    private static final long CALL_MS = 500;

    /** Added to every limit under manual control, which none of them binds. */
    private static final long UNLIMITED_MS = Long.MAX_VALUE / 8;

    private final Cabinet cabinet;
    private final StageRoutes routes;
    private CabinetArbiter limits;
    private GreenTimes greenTimes;
    private final CommandResponseCheck responseCheck = new CommandResponseCheck(status);
    private boolean fixedOrder;
    private final int allPhases;
    private final int walkPhases;
    private final int[] preemptOfStage;
    private long overrunMs;

    private ControlAuthority authority = ControlAuthority.POLICY;
    private RequestCompliance compliance = RequestCompliance.NOT_IN_CONTROL;
    private int calledPreempt;
    /** The stage that we want, and the one asked for on the way there. */
    private int goal = NO_STAGE;

    private int target = NO_STAGE;
    private int leaving;
    private long leavingSinceMs;
    private long noForceOffBeforeMs = Long.MIN_VALUE;
    private boolean forcing;
    private boolean detouring;
    private @Nullable Overrule lastOverrule;

    public CabinetControl(Site site, PhaseMap map, Cabinet cabinet) {
        super(site, map, cabinet);
        this.cabinet = cabinet;
        routes = new StageRoutes(site, map);
        limits = new CabinetArbiter(site, map, routes);
        greenTimes = new GreenTimes(site, map, status);
        fixedOrder = site.fixedStageOrder();
        allPhases = map.allPhases();
        walkPhases = map.walkPhases();
        preemptOfStage =
                IntStream.range(0, stagePhases.length).map(map::preemptOf).toArray();
        overrunMs = new StageChanges(site).overrunMs();
    }

    @Override
    Runnable prepareLimits(Site site) {
        CabinetArbiter nextLimits = new CabinetArbiter(site, phaseMap(), routes);
        GreenTimes nextTimes = new GreenTimes(site, phaseMap(), status);
        long nextOverrunMs = new StageChanges(site).overrunMs();
        return () -> {
            nextLimits.takeOver(limits, stage());
            nextTimes.takeOver(greenTimes);
            limits = nextLimits;
            greenTimes = nextTimes;
            overrunMs = nextOverrunMs;
            fixedOrder = site.fixedStageOrder();
        };
    }

    @Override
    public void observe(Inputs inputs, long nowMs) {
        int before = stage();
        super.observe(inputs, nowMs);
        greenTimes.observe(nowMs);
        if (stage() != before) {
            boolean unasked = calledPreempt == 0 && stage() != target && stage() != NO_STAGE && before != NO_STAGE;
            lastOverrule = calledPreempt != 0
                    ? null
                    : unasked ? Overrule.CABINET : target != goal ? Overrule.YELLOW_TRAP : limits.overrule();
        }
    }

    @Override
    public void request(int stage, long nowMs) {
        request(stage, ControlAuthority.POLICY, nowMs);
    }

    @Override
    public void request(int stage, ControlAuthority by, long nowMs) {
        authority = by;
        boolean reachable = !hasFailed() && stage() != NO_STAGE && !status.barred;
        boolean preempting =
                reachable && by == ControlAuthority.PREEMPTION && stage >= 0 && stage < preemptOfStage.length;
        calledPreempt = preempting && !limits.isUrgent(this, overrunMs, nowMs) ? preemptOfStage[stage] : 0;
        cabinet.preempt(calledPreempt);
        if (calledPreempt != 0) {
            // Our holds and omits would only outlast the preempt, and hinder the controller's way out of it.
            release(nowMs);
            compliance =
                    (status.preempting & calledPreempt) != 0 ? RequestCompliance.FOLLOWING : RequestCompliance.DEFERRED;
        } else if (!reachable || responseCheck.wantsRelease(nowMs)) {
            release(nowMs);
            compliance = RequestCompliance.NOT_IN_CONTROL;
        } else {
            commandPhases(stage, nowMs);
            Overrule overrule = limits.overrule();
            boolean deferred = target == NO_STAGE
                    || status.operation == CabinetStatus.Operation.OVERRIDDEN
                    || (overrule != null && overrule.isLimit());
            compliance = deferred ? RequestCompliance.DEFERRED : RequestCompliance.FOLLOWING;
        }
    }

    @Override
    public ControlAuthority authority() {
        return authority;
    }

    @Override
    public RequestCompliance compliance() {
        return authority.excludesPriority() ? RequestCompliance.NOT_IN_CONTROL : compliance;
    }

    private void commandPhases(int stage, long nowMs) {
        int active = (status.greens | status.next) & allPhases;
        int starting = active & ~status.greens;
        if (starting == 0 && (status.yellows == 0 || target == NO_STAGE)) {
            choose(stage, active, nowMs);
        } else if (target == NO_STAGE
                || (starting & ~stagePhases[target]) != 0
                || routes.traps.isTrap(active, stagePhases[target])) {
            // A change that has begun is seen through: omitting its phase now could strand an overlap in green.
            aimAt(NO_STAGE, nowMs);
            ask(active, nowMs);
            return;
        }
        if (target == NO_STAGE) {
            release(nowMs);
        } else {
            ask(stagePhases[target], nowMs);
        }
    }

    @Override
    public @Nullable Overrule lastOverrule() {
        return lastOverrule;
    }

    /** Whether the controller has lately ignored our commands. For any thread. */
    @API(status = INTERNAL)
    public boolean isIgnored() {
        return responseCheck.hasAlarm();
    }

    private void choose(int requested, int active, long nowMs) {
        // A fixed order would go on from the stage between, and never come to the goal.
        detouring = fixedOrder && detouring && target != NO_STAGE && stage() != goal;
        goal = detouring
                ? goal
                : limits.choose(
                        this,
                        requested,
                        authority == ControlAuthority.MANUAL
                                ? UNLIMITED_MS
                                : authority == ControlAuthority.PREEMPTION ? overrunMs : 0,
                        nowMs);
        aimAt(routes.firstStep(active, stage(), goal), nowMs);
        detouring |= target != goal && target != stage();
    }

    private void aimAt(int stage, long nowMs) {
        if (stage != target) {
            noForceOffBeforeMs = forcing ? nowMs + REPORT_MS : noForceOffBeforeMs;
            forcing = false;
            target = stage;
        }
    }

    private void ask(int phases, long nowMs) {
        int ending = status.greens & allPhases & ~phases;
        leavingSinceMs = (ending & ~leaving) != 0 ? nowMs : leavingSinceMs;
        leaving = ending;
        // Each ring ends its phase when it can, and a turn whose phase is first is trapped. So those go together.
        forcing = ending != 0 && (forcing || !routes.traps.carryATurn(ending) || canEndTogether(ending, nowMs));
        cabinet.command(phases, forcing ? phases : phases | ending, allPhases & ~phases, forcing ? ending : 0, nowMs);
        responseCheck.watch(phases, allPhases & ~phases, greenTimes.doneMs(ending, true), nowMs);
    }

    private boolean canEndTogether(int ending, long nowMs) {
        return nowMs >= noForceOffBeforeMs
                && ((ending & walkPhases) == 0 || nowMs - leavingSinceMs >= CALL_MS)
                && greenTimes.canEnd(ending, nowMs);
    }

    private void release(long nowMs) {
        aimAt(NO_STAGE, nowMs);
        leaving = 0;
        responseCheck.pause();
        cabinet.command(0, 0, 0, 0, nowMs);
    }
}
