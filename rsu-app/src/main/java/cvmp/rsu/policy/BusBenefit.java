package cvmp.rsu.policy;

import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.priority.Requester;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.traffic.Way;
import org.jspecify.annotations.Nullable;

/**
 * Adds the people on buses to the worth of the look-ahead's sequences. A lane's queue is only known roughly, but a bus is
 * known exactly, so each is followed by itself: it crosses once it has arrived and those ahead of it have had their green.
 * A sequence keeps the green that each bus still needs in one further row, after those of its lanes.
 */
final class BusBenefit {
    static final int ROWS = 1;

    private static final double CROSSED = -1;
    private static final double START_UP_S = 2;

    /** What a bus loses by braking and starting again, beyond the time that it stands. */
    private static final double STOP_COST_S = 5;

    /** It brakes for a green that comes less than this before it does. */
    private static final double SIGHT_S = 3;

    /** The guess at how long a bus that has red will yet wait for its stage. */
    private static final double RED_WAIT_S = 8;

    private final StageChanges changes;
    private final SignalState signals;
    private final int row;
    private final int[] stages = new int[StageSequence.PER_LANE];
    private final int[] groups = new int[StageSequence.PER_LANE];
    private final double[] cars = new double[StageSequence.PER_LANE];
    private final double[] arrivalsS = new double[StageSequence.PER_LANE];
    private final double[] goesOnS = new double[StageSequence.PER_LANE];
    private @Nullable PriorityRequests requests;
    private int count;

    BusBenefit(StageChanges changes, SignalState signals, int queues) {
        this.changes = changes;
        this.signals = signals;
        row = queues * StageSequence.PER_LANE;
    }

    void weigh(PriorityRequests all) {
        requests = all;
    }

    /** Sets a sequence to the buses as they are now. Those that asked first are taken, as far as the row has room. */
    void begin(StageSequence sequence, long nowMs) {
        count = 0;
        for (int i = 0; requests != null && i < requests.size() && count < cars.length; i++) {
            Requester bus = requests.get(i);
            Way way = bus.way();
            if (bus.counts() && way != null) {
                stages[count] = bus.stages();
                groups[count] = way.group();
                // The lane's own forecast has it as one car already.
                cars[count] = bus.cars() - 1;
                arrivalsS[count] = bus.arrivalS();
                goesOnS[count] = bus.goesOnS();
                double startingS = bus.isServedBy(signals.stage())
                        ? Math.max(0, (signals.stageStartMs() - nowMs) / 1000.0 + START_UP_S)
                        : 0;
                sequence.lanes[row + count++] = bus.queueClearS() + startingS;
            }
        }
    }

    /** Whether a change gives green to a bus that has yet to cross. */
    boolean gainsBy(StageSequence sequence, int from, int to) {
        for (int bus = 0; bus < count; bus++) {
            if (sequence.lanes[row + bus] != CROSSED
                    && StageTable.has(stages[bus], to)
                    && !StageTable.has(stages[bus], from)) {
                return true;
            }
        }
        return false;
    }

    void hold(StageSequence sequence, int stage, int fromS, int untilS) {
        for (int bus = 0; bus < count; bus++) {
            if (StageTable.has(stages[bus], stage)) {
                green(sequence, bus, fromS, untilS);
            }
        }
    }

    void change(StageSequence sequence, int from, int to, int atS, double greenAtS, int untilS) {
        for (int bus = 0; bus < count; bus++) {
            boolean had = StageTable.has(stages[bus], from);
            boolean gets = StageTable.has(stages[bus], to);
            if (had && gets && changes.keepsGreen(from, to, groups[bus])) {
                green(sequence, bus, atS, untilS);
                continue;
            }

            if (gets && sequence.lanes[row + bus] != CROSSED) {
                sequence.lanes[row + bus] += Math.max(START_UP_S, SIGHT_S - sequence.lanes[row + bus]);
                green(sequence, bus, greenAtS, untilS);
            }
        }
    }

    /** A guess at the worth of the buses that have not crossed by this second. */
    double waitingWorth(StageSequence sequence, int stage, int second) {
        double worth = 0;
        for (int bus = 0; bus < count; bus++) {
            if (sequence.lanes[row + bus] != CROSSED) {
                worth += worth(
                        bus,
                        second
                                + sequence.lanes[row + bus]
                                + (StageTable.has(stages[bus], stage) ? 0 : RED_WAIT_S + START_UP_S));
            }
        }
        return worth;
    }

    private void green(StageSequence sequence, int bus, double fromS, double untilS) {
        double neededS = sequence.lanes[row + bus];
        if (neededS == CROSSED) {
            return;
        }
        if (Math.max(arrivalsS[bus] - goesOnS[bus], fromS + neededS) <= untilS) {
            sequence.worth += worth(bus, fromS + neededS);
            sequence.lanes[row + bus] = CROSSED;
        } else {
            sequence.lanes[row + bus] = Math.max(0, neededS - (untilS - fromS));
        }
    }

    /** Of a bus whose way is clear from this time on. */
    private double worth(int bus, double clearS) {
        double heldS = Math.max(0, clearS - arrivalsS[bus]);
        return cars[bus] * QueueModel.worth(arrivalsS[bus] + heldS + Math.min(STOP_COST_S, heldS));
    }
}
