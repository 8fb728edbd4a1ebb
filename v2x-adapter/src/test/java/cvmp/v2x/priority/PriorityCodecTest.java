package cvmp.v2x.priority;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.AccessPoint.Kind;
import cvmp.v2x.testing.Allocations;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.testing.Tshark;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PriorityCodecTest {
    private final BinaryDecoder decoder = new BinaryDecoder(0);
    private final VehicleMessage vehicle = new VehicleMessage();
    private final SignalRequestMessage request = new SignalRequestMessage();
    private final SignalStatusMessage status = new SignalStatusMessage();

    @Test
    void tsharkFindsOurValues(@TempDir Path folder) throws Exception {
        Map<String, String> inRequest = fields(
                "timeStamp=98917 second=23692,40000 sequenceNumber=87 region=3 requestID=5 requestType=2 connection=9",
                "lane=7 minute=98917 duration=4000 role=1 lat=535485106 heading=7220 speed=232 routeName=M5",
                "transitOccupancy=4 transitSchedule=-12");
        Map<String, String> inStatus = fields(
                "timeStamp=98917 second=23692,40000 sequenceNumber=2,11,87 region=3 connection=9 lane=7 role=1",
                "minute=98917 duration=4000 signalStatusPackage.status=4");
        Map<String, String> all = new TreeMap<>(inRequest);
        all.putAll(inStatus);
        List<Map<String, String>> read = Tshark.read(
                folder,
                List.of(
                        MadeMessages.request(Standard.ETSI),
                        MadeMessages.request(Standard.J2735),
                        MadeMessages.status(Standard.ETSI),
                        MadeMessages.status(Standard.J2735)),
                all.keySet().toArray(String[]::new));
        assertThat(read.subList(0, 2)).allSatisfy(found -> assertThat(found).containsAllEntriesOf(inRequest));
        assertThat(read.subList(2, 4)).allSatisfy(found -> assertThat(found).containsAllEntriesOf(inStatus));
    }

    @ParameterizedTest
    @EnumSource
    void aRequestIsReadInEveryEnvelope(Standard standard) {
        MadeMessages.inEveryEnvelope(MadeMessages.request(standard)).forEach((envelope, bytes) -> {
            // A unit that is set up for a radio's header also hears messages without it.
            for (BinaryDecoder reader : List.of(decoder, new BinaryDecoder(26))) {
                reader.decode(bytes, 0, bytes.length, vehicle);
                assertThat(reader.readRequest(request)).as(envelope).isTrue();
                assertThat(request)
                        .usingRecursiveComparison()
                        .withComparatorForType(StringBuilder::compareTo, StringBuilder.class)
                        .isEqualTo(MadeMessages.bus(standard));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void everyCutIsRefused(Standard standard) {
        for (byte[] whole : List.of(MadeMessages.request(standard), MadeMessages.status(standard))) {
            for (int length = 0; length <= whole.length; length++) {
                decoder.decode(whole, 0, length, vehicle);
                assertThat(decoder.readRequest(request) || decoder.readStatus(status))
                        .isEqualTo(length == whole.length);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLargestMessagesFitTheStatedRoomAndReadBack(Standard standard) {
        SignalRequestMessage full = MadeMessages.bus(standard);
        SignalStatusMessage answers = MadeMessages.grant(standard);
        full.role = standard == Standard.ETSI ? VehicleRole.TRAM : VehicleRole.MILITARY;
        full.name.append("n".repeat(63));
        full.routeName.append("r".repeat(61));
        Random random = new Random(1);
        while (!answers.isFull()) {
            SignalRequestMessage.Request asked = full.addRequest();
            SignalStatusMessage.Answer answer = answers.addAnswer();
            asked.region = answer.region = 3;
            asked.intersectionId = answer.intersectionId = 42;
            answer.revision = 11;
            answer.vehicleId = random.nextInt() & 0xFFFF_FFFFL;
            answer.role = full.role;
            asked.durationMs = answer.durationMs = random.nextInt(65_535);
            for (AccessPoint point : List.of(asked.inbound, asked.outbound, answer.inbound, answer.outbound)) {
                point.set(random.nextBoolean() ? Kind.LANE : Kind.CONNECTION, random.nextInt(256));
            }
            asked.arrival.setUtcMs(random.nextLong() >>> 20);
            answer.arrival.set(asked.arrival);
        }
        byte[] bytes = new byte[SignalRequestCodec.MAX_BYTES];
        decoder.decode(bytes, 0, new SignalRequestCodec().encode(full, bytes), vehicle);
        assertThat(decoder.readRequest(request)).isTrue();
        assertThat(request)
                .usingRecursiveComparison()
                .withComparatorForType(StringBuilder::compareTo, StringBuilder.class)
                .isEqualTo(full);

        bytes = new byte[SignalStatusCodec.MAX_BYTES];
        decoder.decode(bytes, 0, new SignalStatusCodec().encode(answers, bytes), vehicle);
        assertThat(decoder.readStatus(status)).isTrue();
        assertThat(status)
                .usingRecursiveComparison()
                .ignoringFields("stationId")
                .isEqualTo(answers);
    }

    @Test
    void whatIsReadFromDamagedMessagesCanBeWritten() {
        Random random = new Random(1);
        for (byte[] seed : PriorityFuzz.seeds()) {
            for (int i = 0; i < 300; i++) {
                PriorityFuzz.check(PublishedMessages.damaged(seed, random));
            }
        }
    }

    @Test
    void withNoAnswerNothingIsWritten() {
        assertThat(new SignalStatusCodec().encode(status, new byte[0])).isZero();
    }

    @Test
    void aTimeIsPlacedInTheNearestYear() {
        YearTime time = new YearTime();
        for (String newYear : List.of("2024-01-01T00:00:00Z", "2025-01-01T00:00:00Z", "2026-01-01T00:00:00Z")) {
            long midnightMs = Instant.parse(newYear).toEpochMilli();
            for (long offMs : new long[] {-5000, 5000}) {
                time.setUtcMs(midnightMs + offMs);
                assertThat(time.utcMs(midnightMs - offMs)).isEqualTo(midnightMs + offMs);
                time.minute = YearTime.ABSENT;
                assertThat(time.utcMs(midnightMs - offMs)).isEqualTo(midnightMs + offMs);
            }
        }
    }

    @Test
    void writingAllocatesNothing() throws Exception {
        SignalRequestCodec requests = new SignalRequestCodec();
        SignalStatusCodec statuses = new SignalStatusCodec();
        byte[] bytes = new byte[SignalRequestCodec.MAX_BYTES];
        Allocations.assertNoneIn(steps -> {
            for (Standard standard : Standard.values()) {
                SignalRequestMessage bus = MadeMessages.bus(standard);
                SignalStatusMessage grant = MadeMessages.grant(standard);
                steps.start();
                bus.sent.setUtcMs(grant.sent.utcMs(0));
                requests.encode(bus, bytes);
                statuses.encode(grant, bytes);
                steps.end();
            }
        });
    }

    private static Map<String, String> fields(String... lines) {
        Map<String, String> fields = new TreeMap<>();
        Arrays.stream(String.join(" ", lines).split(" ", -1))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> fields.put("dsrc." + pair[0], pair[1]));
        return fields;
    }
}
