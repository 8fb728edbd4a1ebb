package cvmp.rsu.policy;

import cvmp.rsu.estimate.LaneForecast;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;

/**
 * Runs the lanes forward, and values what leaves by how soon it does. Each queue has a mean and a variance, so a green
 * goes on earning for as long as someone may still be waiting, and less the less likely that is.
 */
final class QueueModel {
    /** A queue is there with this chance times its mean squared over its mean square, as a normal curve's tail is. */
    private static final double BUSY_FACTOR = 1.5;

    /** The guess at how much longer a vehicle on green will wait, apart from its queue. */
    private static final double GREEN_WAIT_S = 3;

    /** The chance in each second that a blocked exit clears. */
    private static final double UNBLOCKING = 0.05;

    /** Those who arrive within a change and a minimum green add to a stage's pressure. */
    private static final int SOON_S = 8;

    private static final int STEP_S = 2;

    /** A second saved counts in full now, and for nothing this far ahead. */
    private static final double FADE_S = 500;

    private final LaneForecast[] lanes;
    private final int lastS;

    /** By stage: the queues that it opens. By stage and next stage: those that stay open in the change. */
    private final int[][] opened;

    private final boolean[][][] keptOpen;

    /** By stage, then queue: the flow that it can keep up there, roughly. */
    private final double[][] steadyVps;

    /** By queue: the stage that serves it best, and the green that each of its vehicles takes from there. */
    private final int[] mainStage;

    private final double[] greenEachS;
    private final double[] comingVeh;
    private final double[] neededS;
    private double greenPrice;
    private final double workCost;
    private final double redWaitShare;
    private final double startUpS;
    private final double yellowUsedS;
    private final double stopCostS;
    private final double redWaitS;
    private final double queueWaitS;
    private final double noGapVps;
    private final double insideVeh;
    private final double oncomingFactor;

    QueueModel(Junction junction, StageChanges changes, LaneForecast[] lanes, int lastS, Tuning tuning) {
        this.lanes = lanes;
        this.lastS = lastS;
        int stages = junction.stages();
        opened = new int[stages][];
        keptOpen = new boolean[stages][stages][lanes.length];
        steadyVps = new double[stages][lanes.length];
        for (int from = 0; from < stages; from++) {
            int stage = from;
            opened[from] = Arrays.stream(junction.ways())
                    .filter(way -> junction.right(stage, way.group()) != Right.STOP)
                    .mapToInt(Way::queue)
                    .distinct()
                    .toArray();
            for (int to = 0; to < stages; to++) {
                for (Way way : junction.ways()) {
                    keptOpen[from][to][way.queue()] |= changes.keepsGreen(from, to, way.group());
                }
            }
        }
        redWaitShare = tuning.get(Parameter.RED_WAIT_SHARE);
        workCost = tuning.get(Parameter.WORK_COST);
        mainStage = new int[lanes.length];
        greenEachS = new double[lanes.length];
        comingVeh = new double[lanes.length];
        neededS = new double[stages];
        oncomingFactor = tuning.get(Parameter.ONCOMING_FACTOR);
        startUpS = tuning.get(Parameter.START_UP_S);
        yellowUsedS = tuning.get(Parameter.YELLOW_USED_S);
        stopCostS = tuning.get(Parameter.STOP_COST_S);
        redWaitS = tuning.get(Parameter.RED_WAIT_S);
        queueWaitS = tuning.get(Parameter.QUEUE_WAIT_S);
        noGapVps = tuning.get(Parameter.NO_GAP_VPS);
        insideVeh = tuning.get(Parameter.INSIDE_VEH);
    }

    /** What a unit of weight is worth if it leaves at this time. */
    static double worth(double atS) {
        double leftS = Math.max(0, FADE_S - atS);
        return leftS * leftS * (0.5 / FADE_S);
    }

    /** Call when the forecasts have been refilled. */
    void prepare() {
        for (int stage = 0; stage < opened.length; stage++) {
            for (int queue : opened[stage]) {
                steadyVps[stage][queue] = lanes[queue].steadyVps(stage);
            }
        }
        double comingAllVeh = 0;
        for (int queue = 0; queue < lanes.length; queue++) {
            int best = 0;
            double sumVps = 0;
            for (int stage = 0; stage < opened.length; stage++) {
                best = steadyVps[stage][queue] > steadyVps[best][queue] ? stage : best;
                sumVps += steadyVps[stage][queue];
            }
            mainStage[queue] = best;
            greenEachS[queue] = 1 / Math.max(0.2, sumVps);
            comingVeh[queue] = (lanes[queue].arrivedVeh[lastS] - lanes[queue].queuedVeh) * 0.4;
            comingAllVeh += comingVeh[queue];
        }
        greenPrice = workCost * (standingVeh() + comingAllVeh) / 2;
    }

