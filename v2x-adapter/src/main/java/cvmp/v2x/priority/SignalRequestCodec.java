package cvmp.v2x.priority;

import static cvmp.v2x.priority.SignalRequestMessage.ABSENT;
import static cvmp.v2x.priority.SignalRequestMessage.NO_SCHEDULE;
import static cvmp.v2x.uper.BitReader.has;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.priority.SignalRequestMessage.Request;
import cvmp.v2x.uper.BitReader;
import cvmp.v2x.uper.BitWriter;
import org.apiguardian.api.API;

/** Reads and writes SRM and SREM. It does not allocate, and serves one thread. */
@API(status = INTERNAL)
public final class SignalRequestCodec {
    /** The room that {@link #encode} needs for a message with every field and request. */
    public static final int MAX_BYTES = 720;

    private static final long LOWEST_LAT = -900_000_000;
    private static final double POSITION_PER_DEG = 1e7;
    private static final int HEADING_PER_DEG = 80;
    private static final int NO_HEADING = 28_800;
    private static final double SPEED_PER_MPS = 50;
    private static final int NO_SPEED = 8191;
    private static final int GEAR_UNKNOWN = 7;
    private static final int SCHEDULE_STEP_S = 10;
    /** The lowest value of the field, which stands for "unknown". */
    private static final int LOWEST_SCHEDULE = -122;

    private static final int MAX_NAME_CHARACTERS = 63;
    private static final RequestType[] TYPES = RequestType.values();

    private final BitWriter out = new BitWriter();
    private final PriorityFields.RequesterType requesterType = new PriorityFields.RequesterType();

    /**
     * Reads a body that the unwrapper found. It never throws.
     *
     * @return false if the body is cut short or damaged; the message is then cleared
     */
    public boolean read(BitReader in, Standard standard, SignalRequestMessage into) {
        into.clear();
        into.standard = standard;
        in.skipIf(standard == Standard.ETSI, 32); // the header's station id
        boolean extended = in.flag();
        int present = in.flags(4);
        PriorityFields.readTime(in, has(present, 0), true, into.sent);
        into.sequence = has(present, 1) ? in.bits(7) : ABSENT;
        for (int count = has(present, 2) ? in.bits(5) + 1 : 0; count > 0; count--) {
            readRequest(in, into.addRequest());
        }
        readRequester(in, into);
        in.skipTail(has(present, 3), extended);
        if (in.failed()) {
            into.clear();
        }
        return !in.failed();
    }

    /**
     * Writes a bare message of the message's standard from the start of {@code bytes}, and returns the length.
     *
     * @throws IllegalArgumentException if an id or a time does not fit its field
     */
    public int encode(SignalRequestMessage message, byte[] bytes) {
        boolean american = message.standard == Standard.J2735;
        if (american) {
            out.startFrame(bytes, MessageType.SRM.id());
        } else {
            out.startItsMessage(bytes, MessageType.SREM.id(), message.vehicleId & 0xFFFF_FFFFL);
        }
        out.flag(false).flag(message.sent.minute != ABSENT).flag(message.sequence != ABSENT);
        out.flag(message.requestCount() > 0).flag(false);
        PriorityFields.writeStamp(out, message.sent, message.sequence);
        if (message.requestCount() > 0) {
            out.bits(5, message.requestCount() - 1L);
        }
        for (int i = 0; i < message.requestCount(); i++) {
            writeRequest(message.request(i));
        }
        writeRequester(message);
        return american ? out.finishFrame() : out.finish();
    }

    private static void readRequest(BitReader in, Request into) {
        boolean packageExtended = in.flag();
        int inPackage = in.flags(4);
        boolean extended = in.flag();
        int present = in.flags(2);
        into.region = in.flag() ? in.bits(16) : ABSENT;
        into.intersectionId = in.bits(16);
        into.requestId = in.bits(8);
        into.type = TYPES[Math.max(0, in.extensibleEnum(2))];
        PriorityFields.readAccess(in, into.inbound);
        if (has(present, 0)) {
            PriorityFields.readAccess(in, into.outbound);
        }
        in.skipTail(has(present, 1), extended);
        PriorityFields.readTime(in, has(inPackage, 0), has(inPackage, 1), into.arrival);
        into.durationMs = PriorityFields.readDurationMs(in, has(inPackage, 2));
        in.skipTail(has(inPackage, 3), packageExtended);
    }

    private void writeRequest(Request request) {
        boolean hasOutbound = request.outbound.kind != AccessPoint.Kind.NONE;
        out.flag(false);
        PriorityFields.writeArrivalFlags(out, request.arrival, request.durationMs);
        out.flag(false);
        out.flag(false).flag(hasOutbound).flag(false);
        PriorityFields.writeJunction(out, request.region, request.intersectionId);
        out.bits(8, request.requestId).flag(false).bits(2, request.type.ordinal());
        PriorityFields.writeAccess(out, request.inbound);
        if (hasOutbound) {
            PriorityFields.writeAccess(out, request.outbound);
        }
        PriorityFields.writeArrival(out, request.arrival, request.durationMs);
    }

