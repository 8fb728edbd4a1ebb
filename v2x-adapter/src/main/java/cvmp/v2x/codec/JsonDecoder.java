package cvmp.v2x.codec;

import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import java.io.IOException;

/** Reads our report and the JSON of ODE, Vanetza-NAP, Orange and JER. Thread-safe; it allocates, and never throws. */
public final class JsonDecoder {
    static final int MAX_MESSAGE_BYTES = 65_536;

    /** Whether the bytes open a JSON object. No binary message or envelope starts that way. */
    public static boolean looksLikeJson(byte[] data, int offset, int length) {
        if (!isWithin(data, offset, length)) {
            return false;
        }
        int end = offset + length;
        boolean byteOrderMark = length > 3
                && data[offset] == (byte) 0xEF
                && data[offset + 1] == (byte) 0xBB
                && data[offset + 2] == (byte) 0xBF;
        int brace = skipSpace(data, byteOrderMark ? offset + 3 : offset, end);
        if (brace == end || data[brace] != '{') {
            return false;
        }
        // A vendor header may start with any byte, so look at one more.
        int next = skipSpace(data, brace + 1, end);
        return next == end || data[next] == '"' || data[next] == '}';
    }

    public DecodeResult decode(byte[] data, int offset, int length, VehicleMessage into) {
        return read(data, offset, length, into).result();
    }

    /** As {@link #decode}, but also says what the message was, or what is wrong with it. */
    public JsonReading read(byte[] data, int offset, int length, VehicleMessage into) {
        into.clear();
        if (length > MAX_MESSAGE_BYTES) {
            return new JsonReading(DecodeResult.TOO_LARGE, null, null, "JSON of over " + MAX_MESSAGE_BYTES + " bytes");
        }
        if (!isWithin(data, offset, length)) {
            return JsonReading.malformed(null, "no data");
        }
        JsonNode root;
        try {
            root = OutsideJson.parse(data, offset, length);
        } catch (StreamConstraintsException e) {
            return JsonReading.malformed(
                    null, "JSON nested over " + OutsideJson.MAX_DEPTH + " deep, or with an overlong number");
        } catch (IOException e) {
            boolean endsEarly = String.valueOf(e.getMessage()).startsWith("Unexpected end-of-input");
            return JsonReading.malformed(null, endsEarly ? "JSON that is cut short" : "not valid JSON");
        }
        return root.isObject() ? byDialect(root, into) : JsonReading.malformed(null, "not a JSON object");
    }

    private static JsonReading byDialect(JsonNode root, VehicleMessage into) {
        if (root.has("lat") || root.has("lon")) {
            return ReportJson.read(root, into);
        }
        if (root.path("payload").has("data")) {
            return BsmJson.readOde(root, into);
        }
        if (root.has("messageId") && root.has("value")) {
            return BsmJson.readFrame(root, into);
        }
        if (root.path("message").isObject() && (root.has("type") || root.has("message_type"))) {
            return CamJson.readOrange(root, into);
        }
        if (root.has("fields") || root.has("camParameters")) {
            return CamJson.readNap(root, into);
        }
        if (root.has("stationType") && root.has("latitude") && root.has("speed")) {
            return CamJson.readFlatNap(root, into);
        }
        if (root.has("id")) {
            return ReportJson.read(root, into);
        }
        return new JsonReading(DecodeResult.UNSUPPORTED, null, null, null);
    }

    private static boolean isWithin(byte[] data, int offset, int length) {
        return offset >= 0 && length > 0 && length <= data.length - offset;
    }

    private static int skipSpace(byte[] data, int from, int end) {
        int i = from;
        while (i < end && (data[i] == ' ' || data[i] == '\n' || data[i] == '\r' || data[i] == '\t')) {
            i++;
        }
        return i;
    }
}
