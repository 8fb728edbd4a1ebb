package cvmp.rsu.priority;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The requesters, in the order in which they first asked. One that has ended stays for the reservice time, so that it
 * cannot start afresh by asking again.
 */
final class RequestTable {
    /** As many as one SSM can answer. */
    static final int CAPACITY = 32;

    /** A flood on one approach leaves room for the others. */
    static final int MOST_ON_AN_APPROACH = 8;

    private final Requester[] rows = new Requester[CAPACITY];
    private int size;
    private long serial;

    RequestTable() {
        Arrays.setAll(rows, row -> new Requester());
    }

    void takeOver(RequestTable other) {
        System.arraycopy(other.rows, 0, rows, 0, CAPACITY);
        size = other.size;
        serial = other.serial;
    }

    int size() {
        return size;
    }

    Requester get(int position) {
        return rows[position];
    }

    @Nullable
    Requester find(PriorityRequest.Source source, long id) {
        for (int row = 0; row < size; row++) {
            PriorityRequest own = rows[row].request;
            if (own.vehicleId == id && (own.source == source || (own.source.isVehicle() && source.isVehicle()))) {
                return rows[row];
            }
        }
        return null;
    }

    /** Null if there is no room, and nobody with a lesser claim to make way. */
    @Nullable
    Requester add(PriorityKind service, boolean admitted, int link, long nowMs) {
        int onLink = 0;
        for (int row = 0; row < size; row++) {
            onLink += rows[row].link == link && rows[row].isOpen() ? 1 : 0;
        }
        boolean crowded = onLink >= MOST_ON_AN_APPROACH;
        if (crowded || size == CAPACITY) {
            int weakest = -1;
            int weakestClaim = claim(service, admitted);
            for (int row = 0; row < size; row++) {
                Requester other = rows[row];
                int claim = other.isOpen() ? claim(other.service, other.isAdmitted()) : -1;
                if (claim < weakestClaim && (!crowded || (other.link == link && other.isOpen()))) {
                    weakest = row;
                    weakestClaim = claim;
                }
            }
            if (weakest < 0) {
                return null;
            }
            remove(weakest);
        }
        Requester added = rows[size++];
        added.begin(++serial, nowMs);
        return added;
    }

    void remove(int position) {
        Requester removed = rows[position];
        System.arraycopy(rows, position + 1, rows, position, --size - position);
        rows[size] = removed;
    }

    private static int claim(PriorityKind service, boolean admitted) {
        return admitted ? service.ordinal() : 0;
    }
}
