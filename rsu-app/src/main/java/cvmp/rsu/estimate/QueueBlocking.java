package cvmp.rsu.estimate;

import cvmp.rsu.site.Lane;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;
import java.util.List;

/** Whom one lane's queue holds up besides its own vehicles: the lanes beside it, a side road, or the signal upstream. */
final class QueueBlocking {
    /** The queue behind a full turn bay is taken to grow for no longer than this. */
    private static final double LONGEST_OVERFLOW_S = 120;

    private final LaneQueue queue;
    private final LaneQueue[] queues;
    private final ArrivalRates demand;
    private final QueueSpacing spacing;
    private final Tuning tuning;

    /** The length of queue beyond which it blocks anyone. */
    private final double storageM;

    /** By queue: how far back that lane and this one fork or a side road joins, and for how long this queue has reached past there. */
    private final double[] forkM;

    private final double[] overflowedS;

    QueueBlocking(LaneQueue queue, Estimate estimate) {
        this.queue = queue;
        queues = estimate.queues;
        demand = estimate.demand;
        spacing = estimate.spacing;
        tuning = estimate.tuning;
        Junction junction = estimate.junction;
        forkM = new double[queues.length];
        Arrays.fill(forkM, Double.POSITIVE_INFINITY);
        overflowedS = new double[queues.length];
        double leastM = junction.link(queue.link).neighbour() == null
                ? Double.POSITIVE_INFINITY
                : junction.link(queue.link).lengthM();
        List<Lane> lanes = junction.site().lanes();
        for (int lane = 0; lane < lanes.size(); lane++) {
            if (junction.site().linkIndex(lanes.get(lane).link()) != queue.link) {
                continue;
            }
            double offsetM = lanes.get(lane).offsetM();
            // Drivers from a side road cannot reach any lane through a queue.
            boolean sideRoad = !junction.onMainRoad(lane);
            leastM = sideRoad ? Math.min(leastM, offsetM) : leastM;
            for (int other = 0; other < forkM.length; other++) {
                if (other != queue.index
                        && junction.queueLink(other) == queue.link
                        && (sideRoad || (junction.feeds(lane, other) && junction.feeds(lane, queue.index)))) {
                    forkM[other] = Math.min(forkM[other], offsetM);
                    leastM = Math.min(leastM, offsetM);
                }
            }
        }
        storageM = leastM;
    }

    /** The chance that the queue is longer than its lane can store. */
    double overflowChance() {
        return reachChance(storageM);
    }

    /** Call once a second, with the part of the queue that has not left in it. */
    void update(double keptShare) {
        for (int other = 0; other < forkM.length; other++) {
            double reaching = reachChance(forkM[other]);
            overflowedS[other] =
                    reaching == 0 ? 0 : Math.min(LONGEST_OVERFLOW_S, overflowedS[other] * keptShare + reaching);
        }
    }

    /**
     * Those in the approach's other lanes who have green, and cannot use it until this lane moves. They are behind its
     * queue at a fork, or behind a driver who stands and waits to change into it.
     */
    double blockedVeh() {
        if (queue.greenS > 0 && queue.length.chance(QueueLength.Head.FREE) > 0.5) {
            return 0;
        }
        double vehicles = 0;
        for (LaneQueue other : queues) {
            if (other != queue && other.link == queue.link && other.greenS > 0) {
                vehicles += tuning.get(Parameter.OBSTRUCTED_WEIGHT) * other.obstructedChance() * other.queuedVeh;
                vehicles += tuning.get(Parameter.BEHIND_BAY_WEIGHT)
                        * overflowedS[other.index]
                        * demand.rateVps(other.index);
            }
        }
        return vehicles;
    }

    private double reachChance(double lengthM) {
        return LaneQueue.clamp(queue.queuedVeh - lengthM / spacing.perVehicleM() + 0.5);
    }
}
