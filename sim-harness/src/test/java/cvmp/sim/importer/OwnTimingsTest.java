package cvmp.sim.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.StageTimings.Recall;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnTimingsTest {
    @TempDir
    Path folder;

    private static Testbed fault(String name, TimingSet timings) {
        return Testbed.load(Scenarios.fault(name), false, timings);
    }

    private Testbed own(String additional) throws IOException {
        return Testbed.load(TestProgrammes.write(folder, TestProgrammes.PLAIN, additional, ""), false, TimingSet.OWN);
    }

    private static Site site(Testbed testbed) {
        return testbed.signals().get(0).site();
    }

    @ParameterizedTest
    @CsvSource({"OWN, 5, 5, 3, 43, 120", "STREET, 7, 4, 2, 46, 150", "LAB, 5, 3, 0, 43, 120"})
    void eachSetGivesItsClearances(
            TimingSet set, double minGreenS, double yellowS, double allRedS, double splitS, double maxRedS) {
        Testbed testbed = fault("clearances-dropped", set);
        Site site = site(testbed);
        assertThat(testbed.notes()).isEmpty();
        assertThat(site.groups())
                .extracting(SignalGroup::minGreenS, SignalGroup::yellowS, SignalGroup::allRedS)
                .containsOnly(tuple(minGreenS, yellowS, allRedS));
        assertThat(site.conflicts()).extracting(Conflict::firstToSecondS).containsOnly(yellowS + allRedS);
        assertThat(site.fixedPlan().steps().get(0).splitS()).isEqualTo(splitS);
        assertThat(site.timings().maxRedS()).isEqualTo(maxRedS);
    }

    @Test
    void keepsPhaseNamesAndTheLimitsOfGreens() {
        Site site = site(fault("mindur-and-sumo-fixed", TimingSet.OWN));
        assertThat(site.stages())
                .extracting(
                        Stage::id,
                        stage -> site.group(stage.green().get(0)).minGreenS(),
                        stage -> stage.timings().maxGreenS())
                .containsExactly(tuple("Main St", 20.0, 60.0), tuple("Side St", 12.0, 30.0));
    }

    @Test
    void phasesWithOneNameBecomeStagesWithTwo() throws IOException {
        String programme = TestProgrammes.fixed(
                0, "30 rrrrGGGgrrrrGGGg, 3 rrrryyyyrrrryyyy, 20 GGGgrrrrGGGgrrrr, 3 yyyyrrrryyyyrrrr");
        assertThat(site(own(programme.replace("<phase ", "<phase name='a &lt;b>' ")))
                        .stages())
                .extracting(Stage::id)
                .containsExactly("a <b>", "a <b> (2)");
    }

    @ParameterizedTest
    @CsvSource({"OWN, 32", "STREET, 14"})
    void aHeadStartIsPartOfItsStage(TimingSet set, double walkS) {
        Site site = site(fault("leading-pedestrian-interval", set));
        assertThat(site.stages()).hasSize(2);
        assertThat(site.groups())
                .filteredOn(group -> group.crossing() != null)
                .extracting(group -> group.crossing().leadS(), SignalGroup::minGreenS)
                .hasSize(4)
                .containsOnly(tuple(7.0, walkS));
    }

    @Test
    void aCyclewayIsAnApproach() {
        Site site = site(fault("cycleway-starved", TimingSet.OWN));
        assertThat(site.lane("NC_0").use()).isEqualTo(Lane.Use.CYCLE);
        assertThat(site.groups())
                .allMatch(group ->
                        site.movements().stream().anyMatch(m -> m.group().equals(group.id())));
    }

    @Test
    void aTrackIsAnApproach() throws IOException {
        Path config = Scenarios.copy("corridor", folder);
        Scenarios.replace(
                folder.resolve("corridor.net.xml"), "<lane id=\"B_A_0\"", "<lane allow=\"tram\" id=\"B_A_0\"");
        Site site = site(Testbed.load(config, false, TimingSet.OWN));
        assertThat(site.lane("B_A_0").use()).isEqualTo(Lane.Use.TRAM);
        assertThat(site.movements()).anyMatch(movement -> movement.fromLane().equals("B_A_0"));
    }

    @Test
    void anAllRedDuringWhichATurnKeepsItsGreenIsNoStage() throws IOException {
        Testbed testbed = own(
                TestProgrammes.fixed(
                        0,
                        "30 rrrrGGGgrrrrGGGg, 3 rrrryyygrrrryyyg, 2 rrrrrrrgrrrrrrrg, 8 rrrrrrrGrrrrrrrG,"
                                + " 3 rrrrrrryrrrrrrry, 2 rrrrrrrrrrrrrrrr, 20 GGGgrrrrGGGgrrrr, 3 yyyyrrrryyyyrrrr, 2 rrrrrrrrrrrrrrrr"));
        assertThat(testbed.notes()).isEmpty();
        assertThat(site(testbed).fixedPlan().steps())
                .extracting(FixedPlan.Step::splitS)
                .containsExactly(35.0, 13.0, 25.0);
        assertThat(site(testbed).groups()).extracting(SignalGroup::allRedS).containsOnly(2.0);
    }

    @Test
    void aShortYellowTakesFromTheAllRedAndIsNamed() throws IOException {
        Testbed testbed = own(
                TestProgrammes.fixed(
                        0,
                        "30 rrrrGGGgrrrrGGGg, 2 rrrryyyyrrrryyyy, 2 rrrrrrrrrrrrrrrr, 20 GGGgrrrrGGGgrrrr, 2 yyyyrrrryyyyrrrr"));
        assertThat(site(testbed).groups())
                .extracting(SignalGroup::yellowS, SignalGroup::allRedS)
                .containsOnly(tuple(3.0, 1.0), tuple(3.0, 0.0));
        assertThat(testbed.notes()).hasSize(2);
        assertThat(testbed.notes().get(0)).contains("less than 3 s of yellow");
        assertThat(testbed.notes().get(1)).endsWith("K3, K4, K7, K8 -1 s.");
    }

    @Test
    void anEarlyStartIsAStageThatKeepsItsPlace() throws IOException {
        Testbed testbed = own(
                TestProgrammes.fixed(
                        0,
                        "2 rrrrGGGgrrrrrrrr, 30 rrrrGGGgrrrrGGGg, 3 rrrryyyyrrrryyyy, 20 GGGgrrrrGGGgrrrr, 3 yyyyrrrryyyyrrrr"));
        assertThat(site(testbed).fixedPlan().steps())
                .extracting(FixedPlan.Step::splitS)
                .containsExactly(2.0, 33.0, 23.0);
        assertThat(site(testbed).fixedStageOrder()).isTrue();
        assertThat(testbed.notes()).singleElement().asString().contains("stage order is fixed");
    }

    @Test
    void aStaticProgrammeFollowsItsJumps() throws IOException {
        String programme = TestProgrammes.fixed(
                0,
                "30 rrrrGGGgrrrrGGGg, 3 rrrryyyyrrrryyyy, 20 GGGgrrrrGGGgrrrr, 4 yyyyrrrryyyyrrrr, 50 rrrrrrrGrrrrrrrG");
        Site site = site(own(programme.replace("duration='4'", "duration='4' next='0'")));
        assertThat(site.fixedPlan().cycleS()).isEqualTo(57);
    }

    @Test
    void ringsAndBarriersGiveStages() throws IOException {
        Site site = site(own(TestProgrammes.EIGHT_PHASES));
        assertThat(site.fixedPlan().steps())
                .extracting(FixedPlan.Step::stage, FixedPlan.Step::splitS)
                .containsExactly(
                        tuple("1+5", 12.0),
                        tuple("2+5", 16.0),
                        tuple("2+6", 32.0),
                        tuple("3+7", 12.0),
                        tuple("4+8", 28.0));
        assertThat(site.fixedPlan().offsetS())
                .as("phase 2 starts at the offset")
                .isEqualTo(98);
        assertThat(site.stages())
                .extracting(Stage::id)
                .containsOnly("1+5", "1+6", "2+5", "2+6", "3+7", "3+8", "4+7", "4+8");
        assertThat(site.stage("2+6").timings()).isEqualTo(new StageTimings(0, 26, 3, Recall.MINIMUM));
        assertThat(site.stage("4+8").timings().recall()).isEqualTo(Recall.NONE);
        assertThat(site.groups())
                .extracting(SignalGroup::yellowS, SignalGroup::allRedS)
                .containsOnly(tuple(3.0, 1.0), tuple(4.0, 2.0), tuple(3.5, 1.5));
    }

    @Test
    void aRingThatNamesAMissingPhaseIsNamed() throws IOException {
        assertThat(own(TestProgrammes.EIGHT_PHASES.replace("5,6,7,8", "5,6,9,8"))
                        .notes())
                .containsExactly(
                        "Signal C stays on its own programme: its ring2 names phase 9, which it does not have.");
    }

    @ParameterizedTest
    @CsvSource({"0, 90", "299, 90", "300, 61"})
    void aTimetableGivesTheProgrammeInForceAtTheStart(int beginS, double cycleS) throws IOException {
        String additional = "<include href='" + Scenarios.fault("waut-refused").resolveSibling("n.add.xml") + "'/>";
        Path config = TestProgrammes.write(folder, TestProgrammes.PLAIN, additional, "<begin value='" + beginS + "'/>");
        assertThat(site(Testbed.load(config, false, TimingSet.OWN)).fixedPlan().cycleS())
                .isEqualTo(cycleS);
    }

    @ParameterizedTest
    @CsvSource({"OWN, 120", "STREET, 126", "LAB, 120"})
    void veryLongPhasesAreCut(TimingSet set, double cycleS) {
        Testbed testbed = fault("long-phases-refused", set);
        assertThat(site(testbed).fixedPlan().cycleS()).isEqualTo(cycleS);
        assertThat(testbed.notes().get(0)).contains("cuts each phase to 60 s");
    }

    @Test
    void aMeterImportsOnlyIfItTakesStreamsInTurn() throws IOException {
        assertThat(own(TestProgrammes.fixed(0, "2 rrrrGGGrrrrrrrrr, 6 rrrrrrrrrrrrrrrr"))
                        .notes())
                .singleElement()
                .asString()
                .contains("stays on its own programme", "ramp meter");
        Site site = site(own(TestProgrammes.fixed(
                0, "2 rrrrrGrrrrrrrrrr, 4 rrrrrrrrrrrrrrrr, 2 rrrrrrGrrrrrrrrr, 4 rrrrrrrrrrrrrrrr")));
        assertThat(site.fixedPlan().steps()).extracting(FixedPlan.Step::splitS).containsExactly(6.0, 6.0);
    }
}
