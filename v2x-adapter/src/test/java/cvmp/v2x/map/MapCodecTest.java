package cvmp.v2x.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.testing.PublishedMessages.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MapCodecTest {
    @Test
    void everyPublishedMapGivesItsExpectedValues() {
        List<Sample> samples = PublishedMessages.with("MapData");
        assertThat(samples).hasSize(10);
        for (Sample sample : samples) {
            List<Intersection> read = intersections(sample.bytes());
            JsonNode expected = sample.expect().findPath("intersections");
            assertThat(read).as(sample.name()).hasSize(expected.size());
            for (int i = 0; i < read.size(); i++) {
                assertIntersection(read.get(i), expected.get(i));
            }
        }
    }

    @Test
    void whatIsWrittenIsReadInBothStandards() {
        for (byte[] bytes : MadeMap.withAnyPublished()) {
            Intersection original = intersections(bytes).get(0);
            if (original.lanes().stream().allMatch(lane -> lane.shape() instanceof MapLane.Drawn)) {
                for (Standard standard : Standard.values()) {
                    Intersection again = intersections(MapWriter.write(original, standard, 7))
                            .get(0);
                    assertThat(again.lanes()).isEqualTo(original.lanes());
                    assertThat(again)
                            .usingRecursiveComparison()
                            .withComparatorForType(Double::compare, Double.class)
                            .ignoringFields("name", "lanes")
                            .isEqualTo(original);
                }
            }
        }
    }

    @Test
    void aMapWithNoFrameIsReadButNoiseIsNot() {
        byte[] framed = MadeMap.sixPhases().bytes(Standard.J2735);
        byte[] body = Arrays.copyOfRange(framed, 4, framed.length);
        assertThat(MapReader.readUnframed(body)).contains(intersections(framed));
        assertThat(MapReader.readUnframed(Arrays.copyOf(body, body.length + 20)))
                .isPresent();
        assertThat(MapReader.readUnframed(Arrays.copyOf(body, body.length - 1))).isEmpty();
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            byte[] noise = new byte[1 + random.nextInt(600)];
            random.nextBytes(noise);
            assertThat(MapReader.readUnframed(noise)).isEmpty();
        }
    }

    @Test
    @Timeout(120)
    void damageIsRefusedOrReadButNeverThrows() {
        Random random = new Random(1);
        for (byte[] sound : MadeMap.withAnyPublished()) {
            int refused = 0;
            for (int i = 0; i < 2000; i++) {
                refused += MapReader.read(PublishedMessages.damaged(sound, random), 0)
                                .isEmpty()
                        ? 1
                        : 0;
            }
            assertThat(refused).isBetween(300, 1999);
        }
    }

    private static List<Intersection> intersections(byte[] bytes) {
        return MapReader.read(bytes, 0).orElseThrow().intersections();
    }

    private static void assertIntersection(Intersection read, JsonNode expected) {
        assertThat(read.id()).isEqualTo(expected.at("/id/id").asInt());
        assertThat(read.region()).isEqualTo(expected.at("/id/region").asInt(Intersection.NO_REGION));
        assertThat(read.revision()).isEqualTo(expected.path("revision").asInt());
        assertThat(read.laneWidthCm()).isEqualTo(expected.path("laneWidth").asInt());
        assertThat(read.reference())
                .isEqualTo(new Node.Position(
                        expected.at("/refPoint/lat").asLong(),
                        expected.at("/refPoint/long").asLong()));
        assertThat(read.lanes()).hasSize(expected.path("laneSet").size());
        for (int i = 0; i < read.lanes().size(); i++) {
            assertLane(read.lanes().get(i), expected.path("laneSet").get(i));
        }
    }

    private static void assertLane(MapLane lane, JsonNode expected) {
        assertThat(lane.id()).isEqualTo(expected.path("laneID").asInt());
        assertThat((lane.ingress() ? "1" : "0") + (lane.egress() ? "1" : "0"))
                .isEqualTo(expected.findPath("directionalUse").asText());
        assertThat(lane.type() == MapLane.Type.VEHICLE)
                .isEqualTo(expected.findPath("laneType").has("vehicle"));
        assertThat(lane.maneuvers()).isEqualTo(flags(expected.path("maneuvers")));
        List<MapLane.Connection> connections = new ArrayList<>();
        for (JsonNode connection : expected.path("connectsTo")) {
            connections.add(new MapLane.Connection(
                    connection.at("/connectingLane/lane").asInt(),
                    flags(connection.at("/connectingLane/maneuver")),
                    connection.path("signalGroup").asInt(),
                    connection.has("remoteIntersection"),
                    connection.path("connectionID").asInt()));
        }
        assertThat(lane.connections()).isEqualTo(connections);
        JsonNode computed = expected.at("/nodeList/computed");
        if (computed.isObject()) {
            MapLane.Computed shape = (MapLane.Computed) lane.shape();
            assertThat(shape.fromLane())
                    .isEqualTo(computed.path("referenceLaneId").asInt());
            assertThat(shape.shift().northCm())
                    .isEqualTo(computed.path("offsetYaxis").elements().next().asInt());
            return;
        }
        List<Node> nodes = new ArrayList<>();
        for (JsonNode node : expected.at("/nodeList/nodes")) {
            JsonNode delta = node.path("delta").elements().next();
            nodes.add(
                    delta.has("x")
                            ? new Node.Offset(
                                    delta.path("x").asInt(), delta.path("y").asInt())
                            : new Node.Position(
                                    delta.path("lat").asLong(),
                                    delta.path("lon").asLong()));
        }
        MapLane.Drawn shape = (MapLane.Drawn) lane.shape();
        assertThat(shape.nodes()).isEqualTo(nodes);
        assertThat(shape.extraWidthCm())
                .isEqualTo(expected.at("/nodeList/nodes/0/attributes/dWidth").asInt());
    }

    private static int flags(JsonNode text) {
        return Integer.parseInt("0" + new StringBuilder(text.asText()).reverse(), 2);
    }
}
