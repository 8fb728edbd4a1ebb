package cvmp.hal.hardware;

import cvmp.hal.board.Monotonic;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.lamp.LampMap;
import cvmp.hal.modbus.ModbusSettings;
import cvmp.hal.modbus.ModbusSettings.Pulse;
import cvmp.hal.signal.Inputs;
import cvmp.hal.testing.FourGroupJunction;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A process that holds the main road green for a minute, for tests to end. Its arguments: port and state folder. */
final class GreenForever {
    static final GuardRules RULES = FourGroupJunction.rules(200, 300, 100, 0, 400);
    static final LampMap MAP = new LampMap(RULES, LampMap.consecutive(RULES));
    static final int ENABLE = 15;

    private GreenForever() {}

    /** With limits that a loaded machine can keep. */
    static HardwareSettings settings(String port, Pulse pulse, long pulseMs, InputChannel... inputs) {
        ModbusSettings board = new ModbusSettings(port, 9600, ModbusSettings.Parity.NONE, 1, 1000, pulse, pulseMs);
        return WiredSettings.modbus(board, MAP.channels(), List.of(inputs), 10_000);
    }

    static void tick(Hardware hardware, String letters, Inputs inputs) {
        long nowMs = Monotonic.nowMs();
        hardware.read(inputs, nowMs);
        hardware.guard().show(FourGroupJunction.aspects(letters), nowMs);
    }

    public static void main(String[] args) {
        try {
            Hardware hardware =
                    Hardware.open(settings(args[0], Pulse.HIGH_BYTE_FIRST, 2000), RULES, Path.of(args[1]), System.out);
            for (int i = 0; i < 600; i++) {
                tick(hardware, "gprd", new Inputs());
                Monotonic.pause(100);
            }
        } catch (IOException e) {
            System.out.println(e.getMessage());
            System.exit(1);
        }
    }
}
