package cvmp.rsu.track;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A fixed pool of tracks, found by id and listed in an order that does not depend on the ids. */
final class TrackTable {
    private static final int EMPTY = -1;
    private static final int FIRST_PLACES = 16;

    private final Track[] bySlot;
    /** The first {@code size} are in use. */
    private final Track[] listed;
    /** Open addressing with linear probing. Only as much is used as keeps it a quarter full, so that it stays in cache. */
    private final int[] slotAt;

    private int mask = FIRST_PLACES - 1;
    private int size;

    TrackTable(int capacity) {
        bySlot = new Track[capacity];
        Arrays.setAll(bySlot, Track::new);
        listed = bySlot.clone();
        slotAt = new int[Math.max(FIRST_PLACES, Integer.highestOneBit(capacity - 1) * 8)];
        Arrays.fill(slotAt, EMPTY);
    }

    int capacity() {
        return bySlot.length;
    }

    int size() {
        return size;
    }

    Track get(int position) {
        return listed[position];
    }

    boolean holds(Track track) {
        return track.position < size && listed[track.position].slot() == track.slot();
    }

    @Nullable
    Track find(long id) {
        int slot = slotAt[probe(id)];
        return slot == EMPTY ? null : bySlot[slot];
    }

    /** Returns null when the table is full. */
    @Nullable
    Track add(long id) {
        if (size == listed.length) {
            return null;
        }
        if (4 * size > mask) {
            widen();
        }
        Track track = listed[size];
        track.id = id;
        track.position = size++;
        slotAt[probe(id)] = track.slot();
        return track;
    }

    /** The last listed track takes the removed one's position. */
    void remove(Track track) {
        unindex(track.id);
        Track last = listed[--size];
        listed[track.position] = last;
        listed[size] = track;
        last.position = track.position;
        track.position = size;
    }

    void merge(Track kept, Track newer) {
        remove(newer);
        unindex(kept.id);
        kept.continueAs(newer);
        slotAt[probe(kept.id)] = kept.slot();
    }

    private void widen() {
        Arrays.fill(slotAt, 0, mask + 1, EMPTY);
        mask = 2 * mask + 1;
        for (int position = 0; position < size; position++) {
            slotAt[probe(listed[position].id)] = listed[position].slot();
        }
    }

    private int probe(long id) {
        int at = home(id);
        while (slotAt[at] != EMPTY && bySlot[slotAt[at]].id != id) {
            at = next(at);
        }
        return at;
    }

    /** Closes the gap, so that later probes still reach what lay behind it. */
    private void unindex(long id) {

        int gap = probe(id);
        for (int at = next(gap); slotAt[at] != EMPTY; at = next(at)) {
            if (((at - home(bySlot[slotAt[at]].id)) & mask) >= ((at - gap) & mask)) {
                slotAt[gap] = slotAt[at];
                gap = at;
            }
        }
        slotAt[gap] = EMPTY;
    }

    private int home(long id) {
        return (int) ((id * 0x9E3779B97F4A7C15L) >>> 40) & mask;
    }

    private int next(int at) {
        return (at + 1) & mask;
    }
}
