package cvmp.v2x.codec;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.SignalRequestCodec;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.SignalStatusCodec;
import cvmp.v2x.priority.SignalStatusMessage;
import cvmp.v2x.uper.BitReader;
import org.apiguardian.api.API;

/** Reads a BSM, a CAM, a priority request or its answer in any envelope. It neither throws nor allocates, and serves one thread. */
public final class BinaryDecoder {
    /** The largest 802.11 frame, with room for capture and vendor headers. */
    public static final int MAX_MESSAGE_BYTES = 2560;

    private final Unwrapper unwrapper;
    private final BitReader body = new BitReader();
    private final BitReader part = new BitReader();
    private final SignalRequestCodec requests = new SignalRequestCodec();
    private final SignalStatusCodec statuses = new SignalStatusCodec();
    private MessageType lastType = MessageType.MALFORMED;

    /** @param vendorHeaderBytes what a radio puts in front; messages that come without it are still read */
    public BinaryDecoder(int vendorHeaderBytes) {
        unwrapper = new Unwrapper(vendorHeaderBytes);
    }

    public DecodeResult decode(byte[] data, int offset, int length, VehicleMessage into) {
        into.clear();
        if (length > MAX_MESSAGE_BYTES) {
            lastType = MessageType.MALFORMED;
            return DecodeResult.TOO_LARGE;
        }
        lastType = unwrapper.unwrap(data, offset, length);
        if (lastType == MessageType.MALFORMED) {
            return DecodeResult.MALFORMED;
        }
        body.reset(data, unwrapper.bodyOffset(), unwrapper.bodyLength());
        if (lastType == MessageType.BSM) {
            return BsmReader.read(body, part, into);
        }
        if (lastType == MessageType.CAM) {
            return CamReader.read(body, unwrapper.protocolVersion(), into);
        }
        boolean pedestrian = lastType == MessageType.PSM || lastType == MessageType.VAM;
        return pedestrian ? DecodeResult.NOT_A_VEHICLE : DecodeResult.UNSUPPORTED;
    }

    /** Whether the last message was an SRM or SREM, for which {@link #decode} gives {@code UNSUPPORTED}. */
    @API(status = INTERNAL)
    public boolean lastIsRequest() {
        return lastType == MessageType.SRM || lastType == MessageType.SREM;
    }

    /** Whether the last message was an SSM or SSEM. */
    @API(status = INTERNAL)
    public boolean lastIsStatus() {
        return lastType == MessageType.SSM || lastType == MessageType.SSEM;
    }

    /** Reads the last message as a request, once, while its bytes are unchanged. False if it is none, or is damaged. */
    @API(status = INTERNAL)
    public boolean readRequest(SignalRequestMessage into) {
        return lastIsRequest()
                && requests.read(body, lastType == MessageType.SRM ? Standard.J2735 : Standard.ETSI, into);
    }

    /** As {@link #readRequest}, for an answer. */
    @API(status = INTERNAL)
    public boolean readStatus(SignalStatusMessage into) {
        return lastIsStatus()
                && statuses.read(body, lastType == MessageType.SSM ? Standard.J2735 : Standard.ETSI, into);
    }

    /** What the last message was. */
    public MessageType lastType() {
        return lastType;
    }

    /** The last message's type number, which tells more where {@link #lastType()} has no name for it. */
    public int lastMessageId() {
        return unwrapper.messageId();
    }
}
