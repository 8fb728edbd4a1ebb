package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.testing.TestSites;
import java.util.List;
import org.junit.jupiter.api.Test;

class RedBoundTest {
    @Test
    void theShortestRedIsTheOwnAllRedAndEveryOtherStageWithItsChange() {
        hasShortestRed(TestSites.twoStage(), 2 + (5 + 5));
        hasShortestRed(TestSites.withLeftTurns(), 2 + 3 * (5 + 5));
        hasShortestRed(StageLayouts.retimed(StageLayouts.of("a", "b", "c"), "a", 20, 4), 2 + (5 + 5) + (20 + 6));
    }

    @Test
    void eachChangeCostsTheIntergreenOfItsOwnDirection() {
        Site site = StageLayouts.retimed(StageLayouts.of("a", "b", "c"), "b", 20, 3);
        List<Conflict> conflicts = List.of(new Conflict("a", "b", 6, 5), new Conflict("b", "c", 9, 5));
        hasShortestRed(TestSites.copy(site).conflicts(conflicts).build(), (6 - 3) + (20 + 9) + (5 + 5));
    }

    @Test
    void aStageThatFollowsItselfInThePlanRunsOnce() {
        hasShortestRed(StageLayouts.inOrder(StageLayouts.of("a", "b"), "a", "b", "b"), 2 + (5 + 5));
    }

    @Test
    void aStageThatComesTwiceACycleCostsTheOthersTwice() {
        hasShortestRed(StageLayouts.inOrder(StageLayouts.of("a", "b", "c"), "a", "b", "a", "c"), 2 + 3 * (5 + 5));
    }

    @Test
    void aGroupThatIsAlwaysGreenHasNoRed() {
        hasShortestRed(StageLayouts.of("a"), 0);
    }

    @Test
    void theVehiclesYellowOverlapsACrossingsClearance() {
        hasShortestRed(TestSites.withCrossings(), 2 + (7 + 12 + 2));
        hasShortestRed(StageLayouts.of("a", "b walk", "c"), 2 + (7 + 12 + 2) + (5 + 5));
    }

    @Test
    void aCrossingsLongIntergreenCounts() {
        Site site = TestSites.copy(StageLayouts.of("a", "b walk"))
                .conflicts(List.of(new Conflict("a", "b", 5, 5), new Conflict("a", "walk", 5, 25)))
                .build();
        hasShortestRed(site, 2 + (7 + 25));
    }

    @Test
    void theCertainLimitAllowsEachStageItsChangeFourLateTicksAndItsMinimum() {
        assertThat(RedBound.certainS(TestSites.twoStage())).isEqualTo(20.8);
        assertThat(RedBound.certainS(TestSites.withLeftTurns())).isEqualTo(52);
        // Each stage holds for 7 s of walk and 12 s of clearance.
        assertThat(RedBound.certainS(TestSites.withCrossings())).isEqualTo(48.8);
    }

    @Test
    void inAFixedOrderItCountsThePlansStepsAndARestartedGroupsLateGreen() {
        // 8.4 s a step, and north can start 1 s after the rest of north-only.
        Site site = StageLayouts.withoutAllRed(TestSites.withLeftTurns());
        assertThat(RedBound.certainS(StageLayouts.inOrder(site, "ns", "north-only", "ew")))
                .isEqualTo(26.2);
    }

    /** The bound must be this, and so must the longest red shown when the plan is hurried with every button held. */
    private static void hasShortestRed(Site site, double seconds) {
        assertThat(RedBound.shortestS(site)).isEqualTo(seconds);
        Site hurried = TestSites.copy(site)
                .fixedStageOrder(true)
                .timings(new Timings(Double.POSITIVE_INFINITY, 10, 0, 0, 0))
                .build();
        TickedJunction j = new TickedJunction(hurried);
        j.inputs.buttons = -1;
        long longestMs = 0;
        while (j.nowMs < 200_000) {
            j.tick((j.control.stage() + 1) % site.stages().size(), 100);
            for (int group = 0; group < site.groups().size(); group++) {
                if (j.control.aspect(group) == Aspect.RED) {
                    longestMs = Math.max(longestMs, j.nowMs + 100 - j.control.aspectSinceMs(group));
                }
            }
        }
        assertThat(longestMs / 1000.0).as("shown").isEqualTo(seconds);
    }
}
