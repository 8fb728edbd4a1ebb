package cvmp.rsu.policy;

import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import java.util.List;

/**
 * Groups that have to be served whatever the traffic: called crossings, and groups nearing their maximum red. The
 * sequencer would see to them at the last moment; knowing of them lets the look-ahead pick a cheaper one. Sets of
 * groups are bits of a long.
 */
final class DueGroups {
    private static final double PEDESTRIAN_WEIGHT = 2;
    /** The guess at how much longer a pedestrian who is still waiting will wait. */
    private static final double PEDESTRIAN_WAIT_S = 18;
    /** In vehicle-seconds: the guess at what it will cost to serve a group that is due, and each second past its limit. */
    private static final double DUE_COST = 25;

    private static final double OVERDUE_COST = 30;
    /** The change to a group has to begin about this long before its limit. */
    private static final double LEAD_S = 5;

    private final SignalState signals;
    private final long[] opened;
    private final long crossings;
    private final long recalls;
    private final double[] limitsS;
    private final double[] dueInS;

    DueGroups(Junction junction, SignalState signals) {
        this.signals = signals;
        List<SignalGroup> groups = junction.site().groups();
        opened = new long[junction.stages()];
        limitsS = new double[groups.size()];
        dueInS = new double[groups.size()];
        long walked = 0;
        long recalled = 0;
        for (int group = 0; group < groups.size(); group++) {
            SignalGroup.Crossing crossing = groups.get(group).crossing();
            limitsS[group] = junction.site().waitLimitS(groups.get(group));
            walked |= crossing == null ? 0 : 1L << group;
            recalled |= crossing != null && crossing.recall() ? 1L << group : 0;
            for (int stage = 0; stage < opened.length; stage++) {
                opened[stage] |= junction.right(stage, group) == Right.STOP ? 0 : 1L << group;
            }
        }
        crossings = walked;
        recalls = recalled;
    }

    /** The groups that are owed a green now: any that has been called, or reaches its limit within the horizon. */
    long owed(long nowMs, int horizonS) {
        long owed = 0;
        for (int group = 0; group < limitsS.length; group++) {
            boolean crossing = (crossings >>> group & 1) != 0;
            long sinceMs = signals.waitingSinceMs(group);
            if (sinceMs != SignalState.NO_CALL) {
                dueInS[group] = Math.max(0, limitsS[group] - LEAD_S - (nowMs - sinceMs) / 1000.0);
                owed |= crossing || dueInS[group] < horizonS ? 1L << group : 0;
            }
        }
        return owed;
    }

    long servedBy(int stage, long owed) {
        return owed & opened[stage];
    }

    /** Whether a walk starts with the stage, and so holds it. */
    boolean walks(int stage, long owed) {
        return ((owed | recalls) & crossings & opened[stage]) != 0;
    }

    /** Of serving these groups by a change that begins at this second. */
    double worthOfServing(long groups, int second) {
        return Long.bitCount(groups & crossings) * PEDESTRIAN_WEIGHT * QueueModel.worth(second)
                - overdueCost(groups, second);
    }

    /** A guess at the worth of those still owed at this second. */
    double worthOfWaiting(long groups, int second) {
        if (groups == 0) {
            return 0;
        }
        return Long.bitCount(groups & crossings) * PEDESTRIAN_WEIGHT * QueueModel.worth(second + PEDESTRIAN_WAIT_S)
                - ((groups & ~crossings) == 0 ? 0 : DUE_COST)
                - overdueCost(groups, second);
    }

    private double overdueCost(long groups, int second) {
        double overdueS = 0;
        for (long rest = groups; rest != 0; rest &= rest - 1) {
            overdueS = Math.max(overdueS, second - dueInS[Long.numberOfTrailingZeros(rest)]);
        }
        return OVERDUE_COST * overdueS;
    }
}
