package cvmp.rsu.policy;

import cvmp.rsu.priority.Requester;
import cvmp.rsu.priority.Requests;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.traffic.Way;
import org.jspecify.annotations.Nullable;

/**
 * Adds the people on buses to the worth of the look-ahead's plays. A lane's queue is only known roughly, but a bus is
 * known exactly, so each is played by itself: it crosses once it has arrived and those ahead of it have had their green.
 * A play keeps the green that each bus still needs in one further row, after those of its lanes.
 */
final class BusPlays {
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
    private final int[] stages = new int[Play.PER_LANE];
    private final int[] groups = new int[Play.PER_LANE];
    private final double[] cars = new double[Play.PER_LANE];
    private final double[] arrivalsS = new double[Play.PER_LANE];
    private final double[] goesOnS = new double[Play.PER_LANE];
    private @Nullable Requests requests;
    private int count;

    BusPlays(StageChanges changes, SignalState signals, int queues) {
        this.changes = changes;
        this.signals = signals;
        row = queues * Play.PER_LANE;
    }

    void weigh(Requests all) {
        requests = all;
    }

    /** Sets a play to the buses as they are now. Those that asked first are taken, as far as the row has room. */
    void begin(Play play, long nowMs) {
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
                play.lanes[row + count++] = bus.queueClearS() + startingS;
            }
        }
    }

    /** Whether a change gives green to a bus that has yet to cross. */
    boolean gainsBy(Play play, int from, int to) {
        for (int bus = 0; bus < count; bus++) {
            if (play.lanes[row + bus] != CROSSED && Stages.has(stages[bus], to) && !Stages.has(stages[bus], from)) {
                return true;
            }
        }
        return false;
    }

    void hold(Play play, int stage, int fromS, int untilS) {
        for (int bus = 0; bus < count; bus++) {
            if (Stages.has(stages[bus], stage)) {
                green(play, bus, fromS, untilS);
            }
        }
    }

    void change(Play play, int from, int to, int atS, double greenAtS, int untilS) {
        for (int bus = 0; bus < count; bus++) {
            boolean had = Stages.has(stages[bus], from);
            boolean gets = Stages.has(stages[bus], to);
            if (had && gets && changes.keepsGreen(from, to, groups[bus])) {
                green(play, bus, atS, untilS);
                continue;
            }

            if (gets && play.lanes[row + bus] != CROSSED) {
                play.lanes[row + bus] += Math.max(START_UP_S, SIGHT_S - play.lanes[row + bus]);
                green(play, bus, greenAtS, untilS);
            }
        }
    }

    /** A guess at the worth of the buses that have not crossed by this second. */
    double waitingWorth(Play play, int stage, int second) {
        double worth = 0;
        for (int bus = 0; bus < count; bus++) {
            if (play.lanes[row + bus] != CROSSED) {
                worth += worth(
                        bus,
                        second
                                + play.lanes[row + bus]
                                + (Stages.has(stages[bus], stage) ? 0 : RED_WAIT_S + START_UP_S));
            }
        }
        return worth;
    }

    private void green(Play play, int bus, double fromS, double untilS) {
        double neededS = play.lanes[row + bus];
        if (neededS == CROSSED) {
            return;
        }
        if (Math.max(arrivalsS[bus] - goesOnS[bus], fromS + neededS) <= untilS) {
            play.worth += worth(bus, fromS + neededS);
            play.lanes[row + bus] = CROSSED;
        } else {
            play.lanes[row + bus] = Math.max(0, neededS - (untilS - fromS));
        }
    }

    /** Of a bus whose way is clear from this time on. */
    private double worth(int bus, double clearS) {
        double heldS = Math.max(0, clearS - arrivalsS[bus]);
        return cars[bus] * QueueModel.worth(arrivalsS[bus] + heldS + Math.min(STOP_COST_S, heldS));
    }
}
