package cvmp.sim.bench;

import cvmp.hal.hardware.InputChannel;
import cvmp.hal.hardware.InputChannel.Role;
import cvmp.hal.lamp.LampReader;
import cvmp.hal.modbus.ModbusSettings;
import cvmp.hal.modbus.SoftRelayBoard;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import cvmp.hal.signal.SignalOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;

/** One junction's street side: a relay board on a serial port, whose contacts are all that SUMO learns of the unit. */
final class RelayBoardPort implements AutoCloseable {
    private final BenchWiring wiring;
    private final SoftRelayBoard board;
    private final LampReader reader;
    private final Inputs inputs = new Inputs();
    private final Aspect[] aspects;
    private final Aspect[] before;
    private int changes;
    private long flashTicks;

    RelayBoardPort(BenchWiring wiring, Path port) throws IOException {
        this.wiring = wiring;
        reader = new LampReader(wiring.lamps, wiring.enable);
        aspects = new Aspect[wiring.site.groups().size()];
        before = aspects.clone();
        board = SoftRelayBoard.open(ModbusSettings.on(port.toString()));
        for (InputChannel input : wiring.inputs) {
            if (input.role() == Role.FEEDBACK) {
                board.wireFeedback(input.channel(), input.target());
            }
        }
    }

    /** Whether the unit has come through start-up to its first green. */
    boolean hasStarted() {
        long contacts = board.contacts();
        return isEnabled(contacts)
                && wiring.lamps.channels().stream()
                        .anyMatch(lamp -> lamp.lamp().isDarkInFlash() && (contacts >> lamp.channel() & 1) != 0);
    }

    /** Passes the loops and buttons to the board, and its contacts to the lights. */
    void tick(InputSource street, SignalOutput lights, long nowMs) {
        street.read(inputs, nowMs);
        for (InputChannel input : wiring.inputs) {
            if (input.role() != Role.FEEDBACK) {
                long active = input.role() == Role.DETECTOR ? inputs.detectors : inputs.buttons;
                board.setInput(input.channel(), (active >> input.target() & 1) != 0);
            }
        }
        long contacts = board.contacts();
        reader.read(contacts, nowMs, aspects);
        lights.show(aspects, nowMs);
        changes += before[0] == null || Arrays.equals(before, aspects) ? 0 : 1;
        flashTicks += isEnabled(contacts) ? 0 : 1;
        System.arraycopy(aspects, 0, before, 0, aspects.length);
    }

    int changes() {
        return changes;
    }

    long flashTicks() {
        return flashTicks;
    }

    long frames() {
        return board.requests();
    }

    @Override
    public void close() {
        board.close();
    }

    private boolean isEnabled(long contacts) {
        return (contacts >> wiring.enable & 1) != 0;
    }
}
