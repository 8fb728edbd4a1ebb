package cvmp.rsu.estimate;

import cvmp.rsu.site.Lane;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;

/**
 * The traffic for one stop-line lane. Its queue grows by arrivals and shrinks by the signals. What is seen of it comes
 * from detectors where the lane has any that work, and else from where connected vehicles stand.
 */
final class LaneQueue {
    /** Farther cars cannot reach the line within any look-ahead. */
    static final int MAX_CARS = 64;

    /** A car is evidence for the lane that it is at least this likely to be in. */
    static final double SURE_CHANCE = 0.6;

    /** How fast the start of a green travels back along a queue. */
    static final double START_WAVE_MPS = 5;

    /** The chances that a vehicle finds its exit blocked, and that this ends within a second. */
    private static final double OBSTRUCTED = 0.01;

    static final double UNOBSTRUCTED = 0.08;

    /** The odds for a free head, for each second in which a connected vehicle rolls near the line. */
    private static final double ROLLING_ODDS = 4;

    /** Nearer to the line, the time to leave is mostly that to start. */
    private static final double TIMED_FROM_VEH = 2.5;

    private static final double LONGEST_RED_S = 120;
    private static final double RED_MEMORY = 5;

    final int index;
    final int link;

    /** Few cyclists and trams carry a radio, so silence on their lanes is usual. */
    final boolean carriesMotorTraffic;

    final LaneDischarge discharge;
    final QueueLength length = new QueueLength();
    final StopEvidence stops;
    final DetectorEvidence detectors;

    /** For how long the lane has been open to some turn, or to none. */
    int greenS;

    int redS = 1;

    /** How long its reds have lately been. */
    double usualRedS = 40;

    final QueueBlocking blocking;

    /** In the second just past: the vehicles that the signals would have let leave, and those that did. */
    double capacityVeh;

    double leftVeh;

    /** What the lane would have let leave since its green began. */
    double greenCapacityVeh;

    /** The rate at which unseen vehicles join it now, as they choose between lanes. */
    double joiningVps;

    /** Permissive turners that wait inside the junction. */
    double insideVeh;

    /** Those who wait, heard or not, and how long they have in all. */
    double queuedVeh;

    double waitedS;

    /** The chances that whoever comes to the head must wait for a gap, or for another signal. */
    private double yielding;

    private double held;
    private double redShare = 1;
    private double yieldShare;
    private final Tuning tuning;
    private final QueueSpacing spacing;
    private final ConnectedVehicle[] cars;
    private int carCount;

    LaneQueue(int index, Estimate estimate, LaneDischarge discharge) {
        this.index = index;
        this.discharge = discharge;
        tuning = estimate.tuning;
        spacing = estimate.spacing;
        link = estimate.junction.queueLink(index);
        Lane.Use use = estimate.junction
                .site()
                .lanes()
                .get(estimate.junction.queueLane(index))
                .use();
        carriesMotorTraffic = use != Lane.Use.CYCLE && use != Lane.Use.TRAM;
        blocking = new QueueBlocking(this, estimate);
        cars = new ConnectedVehicle[MAX_CARS];
        Arrays.fill(cars, new ConnectedVehicle(0));
        stops = new StopEvidence(this, estimate);
        detectors = new DetectorEvidence(this, estimate);
    }

    void clearCars() {
        carCount = 0;
    }

    /** Cars come nearest first. */
    void add(ConnectedVehicle car) {
        if (carCount < MAX_CARS) {
            cars[carCount++] = car;
        }
    }

    /** The connected vehicles that may be for this lane. */
    int carCount() {
        return carCount;
    }

    ConnectedVehicle car(int rank) {
        return cars[rank];
    }

    /** The chance that a connected vehicle is for this lane. */
    double chance(ConnectedVehicle car) {
        double chance = 0;
        for (Way way : discharge.ways) {
            chance += car.chances[way.local()];
        }
        return chance;
    }

    /** The chance that its first vehicle stands although all of the lane's turns may go. */
    double obstructedChance() {
        return greenS > 0 && redShare == 0 ? length.chance(QueueLength.Head.HELD) : 0;
    }

    /** A vehicle joins the queue, with this chance. */
    void join(double chance) {
        length.join(Math.min(1, chance), yielding, held);
    }

    /** What a detector has lately counted here was false. */
    void forgetCounts() {
        length.clear();
        detectors.forget();
        waitedS = 0;
    }

    /** Moves the estimate on by one second. */
    void update(Right[] rights, double oncomingVps) {
        followSignals(rights, oncomingVps);
        boolean detected = detectors.update();
        if (detected) {
            stops.forget();
        } else {
            stops.update();
        }
        watchCars();
        length.settle();
        double beforeVeh = queuedVeh;
        queuedVeh = detected ? detectors.queuedVeh() : stops.queuedVeh();
        // The first in leave first, and take the longest waits with them.
        double kept = queuedVeh < beforeVeh ? queuedVeh / beforeVeh : 1;
        waitedS = waitedS * kept * kept + queuedVeh;
        blocking.update(kept);
    }

