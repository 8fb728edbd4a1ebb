package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.v2x.codec.JsonDecoder;
import cvmp.v2x.codec.JsonReading;
import cvmp.v2x.codec.OutsideJson;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.RequestType;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.VehicleRole;
import cvmp.v2x.priority.YearTime;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/** Turns an SRM, an SREM or a fleet system's JSON into a {@link PriorityRequest}. Immutable, so any thread may use it. */
@API(status = INTERNAL)
public final class RequestReader {
    /** A full bus, as a multiple of the usual load. */
    private static final double FULL_LOAD = 2.5;

    private static final int FULLEST = 7;
    private static final int BOARDING = SignalRequestMessage.DOOR_OPEN
            | SignalRequestMessage.LOADING
            | SignalRequestMessage.WHEELCHAIR_BOARDING
            | SignalRequestMessage.BICYCLE_LOADING;

    /** An arrival further from now than this comes from a wrong clock. */
    private static final long FURTHEST_MS = 600_000;

    private final Site site;
    private final PrioritySettings priority;
    private final JsonDecoder json = new JsonDecoder();
    private final long[] transitIds;
    private final long[] preemptingIds;

    public RequestReader(Site site) {
        this.site = site;
        priority = site.priority();
        transitIds = ids(priority.transit().access().vehicles());
        preemptingIds = ids(priority.preemption().access().vehicles());
    }

    /** Takes the request that is meant for this junction. False if there is none. It allocates nothing. */
    public boolean read(SignalRequestMessage message, long utcMs, PriorityRequest into) {
        SignalRequestMessage.Request ours = null;
        int bestFit = 0;
        for (int i = 0; i < message.requestCount(); i++) {
            int fit = fit(message.request(i));
            if (fit > bestFit) {
                ours = message.request(i);
                bestFit = fit;
            }
        }
        if (ours == null) {
            return false;
        }
        into.clear();
        into.source = message.standard == Standard.ETSI ? PriorityRequest.Source.SREM : PriorityRequest.Source.SRM;
        into.vehicleId = message.vehicleId;
        into.idIsStation = message.idIsStation;
        into.role = message.role;
        into.listed = isListed(message.role, message.vehicleId);
        into.sequence = Math.max(0, message.sequence);
        into.importance = message.importance;
        into.region = ours.region;
        into.intersectionId = ours.intersectionId;
        into.requestId = ours.requestId;
        into.cancels = ours.type == RequestType.CANCEL;
        into.inbound.set(ours.inbound);
        into.outbound.set(ours.outbound);
        into.arrivalS = arrivalS(ours.arrival, message.sent, utcMs);
        into.latDeg = message.latDeg;
        into.lonDeg = message.lonDeg;
        into.headingDeg = message.headingDeg;
        into.speedMps = message.speedMps;
        if (message.transitStatus != SignalRequestMessage.ABSENT) {
            into.doors =
                    (message.transitStatus & BOARDING) != 0 ? PriorityRequest.Doors.OPEN : PriorityRequest.Doors.CLOSED;
        }
        if (message.occupancy > 0) {
            // Even an empty bus has a driver, and people who wait for it further on.
            into.persons = priority.transit().persons() * FULL_LOAD * message.occupancy / FULLEST;
        }
        if (message.aheadOfScheduleS != SignalRequestMessage.NO_SCHEDULE) {
            into.lateS = -message.aheadOfScheduleS;
        }
        return true;
    }

