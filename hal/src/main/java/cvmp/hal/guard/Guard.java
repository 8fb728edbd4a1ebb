package cvmp.hal.guard;

import static cvmp.hal.guard.Fault.NO_GROUP;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.SignalOutput;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The only way to the lamps. It passes a legal output on, and answers the first illegal one with flash, for good. It
 * belongs to the control thread and allocates nothing; other threads may ask for the fault.
 */
public final class Guard {
    /** Rules that are ready for one guard to take over. */
    @API(status = INTERNAL)
    public static final class PreparedRules {
        private final GuardRules rules;
        private final OutputChecker checker;

        private PreparedRules(GuardRules rules, OutputChecker checker) {
            this.rules = rules;
            this.checker = checker;
        }
    }

    private final SignalOutput output;
    private final Aspect[] flash;
    private final Aspect[] candidate;
    private final Aspect[] outgoing;
    private volatile PreparedRules inForce;
    private volatile PreparedRules lastPrepared;

    // Written last, so that a thread that sees it also sees the other three.
    private volatile @Nullable FaultKind faultKind;
    private int faultGroup;
    private int faultOtherGroup;
    private long faultAtMs;

    public Guard(GuardRules rules, SignalOutput output) {
        this.output = output;
        inForce = new PreparedRules(rules, new OutputChecker(rules));
        lastPrepared = inForce;
        flash = rules.flashAspects();
        candidate = flash.clone();
        outgoing = flash.clone();
    }

    /** Outputs these aspects if they are legal now, and flash otherwise. Call it every tick, also after a fault. */
    public void show(Aspect[] wanted, long nowMs) {
        show(wanted, false, nowMs);
    }

    /** As {@link #show(Aspect[], long)}. While {@code preempting}, a green or walk may end at the rules' floor for that. */
    @API(status = INTERNAL)
    public void show(Aspect[] wanted, boolean preempting, long nowMs) {
        if (wanted.length != candidate.length) {
            latch(FaultKind.MALFORMED, NO_GROUP, NO_GROUP, nowMs);
        }
        if (!tripped()) {
            // A private copy, so that what is checked is what goes out.
            System.arraycopy(wanted, 0, candidate, 0, candidate.length);
            OutputChecker checker = inForce.checker;
            FaultKind broken = checker.check(candidate, preempting, nowMs);
            if (broken != null) {
                latch(broken, checker.blamed(), checker.otherBlamed(), nowMs);
            }
        }
        emit(tripped() ? flash : candidate, nowMs);
    }

    /** Latches flash and outputs it at once. The first fault is the one that is kept. */
    public void trip(FaultKind kind, long nowMs) {
        trip(kind, NO_GROUP, nowMs);
    }

    /** As {@link #trip(FaultKind, long)}, naming the group at fault. */
    public void trip(FaultKind kind, int group, long nowMs) {
        latch(kind, group, NO_GROUP, nowMs);
        emit(flash, nowMs);
    }

    public boolean tripped() {
        return faultKind != null;
    }

    public @Nullable FaultKind faultKind() {
        return faultKind;
    }

    /** The latched fault. This makes a new record, so a tick uses {@link #faultKind()}. */
    public @Nullable Fault fault() {
        FaultKind kind = faultKind;
        return kind == null ? null : new Fault(kind, faultGroup, faultOtherGroup, faultAtMs);
    }

    /** What the group really shows: its flash aspect before the first output. */
    public Aspect shown(int group) {
        return inForce.checker.shown(group);
    }

    /** When the group's aspect was first output. */
    public long shownSinceMs(int group) {
        return inForce.checker.sinceMs(group);
    }

    public GuardRules rules() {
        return inForce.rules;
    }

    /**
     * Makes other times ready for {@link #adopt}. It allocates, and any thread may call it.
     *
     * @throws IllegalArgumentException if anything but a time differs
     */
    @API(status = INTERNAL)
    public PreparedRules prepare(GuardRules next) {
        PreparedRules current = inForce;
        if (!next.layout().equals(current.rules.layout())) {
            throw new IllegalArgumentException("a running guard can change its times, but not its groups or conflicts");
        }
        PreparedRules known = next.equals(current.rules) ? current : lastPrepared;
        lastPrepared = next.equals(known.rules) ? known : new PreparedRules(next, current.checker.with(next));
        return lastPrepared;
    }

    /** Takes over other times, unless an interval is under way that they could shorten. Returns whether it has them. */
    @API(status = INTERNAL)
    public boolean adopt(PreparedRules next, long nowMs) {
        OutputChecker checker = inForce.checker;
        if (next != inForce
                && checker.hasServedMinimumGreens(nowMs)
                && checker.hasNoTimedInterval(nowMs)
                && next.checker.hasNoTimedInterval(nowMs)) {
            inForce = next;
            if (output instanceof TimedOutput timed) {
                timed.retime(next.rules);
            }
        }
        return next == inForce;
    }

    private void latch(FaultKind kind, int group, int otherGroup, long nowMs) {
        if (!tripped()) {
            faultGroup = group;
            faultOtherGroup = otherGroup;
            faultAtMs = nowMs;
            faultKind = kind;
        }
    }

    private void emit(Aspect[] aspects, long nowMs) {
        inForce.checker.record(aspects, nowMs);
        System.arraycopy(aspects, 0, outgoing, 0, outgoing.length);
        try {
            output.show(outgoing, nowMs);
        } catch (RuntimeException e) {
            // The caller still gets the exception, to log it. Every later output is flash.
            latch(FaultKind.OUTPUT_FAILED, NO_GROUP, NO_GROUP, nowMs);
            throw e;
        }
    }
}
