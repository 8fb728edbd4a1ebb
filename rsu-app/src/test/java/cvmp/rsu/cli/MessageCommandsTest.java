package cvmp.rsu.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.DecoderFuzz;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.MadeMapTexts;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.MadeVehicles;
import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.testing.Tshark;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** {@code cvmp decode} and {@code cvmp import-map}. */
class MessageCommandsTest {
    private static final String REPORT = "{\"id\":\"car-7\",\"lat\":48.1,\"lon\":11.5,\"speedMps\":3}";

    @TempDir
    Path folder;

    private StringWriter out;
    private StringWriter err;

    @Test
    void namesEachMessageAndGoesOnAfterABadOne() throws IOException {
        String lines = String.join(
                "\n",
                hex(MadeMessages.inEveryEnvelope(MadeVehicles.bsm()).get("unsecured")),
                "zz",
                "",
                "{\"id\":",
                hex(MadeMessages.inEveryEnvelope(MadeVehicles.cam()).get("geonetworking")),
                hex(MadeVehicles.fullCam(15, 0)),
                hex(MadeMessages.spat(Standard.J2735)),
                "001",
                "0".repeat(2_000_000),
                REPORT);
        List<JsonNode> read = decode(lines.getBytes(UTF_8));
        assertThat(read.get(0).toString())
                .isEqualTo("{\"line\":1,\"type\":\"BSM\",\"id\":\"CAFEF00D\",\"lat\":52.0012345,\"lon\":-0.0054321,"
                        + "\"speedMps\":13.88,\"headingDeg\":271.5,\"lengthM\":4.5,\"secMark\":26165}");
        assertThat(read)
                .filteredOn(line -> line.has("error"))
                .map(line -> line.path("line").asInt())
                .containsExactly(2, 4, 8, 9);
        assertThat(read.get(3).path("id").asLong()).isEqualTo(0xCAFE_F00DL);
        assertThat(read.get(4).has("lat")).isFalse();
        assertThat(read.get(8).path("id").asText()).isEqualTo("car-7");
        assertThat(read.get(8).get("headingDeg").isNull()).isTrue();
        assertThat(err.toString().strip())
                .isEqualTo(
                        "9 messages: 1 BSM, 1 CAM, 1 CAM (not a vehicle), 1 SPaT (unsupported), 1 report, 4 unreadable");
    }

    @Test
    void readsEveryMessageAndDialect() throws IOException {
        List<byte[]> messages = DecoderFuzz.binarySeeds();
        String lines = messages.stream().map(MessageCommandsTest::hex).collect(Collectors.joining("\n"));
        assertThat(decode(lines.getBytes(UTF_8), "--header-bytes", "26"))
                .hasSameSizeAs(messages)
                .noneMatch(line -> line.has("error"));
        for (byte[] json : DecoderFuzz.jsonSeeds()) {
            assertThat(decode(json))
                    .singleElement()
                    .matches(line -> line.path("type").asText().matches("BSM|CAM|report") && !line.has("error"));
        }
        assertThat(decode(String.join("", MadeMapTexts.ALL).getBytes(UTF_8)))
                .hasSize(3)
                .allMatch(line -> line.at("/intersections/0/lanes").asInt() == 3);
    }

