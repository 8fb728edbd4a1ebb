package cvmp.rsu.estimate;

import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;
import java.util.List;

/** How one lane's traffic leaves: its saturation flow, its mix of turns, and whom its permissive turns wait for. */
final class LaneDischarge {
    /** The site's saturation flow counts as this many timed vehicles. */
    private static final double PRIOR_VEH = 25;

    /** A vehicle whose time is further than this from the site's flows was held up, or was in another lane. */
    private static final double MOST_ERROR = 0.5;

    private static final double MEMORY_VEH = 200;
    private static final double LEAST_EFFICIENCY = 0.5;
    private static final double MOST_EFFICIENCY = 1.3;

    final Way[] ways;

    /** By position in {@link #ways}: its share of the lane's traffic. */
    final double[] mix;

    /** The queues that hold traffic to which this lane gives way, and how much of each one's flow that is. */
    final int[] oncomingQueues;

    final double[] oncomingShares;

    private final int queue;
    private final Tuning tuning;

    /** By way of this lane, then by way of the junction. */
    private final boolean[][] yieldsTo;

    /** By queue: vehicles seen to leave, and how many the site's flows would have let leave in that time. */
    private final double[] dischargedVeh;

    private final double[] nominalVeh;

    LaneDischarge(Junction junction, int queue, Tuning tuning, double[] dischargedVeh, double[] nominalVeh) {
        this.queue = queue;
        this.tuning = tuning;
        this.dischargedVeh = dischargedVeh;
        this.nominalVeh = nominalVeh;
        ways = junction.waysOfQueue(queue);
        mix = new double[ways.length];
        List<SignalGroup> groups = junction.site().groups();
        yieldsTo = new boolean[ways.length][junction.ways().length];
        for (int own = 0; own < ways.length; own++) {
            for (Way other : junction.ways()) {
                yieldsTo[own][other.index()] = other.approach() != ways[own].approach()
                        && groups.get(ways[own].group())
                                .yieldsTo()
                                .contains(groups.get(other.group()).id());
            }
        }
        oncomingQueues = Arrays.stream(junction.ways())
                .filter(other -> Arrays.stream(yieldsTo).anyMatch(row -> row[other.index()]))
                .mapToInt(Way::queue)
                .distinct()
                .toArray();
        oncomingShares = new double[oncomingQueues.length];
    }

    /** The chance that a permissive turn finds a gap within a second. */
    static double gapChance(double oncomingVps, double noGapVps) {
        double free = Math.max(0, 1 - oncomingVps / noGapVps);
        return free * free;
    }

    void updateMix(ArrivalRates demand) {
        for (int own = 0; own < ways.length; own++) {
            mix[own] = demand.turnShare(ways[own]);
        }
    }

    /** Call when every lane has its mix. */
    void updateOncoming(LaneDischarge[] all) {
        Arrays.fill(oncomingShares, 0);
        double yielding = 1e-9;
        for (int own = 0; own < ways.length; own++) {
            boolean yields = false;
            for (int n = 0; n < oncomingQueues.length; n++) {
                LaneDischarge other = all[oncomingQueues[n]];
                for (int theirs = 0; theirs < other.ways.length; theirs++) {
                    if (yieldsTo[own][other.ways[theirs].index()]) {
                        yields = true;
                        oncomingShares[n] += mix[own] * other.mix[theirs];
                    }
                }
            }
            yielding += yields ? mix[own] : 0;
        }
        for (int n = 0; n < oncomingShares.length; n++) {
            oncomingShares[n] /= yielding;
        }
    }

    /** The share of a mix of turns that has this right. */
    double share(double[] turns, Right[] rights, Right right) {
        double share = 0;
        for (int own = 0; own < ways.length; own++) {
            share += rights[ways[own].group()] == right ? turns[own] : 0;
        }
        return Math.min(1, share);
    }

    boolean isOpen(Right[] rights) {
        for (Way way : ways) {
            if (rights[way.group()] != Right.STOP) {
                return true;
            }
        }
        return false;
    }

    /** The flow of a queue that nothing holds up, when this share of it has to look out for others. */
    double saturationVps(double yieldShare) {
        double headwayS = 0;
        for (int own = 0; own < ways.length; own++) {
            headwayS += mix[own] / ways[own].saturationVps();
        }
        return efficiency() / (headwayS * (1 - yieldShare + yieldShare / tuning.get(Parameter.YIELD_FLOW)));
    }

    /** So many vehicles left the queue while our flows would have let {@code expectedVeh} leave. */
    void timed(double vehicles, double expectedVeh) {
        if (Math.abs(expectedVeh / efficiency() - vehicles) > MOST_ERROR * vehicles) {
            return;
        }
        double kept = Math.max(0, 1 - vehicles / MEMORY_VEH);
        nominalVeh[queue] = nominalVeh[queue] * kept + expectedVeh / efficiency();
        dischargedVeh[queue] = dischargedVeh[queue] * kept + vehicles;
    }

    private double efficiency() {
        double timed =
                (dischargedVeh[queue] + PRIOR_VEH * tuning.get(Parameter.EFFICIENCY)) / (nominalVeh[queue] + PRIOR_VEH);
        return Math.max(LEAST_EFFICIENCY, Math.min(MOST_EFFICIENCY, timed));
    }
}