    private void readRequester(BitReader in, SignalRequestMessage into) {
        boolean extended = in.flag();
        int present = in.flags(8);
        into.idIsStation = in.flag();
        into.vehicleId = in.wide(32);
        if (has(present, 0)) {
            requesterType.read(in, into.standard);
            into.role = requesterType.role;
            into.subrole = requesterType.subrole;
            into.importance = requesterType.importance;
        }
        if (has(present, 1)) {
            readPosition(in, into);
        }
        readName(in, has(present, 2), into.name);
        readName(in, has(present, 3), into.routeName);
        into.transitStatus = has(present, 4) ? in.flags(8) : ABSENT;
        into.occupancy = has(present, 5) ? in.bits(3) : 0;
        int steps = (has(present, 6) ? in.bits(8) : 0) + LOWEST_SCHEDULE;
        into.aheadOfScheduleS = Math.abs(steps) < -LOWEST_SCHEDULE ? steps * SCHEDULE_STEP_S : NO_SCHEDULE;
        in.skipTail(has(present, 7), extended);
    }

    private void writeRequester(SignalRequestMessage message) {
        boolean placed = Math.abs(message.latDeg) <= 90 && Math.abs(message.lonDeg) <= 180;
        out.flag(false).flag(true).flag(placed).flag(!message.name.isEmpty()).flag(!message.routeName.isEmpty());
        out.flag(message.transitStatus != ABSENT).flag(message.occupancy != 0);
        out.flag(message.aheadOfScheduleS != NO_SCHEDULE).flag(false);
        out.flag(message.idIsStation).bits(32, message.vehicleId & 0xFFFF_FFFFL);

        out.flag(false).flag(message.subrole != 0).flag(message.importance != 0).bits(3, 0);
        PriorityFields.writeRole(out, message.role, message.standard);
        PriorityFields.writeIfPresent(out, 4, message.subrole == 0 ? ABSENT : message.subrole);
        PriorityFields.writeIfPresent(out, 4, message.importance == 0 ? ABSENT : message.importance);

        if (placed) {
            writePosition(message);
        }
        writeName(message.name);
        writeName(message.routeName);
        if (message.transitStatus != ABSENT) {
            out.flags(8, message.transitStatus);
        }
        PriorityFields.writeIfPresent(out, 3, message.occupancy == 0 ? ABSENT : message.occupancy);
        if (message.aheadOfScheduleS != NO_SCHEDULE) {
            long steps = Math.round((double) message.aheadOfScheduleS / SCHEDULE_STEP_S);
            out.bits(8, Math.max(LOWEST_SCHEDULE + 1, Math.min(-LOWEST_SCHEDULE - 1, steps)) - LOWEST_SCHEDULE);
        }
    }

    private static void readPosition(BitReader in, SignalRequestMessage into) {
        boolean extended = in.flag();
        int present = in.flags(2);
        boolean pointExtended = in.flag();
        int inPoint = in.flags(2);
        double latDeg = (in.wide(31) + LOWEST_LAT) / POSITION_PER_DEG;
        double lonDeg = (in.wide(32) + into.standard.lowestLon()) / POSITION_PER_DEG;
        if (Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180) {
            into.latDeg = latDeg;
            into.lonDeg = lonDeg;
        }
        in.skipIf(has(inPoint, 0), 16); // elevation
        in.skipTail(has(inPoint, 1), pointExtended);
        int heading = has(present, 0) ? in.bits(15) : NO_HEADING;
        in.skipIf(has(present, 1), 3); // gear
        int speed = has(present, 1) ? in.bits(13) : NO_SPEED;
        into.headingDeg = heading < NO_HEADING ? (double) heading / HEADING_PER_DEG : Double.NaN;
        into.speedMps = speed < NO_SPEED ? speed / SPEED_PER_MPS : Double.NaN;
        in.skipAdditions(extended);
    }

    private void writePosition(SignalRequestMessage message) {
        boolean hasHeading = Double.isFinite(message.headingDeg);
        boolean hasSpeed = !Double.isNaN(message.speedMps);
        long lon = Math.round(message.lonDeg * POSITION_PER_DEG);
        long lowestLon = message.standard.lowestLon();
        out.flag(false).flag(hasHeading).flag(hasSpeed).bits(3, 0);
        out.bits(31, Math.round(message.latDeg * POSITION_PER_DEG) - LOWEST_LAT);
        // J2735 cannot say -180, which is the same meridian as 180.
        out.bits(32, (lon < lowestLon ? -lon : lon) - lowestLon);
        if (hasHeading) {
            out.bits(15, Math.floorMod(Math.round(message.headingDeg * HEADING_PER_DEG), NO_HEADING));
        }
        if (hasSpeed) {
            long speed = Math.round(message.speedMps * SPEED_PER_MPS);
            out.bits(3, GEAR_UNKNOWN).bits(13, Math.max(0, Math.min(NO_SPEED - 1, speed)));
        }
    }

    private static void readName(BitReader in, boolean present, StringBuilder into) {
        int length = present ? in.bits(6) + 1 : 0;
        if (length > MAX_NAME_CHARACTERS) {
            in.fail();
        }
        for (int i = 0; i < length; i++) {
            into.append((char) in.bits(7));
        }
    }

    private void writeName(StringBuilder name) {
        int length = Math.min(name.length(), MAX_NAME_CHARACTERS);
        if (length > 0) {
            out.bits(6, length - 1L);
        }
        for (int i = 0; i < length; i++) {
            out.bits(7, name.charAt(i) < 128 ? name.charAt(i) : '?');
        }
    }
}
