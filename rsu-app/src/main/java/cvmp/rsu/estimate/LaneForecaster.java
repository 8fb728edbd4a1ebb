package cvmp.rsu.estimate;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;
import org.apiguardian.api.API;

/** Turns the estimate into a {@link LaneForecast} for each queue, weighted by upstream less downstream pressure. */
@API(status = INTERNAL)
public final class LaneForecaster {
    private static final double MOST_WEIGHT = 4;

    /** The usual mix of turns counts as this many vehicles beside those whose turn is guessed one by one. */
    private static final double USUAL_MIX_VEH = 1;

    /** Vehicles within this time of the line make up the mix of turns. */
    private static final int MIX_S = 15;

    private final Estimate estimate;
    private final Junction junction;
    private final Tuning tuning;
    private final int horizonS;
    private final LaneForecast[] lanes;
    private final Right[][] stageRights;
    private final double[] mix;
    private final double[] headMix;

    /** By second: {@link ExpectedArrivals#rhythm} and {@link ExpectedArrivals#unheard}, which the lanes of an approach share. */
    private final double[] rhythm;

    private final double[] unheard;

    /** What a vehicle counts for in the lane that is being forecast. */
    private double laneWeight;

    public LaneForecaster(Estimate estimate, int horizonS) {
        this.estimate = estimate;
        this.horizonS = horizonS;
        junction = estimate.junction;
        tuning = estimate.tuning;
        lanes = Arrays.stream(estimate.queues)
                .map(queue -> new LaneForecast(queue.discharge, junction.stages(), horizonS))
                .toArray(LaneForecast[]::new);
        stageRights = new Right[junction.stages()][junction.site().groups().size()];
        for (int s = 0; s < stageRights.length; s++) {
            int stage = s;
            Arrays.setAll(stageRights[s], group -> junction.right(stage, group));
        }
        mix = new double[junction.mostWaysOnALink()];
        headMix = mix.clone();
        rhythm = new double[horizonS + 1];
        unheard = new double[horizonS + 1];
    }

    /** By queue. The same objects for ever; {@link #update} refills them. */
    public LaneForecast[] lanes() {
        return lanes;
    }

    public void update() {
        int link = -1;
        for (LaneQueue queue : estimate.queues) {
            if (queue.link != link) {
                link = queue.link;
                for (int inS = 1; inS <= horizonS; inS++) {
                    rhythm[inS] = estimate.arrivals.rhythm(link, inS);
                    unheard[inS] = estimate.arrivals.unheard(link, inS) * estimate.arrivals.ownRhythm(link, inS);
                }
            }
            LaneForecast lane = lanes[queue.index];
            Arrays.fill(lane.arrivedVeh, 0);
            Arrays.fill(lane.varianceVeh2, 0);
            Arrays.fill(lane.rollingVeh, 0);
            Arrays.fill(lane.weight, 0);
            weigh(queue, lane);
            double carPart = queue.detectors.isWorking() ? addDetected(queue, lane) : addUnseen(queue, lane);
            addCars(queue, lane, carPart);
            lane.weight[0] += queue.blocking.blockedVeh() * Math.min(1, lane.arrivedVeh[0]);
            for (int inS = 1; inS <= horizonS; inS++) {
                lane.arrivedVeh[inS] += lane.arrivedVeh[inS - 1];
                lane.varianceVeh2[inS] += lane.varianceVeh2[inS - 1];
                lane.rollingVeh[inS] += lane.rollingVeh[inS - 1];
                lane.weight[inS] += lane.weight[inS - 1];
            }
            describeTurns(queue, lane);
        }
    }

    private double addUnseen(LaneQueue queue, LaneForecast lane) {
        add(lane, 0, queue.stops.unseenVeh(), queue.stops.varianceVeh2(), false);
        lane.arrivedVeh[0] *= 1 + tuning.get(Parameter.UNSEEN_MARGIN);
        addExpected(queue, lane, queue.stops.countedAheadS());
        return 1;
    }

