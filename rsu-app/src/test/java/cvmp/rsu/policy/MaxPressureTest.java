package cvmp.rsu.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.message.VehicleMessage;
import org.junit.jupiter.api.Test;

/** Links are 200 m long at 13.9 m/s, c is 0.5 veh/s, and a change takes 5 s of the 10 s step, so it halves c. */
class MaxPressureTest {
    private static final int NS = 0;
    private static final int EW = 1;

    /** The south exit leads to the north approach of site "next". */
    private static Site withNeighbour() {
        Site site = TestSites.twoStage();
        Link south = new Link("south-out", Link.Kind.EXIT, 200, 13.9, new Link.Neighbour("next", "north-in"));
        return TestSites.copy(site)
                .links(site.links().stream()
                        .map(l -> l.id().equals(south.id()) ? south : l)
                        .toList())
                .build();
    }

    /** Runs up to and with the first decision, 10 s in. */
    private static SteppedUnit decided(Site site, PolicyName policy, VehicleMessage... messages) {
        SteppedUnit stepped = new SteppedUnit(site, policy);
        for (int second = 0; second <= 10; second++) {
            stepped.second(messages);
        }
        return stepped;
    }

    private static SteppedUnit oneNorthAndThreeEast(PolicyName policy) {
        return decided(
                TestSites.twoStage(),
                policy,
                VehicleMessages.towards(1, "north", 10, 0),
                VehicleMessages.towards(2, "east", 100, 0),
                VehicleMessages.towards(3, "east", 150, 0),
                VehicleMessages.towards(4, "west", 180, 0));
    }

    @Test
    void cvMpWeighsTimeOnTheLinkOverFreeFlowTime() {
        Unit unit = oneNorthAndThreeEast(PolicyName.CV_MP).unit;
        assertThat(unit.pressure(NS)).isCloseTo(0.5 * 0.695, within(1e-6));
        assertThat(unit.pressure(EW)).isCloseTo(0.25 * 3 * 0.695, within(1e-6));
        assertThat(unit.wantedStage()).isEqualTo(EW);
    }

    @Test
    void qMpWeighsByTheRootOfTheLength() {
        Unit unit = oneNorthAndThreeEast(PolicyName.Q_MP).unit;
        assertThat(unit.pressure(NS)).isCloseTo(0.0353553, within(1e-6));
        assertThat(unit.pressure(EW)).isCloseTo(0.0530330, within(1e-6));
    }

    @Test
    void pwMpWeighsByPosition() {
        Unit unit = oneNorthAndThreeEast(PolicyName.PW_MP).unit;
        assertThat(unit.pressure(NS)).isCloseTo(0.5 * 0.95, within(1e-4));
        assertThat(unit.pressure(EW)).isCloseTo(0.25 * (0.5 + 0.25 + 0.1), within(1e-4));
        assertThat(unit.wantedStage()).isEqualTo(NS);
    }

    /** On the east arm, one stands for 20 s, and behind it one has driven at half the limit for 16 s. */
    private static double eastPressure(PolicyName policy) {
        SteppedUnit stepped = new SteppedUnit(TestSites.twoStage(), policy);
        for (int second = 0; second <= 20; second++) {
            if (second >= 4) {
                stepped.unit.inbox().offer(VehicleMessages.towards(2, "east", 190 - 6.95 * (second - 4), 6.95));
            }
            stepped.second(VehicleMessages.towards(1, "east", 10, 0));
        }
        assertThat(stepped.green("ew")).isTrue();
        return stepped.unit.pressure(EW);
    }

    @Test
    void dMpWeighsDelayInTheLastStep() {
        assertThat(eastPressure(PolicyName.D_MP)).isCloseTo(0.5 * (10 + 5), within(1e-2));
    }

    @Test
    void tdMpWeighsDelaySinceEntry() {
        assertThat(eastPressure(PolicyName.TD_MP)).isCloseTo(0.5 * (20 + 8), within(1e-2));
    }

