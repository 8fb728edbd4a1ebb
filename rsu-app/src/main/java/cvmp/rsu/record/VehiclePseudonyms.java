package cvmp.rsu.record;

import java.security.SecureRandom;

/** Replaces vehicle ids one for one, with no table: a Feistel network whose keys are never stored. */
final class VehiclePseudonyms {
    private final long[] keys = new SecureRandom().longs(8).toArray();

    long of(long id) {
        int left = (int) (id >>> 32);
        int right = (int) id;
        for (long key : keys) {
            long mixed = (right + key) * 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
            int next = left ^ (int) (mixed >>> 32);
            left = right;
            right = next;
        }
        return (long) left << 32 | Integer.toUnsignedLong(right);
    }
}
