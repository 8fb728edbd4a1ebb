package cvmp.v2x.envelope;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.MadeVehicles;
import cvmp.v2x.testing.Tshark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Envelopes that the tests make, which tshark confirms to be what they claim. */
class EnvelopesTest {
    private final VehicleMessage message = new VehicleMessage();

    @Test
    void tsharkFindsTheMessageInEachFrame(@TempDir Path folder) throws Exception {
        String[] fields = {"its.latitude", "wsmp.psid", "ieee1609dot2.protocolVersion"};
        List<byte[]> european = frames(MadeVehicles.cam(), "ethernet ");
        List<byte[]> american = frames(MadeVehicles.bsm(), "ethernet ");
        List<byte[]> both = new ArrayList<>(european);
        both.addAll(american);
        List<Map<String, String>> read = Tshark.readFrames(folder, 1, both, fields);
        assertThat(read.subList(0, european.size()))
                .hasSize(6)
                .allMatch(frame -> frame.get(fields[0]).equals("520012345"));
        assertThat(read.subList(european.size(), both.size()))
                .extracting(frame -> frame.get(fields[1]) + " " + frame.get(fields[2]))
                .containsExactly("0x00000020 3", "0x00000020 3,3");
        assertThat(Tshark.readFrames(folder, 127, frames(MadeVehicles.cam(), "radiotap "), fields))
                .allMatch(frame -> frame.get(fields[0]).equals("520012345"));
    }

    @Test
    void aVehicleIsReadInEveryEnvelopeWithOrWithoutARadiosHeader() {
        for (byte[] bare : List.of(MadeVehicles.bsm(), MadeVehicles.cam())) {
            MadeMessages.inEveryEnvelope(bare).forEach((name, bytes) -> {
                byte[] withHeader = new byte[26 + bytes.length + 9];
                Arrays.fill(withHeader, (byte) 0x55);
                System.arraycopy(bytes, 0, withHeader, 26, bytes.length);
                assertHeard(name, 0, bytes);
                assertHeard(name, 26, bytes);
                assertHeard(name, 26, withHeader);
            });
        }
    }

    @Test
    void whatIsEncryptedIsNamed() {
        for (String hex : List.of("03820101", "12001a0103820101", "02001a0102000205aabbccddee00")) {
            byte[] bytes = HexFormat.of().parseHex(hex);
            assertThat(new Unwrapper(0).unwrap(bytes, 0, bytes.length)).as(hex).isEqualTo(MessageType.ENCRYPTED);
        }
    }

    @Test
    void onlyAStatedLengthShowsThatBytesAreMissing() {
        byte[] packet = MadeMessages.inEveryEnvelope(MadeVehicles.bsm()).get("wsmp");
        assertThat(missingBytes(Arrays.copyOf(packet, packet.length - 7))).isEqualTo(7);
        // The packet is whole, but the frame in it claims more.
        packet[9]++;
        assertThat(missingBytes(packet)).isZero();
        assertThat(missingBytes(HexFormat.of().parseHex("38053020306b1c15"))).isZero();
        assertThat(missingBytes(HexFormat.of().parseHex("00017f0000"))).isZero();
    }

    private static int missingBytes(byte[] bytes) {
        Unwrapper unwrapper = new Unwrapper(0);
        assertThat(unwrapper.unwrap(bytes, 0, bytes.length)).isEqualTo(MessageType.MALFORMED);
        return unwrapper.missingBytes();
    }

    private void assertHeard(String name, int vendorHeaderBytes, byte[] bytes) {
        assertThat(new BinaryDecoder(vendorHeaderBytes).decode(bytes, 0, bytes.length, message))
                .as(name)
                .isEqualTo(DecodeResult.VEHICLE);
        assertThat(message.latDeg).isEqualTo(52.0012345);
    }

    private static List<byte[]> frames(byte[] bare, String link) {
        return MadeMessages.inEveryEnvelope(bare).entrySet().stream()
                .filter(form -> form.getKey().startsWith(link))
                .map(Map.Entry::getValue)
                .toList();
    }
}
