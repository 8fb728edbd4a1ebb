package cvmp.rsu.events;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.cabinet.CabinetSignals;
import cvmp.rsu.policy.GreenEnd;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.unit.Unit;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the junction shows into Indiana events, behind a cabinet under the controller's own numbers. It runs on
 * the control thread and allocates nothing; an {@link EventFile} takes the events.
 */
public final class EventLog {
    // The values of NTCIP's unitFlashStatus.
    private static final int FLASH_OTHER = 1;
    private static final int NOT_FLASHING = 2;
    private static final int FLASH_AUTOMATIC = 3;
    private static final int FLASH_MANUAL = 4;
    private static final int FLASH_FAULT = 5;
    private static final int FLASH_STARTUP = 7;
    private static final long NEVER = Long.MAX_VALUE;
    /** An estimated queue calls its phase once a vehicle is more likely than not. */
    private static final double CALLING_VEH = 0.5;

    final EventRing ring = new EventRing();

    private final SignalState signals;
    private final int groupCount;
    private final LoggedPhases phases;
    private final Supplier<Reason> reason;
    private final Aspect[] shown;
    private final Aspect[] shownToWalkers;
    private final long[] minimumDoneMs;
    private final long[] redClearedMs;
    private @Nullable PriorityEvents priority;
    private @Nullable OperationEvents operation;
    private long flashingArrows;
    private long detectors;
    private long buttons;
    private long vehicleCalls;
    private long pedestrianCalls;
    private int flashStatus;
    private long utcMs;

    public EventLog(Unit unit) {
        this(unit.site(), unit.signals(), unit::reason, () -> queuedGroups(unit));
        priority = new PriorityEvents(unit, ring);
        operation = new OperationEvents(unit, ring, phases);
    }

    /** Without the unit, only detectors place calls, and the site's policy stands for the reason of each change. */
    public EventLog(Site site, SignalState signals) {
        this(
                site,
                signals,
                () -> site.policy() == PolicyName.FIXED ? Reason.FIXED_PLAN : Reason.HIGHEST_PRESSURE,
                () -> 0);
    }

    private EventLog(Site site, SignalState signals, Supplier<Reason> reason, LongSupplier queuedGroups) {
        this.signals = signals;
        this.reason = reason;
        groupCount = site.groups().size();
        phases = signals instanceof CabinetSignals cabinet
                ? new CabinetPhases(site, cabinet)
                : new GroupPhases(site, signals, queuedGroups);
        shown = new Aspect[phases.count()];
        minimumDoneMs = new long[phases.count()];
        redClearedMs = new long[phases.count()];
        Arrays.fill(shown, Aspect.DARK);
        shownToWalkers = shown.clone();
        Arrays.fill(minimumDoneMs, NEVER);
        Arrays.fill(redClearedMs, NEVER);
    }

    /** Call after each tick, with that tick's inputs and whether a fault is latched. */
    public void capture(Inputs inputs, boolean faulted, long nowMs, long tickUtcMs) {
        utcMs = tickUtcMs;
        phases.update(inputs);
        long pressed = phases.buttons() & ~buttons;
        detectors = edges(detectors, phases.detectors(), EventCode.DETECTOR_ON, EventCode.DETECTOR_OFF);
        buttons = edges(buttons, phases.buttons(), EventCode.BUTTON_ON, EventCode.BUTTON_OFF);
        if (operation != null) {
            operation.capture(nowMs, utcMs);
        }
        if (priority != null) {
            priority.capture(nowMs, utcMs);
        }
        // Endings first, so that within a tick the log reads in the order of cause and effect.
        for (int phase = 0; phase < shown.length; phase++) {
            ending(phase, phases.vehicles(phase), nowMs);
        }
        flash(faulted, inputs.flashSwitch);
        for (int phase = 0; phase < shown.length; phase++) {
            Aspect aspect = phases.vehicles(phase);
            if (aspect.isGreen() && !shown[phase].isGreen()) {
                add(EventCode.PHASE_ON, phase);
                add(EventCode.GREEN_BEGINS, phase);
                minimumDoneMs[phase] = nowMs + phases.minGreenMs(phase);
            }
            shown[phase] = aspect;
            crossing(phase, phases.crossing(phase), (pressed >>> phase & 1) != 0);
        }
        flashingArrows = edges(
                flashingArrows,
                phases.flashingArrows(),
                EventCode.FLASHING_ARROW_BEGINS,
                EventCode.FLASHING_ARROW_ENDS);
        pedestrianCalls = phases.pedestrianCalls();
        vehicleCalls = edges(vehicleCalls, phases.vehicleCalls(), EventCode.CALL_PLACED, EventCode.CALL_DROPPED);
    }

    /** Returns what puts a reloaded site's timings in force without allocating. Any thread may call this. */
    @API(status = INTERNAL)
    public Runnable prepare(Site site) {
        return phases.prepare(site);
    }

    /** Events that did not reach the disk, because the writer fell behind or failed. Any thread may ask. */
    public long lost() {
        return ring.lost.get();
    }

