package cvmp.rsu.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.DetectorSites;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CoordinationTest {
    private static final String NOON = "2025-06-02T12:00:00Z";
    private static final String FOUR_STAGES =
            "steps: [{stage: ns, splitS: 40}, {stage: ns-left, splitS: 14}, {stage: ew, splitS: 32}, {stage: ew-left, splitS: 14}]";

    /** The ticks after the first cycles in which this group lacked its green between two points of a 100 s cycle. */
    private static int missedTicks(Site site, String group, int fromS, int toS, long seed) {
        BusyUnit busy = new BusyUnit(site, seed);
        int watched = site.groupIndex(group);
        busy.run(4000, () -> {});
        int[] missed = {0};
        long[] longestRedMs = {0};
        busy.run(8000, () -> {
            long positionMs = (busy.utcMs - 30_000) % 86_400_000 % 100_000;
            // A late tick may cost half a second.
            boolean promised = positionMs >= fromS * 1000L + 500 && positionMs < toS * 1000L;
            missed[0] += promised && busy.control.aspect(watched) != Aspect.GREEN ? 1 : 0;
            for (int other = 0; other < site.groups().size(); other++) {
                longestRedMs[0] = Math.max(
                        longestRedMs[0],
                        busy.control.aspect(other) == Aspect.RED ? busy.nowMs - busy.control.aspectSinceMs(other) : 0);
            }
        });
        assertThat(busy.control.fault()).isNull();
        assertThat(busy.unit.alarms().all()).isEmpty();
        assertThat(longestRedMs[0]).isLessThanOrEqualTo(120_500);
        return missed[0];
    }

    @ParameterizedTest
    @EnumSource
    void everyPolicyKeepsTheWindow(PolicyName policy) {
        String plan = "plans: [{id: a, policy: " + policy.word() + ", offsetS: 30, " + FOUR_STAGES
                + ", windows: [{stage: ns}]}]";
        Site turns = TestSites.copy(TestSites.withLeftTurns())
                .fixedStageOrder(policy.ordinal() % 2 == 1)
                .build();

        assertThat(missedTicks(ScheduledSites.of(turns, plan), "north", 0, 35, policy.ordinal()))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "ACTUATED", "FIXED"})
    void neitherAWalkNorAHeadStartCutsIntoIt(PolicyName policy) {
        String plan = "plans: [{id: a, policy: " + policy.word()
                + ", offsetS: 30, steps: [{stage: ns, splitS: 45}, {stage: ew, splitS: 55}], windows: [{stage: ew, fromS: 48, toS: 80}]}]";
        Site crossings =
                TestSites.european(TestSites.withHeadStart(TestSites.withCrossings(), policy.ordinal() % 2 * 3));
        Site site = ScheduledSites.edited(ScheduledSites.of(crossings, plan), "maxWaitS: 60", "maxWaitS: 110");

        assertThat(missedTicks(site, "ew", 48, 80, policy.ordinal())).isZero();
    }

    @Test
    void aPlanMayHaveSeveralWindows() {
        Site site = ScheduledSites.of(
                TestSites.withLeftTurns(),
                "plans: [{id: a, policy: cv-mp, offsetS: 30, " + FOUR_STAGES
                        + ", windows: [{stage: ns, toS: 20}, {stage: ew, fromS: 60, toS: 70}]}]");

        assertThat(missedTicks(site, "north", 0, 20, 1) + missedTicks(site, "east", 60, 70, 1))
                .isZero();
    }

    @Test
    void withoutAWindowAnAdaptivePolicyWouldMissIt() {
        Site site = ScheduledSites.of(
                TestSites.withLeftTurns(), "plans: [{id: a, policy: cv-mp, offsetS: 30, " + FOUR_STAGES + "}]");

        assertThat(missedTicks(site, "north", 0, 35, 1)).isGreaterThan(500);
    }

    @Test
    void underActuatedControlABusyStageIsForcedOffSoThatEachCalledOneIsServedEveryCycle() {
        Site site = ScheduledSites.of(
                DetectorSites.zoned(TestSites.withLeftTurns()),
                "plans: [{id: a, policy: actuated, " + FOUR_STAGES + ", windows: [{stage: ns}]}]");
        ClockedUnit unit = new ClockedUnit(site, NOON);
        unit.inputs.detectors = -1;
        unit.run(600);

        assertThat(unit.history("east", Aspect.GREEN, 100_000))
                .map(ClockedUnit.Shown::ms)
                .hasSize(5)
                .allMatch(ms -> Math.abs(ms - 27_000) <= 1000);
        assertThat(unit.history("east-left", Aspect.GREEN, 100_000)).hasSize(5);
    }

    @ParameterizedTest
    @EnumSource(names = {"CV_MP_PLUS", "CV_MP", "ACTUATED"})
    void anOmittedStageNeverRuns(PolicyName policy) {
        Site site = ScheduledSites.of(
                TestSites.withLeftTurns(),
                "plans: [{id: a, policy: " + policy.word()
                        + ", steps: [{stage: ew, splitS: 30}, {stage: ns, splitS: 30}], omit: [ns-left, ew-left, north-only]}]");
        ClockedUnit unit =
                new ClockedUnit(DetectorSites.zoned(TestSites.withLeftTurns()).with(site.schedule()), NOON);
        Set<String> run = new HashSet<>();
        unit.afterTick = () -> {
            unit.inputs.detectors = DetectorSites.on(unit.unit.site(), "north-in-1", "east-in-1");
            unit.unit.inbox().offer(VehicleMessages.towards(1, "north", 5, VehicleMessages.LANE_1_M, 0));
            unit.unit.inbox().offer(VehicleMessages.towards(2, "east", 5, VehicleMessages.LANE_1_M, 0));
            run.add(site.stages().get(unit.control.stage()).id());
        };
        unit.run(400);

        assertThat(run).containsExactlyInAnyOrder("ns", "ew");
    }

    @Test
    void anActuatedPlanDoesNotRestInAStageThatItOmits() {
        Site site = ScheduledSites.of(
                TestSites.withLeftTurns(),
                "plans: [{id: a, policy: actuated, steps: [{stage: ew, splitS: 30}, {stage: ns, splitS: 30}], omit: [ns-left, ew-left, north-only]}]");
        ClockedUnit unit =
                new ClockedUnit(DetectorSites.zoned(TestSites.withLeftTurns()).with(site.schedule()), NOON);

        unit.command(ManualCommand.Kind.HOLD, "ew-left", 40).run(30);
        assertThat(unit.control.stage()).isEqualTo(site.stageIndex("ew-left"));
        unit.run(15);

        assertThat(unit.control.stage()).isIn(site.stageIndex("ew"), site.stageIndex("ns"));
    }
}
