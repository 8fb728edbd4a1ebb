package cvmp.rsu.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TransitionTest {
    private static final String NOON = "2025-06-02T12:00:00Z";

    private static Site changingAt1205(int offsetS, int nsS, int ewS) {
        return ScheduledSites.of(TestSites.twoStage(), """
                timeZone: UTC
                plans:
                  - {id: a, policy: fixed, steps: [{stage: ns, splitS: 30}, {stage: ew, splitS: 30}]}
                  - {id: b, policy: fixed, offsetS: %d, steps: [{stage: ns, splitS: %d}, {stage: ew, splitS: %d}]}
                schedule: [{days: daily, times: [{at: 0:00, plan: a}, {at: 12:05, plan: b}]}]
                """.formatted(offsetS, nsS, ewS));
    }

    /** The times from each start of the main green to the next. */
    private static List<Long> cyclesMs(ClockedUnit unit, long fromMs) {
        List<ClockedUnit.Shown> greens = unit.history("ns", Aspect.GREEN, fromMs);
        return IntStream.range(1, greens.size())
                .mapToObj(n -> greens.get(n).fromMs() - greens.get(n - 1).fromMs())
                .toList();
    }

    private static void assertInStep(ClockedUnit unit, long cycleMs, long offsetMs) {
        List<ClockedUnit.Shown> greens = unit.history("ns", Aspect.GREEN, 0);
        assertThat(Math.floorMod(greens.get(greens.size() - 1).fromUtcMs() % 86_400_000 - offsetMs, cycleMs))
                .isZero();
        assertThat(unit.unit.operation().cycle).isEqualTo(CycleTimer.State.IN_STEP);
    }

    @Test
    void anyOffsetIsReachedByTheShorterWayAtAFifthOfACycleAtATime() {
        for (int offsetS = 0; offsetS < 100; offsetS += 7) {
            ClockedUnit unit = new ClockedUnit(changingAt1205(offsetS, 60, 40), NOON).run(1000);

            // The plan changes as a cycle begins, on a whole 100 s.
            List<Long> cyclesMs = cyclesMs(unit, 300_000);
            assertThat(cyclesMs).as("offset %d", offsetS).allMatch(ms -> ms >= 79_900 && ms <= 120_100);
            assertThat(cyclesMs.stream().mapToLong(ms -> ms - 100_000).sum())
                    .isEqualTo(1000L * (offsetS <= 50 ? offsetS : offsetS - 100));
            assertThat(cyclesMs.subList(3, cyclesMs.size())).containsOnly(100_000L);
            assertInStep(unit, 100_000, offsetS * 1000L);
        }
    }

    @Test
    void aPlanWithNoTimeToSpareOnlyLengthens() {
        ClockedUnit unit = new ClockedUnit(changingAt1205(18, 10, 10), NOON).run(600);

        assertThat(cyclesMs(unit, 300_000))
                .allMatch(ms -> ms >= 20_000 && ms <= 24_100)
                .anyMatch(ms -> ms > 23_000);
        assertInStep(unit, 20_000, 18_000);
    }

    @Test
    void shorteningLeavesEachWalkItsTime() {
        Site site = ScheduledSites.of(
                TestSites.withCrossings(),
                "timeZone: UTC\nplans: [{id: a, policy: fixed, steps: [{stage: ns, splitS: 39}, {stage: ew, splitS: 21}]}]");
        ClockedUnit unit = new ClockedUnit(site, NOON).run(60);
        unit.utcMs += 20_000;
        unit.run(400);

        assertThat(unit.history("ew", Aspect.GREEN, 0))
                .map(ClockedUnit.Shown::ms)
                .containsOnly(16_000L);
        assertThat(cyclesMs(unit, 0)).anyMatch(ms -> ms < 49_000);
        assertInStep(unit, 60_000, 0);
    }

    @ParameterizedTest
    @ValueSource(longs = {25_000, -25_000, 3_627_300, -86_400_000L * 365 + 11_000})
    void aStepOfTheClockIsTakenUpInTheSameWay(long stepMs) {
        ClockedUnit unit = new ClockedUnit(changingAt1205(0, 30, 30), NOON).run(70);
        unit.utcMs += stepMs;
        unit.run(400);

        assertThat(cyclesMs(unit, 0)).allMatch(ms -> ms >= 47_900 && ms <= 72_100);
        assertInStep(unit, 60_000, 0);
    }

    @Test
    void aSiteWithOnlyAFixedPlanStillFollowsTheClockAtOnce() {
        Site site = TestSites.twoStage();
        ClockedUnit unit = new ClockedUnit(site.with(PolicyName.FIXED, site.timings()), NOON).run(70);
        unit.utcMs += 25_000;

        assertThat(unit.run(0.1).aspect("ns")).isEqualTo(Aspect.YELLOW);
    }

    @Test
    void theCycleCountsFromLocalMidnight() {
        Site site = ScheduledSites.of(
                TestSites.twoStage(),
                "timeZone: Asia/Kolkata\nplans: [{id: a, policy: fixed, steps: [{stage: ns, splitS: 40}, {stage: ew, splitS: 30}]}]");

        assertInStep(new ClockedUnit(site, NOON, StartMode.FIELD).run(600), 70_000, -19_800_000);
    }

    @Test
    void afterAPreemptionThePlanGoesOnFromTheStageThatRuns() {
        Site site = ScheduledSites.of(TestSites.twoStage(), """
                plans: [{id: a, policy: fixed, steps: [{stage: ns, splitS: 50}, {stage: ew, splitS: 50}]}]
                priority: {preemption: {roles: [fire]}, inputs: [{id: east, role: fire, link: east-in}]}
                """);
        ClockedUnit unit = new ClockedUnit(site, NOON).run(10);
        unit.inputs.priorityCalls = 1;
        unit.run(25).inputs.priorityCalls = 0;
        unit.run(600);

        assertThat(unit.history("ew", Aspect.GREEN, 0).get(0).fromMs()).isLessThan(20_000);
        assertThat(unit.history("ns", Aspect.GREEN, 20_000))
                .allMatch(green -> green.ms() >= 34_900 && green.ms() <= 55_100);
        assertInStep(unit, 100_000, 0);
    }

    @Test
    void untilTheClockIsSetTheDefaultPlanRunsFree() {
        ClockedUnit unit = new ClockedUnit(changingAt1205(13, 60, 40), "2025-06-02T13:00:17Z", StartMode.FIELD);
        unit.inputs.clockUnset = true;
        unit.run(200).utcMs += 3_600_000 + 21_000;
        unit.run(200);

        assertThat(cyclesMs(unit, 0)).hasSizeGreaterThan(4).containsOnly(60_000L);
        assertThat(unit.unit.operation().cycle).isEqualTo(CycleTimer.State.FREE);
        assertThat(unit.alarms()).contains("clock");

        unit.inputs.clockUnset = false;
        unit.run(600);

        assertInStep(unit, 100_000, 13_000);
        assertThat(unit.alarms()).doesNotContain("clock");
    }
}
