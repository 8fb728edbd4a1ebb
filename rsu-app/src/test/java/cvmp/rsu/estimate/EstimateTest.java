package cvmp.rsu.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.Drive;
import cvmp.rsu.testing.Rig;
import cvmp.rsu.testing.Street;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.Variants;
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
        Street street = new Street(Street.withoutLoops(), PolicyName.CV_MP_PLUS, 2);
        street.share = share;
        Arrays.fill(street.ratesVps, 0.14);
        Estimate estimate = street.run(5000).rig.unit.estimate();
        assertThat(estimate.connectedShare()).isCloseTo(share, within(0.04 + 0.1 * share));
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(estimate::rateVps)
                        .average()
                        .orElseThrow())
                .isCloseTo(0.14, within(0.035));
    }

    @Test
    void aConnectedVehicleThatStopsShowsThoseAheadOfIt() {
        Rig rig = new Rig(Street.withoutLoops(), PolicyName.FIXED);
        for (int second = 0; second < 25; second++) {
            double distanceM = Math.max(37, 200 - 10.0 * second);
            rig.second(Drive.towards(1, "east", distanceM, distanceM > 37 ? 10 : 0));
        }
        assertThat(rig.unit.estimate().queuedVeh(1)).isCloseTo(6, within(1.0));
    }

    @Test
    void noQueueIsImaginedWhileTheJunctionFlashes() {
        Rig rig = new Rig(Street.withoutLoops(), PolicyName.CV_MP_PLUS);
        rig.control.fail(0);
        for (long nowMs = 0; nowMs < 600_000; nowMs += 100) {
            rig.unit.tick(nowMs, nowMs);
        }
        assertThat(rig.unit.estimate().queuedVeh(0)).isLessThan(1);
    }

    @Test
    void loopsAloneAreEnoughToBeatThePlan() {
        Street looped = new Street(TestSites.twoStage(), PolicyName.CV_MP_PLUS, 4);
        Street fixed = new Street(TestSites.twoStage(), PolicyName.FIXED, 4);
        looped.share = 0;
        assertThat(looped.run(1800).meanDelayS())
                .isLessThan(0.9 * fixed.run(1800).meanDelayS());
        assertThat(IntStream.range(0, 4)).allMatch(looped.rig.unit.estimate()::detectorHealthy);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zonesGiveTheRateAndBeatThePlanWithOrWithoutAnAdvanceLoop(boolean advance) {
        Site zones = Variants.zoned(TestSites.twoStage());
        Site site = advance ? Variants.plusDetectors(zones, 60, 0) : zones;
        Street zoned = new Street(site, PolicyName.CV_MP_PLUS, 4);
        Street fixed = new Street(site, PolicyName.FIXED, 4);
        zoned.share = 0.1;
        fixed.share = 0.1;
        assertThat(zoned.run(2400).meanDelayS())
                .isLessThan(0.9 * fixed.run(2400).meanDelayS());
        Estimate estimate = zoned.rig.unit.estimate();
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
        Rig rig = new Rig(site, PolicyName.FIXED);
        for (int tick = 0; tick < 300; tick++) {
            rig.detectors = tick < 240 && tick % 30 == 15 ? 1 : 0;
            rig.tick();
        }
        Estimate estimate = rig.unit.estimate();
        assertThat(estimate.queuedVeh(2) + estimate.queuedVeh(3)).isCloseTo(8, within(0.6));
        assertThat(estimate.queuedVeh(3)).isGreaterThan(1);
    }

    @Test
    void loopsThatStickOrChatterAreIgnoredUntilTheyRecover() {
        Street street = new Street(TestSites.twoStage(), PolicyName.CV_MP_PLUS, 5);
        street.share = 0.3;
        Estimate estimate = street.run(300).rig.unit.estimate();
        street.wiring = occupied -> 0b0001 | (street.rig.nowMs / 200 % 2 == 0 ? 0b0100 : 0) | (occupied & 0b1000);
        street.run(600);
        assertThat(IntStream.range(0, 4).mapToObj(estimate::detectorHealthy))
                .containsExactly(false, false, false, true);
        assertThat(street.meanDelayS()).isLessThan(25);
        street.wiring = occupied -> occupied;
        street.run(120);
        assertThat(IntStream.range(0, 4)).allMatch(estimate::detectorHealthy);
    }
}
