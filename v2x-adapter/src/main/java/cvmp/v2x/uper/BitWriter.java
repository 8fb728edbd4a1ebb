package cvmp.v2x.uper;

/** A reusable writer of unaligned PER. It does not allocate. */
public final class BitWriter {
    private static final int FRAME_HEADER_BYTES = 4;
    private static final int MAX_OPEN_TYPE_BYTES = 16_383;

    private byte[] out = {};
    private int size;
    private long pending;
    private int pendingBits;

    void reset(byte[] bytes) {
        out = bytes;
        size = 0;
        pending = 0;
        pendingBits = 0;
    }

    /** Writes an unsigned number of 1 to 32 bits. One that does not fit is refused, not cut. */
    public BitWriter bits(int count, long value) {
        if (value >>> count != 0) {
            throw new IllegalArgumentException(value + " does not fit a field of " + count + " bits");
        }
        pending = pending << count | value;
        pendingBits += count;
        while (pendingBits >= 8) {
            pendingBits -= 8;
            out[size++] = (byte) (pending >>> pendingBits);
        }
        return this;
    }

    public BitWriter flag(boolean set) {
        return bits(1, set ? 1 : 0);
    }

    /** Writes flags with bit 0 first on the wire. */
    public BitWriter flags(int count, int flags) {
        return bits(count, Integer.reverse(flags) >>> (Integer.SIZE - count));
    }

    /** Pads to a whole byte, and returns the number of bytes written. */
    public int finish() {
        if (pendingBits > 0) {
            bits(8 - pendingBits, 0);
        }
        return size;
    }

    /** Starts a J2735 message frame. The body follows, then {@link #finishFrame}. */
    public void startFrame(byte[] bytes, int messageId) {
        reset(bytes);
        bits(16, messageId).bits(16, 0);
    }

    /** Fills in the frame's length, which takes one byte or two, and returns the size of the whole. */
    public int finishFrame() {
        int bodyBytes = finish() - FRAME_HEADER_BYTES;
        if (bodyBytes > MAX_OPEN_TYPE_BYTES) {
            throw new IllegalArgumentException("a message of " + bodyBytes + " bytes does not fit a J2735 frame");
        }
        if (bodyBytes < 128) {
            out[2] = (byte) bodyBytes;
            System.arraycopy(out, FRAME_HEADER_BYTES, out, 3, bodyBytes);
            return --size;
        }
        out[2] = (byte) (0x80 | bodyBytes >>> 8);
        out[3] = (byte) bodyBytes;
        return size;
    }

    /** Starts an ETSI message of protocol version 2. The body follows, then {@link #finish}. */
    public void startItsMessage(byte[] bytes, int messageId, long stationId) {
        reset(bytes);
        bits(8, 2).bits(8, messageId).bits(32, stationId);
    }
}
