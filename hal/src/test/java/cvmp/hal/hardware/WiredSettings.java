package cvmp.hal.hardware;

import cvmp.hal.hardware.HardwareSettings.Output;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.modbus.ModbusSettings;
import java.util.List;

/** Settings as a site file would give them. */
final class WiredSettings {
    private WiredSettings() {}

    static HardwareSettings gpio(List<LampChannel> lamps, int enablePin, int heartbeatPin, List<InputChannel> inputs) {
        return new HardwareSettings(
                Output.GPIO,
                null,
                false,
                lamps,
                enablePin,
                heartbeatPin,
                inputs,
                HardwareSettings.DEFAULT_LAPSE_MS,
                HardwareSettings.DEFAULT_FEEDBACK_MS);
    }

    /** With the enable relay of {@link GreenForever}, and quick feedback. */
    static HardwareSettings modbus(
            ModbusSettings board, List<LampChannel> lamps, List<InputChannel> inputs, long lapseMs) {
        return new HardwareSettings(
                Output.MODBUS, board, false, lamps, GreenForever.ENABLE, HardwareSettings.NONE, inputs, lapseMs, 200);
    }
}
