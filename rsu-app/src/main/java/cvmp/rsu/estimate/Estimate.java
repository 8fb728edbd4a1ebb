package cvmp.rsu.estimate;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.signal.SignalState;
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
    final Tuning tuning;
    final Junction junction;
    final Traffic traffic;
    final Cars cars;
    final Demand demand;
    final Arrivals arrivals;
    final Flows flows;
    final Queue[] queues;

    private final Greens greens;
    private final Spacing spacing = new Spacing();
    private final Loops loops;
    private final Trust trust = new Trust();
    private final double[] crossedBeforeVeh;

    private final double[] queuesM;
    private final double[] outflowsVps;

    public Estimate(Traffic traffic) {
        this(traffic, Tuning.DEFAULT);
    }

    @API(status = INTERNAL)
    public Estimate(Traffic traffic, Tuning tuning) {
        this.tuning = tuning;
        this.traffic = traffic;
        junction = traffic.junction();
        cars = new Cars(traffic);
        demand = new Demand(junction);
        arrivals = new Arrivals(junction, traffic.neighbours());
        flows = new Flows(junction);
        greens = new Greens(junction.site().groups().size());
        loops = new Loops(junction, demand);
        queues = new Queue[junction.queues()];
        Arrays.setAll(queues, queue -> new Queue(queue, junction, demand, arrivals, spacing, flows));
        crossedBeforeVeh = new double[queues.length];

        queuesM = new double[junction.links()];
        outflowsVps = new double[junction.links()];
    }

    /** The live tables, by the names under which they are stored. */
    public Map<String, double[]> learned() {
        Map<String, double[]> tables = new HashMap<>(demand.learned());
        tables.putAll(arrivals.learned());
        tables.putAll(spacing.learned());
        tables.putAll(trust.learned());
        tables.putAll(flows.learned());
        return tables;
    }

    /** From 0, where the fixed plan rules, to 1. */
    public double trust() {
        return trust.value();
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
        return loops.healthy(detector);
    }

    /** Whether this doubt holds for the approach now. */
    @API(status = INTERNAL)
    public boolean doubts(int link, Doubt doubt) {
        return doubt == Doubt.UNHEARD && junction.waysOfLink(link).length > 0 && !trust.hearing();
    }

    /** Call every tick. */
    public void sampleDetectors(long occupied) {
        loops.sample(occupied);
    }

    /** The tracker had to turn a vehicle away. */
    public void flooded() {
        trust.flooded();
    }

    /** Call once a second, after the traffic's own update. */
    public void update(SignalState signals, long nowMs) {
        greens.update(signals);
        cars.update(greens, nowMs);
        arrivals.update();
        for (Queue queue : queues) {
            queue.clearCars();
        }
        for (int position = 0; position < cars.size(); position++) {
            Car car = cars.get(position);
            queues[car.queue].add(car);
            if (car.isNew()) {
                arrivals.firstHeard(car);
                spacing.sawLength(car.lengthM);
            }
        }
        loops.update(cars, queues);
        learn();
        flows.update(traffic.turns(), demand);
        for (Queue queue : queues) {
            queue.update(greens, loops);
        }
        tellNeighbours();
    }

    private void learn() {
        double crossedVeh = 0;
        double connectedVps = 0;
        double loopCover = 0;
        for (int queue = 0; queue < queues.length; queue++) {
            double newVeh = traffic.crossedVeh(queue) - crossedBeforeVeh[queue];
            crossedBeforeVeh[queue] += newVeh;
            crossedVeh += newVeh;
            connectedVps += demand.connectedVps(queue);
            demand.countConnected(queue, newVeh);
            if (loops.count(queue, newVeh)) {
                loopCover += 1.0 / queues.length;
            }
        }
        trust.update(crossedVeh, cars.size(), connectedVps, demand.share(), loopCover);
        if (trust.hearing() || loopCover > 0) {
            demand.age();
        }
        demand.update();
    }

    private void tellNeighbours() {
        Arrays.fill(queuesM, 0);
        Arrays.fill(outflowsVps, 0);
        for (Way way : junction.ways()) {
            queuesM[way.approach()] += traffic.turns().ratio(way) * queueM(way.queue());
            outflowsVps[way.exit()] += flows.share(way) * queues[way.queue()].leftVeh;
        }
        for (int link = 0; link < queuesM.length; link++) {
            traffic.totals().setEstimate(link, queuesM[link], outflowsVps[link]);
        }
    }
}
