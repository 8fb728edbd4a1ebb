package cvmp.rsu.estimate;

import cvmp.rsu.match.LaneMatcher;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What detectors show of a lane. The queue's distribution is then of all vehicles between the advance loop and the
 * line, connected or not. A loop's pulses feed it, and a detector at the line tells whether anyone is there.
 */
final class DetectorEvidence {
    /** The longest way from a loop to the queue. */
    static final int LONGEST_WAY_S = 30;

    /** A vehicle joins the queue this long before it would reach the line. */
    static final double JOINING_S = 2;

    /** A counted vehicle that the line has not felt this long after it was due has taken another lane. */
    private static final int OVERDUE_S = 3;

    /** A loop that is covered, or clear, for this long has a queue on it, or none. */
    private static final int SETTLED_S = 3;

    /** The chance that a vehicle which should just have left still covers the detector at the line. */
    private static final double LINGERING = 0.25;

    /** A counted queue of this length is enough to keep a zone occupied. */
    private static final double FEEDING_VEH = 1.5;

    /** How the counts are shared between lanes is learned over this many vehicles, from a prior of so many. */
    private static final double MEMORY_VEH = 60;

    private static final double PRIOR_VEH = 4;

    private final LaneQueue queue;
    private final QueueDetectors sensors;
    private final ArrivalRates demand;
    private final ExpectedArrivals arrivals;
    private final QueueSpacing spacing;
    private final double speedMps;

    /** By seconds until they join, counted from {@link #OVERDUE_S} ago: the pulses of the advance loop. */
    private final double[] coming = new double[OVERDUE_S + LONGEST_WAY_S + 1];

    /** Pulses that were due while the line was clear, and those that it then felt. */
    private double duePulses;

    private double feltPulses;

    /** Vehicles that came to a clear line with no pulse before, and the time for which it was clear. */
    private double uncountedVeh;

    private double clearS;

    /** The unseen vehicles that queue behind the advance loop. */
    private double overflowVeh;

    private boolean wasClear = true;
    private boolean working;
    private double loopM;
    private double part = 1;
    private double uncountedVps;
    private double pulsedVeh;
    private int wayS;

    DetectorEvidence(LaneQueue queue, Estimate estimate) {
        this.queue = queue;
        sensors = estimate.sensors;
        demand = estimate.demand;
        arrivals = estimate.arrivals;
        spacing = estimate.spacing;
        speedMps = estimate.junction.link(queue.link).speedLimitMps();
    }

    boolean isWorking() {
        return working;
    }

    boolean isCounted() {
        return working && loopM > 0;
    }

    /** Whether this connected vehicle is among those that the detectors have counted. */
    boolean holds(ConnectedVehicle car) {
        return loopM > 0 ? car.distanceM < loopM : car.etaS < JOINING_S || car.isQueued();
    }

    /** Up to this second from now, the advance loop has felt those who will join. */
    int countedAheadS() {
        return loopM > 0 ? wayS : 0;
    }

    /** The vehicles that will join in so many seconds, as far as the loop knows; at 0, those overdue. */
    double comingVeh(int inS) {
        double pulses = coming[OVERDUE_S + inS];
        for (int late = 0; inS == 0 && late < OVERDUE_S; late++) {
            pulses += coming[late] * (late + 1) / (OVERDUE_S + 1);
        }
        return part * pulses;
    }

    /** Those who came to the advance loop in the last second; the mean rate while a queue hides that. */
    double arrivedVeh() {
        return overflowVeh > 0 ? demand.rateVps(queue.index) : pulsedVeh;
    }

    double uncountedVps() {
        return uncountedVps;
    }

    double overflowVeh() {
        return overflowVeh;
    }

    double queuedVeh() {
        double vehicles = queue.length.meanVeh() + overflowVeh;
        for (int rank = 0; rank < queue.carCount(); rank++) {
            ConnectedVehicle car = queue.car(rank);
            vehicles += car.isQueued() && !holds(car) ? queue.chance(car) : 0;
        }
        return vehicles;
    }

