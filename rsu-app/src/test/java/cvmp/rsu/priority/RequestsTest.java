package cvmp.rsu.priority;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.record.Recorder;
import cvmp.rsu.signal.Authority;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Priority;
import cvmp.rsu.site.Site;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.Drive;
import cvmp.rsu.testing.Rig;
import cvmp.rsu.testing.Street;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.traffic.TotalsJson;
import cvmp.rsu.unit.MessageResult;
import cvmp.v2x.priority.AccessPoint;
import cvmp.v2x.priority.RequestType;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.VehicleRole;
import cvmp.v2x.testing.Allocations;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A whole unit, asked in real bytes. Under the plan, north and south have green from 0 to 25 s of each minute. */
class RequestsTest {
    private static final Site PLAIN =
            TestSites.copy(TestSites.twoStage()).detectors(List.of()).build();
    private static final Site SITE = PLAIN.withPriority(Priority.USUAL);

    private static Rig rig(Site site, PolicyName policy, int afterS) {
        Rig rig = new Rig(site, policy);
        pass(rig, afterS);
        return rig;
    }

    private static void pass(Rig rig, int seconds) {
        for (int second = 0; second < seconds; second++) {
            rig.second();
        }
    }

    @Test
    void withNoPrioritySectionARequestChangesNothing() {
        Rig rig = rig(PLAIN, PolicyName.FIXED, 0);
        Trip ambulance = new Trip(rig, 1, VehicleRole.AMBULANCE, "east", 195);
        Trip.run(rig, ambulance);
        assertThat(ambulance.heldS).isGreaterThan(10);
        assertThat(ambulance.verdicts).isEmpty();
        assertThat(rig.unit.counts().get(MessageResult.UNSUPPORTED)).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void anAmbulanceIsNeverHeldUnderAnyPolicy(PolicyName policy) {
        for (int afterS = 0; afterS < 60; afterS += 7) {
            Rig rig = rig(SITE, policy, afterS);
            Trip ambulance = new Trip(rig, 1, VehicleRole.AMBULANCE, "east", 195);
            Trip.run(rig, ambulance);
            assertThat(ambulance.heldS).as("after %d s", afterS).isZero();
            assertThat(ambulance.verdicts).endsWith(Verdict.PREEMPTING, Verdict.PASSED);
        }
    }

    @Test
    void underThePlanABusGetsAnExtensionOrAnEarlyGreen() {
        Rig rig = rig(SITE, PolicyName.FIXED, 20);
        Trip late = new Trip(rig, 1, VehicleRole.TRANSIT, "north", 195);
        Trip.run(rig, late);
        assertThat(late.heldS).isZero();
        assertThat(late.verdicts).containsExactly(Verdict.EXTENSION, Verdict.PASSED);

        rig = rig(SITE, PolicyName.FIXED, 6);
        Trip early = new Trip(rig, 1, VehicleRole.TRANSIT, "east", 195);
        Trip.run(rig, early);
        assertThat(early.heldS).isZero();
        assertThat(early.verdicts).containsExactly(Verdict.WAITING, Verdict.EARLY_GREEN, Verdict.PASSED);
        pass(rig, 3);
        assertThat(rig.green("ew"))
                .as("it does not go back for the last seconds of the plan's green")
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "Q_MP", "ACTUATED", "FIXED"})
    void priorityCutsABusesWaitAmongTrafficUnderEachKindOfPolicy(PolicyName policy) {
        int[] heldS = new int[2];
        for (int asked = 0; asked < 2; asked++) {
            Street street = new Street(
                    asked == 0 ? TestSites.twoStage() : TestSites.twoStage().withPriority(Priority.USUAL), policy, 1);
            street.ratesVps[0] = 0.25;
            street.ratesVps[2] = 0.25;
            street.ratesVps[1] = 0.02;
            street.ratesVps[3] = 0.02;
            for (int bus = 0; bus < 8; bus++) {
                street.run(37);
                Trip trip = new Trip(street.rig, 1000 + bus, VehicleRole.TRANSIT, "east", 195);
                while (trip.distanceM > -30) {
                    trip.ask();
                    street.run(1);
                    trip.drive();
                }
                heldS[asked] += trip.heldS;
            }
        }
        assertThat(heldS[1]).isLessThan(heldS[0] / 2);
    }

