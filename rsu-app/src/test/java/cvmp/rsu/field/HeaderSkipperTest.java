package cvmp.rsu.field;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.MadeVehicles;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeaderSkipperTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 8, 26})
    void aMessageArrivesWholeWithOrWithoutTheHeader(int headerBytes) {
        List<byte[]> heard = new ArrayList<>();
        HeaderSkipper skipper = new HeaderSkipper(
                headerBytes, (bytes, offset, length) -> heard.add(Arrays.copyOfRange(bytes, offset, offset + length)));

        for (byte[] message : List.of(
                WaitingVehicles.bsm(1, 0),
                WaitingVehicles.REPORT.getBytes(UTF_8),
                MadeMessages.inEveryEnvelope(MadeVehicles.bsm()).get("unsecured"),
                MadeMessages.inEveryEnvelope(MadeVehicles.cam()).get("geonetworking"),
                MadeMessages.request(Standard.J2735),
                MadeMessages.spat(Standard.J2735))) {
            // Neither starts at the front of its buffer.
            for (int before : new int[] {3, 3 + headerBytes}) {
                byte[] sent = new byte[before + message.length];
                Arrays.fill(sent, (byte) '{');
                ByteBuffer.wrap(sent).put(before, message);
                heard.clear();
                skipper.accept(sent, 3, sent.length - 3);
                assertThat(heard).containsExactly(message);
            }
        }
    }
}
