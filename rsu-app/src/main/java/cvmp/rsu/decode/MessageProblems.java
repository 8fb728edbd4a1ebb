package cvmp.rsu.decode;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.codec.JsonDecoder;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Unwrapper;
import java.util.HexFormat;
import org.apiguardian.api.API;

/** Says why a message cannot be read. It says "cut short" only where a length in the message proves that. */
@API(status = INTERNAL)
public final class MessageProblems {
    private MessageProblems() {}

    /** JSON or XML, even if broken: it starts as they do, and has none of the control bytes that every message has. */
    public static boolean isText(byte[] bytes) {
        if (JsonDecoder.looksLikeJson(bytes, 0, bytes.length)) {
            return true;
        }
        for (byte b : bytes) {
            if (b >= 0 && b < '\t') {
                return false;
            }
        }
        return bytes.length > 0 && (bytes[0] == '{' || bytes[0] == '<');
    }

    /** For bytes in which the unwrapper finds no message. */
    public static String ofEnvelope(byte[] bytes, int vendorHeaderBytes) {
        Unwrapper unwrapper = new Unwrapper(vendorHeaderBytes);
        unwrapper.unwrap(bytes, 0, bytes.length);
        if (unwrapper.missingBytes() > 0) {
            int missing = unwrapper.missingBytes();
            return "cut short by " + missing + (missing == 1 ? " byte" : " bytes") + " or more";
        }
        // A sequence, its length, and a first field of one byte, which is the message id.
        if (HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 6)).matches("30([0-7].|81..|82....)8001.*")) {
            return "in the BER encoding of J2735's 2009 edition, which is not read";
        }
        return "in no known envelope, or in a damaged one; for a radio's own header, see --header-bytes";
    }

    /** For a body that cannot be read. A J2735 frame states its length, so its body is all there. */
    static String ofBody(MessageType type) {
        return MessageType.ofJ2735(type.id()) == type ? "damaged" : "damaged or incomplete";
    }
}
