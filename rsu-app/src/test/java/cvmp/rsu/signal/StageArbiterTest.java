package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState.Overrule;
import cvmp.rsu.site.Site;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * The policy asks to stay in the first stage, and some group can wait no longer. A change is allowed 5.4 s, a stage
 * 5 s, and one with a crossing 19 s.
 */
class StageArbiterTest {
    private static final long NOW_MS = 500_000;

    private StageArbiter arbiter;

    @Test
    void staysUntilTheLastTickButOne() {
        Site site = StageLayouts.of("main", "a");
        assertThat(choice(site, Map.of("a", 5600))).isEqualTo("main");
        assertThat(choice(site, Map.of("a", 5599))).isEqualTo("a");
    }

    @Test
    void takesAlongAsManyOthersAsItCan() {
        assertThat(choice(StageLayouts.of("main", "a", "a b"), Map.of("a", 5500)))
                .isEqualTo("a b");
    }

    @Test
    void takesAlongTheGroupThatIsDueSoonerAndOnATieTheFirstStageListed() {
        Site site = StageLayouts.of("main", "a b", "a c");
        assertThat(choice(site, Map.of("a", 5500, "b", 60_000, "c", 50_000))).isEqualTo("a c");
        assertThat(choice(site, Map.of("a", 5500, "b", 50_000, "c", 50_000))).isEqualTo("a b");
    }

    @Test
    void aCrossingOfTheRunningStageWalksWithoutAChange() {
        Site site = StageLayouts.of("main walk", "side walk");
        assertThat(choice(site, Map.of("walk", 5500))).isEqualTo("main walk");
        assertThat(arbiter.walking).isEqualTo(StageLayouts.groups(site, "walk"));
    }

    @Test
    void missingALimitByOneTickIsBetterThanByFourWhateverElseIsServed() {
        // By way of "a", c starts in 15.8 s. The longer minimum green of b would make that 16.1 s.
        Site site = StageLayouts.retimed(StageLayouts.of("main", "a b", "a", "c"), "b", 5.3, 3);
        assertThat(choice(site, Map.of("a", 5400, "c", 15_700))).isEqualTo("a");
        assertThat(choice(site, Map.of("a", 5400, "c", 16_100))).isEqualTo("a b");
    }

    @Test
    void aWalkThatMissesByATickIsBetterThanAChangeThatMissesBySeconds() {
        // The second crossing can walk in 24.5 s if the first does now, and in 29.8 s if a change comes before that.
        Site site = StageLayouts.of("main walk", "side walk", "walk-2");
        assertThat(choice(site, Map.of("walk", 5500, "walk-2", 24_400))).isEqualTo("main walk");
        assertThat(arbiter.walking).isEqualTo(StageLayouts.groups(site, "walk"));
    }

    @Test
    void anOverduePedestrianGetsTheStageThatKeepsTheMaximumRed() {
        // "walk b c" serves more, but would keep a waiting for 29.8 s.
        Site site = StageLayouts.of("main", "walk b c", "walk a", "a");
        assertThat(choice(site, Map.of("walk", -30_000, "a", 20_000, "b", 40_000, "c", 40_000)))
                .isEqualTo("walk a");
        assertThat(arbiter.overrule).isEqualTo(Overrule.PEDESTRIAN_WAIT);
    }

    @Test
    void whereOnlyOneLimitCanBeKeptItIsTheMaximumRed() {
        assertThat(choice(StageLayouts.of("main", "walk", "a"), Map.of("walk", 5500, "a", 20_000)))
                .isEqualTo("a");
        assertThat(arbiter.overrule).isEqualTo(Overrule.MAXIMUM_RED);
    }

    /** Other closed groups have just turned red. Crossings cleared 2 s ago, too lately to join a stage unasked. */
    private String choice(Site site, Map<String, Integer> dueInMs) {
        StageChanges table = new StageChanges(site);
        SignalHeads heads = new SignalHeads(table);
        Crossings crossings = new Crossings(table, heads);
        heads.show(table.vehicles(0), Aspect.GREEN, 0);
        heads.show(table.crossings, Aspect.PED_CLEAR, NOW_MS - 14_000);
        heads.show(table.crossings, Aspect.DONT_WALK, NOW_MS - 2000);
        dueInMs.forEach((id, inMs) -> {
            long group = StageLayouts.groups(site, id);
            crossings.call(group, NOW_MS + inMs - StageLayouts.MAX_WAIT_MS);
            heads.show(group & table.vehicles, Aspect.RED, NOW_MS + inMs - StageLayouts.MAX_RED_MS);
        });
        heads.show(heads.showing(Aspect.DARK), Aspect.RED, NOW_MS);
        arbiter = new StageArbiter(site, table, heads, crossings, null);
        arbiter.choose(0, 0, ControlAuthority.POLICY, 0, NOW_MS);
        return site.stages().get(arbiter.stage).id();
    }
}
