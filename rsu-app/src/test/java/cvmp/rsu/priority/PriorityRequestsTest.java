package cvmp.rsu.priority;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.record.Recorder;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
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
class PriorityRequestsTest {
    private static final Site PLAIN =
            TestSites.copy(TestSites.twoStage()).detectors(List.of()).build();
    private static final Site SITE = PLAIN.withPriority(PrioritySettings.USUAL);

    private static SteppedUnit stepped(Site site, PolicyName policy, int afterS) {
        SteppedUnit stepped = new SteppedUnit(site, policy);
        pass(stepped, afterS);
        return stepped;
    }

    private static void pass(SteppedUnit stepped, int seconds) {
        for (int second = 0; second < seconds; second++) {
            stepped.second();
        }
    }

    @Test
    void withNoPrioritySectionARequestChangesNothing() {
        SteppedUnit stepped = stepped(PLAIN, PolicyName.FIXED, 0);
        RequestingVehicle ambulance = new RequestingVehicle(stepped, 1, VehicleRole.AMBULANCE, "east", 195);
        RequestingVehicle.run(stepped, ambulance);
        assertThat(ambulance.heldS).isGreaterThan(10);
        assertThat(ambulance.verdicts).isEmpty();
        assertThat(stepped.unit.counts().get(MessageResult.UNSUPPORTED)).isPositive();
    }

    @ParameterizedTest
    @EnumSource
    void anAmbulanceIsNeverHeldUnderAnyPolicy(PolicyName policy) {
        for (int afterS = 0; afterS < 60; afterS += 7) {
            SteppedUnit stepped = stepped(SITE, policy, afterS);
            RequestingVehicle ambulance = new RequestingVehicle(stepped, 1, VehicleRole.AMBULANCE, "east", 195);
            RequestingVehicle.run(stepped, ambulance);
            assertThat(ambulance.heldS).as("after %d s", afterS).isZero();
            assertThat(ambulance.verdicts).endsWith(RequestVerdict.PREEMPTING, RequestVerdict.PASSED);
        }
    }

