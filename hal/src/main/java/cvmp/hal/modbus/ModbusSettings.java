package cvmp.hal.modbus;

/**
 * A Modbus RTU relay board on a serial port, with 8 data bits and 1 stop bit.
 *
 * @param timeoutMs the wait for one reply; an exchange is tried three times
 * @param pulseMs how long the board holds the enable relay after each timed pulse, in steps of 100 ms
 */
public record ModbusSettings(
        String port, int baud, Parity parity, int unit, long timeoutMs, Pulse pulse, long pulseMs) {
    public static final int DEFAULT_BAUD = 9600;
    public static final long DEFAULT_TIMEOUT_MS = 200;
    public static final long DEFAULT_PULSE_MS = 1500;

    public enum Parity {
        NONE,
        EVEN,
        ODD
    }

    /** How the board takes a timed pulse. The wrong byte order makes a pulse 256 times as long. */
    public enum Pulse {
        /** The board has none, so the enable relay stays as it was when the unit died. */
        NONE,
        /** Waveshare's order. */
        HIGH_BYTE_FIRST,
        /** The order of some look-alike boards. */
        LOW_BYTE_FIRST
    }

    public ModbusSettings {
        if (port.isBlank()) {
            throw new IllegalArgumentException("the Modbus port is empty; name a device such as /dev/ttyUSB0");
        }
        requireWithin("the baud rate", baud, 4800, 256_000);
        requireWithin("the Modbus unit", unit, 1, 255);
        requireWithin("the Modbus timeout in ms", timeoutMs, 50, 2000);
        requireWithin("the pulse in ms", pulseMs, 500, 10_000);
    }

    /** A Waveshare board as it is delivered. */
    public static ModbusSettings on(String port) {
        return new ModbusSettings(
                port, DEFAULT_BAUD, Parity.NONE, 1, DEFAULT_TIMEOUT_MS, Pulse.HIGH_BYTE_FIRST, DEFAULT_PULSE_MS);
    }

    private static void requireWithin(String what, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(what + " is " + value + "; use " + least + " to " + most);
        }
    }
}
