package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import java.util.List;
import org.junit.jupiter.api.Test;

class HeadStartTest {
    private static final String A = "a";
    private static final String B = "b walk";
    private final Site site = TestSites.withHeadStart(StageLayouts.of(A, B), 4);

    @Test
    void aCalledWalkStartsAheadOfTheVehicles() {
        TickedJunction j =
                new TickedJunction(site).press("walk", A).ask(A, 10_000).ask(B, 10_100);
        assertThat(j.control.stageStartMs()).isEqualTo(19_000);

        j.ask(B, 20_000).ask(A, 40_000);
        assertThat(j.history("walk")).isEqualTo("0 DONT_WALK, 15000 WALK, 22000 PED_CLEAR, 34000 DONT_WALK");
        assertThat(j.history("b")).isEqualTo("0 RED, 19000 GREEN, 31000 YELLOW, 34000 RED");
    }

    @Test
    void withNoCallTheVehiclesLoseNothing() {
        assertThat(new TickedJunction(site).ask(B, 11_000).history("b")).isEqualTo("0 RED, 10000 GREEN");
    }

    @Test
    void aCallDuringTheChangeIsInTimeUntilTheRedAmber() {
        Site european = TestSites.european(site);
        TickedJunction early =
                new TickedJunction(european).ask(B, 8900).press("walk", B).ask(B, 15_000);
        TickedJunction late =
                new TickedJunction(european).ask(B, 9100).press("walk", B).ask(B, 15_000);

        assertThat(early.history("walk")).isEqualTo("0 DONT_WALK, 10000 WALK");
        assertThat(early.history("b")).isEqualTo("0 RED, 13000 RED_AMBER, 14000 GREEN");
        assertThat(late.history("walk")).isEqualTo("0 DONT_WALK");
        assertThat(late.history("b")).isEqualTo("0 RED, 9000 RED_AMBER, 10000 GREEN");
    }

    @Test
    void aGreenThatOutlastsItsSplitStopsToGiveTheHeadStart() {
        for (Site each : List.of(site, StageLayouts.inOrder(site, A, B))) {
            TickedJunction j =
                    new TickedJunction(each).ask(B, 12_000).press("walk", B).ask(B, 50_000);

            assertThat(j.history("b")).isEqualTo("0 RED, 10000 GREEN, 40000 YELLOW, 43000 RED, 49000 GREEN");
            assertThat(j.history("walk")).isEqualTo("0 DONT_WALK, 45000 WALK");
            assertThat(j.control.lastOverrule()).isNull();
            assertThat(j.ask(A, 70_000).history("a")).endsWith("66000 GREEN");
        }
    }

    @Test
    void soDoesAGreenThatWouldOverrunTheMaximumWait() {
        FixedPlan plan = new FixedPlan(0, List.of(new FixedPlan.Step(A, 30), new FixedPlan.Step(B, 200)));
        TickedJunction j = new TickedJunction(TestSites.copy(site).plan(plan).build())
                .ask(B, 12_000)
                .press("walk", B)
                .ask(B, 73_000);

        assertThat(j.history("walk")).isEqualTo("0 DONT_WALK, 67500 WALK");
        assertThat(j.history("b")).endsWith("62500 YELLOW, 65500 RED, 71500 GREEN");
        assertThat(j.control.lastOverrule()).isEqualTo(Overrule.PEDESTRIAN_WAIT);
    }

    @Test
    void aCrossingOnRecallLeadsFromTheVeryStart() {
        var recall = new SignalGroup.Crossing(14, true, 60, List.of(), 4);
        Site recalled = TestSites.copy(StageLayouts.of(B, A))
                .eachGroup(g -> g.crossing() == null ? g : new SignalGroup("walk", 7, 12, 2, false, List.of(), recall))
                .build();
        TickedJunction j = new TickedJunction(recalled);
        j.control.observe(j.inputs, 0);
        assertThat(j.control.stageStartMs()).isEqualTo(4000);

        assertThat(j.ask(B, 5000).history("b")).isEqualTo("0 RED, 4000 GREEN");
        assertThat(j.history("walk")).isEqualTo("0 WALK");
        assertThat(j.ask(B, 60_000).history("b"))
                .as("a recall stops no resting green")
                .isEqualTo("0 RED, 4000 GREEN");
    }

