package cvmp.v2x.envelope;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Finds the message inside whatever wraps it, by structure alone. It checks no signature. It neither throws nor
 * allocates, and serves one thread.
 */
public final class Unwrapper {
    private static final int MAX_LAYERS = 10;
    private static final int ETHER_TYPE_GEONETWORKING = 0x8947;
    private static final int ETHER_TYPE_WSMP = 0x88DC;
    private static final int FIRST_J2735_ID = 18;
    private static final int LAST_ETSI_ID = 31;

    private final int vendorHeaderBytes;
    private byte[] data = {};
    private int start;
    private int position;
    private int end;
    private boolean overrun;
    private boolean lengthConfirmed;
    private int missingBytes;
    private int layers;
    private int messageId;
    private int protocolVersion;

    /** @param vendorHeaderBytes what a radio puts in front; messages that come without it are still read */
    public Unwrapper(int vendorHeaderBytes) {
        if (vendorHeaderBytes < 0) {
            throw new IllegalArgumentException("a vendor header cannot be " + vendorHeaderBytes + " bytes long");
        }
        this.vendorHeaderBytes = vendorHeaderBytes;
    }

    /** Afterwards, the accessors describe the message found. */
    public MessageType unwrap(byte[] bytes, int offset, int length) {
        if (offset < 0 || length < 0 || length > bytes.length - offset) {
            return MessageType.MALFORMED;
        }
        if (vendorHeaderBytes == 0 || length <= vendorHeaderBytes) {
            return start(bytes, offset, length);
        }
        MessageType behindHeader = start(bytes, offset + vendorHeaderBytes, length - vendorHeaderBytes);
        if (behindHeader == MessageType.BSM || behindHeader == MessageType.CAM) {
            return behindHeader;
        }
        // One unit may hear a radio that adds the header and a broker that does not.
        MessageType bare = start(bytes, offset, length);
        boolean vehicle = bare == MessageType.BSM || bare == MessageType.CAM;
        boolean request = isRequest(bare) && !isRequest(behindHeader);
        boolean bareIsBetter = behindHeader == MessageType.MALFORMED
                ? bare != MessageType.MALFORMED || missingBytes > 0
                : behindHeader.id() == 0 && bare.id() != 0;
        if (vehicle || request || bareIsBetter) {
            return bare;
        }
        return start(bytes, offset + vendorHeaderBytes, length - vendorHeaderBytes);
    }

    /** Where the outermost envelope starts, which tells whether a vendor header was skipped. */
    public int envelopeOffset() {
        return start;
    }

    /** Where the body starts: after a J2735 frame's length, or after an ETSI header's message id. */
    public int bodyOffset() {
        return position;
    }

    /** An ETSI message states no length of its own, so its body may include trailing bytes. */
    public int bodyLength() {
        return end - position;
    }

    public int messageId() {
        return messageId;
    }

    /** By how much the outermost length in a malformed message exceeds its bytes; 0 if it is not known to be cut short. */
    @API(status = INTERNAL)
    public int missingBytes() {
        return missingBytes;
    }

    /** Of an ETSI message. */
    public int protocolVersion() {
        return protocolVersion;
    }

    private static boolean isRequest(MessageType type) {
        return type == MessageType.SRM || type == MessageType.SREM;
    }

    private MessageType start(byte[] bytes, int offset, int length) {
        data = bytes;
        start = offset;
        position = offset;
        end = offset + length;
        overrun = false;
        lengthConfirmed = false;
        missingBytes = 0;
        layers = 0;
        MessageType type = anyLayer();
        return overrun ? MessageType.MALFORMED : type;
    }

    private MessageType anyLayer() {
        if (overrun || end - position < 3 || ++layers > MAX_LAYERS) {
            return MessageType.MALFORMED;
        }
        int second = data[position + 1] & 0xFF;
        return switch (data[position] & 0xFF) {
            case 0x00 -> second == 0 ? radiotap() : j2735Frame();
            // GeoNetworking version 0 starts as an ETSI message does, but no message has the id 0.
            case 0x01, 0x02 -> second == 0 ? geoNetworking() : itsHeader();
            case 0x03 -> second >= 0x80 ? security(false) : wsmp();
            case 0x0B -> wsmp();
            case 0x07 -> second >= 0xD1 ? btp() : MessageType.MALFORMED;
            case 0x11, 0x12 -> geoNetworking();
            case 0x08, 0x88 -> wifi();
            case 0xAA -> etherType();
            case 0xFF -> ethernetBroadcast();
            default -> MessageType.MALFORMED;
        };
    }

    private MessageType j2735Frame() {
        messageId = u16();
        if (messageId < FIRST_J2735_ID) {
            return MessageType.MALFORMED;
        }
        narrow(perLength());
        return position == end ? MessageType.MALFORMED : MessageType.ofJ2735(messageId);
    }

    private MessageType itsHeader() {
        protocolVersion = u8();
        messageId = u8();
        boolean hasStationAndBody = end - position > Integer.BYTES;
        return hasStationAndBody && messageId >= 1 && messageId <= LAST_ETSI_ID
                ? MessageType.ofEtsi(messageId)
                : MessageType.MALFORMED;
    }

