package cvmp.rsu.estimate;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apiguardian.api.API;

/** All the traffic of one junction, heard or not, as far as it can be worked out. Never allocates. */
public final class Estimate {

    /** A vehicle is counted as crossed at most this long after it was last heard on its approach. */
    private static final int CROSSING_S = 20;

    /** A car counts for a lane if it has at least this chance of being for it. */
    private static final double LEAST_CHANCE = 0.04;

    final Tuning tuning;
    final Junction junction;
    final Traffic traffic;
    final ConnectedVehicles cars;
    final ArrivalRates demand;
    final ExpectedArrivals arrivals;
    final QueueDetectors sensors;
    final QueueSpacing spacing = new QueueSpacing();
    final ShownGreens greens;
    final LaneQueue[] queues;

    /** By queue: what has left in the last seconds, connected or not. */
    final double[] flowsVps;

    private final LaneChoice laneChoice;
    private final LaneDischarge[] discharges;
    private final double[] dischargedVeh;
    private final double[] nominalVeh;
    private final double[] crossedBeforeVeh;
    private final double[] turnedBeforeVeh;
    private final double[] queuesM;
    private final double[] outflowsVps;
    private final EstimateTrust trust;

    public Estimate(Traffic traffic) {
        this(traffic, Tuning.DEFAULT);
    }

    @API(status = INTERNAL)
    public Estimate(Traffic traffic, Tuning tuning) {
        this.tuning = tuning;
        this.traffic = traffic;
        junction = traffic.junction();
        cars = new ConnectedVehicles(traffic);
        demand = new ArrivalRates(traffic, tuning);
        arrivals = new ExpectedArrivals(junction, traffic.neighbours(), tuning);
        greens = new ShownGreens(junction.site().groups().size());
        sensors = new QueueDetectors(junction);
        dischargedVeh = new double[junction.queues()];
        nominalVeh = new double[junction.queues()];
        discharges = new LaneDischarge[junction.queues()];
        Arrays.setAll(discharges, queue -> new LaneDischarge(junction, queue, tuning, dischargedVeh, nominalVeh));
        queues = new LaneQueue[junction.queues()];
        Arrays.setAll(queues, queue -> new LaneQueue(queue, this, discharges[queue]));
        laneChoice = new LaneChoice(this);
        flowsVps = new double[queues.length];
        crossedBeforeVeh = new double[queues.length];
        turnedBeforeVeh = new double[junction.ways().length];
        queuesM = new double[junction.links()];
        outflowsVps = new double[junction.links()];
        trust = new EstimateTrust(this);
    }

    /** The live tables, by the names under which they are stored. */
    public Map<String, double[]> learned() {
        Map<String, double[]> tables = new HashMap<>(demand.learned());
        tables.putAll(arrivals.learned());
        tables.putAll(spacing.learned());
        tables.put("dischargedVeh", dischargedVeh);
        tables.put("nominalVeh", nominalVeh);
        return tables;
    }

    @API(status = INTERNAL)
    public Tuning tuning() {
        return tuning;
    }

    /** From 0, where the fall-back rules, to 1. */
    public double trust() {
        return trust.level();
    }

    public double connectedShare() {
        return demand.share();
    }

    /** Vehicles waiting, heard or not. */
    public double queuedVeh(int queue) {
        return queues[queue].queuedVeh;
    }

    public double queueM(int queue) {
        return queuedVeh(queue) * spacing.perVehicleM();
    }

    public double rateVps(int queue) {
        return demand.rateVps(queue);
    }

    /** False while the detector is stuck or chattering, and so ignored. */
    public boolean detectorHealthy(int detector) {
        return sensors.healthy(detector);
    }

    /** How much of its share of the fixed plan a group has to keep, since its traffic is neither heard nor detected. */
    @API(status = INTERNAL)
    public double planShare(int group) {
        return trust.planShare(group);
    }

    /** Whether this doubt holds for the approach now. */
    @API(status = INTERNAL)
    public boolean doubts(int link, ApproachDoubt doubt) {
        return junction.waysOfLink(link).length > 0 && trust.doubts(link, doubt);
    }

    /** Returns what makes it go by this site's plan and time zone, without allocating. Any thread may call this. */
    @API(status = INTERNAL)
    public Runnable prepare(Site site) {
        return demand.prepare(site);
    }

    /** Says whether the wall clock can be believed, and how far the site's time zone is now ahead of UTC. */
    @API(status = INTERNAL)
    public void describeClock(boolean set, long zoneOffsetMs) {
        demand.week.clockSet = set;
        demand.week.zoneOffsetMs = zoneOffsetMs;
    }

