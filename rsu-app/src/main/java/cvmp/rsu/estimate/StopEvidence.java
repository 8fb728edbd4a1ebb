package cvmp.rsu.estimate;

import cvmp.rsu.tuning.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What connected vehicles show of a lane with no detector. The last one to have joined the queue is its anchor: its
 * place counts the unseen vehicles ahead of it, and the queue's distribution is of those who have come since.
 */
final class StopEvidence {
    /** Variance, in vehicles squared, of a count that is read from a position. */
    private static final double COUNT_VARIANCE = 0.3;

    /** In a moving queue, a vehicle keeps at least this much time to the one ahead. */
    private static final double FOLLOWING_S = 0.7;

    /** A vehicle this near to the line has passed any queue that there was. */
    private static final double PASSING_S = 2;

    /** A stop farther back than arrivals at this rate can explain has another cause. */
    private static final double FULLEST_VPS = 0.5;

    private static final double SLACK_VEH = 2;

    /** A heavy rate is this many standard deviations above the learned one. */
    private static final double HEAVY_DEVIATIONS = 1.5;

    /** An anchor that is last heard this near to the line has crossed it. */
    private static final double CROSSED_WITHIN_M = 15;

    private final LaneQueue queue;
    private final ArrivalRates demand;
    private final ExpectedArrivals arrivals;
    private final QueueSpacing spacing;

    private @Nullable ConnectedVehicle anchor;
    private long anchorPassage;
    private double anchorDistanceM;

    /** The unseen vehicles ahead of the anchor. */
    private double aheadVeh;

    /** For how long those behind it have been gathering, and how much of that time was on this red. */
    private double gatheredS;

    private double gatheredOnRedS;

    /** An anchor that stopped far back has counted those who are due in the next seconds. */
    private double countedAheadS;

    /** Those behind the anchor if the rate is well above what we think. A green that is too short leaves them there. */
    private double heavyVeh;

    private final double heavyChance;

    StopEvidence(LaneQueue queue, Estimate estimate) {
        heavyChance = estimate.tuning.get(Parameter.HEAVY_CHANCE);
        this.queue = queue;
        demand = estimate.demand;
        arrivals = estimate.arrivals;
        spacing = estimate.spacing;
    }

    boolean isAnchored() {
        return anchor != null;
    }

    double unseenVeh() {
        return aheadVeh + queue.length.meanVeh() + heavyChance * excessVeh();
    }

    private double excessVeh() {
        return Math.max(0, heavyVeh - queue.length.meanVeh());
    }

    /** Of {@link #unseenVeh}, also for the doubt about the rate. */
    double varianceVeh2() {
        return queue.length.varianceVeh2()
                + heavyChance * (1 - heavyChance) * excessVeh() * excessVeh()
                + COUNT_VARIANCE * Math.min(1, aheadVeh);
    }

    /** Up to this second from now, unseen arrivals are counted already. */
    double countedAheadS() {
        return countedAheadS;
    }

    double queuedVeh() {
        double vehicles = unseenVeh();
        for (int rank = 0; rank < queue.carCount(); rank++) {
            vehicles += queue.car(rank).isQueued() ? queue.chance(queue.car(rank)) : 0;
        }
        return vehicles;
    }

    void forget() {
        anchor = null;
        aheadVeh = 0;
        heavyVeh = 0;
        gatheredS = 0;
        gatheredOnRedS = 0;
        countedAheadS = 0;
    }

    void update() {
        double rhythm = arrivals.rhythm(queue.link, 1) * LaneQueue.clamp(1 - countedAheadS);
        countedAheadS = Math.max(0, countedAheadS - 1);
        queue.join(queue.joiningVps * rhythm);
        followAnchor();
        queue.discharge(anchor == null);
        heavyVeh += (queue.joiningVps + HEAVY_DEVIATIONS * Math.sqrt(demand.unseenVariance(queue.index))) * rhythm;
        heavyVeh -= anchor == null ? queue.capacityVeh * queue.length.chance(QueueLength.Head.FREE) : 0;
        heavyVeh = Math.max(0, Math.min(QueueLength.MOST_VEH, heavyVeh));
        gatheredS += rhythm;
        gatheredOnRedS = queue.greenS > 0 && anchor == null ? 0 : gatheredOnRedS + rhythm;
        if (anchor == null && queue.greenS > 0) {
            // Once the queue has gone, an error in the rate has gone with it.
            gatheredS *= 1 - 0.3 * queue.length.emptyChance();
        }
        double connectedVeh = 0;
        double doubtVeh2 = 0;
        for (int rank = 0; rank < queue.carCount(); rank++) {
            ConnectedVehicle car = queue.car(rank);
            double chance = queue.chance(car);
            boolean last = anchor == null || car.distanceM > anchorDistanceM;
            if (last
                    && car != anchor
                    && car.onMainRoad
                    && chance > LaneQueue.SURE_CHANCE
                    && car.joinedQueue != queue.index
                    && !car.standing()) {
                // No more are ahead of it than fit between it and the line. Those behind it came later.
                double behindVeh = demand.unseenVps(queue.index) * Math.max(0, -car.dueS);
                double mostVeh = Math.max(0, roomVeh(car) - aheadVeh) + behindVeh + 1;
                queue.length.lowerTo(mostVeh, 0.5 * chance);
                heavyVeh = Math.min(heavyVeh, Math.max(mostVeh, heavyVeh * (1 - 0.5 * chance)));
            }
            if (car.queue == queue.index
                    && car.onMainRoad
                    && last
                    && car != anchor
                    && (car.joinedQueue != queue.index || anchor == null)) {
                if (car.standing() && car.ageS > 2) {
                    stopped(car, connectedVeh, doubtVeh2);
                } else if (car.etaS < PASSING_S && queue.capacityVeh > 0 && car.joinedQueue != queue.index) {
                    passing(car);
                }
            }
            // A place in the queue holds someone, and where few go unseen that is likelier to be a connected vehicle.
            connectedVeh += chance / (chance + (1 - Math.min(1, chance)) * (1.05 - demand.share(queue.link)));
            doubtVeh2 += chance * (1 - chance);
        }
    }