    private void ending(int phase, Aspect aspect, long nowMs) {
        if (nowMs >= minimumDoneMs[phase]) {
            minimumDoneMs[phase] = NEVER;
            add(EventCode.MINIMUM_DONE, phase);
        }
        if (shown[phase].isGreen() && !aspect.isGreen()) {
            minimumDoneMs[phase] = NEVER;
            if (aspect == Aspect.YELLOW) {
                termination(phase);
            }
            add(EventCode.GREEN_ENDS, phase);
        }
        if (aspect == Aspect.YELLOW && shown[phase] != Aspect.YELLOW) {
            add(EventCode.YELLOW_BEGINS, phase);
        } else if (shown[phase] == Aspect.YELLOW && aspect != Aspect.YELLOW) {
            add(EventCode.YELLOW_ENDS, phase);
            if (aspect == Aspect.RED) {
                add(EventCode.RED_CLEARANCE_BEGINS, phase);
                redClearedMs[phase] = nowMs + phases.redClearanceMs(phase);
            }
        }
        if (nowMs >= redClearedMs[phase] || (redClearedMs[phase] != NEVER && aspect.isGreen())) {
            redClearedMs[phase] = NEVER;
            add(EventCode.RED_CLEARANCE_ENDS, phase);
            add(EventCode.PHASE_INACTIVE, phase);
        }
    }

    /** The nearest of the three classic endings: demand moved elsewhere, a limit ran out, or a plan said so. */
    private void termination(int phase) {
        SignalState.Overrule overrule = signals.lastOverrule();
        if (overrule == SignalState.Overrule.CABINET) {
            // A controller does not report why it ended a green by itself.
            return;
        }
        if (overrule == SignalState.Overrule.MAXIMUM_RED || overrule == SignalState.Overrule.PEDESTRIAN_WAIT) {
            add(EventCode.MAX_OUT, phase);
        } else {
            add(overrule != null ? EventCode.FORCE_OFF : terminationFor(reason.get()), phase);
        }
    }

    private static EventCode terminationFor(Reason reason) {
        if (reason == Reason.HIGHEST_PRESSURE || reason == Reason.LOOK_AHEAD || reason.greenEnd() == GreenEnd.GAP_OUT) {
            return EventCode.GAP_OUT;
        }
        return reason.greenEnd() == GreenEnd.MAX_OUT ? EventCode.MAX_OUT : EventCode.FORCE_OFF;
    }

    private static long queuedGroups(Unit unit) {
        long groups = 0;
        for (Way way : unit.traffic().junction().ways()) {
            groups |= unit.estimate().queuedVeh(way.queue()) >= CALLING_VEH ? 1L << way.group() : 0;
        }
        return groups;
    }

    private void crossing(int phase, Aspect aspect, boolean pressed) {
        long bit = 1L << phase;
        boolean called = (phases.pedestrianCalls() & bit) != 0;
        boolean servedAtOnce = pressed && aspect == Aspect.WALK && shownToWalkers[phase] != Aspect.WALK;
        if ((called || servedAtOnce) && (pedestrianCalls & bit) == 0) {
            add(EventCode.PED_CALL, phase);
        }
        if (aspect == shownToWalkers[phase]) {
            return;
        }
        shownToWalkers[phase] = aspect;
        if (aspect == Aspect.WALK) {
            add(EventCode.WALK_BEGINS, phase);
        } else if (aspect == Aspect.PED_CLEAR) {
            add(EventCode.PED_CLEARANCE_BEGINS, phase);
        } else {
            add(aspect == Aspect.DONT_WALK ? EventCode.DONT_WALK_BEGINS : EventCode.PED_DARK, phase);
        }
    }

    private void flash(boolean faulted, boolean flashSwitch) {
        boolean flashing = false;
        for (int g = 0; g < groupCount; g++) {
            flashing |= signals.aspect(g) == Aspect.FLASH_RED || signals.aspect(g) == Aspect.FLASH_YELLOW;
        }
        int status = flashStatus;
        if (!flashing) {
            status = NOT_FLASHING;
        } else if (faulted || flashSwitch) {
            status = faulted ? FLASH_FAULT : FLASH_MANUAL;
        } else if (signals.authority() == ControlAuthority.PROGRAMMED_FLASH) {
            status = FLASH_AUTOMATIC;
        } else if (status == 0 || status == NOT_FLASHING) {
            status = status == 0 ? FLASH_STARTUP : FLASH_OTHER;
        }
        if (status != flashStatus) {
            flashStatus = status;
            ring.add(utcMs, EventCode.FLASH_STATUS, status);
        }
    }

    private long edges(long before, long now, EventCode on, EventCode off) {
        for (long rest = before ^ now; rest != 0; rest &= rest - 1) {
            int index = Long.numberOfTrailingZeros(rest);
            add((now >>> index & 1) != 0 ? on : off, index);
        }
        return now;
    }

    private void add(EventCode code, int index) {
        ring.add(utcMs, code, index + 1);
    }
}