    @Test
    void aBusCountsOnlyOnceItLeavesItsLastStop() {
        Rig rig = rig(
                SITE.withPriority(Priority.USUAL.withStops(List.of(new Priority.Stop("east-in", 40, 20)))),
                PolicyName.FIXED,
                0);
        Trip bus = new Trip(rig, 1, VehicleRole.TRANSIT, "east", 90);
        bus.stand(2);
        bus.distanceM = 40;
        bus.stand(12);
        assertThat(bus.verdicts).containsExactly(Verdict.AT_STOP);
        bus.stand(4);
        assertThat(bus.verdicts).endsWith(Verdict.EARLY_GREEN);
    }

    @Test
    void eachWayOfNamingItsPlaceAndTimeIsUnderstood() {
        MapNumbers numbers = new MapNumbers(SITE);
        int[] ids = {
            numbers.lane(SITE.laneIndex("east-in-0")),
            numbers.approach(SITE.linkIndex("east-in")),
            numbers.connection(1)
        };
        for (int kind = 0; kind < ids.length; kind++) {
            Rig rig = rig(SITE, PolicyName.FIXED, 0);
            rig.nowMs = BusyUnit.START_UTC_MS;
            Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "east", 195);
            int way = kind;
            fire.wording = message -> {
                message.latDeg = Double.NaN;
                message.lonDeg = Double.NaN;
                // The sender's clock is an hour wrong.
                message.sent.setUtcMs(rig.nowMs + 3_600_000);
                SignalRequestMessage.Request request = message.request(0);
                request.inbound.set(AccessPoint.Kind.values()[way], ids[way]);
                if (way == 0) {
                    request.arrival.setUtcMs(rig.nowMs + 3_600_000 + 40_000);
                } else if (way == 1) {
                    request.arrival.minute = 0;
                    request.arrival.millisecond = 9;
                }
            };
            fire.stand(1);
            assertThat(fire.requester().link()).isEqualTo(SITE.linkIndex("east-in"));
            assertThat(Math.round(fire.requester().arrivalS())).isEqualTo(new int[] {39, 8, 10}[kind]);
            assertThat(fire.verdicts).containsExactly(kind == 0 ? Verdict.NOT_YET : Verdict.PREEMPTING);
        }
    }

    @Test
    void aVehicleBeyondTheDrawnLanesIsNotServedTooSoon() {
        Rig rig = rig(SITE.withPriority(Priority.USUAL.withIntersectionId(7)), PolicyName.FIXED, 0);
        Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "east", 700);
        fire.wording = message -> {
            message.request(0).intersectionId = 7;
            message.request(0).inbound.set(AccessPoint.Kind.APPROACH, 2);
        };
        Trip.run(rig, fire);
        assertThat(fire.verdicts).containsExactly(Verdict.NOT_YET, Verdict.PREEMPTING, Verdict.PASSED);
        assertThat(fire.heldS).isZero();
    }

    @Test
    void aBusThatTurnsAcrossTrafficGetsTheStageWithRightOfWay() {
        Site site = TestSites.withLeftTurns().withPriority(Priority.USUAL);
        Rig rig = rig(site, PolicyName.FIXED, 0);
        Trip bus = new Trip(rig, 1, VehicleRole.TRANSIT, "east", 60);
        bus.wording = message -> message.request(0)
                .inbound
                .set(AccessPoint.Kind.LANE, new MapNumbers(site).lane(site.laneIndex("east-in-1")));
        bus.stand(1);
        assertThat(bus.requester().stages()).isEqualTo(1 << site.stageIndex("ew-left"));
    }

    @Test
    void noWalkJoinsAGreenThatABusIsWaitingFor() {
        Rig rig = rig(TestSites.withCrossings().withPriority(Priority.USUAL), PolicyName.FIXED, 2);
        Trip bus = new Trip(rig, 1, VehicleRole.TRANSIT, "east", 195);
        bus.ask();
        rig.buttons = 1L << rig.site.groupIndex("walk-east");
        rig.second();
        rig.buttons = 0;
        assertThat(rig.control.aspect(rig.site.groupIndex("walk-east"))).isEqualTo(Aspect.DONT_WALK);
    }

    @Test
    void itsOwnMessagesPlaceAVehicleAndCheckItOut() {
        Rig rig = rig(SITE, PolicyName.FIXED, 0);
        Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "east", 100);
        fire.ask();
        rig.second(Drive.towards(1, "east", 50, 0));
        assertThat(fire.requester().distanceM()).isBetween(49.0, 51.0);
        rig.second(Drive.leaving(1, "west", 10, 12));
        assertThat(fire.requester().verdict()).isEqualTo(Verdict.PASSED);
    }

    @Test
    void aRequestEndsByCancellationOrSilence() {
        Rig rig = rig(SITE, PolicyName.FIXED, 0);
        Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "east", 20);
        fire.stand(2);
        fire.wording = message -> message.request(0).type = RequestType.CANCEL;
        fire.stand(1);
        assertThat(fire.verdicts).containsExactly(Verdict.PREEMPTING, Verdict.CANCELLED);
        fire.wording = message -> {};
        fire.stand(1);
        pass(rig, 9);
        assertThat(rig.unit.authority()).isEqualTo(Authority.PREEMPTION);
        pass(rig, 1);
        assertThat(fire.requester().verdict()).isEqualTo(Verdict.TIMED_OUT);
    }

    @Test
    void whoMayNotAskIsToldWhy() {
        Site site = TestPriority.with(
                PLAIN,
                "{intersectionId: 7, transit: {roles: [transit], lateS: 60}, preemption: {roles: [fire], vehicles: [0x10, 17]}}");
        Rig rig = rig(site, PolicyName.FIXED, 0);
        assertThat(verdict(rig, 1, VehicleRole.POLICE, message -> {})).isEqualTo(Verdict.ROLE_REFUSED);
        assertThat(verdict(rig, 2, VehicleRole.FIRE, message -> {})).isEqualTo(Verdict.NOT_LISTED);
        assertThat(verdict(rig, 3, VehicleRole.TRANSIT, message -> {})).isEqualTo(Verdict.NOT_LATE);
        assertThat(verdict(rig, 4, VehicleRole.TRANSIT, message -> message.aheadOfScheduleS = -50))
                .isEqualTo(Verdict.NOT_LATE);
        assertThat(rig.unit.wantedStage()).isZero();
        assertThat(verdict(rig, 5, VehicleRole.TRANSIT, message -> message.aheadOfScheduleS = -60))
                .isEqualTo(Verdict.WAITING);
        assertThat(verdict(rig, 17, VehicleRole.FIRE, message -> message.request(0).intersectionId = 8))
                .as("another junction's")
                .isNull();
        assertThat(verdict(rig, 16, VehicleRole.FIRE, message -> message.request(0).intersectionId = 7))
                .isEqualTo(Verdict.PREEMPTING);
        rig.control.beginStop();
        assertThat(verdict(rig, 16, VehicleRole.FIRE, message -> {})).isEqualTo(Verdict.NOT_IN_CONTROL);
    }

    @Test
    void aHigherRoleTakesOverAndTheOtherIsServedAfterIt() {
        Rig rig = rig(SITE, PolicyName.FIXED, 10);
        Trip police = new Trip(rig, 1, VehicleRole.POLICE, "north", 190);
        Trip fire = new Trip(rig, 2, VehicleRole.FIRE, "east", 170);
        Trip bus = new Trip(rig, 3, VehicleRole.TRANSIT, "south", 190);
        Trip.run(rig, police, fire, bus);
        assertThat(fire.heldS).isZero();
        assertThat(police.verdicts).endsWith(Verdict.OUTRANKED, Verdict.PREEMPTING, Verdict.PASSED);
        assertThat(bus.verdicts).contains(Verdict.OUTRANKED);
    }

    @Test
    void afterAPreemptionWhoeverWaitedLongestIsServed() {
        Site site = TestSites.withLeftTurns().withDetectors(List.of()).withPriority(Priority.USUAL);
        Rig rig = rig(site, PolicyName.FIXED, 0);
        Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "north", 15);
        for (int second = 0; second < 20; second++) {
            rig.unit.inbox().offer(Drive.towards(9, "east", Math.max(2, 100 - 12 * second), second < 9 ? 12 : 0));
            fire.stand(1);
        }
        assertThat(rig.control.stage()).isZero();
        rig.second(Drive.leaving(1, "south", 10, 12));
        assertThat(rig.unit.reason()).isNotEqualTo(Reason.PREEMPTION);
        assertThat(rig.control.stage())
                .as("not the plan's next, which is for left turns")
                .isEqualTo(site.stageIndex("ew"));
    }

    @Test
    void aStuckRequesterGetsItsMaximumPresenceOnceAndThenItsReserviceTime() {
        Rig rig = rig(SITE, PolicyName.FIXED, 0);
        Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "east", 20);
        fire.stand(59);
        assertThat(fire.verdicts).containsExactly(Verdict.PREEMPTING);
        fire.stand(200);
        pass(rig, 11);
        fire.stand(58);
        assertThat(fire.verdicts).containsExactly(Verdict.PREEMPTING, Verdict.MAX_PRESENCE, Verdict.RESERVICE);
        fire.stand(3);
        assertThat(fire.verdicts).endsWith(Verdict.PREEMPTING);
    }

    @Test
    void cancellingAndAskingAgainEarnsNoNewPresence() {
        Rig rig = rig(SITE, PolicyName.FIXED, 0);
        Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "east", 20);
        for (int round = 0; round < 4; round++) {
            fire.wording = message -> message.request(0).type = RequestType.CANCEL;
            fire.stand(1);
            fire.wording = message -> {};
            fire.stand(18);
        }
        assertThat(fire.verdicts).endsWith(Verdict.MAX_PRESENCE);
    }

    @Test
    void aSenderThatKeepsChangingItsIdIsBoundedAndShutsOutNobodyElse() {
        Rig rig = rig(SITE, PolicyName.FIXED, 0);
        int preemptedS = 0;
        long longestRedMs = 0;
        for (int second = 0; second < 1200; second++) {
            for (int n = 0; n < 3; n++) {
                new Trip(rig, 100 + 3 * second + n, VehicleRole.POLICE, "east", 20).ask();
            }
            rig.second();
            preemptedS += rig.unit.authority() == Authority.PREEMPTION ? 1 : 0;
            longestRedMs = Math.max(longestRedMs, rig.green("ns") ? 0 : rig.nowMs - rig.control.aspectSinceMs(0));
            assertThat(rig.unit.requests().size()).isLessThanOrEqualTo(Requests.CAPACITY);
        }
        assertThat(preemptedS).isBetween(100, 700);
        assertThat(longestRedMs).isLessThanOrEqualTo(180_000);
        assertThat(rig.unit.counts().get(MessageResult.TABLE_FULL)).isPositive();
        assertThat(verdict(rig, 1, VehicleRole.FIRE, "north", message -> {})).isEqualTo(Verdict.PREEMPTING);
    }

    @Test
    void nothingIsGrantedWhileTheMaximumRedComesFirst() {
        Site site = TestPriority.with(PLAIN, "{preemption: {roles: [fire], maxPresenceS: 600, overrunS: 10}}");
        Rig rig = rig(site, PolicyName.FIXED, 0);
        Trip fire = new Trip(rig, 1, VehicleRole.FIRE, "north", 20);
        fire.stand(128);
        assertThat(fire.verdicts).containsExactly(Verdict.PREEMPTING, Verdict.DEFERRED);
        fire.stand(2);
        assertThat(rig.green("ew")).isTrue();
    }

    @Test
    void aContactPreemptsWhileItIsClosedAndAgainForTheNextVehicle() {
        Site site = TestPriority.with(
                PLAIN, "{preemption: {roles: [fire]}, inputs: [{id: optical, role: fire, link: east-in}]}");
        Rig rig = rig(site, PolicyName.FIXED, 0);
        for (int vehicle = 0; vehicle < 2; vehicle++) {
            rig.priorityCalls = 1;
            pass(rig, 11);
            assertThat(rig.green("ew")).isTrue();
            assertThat(rig.unit.authority()).isEqualTo(Authority.PREEMPTION);
            rig.priorityCalls = 0;
            pass(rig, 2);
            assertThat(rig.unit.authority()).isNotEqualTo(Authority.PREEMPTION);
        }
        rig.priorityCalls = 1;
        pass(rig, 300);
        assertThat(rig.unit.requests().get(0).verdict()).isEqualTo(Verdict.MAX_PRESENCE);
    }

    @Test
    void theNextUnitIsToldAndHandsOverWhenTheVehicleAsksItself() {
        Rig first = rig(facing("first", "west-out", "next", "east-in"), PolicyName.FIXED, 0);
        Rig next = rig(facing("next", "east-in", "first", "west-out"), PolicyName.FIXED, 0);
        Trip fire = new Trip(first, 1, VehicleRole.FIRE, "east", 140);
        for (int second = 0; second < 20; second++) {
            fire.ask();
            first.second();
            fire.drive();
            byte[] totals = TotalsJson.write(first.unit.totals());
            next.unit.inbox().offerTotals(TotalsJson.read(totals).orElseThrow());
            next.second();
        }
        assertThat(next.unit.requests().get(0).request().source).isEqualTo(PriorityRequest.Source.NEIGHBOUR);
        assertThat(next.green("ew")).isTrue();
        assertThat(verdict(next, 1, VehicleRole.FIRE, message -> {})).isEqualTo(Verdict.PREEMPTING);
        assertThat(next.unit.requests().get(0).verdict()).isEqualTo(Verdict.HANDED_OVER);
    }

    @Test
    void aPreemptionGoesOnUnderOtherSettings() {
        Rig rig = rig(SITE, PolicyName.FIXED, 0);
        new Trip(rig, 1, VehicleRole.FIRE, "east", 20).stand(12);
        Requests other = new Requests(
                TestPriority.with(PLAIN, "{preemption: {roles: [fire], maxPresenceS: 10}}"),
                rig.unit.traffic(),
                rig.control);
        other.takeOver(rig.unit.requests());
        assertThat(other.authority()).isEqualTo(Authority.PREEMPTION);
        other.answer(1, rig.nowMs);
        other.update(0, null, rig.nowMs);
        assertThat(other.get(0).verdict()).isEqualTo(Verdict.MAX_PRESENCE);
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "ACTUATED"})
    void aTickAllocatesNothing(PolicyName policy, @TempDir Path folder) throws Exception {
        Site site = TestSites.withCrossings().withPriority(Priority.USUAL);
        byte[][] requests = new byte[400][];
        Arrays.setAll(
                requests,
                n -> TestPriority.bytes(TestPriority.request(
                        n / 20 % 4 == 3 ? VehicleRole.FIRE : VehicleRole.TRANSIT,
                        Drive.towards(n / 20, TestSites.ARMS.get(n / 20 % 3), 190 - n % 20 * 11, 11))));
        Allocations.assertNoneIn(steps -> {
            BusyUnit busy = new BusyUnit(site.with(policy, site.timings()), 1);
            EventLog events = new EventLog(busy.unit);
            StatusBoard board = new StatusBoard(busy.unit);
            try (Recorder recorder = new Recorder(busy.unit, StartMode.FIELD, folder, 16 << 20)) {
                Runnable afterTick = () -> {
                    events.capture(busy.inputs, false, busy.nowMs, busy.utcMs);
                    board.capture(busy.nowMs, busy.utcMs);
                    recorder.capture(false, busy.nowMs, busy.utcMs);
                };
                for (int n = 0; n < 2 * requests.length; n++) {
                    byte[] request = requests[n % requests.length];
                    steps.start();
                    busy.unit.inbox().offer(request, 0, request.length);
                    busy.run(10, afterTick);
                    steps.end();
                }
            }
            assertThat(busy.unit.requests().count(Service.PREEMPTION, Verdict.PREEMPTING))
                    .isPositive();
            assertThat(busy.unit.requests().count(Service.TRANSIT, Verdict.EARLY_GREEN))
                    .isPositive();
        });
    }

    private static Verdict verdict(Rig rig, long id, VehicleRole role, Consumer<SignalRequestMessage> wording) {
        return verdict(rig, id, role, "east", wording);
    }

    private static Verdict verdict(
            Rig rig, long id, VehicleRole role, String arm, Consumer<SignalRequestMessage> wording) {
        Trip trip = new Trip(rig, id, role, arm, 20);
        trip.wording = wording;
        trip.stand(1);
        return trip.requester() == null ? null : trip.requester().verdict();
    }

    private static Site facing(String id, String link, String other, String theirs) {
        return TestSites.copy(PLAIN)
                .id(id)
                .links(PLAIN.links().stream()
                        .map(own -> own.id().equals(link)
                                ? new Link(link, own.kind(), 200, 13.9, new Link.Neighbour(other, theirs))
                                : own)
                        .toList())
                .build()
                .withPriority(Priority.USUAL);
    }
}
