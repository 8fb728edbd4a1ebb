package cvmp.rsu.decode;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.priority.AccessPoint;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.SignalStatusMessage;
import cvmp.v2x.priority.YearTime;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a priority request, or of the answers to requests, into a line of {@code cvmp decode}. */
final class PriorityDescriber {
    private final @Nullable Site site;
    private final @Nullable MapNumbers numbers;

    PriorityDescriber(@Nullable Site site) {
        this.site = site;
        numbers = site == null ? null : new MapNumbers(site);
    }

    /** All but the vehicle's position and motion, which are written as those of any vehicle. */
    void describe(SignalRequestMessage message, ObjectNode out) {
        out.put("role", message.role.word());
        putTime(out, "minuteOfYear", "secMark", message.sent);
        putUnless(YearTime.ABSENT, out, "sequence", message.sequence);
        putUnless(0, out, "subrole", message.subrole);
        putUnless(0, out, "importance", message.importance);
        if (!message.name.isEmpty()) {
            out.put("name", message.name.toString());
        }
        if (!message.routeName.isEmpty()) {
            out.put("route", message.routeName.toString());
        }
        if (message.transitStatus != SignalRequestMessage.ABSENT) {
            out.put("doorOpen", (message.transitStatus & SignalRequestMessage.DOOR_OPEN) != 0);
        }
        putUnless(0, out, "occupancy", message.occupancy);
        putUnless(SignalRequestMessage.NO_SCHEDULE, out, "aheadOfScheduleS", message.aheadOfScheduleS);
        ArrayNode requests = out.putArray("requests");
        for (int i = 0; i < message.requestCount(); i++) {
            SignalRequestMessage.Request request = message.request(i);
            ObjectNode item = requests.addObject().put("intersection", request.intersectionId);
            putUnless(YearTime.ABSENT, item, "region", request.region);
            item.put("requestId", request.requestId).put("requestType", request.type.word());
            putRoute(item, request.inbound, request.outbound, request.arrival, request.durationMs);
        }
    }

    void describe(SignalStatusMessage message, ObjectNode out) {
        putTime(out, "minuteOfYear", "secMark", message.sent);
        putUnless(YearTime.ABSENT, out, "sequence", message.sequence);
        ArrayNode answers = out.putArray("answers");
        for (int i = 0; i < message.answerCount(); i++) {
            SignalStatusMessage.Answer answer = message.answer(i);
            ObjectNode item = answers.addObject().put("intersection", answer.intersectionId);
            putUnless(YearTime.ABSENT, item, "region", answer.region);
            if (answer.vehicleId != SignalStatusMessage.ABSENT) {
                putVehicleId(item, message.standard, answer.vehicleId);
                item.put("role", answer.role.word()).put("requestId", answer.requestId);
            }
            item.put("status", answer.status.word());
            putRoute(item, answer.inbound, answer.outbound, answer.arrival, answer.durationMs);
        }
    }

    /** As the same vehicle's BSMs or CAMs are shown. */
    static void putVehicleId(ObjectNode out, Standard standard, long id) {
        if (standard == Standard.J2735) {
            out.put("id", HexFormat.of().withUpperCase().toHexDigits((int) id));
        } else {
            out.put("id", id);
        }
    }

    private void putRoute(ObjectNode out, AccessPoint inbound, AccessPoint outbound, YearTime arrival, int durationMs) {
        putAccess(out, "inbound", inbound);
        putAccess(out, "outbound", outbound);
        putTime(out, "arrivalMinuteOfYear", "arrivalSecMark", arrival);
        putUnless(YearTime.ABSENT, out, "durationMs", durationMs);
        if (site != null && numbers != null) {
            int index = numbers.movementIndex(inbound, outbound);
            if (index == MapNumbers.NONE) {
                out.putNull("movement");
            } else {
                Movement movement = site.movements().get(index);
                out.putObject("movement")
                        .put("from", movement.fromLane())
                        .put("to", movement.toLane())
                        .put("group", movement.group());
            }
        }
    }

    private static void putAccess(ObjectNode out, String key, AccessPoint point) {
        if (point.kind != AccessPoint.Kind.NONE) {
            out.putObject(key).put(point.kind.name().toLowerCase(Locale.ROOT), point.id);
        }
    }

    private static void putTime(ObjectNode out, String minuteKey, String millisecondKey, YearTime time) {
        putUnless(YearTime.ABSENT, out, minuteKey, time.minute);
        putUnless(YearTime.ABSENT, out, millisecondKey, time.millisecond);
    }

    private static void putUnless(int absent, ObjectNode out, String key, int value) {
        if (value != absent) {
            out.put(key, value);
        }
    }
}