    /**
     * Reads the JSON form, which is a vehicle report with further keys.
     *
     * @return the id as it was written, a number or text
     * @throws IllegalArgumentException with what is wrong, in words for the sender
     */
    public Object read(byte[] data, int offset, int length, PriorityRequest into) {
        JsonNode root;
        try {
            root = OutsideJson.parse(data, offset, length);
        } catch (IOException e) {
            throw new IllegalArgumentException("not valid JSON, or cut short", e);
        }
        VehicleMessage vehicle = new VehicleMessage();
        JsonReading reading = json.read(data, offset, length, vehicle);
        JsonNode id = root.path("id");
        if (id.isMissingNode()
                || reading.result() == DecodeResult.MALFORMED
                || reading.result() == DecodeResult.TOO_LARGE) {
            throw new IllegalArgumentException(reading.problem() == null ? "id is missing" : reading.problem());
        }
        into.clear();
        into.source = PriorityRequest.Source.JSON;
        into.vehicleId = vehicle.id;
        into.role = Arrays.stream(VehicleRole.values())
                .filter(role -> role.word().equals(root.path("role").asText()))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("role must be a role such as transit, tram, fire or ambulance"));
        into.listed = isListed(into.role, vehicle.id);
        if (reading.result() == DecodeResult.VEHICLE) {
            into.latDeg = vehicle.latDeg;
            into.lonDeg = vehicle.lonDeg;
        }
        into.headingDeg = vehicle.headingDeg;
        into.speedMps = vehicle.speedMps;
        into.turn = vehicle.turn;
        into.cancels = flag(root, "cancel");
        into.link = link(root, "approach", Link.Kind.APPROACH);
        into.exit = link(root, "exit", Link.Kind.EXIT);
        into.arrivalS = number(root, "arrivalS", 0, FURTHEST_MS / 1000.0);
        into.arrivalUtcMs = number(root, "arrivalTime", 0, 1e15);
        into.persons = number(root, "persons", 0, 2000);
        into.lateS = number(root, "lateS", -86_400, 86_400);
        if (root.hasNonNull("doorsOpen")) {
            into.doors = flag(root, "doorsOpen") ? PriorityRequest.Doors.OPEN : PriorityRequest.Doors.CLOSED;
        }
        if (!into.cancels && into.link == PriorityRequest.NONE && !into.hasPosition()) {
            throw new IllegalArgumentException("give an approach, or lat and lon");
        }
        return id.isTextual() ? id.asText() : id.numberValue();
    }

    /** 0 for another junction's. Our own number beats none, and a request beats the cancellation of an earlier one. */
    private int fit(SignalRequestMessage.Request request) {
        boolean named = request.intersectionId == priority.intersectionId();
        if (!named && request.intersectionId != 0 && priority.intersectionId() != PrioritySettings.ANY_INTERSECTION) {
            return 0;
        }
        return (named ? 3 : 1) + (request.type == RequestType.CANCEL ? 0 : 1);
    }

    private static double arrivalS(YearTime arrival, YearTime sent, long utcMs) {
        if (arrival.millisecond == YearTime.ABSENT) {
            return Double.NaN;
        }
        // The sender's clock is compared with itself where it can be, so ours need not be right.
        long sentMs = sent.minute == YearTime.ABSENT ? YearTime.NO_TIME : sent.utcMs(utcMs);
        long fromMs = sentMs == YearTime.NO_TIME ? utcMs : sentMs;
        long aheadMs = arrival.utcMs(fromMs) - fromMs;
        if (Math.abs(aheadMs) <= FURTHEST_MS) {
            return Math.max(0, aheadMs) / 1000.0;
        }
        // Some senders put the time from now into these fields: under 100 it is in seconds, and else in milliseconds.
        boolean fromNow = arrival.minute >= 0 && arrival.minute * 60_000L < FURTHEST_MS;
        double secondsS = arrival.millisecond < 100 ? arrival.millisecond : arrival.millisecond / 1000.0;
        return fromNow ? arrival.minute * 60 + secondsS : Double.NaN;
    }

    private boolean isListed(VehicleRole role, long id) {
        long[] ids = priority.preemption().access().roles().contains(role) ? preemptingIds : transitIds;
        return ids.length == 0 || Arrays.binarySearch(ids, id) >= 0;
    }

    /** An entry stands for the text id of a report and, if it reads as a number, for that number too. */
    private long[] ids(List<String> vehicles) {
        LongStream.Builder ids = LongStream.builder();
        VehicleMessage report = new VehicleMessage();
        for (String text : vehicles) {
            byte[] bytes = JsonNodeFactory.instance
                    .objectNode()
                    .put("id", text)
                    .toString()
                    .getBytes(StandardCharsets.UTF_8);
            json.decode(bytes, 0, bytes.length, report);
            ids.add(report.id);
            if (text.matches("\\d{1,18}")) {
                ids.add(Long.parseLong(text));
            } else if (text.matches("0[xX]\\p{XDigit}{1,15}")) {
                ids.add(Long.parseLong(text.substring(2), 16));
            }
        }
        return ids.build().sorted().toArray();
    }

    private int link(JsonNode root, String key, Link.Kind kind) {
        if (!root.hasNonNull(key)) {
            return PriorityRequest.NONE;
        }
        return IntStream.range(0, site.links().size())
                .filter(link -> site.links().get(link).kind() == kind
                        && site.links().get(link).id().equals(root.path(key).asText()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(key + " must be the id of an " + key + " in the site file"));
    }

    private static double number(JsonNode root, String key, double least, double most) {
        JsonNode value = root.path(key);
        if (root.hasNonNull(key)
                && !(value.isNumber() && value.doubleValue() >= least && value.doubleValue() <= most)) {
            throw new IllegalArgumentException(key + " must be a number from " + (long) least + " to " + (long) most);
        }
        return value.isNumber() ? value.doubleValue() : Double.NaN;
    }

    private static boolean flag(JsonNode root, String key) {
        if (root.hasNonNull(key) && !root.path(key).isBoolean()) {
            throw new IllegalArgumentException(key + " must be true or false");
        }
        return root.path(key).asBoolean();
    }
}
