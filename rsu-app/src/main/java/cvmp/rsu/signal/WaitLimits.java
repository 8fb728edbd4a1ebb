package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Site;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Foresees whom the maximum red and the pedestrians' maximum wait would bring up in the middle of a green. */
@API(status = INTERNAL)
public final class WaitLimits {
    private final StageChanges table;
    private final @Nullable StageOrder order;
    private final ServiceDeadlines deadlines;

    public WaitLimits(Site site, StageChanges table) {
        this.table = table;
        order = StageOrder.ifFixed(site);
        deadlines = new ServiceDeadlines(table, order);
    }

    /** The groups that have to be served first, if this stage is then to keep its green until that time. Never allocates. */
    public long dueBefore(SignalState signals, int stage, long untilMs) {
        deadlines.dueTimes.read(signals);
        if (order != null) {
            order.follow(stage);
        }
        long later = table.everyGroup & ~table.open(stage);
        long first = 0;
        while (!deadlines.fitAfterStaying(later & ~first, stage, untilMs + 2 * StageChanges.TICK_MS)
                && deadlines.firstDue(later & ~first) >= 0) {
            first |= 1L << deadlines.firstDue(later & ~first);
        }
        return first;
    }
}
