package cvmp.rsu.signal;

import static cvmp.rsu.signal.GroupSets.first;
import static cvmp.rsu.signal.GroupSets.withoutFirst;
import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;

import cvmp.hal.signal.Aspect;
import java.util.Arrays;

/**
 * The aspect that each group is to show, and the timed steps from one to the next. Every interval is measured from
 * the tick that began it, so a late tick can only lengthen it.
 */
final class SignalHeads {
    static final long LONG_AGO = Long.MIN_VALUE / 4;

    final Aspect[] aspects;
    final long[] sinceMs;

    private StageChanges table;
    private final long[] greenEndMs;
    /** When each group's last yellow, yellow arrow or flashing don't-walk ended. */
    private final long[] yellowEndMs;

    private long headStartEndMs = LONG_AGO;

    SignalHeads(StageChanges table) {
        this.table = table;
        aspects = new Aspect[table.groupCount];
        sinceMs = new long[table.groupCount];
        greenEndMs = new long[table.groupCount];
        yellowEndMs = new long[table.groupCount];
        Arrays.fill(aspects, Aspect.DARK);
        Arrays.fill(greenEndMs, LONG_AGO);
        Arrays.fill(yellowEndMs, LONG_AGO);
    }

    /** Only while no timed interval is under way, unless the times are the same. */
    void retime(StageChanges other) {
        table = other;
    }

    void show(long groups, Aspect aspect, long nowMs) {
        for (long rest = groups; rest != 0; rest = withoutFirst(rest)) {
            int group = first(rest);
            if (aspects[group] == aspect) {
                continue;
            }
            boolean wasOpen = aspects[group].isGreen() || aspects[group] == Aspect.WALK;
            if (wasOpen && !aspect.isGreen()) {
                greenEndMs[group] = nowMs;
            }
            if (isClearing(aspects[group])) {
                yellowEndMs[group] = nowMs;
            }
            if (aspect == Aspect.WALK) {
                headStartEndMs = Math.max(headStartEndMs, nowMs + table.leadMs[group]);
            }
            aspects[group] = aspect;
            sinceMs[group] = nowMs;
        }
    }

    long showing(Aspect aspect) {
        long groups = 0;
        for (int group = 0; group < aspects.length; group++) {
            groups |= aspects[group] == aspect ? 1L << group : 0;
        }
        return groups;
    }

    /** Ends each yellow, walk and pedestrian clearance that has run its time. */
    void advance(long nowMs) {
        for (int group = 0; group < aspects.length; group++) {
            long shownMs = nowMs - sinceMs[group];
            if (aspects[group] == Aspect.WALK && shownMs >= table.minGreenMs[group]) {
                show(1L << group, Aspect.PED_CLEAR, nowMs);
            } else if (isClearing(aspects[group]) && shownMs >= table.yellowMs[group]) {
                Aspect next = switch (aspects[group]) {
                    case YELLOW -> Aspect.RED;
                    case ARROW_YELLOW -> Aspect.PERMISSIVE;
                    default -> Aspect.DONT_WALK;
                };
                show(1L << group, next, nowMs);
            }
        }
    }

    /** Ends the walks of these crossings as soon as a preemption may. Their clearances then run in full. */
    void cutWalks(long groups, long nowMs) {
        for (long rest = groups & showing(Aspect.WALK); rest != 0; rest = withoutFirst(rest)) {
            if (nowMs - sinceMs[first(rest)] >= table.preemptedWalkMs(first(rest))) {
                show(1L << first(rest), Aspect.PED_CLEAR, nowMs);
            }
        }
    }

    /** When the groups in this set will have cleared for the stage: yellow, all-red and every intergreen. */
    long clearedMs(long groups, int stage) {
        long clearedMs = LONG_AGO;
        for (long rest = groups; rest != 0; rest = withoutFirst(rest)) {
            int group = first(rest);
            clearedMs = Math.max(clearedMs, yellowEndMs(group) + table.allRedMs[group]);
            clearedMs = Math.max(clearedMs, greenEndMs(group) + table.clearanceMs(group, stage));
        }
        return clearedMs;
    }

    /** Until when some walk's head start keeps vehicles from starting. */
    long headStartEndMs() {
        return headStartEndMs;
    }

    /** When every group that is closing will have cleared for any other, and all will have shown red for a moment. */
    long allClearedMs() {
        long clearedMs = LONG_AGO;
        for (int group = 0; group < aspects.length; group++) {
            clearedMs = Math.max(clearedMs, yellowEndMs(group) + Math.max(SHORTEST_MS, table.allRedMs[group]));
            clearedMs = Math.max(clearedMs, greenEndMs(group) + table.fullClearanceMs(group));
        }
        return clearedMs;
    }

    /** When a group's green or walk ended, or its running walk will. */
    long greenEndMs(int group) {
        return aspects[group] == Aspect.WALK ? sinceMs[group] + table.minGreenMs[group] : greenEndMs[group];
    }

    /** When a group's yellow or pedestrian clearance ended, or will. */
    long yellowEndMs(int group) {
        if (aspects[group] == Aspect.WALK) {
            return greenEndMs(group) + table.yellowMs[group];
        }
        return isClearing(aspects[group]) ? sinceMs[group] + table.yellowMs[group] : yellowEndMs[group];
    }

    /** The first moment from now at which these closed vehicle groups can show green, as far as their own heads go. */
    long readyMs(long groups, long nowMs) {
        long readyMs = nowMs;
        for (long rest = groups; rest != 0; rest = withoutFirst(rest)) {
            int group = first(rest);
            long redEndMs = aspects[group] == Aspect.RED_AMBER
                    ? sinceMs[group]
                    : Math.max(nowMs, yellowEndMs(group) + SHORTEST_MS);
            readyMs = Math.max(readyMs, redEndMs + table.redAmberMs);
        }
        return readyMs;
    }

    private static boolean isClearing(Aspect aspect) {
        return aspect == Aspect.YELLOW || aspect == Aspect.ARROW_YELLOW || aspect == Aspect.PED_CLEAR;
    }
}
