package cvmp.sim.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cvmp.sim.net.XmlFile;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Json;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.testing.SignalAudit;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs SUMO's baselines and units beside each other. */
class BaselinesTest {
    /** One change of the lights, as SUMO recorded it. */
    private record Change(double timeS, String programme, String state) {}

    @TempDir
    Path folder;

    private List<Change> run(Path config, TimingSet set, Controller controller, double durationS) throws IOException {
        RunSettings settings =
                new RunSettings(controller, WorldSettings.of(0, 1).lasting(durationS));
        assertThat(Run.run(Testbed.load(config, false, set), settings, folder.resolve("out"))
                        .guardFaults())
                .isZero();
        List<Change> changes = new ArrayList<>();
        XmlFile.read(folder.resolve("out").resolve(SumoSetup.SIGNAL_STATES), element -> {
            if (element.name().equals("tlsState")) {
                changes.add(new Change(element.number("time"), element.text("programID"), element.text("state")));
            }
        });
        return changes;
    }

    private double delayS() throws IOException {
        return Json.MAPPER
                .readTree(folder.resolve("out/summary.json").toFile())
                .get("meanDelayS")
                .asDouble();
    }

    /** How long each state that matches lasted. */
    private static List<Double> lengthsS(List<Change> changes, String pattern) {
        List<Double> lengthsS = new ArrayList<>();
        for (int i = 1; i < changes.size(); i++) {
            if (changes.get(i - 1).state().matches(pattern)) {
                lengthsS.add(changes.get(i).timeS() - changes.get(i - 1).timeS());
            }
        }
        return lengthsS;
    }

    @Test
    void aUnitThatHearsNobodyMatchesAProgrammeWithRedAmberAndAnOffset() throws IOException {
        Path config = TestProgrammes.write(
                folder,
                TestProgrammes.PLAIN,
                TestProgrammes.fixed(
                        17,
                        "1 rrrruuuurrrruuuu, 35 rrrrGGGgrrrrGGGg, 4 rrrryyyyrrrryyyy,"
                                + " 2 rrrrrrrrrrrrrrrr, 1 uuuurrrruuuurrrr, 20 GGGgrrrrGGGgrrrr, 3 yyyyrrrryyyyrrrr, 1 rrrrrrrrrrrrrrrr"),
                "");
        run(config, TimingSet.OWN, Controller.SUMO_FIXED, 300);
        double programmeS = delayS();
        run(config, TimingSet.OWN, Controller.CV_MP_PLUS, 300);
        assertThat(delayS()).isCloseTo(programmeS, withinPercentage(3));
    }

    @Test
    void aGreenThatTheUnitKeepsIsKeptInTheBaselineToo() throws IOException {
        Path config = TestProgrammes.write(
                folder,
                TestProgrammes.PLAIN,
                TestProgrammes.fixed(
                        0,
                        "30 rrrrGGGgrrrrGGGg, 3 rrrryyyyrrrryyyy, 2 rrrrrrrrrrrrrrrr, 20 GGGgGrrrGGGgrrrr, 3 yyyyyrrryyyyrrrr"),
                "");
        List<Change> baseline = run(config, TimingSet.OWN, Controller.SUMO_FIXED, 130);
        assertThat(baseline).extracting(change -> change.state().charAt(4)).containsOnly('G');
        assertThat(run(config, TimingSet.OWN, Controller.FIXED, 130))
                .extracting(change -> change.timeS() + change.state())
                .isEqualTo(baseline.stream()
                        .map(change -> change.timeS() + change.state())
                        .toList());
    }

    @Test
    void sumoFixedIsFixedAndSumoActuatedKeepsTheProgrammesLimits() throws IOException {
        Path config = Scenarios.fault("mindur-and-sumo-fixed");
        assertThat(lengthsS(run(config, TimingSet.OWN, Controller.SUMO_FIXED, 200), "rrrrG.*"))
                .containsOnly(40.0);
        assertThat(lengthsS(run(config, TimingSet.OWN, Controller.SUMO_ACTUATED, 200), "rrrrG.*"))
                .contains(20.0)
                .allMatch(greenS -> greenS >= 20 && greenS <= 60);
    }

