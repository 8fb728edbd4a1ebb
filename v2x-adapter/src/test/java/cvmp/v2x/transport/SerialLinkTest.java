package cvmp.v2x.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fazecast.jSerialComm.SerialPort;
import cvmp.hal.testing.Await;
import cvmp.hal.testing.SerialCable;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SerialLinkTest {
    @Test
    void aFrameIsAsDocumented() {
        // CBF43926 is the published check value of CRC-32.
        assertThat(HexFormat.of().formatHex(SerialFrames.encode("123456789".getBytes(UTF_8))))
                .isEqualTo("c0313233343536373839cbf43926c0");
        assertThat(HexFormat.of().formatHex(SerialFrames.encode(new byte[] {(byte) 0xC0, (byte) 0xDB})))
                .startsWith("c0dbdcdbdd");
    }

    @Test
    void damageCostsOnlyTheFramesThatItTouches() {
        Random random = new Random(1);
        List<byte[]> sound = new ArrayList<>();
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int damaged = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] message = new byte[1 + random.nextInt(300)];
            random.nextBytes(message);
            byte[] frame = SerialFrames.encode(message);
            switch (random.nextInt(6)) {
                case 0 -> frame[1 + random.nextInt(frame.length - 2)] ^= (byte) (1 << random.nextInt(8));
                case 1 -> frame = Arrays.copyOf(frame, 2 + random.nextInt(frame.length - 3));
                case 2 -> frame = i % 50 == 0 ? new byte[2 * Transport.MAX_MESSAGE_BYTES] : message;
                default -> {
                    sound.add(message);
                    damaged--;
                }
            }
            damaged++;
            line.writeBytes(frame);
        }
        List<byte[]> heard = new ArrayList<>();
        SerialFrames frames =
                new SerialFrames((bytes, at, length) -> heard.add(Arrays.copyOfRange(bytes, at, at + length)));
        frames.feed(line.toByteArray(), line.size());
        assertThat(heard.toArray()).isEqualTo(sound.toArray());
        assertThat(frames.dropped()).isGreaterThan(damaged / 2);
    }

    /** A pseudo-terminal has no RS-485 mode, so this looks at the flag that the library's native code reads. */
    @Test
    void theRs485ModeIsLeftAloneAndARefusalNamesItsCause(@TempDir Path folder) throws Exception {
        try (SerialCable cable = new SerialCable(folder)) {
            Path device = Path.of(cable.unitEnd());
            SerialPort port = SerialLink.open(device, 9600);
            assertThat(port).hasFieldOrPropertyWithValue("rs485ModeControlEnabled", false);
            port.closePort();
        }
        assertThatThrownBy(() -> SerialLink.open(Path.of("/dev/null"), 9600)).hasMessageContaining("no serial port");
        assertThat(NetworkErrors.ofSerialPort(1)).contains("DeviceAllow").doesNotContain("dialout");
        assertThat(NetworkErrors.ofSerialPort(13)).contains("dialout");
    }

    @Test
    void findsItsPlaceAfterBeingUnpluggedMidFrame(@TempDir Path folder) throws Exception {
        Path device = folder.resolve("radio");
        List<String> heard = new CopyOnWriteArrayList<>();
        try (SerialLink link = SerialLink.start(device, 115_200, Mosquitto.into(heard))) {
            for (String text : List.of("before", "after")) {
                Process radio = new ProcessBuilder("socat", "-u", "-", "pty,raw,echo=0,link=" + device).start();
                try {
                    Await.until("the port is open", () -> link.health().up());
                    byte[] frame = SerialFrames.encode(text.getBytes(UTF_8));
                    radio.getOutputStream().write(frame);
                    radio.getOutputStream().write(frame, 0, 4);
                    radio.getOutputStream().flush();
                    Await.until(text + " arrives", () -> heard.contains(text));
                } finally {
                    radio.destroy();
                    radio.waitFor();
                }
                Await.until("the loss is noticed", () -> !link.health().up());
            }
        }
        assertThat(heard).containsExactly("before", "after");
    }
}
