package cvmp.rsu.field;

import cvmp.rsu.unit.MessageCounts;
import cvmp.rsu.unit.MessageResult;
import cvmp.v2x.transport.Transport;
import java.util.Arrays;
import java.util.List;

/** Judges whether vehicles can be heard at all. A datagram socket is never down, so a long silence counts as well. */
final class RadioWatch {
    private static final long SILENCE_MS = 3_600_000;

    private long messages;
    private long heardMs;
    private volatile boolean deaf;

    RadioWatch(long nowMs) {
        heardMs = nowMs;
    }

    /** For any thread. A unit with no link expects no vehicles. */
    boolean isDeaf() {
        return deaf;
    }

    void look(List<Transport.Health> links, MessageCounts counts, long nowMs) {
        long now = Arrays.stream(MessageResult.values()).mapToLong(counts::get).sum();
        heardMs = now == messages ? heardMs : nowMs;
        messages = now;
        deaf = !links.isEmpty() && (links.stream().noneMatch(Transport.Health::up) || nowMs - heardMs >= SILENCE_MS);
    }
}
