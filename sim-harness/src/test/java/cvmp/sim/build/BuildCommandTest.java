package cvmp.sim.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.cabinet.CabinetSettings;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.MovementPath;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Programme;
import cvmp.sim.net.RingParameters;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseOption;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildCommandTest {
    private static final GeoPoint PLACE = new GeoPoint(45, -93);

    @TempDir
    Path folder;

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }

    private BuiltScenario counts(String text, String... options) throws IOException {
        return BuiltScenario.of(
                folder.resolve("out"),
                Stream.concat(Stream.of("--counts", file("counts.csv", text)), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static void assertRefused(BuiltScenario built, String... words) {
        assertThat(built.status()).as(built.text()).isEqualTo(2);
        assertThat(built.text()).contains(words);
    }

    /** From the kerb, each lane's directions. */
    private static List<String> arrows(Network network, String edge) {
        return network.lanesOf(new Network.Edge(edge, Network.Kind.ROAD)).stream()
                .filter(RoadLane::motor)
                .map(lane -> network.leaving(lane).stream()
                        .map(connection -> "" + connection.direction())
                        .sorted()
                        .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void aModelCarriesItsVolumesAndGoesStraightIntoAStudy() throws IOException {
        BuiltScenario built = BuiltScenario.from(folder, MadeUtdf.corridor().plan(1, "Control Type=0"))
                .done();
        assertThat(built.text())
                .contains(
                        "3 junctions and 1 controller",
                        "GEH is under 5 on 21 of the 21 movements",
                        "1WB (+60)",
                        "Assumed:");
        assertThat(arrows(built.network(), "1NB")).containsExactly("rs", "l");
        assertThat(built.network().lane("1NB_1").lengthM()).isCloseTo(150 * 0.3048, within(5.0));
        assertThat(built.network().lane("1NB_1").speedMps()).isCloseTo(13.41, within(0.01));
        assertThat(built.folder().resolve("scenario.net.xml")).content().contains("priority_stop");
        assertThat(built.folder().resolve("drawing.svg"))
                .content()
                .contains("Mill &lt;&amp;&gt; Lane", "1 NBL", "2: 32 s");
        Site site = built.site("1").site();
        assertThat(site.fixedPlan().cycleS()).isEqualTo(80);
        assertThat(site.groups()).extracting(SignalGroup::yellowS).containsOnly(4.0);
        assertThat(site.detectors()).hasSize(8).extracting(Detector::lengthM).containsOnly(9.1);
        assertThat(CabinetSettings.read(built.site("1"), value -> folder)
                        .orElseThrow()
                        .mode())
                .isEqualTo(CabinetSettings.Mode.WATCH_ONLY);
        String group = site.movements().stream()
                .filter(m -> m.fromLane().equals("1NB_1"))
                .findFirst()
                .orElseThrow()
                .group();
        assertThat(built.folder().resolve("sites/1.yaml"))
                .content()
                .contains("    " + group + ": 5\n", "\"2+6\": [2, 6]");
        assertThat(built.study())
                .contains("cv-mp-plus at 10 % against sumo-actuated", "own timing plan")
                .doesNotContain("takes its times from");
    }

    @Test
    void theCheckNamesWhatDoesNotGetThrough() throws IOException {
        BuiltScenario built = BuiltScenario.from(
                        folder, MadeUtdf.cross().plan(1, "Control Type=0").lanes(1, "NBL", "Volume=2500"))
                .done();
        assertThat(built.text())
                .contains("1 NBL (2500 on 1 lane)", "less than 95 %")
                .containsPattern("1 NBL .* split too short")
                .containsPattern("1 NBT .* does not match");
    }

    @Test
    void nodesPickAPartAndCountsReplaceTheVolumes() throws IOException {
        BuiltScenario built = BuiltScenario.from(
                        folder,
                        MadeUtdf.corridor(),
                        "--nodes",
                        "1",
                        "--at",
                        "45,-93",
                        "--counts",
                        file("counts.csv", MadeCounts.columns()),
                        "--no-check")
                .done();
        assertThat(built.text())
                .contains(
                        "2 junctions",
                        "the counts of 2024-03-15 07:30",
                        "shares a controller with one of them. Where: node 2");
        assertThat(built.network().hasEdge("4SB")).isFalse();
        List<GeoPoint> points = built.site("1").site().lane("2SB_0").points();
        assertThat(new LocalFrame(PLACE).eastM(points.get(0).lonDeg())).isCloseTo(500 * 0.3048, within(4.0));
        assertThat(built.folder().resolve("drawing.svg"))
                .content()
                .contains(">" + Math.round(MadeCounts.peakHour(0, 1)) + "<");
    }

    @Test
    void aModelWithNoVolumesOrNoPlanIsBuiltWithAWarning() throws IOException {
        MadeUtdf file = MadeUtdf.cross().everyMovement("Volume=0");
        assertThat(BuiltScenario.from(folder, file, "--no-check").done().text())
                .contains("ASSUMED volumes", "the traffic is made up");
        IntStream.rangeClosed(1, 8).forEach(phase -> file.phase(1, phase, "MaxGreen="));
        assertThat(BuiltScenario.from(folder, file, "--no-check").done().text()).contains("gets a Webster plan");
    }

    @Test
    void badModelsAndOptionsAreRefusedWithTheRemedy() throws IOException {
        assertRefused(BuiltScenario.from(folder, MadeUtdf.cross().set("Network", 0, "DATA", "Metric=")), "--units");
        assertRefused(
                BuiltScenario.from(folder, MadeUtdf.cross().set("Network", 0, "DATA", "Metric=1")), "--driving-side");
        assertRefused(
                BuiltScenario.from(folder, MadeUtdf.cross().lanes(1, "NBT", "Lanes=40")),
                "model.csv:",
                "Lanes of NBT is '40'");
        assertRefused(
                BuiltScenario.from(folder, MadeUtdf.cross().set("Links", 1, "NB", "Up ID=99")),
                "node 99 is not in [Nodes]");
        assertRefused(BuiltScenario.from(folder, MadeUtdf.cross(), "--nodes", "11"), "no junction", "signals are 1");
        assertRefused(
                BuiltScenario.of(folder, "--utdf", file("counts.csv", MadeCounts.columns())), "[Nodes]", "--counts");
        assertRefused(BuiltScenario.of(folder), "--utdf FILE");
        assertRefused(counts(MadeCounts.columns(), "--speed", "40"), "unit", "mph");
        assertRefused(counts(MadeCounts.columns(), "--lanes", "NB=T+T"), "gives NBL no lane");
        assertRefused(counts(MadeCounts.columns(), "--at", "1.3,103.8"), "--driving-side");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void countsAloneGiveAJunctionWithAWebsterPlanAndProperClearances() throws IOException {
        BuiltScenario built = counts(MadeCounts.report(), "--lanes", "NB=L+T+TR", "--speed", "45mph")
                .done();
        assertThat(built.text())
                .contains(
                        "Mill Lane and High Street", "GEH is under 5 on 12 of the 12", "--lanes EB=LTR,SB=LTR,WB=LTR");
        assertThat(arrows(built.network(), "NB")).containsExactly("rs", "s", "l");
        SiteFile site = built.site("junction");
        assertThat(site.warnings()).isEmpty();
        assertThat(site.site().groups())
                .filteredOn(group -> group.crossing() == null)
                .extracting(SignalGroup::yellowS)
                .containsOnly(5.0);
        assertThat(site.site().groups())
                .filteredOn(group -> group.crossing() != null)
                .singleElement()
                .satisfies(walk ->
                        assertThat(walk.crossing().points().get(0).latDeg()).isBetween(45.00001, 45.0003));
        assertThat(built.study()).contains("against actuated", "fixed is each site's fixed plan");
    }

    /** Flow ratios of 0.4 and 0.25, and 5 s lost in each of two changes, give (1.5 x 10 + 5) / 0.35 = 58 s. */
    @Test
    void thePlanIsWebsters() throws IOException {
        BuiltScenario built = counts("TIME,NBT,SBT,EBT,WBT\n0800,720,300,450,200\n", "--lanes", "1", "--no-check")
                .done();
        RingPlan plan =
                RingParameters.read(built.network().programmes().iterator().next());
        assertThat(plan.phases()).extracting(PhaseTiming::clearanceS).containsOnly(5.0);
        assertThat(plan.cycleS()).isEqualTo(58);
        assertThat(plan.phases().get(0).greenS()).isCloseTo(48 * 0.4 / 0.65, within(0.6));
    }

    @Test
    void oddArmsAndLeftHandTrafficMakeValidSites() throws IOException {
        Map<String, String> junctions = Map.of(
                "TIME,NBL,NBR,EBT,EBR,WBL,WBT,WBU,SBT\n0800,120,300,700,280,250,600,10,0\n", "left",
                "TIME,NBT,NBBR,NBL,SBT,SBL2,SBR,EBT,EBBL,WBT,WBR2,SWBL,SWBR\n0800,300,50,40,300,30,40,200,40,200,30,60,50\n",
                        "right");
        for (Map.Entry<String, String> junction : junctions.entrySet()) {
            SiteFile site = counts(junction.getKey(), "--driving-side", junction.getValue(), "--no-check")
                    .done()
                    .site("junction");
            assertThat(DrivingSide.of(MovementPath.of(site.site())).name()).isEqualToIgnoringCase(junction.getValue());
            assertThat(site.conflictingGreens()).isEmpty();
        }
    }

    @Test
    void aDividedRoadOnAMapBecomesOneSignalWithItsLanes() throws IOException {
        for (double medianM : List.of(12.0, 32.0)) {
            BuiltScenario built = counts(
                            MadeCounts.report(),
                            "--osm",
                            file("map.osm", MadeCounts.map(PLACE, 20, medianM)),
                            "--no-check")
                    .done();
            Network network = built.network();
            assertThat(network.programmes()).hasSize(1);
            assertThat(arrows(network, "NB")).as(built.text()).containsExactly("rs", "s", "l");
            assertThat(arrows(network, "NB.1")).hasSize(2);
            assertThat(network.lane("NB.1_0").shape().bearingDeg()).isCloseTo(20, within(4.0));
            assertThat(network.lane("NB.1_0").speedMps()).isCloseTo(17.88, within(0.01));
            assertThat(built.site("junction").site().frame().northM(PLACE.latDeg()))
                    .isBetween(-30.0, 30.0);
            assertThat(built.site("junction").conflictingGreens()).isEmpty();
        }
    }

    /** A T-junction in England with no signal on the map. The left turn out of the stem has a slip lane. */
    @Test
    void aMapOfLeftHandTrafficKeepsLeft() throws IOException {
        String map =
                "<osm><node id='1' lat='52' lon='-1.004'/><node id='2' lat='52' lon='-1'/><node id='3' lat='52' lon='-0.996'/>"
                        + "<node id='4' lat='51.998' lon='-1'/><node id='5' lat='51.9996' lon='-1'/><node id='6' lat='52' lon='-1.0007'/>"
                        + "<way id='1'><nd ref='1'/><nd ref='6'/><nd ref='2'/><nd ref='3'/><tag k='highway' v='primary'/><tag k='lanes' v='4'/></way>"
                        + "<way id='2'><nd ref='4'/><nd ref='5'/><nd ref='2'/><tag k='highway' v='tertiary'/></way>"
                        + "<way id='3'><nd ref='5'/><nd ref='6'/><tag k='highway' v='primary_link'/><tag k='oneway' v='yes'/></way></osm>";
        BuiltScenario built = counts(
                        "TIME,NBL,NBR,EBT,EBR,WBL,WBT\n0800,120,90,500,80,110,600\n",
                        "--osm",
                        file("map.osm", map),
                        "--at",
                        "52,-1",
                        "--no-check")
                .done();
        assertThat(built.text()).contains("Traffic keeps left", "shows no signal");
        assertThat(arrows(built.network(), "WB")).containsExactly("ls", "s");
        assertThat(arrows(built.network(), "EB")).containsExactly("s", "rs");
        assertThat(DrivingSide.of(MovementPath.of(built.site("junction").site())))
                .isEqualTo(DrivingSide.LEFT);
        assertThat(built.site("junction").conflictingGreens()).isEmpty();
    }

    @Test
    void aMapThatLeavesDoubtNamesTheOption() throws IOException {
        String map = file("map.osm", MadeCounts.map(PLACE, 45, 12));
        assertRefused(counts(MadeCounts.columns(), "--osm", map), "2 junctions with signals", "--at", "High & Low");
        assertRefused(counts(MadeCounts.columns(), "--osm", map, "--at", "45,-93"), "two ways", "--north");
        assertRefused(counts(MadeCounts.columns(), "--osm", map, "--at", "46,-93"), "no street near");
        assertRefused(counts(MadeCounts.columns(), "--osm", file("other.xml", "<net/>")), "no OpenStreetMap file");
    }

    @Test
    void aSecondBuildKeepsEditedSitesUnlessForced() throws IOException {
        Path site = counts(MadeCounts.columns(), "--no-check").done().folder().resolve("sites/junction.yaml");
        Files.writeString(site, "# mine");
        assertRefused(counts(MadeCounts.columns(), "--no-check"), "junction.yaml", "--force");
        assertThat(site).hasContent("# mine");
        counts(MadeCounts.columns(), "--no-check", "--force").done();
        BuiltScenario.from(folder, MadeUtdf.cross(), "--no-check").done();
        assertThat(site).doesNotExist();
    }

    /** Built scenarios are kept, so this text must go on being read. */
    @Test
    void versionOneOfAPlanInAProgrammeIsRead() {
        String phase =
                " start=12.5 split=30.0 minGreen=5.0 maxGreen=25.5 passage=3.0 yellow=3.5 allRed=1.0 walk=7.0 dontWalk=11.0 options=";
        Map<String, String> parameters = new HashMap<>(Map.of(
                "cvmp.plan", "version=1 operation=COORDINATED supplied=true cycle=60.0",
                "cvmp.phase.0", "number=2 barrier=1 ring=1" + phase + "MINIMUM_RECALL,COORDINATED",
                "cvmp.link.0", "kind=TURN_ON_RED protected= permitted=2"));
        Programme programme = new Programme("1", "own", "actuated", 0, List.of(), parameters);
        assertThat(RingParameters.read(programme))
                .isEqualTo(new RingPlan(
                        Operation.COORDINATED,
                        true,
                        60,
                        List.of(new PhaseTiming(
                                2,
                                1,
                                1,
                                12.5,
                                30,
                                5,
                                25.5,
                                3,
                                3.5,
                                1,
                                7,
                                11,
                                Set.of(PhaseOption.MINIMUM_RECALL, PhaseOption.COORDINATED))),
                        List.of(new LinkPhases(LinkKind.TURN_ON_RED, Set.of(), Set.of(2)))));
        parameters.put("cvmp.plan", "version=2");
        assertThatThrownBy(() -> RingParameters.read(programme)).hasMessageContaining("reads version 1, not 2");
    }

    @Test
    void thePublishedSamplesAreBuilt() throws IOException {
        Path samples = Checkout.path("data/junctions");
        BuiltScenario single = BuiltScenario.of(
                        folder.resolve("a"),
                        "--utdf",
                        samples.resolve("utdf-sr347-single.csv").toString(),
                        "--no-check")
                .done();
        assertThat(arrows(single.network(), "3WB")).containsExactly("r", "r", "s", "s", "l", "l");
        BuiltScenario.Shown shown = single.run("3", 300);
        assertThat(shown.lamp("3NB", 's').startsS("y")).containsExactly(37, 142, 247);
        assertThat(shown.lamp("3SB", 's').startsS("y")).containsExactly(38, 143, 248);
        BuiltScenario corridor = BuiltScenario.of(
                        folder.resolve("b"),
                        "--utdf",
                        samples.resolve("utdf-kingman-corridor.csv").toString(),
                        "--no-check")
                .done();
        for (String id : List.of("2", "3", "8", "12", "15", "21")) {
            assertThat(CabinetSettings.read(corridor.site(id), value -> folder)).isPresent();
        }
        assertThat(corridor.site("3").site().fixedPlan().cycleS()).isEqualTo(70);
        BuiltScenario mapped = BuiltScenario.of(
                        folder.resolve("c"),
                        "--counts",
                        samples.resolve("counts-windsor-miovision.csv").toString(),
                        "--osm",
                        samples.resolve("osm-tempe.osm").toString(),
                        "--no-check")
                .done();
        assertThat(mapped.text())
                .contains("2020-01-16 17:00 to 18:00: 2996 vehicles", "not on the map", "SB=L+T+T+T+R");
    }
}
