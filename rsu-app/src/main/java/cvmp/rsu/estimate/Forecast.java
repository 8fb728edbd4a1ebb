package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.tuning.Parameter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the estimate into a {@link Column} for each queue, weighted by upstream less downstream pressure. */
public final class Forecast {
    private static final double MOST_WEIGHT = 4;
    /** A green for unseen vehicles has to allow for there being more than expected. */
    private static final double UNSEEN_HEADWAY = 1.2;
    /** Vehicles that are only expected count for less: there is time to react to them. */
    private static final double EXPECTED_WEIGHT = 0.7;

    /** A shared lane with one turn red soon blocks for good, so its headway grows by this times that turn's share. */
    private static final double BLOCKING = 6;

    private static final double LEAST_CHANCE = 0.04;
    private static final double LEAST_LUMP_VEH = 0.02;
    /** Expected vehicles are lumped finely for the near future, coarsely after it. */
    private static final int NEAR_S = 16;

    private final Estimate estimate;
    private final Junction junction;
    private final Column[] columns;
    private final double[] usualHeadwaysS;
    private final double[] carHeadwaysS;
    /** By second: {@link Arrivals#rhythm} and {@link Arrivals#unheard}, which the lanes of an approach share. */
    private final double[] rhythm = new double[Arrivals.HORIZON_S];

    private final double[] unheard = new double[Arrivals.HORIZON_S];
    private double unseenWeight;

    // The column being built.
    private double laneWeight;
    private double unseenVps;
    private double connectedVps;
    private int nextS;

    public Forecast(Estimate estimate) {
        this.estimate = estimate;
        junction = estimate.junction;
        columns = new Column[junction.queues()];
        Arrays.setAll(columns, queue -> new Column(junction.stages()));
        usualHeadwaysS = new double[junction.stages()];
        carHeadwaysS = new double[junction.stages()];
    }

    /** By queue. The same objects for ever; {@link #update} refills them. */
    public Column[] columns() {
        return columns;
    }

    public void update(int horizonS) {
        unseenWeight = Fairness.unseenWeight(estimate.demand.share());
        int link = -1;
        for (Queue queue : estimate.queues) {
            if (queue.link != link) {
                link = queue.link;
                for (int inS = 1; inS <= horizonS; inS++) {
                    rhythm[inS] = estimate.arrivals.rhythm(link, inS);
                    unheard[inS] = estimate.arrivals.unheard(link, inS);
                }
            }
            build(queue, columns[queue.index], horizonS);
        }
    }

    private void build(Queue queue, Column column, int horizonS) {
        column.clear();
        headways(queue, null, queue.counted ? 1 : UNSEEN_HEADWAY, usualHeadwaysS);
        laneWeight = 1;
        for (Way way : junction.waysOfQueue(queue.index)) {
            double filled = estimate.traffic.neighbours().queueM(way.exit())
                    / junction.link(way.exit()).lengthM();
            laneWeight -=
                    estimate.flows.share(way) * estimate.tuning.get(Parameter.DOWNSTREAM_SHARE) * Math.min(1, filled);
        }
        unseenVps = estimate.demand.unseenVps(queue.index);
        connectedVps = estimate.demand.rateVps(queue.index) - unseenVps;
        nextS = queue.unseen.firstS();

        int taken = 0;
        for (int position = 0; position < estimate.cars.size() && taken < Queue.MAX_CARS; position++) {
            Car car = estimate.cars.get(position);
            double chance = car.link == queue.link ? estimate.cars.chance(car, queue.index) : 0;
            if (chance < LEAST_CHANCE || car.etaS > horizonS) {
                continue;
            }
            taken++;
            addExpected(queue, column, (int) Math.min(horizonS, Math.round(car.dueS)));
            headways(queue, car, 1, carHeadwaysS);
            double bunch = car.hasStopped || queue.counted || queue.unseen.lastS() > car.dueS
                    ? 1
                    : 1 + estimate.demand.bunchVeh();
            column.add(car.etaS, chance * bunch, weight(car.heldUpS), true, car.speedMps > 3, carHeadwaysS);
        }
        addExpected(queue, column, horizonS);
    }

    /** Adds the vehicles that we cannot hear, up to and with this second. */
    private void addExpected(Queue queue, Column column, int toS) {
        while (nextS <= toS) {
            int endS = Math.min(toS, nextS <= 0 ? Math.min(0, nextS + 20) : nextS + (nextS < NEAR_S ? 1 : 3));
            double vehicles = 0;
            double secondsSum = 0;
            for (; nextS <= endS; nextS++) {
                double expected = expectedVeh(queue, nextS);
                vehicles += expected;
                secondsSum += expected * nextS;
            }
            if (vehicles > LEAST_LUMP_VEH) {
                double atS = secondsSum / vehicles;
                boolean known = queue.counted && atS <= queue.unseen.lastS();
                double weight = atS > 0 && !known ? EXPECTED_WEIGHT * laneWeight : weight(Math.max(0, -atS));
                column.add(atS, vehicles, weight * unseenWeight, known, atS > 0, usualHeadwaysS);
            }
        }
    }

    private double expectedVeh(Queue queue, int inS) {
        if (inS <= 0) {
            return queue.unseen.at(inS);
        }
        double unseenVeh = inS <= queue.unseen.lastS() ? queue.unseen.at(inS) : unseenVps * rhythm[inS];
        return unseenVeh + connectedVps * unheard[inS];
    }

    private double weight(double waitedS) {
        return laneWeight * Math.min(MOST_WEIGHT, 1 + waitedS / estimate.tuning.get(Parameter.AGING_S));
    }

    private void headways(Queue queue, @Nullable Car car, double factor, double[] into) {
        for (int stage = 0; stage < into.length; stage++) {
            Right[] rights = estimate.flows.rights(stage);
            double redShare = car == null || queue.blocked() ? estimate.flows.redShare(queue.index, rights) : 0;
            boolean blocked = queue.blocked() && redShare > 0;
            into[stage] = blocked
                    ? Double.POSITIVE_INFINITY
                    : factor
                            * (car == null ? 1 + BLOCKING * redShare : 1)
                            / estimate.flows.flowVps(queue.index, car, rights);
        }
    }
}
