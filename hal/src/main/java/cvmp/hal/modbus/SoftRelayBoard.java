package cvmp.hal.modbus;

import cvmp.hal.board.Monotonic;
import java.io.IOException;
import java.util.Arrays;

/**
 * A relay board in software, with 64 coils and 64 inputs, that serves a serial port. Like a real one it keeps its
 * relays while the cable is out, and lets a timed pulse run out. Any thread may call it.
 */
public final class SoftRelayBoard implements AutoCloseable {
    private static final int CHANNELS = 64;
    private static final int ILLEGAL_FUNCTION = 1;
    private static final int ILLEGAL_ADDRESS = 2;
    private static final int ILLEGAL_VALUE = 3;

    /** Hears every change of the contacts, with the monotonic time. It must be quick. */
    public interface Listener {
        void changed(long contacts, long nowMs);
    }

    private final ModbusSettings settings;
    private final SerialLine line;
    private final Listener listener;
    private final Thread server = new Thread(this::serve, "soft-relay-board");
    private final byte[] request = new byte[RtuFrames.MAX_LENGTH];
    private final byte[] reply = new byte[RtuFrames.MAX_LENGTH];
    private final long[] pulseEndMs = new long[CHANNELS];
    private final int[] sensedCoil = new int[CHANNELS];
    private volatile boolean closed;
    private long coils;
    private long pulsing;
    private long welded;
    private long jammed;
    private long inputs;
    private long reported;
    private long requests;
    private boolean reversesReads;
    private boolean reversesWrites;

    private SoftRelayBoard(ModbusSettings settings, Listener listener) {
        this.settings = settings;
        this.listener = listener;
        line = new SerialLine(settings);
        Arrays.fill(sensedCoil, -1);
    }

    /** Serves the settings' port as their unit, and reads pulses in their byte order. */
    public static SoftRelayBoard open(ModbusSettings settings, Listener listener) throws IOException {
        SoftRelayBoard board = new SoftRelayBoard(settings, listener);
        board.line.open();
        board.server.setDaemon(true);
        board.server.start();
        return board;
    }

    public static SoftRelayBoard open(ModbusSettings settings) throws IOException {
        return open(settings, (contacts, nowMs) -> {});
    }

    /** The closed contacts, a bit a coil. */
    public synchronized long contacts() {
        long nowMs = Monotonic.nowMs();
        for (long left = pulsing; left != 0; left &= left - 1) {
            if (nowMs >= pulseEndMs[Long.numberOfTrailingZeros(left)]) {
                set(Long.lowestOneBit(left), 0);
            }
        }
        long contacts = coils | welded;
        if (contacts != reported) {
            reported = contacts;
            listener.changed(contacts, nowMs);
        }
        return contacts;
    }

    /** How many intact requests this unit has had. */
    public synchronized long requests() {
        return requests;
    }

    public synchronized void setInput(int input, boolean on) {
        inputs = on ? inputs | 1L << input : inputs & ~(1L << input);
    }

    /** Makes an input follow a relay's contact, as lamp feedback does. */
    public synchronized void wireFeedback(int input, int coil) {
        sensedCoil[input] = coil;
    }

    /** Closes the contact for good. The coil still reads back as written, so only feedback can tell. */
    public synchronized void weld(int coil) {
        welded |= 1L << coil;
    }

    /** Makes the coil ignore writes from now on, which reading it back shows. */
    public synchronized void jam(int coil) {
        jammed |= 1L << coil;
    }

    /** Gives, or takes, the data bytes of a frame last first, as some boards with over eight relays do. */
    public synchronized void reverseBytes(boolean reads, boolean writes) {
        reversesReads = reads;
        reversesWrites = writes;
    }

    @Override
    public void close() {
        closed = true;
        Monotonic.join(server, 5000);
    }

    private void serve() {
        int have = 0;
        while (!closed) {
            try {
                int count = line.read(request, have, request.length - have);
                // Silence ends a frame, so what is left of a damaged one goes.
                have = count == 0 ? 0 : consume(have + count);
            } catch (IOException unplugged) {
                have = 0;
                Monotonic.park(50);
            }
            contacts();
        }
        line.close();
    }