    @Test
    void showsARequestAndItsAnswer() throws IOException {
        byte[] request = MadeMessages.request(Standard.ETSI);
        String lines = String.join(
                "\n",
                hex(request),
                hex(MadeMessages.status(Standard.J2735)),
                hex(Arrays.copyOf(request, request.length - 2)));
        String route = """
                "inbound":{"connection":9},"outbound":{"lane":7},"arrivalMinuteOfYear":98917,"arrivalSecMark":40000,\
                "durationMs":4000}]}""";
        assertThat(decode(lines.getBytes(UTF_8)))
                .map(JsonNode::toString)
                .containsExactly(
                        """
                        {"line":1,"type":"SREM","id":3405705229,"lat":53.5485106,"lon":-9.988648,"speedMps":4.64,\
                        "headingDeg":90.25,"role":"public-transport","minuteOfYear":98917,"secMark":23692,"sequence":87,\
                        "subrole":2,"importance":9,"route":"M5","doorOpen":true,"occupancy":4,"aheadOfScheduleS":-120,\
                        "requests":[{"intersection":42,"region":3,"requestId":5,"requestType":"update",""" + route,
                        """
                        {"line":2,"type":"SSM","minuteOfYear":98917,"secMark":23692,"sequence":2,"answers":[\
                        {"intersection":42,"region":3,"id":"CAFEF00D","role":"public-transport","requestId":5,\
                        "status":"granted",""" + route.replace("]}", "],\"ignored\":\"unsupported\"}"),
                        "{\"line\":3,\"type\":\"SREM\",\"error\":\"damaged or incomplete\"}");
    }

    @Test
    void readsGzipUpToWhereItIsCut() throws IOException {
        Map<String, byte[]> forms = MadeMessages.inEveryEnvelope(MadeVehicles.cam());
        List<byte[]> frames = List.of(
                forms.get("ethernet geonetworking version 0"), forms.get("ethernet geonetworking, signed as in 1.2.1"));
        assertThat(decode(MadeMessages.gzip(Tshark.pcap(1, frames)))).hasSize(2).allMatch(line -> line.has("lat"));

        byte[] packed = MadeMessages.gzip((REPORT + "\n").repeat(3).getBytes(UTF_8));
        List<JsonNode> read = decode(Arrays.copyOf(packed, packed.length - 4));
        assertThat(read)
                .map(line -> line.path("error").asText())
                .containsExactly("", "", "", "the gzip file is cut short");
        packed[packed.length - 6]++;
        assertThat(decode(packed).get(3).path("error").asText()).isEqualTo("the gzip file is damaged");
    }

