package cvmp.rsu.track;

import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;

/**
 * Judges a sender's clock. No clock has to be right, ours included, so one counts as wrong only while ours and those
 * of nearly all vehicles agree.
 */
final class SenderClocks {
    /** The start of 2004, less the five leap seconds since. A CAM's time counts from there. */
    private static final long CAM_EPOCH_MS = 1_072_915_200_000L - 5_000;
    /** Wide enough for a sender that leaves out the leap seconds. */
    private static final long AGREES_MS = 6_000;

    private static final long FAR_MS = 12_000;
    private static final double LEAST_AGREEING_VEH = 4;
    private static final double MOST_VOTES_VEH = 20;
    private static final double MAJORITY = 4;
    private static final double MEMORY_MS = 1_800_000;

    private double agreeingVeh;
    private double farVeh;
    private long ownOffsetMs;

    boolean isOff(VehicleMessage message, long nowMs, long utcMs) {
        if (Math.abs(utcMs - nowMs - ownOffsetMs) > AGREES_MS) {
            // Our clock was set, so whoever agreed with it no longer does.
            ownOffsetMs = utcMs - nowMs;
            agreeingVeh = 0;
            farVeh = 0;
        }
        return agreeingVeh >= Math.max(LEAST_AGREEING_VEH, MAJORITY * farVeh) && apartMs(message, utcMs) > FAR_MS;
    }

    /** Call once for each vehicle that has earned belief. */
    void vote(VehicleMessage message, long utcMs) {
        if (message.timeBase != TimeBase.NONE) {
            double apartMs = apartMs(message, utcMs);
            agreeingVeh += apartMs <= AGREES_MS ? 1 : 0;
            farVeh += apartMs > FAR_MS ? 1 : 0;
            fade(Math.min(1, MOST_VOTES_VEH / Math.max(1, agreeingVeh + farVeh)));
        }
    }

    void age(long elapsedMs) {
        fade(Math.max(0, 1 - elapsedMs / MEMORY_MS));
    }

    private void fade(double kept) {
        agreeingVeh *= kept;
        farVeh *= kept;
    }

    private static double apartMs(VehicleMessage message, long utcMs) {
        long oursMs = message.timeBase == TimeBase.CAM ? utcMs - CAM_EPOCH_MS : utcMs;
        return message.timeBase == TimeBase.NONE
                ? 0
                : Math.abs((double) message.timeBase.differenceMs(message.timeMs, oursMs));
    }
}
