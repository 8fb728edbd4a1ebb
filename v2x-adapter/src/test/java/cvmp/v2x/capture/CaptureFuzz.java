package cvmp.v2x.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** Fuzz target: pcap and pcapng. A capture is read to its end, or is called damaged. */
public final class CaptureFuzz {
    private static final String FRAME = "020000000001020000000002" + "0800" + "450000200000400040110000"
            + "7f0000017f000001" + "1000b6d0000c0000" + "0014aabb";

    private CaptureFuzz() {}

    public static List<byte[]> seeds() {
        String pcap =
                "a1b2c3d4000200040000000000000000" + "0000ffff00000001" + "00".repeat(8) + "0000002e0000002e" + FRAME;
        String pcapng = "0a0d0d0a0000001c1a2b3c4d00010000" + "ff".repeat(8) + "0000001c"
                + "0000000100000014000100000000ffff00000014"
                + "0000000600000050" + "00".repeat(12) + "0000002e0000002e" + FRAME + "000000000050";
        String fragments = pcap.substring(0, 40) + "00000065" + "00".repeat(8) + "0000002400000024"
                + "4500002400072000401100007f0000017f000001" + "1000b6d000140000" + "0011223344556677"
                + "00".repeat(8) + "0000001800000018" + "4500001800070002401100007f0000017f000001" + "8899aabb";
        return Stream.of(pcap, pcapng, fragments).map(HexFormat.of()::parseHex).toList();
    }

    public static void check(byte[] data) throws IOException {
        CaptureReader reader = new CaptureReader(new ByteArrayInputStream(data));
        int payloadBytes = 0;
        try {
            for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
                payloadBytes += packet.payload().map(bytes -> bytes.length).orElse(0);
            }
        } catch (CaptureReader.DamagedException e) {
            assertThat(e.getMessage()).isNotBlank();
        }
        assertThat(payloadBytes).isLessThanOrEqualTo(data.length);
    }
}
