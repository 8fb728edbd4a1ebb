package cvmp.v2x.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Wireshark's dissectors, as an independent reader of what we encode. */
public final class Tshark {
    public static final int USER_LINK_TYPE = 147;

    private Tshark() {}

    /** A classic pcap file of these packets. */
    public static byte[] pcap(int linkType, List<byte[]> packets) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ByteBuffer header = ByteBuffer.allocate(24).putInt(0xA1B2C3D4).putInt(0x0002_0004);
        file.writeBytes(header.putLong(0).putInt(65_535).putInt(linkType).array());
        for (byte[] packet : packets) {
            ByteBuffer record = ByteBuffer.allocate(16).putLong(0);
            file.writeBytes(record.putInt(packet.length).putInt(packet.length).array());
            file.writeBytes(packet);
        }
        return file.toByteArray();
    }

    /**
     * Each bare message's values for these fields, with repeats joined by commas. Fails if tshark finds fault. It knows
     * no J2735 frame, so such a body goes behind an ETSI header, and its longitudes read one lower.
     */
    public static List<Map<String, String>> read(Path folder, List<byte[]> messages, String... fields)
            throws IOException, InterruptedException {
        return readFrames(
                folder, USER_LINK_TYPE, messages.stream().map(Tshark::asEtsi).toList(), fields);
    }

    /** The same for whole frames of a link layer. */
    public static List<Map<String, String>> readFrames(
            Path folder, int linkType, List<byte[]> messages, String... fields)
            throws IOException, InterruptedException {
        Path file = Files.write(folder.resolve("messages.pcap"), pcap(linkType, messages));
        List<String> command = new ArrayList<>(List.of("tshark", "-n", "-r", file.toString(), "-T", "fields"));
        command.addAll(List.of("-o", "uat:user_dlts:\"User 0 (DLT=147)\",\"its\",\"0\",\"\",\"0\",\"\""));
        command.addAll(List.of("-e", "_ws.expert.message"));
        for (String field : fields) {
            command.addAll(List.of("-e", field));
        }
        Path errors = folder.resolve("tshark.err");
        Process tshark =
                new ProcessBuilder(command).redirectError(errors.toFile()).start();
        String output = new String(tshark.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(tshark.waitFor()).as(Files.readString(errors)).isZero();
        List<Map<String, String>> packets = new ArrayList<>();
        for (String line : output.lines().toList()) {
            String[] values = line.split("\t", -1);
            assertThat(values[0]).as("tshark's complaints").isEmpty();
            Map<String, String> packet = new HashMap<>();
            for (int i = 0; i < fields.length; i++) {
                packet.put(fields[i], values[i + 1]);
            }
            packets.add(packet);
        }
        assertThat(packets).hasSameSizeAs(messages);
        return packets;
    }

    private static byte[] asEtsi(byte[] message) {
        if (message[0] != 0) {
            return message;
        }
        boolean twoByteLength = message[2] < 0;
        byte[] body = Arrays.copyOfRange(message, twoByteLength ? 4 : 3, message.length);
        assertThat(twoByteLength ? (message[2] & 0x3F) << 8 | (message[3] & 0xFF) : message[2])
                .isEqualTo(body.length);
        int etsiId = Map.of(18, 5, 19, 4, 29, 9, 30, 10).getOrDefault((int) message[1], 0);
        byte[] header = {2, (byte) etsiId, 0, 0, 0, 1};
        return ByteBuffer.allocate(6 + body.length).put(header).put(body).array();
    }
}
