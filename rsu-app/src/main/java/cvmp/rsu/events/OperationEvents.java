package cvmp.rsu.events;

import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.rsu.alarm.AlarmTable;
import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.schedule.CycleTimer;
import cvmp.rsu.unit.OperatingState;
import cvmp.rsu.unit.Unit;
import org.jspecify.annotations.Nullable;

/** Logs changes of plan, transitions, manual control, reloads, steps of the clock and alarms. */
final class OperationEvents {
    // NTCIP's patterns for running free and for flash.
    private static final int FREE_PATTERN = 254;
    private static final int FLASH_PATTERN = 255;
    private static final int LARGEST_PARAMETER = 255;
    private static final long CLOCK_STEP_MS = 2000;

    /** Alarms of an approach are numbered from here by its link, and those of a failed part by the part. */
    private static final int FIRST_LINK_ALARM = 101;

    private static final int FIRST_PART_ALARM = 21;

    private final Unit unit;
    private final EventRing ring;
    private final LoggedPhases phases;
    private final boolean[] alarmsOn;
    private boolean started;
    private int pattern;
    private CycleTimer.@Nullable State cycle;
    private boolean manual;
    private long clockOffsetMs;
    private long utcMs;

    OperationEvents(Unit unit, EventRing ring, LoggedPhases phases) {
        this.unit = unit;
        this.ring = ring;
        this.phases = phases;
        alarmsOn = new boolean[AlarmTable.CAPACITY];
    }

    void capture(long nowMs, long tickUtcMs) {
        utcMs = tickUtcMs;
        OperatingState state = unit.operation();
        long stepMs = Math.abs(utcMs - nowMs - clockOffsetMs);
        if (started && stepMs >= CLOCK_STEP_MS) {
            add(EventCode.CLOCK_UPDATED, stepMs / 1000);
        }
        clockOffsetMs = utcMs - nowMs;
        if (state.reloaded) {
            add(EventCode.RELOADED, 1);
        }
        plan(state);
        if (manual != (state.manual != ManualControl.Mode.OFF)) {
            manual = !manual;
            add(EventCode.MANUAL_CONTROL, manual ? 1 : 0);
        }
        if (state.stepped) {
            add(EventCode.INTERVAL_ADVANCE, 1);
        }
        alarms(false);
        alarms(true);
        started = true;
    }

    /** A site with only a fixed plan logs nothing of it until that changes. */
    private void plan(OperatingState state) {
        int now = state.flash ? FLASH_PATTERN : state.clockSet ? state.plan + 1 : FREE_PATTERN;
        if (!started && !unit.site().schedule().goesByTimeOfDay()) {
            pattern = 1;
            cycle = CycleTimer.State.IN_STEP;
        }
        if (now != pattern || state.reloaded) {
            pattern = now;
            add(EventCode.PATTERN, pattern);
            if (pattern < FREE_PATTERN) {
                add(EventCode.CYCLE_LENGTH, state.cycleMs / 1000);
                add(
                        EventCode.OFFSET,
                        Math.floorMod(Math.round(state.underPlan.fixedPlan().offsetS() * 1000), state.cycleMs) / 1000);
            }
        }
        // While something else has the signals, the cycle only follows them.
        if (state.cycle != cycle
                && unit.signals().stage() != NO_STAGE
                && unit.authority().leavesThePlanInCharge()) {
            cycle = state.cycle;
            add(
                    EventCode.CYCLE_STATE,
                    switch (state.cycle) {
                        case FREE -> 0;
                        case IN_STEP -> 1;
                        case LENGTHENING -> 2;
                        case SHORTENING -> 3;
                    });
        }
    }

    private void alarms(boolean starting) {
        AlarmTable table = unit.alarmTable();
        for (int position = 0; position < table.size(); position++) {
            AlarmTable.Alarm alarm = table.get(position);
            if (alarm.isOn() == starting && alarmsOn[position] != starting) {
                alarmsOn[position] = starting;
                log(alarm, starting);
            }
        }
    }

    private void log(AlarmTable.Alarm alarm, boolean on) {
        EventCode start = switch (alarm.kind()) {
            case DETECTOR_STUCK_ON -> EventCode.DETECTOR_SHORTED;
            case DETECTOR_CHATTERING -> EventCode.DETECTOR_ERRATIC;
            case DETECTOR_SILENT, DETECTOR_IMPLAUSIBLE -> EventCode.DETECTOR_FAULT;
            case BUTTON_STUCK -> EventCode.BUTTON_FAILED;
            default -> EventCode.ALARM_ON;
        };
        EventCode end = start == EventCode.ALARM_ON
                ? EventCode.ALARM_OFF
                : start == EventCode.BUTTON_FAILED ? EventCode.BUTTON_RESTORED : EventCode.DETECTOR_RESTORED;
        int number = switch (alarm.kind()) {
            case DETECTOR_STUCK_ON, DETECTOR_CHATTERING, DETECTOR_SILENT, DETECTOR_IMPLAUSIBLE ->
                phases.detectorNumber(alarm.index());
            case BUTTON_STUCK -> phases.crossingNumber(alarm.index());
            case NO_RADIO -> 1;
            case CLOCK -> 2;
            case FALL_BACK -> 3;
            case MANUAL_SWITCH -> 4;
            case SITE_FILE -> 5;
            case PART_FAILED -> FIRST_PART_ALARM + alarm.index();
            case UNHEARD_APPROACH -> FIRST_LINK_ALARM + alarm.index();
        };
        if (number > 0) {
            add(on ? start : end, number);
        }
    }

    private void add(EventCode code, long parameter) {
        ring.add(utcMs, code, (int) Math.min(LARGEST_PARAMETER, parameter));
    }
}