    /** Lets those leave whom the signals allow, unless connected vehicles or others ahead of them take that time. */
    void discharge(boolean atHead) {
        if (atHead && capacityVeh > 0) {
            length.settle();
            double beforeVeh = length.meanVeh();
            length.discharge(capacityVeh);
            length.settle();
            leftVeh = beforeVeh - length.meanVeh();
        }
    }

    private void followSignals(Right[] rights, double oncomingVps) {
        boolean open = discharge.isOpen(rights);
        usualRedS += open && redS > 0 ? (Math.min(LONGEST_RED_S, redS) - usualRedS) / RED_MEMORY : 0;
        greenS = open ? greenS + 1 : 0;
        redS = open ? 0 : redS + 1;
        double gap = LaneDischarge.gapChance(oncomingVps, tuning.get(Parameter.NO_GAP_VPS));
        insideVeh = Math.max(0, insideVeh + leftVeh * yieldShare * (1 - gap) - Math.min(1, insideVeh) * gap);
        leftVeh = 0;
        if (!open) {
            capacityVeh = discharge.saturationVps(yieldShare) * clamp(tuning.get(Parameter.YELLOW_USED_S) - redS + 1);
            yielding = 0;
            held = 0;
            greenCapacityVeh = 0;
            return;
        }
        double redBefore = greenS == 1 ? 0 : redShare;
        double yieldBefore = yieldShare;
        redShare = discharge.share(discharge.mix, rights, Right.STOP);
        yieldShare = discharge.share(discharge.mix, rights, Right.YIELD);
        capacityVeh = discharge.saturationVps(yieldShare) * clamp(greenS - tuning.get(Parameter.START_UP_S));
        boolean counted = !stops.isAnchored();
        if (greenS == 1 || redShare < redBefore || yieldShare < yieldBefore) {
            // Whoever was held may go now, as far as the turns that were red no longer are.
            length.changeHead(0, 0, 1, redBefore > 0 ? clamp(1 - redShare / redBefore) : greenS == 1 ? 1 : 0, counted);
        }
        if (redShare > redBefore) {
            length.changeHead(0, (redShare - redBefore) / (1 - redBefore), 0, 0, counted);
        }
        yielding = yieldShare * (1 - gap) * clamp(insideVeh + 1 - tuning.get(Parameter.INSIDE_VEH));
        held = Math.min(1 - yielding, redShare + OBSTRUCTED);
        double served = Math.min(1, capacityVeh);
        length.changeHead(
                served * yielding,
                served * held,
                yieldShare > 0 ? gap : 1,
                redShare > 0 ? 0.01 : UNOBSTRUCTED,
                counted);
        greenCapacityVeh += capacityVeh * length.chance(QueueLength.Head.FREE);
    }

    /** A connected vehicle shows whether the lane moves, and how fast it discharges. */
    private void watchCars() {
        boolean first = true;
        for (int rank = 0; rank < carCount; rank++) {
            ConnectedVehicle car = cars[rank];
            if (car.queue != index || car.queueChance < SURE_CHANCE || !car.onMainRoad) {
                continue;
            }
            if (first && greenS > 0 && car.stall.refused(discharge.ways[0].group(), Right.YIELD) && car.standing()) {
                length.seeHead(0.5);
            } else if (first && greenS > 0 && car.speedMps > 4 && car.distanceM < 20) {
                length.seeHead(ROLLING_ODDS);
            }
            first = false;
            timeDischarge(car);
        }
    }

    /** Compares how long a queued vehicle takes to reach the line with how long it should. */
    private void timeDischarge(ConnectedVehicle car) {
        if (car.justStopped && !car.stoppedAgain && greenS == 0 && car.proven) {
            car.placeVeh = spacing.aheadVeh(car.distanceM);
            car.capacityVeh = 0;
            car.timedQueue = index;
            car.timedAgeS = car.ageS;
        } else if (car.placeVeh > TIMED_FROM_VEH && car.timedQueue == index && ++car.timedAgeS == car.ageS) {
            // Only a queue that has right of way shows the saturation flow.
            car.placeVeh = greenS > 0 && (redShare > 0.1 || yieldShare > 0.1) ? 0 : car.placeVeh;
            car.capacityVeh += capacityVeh;
            if (car.distanceM < car.speedMps && car.placeVeh > 0) {
                discharge.timed(car.placeVeh + 0.2, car.capacityVeh + capacityVeh * car.distanceM / car.speedMps);
                car.placeVeh = 0;
            }
        }
    }

    static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
