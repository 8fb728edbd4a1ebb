package cvmp.v2x.priority;

import static cvmp.v2x.priority.YearTime.ABSENT;
import static cvmp.v2x.uper.BitReader.has;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.uper.BitReader;
import cvmp.v2x.uper.BitWriter;

/** The fields that requests and answers share, read and written. */
final class PriorityFields {
    private static final int NO_MINUTE = 527_040;
    private static final int LAST_MILLISECOND = 60_999;
    private static final int NO_MILLISECOND = 65_535;
    private static final VehicleRole[] ROLES = VehicleRole.values();
    private static final AccessPoint.Kind[] KINDS = AccessPoint.Kind.values();

    private PriorityFields() {}

    static void readTime(BitReader in, boolean hasMinute, boolean hasMillisecond, YearTime into) {
        int minute = hasMinute ? in.bits(20) : NO_MINUTE;
        int millisecond = hasMillisecond ? in.bits(16) : NO_MILLISECOND;
        into.minute = minute < NO_MINUTE ? minute : ABSENT;
        into.millisecond = millisecond <= LAST_MILLISECOND ? millisecond : ABSENT;
    }

    static int readDurationMs(BitReader in, boolean present) {
        int durationMs = present ? in.bits(16) : NO_MILLISECOND;
        return durationMs == NO_MILLISECOND ? ABSENT : durationMs;
    }

    /** The time and sequence number with which both messages start. */
    static void writeStamp(BitWriter out, YearTime sent, int sequence) {
        writeIfPresent(out, 20, sent.minute);
        out.bits(16, sent.millisecond == ABSENT ? NO_MILLISECOND : sent.millisecond);
        writeIfPresent(out, 7, sequence);
    }

    static void writeArrivalFlags(BitWriter out, YearTime arrival, int durationMs) {
        out.flag(arrival.minute != ABSENT).flag(arrival.millisecond != ABSENT).flag(durationMs != ABSENT);
    }

    static void writeArrival(BitWriter out, YearTime arrival, int durationMs) {
        writeIfPresent(out, 20, arrival.minute);
        writeIfPresent(out, 16, arrival.millisecond);
        writeIfPresent(out, 16, Math.min(durationMs, NO_MILLISECOND - 1));
    }

    static void writeJunction(BitWriter out, int region, int intersectionId) {
        out.flag(region != ABSENT);
        writeIfPresent(out, 16, region);
        out.bits(16, intersectionId);
    }

    static void writeIfPresent(BitWriter out, int bits, int value) {
        if (value != ABSENT) {
            out.bits(bits, value);
        }
    }

    static void readAccess(BitReader in, AccessPoint into) {
        if (in.flag()) {
            in.skipAddedAlternative();
            return;
        }
        AccessPoint.Kind kind = KINDS[in.bits(2)];
        if (kind == AccessPoint.Kind.NONE) {
            in.fail();
        }
        into.set(kind, in.bits(kind == AccessPoint.Kind.APPROACH ? 4 : 8));
    }

    static void writeAccess(BitWriter out, AccessPoint point) {
        boolean none = point.kind == AccessPoint.Kind.NONE;
        out.flag(false).bits(2, none ? 0 : point.kind.ordinal());
        out.bits(point.kind == AccessPoint.Kind.APPROACH ? 4 : 8, none ? 0 : point.id);
    }

    static VehicleRole readRole(BitReader in, Standard standard) {
        if (in.flag()) {
            return in.smallNumber() == 0 && standard == Standard.ETSI ? VehicleRole.TRAM : VehicleRole.UNKNOWN;
        }
        int role = in.bits(5);
        if (role >= VehicleRole.TRAM.ordinal()) {
            in.fail();
            return VehicleRole.UNKNOWN;
        }
        return ROLES[role];
    }

    static void writeRole(BitWriter out, VehicleRole role, Standard standard) {
        if (role == VehicleRole.TRAM && standard == Standard.ETSI) {
            out.flag(true).bits(7, 0);
        } else {
            out.flag(false).bits(5, (role == VehicleRole.TRAM ? VehicleRole.TRANSIT : role).ordinal());
        }
    }

    /** A RequestorType, of which only the role, subrole and importance are kept. */
    static final class RequesterType {
        VehicleRole role = VehicleRole.UNKNOWN;
        int subrole;
        int importance;

        void read(BitReader in, Standard standard) {
            boolean extended = in.flag();
            int present = in.flags(5);
            role = readRole(in, standard);
            // 15 is reserved, and so says no more than 0.
            subrole = has(present, 0) ? in.bits(4) % 15 : 0;
            importance = has(present, 1) ? in.bits(4) % 15 : 0;
            in.skipIf(has(present, 2), standard == Standard.ETSI ? 8 : 7); // ISO 3833 type
            if (has(present, 3)) {
                in.extensibleEnum(4); // type by axles
            }
            if (has(present, 4)) {
                in.skipRegion();
            }
            in.skipAdditions(extended);
        }
    }
}
