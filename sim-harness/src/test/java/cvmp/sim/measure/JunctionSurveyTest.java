package cvmp.sim.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.net.XmlFile;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Json;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.RoadUser;
import cvmp.sim.world.WorldSettings;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each trip here passes one signal and nobody dawdles, so SUMO's own figures for the trip are those of the junction. */
class JunctionSurveyTest {
    private static final String ROUTES = """
            <routes>
              <vType id="car" sigma="0"/>
              <vType id="lorry" vClass="truck" sigma="0" maxSpeed="9"/>
              <vType id="bus" vClass="bus" sigma="0"/>
              <vType id="cyclist" vClass="bicycle" sigma="0"/>
              <flow id="car" type="car" from="N_X" to="X_S" end="600" period="9" departSpeed="max"/>
              <flow id="lorry" type="lorry" from="W_X" to="X_N" end="600" period="37" departLane="best" departSpeed="max"/>
              <flow id="cyclist" type="cyclist" from="S_X" to="X_E" end="600" period="23"/>
              <flow id="bus" type="bus" from="E_X" to="X_W" end="600" period="53" departSpeed="max">
                <stop lane="E_X_1" endPos="150" duration="20"/>
              </flow>
              <personFlow id="walk" end="600" period="17" departPos="-10"><walk from="W_X" to="X_E" arrivalPos="5"/></personFlow>
            </routes>""";

    @TempDir
    Path folder;

    private Path config;

    @BeforeEach
    void writeScenario() throws IOException {
        config = Scenarios.copy("crossings", folder);
        Files.writeString(folder.resolve("crossings.rou.xml"), ROUTES);
    }

    private Path out() {
        return folder.resolve("out");
    }

    private Measurements run(Controller controller, double durationS) throws IOException {
        Testbed testbed = Testbed.load(config, false, TimingSet.OWN);
        Run.run(testbed, new RunSettings(controller, WorldSettings.of(0.3, 1).lasting(durationS)), out());
        return Measurements.read(out());
    }