    @Test
    void hdMpWeighsTheFirstInLineAlone() {
        assertThat(eastPressure(PolicyName.HD_MP)).isCloseTo(0.5 * 20, within(1e-2));
    }

    @Test
    void caMpWeighsByWhatTheLinkHolds() {
        assertThat(eastPressure(PolicyName.CA_MP)).isCloseTo(0.5 * 2 * 7.5 / 200, within(1e-4));
    }

    @Test
    void aReportedEntryTimeAddsTheDelayBeforeTheFirstMessage() {
        VehicleMessage report = VehicleMessages.towards(1, "north", 61, 0);
        report.linkEntryMs = -30_000;
        assertThat(decided(TestSites.twoStage(), PolicyName.TD_MP, report).unit.pressure(NS))
                .isCloseTo(0.5 * (40 - 139 / 13.9), within(1e-2));
    }

    @Test
    void aTieKeepsTheRunningStage() {
        Unit unit = decided(
                        TestSites.twoStage(),
                        PolicyName.Q_MP,
                        VehicleMessages.towards(1, "north", 10, 0),
                        VehicleMessages.towards(2, "east", 10, 0),
                        VehicleMessages.towards(3, "west", 10, 0))
                .unit;
        assertThat(unit.pressure(EW)).isCloseTo(unit.pressure(NS), within(1e-12));
        assertThat(unit.wantedStage()).isEqualTo(NS);
    }

    @Test
    void anExitThatLeavesTheNetworkWeighsNothing() {
        assertThat(decided(TestSites.twoStage(), PolicyName.CV_MP, VehicleMessages.leaving(1, "south", 50, 0))
                        .unit
                        .pressure(NS))
                .isZero();
    }

    @Test
    void theDownstreamTermIsTheNeighboursUntilItIsStaleAndThenOurOwn() {
        SteppedUnit next = decided(
                TestSites.copy(TestSites.twoStage()).id("next").build(),
                PolicyName.PW_MP,
                VehicleMessages.towards(1, "north", 150, 0));
        SteppedUnit stepped = new SteppedUnit(withNeighbour(), PolicyName.PW_MP);
        for (int second = 0; second <= 10; second++) {
            stepped.unit.inbox().offerTotals(next.unit.totals());
            stepped.second(VehicleMessages.leaving(2, "south", 20, 0));
        }
        assertThat(stepped.unit.pressure(NS))
                .as("negative, as the paper allows")
                .isCloseTo(-0.5 * 0.75, within(1e-4));
        for (int second = 0; second < 10; second++) {
            stepped.second(VehicleMessages.leaving(2, "south", 20, 0));
        }
        assertThat(stepped.unit.pressure(NS)).isCloseTo(-0.25 * 0.9, within(1e-4));
    }

    @Test
    void withNobodyHeardTheFixedPlanTakesOver() {
        SteppedUnit stepped = new SteppedUnit(TestSites.twoStage(), PolicyName.CV_MP);
        for (int second = 0; second < 240; second++) {
            stepped.second();
        }
        assertThat(stepped.unit.reason()).isEqualTo(Reason.NO_DATA);
    }

    @Test
    void theFixedPlanKeepsItsSplitsAndOffset() {
        Site site = TestSites.twoStage();
        SteppedUnit stepped = new SteppedUnit(
                TestSites.copy(site)
                        .plan(new FixedPlan(7, site.fixedPlan().steps()))
                        .build(),
                PolicyName.FIXED);
        for (int second = 0; second < 300; second++) {
            stepped.second();
            int inCycleS = Math.floorMod(second - 7, 60);
            assertThat(second < 60
                            || (stepped.green("ns") == inCycleS < 25
                                    && stepped.green("ew") == (inCycleS >= 30 && inCycleS < 55)))
                    .as("second %d", second)
                    .isTrue();
        }
    }
}
