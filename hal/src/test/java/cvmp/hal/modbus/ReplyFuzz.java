package cvmp.hal.modbus;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Fuzz target: a request's function and count, then the reply's bytes. */
public final class ReplyFuzz {
    private static final int[] FUNCTIONS = {
        RtuFrames.READ_COILS, RtuFrames.READ_INPUTS, RtuFrames.WRITE_COIL, RtuFrames.WRITE_COILS
    };

    private ReplyFuzz() {}

    public static List<byte[]> seeds() {
        return Stream.of("0007010101a5", "0207010500000008", "030f018f02")
                .map(HexFormat.of()::parseHex)
                .toList();
    }

    public static void check(byte[] data) {
        if (data.length < 2) {
            return;
        }
        int function = FUNCTIONS[data[0] & 3];
        int count = 1 + (data[1] & 63);
        boolean isRead = function <= RtuFrames.READ_INPUTS;
        byte[] request = new byte[RtuFrames.MAX_LENGTH];
        RtuFrames.header(request, 1, function, 0, count);
        byte[] reply = Arrays.copyOfRange(data, 2, 2 + RtuFrames.MAX_LENGTH);
        int length = RtuFrames.isRefusal(reply, data.length - 2)
                ? RtuFrames.ERROR_LENGTH
                : isRead ? RtuFrames.ERROR_LENGTH + RtuFrames.bytesFor(count) : RtuFrames.HEADER_LENGTH + 2;
        // A fuzzer cannot guess a CRC, so it gets the right one.
        RtuFrames.seal(reply, length - 2);
        if (!RtuFrames.answers(request, reply, length)) {
            return;
        }
        assertThat(reply[0]).isEqualTo((byte) 1);
        if (isRead && !RtuFrames.isRefusal(reply, length)) {
            assertThat(Long.SIZE - Long.numberOfLeadingZeros(RtuFrames.bits(reply, 2, count)))
                    .isLessThanOrEqualTo(count);
        }
        reply[(data[0] & 0xFF) % length] ^= (byte) (data[1] | 1);
        assertThat(RtuFrames.answers(request, reply, length))
                .as("a reply with a damaged byte")
                .isFalse();
    }
}
