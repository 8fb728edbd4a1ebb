package cvmp.rsu.signal;

import cvmp.rsu.site.Site;

/** The order of the fixed plan, and our place in it. A stage may stand in it more than once. */
final class StageOrder {
    private final int[] stages;
    private int position;

    StageOrder(Site site) {
        stages = site.fixedPlan().steps().stream()
                .mapToInt(step -> site.stageIndex(step.stage()))
                .toArray();
    }

    int length() {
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
