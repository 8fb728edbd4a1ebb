package cvmp.rsu.field;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Passes copies of the control thread's state to one other thread. Neither waits, and nothing is allocated. */
final class StateHandover<T> {
    private final T slot;
    private final BiConsumer<T, T> copyFrom;
    private volatile boolean full;

    StateHandover(T slot, BiConsumer<T, T> copyFrom) {
        this.slot = slot;
        this.copyFrom = copyFrom;
    }

    /** Does nothing while the reader has not released the last copy. */
    void offer(T live) {
        if (!full) {
            copyFrom.accept(slot, live);
            full = true;
        }
    }

    /** The copy, which is the reader's until {@link #release()}; or null. */
    @Nullable
    T peek() {
        return full ? slot : null;
    }

    void release() {
        full = false;
    }
}
