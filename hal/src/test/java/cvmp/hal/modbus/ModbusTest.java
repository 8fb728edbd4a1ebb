package cvmp.hal.modbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.board.Monotonic;
import cvmp.hal.board.ReadBackException;
import cvmp.hal.modbus.ModbusSettings.Parity;
import cvmp.hal.modbus.ModbusSettings.Pulse;
import cvmp.hal.testing.Await;
import cvmp.hal.testing.SerialCable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModbusTest {
    private SerialCable cable;

    @BeforeEach
    void plug(@TempDir Path folder) throws IOException {
        cable = new SerialCable(folder);
    }

    @AfterEach
    void unplug() throws IOException {
        cable.close();
    }

    private static ModbusSettings patient(String port, Pulse pulse) {
        return new ModbusSettings(port, 9600, Parity.NONE, 1, 2000, pulse, 700);
    }

    private static String receive(SerialLine line, int length) {
        byte[] bytes = new byte[length];
        int[] have = {0};
        Await.until("a frame has come", () -> (have[0] += line.read(bytes, have[0], length - have[0])) == length);
        return HexFormat.of().formatHex(bytes);
    }

    private static void send(SerialLine line, String hex) throws IOException {
        line.write(HexFormat.of().parseHex(hex), hex.length() / 2);
    }

    @Test
    void worksWithPymodbus() throws Exception {
        Path script = Path.of(getClass().getResource("/pymodbus_board.py").toURI());
        Process peer = new ProcessBuilder("/usr/bin/python3", script.toString(), cable.boardEnd())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            try (ModbusMaster probe = new ModbusMaster(ModbusSettings.on(cable.unitEnd()))) {
                Await.until("pymodbus answers", () -> {
                    try {
                        return probe.read(RtuFrames.READ_COILS, 0, 16) == 0;
                    } catch (IOException notYet) {
                        return false;
                    }
                });
            }
            try (ModbusBoard board = new ModbusBoard(patient(cable.unitEnd(), Pulse.NONE), 0x3FFC, 15, 0x1E)) {
                board.write(0x2A14);
                board.enable(true);
                assertThat(board.poll()).isEqualTo(0x12);
            }
            try (ModbusMaster master = new ModbusMaster(patient(cable.unitEnd(), Pulse.NONE))) {
                assertThat(master.read(RtuFrames.READ_COILS, 0, 16)).isEqualTo(0xAA14);
                assertThatThrownBy(() -> master.writeCoils(0, 17, 0)).hasMessageContaining("every relay and input");
                assertThatThrownBy(() -> master.writeCoil(RtuFrames.PULSE_ADDRESS, 7))
                        .hasMessageContaining("no timed pulse");
            }
        } finally {
            peer.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @CsvSource({"HIGH_BYTE_FIRST,010502000007", "LOW_BYTE_FIRST,010502000700"})
    void thePulseGoesOutInTheBoardsByteOrderAndABadReplyIsAskedForAgain(Pulse order, String frame) throws Exception {
        try (SerialLine far = new SerialLine(patient(cable.boardEnd(), order));
                ModbusBoard board = new ModbusBoard(patient(cable.unitEnd(), order), 0, 0, 0)) {
            far.open();
            FutureTask<Boolean> enabling = new FutureTask<>(() -> {
                board.enable(true);
                return true;
            });
            CompletableFuture<Void> done = CompletableFuture.runAsync(enabling, task -> new Thread(task).start());
            String pulse = receive(far, 8);
            assertThat(pulse).startsWith(frame);
            send(far, frame + "0000");
            assertThat(receive(far, 8)).isEqualTo(pulse);
            send(far, pulse);
            assertThat(receive(far, 8)).startsWith("010100000001");
            send(far, "01010105918b");
            done.join();
            assertThat(enabling.get()).isTrue();
        }
    }

    @Test
    void theSoftBoardAnswersPublishedFramesAlsoAfterNoise() throws IOException {
        try (SoftRelayBoard board = SoftRelayBoard.open(ModbusSettings.on(cable.boardEnd()));
                SerialLine line = new SerialLine(ModbusSettings.on(cable.unitEnd()))) {
            send(line, "010f0000000801053e96");
            assertThat(receive(line, 8)).isEqualTo("010f00000008540d");
            byte[] noise = new byte[2000];
            new Random(3).nextBytes(noise);
            line.write(noise, noise.length);
            Await.until("the board finds a frame again", () -> {
                Monotonic.pause(150);
                send(line, "0101000000083dcc");
                return board.requests() > 1;
            });
            assertThat(receive(line, 6)).isEqualTo("01010105918b");
            assertThat(board.contacts()).isEqualTo(5);
        }
    }

    @Test
    void aPulseRunsOutAndIsNotTakenUpAgain() throws IOException {
        try (SoftRelayBoard soft = SoftRelayBoard.open(patient(cable.boardEnd(), Pulse.LOW_BYTE_FIRST));
                ModbusBoard board = new ModbusBoard(patient(cable.unitEnd(), Pulse.LOW_BYTE_FIRST), -1L >>> 1, 63, 0)) {
            board.write(1L << 62 | 1);
            long startMs = Monotonic.nowMs();
            board.enable(true);
            Await.until("the pulse ends", () -> soft.contacts() == (1L << 62 | 1));
            assertThat(Monotonic.nowMs() - startMs).isGreaterThanOrEqualTo(700);
            assertThatThrownBy(() -> board.enable(true)).hasMessageContaining("ran out");
        }
    }

    @Test
    void aCoilThatEchoesButStaysPutIsFound() throws IOException {
        try (SoftRelayBoard soft = SoftRelayBoard.open(ModbusSettings.on(cable.boardEnd()));
                ModbusBoard board = new ModbusBoard(patient(cable.unitEnd(), Pulse.NONE), 0xFF, -1, 0)) {
            board.write(4);
            soft.jam(2);
            assertThatThrownBy(() -> board.write(2))
                    .isInstanceOf(ReadBackException.class)
                    .hasMessageContaining("channel 2 on");
        }
    }

    /** The reply that simonvetter/modbus issue 47 reports of a Waveshare board. */
    @Test
    void theSoftBoardReversesItsBytesAsReported() throws IOException {
        try (SoftRelayBoard soft = SoftRelayBoard.open(ModbusSettings.on(cable.boardEnd()));
                ModbusMaster master = new ModbusMaster(patient(cable.unitEnd(), Pulse.NONE))) {
            soft.reverseBytes(true, true);
            master.writeCoil(11, RtuFrames.COIL_ON);
            assertThat(master.read(RtuFrames.READ_COILS, 0, 32)).isEqualTo(0x08 << 16);
            master.writeCoils(0, 32, 0x03 << 24);
            assertThat(soft.contacts()).isEqualTo(0x03);
        }
    }

    @Test
    void pollingComesRoundToEveryCoilOfALargeBoard() throws IOException {
        ModbusSettings settings = patient(cable.unitEnd(), Pulse.HIGH_BYTE_FIRST);
        try (SoftRelayBoard soft = SoftRelayBoard.open(ModbusSettings.on(cable.boardEnd()));
                ModbusBoard board = new ModbusBoard(settings, 0xFFFFFF, 31, 0)) {
            board.write(1);
            board.enable(true);
            Await.until("the pulse ends", () -> soft.contacts() == 1);
            assertThatThrownBy(() -> {
                        for (int frame = 0; frame < 4; frame++) {
                            board.poll();
                        }
                    })
                    .hasMessageContaining("channel 31 off");
        }
    }

    /** A pseudo-terminal has no RS-485 mode, so this looks at the flag that the library's native code reads. */
    @Test
    void theRs485ModeIsLeftAlone() throws IOException {
        try (SerialLine line = new SerialLine(ModbusSettings.on(cable.unitEnd()))) {
            assertThat(line.open()).hasFieldOrPropertyWithValue("rs485ModeControlEnabled", false);
        }
    }

    @Test
    void aPortThatDoesNotOpenIsBlamedOnItsCause() {
        try (SerialLine line = new SerialLine(ModbusSettings.on("/dev/null"))) {
            assertThatThrownBy(line::open).hasMessageContaining("no serial port");
        }
        assertThat(SerialLine.refusal(1)).contains("DeviceAllow").doesNotContain("dialout");
        assertThat(SerialLine.refusal(13)).contains("dialout");
    }

    @Test
    void aMuteBoardAndAMissingPortAreNamed() {
        ModbusSettings hasty = new ModbusSettings(cable.unitEnd(), 9600, Parity.NONE, 7, 50, Pulse.NONE, 500);
        try (ModbusBoard mute = new ModbusBoard(hasty, 1, -1, 0);
                ModbusBoard missing = new ModbusBoard(ModbusSettings.on(cable.unitEnd() + "-x"), 1, -1, 0)) {
            assertThatThrownBy(() -> mute.write(1)).hasMessageContaining("no valid reply from Modbus unit 7");
            assertThatThrownBy(() -> missing.write(1))
                    .hasMessageContainingAll("unit-end-x does not exist", "/dev/serial/by-id");
        }
    }
}
