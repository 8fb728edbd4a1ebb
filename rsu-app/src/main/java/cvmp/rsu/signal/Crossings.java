package cvmp.rsu.signal;

import static cvmp.rsu.signal.GroupSets.first;
import static cvmp.rsu.signal.GroupSets.has;
import static cvmp.rsu.signal.GroupSets.withoutFirst;
import static cvmp.rsu.signal.SignalState.NO_CALL;
import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;

import cvmp.hal.signal.Aspect;
import java.util.Arrays;

/** Pedestrian calls, and the time that a walk commits the junction to. */
final class Crossings {
    private StageChanges table;
    private final SignalHeads heads;
    private final long[] callSinceMs;

    Crossings(StageChanges table, SignalHeads heads) {
        this.table = table;
        this.heads = heads;
        callSinceMs = new long[table.groupCount];

        Arrays.fill(callSinceMs, NO_CALL);
    }

    void retime(StageChanges other) {
        table = other;
    }

    /** A press during the walk is already served. A recall calls again once the clearance is over. */
    void call(long buttons, long nowMs) {
        long calling = (buttons & table.crossings & ~heads.showing(Aspect.WALK))
                | (table.recalledCrossings & heads.showing(Aspect.DONT_WALK));
        for (long rest = calling; rest != 0; rest = withoutFirst(rest)) {
            callSinceMs[first(rest)] = Math.min(callSinceMs[first(rest)], nowMs);
        }
    }

    void forgetCalls() {
        Arrays.fill(callSinceMs, NO_CALL);
    }

    long callSinceMs(int group) {
        return callSinceMs[group];
    }

    long dueMs(int group) {
        return table.dueMs(group, callSinceMs[group]);
    }

    /** The crossings that have waited as long as they may. */
    long overdue(long nowMs) {
        long groups = 0;
        for (long rest = table.crossings; rest != 0; rest = withoutFirst(rest)) {
            groups |= dueMs(first(rest)) <= nowMs ? 1L << first(rest) : 0;
        }
        return groups;
    }

    /** The stage's called crossings that can walk now, beside its vehicles. */
    long ready(int stage, long nowMs) {
        return called(stage, nowMs - SHORTEST_MS) & ~table.leading(stage);
    }

    /** The stage's called crossings that walk only ahead of its vehicles. */
    long leading(int stage) {
        return called(stage, ServiceDeadlines.NONE) & table.leading(stage);
    }

    /** Whether somebody has pressed for one of them. A recall alone is no reason to stop a running green. */
    boolean isLeadingPressed(int stage) {
        return (leading(stage) & ~table.recalledCrossings) != 0;
    }

    /** When these crossings will have shown a steady don't-walk for long enough to walk again. */
    long restedMs(long groups) {
        long endMs = SignalHeads.LONG_AGO;
        for (long rest = groups; rest != 0; rest = withoutFirst(rest)) {
            endMs = Math.max(endMs, heads.yellowEndMs(first(rest)) + SHORTEST_MS);
        }
        return endMs;
    }

    /**
     * Those of them that may join a running stage unasked. A pause after each walk leaves the policy a decision
     * step in which to end the stage, or a held button would keep it running.
     */
    long readyToJoin(int stage, long nowMs) {
        return called(stage, nowMs - table.walkRestMs) & ~table.recalledCrossings & ~table.leading(stage);
    }

    void walk(long groups, long nowMs) {
        heads.show(groups, Aspect.WALK, nowMs);
        for (long rest = groups; rest != 0; rest = withoutFirst(rest)) {
            callSinceMs[first(rest)] = NO_CALL;
        }
    }

    /** When every crossing will show a steady don't-walk, if those in {@code starting} walk now. */
    long busyUntilMs(long starting, long nowMs) {
        long untilMs = SignalHeads.LONG_AGO;
        for (long rest = table.crossings; rest != 0; rest = withoutFirst(rest)) {
            int group = first(rest);
            long endMs = has(starting, group) ? nowMs + table.walkAndFlashMs[group] : heads.yellowEndMs(group);
            untilMs = Math.max(untilMs, endMs);
        }
        return untilMs;
    }

    /**
     * The first moment to end the vehicles' green without leaving the junction idle while a crossing clears. A called
     * crossing with a head start can walk only as the next stage begins, so it has to be clear by then.
     */
    long earliestChangeMs(int from, int to) {
        long ending = table.crossings & ~table.open(to);
        long earliestMs = heads.clearedMs(ending, to) - table.changeMs(from, to);
        for (long rest = ending; rest != 0; rest = withoutFirst(rest)) {
            earliestMs = Math.max(earliestMs, heads.greenEndMs(first(rest)));
        }
        for (long rest = table.leading(to); rest != 0; rest = withoutFirst(rest)) {
            if (callSinceMs[first(rest)] != NO_CALL) {
                earliestMs = Math.max(earliestMs, heads.yellowEndMs(first(rest)));
            }
        }
        return earliestMs;
    }

    /** The same for a stage that has yet to start, counting on its called crossings walking when it does. */
    long earliestChangeMs(int from, int to, long startMs) {
        return Math.max(earliestChangeMs(from, to), startMs + table.walkHoldMs(called(from, startMs), from, to));
    }

    private long called(int stage, long clearedByMs) {
        long groups = 0;
        for (long rest = table.open(stage) & heads.showing(Aspect.DONT_WALK); rest != 0; rest = withoutFirst(rest)) {
            int group = first(rest);
            if (callSinceMs[group] != NO_CALL && heads.yellowEndMs(group) <= clearedByMs) {
                groups |= 1L << group;
            }
        }
        return groups;
    }
}
