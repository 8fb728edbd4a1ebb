package cvmp.rsu.estimate;

import cvmp.rsu.match.CentreLine;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;
import java.util.stream.IntStream;

/** The traffic that the plan in force was made for, which an approach is taken to carry while nothing shows otherwise. */
final class PlannedDemand {
    /** The two directions of one street differ in heading by at least this much. */
    private static final double OPPOSITE_DEG = 150;

    /** A street brings at most this many times the traffic that it takes away. */
    private static final double MOST_IMBALANCE = 4;

    /** So many more connected vehicles might have been counted on an exit, but for chance. */
    private static final double MARGIN_VEH = 2;

    /** By queue: the flow that the plan can serve. */
    final double[] capacityVps;

    private final Junction junction;

    /** By approach, then exit: whether they are the two directions of one street. */
    private final boolean[][] sameStreet;

    PlannedDemand(Junction junction) {
        this.junction = junction;
        Site site = junction.site();
        capacityVps = capacitiesVps(site);
        double[] headingsDeg = new double[junction.links()];
        for (Way way : junction.ways()) {
            CentreLine in = new CentreLine(site.lanes().get(junction.queueLane(way.queue())), site.frame());
            headingsDeg[way.approach()] = in.headingDeg(in.lengthM());
            headingsDeg[way.exit()] = new CentreLine(site.lanes().get(way.toLane()), site.frame()).headingDeg(0);
        }
        sameStreet = new boolean[junction.links()][junction.links()];
        for (Way in : junction.ways()) {
            for (Way out : junction.ways()) {
                double apartDeg = Math.IEEEremainder(headingsDeg[in.approach()] - headingsDeg[out.exit()], 360);
                sameStreet[in.approach()][out.exit()] = Math.abs(apartDeg) > OPPOSITE_DEG;
            }
        }
    }

    /**
     * How much of the plan's green an unheard approach may need, from 0 to 1. It is all of it, unless the rest of the
     * junction is heard and hardly anyone drives into its street.
     *
     * @param share the lowest share of connected vehicles among the heard approaches
     */
    double needed(int approach, TrafficCounts counts, double share) {
        double leftVeh = MARGIN_VEH;
        double watchedS = Double.POSITIVE_INFINITY;
        for (Way way : junction.ways()) {
            if (sameStreet[approach][way.exit()] && way.approach() != approach) {
                leftVeh += counts.turnedVeh[way.index()];
                watchedS = Math.min(watchedS, counts.watchedS[way.queue()]);
            }
        }
        double mostVps = 0;
        for (Way way : junction.waysOfLink(approach)) {
            mostVps = Math.max(mostVps, capacityVps[way.queue()]);
        }
        return Double.isInfinite(watchedS)
                ? 1
                : Math.min(1, MOST_IMBALANCE * leftVeh / (share * watchedS * mostVps + 1e-9));
    }

    /** By queue, under this site's plan. */
    double[] capacitiesVps(Site site) {
        return IntStream.range(0, junction.queues())
                .mapToDouble(queue -> capacityVps(site, queue))
                .toArray();
    }

    private double capacityVps(Site site, int queue) {
        double leastGreenS = Double.POSITIVE_INFINITY;
        for (Way way : junction.waysOfQueue(queue)) {
            double greenS = 0;
            for (FixedPlan.Step step : site.fixedPlan().steps()) {
                Right right = junction.right(site.stageIndex(step.stage()), way.group());
                greenS += right == Right.GO ? step.splitS() : right == Right.YIELD ? step.splitS() / 2 : 0;
            }
            leastGreenS = Math.min(leastGreenS, greenS);
        }
        // A turn that is nearly always green has that by the way, and not for its traffic.
        double greenShare =
                Math.max(0.1, Math.min(0.5, leastGreenS / site.fixedPlan().cycleS()));
        return greenShare * junction.waysOfQueue(queue)[0].saturationVps();
    }
}
