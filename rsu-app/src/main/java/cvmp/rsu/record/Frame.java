package cvmp.rsu.record;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.RequestCompliance;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.OperatingState;
import cvmp.rsu.unit.Unit;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * All of one tick but its messages: clocks and inputs, the signals as the policy found them, and what came of it.
 * It is a row of numbers, of which a recording keeps those that changed.
 */
public final class Frame {
    private static final Aspect[] ASPECTS = Aspect.values();
    private static final SignalState.Overrule[] OVERRULES = SignalState.Overrule.values();
    private static final ControlAuthority[] AUTHORITIES = ControlAuthority.values();
    private static final RequestCompliance[] COMPLIANCES = RequestCompliance.values();

    private enum Slot {
        NOW_MS,
        UTC_OFFSET_MS,
        DETECTORS,
        BUTTONS,
        FLASH_SWITCH,
        FAULTED,
        FOUND_STAGE,
        FOUND_STAGE_START_MS,
        STAGE,
        WANTED,
        REASON,
        OVERRULE,
        VEHICLES
    }

    /** These follow the groups and stages, so that version 1 keeps its places. New ones go at the end. */
    private enum LaterSlot {
        PRIORITY_CALLS,
        AUTHORITY,
        FOUND_COMPLIANCE,
        COMPLIANCE,
        MANUAL_SWITCHES,
        CLOCK_UNSET,
        LOCAL_OFFSET_MS,
        SCHEDULE_OFFSET_MS,
        PLAN,
        PROGRAMMED_FLASH,
        MANUAL,
        RELOADED
    }

    private final long[] values;
    private final long[] written;
    private final int groups;
    private final int stages;
    private final int foundAspects;
    private final int foundSince;
    private final int foundCalls;
    private final int lamps;
    private final int foundEarliest;
    private final int pressures;
    private final int later;

    Frame(Site site) {
        groups = site.groups().size();
        stages = site.stages().size();
        foundAspects = Slot.values().length;
        foundSince = foundAspects + groups;
        foundCalls = foundSince + groups;
        lamps = foundCalls + groups;
        foundEarliest = lamps + groups;
        pressures = foundEarliest + stages;
        later = pressures + stages;
        values = new long[later + LaterSlot.values().length];
        written = new long[values.length];
    }

    public long nowMs() {
        return get(Slot.NOW_MS);
    }

    public long utcMs() {
        return nowMs() + get(Slot.UTC_OFFSET_MS);
    }

    /** Whether a fault was latched by the end of the tick. */
    public boolean faulted() {
        return get(Slot.FAULTED) != 0;
    }

    public Aspect lamp(int group) {
        return ASPECTS[(int) values[lamps + group]];
    }

    public int stage() {
        return (int) get(Slot.STAGE);
    }

    public int wantedStage() {
        return (int) get(Slot.WANTED);
    }

    public SignalState.@Nullable Overrule overrule() {
        return get(Slot.OVERRULE) == 0 ? null : OVERRULES[(int) get(Slot.OVERRULE) - 1];
    }

    public double pressure(int stage) {
        return Double.longBitsToDouble(values[pressures + stage]);
    }

    public int vehicles() {
        return (int) get(Slot.VEHICLES);
    }

    /** Whether a preemption, or the way out of one, set the policy aside. */
    @API(status = INTERNAL)
    public boolean isPreempted() {
        return authority() == ControlAuthority.PREEMPTION || authority() == ControlAuthority.PREEMPTION_EXIT;
    }

    int reason() {
        return (int) get(Slot.REASON);
    }

    ControlAuthority authority() {
        return AUTHORITIES[(int) get(LaterSlot.AUTHORITY)];
    }

    /** As the policy found it, or as the tick left it. */
    RequestCompliance compliance(boolean found) {
        return COMPLIANCES[(int) get(found ? LaterSlot.FOUND_COMPLIANCE : LaterSlot.COMPLIANCE)];
    }

    int plan() {
        return (int) get(LaterSlot.PLAN);
    }

    boolean isProgrammedFlash() {
        return get(LaterSlot.PROGRAMMED_FLASH) != 0;
    }

    ManualControl.Mode manual() {
        return ManualControl.Mode.values()[(int) get(LaterSlot.MANUAL)];
    }

    boolean isClockUnset() {
        return get(LaterSlot.CLOCK_UNSET) != 0;
    }

    /** Whether the site that was last offered came into force in this tick. */
    boolean hasReloaded() {
        return get(LaterSlot.RELOADED) != 0;
    }

    long localOffsetMs() {
        return get(LaterSlot.LOCAL_OFFSET_MS);
    }

    long scheduleOffsetMs() {
        return get(LaterSlot.SCHEDULE_OFFSET_MS);
    }

    int foundStage() {
        return (int) get(Slot.FOUND_STAGE);
    }

