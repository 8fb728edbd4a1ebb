package cvmp.sim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.unit.PartAlarms;
import cvmp.rsu.unit.Unit;
import cvmp.sim.importer.SiteFolder;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.testing.SignalAudit;
import cvmp.sim.world.Blindness;
import cvmp.sim.world.Penetration;
import cvmp.sim.world.RadioSettings;
import cvmp.sim.world.RadioSettings.Messages;
import cvmp.sim.world.WorldSettings;
import cvmp.v2x.testing.Allocations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ClosedLoopTest {
    private static final Testbed CORRIDOR = Testbed.load(Scenarios.own("corridor"), false);
    private static final RadioSettings POOR = new RadioSettings(Messages.BSM, 2, 300, 0.1, 200, 1.5, 60);

    @TempDir
    Path folder;

    private Summary run(Testbed testbed, Controller controller, WorldSettings world) throws IOException {
        return Run.run(testbed, new RunSettings(controller, world), folder.resolve("out"));
    }

    private void assertAuditAgrees(Testbed testbed, Summary summary) throws Exception {
        SignalAudit audit =
                Scenarios.audit(testbed.scenario().config(), folder.resolve("out"), SignalAudit.Minimums.LAB);
        JsonNode stored =
                Json.MAPPER.readTree(folder.resolve("out/summary.json").toFile());
        assertThat(summary.guardFaults()).isZero();
        assertThat(stored.get("vehicles").asLong()).isPositive().isEqualTo(audit.vehicles());
        assertThat(stored.get("meanDelayS").asDouble()).isCloseTo(audit.meanDelayS(), within(0.011));
    }

    @ParameterizedTest
    @CsvSource({"CV_MP, REPORT", "CV_MP_PLUS, CAM", "FIXED, BSM"})
    void theAuditAgreesOnAnIrregularNetwork(Controller controller, Messages messages) throws Exception {
        assertAuditAgrees(Scenarios.town(), controller, messages);
    }

    @Test
    void theAuditAgreesOnRealNetworks() throws Exception {
        assertAuditAgrees(Scenarios.outside("cologne1"), Controller.CV_MP, Messages.REPORT);
        assertAuditAgrees(Scenarios.outside("cologne3"), Controller.CV_MP_PLUS, Messages.CAM);
        assertAuditAgrees(Scenarios.outside("cologne3"), Controller.FIXED, Messages.BSM);
        assertAuditAgrees(Scenarios.outside("ingolstadt1"), Controller.PW_MP, Messages.BSM);
        assertAuditAgrees(Scenarios.outside("ingolstadt7"), Controller.Q_MP, Messages.BSM);
    }

    private void assertAuditAgrees(Path config, Controller controller, Messages messages) throws Exception {
        Testbed testbed = Testbed.load(config, true);
        WorldSettings world = WorldSettings.of(0.7, 1).lasting(300).with(RadioSettings.perfect(messages));
        assertAuditAgrees(testbed, run(testbed, controller, world));
    }

    @Test
    void hearingVehiclesBeatsTheFixedPlanWhichOurOwnReproduces() throws IOException {
        WorldSettings world = WorldSettings.of(1, 1).lasting(900);
        double fixedS = run(CORRIDOR, Controller.SUMO_FIXED, world).meanDelayS();
        assertThat(run(CORRIDOR, Controller.FIXED, world).meanDelayS()).isCloseTo(fixedS, within(0.1 * fixedS));
        assertThat(run(CORRIDOR, Controller.SUMO_ACTUATED, world).meanDelayS()).isLessThan(0.95 * fixedS);
        assertThat(run(CORRIDOR, Controller.CV_MP_PLUS, world).meanDelayS()).isLessThan(0.8 * fixedS);
    }

    @Test
    void theSameSeedGivesTheSameResultAlsoFromSiteFiles() throws IOException {
        WorldSettings world = WorldSettings.of(0.5, 7).lasting(300).with(POOR);
        SiteFolder.write(folder.resolve("sites"), CORRIDOR.signals());
        Summary first = run(CORRIDOR, Controller.CV_MP_PLUS, world);
        assertThat(run(CORRIDOR.withSites(folder.resolve("sites")), Controller.CV_MP_PLUS, world))
                .usingRecursiveComparison()
                .ignoringFields("importedSites")
                .isEqualTo(first);
        assertThat(run(CORRIDOR, Controller.CV_MP_PLUS, world.with(world.penetration(), 8))
                        .meanDelayS())
                .isNotEqualTo(first.meanDelayS());
    }

    @Test
    void pedestriansPressButtonsAndCross() throws Exception {
        Testbed testbed = Testbed.load(Scenarios.own("crossings"), false);
        Summary summary =
                run(testbed, Controller.CV_MP_PLUS, WorldSettings.of(1, 1).lasting(600));
        assertThat(summary.pedestrians()).isGreaterThan(20);
        assertThat(summary.pedestrianDelayS()).isBetween(3.0, 60.0);
        assertAuditAgrees(testbed, summary);
    }

    @Test
    void aStarvedSideRoadIsReportedAndItsWaitingVehiclesCount() throws IOException {
        Path config = Scenarios.copy("crossings", folder);
        Files.writeString(folder.resolve("crossings.rou.xml"), """
                <routes>
                  <flow id="main" from="W_X" to="X_E" begin="0" end="240" number="24"/>
                  <flow id="north" from="N_X" to="X_S" begin="0" end="240" number="60"/>
                  <flow id="south" from="S_X" to="X_N" begin="0" end="240" number="60"/>
                </routes>""");
        Penetration mainOnly = new Penetration(1, Map.of("N_X", 0.0, "S_X", 0.0));
        Summary summary = run(
                Testbed.load(config, false),
                Controller.CV_MP,
                WorldSettings.of(1, 1).lasting(300).with(mainOnly, 1));
        assertThat(summary.blindStages()).extracting(Blindness.Spell::stage).containsExactly("stage-2");
        assertThat(summary.vehicles()).isEqualTo(144);
        assertThat(summary.connectedVehicles()).isEqualTo(24);
        assertThat(summary.maxQueued()).isBetween(48, 54);
        assertThat(summary.maxSpillover()).isBetween(66, 72);
        assertThat(summary.nvDelayS()).isGreaterThan(10 * summary.cvDelayS());
    }

    @Test
    void runsAGeneratedGridWithNoEndUntilItIsEmpty() throws Exception {
        Scenarios.execute(
                "netgenerate",
                "--grid",
                "--grid.number=2",
                "--grid.attach-length=100",
                "--tls.set=A0,A1,B0,B1",
                "--turn-lanes=1",
                "--output-file=" + folder.resolve("grid.net.xml"));
        Files.writeString(folder.resolve("grid.rou.xml"), """
                <routes>
                  <flow id="east" fromJunction="left0" toJunction="right1" begin="0" end="60" number="10"/>
                  <flow id="south" fromJunction="top0" toJunction="bottom0" begin="0" end="60" number="10"/>
                </routes>""");
        Path config = Files.writeString(folder.resolve("grid.sumocfg"), """
                <configuration>
                  <net-file value="grid.net.xml"/><route-files value="grid.rou.xml"/><junction-taz value="true"/>
                </configuration>""");
        Testbed grid = Testbed.load(config, true);
        assertThat(grid.signals()).hasSize(4);
        Summary summary = run(grid, Controller.CV_MP_PLUS, WorldSettings.of(1, 1));
        assertThat(summary.vehicles()).isEqualTo(20);
        assertThat(summary.durationS()).isBetween(60.0, 300.0);
        assertAuditAgrees(grid, summary);
    }

    @Test
    void holdsGreenAtTheCornersOfAGridWhereSumoWouldGoFromYellowToGreen() throws Exception {
        Scenarios.execute(
                "netgenerate",
                "--grid",
                "--grid.number=3",
                "--default-junction-type=traffic_light",
                "--output-file=" + folder.resolve("grid.net.xml"));
        Files.writeString(folder.resolve("grid.rou.xml"), """
                <routes><flow id="round" from="A1A0" to="B0B1" begin="0" end="60" number="10"/></routes>""");
        Path config = Files.writeString(folder.resolve("grid.sumocfg"), """
                <configuration><net-file value="grid.net.xml"/><route-files value="grid.rou.xml"/></configuration>""");
        Testbed grid = Testbed.load(config, false);
        assertThat(grid.notes()).hasSize(4).allMatch(note -> note.contains("held green"));
        assertAuditAgrees(
                grid, run(grid, Controller.CV_MP_PLUS, WorldSettings.of(1, 1).lasting(100)));
    }

    @Test
    void passesOnSumosErrorAndLeavesNoProcess() throws IOException {
        Path config = Scenarios.copy("corridor", folder);
        Scenarios.replace(folder.resolve("corridor.rou.xml"), "to=\"A_Z2\"", "to=\"nowhere\"");
        assertThatThrownBy(() -> run(Testbed.load(config, false), Controller.CV_MP, WorldSettings.of(1, 1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'nowhere'");
        assertNoSumo();
    }

    @Test
    void endsSumoWhenTheRunFails() {
        RunHooks failing = new RunHooks() {
            @Override
            public void stepped(double doneS, double totalS) throws IOException {
                throw new IOException("disk full");
            }
        };
        RunSettings settings = new RunSettings(Controller.FIXED, WorldSettings.of(1, 1));
        assertThatThrownBy(() -> Run.run(CORRIDOR, settings, folder, failing)).hasMessage("disk full");
        assertThat(folder.resolve(Summary.FILE)).doesNotExist();
        assertNoSumo();
    }

    @Test
    void aFallBacksResultDoesNotPassForThePolicys() {
        RunHooks breaking = new RunHooks() {
            @Override
            public void tick(int site, Unit unit, long nowMs, long utcMs) {
                unit.alarms().raise(PartAlarms.Part.TRAFFIC_MODEL, new ArithmeticException("a bug"));
            }
        };
        RunSettings settings =
                new RunSettings(Controller.CV_MP_PLUS, WorldSettings.of(1, 1).lasting(5));
        assertThatThrownBy(() -> Run.run(CORRIDOR, settings, folder, breaking)).hasMessageContaining("a bug");
        assertThat(folder.resolve(Summary.FILE)).doesNotExist();
    }

    private static void assertNoSumo() {
        assertThat(ProcessHandle.current()
                        .children()
                        .map(child -> child.info().command().orElse("")))
                .noneMatch(command -> command.endsWith("sumo"));
    }

    @ParameterizedTest
    @EnumSource(names = "SUMO_.*", mode = EnumSource.Mode.MATCH_NONE)
    void aTickAllocatesNothingUnderRealTraffic(Controller controller) throws Exception {
        Testbed testbed = Testbed.load(Scenarios.own("corridor"), true);
        RunSettings settings = new RunSettings(
                controller, WorldSettings.of(0.6, 3).lasting(400).with(POOR));
        Allocations.assertNoneIn(steps -> {
            RunHooks counting = new RunHooks() {
                @Override
                public void tick(int site, Unit unit, long nowMs, long utcMs) {
                    steps.start();
                    unit.tick(nowMs, utcMs);
                    steps.end();
                }
            };
            assertThat(Run.run(testbed, settings, folder, counting).connectedVehicles())
                    .isGreaterThan(50);
        });
    }
}
