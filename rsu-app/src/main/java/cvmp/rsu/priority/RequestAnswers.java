package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.priority.SignalStatusCodec;
import cvmp.v2x.priority.SignalStatusMessage;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.apiguardian.api.API;

/** Words the verdicts for those who asked, each in the form that it asked in. It allocates, and serves one thread. */
@API(status = INTERNAL)
public final class RequestAnswers {
    private static final int VERSION = 1;
    private static final int SEQUENCES = 128;

    private final Site site;
    private final SignalStatusMessage message = new SignalStatusMessage();
    private final SignalStatusCodec codec = new SignalStatusCodec();
    private int sequence;

    /** @param stationId the sender in an SSEM's header */
    public RequestAnswers(Site site, long stationId) {
        this.site = site;
        message.stationId = stationId;
    }

    /** An SSM or SSEM. Empty if nobody asked in that standard, since the message cannot be empty. */
    public byte[] signalStatus(RequestList list, Standard standard, long utcMs) {
        PriorityRequest.Source source =
                standard == Standard.ETSI ? PriorityRequest.Source.SREM : PriorityRequest.Source.SRM;
        List<RequestList.Entry> asking = list.entries().stream()
                .filter(entry -> entry.request.source == source)
                .sorted(Comparator.comparingInt((RequestList.Entry entry) -> entry.request.region)
                        .thenComparingInt(entry -> intersectionId(entry.request)))
                .toList();
        if (asking.isEmpty()) {
            return new byte[0];
        }
        message.clear();
        message.standard = standard;
        message.sent.setUtcMs(utcMs);
        sequence = (sequence + 1) % SEQUENCES;
        message.sequence = sequence;
        for (RequestList.Entry entry : asking) {
            PriorityRequest request = entry.request;
            SignalStatusMessage.Answer answer = message.addAnswer();
            answer.region = request.region;
            answer.intersectionId = intersectionId(request);
            answer.revision = (int) (list.revision() % SEQUENCES);
            answer.vehicleId = request.vehicleId;
            answer.idIsStation = request.idIsStation;
            answer.requestId = request.requestId;
            answer.requestSequence = request.sequence;
            answer.role = request.role;
            answer.inbound.set(request.inbound);
            answer.outbound.set(request.outbound);
            if (!Double.isNaN(entry.arrivalS)) {
                answer.arrival.setUtcMs(utcMs + Math.round(entry.arrivalS * 1000));
            }
            answer.status = entry.verdict.status();
        }
        // Each answer may name another junction, and so need a heading of its own.
        byte[] bytes = new byte[2 * SignalStatusCodec.MAX_BYTES];
        return Arrays.copyOf(bytes, codec.encode(message, bytes));
    }

    /** The answers to the requests that came as JSON. {@code ids} gives each id as its sender wrote it. */
    public byte[] json(RequestList list, LongFunction<Object> ids, long utcMs) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("site", site.id())
                .put("time", utcMs);
        ArrayNode answers = root.putArray("requests");
        for (RequestList.Entry entry : list.entries()) {
            if (entry.request.source == PriorityRequest.Source.JSON) {
                Object id = ids.apply(entry.request.vehicleId);
                ObjectNode answer = answers.addObject();
                describe(
                        site,
                        entry,
                        id instanceof Number number
                                ? answer.put("id", number.longValue())
                                : answer.put("id", id.toString()));
            }
        }
        return root.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Adds all that is told of a request but its vehicle's id. */
    public static void describe(Site site, RequestList.Entry entry, ObjectNode into) {
        into.put("role", entry.request.role.word())
                .put(
                        "approach",
                        entry.link == PriorityRequest.NONE
                                ? null
                                : site.links().get(entry.link).id())
                .put("distanceM", Double.isNaN(entry.distanceM) ? null : Math.round(entry.distanceM))
                .put("arrivalS", Double.isNaN(entry.arrivalS) ? null : Math.round(entry.arrivalS))
                .put("status", entry.verdict.status().word())
                .put("reason", entry.verdict.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .put("text", entry.verdict.text());
    }

    private int intersectionId(PriorityRequest request) {
        int own = site.priority().intersectionId();
        return own == PrioritySettings.ANY_INTERSECTION ? request.intersectionId : own;
    }
}
