package cvmp.v2x.uper;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.apiguardian.api.API;

/**
 * A reusable cursor over unaligned PER. It neither throws nor allocates: a read past the end gives 0 and sets
 * {@link #failed()}, so a caller reads a whole record and asks once.
 */
public final class BitReader {
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private byte[] data = {};
    private int firstByte;
    private int position;
    private int limit;
    private boolean failed;

    /** Starts on {@code length} bytes, which must lie within the array. */
    public void reset(byte[] bytes, int offset, int length) {
        data = bytes;
        firstByte = offset;
        position = 0;
        limit = length * 8;
        failed = false;
    }

    /** Starts on the next {@code length} bytes of another reader, and moves that one past them. */
    public void take(BitReader outer, int length) {
        data = outer.data;
        firstByte = outer.firstByte;
        position = outer.position;
        outer.skip(length * 8);
        limit = outer.position;
        failed = outer.failed;
    }

    public boolean failed() {
        return failed;
    }

    /** Marks the input as unreadable, for a value that the format does not allow. */
    public void fail() {
        failed = true;
        position = limit;
    }

    /** An unsigned number of 1 to 32 bits. */
    public long wide(int count) {
        if (count > limit - position) {
            fail();
            return 0;
        }
        int index = firstByte + (position >>> 3);
        long word = index <= data.length - Long.BYTES ? (long) WORD.get(data, index) : lastBytes(index);
        long value = (word << (position & 7)) >>> (Long.SIZE - count);
        position += count;
        return value;
    }

    /** An unsigned number of 1 to 31 bits. */
    public int bits(int count) {
        return (int) wide(count);
    }

    public boolean flag() {
        return wide(1) != 0;
    }

    /** Up to 31 flags or presence bits, with the first on the wire as bit 0. */
    public int flags(int count) {
        return count == 0 ? 0 : Integer.reverse(bits(count)) >>> (Integer.SIZE - count);
    }

    /** The first {@code count} flags of a string that later editions may lengthen or shorten. */
    public int extensibleFlags(int count) {
        if (!flag()) {
            return flags(count);
        }
        int sent = length();
        int known = Math.min(sent, count);
        int flags = flags(known);
        skip(sent - known);
        return flags;
    }

    /** A value of an extensible enumeration, or -1 for one from a later edition. */
    public int extensibleEnum(int count) {
        if (!flag()) {
            return bits(count);
        }
        smallNumber();
        return -1;
    }

    /** A length determinant. Fragments, which start at 16384, are refused. */
    public int length() {
        if (!flag()) {
            return bits(7);
        }
        if (flag()) {
            fail();
        }
        return bits(14);
    }

    public void skip(int count) {
        if (count > limit - position) {
            fail();
        } else {
            position += count;
        }
    }

    public void skipIf(boolean present, int count) {
        skip(present ? count : 0);
    }

    public void skipOpenType() {
        skip(length() * 8);
    }

    /** Skips an alternative that a later edition added to a choice. */
    public void skipAddedAlternative() {
        smallNumber();
        skipOpenType();
    }

    /** Skips the fields that a later edition added to a record, if its extension bit was set. */
    public void skipAdditions(boolean extended) {
        if (extended) {
            int present = 0;
            for (int i = smallNumber(); i >= 0; i--) {
                present += bits(1);
            }
            for (int i = 0; i < present; i++) {
                skipOpenType();
            }
        }
    }

    /** Whether field {@code index} is among the presence bits that {@link #flags} read. */
    public static boolean has(int flags, int index) {
        return (flags >>> index & 1) != 0;
    }

    /** Skips the end of a record: its regional extensions if present, and then those of later editions. */
    @API(status = INTERNAL)
    public void skipTail(boolean regional, boolean extended) {
        for (int count = regional ? bits(2) + 1 : 0; count > 0; count--) {
            skipRegion();
        }
        skipAdditions(extended);
    }

    /** Skips one regional extension. */
    @API(status = INTERNAL)
    public void skipRegion() {
        skip(8);
        skipOpenType();
    }

    /** The index of a value or alternative that a later edition added. */
    @API(status = INTERNAL)
    public int smallNumber() {
        if (flag()) {
            fail();
        }
        return bits(6);
    }

    private long lastBytes(int index) {
        long word = 0;
        for (int i = index; i < data.length; i++) {
            word |= (data[i] & 0xFFL) << (56 - 8 * (i - index));
        }
        return word;
    }
}
