package cvmp.rsu.signal;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Site;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The order of the fixed plan, and our place in it. A stage may stand in it more than once. */
@API(status = INTERNAL)
public final class StageOrder {
    private final int[] stages;
    private int position;

    public StageOrder(Site site) {
        stages = stagesOf(site);
    }

    /** Null where stages may come in any order. */
    public static @Nullable StageOrder ifFixed(Site site) {
        return site.fixedStageOrder() ? new StageOrder(site) : null;
    }

    /** Whether even a preemption has to go through the stages in order. */
    public static boolean bindsPreemption(Site site) {
        return site.fixedStageOrder() && !site.priority().preemption().skipStages();
    }

    /** The stage of each step of the plan. */
    public static int[] stagesOf(Site site) {
        return site.fixedPlan().steps().stream()
                .mapToInt(step -> site.stageIndex(step.stage()))
                .toArray();
    }

    public int length() {
        return stages.length;
    }

    /** The stage that many steps on. */
    int ahead(int steps) {
        return stages[(position + steps) % stages.length];
    }

    /** The next stage other than the running one, or the running one if the plan has no other. */
    int next(int running) {
        for (int steps = 1; steps <= stages.length; steps++) {
            if (ahead(steps) != running) {
                return ahead(steps);
            }
        }
        return running;
    }

    /** Goes to the next place that this stage has, unless it is at one. */
    void follow(int stage) {
        if (ahead(0) != stage) {
            moveTo(stage);
        }
    }

    /** The stage whose turn comes after this one; the first, if there is none or the plan lacks it. */
    public int after(int stage) {
        follow(stage);
        return ahead(0) == stage ? next(stage) : stages[0];
    }

    boolean includes(int stage) {
        return ahead(stepsTo(stage)) == stage;
    }

    /** Goes on from another plan's order, in which this stage runs. */
    public void takeOver(@Nullable StageOrder before, int stage) {
        if (before != null && Arrays.equals(stages, before.stages)) {
            position = before.position;
        } else {
            restart();
            follow(stage);
        }
    }

    /** How many steps on the stage next comes; a whole cycle if it never does. */
    int stepsTo(int stage) {
        int steps = 1;
        while (steps < stages.length && ahead(steps) != stage) {
            steps++;
        }
        return steps;
    }

    void moveTo(int stage) {
        position = (position + stepsTo(stage)) % stages.length;
    }

    /** Goes to just before the plan's first step. */
    void restart() {
        position = stages.length - 1;
    }
}