    long foundStageStartMs() {
        return get(Slot.FOUND_STAGE_START_MS);
    }

    Aspect foundAspect(int group) {
        return ASPECTS[(int) values[foundAspects + group]];
    }

    long foundSinceMs(int group) {
        return values[foundSince + group];
    }

    long foundCallMs(int group) {
        return values[foundCalls + group];
    }

    long foundEarliestMs(int stage) {
        return values[foundEarliest + stage];
    }

    void inputs(Inputs into) {
        into.detectors = get(Slot.DETECTORS);
        into.buttons = get(Slot.BUTTONS);
        into.flashSwitch = get(Slot.FLASH_SWITCH) != 0;
        into.priorityCalls = get(LaterSlot.PRIORITY_CALLS);
        into.manual = get(LaterSlot.MANUAL_SWITCHES);
        into.clockUnset = get(LaterSlot.CLOCK_UNSET) != 0;
    }

    void noteFound(SignalState signals) {
        set(Slot.FOUND_STAGE, signals.stage());
        set(LaterSlot.FOUND_COMPLIANCE, signals.compliance().ordinal());
        set(Slot.FOUND_STAGE_START_MS, signals.stageStartMs());
        for (int group = 0; group < groups; group++) {
            values[foundAspects + group] = signals.aspect(group).ordinal();
            values[foundSince + group] = signals.aspectSinceMs(group);
            values[foundCalls + group] = signals.callSinceMs(group);
        }
        for (int stage = 0; stage < stages; stage++) {
            values[foundEarliest + stage] = signals.earliestChangeMs(stage);
        }
    }

    void noteOutcome(Unit unit, boolean faulted, long nowMs, long utcMs) {
        SignalState signals = unit.signals();
        SignalState.Overrule overrule = signals.lastOverrule();
        set(Slot.NOW_MS, nowMs);
        set(Slot.UTC_OFFSET_MS, utcMs - nowMs);
        set(Slot.DETECTORS, unit.inputs().detectors);
        set(Slot.BUTTONS, unit.inputs().buttons);
        set(Slot.FLASH_SWITCH, unit.inputs().flashSwitch ? 1 : 0);
        set(Slot.FAULTED, faulted ? 1 : 0);
        set(Slot.STAGE, signals.stage());
        set(Slot.WANTED, unit.wantedStage());
        set(Slot.REASON, unit.reason().ordinal());
        set(Slot.OVERRULE, overrule == null ? 0 : overrule.ordinal() + 1);
        set(Slot.VEHICLES, unit.traffic().tracker().size());
        set(LaterSlot.PRIORITY_CALLS, unit.inputs().priorityCalls);
        OperatingState operation = unit.operation();
        set(LaterSlot.MANUAL_SWITCHES, unit.inputs().manual);
        set(LaterSlot.CLOCK_UNSET, unit.inputs().clockUnset ? 1 : 0);
        set(LaterSlot.LOCAL_OFFSET_MS, operation.localOffsetMs);
        set(LaterSlot.SCHEDULE_OFFSET_MS, operation.scheduleOffsetMs);
        set(LaterSlot.PLAN, operation.plan);
        set(LaterSlot.PROGRAMMED_FLASH, operation.flash ? 1 : 0);
        set(LaterSlot.MANUAL, operation.manual.ordinal());
        set(LaterSlot.RELOADED, operation.reloaded ? 1 : 0);
        set(LaterSlot.AUTHORITY, unit.authority().ordinal());
        set(LaterSlot.COMPLIANCE, signals.compliance().ordinal());
        for (int group = 0; group < groups; group++) {
            values[lamps + group] = signals.aspect(group).ordinal();
        }
        for (int stage = 0; stage < stages; stage++) {
            values[pressures + stage] = Double.doubleToLongBits(unit.pressure(stage));
        }
    }

    int maxBytes() {
        return values.length * (Short.BYTES + Long.BYTES) + Short.BYTES;
    }

    /** Each file starts from a row of zeros, so that it can be read alone. */
    void startFile() {
        Arrays.fill(written, 0);
    }

    void writeChanges(ByteBuffer into) {
        for (int slot = 0; slot < values.length; slot++) {
            if (values[slot] != written[slot]) {
                into.putShort((short) slot).putLong(values[slot] - written[slot]);
                written[slot] = values[slot];
            }
        }
        into.putShort((short) -1);
    }

    void readChanges(ByteBuffer from) {
        for (int slot = from.getShort(); slot >= 0; slot = from.getShort()) {
            values[slot] += from.getLong();
        }
    }

    private long get(Slot slot) {
        return values[slot.ordinal()];
    }

    private long get(LaterSlot slot) {
        return values[later + slot.ordinal()];
    }

    private void set(Slot slot, long value) {
        values[slot.ordinal()] = value;
    }

    private void set(LaterSlot slot, long value) {
        values[later + slot.ordinal()] = value;
    }
}
