package cvmp.v2x.map;

import static cvmp.v2x.testing.MadeMapTexts.STANDARD_JSON;
import static cvmp.v2x.testing.MadeMapTexts.STANDARD_XML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.MapLane.Connection;
import cvmp.v2x.testing.MadeMapTexts;
import cvmp.v2x.testing.Tshark;
import cvmp.v2x.uper.BitWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One junction in binary and in each dialect of text. */
class MapDocumentTest {
    private static final Intersection JUNCTION = new Intersection(
            "",
            9,
            77,
            3,
            new Node.Position(400_000_000, -1_000_000_000),
            350,
            14,
            List.of(
                    new MapLane(
                            1,
                            MapLane.Type.VEHICLE,
                            true,
                            false,
                            1,
                            MapLane.STRAIGHT | MapLane.U_TURN,
                            new MapLane.Drawn(
                                    List.of(
                                            new Node.Offset(-175, 1200),
                                            new Node.Position(400_015_000, -1_000_000_205)),
                                    -20,
                                    11),
                            List.of(
                                    new Connection(2, MapLane.STRAIGHT, 2, false, 1),
                                    new Connection(3, MapLane.U_TURN, 2, false))),
                    new MapLane(
                            2,
                            MapLane.Type.VEHICLE,
                            false,
                            true,
                            2,
                            0,
                            new MapLane.Drawn(
                                    List.of(new Node.Offset(-175, -1200), new Node.Offset(0, -9000)), 0, Double.NaN),
                            List.of(new Connection(7, 0, 0, true))),
                    new MapLane(
                            3,
                            MapLane.Type.BIKE,
                            false,
                            true,
                            1,
                            0,
                            new MapLane.Computed(1, new Node.Offset(350, 0), 1, 1, 1),
                            List.of())));

    @Test
    void everyDialectGivesTheSameJunction() throws Exception {
        for (String text : MadeMapTexts.ALL) {
            assertThat(MapDocument.mentionsLanes(text)).isTrue();
            assertThat(MapDocument.read(text)).as(text).isEqualTo(new MapDocument(Standard.J2735, List.of(JUNCTION)));
        }
    }

    @Test
    void nearRelativesAreReadToo() throws Exception {
        for (String text : List.of(
                STANDARD_JSON
                        .replace("\"80\"", "\"10\"")
                        .replace("\"40\"", "\"01\"")
                        .replace("\"8000\"", "\"100000000000\""),
                STANDARD_JSON
                        .replace("\"80\"", "[2, 2]")
                        .replace("\"40\"", "[1, 2]")
                        .replace("\"8000\"", "[2048, 12]"),
                STANDARD_JSON
                        .replace("\"80\"", "[\"ingressPath\"]")
                        .replace("\"8000\"", "{\"value\": \"8000\", \"length\": 12}"),
                STANDARD_JSON
                        .replace("{\"vehicle\": \"00\"}", "[\"vehicle\", [0, 8]]")
                        .replace("\"vehicleMaxSpeed\"", "5"),
                STANDARD_JSON
                        .replace("laneSet", "lane_set")
                        .replace("laneID", "lane_id")
                        .replace("node-XY3", "node_xy"),
                STANDARD_JSON.replaceAll(": (-?\\d+)", ": \"$1\""),
                STANDARD_XML
                        .replaceAll("<(/?)(?=\\w)", "<$1j:")
                        .replace("<j:MessageFrame><", "<j:MessageFrame xmlns:j='urn:x'><"))) {
            assertThat(MapDocument.read(text).intersections()).as(text).containsExactly(JUNCTION);
        }
    }

    @Test
    void theWrapperNamesTheStandard() throws Exception {
        String body = STANDARD_XML.replaceAll("(?s).*(<MapData>.*</MapData>).*", "$1");
        assertThat(MapDocument.read(body).standard()).isNull();
        assertThat(MapDocument.read("<MAPEM><header><messageID>5</messageID></header>" + body + "</MAPEM>")
                        .standard())
                .isEqualTo(Standard.ETSI);
    }

    @Test
    void whatIsWrongIsNamed() {
        Map.of(
                        STANDARD_JSON.replace("-9000", "-90.5"),
                        "lane 2's y is -90.5",
                        STANDARD_JSON.replace("\"signalGroup\": 2}", "\"signalGroup\": 300}"),
                        "signalGroup is 300",
                        STANDARD_JSON.replace("\"80\"", "\"forward\""),
                        "directionalUse is not a string of flags",
                        STANDARD_JSON.replace("\"lat\": 400000000,", ""),
                        "lat is missing",
                        STANDARD_JSON.replace("\"laneWidth\":", "\"laneWidth\""),
                        "not valid at its line 3",
                        STANDARD_JSON.substring(0, 900),
                        "ends before",
                        STANDARD_XML.replace("</revision>", ""),
                        "not well formed at its line",
                        "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>",
                        "DOCTYPE",
                        "<a>".repeat(5000),
                        "nested",
                        "{\"a\":".repeat(5000),
                        "nested")
                .forEach((text, problem) -> assertThatThrownBy(() -> MapDocument.read(text))
                        .isInstanceOf(MapDocument.InvalidException.class)
                        .hasMessageContaining(problem));
    }

