package cvmp.rsu.policy;

/**
 * A claim to green that holds whatever a policy sees: a stage's recall, or the share that the plan gives to groups
 * whose traffic cannot be seen. It falls due once it has waited as long as it ever does under the plan.
 */
final class GreenClaim {
    /** The stages that meet it. */
    final int stages;

    /** The groups whose share it is; none for a recall. */
    final long groups;

    private final long planWaitMs;
    private final long planGreenMs;
    private final double greenPerRed;

    /** How much of the claim holds now, from 0 to 1. */
    double part;

    private boolean served;
    private long leftMs = DetectorContact.NEVER;
    private long greenSinceMs;
    private int runSince;

    GreenClaim(int stages, long groups, FixedTime plan) {
        this.stages = stages;
        this.groups = groups;
        planWaitMs = plan.longestWaitMs(stages);
        planGreenMs = groups == 0 ? 0 : plan.totalGreenMs(stages);
        greenPerRed = planGreenMs / (double) Math.max(1, plan.cycleMs() - planGreenMs);
    }

    /** Call every tick while a stage runs. */
    void follow(int running, boolean first, long stageStartMs, long nowMs) {
        boolean serves = StageTable.has(stages, running);
        if (first || (served && !serves)) {
            leftMs = first && serves ? DetectorContact.NEVER : nowMs;
            runSince = 0;
        }
        // Until the green has begun, its start is only a forecast.
        if (serves && (first || !served || greenSinceMs >= nowMs)) {
            greenSinceMs = stageStartMs;
        }
        runSince |= 1 << running;
        served = serves;
    }

    boolean served() {
        return served;
    }

    /** When the change to one of its stages has to begin. */
    long dueMs() {
        return leftMs + (long) (planWaitMs / Math.max(0.1, part));
    }

    /** Whether a recall has already waited through a green of this stage. */
    boolean passedOverFor(int stage) {
        return groups == 0 && StageTable.has(runSince, stage);
    }

    /** Whether its green has yet to make up for the red before it. A short red earns a short green. */
    boolean holds(long nowMs) {
        return served
                && nowMs - greenSinceMs < Math.min((double) planGreenMs, part * greenPerRed * (greenSinceMs - leftMs));
    }
}
