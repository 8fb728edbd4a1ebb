package cvmp.v2x.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.SignalStatusMessage;
import cvmp.v2x.testing.Allocations;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.MadeVehicles;
import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.testing.PublishedMessages.Sample;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class BinaryDecoderTest {
    private final VehicleMessage message = new VehicleMessage();
    private final BinaryDecoder decoder = new BinaryDecoder(0);

    @Test
    void everyPublishedBsmGivesItsExpectedValues() {
        List<Sample> samples = PublishedMessages.with("coreData");
        assertThat(samples).hasSize(36);
        int turning = 0;
        for (Sample sample : samples) {
            byte[] bytes = sample.bytes();
            DecodeResult result = new BinaryDecoder(sample.vendorHeaderBytes()).decode(bytes, 0, bytes.length, message);
            JsonNode core = sample.expect().findPath("coreData");
            boolean placed = core.path("lat").asLong() != 900_000_001;
            assertThat(result).as(sample.name()).isEqualTo(placed ? DecodeResult.VEHICLE : DecodeResult.NO_POSITION);
            if (placed) {
                assertCore(core);
                assertScaled(message.lengthM, core.path("size").path("length"), 0.01, 0);
            }
            String lights = sample.expect().findPath("lights").asText();
            assertThat(message.turn).as(sample.name()).isEqualTo(lights.startsWith("1", 4) ? null : signalled(lights));
            turning += message.turnIsHint ? 1 : 0;
        }
        assertThat(turning).isPositive();
    }

    @Test
    void theRecordedDrivesGiveTheirExpectedValues() {
        List<Sample> samples = PublishedMessages.read(
                "speedway-mountain/bsm-northbound.jsonl",
                "speedway-mountain/bsm-eastbound.jsonl",
                "speedway-mountain/bsm-westbound.jsonl");
        assertThat(samples).hasSize(5682);
        for (Sample sample : samples) {
            assertThat(decode(sample.bytes())).isEqualTo(DecodeResult.VEHICLE);
            assertCore(sample.line());
        }
    }

    @Test
    void everyPublishedCamGivesItsExpectedValues() {
        List<Sample> samples = PublishedMessages.with("camParameters");
        assertThat(samples).hasSize(5);
        for (Sample sample : samples) {
            JsonNode cam = sample.expect();
            boolean roadside = cam.findPath("stationType").asInt() == 15;
            assertThat(decode(sample.bytes()))
                    .as(sample.name())
                    .isEqualTo(roadside ? DecodeResult.NOT_A_VEHICLE : DecodeResult.VEHICLE);
            assertThat(message.id).isEqualTo(cam.findPath("stationID").asLong());
            assertThat(message.timeMs)
                    .isEqualTo(cam.findPath("generationDeltaTime").asLong());
            assertScaled(message.latDeg, cam.findPath("latitude"), 1e-7, 900_000_001);
            assertScaled(message.lonDeg, cam.findPath("longitude"), 1e-7, 1_800_000_001);
            if (!roadside) {
                assertScaled(message.speedMps, cam.findPath("speedValue"), 0.01, 16_383);
                assertScaled(message.headingDeg, cam.findPath("headingValue"), 0.1, 3601);
                assertScaled(message.lengthM, cam.findPath("vehicleLengthValue"), 0.1, 1023);
                assertThat(message.turn)
                        .isEqualTo(signalled(cam.findPath("exteriorLights").asText()));
                assertThat(message.positionIsFront).isTrue();
            }
        }
    }

    @Test
    void otherTypesAreNamed() {
        Set<String> names = new TreeSet<>();
        for (byte[] bytes : MadeMessages.all()) {
            if (decode(bytes) == DecodeResult.UNSUPPORTED) {
                names.add(decoder.lastType().word());
            }
        }
        assertThat(names).containsExactly("MAP", "MAPEM", "SPATEM", "SPaT", "SREM", "SRM", "SSEM", "SSM");
        assertThat(decode(HexFormat.of().parseHex("11001a01" + "0010000000000100" + "00".repeat(24))))
                .isEqualTo(DecodeResult.UNSUPPORTED);
        assertThat(decoder.lastType()).isEqualTo(MessageType.BEACON);
        for (Sample sample : PublishedMessages.anyPresent()) {
            JsonNode expect = sample.expect();
            if (expect.findValue("coreData") == null && expect.findValue("camParameters") == null) {
                assertThat(decode(sample.bytes())).as(sample.name()).isEqualTo(DecodeResult.UNSUPPORTED);
                JsonNode id = expect.has("header") ? expect.findPath("messageID") : expect.path("messageId");
                assertThat(decoder.lastType().id()).as(sample.name()).isEqualTo(id.asInt());
            }
        }
    }

    @Test
    void envelopesCannotNestWithoutEnd() {
        assertThat(decode(HexFormat.of().parseHex("03810040".repeat(500)))).isEqualTo(DecodeResult.MALFORMED);
    }

    @Test
    void theTurnSignalIsFoundBehindAnyPathHistory() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            assertThat(decode(MadeVehicles.fullBsm(random, 10))).isEqualTo(DecodeResult.VEHICLE);
            assertThat(message.turn).isEqualTo(Turn.LEFT);
            assertThat(message.latDeg).isEqualTo(52.0012345);
        }
    }

    @Test
    void aVendorHeaderMayBeAbsent() {
        BinaryDecoder withHeader = new BinaryDecoder(26);
        Random random = new Random(1);
        VehicleMessage car = MadeVehicles.car();
        for (int i = 0; i < 2000; i++) {
            car.id = random.nextLong(1L << 32);
            car.speedMps = random.nextDouble(40);
            car.headingDeg = random.nextDouble(360);
            byte[] bytes = MadeVehicles.encoded(new BsmEncoder(), car);
            assertThat(withHeader.decode(bytes, 0, bytes.length, message)).isEqualTo(DecodeResult.VEHICLE);
            assertThat(message.id).isEqualTo(car.id);
        }
    }

    @Test
    void pedestriansAndRoadsideUnitsAreNoVehicles() {
        assertThat(decode(MadeVehicles.fullBsm(new Random(1), 82))).isEqualTo(DecodeResult.NOT_A_VEHICLE);
        assertThat(decode(MadeVehicles.fullCam(1, 0))).isEqualTo(DecodeResult.NOT_A_VEHICLE);
        assertThat(decode(MadeVehicles.fullCam(15, 0))).isEqualTo(DecodeResult.NOT_A_VEHICLE);
    }

    @Test
    void aBsmCutShortIsMalformed() {
        MadeMessages.inEveryEnvelope(MadeVehicles.fullBsm(new Random(3), 10)).forEach((envelope, bytes) -> {
            // What follows a signed payload is never read.
            for (int length = 0; length < bytes.length && !envelope.equals("signed"); length++) {
                assertThat(decoder.decode(bytes, 0, length, message))
                        .as(envelope)
                        .isEqualTo(DecodeResult.MALFORMED);
            }
        });
    }

    @Test
    void refusesSizesAndRangesThatCannotBe() {
        assertThat(decode(new byte[BinaryDecoder.MAX_MESSAGE_BYTES + 1])).isEqualTo(DecodeResult.TOO_LARGE);
        assertThat(decoder.decode(new byte[8], 4, 5, message)).isEqualTo(DecodeResult.MALFORMED);
        assertThat(decoder.decode(new byte[8], -1, 5, message)).isEqualTo(DecodeResult.MALFORMED);
    }

    @Test
    @Timeout(120)
    void damageGivesOnlyResultsAndValuesInRange() {
        Random random = new Random(1);
        Set<DecodeResult> seen = EnumSet.noneOf(DecodeResult.class);
        for (byte[] sound : DecoderFuzz.binarySeeds()) {
            for (int i = 0; i < 500; i++) {
                byte[] bytes = PublishedMessages.damaged(sound, random);
                DecodeResult result = decoder.decode(bytes, 0, bytes.length, message);
                seen.add(result);
                assertThat(result != DecodeResult.VEHICLE || isInRange(message)).isTrue();
            }
        }
        assertThat(seen).isEqualTo(EnumSet.complementOf(EnumSet.of(DecodeResult.TOO_LARGE)));
    }

    @Test
    void allocatesNothing() throws Exception {
        Random random = new Random(2);
        List<byte[]> inputs = DecoderFuzz.binarySeeds().stream()
                .flatMap(sound -> List.of(sound, PublishedMessages.damaged(sound, random)).stream())
                .toList();
        SignalRequestMessage request = new SignalRequestMessage();
        SignalStatusMessage status = new SignalStatusMessage();
        Allocations.assertNoneIn(steps -> {
            for (byte[] input : inputs) {
                steps.start();
                decode(input);
                decoder.readRequest(request);
                decoder.readStatus(status);
                steps.end();
            }
        });
    }

    static boolean isInRange(VehicleMessage message) {
        return Math.abs(message.latDeg) <= 90
                && Math.abs(message.lonDeg) <= 180
                && (Double.isNaN(message.speedMps) || (message.speedMps >= 0 && message.speedMps < 163.83))
                && (Double.isNaN(message.headingDeg) || (message.headingDeg >= 0 && message.headingDeg < 360));
    }

    private DecodeResult decode(byte[] bytes) {
        return decoder.decode(bytes, 0, bytes.length, message);
    }

    private void assertCore(JsonNode core) {
        assertThat(message.id).isEqualTo(Long.parseLong(core.path("id").asText(), 16));
        if (core.path("secMark").asInt() < 60_000) {
            assertThat(message.timeMs).isEqualTo(core.path("secMark").asLong());
        }
        assertScaled(message.latDeg, core.path("lat"), 1e-7, 900_000_001);
        assertScaled(message.lonDeg, core.path("long"), 1e-7, 1_800_000_001);
        assertScaled(message.speedMps, core.path("speed"), 0.02, 8191);
        assertScaled(message.headingDeg, core.path("heading"), 0.0125, 28_800);
    }

    private static void assertScaled(double actual, JsonNode raw, double unit, long unavailable) {
        if (raw.asLong() == unavailable) {
            assertThat(actual).isNaN();
        } else {
            assertThat(actual).isCloseTo(raw.asDouble() * unit, within(unit / 100));
        }
    }

    private static Turn signalled(String lights) {
        return lights.startsWith("10", 2) ? Turn.LEFT : lights.startsWith("01", 2) ? Turn.RIGHT : null;
    }
}
