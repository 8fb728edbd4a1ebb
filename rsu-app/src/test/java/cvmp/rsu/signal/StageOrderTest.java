package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class StageOrderTest {
    @Test
    void aFixedOrderPassesThroughTheStagesBetween() {
        TickedJunction j = new TickedJunction(
                TestSites.copy(TestSites.withLeftTurns()).fixedStageOrder(true).build());
        j.ask("ew", 6000);
        assertThat(j.control.stage()).isEqualTo(1);
        assertThat(j.control.lastOverrule()).isEqualTo(Overrule.STAGE_ORDER);
        assertThat(j.ask("ew", 21_000).history("east")).isEqualTo("0 RED, 20000 GREEN");
        assertThat(j.control.lastOverrule()).isNull();
    }

    @Test
    void maximumRedLeavesJustTimeForTheStagesBetween() {
        // Changing at 104.1 s, the last tick but one that leaves two changes of 5.4 s and the 5 s of b.
        TickedJunction j = new TickedJunction(StageLayouts.inOrder(StageLayouts.of("a", "b", "c"), "a", "b", "c"))
                .ask("a", 115_000);
        assertThat(j.history("b")).startsWith("0 RED, 109100 GREEN");
        assertThat(j.ask("a", 120_000).history("c")).isEqualTo("0 RED, 119100 GREEN");
    }

    @Test
    void theOrderBeginsAtThePlansFirstStepAndAgainAfterFlash() {
        Site site = StageLayouts.inOrder(StageLayouts.of("a", "b", "c"), "a", "b", "a", "c");
        TickedJunction j = new TickedJunction(site).ask("c", 11_000);
        j.inputs.flashSwitch = true;
        j.ask("c", 12_000).inputs.flashSwitch = false;
        j.ask("c", 34_000);
        assertThat(j.history("b")).isEqualTo("0 RED, 10000 GREEN, 11000 FLASH_RED, 17000 RED, 33000 GREEN");
    }

    @Test
    void aFirstStageOutsideThePlanLeadsToItsFirstStep() {
        Site site = StageLayouts.of("a b", "a", "b");
        assertThat(new TickedJunction(StageLayouts.inOrder(site, "a", "b"))
                        .ask("b", 6000)
                        .control
                        .stage())
                .isEqualTo(1);
        Site single = StageLayouts.inOrder(StageLayouts.of("a", "a b"), "a b");
        assertThat(new TickedJunction(single).ask("a b", 6000).history("b")).isEqualTo("0 RED, 5000 GREEN");
    }

    @Test
    void aPlanOfOneStageNeverLeavesIt() {
        TickedJunction j =
                new TickedJunction(StageLayouts.inOrder(StageLayouts.of("a", "a b"), "a b")).ask("a b", 6000);
        assertThat(j.ask("a", 30_000).history("b")).isEqualTo("0 RED, 5000 GREEN");
    }

    @Test
    void theOrderGoesOnFromTheFirstStageWhereverThePlanHasIt() {
        TickedJunction j = new TickedJunction(StageLayouts.inOrder(StageLayouts.of("a", "b", "c"), "b", "a", "c"))
                .ask("b", 11_000);

        assertThat(j.history("c")).isEqualTo("0 RED, 10000 GREEN");
    }

    @Test
    void aChangeIsPlannedFromItsOwnPlaceInTheOrder() {
        Site site = StageLayouts.inOrder(StageLayouts.of("a", "b", "c"), "a", "a", "b", "c");
        ServiceDeadlines deadlines = new ServiceDeadlines(new StageChanges(site), new StageOrder(site));
        Arrays.fill(deadlines.dueMs, ServiceDeadlines.NONE);
        deadlines.dueMs[2] = deadlines.visitMs(1) + 5400;

        assertThat(deadlines.fitAfterChanging(0b100, 0, 1, 0, ServiceDeadlines.NONE))
                .isTrue();
    }
}