    /** Call every tick. */
    public void sampleDetectors(long occupied) {
        sensors.sample(occupied);
    }

    /** Vehicles are being lost, on approaches that the caller cannot name. None counts as heard for a minute. */
    public void flooded() {
        demand.hearing.flooded();
    }

    /** As {@link #update(SignalState, long, long)}, with the unit's own clock for the time of day. */
    public void update(SignalState signals, long nowMs) {
        update(signals, nowMs, nowMs);
    }

    /** Call once a second, after the traffic's own update. */
    @API(status = INTERNAL)
    public void update(SignalState signals, long nowMs, long utcMs) {
        greens.update(signals);
        cars.update(greens, laneChoice, demand.share(), nowMs);
        arrivals.update();
        sortCars();
        countConnected();
        if (demand.update(cars, utcMs)) {
            for (LaneDischarge discharge : discharges) {
                discharge.updateMix(demand);
            }
            for (LaneDischarge discharge : discharges) {
                discharge.updateOncoming(discharges);
            }
        }
        sensors.update(queues, demand);
        laneChoice.spreadUnseen();
        for (LaneQueue queue : queues) {
            double oncomingVps = 0;
            for (int n = 0; n < queue.discharge.oncomingQueues.length; n++) {
                oncomingVps += queue.discharge.oncomingShares[n] * flowsVps[queue.discharge.oncomingQueues[n]];
            }
            queue.update(greens.rights, oncomingVps);
        }
        arrivals.count(queues, cars);
        followFlows();
        trust.update();
        tellNeighbours();
    }

    private void sortCars() {
        for (LaneQueue queue : queues) {
            queue.clearCars();
        }
        for (int position = 0; position < cars.size(); position++) {
            ConnectedVehicle car = cars.get(position);
            for (LaneQueue queue : queues) {
                if (queue.link == car.link && queue.chance(car) >= LEAST_CHANCE) {
                    queue.add(car);
                }
            }
            if (car.isNew()) {
                arrivals.firstHeard(car);
                spacing.sawLength(car.lengthM);
            }
        }
        for (LaneQueue queue : queues) {
            spacing.sawQueue(queue);
        }
    }

    private void countConnected() {
        for (LaneQueue queue : queues) {
            double newVeh = traffic.crossedVeh(queue.index) - crossedBeforeVeh[queue.index];
            crossedBeforeVeh[queue.index] += newVeh;
            newVeh *= demand.hearing.silentS(queue.link) > CROSSING_S ? 0 : 1;
            demand.latest.connectedVeh[queue.index] += newVeh;
            // A loop counts them too.
            demand.latest.unseenVeh[queue.index] -= queue.detectors.isCounted() ? newVeh : 0;
        }
        for (Way way : junction.ways()) {
            double newVeh = traffic.crossedVeh(way) - turnedBeforeVeh[way.index()];
            turnedBeforeVeh[way.index()] += newVeh;
            demand.latest.turnedVeh[way.index()] += newVeh;
        }
    }

    /** A connected vehicle blocks a permissive turn for the last seconds before it reaches the line. */
    private void followFlows() {
        for (LaneQueue queue : queues) {
            double flowVps = queue.leftVeh;
            for (int rank = 0;
                    !queue.detectors.isWorking() && queue.capacityVeh > 0 && rank < queue.carCount();
                    rank++) {
                ConnectedVehicle car = queue.car(rank);
                flowVps += car.etaS < 2 && !car.standing() ? queue.chance(car) / 2 : 0;
            }
            flowsVps[queue.index] = queue.capacityVeh > 0
                    ? Math.max(Math.min(0.6, flowVps), flowsVps[queue.index] * LaneForecast.GAP_MEMORY)
                    : 0;
        }
    }

    private void tellNeighbours() {
        Arrays.fill(queuesM, 0);
        Arrays.fill(outflowsVps, 0);
        for (LaneQueue queue : queues) {
            Way[] ways = queue.discharge.ways;
            for (int own = 0; own < ways.length; own++) {
                queuesM[queue.link] += traffic.turns().ratio(ways[own]) * queueM(queue.index);
                outflowsVps[ways[own].exit()] += queue.discharge.mix[own]
                        * queue.leftVeh
                        * (queue.detectors.isWorking() ? 1 - demand.share(queue.link) : 1);
            }
        }
        for (int link = 0; link < queuesM.length; link++) {
            traffic.totals().setEstimate(link, queuesM[link], outflowsVps[link]);
        }
    }
}
