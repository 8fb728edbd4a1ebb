package cvmp.rsu.manual;

import static cvmp.rsu.signal.SignalState.NO_STAGE;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageOrder;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Joins commands and switches into one wish. The switches come first, since whoever works them is at the junction. */
@API(status = INTERNAL)
public final class ManualControl {
    /** What is asked of the signals. */
    public enum Mode {
        OFF,
        HOLD,
        ALL_RED
    }

    private final ManualSwitches switches = new ManualSwitches();
    private final SignalState signals;
    private final List<Stage> stages;

    private Mode commanded = Mode.OFF;
    private int commandedStage = NO_STAGE;
    private long commandEndsMs;
    private int switchedStage = NO_STAGE;
    private String commandedPlan = "";
    private long planEndsMs;

    private Mode mode = Mode.OFF;
    private boolean bySwitch;
    private boolean stepped;
    private int lastStage = NO_STAGE;
    private boolean stoppedTraffic;

    public ManualControl(Site site, SignalState signals) {
        this.signals = signals;
        stages = site.stages();
    }

    /**
     * Call every tick. It never allocates.
     *
     * @param order that of the plan in force
     */
    public void update(@Nullable ManualCommand command, long contacts, StageOrder order, long nowMs) {
        lastStage = signals.stage() == NO_STAGE ? lastStage : signals.stage();
        stepped = false;
        if (command != null) {
            obey(command, order, nowMs);
        }
        commanded = nowMs >= commandEndsMs ? Mode.OFF : commanded;
        commandedStage = commanded != Mode.HOLD ? NO_STAGE : heldOrRunning(commandedStage);
        commandedPlan = nowMs >= planEndsMs ? "" : commandedPlan;

        switches.read(contacts, nowMs);
        if (switches.stage() >= 0 && switches.stage() < stages.size()) {
            switchedStage = switches.stage();
        } else if (switches.advanced()) {
            switchedStage = step(switchedStage, order);
        } else {
            switchedStage = switches.isOn(ManualSwitches.PanelInput.ENABLE) ? heldOrRunning(switchedStage) : NO_STAGE;
        }
        boolean allRed = switches.isOn(ManualSwitches.PanelInput.ALL_RED);
        bySwitch = allRed || switchedStage != NO_STAGE || switches.isOn(ManualSwitches.PanelInput.ENABLE);
        mode = allRed ? Mode.ALL_RED : bySwitch ? Mode.HOLD : commanded;
        stoppedTraffic = mode == Mode.ALL_RED || (stoppedTraffic && signals.stage() == NO_STAGE);
    }

    /** The stage to ask for in place of the wanted one; none for all-red. After all-red, the next in turn is served. */
    public int amend(int wanted, StageOrder order) {
        if (mode == Mode.ALL_RED || stage() != NO_STAGE) {
            return stage();
        }
        return stoppedTraffic ? order.after(lastStage) : wanted;
    }

    public Mode mode() {
        return mode;
    }

    /** The stage to hold; none while the one that runs next is to be held. */
    public int stage() {
        return mode != Mode.HOLD ? NO_STAGE : bySwitch ? switchedStage : commandedStage;
    }

    public boolean isBySwitch() {
        return bySwitch;
    }

    /** When a hold or all-red expires. */
    public long endsMs() {
        return bySwitch ? switches.expiresMs() : commandEndsMs;
    }

    /** Whether this tick stepped to the next stage. */
    public boolean hasStepped() {
        return stepped;
    }

    /** The position of the plan that a switch forces, or -1. */
    public int switchedPlan() {
        return switches.plan();
    }

    /** The id of the plan that a command forces, or empty. */
    public String commandedPlan() {
        return commandedPlan;
    }

    public long planEndsMs() {
        return planEndsMs;
    }

    /** Whether a switch is on, and no longer obeyed. */
    public boolean hasExpiredSwitch() {
        return switches.hasExpired();
    }

    private void obey(ManualCommand command, StageOrder order, long nowMs) {
        switch (command.kind()) {
            case HOLD -> take(Mode.HOLD, stageNamed(command.target()), nowMs + command.durationMs());
            case STEP -> take(Mode.HOLD, step(commandedStage, order), nowMs + command.durationMs());
            case ALL_RED -> take(Mode.ALL_RED, NO_STAGE, nowMs + command.durationMs());
            case PLAN -> {
                commandedPlan = command.target();
                planEndsMs = nowMs + command.durationMs();
            }
            case RELEASE -> {
                commanded = Mode.OFF;
                commandedPlan = "";
            }
        }
    }

    private void take(Mode wish, int stage, long endsMs) {
        commanded = wish;
        commandedStage = stage;
        commandEndsMs = endsMs;
    }

    /** A step that comes before the last one has begun is ignored, so that a double press skips no stage. */
    private int step(int held, StageOrder order) {
        if (held != NO_STAGE && held != signals.stage()) {
            return held;
        }
        stepped = true;
        return order.after(lastStage);
    }

    private int heldOrRunning(int held) {
        return held == NO_STAGE ? signals.stage() : held;
    }

    private int stageNamed(String id) {
        for (int stage = 0; stage < stages.size(); stage++) {
            if (stages.get(stage).id().equals(id)) {
                return stage;
            }
        }
        return NO_STAGE;
    }
}
