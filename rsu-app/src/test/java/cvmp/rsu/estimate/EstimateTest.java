package cvmp.rsu.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.DetectorSites;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.unit.LearnedFile;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EstimateTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.3, 0.6, 1})
    void theShareAndRatesAreLearnedWhileInControl(double share) {
        StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS, 2);
        street.share = share;
        Arrays.fill(street.ratesVps, 0.14);
        Estimate estimate = street.run(5000).stepped.unit.estimate();
        assertThat(estimate.connectedShare()).isCloseTo(share, within(0.04 + 0.1 * share));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(estimate::rateVps)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.14, within(0.035));
    }

    @Test
    void aConnectedVehicleThatStopsShowsThoseAheadOfIt() {
        SteppedUnit stepped = new SteppedUnit(StreetTraffic.withoutLoops(), PolicyName.FIXED);
        for (int second = 0; second < 25; second++) {
            double distanceM = Math.max(37, 200 - 10.0 * second);
            stepped.second(VehicleMessages.towards(1, "east", distanceM, distanceM > 37 ? 10 : 0));
        }
        assertThat(stepped.unit.estimate().queuedVeh(1)).isCloseTo(6, within(1.0));
    }

    @Test
    void noQueueIsImaginedWhileTheJunctionFlashes() {
        SteppedUnit stepped = new SteppedUnit(StreetTraffic.withoutLoops(), PolicyName.CV_MP_PLUS);
        stepped.control.fail(0);
        for (long nowMs = 0; nowMs < 600_000; nowMs += 100) {
            stepped.unit.tick(nowMs, nowMs);
        }
        assertThat(stepped.unit.estimate().queuedVeh(0)).isLessThan(1);
    }

    @Test
    void loopsAloneAreEnoughToBeatThePlan() {
        StreetTraffic looped = new StreetTraffic(TestSites.twoStage(), PolicyName.CV_MP_PLUS, 4);
        StreetTraffic fixed = new StreetTraffic(TestSites.twoStage(), PolicyName.FIXED, 4);
        looped.share = 0;
        assertThat(looped.run(1800).meanDelayS())
                .isLessThan(0.9 * fixed.run(1800).meanDelayS());
        assertThat(IntStream.range(0, 4)).allMatch(looped.stepped.unit.estimate()::detectorHealthy);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zonesGiveTheRateAndBeatThePlanWithOrWithoutAnAdvanceLoop(boolean advance) {
        Site zones = DetectorSites.zoned(TestSites.twoStage());
        Site site = advance ? DetectorSites.plusDetectors(zones, 60, 0) : zones;
        StreetTraffic zoned = new StreetTraffic(site, PolicyName.CV_MP_PLUS, 4);
        StreetTraffic fixed = new StreetTraffic(site, PolicyName.FIXED, 4);
        zoned.share = 0.1;
        fixed.share = 0.1;
        assertThat(zoned.run(2400).meanDelayS())
                .isLessThan(0.9 * fixed.run(2400).meanDelayS());
        Estimate estimate = zoned.stepped.unit.estimate();
        assertThat(IntStream.range(0, site.detectors().size())).allMatch(estimate::detectorHealthy);
        assertThat(IntStream.range(0, 4).mapToDouble(estimate::rateVps).sum()).isCloseTo(0.4, within(0.07));
    }

    @Test
    void aLoopBeforeAForkIsSharedBetweenItsLanes() {
        Site turns = TestSites.withLeftTurns();
        List<Lane> lanes = new ArrayList<>(turns.lanes());
        List<String> fork = List.of("east-in-0", "east-in-1");
        lanes.add(new Lane(
                "trunk", "east-in", 3.5, 30, fork, turns.lane("east-in-0").points()));
        Site site = TestSites.copy(turns)
                .lanes(lanes)
                .detectors(List.of(new Detector("trunk", "trunk", 40)))
                .build();
        SteppedUnit stepped = new SteppedUnit(site, PolicyName.FIXED);
        for (int tick = 0; tick < 300; tick++) {
            stepped.detectors = tick < 240 && tick % 30 == 15 ? 1 : 0;
            stepped.tick();
        }
        Estimate estimate = stepped.unit.estimate();
        assertThat(estimate.queuedVeh(2) + estimate.queuedVeh(3)).isCloseTo(8, within(0.6));
        assertThat(estimate.queuedVeh(3)).isGreaterThan(1);
    }

    @Test
    void loopsThatStickOrChatterAreIgnoredUntilTheyRecover() {
        StreetTraffic street = new StreetTraffic(TestSites.twoStage(), PolicyName.CV_MP_PLUS, 5);
        street.share = 0.3;
        Estimate estimate = street.run(300).stepped.unit.estimate();
        street.wiring = occupied -> 0b0001 | (street.stepped.nowMs / 200 % 2 == 0 ? 0b0100 : 0) | (occupied & 0b1000);
        street.run(600);
        assertThat(IntStream.range(0, 4).mapToObj(estimate::detectorHealthy))
                .containsExactly(false, false, false, true);
        assertThat(street.meanDelayS()).isLessThan(25);
        street.wiring = occupied -> occupied;
        street.run(120);
        assertThat(IntStream.range(0, 4)).allMatch(estimate::detectorHealthy);
    }

    @Test
    void eachApproachHasItsOwnShare() {
        StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), PolicyName.FIXED, 3);
        street.share = 0.9;
        Arrays.fill(street.ratesVps, 0.14);
        Arrays.setAll(street.heard, arm -> arm == 0 ? 1 : 0.2);
        ArrivalRates demand = street.run(3000).stepped.unit.estimate().demand;
        assertThat(demand.share(street.stepped.site.linkIndex("north-in"))).isCloseTo(0.9, within(0.15));
        assertThat(demand.share(street.stepped.site.linkIndex("east-in"))).isCloseTo(0.18, within(0.1));
    }

    @Test
    void demandIsRememberedByTimeOfDayAndKindOfDay() throws IOException {
        long hourMs = 3_600_000;
        long mondayMs = Instant.parse("2025-01-06T12:00:00Z").toEpochMilli();
        long saturdayMs = mondayMs + 5 * 24 * hourMs;
        byte[] state = learn(null, mondayMs, 0.2);
        state = learn(state, mondayMs + 4 * hourMs, 0.03);
        state = learn(state, saturdayMs, 0.03);
        long weekMs = 7 * 24 * hourMs;
        assertThat(firstRateVps(state, mondayMs + weekMs + 24 * hourMs)).isCloseTo(0.2, within(0.05));
        assertThat(firstRateVps(state, mondayMs + weekMs + 28 * hourMs)).isCloseTo(0.03, within(0.025));
        assertThat(firstRateVps(state, saturdayMs + weekMs)).isCloseTo(0.03, within(0.035));
    }

    private static StreetTraffic restarted(byte[] state, long utcMs) throws IOException {
        StreetTraffic street = new StreetTraffic(StreetTraffic.withoutLoops(), PolicyName.FIXED, utcMs);
        street.stepped.nowMs = utcMs;
        if (state != null) {
            LearnedFile.fromBytes(state, street.stepped.unit.learned());
        }
        return street;
    }

    private static byte[] learn(byte[] state, long utcMs, double northVps) throws IOException {
        StreetTraffic street = restarted(state, utcMs);
        street.ratesVps[0] = northVps;
        return LearnedFile.toBytes(street.run(1800).stepped.unit.learned());
    }

    private static double firstRateVps(byte[] state, long utcMs) throws IOException {
        SteppedUnit stepped = restarted(state, utcMs).stepped;
        stepped.second();
        return stepped.unit.estimate().rateVps(0);
    }

    @Test
    void aFullTurnBayCountsThoseItHoldsUp() {
        Site turns = TestSites.withLeftTurns();
        List<Lane> lanes = new ArrayList<>(turns.lanes());
        lanes.add(new Lane(
                "trunk",
                "east-in",
                3.5,
                15,
                List.of("east-in-0", "east-in-1"),
                turns.lane("east-in-0").points()));
        Estimate estimate =
                new SteppedUnit(TestSites.copy(turns).lanes(lanes).build(), PolicyName.FIXED).unit.estimate();
        LaneQueue bay = estimate.queues[3];
        estimate.queues[2].greenS = 1;
        bay.queuedVeh = 1;
        bay.blocking.update(1);
        assertThat(bay.blocking.blockedVeh()).isZero();
        bay.queuedVeh = 4;
        IntStream.range(0, 30).forEach(second -> bay.blocking.update(1));
        assertThat(bay.blocking.blockedVeh())
                .isCloseTo(Parameter.BEHIND_BAY_WEIGHT.usual() * 30 * estimate.rateVps(2), within(1e-9))
                .isPositive();
        estimate.queues[2].greenS = 0;
        assertThat(bay.blocking.blockedVeh()).as("they have red anyway").isZero();
    }
}
