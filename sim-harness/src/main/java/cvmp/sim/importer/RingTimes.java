package cvmp.sim.importer;

import static cvmp.sim.importer.RingStages.longestS;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.StageTimings.Recall;
import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseOption;
import cvmp.sim.net.RingPlan.PhaseTiming;
import java.util.List;

/** The times of a ring-and-barrier plan, for the groups and stages that its phases make. */
final class RingTimes implements SignalTimes {
    static final double LEAST_YELLOW_S = Defaults.YELLOW_S;

    private final RingPlan plan;
    private final RingStages stages;
    private final Staging staging;
    private final List<LinkGroup> groups;

    RingTimes(RingPlan plan, RingStages stages, Staging staging, List<LinkGroup> groups) {
        this.plan = plan;
        this.stages = stages;
        this.staging = staging;
        this.groups = groups;
    }

    static double minGreenS(PhaseTiming phase) {
        return Math.max(1, phase.minGreenS());
    }

    private List<PhaseTiming> phasesOf(LinkGroup group) {
        return plan.phases().stream()
                .filter(plan.links().get(group.link())::opensIn)
                .toList();
    }

    /** A group of several phases takes their shortest minimum, since a stage adds its own, and longest clearance. */
    @Override
    public OfGroup of(LinkGroup group) {
        List<PhaseTiming> phases = phasesOf(group);
        double clearanceS = Staging.rounded(longestS(phases, PhaseTiming::clearanceS));
        if (group.crossing()) {
            double leastS = Math.ceil(group.path().lengthM() / Defaults.FASTEST_WALK_MPS - clearanceS);
            return new OfGroup(
                    Math.max(1, longestS(phases, PhaseTiming::walkS)),
                    Math.max(Math.max(1, leastS), longestS(phases, PhaseTiming::dontWalkS)),
                    clearanceS,
                    0);
        }
        double yellowS = Math.max(LEAST_YELLOW_S, longestS(phases, PhaseTiming::yellowS));
        return new OfGroup(
                phases.stream().mapToDouble(RingTimes::minGreenS).min().orElse(Defaults.MIN_GREEN_S),
                yellowS,
                Staging.rounded(Math.max(0, clearanceS - yellowS)),
                0);
    }

    @Override
    public double intergreenS(LinkGroup ending, LinkGroup starting) {
        return of(ending).clearanceS();
    }

    /**
     * In a plan with a cycle, maximum greens and maximum recalls only stand for the splits. They go into the fixed plan,
     * and do not bind a policy.
     */
    @Override
    public StageTimings ofStage(int stage) {
        List<PhaseTiming> phases = stages.phasesOf(staging.ids().get(stage));
        double minGreenS = longestS(phases, RingTimes::minGreenS);
        boolean saidByGroups = groups.stream()
                .anyMatch(group ->
                        !group.crossing() && group.opensIn(stage) && of(group).minGreenS() >= minGreenS);
        boolean free = plan.operation() == Operation.FREE;
        boolean pretimed = plan.operation() == Operation.PRETIMED;
        boolean recalled = !pretimed
                && staging.steps().stream().anyMatch(step -> step.stage() == stage)
                && phases.stream().allMatch(PhaseTiming::isRecalled);
        boolean toMaximum = free && phases.stream().allMatch(phase -> phase.has(PhaseOption.MAXIMUM_RECALL));
        return new StageTimings(
                saidByGroups ? 0 : minGreenS,
                free ? Math.max(minGreenS, longestS(phases, PhaseTiming::maxGreenS)) : Double.POSITIVE_INFINITY,
                pretimed ? Double.NaN : longestS(phases, PhaseTiming::passageS),
                !recalled ? Recall.NONE : toMaximum ? Recall.MAXIMUM : Recall.MINIMUM);
    }

    @Override
    public FixedPlan plan() {
        return staging.plan(staging.splitsS());
    }

    @Override
    public double maxRedS() {
        // The sequencer allows for the longest change at every step, and would otherwise leave the plan too early.
        double changesS = staging.steps().size() * longestS(plan.phases(), PhaseTiming::clearanceS);
        return Math.max(Defaults.MAX_RED_S, plan().cycleS() + changesS);
    }

    @Override
    public double redAmberS() {
        return 0;
    }

    @Override
    public boolean recalls(LinkGroup crossing) {
        return (plan.operation() == Operation.PRETIMED && plan.supplied())
                || phasesOf(crossing).stream().anyMatch(phase -> phase.has(PhaseOption.PEDESTRIAN_RECALL));
    }

    @Override
    public boolean fixesStageOrder() {
        return false;
    }
}
