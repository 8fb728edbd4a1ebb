package cvmp.rsu.signal;

import static cvmp.rsu.signal.GroupSets.first;
import static cvmp.rsu.signal.GroupSets.has;
import static cvmp.rsu.signal.GroupSets.withoutFirst;
import static cvmp.rsu.signal.StageChanges.TICK_MS;

import org.jspecify.annotations.Nullable;

/**
 * Answers whether every waiting group can still be served in time after some move. It looks for a run of stages,
 * each at its minimum and each serving the group that is due first. As long as only moves that leave such a run are
 * made, the limits hold however many groups fall due together.
 */
final class ServiceDeadlines {
    /** A time that never comes, yet is safe to add to. */
    static final long NONE = Long.MAX_VALUE / 4;
    /** Each timed step of a change can end up to a tick late. */
    private static final long MARGIN_MS = 4 * TICK_MS;
    /** Bounds the work of one question. Running out answers no, which only serves a group early. */
    private static final int MAX_VISITS = 500;

    /** When each group must have its green or walk, or {@link #NONE}. The arbiter fills it in before it asks. */
    final long[] dueMs;

    final DueTimes dueTimes;

    private final StageChanges table;
    private final @Nullable StageOrder order;
    private final long[] enterMs;
    private final long[] stayMs;
    private final long[] trialDueMs;
    private int visitsLeft;

    ServiceDeadlines(StageChanges table, @Nullable StageOrder order) {
        this.table = table;
        this.order = order;
        dueTimes = new DueTimes(table);
        dueMs = dueTimes.timesMs;
        trialDueMs = new long[table.groupCount];
        enterMs = new long[table.stageCount];
        stayMs = new long[table.stageCount];
        // The worst over all stages before it, so that the run found in one tick still fits in the next.
        for (int to = 0; to < table.stageCount; to++) {
            long lagMs = 0;
            for (int from = 0; from < table.stageCount; from++) {
                enterMs[to] = Math.max(enterMs[to], table.changeMs(from, to));
                lagMs = Math.max(lagMs, table.restartLagMs(from, to));
            }
            for (long rest = table.crossings & ~table.open(to); rest != 0; rest = withoutFirst(rest)) {
                enterMs[to] = Math.max(enterMs[to], table.clearanceMs(first(rest), to) - table.yellowMs[first(rest)]);
            }
            if (table.leading(to) != 0) {
                // A call that just misses its head start has also waited through the red-amber.
                enterMs[to] = Math.max(enterMs[to], table.reentryMs(to)) + table.headStartMs(to) + table.redAmberMs;
            }
            enterMs[to] += MARGIN_MS;
            stayMs[to] = Math.max(table.minGreenMs(to) + lagMs, table.walkAndClearMs(to));
        }
    }

    /** The time that a plan allows for changing to a stage and holding it. */
    long visitMs(int stage) {
        return enterMs[stage] + stayMs[stage];
    }

    /** Whether these groups can be served in time if the running stage is left no sooner than {@code leaveMs}. */
    boolean fitAfterStaying(long groups, int running, long leaveMs) {
        System.arraycopy(dueMs, 0, trialDueMs, 0, dueMs.length);
        return fit(groups & dueTimes.waiting(), running, 0, leaveMs);
    }

    /** The same for a change that begins at {@code leaveMs}, after which the ending groups wait too. */
    boolean fitAfterChanging(long groups, int from, int to, long leaveMs, long endedDueMs) {
        long ending = table.vehicles(from) & ~table.open(to);
        for (int group = 0; group < dueMs.length; group++) {
            trialDueMs[group] = has(ending, group) ? endedDueMs : dueMs[group];
        }
        long waiting = groups & (dueTimes.waiting() | ending);
        long served = waiting & table.open(to);
        if (served != 0 && trialDueMs[DueTimes.first(served, trialDueMs)] < leaveMs + enterMs[to]) {
            return false;
        }
        return fit(waiting & ~served, to, order == null || to == from ? 0 : order.stepsTo(to), leaveMs + visitMs(to));
    }

    /** The waiting group of these that is due first, or -1. */
    int firstDue(long groups) {
        return DueTimes.first(groups & dueTimes.waiting(), dueMs);
    }

    /** Rises with how many of these groups a stage serves, the sooner due the more. */
    double relief(long groups, int stage, long nowMs) {
        double relief = 0;
        for (long rest = groups & dueTimes.waiting() & table.open(stage); rest != 0; rest = withoutFirst(rest)) {
            relief += 1.0 / (Math.max(0, dueMs[first(rest)] - nowMs) + visitMs(stage));
        }
        return relief;
    }

    private boolean fit(long waiting, int running, int stepsOn, long leaveMs) {
        visitsLeft = MAX_VISITS;
        return order == null ? fitInAnyOrder(waiting, leaveMs) : fitInOrder(order, waiting, running, stepsOn, leaveMs);
    }

    private boolean fitInAnyOrder(long waiting, long leaveMs) {
        if (waiting == 0) {
            return true;
        }
        int due = DueTimes.first(waiting, trialDueMs);
        for (int stage = 0; stage < table.stageCount; stage++) {
            if (has(table.open(stage), due)
                    && table.isInUse(stage)
                    && leaveMs + enterMs[stage] <= trialDueMs[due]
                    && visitsLeft-- > 0
                    && fitInAnyOrder(waiting & ~table.open(stage), leaveMs + visitMs(stage))) {
                return true;
            }
        }
        return false;
    }

    private boolean fitInOrder(StageOrder plan, long waiting, int running, int stepsOn, long leaveMs) {
        long left = waiting;
        long atMs = leaveMs;
        int before = running;
        for (int steps = 1; steps <= plan.length() && left != 0; steps++) {
            int stage = plan.ahead(stepsOn + steps);
            if (stage != before) {
                if (atMs + enterMs[stage] > trialDueMs[DueTimes.first(left, trialDueMs)]) {
                    return false;
                }
                left &= ~table.open(stage);
                atMs += visitMs(stage);
                before = stage;
            }
        }
        // A plan of one stage never comes round to it, but its crossings can still walk.
        return left == 0 || atMs + enterMs[running] <= trialDueMs[DueTimes.first(left, trialDueMs)];
    }
}
