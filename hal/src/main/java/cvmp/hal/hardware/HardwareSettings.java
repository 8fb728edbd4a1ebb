package cvmp.hal.hardware;

import cvmp.hal.board.Board;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.lamp.LampChannel;
import cvmp.hal.modbus.ModbusSettings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a junction is wired. The relays are on one board; the heartbeat is always a GPIO pin, and inputs may be on both.
 *
 * @param activeLow GPIO relays close on a low level
 * @param enableChannel the relay that takes the lamps from the outside flasher, or {@link #NONE}
 * @param heartbeatPin toggles while the unit has the lamps, or {@link #NONE}
 * @param lapseMs a command that is not renewed for this long is a fault
 * @param feedbackMs feedback that disagrees for this long is a fault
 */
public record HardwareSettings(
        Output output,
        @Nullable ModbusSettings modbus,
        boolean activeLow,
        List<LampChannel> lamps,
        int enableChannel,
        int heartbeatPin,
        List<InputChannel> inputs,
        long lapseMs,
        long feedbackMs) {
    public static final int NONE = Board.NO_CHANNEL;
    public static final long DEFAULT_LAPSE_MS = 1000;
    public static final long DEFAULT_FEEDBACK_MS = 400;

    public enum Output {
        /** Prints the aspects, and touches no pin or port whatever else is set. */
        CONSOLE,
        GPIO,
        MODBUS
    }

    public HardwareSettings {
        lamps = List.copyOf(lamps);
        inputs = List.copyOf(inputs);
    }

    public static HardwareSettings console() {
        return new HardwareSettings(
                Output.CONSOLE, null, false, List.of(), NONE, NONE, List.of(), DEFAULT_LAPSE_MS, DEFAULT_FEEDBACK_MS);
    }

    /** Whether the junction falls to the outside flasher when the process hangs or is killed. */
    public boolean hasDeadMan() {
        return heartbeatPin != NONE || hasPulsedEnable();
    }

    /**
     * Checks the wiring without touching any device.
     *
     * @throws IllegalArgumentException with the problem and its remedy
     */
    public void check(GuardRules rules) {
        if (output != Output.CONSOLE) {
            WiringCheck.check(this, rules);
        }
    }

    boolean hasPulsedEnable() {
        return output == Output.MODBUS
                && enableChannel != NONE
                && modbus != null
                && modbus.pulse() != ModbusSettings.Pulse.NONE;
    }
}
