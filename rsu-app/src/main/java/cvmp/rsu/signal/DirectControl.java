package cvmp.rsu.signal;

import cvmp.hal.guard.Fault;
import cvmp.hal.guard.FaultKind;
import cvmp.hal.guard.Guard;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.hal.signal.SignalOutput;
import cvmp.rsu.site.Site;
import org.jspecify.annotations.Nullable;

/** We time the lamps ourselves: the sequencer proposes each output, and the guard passes it on or latches flash. */
public final class DirectControl implements SignalControl {
    private final Sequencer sequencer;
    private final Guard guard;
    private boolean started;
    private long leaveByMs = Long.MAX_VALUE;
    private boolean keepGreen;

    /** Other times wait for the guard, so the running stage is kept until it can take them. */
    private boolean settling;

    private ControlAuthority authority = ControlAuthority.POLICY;

    public DirectControl(Site site, SignalOutput output, StartMode start) {
        this(site, new Guard(SiteRules.of(site), output), start);
    }

    /** For a caller that also trips the guard itself. The guard must have the site's {@link SiteRules}. */
    public DirectControl(Site site, Guard guard, StartMode start) {
        this.guard = guard;
        sequencer = new Sequencer(site, start);
    }

    @Override
    public void observe(Inputs inputs, long nowMs) {
        sequencer.observe(inputs, nowMs);
        if (!started) {
            // The policy's first look must find the aspects that the junction starts with.
            started = true;
            guard.show(sequencer.aspects(), nowMs);
        }
    }

    @Override
    public void request(int stage, long nowMs) {
        request(stage, ControlAuthority.POLICY, nowMs);
    }

    @Override
    public void request(int stage, ControlAuthority by, long nowMs) {
        started = true;
        authority = by;
        sequencer.limitChoice(leaveByMs, keepGreen, settling);
        settling = false;
        limitWalks(Long.MAX_VALUE, false);
        guard.show(
                guard.tripped() ? sequencer.aspects() : sequencer.step(stage, by, nowMs),
                by == ControlAuthority.PREEMPTION,
                nowMs);
    }

    @Override
    public void limitWalks(long endMs, boolean keep) {
        leaveByMs = endMs;
        keepGreen = keep;
    }

    @Override
    public Retiming prepare(Site site) {
        SequencerTimings timings = sequencer.prepare(site);
        Guard.PreparedRules rules = guard.prepare(SiteRules.of(site));
        return nowMs -> {
            boolean ready = guard.tripped() || sequencer.isReadyFor(timings, nowMs);
            boolean adopted = ready && guard.adopt(rules, nowMs);
            settling = ready && !adopted;
            if (adopted) {
                sequencer.retime(timings);
            }
            return adopted;
        };
    }

    @Override
    public ControlAuthority authority() {
        return authority;
    }

    @Override
    public RequestCompliance compliance() {
        return guard.tripped() ? RequestCompliance.NOT_IN_CONTROL : sequencer.compliance();
    }

    @Override
    public void fail(long nowMs) {
        guard.trip(FaultKind.INTERNAL, nowMs);
    }

    @Override
    public void beginStop() {
        sequencer.beginStop();
    }

    @Override
    public boolean hasStopped(long nowMs) {
        return guard.tripped() || sequencer.hasStopped(nowMs);
    }

    @Override
    public Aspect aspect(int group) {
        return guard.shown(group);
    }

    @Override
    public long aspectSinceMs(int group) {
        return guard.shownSinceMs(group);
    }

    @Override
    public int stage() {
        return guard.tripped() ? NO_STAGE : sequencer.stage();
    }

    @Override
    public long stageStartMs() {
        return sequencer.stageStartMs();
    }

    /** Far in the future while there is no stage. */
    @Override
    public long earliestChangeMs(int toStage) {
        return guard.tripped() ? ServiceDeadlines.NONE : sequencer.earliestChangeMs(toStage);
    }

    @Override
    public long callSinceMs(int group) {
        return guard.tripped() ? NO_CALL : sequencer.callSinceMs(group);
    }

    @Override
    public @Nullable Overrule lastOverrule() {
        return sequencer.lastOverrule();
    }

    /** The latched fault, or null. This makes a new record, so a tick asks {@link #guard()} for the kind. */
    public @Nullable Fault fault() {
        return guard.fault();
    }

    public Guard guard() {
        return guard;
    }
}
