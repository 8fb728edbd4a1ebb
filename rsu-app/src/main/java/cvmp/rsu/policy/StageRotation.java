package cvmp.rsu.policy;

import cvmp.rsu.signal.SignalState;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The order in which called stages take their turn, and whose turn it is. */
final class StageRotation {
    /** The stages that have a turn. */
    final int members;

    private final int[] order;
    private int position;

    /** The plan's order, and after it any other stage that is the only one to open some group. */
    StageRotation(StageTable stages, FixedTime plan) {
        int[] planned = plan.order();
        long open = Arrays.stream(planned).mapToLong(stages::open).reduce(0, (a, b) -> a | b);
        IntStream.Builder all = IntStream.builder();
        Arrays.stream(planned).forEach(all);
        for (int stage = 0; stage < stages.count; stage++) {
            if (StageTable.has(stages.inUse, stage) && (stages.open(stage) & ~open) != 0) {
                open |= stages.open(stage);
                all.add(stage);
            }
        }
        order = all.build().toArray();
        members = Arrays.stream(order).map(stage -> 1 << stage).reduce(0, (a, b) -> a | b);
    }

    /** The first of these stages to have its turn, or {@link SignalState#NO_STAGE}. */
    int next(int among) {
        int steps = stepsTo(among);
        return steps == 0 ? SignalState.NO_STAGE : order[(position + steps) % order.length];
    }

    void moveTo(int stage) {
        position = (position + stepsTo(1 << stage)) % order.length;
    }

    /** Goes to the first place that this stage has. */
    void restartAt(int stage) {
        position = order.length - 1;
        moveTo(stage);
    }

    private int stepsTo(int among) {
        for (int steps = 1; steps <= order.length; steps++) {
            if (StageTable.has(among, order[(position + steps) % order.length])) {
                return steps;
            }
        }
        return 0;
    }
}