    @Test
    void tsharkAndWeReadTheSameFromItsBinaryForm(@TempDir Path folder) throws Exception {
        byte[] bytes = binaryWithFieldsToSkip(78);
        Map<String, String> expected = Map.of(
                "dsrc.laneID", "1,2,3",
                "dsrc.id", "77,78",
                "dsrc.speed", "700,550",
                "dsrc.dWidth", "-20",
                "dsrc.y", "1200,-1200,-9000",
                "dsrc.lon", "-1000000205",
                "dsrc.lane", "2,3,7",
                "dsrc.connectionID", "1",
                "dsrc.small", "350",
                "dsrc.rotateXY", "80");
        assertThat(Tshark.read(folder, List.of(bytes), expected.keySet().toArray(String[]::new)))
                .containsExactly(expected);
        assertThat(MapReader.read(bytes, 0).orElseThrow().intersections()).containsExactly(JUNCTION);
    }

    @Test
    void aJunctionIsNotRemoteFromItself() throws Exception {
        for (List<Intersection> read : List.of(
                MapReader.read(binaryWithFieldsToSkip(77), 0).orElseThrow().intersections(),
                MapDocument.read(STANDARD_JSON.replace("78", "77")).intersections())) {
            assertThat(read.get(0).lanes().get(1).connections()).containsExactly(new Connection(7, 0, 0, false));
        }
    }

    /** Field by field, since our writer has no computed lanes, names, elevations, overlays or extensions. */
    private static byte[] binaryWithFieldsToSkip(int remoteId) {
        byte[] bytes = new byte[256];
        BitWriter out = new BitWriter();
        out.startItsMessage(bytes, 5, 77);
        out.flag(false)
                .flags(8, 0b1111)
                .bits(20, 5000)
                .bits(7, 0)
                .bits(4, 3)
                .bits(7, 1)
                .bits(5, 0);
        out.flag(false).flags(5, 0b110).flag(true).bits(16, 9).bits(16, 77).bits(7, 3);
        out.flag(false)
                .flags(2, 1)
                .bits(31, 1_300_000_000)
                .bits(32, 800_000_000)
                .bits(16, 5000);
        out.bits(15, 350).bits(4, 0).bits(5, 5).bits(13, 700).bits(8, 2);

        out.flag(false).flags(7, 0b0111011).bits(8, 1).bits(6, 0).bits(7, 'n').bits(4, 1); // lane 1, with a name
        out.flag(false).flags(2, 1).flags(10, 8).bits(4, 0).bits(9, 0).flags(12, MapLane.STRAIGHT | MapLane.U_TURN);
        out.bits(2, 0)
                .bits(6, 0)
                .flag(false)
                .flag(true)
                .bits(3, 2)
                .bits(12, 2048 - 175)
                .bits(12, 2048 + 1200);
        out.flag(false).flags(7, 0b0111101).bits(3, 0).bits(5, 1).bits(3, 0).bits(7, 2); // stop line, a marking
        out.bits(3, 1).bits(4, 4).bits(9, 190).bits(4, 5).bits(4, 0).bits(5, 5).bits(13, 550); // angle, speed limit
        out.bits(10, 512 - 20).bits(10, 515);
        out.bits(2, 0).bits(3, 6).bits(32, 799_999_795).bits(31, 1_300_015_000);
        out.bits(4, 1)
                .flags(4, 0b1110)
                .flag(true)
                .bits(8, 2)
                .flags(12, MapLane.STRAIGHT)
                .bits(8, 2)
                .bits(8, 4)
                .bits(8, 1);
        out.flags(4, 0b10).flag(true).bits(8, 3).flags(12, MapLane.U_TURN).bits(8, 2);
        out.bits(3, 0).bits(8, 3); // it overlays lane 3

        out.flag(false).flags(7, 0b0010100).bits(8, 2).bits(4, 2); // lane 2
        out.flag(false)
                .flags(2, 2)
                .flags(10, 0)
                .bits(4, 0)
                .bits(9, 0)
                .bits(2, 0)
                .bits(6, 0);
        out.bits(2, 0).bits(3, 2).bits(12, 2048 - 175).bits(12, 2048 - 1200);
        out.bits(2, 0).bits(3, 5).bits(16, 32_768).bits(16, 32_768 - 9000);
        out.bits(4, 0).flags(4, 1).flag(false).bits(8, 7).flag(false).bits(16, remoteId);

        out.flag(false).flags(7, 0b100).bits(8, 3).bits(4, 1); // lane 3
        out.flag(false).flags(2, 2).flags(10, 0).bits(4, 2).bits(16, 0).bits(2, 1);
        out.flag(false)
                .flags(4, 1)
                .bits(8, 1)
                .flag(false)
                .bits(12, 2047 + 350)
                .flag(true)
                .bits(16, 32_767)
                .bits(15, 80);
        return Arrays.copyOf(bytes, out.finish());
    }
}