    @Test
    void aStageThatBeginsAgainHasFirstHadItsMinimumGreen() {
        FixedPlan plan = new FixedPlan(0, List.of(new FixedPlan.Step(A, 200), new FixedPlan.Step(B, 1)));
        TickedJunction j = new TickedJunction(TestSites.copy(site).plan(plan).build())
                .ask(B, 11_000)
                .press("walk", B);

        assertThat(j.ask(B, 16_000).history("b")).isEqualTo("0 RED, 10000 GREEN, 15000 YELLOW");
    }

    @Test
    void onlyAChangeThatStartsVehiclesHasOneInTheRedOfOthers() {
        Site starting = StageLayouts.retimed(StageLayouts.retimed(site, "walk", 4, 1), "b", 20, 3);
        Site staying = StageLayouts.retimed(TestSites.withHeadStart(StageLayouts.of(A, "b", B), 4), "walk", 4, 1);

        assertThat(RedBound.shortestS(starting)).isEqualTo(2 + 4 + 20 + 5);
        assertThat(RedBound.shortestS(staying)).isEqualTo(2 + 5 + 5 + 5);
    }

    @Test
    void vehiclesThatStayGreenAreNotStoppedButTheNextToStartWait() {
        Site kept = TestSites.withHeadStart(StageLayouts.of("a c", "a walk", "a b walk"), 6);
        TickedJunction j = new TickedJunction(kept).press("walk", "a c").ask("a walk", 5100);
        assertThat(j.control.stageStartMs()).isEqualTo(10_000);

        j.ask("a walk", 10_100).ask("a b walk", 20_000);
        assertThat(j.history("a")).isEqualTo("0 GREEN");
        assertThat(j.history("walk")).startsWith("0 DONT_WALK, 10000 WALK");
        assertThat(j.history("b")).isEqualTo("0 RED, 16000 GREEN");
    }

    @Test
    void aStageWithNoVehiclesHasNobodyToLead() {
        TickedJunction j = new TickedJunction(TestSites.withHeadStart(StageLayouts.of(A, "walk"), 4))
                .ask("walk", 12_000)
                .press("walk", "walk");

        assertThat(j.history("walk")).isEqualTo("0 DONT_WALK, 12000 WALK");
    }

    @Test
    void aCallDuringItsClearanceHoldsTheChangeToAStageThatItLeads() {
        Site both = TestSites.withHeadStart(StageLayouts.of(A, B, "b c walk"), 4);
        TickedJunction j = new TickedJunction(both)
                .press("walk", A)
                .ask(B, 18_000)
                .press("walk", B)
                .ask("b c walk", 40_000);

        assertThat(j.history("walk"))
                .startsWith("0 DONT_WALK, 10000 WALK, 17000 PED_CLEAR, 29000 DONT_WALK, 30000 WALK");
        assertThat(j.history("c")).isEqualTo("0 RED, 34000 GREEN");
    }

    @Test
    void theBoundsOnRedAllowForIt() {
        Site plain = StageLayouts.of(A, B);
        Site shortWalk = StageLayouts.retimed(site, "walk", 4, 1);

        assertThat(RedBound.certainS(site)).isEqualTo(RedBound.certainS(plain) + 4);
        assertThat(RedBound.certainS(TestSites.european(site))).isEqualTo(RedBound.certainS(plain) + 5);
        assertThat(RedBound.shortestS(shortWalk)).isEqualTo(2 + 4 + 5 + 5);
        assertThat(RedBound.shortestS(StageLayouts.retimed(shortWalk, A, 20, 3)))
                .isEqualTo(2 + 20 + 5 + 4);
    }

    @Test
    void beginningAStageAgainTakesItsClearanceOrAShortRedAndRedAmber() {
        assertThat(new StageChanges(site).reentryMs(1)).isEqualTo(5000);
        assertThat(new StageChanges(TestSites.european(StageLayouts.withoutAllRed(StageLayouts.of(A)))).reentryMs(0))
                .isEqualTo(5000);
    }

    @Test
    void theGuardIsToldOfIt() {
        assertThat(SiteRules.of(site).groups()).map(g -> g.leadMs()).containsExactly(0L, 0L, 4000L);
    }
}
