package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import org.junit.jupiter.api.Test;

class StageChangesTest {
    private static final int NS = 0;
    private static final int NS_LEFT = 1;
    private static final int EW = 2;
    private static final int NORTH_ONLY = 4;

    private final Site turns = TestSites.withLeftTurns();
    private final StageChanges changes = new StageChanges(turns);

    @Test
    void aChangeTakesTheYellowAndAllRedOfWhatEndsOrLosesItsArrow() {
        assertThat(changes.changeMs(NS, NS)).isZero();
        assertThat(changes.changeMs(NS, EW)).isEqualTo(5000);
        assertThat(changes.changeMs(NS_LEFT, NS)).isEqualTo(5000);
    }

    @Test
    void aChangeThatEndsNothingTakesOnlyTheRedAmberOfVehiclesThatStart() {
        StageChanges european = new StageChanges(TestSites.european(StageLayouts.of("a", "a b", "a walk")));
        assertThat(european.changeMs(0, 1)).isEqualTo(1000);
        assertThat(european.changeMs(0, 2)).isZero();
    }

    @Test
    void aGroupInBothStagesKeepsItsGreenUnlessThatWouldTrapATurn() {
        assertThat(changes.keptGreen(NS, EW)).isZero();
        assertThat(changes.keepsGreen(NS, NORTH_ONLY, turns.groupIndex("north-left")))
                .isTrue();
        assertThat(changes.keepsGreen(NS, NORTH_ONLY, turns.groupIndex("north")))
                .isFalse();
        assertThat(changes.restarting(NS, NORTH_ONLY)).isEqualTo(StageLayouts.groups(turns, "north"));
    }

    @Test
    void aRestartingGroupIsLateByWhatOfItsRedAndRedAmberTheAllRedDoesNotCover() {
        Site tight = StageLayouts.withoutAllRed(turns);
        assertThat(changes.restartLagMs(NS, NORTH_ONLY)).isZero();
        assertThat(new StageChanges(tight).restartLagMs(NS, NORTH_ONLY)).isEqualTo(1000);
        assertThat(new StageChanges(TestSites.european(tight)).restartLagMs(NS, NORTH_ONLY))
                .isEqualTo(2000);
    }

    @Test
    void onlyAStagesOwnCrossingsCountTowardsItsWalk() {
        StageChanges table = new StageChanges(StageLayouts.of("a", "b walk"));
        assertThat(table.walkAndClearMs(0)).isZero();
        assertThat(table.walkAndClearMs(1)).isEqualTo(19_000);
    }

    @Test
    void aWalkHoldsAChangeUntilTheRestOfItsClearanceFitsInsideIt() {
        Site site = StageLayouts.of("a walk", "b", "c walk");
        StageChanges table = new StageChanges(site);
        long walk = StageLayouts.groups(site, "walk");
        assertThat(table.walkHoldMs(walk, 0, 1)).isEqualTo(7000 + 12_000 + 2000 - 5000);
        assertThat(table.walkHoldMs(walk, 0, 2)).isZero();
        assertThat(new StageChanges(StageLayouts.retimed(site, "walk", 7, 1)).walkHoldMs(walk, 0, 1))
                .isEqualTo(7000);
    }
}