    /** Sets a sequence to the lanes as they are now. */
    void begin(StageSequence sequence) {
        for (int queue = 0; queue < lanes.length; queue++) {
            sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.HELD] = lanes[queue].heldChance;
            sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.YIELDING] = lanes[queue].yieldingVeh;
            sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.FLOW] = lanes[queue].flowVps;
            sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.CLOSED] = -lanes[queue].redS;
        }
    }

    /** Flow times waiting weight, summed over the stage's lanes: max-pressure's own measure, on the estimate. */
    double pressure(int stage) {
        double pressure = 0;
        for (int queue : opened[stage]) {
            pressure += lanes[queue].queuedVeh * lanes[queue].queuedWeight * steadyVps[stage][queue];
        }
        return pressure;
    }

    double standingVeh() {
        double vehicles = 0;
        for (LaneForecast lane : lanes) {
            vehicles += lane.queuedVeh;
        }
        return vehicles;
    }

    /** The pressure that a change would add to what the running stage relieves: waiting weight times extra flow. */
    double pressureGain(StageSequence sequence, int from, int to, int second) {
        int soonS = Math.min(lastS, second + SOON_S);
        double gain = 0;
        for (int queue : opened[to]) {
            double extraVps = steadyVps[to][queue] - steadyVps[from][queue];
            if (extraVps > 0) {
                LaneForecast lane = lanes[queue];
                gain += (lane.weight[soonS] - sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.RELIEVED])
                        * extraVps;
            }
        }
        return gain;
    }

    void hold(StageSequence sequence, int stage, int fromS, int untilS) {
        for (int queue : opened[stage]) {
            discharge(sequence, queue, stage, stage, fromS, untilS, untilS - fromS);
        }
    }

    void change(StageSequence sequence, int from, int to, int atS, double greenAtS, int untilS) {
        boolean[] kept = keptOpen[from][to];
        double[] state = sequence.lanes;
        int greenS = (int) greenAtS;
        for (int queue : opened[from]) {
            if (!kept[queue]) {
                discharge(sequence, queue, from, from, atS, atS + 1, yellowUsedS);
            }
        }
        for (int queue : opened[from]) {
            if (!kept[queue]) {
                Arrays.fill(
                        state,
                        queue * StageSequence.PER_LANE + StageSequence.HELD,
                        (queue + 1) * StageSequence.PER_LANE,
                        0);
                state[queue * StageSequence.PER_LANE + StageSequence.CLOSED] = atS;
            }
        }
        for (int second = atS; second < greenS; second += STEP_S) {
            int endS = Math.min(greenS, second + STEP_S);
            for (int queue : opened[from]) {
                if (kept[queue]) {
                    discharge(sequence, queue, from, to, second, endS, endS - second);
                }
            }
        }
        for (int queue : opened[to]) {
            LaneForecast lane = lanes[queue];
            int at = queue * StageSequence.PER_LANE;
            double red = state[at] < 0.5 ? lane.headRedChance[to] : lane.redShare[to];
            boolean freed = !kept[queue]
                    || lane.redShare[to] < lane.redShare[from]
                    || lane.yieldShare[to] < lane.yieldShare[from];
            state[at + StageSequence.HELD] = freed ? red : Math.max(red, state[at + StageSequence.HELD]);
            // A permissive turn has to let the oncoming queue start.
            state[at + StageSequence.FLOW] =
                    Math.min(lane.saturationVps[to], (lane.arrivedVeh[greenS] - state[at]) / STEP_S) * (1 - red);
        }
        for (int second = greenS; second < untilS; second += STEP_S) {
            int endS = Math.min(untilS, second + STEP_S);
            for (int queue : opened[to]) {
                double startS = kept[queue]
                        ? second
                        : second == greenS ? greenAtS + startUpS : Math.max(second, greenAtS + startUpS);
                if (startS < endS) {
                    discharge(sequence, queue, to, to, second, endS, endS - startS);
                }
            }
        }
    }

    /** A guess at the worth of those who have arrived by this second and not left. */
    double waitingWorth(StageSequence sequence, int stage, int second) {
        double[] flowsVps = steadyVps[stage];
        double worth = 0;
        for (int queue = 0; queue < lanes.length; queue++) {
            LaneForecast lane = lanes[queue];
            double leftVeh = sequence.lanes[queue * StageSequence.PER_LANE];
            double vehicles = lane.arrivedVeh[second] - leftVeh;
            double moving = Math.min(1, flowsVps[queue] * 2.5)
                    * (1 - sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.HELD]);
            double redS = flowsVps[queue] > 0
                    ? 0
                    : Math.min(
                            lane.usualRedS,
                            second - sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.CLOSED]);
            double onRedS = redWaitS + redWaitShare * (lane.usualRedS - redS / 2);
            double waitS = onRedS + moving * (GREEN_WAIT_S - onRedS) + vehicles * queueWaitS;
            worth += (lane.weight[second] - sequence.lanes[queue * StageSequence.PER_LANE + StageSequence.RELIEVED])
                    * worth(second + waitS);
            double greenS = (vehicles + comingVeh[queue]) * greenEachS[queue];
            neededS[mainStage[queue]] += greenS * greenS;
        }
        for (int other = 0; other < neededS.length; other++) {
            worth -= greenPrice * Math.sqrt(neededS[other]);
            neededS[other] = 0;
        }
        return worth;
    }

    /** One step of one lane, with so many seconds of green. Between two stages it has the worse of their signals. */
    private void discharge(
            StageSequence sequence, int queue, int stage, int otherStage, int fromS, int untilS, double greenS) {
        LaneForecast lane = lanes[queue];
        double[] state = sequence.lanes;
        int at = queue * StageSequence.PER_LANE;
        double leftVeh = state[at];
        double meanVeh = lane.arrivedVeh[untilS - 1] - leftVeh;
        double yieldShare = Math.max(lane.yieldShare[stage], lane.yieldShare[otherStage]);
        double gap = yieldShare > 0 ? gapChance(lane, state) : 1;
        double yieldingVeh = state[at + StageSequence.YIELDING];
        yieldingVeh -= Math.min(1, yieldingVeh) * Math.min(1, gap * greenS);
        double lingeringVps = state[at + StageSequence.FLOW]
                * (untilS - fromS > 1 ? LaneForecast.GAP_MEMORY * LaneForecast.GAP_MEMORY : LaneForecast.GAP_MEMORY);
        if (meanVeh < 1e-4) {
            state[at + StageSequence.YIELDING] = yieldingVeh;
            state[at + StageSequence.FLOW] = lingeringVps;
            return;
        }
        double free = (1 - state[at + StageSequence.HELD]) * (1 - Math.max(0, Math.min(1, yieldingVeh - insideVeh)));
        double capacityVeh = lane.saturationVps[stage] * greenS * free;
        double squareVeh2 =
                meanVeh * meanVeh + Math.max(0, lane.varianceVeh2[untilS - 1] - state[at + StageSequence.RESOLVED]);
        double sizeVeh = squareVeh2 / meanVeh;
        double busy = Math.min(1, BUSY_FACTOR * meanVeh / sizeVeh);
        double goingVeh = Math.min(meanVeh, capacityVeh * busy);
        double restVeh = meanVeh - goingVeh;
        double restSquare = Math.min(restVeh * sizeVeh, squareVeh2 - capacityVeh * (2 * meanVeh - capacityVeh * busy));
        state[at] = leftVeh + goingVeh;
        state[at + StageSequence.RESOLVED] =
                lane.varianceVeh2[untilS - 1] - Math.max(0, restSquare - restVeh * restVeh);
        state[at + StageSequence.FLOW] = Math.max(lingeringVps, goingVeh / Math.max(1, greenS));
        state[at + StageSequence.YIELDING] = yieldingVeh + goingVeh * yieldShare * (1 - gap);
        double redShare = Math.max(lane.redShare[stage], lane.redShare[otherStage]);
        state[at + StageSequence.HELD] = redShare > 0
                ? Math.min(1, state[at + StageSequence.HELD] + goingVeh * redShare)
                : state[at + StageSequence.HELD] * (1 - UNBLOCKING * greenS);
        double rollingVeh = lane.rollingVeh[untilS - 1] - (fromS > 0 ? lane.rollingVeh[fromS - 1] : 0);
        double unstoppedVeh = rollingVeh * free * Math.max(0, Math.min(1, 1.3 - 0.6 * (meanVeh - rollingVeh)));
        double weight = (lane.weight[untilS - 1] - state[at + StageSequence.RELIEVED]) / meanVeh;
        state[at + StageSequence.RELIEVED] += weight * goingVeh;
        sequence.worth += weight * (goingVeh * worth((fromS + untilS) / 2.0) + stopCostS * unstoppedVeh);
    }

    private double gapChance(LaneForecast lane, double[] state) {
        double oncomingVps = 0;
        double meanVps = 0;
        for (int n = 0; n < lane.oncomingQueues.length; n++) {
            double flowVps = state[lane.oncomingQueues[n] * StageSequence.PER_LANE + StageSequence.FLOW];
            oncomingVps += lane.oncomingShares[n] * flowVps;
            // The gaps that a sequence foresees are seldom there on the day, so a lane that flows blocks by its mean
            // flow
            // at least.
            meanVps +=
                    flowVps > 0 ? lane.oncomingShares[n] * lanes[lane.oncomingQueues[n]].arrivedVeh[lastS] / lastS : 0;
        }
        return LaneForecast.gapChance(Math.max(oncomingVps, oncomingFactor * meanVps), noGapVps);
    }
}