    void forget() {
        Arrays.fill(coming, 0);
        duePulses = 0;
        feltPulses = 0;
        uncountedVeh = 0;
        overflowVeh = 0;
    }

    /** Returns false, and does nothing, if the lane has no working detector. */
    boolean update() {
        DetectorReading line = sensors.atLine(queue.index);
        DetectorReading loop = sensors.advance(queue.index);
        working = line != null || loop != null;
        loopM = loop == null ? 0 : loop.place.reachM();
        System.arraycopy(coming, 1, coming, 0, coming.length - 1);
        coming[coming.length - 1] = 0;
        if (!working) {
            overflowVeh = 0;
            return false;
        }
        count(loop, line);
        if (line != null
                && line.place.isZone()
                && loop != null
                && loop.pulses > 0
                && queue.length.meanVeh() > FEEDING_VEH) {
            line.fed();
        }
        boolean clear = line != null && isClear(line);
        if (line != null && (clear || wasClear)) {
            meetClearLine(line, clear);
        } else {
            joinUnfelt();
            queue.discharge(true);
            if (line != null) {
                queue.length.seeOccupied(LINGERING);
            }
        }
        wasClear = clear;
        queue.length.settle();
        watchCars(line, loop, clear);
        watchOverflow(loop, clear);
        return true;
    }

    private void count(@Nullable DetectorReading loop, @Nullable DetectorReading line) {
        double rateVps = demand.rateVps(queue.index);
        if (loop == null) {
            uncountedVps = rateVps * arrivals.rhythm(queue.link, 1);
            return;
        }
        double usualPart = loop.place.fansOut() ? 1.0 / loop.place.queues().length : 0.95;
        part = (feltPulses + PRIOR_VEH * usualPart) / (duePulses + PRIOR_VEH);
        uncountedVps = (uncountedVeh + 0.3) / (clearS + 60);
        wayS = (int) Math.max(0, Math.min(LONGEST_WAY_S, Math.round(loopM / speedMps - JOINING_S)));
        coming[OVERDUE_S + wayS] += loop.pulses;
        pulsedVeh = (double) loop.pulses / loop.place.queues().length;
        demand.latest.unseenVeh[queue.index] += part * loop.pulses + (line == null ? 0 : uncountedVps);
        demand.latest.unseenSpanS[queue.index]++;
    }

    /** Between the vehicles of a moving queue, a short detector is clear for a while. */
    private boolean isClear(DetectorReading line) {
        double coveredS = (line.place.reachM() - line.place.distanceM() + LaneMatcher.USUAL_LENGTH_M) / 10;
        // A vehicle that has come on red may stand beside a short loop.
        return !line.on
                && line.freeS >= (int) Math.ceil(2.5 - coveredS)
                && (wasClear || line.place.isZone() || queue.greenS > SETTLED_S || queue.redS <= SETTLED_S);
    }

    /** A clear line holds nobody, and feels exactly who comes next. That also shows how true the loop's counts are. */
    private void meetClearLine(DetectorReading line, boolean clear) {
        queue.leftVeh = queue.capacityVeh > 0 ? Math.min(queue.capacityVeh, queue.length.meanVeh()) : 0;
        queue.length.clear();
        double kept = 1 - (coming[0] + (clear ? 0 : 1)) / MEMORY_VEH;
        duePulses = duePulses * kept + coming[0];
        feltPulses *= kept;
        uncountedVeh *= kept;
        clearS = clearS * kept + 1;
        line.shouldHaveFelt(0.5 * part * coming[0]);
        coming[0] = 0;
        if (loopM == 0 && wasClear) {
            // A zone feels only those who find it clear, so its rate is taken over the time for which it is.
            demand.latest.unseenVeh[queue.index] += clear ? 0 : 1 - connectedAt(line);
            demand.latest.unseenSpanS[queue.index]++;
        }
        if (clear) {
            return;
        }
        queue.join(1);
        for (int at = 1; at <= OVERDUE_S + Math.min(2, wayS); at++) {
            if (coming[at] > 0) {
                coming[at]--;
                duePulses++;
                feltPulses++;
                return;
            }
        }
        uncountedVeh++;
    }

