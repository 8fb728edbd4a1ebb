package cvmp.rsu.signal;

import static cvmp.rsu.signal.GroupSets.first;
import static cvmp.rsu.signal.GroupSets.has;
import static cvmp.rsu.signal.GroupSets.withoutFirst;

import cvmp.rsu.site.Site;
import java.util.stream.IntStream;

/** How short a maximum red the sequencer can keep at a site. */
public final class RedBound {
    private RedBound() {}

    /**
     * The longest red when the fixed plan's stages run in order, each at its minimum and with the walks that end with
     * it. The plan cannot keep a limit below this.
     */
    public static double shortestS(Site site) {
        StageChanges table = new StageChanges(site);
        StageOrder order = new StageOrder(site);
        long longestMs = 0;
        for (int step = 0; step < order.length(); step++) {
            long ending = table.vehicles(order.ahead(step)) & ~table.open(order.ahead(step + 1));
            for (long rest = ending; rest != 0; rest = withoutFirst(rest)) {
                longestMs = Math.max(longestMs, redMs(table, order, step, first(rest)));
            }
        }
        return longestMs / 1000.0;
    }

    /** A limit from this on holds whatever is requested, under each plan: it leaves time to visit every stage. */
    public static double certainS(Site site) {
        StageChanges table = new StageChanges(site);
        ServiceDeadlines deadlines = new ServiceDeadlines(table, null);
        return site.plans().stream()
                .map(plan -> site.fixedStageOrder()
                        ? plan.cycle().steps().stream().mapToInt(step -> site.stageIndex(step.stage()))
                        : IntStream.range(0, table.stageCount))
                .mapToDouble(stages -> stages.mapToLong(deadlines::visitMs).sum() / 1000.0)
                .max()
                .orElseThrow();
    }

    /** The red of a group whose green ends with this step of the plan. */
    private static long redMs(StageChanges table, StageOrder order, int lastGreenStep, int group) {
        long redMs = table.changeMs(order.ahead(lastGreenStep), order.ahead(lastGreenStep + 1)) - table.yellowMs[group];
        int step = lastGreenStep + 1;
        for (; !has(table.open(order.ahead(step)), group); step++) {
            int from = order.ahead(step);
            int to = order.ahead(step + 1);
            if (from != to) {
                redMs += table.leastGreenMs(order.ahead(step - 1), from, to) + table.changeMs(from, to);
            }
        }
        return redMs + table.headStartMs(order.ahead(step));
    }
}
