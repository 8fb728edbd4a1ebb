package cvmp.v2x.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the packets of a pcap or pcapng stream, one at a time. */
public final class CaptureReader {
    public static final int MAGIC_BYTES = 4;
    /** Over the largest snapshot length that capture tools use. */
    private static final int MAX_RECORD_BYTES = 1 << 20;

    private static final int MAX_INTERFACES = 1024;
    private static final int PCAP_MICROSECONDS = 0xA1B2C3D4;
    private static final int PCAP_NANOSECONDS = 0xA1B23C4D;
    private static final int SECTION_BLOCK = 0x0A0D0D0A;
    private static final int BYTE_ORDER_MAGIC = 0x1A2B3C4D;
    private static final int INTERFACE_BLOCK = 1;
    private static final int SIMPLE_PACKET_BLOCK = 3;
    private static final int ENHANCED_PACKET_BLOCK = 6;

    /** The file is damaged or cut short, and nothing after this point can be found. */
    public static final class DamagedException extends IOException {
        private static final long serialVersionUID = 1L;

        DamagedException(String message) {
            super(message);
        }
    }

    private final InputStream in;
    private final List<Integer> linkTypes = new ArrayList<>();
    private final IpFragments fragments = new IpFragments();
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private boolean started;
    private boolean classic;

    public CaptureReader(InputStream in) {
        this.in = in;
    }

    /** Whether a stream that starts with these bytes is a capture. */
    public static boolean isCapture(byte[] start) {
        if (start.length < MAGIC_BYTES) {
            return false;
        }
        int magic = ByteBuffer.wrap(start).getInt();
        return magic == SECTION_BLOCK || isClassic(magic) || isClassic(Integer.reverseBytes(magic));
    }

    /** Null at the end. */
    public @Nullable Packet next() throws IOException {
        while (true) {
            byte[] first = in.readNBytes(Integer.BYTES);
            if (first.length == 0) {
                return null;
            }
            int word = whole(first, Integer.BYTES).getInt();
            if (classic) {
                return new Packet(linkTypes.get(0), read(read(12).getInt(4))).joinedWith(fragments);
            } else if (word == SECTION_BLOCK) {
                sectionHeader();
            } else if (!started) {
                classicHeader(word);
            } else {
                Packet packet = block(word);
                if (packet != null) {
                    return packet.joinedWith(fragments);
                }
            }
        }
    }

    private void classicHeader(int magic) throws IOException {
        if (!isClassic(magic) && !isClassic(Integer.reverseBytes(magic))) {
            throw new DamagedException("not a pcap or pcapng file");
        }
        order = isClassic(magic) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        linkTypes.add(read(20).getInt(16) & 0xFFFF);
        classic = true;
    }

    private void sectionHeader() throws IOException {
        ByteBuffer start = read(8).order(ByteOrder.BIG_ENDIAN);
        order = start.getInt(4) == BYTE_ORDER_MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        if (start.order(order).getInt(4) != BYTE_ORDER_MAGIC) {
            throw new DamagedException("the capture has a damaged section header");
        }
        read(start.getInt(0) - 12);
        linkTypes.clear();
        started = true;
    }

    private @Nullable Packet block(int type) throws IOException {
        ByteBuffer body = read(read(4).getInt() - 8);
        // The block's length stands again at its end.
        int size = body.limit() - Integer.BYTES;
        require(size >= (type == ENHANCED_PACKET_BLOCK ? 20 : type <= SIMPLE_PACKET_BLOCK ? 4 : 0));
        if (type == INTERFACE_BLOCK) {
            require(linkTypes.size() < MAX_INTERFACES);
            linkTypes.add(body.getShort(0) & 0xFFFF);
        } else if (type == SIMPLE_PACKET_BLOCK) {
            return packet(0, body, 4, Math.min(body.getInt(0), size - 4));
        } else if (type == ENHANCED_PACKET_BLOCK) {
            return packet(body.getInt(0), body, 20, body.getInt(12));
        }
        return null;
    }

    private Packet packet(int capturedOn, ByteBuffer body, int offset, int length) throws DamagedException {
        require(capturedOn >= 0 && capturedOn < linkTypes.size() && length >= 0 && length <= body.limit() - offset);
        return new Packet(linkTypes.get(capturedOn), body.slice(offset, length));
    }

    private ByteBuffer read(int count) throws IOException {
        require(count >= 0 && count <= MAX_RECORD_BYTES);
        return whole(in.readNBytes(count), count);
    }

    private ByteBuffer whole(byte[] bytes, int count) throws DamagedException {
        if (bytes.length < count) {
            throw new DamagedException("the capture is cut short");
        }
        return ByteBuffer.wrap(bytes).order(order);
    }

    private static void require(boolean sound) throws DamagedException {
        if (!sound) {
            throw new DamagedException("the capture has a damaged record, and cannot be read past it");
        }
    }

    private static boolean isClassic(int magic) {
        return magic == PCAP_MICROSECONDS || magic == PCAP_NANOSECONDS;
    }
}
