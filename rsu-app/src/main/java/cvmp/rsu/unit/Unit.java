package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.alarm.AlarmTable;
import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.manual.ManualControl;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.policy.Policy;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.schedule.Coordination;
import cvmp.rsu.schedule.LocalClock;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.tuning.Tuning;
import cvmp.rsu.unit.PartAlarms.Part;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One roadside unit, the same in the field and in simulation. It reads no clock, owns no thread, never blocks and
 * allocates nothing in a tick. It is for the control thread alone, apart from its inbox, counts, alarms and site, and the methods that hand it a command or a reload.
 */
public final class Unit {
    public static final int TICK_MS = (int) StageChanges.TICK_MS;

    private static final long SECOND_MS = 1000;

    private final SignalControl signals;
    private final InputSource inputSource;
    private final MessageCounts counts = new MessageCounts();
    private final Inbox inbox;
    private final Traffic traffic;
    private final Estimate estimate;
    private final PlanControl.Shared shared;
    private final ManualControl manual;
    private final PlanSelector selector;
    private final IsolatedPriority priority;
    private final MessageIntake intake;
    private final AlarmCauses alarmCauses;
    private final AtomicReference<@Nullable ManualCommand> offeredCommand = new AtomicReference<>();
    private final AtomicReference<@Nullable PreparedSite> offeredSite = new AtomicReference<>();
    private final PartAlarms alarms = new PartAlarms();
    private final Learned learned;

    private final Inputs inputs = new Inputs();
    private @Nullable InputTap tap;
    private @Nullable Throwable failure;
    private long nextUpdateMs = Long.MIN_VALUE;
    private boolean updated;
    private int wanted;
    private ControlAuthority authority = ControlAuthority.POLICY;
    private boolean keepsWindow;
    private PlanControl plan;

    /** Builds the two policies, so that a test can put a broken one in their place. */
    interface Policies {
        Policies USUAL = new Policies() {};

        default Policy adaptive(Site site, Traffic traffic, Estimate estimate, SignalState signals) {
            return Policy.of(new Junction(site), traffic, estimate, signals);
        }

        default Policy fallBack(Site site, SignalState signals) {
            return Policy.fallBack(site, signals);
        }
    }

    public Unit(Site site, SignalControl signals, InputSource inputSource) {
        this(site, signals, inputSource, Policies.USUAL);
    }

    @API(status = INTERNAL)
    public Unit(Site site, SignalControl signals, InputSource inputSource, Tuning tuning) {
        this(site, signals, inputSource, Policies.USUAL, tuning);
    }

    Unit(Site site, SignalControl signals, InputSource inputSource, Policies policies) {
        this(site, signals, inputSource, policies, Tuning.DEFAULT);
    }

    private Unit(Site site, SignalControl signals, InputSource inputSource, Policies policies, Tuning tuning) {
        this.signals = signals;
        this.inputSource = inputSource;

        inbox = new Inbox(site, counts);
        traffic = Traffic.of(site);
        estimate = new Estimate(traffic, tuning);
        shared = new PlanControl.Shared(traffic, estimate, signals, policies);
        manual = new ManualControl(site, signals);
        selector = new PlanSelector(new PreparedSite(site, shared, true), manual, alarms);
        plan = selector.inForce();
        priority = new IsolatedPriority(selector, traffic, estimate, alarms);
        intake = new MessageIntake(inbox, counts, traffic, priority, selector, alarms);
        alarmCauses = new AlarmCauses(this, site, manual);
        Map<String, double[]> tables = new TreeMap<>(estimate.learned());
        tables.putAll(traffic.turns().learned());
        learned = new Learned(site, tables);
    }

    /**
     * Hears, decides and drives the signals. Call it every {@link #TICK_MS}; a late call does no harm.
     *
     * @param nowMs a monotonic clock, which times every interval
     * @param utcMs the wall clock, which picks the plan and places its cycle, and may jump
     */
    public void tick(long nowMs, long utcMs) {
        try {
            inputSource.read(inputs, nowMs);
            signals.observe(inputs, nowMs);
            if (failure == null) {
                decide(nowMs, utcMs);
            }
            signals.request(wanted, authority, nowMs);
            priority.answer(wanted, updated, nowMs);
        } catch (RuntimeException e) {
            // Only the inputs, the sequencer, the guard and the outputs get here, and each bears on a lamp.
            failure = failure == null ? e : failure;
            priority.stop();
            signals.fail(nowMs);
        }
        try {
            if (!alarms.hasFailed(Part.ALARM_TABLE)) {
                alarmCauses.update(nowMs, utcMs);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.ALARM_TABLE, e);
        }
    }

