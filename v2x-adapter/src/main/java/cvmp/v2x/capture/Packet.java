package cvmp.v2x.capture;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;

/** One captured packet. */
public final class Packet {
    private static final int RAW_IP = 101;
    private static final int UDP = 17;
    private static final int UDP_HEADER_BYTES = 8;

    private final int linkType;
    private final ByteBuffer bytes;

    Packet(int linkType, ByteBuffer bytes) {
        this.linkType = linkType;
        this.bytes = bytes;
    }

    /** What a decoder should get: a UDP payload, or a V2X frame. Empty for any other traffic. */
    public Optional<byte[]> payload() {
        int offset = contentOffset();
        if (carriesIp()) {
            return ip(offset);
        }
        boolean v2x = switch (linkType) {
            case 1, 113, 276 -> etherType() == 0x8947 || etherType() == 0x88DC;
            case 105 -> (u8(0) & 0x0F) == 0x08; // 802.11 data
            case 127 -> true; // radiotap
            default -> linkType >= 147 && linkType <= 162; // for private use
        };
        return v2x ? range(offset, bytes.limit()) : Optional.empty();
    }

    /** This packet, or the whole datagram if this is the fragment that completes it. */
    Packet joinedWith(IpFragments fragments) {
        int offset = Math.min(contentOffset(), bytes.limit());
        ByteBuffer ip = bytes.slice(offset, bytes.limit() - offset);
        if (!carriesIp() || !IpFragments.isFragment(ip)) {
            return this;
        }
        return new Packet(RAW_IP, Objects.requireNonNullElse(fragments.add(ip), ByteBuffer.allocate(0)));
    }

    private boolean carriesIp() {
        return switch (linkType) {
            case 0, 108, RAW_IP, 228, 229 -> true;
            case 1, 113, 276 -> etherType() == 0x0800 || etherType() == 0x86DD;
            default -> false;
        };
    }

    /** Where the link layer's header ends, with any VLAN tags. */
    private int contentOffset() {
        int offset = headerBytes();
        for (int type = outerEtherType(); type == 0x8100 || type == 0x88A8; offset += 4) {
            type = u16(offset + 2);
        }
        return offset;
    }

    private int headerBytes() {
        return switch (linkType) {
            case 0, 108 -> 4; // BSD loopback
            case 1 -> 14;
            case 113 -> 16; // Linux "any" device
            case 276 -> 20; // its second version
            default -> 0;
        };
    }

    private int outerEtherType() {
        return linkType == 1 || linkType == 113 ? u16(headerBytes() - 2) : linkType == 276 ? u16(0) : 0;
    }

    private int etherType() {
        return contentOffset() == headerBytes() ? outerEtherType() : u16(contentOffset() - 2);
    }

    private Optional<byte[]> ip(int offset) {
        int version = u8(offset) >>> 4;
        boolean laterFragment = (u16(offset + 6) & 0x1FFF) != 0;
        if (version == 4 && u8(offset + 9) == UDP && !laterFragment) {
            return udp(offset + 4 * (u8(offset) & 0x0F));
        }
        return version == 6 && u8(offset + 6) == UDP ? udp(offset + 40) : Optional.empty();
    }

    private Optional<byte[]> udp(int offset) {
        return range(offset + UDP_HEADER_BYTES, Math.min(bytes.limit(), offset + u16(offset + 4)));
    }

    private Optional<byte[]> range(int from, int to) {
        if (from >= to) {
            return Optional.empty();
        }
        byte[] copy = new byte[to - from];
        bytes.get(from, copy);
        return Optional.of(copy);
    }

    /** 0 past the end, which is no protocol's number. */
    private int u8(int index) {
        return index < bytes.limit() ? bytes.get(index) & 0xFF : 0;
    }

    private int u16(int index) {
        return u8(index) << 8 | u8(index + 1);
    }
}
