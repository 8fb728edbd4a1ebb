package cvmp.sim.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.net.Scenario;
import cvmp.sim.testing.Scenarios;
import cvmp.v2x.message.Turn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImporterTest {
    @TempDir
    Path folder;

    private static Importer.Result imported(Path config) {
        return Importer.importSignals(Scenario.load(config).network(), true);
    }

    private static Site site(Path config, int index) {
        return imported(config).signals().get(index).site();
    }

    @Test
    void takesStagesPlanAndNeighboursFromTheCorridor() {
        Site a = site(Scenarios.own("corridor"), 0);
        assertThat(a.id()).isEqualTo("A");
        assertThat(a.stages()).hasSize(4);
        assertThat(a.fixedPlan().steps()).extracting(FixedPlan.Step::splitS).containsExactly(43.0, 11.0, 18.0, 18.0);
        assertThat(a.link("A_B").neighbour()).isEqualTo(new Link.Neighbour("B", "A_B"));
        assertThat(a.link("B_A").neighbour()).isEqualTo(new Link.Neighbour("B", "B_A"));
        assertThat(a.link("A_Z1").neighbour()).isNull();
        assertThat(a.detectors())
                .filteredOn(detector -> detector.lane().equals("Z1_A_0"))
                .extracting(detector -> detector.distanceM() + " " + detector.lengthM())
                .containsExactly("1.0 30.0", "60.0 0.0");
    }

    @Test
    void anIrregularNetworkGivesValidSitesWithUnbrokenLanes() {
        assertValidSitesWithUnbrokenLanes(Scenarios.town());
    }

    @Test
    void realNetworksGiveValidSitesWithUnbrokenLanes() {
        for (String name : List.of("cologne1", "cologne3", "ingolstadt1", "ingolstadt7")) {
            assertValidSitesWithUnbrokenLanes(Scenarios.outside(name));
        }
    }

    private static void assertValidSitesWithUnbrokenLanes(Path config) {
        Importer.Result result = imported(config);
        assertThat(result.notes()).isEmpty();
        assertThat(result.signals()).isNotEmpty();
        for (ImportedSignal signal : result.signals()) {
            Site site = SiteFile.parse(config.toString(), SiteFile.toYaml(signal.site()))
                    .site();
            assertThat(site.movements()).isEqualTo(signal.site().movements());
            for (Lane lane : site.lanes()) {
                if (!lane.leadsTo().isEmpty()) {
                    var end = signal.lanes().get(lane.id()).shape().last();
                    var next = signal.lanes().get(lane.leadsTo().get(0)).shape().first();
                    assertThat(end.distanceM(next)).as(lane.id()).isLessThan(1.01);
                }
            }
        }
    }

    @Test
    void importsCrossingsAndWhoYieldsFromANetworkWithNoProjection() {
        assertThat(Scenario.load(Scenarios.own("crossings"))
                        .network()
                        .projection()
                        .isReal())
                .isFalse();
        Site site = site(Scenarios.own("crossings"), 0);
        assertThat(site.stages()).hasSize(2);
        assertThat(site.lanes()).extracting(Lane::id).as("footways").doesNotContain("N_X_0");
        assertThat(site.groups())
                .filteredOn(group -> group.crossing() != null)
                .extracting(group -> group.crossing().lengthM(), SignalGroup::yellowS)
                .containsExactly(tuple(6.4, 6.0), tuple(12.8, 11.0), tuple(6.4, 6.0), tuple(12.8, 11.0));
        SignalGroup left = group(site, "N_X_1", Turn.LEFT);
        assertThat(left.yieldsTo())
                .containsExactly(group(site, "S_X_1", Turn.STRAIGHT).id(), "P2");
        assertThat(group(site, "N_X_1", Turn.STRAIGHT).yieldsTo()).isEmpty();
    }

    private static SignalGroup group(Site site, String lane, Turn turn) {
        Movement movement = site.movements().stream()
                .filter(m -> m.fromLane().equals(lane) && m.turn() == turn)
                .findFirst()
                .orElseThrow();
        return site.group(movement.group());
    }

    @Test
    void importsBusLanesAndCycleLanes() throws IOException {
        Path config = Scenarios.copy("corridor", folder);
        Path net = folder.resolve("corridor.net.xml");
        Scenarios.replace(net, "<lane id=\"Z1_A_0\"", "<lane allow=\"bus\" id=\"Z1_A_0\"");
        Scenarios.replace(net, "<lane id=\"B_A_0\"", "<lane allow=\"bicycle\" id=\"B_A_0\"");
        ImportedSignal signal = imported(config).signals().get(0);
        assertThat(signal.site().lane("Z1_A_0").use()).isEqualTo(Lane.Use.BUS);
        assertThat(signal.site().lane("B_A_0").use()).isEqualTo(Lane.Use.CYCLE);
        assertThat(signal.site().movements()).extracting(Movement::fromLane).contains("Z1_A_0", "B_A_0");
        assertThat(signal.links()).as("cyclists still get green").allMatch(link -> link.group() >= 0);
    }

    @Test
    void takesTheProgrammeOfAnAdditionalFileWithItsOffset() throws IOException {
        Path config = Scenarios.copy("corridor", folder);
        Scenarios.addAdditional(config, """
                <tlLogic id="A" programID="night" type="static" offset="10">
                  <phase duration="3" state="rrrrrryyyyyy"/>
                  <phase duration="30" state="GGgGGgrrrrrr"/>
                  <phase duration="3" state="yyyyyyrrrrrr"/>
                  <phase duration="2" state="rrrrrrGGgGGg"/>
                </tlLogic>
                <tlLogic id="B" programID="0" offset="-20"/>""");
        assertThat(site(config, 0).fixedPlan())
                .isEqualTo(new FixedPlan(
                        13, List.of(new FixedPlan.Step("stage-1", 30), new FixedPlan.Step("stage-2", 8))));
        assertThat(site(config, 1).fixedPlan().offsetS()).isEqualTo(70);
    }

    @Test
    void namesWhatItCannotControlAndDropsItAsANeighbour() throws IOException {
        Path config = Scenarios.copy("corridor", folder);
        Scenarios.addAdditional(
                config,
                "<tlLogic id='B' programID='x' type='static'><phase duration='9' state='oooooooooooo'/></tlLogic>");
        Importer.Result result = imported(config);
        assertThat(result.notes()).singleElement().asString().contains("Signal B stays on its own programme");
        assertThat(result.signals()).extracting(ImportedSignal::signal).containsExactly("A", "C");
        assertThat(result.signals().get(0).site().link("A_B").neighbour()).isNull();
    }

    @Test
    void unsafeIdsBecomeDistinctSafeOnes() {
        assertThat(List.of("../a", "a#1", "a+1", "#", "x".repeat(300)).stream().map(Importer::siteId))
                .doesNotHaveDuplicates()
                .allMatch(SiteCheck::isSafeId);
    }
}
