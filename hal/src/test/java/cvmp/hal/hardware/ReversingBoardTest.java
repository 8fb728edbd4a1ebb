package cvmp.hal.hardware;

import static cvmp.hal.hardware.GreenForever.MAP;
import static cvmp.hal.hardware.GreenForever.RULES;
import static cvmp.hal.hardware.HardwareSettings.NONE;
import static cvmp.hal.hardware.InputChannel.Source.MODBUS;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.lamp.LampChannel;
import cvmp.hal.modbus.ModbusBoard;
import cvmp.hal.modbus.ModbusSettings;
import cvmp.hal.modbus.SoftRelayBoard;
import cvmp.hal.signal.Inputs;
import cvmp.hal.testing.Await;
import cvmp.hal.testing.SerialCable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Boards that give the bytes of coils and inputs in reverse, and those that also take them so. */
class ReversingBoardTest {
    private static final long MAIN_ROAD_GREEN = 0b1_0001_0010_0100L;

    private final List<Long> history = new CopyOnWriteArrayList<>();

    @ParameterizedTest
    @CsvSource({"false, 0, 15", "true, 3, -1", "true, 13, 2"})
    void onlyTheRightRelaysEverClose(boolean writesToo, int firstCoil, int enable, @TempDir Path dir)
            throws IOException {
        List<LampChannel> lamps = MAP.channels().stream()
                .map(lamp -> new LampChannel(lamp.group(), lamp.lamp(), firstCoil + lamp.channel()))
                .toList();
        long enabled = enable == NONE ? 0 : 1L << enable;
        try (SerialCable cable = new SerialCable(dir);
                SoftRelayBoard board = SoftRelayBoard.open(
                        ModbusSettings.on(cable.boardEnd()), (contacts, nowMs) -> history.add(contacts))) {
            board.reverseBytes(true, writesToo);
            board.wireFeedback(1, firstCoil + 2);
            board.setInput(20, true);
            ModbusSettings line = new ModbusSettings(
                    cable.unitEnd(),
                    115_200,
                    ModbusSettings.Parity.NONE,
                    1,
                    1000,
                    ModbusSettings.Pulse.HIGH_BYTE_FIRST,
                    10_000);
            List<InputChannel> wired = List.of(
                    InputChannel.feedback(MODBUS, 1, false, lamps.get(2)),
                    InputChannel.detector(MODBUS, 12, false, 0),
                    InputChannel.detector(MODBUS, 20, false, 1));
            HardwareSettings settings = new HardwareSettings(
                    HardwareSettings.Output.MODBUS, line, false, lamps, enable, NONE, wired, 10_000, 200);

            long green = MAIN_ROAD_GREEN << firstCoil | enabled;
            Inputs inputs = new Inputs();
            try (Hardware hardware =
                    Hardware.open(settings, RULES, dir, new PrintStream(OutputStream.nullOutputStream()))) {
                Await.until("the main road is green, or a fault is latched", () -> {
                    GreenForever.tick(hardware, "gprd", inputs);
                    return hardware.guard().tripped() || (board.contacts() == green && inputs.detectors != 0);
                });
                assertThat(hardware.guard().fault()).isNull();
                assertThat(inputs.detectors).isEqualTo(0b10);
            }
            assertThat(history).allMatch(contacts -> (contacts & ~green) == 0);

            try (LampTest test = LampTest.open(settings, RULES, dir)) {
                for (LampChannel lamp : List.of(lamps.get(2), lamps.get(lamps.size() - 1))) {
                    history.clear();
                    assertThat(test.light(lamp, 0)).isNotEqualTo(LampTest.Result.DARK);
                    assertThat(history.stream().reduce(0L, (a, b) -> a | b)).isEqualTo(1L << lamp.channel() | enabled);
                }
            }

            try (ModbusBoard killed = new ModbusBoard(line, lamps, enable, 0)) {
                killed.write(green & ~enabled);
                killed.enable(true);
            }
            history.clear();
            Hardware.forceSafe(settings);
            assertThat(history).endsWith(0L).allMatch(contacts -> (contacts & ~green) == 0);
        }
    }
}