    /** A part that throws is half updated, so it is not asked again, and the next simpler one takes over. */
    private void decide(long nowMs, long utcMs) {
        boolean running = signals.stage() != SignalState.NO_STAGE;
        boolean preempted = authority == ControlAuthority.PREEMPTION || authority == ControlAuthority.PREEMPTION_EXIT;
        wanted = 0;
        authority = ControlAuthority.POLICY;
        try {
            intake.read(nowMs, utcMs);
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.TRAFFIC_MODEL, e);
        }
        takeInstructions(preempted, nowMs, utcMs);
        long planTimeMs = selector.planTimeMs();
        updated = false;
        try {
            if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
                update(nowMs, utcMs);
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.TRAFFIC_MODEL, e);
            updated = false;
        }
        priority.update(inputs.priorityCalls, nowMs);
        try {
            if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
                wanted = running ? plan.policy.wanted(nowMs, planTimeMs, updated) : 0;
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.TRAFFIC_MODEL, e);
            updated = false;
        }
        try {
            if (!alarms.hasFailed(Part.FALL_BACK)) {
                plan.fallBack.sampleDetectors(inputs.detectors, nowMs);
                wanted = running && inCharge() == plan.fallBack
                        ? plan.fallBack.wanted(nowMs, planTimeMs, false)
                        : wanted;
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.FALL_BACK, e);
        }
        if (running && inCharge() == plan.fixedTime) {
            wanted = plan.fixedTime.wanted(nowMs, planTimeMs, false);
        }
        // From here on each authority may set aside the request of those below it.
        keepWindows(running, nowMs);
        wanted = priority.preempt(wanted, nowMs);
        authority = priority.authority();
        if (selector.state.flash && authority.leavesThePlanInCharge()) {
            authority = ControlAuthority.PROGRAMMED_FLASH;
        }
        wanted = manual.amend(wanted, plan.order);
        authority = manual.mode() == ManualControl.Mode.OFF ? authority : ControlAuthority.MANUAL;
        if (!authority.leavesThePlanInCharge() || (!running && site().schedule().goesByTimeOfDay())) {
            plan.timer.pickUp();
        }
    }

    /** Commands, switches, a reload and the schedule settle which plan is in force. */
    private void takeInstructions(boolean preempted, long nowMs, long utcMs) {
        ManualCommand command = offeredCommand.getAndSet(null);
        PreparedSite next = offeredSite.getAndSet(null);
        if (tap != null) {
            if (command != null) {
                tap.command(command);
            }
            if (next != null) {
                tap.reload(next.site);
            }
            tap.tick(nowMs, utcMs, inputs);
        }
        if (next != null) {
            selector.reload(next);
        }
        manual.update(command, inputs.manual, plan.order, nowMs);
        selector.update(!inputs.clockUnset, !preempted, nowMs, utcMs);
        plan = selector.inForce();
    }

    private void keepWindows(boolean running, long nowMs) {
        keepsWindow = false;
        long busesMs = plan.requests.walksClearByMs();
        signals.limitWalks(busesMs, false);
        try {
            if (running
                    && plan.coordination.hasWindows()
                    && !inputs.clockUnset
                    && manual.mode() == ManualControl.Mode.OFF
                    && !alarms.hasFailed(Part.COORDINATION)) {
                Coordination.Ending ending = switch (inCharge().method()) {
                    case ADAPTIVE -> Coordination.Ending.BY_POLICY;
                    case ACTUATED -> Coordination.Ending.BY_FORCE_OFF;
                    case PLAN -> Coordination.Ending.BY_PLAN;
                };
                int amended = plan.coordination.amend(
                        wanted, inCharge().calledStages(), ending, plan.timer.positionMs(), nowMs);
                signals.limitWalks(Math.min(busesMs, plan.coordination.leaveByMs()), plan.coordination.isInWindow());
                keepsWindow = amended != wanted;
                wanted = amended;
            }
        } catch (RuntimeException | Error e) {
            alarms.raise(Part.COORDINATION, e);
        }
    }

    private Policy inCharge() {
        if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
            return plan.policy;
        }
        return alarms.hasFailed(Part.FALL_BACK) ? plan.fixedTime : plan.fallBack;
    }

    private void update(long nowMs, long utcMs) {
        estimate.sampleDetectors(inputs.detectors);
        plan.policy.sampleDetectors(inputs.detectors, nowMs);
        updated = nowMs >= nextUpdateMs;
        if (updated) {
            boolean inStep = nextUpdateMs != Long.MIN_VALUE && nowMs - nextUpdateMs < SECOND_MS;
            nextUpdateMs = (inStep ? nextUpdateMs : nowMs) + SECOND_MS;
            traffic.update(nowMs, signals);
            estimate.describeClock(selector.state.clockSet, selector.state.localOffsetMs);
            estimate.update(signals, nowMs, utcMs);
        }
    }

    public void tap(@Nullable InputTap inputTap) {
        tap = inputTap == null ? null : new IsolatedTap(inputTap, alarms);
        intake.tap(tap);
    }

    /** Hands over a command for the next tick. False while the one before it has yet to be taken. */
    @API(status = INTERNAL)
    public boolean offer(ManualCommand command) {
        return offeredCommand.compareAndSet(null, command);
    }

    /**
     * Builds what another version of the site needs. It allocates, so it is not for the control thread.
     *
     * @param next differs from the running site in nothing but timings, plans, policy and priority
     */
    @API(status = INTERNAL)
    public PreparedSite prepare(Site next) {
        PreparedSite prepared = new PreparedSite(next, shared, false);
        prepared.onAdoption(() -> inbox.follow(next));
        return prepared;
    }

    /** The site comes into force at the next safe moment. It replaces any other that is still waiting for one. */
    @API(status = INTERNAL)
    public void reload(PreparedSite next) {
        offeredSite.set(next);
    }

    /** For a replay, whose machine may have other rules for the site's time zone than the recorded one had. */
    @API(status = INTERNAL)
    public void useClock(LocalClock recorded) {
        selector.useClock(recorded);
    }

    /** As last reloaded. */
    public Site site() {
        return selector.prepared().site;
    }

    /** The live state, as of the last tick. */
    @API(status = INTERNAL)
    public OperatingState operation() {
        return selector.state;
    }

    /** Whoever runs the unit may add alarms of their own before the first tick. */
    @API(status = INTERNAL)
    public AlarmTable alarmTable() {
        return alarmCauses.table;
    }

    /** Whether the policy in force goes by the estimate. The paper's take messages at face value, and the baselines hear none. */
    @API(status = INTERNAL)
    public boolean usesEstimate() {
        return plan.site.policy() == PolicyName.CV_MP_PLUS && !alarms.hasFailed(Part.TRAFFIC_MODEL);
    }

    /** Whether a detector whose contact works is left out of the estimate. */
    @API(status = INTERNAL)
    public boolean isImplausible(int detector) {
        return usesEstimate()
                && detectorState(detector) == DetectorState.WORKING
                && !estimate.detectorHealthy(detector);
    }

    /** Whether a simpler method runs the junction than the one that the plan names. */
    boolean isFallingBack() {
        Policy.Method method = inCharge().method();
        return signals.stage() != SignalState.NO_STAGE
                && switch (plan.site.policy()) {
                    case FIXED -> false;
                    case ACTUATED -> method != Policy.Method.ACTUATED;
                    default -> method != Policy.Method.ADAPTIVE;
                };
    }

    public Inbox inbox() {
        return inbox;
    }

    public MessageCounts counts() {
        return counts;
    }

    public SignalState signals() {
        return signals;
    }

    /** As read in the last tick. */
    public Inputs inputs() {
        return inputs;
    }

    public Traffic traffic() {
        return traffic;
    }

    public Estimate estimate() {
        return estimate;
    }

    /** The live state. Load into it before the first tick; copy from it to store it. */
    public Learned learned() {
        return learned;
    }

    /** The live totals. They change in the ticks for which {@link #updated()} holds. */
    public Totals totals() {
        return traffic.totals();
    }

    /** Whether the last tick updated the traffic state, as one does each second. */
    public boolean updated() {
        return updated;
    }

    /** The stage that the policy, a preemption or manual control asks for; the first while none is asked for. */
    public int wantedStage() {
        return Math.max(0, wanted);
    }

    public Reason reason() {
        return switch (authority) {
            case PREEMPTION -> Reason.PREEMPTION;
            case PREEMPTION_EXIT -> Reason.AFTER_PREEMPTION;
            case PROGRAMMED_FLASH -> Reason.PROGRAMMED_FLASH;
            case MANUAL -> Reason.MANUAL;
            case POLICY, TRANSIT -> keepsWindow ? Reason.WINDOW : inCharge().reason();
        };
    }

    /** Who asked for {@link #wantedStage()}. */
    @API(status = INTERNAL)
    public ControlAuthority authority() {
        return authority;
    }

    /** The requests for priority, as of the last tick. */
    @API(status = INTERNAL)
    public PriorityRequests requests() {
        return priority.requests();
    }

    /** As of the policy's last decision. */
    public double pressure(int stage) {
        return inCharge().pressure(stage);
    }

    @API(status = INTERNAL)
    public DetectorState detectorState(int detector) {
        return inCharge().detectorState(detector);
    }

    @API(status = INTERNAL)
    public PartAlarms alarms() {
        return alarms;
    }

    /** The error that put the unit into flash, or null. */
    public @Nullable Throwable failure() {
        return failure;
    }
}