    @Test
    void underThePlanABusGetsAnExtensionOrAnEarlyGreen() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 20);
        RequestingVehicle late = new RequestingVehicle(stepped, 1, VehicleRole.TRANSIT, "north", 195);
        RequestingVehicle.run(stepped, late);
        assertThat(late.heldS).isZero();
        assertThat(late.verdicts).containsExactly(RequestVerdict.EXTENSION, RequestVerdict.PASSED);

        stepped = stepped(SITE, PolicyName.FIXED, 6);
        RequestingVehicle early = new RequestingVehicle(stepped, 1, VehicleRole.TRANSIT, "east", 195);
        RequestingVehicle.run(stepped, early);
        assertThat(early.heldS).isZero();
        assertThat(early.verdicts)
                .containsExactly(RequestVerdict.WAITING, RequestVerdict.EARLY_GREEN, RequestVerdict.PASSED);
        pass(stepped, 3);
        assertThat(stepped.green("ew"))
                .as("it does not go back for the last seconds of the plan's green")
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "Q_MP", "ACTUATED", "FIXED"})
    void priorityCutsABusesWaitAmongTrafficUnderEachKindOfPolicy(PolicyName policy) {
        int[] heldS = new int[2];
        for (int asked = 0; asked < 2; asked++) {
            StreetTraffic street = new StreetTraffic(
                    asked == 0 ? TestSites.twoStage() : TestSites.twoStage().withPriority(PrioritySettings.USUAL),
                    policy,
                    1);
            street.ratesVps[0] = 0.25;
            street.ratesVps[2] = 0.25;
            street.ratesVps[1] = 0.02;
            street.ratesVps[3] = 0.02;
            for (int bus = 0; bus < 8; bus++) {
                street.run(37);
                RequestingVehicle trip =
                        new RequestingVehicle(street.stepped, 1000 + bus, VehicleRole.TRANSIT, "east", 195);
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
        SteppedUnit stepped = stepped(
                SITE.withPriority(
                        PrioritySettings.USUAL.withStops(List.of(new PrioritySettings.Stop("east-in", 40, 20)))),
                PolicyName.FIXED,
                0);
        RequestingVehicle bus = new RequestingVehicle(stepped, 1, VehicleRole.TRANSIT, "east", 90);
        bus.stand(2);
        bus.distanceM = 40;
        bus.stand(12);
        assertThat(bus.verdicts).containsExactly(RequestVerdict.AT_STOP);
        bus.stand(4);
        assertThat(bus.verdicts).endsWith(RequestVerdict.EARLY_GREEN);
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
            SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 0);
            stepped.nowMs = BusyUnit.START_UTC_MS;
            RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "east", 195);
            int way = kind;
            fire.wording = message -> {
                message.latDeg = Double.NaN;
                message.lonDeg = Double.NaN;
                // The sender's clock is an hour wrong.
                message.sent.setUtcMs(stepped.nowMs + 3_600_000);
                SignalRequestMessage.Request request = message.request(0);
                request.inbound.set(AccessPoint.Kind.values()[way], ids[way]);
                if (way == 0) {
                    request.arrival.setUtcMs(stepped.nowMs + 3_600_000 + 40_000);
                } else if (way == 1) {
                    request.arrival.minute = 0;
                    request.arrival.millisecond = 9;
                }
            };
            fire.stand(1);
            assertThat(fire.requester().link()).isEqualTo(SITE.linkIndex("east-in"));
            assertThat(Math.round(fire.requester().arrivalS())).isEqualTo(new int[] {39, 8, 10}[kind]);
            assertThat(fire.verdicts).containsExactly(kind == 0 ? RequestVerdict.NOT_YET : RequestVerdict.PREEMPTING);
        }
    }

    @Test
    void aVehicleBeyondTheDrawnLanesIsNotServedTooSoon() {
        SteppedUnit stepped =
                stepped(SITE.withPriority(PrioritySettings.USUAL.withIntersectionId(7)), PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "east", 700);
        fire.wording = message -> {
            message.request(0).intersectionId = 7;
            message.request(0).inbound.set(AccessPoint.Kind.APPROACH, 2);
        };
        RequestingVehicle.run(stepped, fire);
        assertThat(fire.verdicts)
                .containsExactly(RequestVerdict.NOT_YET, RequestVerdict.PREEMPTING, RequestVerdict.PASSED);
        assertThat(fire.heldS).isZero();
    }

    @Test
    void aBusThatTurnsAcrossTrafficGetsTheStageWithRightOfWay() {
        Site site = TestSites.withLeftTurns().withPriority(PrioritySettings.USUAL);
        SteppedUnit stepped = stepped(site, PolicyName.FIXED, 0);
        RequestingVehicle bus = new RequestingVehicle(stepped, 1, VehicleRole.TRANSIT, "east", 60);
        bus.wording = message -> message.request(0)
                .inbound
                .set(AccessPoint.Kind.LANE, new MapNumbers(site).lane(site.laneIndex("east-in-1")));
        bus.stand(1);
        assertThat(bus.requester().stages()).isEqualTo(1 << site.stageIndex("ew-left"));
    }

    @Test
    void noWalkJoinsAGreenThatABusIsWaitingFor() {
        SteppedUnit stepped =
                stepped(TestSites.withCrossings().withPriority(PrioritySettings.USUAL), PolicyName.FIXED, 2);
        RequestingVehicle bus = new RequestingVehicle(stepped, 1, VehicleRole.TRANSIT, "east", 195);
        bus.ask();
        stepped.buttons = 1L << stepped.site.groupIndex("walk-east");
        stepped.second();
        stepped.buttons = 0;
        assertThat(stepped.control.aspect(stepped.site.groupIndex("walk-east"))).isEqualTo(Aspect.DONT_WALK);
    }

    @Test
    void itsOwnMessagesPlaceAVehicleAndCheckItOut() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "east", 100);
        fire.ask();
        stepped.second(VehicleMessages.towards(1, "east", 50, 0));
        assertThat(fire.requester().distanceM()).isBetween(49.0, 51.0);
        stepped.second(VehicleMessages.leaving(1, "west", 10, 12));
        assertThat(fire.requester().verdict()).isEqualTo(RequestVerdict.PASSED);
    }

    @Test
    void aRequestEndsByCancellationOrSilence() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "east", 20);
        fire.stand(2);
        fire.wording = message -> message.request(0).type = RequestType.CANCEL;
        fire.stand(1);
        assertThat(fire.verdicts).containsExactly(RequestVerdict.PREEMPTING, RequestVerdict.CANCELLED);
        fire.wording = message -> {};
        fire.stand(1);
        pass(stepped, 9);
        assertThat(stepped.unit.authority()).isEqualTo(ControlAuthority.PREEMPTION);
        pass(stepped, 1);
        assertThat(fire.requester().verdict()).isEqualTo(RequestVerdict.TIMED_OUT);
    }

    @Test
    void whoMayNotAskIsToldWhy() {
        Site site = TestPriority.with(
                PLAIN,
                "{intersectionId: 7, transit: {roles: [transit], lateS: 60}, preemption: {roles: [fire], vehicles: [0x10, 17]}}");
        SteppedUnit stepped = stepped(site, PolicyName.FIXED, 0);
        assertThat(verdict(stepped, 1, VehicleRole.POLICE, message -> {})).isEqualTo(RequestVerdict.ROLE_REFUSED);
        assertThat(verdict(stepped, 2, VehicleRole.FIRE, message -> {})).isEqualTo(RequestVerdict.NOT_LISTED);
        assertThat(verdict(stepped, 3, VehicleRole.TRANSIT, message -> {})).isEqualTo(RequestVerdict.NOT_LATE);
        assertThat(verdict(stepped, 4, VehicleRole.TRANSIT, message -> message.aheadOfScheduleS = -50))
                .isEqualTo(RequestVerdict.NOT_LATE);
        assertThat(stepped.unit.wantedStage()).isZero();
        assertThat(verdict(stepped, 5, VehicleRole.TRANSIT, message -> message.aheadOfScheduleS = -60))
                .isEqualTo(RequestVerdict.WAITING);
        assertThat(verdict(stepped, 17, VehicleRole.FIRE, message -> message.request(0).intersectionId = 8))
                .as("another junction's")
                .isNull();
        assertThat(verdict(stepped, 16, VehicleRole.FIRE, message -> message.request(0).intersectionId = 7))
                .isEqualTo(RequestVerdict.PREEMPTING);
        stepped.control.beginStop();
        assertThat(verdict(stepped, 16, VehicleRole.FIRE, message -> {})).isEqualTo(RequestVerdict.NOT_IN_CONTROL);
    }

    @Test
    void aHigherRoleTakesOverAndTheOtherIsServedAfterIt() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 10);
        RequestingVehicle police = new RequestingVehicle(stepped, 1, VehicleRole.POLICE, "north", 190);
        RequestingVehicle fire = new RequestingVehicle(stepped, 2, VehicleRole.FIRE, "east", 170);
        RequestingVehicle bus = new RequestingVehicle(stepped, 3, VehicleRole.TRANSIT, "south", 190);
        RequestingVehicle.run(stepped, police, fire, bus);
        assertThat(fire.heldS).isZero();
        assertThat(police.verdicts)
                .endsWith(RequestVerdict.OUTRANKED, RequestVerdict.PREEMPTING, RequestVerdict.PASSED);
        assertThat(bus.verdicts).contains(RequestVerdict.OUTRANKED);
    }

    @Test
    void afterAPreemptionWhoeverWaitedLongestIsServed() {
        Site site = TestSites.withLeftTurns().withDetectors(List.of()).withPriority(PrioritySettings.USUAL);
        SteppedUnit stepped = stepped(site, PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "north", 15);
        for (int second = 0; second < 20; second++) {
            stepped.unit
                    .inbox()
                    .offer(VehicleMessages.towards(9, "east", Math.max(2, 100 - 12 * second), second < 9 ? 12 : 0));
            fire.stand(1);
        }
        assertThat(stepped.control.stage()).isZero();
        stepped.second(VehicleMessages.leaving(1, "south", 10, 12));
        assertThat(stepped.unit.reason()).isNotEqualTo(Reason.PREEMPTION);
        assertThat(stepped.control.stage())
                .as("not the plan's next, which is for left turns")
                .isEqualTo(site.stageIndex("ew"));
    }

    @Test
    void aStuckRequesterGetsItsMaximumPresenceOnceAndThenItsReserviceTime() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "east", 20);
        fire.stand(59);
        assertThat(fire.verdicts).containsExactly(RequestVerdict.PREEMPTING);
        fire.stand(200);
        pass(stepped, 11);
        fire.stand(58);
        assertThat(fire.verdicts)
                .containsExactly(RequestVerdict.PREEMPTING, RequestVerdict.MAX_PRESENCE, RequestVerdict.RESERVICE);
        fire.stand(3);
        assertThat(fire.verdicts).endsWith(RequestVerdict.PREEMPTING);
    }

    @Test
    void cancellingAndAskingAgainEarnsNoNewPresence() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "east", 20);
        for (int round = 0; round < 4; round++) {
            fire.wording = message -> message.request(0).type = RequestType.CANCEL;
            fire.stand(1);
            fire.wording = message -> {};
            fire.stand(18);
        }
        assertThat(fire.verdicts).endsWith(RequestVerdict.MAX_PRESENCE);
    }

    @Test
    void aSenderThatKeepsChangingItsIdIsBoundedAndShutsOutNobodyElse() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 0);
        int preemptedS = 0;
        long longestRedMs = 0;
        for (int second = 0; second < 1200; second++) {
            for (int n = 0; n < 3; n++) {
                new RequestingVehicle(stepped, 100 + 3 * second + n, VehicleRole.POLICE, "east", 20).ask();
            }
            stepped.second();
            preemptedS += stepped.unit.authority() == ControlAuthority.PREEMPTION ? 1 : 0;
            longestRedMs =
                    Math.max(longestRedMs, stepped.green("ns") ? 0 : stepped.nowMs - stepped.control.aspectSinceMs(0));
            assertThat(stepped.unit.requests().size()).isLessThanOrEqualTo(PriorityRequests.CAPACITY);
        }
        assertThat(preemptedS).isBetween(100, 700);
        assertThat(longestRedMs).isLessThanOrEqualTo(180_000);
        assertThat(stepped.unit.counts().get(MessageResult.TABLE_FULL)).isPositive();
        assertThat(verdict(stepped, 1, VehicleRole.FIRE, "north", message -> {}))
                .isEqualTo(RequestVerdict.PREEMPTING);
    }

    @Test
    void nothingIsGrantedWhileTheMaximumRedComesFirst() {
        Site site = TestPriority.with(PLAIN, "{preemption: {roles: [fire], maxPresenceS: 600, overrunS: 10}}");
        SteppedUnit stepped = stepped(site, PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "north", 20);
        fire.stand(128);
        assertThat(fire.verdicts).containsExactly(RequestVerdict.PREEMPTING, RequestVerdict.DEFERRED);
        fire.stand(2);
        assertThat(stepped.green("ew")).isTrue();
    }

    @Test
    void aContactPreemptsWhileItIsClosedAndAgainForTheNextVehicle() {
        Site site = TestPriority.with(
                PLAIN, "{preemption: {roles: [fire]}, inputs: [{id: optical, role: fire, link: east-in}]}");
        SteppedUnit stepped = stepped(site, PolicyName.FIXED, 0);
        for (int vehicle = 0; vehicle < 2; vehicle++) {
            stepped.priorityCalls = 1;
            pass(stepped, 11);
            assertThat(stepped.green("ew")).isTrue();
            assertThat(stepped.unit.authority()).isEqualTo(ControlAuthority.PREEMPTION);
            stepped.priorityCalls = 0;
            pass(stepped, 2);
            assertThat(stepped.unit.authority()).isNotEqualTo(ControlAuthority.PREEMPTION);
        }
        stepped.priorityCalls = 1;
        pass(stepped, 300);
        assertThat(stepped.unit.requests().get(0).verdict()).isEqualTo(RequestVerdict.MAX_PRESENCE);
    }

    @Test
    void theNextUnitIsToldAndHandsOverWhenTheVehicleAsksItself() {
        SteppedUnit first = stepped(facing("first", "west-out", "next", "east-in"), PolicyName.FIXED, 0);
        SteppedUnit next = stepped(facing("next", "east-in", "first", "west-out"), PolicyName.FIXED, 0);
        RequestingVehicle fire = new RequestingVehicle(first, 1, VehicleRole.FIRE, "east", 140);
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
        assertThat(verdict(next, 1, VehicleRole.FIRE, message -> {})).isEqualTo(RequestVerdict.PREEMPTING);
        assertThat(next.unit.requests().get(0).verdict()).isEqualTo(RequestVerdict.HANDED_OVER);
    }

    @Test
    void aPreemptionGoesOnUnderOtherSettings() {
        SteppedUnit stepped = stepped(SITE, PolicyName.FIXED, 0);
        new RequestingVehicle(stepped, 1, VehicleRole.FIRE, "east", 20).stand(12);
        PriorityRequests other = new PriorityRequests(
                TestPriority.with(PLAIN, "{preemption: {roles: [fire], maxPresenceS: 10}}"),
                stepped.unit.traffic(),
                stepped.control);
        other.takeOver(stepped.unit.requests());
        assertThat(other.authority()).isEqualTo(ControlAuthority.PREEMPTION);
        other.answer(1, stepped.nowMs);
        other.update(0, null, stepped.nowMs);
        assertThat(other.get(0).verdict()).isEqualTo(RequestVerdict.MAX_PRESENCE);
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "ACTUATED"})
    void aTickAllocatesNothing(PolicyName policy, @TempDir Path folder) throws Exception {
        Site site = TestSites.withCrossings().withPriority(PrioritySettings.USUAL);
        byte[][] requests = new byte[400][];
        Arrays.setAll(
                requests,
                n -> TestPriority.bytes(TestPriority.request(
                        n / 20 % 4 == 3 ? VehicleRole.FIRE : VehicleRole.TRANSIT,
                        VehicleMessages.towards(n / 20, TestSites.ARMS.get(n / 20 % 3), 190 - n % 20 * 11, 11))));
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
            assertThat(busy.unit.requests().count(PriorityKind.PREEMPTION, RequestVerdict.PREEMPTING))
                    .isPositive();
            assertThat(busy.unit.requests().count(PriorityKind.TRANSIT, RequestVerdict.EARLY_GREEN))
                    .isPositive();
        });
    }

    private static RequestVerdict verdict(
            SteppedUnit stepped, long id, VehicleRole role, Consumer<SignalRequestMessage> wording) {
        return verdict(stepped, id, role, "east", wording);
    }

    private static RequestVerdict verdict(
            SteppedUnit stepped, long id, VehicleRole role, String arm, Consumer<SignalRequestMessage> wording) {
        RequestingVehicle trip = new RequestingVehicle(stepped, id, role, arm, 20);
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
                .withPriority(PrioritySettings.USUAL);
    }
}
