package cvmp.sim.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.RadioSettings.Messages;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.RequestType;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.VehicleRole;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bytes that buses and emergency vehicles send, decoded and checked against trips whose course is known. */
class PriorityVehiclesTest {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final RadioSettings PERFECT = RadioSettings.perfect(Messages.BSM);
    private static final String TYPES = "<vType id='bus' vClass='bus' personCapacity='60' sigma='0'/>"
            + "<vType id='ambulance' vClass='emergency'/>";
    private static final String AMBULANCE =
            "<trip id='one' type='ambulance' depart='0' from='W_X' to='X_N' departLane='best'/>";

    /** {@code eastM} is measured from the eastbound stop line. */
    private record Heard(long timeMs, double eastM, SignalRequestMessage message) {
        SignalRequestMessage.Request request() {
            return message.request(0);
        }
    }

    @TempDir
    Path folder;

    private final List<Heard> heard = new ArrayList<>();
    private final Map<Long, VehicleMessage> positionsByMs = new HashMap<>();
    private Site site;
    private String stepS = "1";
    private long made;

    /** Holds the main road green, with no car connected. */
    private void drive(String demand, RadioSettings radio, InputFault... faults) throws IOException {
        heard.clear();
        Path config = Scenarios.copy("crossings", Files.createTempDirectory(folder, "run"));
        Scenarios.replace(config, "</time>", "<step-length value='" + stepS + "'/></time>");
        Files.writeString(config.resolveSibling("crossings.rou.xml"), "<routes>" + TYPES + demand + "</routes>");
        Testbed testbed = Testbed.load(config, false, TimingSet.OWN).acceptingRequests();
        site = testbed.signals().get(0).site();
        Aspect[] aspects = site.groups().stream()
                .map(group -> site.stages().get(0).opens(group.id()) ? Aspect.PERMISSIVE : Aspect.RED)
                .toArray(Aspect[]::new);
        WorldSettings settings = WorldSettings.of(0, 1)
                .lasting(150)
                .with(radio)
                .with(List.of(faults))
                .withPriority(true);
        SumoSetup setup = new SumoSetup(testbed.scenario(), settings, TimingSet.OWN);
        try (World world = World.open(setup, testbed.signals(), config.resolveSibling("out"))) {
            world.output(0).show(aspects, 0);
            while (world.isRunning()) {
                world.playSecond(nowMs -> world.broadcast(nowMs, (unit, bytes, length) -> hear(nowMs, bytes, length)));
            }
            made = world.requestsMade();
        }
    }

    private void hear(long nowMs, byte[] bytes, int length) {
        BinaryDecoder decoder = new BinaryDecoder(0);
        VehicleMessage position = new VehicleMessage();
        if (decoder.decode(bytes, 0, length, position) == DecodeResult.VEHICLE) {
            positionsByMs.put(nowMs, position);
            return;
        }
        SignalRequestMessage message = new SignalRequestMessage();
        assertThat(decoder.lastIsRequest() && decoder.readRequest(message)).isTrue();
        List<GeoPoint> points = site.lane("W_X_1").points();
        heard.add(new Heard(nowMs, new LocalFrame(points.get(points.size() - 1)).eastM(message.lonDeg), message));
    }

    private static String bus(String attributes, String stops) {
        return "<vehicle id='one' type='bus' depart='0' " + attributes + "><route edges='W_X X_E'/>" + stops
                + "</vehicle>";
    }

    private List<RequestType> types() {
        return heard.stream().map(each -> each.request().type).toList();
    }

    @Test
    void anEmergencyVehicleRequestsUpdatesAndCancelsBeyondTheLine() throws IOException {
        drive(AMBULANCE + "<trip id='car' depart='1' from='E_X' to='X_W'/>", PERFECT);
        int cancelled = heard.size() - OnBoardUnit.CANCELS;
        assertThat(made).isEqualTo(1);
        assertThat(types().get(0)).isEqualTo(RequestType.REQUEST);
        assertThat(types().subList(1, cancelled)).hasSizeGreaterThan(15).containsOnly(RequestType.UPDATE);
        assertThat(types().subList(cancelled, heard.size())).containsOnly(RequestType.CANCEL);
        // The position is that of its middle, 3.25 m behind its front.
        assertThat(heard.get(cancelled - 1).eastM()).isLessThan(-3.2);
        assertThat(heard.get(cancelled).eastM()).isGreaterThan(-3.3);
        for (int i = 0; i < heard.size(); i++) {
            SignalRequestMessage message = heard.get(i).message();
            assertThat(message.sequence).isEqualTo(i + 1);
            assertThat(message.role).isEqualTo(VehicleRole.EMERGENCY);
            assertThat(message.standard).isEqualTo(Standard.J2735);
            assertThat(message.vehicleId)
                    .isEqualTo(positionsByMs.get(heard.get(i).timeMs()).id);
        }
        SignalRequestMessage.Request last = heard.get(cancelled - 1).request();
        Movement way = site.movements().get(new MapNumbers(site).movementIndex(last.inbound, last.outbound));
        assertThat(way.fromLane()).isEqualTo("W_X_2");
        assertThat(way.turn()).isEqualTo(Turn.LEFT);
    }