    /** Connected vehicles keep their own times, so they come off the counts. Returns how far the counts bear them out. */
    private double addDetected(LaneQueue queue, LaneForecast lane) {
        DetectorEvidence detectors = queue.detectors;
        double nearVeh = 0;
        double farVeh = 0;
        for (int rank = 0; rank < queue.carCount(); rank++) {
            ConnectedVehicle car = queue.car(rank);
            boolean near = car.isQueued()
                    || car.distanceM
                            < DetectorEvidence.JOINING_S
                                    * junction.link(queue.link).speedLimitMps();
            nearVeh += detectors.holds(car) && near ? queue.chance(car) : 0;
            farVeh += detectors.holds(car) && !near ? queue.chance(car) : 0;
        }
        int countedS = Math.min(horizonS, detectors.countedAheadS());
        double comingVeh = 0;
        for (int inS = 0; inS <= countedS; inS++) {
            comingVeh += detectors.comingVeh(inS);
        }
        double queuedVeh = queue.length.meanVeh();
        double unseenVeh = Math.max(0, queuedVeh + comingVeh - nearVeh - farVeh);
        double unseenQueuedVeh = Math.min(unseenVeh, Math.max(0, queuedVeh - nearVeh));
        add(lane, 0, unseenQueuedVeh, queue.length.varianceVeh2(), false);
        for (int inS = 0; inS <= countedS; inS++) {
            double vehicles = detectors.comingVeh(inS) * (unseenVeh - unseenQueuedVeh) / (comingVeh + 1e-9);
            add(lane, inS + DetectorEvidence.JOINING_S - tuning.get(Parameter.LEAD_S), vehicles, 0.1 * vehicles, true);
            double uncountedVeh = inS == 0 ? 0 : detectors.uncountedVps() * (1 - estimate.demand.share(queue.link));
            add(lane, inS, uncountedVeh, uncountedVeh, true);
        }
        add(lane, countedS + 1, detectors.overflowVeh(), detectors.overflowVeh(), false);
        addExpected(queue, lane, countedS);
        // Counts lag a vehicle's own reports by up to half of it.
        return Math.min(1, (queuedVeh + comingVeh + 0.5) / (nearVeh + farVeh + 1e-9));
    }

    private void addExpected(LaneQueue queue, LaneForecast lane, double afterS) {
        ArrivalRates demand = estimate.demand;
        double aloneVps = demand.unseenVps(queue.index);
        double withCarsVps = Math.max(0, demand.rateVps(queue.index) - aloneVps);
        double weight = laneWeight * tuning.get(Parameter.EXPECTED_WEIGHT);
        double margin = queue.detectors.isWorking()
                ? 1
                : 1 + tuning.get(Parameter.UNSEEN_MARGIN) * (1 - demand.share(queue.link));
        double spread = tuning.get(Parameter.ARRIVAL_SPREAD);
        for (int inS = 1; inS <= horizonS; inS++) {
            double vehicles = (aloneVps * rhythm[inS] + withCarsVps * unheard[inS]) * LaneQueue.clamp(inS - afterS);
            lane.arrivedVeh[inS] += vehicles * margin;
            lane.varianceVeh2[inS] += spread * vehicles;
            lane.rollingVeh[inS] += vehicles;
            lane.weight[inS] += weight * vehicles;
        }
    }

    private void addCars(LaneQueue queue, LaneForecast lane, double heldPart) {
        double companionsVeh = estimate.demand.companionsVeh(queue.link);
        boolean detected = queue.detectors.isWorking();
        for (int rank = 0; rank < queue.carCount(); rank++) {
            ConnectedVehicle car = queue.car(rank);
            boolean counted = detected && queue.detectors.holds(car);
            double chance = queue.chance(car) * (counted ? heldPart : 1);
            double atS = car.etaS - tuning.get(Parameter.LEAD_S);
            add(lane, atS, chance, counted ? 0 : chance * Math.max(0, 1 - chance), !car.isQueued());
            if (!counted && car.joinedQueue < 0 && !car.isQueued()) {
                double vehicles = chance * companionsVeh;
                add(lane, atS - 2, vehicles, vehicles, true);
                add(lane, atS + 3, vehicles, vehicles, true);
            }
        }
    }

