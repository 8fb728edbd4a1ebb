package cvmp.rsu.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.mapimport.ImportedSites;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.Node;
import cvmp.v2x.testing.MadeMap;
import cvmp.v2x.testing.Tshark;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SiteMapTest {
    @Test
    void tsharkFindsOurValues(@TempDir Path folder) throws Exception {
        Site site = TestSites.withCrossings();
        Map<String, String> expected = Map.of(
                "dsrc.id", "4321",
                "dsrc.lat", "480000000",
                "dsrc.laneWidth", "350",
                "dsrc.speed", "695",
                "dsrc.laneID", "1,2,3,4,5,6,7,8,9,10",
                "dsrc.lane", "6,8,2,4,9,10",
                "dsrc.connectionID", "1,2,3,4",
                "dsrc.signalGroup", "1,2,1,2,3,4");
        List<String> fields = new ArrayList<>(expected.keySet());
        fields.addAll(List.of("dsrc.long", "dsrc.x", "dsrc.y"));
        List<Map<String, String>> read = Tshark.read(
                folder, List.of(bytes(site), bytes(TestSites.european(site))), fields.toArray(String[]::new));
        assertThat(read.get(0)).containsAllEntriesOf(expected).containsEntry("dsrc.long", "109999999");
        assertThat(read.get(1)).containsEntry("dsrc.id", "4321").containsEntry("dsrc.long", "110000000");
        assertThat(read.get(1).get("dsrc.x")).startsWith("-525,0,525,0,1200,20000,");
        assertThat(read.get(1).get("dsrc.y")).startsWith("1200,20000,1200,20000,525,0,");
    }

    @Test
    void tsharkFindsWhatTheEuropeanProfileAsksFor(@TempDir Path folder) throws Exception {
        Map<String, String> expected = Map.of(
                "dsrc.laneID", "1,2,3,4,5,6,7,8,9,11,10,12",
                "dsrc.lane", "6,8,2,4,11,9,12,10",
                "dsrc.signalGroup", "1,2,1,2,3,3,4,4",
                "dsrc.connectionID", "1,2,3,4,5,6,7,8",
                "dsrc.maneuver", "8000,".repeat(7) + "8000",
                "dsrc.maneuvers", "",
                "dsrc.layerType", "",
                "dsrc.msgIssueRevision", "0");
        List<String> fields = new ArrayList<>(expected.keySet());
        fields.addAll(List.of("dsrc.laneType", "dsrc.ingressApproach", "dsrc.egressApproach"));
        List<Map<String, String>> read = Tshark.read(
                folder,
                List.of(
                        bytes(TestSites.european(TestSites.withCrossings())),
                        bytes(ImportedSites.site(MadeMap.european().bytes(Standard.ETSI)))),
                fields.toArray(String[]::new));
        assertThat(read.get(0)).containsAllEntriesOf(expected);
        // Four roads each way, and four kerbs that have both numbers.
        assertThat(read.get(0).get("dsrc.ingressApproach")).matches("1,2,3,4(,[1-4]){4}");
        assertThat(read.get(0).get("dsrc.egressApproach")).matches("1,2,3,4(,[1-4]){4}");
        assertThat(read.get(1).get("dsrc.laneType").split(",", -1))
                .filteredOn("2"::equals)
                .as("cycle lanes")
                .hasSize(2);
    }

    @Test
    void anImportedSiteGoesOutWithItsOwnNumbersAndPlaces() {
        for (Site site :
                ImportedSites.sites("speedway-mountain", "mmitss-el-camino-page-mill", "stol-map-2", "mapem-bare")) {
            Site again = ImportedSites.site(bytes(site));
            assertThat(again.movements()).containsExactlyInAnyOrderElementsOf(site.movements());
            assertThat(again.stages()).isEqualTo(site.stages());
            assertThat(again.conflicts()).hasSameSizeAs(site.conflicts());
            assertThat(again.lanes().stream().map(Lane::use))
                    .isEqualTo(site.lanes().stream().map(Lane::use).toList());
            LocalFrame frame = site.frame();
            for (Lane lane : site.lanes()) {
                GeoPoint sent = lane.points().get(0);
                GeoPoint heard = again.lane(lane.id()).points().get(0);
                assertThat(frame.eastM(heard.lonDeg())).isCloseTo(frame.eastM(sent.lonDeg()), within(0.1));
                assertThat(frame.northM(heard.latDeg())).isCloseTo(frame.northM(sent.latDeg()), within(0.1));
            }
        }
    }

    @Test
    void windingLanesAreCutBackUntilTheMapFits() {
        Site plain = TestSites.withLeftTurns();
        List<Lane> lanes = new ArrayList<>(plain.lanes());
        for (int i = 0; i < 20; i++) {
            double sideM = 4.0 * i;
            List<GeoPoint> points = IntStream.range(0, 400)
                    .mapToObj(step -> TestSites.FRAME.point(sideM + 3 * Math.sin(step), 12 + 5.0 * step))
                    .toList();
            lanes.add(new Lane("winding-" + i, "north-out", 3.5, 0, List.of(), points));
        }
        assertThat(bytes(TestSites.copy(plain).lanes(lanes).build()).length)
                .isBetween(SiteMap.WANTED_BYTES / 2, SiteMap.WANTED_BYTES);
        assertThat(map(TestSites.european(TestSites.copy(plain)
                                .lanes(lanes.subList(0, lanes.size() - 19))
                                .build()))
                        .lanes())
                .extracting(lane -> ((MapLane.Drawn) lane.shape()).nodes().size())
                .contains(18)
                .allMatch(nodes -> nodes <= 18);
    }

    @Test
    void sectionsOfALaneAreJoinedAndTheRevisionFollows() {
        Site plain = TestSites.twoStage();
        List<Lane> lanes = new ArrayList<>(plain.lanes());
        List<GeoPoint> points = List.of(TestSites.approaching("north", 500), TestSites.approaching("north", 210));
        lanes.add(new Lane("far", "north-in", 3.5, 210, List.of("north-in-0"), points));
        Intersection map = map(TestSites.copy(plain).lanes(lanes).build());
        assertThat(map.lanes()).hasSize(8);
        assertThat(((MapLane.Drawn) map.lanes().get(0).shape()).nodes())
                .containsExactly(new Node.Offset(-525, 1200), new Node.Offset(0, 25_000), new Node.Offset(0, 25_000));
        assertThat(map.revision()).isNotEqualTo(map(plain).revision());
    }

    private static Intersection map(Site site) {
        return SiteMap.of(site, BroadcastSettings.usual(site, 4321));
    }

    private static byte[] bytes(Site site) {
        return SiteMap.bytes(map(site), BroadcastSettings.usual(site, 4321));
    }
}
