package cvmp.sim.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Site;
import cvmp.sim.run.Json;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.RadioSettings.Messages;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What reaches a unit under each fault, while the main road has green for a minute. */
class InputFaultsTest {
    private static final RadioSettings EXACT = RadioSettings.perfect(Messages.REPORT);
    private static final RadioSettings POOR = new RadioSettings(Messages.REPORT, 2, 300, 0.2, 0, 1.5, 20);

    /** The reports heard, and the detectors at each tick. */
    private record Received(List<JsonNode> reports, List<Long> detectors) {}

    @TempDir
    Path folder;

    private Testbed testbed;
    private Site site;

    @BeforeEach
    void load() throws IOException {
        Path config = Scenarios.copy("crossings", folder);
        Files.writeString(folder.resolve("crossings.rou.xml"), """
                <routes>
                  <flow id="east" from="W_X" to="X_E" begin="0" end="30" number="4"/>
                  <flow id="west" from="E_X" to="X_W" begin="0" end="30" number="4"/>
                </routes>""");
        testbed = Testbed.load(config, true);
        site = testbed.signals().get(0).site();
    }

    private Received receive(double share, RadioSettings radio, String... faults) throws IOException {
        WorldSettings settings = WorldSettings.of(share, 1)
                .lasting(60)
                .with(radio)
                .with(Stream.of(faults).map(InputFault::parse).toList());
        List<String> texts = new ArrayList<>();
        Received received = new Received(new ArrayList<>(), new ArrayList<>());
        try (World world =
                World.open(new SumoSetup(testbed.scenario(), settings), testbed.signals(), folder.resolve("out"))) {
            Aspect[] aspects = site.groups().stream()
                    .map(group -> site.stages().get(0).opens(group.id()) ? Aspect.PERMISSIVE : Aspect.RED)
                    .toArray(Aspect[]::new);
            world.output(0).show(aspects, 0);
            InputSource source = world.inputs(0);
            Inputs inputs = new Inputs();
            while (world.isRunning()) {
                world.playSecond(nowMs -> {
                    world.broadcast(
                            nowMs,
                            (unit, bytes, length) -> texts.add(new String(bytes, 0, length, StandardCharsets.UTF_8)));
                    source.read(inputs, nowMs);
                    received.detectors().add(inputs.detectors);
                });
            }
        }
        for (String text : texts) {
            received.reports().add(Json.MAPPER.readTree(text));
        }
        return received;
    }

    /** Of the vehicle's middle, from the eastbound stop line. */
    private double pastLineM(JsonNode report) {
        List<GeoPoint> points = site.lane("W_X_1").points();
        return new LocalFrame(points.get(points.size() - 1))
                .eastM(report.get("lon").asDouble());
    }

    private static boolean isEastbound(JsonNode report) {
        return Math.abs(report.get("headingDeg").asDouble() - 90) < 1;
    }

    private static long ids(List<JsonNode> reports) {
        return reports.stream().map(report -> report.get("id")).distinct().count();
    }

    private static long timeMs(JsonNode report) {
        return report.get("time").asLong() - World.MIDNIGHT_MS;
    }

    @Test
    void anUnheardApproachHidesItsOwnVehiclesAndChangesNoOtherMessage() throws IOException {
        List<JsonNode> all = receive(1, POOR).reports();
        List<JsonNode> heard = receive(1, POOR, "unheard=W_X").reports();
        assertThat(all).containsSubsequence(heard);
        assertThat(heard).anyMatch(InputFaultsTest::isEastbound);
        assertThat(all.stream().filter(report -> !heard.contains(report)))
                .hasSizeGreaterThan(50)
                .allMatch(report -> isEastbound(report) && pastLineM(report) < 15);
        assertThat(receive(1, EXACT, "unheard=X/eastbound").reports())
                .noneMatch(report -> isEastbound(report) && pastLineM(report) < 0);
    }

    @Test
    void falseMessagesComeOnTopOfTheSameTrueOnes() throws IOException {
        List<JsonNode> all = receive(1, POOR).reports();
        List<JsonNode> heard = new ArrayList<>(receive(1, POOR, "false-senders=W_X,rate=2,distance=20,from=10,until=40")
                .reports());
        assertThat(heard).containsSubsequence(all);
        heard.removeAll(all);
        assertThat(heard).hasSize(60).allMatch(InputFaultsTest::isEastbound);
        assertThat(ids(heard)).isEqualTo(60);
        assertThat(timeMs(heard.get(0))).isEqualTo(10_000);
        assertThat(heard).allSatisfy(report -> assertThat(pastLineM(report)).isCloseTo(-22.5, within(0.1)));
    }

