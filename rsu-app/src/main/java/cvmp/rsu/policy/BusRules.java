package cvmp.rsu.policy;

import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.priority.Requester;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import org.jspecify.annotations.Nullable;

/** Green extension and early green, for the policies that weigh nobody: actuated control and the plan. */
final class BusRules {
    /** A stage that is cut for a bus keeps this share of its green in the plan, as well as its minimum. */
    private static final double KEPT_SHARE = 0.5;

    /** A bus that is not to brake has to see its green from this far out. */
    private static final double SIGHT_S = 4;

    private final StageChanges changes;
    private final FixedTime plan;
    private final SignalState signals;
    private final PriorityRequests requests;
    private final long maxExtensionMs;

    private int running = SignalState.NO_STAGE;

    /** When the policy first wanted to end this green. */
    private long dueEndMs = SignalState.NO_CALL;

    /** The stage that was last started early. */
    private int early = SignalState.NO_STAGE;

    private Reason reason = Reason.GREEN_EXTENSION;

    BusRules(Site site, StageChanges changes, FixedTime plan, SignalState signals, PriorityRequests requests) {
        this.changes = changes;
        this.plan = plan;
        this.signals = signals;
        this.requests = requests;
        maxExtensionMs = StageChanges.ms(site.priority().transit().maxExtensionS());
    }

    /** Why the last request was amended. */
    Reason reason() {
        return reason;
    }

    /**
     * The stage to ask for in place of the wanted one.
     *
     * @param onPlan whether the plan is what wants it
     */
    int amend(int wanted, boolean onPlan, long nowMs, long utcMs) {
        if (signals.stage() != running) {
            running = signals.stage();
            dueEndMs = SignalState.NO_CALL;
        }
        dueEndMs = wanted == running ? SignalState.NO_CALL : Math.min(dueEndMs, nowMs);
        if (needsThisGreen(wanted, nowMs)) {
            reason = Reason.GREEN_EXTENSION;
            return running;
        }
        reason = Reason.EARLY_GREEN;
        Requester bus = mostPressing(wanted);
        boolean mayEnd = wanted != running || nowMs - signals.stageStartMs() >= KEPT_SHARE * plan.greenMs(running);
        if (bus != null && mayEnd) {
            early = bus.isServedBy(wanted) ? wanted : plan.firstAfter(running, bus.stages());
            return early;
        }
        // The plan is about to come to this stage anyway, so going back would only lose two changes.
        if (onPlan && early == running && wanted != running && plan.stageAt(utcMs + visitMs(wanted)) == running) {
            return running;
        }
        early = SignalState.NO_STAGE;
        return wanted;
    }

    private boolean needsThisGreen(int wanted, long nowMs) {
        long fromMs = Math.min(dueEndMs, nowMs);
        // A green that began early is due to end at once, but is first owed its usual length.
        long limitMs = Math.max(fromMs, early == running ? signals.stageStartMs() + plan.greenMs(running) : fromMs)
                + maxExtensionMs;
        for (int row = 0; row < requests.size(); row++) {
            Requester bus = requests.get(row);
            if (bus.counts()
                    && bus.isServedBy(running)
                    && nowMs + 1000 * Math.max(bus.arrivalS(), bus.queueClearS()) <= limitMs
                    && !(wanted != running && keepsGreen(bus, wanted))) {
                return true;
            }
        }
        return false;
    }

    private boolean keepsGreen(Requester bus, int to) {
        return bus.isServedBy(to)
                && bus.way() != null
                && changes.keepsGreen(running, to, bus.way().group());
    }

    /** Of the buses that would be held up unless their stage came next, the one that counts for most. */
    private @Nullable Requester mostPressing(int wanted) {
        Requester most = null;
        for (int row = 0; row < requests.size(); row++) {
            Requester bus = requests.get(row);
            if (bus.counts() && !bus.isServedBy(running) && (most == null || bus.cars() > most.cars())) {
                long leadMs = changes.changeMs(running, plan.firstAfter(running, bus.stages()))
                        + (wanted == running || bus.isServedBy(wanted) ? 0 : visitMs(wanted));
                most = bus.arrivalS() - bus.queueClearS() - SIGHT_S <= leadMs / 1000.0 ? bus : most;
            }
        }
        return most;
    }

    private long visitMs(int stage) {
        return changes.changeMs(running, stage) + changes.minGreenMs(stage);
    }
}
