package cvmp.hal.modbus;

import com.fazecast.jSerialComm.SerialPort;
import cvmp.hal.board.Board;
import cvmp.hal.board.Monotonic;
import cvmp.hal.board.ReadBackException;
import cvmp.hal.lamp.LampChannel;
import java.io.IOException;
import java.util.List;
import java.util.function.Predicate;

/**
 * A Modbus RTU relay board. No frame carries more than eight coils or inputs: some boards take or give the bytes of a
 * longer one in reverse, and no probe can tell which without closing a relay.
 */
public final class ModbusBoard implements Board {
    private static final long RENEW_MS = 200;
    private static final int READ_BACKS = 3;

    private final ModbusSettings settings;
    private final ModbusMaster master;
    private final CoilWriter writer;
    private final long lampCoils;
    private final int enableCoil;
    private final long inputs;
    private long written;
    private boolean known;
    private boolean enabled;
    private boolean enableKnown;
    private long renewedMs;
    /** The coils that this round of polls has still to read back. */
    private long unchecked;

    /**
     * The port opens at the first use. The enable coil must lie outside the span of the lamp coils, because a frame
     * that wrote it would override its timer.
     */
    public ModbusBoard(ModbusSettings settings, long lampCoils, int enableCoil, long inputs) {
        this(settings, lampCoils, List.of(), enableCoil, inputs);
    }

    /** As above. Knowing the lamps, it switches each head in one frame where it can. */
    public ModbusBoard(ModbusSettings settings, List<LampChannel> lamps, int enableCoil, long inputs) {
        this(settings, coils(lamps, lamp -> true), lamps, enableCoil, inputs);
    }

    private ModbusBoard(ModbusSettings settings, long lampCoils, List<LampChannel> lamps, int enableCoil, long inputs) {
        this.settings = settings;
        this.lampCoils = lampCoils;
        this.enableCoil = enableCoil;
        this.inputs = inputs;
        master = new ModbusMaster(settings);
        long[] heads = lamps.stream()
                .mapToInt(LampChannel::group)
                .distinct()
                .mapToLong(group -> coils(lamps, lamp -> lamp.group() == group))
                .toArray();
        writer = new CoilWriter(
                master::writeCoils, heads, coils(lamps, lamp -> lamp.lamp().releasesTraffic()));
    }

    /** Runs the hook at exit while ports still work; the serial library disables them under an ordinary hook. */
    public static void atExit(Thread hook) {
        SerialPort.addShutdownHook(hook);
    }

    @Override
    public void write(long lamps) throws IOException {
        if (lampCoils == 0 || (known && written == lamps)) {
            return;
        }
        boolean afresh = !known;
        long changing = afresh ? lampCoils : (written ^ lamps) & lampCoils;
        known = false;
        written = lamps;
        if (afresh) {
            writer.writeAfresh(
                    lamps & lampCoils, RtuFrames.mask(RtuFrames.span(lampCoils)) << RtuFrames.first(lampCoils));
        } else {
            writer.write(lamps & lampCoils, changing);
        }
        readBack(changing, lamps);
        known = true;
    }

    @Override
    public void enable(boolean on) throws IOException {
        if (enableCoil == NO_CHANNEL) {
            return;
        }
        boolean pulsed = on && settings.pulse() != ModbusSettings.Pulse.NONE;
        boolean unchanged = enableKnown && on == enabled;
        long nowMs = Monotonic.nowMs();
        if (unchanged && (!pulsed || nowMs - renewedMs < RENEW_MS)) {
            return;
        }
        int units = (int) (settings.pulseMs() / RtuFrames.PULSE_UNIT_MS);
        if (unchanged && nowMs - renewedMs >= (long) units * RtuFrames.PULSE_UNIT_MS) {
            // The junction has been in flash meanwhile, and must not come back in the middle of a green.
            throw new IOException("the enable relay's pulse ran out before it could be renewed");
        }
        enableKnown = false;
        enabled = on;
        renewedMs = nowMs;
        if (pulsed) {
            master.writeCoil(RtuFrames.PULSE_ADDRESS + enableCoil, RtuFrames.ordered(units, settings.pulse()));
        } else {
            master.writeCoil(enableCoil, on ? RtuFrames.COIL_ON : 0);
        }
        if (!unchanged) {
            readBack(1L << enableCoil, on ? -1 : 0);
        }
        enableKnown = true;
    }

    @Override
    public long poll() throws IOException {
        long enableBit = enableKnown ? 1L << enableCoil : 0;
        long coils = (known ? lampCoils : 0) | enableBit;
        // One frame of coils a poll, in turn, so that a large board does not slow the inputs.
        unchecked = (unchecked & coils) == 0 ? coils : unchecked & coils;
        long turn = RtuFrames.firstByte(unchecked);
        unchecked &= ~turn;
        try {
            readBack(turn, (written & lampCoils) | (enabled ? enableBit : 0));
            return read(RtuFrames.READ_INPUTS, inputs);
        } catch (IOException e) {
            known = false;
            enableKnown = false;
            throw e;
        }
    }

    /** Whether the enable relay is closed, by the board's own account. */
    public boolean enableClosed() throws IOException {
        return read(RtuFrames.READ_COILS, 1L << enableCoil) != 0;
    }

    @Override
    public void close() {
        master.close();
    }

    private void readBack(long coils, long expected) throws IOException {
        long wrong = 0;
        for (int attempt = 0; attempt < READ_BACKS; attempt++) {
            wrong = (read(RtuFrames.READ_COILS, coils) ^ expected) & coils;
            if (wrong == 0) {
                return;
            }
        }
        throw new ReadBackException(RtuFrames.first(wrong), (expected & Long.lowestOneBit(wrong)) == 0);
    }

    private long read(int function, long channels) throws IOException {
        long levels = 0;
        for (long left = channels; left != 0; left &= ~RtuFrames.firstByte(left)) {
            int first = RtuFrames.first(left);
            levels |= master.read(function, first, RtuFrames.span(RtuFrames.firstByte(left))) << first;
        }
        return levels & channels;
    }

    private static long coils(List<LampChannel> lamps, Predicate<LampChannel> which) {
        return lamps.stream()
                .filter(which)
                .mapToLong(lamp -> 1L << lamp.channel())
                .reduce(0, (a, b) -> a | b);
    }
}
