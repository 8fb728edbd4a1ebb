package cvmp.rsu.policy;

import static cvmp.rsu.testing.DetectorSites.on;
import static cvmp.rsu.testing.DetectorSites.patient;
import static cvmp.rsu.testing.DetectorSites.plusDetectors;
import static cvmp.rsu.testing.DetectorSites.timed;
import static cvmp.rsu.testing.DetectorSites.withoutDetectors;
import static cvmp.rsu.testing.DetectorSites.zoned;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.policy.GreenRecorder.Green;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.StageTimings.Recall;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActuatedPolicyTest {
    private static final Site ZONES = patient(zoned(TestSites.twoStage()));
    private static final Site TURNS = patient(zoned(TestSites.withLeftTurns()));
    private static final long NORTH = 1;
    private static final long EAST = 2;
    private static final double NO_MAXIMUM = Double.POSITIVE_INFINITY;

    private static GreenRecorder actuated(Site site) {
        return new GreenRecorder(new SteppedUnit(site, PolicyName.ACTUATED));
    }

    @Test
    void itRestsInGreenUntilAnotherStageIsCalledAndHearsNoMessages() {
        GreenRecorder greens = actuated(ZONES).run(1, NORTH);
        greens.traffic = () -> greens.stepped.unit.inbox().offer(VehicleMessages.towards(1, "east", 3, 0));
        assertThat(greens.run(200, 0).ended).isEmpty();
        assertThat(greens.stepped.unit.reason()).isEqualTo(Reason.REST);
        assertThat(greens.run(0.1, EAST).last().ended().greenEnd()).isEqualTo(GreenEnd.GAP_OUT);
        assertThat(greens.run(200, 0).running()).isEqualTo("ew");
    }

    @Test
    void aGreenGapsOutOnePassageTimeAfterItsLastVehicle() {
        GreenRecorder greens = actuated(timed(ZONES, "ns", new StageTimings(0, NO_MAXIMUM, 2.5, Recall.NONE)));
        greens.run(10, NORTH | EAST).run(2.4, EAST).run(1, NORTH | EAST).run(5, EAST);
        assertThat(greens.ended).containsExactly(new Green("ns", 0, 15.9, Reason.GAP_OUT));
    }

    @Test
    void maximumGreenCountsFromTheFirstConflictingCall() {
        GreenRecorder greens = actuated(timed(ZONES, "ns", new StageTimings(0, 20, Double.NaN, Recall.NONE)));
        // The first call goes away, as when a driver turns on red.
        greens.run(10, NORTH | EAST).run(90, NORTH).run(30, NORTH | EAST);
        assertThat(greens.ended).containsExactly(new Green("ns", 0, 120, Reason.MAX_OUT));
        assertThat(greens.last().ended().greenEnd()).isEqualTo(GreenEnd.MAX_OUT);
    }

    @Test
    void theDefaultMaximumIsTwiceThePlansGreen() {
        assertThat(actuated(ZONES).run(200, NORTH | EAST).ended)
                .extracting(Green::lengthS)
                .containsExactly(50.0, 50.0, 50.0);
    }

    @Test
    void stagesWithNoCallAreSkippedUnlessTheOrderIsFixed() {
        long east = on(TURNS, "east-in-0");
        assertThat(actuated(TURNS).run(60, east).stages()).containsExactly("ns");
        GreenRecorder ordered =
                actuated(TestSites.copy(TURNS).fixedStageOrder(true).build()).run(60, east);
        assertThat(ordered.stages()).containsExactly("ns", "ns-left");
        assertThat(ordered.running()).isEqualTo("ew");
    }

    @Test
    void aPermissiveTurnCallsItsArrowOnlyIfItHasToWait() {
        long left = on(TURNS, "north-in-1");
        GreenRecorder greens = actuated(TURNS).run(10, 0).run(3, left).run(10, 0);
        assertThat(greens.ended).isEmpty();
        assertThat(greens.run(5, left).running()).isEqualTo("ns-left");
    }

    @ParameterizedTest
    @CsvSource({"0, 30, ns", "2, 0, ew", "40, 0, ew", "20, 10, ew"})
    void aCallIsRememberedUnlessAZoneAtTheLineShowsThatItHasGone(double distanceM, double lengthM, String then) {
        GreenRecorder greens = actuated(plusDetectors(withoutDetectors(ZONES), distanceM, lengthM));
        assertThat(greens.run(1, 0).run(0.5, EAST).run(60, 0).running()).isEqualTo(then);
    }

    @Test
    void thoseBetweenAnUpstreamLoopAndTheLineGetTheirTime() {
        GreenRecorder greens = actuated(plusDetectors(withoutDetectors(ZONES), 60, 0));
        for (int vehicle = 0; vehicle < 6; vehicle++) {
            greens.run(0.3, NORTH | EAST).run(1.7, 0);
        }
        assertThat(greens.run(60, 0).run(0.3, NORTH).run(1, 0).of("ew")).hasSize(1);
        greens.run(5, 0);
        for (int vehicle = 0; vehicle < 6; vehicle++) {
            greens.run(0.3, NORTH | EAST).run(1.7, 0);
        }
        greens.run(12, 0).run(0.3, NORTH).run(30, 0);
        assertThat(greens.of("ew").get(1).lengthS()).isCloseTo(4 + 5 * 2, within(0.2));
    }

    @Test
    void aLaneThatStandsOnGreenDoesNotHoldIt() {
        Site loops = plusDetectors(withoutDetectors(ZONES), 2, 0);
        assertThat(actuated(loops).run(9, NORTH | EAST).ended).containsExactly(new Green("ns", 0, 5, Reason.GAP_OUT));
        Site counted = plusDetectors(ZONES, 60, 0);
        assertThat(actuated(counted).run(12, NORTH | EAST).last().ended()).isEqualTo(Reason.GAP_OUT);
        GreenRecorder flowing = actuated(counted);
        for (int vehicle = 0; vehicle < 20; vehicle++) {
            flowing.run(0.4, NORTH | EAST | NORTH << 4).run(1.6, NORTH | EAST);
        }
        assertThat(flowing.ended).isEmpty();
    }

    @Test
    void aDetectorBeforeAForkCallsEveryLaneAfterIt() {
        Lane north = TURNS.lane("north-in-0");
        List<Lane> lanes = new ArrayList<>(TURNS.lanes());
        lanes.add(new Lane("trunk", "north-in", 3.5, 30, List.of("north-in-0", "north-in-1"), north.points()));
        List<Detector> detectors = new ArrayList<>(List.of(new Detector("trunk", "trunk", 40)));
        TURNS.detectors().stream().filter(d -> !d.lane().startsWith("north")).forEach(detectors::add);
        Site site = TestSites.copy(TURNS).lanes(lanes).detectors(detectors).build();
        GreenRecorder greens = actuated(site).run(12, on(site, "east-in-0")).run(60, 0);
        assertThat(greens.running()).isEqualTo("ew");
        assertThat(greens.run(0.3, 1).run(60, 0).running()).isEqualTo("ns");
    }

    @Test
    void recallsCallAStageAndHoldItToItsMinimumOrMaximum() {
        Site site = timed(
                timed(ZONES, "ns", new StageTimings(8, 40, Double.NaN, Recall.MINIMUM)),
                "ew",
                new StageTimings(0, 20, Double.NaN, Recall.MAXIMUM));
        GreenRecorder greens = actuated(site).run(120, 0);
        assertThat(greens.of("ns")).hasSize(3).allMatch(g -> g.lengthS() == 8 && g.ended() == Reason.GAP_OUT);
        assertThat(greens.of("ew")).hasSize(3).allMatch(g -> g.lengthS() == 20 && g.ended() == Reason.MAX_OUT);
    }

    @Test
    void aPushButtonCallsItsStage() {
        GreenRecorder greens =
                actuated(patient(zoned(TestSites.withCrossings()))).run(20, NORTH);
        greens.stepped.buttons = 1L << greens.stepped.site.groupIndex("walk-north");
        greens.run(0.2, NORTH).stepped.buttons = 0;
        assertThat(greens.run(10, NORTH).ended).isEmpty();
        assertThat(greens.run(0.2, 0).last().ended()).isEqualTo(Reason.GAP_OUT);
        assertThat(greens.stepped.control.lastOverrule()).isNull();
    }

    @Test
    void aCallSurvivesAStageThatMaximumRedForcesIn() {
        Site site = zoned(TestSites.withLeftTurns());
        GreenRecorder greens = actuated(site).run(280, on(site, "north-in-0", "east-in-0"));
        assertThat(greens.share("ns")).isGreaterThan(0.35);
        assertThat(greens.share("ew")).isGreaterThan(0.35);
        GreenRecorder resting = actuated(site).run(280, on(site, "north-in-0"));
        assertThat(resting.of("ew")).hasSize(2).allMatch(green -> green.lengthS() == 5);
        assertThat(resting.running()).isEqualTo("ns");
    }

    @ParameterizedTest
    @CsvSource({"0, 30", "0, 10", "2, 0", "30, 0", "15, 20"})
    void itBeatsThePlanOnAnyKindOfDetector(double distanceM, double lengthM) {
        Site site = plusDetectors(StreetTraffic.withoutLoops(), distanceM, lengthM);
        assertThat(delayS(site, PolicyName.ACTUATED)).isLessThan(0.85 * delayS(site, PolicyName.FIXED));
    }

    private static double delayS(Site site, PolicyName policy) {
        StreetTraffic street = new StreetTraffic(site, policy, 7);
        street.share = 0;
        street.ratesVps[0] = 0.2;
        street.ratesVps[1] = 0.04;
        street.ratesVps[3] = 0.04;
        return street.run(1800).meanDelayS();
    }
}
