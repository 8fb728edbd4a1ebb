package cvmp.v2x.capture;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Puts a fragmented IPv4 datagram together, as a large MAP needs. It holds one datagram, whose fragments may come in any
 * order and among whole packets.
 */
final class IpFragments {
    private static final int HEADER_BYTES = 20;
    private static final int MAX_DATA_BYTES = 65_535;
    private static final int MORE_FRAGMENTS = 0x2000;
    private static final int OFFSET_MASK = 0x1FFF;

    private final byte[] datagram = new byte[HEADER_BYTES + MAX_DATA_BYTES];
    private final BitSet filled = new BitSet();
    private int dataBytes = -1;

    /** Whether an IP packet is a fragment whose bytes were all captured. */
    static boolean isFragment(ByteBuffer ip) {
        return ip.limit() > HEADER_BYTES
                && (ip.get(0) & 0xF0) == 0x40
                && (ip.getShort(6) & (MORE_FRAGMENTS | OFFSET_MASK)) != 0
                && headerBytes(ip) >= HEADER_BYTES
                && headerBytes(ip) < totalBytes(ip)
                && totalBytes(ip) <= ip.limit();
    }

    /** The whole IP packet, if this fragment completes it. */
    @Nullable
    ByteBuffer add(ByteBuffer ip) {
        ByteBuffer held = ByteBuffer.wrap(datagram);
        // The id and the two addresses name the datagram.
        if (filled.isEmpty() || held.getShort(4) != ip.getShort(4) || held.getLong(12) != ip.getLong(12)) {
            filled.clear();
            dataBytes = -1;
            ip.get(0, datagram, 0, HEADER_BYTES);
            held.put(0, (byte) 0x45).putShort(6, (short) 0);
        }
        int from = 8 * (ip.getShort(6) & OFFSET_MASK);
        int to = Math.min(MAX_DATA_BYTES, from + totalBytes(ip) - headerBytes(ip));
        ip.get(headerBytes(ip), datagram, HEADER_BYTES + from, to - from);
        filled.set(from, to);
        dataBytes = (ip.getShort(6) & MORE_FRAGMENTS) == 0 ? to : dataBytes;
        if (dataBytes < 0 || filled.nextClearBit(0) < dataBytes) {
            return null;
        }
        filled.clear();
        return ByteBuffer.wrap(Arrays.copyOf(datagram, HEADER_BYTES + dataBytes));
    }

    private static int headerBytes(ByteBuffer ip) {
        return 4 * (ip.get(0) & 0x0F);
    }

    private static int totalBytes(ByteBuffer ip) {
        return ip.getShort(2) & 0xFFFF;
    }
}
