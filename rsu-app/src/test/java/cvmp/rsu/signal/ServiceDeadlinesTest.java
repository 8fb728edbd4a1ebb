package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The first stage runs. A change takes 5 s and is allowed 0.4 s more for late ticks; a minimum green is 5 s. */
class ServiceDeadlinesTest {
    private static final long EVERYONE = -1;
    private static final long NOW_MS = 500_000;

    private Site site;
    private ServiceDeadlines deadlines;

    @Test
    void eachWaitingStageCostsAChangeAndEachButTheLastAMinimumGreen() {
        at(StageLayouts.of("main", "a", "b"));
        needs("b", 5400, this::fitsAfterStaying);
        needs("a", 5400 + 5000 + 5400, this::fitsAfterStaying);
    }

    @Test
    void groupsThatShareAStageAreServedByOneChange() {
        at(StageLayouts.of("main", "a", "b", "a b"));
        due("a", 5400);
        needs("b", 5400, this::fitsAfterStaying);
    }

    @Test
    void aChangeServesItsOwnStageFirst() {
        at(StageLayouts.of("main", "a", "b"));
        needs("a", 5400, () -> fitsAfterChanging("a", StageLayouts.MAX_RED_MS));
        needs("b", 15_800, () -> fitsAfterChanging("a", StageLayouts.MAX_RED_MS));
    }

    @Test
    void theGroupsThatAChangeEndsMustGetTheirGreenBackInTime() {
        at(StageLayouts.of("main both", "a both"));
        assertThat(fitsAfterChanging("a both", 15_800)).isTrue();
        assertThat(fitsAfterChanging("a both", 15_799)).isFalse();
    }

    @Test
    void aFixedOrderPaysOnceForEachStageBetweenThoughNobodyWaitsThere() {
        at(StageLayouts.inOrder(StageLayouts.of("main", "a", "b"), "main", "a", "a", "b"));
        needs("b", 15_800, this::fitsAfterStaying);
        needs("b", 15_800, () -> fitsAfterChanging("a", StageLayouts.MAX_RED_MS));
    }

    @Test
    void aFirstStageOutsideTheFixedOrderHasTheWholePlanAhead() {
        // The yellow of a is 5 s, so a change to a stage without it is allowed 7.4 s.
        at(StageLayouts.inOrder(StageLayouts.retimed(StageLayouts.of("a b", "a", "b", "c"), "a", 5, 5), "a", "b", "c"));
        needs("c", 5400 + 5000 + 7400 + 5000 + 7400, this::fitsAfterStaying);
    }

    @Test
    void aPlanOfOneStageNeedsNoChangeToServeItsCrossing() {
        at(StageLayouts.inOrder(StageLayouts.of("main walk"), "main walk"));
        needs("walk", 400, this::fitsAfterStaying);
    }

    @Test
    void theSearchGivesUpRatherThanTryThousandsOfRuns() {
        assertThat(findsTheOnlyRunAmong(6)).isTrue();
        assertThat(findsTheOnlyRunAmong(Site.MAX_STAGES)).isFalse();
    }

    /** Each stage opens one group more than the last. Only going straight to the last, which takes a minute, fits. */
    private boolean findsTheOnlyRunAmong(int stages) {
        String[] names = new String[stages];
        Arrays.setAll(
                names,
                s -> s == 0
                        ? "main"
                        : IntStream.rangeClosed(1, s).mapToObj(g -> "g" + g).collect(Collectors.joining(" ")));
        Conflict slow = new Conflict("main", "g" + (stages - 1), 60, 5);
        at(TestSites.copy(StageLayouts.of(names)).conflicts(List.of(slow)).build());
        IntStream.range(1, stages).forEach(g -> due("g" + g, 60_400));
        return fitsAfterStaying();
    }

    @Test
    void theFirstDueIsTheSoonestOfThoseThatWaitAndOnATieTheFirstListed() {
        at(StageLayouts.of("main", "a", "b", "c"));
        assertThat(deadlines.firstDue(EVERYONE)).isEqualTo(-1);
        due("a", 30_000);
        due("b", 20_000);
        due("c", 20_000);
        assertThat(deadlines.firstDue(EVERYONE)).isEqualTo(site.groupIndex("b"));
        assertThat(deadlines.firstDue(StageLayouts.groups(site, "main", "a"))).isEqualTo(site.groupIndex("a"));
    }

    @Test
    void aStageRelievesMoreTheMoreItServesTheSoonerTheyAreDueAndTheShorterItIs() {
        at(StageLayouts.of("main", "a", "b", "a b", "a walk"));
        due("a", 20_000);
        due("b", 40_000);
        assertThat(relief("main")).isZero();
        assertThat(relief("a b")).isGreaterThan(relief("a"));
        assertThat(relief("a")).isGreaterThan(relief("b")).isGreaterThan(relief("a walk"));
        assertThat(deadlines.relief(StageLayouts.groups(site, "a"), site.stageIndex("b"), NOW_MS))
                .isZero();
    }

    @Test
    void aGroupThatIsOverdueWeighsAsMuchAsOneThatIsDueNow() {
        at(StageLayouts.of("main", "a", "b"));
        due("a", -60_000);
        due("b", 0);
        assertThat(relief("a")).isPositive().isEqualTo(relief("b"));
    }

    private void at(Site junction) {
        site = junction;
        StageOrder order = site.fixedStageOrder() ? new StageOrder(site) : null;
        if (order != null) {
            order.restart();
            order.moveTo(0);
        }
        deadlines = new ServiceDeadlines(new StageChanges(site), order);
        Arrays.fill(deadlines.dueMs, ServiceDeadlines.NONE);
    }

    private void due(String group, long inMs) {
        deadlines.dueMs[site.groupIndex(group)] = NOW_MS + inMs;
    }

    /** The group can be served in this time and no less. It is left due then. */
    private void needs(String group, long ms, BooleanSupplier fits) {
        due(group, ms - 1);
        assertThat(fits.getAsBoolean()).as("%s in under %d ms", group, ms).isFalse();
        due(group, ms);
        assertThat(fits.getAsBoolean()).as("%s in %d ms", group, ms).isTrue();
    }

    private boolean fitsAfterStaying() {
        return deadlines.fitAfterStaying(EVERYONE, 0, NOW_MS);
    }

    private boolean fitsAfterChanging(String to, long maxRedMs) {
        return deadlines.fitAfterChanging(EVERYONE, 0, site.stageIndex(to), NOW_MS, NOW_MS + maxRedMs);
    }

    private double relief(String stage) {
        return deadlines.relief(EVERYONE, site.stageIndex(stage), NOW_MS);
    }
}
