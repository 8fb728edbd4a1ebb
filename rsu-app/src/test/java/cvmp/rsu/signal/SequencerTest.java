package cvmp.rsu.signal;

import static cvmp.rsu.signal.StageLayouts.withoutAllRed;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.guard.FaultKind;
import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.TestSites;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SequencerTest {
    private static Site maxRed(Site site, double seconds) {
        return site.with(site.policy(), new Timings(seconds, 10, 0, 6, 6));
    }

    @Test
    void withNoAllRedTheGreenStartsThreeSecondsAfterTheRequest() {
        TickedJunction j = new TickedJunction(withoutAllRed(TestSites.twoStage()))
                .ask("ns", 10_000)
                .ask("ew", 10_100);
        assertThat(j.control.stage()).isEqualTo(1);
        assertThat(j.control.stageStartMs()).isEqualTo(13_000);
        assertThat(j.control.earliestChangeMs(0)).isEqualTo(18_000);
        j.ask("ns", 22_000);
        assertThat(j.history("ns")).isEqualTo("0 GREEN, 10000 YELLOW, 13000 RED, 21000 GREEN");
        assertThat(j.history("ew")).isEqualTo("0 RED, 13000 GREEN, 18000 YELLOW, 21000 RED");
        assertThat(j.control.lastOverrule()).isNull();
    }

    @Test
    void aRequestDuringMinimumGreenIsNotRemembered() {
        TickedJunction j =
                new TickedJunction(TestSites.twoStage()).ask("ew", 4000).ask("ns", 20_000);
        assertThat(j.history("ns")).isEqualTo("0 GREEN");
    }

    @Test
    void aStageThatEndsNothingStartsAtOnce() {
        Site site = TestSites.withLeftTurns();
        List<Stage> stages = new ArrayList<>(site.stages());
        stages.add(0, new Stage("first", List.of("north"), List.of()));
        TickedJunction j = new TickedJunction(
                        TestSites.copy(site).stages(stages).build())
                .ask("first", 6000)
                .ask("ns", 7000);
        assertThat(j.history("south")).isEqualTo("0 RED, 6000 GREEN");
        assertThat(j.history("north")).isEqualTo("0 GREEN");
    }

    @Test
    void aTurnGainsAndLosesProtectionWithoutStopping() {
        TickedJunction j = new TickedJunction(TestSites.withLeftTurns())
                .ask("ns-left", 20_000)
                .ask("ns", 30_000);
        assertThat(j.history("north-left"))
                .isEqualTo("0 PERMISSIVE, 10000 GREEN, 20000 ARROW_YELLOW, 23000 PERMISSIVE");
        assertThat(j.history("south")).isEqualTo("0 GREEN, 5000 YELLOW, 8000 RED, 25000 GREEN");
    }

    @Test
    void theOncomingGroupRestartsRatherThanTrapATurnOnEitherDrivingSide() {
        for (Site site : List.of(TestSites.withLeftTurns(), TestSites.leftHandTraffic())) {
            TickedJunction j = new TickedJunction(withoutAllRed(site))
                    .ask("north-only", 8100)
                    .ask("ew", 14_100);
            assertThat(j.history("south-left")).isEqualTo("0 PERMISSIVE, 5000 YELLOW, 8000 RED");
            assertThat(j.history("north")).isEqualTo("0 GREEN, 5000 YELLOW, 8000 RED, 9000 GREEN, 14000 YELLOW");
            assertThat(j.history("north-left")).isEqualTo("0 PERMISSIVE, 8000 GREEN, 14000 YELLOW");
        }
    }

    @Test
    void soDoesOneWhoseArmMeetsOursAtASlant() {
        Site skewed =
                SiteFile.parse("skewed", TestSites.faulty("skewed-yellow-trap")).site();
        TickedJunction j = new TickedJunction(skewed).ask("lag", 14_000);

        assertThat(j.history("west-left")).isEqualTo("0 PERMISSIVE, 7000 YELLOW, 11000 RED");
        assertThat(j.history("opp")).isEqualTo("0 GREEN, 7000 YELLOW, 11000 RED, 13000 GREEN");
    }

    @Test
    void aStageHoldsForItsOwnMinimumGreen() {
        Site site = TestSites.twoStage();
        Stage ns = new Stage("ns", List.of("ns"), List.of(), new StageTimings(12, 60, 3, StageTimings.Recall.NONE));
        TickedJunction j = new TickedJunction(
                TestSites.copy(site).stages(List.of(ns, site.stage("ew"))).build());

        assertThat(j.ask("ew", 13_000).history("ns")).isEqualTo("0 GREEN, 12000 YELLOW");
    }

    @Test
    void aRestartingGroupKeepsItsRedThoughItComesBackPermissive() {
        Site site = withoutAllRed(TestSites.withLeftTurns());
        List<Stage> stages = new ArrayList<>(site.stages());
        stages.add(new Stage("give-way", List.of(), List.of("north")));
        TickedJunction j =
                new TickedJunction(TestSites.copy(site).stages(stages).build()).ask("give-way", 10_000);
        assertThat(j.history("north")).isEqualTo("0 GREEN, 5000 YELLOW, 8000 RED, 9000 PERMISSIVE");
    }

    @Test
    void redAmberLiesInsideTheIntergreen() {
        Site site = TestSites.copy(TestSites.european(TestSites.twoStage()))
                .conflicts(List.of(new Conflict("ns", "ew", 7, 5)))
                .build();
        TickedJunction j = new TickedJunction(site).ask("ew", 13_000).ask("ns", 23_000);
        assertThat(j.history("ew")).isEqualTo("0 RED, 11000 RED_AMBER, 12000 GREEN, 17000 YELLOW, 20000 RED");
        assertThat(j.history("ns")).endsWith("8000 RED, 21000 RED_AMBER, 22000 GREEN");
    }

    @Test
    void aLateTickLengthensTheYellowAndLeavesTheAllRedWhole() {
        TickedJunction j = new TickedJunction(TestSites.twoStage()).ask("ew", 5100);
        j.tick(1, 9000);
        j.ask("ew", 17_000);
        assertThat(j.history("ns")).endsWith("5000 YELLOW, 14000 RED");
        assertThat(j.history("ew")).endsWith("16000 GREEN");
    }

    @Test
    void startsThroughFlashAndAllRedAndReturnsThereAfterTheFlashSwitch() {
        Site site = TestSites.copy(TestSites.twoStage())
                .eachGroup(g -> new SignalGroup(g.id(), 5, 3, 2, g.id().equals("ns"), List.of(), null))
                .build();
        TickedJunction j = new TickedJunction(site, StartMode.FIELD).ask("ew", 14_000);
        assertThat(j.control.stage()).isEqualTo(SignalState.NO_STAGE);
        j.ask("ew", 16_000).inputs.flashSwitch = true;
        j.ask("ew", 30_000).inputs.flashSwitch = false;
        j.ask("ew", 40_000);
        assertThat(j.history("ns"))
                .isEqualTo(
                        "0 FLASH_YELLOW, 6000 YELLOW, 9000 RED, 15000 GREEN, 16000 FLASH_YELLOW, 30000 YELLOW, 33000 RED, 39000 GREEN");
        assertThat(j.history("ew")).isEqualTo("0 FLASH_RED, 6000 RED, 16000 FLASH_RED, 30000 RED");
    }

    @Test
    void aFlickOfTheFlashSwitchGivesAWholeFlashInEachGroupsOwnColour() {
        Site site = TestSites.copy(TestSites.twoStage())
                .eachGroup(g -> new SignalGroup(g.id(), 5, 3, 2, g.id().equals("ew"), List.of(), null))
                .build();
        TickedJunction j = new TickedJunction(site).ask("ns", 10_000);
        j.inputs.flashSwitch = true;
        j.ask("ns", 10_100).inputs.flashSwitch = false;
        j.ask("ns", 20_000);
        assertThat(j.history("ns")).isEqualTo("0 GREEN, 10000 FLASH_RED, 16000 RED");
        assertThat(j.history("ew")).isEqualTo("0 RED, 10000 FLASH_YELLOW, 16000 YELLOW, 19000 RED");
    }

    @Test
    void withNoStartUpTimesFlashStillShowsForATickAndTheAllRedIsWhole() {
        Site site = TestSites.copy(TestSites.twoStage())
                .timings(new Timings(120, 10, 0, 0, 0))
                .build();
        assertThat(new TickedJunction(site, StartMode.FIELD).ask("ns", 3000).history("ns"))
                .isEqualTo("0 FLASH_RED, 100 RED, 2100 GREEN");
    }

    @Test
    void theFirstAspectsAreShownByWhicheverCallComesFirst() {
        TickedJunction observed = new TickedJunction(TestSites.twoStage());
        observed.control.observe(observed.inputs, 0);
        assertThat(observed.history("ns")).isEqualTo("0 GREEN");
        TickedJunction asked = new TickedJunction(TestSites.twoStage());
        asked.control.request(0, 0);
        assertThat(asked.history("ns")).isEqualTo("0 GREEN");
    }

    @Test
    void maximumRedOverrulesInTheLastSecond() {
        TickedJunction j = new TickedJunction(maxRed(TestSites.twoStage(), 60)).ask("ns", 61_000);
        assertThat(j.history("ew")).isEqualTo("0 RED, 59500 GREEN");
        assertThat(j.control.lastOverrule()).isEqualTo(Overrule.MAXIMUM_RED);
        assertThat(j.control.lastOverrule().text()).contains("maximum red");
    }

    @Test
    void maximumRedTakesTheStageThatServesMost() {
        TickedJunction j = new TickedJunction(maxRed(TestSites.withLeftTurns(), 60)).ask("ns", 100_000);
        assertThat(j.history("east-left")).isEqualTo("0 RED, 59500 PERMISSIVE, 64500 YELLOW, 67500 RED");
    }

    @Test
    void aGroupThatNoStageOpensHoldsNobodyUp() {
        Site site = StageLayouts.of("a", "b", "spare");
        TickedJunction j = new TickedJunction(TestSites.copy(site)
                .stages(site.stages().subList(0, 2))
                .plan(new FixedPlan(0, site.fixedPlan().steps().subList(0, 2)))
                .build());
        assertThat(j.ask("b", 6000)
                        .ask("a", 16_000)
                        .ask("b", 125_000)
                        .ask("a", 131_000)
                        .history("a"))
                .endsWith("25000 YELLOW, 28000 RED, 130000 GREEN");
    }

    @Test
    void anInfiniteMaximumRedIsOff() {
        TickedJunction j =
                new TickedJunction(maxRed(TestSites.twoStage(), Double.POSITIVE_INFINITY)).ask("ns", 1_000_000);
        assertThat(j.history("ew")).isEqualTo("0 RED");
    }

    @Test
    void afterAFailureItReportsTheFlashThatIsShown() {
        TickedJunction j = new TickedJunction(TestSites.twoStage()).ask("ns", 1000);
        j.control.fail(1000);
        j.tick(0, 200);
        assertThat(j.control.aspect(0)).isEqualTo(Aspect.FLASH_RED);
        assertThat(j.control.stage()).isEqualTo(SignalState.NO_STAGE);
        assertThat(j.control.fault().kind()).isEqualTo(FaultKind.INTERNAL);
        assertThat(j.control.guard().tripped()).isTrue();
    }
}
