package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrossingsTest {
    @Test
    void aCrossingJoinsItsRunningStageAndVehiclesKeepTheirGreenWhileItClears() {
        TickedJunction j =
                new TickedJunction(TestSites.withCrossings()).ask("ns", 10_000).press("walk-east", "ns");
        assertThat(j.control.earliestChangeMs(1)).isEqualTo(26_000);
        j.ask("ew", 40_000);
        assertThat(j.history("walk-east")).isEqualTo("0 DONT_WALK, 10000 WALK, 17000 PED_CLEAR, 29000 DONT_WALK");
        assertThat(j.history("ns")).isEqualTo("0 GREEN, 26000 YELLOW, 29000 RED");
        assertThat(j.history("ew")).isEqualTo("0 RED, 31000 GREEN");
        assertThat(j.history("walk-north")).isEqualTo("0 DONT_WALK");
    }

    @Test
    void aCallIsServedWithinTheMaximumWait() {
        TickedJunction j =
                new TickedJunction(TestSites.withCrossings()).ask("ns", 1000).press("walk-north", "ns");
        assertThat(j.control.callSinceMs(3)).isEqualTo(1000);
        j.ask("ns", 62_000);
        assertThat(j.history("walk-north")).isEqualTo("0 DONT_WALK, 60500 WALK");
        assertThat(j.control.lastOverrule()).isEqualTo(Overrule.PEDESTRIAN_WAIT);
        assertThat(j.control.callSinceMs(3)).isEqualTo(SignalState.NO_CALL);
    }

    @Test
    void flashForgetsCallsAndOffersNoChange() {
        TickedJunction j =
                new TickedJunction(TestSites.withCrossings()).ask("ns", 1000).press("walk-north", "ns");
        assertThat(j.control.earliestChangeMs(0)).isEqualTo(5000);
        j.inputs.flashSwitch = true;
        j.ask("ns", 2000);
        assertThat(j.control.callSinceMs(3)).isEqualTo(SignalState.NO_CALL);
        assertThat(j.control.earliestChangeMs(1)).isEqualTo(ServiceDeadlines.NONE);
    }

    @Test
    void aStageThatHasYetToStartCountsOnItsCalledCrossing() {
        TickedJunction j =
                new TickedJunction(TestSites.withCrossings()).ask("ns", 1000).press("walk-north", "ns");
        j.ask("ew", 6000);
        assertThat(j.control.earliestChangeMs(0)).isEqualTo(26_000);
    }

    @Test
    void aHeldButtonDoesNotKeepItsStageRunning() {
        TickedJunction j = new TickedJunction(TestSites.withCrossings());
        j.inputs.buttons = 1L << 2;
        assertThat(j.ask("ns", 25_000).ask("ew", 31_000).history("ew")).isEqualTo("0 RED, 30000 GREEN");
    }

    @Test
    void aRecallWalksWithEachOfItsStages() {
        Site site = TestSites.copy(TestSites.withCrossings())
                .eachGroup(g -> g.crossing() == null
                        ? g
                        : new SignalGroup(
                                g.id(), 7, 12, 2, false, List.of(), new SignalGroup.Crossing(14, true, 90, List.of())))
                .build();
        TickedJunction j = new TickedJunction(site).ask("ew", 22_000);
        assertThat(j.history("walk-east")).isEqualTo("0 WALK, 7000 PED_CLEAR, 19000 DONT_WALK");
        assertThat(j.history("walk-north")).isEqualTo("0 DONT_WALK, 21000 WALK");
    }

    @Test
    void aHeldButtonWalksAgainOneDecisionStepAfterItsClearance() {
        TickedJunction j = new TickedJunction(TestSites.withCrossings());
        j.inputs.buttons = StageLayouts.groups(j.site, "walk-east");
        assertThat(j.ask("ns", 30_000).history("walk-east")).endsWith("19000 DONT_WALK, 29000 WALK");
    }

    @Test
    void aWalkCommitsTheJunctionToTheEndOfItsClearanceFromTheStart() {
        Site site = StageLayouts.of("main walk", "side");
        StageChanges table = new StageChanges(site);
        SignalHeads heads = new SignalHeads(table);
        Crossings crossings = new Crossings(table, heads);
        assertThat(crossings.busyUntilMs(table.crossings, 1000)).isEqualTo(20_000);
        crossings.walk(table.crossings, 1000);
        assertThat(crossings.busyUntilMs(0, 2000)).isEqualTo(20_000);
        heads.advance(8000);
        assertThat(heads.showing(Aspect.PED_CLEAR)).isEqualTo(table.crossings);
        assertThat(crossings.busyUntilMs(0, 8000)).isEqualTo(20_000);
    }
}
