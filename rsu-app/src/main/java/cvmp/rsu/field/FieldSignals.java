package cvmp.rsu.field;

import cvmp.hal.board.Monotonic;
import cvmp.hal.signal.InputSource;
import cvmp.rsu.signal.SignalControl;
import org.jspecify.annotations.Nullable;

/** The street side of a running unit. */
interface FieldSignals extends AutoCloseable {
    record FlashCause(String description, String remedy) {}

    SignalControl control();

    InputSource inputs();

    /** False behind a cabinet's controller. */
    boolean timedHere();

    /** Whether flash is latched. For the control thread. */
    boolean latched();

    /** For people, such as "Modbus relays on /dev/ttyUSB0". */
    String name();

    /** What keeps the unit from controlling the junction, or null. Any thread may ask. */
    @Nullable
    FlashCause fault();

    /** How far the lamps can be behind the control. */
    default long longestLagMs() {
        return 0;
    }

    /** Has this run when the process exits, before the lamps are let go of. */
    default void beforeExit(Runnable action) {}

    /** Takes no control of the junction in this run, because the last ones crashed. Call it before the first tick. */
    default void latchCrashLoop() {
        control().fail(Monotonic.nowMs());
    }

    /** Lets go of the junction safely, even while the control thread is stuck. */
    @Override
    void close();
}
