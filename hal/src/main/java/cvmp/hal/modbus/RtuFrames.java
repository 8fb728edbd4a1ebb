package cvmp.hal.modbus;

import java.util.Arrays;

/** The layout of Modbus RTU frames: unit, function, big-endian data, CRC with its low byte first. */
final class RtuFrames {
    static final int READ_COILS = 0x01;
    static final int READ_INPUTS = 0x02;
    static final int WRITE_COIL = 0x05;
    static final int WRITE_COILS = 0x0F;
    static final int ERROR_FLAG = 0x80;
    static final int COIL_ON = 0xFF00;

    /** Not standard: writing a time to this address plus a coil's closes the relay for that time. */
    static final int PULSE_ADDRESS = 0x0200;

    static final int PULSE_UNIT_MS = 100;
    static final int HEADER_LENGTH = 6;
    static final int ERROR_LENGTH = 5;
    static final int MAX_LENGTH = 264;

    private RtuFrames() {}

    static void header(byte[] frame, int unit, int function, int address, int value) {
        frame[0] = (byte) unit;
        frame[1] = (byte) function;
        frame[2] = (byte) (address >> 8);
        frame[3] = (byte) address;
        frame[4] = (byte) (value >> 8);
        frame[5] = (byte) value;
    }

    static int word(byte[] frame, int at) {
        return (frame[at] & 0xFF) << 8 | (frame[at + 1] & 0xFF);
    }

    /** The time of a pulse in the board's byte order, or the reverse. */
    static int ordered(int word, ModbusSettings.Pulse order) {
        return order == ModbusSettings.Pulse.LOW_BYTE_FIRST ? Character.reverseBytes((char) word) : word;
    }

    static int bytesFor(int bits) {
        return (bits + 7) / 8;
    }

    static long mask(int bits) {
        return bits == Long.SIZE ? -1 : (1L << bits) - 1;
    }

    static int first(long channels) {
        return Long.numberOfTrailingZeros(channels);
    }

    /** How many channels lie from the first of these to the last. */
    static int span(long channels) {
        return Long.SIZE - Long.numberOfLeadingZeros(channels) - first(channels);
    }

    /** Those of the channels that one data byte holds, if it starts at the first of them. */
    static long firstByte(long channels) {
        return channels & (0xFFL << first(channels));
    }

    /** Writes a byte count and then the bits, lowest first. Returns the position after them. */
    static int putBits(byte[] frame, int at, long bits, int count) {
        frame[at] = (byte) bytesFor(count);
        for (int i = 0; i < bytesFor(count); i++) {
            frame[at + 1 + i] = (byte) ((bits & mask(count)) >> (8 * i));
        }
        return at + 1 + bytesFor(count);
    }

    /** Reads the bits that follow the byte count at {@code at}. */
    static long bits(byte[] frame, int at, int count) {
        long bits = 0;
        for (int i = 0; i < bytesFor(count); i++) {
            bits |= (frame[at + 1 + i] & 0xFFL) << (8 * i);
        }
        return bits & mask(count);
    }

    /** Appends the CRC and returns the frame's whole length. */
    static int seal(byte[] frame, int length) {
        int crc = crc(frame, length);
        frame[length] = (byte) crc;
        frame[length + 1] = (byte) (crc >> 8);
        return length + 2;
    }

    /** The CRC over a frame and its own CRC is 0. */
    static boolean isIntact(byte[] frame, int length) {
        return crc(frame, length) == 0;
    }

    /** Whether a reply of which this much has come is an error frame. */
    static boolean isRefusal(byte[] reply, int length) {
        return length >= 2 && (reply[1] & ERROR_FLAG) != 0;
    }

    /** Whether a whole reply is intact and belongs to this request, as its result or its refusal. */
    static boolean answers(byte[] request, byte[] reply, int length) {
        if (!isIntact(reply, length) || reply[0] != request[0] || (reply[1] & 0x7F) != request[1]) {
            return false;
        }
        if (isRefusal(reply, length)) {
            return true;
        }
        boolean isRead = request[1] == READ_COILS || request[1] == READ_INPUTS;
        return isRead
                ? reply[2] == length - ERROR_LENGTH
                : Arrays.equals(request, 0, HEADER_LENGTH, reply, 0, HEADER_LENGTH);
    }

    private static int crc(byte[] frame, int length) {
        int crc = 0xFFFF;
        for (int i = 0; i < length; i++) {
            crc ^= frame[i] & 0xFF;
            for (int bit = 0; bit < 8; bit++) {
                crc = (crc & 1) == 0 ? crc >> 1 : (crc >> 1) ^ 0xA001;
            }
        }
        return crc;
    }
}
