package cvmp.rsu.track;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Way;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import java.util.Arrays;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrackPlausibilityTest {
    private final Site site = withSignalsBeyondExits(TestSites.withLeftTurns());
    private final Traffic traffic = Traffic.of(site.with(PolicyName.CV_MP_PLUS, site.timings()));
    private final int north = site.linkIndex("north-in");
    private long nowMs;
    private long ownClockMs;
    private long ids;

    private static Site withSignalsBeyondExits(Site site) {
        return TestSites.copy(site)
                .links(site.links().stream()
                        .map(l -> new Link(l.id(), l.kind(), 200, 13.9, new Link.Neighbour("next", l.id())))
                        .toList())
                .build();
    }

    private void second(VehicleMessage... messages) {
        nowMs += 1000;
        for (VehicleMessage message : messages) {
            traffic.tracker().hear(message, nowMs, nowMs + ownClockMs);
        }
        traffic.update(nowMs);
    }

    private void pause(int seconds) {
        for (int second = 0; second < seconds; second++) {
            second();
        }
    }

    private double crossedVeh() {
        return Arrays.stream(traffic.junction().ways())
                .mapToDouble(traffic::crossedVeh)
                .sum();
    }

    /** Drives a vehicle through, with stamps worked out from the unit's time. Returns whether it was counted. */
    private boolean counts(TimeBase base, LongUnaryOperator stamp, double startM) {
        double beforeVeh = crossedVeh();
        ids++;
        for (double distanceM = startM; distanceM > -50; distanceM -= 12) {
            second(FalseVehicles.stamped(
                    VehicleMessages.towards(ids, "north", distanceM, 12), base, stamp.applyAsLong(nowMs + 1000)));
        }
        pause(6);
        return crossedVeh() > beforeVeh;
    }

    private boolean counts(long aheadMs) {
        return counts(TimeBase.UNIX, atMs -> atMs + aheadMs, 100 + ids / 10.0);
    }

    @Test
    void aNewSenderIsBelievedAtOnceAndProvenByDriving() {
        second(VehicleMessages.towards(1, "north", 150, 12));
        Track track = traffic.tracker().get(0);
        assertThat(track.believed()).isTrue();
        second(VehicleMessages.towards(1, "north", 138, 12));
        assertThat(track.proven()).isFalse();
        second(VehicleMessages.towards(1, "north", 126, 12));
        assertThat(track.proven()).isTrue();
    }

    @Test
    void afterASenderThatCameToNothingTheNextMustDriveFirst() {
        second(VehicleMessages.towards(1, "north", 5, 12));
        pause(6);
        assertThat(crossedVeh()).as("silence near the line").isZero();
        second(VehicleMessages.towards(2, "north", 150, 12), VehicleMessages.towards(3, "east", 150, 12));
        assertThat(traffic.waitingCount()).isOne();
        assertThat(traffic.waiting(0).link()).isNotEqualTo(north);
        second(VehicleMessages.towards(2, "north", 138, 12));
        second(VehicleMessages.towards(2, "north", 126, 12));
        assertThat(traffic.tracker().get(0).believed()).isTrue();
    }

    @Test
    void aBurstIsNotCountedForEvenASecond() {
        second(FalseVehicles.burst("north", 400, 0).apply(0).toArray(VehicleMessage[]::new));
        assertThat(traffic.waitingCount()).isZero();
    }

    @Test
    void aSenderThatJumpsFromApproachToExitTeachesNoTurn() {
        Way way = traffic.junction().waysOfLink(north)[0];
        double ratio = traffic.turns().ratio(way);
        for (int id = 0; id < 50; id++) {
            second(VehicleMessages.towards(id, "north", 150, 14));
            second(VehicleMessages.towards(id, "north", 10, 14));
            second(VehicleMessages.leaving(id, "west", 40, 0));
        }
        assertThat(traffic.turns().ratio(way)).isEqualTo(ratio);
        assertThat(crossedVeh()).isZero();
    }

    @Test
    void onlyAVehicleThatDroveOntoAnExitFillsItAndNotOnceItIsParked() {
        int exit = site.linkIndex("south-out");
        for (int second = 0; second < 20; second++) {
            second(VehicleMessages.leaving(-1, "south", 10, 0), VehicleMessages.leaving(-2 - second, "south", 30, 0));
            assertThat(traffic.neighbours().queueM(exit)).isZero();
        }
        for (int second = 0; second < 100; second++) {
            second(VehicleMessages.leaving(1, "south", Math.min(100, 50 + 10 * second), second <= 5 ? 10 : 0));
        }
        assertThat(traffic.neighbours().queueM(exit)).isBetween(99.0, 101.0);
        for (int second = 0; second < 100; second++) {
            second(VehicleMessages.leaving(1, "south", 100, 0));
        }
        assertThat(traffic.neighbours().queueM(exit)).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 10})
    void aTrueVehicleStaysBelievedThroughLossErrorAndAChangeOfId(int hertz) {
        Random random = new Random(hertz);
        int believed = 0;
        int heard = 0;
        for (int car = 0; car < 100; car++) {
            double speedMps = 4 + 10 * random.nextDouble();
            double errorM = 1.5 * random.nextGaussian();
            double changesIdM = 190 * random.nextDouble();
            for (double distanceM = 190; distanceM > -50; distanceM -= speedMps / hertz) {
                errorM += 0.4 * random.nextGaussian() / Math.sqrt(hertz) - errorM / 30 / hertz;
                nowMs += 1000 / hertz;
                if (random.nextDouble() > 0.1) {
                    long id = 2L * car + (distanceM < changesIdM ? 1 : 0);
                    traffic.tracker()
                            .hear(VehicleMessages.towards(id, "north", distanceM + errorM, speedMps), nowMs, nowMs);
                }
                if (nowMs % 1000 == 0) {
                    traffic.update(nowMs);
                    heard += distanceM > 20 && traffic.tracker().size() > 0 ? 1 : 0;
                    believed += distanceM > 20 && traffic.waitingCount() > 0 ? 1 : 0;
                }
            }
            nowMs -= nowMs % 1000;
            pause(6);
            assertThat(LinkSuspicion.values()).noneMatch(kind -> traffic.distrusts(north, kind));
        }
        assertThat(crossedVeh()).isBetween(99.0, 102.0);
        assertThat(believed).isGreaterThan((int) (0.99 * heard));
    }

    @Test
    void aClockIsWrongOnlyWhileOursAndMostOthersAgree() {
        for (int car = 0; car < 6; car++) {
            assertThat(counts(0)).isTrue();
        }
        assertThat(counts(-3_600_000)).isFalse();
        assertThat(traffic.distrusts(north, LinkSuspicion.REPLAYS)).isTrue();
        assertThat(counts(TimeBase.MINUTE, atMs -> (atMs + 25_000) % 60_000, 120))
                .isFalse();
        assertThat(counts(TimeBase.MINUTE, atMs -> atMs % 60_000, 121)).isTrue();
        assertThat(counts(TimeBase.CAM, atMs -> Math.floorMod(atMs - 1_072_915_195_000L, 65_536), 122))
                .isTrue();

        ownClockMs = 86_400_000;
        for (int car = 0; car < 8; car++) {
            assertThat(counts(car % 2 * 40_000L))
                    .as("our own clock was set wrong")
                    .isTrue();
        }
    }

    @Test
    void identicalDrivesWhoseStampsWrapAlikeAreTrue() {
        for (int car = 0; car < 5; car++) {
            assertThat(counts(TimeBase.MINUTE, atMs -> atMs % 60_000, 100)).isTrue();
            pause(60 - (int) (nowMs / 1000 % 60));
        }
    }

    @Test
    void copiesOfAVehicleUnderOtherIdsAreNotCounted() {
        for (int second = 0; second < 4; second++) {
            double distanceM = 150 - 12 * second;
            second(
                    VehicleMessages.towards(1, "north", distanceM, 12),
                    VehicleMessages.towards(2, "north", distanceM, 12),
                    VehicleMessages.towards(3, "north", distanceM, 12));
        }
        assertThat(traffic.waitingCount()).isOne();
    }

    @Test
    void vehiclesThatTurnSlowlyOnRedRaiseNoSuspicion() {
        SteppedUnit stepped = new SteppedUnit(site, PolicyName.FIXED);
        for (int car = 0; car < 60; car++) {
            for (int second = 0; second < 7; second++) {
                stepped.second(VehicleMessages.towards(car, "north", 33 - 5 * second, 5));
            }
            stepped.second();
            stepped.second(VehicleMessages.leaving(car, "west", 1, 5));
        }
        assertThat(LinkSuspicion.values())
                .noneMatch(kind -> stepped.unit.traffic().distrusts(north, kind));
        assertThat(stepped.unit.traffic().crossedVeh(0)).isEqualTo(60);
    }

    @Test
    void aVehicleThatFallsSilentAtTheLineHasCrossedOnGreenAndNotOnRed() {
        SteppedUnit stepped = new SteppedUnit(site, PolicyName.FIXED);
        for (int second = 0; second < 20; second++) {
            if (second < 10) {
                double distanceM = 113 - 12 * second;
                stepped.unit.inbox().offer(VehicleMessages.towards(1, "north", distanceM, 12));
                stepped.unit.inbox().offer(VehicleMessages.towards(2, "east", distanceM, 12));
            }
            stepped.second();
        }
        Traffic heard = stepped.unit.traffic();
        assertThat(Arrays.stream(heard.junction().ways()).filter(way -> heard.crossedVeh(way) > 0))
                .isNotEmpty()
                .allMatch(way -> way.approach() == north);
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP", "TD_MP"})
    void thePapersPoliciesTakeEveryMessageAtFaceValue(PolicyName policy) {
        SteppedUnit stepped = new SteppedUnit(site, policy);
        for (int second = 0; second < 20; second++) {
            stepped.second(VehicleMessages.towards(1, "north", 5, 20));
        }
        assertThat(stepped.unit.traffic().waitingCount()).isOne();
        assertThat(stepped.unit.traffic().waiting(0).believed()).isFalse();
    }
}
