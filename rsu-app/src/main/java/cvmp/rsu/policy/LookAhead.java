package cvmp.rsu.policy;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.estimate.LaneForecaster;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Junction;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Searches orders and lengths of stages for the one that relieves the most pressure soonest. For each second and stage
 * it keeps only the most promising way of getting there, so its cost has a fixed bound.
 */
final class LookAhead {
    private static final int HORIZON_S = 50;
    /** Changes are tried every second at first, and every other second from here on. */
    private static final int FINE_S = 10;
    /** Max-pressure picks the changes worth playing: those that gain this much, and this share of the best gain. */
    private static final double LEAST_GAIN = 0.1;

    private static final double RIVAL_GAIN = 0.3;
    /** A change to the fixed plan's stage is tried from this long before the plan makes it. */
    private static final int PLAN_NOTICE_S = 4;

    private final StageChanges changes;
    private final SignalState signals;
    private final FixedTime plan;
    private final Tuning tuning;
    private final LaneForecaster forecaster;
    private final QueueModel model;
    private final DueGroups dueGroups;
    private final BusBenefit buses;
    private final int stages;
    private final int[][] successors;
    private final OpenSequences openSequences;
    /** By stage, then second: the worth of keeping to that stage from now until then, for agreeing with the plan. */
    private final double[][] planWorth;

    private final int[] earliestS;
    private final double[] gains;
    /** Past this second, no first change needs asking for now. */
    private int lastChanceS;

    private boolean outdated;

    LookAhead(Junction junction, Estimate estimate, SignalState signals, FixedTime plan) {
        Site site = junction.site();
        this.signals = signals;
        this.plan = plan;
        changes = new StageChanges(site);
        stages = junction.stages();
        tuning = estimate.tuning();
        forecaster = new LaneForecaster(estimate, HORIZON_S);
        model = new QueueModel(junction, changes, forecaster.lanes(), HORIZON_S, tuning);
        dueGroups = new DueGroups(junction, signals);
        buses = new BusBenefit(changes, signals, junction.queues());
        successors = new int[stages][];
        Arrays.setAll(
                successors,
                from -> IntStream.range(0, stages)
                        .filter(to -> to != from && changes.isInUse(to))
                        .filter(to -> !site.fixedStageOrder()
                                || plan.follows(from, to)
                                || (plan.greenMs(from) == 0 && to == plan.order()[0]))
                        .toArray());
        openSequences = new OpenSequences(HORIZON_S, stages, junction.queues() + BusBenefit.ROWS);
        planWorth = new double[stages][HORIZON_S + 1];
        earliestS = new int[stages];
        gains = new double[stages];
    }

    /** The estimate has moved on. The forecast follows only when it is needed, which in a minimum green it seldom is. */
    void outdate() {
        outdated = true;
    }

    void weigh(PriorityRequests requests) {
        buses.weigh(requests);
    }

    double pressure(int stage) {
        refresh();
        return model.pressure(stage);
    }

    /**
     * The stage to ask for now.
     *
     * @param planPull the worth of each second spent in the fixed plan's stage, in vehicle-seconds
     */
    int decide(long nowMs, long utcMs, double planPull) {
        refresh();
        int running = signals.stage();
        for (int stage = 0; stage < stages; stage++) {
            long waitS = (Math.max(nowMs, signals.earliestChangeMs(stage)) - nowMs) / 1000;
            earliestS[stage] = onGrid((int) Math.min(HORIZON_S, waitS));
        }
        for (int second = 1; second <= HORIZON_S; second++) {
            int planned = planPull > 0 ? plan.stageAt(utcMs + (second - 1) * 1000L) : running;
            for (int stage = 0; stage < stages; stage++) {
                planWorth[stage][second] = planWorth[stage][second - 1] + (stage == planned ? planPull : 0);
            }
        }
        lastChanceS = 0;
        for (int to : successors[running]) {
            lastChanceS = Math.max(lastChanceS, earliestS[to]);
        }
        return search(running, dueGroups.owed(nowMs, HORIZON_S), nowMs);
    }

    private void refresh() {
        if (outdated) {
            outdated = false;
            forecaster.update();
            model.prepare();
        }
    }

