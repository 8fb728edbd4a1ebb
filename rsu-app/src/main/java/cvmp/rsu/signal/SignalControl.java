package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.site.Site;
import org.apiguardian.api.API;

/** Turns a policy's wishes into signals: our own sequencer and guard, or a cabinet's controller. Never allocates. */
public interface SignalControl extends SignalState {
    /** First in every tick: takes in the inputs, and whatever the far side reports. */
    void observe(Inputs inputs, long nowMs);

    /** Last in every tick: moves towards the stage as far as is legal now, and renews the outputs. */
    void request(int stage, long nowMs);

    /** The same on behalf of someone who may have more rights than the policy. */
    @API(status = INTERNAL)
    default void request(int stage, ControlAuthority by, long nowMs) {
        request(stage, nowMs);
    }

    /**
     * For this tick's request: start no walk beside a running stage that would hold it past this time.
     *
     * @param keepGreen nor end the stage and begin it again to give a walk its head start
     */
    @API(status = INTERNAL)
    default void limitWalks(long leaveByMs, boolean keepGreen) {}

    /** Makes ready the timings of a site with the same groups, conflicts and stages. It allocates, and any thread may call it. */
    @API(status = INTERNAL)
    default Retiming prepare(Site site) {
        return Retiming.NONE;
    }

    /** Goes to the safe state for good, because the unit's own state can no longer be trusted. */
    void fail(long nowMs);

    /** Begins a planned stop. Keep ticking until {@link #hasStopped}. A cabinet clears its lamps by itself. */
    default void beginStop() {}

    /** Whether the junction can be let go of without cutting a walk, green or clearance short. */
    default boolean hasStopped(long nowMs) {
        return true;
    }
}