    @Test
    void aBusAsksOnlyAsItLeavesItsLastStopBeforeTheLine() throws IOException {
        for (String step : List.of("1", "0.3")) {
            stepS = step;
            drive(
                    bus(
                            "",
                            "<stop lane='W_X_1' endPos='100' duration='3'/><stop lane='W_X_1' endPos='240' until='80'/>"
                                    + "<stop lane='X_E_1' endPos='40' duration='20'/>"),
                    PERFECT);
            Heard first = heard.get(0);
            assertThat(made).isEqualTo(1);
            assertThat(first.timeMs() / 1000.0).isCloseTo(80 - PriorityVehicles.DOORS_CLOSING_S, within(2.0));
            assertThat(first.message().speedMps).isZero();
            assertThat(first.message().transitStatus).isEqualTo(SignalRequestMessage.DOOR_OPEN);
            double frontM = -first.eastM() - 6;
            assertThat((first.request().arrival.utcMs(World.MIDNIGHT_MS) - World.MIDNIGHT_MS) / 1000.0)
                    .isCloseTo(80 + frontM / 13.89, within(2.0));
            assertThat(heard.get(heard.size() - 1).message().transitStatus).isZero();
        }
    }

    @Test
    void aStopAtTheVeryLineIsBeforeItAndAWaypointIsNoStop() throws IOException {
        drive(bus("", "<stop lane='W_X_1' until='80'/>"), PERFECT);
        assertThat(heard.get(0).timeMs()).isGreaterThan(70_000);
        drive(bus("", "<stop lane='W_X_1' endPos='240' speed='10'/>"), PERFECT);
        assertThat(heard.get(0).timeMs()).isLessThan(3000);
    }

    @Test
    void aFarSideStopHoldsNoRequestBackAndGivesTheLateness() throws IOException {
        drive(
                "<vehicle id='one' type='bus' depart='100' personNumber='40'><route edges='W_X X_E'/>"
                        + "<stop lane='X_E_1' endPos='40' duration='20' arrival='10'/></vehicle>",
                RadioSettings.perfect(Messages.CAM));
        SignalRequestMessage first = heard.get(0).message();
        assertThat(heard.get(0).timeMs()).isLessThan(103_000);
        assertThat(first.standard).isEqualTo(Standard.ETSI);
        assertThat(first.role).isEqualTo(VehicleRole.PUBLIC_TRANSPORT);
        assertThat(first.occupancy).isEqualTo(5);
        // It sets out 90 s after it is due, with about 30 s to drive.
        assertThat(first.aheadOfScheduleS).isBetween(-130, -110);
    }

    @Test
    void whatTheScenarioDoesNotSayIsSentAsUnknown() throws IOException {
        drive(bus("", ""), PERFECT);
        assertThat(heard).isNotEmpty().allSatisfy(each -> {
            assertThat(each.message().role).isEqualTo(VehicleRole.TRANSIT);
            assertThat(each.message().occupancy).isZero();
            assertThat(each.message().aheadOfScheduleS).isEqualTo(SignalRequestMessage.NO_SCHEDULE);
        });
    }

    @Test
    void requestsSufferTheRadioAndKeepTheirId() throws IOException {
        drive(AMBULANCE, new RadioSettings(Messages.BSM, 1, 150, 0.3, 300, 0, 2));
        assertThat(heard.get(0).eastM()).isBetween(-150.0, -80.0);
        assertThat(heard.size()).isBetween(4, heard.get(heard.size() - 1).message().sequence - 1);
        assertThat(heard).allMatch(each -> each.timeMs() % 1000 == 300);
        assertThat(heard.stream().map(each -> each.message().vehicleId).distinct())
                .hasSize(1);
        assertThat(positionsByMs.values().stream().map(position -> position.id).distinct())
                .hasSizeGreaterThan(1);
    }

    @Test
    void noRequestIsHeardFromAnUnheardApproach() throws IOException {
        drive(AMBULANCE, new RadioSettings(Messages.BSM, 1, UNLIMITED, 0, 0, 0, 0), InputFault.parse("unheard=W_X"));
        assertThat(made).isEqualTo(1);
        assertThat(types()).doesNotContain(RequestType.REQUEST, RequestType.UPDATE);
    }
}