    /** Ends as soon as all sequences that can still win begin alike, mostly long before the horizon. */
    private int search(int running, long owed, long nowMs) {
        openSequences.clear();
        StageSequence first = openSequences.borrow();
        first.start(owed & ~dueGroups.servedBy(running, owed));
        model.begin(first);
        buses.begin(first, nowMs);
        openSequences.offer(first, 0, running);
        for (int second = 0; second < HORIZON_S; second = onGrid(second + 1)) {
            for (int stage = 0; stage < stages; stage++) {
                StageSequence sequence = openSequences.take(second, stage);
                if (sequence != null) {
                    extend(sequence, stage, second);
                    openSequences.release(sequence);
                }
            }
            int agreed = openSequences.agreed();
            if (agreed != StageSequence.UNDECIDED) {
                return agreed;
            }
        }
        StageSequence best = Objects.requireNonNull(openSequences.at(HORIZON_S, running));
        for (int stage = 0; stage < stages; stage++) {
            StageSequence sequence = openSequences.at(HORIZON_S, stage);
            if (sequence != null && sequence.promise > best.promise) {
                best = sequence;
            }
        }

        return best.asksFor == StageSequence.UNDECIDED ? running : best.asksFor;
    }

    private void extend(StageSequence sequence, int stage, int second) {
        double mostGain = 0;
        for (int to : successors[stage]) {
            gains[to] = model.pressureGain(sequence, stage, to, second);
            mostGain = Math.max(mostGain, gains[to]);
        }
        double leastGain = Math.max(LEAST_GAIN, second == 0 ? 0 : RIVAL_GAIN * mostGain);
        for (int to : successors[stage]) {
            boolean worthTrying = gains[to] >= leastGain
                    || successors[stage].length == 1
                    || dueGroups.servedBy(to, sequence.owed) != 0
                    || buses.gainsBy(sequence, stage, to)
                    || planWorth[to][Math.min(HORIZON_S, second + PLAN_NOTICE_S)] > planWorth[to][second];
            if (worthTrying && (sequence.changed || second >= earliestS[to])) {
                change(sequence, stage, to, second);
            }
        }
        int untilS = onGrid(second + 1);
        StageSequence trial = openSequences.borrow();
        trial.copyFrom(sequence);
        if (!sequence.changed && untilS > lastChanceS) {
            trial.asksFor = stage;
        }
        model.hold(trial, stage, second, untilS);
        buses.hold(trial, stage, second, untilS);
        keepIfBest(trial, stage, second, untilS);
    }

    private void change(StageSequence sequence, int from, int to, int second) {
        double greenAtS = second + changes.changeMs(from, to) / 1000.0;
        if (greenAtS >= HORIZON_S) {
            return;
        }
        long holdMs =
                Math.max(changes.minGreenMs(to), dueGroups.walks(to, sequence.owed) ? changes.walkAndClearMs(to) : 0);
        int untilS = onGrid((int) Math.ceil(greenAtS + holdMs / 1000.0));
        StageSequence trial = openSequences.borrow();
        trial.copyFrom(sequence);
        if (!sequence.changed) {
            trial.changed = true;
            // A change that a crossing still holds up is asked for now, so that no new walk starts before it.
            trial.asksFor = second <= earliestS[to] ? to : from;
        }
        long served = dueGroups.servedBy(to, sequence.owed);
        trial.owed &= ~served;
        trial.worth += dueGroups.worthOfServing(served, second)
                - tuning.get(Parameter.CHANGE_COST)
                - (second == 0 ? tuning.get(Parameter.COMMITMENT_COST) : 0);
        model.change(trial, from, to, second, greenAtS, untilS);
        buses.change(trial, from, to, second, greenAtS, untilS);
        keepIfBest(trial, to, second, untilS);
    }

    private void keepIfBest(StageSequence trial, int stage, int fromS, int second) {
        trial.worth += planWorth[stage][second] - planWorth[stage][fromS];
        trial.promise = trial.worth
                + model.waitingWorth(trial, stage, second)
                + dueGroups.worthOfWaiting(trial.owed, second)
                + buses.waitingWorth(trial, stage, second);
        openSequences.offer(trial, second, stage);
    }

    private static int onGrid(int second) {
        return Math.min(HORIZON_S, second <= FINE_S ? second : (second + 1) & ~1);
    }
}