    @Test
    void aPhantomKeepsItsIdAndABurstComesInOneTick() throws IOException {
        List<JsonNode> phantom = receive(0, EXACT, "phantom=W_X").reports();
        assertThat(phantom).hasSize(60);
        assertThat(ids(phantom)).isOne();
        List<JsonNode> burst = receive(0, EXACT, "burst=X/W_X,at=7").reports();
        assertThat(ids(burst)).isEqualTo(400);
        assertThat(burst).hasSize(400).allMatch(report -> timeMs(report) == 7000);
    }

    @Test
    void aReplayRepeatsOneOldDriveAndAFreshOneRestampsIt() throws IOException {
        List<JsonNode> old = receive(0, EXACT, "replay=W_X,every=30").reports();
        List<JsonNode> drive = old.subList(0, old.size() / 2);
        assertThat(old.subList(drive.size(), old.size())).isEqualTo(drive);
        assertThat(old).allMatch(report -> timeMs(report) < -364 * 86_400_000L);
        assertThat(pastLineM(drive.get(0))).isCloseTo(-152.5, within(0.1));
        assertThat(pastLineM(drive.get(1)) - pastLineM(drive.get(0)))
                .isCloseTo(drive.get(0).get("speedMps").asDouble(), within(0.1));
        assertThat(pastLineM(drive.get(drive.size() - 1))).isGreaterThan(40);
        List<JsonNode> fresh = receive(0, EXACT, "fresh-replay=W_X,every=30").reports();
        assertThat(ids(fresh)).isEqualTo(2);
        assertThat(timeMs(fresh.get(drive.size()))).isEqualTo(30_000);
    }

    @Test
    void aFleetConnectsEverybodyOnItsApproachAndNobodyElse() throws IOException {
        List<JsonNode> heard = receive(0, EXACT, "fleet=W_X").reports();
        assertThat(ids(heard)).isEqualTo(4);
        assertThat(heard).allMatch(InputFaultsTest::isEastbound);
    }

    @Test
    void onlyTheFailedDetectorsChangeAndOnlyFromTheirTime() throws IOException {
        NamedPlaces places = new NamedPlaces(testbed.scenario(), testbed.signals());
        long west = bits(places, "W_X");
        long north = bits(places, "N_X");
        int index = places.approaches("S_X").get(0).detectors().get(0);
        long first = 1L << index;
        List<Long> sound = receive(0, EXACT).detectors();
        String one = site.detectors().get(index).id();
        List<Long> failed = receive(0, EXACT, "stuck-off=W_X", "stuck-on=N_X,from=30", "chatter=X/" + one)
                .detectors();
        assertThat(sound).anyMatch(bits -> (bits & west) != 0).anyMatch(bits -> (bits & ~west) != 0);
        assertThat(IntStream.range(0, 600))
                .allMatch(
                        tick -> (failed.get(tick) & ~first) == ((sound.get(tick) & ~west) | (tick < 300 ? 0 : north)));
        assertThat(IntStream.range(1, 600).filter(tick -> ((failed.get(tick) ^ failed.get(tick - 1)) & first) != 0))
                .hasSizeBetween(250, 350);
    }

    private static long bits(NamedPlaces places, String place) {
        return places.detectors(place).stream()
                .mapToLong(detector -> 1L << detector.index())
                .sum();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jammer=W_X                  | Choose from fleet, unheard
            unheard                     | say where
            unheard=X_E                 | W_X (eastbound)
            unheard=W_X,E_X             | give --fault again
            stuck-on=X/nothing          | X/stop-1
            phantom=W_X,rate=NaN        | plain number
            phantom=W_X,rate=0          | 0.001 to 1000
            burst=W_X,count=1.5         | whole messages
            burst=W_X                   | ends after 60 s
            replay=W_X,every=5,every=6  | twice
            chatter=all,from=9,until=9  | later than
            """)
    void aFaultThatCannotActIsRefusedWithTheRemedy(String text, String remedy) {
        NamedPlaces places = new NamedPlaces(testbed.scenario(), testbed.signals());
        assertThatThrownBy(() -> places.check(WorldSettings.of(1, 1).lasting(60).with(List.of(InputFault.parse(text)))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(remedy);
    }

    @Test
    void aFaultIsWrittenAsItIsRead() {
        InputFault fault = InputFault.parse(" Replay = -12#3 , until=90 ");
        assertThat(fault).hasToString("replay=-12#3,distance=150,every=20,until=90");
        assertThat(InputFault.parse(fault.toString())).isEqualTo(fault);
    }
}