    /** Answers each whole request in the buffer, and returns how many bytes are left. */
    private int consume(int received) throws IOException {
        int have = received;
        while (have >= RtuFrames.HEADER_LENGTH + 2) {
            int length =
                    RtuFrames.HEADER_LENGTH + 2 + (request[1] == RtuFrames.WRITE_COILS ? 1 + (request[6] & 0xFF) : 0);
            if (have < length) {
                break;
            }
            boolean intact = RtuFrames.isIntact(request, length);
            if (intact && (request[0] & 0xFF) == settings.unit()) {
                line.write(reply, RtuFrames.seal(reply, answer()));
            }
            int used = intact ? length : 1;
            have -= used;
            System.arraycopy(request, used, request, 0, have);
        }
        return have;
    }

    private synchronized int answer() {
        requests++;
        long contacts = contacts();
        int function = request[1];
        int address = RtuFrames.word(request, 2);
        int value = RtuFrames.word(request, 4);
        System.arraycopy(request, 0, reply, 0, RtuFrames.HEADER_LENGTH);
        if (function == RtuFrames.WRITE_COIL) {
            return writeCoil(address, value);
        }
        if (function != RtuFrames.READ_COILS
                && function != RtuFrames.READ_INPUTS
                && function != RtuFrames.WRITE_COILS) {
            return error(ILLEGAL_FUNCTION);
        }
        if (value == 0 || address + value > CHANNELS) {
            return error(ILLEGAL_ADDRESS);
        }
        if (function != RtuFrames.WRITE_COILS) {
            int length = RtuFrames.putBits(
                    reply, 2, (function == RtuFrames.READ_COILS ? coils : levels(contacts)) >>> address, value);
            if (reversesReads) {
                reverse(reply, 2);
            }
            return length;
        }
        if (request[6] != RtuFrames.bytesFor(value)) {
            return error(ILLEGAL_VALUE);
        }
        if (reversesWrites) {
            reverse(request, RtuFrames.HEADER_LENGTH);
        }
        set(RtuFrames.mask(value) << address, RtuFrames.bits(request, RtuFrames.HEADER_LENGTH, value) << address);
        contacts();
        return RtuFrames.HEADER_LENGTH;
    }

    /** Reverses the bytes that follow the byte count at {@code at}. */
    private static void reverse(byte[] frame, int at) {
        for (int low = at + 1, high = at + frame[at]; low < high; low++, high--) {
            byte kept = frame[low];
            frame[low] = frame[high];
            frame[high] = kept;
        }
    }

    private int writeCoil(int address, int value) {
        int pulsed = address - RtuFrames.PULSE_ADDRESS;
        if (pulsed >= 0 && pulsed < CHANNELS && settings.pulse() != ModbusSettings.Pulse.NONE) {
            set(1L << pulsed, -1);
            pulsing |= 1L << pulsed;
            pulseEndMs[pulsed] =
                    Monotonic.nowMs() + (long) RtuFrames.ordered(value, settings.pulse()) * RtuFrames.PULSE_UNIT_MS;
        } else if (address >= CHANNELS) {
            return error(ILLEGAL_ADDRESS);
        } else if (value != 0 && value != RtuFrames.COIL_ON) {
            return error(ILLEGAL_VALUE);
        } else {
            set(1L << address, value == 0 ? 0 : -1);
        }
        contacts();
        return RtuFrames.HEADER_LENGTH;
    }

    private void set(long which, long values) {
        long moving = which & ~jammed;
        coils = (coils & ~moving) | (values & moving);
        pulsing &= ~which;
    }

    private long levels(long contacts) {
        long levels = inputs;
        for (int input = 0; input < CHANNELS; input++) {
            if (sensedCoil[input] >= 0) {
                levels |= (contacts >>> sensedCoil[input] & 1) << input;
            }
        }
        return levels;
    }

    private int error(int code) {
        reply[1] = (byte) (reply[1] | RtuFrames.ERROR_FLAG);
        reply[2] = (byte) code;
        return RtuFrames.ERROR_LENGTH - 2;
    }
}