    private void followAnchor() {
        double connectedVeh = 0;
        boolean found = false;
        for (int rank = 0; anchor != null && rank < queue.carCount() && !found; rank++) {
            ConnectedVehicle car = queue.car(rank);
            found = car == anchor
                    && car.passage == anchorPassage
                    && (car.queue == queue.index || queue.chance(car) > 0.25);
            connectedVeh += found ? 0 : queue.chance(car);
        }
        ConnectedVehicle car = anchor;
        if (car == null) {
            return;
        }
        if (!found) {
            // It has crossed, or it was lost, and those ahead of it still wait.
            queue.length.joinAbout(anchorDistanceM > CROSSED_WITHIN_M ? aheadVeh : 0, 0.7);
            anchor = null;
            aheadVeh = 0;
            return;
        }
        anchorDistanceM = car.distanceM;
        double beforeVeh = aheadVeh;
        double roomVeh = Math.max(0, roomVeh(car) - connectedVeh);
        double leavingVeh = queue.capacityVeh * queue.length.chance(QueueLength.Head.FREE);
        aheadVeh -= leavingVeh * aheadVeh / (aheadVeh + connectedVeh + 1e-9);
        if (car.standing() && queue.redS > 2) {
            // It stands again on red, so the room ahead of it is full.
            aheadVeh += (roomVeh - aheadVeh) * 0.3 * (1 - demand.share(queue.link)) * Math.min(1, car.queueChance);
        }
        aheadVeh = Math.max(0, Math.min(roomVeh, aheadVeh));
        queue.leftVeh = queue.capacityVeh > 0 ? Math.max(0, Math.min(1, beforeVeh - aheadVeh)) : 0;
    }

    private double roomVeh(ConnectedVehicle car) {
        return spacing.aheadVeh(car.distanceM) / (1 + FOLLOWING_S * car.speedMps / spacing.perVehicleM());
    }

    private void stopped(ConnectedVehicle car, double connectedVeh, double doubtVeh2) {
        double unseenShare = 1 - demand.share(queue.link);
        double placeVeh = spacing.aheadVeh(car.distanceM);
        double countVeh = Math.max(-0.5, placeVeh - connectedVeh)
                - queue.greenCapacityVeh * (connectedVeh > 0 || anchor != null ? 0.5 : 1);
        double dueS = Math.max(-gatheredS, car.dueS - countedAheadS);
        double companionsVeh = demand.companionsVeh(queue.link);
        queue.length.settle();
        double expectedVeh = Math.max(0, unseenVeh() + demand.unseenVps(queue.index) * dueS) + companionsVeh;
        double spanS = Math.max(0, gatheredS + dueS);
        boolean plausible = countVeh < expectedVeh + SLACK_VEH + FULLEST_VPS * spanS * Math.min(1, 0.2 + unseenShare);
        if (queue.greenS == 0
                && car.justStopped
                && !car.stoppedAgain
                && car.proven
                && car.queueChance > LaneQueue.SURE_CHANCE
                && (plausible || unseenShare > 0.5)) {
            // Over a green, a surprise may as well come from the discharge as from the arrivals.
            double weight = Math.min(1, (gatheredOnRedS + dueS + 20) / (spanS + 20));
            double arrivedVeh =
                    demand.unseenVps(queue.index) * spanS + countVeh - expectedVeh + heavyChance * excessVeh();
            demand.latest.unseenVeh[queue.index] +=
                    weight * Math.max(-1, Math.min(FULLEST_VPS * spanS + SLACK_VEH, arrivedVeh));
            demand.latest.unseenSpanS[queue.index] += weight * spanS;
        }
        double priorVeh2 = varianceVeh2()
                + demand.unseenVariance(queue.index) * spanS * spanS
                + 1.5 * unseenShare
                + 0.5 * expectedVeh;
        double gain = priorVeh2 / (priorVeh2 + COUNT_VARIANCE + doubtVeh2 + (queue.greenS > 0 ? 2 : 0));
        anchorAt(car, expectedVeh + Math.min(1, car.queueChance + 0.1) * gain * (countVeh - expectedVeh));
    }

    private void passing(ConnectedVehicle car) {
        queue.length.settle();
        anchorAt(car, Math.min(unseenVeh(), 0.5 * roomVeh(car)));
    }

    private void anchorAt(ConnectedVehicle car, double unseenAheadVeh) {
        car.joinedQueue = queue.index;
        double chance = car.standing() ? 1 : Math.min(1, car.queueChance + 0.1);
        anchor = car;
        anchorPassage = car.passage;
        anchorDistanceM = car.distanceM;
        aheadVeh = Math.max(0, unseenAheadVeh);
        countedAheadS = Math.max(0, car.dueS - 1);
        gatheredS = Math.max(0, 1 - car.dueS);
        gatheredOnRedS = gatheredS;
        queue.length.restart(chance);
        heavyVeh *= 1 - chance;
        queue.length.joinAbout(demand.unseenVps(queue.index) * gatheredS + demand.companionsVeh(queue.link), 0.3);
    }
}
