package cvmp.rsu.policy;

import cvmp.rsu.signal.PlanSteps;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import java.lang.reflect.Method;
import java.util.stream.IntStream;

/** The site's fixed plan, on the clock so that neighbours keep in step without hearing each other. */
final class FixedTime implements Policy {

    private final StageChanges changes;
    private final PlanSteps steps;
    private final int[] stages;

    FixedTime(Site site) {
        changes = new StageChanges(site);
        steps = new PlanSteps(site, changes);
        stages = IntStream.range(0, steps.count()).map(steps::stage).toArray();
    }

    int stageAt(long utcMs) {
        return steps.stage(steps.stepAt(steps.positionMs(utcMs)));
    }

    /** Whether the plan anywhere goes from one stage straight to the other. */
    boolean follows(int from, int to) {
        for (int step = 0; step < stages.length; step++) {
            if (stages[step] == from && stages[(step + 1) % stages.length] == to) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int wanted(long nowMs, long utcMs, boolean fresh) {
        return stageAt(utcMs);
    }

    @Override
    public double pressure(int stage) {
        return 0;
    }

    @Override
    public Method method() {
        return Method.PLAN;
    }

    @Override
    public Reason reason() {
        return Reason.FIXED_PLAN;
    }

    int[] order() {
        return stages.clone();
    }

    long cycleMs() {
        return steps.cycleMs();
    }

    /** A stage's longest green; 0 if it is not in the plan. */
    long greenMs(int stage) {
        long greenMs = 0;
        for (int step = 0; step < stages.length; step++) {
            greenMs = Math.max(greenMs, stages[step] == stage ? steps.greenMs(step) : 0);
        }
        return greenMs;
    }

    /** The green in a cycle of a group that these stages open. */
    long totalGreenMs(int among) {
        long greenMs = 0;
        for (int step = 0; step < stages.length; step++) {
            if (StageTable.has(among, stageOf(step))) {
                greenMs += steps.greenMs(step) + (StageTable.has(among, stageOf(step + 1)) ? steps.changeMs(step) : 0);
            }
        }
        return greenMs;
    }

    /** The longest time from the end of a green of these stages until the change back to one of them begins. */
    long longestWaitMs(int among) {
        long longestMs = 0;
        long waitMs = 0;
        for (int step = 1; step <= 2 * stages.length; step++) {
            long stepMs = steps.changeMs(step - 1) + steps.greenMs(step);
            waitMs = StageTable.has(among, stageOf(step)) ? 0 : waitMs + stepMs;
            longestMs = Math.max(longestMs, waitMs);
        }
        return longestMs;
    }

    /** The first of these stages that the plan comes to after another; failing that, the first in the site's list. */
    int firstAfter(int stage, int among) {
        int from = stepOf(stage);
        for (int step = from + 1; step <= from + stages.length; step++) {
            if (StageTable.has(among, stageOf(step))) {
                return stageOf(step);
            }
        }
        return Integer.numberOfTrailingZeros(among);
    }

    /** The least time that the stages take which lie between one and the first of these. */
    long detourMs(int stage, int among) {
        long detourMs = 0;
        int from = stepOf(stage);
        for (int step = from + 1; step < from + stages.length && !StageTable.has(among, stageOf(step)); step++) {
            detourMs += steps.changeMs(step - 1) + changes.minGreenMs(stageOf(step));
        }
        return detourMs;
    }

    private int stageOf(int step) {
        return stages[step % stages.length];
    }

    /** The last step for a stage that is not in the plan. */
    private int stepOf(int stage) {
        int step = 0;
        while (step < stages.length - 1 && stages[step] != stage) {
            step++;
        }
        return step;
    }
}
