package cvmp.rsu.mapimport;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.v2x.envelope.ImmediateForward;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapDocument;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.MapWriter;
import cvmp.v2x.map.Node;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.MadeMapTexts;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.Tshark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFileTest {
    private static final Intersection JUNCTION = MadeMap.sixPhases().intersection();
    private static final byte[] MAP = MadeMap.sixPhases().bytes(Standard.J2735);
    private static final String HEX = HexFormat.of().formatHex(MAP);

    @TempDir
    Path folder;

    @Test
    void aBinaryMapIsFoundInEachFormOfFile() throws IOException {
        byte[] forward = ImmediateForward.USUAL.datagram(MessageType.MAP, MAP, MAP.length);
        List<byte[]> files = new ArrayList<>(List.of(
                MAP,
                Arrays.copyOfRange(MAP, 4, MAP.length),
                forward,
                Tshark.pcap(Tshark.USER_LINK_TYPE, List.of(MadeMessages.spat(Standard.J2735), forward)),
                MadeMessages.gzip(
                        Tshark.pcap(1, List.of(MadeMessages.inEveryEnvelope(MAP).get("ethernet wsmp"))))));
        for (String text : List.of(
                HEX,
                HEX.substring(8),
                HEX.replaceAll(".{60}", "$0\n"),
                HEX.substring(8).replaceAll(".{32}", "$0\r\n"),
                "payload main-and-2nd " + HEX + "\n",
                "1008 " + HEX,
                "[12:00:01] sent: " + HEX)) {
            files.add(text.getBytes(UTF_8));
        }
        for (byte[] content : files) {
            MapFile file = file(content);
            assertThat(file.junction(null)).isEqualTo(new MapFile.Junction(Standard.J2735, JUNCTION));
            assertThat(file.notes(file.junction(null), false)).isEmpty();
        }
    }

    @Test
    void aMapInTextIsFoundHoweverItIsLaidOut() throws Exception {
        Intersection expected =
                MapDocument.read(MadeMapTexts.STANDARD_JSON).intersections().get(0);
        String pretty = new ObjectMapper().readTree(MadeMapTexts.ODE_JSON).toPrettyString();
        String oneLine = pretty.replaceAll("\\s", "");
        List<String> texts = new ArrayList<>(MadeMapTexts.ALL);
        texts.addAll(List.of(
                pretty.replace("[ {", "[\n{").replace("}, {", "},\n{").replaceAll("(?m)^ +", ""),
                "[\n" + pretty + ",\n" + pretty + "\n]",
                "[{\"other\":1}," + oneLine + "]",
                oneLine + "\n" + oneLine,
                MadeMapTexts.STANDARD_XML.replaceAll("\\R", "") + "\n" + MadeMapTexts.STANDARD_XML));
        for (String text : texts) {
            for (byte[] content :
                    List.of(text.getBytes(UTF_8), text.getBytes(UTF_16), MadeMessages.gzip(text.getBytes(UTF_8)))) {
                MapFile file = file(content);
                assertThat(file.junction(null).map()).as(text).isEqualTo(expected);
                assertThat(file.notes(file.junction(null), false)).as(text).isEmpty();
            }
        }
        byte[] codePage =
                MadeMapTexts.STANDARD_XML.replace("basic", "Stra\u00DFe").getBytes(ISO_8859_1);
        assertThat(file(codePage).junction(null).map()).isEqualTo(expected);
    }

    @Test
    void withNoHeaderThePlaceDecidesTheStandard() throws IOException {
        String body =
                MadeMapTexts.STANDARD_JSON.replace("\"messageId\": 18,", "").replace("-1000000000", "100000000");
        MapFile file = file(body.getBytes(UTF_8));
        assertThat(file.junction(null).standard()).isEqualTo(Standard.ETSI);
        assertThat(file.notes(file.junction(null), false))
                .singleElement()
                .asString()
                .contains("european");
        assertThat(file.notes(file.junction(null), true)).isEmpty();
    }

    @Test
    void partsArePutTogetherWhateverTheirRevisions() throws IOException {
        String first = hex(MadeMap.intersection(0, JUNCTION.lanes().subList(0, 9)));
        String second = hex(MadeMap.intersection(1, JUNCTION.lanes().subList(9, 18)));
        MapFile file = file((first + second).repeat(3).getBytes(UTF_8));
        assertThat(file.junction(null).map()).isEqualTo(JUNCTION);
        assertThat(file.notes(file.junction(null), false))
                .singleElement()
                .asString()
                .contains("revisions 0 and 1");
    }

    @Test
    void aPartWithItsOwnReferencePointKeepsItsPlace() throws IOException {
        List<MapLane> lanes = JUNCTION.lanes();
        Node.Position north = new Node.Position(
                JUNCTION.reference().lat() + 900, JUNCTION.reference().lon());
        Intersection moved = new Intersection("", -1, MadeMap.ID, 0, north, 350, 15.64, lanes.subList(1, 2));
        Intersection whole = file((hex(MadeMap.intersection(0, lanes.subList(0, 1))) + hex(moved)).getBytes(UTF_8))
                .junction(null)
                .map();
        assertThat(((MapLane.Drawn) whole.lanes().get(1).shape()).nodes().get(0))
                .isEqualTo(new Node.Offset(525, 2200 + 999));
    }

    @Test
    void aLaterRevisionOfTheSameLanesReplacesTheEarlier() throws IOException {
        Intersection later =
                MadeMap.intersection(5, MadeMap.european().intersection().lanes());
        MapFile file = file((hex(JUNCTION) + hex(later)).getBytes(UTF_8));
        assertThat(file.junction(null).map()).isEqualTo(later);
        assertThat(file.notes(file.junction(null), false))
                .singleElement()
                .asString()
                .endsWith("is of revision 5.");
    }

    @Test
    void onlyWhatIsCutShortIsCalledSo() {
        Map.of(
                        HEX.substring(0, HEX.length() - 20),
                        "line 1 is cut short by 10 bytes",
                        HEX.substring(0, HEX.length() - 20).replaceAll(".{60}", "$0\n"),
                        "cut short by 10 bytes",
                        HEX.substring(0, 8) + "ff".repeat(MAP.length - 4),
                        "line 1 is a MAP that is damaged",
                        (HEX.substring(0, 8) + "ff".repeat(MAP.length - 4)).replaceAll(".{60}", "$0\n"),
                        "is a MAP that is damaged",
                        "deadbeef".repeat(9),
                        "in no known envelope",
                        "3081ab800107810100",
                        "BER",
                        "{\"type\": \"FeatureCollection\"}",
                        "is JSON with no laneSet",
                        "# note\n" + MadeMapTexts.ODE_JSON.replace("-9000", "\"far\""),
                        "line 2 starts a MAP in which lane 2's y is not")
                .forEach((text, problem) -> assertThatThrownBy(
                                () -> file(text.getBytes(UTF_8)).junction(null))
                        .hasMessageContaining(problem)
                        .matches(e -> e.getMessage().contains("cut short") == problem.contains("cut short")));
    }

    private static String hex(Intersection map) {
        return HexFormat.of().formatHex(MapWriter.write(map, Standard.J2735, 0)) + "\n";
    }

    private MapFile file(byte[] content) throws IOException {
        return new MapFile(Files.write(folder.resolve("map"), content), 0);
    }
}
