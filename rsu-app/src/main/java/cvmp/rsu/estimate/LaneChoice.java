package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Way;

/**
 * Which lane a vehicle is in. An error of position can put it in the next one, but where it stops shows whose queue it
 * has joined. Drivers who can make their turn from two lanes avoid the longer queue.
 */
final class LaneChoice {
    /** One stop moves the odds of a lane by no more than this. */
    private static final double MOST_ODDS = 12;

    /** Drivers mind a queue that is this much longer than the next. */
    private static final double MINDED_VEH = 4;

    private final Junction junction;
    private final LaneQueue[] queues;
    private final ArrivalRates demand;
    private final QueueSpacing spacing;

    LaneChoice(Estimate estimate) {
        junction = estimate.junction;
        queues = estimate.queues;
        demand = estimate.demand;
        spacing = estimate.spacing;
    }

    /** Weighs a connected vehicle's lanes by how well its stop fits each queue, as of the second before. */
    void weighStop(ConnectedVehicle car) {
        Way[] ways = junction.waysOfLink(car.link);
        int fed = -1;
        for (Way way : ways) {
            if (junction.feeds(car.lane, way.queue())) {
                if (fed >= 0 && fed != way.queue()) {
                    // Before a fork it waits behind any of the queues, whichever is its own.
                    return;
                }
                fed = way.queue();
            }
        }
        double best = 0;
        for (Way way : ways) {
            car.laneOdds[way.local()] = fit(car, queues[way.queue()]);
            best = Math.max(best, car.laneOdds[way.local()]);
        }
        for (Way way : ways) {
            car.laneOdds[way.local()] = Math.max(1 / MOST_ODDS, car.laneOdds[way.local()] / best);
        }
    }

    /** Sets the rate at which unseen vehicles join each queue now. */
    void spreadUnseen() {
        for (LaneQueue queue : queues) {
            queue.joiningVps = demand.unseenVps(queue.index);
        }
        for (Way way : junction.ways()) {
            LaneQueue queue = queues[way.queue()];
            LaneQueue shortest = queue;
            for (Way other : junction.waysOfLinkMovement(way.linkMovement())) {
                shortest = queues[other.queue()].queuedVeh < shortest.queuedVeh ? queues[other.queue()] : shortest;
            }
            double part = LaneQueue.clamp((queue.queuedVeh - shortest.queuedVeh - 1) / MINDED_VEH);
            double movedVps = demand.unseenVps(queue.index) * demand.turnShare(way) * part;
            queue.joiningVps -= movedVps;
            shortest.joiningVps += movedVps;
        }
    }

    /** The density of a distribution with wide tails, since any queue may be far from what we think. */
    private double fit(ConnectedVehicle car, LaneQueue queue) {
        double aheadVeh = queue.detectors.isWorking() ? queue.queuedVeh : queue.stops.unseenVeh();
        double varianceVeh2 = 0.4
                + (queue.detectors.isWorking()
                        ? 0.3 * aheadVeh
                        : queue.stops.varianceVeh2() + 0.5 * aheadVeh + 1 - demand.share(car.link));
        if (queue.detectors.isWorking()) {
            aheadVeh = Math.max(0, aheadVeh - 1);
        } else {
            for (int rank = 0; rank < queue.carCount(); rank++) {
                ConnectedVehicle other = queue.car(rank);
                double chance = other != car && other.distanceM < car.distanceM ? queue.chance(other) : 0;
                aheadVeh += chance;
                varianceVeh2 += chance * Math.max(0, 1 - chance);
            }
        }
        double missVeh = spacing.aheadVeh(car.distanceM) - aheadVeh;
        double tail = 1 + missVeh * missVeh / (3 * varianceVeh2);
        return 1 / (Math.sqrt(varianceVeh2) * tail * tail);
    }
}
