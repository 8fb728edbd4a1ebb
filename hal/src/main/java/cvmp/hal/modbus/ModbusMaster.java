package cvmp.hal.modbus;

import cvmp.hal.board.Monotonic;
import java.io.IOException;

/** Requests and their replies. A damaged or missing reply is asked for again, twice. */
final class ModbusMaster implements AutoCloseable {
    private static final int TRIES = 3;

    private final ModbusSettings settings;
    private final SerialLine line;
    private final long silenceMs;
    private final byte[] request = new byte[RtuFrames.MAX_LENGTH];
    private final byte[] reply = new byte[RtuFrames.MAX_LENGTH];

    ModbusMaster(ModbusSettings settings) {
        this.settings = settings;
        line = new SerialLine(settings);
        // Frames are told apart by a silence of 3.5 characters of 11 bits, and of at least 1.75 ms.
        silenceMs = Math.max(2, 38_500 / settings.baud() + 1);
    }

    /** Reads coils or discrete inputs; bit 0 of the result is {@code first}. */
    long read(int function, int first, int count) throws IOException {
        RtuFrames.header(request, settings.unit(), function, first, count);
        exchange(RtuFrames.HEADER_LENGTH, RtuFrames.ERROR_LENGTH + RtuFrames.bytesFor(count));
        return RtuFrames.bits(reply, 2, count);
    }

    void writeCoil(int address, int value) throws IOException {
        RtuFrames.header(request, settings.unit(), RtuFrames.WRITE_COIL, address, value);
        exchange(RtuFrames.HEADER_LENGTH, RtuFrames.HEADER_LENGTH + 2);
    }

    void writeCoils(int first, int count, long bits) throws IOException {
        RtuFrames.header(request, settings.unit(), RtuFrames.WRITE_COILS, first, count);
        exchange(RtuFrames.putBits(request, RtuFrames.HEADER_LENGTH, bits, count), RtuFrames.HEADER_LENGTH + 2);
    }

    @Override
    public void close() {
        line.close();
    }

    private void exchange(int bodyLength, int replyLength) throws IOException {
        int length = RtuFrames.seal(request, bodyLength);
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Monotonic.pause(silenceMs);
            line.discard(reply);
            line.write(request, length);
            if (receive(replyLength)) {
                return;
            }
        }
        // A port whose device was replaced can look healthy and stay mute, so the next exchange opens it afresh.
        line.close();
        throw new IOException("no valid reply from Modbus unit " + settings.unit() + " on " + settings.port()
                + ". Check the board's power, the A and B wires, the baud rate and the unit number.");
    }

    private boolean receive(int replyLength) throws IOException {
        long deadlineMs = Monotonic.nowMs() + settings.timeoutMs();
        int have = 0;
        int wanted = replyLength;
        while (have < wanted) {
            int count = line.read(reply, have, wanted - have);
            if (count == 0 && Monotonic.nowMs() >= deadlineMs) {
                return false;
            }
            have += count;
            wanted = RtuFrames.isRefusal(reply, have) ? RtuFrames.ERROR_LENGTH : replyLength;
        }
        boolean answered = RtuFrames.answers(request, reply, wanted);
        if (answered && RtuFrames.isRefusal(reply, wanted)) {
            throw refusal();
        }
        return answered;
    }

    private IOException refusal() {
        int address = RtuFrames.word(request, 2);
        String remedy = address >= RtuFrames.PULSE_ADDRESS
                ? "It seems to have no timed pulse: switch the pulse off and use a heartbeat pin."
                : "Check that it has every relay and input that the site file names.";
        return new IOException("the board on " + settings.port() + " refused function " + request[1] + " at address "
                + address + " with Modbus error " + reply[2] + ". " + remedy);
    }
}
