package cvmp.sim.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.sim.run.Testbed;
import cvmp.sim.sumo.Sumo;
import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is worked out from a position must be what SUMO would have answered. */
class StraightsTest {
    @TempDir
    Path folder;

    @Test
    void mostOfTheCorridorsVehiclesNeedOneQuestion() throws IOException {
        assertThat(sparedShare(Scenarios.own("corridor"))).isGreaterThan(0.7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cologne3", "ingolstadt7"})
    void bendsAndStretchedLanesAgree(String name) throws IOException {
        assertThat(sparedShare(Scenarios.outside(name))).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--lateral-resolution=0.8", "--lanechange.duration=3"})
    void gradualLaneChangesAgree(String option) throws IOException {
        assertThat(sparedShare(Scenarios.own("corridor"), option)).isLessThan(1);
    }

    @Test
    void ballisticVehiclesGetEveryQuestion() throws IOException {
        assertThat(sparedShare(Scenarios.own("corridor"), "--step-method.ballistic"))
                .isZero();
    }

    @Test
    void aHillGetsEveryQuestion() throws IOException {
        Path config = Scenarios.copy("corridor", folder.resolve("hill"));
        Path net = config.resolveSibling("corridor.net.xml");
        // Between A and B the road is level for half the way, and then climbs.
        String sloped = Files.readString(net)
                .replaceAll("(<lane id=.(?:A_B|B_A)_.*shape=.[\\d.]+),([\\d.]+) ([\\d.,]+)", "$1,$2,0 820,$2,0 $3,50");
        Files.writeString(net, sloped);
        assertThat(sparedShare(config)).isPositive().isLessThan(sparedShare(Scenarios.own("corridor")) - 0.05);
    }

    /** Compares every vehicle at every step, and returns the share of them for which the position was enough. */
    private double sparedShare(Path config, String... options) throws IOException {
        Testbed testbed = Testbed.load(config, false);
        WorldSettings settings = WorldSettings.of(1, 1);
        List<String> arguments = new SumoSetup(testbed.scenario(), settings).arguments(List.of(), folder);
        arguments.addAll(List.of(options));
        int spared = 0;
        int all = 0;
        try (Sumo sumo = Sumo.start(arguments, folder)) {
            Traci traci = sumo.traci();
            Faults none = new Faults(testbed.scenario(), settings, List.of(), new Coverage(List.of()));
            Fleet fleet =
                    new Fleet(traci, testbed.scenario().network(), settings, testbed.signals(), none, new Census());
            for (int second = 1; second <= 400; second++) {
                traci.step();
                traci.exchange();
                traci.get(Domain.SIMULATION, Traci.DEPARTED, "");
                traci.get(Domain.SIMULATION, Traci.ARRIVED, "");
                traci.exchange();
                fleet.update(
                        traci.readAnswer().readStrings(), traci.readAnswer().readStrings(), second * 1000L);
                for (Vehicle vehicle : fleet.vehicles()) {
                    traci.get(Domain.VEHICLE, Traci.SPEED, vehicle.name);
                    traci.get(Domain.VEHICLE, Traci.ANGLE, vehicle.name);
                }
                traci.exchange();
                for (Vehicle vehicle : fleet.vehicles()) {
                    assertThat(vehicle.speedMps).isCloseTo(traci.readAnswer().readDouble(), within(1e-6));
                    double offDeg = vehicle.angleDeg - traci.readAnswer().readDouble();
                    assertThat(Math.IEEEremainder(offDeg, 360)).isCloseTo(0, within(1e-6));
                    spared += vehicle.motionAsked ? 0 : 1;
                    all++;
                }
            }
        }
        return (double) spared / all;
    }
}
