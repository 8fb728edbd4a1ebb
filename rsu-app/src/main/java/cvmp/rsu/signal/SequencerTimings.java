package cvmp.rsu.signal;

import static cvmp.rsu.signal.SignalState.NO_STAGE;

import cvmp.rsu.site.Site;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All that a sequencer takes from its site and the plan in force, so that it can change to another in one step. */
final class SequencerTimings {
    final StageChanges table;
    final @Nullable StageOrder order;
    final StageArbiter arbiter;
    final long startupFlashMs;
    final long startupAllRedMs;
    final long flashYellow;

    /** The stage that the junction starts in. */
    final int firstStage;

    /** The main road's groups and stage, which follow a programmed flash. */
    final long mainRoad;

    final int mainStage;

    /** The stage that comes before a programmed flash; none if every stage of the plan opens the main road. */
    final int flashEntryStage;

    SequencerTimings(Site site, StageChanges table, SignalHeads heads, Crossings crossings) {
        this.table = table;
        order = StageOrder.ifFixed(site);
        arbiter = new StageArbiter(site, table, heads, crossings, order);
        startupFlashMs = StageChanges.ms(site.timings().startupFlashS());
        startupAllRedMs = StageChanges.ms(site.timings().startupAllRedS());
        flashYellow = GroupSets.where(site, g -> g.crossing() == null && g.flashYellow());
        int[] planned = StageOrder.stagesOf(site);
        firstStage = table.isInUse(0) ? 0 : planned[0];
        mainRoad = flashYellow != 0 ? flashYellow : table.vehicles(planned[0]);
        mainStage = Arrays.stream(planned)
                .reduce((best, stage) ->
                        Long.bitCount(table.open(stage) & mainRoad) > Long.bitCount(table.open(best) & mainRoad)
                                ? stage
                                : best)
                .orElseThrow();
        flashEntryStage = Arrays.stream(planned)
                .filter(stage -> (table.open(stage) & mainRoad) == 0)
                .reduce(NO_STAGE, (earlier, later) -> later);
    }
}
