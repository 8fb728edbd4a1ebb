package cvmp.v2x.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.testing.MadeVehicles;
import cvmp.v2x.testing.PublishedMessages;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class JsonDecoderTest {
    private static final String REPORT =
            "{\"id\":\"bus 7\",\"lat\":48.1,\"lon\":11.5,\"speedMps\":3,\"headingDeg\":-90,"
                    + "\"time\":1700000000123,\"linkEntryTime\":1699999990000,\"turn\":\"u-turn\"}";

    private final JsonDecoder decoder = new JsonDecoder();
    private final VehicleMessage message = new VehicleMessage();

    @Test
    void readsOurReport() {
        assertThat(read(REPORT)).isEqualTo(new JsonReading(DecodeResult.VEHICLE, "report", "bus 7", null));
        assertValues(48.1, 11.5, 3, 270);
        assertThat(message.timeBase).isEqualTo(TimeBase.UNIX);
        assertThat(message.timeMs - message.linkEntryMs).isEqualTo(10_123);
        assertThat(message.turn).isEqualTo(Turn.U_TURN);
        assertThat(message.turnIsHint).isFalse();
        long id = message.id;
        read("\uFEFF " + REPORT.replace("bus 7", "bus 8") + "\r\n");
        assertThat(message.id).isNotEqualTo(id).isNotZero();
    }

    @Test
    void saysWhatIsWrongWithAReport() {
        assertThat(read(REPORT.replace("48.1", "\"48.1\"")).problem()).isEqualTo("lat must be a number");
        assertThat(read(REPORT.replace("u-turn", "back")).problem()).startsWith("turn must be");
        assertThat(read(REPORT.replace("\"bus 7\"", "null")).problem()).startsWith("id must be");
        assertThat(read(REPORT.replace("{", "{\"version\":2,")).problem()).contains("version 1");
        byte[] codePage = REPORT.replace("bus", "b\u00FCs").getBytes(ISO_8859_1);
        assertThat(decoder.read(codePage, 0, codePage.length, message).problem())
                .contains("UTF-8");
        assertThat(read(REPORT + REPORT).result()).isEqualTo(DecodeResult.MALFORMED);
        assertThat(read(REPORT.replace("48.1", "null")).result()).isEqualTo(DecodeResult.NO_POSITION);
        assertThat(read(REPORT.replace("48.1", "1e999")).result()).isEqualTo(DecodeResult.NO_POSITION);
    }

    @Test
    void everyDialectGivesWhatItsBinaryFormDoes() {
        byte[] bsm = MadeVehicles.fullBsm(new Random(1), 10);
        assertSameAs(MadeVehicles.ODE, bsm);
        assertSameAs(MadeVehicles.STANDARD_BSM, bsm);
        assertSameAs("{\"payload\":{\"data\":" + MadeVehicles.STANDARD_BSM + "}}", bsm);
        for (String cam : List.of(MadeVehicles.ORANGE_1, MadeVehicles.ORANGE_2, MadeVehicles.NAP)) {
            assertSameAs(cam, MadeVehicles.fullCam(5, 0));
            assertThat(read(cam.replace("ype\": 5", "ype\": 1")).result()).isEqualTo(DecodeResult.NOT_A_VEHICLE);
        }
        assertThat(read(MadeVehicles.FLAT_NAP).id()).isEqualTo(3_405_705_229L);
        assertValues(52.0012345, -0.0054321, 13.88, 271.5);
        assertThat(read(MadeVehicles.NAP.replace("52.0012345", "900000001.0").replace("13.88", "16383.0"))
                        .result())
                .isEqualTo(DecodeResult.NO_POSITION);
        assertThat(message.speedMps).isNaN();
    }

    @Test
    void onlyJsonThatEndsEarlyIsCalledCutShort() {
        assertThat(read(REPORT.substring(0, 30)).problem()).contains("cut short");
        assertThat(read(REPORT.replace(":3,", ":3;")).problem()).isEqualTo("not valid JSON");
    }

    @Test
    void readsWhatEachProjectPublishes() throws IOException {
        odeAgreesWithTheBinaryThatItCameFrom();
        readsTheStandardEncodingBareAndInsideOde();
        readsOrange();
        readsVanetzaNap();
    }

    private void odeAgreesWithTheBinaryThatItCameFrom() throws IOException {
        List<String> lines = sample("ode-bsm-schema6.jsonl").lines().toList();
        List<PublishedMessages.Sample> frames = PublishedMessages.read("j2735-bsm.jsonl");
        assertThat(lines).hasSize(5);
        for (int i = 0; i < lines.size(); i++) {
            assertSameAs(lines.get(i), frames.get(i).bytes());
        }
        assertSameAs(sample("ode-bsm-schema8.json"), frames.get(0).bytes());
    }

    private void readsTheStandardEncodingBareAndInsideOde() throws IOException {
        String jer = sample("jer-bsm-generated.json");
        assertSameAs(jer, PublishedMessages.named("pojos-safetyext-01").bytes());
        assertSameAs(
                "{\"payload\":{\"data\":" + jer + "}}",
                PublishedMessages.named("pojos-safetyext-01").bytes());
        read(jer.replace("\"0800\"", "\"1000\""));
        assertThat(message.turn).isEqualTo(Turn.RIGHT);
    }

    private void readsOrange() throws IOException {
        assertThat(read(sample("orange-cam-1.1.3.json")).id()).isEqualTo(123_456L);
        assertValues(44.7758076, -0.6528173, 0.21, 303.7);
        assertThat(message.positionIsFront).isTrue();
        assertThat(message.timeMs).isEqualTo(28_278);
        List<String> lines = sample("orange-cam-mixed.jsonl").lines().toList();
        read(lines.get(1));
        assertValues(44.7753167, -0.6518623, 0, Double.NaN);
        read(lines.get(2));
        assertValues(44.7753167, -0.6518623, 1.44, 180);
        String signalling = "\"low_frequency_container\":{\"exterior_lights\":\"00100000\"},\"basic_container\"";
        read(lines.get(1).replace("\"basic_container\"", signalling));
        assertThat(message.turn).isEqualTo(Turn.LEFT);
        assertThat(read(lines.get(2).replace("\"station_type\":5", "\"station_type\":1"))
                        .result())
                .isEqualTo(DecodeResult.NOT_A_VEHICLE);
    }

    private void readsVanetzaNap() throws IOException {
        assertThat(read(sample("vanetza-nap-in-cam-2025.json")).result()).isEqualTo(DecodeResult.VEHICLE);
        assertValues(40.62834930419922, -8.654390335083008, 8.7, 153);
        assertThat(message.lengthM).isNaN();
        assertThat(read(sample("vanetza-nap-out-cam-2023.json")).id()).isEqualTo(148L);
        assertValues(0, 0, 0, 0);
        assertThat(read(sample("vanetza-nap-in-cam-2023-flat.json")).result()).isEqualTo(DecodeResult.NOT_A_VEHICLE);
        assertValues(40, -8, Double.NaN, Double.NaN);
        String cyclist = sample("vanetza-nap-out-cam-2025.json");
        assertThat(read(cyclist).result()).isEqualTo(DecodeResult.NOT_A_VEHICLE);
        assertThat(read(cyclist.replaceAll("\"stationType\": *2", "\"stationType\":5")))
                .isEqualTo(new JsonReading(DecodeResult.NO_POSITION, "CAM", 175L, null));
        assertValues(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    @Test
    void namesOtherTypes() {
        assertThat(read("{\"message_type\":\"denm\",\"message\":{}}").type()).isEqualTo("DENM");
        assertThat(read("{\"metadata\":{\"payloadType\":\"a.OdeSpatPayload\"},\"payload\":{\"data\":{}}}")
                        .type())
                .isEqualTo("SPaT");
        assertThat(read("{\"fields\":{\"header\":{\"messageId\":5}}}").type()).isEqualTo("MAPEM");
        assertThat(read("{\"weather\":1}").result()).isEqualTo(DecodeResult.UNSUPPORTED);
    }

    @Test
    void sizeAndDepthAreBounded() {
        assertThat(read("{\"a\":".repeat(5000)).problem()).contains("nested");
        assertThat(read("{" + " ".repeat(JsonDecoder.MAX_MESSAGE_BYTES)).result())
                .isEqualTo(DecodeResult.TOO_LARGE);
    }

    @Test
    void inventedKeysAreNotKept() {
        long beforeBytes = liveBytes();
        for (int i = 0; i < 500; i++) {
            String report = REPORT.replace("{", "{\"" + i + "k".repeat(30_000) + "\":1,");
            assertThat(read(report).result()).isEqualTo(DecodeResult.VEHICLE);
        }
        // The keys come to 15 MB.
        assertThat(liveBytes() - beforeBytes).isLessThan(8 << 20);
    }

    @Test
    void noBinarySampleLooksLikeJson() {
        assertThat(DecoderFuzz.binarySeeds()).noneMatch(bytes -> JsonDecoder.looksLikeJson(bytes, 0, bytes.length));
    }

    @Test
    @Timeout(120)
    void damageGivesOnlyResultsAndValuesInRange() throws IOException {
        Random random = new Random(1);
        Set<DecodeResult> seen = EnumSet.noneOf(DecodeResult.class);
        for (byte[] seed : DecoderFuzz.jsonSeeds()) {
            byte[] sound = new String(seed, UTF_8).replaceAll("\\s", "").getBytes(UTF_8);
            for (int i = 0; i < 700; i++) {
                byte[] bytes = PublishedMessages.damaged(sound, random);
                DecodeResult result = decoder.decode(bytes, 0, bytes.length, message);
                seen.add(result);
                assertThat(result != DecodeResult.VEHICLE || BinaryDecoderTest.isInRange(message))
                        .isTrue();
            }
        }
        assertThat(seen).contains(DecodeResult.VEHICLE, DecodeResult.MALFORMED, DecodeResult.NO_POSITION);
    }

    private JsonReading read(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        assertThat(JsonDecoder.looksLikeJson(bytes, 0, bytes.length)).isTrue();
        return decoder.read(bytes, 0, bytes.length, message);
    }

    private void assertSameAs(String json, byte[] frame) {
        VehicleMessage binary = new VehicleMessage();
        new BinaryDecoder(0).decode(frame, 0, frame.length, binary);
        assertThat(read(json).result()).isEqualTo(DecodeResult.VEHICLE);
        assertThat(message).usingRecursiveComparison().isEqualTo(binary);
    }

    private void assertValues(double latDeg, double lonDeg, double speedMps, double headingDeg) {
        assertThat(new double[] {message.latDeg, message.lonDeg, message.speedMps, message.headingDeg})
                .containsExactly(new double[] {latDeg, lonDeg, speedMps, headingDeg}, within(1e-9));
    }

    private static long liveBytes() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static String sample(String name) throws IOException {
        return Files.readString(Checkout.path("data/v2x/json/" + name));
    }
}
