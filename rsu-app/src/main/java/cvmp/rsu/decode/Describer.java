package cvmp.rsu.decode;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.match.LaneMatch;
import cvmp.rsu.match.LaneMatcher;
import cvmp.rsu.site.Site;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.codec.JsonDecoder;
import cvmp.v2x.codec.JsonReading;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.SignalStatusMessage;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says in JSON what the unit's own decoders make of each message, and counts them by type. */
public final class Describer {
    /** Senders of JSON choose the names of types. */
    private static final int MAX_COUNTED_TYPES = 64;

    private static final String UNSUPPORTED = "unsupported";

    private final int vendorHeaderBytes;
    private final BinaryDecoder binary;
    private final JsonDecoder json = new JsonDecoder();
    private final VehicleMessage message = new VehicleMessage();
    private final SignalRequestMessage request = new SignalRequestMessage();
    private final SignalStatusMessage status =
            new SignalStatusMessage(SignalStatusMessage.MAX_ANSWERS_OF_ALL_JUNCTIONS);
    private final PriorityDescriber priority;
    private final @Nullable Site site;
    private final @Nullable LaneMatcher matcher;
    private final Map<String, Long> counts = new TreeMap<>();

    public Describer(int vendorHeaderBytes, @Nullable Site site) {
        this.vendorHeaderBytes = vendorHeaderBytes;
        this.site = site;
        binary = new BinaryDecoder(vendorHeaderBytes);
        priority = new PriorityDescriber(site);
        matcher = site == null ? null : new LaneMatcher(site);
    }

    /** One line of output. {@code unit} is the key for the entry's number. */
    public ObjectNode describe(Entry entry, String unit) {
        ObjectNode out = JsonNodeFactory.instance.objectNode().put(unit, entry.number());
        if (entry instanceof Entry.Message read) {
            JsonReading reading = read(read.bytes(), out);
            if (reading != null) {
                describe(reading, out);
            }
        } else if (entry instanceof Entry.Unreadable unreadable) {
            out.put("error", unreadable.problem());
        } else {
            out.put("type", MessageType.NOT_V2X.word()).put("ignored", UNSUPPORTED);
        }
        count(out);
        return out;
    }

