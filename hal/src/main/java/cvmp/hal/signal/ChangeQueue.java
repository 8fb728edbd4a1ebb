package cvmp.hal.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/** Carries each change of aspects from the control thread to one other thread, in order, without locks or garbage. */
public final class ChangeQueue {
    @API(status = INTERNAL)
    public static final int CAPACITY = 64;

    private final Aspect[][] changes;
    private final long[] atMs = new long[CAPACITY];
    private final Aspect[] last;
    private volatile long added;
    private volatile long removed;

    public ChangeQueue(int groups) {
        changes = new Aspect[CAPACITY][groups];
        last = new Aspect[groups];
    }

    /** For the control thread: whether these aspects differ from the last that were added. */
    public boolean isChange(Aspect[] aspects) {
        return !Arrays.equals(aspects, last);
    }

    /** For the control thread. False when the queue is full. */
    public boolean add(Aspect[] aspects, long nowMs) {
        long next = added;
        if (next - removed == CAPACITY) {
            return false;
        }
        System.arraycopy(aspects, 0, last, 0, last.length);
        System.arraycopy(aspects, 0, changes[slot(next)], 0, last.length);
        atMs[slot(next)] = nowMs;
        added = next + 1;
        return true;
    }

    public int size() {
        return (int) (added - removed);
    }

    /** The n-th waiting change, oldest first. It is valid until removed. */
    public Aspect[] aspects(int n) {
        return changes[slot(removed + n)];
    }

    public long atMs(int n) {
        return atMs[slot(removed + n)];
    }

    /** Where the n-th waiting change is kept, below {@link #CAPACITY}, for whoever keeps more beside it. */
    @API(status = INTERNAL)
    public int slotOf(int n) {
        return slot(removed + n);
    }

    /** For the control thread: where the next change will be kept. */
    @API(status = INTERNAL)
    public int nextSlot() {
        return slot(added);
    }

    public void remove(int count) {
        long next = removed + count;
        removed = next;
    }

    private static int slot(long position) {
        return (int) (position % CAPACITY);
    }
}
