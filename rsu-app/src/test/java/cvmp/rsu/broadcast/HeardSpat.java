package cvmp.rsu.broadcast;

import static cvmp.v2x.uper.BitReader.has;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.spat.PhaseState;
import cvmp.v2x.uper.BitReader;
import java.util.ArrayList;
import java.util.List;

/** A SPaT as a vehicle would read it from the bytes. Times are milliseconds in the year. */
record HeardSpat(long timeMs, int revision, int status, List<Group> groups) {
    static final long UNKNOWN = Long.MAX_VALUE;
    private static final long HOUR_MS = 3_600_000;

    /** @param following the events after this one */
    record Group(
            int number,
            PhaseState state,
            long minEndMs,
            long maxEndMs,
            long likelyEndMs,
            int confidence,
            List<Group> following) {}

    static HeardSpat of(byte[] bytes, int length) {
        Unwrapper unwrapper = new Unwrapper(0);
        MessageType type = unwrapper.unwrap(bytes, 0, length);
        BitReader in = new BitReader();
        in.reset(bytes, unwrapper.bodyOffset(), unwrapper.bodyLength());
        in.skipIf(type == MessageType.SPATEM, 32);
        in.skip(4 + 20 + 5 + 7);
        in.skip(in.flag() ? 32 : 16);
        int revision = in.bits(7);
        int status = in.flags(16);
        long timeMs = in.bits(20) * 60_000L + in.bits(16);
        List<Group> groups = new ArrayList<>();
        for (int count = in.bits(8) + 1; count > 0; count--) {
            in.skip(4);
            int number = in.bits(8);
            groups.add(events(in, number, in.bits(4), timeMs));
        }
        assertThat(in.failed()).isFalse();
        return new HeardSpat(timeMs, revision, status, groups);
    }

    private static Group events(BitReader in, int number, int further, long timeMs) {
        in.skip(1);
        boolean timed = has(in.flags(3), 0);
        PhaseState state = PhaseState.values()[in.bits(4)];
        int present = timed ? in.flags(5) : 0;
        in.skipIf(has(present, 0), 16);
        long minEndMs = timed ? moment(in.bits(16), timeMs) : UNKNOWN;
        long maxEndMs = has(present, 1) ? moment(in.bits(16), timeMs) : UNKNOWN;
        long likelyEndMs = has(present, 2) ? moment(in.bits(16), timeMs) : UNKNOWN;
        int confidence = has(present, 3) ? in.bits(4) : -1;
        in.skipIf(has(present, 4), 16);
        List<Group> following = new ArrayList<>();
        while (following.size() < further) {
            following.add(events(in, number, 0, timeMs));
        }
        return new Group(number, state, minEndMs, maxEndMs, likelyEndMs, confidence, following);
    }

    private static long moment(int mark, long timeMs) {
        return mark >= 36_000
                ? UNKNOWN
                : timeMs + Math.floorMod(mark * 100L - timeMs + HOUR_MS / 2, HOUR_MS) - HOUR_MS / 2;
    }
}
