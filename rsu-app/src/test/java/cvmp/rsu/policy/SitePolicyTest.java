package cvmp.rsu.policy;

import static cvmp.rsu.testing.DetectorSites.on;
import static cvmp.rsu.testing.DetectorSites.patient;
import static cvmp.rsu.testing.DetectorSites.plusDetectors;
import static cvmp.rsu.testing.DetectorSites.reserved;
import static cvmp.rsu.testing.DetectorSites.timed;
import static cvmp.rsu.testing.DetectorSites.withoutDetectors;
import static cvmp.rsu.testing.DetectorSites.zoned;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.policy.GreenRecorder.Green;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.StageTimings.Recall;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.testing.Allocations;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SitePolicyTest {
    private static final Site PLAIN = patient(StreetTraffic.withoutLoops());
    private static final double PLAN_SHARE = 25 / 60.0;
    private static final double PLAN_RED_S = 35;

    /** A steady stream of connected vehicles on each of these arms, which also covers any detector there. */
    private static GreenRecorder stream(Site site, PolicyName policy, int seconds, String... arms) {
        GreenRecorder greens = new GreenRecorder(new SteppedUnit(site, policy));
        greens.traffic = () -> {
            long second = greens.stepped.nowMs / 1000;
            for (int arm = 0; greens.stepped.nowMs % 1000 == 0 && arm < arms.length; arm++) {
                for (long car = Math.max(0, second - 15) / 3; car <= second / 3; car++) {
                    // They ignore the lamps, so they differ a little and end at the line, or none would be believed.
                    double distanceM = 190 + car / 100.0 - 13.0 * (second - 3 * car);
                    if (distanceM > 0) {
                        greens.stepped
                                .unit
                                .inbox()
                                .offer(VehicleMessages.towards(4 * car + arm, arms[arm], distanceM, 13));
                    }
                }
            }
            greens.stepped.detectors = greens.stepped.nowMs % 3000 < 2900 ? on(site, arms[0] + "-in-0") : 0;
        };
        return greens.run(seconds, 0);
    }

    private static Site forPolicy(PolicyName policy, Site site) {
        return policy == PolicyName.ACTUATED ? plusDetectors(site, 0, 10) : site;
    }

    @ParameterizedTest
    @EnumSource
    void aSitesMaximumGreenHoldsUnderEveryPolicy(PolicyName policy) {
        Site site = timed(PLAIN, "ns", new StageTimings(0, 18, Double.NaN, Recall.NONE));
        site = timed(site, "ew", new StageTimings(0, 60, Double.NaN, Recall.MINIMUM));
        GreenRecorder greens = stream(forPolicy(policy, site), policy, 600, "north");
        assertThat(greens.of("ns")).hasSizeGreaterThan(8).allMatch(green -> green.lengthS() <= 18.1);
        assertThat(greens.of("ns")).anyMatch(green -> green.lengthS() >= 17.9);
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "Q_MP", "PW_MP", "D_MP", "TD_MP", "HD_MP", "CA_MP"})
    void withNoDetectorToSayThatNobodyWaitsTheMaximumCountsFromTheStart(PolicyName policy) {
        Site site = timed(PLAIN, "ns", new StageTimings(0, 30, Double.NaN, Recall.NONE));
        GreenRecorder greens = stream(site, policy, 600, "north");
        assertThat(greens.of("ns")).hasSizeGreaterThan(8).allMatch(green -> green.lengthS() <= 30.1);
        // One heard approach is too little for cv-mp-plus to leave the plan.
        assertThat(greens.of("ns"))
                .extracting(Green::ended)
                .contains(policy == PolicyName.CV_MP_PLUS ? Reason.NO_DATA : Reason.MAX_OUT);
    }

    @ParameterizedTest
    @EnumSource
    void recallsHoldUnderEveryPolicy(PolicyName policy) {
        Site turns = forPolicy(policy, patient(withoutDetectors(TestSites.withLeftTurns())));
        Site site = timed(turns, "ew-left", new StageTimings(0, 15, Double.NaN, Recall.MAXIMUM));
        site = timed(site, "north-only", new StageTimings(0, 60, Double.NaN, Recall.MINIMUM));
        GreenRecorder greens = stream(site, policy, 800, "south");
        assertThat(greens.of("ew-left")).isNotEmpty().allMatch(green -> green.lengthS() == 15);
        // The plan's red of 97 s, and one other recall that falls due with it.
        assertThat(greens.longestRedS("ew-left")).isLessThan(112);
        assertThat(greens.longestRedS("north-only")).isLessThan(112);
        assertThat(greens.share("ns")).isGreaterThan(0.2);
    }

    @Test
    void thePlanKeepsItsCycleUnderAMaximumGreen() {
        Site site = timed(PLAIN, "ns", new StageTimings(0, 18, Double.NaN, Recall.NONE));
        assertThat(stream(site, PolicyName.FIXED, 120, "north").ended)
                .extracting(Green::lengthS)
                .containsExactly(18.0, 32.0, 18.0, 32.0);
    }

    @ParameterizedTest
    @EnumSource
    void groupsWithNoSourceOfDemandKeepTheirShareOfThePlan(PolicyName policy) {
        Site mainRoadOnly = TestSites.copy(PLAIN)
                .movements(PLAIN.movements().stream()
                        .filter(m -> m.group().equals("ns"))
                        .toList())
                .build();
        List<Site> sites = List.of(
                mainRoadOnly,
                reserved(PLAIN, Lane.Use.CYCLE, "east-in", "west-in"),
                reserved(PLAIN, Lane.Use.TRAM, "east-in", "west-in"));
        for (Site site : sites) {
            Site detected = TestSites.copy(site)
                    .detectors(forPolicy(policy, mainRoadOnly).detectors())
                    .build();
            for (String[] heard : new String[][] {{"north"}, {"north", "east"}}) {
                GreenRecorder greens = stream(detected, policy, 600, heard);
                assertThat(greens.share("ew")).isGreaterThan(PLAN_SHARE - 0.02);
                assertThat(greens.longestRedS("ew")).isLessThan(PLAN_RED_S + 1);
                assertThat(heard.length > 1 || greens.share("ns") > PLAN_SHARE - 0.1)
                        .isTrue();
            }
        }
    }

    @Test
    void besideAGroupWithNoDetectorBusyStagesKeepToTheirSplits() {
        Site turns = plusDetectors(patient(withoutDetectors(TestSites.withLeftTurns())), 0, 10);
        Site site = TestSites.copy(turns)
                .detectors(turns.detectors().stream()
                        .filter(d -> !d.lane().equals("east-in-0"))
                        .toList())
                .build();
        assertThat(new GreenRecorder(new SteppedUnit(site, PolicyName.ACTUATED)).run(420, -1).ended)
                .hasSize(20)
                .allMatch(green -> green.lengthS() == (green.stage().endsWith("-left") ? 7 : 25))
                .allMatch(green -> green.ended() == Reason.FORCE_OFF);
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "Q_MP", "PW_MP", "D_MP", "TD_MP", "HD_MP", "CA_MP"})
    void withNobodyHeardAUnitWithDetectorsIsActuated(PolicyName policy) {
        // The estimate has no use for an upstream zone, so cv-mp-plus has no data either.
        Site site = plusDetectors(StreetTraffic.withoutLoops(), 15, 20);
        assertThat(unheardDelayS(site, policy))
                .isLessThan(1.1 * unheardDelayS(site, PolicyName.ACTUATED))
                .isLessThan(0.85 * unheardDelayS(site, PolicyName.FIXED));
    }

    private static double unheardDelayS(Site site, PolicyName policy) {
        StreetTraffic street = new StreetTraffic(site, policy, 2);
        street.share = 0;
        street.ratesVps[1] = 0.02;
        street.ratesVps[3] = 0.02;
        return street.run(1800).meanDelayS();
    }

    @Test
    void detectorsThatWereNeverWiredLeaveTheFallBackOnThePlan() {
        GreenRecorder greens = new GreenRecorder(new SteppedUnit(zoned(PLAIN), PolicyName.CV_MP)).run(290, 0);
        assertThat(greens.stepped.unit.reason()).isEqualTo(Reason.NO_DATA);
        assertThat(greens.last().lengthS()).isEqualTo(25);
    }

    @Test
    void whateverTheContactsDoEveryLaneThatStaysOccupiedIsServed() {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Site site = plusDetectors(patient(zoned(TestSites.withLeftTurns())), 20 + random.nextInt(60), 0);
            site = TestSites.copy(site)
                    .detectors(site.detectors().stream()
                            .filter(d -> d.id().equals("west-in-0-0.0") || random.nextInt(4) > 0)
                            .toList())
                    .fixedStageOrder(random.nextBoolean())
                    .build();
            long waiting = Long.lowestOneBit(on(site, "west-in-0"));
            GreenRecorder greens = new GreenRecorder(new SteppedUnit(site, PolicyName.ACTUATED));
            while (greens.stepped.nowMs < 900_000) {
                greens.run(0.1 + random.nextDouble() * (1 + 2 * seed), random.nextLong() | waiting);
            }
            // The other three stages at their maximum greens, and four changes.
            assertThat(greens.longestRedS("ew")).as("seed %d", seed).isLessThan(50 + 30 + 30 + 4 * 5 + 1);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ACTUATED", "CV_MP_PLUS"})
    void aTickAllocatesNothing(PolicyName policy) throws Exception {
        Site plain = reserved(TestSites.withLeftTurns(), Lane.Use.CYCLE, "east-in");
        Site site = timed(plusDetectors(zoned(plain), 60, 0), "ns", new StageTimings(0, 20, 2, Recall.MAXIMUM));
        long dead = on(site, "east-in-0");
        Allocations.assertNoneIn(steps -> {
            SteppedUnit stepped = new SteppedUnit(site, policy);
            Random random = new Random(1);
            for (int tick = 0; tick < 9000; tick++, stepped.nowMs += 100) {
                stepped.detectors = tick % 20 == 0 ? random.nextLong() & ~dead : stepped.detectors;
                steps.start();
                stepped.unit.tick(stepped.nowMs, stepped.nowMs);
                steps.end();
            }
            assertThat(stepped.unit.alarms().all()).isEmpty();
        });
    }
}