    /** The chance that a connected vehicle is what has just come on to the detector. */
    private double connectedAt(DetectorReading sensor) {
        double chance = 0;
        for (int rank = 0; rank < queue.carCount(); rank++) {
            ConnectedVehicle car = queue.car(rank);
            chance += Math.abs(car.distanceM - sensor.place.reachM()) < Math.max(car.speedMps, car.lengthM)
                    ? queue.chance(car)
                    : 0;
        }
        return Math.min(1, chance);
    }

    private void joinUnfelt() {
        for (int at = 0; at <= OVERDUE_S; at++) {
            for (; coming[at] > 0; coming[at]--) {
                queue.join(part);
            }
        }
        queue.join(uncountedVps);
    }

    /** A connected vehicle that stops shows the least that the queue holds. One that passes tests the detectors. */
    private void watchCars(@Nullable DetectorReading line, @Nullable DetectorReading loop, boolean clear) {
        double share = demand.share(queue.link);
        double connectedVeh = 0;
        for (int rank = 0; rank < queue.carCount(); rank++) {
            ConnectedVehicle car = queue.car(rank);
            double chance = queue.chance(car);
            connectedVeh += holds(car) ? 0 : chance;
            if (!car.proven || !car.onMainRoad) {
                continue;
            }
            test(line, car, chance);
            test(loop, car, chance);
            if (car.justStopped && car.queue == queue.index && !clear) {
                double placeVeh = spacing.aheadVeh(car.distanceM) + 1 - queue.greenCapacityVeh;
                double roomVeh = loop == null ? QueueLength.MOST_VEH : spacing.aheadVeh(loopM) + 1;
                queue.length.raiseTo(Math.min(roomVeh, placeVeh) - 0.5, chance * chance);
                if (loop != null && car.distanceM > loopM) {
                    overflowVeh += chance
                            * (Math.max(0, spacing.aheadVeh(car.distanceM - loopM) + 1 - connectedVeh)
                                            * (1 - share * share)
                                    - overflowVeh);
                }
            }
        }
    }

    private static void test(@Nullable DetectorReading sensor, ConnectedVehicle car, double chance) {
        if (sensor != null && car.lastDistanceM > sensor.place.reachM() && car.distanceM <= sensor.place.reachM()) {
            sensor.shouldHaveFelt(chance * chance);
        }
    }

    /** Behind a queue that reaches the loop, arrivals are a guess until they are counted as it moves off. */
    private void watchOverflow(@Nullable DetectorReading loop, boolean clear) {
        if (loop == null) {
            overflowVeh = 0;
            return;
        }
        boolean full = loop.occupiedS >= SETTLED_S || (!clear && queue.length.meanVeh() > spacing.aheadVeh(loopM));
        double arrivingVeh = demand.unseenVps(queue.index) * arrivals.rhythm(queue.link, wayS);
        if (loop.occupiedS >= SETTLED_S && !loop.place.fansOut() && queue.greenS == 0 && !clear) {
            queue.length.raiseTo(spacing.aheadVeh(loopM), 0.3);
        }
        if (loop.occupiedS >= SETTLED_S
                && queue.greenS > loopM / LaneQueue.START_WAVE_MPS + SETTLED_S
                && !loop.place.fansOut()) {
            queue.length.seeHead(0.5);
        }
        queue.length.seeMoreThan(spacing.aheadVeh(loopM) + 2, 0.5);
        if (full || overflowVeh > 0) {
            overflowVeh = Math.min(QueueLength.MOST_VEH, overflowVeh + arrivingVeh);
            // While they keep coming, more are likely to, whatever was expected.
            overflowVeh -= loop.pulses * part * Math.min(1, overflowVeh / 3) * (1 - demand.share(queue.link));
        }
        boolean waveHasPassed = queue.greenS > loopM / LaneQueue.START_WAVE_MPS + SETTLED_S
                || queue.length.meanVeh() < 0.5 * spacing.aheadVeh(loopM);
        if (!full && loop.freeS >= SETTLED_S && waveHasPassed) {
            overflowVeh = 0;
        }
    }
}
