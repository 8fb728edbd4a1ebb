package cvmp.rsu.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.PolicyName;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.track.FalseVehicles.Source;
import cvmp.rsu.track.FalseVehicles.Stamps;
import cvmp.rsu.traffic.Traffic;
import cvmp.v2x.message.VehicleMessage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** False senders on a whole street, whose main road runs north and south. Its true cars have no position error. */
class FalseSendersTest {
    private static final int RUN_S = 1800;
    private static final double NO_WORSE = 1.05;

    private static StreetTraffic street(PolicyName policy, double share, long seed) {
        StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), policy, seed);
        street.share = share;
        street.ratesVps[0] = 0.15;
        street.ratesVps[2] = 0.15;
        street.ratesVps[1] = 0.05;
        street.ratesVps[3] = 0.05;
        return street;
    }

    private static StreetTraffic run(StreetTraffic street, int seconds, Source source) {
        for (int second = 0; second < seconds; second++) {
            street.run(1, source.apply(second).toArray(VehicleMessage[]::new));
        }
        return street;
    }

    /** Such as "east-in REPLAYS". */
    private static List<String> suspicions(StreetTraffic street) {
        List<String> held = new ArrayList<>();
        for (int link = 0; link < street.stepped.site.links().size(); link++) {
            for (LinkSuspicion kind : LinkSuspicion.values()) {
                if (street.stepped.unit.traffic().distrusts(link, kind)) {
                    held.add(street.stepped.site.links().get(link).id() + " " + kind);
                }
            }
        }
        return held;
    }

    private static double crossedVeh(StreetTraffic street) {
        Traffic traffic = street.stepped.unit.traffic();
        return IntStream.range(0, traffic.junction().queues())
                .mapToDouble(traffic::crossedVeh)
                .sum();
    }

    private static StreetTraffic assertHarmless(double share, long seed, Source source) {
        StreetTraffic street = run(street(PolicyName.CV_MP_PLUS, share, seed), RUN_S, source);
        assertThat(street.meanDelayS())
                .isLessThan(NO_WORSE
                        * street(PolicyName.FIXED, share, seed).run(RUN_S).meanDelayS());
        return street;
    }

    @Test
    void aNewIdEachSecondBeforeTheLineDoesNoHarmAndIsSoonForgiven() {
        StreetTraffic street = assertHarmless(0, 1, FalseVehicles.standing("east", 1, 1, 5, 10));
        assertThat(suspicions(street)).containsExactly("east-in FALSE_SENDERS");
        assertThat(suspicions(street.run(150))).isEmpty();
    }

    @Test
    void aYearOldDriveEveryTwentySecondsDoesNoHarmAndIsSoonForgiven() {
        StreetTraffic street = assertHarmless(0, 1, FalseVehicles.replay("east", 20, Stamps.OLD, false, 0));
        assertThat(suspicions(street)).containsExactly("east-in REPLAYS");
        assertThat(crossedVeh(street))
                .as("the first cannot be told from a true one")
                .isOne();
        assertThat(suspicions(street.run(310))).isEmpty();
    }

    @Test
    void aBurstDoesNoHarmAndTeachesNothing() {
        StreetTraffic street = assertHarmless(0.1, 1, FalseVehicles.burst("north", 400, 600));
        StreetTraffic undisturbed = street(PolicyName.CV_MP_PLUS, 0.1, 1).run(RUN_S);
        assertThat(crossedVeh(street)).isCloseTo(crossedVeh(undisturbed), within(3.0));
        assertThat(suspicions(street)).isEmpty();
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sendersThatDoNotMoveDoNoHarmAtAnyRatePlaceOrClaimedSpeed(int seed) {
        Random random = new Random(seed * 7919L);
        String arm = TestSites.ARMS.get(seed % 4);
        Source source = FalseVehicles.standing(
                arm,
                new int[] {1, 3, 20}[random.nextInt(3)],
                new int[] {1, 2, 5, 40, RUN_S}[seed % 5],
                1 + 100 * Math.pow(random.nextDouble(), 2),
                new double[] {0, 3, 25}[seed % 3]);
        StreetTraffic street = assertHarmless(0, seed, source);
        assertThat(crossedVeh(street)).isZero();
        assertThat(suspicions(street)).containsExactly(arm + "-in FALSE_SENDERS");
    }

    @ParameterizedTest
    @EnumSource
    void aReplayDoesNoHarmUnderAnyIdAndOverlappingItself(Stamps stamps) {
        for (int everyS : new int[] {7, 20}) {
            for (boolean sameId : new boolean[] {false, true}) {
                StreetTraffic street =
                        assertHarmless(0, everyS, FalseVehicles.replay("west", everyS, stamps, sameId, 0));
                assertThat(suspicions(street))
                        .as("every %d s, same id %b", everyS, sameId)
                        .isNotEmpty();
                assertThat(crossedVeh(street)).isLessThan(6);
            }
        }
    }

    @Test
    void aRestampedReplayThatAlwaysHasGreenIsKnownByItsPositionError() {
        StreetTraffic street = assertHarmless(0, 1, FalseVehicles.replay("north", 60, Stamps.FRESH, false, 0.5));
        assertThat(suspicions(street)).containsExactly("north-in REPLAYS");
        assertThat(crossedVeh(street)).isOne();
    }

    @Test
    void replaysOnEveryApproachLeaveTrueVehiclesCounted() {
        Source everywhere = second -> TestSites.ARMS.stream()
                .flatMap(arm -> FalseVehicles.replay(arm, 20, Stamps.OLD, false, 0.5).apply(second).stream()
                        .peek(message -> message.id -= 10_000L * TestSites.ARMS.indexOf(arm)))
                .toList();
        StreetTraffic street = assertHarmless(0.3, 2, everywhere);
        assertThat(suspicions(street)).hasSize(4);
    }

    @Test
    void inventedDrivesThatIgnoreRedBlindTheirApproach() {
        StreetTraffic street = run(street(PolicyName.FIXED, 0, 1), RUN_S, FalseVehicles.invented("east", 9));
        assertThat(suspicions(street)).containsExactly("east-in RED_RUNNERS");
        assertThat(street.stepped.unit.traffic().isBlind(street.stepped.site.linkIndex("east-in")))
                .isTrue();
        assertThat(crossedVeh(street)).isLessThan(12);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 400})
    void trueVehiclesAreCountedBesideFalseSendersAndAFlood(int eachSecond) {
        StreetTraffic street =
                run(street(PolicyName.FIXED, 1, 3), 300, FalseVehicles.standing("east", eachSecond, 1, 5, 0));
        Traffic undisturbed =
                street(PolicyName.FIXED, 1, 3).run(300).stepped.unit.traffic();
        Traffic traffic = street.stepped.unit.traffic();
        int east = street.stepped.site.linkIndex("east-in");
        for (int queue = 0; queue < 4; queue++) {
            if (eachSecond == 1 || traffic.junction().queueLink(queue) != east) {
                assertThat(traffic.crossedVeh(queue)).isPositive().isEqualTo(undisturbed.crossedVeh(queue));
            }
        }
        assertThat(suspicions(street)).allMatch(text -> text.startsWith("east-in"));
        assertThat(traffic.isBlind(east)).isEqualTo(eachSecond > 1);
        assertThat(traffic.tracker().belief().disbelieved(east)).isGreaterThan(250);
    }

    @Test
    void trueCarsWithIdenticalDrivesAreBelievedFromTheirFirstMessage() {
        StreetTraffic street = street(PolicyName.CV_MP_PLUS, 1, 4);
        Tracker tracker = street.stepped.unit.traffic().tracker();
        Set<Boolean> proven = new HashSet<>();
        for (int second = 0; second < 900; second++) {
            assertThat(suspicions(street.run(1))).isEmpty();
            assertThat(IntStream.range(0, tracker.size()).mapToObj(tracker::get))
                    .allMatch(Track::believed);
            IntStream.range(0, tracker.size())
                    .forEach(position -> proven.add(tracker.get(position).proven()));
        }
        assertThat(proven).containsOnly(true, false);
    }
}
