package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * When each waiting group reaches its maximum red, or each called crossing its maximum wait. The sequencer and the
 * control of a cabinet both go by these times. They plan apart, because only the sequencer knows how long a change takes.
 */
@API(status = INTERNAL)
public final class DueTimes {
    /** By group; {@link ServiceDeadlines#NONE} or later for one that is not waiting or has no limit. */
    final long[] timesMs;

    private final StageChanges table;

    public DueTimes(StageChanges table) {
        this.table = table;
        timesMs = new long[table.groupCount];
    }

    /** Never allocates. */
    public void read(SignalState signals) {
        for (int group = 0; group < timesMs.length; group++) {
            timesMs[group] = table.dueMs(group, signals.waitingSinceMs(group));
        }
    }

    public boolean isWaiting(int group) {
        return timesMs[group] < ServiceDeadlines.NONE;
    }

    public long dueMs(int group) {
        return timesMs[group];
    }

    /** The group that is due first, or -1. */
    public int first() {
        return first(waiting(), timesMs);
    }

    /** How many groups are due no later than this one, which is among them. */
    public int rank(int group) {
        int rank = 0;
        for (long otherMs : timesMs) {
            rank += otherMs <= timesMs[group] ? 1 : 0;
        }
        return rank;
    }

    long waiting() {
        long groups = 0;
        for (int group = 0; group < timesMs.length; group++) {
            groups |= isWaiting(group) ? 1L << group : 0;
        }
        return groups;
    }

    /** The one of these groups with the earliest time, or -1. */
    static int first(long groups, long[] timesMs) {
        int due = -1;
        for (long rest = groups; rest != 0; rest = GroupSets.withoutFirst(rest)) {
            int group = GroupSets.first(rest);
            if (due < 0 || timesMs[group] < timesMs[due]) {
                due = group;
            }
        }
        return due;
    }
}
