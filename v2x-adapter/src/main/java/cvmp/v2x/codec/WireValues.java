package cvmp.v2x.codec;

import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import org.jspecify.annotations.Nullable;

/** The units and "unavailable" codes of BSM and CAM, which their binary and JSON forms share. */
final class WireValues {
    private static final double POSITION_PER_DEG = 1e7;
    static final long LAT_BASE = -900_000_000;
    static final long BSM_LON_BASE = -1_799_999_999;
    static final long CAM_LON_BASE = -1_800_000_000;
    private static final long NO_LAT = 900_000_001;
    private static final long NO_LON = 1_800_000_001;

    static final int BSM_NO_SPEED = 8191;
    static final int BSM_NO_HEADING = 28_800;
    static final int BSM_NO_TIME = 65_535;
    static final double BSM_SPEED_PER_MPS = 50;
    static final double BSM_HEADING_PER_DEG = 80;
    static final double BSM_LENGTH_PER_M = 100;

    static final int CAM_NO_SPEED = 16_383;
    static final int CAM_NO_HEADING = 3601;
    static final int CAM_NO_LENGTH = 1023;
    static final double CAM_SPEED_PER_MPS = 100;
    static final double CAM_HEADING_PER_DEG = 10;
    static final double CAM_LENGTH_PER_M = 10;

    /** Flags of the exterior lights. Only a BSM has the hazard flag; a CAM sets both turn signals. */
    private static final int LEFT_SIGNAL = 1 << 2;

    private static final int RIGHT_SIGNAL = 1 << 3;
    private static final int BSM_HAZARD = 1 << 4;

    private static final int MINUTE_MS = 60_000;

    private WireValues() {}

    /** Takes the position in degrees. The "unavailable" codes lie off the globe, whether scaled or not. */
    static DecodeResult position(double latDeg, double lonDeg, VehicleMessage into) {
        if (!(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 180)) {
            return DecodeResult.NO_POSITION;
        }
        into.latDeg = latDeg;
        into.lonDeg = lonDeg;
        return DecodeResult.VEHICLE;
    }

    static DecodeResult rawPosition(double lat, double lon, VehicleMessage into) {
        return position(lat / POSITION_PER_DEG, lon / POSITION_PER_DEG, into);
    }

    static void bsmMotion(double speed, double heading, double length, VehicleMessage into) {
        into.speedMps = below(speed, BSM_NO_SPEED) / BSM_SPEED_PER_MPS;
        into.headingDeg = below(heading, BSM_NO_HEADING) / BSM_HEADING_PER_DEG;
        into.lengthM = length > 0 ? below(length, 4096) / BSM_LENGTH_PER_M : Double.NaN;
    }

    static void camMotion(double speed, double heading, double length, VehicleMessage into) {
        into.speedMps = below(speed, CAM_NO_SPEED) / CAM_SPEED_PER_MPS;
        into.headingDeg = heading == 3600 ? 0 : below(heading, 3600) / CAM_HEADING_PER_DEG;
        into.lengthM = length > 0 ? below(length, CAM_NO_LENGTH) / CAM_LENGTH_PER_M : Double.NaN;
    }

    /** A leap second, 60000 to 60999, has no place on a clock of 60 s and counts as no time. */
    static void secMark(long secMark, VehicleMessage into) {
        if (secMark >= 0 && secMark < MINUTE_MS) {
            into.timeBase = TimeBase.MINUTE;
            into.timeMs = secMark;
        }
    }

    static void generationDeltaTime(long timeMs, VehicleMessage into) {
        if (timeMs >= 0 && timeMs <= 0xFFFF) {
            into.timeBase = TimeBase.CAM;
            into.timeMs = timeMs;
        }
    }

    /** Both signals at once are hazard lights, and say nothing of a turn. */
    static void turnSignals(boolean left, boolean right, VehicleMessage into) {
        if (left != right) {
            into.turn = left ? Turn.LEFT : Turn.RIGHT;
            into.turnIsHint = true;
        }
    }

    static void bsmLights(int flags, VehicleMessage into) {
        if ((flags & BSM_HAZARD) == 0) {
            camLights(flags, into);
        }
    }

    static void camLights(int flags, VehicleMessage into) {
        turnSignals((flags & LEFT_SIGNAL) != 0, (flags & RIGHT_SIGNAL) != 0, into);
    }

    static int lightsFor(@Nullable Turn turn) {
        return turn == null || turn == Turn.STRAIGHT ? 0 : turn == Turn.RIGHT ? RIGHT_SIGNAL : LEFT_SIGNAL;
    }

    /** J2735 classes 80 to 86 are pedestrians, cyclists and the like. */
    static boolean isVehicleClass(int vehicleClass) {
        return vehicleClass < 80 || vehicleClass > 86;
    }

    /** Rules out pedestrians (1), cyclists (2), scooters (12), animals (13) and roadside units (15). */
    static boolean isVehicleStation(int stationType) {
        return switch (stationType) {
            case 1, 2, 12, 13, 15 -> false;
            default -> true;
        };
    }

    static long rawLat(double latDeg) {
        return Math.abs(latDeg) <= 90 ? Math.round(latDeg * POSITION_PER_DEG) : NO_LAT;
    }

    /** A BSM cannot say -180, which is the same meridian as 180. */
    static long rawLon(double lonDeg) {
        long lon = Math.abs(lonDeg) <= 180 ? Math.round(lonDeg * POSITION_PER_DEG) : NO_LON;
        return lon == CAM_LON_BASE ? -lon : lon;
    }

    /** Rounds into {@code min..max}; NaN becomes the code for "unavailable". */
    static long raw(double scaled, int min, int max, int unavailable) {
        return Double.isNaN(scaled) ? unavailable : Math.max(min, Math.min(max, Math.round(scaled)));
    }

    static long rawHeading(double headingDeg, double perDeg, int unavailable) {
        return Double.isFinite(headingDeg)
                ? Math.floorMod(Math.round(headingDeg * perDeg), Math.round(360 * perDeg))
                : unavailable;
    }

    private static double below(double value, int firstUnusable) {
        return value >= 0 && value < firstUnusable ? value : Double.NaN;
    }
}