    private void add(LaneForecast lane, double atS, double vehicles, double varianceVeh2, boolean rolling) {
        int second = (int) Math.max(0, atS);
        double later = Math.max(0, atS) - second;
        for (int next = 0; next <= 1 && second + next <= horizonS; next++) {
            double part = next == 0 ? 1 - later : later;
            lane.arrivedVeh[second + next] += part * vehicles;
            lane.weight[second + next] += part * vehicles * (rolling ? laneWeight : lane.queuedWeight);
            lane.varianceVeh2[second + next] += part * varianceVeh2;
            lane.rollingVeh[second + next] += rolling ? part * vehicles : 0;
        }
    }

    private void describeTurns(LaneQueue queue, LaneForecast lane) {
        LaneDischarge discharge = queue.discharge;
        Way[] ways = discharge.ways;
        Arrays.fill(mix, 0);
        System.arraycopy(discharge.mix, 0, headMix, 0, ways.length);
        double connectedVeh = 0;
        double headChance = 0;
        for (int rank = 0; rank < queue.carCount() && queue.car(rank).etaS < MIX_S; rank++) {
            ConnectedVehicle car = queue.car(rank);
            double chance = queue.chance(car);
            boolean head = headChance == 0
                    && chance > LaneQueue.SURE_CHANCE
                    && car.standing()
                    && estimate.spacing.aheadVeh(car.distanceM) < 0.7;
            headChance = head ? chance : headChance;
            connectedVeh += chance;
            for (int own = 0; own < ways.length; own++) {
                mix[own] += car.chances[ways[own].local()];
                headMix[own] = head ? car.chances[ways[own].local()] / chance : headMix[own];
            }
        }
        double othersVeh = USUAL_MIX_VEH + Math.max(0, lane.arrivedVeh[Math.min(horizonS, MIX_S)] - connectedVeh);
        for (int own = 0; own < ways.length; own++) {
            mix[own] = (mix[own] + othersVeh * discharge.mix[own]) / (connectedVeh + othersVeh);
        }
        for (int stage = 0; stage < stageRights.length; stage++) {
            lane.redShare[stage] = discharge.share(mix, stageRights[stage], Right.STOP);
            lane.headRedChance[stage] = discharge.share(headMix, stageRights[stage], Right.STOP);
            lane.yieldShare[stage] = discharge.share(mix, stageRights[stage], Right.YIELD);
            lane.saturationVps[stage] = discharge.saturationVps(lane.yieldShare[stage]);
        }
        double busy = Math.max(0.3, 1 - queue.length.emptyChance());
        busy = queue.stops.isAnchored() ? 1 : busy;
        double headHeld = headChance > 0 ? discharge.share(headMix, estimate.greens.rights, Right.STOP) : 0;
        lane.heldChance = queue.greenS == 0
                ? 0
                : Math.max(headHeld, Math.min(1, queue.length.chance(QueueLength.Head.HELD) / busy));
        double yieldingChance = queue.greenS == 0 ? 0 : queue.length.chance(QueueLength.Head.YIELDING);
        double insideVeh = tuning.get(Parameter.INSIDE_VEH);
        lane.yieldingVeh =
                Math.min(insideVeh, queue.insideVeh) * (1 - yieldingChance) + (insideVeh + 1) * yieldingChance;
        lane.flowVps = estimate.flowsVps[queue.index];
    }

    private void weigh(LaneQueue queue, LaneForecast lane) {
        laneWeight = 1;
        Way[] ways = queue.discharge.ways;
        for (int own = 0; own < ways.length; own++) {
            int exit = ways[own].exit();
            double filled = estimate.traffic.neighbours().queueM(exit)
                    / junction.link(exit).lengthM();
            laneWeight -= queue.discharge.mix[own] * tuning.get(Parameter.DOWNSTREAM_SHARE) * Math.min(1, filled);
        }
        lane.queuedVeh = queue.queuedVeh;
        lane.redS = queue.redS;
        lane.usualRedS = queue.usualRedS;
        double blocking = queue.blocking.overflowChance();
        double meanWaitS = queue.waitedS / Math.max(1e-3, queue.queuedVeh);
        lane.queuedWeight = laneWeight
                * Math.min(
                        MOST_WEIGHT,
                        1
                                + blocking * tuning.get(Parameter.BLOCKING_WEIGHT)
                                + meanWaitS / 60 * tuning.get(Parameter.AGING_PER_MIN));
    }
}
