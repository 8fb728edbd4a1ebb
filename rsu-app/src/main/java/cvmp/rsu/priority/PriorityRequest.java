package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.message.Turn;
import cvmp.v2x.priority.AccessPoint;
import cvmp.v2x.priority.VehicleRole;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One message that asks this junction for priority, whatever it came as. Mutable, so that one object serves all. */
@API(status = INTERNAL)
public final class PriorityRequest {
    public static final int NONE = -1;

    /** The size of {@link #put}, which recordings depend on. */
    public static final int BYTES = 8 * 9 + 4 * 2 + 15;

    private static final Source[] SOURCES = Source.values();
    private static final VehicleRole[] ROLES = VehicleRole.values();
    private static final Turn[] TURNS = Turn.values();
    private static final AccessPoint.Kind[] KINDS = AccessPoint.Kind.values();

    /** How it came. Recordings hold these by position. */
    public enum Source {
        SRM,
        SREM,
        JSON,
        WIRED,
        NEIGHBOUR;

        /** Whether the id is a vehicle's own, and not that of a contact or a road. */
        public boolean isVehicle() {
            return this != WIRED && this != NEIGHBOUR;
        }
    }

    /** What a bus says of its doors. */
    enum Doors {
        UNKNOWN,
        OPEN,
        CLOSED
    }

    private static final Doors[] DOORS = Doors.values();

    public Source source = Source.JSON;
    public long vehicleId;
    public VehicleRole role = VehicleRole.UNKNOWN;

    // An answer echoes these.
    public boolean idIsStation;
    public int region;
    public int intersectionId;
    public int requestId;
    public int sequence;
    public final AccessPoint inbound = new AccessPoint();
    public final AccessPoint outbound = new AccessPoint();

    /** Whether the site's list of vehicles admits it. This is settled before a recording replaces the id. */
    boolean listed;

    boolean cancels;

    /** Among equal roles, the higher goes first. */
    int importance;

    // Positions in the site's lists, or NONE.
    int link;
    int exit;
    int group;

    @Nullable
    Turn turn;

    Doors doors = Doors.UNKNOWN;

    // Each is NaN when it was not sent.
    double latDeg;
    double lonDeg;
    double headingDeg;
    double speedMps;
    double arrivalS;
    double arrivalUtcMs;
    double persons;
    double lateS;

    public PriorityRequest() {
        clear();
    }

    /** Makes this a neighbour's word that an emergency vehicle will reach the line of one of our approaches. */
    public void setAnnounced(int approach, VehicleRole announced, double inS) {
        setUnnamed(Source.NEIGHBOUR, approach, announced, approach, inS);
    }

    void setUnnamed(Source from, long id, VehicleRole as, int approach, double inS) {
        clear();
        source = from;
        vehicleId = id;
        role = as;
        listed = true;
        link = approach;
        arrivalS = inS;
    }

    void clear() {
        vehicleId = 0;
        role = VehicleRole.UNKNOWN;
        idIsStation = false;
        region = NONE;
        intersectionId = 0;
        requestId = 0;
        sequence = 0;
        inbound.clear();
        outbound.clear();
        listed = false;
        cancels = false;
        importance = 0;
        link = NONE;
        exit = NONE;
        group = NONE;
        turn = null;
        doors = Doors.UNKNOWN;
        latDeg = Double.NaN;
        lonDeg = Double.NaN;
        headingDeg = Double.NaN;
        speedMps = Double.NaN;
        arrivalS = Double.NaN;
        arrivalUtcMs = Double.NaN;
        persons = Double.NaN;
        lateS = Double.NaN;
    }

    boolean hasPosition() {
        return !Double.isNaN(latDeg) && !Double.isNaN(lonDeg);
    }

    /** Writes it exact to the bit, with this id in place of its own. */
    public void put(ByteBuffer into, long id) {
        into.putLong(id)
                .putDouble(latDeg)
                .putDouble(lonDeg)
                .putDouble(headingDeg)
                .putDouble(speedMps)
                .putDouble(arrivalS)
                .putDouble(arrivalUtcMs)
                .putDouble(persons)
                .putDouble(lateS)
                .putInt(region)
                .putInt(intersectionId)
                .put((byte) source.ordinal())
                .put((byte) role.ordinal())
                .put((byte) ((idIsStation ? 1 : 0) | (listed ? 2 : 0) | (cancels ? 4 : 0)))
                .put((byte) requestId)
                .put((byte) sequence)
                .put((byte) importance)
                .put((byte) link)
                .put((byte) exit)
                .put((byte) group)
                .put((byte) (turn == null ? NONE : turn.ordinal()))
                .put((byte) doors.ordinal())
                .put((byte) inbound.kind.ordinal())
                .put((byte) inbound.id)
                .put((byte) outbound.kind.ordinal())
                .put((byte) outbound.id);
    }

    public void get(ByteBuffer from) {
        vehicleId = from.getLong();
        latDeg = from.getDouble();
        lonDeg = from.getDouble();
        headingDeg = from.getDouble();
        speedMps = from.getDouble();
        arrivalS = from.getDouble();
        arrivalUtcMs = from.getDouble();
        persons = from.getDouble();
        lateS = from.getDouble();
        region = from.getInt();
        intersectionId = from.getInt();
        source = SOURCES[from.get()];
        role = ROLES[from.get()];
        int flags = from.get();
        idIsStation = (flags & 1) != 0;
        listed = (flags & 2) != 0;
        cancels = (flags & 4) != 0;
        requestId = Byte.toUnsignedInt(from.get());
        sequence = from.get();
        importance = from.get();
        link = from.get();
        exit = from.get();
        group = from.get();
        int turnIndex = from.get();
        turn = turnIndex == NONE ? null : TURNS[turnIndex];
        doors = DOORS[from.get()];
        inbound.set(KINDS[from.get()], Byte.toUnsignedInt(from.get()));
        outbound.set(KINDS[from.get()], Byte.toUnsignedInt(from.get()));
    }
}
