package cvmp.v2x.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.testing.Tshark;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class CaptureReaderTest {
    private static final String PAYLOAD = "0014aabb";
    private static final String UDP = "1000b6d0000c0000" + PAYLOAD;
    private static final String IPV4 = "450000200000400040110000" + "7f0000017f000001" + UDP;
    private static final String IPV6 = "60000000000c1140" + "00".repeat(32) + UDP;
    private static final String ADDRESSES = "020000000001020000000002";

    @TempDir
    Path folder;

    @Test
    void findsThePayloadUnderEachLinkLayer() throws IOException {
        Map<Integer, String> frames = Map.of(
                0, "02000000" + IPV4,
                1, ADDRESSES + "81000005" + "0800" + IPV4 + "000000000000",
                101, IPV6,
                113, "00".repeat(14) + "86dd" + IPV6,
                276, "88dc" + "00".repeat(18) + PAYLOAD,
                147, PAYLOAD);
        for (Map.Entry<Integer, String> frame : frames.entrySet()) {
            assertThat(payloads(pcap(frame.getKey(), frame.getValue())))
                    .as(frame.toString())
                    .containsExactly(PAYLOAD);
        }
    }

    @Test
    void aFragmentedDatagramIsPutTogetherAsTsharkDoes() throws Exception {
        String first = "4500002400072000401100007f0000017f000001" + "1000b6d000140000" + "0011223344556677";
        String last = "4500001800070002401100007f0000017f000001" + "8899aabb";
        String whole = "00112233445566778899aabb";
        List<byte[]> frames =
                List.of(HexFormat.of().parseHex(first), HexFormat.of().parseHex(last));
        assertThat(Tshark.readFrames(folder, 101, frames, "udp.payload").get(1)).containsEntry("udp.payload", whole);
        assertThat(payloads(pcap(101, first, IPV4, last)))
                .filteredOn(hex -> hex.length() > 8)
                .containsExactly(whole);
        assertThat(payloads(pcap(101, last, first)))
                .filteredOn(hex -> hex.length() > 8)
                .containsExactly(whole);
        assertThat(payloads(pcap(101, first, last.replace("0007", "0008")))).noneMatch(hex -> hex.length() > 8);
    }

    @Test
    void readsWhatWiresharkWrites() throws Exception {
        for (String format : List.of("pcap", "nsecpcap", "pcapng")) {
            byte[] file = rewritten(format);
            assertThat(CaptureReader.isCapture(file)).isTrue();
            assertThat(payloads(file)).as(format).containsExactly(PAYLOAD, "other", PAYLOAD);
            assertThatThrownBy(() -> payloads(Arrays.copyOf(file, file.length - 3)))
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    @Timeout(120)
    void damageIsReportedAsSuch() throws Exception {
        Random random = new Random(1);
        for (String format : List.of("pcap", "pcapng")) {
            byte[] sound = rewritten(format);
            int refused = 0;
            for (int i = 0; i < 10_000; i++) {
                try {
                    payloads(PublishedMessages.damaged(sound, random));
                } catch (CaptureReader.DamagedException e) {
                    refused++;
                }
            }
            assertThat(refused).isBetween(1000, 9999);
        }
    }

    private byte[] rewritten(String format) throws IOException, InterruptedException {
        Path in = Files.write(
                folder.resolve("in"),
                pcap(1, ADDRESSES + "0800" + IPV4, ADDRESSES + "08060001", ADDRESSES + "8947" + PAYLOAD));
        Path out = folder.resolve(format);
        assertThat(new ProcessBuilder("editcap", "-F", format, in.toString(), out.toString())
                        .start()
                        .waitFor())
                .isZero();
        return Files.readAllBytes(out);
    }

    private static byte[] pcap(int linkType, String... frames) {
        return Tshark.pcap(
                linkType, Arrays.stream(frames).map(HexFormat.of()::parseHex).toList());
    }

    private static List<String> payloads(byte[] file) throws IOException {
        CaptureReader reader = new CaptureReader(new ByteArrayInputStream(file));
        List<String> payloads = new ArrayList<>();
        for (Packet packet = reader.next(); packet != null; packet = reader.next()) {
            payloads.add(packet.payload().map(HexFormat.of()::formatHex).orElse("other"));
        }
        return payloads;
    }
}
