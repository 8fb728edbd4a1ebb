package cvmp.rsu.unit;

import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.schedule.LocalClock;
import cvmp.rsu.schedule.PlanCalendar;
import cvmp.rsu.site.TimingPlan;
import org.jspecify.annotations.Nullable;

/** Chooses the plan, and changes to it, or to a reloaded site, once the signals are ready. Never allocates. */
final class PlanSelector {
    final OperatingState state;
    private final ManualControl manual;
    private final PartAlarms alarms;
    private volatile PreparedSite prepared;
    private @Nullable PreparedSite waiting;
    private @Nullable LocalClock recordedClock;
    private PlanControl inForce;
    private long planTimeMs;

    PlanSelector(PreparedSite first, ManualControl manual, PartAlarms alarms) {
        this.manual = manual;
        this.alarms = alarms;
        prepared = first;
        inForce = first.plans[PlanCalendar.DEFAULT_PLAN];
        inForce.begin();
        state = new OperatingState(inForce.site);
        state.planId = inForce.id;
    }

    /** For any thread. */
    PreparedSite prepared() {
        return prepared;
    }

    PlanControl inForce() {
        return inForce;
    }

    /** The time by which a policy places the plan's cycle. */
    long planTimeMs() {
        return planTimeMs;
    }

    void reload(PreparedSite next) {
        waiting = next;
    }

    void useClock(LocalClock recorded) {
        recordedClock = recorded;
    }

    /** @param mayChange false during a preemption, which keeps the timings that it began under */
    void update(boolean clockSet, boolean mayChange, long nowMs, long utcMs) {
        state.clockSet = clockSet;
        state.reloaded = false;
        PreparedSite next = waiting;
        if (next != null
                && mayChange
                && changeTo(
                        next.plans[Math.max(PlanCalendar.DEFAULT_PLAN, choose(next, next.clock.scheduleMs(utcMs)))],
                        nowMs)) {
            prepared = next;
            waiting = null;
            state.reloads++;
            state.reloaded = true;
            next.tellFollowers();
        }
        LocalClock clock = recordedClock != null ? recordedClock : prepared.clock;
        state.localOffsetMs = clock.localMs(utcMs) - utcMs;
        state.scheduleOffsetMs = clock.scheduleMs(utcMs) - utcMs;
        int chosen = choose(prepared, utcMs + state.scheduleOffsetMs);
        state.flash = chosen == PlanCalendar.FLASH;
        if (!state.flash && chosen != inForce.position && mayChange && waiting == null) {
            changeTo(prepared.plans[chosen], nowMs);
        }
        inForce.timer.advance(nowMs, utcMs + state.localOffsetMs, clockSet);
        planTimeMs = inForce.timer.planTimeMs(utcMs + state.localOffsetMs);
        describe(nowMs);
    }

    private boolean changeTo(PlanControl plan, long nowMs) {
        if (!plan.retiming.adopt(nowMs)) {
            return false;
        }
        plan.takeOver(inForce, alarms);
        inForce = plan;
        return true;
    }

    /** A forced plan that a reload has taken away no longer counts. */
    private int choose(PreparedSite site, long scheduleMs) {
        state.chooser = OperatingState.Chooser.SWITCH;
        if (manual.switchedPlan() >= 0 && manual.switchedPlan() < site.plans.length) {
            return manual.switchedPlan();
        }
        state.chooser = OperatingState.Chooser.COMMAND;
        if (manual.commandedPlan().equals(TimingPlan.FLASH)) {
            return PlanCalendar.FLASH;
        }
        for (PlanControl plan : site.plans) {
            if (plan.id.equals(manual.commandedPlan())) {
                return plan.position;
            }
        }
        boolean scheduled = state.clockSet && !site.site.schedule().days().isEmpty();
        state.chooser = scheduled ? OperatingState.Chooser.SCHEDULE : OperatingState.Chooser.DEFAULT;
        return scheduled ? site.calendar.planAt(scheduleMs) : PlanCalendar.DEFAULT_PLAN;
    }

    private void describe(long nowMs) {
        state.underPlan = inForce.site;
        state.planId = inForce.id;
        state.plan = inForce.position;
        state.planLeftMs = manual.planEndsMs() - nowMs;
        state.cycle = inForce.timer.state();
        state.cycleMs = inForce.steps.cycleMs();
        state.positionMs = inForce.timer.positionMs();
        state.transitionMs = inForce.timer.remainingMs();
        state.manual = manual.mode();
        state.manualStage = manual.stage();
        state.manualBySwitch = manual.isBySwitch();
        state.stepped = manual.hasStepped();
        state.manualLeftMs = manual.endsMs() - nowMs;
        state.reloading = waiting != null;
    }
}
