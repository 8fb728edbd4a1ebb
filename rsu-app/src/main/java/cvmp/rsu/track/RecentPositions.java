package cvmp.rsu.track;

import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;

/** Remembers hashes of recent positions, to know one that is sent again. A newer hash displaces an older in its place. */
final class RecentPositions {
    enum Match {
        NEW,
        /** The same position and speed as before. */
        REPEAT,
        /** And either with the time stamp of then, or while the other sender is still there. */
        COPY
    }

    private static final int PLACES = 1 << 14;
    /** No vehicle follows another this closely. */
    private static final long SAME_MOMENT_MS = 700;
    /** A stamp that wraps may rightly come again this near to a whole number of its periods. */
    private static final long WRAP_SLACK_MS = 5_000;

    private final int[] hashes = new int[PLACES];
    private final int[] stamps = new int[PLACES];
    private final long[] heardMs = new long[PLACES];

    Match note(VehicleMessage message, long nowMs) {
        long hash = mix(mix(mix(0, message.latDeg), message.lonDeg), message.speedMps);
        int place = (int) (hash >>> 32) & (PLACES - 1);
        long agoMs = nowMs - heardMs[place];
        boolean known = hashes[place] == (int) hash;
        boolean wrapped = agoMs > WRAP_SLACK_MS && Math.abs(message.timeBase.differenceMs(agoMs, 0)) <= WRAP_SLACK_MS;
        boolean oldStamp = message.timeBase != TimeBase.NONE && stamps[place] == (int) message.timeMs && !wrapped;
        hashes[place] = (int) hash;
        stamps[place] = (int) message.timeMs;
        heardMs[place] = nowMs;
        return !known ? Match.NEW : oldStamp || agoMs < SAME_MOMENT_MS ? Match.COPY : Match.REPEAT;
    }

    private static long mix(long hash, double value) {
        long mixed = (hash + Double.doubleToLongBits(value)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 32) * 0xBF58476D1CE4E5B9L;
        return mixed ^ mixed >>> 29;
    }
}