    @Test
    void sumoActuatedKeepsAStaticProgrammesHeadStartAndClearances() throws IOException {
        List<Change> changes =
                run(Scenarios.fault("leading-pedestrian-interval"), TimingSet.OWN, Controller.SUMO_ACTUATED, 200);
        assertThat(lengthsS(changes, "r{16}.*G.*")).containsOnly(7.0);
        assertThat(lengthsS(changes, "y.*")).containsOnly(3.0);
    }

    @Test
    void bothSidesGetTheSameChangesToVeryLongPhasesWithNoYellow() throws IOException {
        Path config = Scenarios.fault("long-phases-refused");
        for (Controller controller : List.of(Controller.SUMO_FIXED, Controller.FIXED)) {
            assertThat(lengthsS(run(config, TimingSet.OWN, controller, 130), ".*"))
                    .containsExactly(57.0, 3.0, 57.0, 3.0);
        }
    }

    @Test
    void aTimetableSwitchesTheBaselineAndNeverTakesASignalFromItsUnit() throws IOException {
        Path config = Scenarios.fault("waut-refused");
        assertThat(run(config, TimingSet.OWN, Controller.SUMO_FIXED, 330))
                .extracting(Change::programme)
                .containsOnly("0", "am");
        assertThat(run(config, TimingSet.OWN, Controller.FIXED, 330))
                .extracting(Change::programme)
                .containsOnly("online");
        List<Change> street = run(config, TimingSet.STREET, Controller.SUMO_FIXED, 400);
        assertThat(street).extracting(Change::programme).containsOnly("cvmp-0", "cvmp-am");
        assertThat(lengthsS(street, ".*y.*")).containsOnly(4.0);
    }

    @ParameterizedTest
    @CsvSource({"OWN, SUMO_FIXED, 3", "OWN, CV_MP_PLUS, 3", "STREET, SUMO_ACTUATED, 4", "STREET, CV_MP_PLUS, 4"})
    void aNemaProgrammeRunsWithTheSameYellowOnBothSides(TimingSet set, Controller controller, double yellowS)
            throws IOException {
        assertThat(lengthsS(run(Scenarios.fault("nema-refused"), set, controller, 130), ".*y.*"))
                .containsOnly(yellowS);
    }

    @Test
    void aCoordinatedNemaProgrammeTakesTheStreetsClearances() throws IOException {
        Path config = TestProgrammes.write(folder, TestProgrammes.PLAIN, TestProgrammes.EIGHT_PHASES, "");
        assertThat(lengthsS(run(config, TimingSet.STREET, Controller.SUMO_FIXED, 220), "r*"))
                .containsOnly(2.0);
    }

    @ParameterizedTest
    @CsvSource({"SUMO_FIXED", "SUMO_ACTUATED", "FIXED"})
    void theStreetAuditPasses(Controller controller) throws IOException {
        assertTheStreetAuditPasses(Scenarios.town(), controller);
    }

    @Test
    void theStreetAuditPassesOnRealNetworks() throws IOException {
        assertTheStreetAuditPasses(Scenarios.outside("cologne3"), Controller.SUMO_FIXED);
        for (Controller controller : List.of(Controller.SUMO_FIXED, Controller.SUMO_ACTUATED, Controller.FIXED)) {
            assertTheStreetAuditPasses(Scenarios.outside("ingolstadt7"), controller);
        }
    }

    private void assertTheStreetAuditPasses(Path config, Controller controller) throws IOException {
        run(config, TimingSet.STREET, controller, 130);
        assertThat(Scenarios.audit(config, folder.resolve("out"), SignalAudit.Minimums.STREET)
                        .longestEndedRedS())
                .isBetween(13.0, 150.0);
    }

    @Test
    void aSignalWithNoSiteDoesTheSameUnderEveryPolicy() throws IOException {
        Testbed all = Testbed.load(Scenarios.own("corridor"), false, TimingSet.STREET);
        SiteFolder.write(folder, all.signals().subList(0, 1));
        SumoProgrammes programmes = all.withSites(folder).programmesUnder(Controller.SUMO_ACTUATED);
        assertThat(programmes.xml()).contains("id='A'").doesNotContain("id='B'", "id='C'");
        assertThat(programmes.description()).startsWith("sumo-actuated is").contains("4 s of yellow");
    }
}