    private static MovementResult row(Measurements run, RoadUser user) {
        List<MovementResult> rows =
                run.movements().stream().filter(row -> row.user() == user).toList();
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    private DoubleSummaryStatistics trips(RoadUser user, ToDoubleFunction<XmlFile.Element> figure) {
        DoubleSummaryStatistics figures = new DoubleSummaryStatistics();
        XmlFile.read(out().resolve("tripinfo.xml"), trip -> {
            if (user == RoadUser.PEDESTRIAN
                    ? trip.name().equals("walk")
                    : trip.text("vType", "").equals(user.word())) {
                figures.accept(figure.applyAsDouble(trip));
            }
        });
        return figures;
    }

    @ParameterizedTest
    @CsvSource({"SUMO_FIXED, 1", "ACTUATED, 1", "SUMO_FIXED, 0.3"})
    void figuresAgreeWithSumosTripsAndDetectors(Controller controller, String stepS) throws IOException {
        Scenarios.replace(
                config,
                "</time>",
                "<step-length value='" + stepS + "'/></time><pedestrian.striping.dawdling value='0'/>");
        Scenarios.addAdditional(
                config, "<laneAreaDetector id='q' lane='N_X_1' pos='0' endPos='-0.1' freq='3' file='queue.xml'/>");
        Measurements run = run(controller, 900);
        for (RoadUser user : List.of(RoadUser.CAR, RoadUser.LORRY, RoadUser.BUS, RoadUser.CYCLIST)) {
            MovementResult row = row(run, user);
            DoubleSummaryStatistics delaysS = trips(user, trip -> trip.number("timeLoss") + trip.number("departDelay"));
            assertThat(row.volume()).as("%s", row).isEqualTo(delaysS.getCount());
            assertThat(row.unserved()).isZero();
            assertThat(row.meanDelayS()).as("%s", row).isGreaterThan(5).isCloseTo(delaysS.getAverage(), within(1.0));
            // SUMO's waiting begins at 0.1 m/s, and ours at 5 km/h. It also counts each creep forward as a stop.
            assertThat(row.meanStops())
                    .as("%s", row)
                    .isBetween(
                            trips(user, trip -> Math.min(1, trip.number("waitingCount")))
                                            .getAverage()
                                    - 0.1,
                            trips(user, trip -> trip.number("waitingCount")).getAverage() + 0.2);
            double standingS = trips(user, trip -> trip.number("waitingTime")).getMax();
            assertThat(row.longestWaitS()).as("%s", row).isBetween(standingS - 2, standingS + 8);
        }
        List<Double> jams = new ArrayList<>();
        List<Double> jamsM = new ArrayList<>();
        XmlFile.read(folder.resolve("queue.xml"), interval -> {
            if (interval.name().equals("interval")) {
                jams.add(interval.number("meanMaxJamLengthInVehicles"));
                jamsM.add(interval.number("meanMaxJamLengthInMeters"));
            }
        });
        MovementResult cars = row(run, RoadUser.CAR);
        assertThat((double) cars.queue95()).isGreaterThan(2).isCloseTo(percentile95(jams), within(1.0));
        assertThat((double) cars.queue95M()).isCloseTo(percentile95(jamsM), within(10.0));
        assertThat(List.of(cars.junction(), cars.approach(), cars.movement()))
                .containsExactly("X", "southbound", "straight");
        assertThat(row(run, RoadUser.LORRY).movement()).isEqualTo("left");

        MovementResult walkers = row(run, RoadUser.PEDESTRIAN);
        DoubleSummaryStatistics lossesS = trips(RoadUser.PEDESTRIAN, walk -> walk.number("timeLoss"));
        assertThat(walkers.approach()).isEqualTo("south arm crossing");
        assertThat(walkers.volume()).isEqualTo(lossesS.getCount());
        // We time standing at the kerb. SUMO adds what is lost while walking.
        assertThat(walkers.meanDelayS()).isGreaterThan(3).isBetween(lossesS.getAverage() - 2.5, lossesS.getAverage());
        assertThat(out().toFile().list()).contains("movements.csv").noneMatch(name -> name.startsWith("survey"));
    }

    private static double percentile95(List<Double> values) {
        return values.stream().sorted().toList().get((int) (0.95 * values.size()));
    }

    private void signalise(String phases) throws IOException {
        Scenarios.addAdditional(
                config, "<tlLogic id='X' type='static' programID='test' offset='0'>" + phases + "</tlLogic>");
    }

    @Test
    void thoseWhoNeverGetGreenOrNeverGetInAreCounted() throws IOException {
        signalise("<phase duration='999' state='rrrGGGGrrrGGGGrrrr'/>");
        Measurements run = run(Controller.SUMO_FIXED, 290);
        Scenarios.replace(folder.resolve("crossings.rou.xml"), "period=\"9\"", "period=\"3\"");
        Measurements crowded = run(Controller.SUMO_FIXED, 290);
        assertThat(trips(RoadUser.CAR, trip -> trip.number("depart")).getMin()).isNegative();

        MovementResult cars = row(crowded, RoadUser.CAR);
        DoubleSummaryStatistics delaysS =
                trips(RoadUser.CAR, trip -> trip.number("timeLoss") + trip.number("departDelay"));
        assertThat(cars.volume()).isEqualTo(97).isEqualTo(cars.unserved());
        assertThat(cars.servedPerHour()).isZero();
        assertThat(cars.meanDelayS()).isCloseTo(delaysS.getAverage(), within(2.0));
        assertThat(cars.levelOfService()).isEqualTo("F");
        assertThat(cars.longestWaitS()).isBetween(265.0, 290.0);
        assertThat(cars.queue95()).as("more than the road holds").isBetween(85, 97);

        MovementResult walkers = row(run, RoadUser.PEDESTRIAN);
        assertThat(walkers.unserved()).isGreaterThan(5).isEqualTo(walkers.volume());
        assertThat(walkers.longestWaitS()).isGreaterThan(250);
        assertThat(run.greens())
                .filteredOn(green -> green.serves().equals("southbound straight"))
                .singleElement()
                .satisfies(green -> assertThat(green.longestRedS()).isEqualTo(290));
    }

    @Test
    void greensCyclesAndTheDiagramAreThoseOfTheProgramme() throws IOException {
        signalise("""
                <phase duration='20' state='GGgrrrrGGgrrrrrrrr'/><phase duration='3' state='yyyrrrryyyrrrrrrrr'/>
                <phase duration='34' state='rrrGGGgrrrGGGgrrrr'/><phase duration='3' state='rrryyyyrrryyyyrrrr'/>""");
        Measurements run = run(Controller.SUMO_FIXED, 290);
        assertThat(run.greens())
                .filteredOn(green -> green.serves().startsWith("southbound straight"))
                .singleElement()
                .satisfies(green -> assertThat(
                                List.of(green.greens(), green.meanGreenS(), green.meanCycleS(), green.longestRedS()))
                        .containsExactly(5, 20.0, 60.0, 40.0));
        assertThat(run.timeSpace()).map(TimeSpace::direction).containsExactlyInAnyOrder("eastbound", "westbound");
        TimeSpace westbound = run.timeSpace().stream()
                .filter(diagram -> diagram.direction().equals("westbound"))
                .findFirst()
                .orElseThrow();
        TimeSpace.StopLine line = westbound.stopLines().get(0);
        assertThat(line.changes()).startsWith(new TimeSpace.Change(0, 'r'), new TimeSpace.Change(23, 'G'));
        assertThat(westbound.traces()).hasSizeGreaterThan(3).allSatisfy(trace -> {
            List<Integer> points = trace.points();
            for (int i = 2; i < points.size(); i += 2) {
                if (points.get(i - 1) <= line.atM() && points.get(i + 1) > line.atM()) {
                    double share = (line.atM() - points.get(i - 1)) / (points.get(i + 1) - points.get(i - 1));
                    double crossedS = points.get(i - 2) + share * (points.get(i) - points.get(i - 2));
                    assertThat(crossedS % 60).as("crosses on green or yellow").isGreaterThan(21);
                }
            }
        });
    }

    @Test
    void theConfigurationsOwnOutputsAreKept() throws IOException {
        List<MovementResult> usual = run(Controller.SUMO_FIXED, 200).movements();
        Scenarios.replace(
                config, "</time>", "</time><fcd-output value='my.xml.gz'/><vehroute-output value='routes.xml'/>");
        assertThat(run(Controller.SUMO_FIXED, 200).movements()).isNotEmpty().isEqualTo(usual);
        assertThat(folder.resolve("my.xml.gz")).isNotEmptyFile();
        assertThat(folder.resolve("routes.xml")).content().contains("<vehicle ");

        Scenarios.replace(config, "</time>", "</time><device.fcd.probability value='0.5'/>");
        Measurements thinned = run(Controller.SUMO_FIXED, 200);
        assertThat(thinned.movements()).isEmpty();
        assertThat(thinned.gap()).contains("device.fcd.probability");
    }

    @Test
    void aScenarioThatSumoRefusesLeavesNoPipe() throws IOException {
        Scenarios.replace(config, "</time>", "</time><no-such-option value='1'/>");
        assertThatThrownBy(() -> run(Controller.SUMO_FIXED, 60)).isInstanceOf(BadInputException.class);
        assertThat(out().toFile().list()).noneMatch(name -> name.startsWith("survey"));
    }

    @Test
    void storedMeasurementsOpenWholeAndAnOlderRunHasNone() throws IOException {
        Path stored = Checkout.root().resolve("sim-harness/src/test/resources/stored/measurements-1");
        Measurements.read(stored).write(Files.createDirectories(out()));
        assertThat(Json.MAPPER.readTree(out().resolve(Measurements.FILE).toFile()))
                .isEqualTo(
                        Json.MAPPER.readTree(stored.resolve(Measurements.FILE).toFile()));
        assertThat(Measurements.read(stored).movements()).isNotEmpty();
        assertThat(Measurements.read(folder).gap()).contains("older");
    }

    @ParameterizedTest
    @CsvSource({
        "CAR, 10, A",
        "CAR, 10.1, B",
        "BUS, 35, C",
        "TRAM, 55, D",
        "LORRY, 80, E",
        "CAR, 80.1, F",
        "CYCLIST, 35, D",
        "PEDESTRIAN, 61, F"
    })
    void levelsOfServiceAreTheManuals(RoadUser user, double delayS, String level) {
        assertThat(LevelOfService.of(user, delayS)).isEqualTo(level);
    }
}
