package cvmp.hal.hardware;

import static cvmp.hal.hardware.HardwareSettings.NONE;

import cvmp.hal.board.Board;
import cvmp.hal.gpio.GpioBoard;
import cvmp.hal.gpio.GpioPins;
import cvmp.hal.hardware.HardwareSettings.Output;
import cvmp.hal.hardware.InputChannel.Role;
import cvmp.hal.hardware.InputChannel.Source;
import cvmp.hal.modbus.ModbusBoard;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A junction's boards as one, with the inputs sorted by what they mean. One thread at a time uses it. */
final class JunctionBoards implements AutoCloseable {
    private final @Nullable Board gpio;
    private final @Nullable Board modbus;
    private final InputChannel[] inputs;
    private long gpioLevels;
    private long modbusLevels;

    JunctionBoards(HardwareSettings settings, @Nullable Board gpio, @Nullable Board modbus) {
        this.gpio = gpio;
        this.modbus = modbus;
        inputs = settings.inputs().toArray(InputChannel[]::new);
    }

    /** Opens the boards and switches everything off. One that fails does not keep the other from being made safe. */
    static JunctionBoards open(HardwareSettings settings) throws IOException {
        long lamps = settings.lamps().stream()
                .mapToLong(lamp -> 1L << lamp.channel())
                .reduce(0, (a, b) -> a | b);
        boolean onPins = settings.output() == Output.GPIO;
        long discretes = channels(settings, input -> input.source() == Source.MODBUS);
        Board modbus = null;
        if (settings.modbus() != null && (!onPins || discretes != 0)) {
            modbus = new ModbusBoard(
                    settings.modbus(),
                    onPins ? List.of() : settings.lamps(),
                    onPins ? NONE : settings.enableChannel(),
                    discretes);
        }
        GpioPins pins = new GpioPins(
                onPins ? lamps : 0,
                onPins ? settings.enableChannel() : NONE,
                settings.activeLow(),
                settings.heartbeatPin(),
                channels(settings, input -> input.source() == Source.GPIO),
                channels(settings, input -> input.source() == Source.GPIO && input.activeLow()));
        JunctionBoards boards = new JunctionBoards(settings, null, modbus);
        try {
            if (onPins || pins.heartbeat() != NONE || pins.inputs() != 0) {
                boards = new JunctionBoards(settings, GpioBoard.open(pins), modbus);
            }
        } catch (IOException e) {
            try (JunctionBoards rest = boards) {
                rest.handOver(0);
            } catch (IOException also) {
                e.addSuppressed(also);
            }
            throw e;
        }
        try {
            boards.handOver(0);
            return boards;
        } catch (IOException | RuntimeException e) {
            boards.close();
            throw e;
        }
    }

    /** Sets the lamps, and then takes them from the outside flasher or renews the hold on them. */
    void drive(long lamps) throws IOException {
        if (gpio != null) {
            gpio.write(lamps);
        }
        if (modbus != null) {
            modbus.write(lamps);
            modbus.enable(true);
        }
        if (gpio != null) {
            gpio.enable(true);
        }
    }

    /** Gives the lamps to the outside flasher, and then sets the relays. Every step is tried whatever fails. */
    void handOver(long lamps) throws IOException {
        try {
            handOver(gpio, lamps);
        } finally {
            handOver(modbus, lamps);
        }
    }

    private static void handOver(@Nullable Board board, long lamps) throws IOException {
        if (board != null) {
            try {
                board.enable(false);
            } finally {
                board.write(lamps);
            }
        }
    }

    void poll() throws IOException {
        gpioLevels = gpio == null ? 0 : gpio.poll();
        modbusLevels = modbus == null ? 0 : modbus.poll();
    }

    /** The targets of this role's inputs that were active at the last poll, as bits. */
    long active(Role role) {
        long targets = 0;
        for (InputChannel input : inputs) {
            long levels = input.source() == Source.GPIO ? gpioLevels : modbusLevels;
            if (input.role() == role && ((levels >> input.channel() & 1) != 0) != input.activeLow()) {
                targets |= 1L << input.target();
            }
        }
        return targets;
    }

    /** The lamp channels that have feedback, as bits. */
    long sensed() {
        long channels = 0;
        for (InputChannel input : inputs) {
            channels |= input.role() == Role.FEEDBACK ? 1L << input.target() : 0;
        }
        return channels;
    }

    boolean enableClosed() throws IOException {
        return modbus instanceof ModbusBoard board && board.enableClosed();
    }

    /** Runs the action when the JVM exits, while the boards can still be reached. */
    void atExit(Runnable action) {
        Thread hook = new Thread(action, "outputs-safe");
        if (modbus instanceof ModbusBoard) {
            ModbusBoard.atExit(hook);
        } else {
            Runtime.getRuntime().addShutdownHook(hook);
        }
    }

    @Override
    public void close() {
        if (gpio != null) {
            gpio.close();
        }
        if (modbus != null) {
            modbus.close();
        }
    }

    private static long channels(HardwareSettings settings, Predicate<InputChannel> which) {
        return settings.inputs().stream()
                .filter(which)
                .mapToLong(input -> 1L << input.channel())
                .reduce(0, (a, b) -> a | b);
    }
}