    /** IEEE 1609.2. A signed payload comes before its signer and signature, which stay unread. */
    private MessageType security(boolean inGeoNetworking) {
        if (u8() != 3 || ++layers > MAX_LAYERS) {
            return MessageType.MALFORMED;
        }
        int content = u8();
        if (content == 0x80) {
            narrow(oerLength());
            return inGeoNetworking ? commonHeader() : anyLayer();
        }
        if (content == 0x81) {
            skip(1); // hash algorithm
            boolean hasPayload = (u8() & 0x40) != 0;
            return hasPayload ? security(inGeoNetworking) : MessageType.MALFORMED;
        }
        return content == 0x82 ? MessageType.ENCRYPTED : MessageType.MALFORMED;
    }

    private MessageType wsmp() {
        if ((u8() & 0x08) != 0) {
            skipWaveExtensions();
        }
        int transport = u8();
        int furtherPsidBytes = Integer.numberOfLeadingZeros(~(u8() << 24));
        if (transport > 1 || furtherPsidBytes > 3) {
            return MessageType.MALFORMED;
        }
        skip(furtherPsidBytes);
        if (transport == 1) {
            skipWaveExtensions();
        }
        narrow(perLength());
        return anyLayer();
    }

    private void skipWaveExtensions() {
        for (int count = perLength(); count > 0 && !overrun; count--) {
            skip(1);
            skip(perLength());
        }
    }

    private MessageType geoNetworking() {
        int next = u8() & 0x0F;
        skip(3);
        if (next == 2) {
            return position < end && data[position] != 3 ? olderSecurity() : security(true);
        }
        return next == 1 ? commonHeader() : MessageType.MALFORMED;
    }

    /** ETSI TS 103 097 before it took up IEEE 1609.2: version 2 is its edition 1.2.1, and version 1 its 1.1.1. */
    private MessageType olderSecurity() {
        int version = u8();
        if (version != 1 && version != 2) {
            return MessageType.MALFORMED;
        }
        skip(version == 1 ? 1 : 0); // security profile
        skip(olderSecurityLength()); // header fields
        if (version == 1) {
            olderSecurityLength(); // of a list of payloads, of which the first is read
        }
        int payloadType = u8();
        if (payloadType > 1) {
            return payloadType == 2 || payloadType == 4 ? MessageType.ENCRYPTED : MessageType.MALFORMED;
        }
        narrow(olderSecurityLength());
        return commonHeader();
    }

    /** Each leading 1 of the first byte announces one more byte. */
    private int olderSecurityLength() {
        int first = u8();
        return first < 0xC0
                ? (first < 0x80 ? first : (first & 0x3F) << 8 | u8())
                : first < 0xE0 ? (first & 0x1F) << 16 | u16() : -1;
    }

    private MessageType commonHeader() {
        int next = u8() >>> 4;
        int packetType = u8() >>> 4;
        skip(2);
        int payloadBytes = u16();
        skip(2);
        int extendedHeaderBytes = switch (packetType) {
            case 1 -> 24;
            case 2 -> 48;
            case 3, 4 -> 44;
            case 5 -> 28;
            default -> -1;
        };
        skip(extendedHeaderBytes);
        if (packetType == 1) {
            return MessageType.BEACON;
        }
        narrow(payloadBytes);
        return next == 1 || next == 2 ? btp() : MessageType.NOT_V2X;
    }

    private MessageType btp() {
        skip(4);
        return itsHeader();
    }

    private MessageType radiotap() {
        skip(2);
        int headerBytes = u8() | u8() << 8;
        skip(headerBytes - 4);
        return headerBytes < 8 ? MessageType.MALFORMED : wifi();
    }

    private MessageType wifi() {
        int control = u8();
        if ((control & 0x0F) != 0x08) {
            return MessageType.NOT_V2X;
        }
        boolean hasQos = (control & 0x80) != 0;
        skip(hasQos ? 25 : 23);
        return etherType();
    }

    private MessageType ethernetBroadcast() {
        for (int i = 0; i < 6; i++) {
            if (u8() != 0xFF) {
                return MessageType.MALFORMED;
            }
        }
        skip(6);
        return etherType();
    }

    /** An EtherType, with or without an LLC header in front. */
    private MessageType etherType() {
        int type = u16();
        if (type == 0xAAAA) {
            skip(4);
            type = u16();
        }
        if (type == ETHER_TYPE_GEONETWORKING) {
            return geoNetworking();
        }
        return type == ETHER_TYPE_WSMP ? wsmp() : MessageType.NOT_V2X;
    }

    private int perLength() {
        int first = u8();
        return first < 0x80 ? first : first < 0xC0 ? (first & 0x3F) << 8 | u8() : -1;
    }

    private int oerLength() {
        int first = u8();
        return first < 0x80 ? first : first == 0x81 ? u8() : first == 0x82 ? u16() : -1;
    }

    private int u8() {
        if (position >= end) {
            overrun = true;
            return 0;
        }
        return data[position++] & 0xFF;
    }

    private int u16() {
        return u8() << 8 | u8();
    }

    private void skip(int count) {
        if (fits(count)) {
            position += count;
        }
    }

    private void narrow(int length) {
        if (!overrun && !lengthConfirmed) {
            missingBytes = Math.max(0, length - (end - position));
        }
        if (fits(length)) {
            end = position + length;
            lengthConfirmed = true;
        }
    }

    private boolean fits(int count) {
        overrun |= count < 0 || count > end - position;
        return !overrun;
    }
}
