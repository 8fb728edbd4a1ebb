package cvmp.v2x.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.testing.PublishedMessages.Sample;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Published requests and answers give the values that independent decoders read from them. */
class PrioritySamplesTest {
    private final BinaryDecoder decoder = new BinaryDecoder(0);

    @Test
    void requests() {
        SignalRequestMessage message = new SignalRequestMessage();
        for (Sample sample : samplesWith("requestor")) {
            decode(sample);
            assertThat(decoder.readRequest(message)).as(sample.name()).isTrue();
            JsonNode expect = sample.expect();
            assertTime(message.sent, expect, "timeStamp");
            assertThat(message.sequence).isEqualTo(expect.path("sequenceNumber").asInt(-1));
            assertRequester(message, expect.path("requestor"));
            assertThat(message.requestCount()).isEqualTo(expect.path("requests").size());
            for (int i = 0; i < message.requestCount(); i++) {
                SignalRequestMessage.Request request = message.request(i);
                JsonNode item = expect.path("requests").path(i);
                assertThat(request.region)
                        .isEqualTo(item.at("/request/id/region").asInt(-1));
                assertThat(request.intersectionId)
                        .isEqualTo(item.at("/request/id/id").asInt());
                assertThat(request.requestId)
                        .isEqualTo(item.at("/request/requestID").asInt());
                assertThat(request.type.ordinal())
                        .isEqualTo(item.at("/request/requestType").asInt());
                assertAccess(request.inbound, item.at("/request/inBoundLane"));
                assertAccess(request.outbound, item.at("/request/outBoundLane"));
                assertTime(request.arrival, item, "minute");
                assertThat(request.durationMs).isEqualTo(below(65_535, item.path("duration")));
            }
        }
    }

    @Test
    void answers() {
        SignalStatusMessage message = new SignalStatusMessage(SignalStatusMessage.MAX_ANSWERS_OF_ALL_JUNCTIONS);
        for (Sample sample : samplesWith("status")) {
            decode(sample);
            assertThat(decoder.readStatus(message)).as(sample.name()).isTrue();
            assertTime(message.sent, sample.expect(), "timeStamp");
            int next = 0;
            for (JsonNode junction : sample.expect().path("status")) {
                for (JsonNode item : junction.path("sigStatus")) {
                    SignalStatusMessage.Answer answer = message.answer(next++);
                    assertThat(answer.intersectionId)
                            .isEqualTo(junction.at("/id/id").asInt());
                    assertThat(answer.revision)
                            .isEqualTo(junction.path("sequenceNumber").asInt());
                    JsonNode id = item.at("/requester/id");
                    assertThat(answer.vehicleId)
                            .isEqualTo(id.isEmpty() ? -1 : id.elements().next().asLong());
                    assertThat(answer.requestId)
                            .isEqualTo(item.at("/requester/request").asInt());
                    assertThat(answer.role.ordinal())
                            .isEqualTo(item.at("/requester/role")
                                    .asInt(item.at("/requester/typeData/role").asInt(8)));
                    assertAccess(answer.inbound, item.path("inboundOn"));
                    assertAccess(answer.outbound, item.path("outboundOn"));
                    assertTime(answer.arrival, item, "minute");
                    assertThat(answer.status.ordinal())
                            .isEqualTo(item.path("status").asInt());
                }
            }
            assertThat(message.answerCount()).isEqualTo(next);
        }
    }

    private static List<Sample> samplesWith(String key) {
        List<Sample> samples = PublishedMessages.read("priority/samples.jsonl").stream()
                .filter(sample -> sample.expect().has(key))
                .toList();
        assertThat(samples).hasSizeGreaterThan(5);
        return samples;
    }

    private void decode(Sample sample) {
        decoder.decode(sample.bytes(), 0, sample.bytes().length, new VehicleMessage());
    }

    private static void assertRequester(SignalRequestMessage message, JsonNode expect) {
        assertThat(message.idIsStation).isEqualTo(expect.path("id").has("stationID"));
        assertThat(message.vehicleId)
                .isEqualTo(expect.path("id").elements().next().asLong());
        assertThat(message.role.ordinal()).isEqualTo(expect.at("/type/role").asInt(8));
        assertThat(message.routeName).hasToString(expect.path("routeName").asText());
        assertThat(message.occupancy).isEqualTo(expect.path("transitOccupancy").asInt());
        if (expect.has("transitSchedule")) {
            assertThat(message.aheadOfScheduleS)
                    .isEqualTo(10 * expect.path("transitSchedule").asInt());
        }
        if (expect.has("position")) {
            assertThat(message.latDeg * 1e7)
                    .isCloseTo(expect.at("/position/position/lat").asDouble(), within(0.01));
            assertThat(message.lonDeg * 1e7)
                    .isCloseTo(expect.at("/position/position/long").asDouble(), within(0.01));
        }
        if (expect.path("position").has("speed")) {
            assertThat(message.speedMps)
                    .isEqualTo(expect.at("/position/speed/speed").asInt() / 50.0);
        }
    }

    private static void assertAccess(AccessPoint point, JsonNode expect) {
        assertThat(point.kind.name().toLowerCase(Locale.ROOT))
                .isEqualTo(expect.isEmpty() ? "none" : expect.fieldNames().next());
        assertThat(point.id)
                .isEqualTo(expect.isEmpty() ? 0 : expect.elements().next().asInt());
    }

    private static void assertTime(YearTime time, JsonNode expect, String minuteKey) {
        assertThat(time.minute).isEqualTo(below(527_040, expect.path(minuteKey)));
        assertThat(time.millisecond).isEqualTo(below(61_000, expect.path("second")));
    }

    private static int below(int firstUnknown, JsonNode value) {
        return value.asInt(-1) < firstUnknown ? value.asInt(-1) : -1;
    }
}
