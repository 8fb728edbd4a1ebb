package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.guard.GuardRules;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.message.Turn;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A rule that is lost on its way to the guard shows in no lamp, as long as the sequencer is right. */
class SiteRulesTest {
    @Test
    void theGuardLearnsThatEachTurnYieldsToTheOncomingGroup() {
        Site site = TestSites.withLeftTurns();
        assertThat(SiteRules.of(site).yields())
                .map(y -> site.groups().get(y.group()).id() + " to "
                        + site.groups().get(y.to()).id())
                .containsExactlyInAnyOrder(
                        "north-left to south", "south-left to north", "east-left to west", "west-left to east");
    }

    @Test
    void aTurnThatOnlyMergesHasNobodyOncoming() {
        for (Site site : List.of(TestSites.withLeftTurns(), TestSites.leftHandTraffic())) {
            // The kerbside turn from the north gives way to the road that it joins.
            String joined = site.movements().get(1).toLane().startsWith("west") ? "east" : "west";
            Site merging = TestSites.copy(site)
                    .eachGroup(g -> new SignalGroup(
                            g.id(), 5, 3, 2, false, g.id().equals("north") ? List.of(joined) : g.yieldsTo(), null))
                    .movements(site.movements().subList(1, site.movements().size()))
                    .build();

            assertThat(SiteRules.of(merging).yields()).hasSize(5);
            assertThat(SiteRules.of(merging).oncoming())
                    .isNotEmpty()
                    .noneMatch(pair -> pair.group() == site.groupIndex("north"));
        }
    }

    @Test
    void anOncomingTurnThatOnlyJoinsTheSameRoadIsNotOncoming() {
        Site site = TestSites.withLeftTurns();
        Site southOnlyTurns = TestSites.copy(site)
                .movements(site.movements().stream()
                        .filter(m -> !m.group().equals("south") || m.turn() != Turn.STRAIGHT)
                        .toList())
                .build();

        assertThat(SiteRules.of(southOnlyTurns).oncoming())
                .hasSize(3)
                .noneMatch(pair -> pair.to() == site.groupIndex("south"));
    }

    @Test
    void theGuardGetsEveryTimeToTheMillisecond() {
        Site site = TestSites.copy(TestSites.european(StageLayouts.retimed(StageLayouts.of("a", "b"), "b", 6, 3.25)))
                .conflicts(List.of(new Conflict("b", "a", 7.05, 5)))
                .build();
        GuardRules rules = SiteRules.of(site);
        assertThat(rules.groups().get(1)).isEqualTo(new GuardRules.Group("b", false, 6000, 3250, 2000, 1000, false));
        assertThat(rules.intergreens()).containsExactly(new GuardRules.Intergreen(1, 0, 7050, 5000));
    }
}
