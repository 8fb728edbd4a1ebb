package cvmp.v2x.priority;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.PublishedMessages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Fuzz target: priority requests and their answers. What is read can be written, and then reads and writes the same. */
public final class PriorityFuzz {
    private static final BinaryDecoder DECODER = new BinaryDecoder(0);
    private static final SignalRequestMessage REQUEST = new SignalRequestMessage();
    private static final SignalStatusMessage STATUS = new SignalStatusMessage();

    private PriorityFuzz() {}

    public static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (Standard standard : Standard.values()) {
            seeds.addAll(List.of(MadeMessages.request(standard), MadeMessages.status(standard)));
        }
        if (Checkout.has("data/v2x/priority")) {
            PublishedMessages.read("priority/samples.jsonl").forEach(sample -> seeds.add(sample.bytes()));
        }
        return seeds;
    }

    public static void check(byte[] data) {
        byte[] written = rewritten(data);
        assertThat(rewritten(written)).isEqualTo(written);
    }

    /** Empty if it is neither a request nor an answer. */
    private static byte[] rewritten(byte[] data) {
        byte[] out = new byte[2 * SignalStatusCodec.MAX_BYTES];
        DECODER.decode(data, 0, data.length, new VehicleMessage());
        if (DECODER.readRequest(REQUEST)) {
            assertThat(Math.abs(REQUEST.latDeg) > 90 || Math.abs(REQUEST.lonDeg) > 180 || REQUEST.headingDeg >= 360)
                    .isFalse();
            return Arrays.copyOf(out, new SignalRequestCodec().encode(REQUEST, out));
        }
        return Arrays.copyOf(out, DECODER.readStatus(STATUS) ? new SignalStatusCodec().encode(STATUS, out) : 0);
    }
}