    @Test
    void readsTextAsToolsSaveIt() throws IOException {
        String bsm = hex(MadeVehicles.bsm());
        List<JsonNode> plain = decode(bsm.getBytes(UTF_8));
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            for (String text : List.of(
                    "\uFEFF" + bsm + "\r\n",
                    bsm.replaceAll("..", "0x$0, "),
                    bsm.replaceAll("..", "$0:"),
                    "{\"name\": \"car\", \"hex\": \"" + bsm + "\"}")) {
                assertThat(decode(text.getBytes(Charset.forName(charset))))
                        .as(charset + text)
                        .isEqualTo(plain);
            }
        }
        byte[] codePage = REPORT.replace("car", "caf\u00E9").getBytes(Charset.forName("windows-1252"));
        assertThat(decode(codePage).get(0).path("error").asText()).contains("UTF-8");
        assertThat(decode(MadeVehicles.bsm()).get(0).path("lat"))
                .isEqualTo(plain.get(0).path("lat"));
    }

    @Test
    void readsACaptureUpToWhereItIsCut() throws IOException {
        byte[] cam = MadeMessages.inEveryEnvelope(MadeVehicles.cam()).get("radiotap geonetworking");
        byte[] capture = Tshark.pcap(127, List.of(cam, cam));
        List<JsonNode> read = decode(Arrays.copyOf(capture, capture.length - 5));
        assertThat(read.get(0).path("lat").asDouble()).isEqualTo(52.0012345);
        assertThat(read.get(1).toString()).isEqualTo("{\"packet\":2,\"error\":\"the capture is cut short\"}");
    }

    @Test
    @Timeout(180)
    void damagedFilesGiveOnlyLinesOfJson() throws IOException {
        Random random = new Random(1);
        byte[] sound =
                (REPORT.replace(",", ",\n ") + "\n" + hex(MadeMap.european().bytes(Standard.J2735))).getBytes(UTF_8);
        for (int i = 0; i < 30; i++) {
            assertThat(decode(PublishedMessages.damaged(sound, random)))
                    .allMatch(line -> line.has("type") || line.has("error"));
        }
    }

    @Test
    void importsAMapAndPutsADriveOnItsLanes() throws IOException {
        Path site = folder.resolve("new/site.yaml");
        Path map = file(MadeMap.sixPhases().bytes(Standard.J2735));
        assertThat(run("import-map", map.toString(), "--out", site.toString())).isZero();
        assertThat(SiteFile.read(site).site().id()).isEqualTo("map-77");

        VehicleMessage car = MadeVehicles.car();
        car.headingDeg = 180;
        car.lonDeg = -100.0000615;
        StringBuilder drive = new StringBuilder();
        for (double latDeg : new double[] {40.004, 40.0015, 40.0003}) {
            car.latDeg = latDeg;
            drive.append(hex(MadeVehicles.encoded(new BsmEncoder(), car))).append('\n');
        }
        drive.append(hex(MadeMessages.request(Standard.J2735)));
        List<JsonNode> read = decode(drive.toString().getBytes(UTF_8), "--site", site.toString());
        assertThat(read.subList(0, 3))
                .map(line -> line.path("lane").asText() + " "
                        + line.path("distanceM").asText())
                .containsExactly("null null", "2 142.3", "2 9.1");
        assertThat(read.get(3).at("/requests/0/movement/from").asText())
                .isEqualTo(SiteFile.read(site).site().movements().get(8).fromLane());
    }

    @Test
    void anEditedSiteIsNotOverwritten() throws IOException {
        String map = file(MadeMap.european().bytes(Standard.ETSI)).toString();
        Path site = Files.writeString(folder.resolve("site.yaml"), "reviewed: true\n");
        assertThat(run("import-map", map, "--out", site.toString())).isEqualTo(2);
        assertThat(site).hasContent("reviewed: true");
        assertThat(run("import-map", map, "--out", site.toString(), "--force")).isZero();
        assertThat(site).content().contains("sequence: european");
    }

    @Test
    void importSaysWhyItCannot() throws IOException {
        String map = hex(MadeMap.sixPhases().bytes(Standard.J2735));
        String site = folder.resolve("site.yaml").toString();
        for (List<String> example : List.of(
                List.of("", "it is empty"),
                List.of(hex(MadeMessages.spat(Standard.J2735)), "line 1 holds a message of type SPaT"),
                List.of(map.substring(0, 300), "cut short"),
                List.of(map + "\n" + MadeMapTexts.ODE_JSON.replace("\"id\": 77", "\"id\": 5"), "[5, 77]"))) {
            assertThat(run("import-map", file(example.get(0).getBytes(UTF_8)).toString(), "--out", site))
                    .isEqualTo(2);
            assertThat(err.toString()).contains(example.get(1));
        }
        assertThat(Path.of(site)).doesNotExist();
        assertThat(run("import-map", folder.resolve("in").toString(), "--out", site, "--intersection", "77"))
                .isZero();
        assertThat(run("decode", folder.resolve("absent").toString())).isEqualTo(2);
    }

    private List<JsonNode> decode(byte[] content, String... options) throws IOException {
        List<String> args = new ArrayList<>(List.of("decode", file(content).toString()));
        args.addAll(List.of(options));
        int status = run(args.toArray(String[]::new));
        assertThat(status).as(err.toString()).isZero();
        ObjectMapper mapper = new ObjectMapper();
        List<JsonNode> lines = new ArrayList<>();
        for (String line : out.toString().lines().toList()) {
            lines.add(mapper.readTree(line));
        }
        return lines;
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }

    private Path file(byte[] content) throws IOException {
        return Files.write(folder.resolve("in"), content);
    }

    private int run(String... args) {
        out = new StringWriter();
        err = new StringWriter();
        return Commands.commandLine(new Main())
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
    }
}
