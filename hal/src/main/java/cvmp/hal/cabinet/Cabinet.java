package cvmp.hal.cabinet;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A cabinet's controller that takes requests. It keeps its own minimum greens and clearances whatever is asked. */
public interface Cabinet extends CabinetSource {
    /**
     * Sets the phases to call, hold, omit and force off, with bit 0 for phase 1; all zero releases the controller.
     * Called every tick, because a command lapses unless renewed. It neither blocks nor allocates.
     */
    void command(int call, int hold, int omit, int forceOff, long nowMs);

    /** Sets the preempts to call, with bit 0 for preempt 1. It lapses with {@link #command}, so call both every tick. */
    @API(status = INTERNAL)
    default void preempt(int preempts) {}
}