    /** Such as "3 messages: 2 BSM, 1 SPaT (unsupported)". */
    public String summary() {
        long total = counts.values().stream().mapToLong(Long::longValue).sum();
        String start = total + (total == 1 ? " message" : " messages") + (total == 0 ? "" : ": ");
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey())
                .collect(Collectors.joining(", ", start, ""));
    }

    private @Nullable JsonReading read(byte[] bytes, ObjectNode out) {
        Optional<FoundMap> map = FoundMap.in(bytes, vendorHeaderBytes);
        if (map.isPresent()) {
            return describeMap(map.get(), out);
        }
        if (!MessageProblems.isText(bytes)) {
            return readBinary(bytes, out);
        }
        return bytes[0] == '<'
                ? new JsonReading(DecodeResult.UNSUPPORTED, "XML", null, null)
                : json.read(bytes, 0, bytes.length, message);
    }

    /** Null for a request, which is then described in full. */
    private @Nullable JsonReading readBinary(byte[] bytes, ObjectNode out) {
        DecodeResult result = binary.decode(bytes, 0, bytes.length, message);
        MessageType type = binary.lastType();
        if (result == DecodeResult.TOO_LARGE) {
            return new JsonReading(result, null, null, "longer than " + BinaryDecoder.MAX_MESSAGE_BYTES + " bytes");
        }
        if (type == MessageType.MALFORMED) {
            return new JsonReading(result, null, null, MessageProblems.ofEnvelope(bytes, vendorHeaderBytes));
        }
        out.put("type", type.word());
        if (type == MessageType.OTHER_J2735 || type == MessageType.OTHER_ETSI) {
            out.put("messageId", binary.lastMessageId());
        }
        if (binary.readRequest(request)) {
            describeRequest(out);
            return null;
        }
        if (binary.readStatus(status)) {
            priority.describe(status, out);
        } else if (result == DecodeResult.MALFORMED || binary.lastIsRequest() || binary.lastIsStatus()) {
            return new JsonReading(DecodeResult.MALFORMED, type.word(), null, MessageProblems.ofBody(type));
        }
        Object id = null;
        if (type == MessageType.BSM) {
            id = HexFormat.of().withUpperCase().toHexDigits((int) message.id);
        } else if (type == MessageType.CAM && result != DecodeResult.UNSUPPORTED) {
            id = message.id;
        }
        return new JsonReading(result, type.word(), id, null);
    }

    private void describeRequest(ObjectNode out) {
        PriorityDescriber.putVehicleId(out, request.standard, request.vehicleId);
        message.clear();
        message.latDeg = request.latDeg;
        message.lonDeg = request.lonDeg;
        message.speedMps = request.speedMps;
        message.headingDeg = request.headingDeg;
        describeVehicle(out);
        priority.describe(request, out);
    }

    private static JsonReading describeMap(FoundMap found, ObjectNode out) {
        String type = found.type().word();
        out.put("type", type);
        if (found.problem() != null) {
            return new JsonReading(DecodeResult.MALFORMED, type, null, found.problem());
        }
        ArrayNode list = out.putArray("intersections");
        for (Intersection map : found.intersections()) {
            list.addObject()
                    .put("id", map.id())
                    .put("revision", map.revision())
                    .put("lanes", map.lanes().size());
        }
        return new JsonReading(DecodeResult.UNSUPPORTED, type, null, null);
    }

    private void describe(JsonReading reading, ObjectNode out) {
        if (reading.type() != null) {
            out.put("type", reading.type());
        }
        if (reading.id() instanceof Long number) {
            out.put("id", number);
        } else if (reading.id() instanceof String text) {
            out.put("id", text);
        } else if (reading.result() == DecodeResult.VEHICLE) {
            out.putNull("id");
        }
        switch (reading.result()) {
            case VEHICLE -> describeVehicle(out);
            case NO_POSITION -> describeVehicle(out.put("ignored", "no position"));
            case NOT_A_VEHICLE -> out.put("ignored", "not a vehicle");
            case UNSUPPORTED ->
                out.put("type", Objects.requireNonNullElse(reading.type(), "JSON"))
                        .put("ignored", UNSUPPORTED);
            case MALFORMED, TOO_LARGE -> out.put("error", reading.problem());
        }
    }

    private void describeVehicle(ObjectNode out) {
        out.put("lat", orNull(message.latDeg)).put("lon", orNull(message.lonDeg));
        out.put("speedMps", orNull(message.speedMps)).put("headingDeg", orNull(message.headingDeg));
        if (!Double.isNaN(message.lengthM)) {
            out.put("lengthM", message.lengthM);
        }
        if (message.timeBase != TimeBase.NONE) {
            String key = message.timeBase == TimeBase.MINUTE
                    ? "secMark"
                    : message.timeBase == TimeBase.CAM ? "generationDeltaTime" : "time";
            out.put(key, message.timeMs);
        }
        if (message.linkEntryMs != VehicleMessage.NO_TIME) {
            out.put("linkEntryTime", message.linkEntryMs);
        }
        if (message.turn != null) {
            out.put(message.turnIsHint ? "turnSignal" : "turn", message.turn.word());
        }
        if (site != null && matcher != null) {
            LaneMatch match = new LaneMatch();
            boolean found = !Double.isNaN(message.latDeg) && matcher.match(message, match);
            out.put("lane", found ? site.lanes().get(match.lane()).id() : null);
            out.put("link", found ? site.links().get(match.link()).id() : null);
            out.put("distanceM", orNull(found ? Math.round(match.distanceM() * 10) / 10.0 : Double.NaN));
        }
    }

    private void count(ObjectNode out) {
        String ignored = out.has("ignored") ? " (" + out.path("ignored").asText() + ")" : "";
        String kind = out.has("error") ? "unreadable" : out.path("type").asText() + ignored;
        counts.merge(counts.containsKey(kind) || counts.size() < MAX_COUNTED_TYPES ? kind : "other", 1L, Long::sum);
    }

    private static @Nullable Double orNull(double value) {
        return Double.isNaN(value) ? null : value;
    }
}
