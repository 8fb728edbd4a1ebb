package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestPriority;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreemptionTest {
    private static final double UNCUT = Double.POSITIVE_INFINITY;

    private static TickedJunction junction(Site site, double minGreenS, double walkS, boolean skipStages) {
        return new TickedJunction(site.withPriority(TestPriority.withFloors(minGreenS, walkS, 60, skipStages)));
    }

    @Test
    void aMinimumGreenIsCutOnlyToTheSitesFloorAndOnlyForAPreemption() {
        TickedJunction floored = junction(StageLayouts.of("a", "b"), 2, UNCUT, false);
        floored.preempting = true;
        assertThat(floored.ask("b", 8000).history("a")).isEqualTo("0 GREEN, 2000 YELLOW, 5000 RED");
        assertThat(floored.history("b")).isEqualTo("0 RED, 7000 GREEN");
        assertThat(junction(StageLayouts.of("a", "b"), 2, UNCUT, false)
                        .ask("b", 6000)
                        .history("a"))
                .isEqualTo("0 GREEN, 5000 YELLOW");
        TickedJunction uncut = junction(StageLayouts.of("a", "b"), UNCUT, UNCUT, false);
        uncut.preempting = true;
        assertThat(uncut.ask("b", 6000).history("a")).isEqualTo("0 GREEN, 5000 YELLOW");
    }

    @Test
    void aWalkIsCutToItsFloorAndItsClearanceRunsInFull() {
        TickedJunction j = junction(StageLayouts.of("a walk", "b"), 2, 3, false).press("walk", "a walk");
        j.preempting = true;
        assertThat(j.ask("b", 30_000).history("walk")).endsWith("0 WALK, 3000 PED_CLEAR, 15000 DONT_WALK");
        assertThat(j.history("b")).isEqualTo("0 RED, 17000 GREEN");
    }

    @Test
    void noWalkStartsDuringAPreemption() {
        TickedJunction j =
                junction(StageLayouts.of("a walk", "b"), UNCUT, UNCUT, false).ask("a walk", 1000);
        j.preempting = true;
        assertThat(j.press("walk", "a walk").ask("a walk", 30_000).history("walk"))
                .isEqualTo("0 DONT_WALK");
        j.preempting = false;
        assertThat(j.ask("a walk", 31_000).history("walk")).isEqualTo("0 DONT_WALK, 30000 WALK");
    }

    @Test
    void aStageThatHasYetToStartIsDropped() {
        TickedJunction j =
                junction(StageLayouts.of("a", "b", "c"), UNCUT, UNCUT, false).ask("b", 7000);
        j.preempting = true;
        assertThat(j.ask("c", 20_000).history("c")).isEqualTo("0 RED, 10000 GREEN");
        assertThat(j.history("b")).isEqualTo("0 RED");
    }

    @Test
    void aYellowNeverGoesBackToGreenWithoutARed() {
        TickedJunction j =
                junction(StageLayouts.of("a", "b"), UNCUT, UNCUT, false).ask("b", 6000);
        j.preempting = true;
        assertThat(j.ask("a", 20_000).history("a")).isEqualTo("0 GREEN, 5000 YELLOW, 8000 RED, 10000 GREEN");
    }

    @ParameterizedTest
    @CsvSource({"false, 20000", "true, 10000"})
    void aFixedOrderIsLeftOnlyWhereTheSiteAllows(boolean skipStages, long greenMs) {
        TickedJunction j =
                junction(StageLayouts.inOrder(StageLayouts.of("a", "b", "c"), "a", "b", "c"), UNCUT, UNCUT, skipStages);
        j.preempting = true;
        assertThat(j.ask("c", 25_000).history("c")).isEqualTo("0 RED, " + greenMs + " GREEN");
    }
}
