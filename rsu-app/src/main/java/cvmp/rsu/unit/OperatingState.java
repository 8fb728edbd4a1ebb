package cvmp.rsu.unit;

import static cvmp.rsu.signal.SignalState.NO_STAGE;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.schedule.CycleTimer;
import cvmp.rsu.site.Site;
import org.apiguardian.api.API;

/** Which plan a unit runs and why, and who has manual control. Mutable, so that copying it allocates nothing. */
@API(status = INTERNAL)
public final class OperatingState {
    /** Who chose the plan. */
    public enum Chooser {
        /** There is no schedule, or no clock to read it by. */
        DEFAULT,
        SCHEDULE,
        COMMAND,
        SWITCH
    }

    /** The site under the plan in force, and that plan's id and position. */
    public Site underPlan;

    public String planId = "";
    public int plan;
    public Chooser chooser = Chooser.DEFAULT;

    /** The chooser asks for flash in place of that plan. */
    public boolean flash;

    /** Until a commanded plan expires. */
    public long planLeftMs;

    public CycleTimer.State cycle = CycleTimer.State.IN_STEP;
    public long cycleMs;
    public long positionMs;
    public long transitionMs;

    public ManualControl.Mode manual = ManualControl.Mode.OFF;
    public int manualStage = NO_STAGE;
    public boolean manualBySwitch;
    public boolean stepped;
    public long manualLeftMs;

    public boolean clockSet = true;

    /** The junction's time less UTC, on the wall and for the schedule. */
    public long localOffsetMs;

    public long scheduleOffsetMs;

    /** Site files that have come into force since start-up, and whether another waits to. */
    public int reloads;

    public boolean reloading;

    /** One came into force in the last tick. */
    public boolean reloaded;

    public OperatingState(Site site) {
        underPlan = site;
    }

    public void copyFrom(OperatingState other) {
        underPlan = other.underPlan;
        planId = other.planId;
        plan = other.plan;
        chooser = other.chooser;
        flash = other.flash;
        planLeftMs = other.planLeftMs;
        cycle = other.cycle;
        cycleMs = other.cycleMs;
        positionMs = other.positionMs;
        transitionMs = other.transitionMs;
        manual = other.manual;
        manualStage = other.manualStage;
        manualBySwitch = other.manualBySwitch;
        stepped = other.stepped;
        manualLeftMs = other.manualLeftMs;
        clockSet = other.clockSet;
        localOffsetMs = other.localOffsetMs;
        scheduleOffsetMs = other.scheduleOffsetMs;
        reloads = other.reloads;
        reloading = other.reloading;
        reloaded = other.reloaded;
    }
}
