package cvmp.sim.world;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.net.XmlFile;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Detectors on a road that runs east through two short sections, and fans out into a turn bay on the last. */
class PresenceZoneTest {
    @TempDir
    static Path network;

    @TempDir
    Path folder;

    /** The contact at each tick that has just met a step, by the time of that step's end. */
    private final Map<Long, Boolean> contacts = new TreeMap<>();

    private double stopLineX;
    private int pulses;

    @BeforeAll
    static void buildNetwork() throws Exception {
        Path nodes = Files.writeString(network.resolve("n.nod.xml"), """
                <nodes>
                  <node id="W" x="0" y="100"/><node id="a" x="165" y="100"/><node id="b" x="178" y="100"/>
                  <node id="C" x="200" y="100" type="traffic_light"/>
                  <node id="E" x="300" y="100"/><node id="S" x="200" y="0"/><node id="N" x="200" y="200"/>
                </nodes>""");
        Path edges = Files.writeString(network.resolve("n.edg.xml"), """
                <edges>
                  <edge id="Wa" from="W" to="a"/><edge id="ab" from="a" to="b"/>
                  <edge id="bC" from="b" to="C" numLanes="2"/>
                  <edge id="CE" from="C" to="E"/><edge id="SC" from="S" to="C"/><edge id="CN" from="C" to="N"/>
                </edges>""");
        Scenarios.execute(
                "netconvert",
                "-X",
                "never",
                "-n",
                nodes.toString(),
                "-e",
                edges.toString(),
                "-o",
                network + "/n.net.xml");
    }

    /** Holds red for half a minute, and then green. */
    private void drive(String detector, String demand, double stepS) throws IOException {
        Files.writeString(folder.resolve("n.rou.xml"), "<routes>" + demand + "</routes>");
        Path config = Files.writeString(
                folder.resolve("n.sumocfg"),
                "<configuration><net-file value='%s/n.net.xml'/><route-files value='n.rou.xml'/><step-length value='%s'/></configuration>"
                        .formatted(network, stepS));
        Testbed imported = Testbed.load(config, false, TimingSet.STREET);
        Site site = imported.signals().get(0).site();
        Files.writeString(folder.resolve("C.yaml"), SiteFile.toYaml(site) + "detectors:\n  - " + detector + "\n");
        Testbed testbed = imported.withSites(folder);
        stopLineX = testbed.scenario().network().lane("bC_0").shape().last().x();
        SumoSetup setup = new SumoSetup(
                        testbed.scenario(), WorldSettings.of(0, 1).lasting(150), TimingSet.STREET)
                .adding(List.of("--fcd-output=fcd.xml"));
        try (World world = World.open(setup, testbed.signals(), folder)) {
            Inputs inputs = new Inputs();
            while (world.isRunning()) {
                world.playSecond(tickMs -> {
                    Aspect aspect = tickMs < 30_000 ? Aspect.RED : Aspect.PERMISSIVE;
                    world.output(0).show(site.groups().stream().map(g -> aspect).toArray(Aspect[]::new), tickMs);
                    long before = inputs.detectors;
                    world.inputs(0).read(inputs, tickMs);
                    pulses += (int) (inputs.detectors & ~before);
                    contacts.putIfAbsent(world.nowMs(), inputs.detectors != 0);
                });
            }
            world.finish();
        }
    }

    private static String every13s(String vehicleClass, String to) {
        return ("<vType id='t' vClass='%s'/>"
                        + "<flow id='f' type='t' from='Wa' to='%s' begin='0' end='78' period='13' departSpeed='max'/>")
                .formatted(vehicleClass, to);
    }

    @ParameterizedTest
    @CsvSource({
        "passenger, 5, 1",
        "bicycle, 1.6, 1",
        "bus, 12, 0.5",
        "tram, 22, 1",
        "passenger, 5, 0.25",
        "passenger, 5, 0.3"
    })
    void aZoneOverSeveralShortLanesIsOccupiedWhileAnyPartOfAVehicleIsOnIt(
            String vehicleClass, double lengthM, double stepS) throws IOException {
        drive("{id: z, lane: bC_0, distanceM: 0, lengthM: 45}", every13s(vehicleClass, "CE"), stepS);
        // How far each step's nearest vehicle is from the zone; negative if it overlaps.
        Map<Long, Double> clearM = new TreeMap<>();
        long[] endMs = {0};
        XmlFile.read(folder.resolve("fcd.xml"), row -> {
            if (row.name().equals("timestep")) {
                endMs[0] = Math.round(1000 * (row.number("time") + stepS));
                clearM.put(endMs[0], Double.POSITIVE_INFINITY);
            } else if (row.name().equals("vehicle")) {
                double frontM = row.number("x") - stopLineX;
                clearM.merge(endMs[0], Math.max(-45 - frontM, frontM - lengthM), Math::min);
            }
        });
        List<Boolean> checked = new ArrayList<>();
        contacts.forEach((timeMs, occupied) -> {
            // The road bends a little where it widens.
            if (Math.abs(clearM.getOrDefault(timeMs, 0.0)) > 1) {
                assertThat(occupied).as("at %d ms", timeMs).isEqualTo(clearM.get(timeMs) < 0);
                checked.add(occupied);
            }
        });
        assertThat(checked).hasSizeGreaterThan((int) (130 / stepS)).contains(true, false);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 1", "5, 1", "0, 0.05", "0, 0.25", "0, 0.3", "5, 0.2"})
    void noVehicleCrossesAShortDetectorUnseen(double lengthM, double stepS) throws IOException {
        drive("{id: z, lane: Wa_0, distanceM: 90, lengthM: " + lengthM + "}", every13s("passenger", "CE"), stepS);
        assertThat(pulses).isEqualTo(6);
    }

    @Test
    void aZoneOnTheLaneThatFansOutSeesTrafficForEitherBranch() throws IOException {
        drive(
                "{id: z, lane: ab_0, distanceM: 22, lengthM: 20}",
                "<trip id='l' depart='30' from='Wa' to='CN'/><trip id='s' depart='60' from='Wa' to='CE'/>",
                1);
        assertThat(pulses).isEqualTo(2);
    }
}
