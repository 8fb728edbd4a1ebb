package cvmp.sim.importer;

import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.StageTimings.Recall;
import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.Programme.Phase;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The times that a programme itself keeps, read off its cycle. */
final class OwnTimes implements SignalTimes {
    private static final long USUAL_MIN_GREEN_MS = LinkTimeline.ms(Defaults.MIN_GREEN_S);
    private static final long MOST_MIN_GREEN_MS = 120_000;
    private static final long MOST_MAX_GREEN_MS = 3_600_000;
    private static final long MOST_INTERGREEN_MS = 150_000;

    private final FixedCycle programme;
    private final StageFinder cycle;
    private final Staging staging;
    private final List<LinkGroup> vehicles;
    private final WalkTimes walks;
    private final Map<String, OfGroup> byGroup = new HashMap<>();

    OwnTimes(FixedCycle programme, StageFinder cycle, Staging staging, List<LinkGroup> groups, double beginS) {
        this.programme = programme;
        this.cycle = cycle;
        this.staging = staging;
        vehicles = groups.stream().filter(group -> !group.crossing()).toList();
        FixedPlan plan = plan();
        walks = new WalkTimes(cycle, LinkTimeline.ms(beginS - plan.offsetS()) % LinkTimeline.ms(plan.cycleS()) == 0);
    }

    @Override
    public OfGroup of(LinkGroup group) {
        return byGroup.computeIfAbsent(group.id(), id -> group.crossing() ? walks.of(group) : ofVehicles(group));
    }

    /** The sequencer holds a stage for the longest minimum among its groups, so a group takes that of its shortest. */
    private OfGroup ofVehicles(LinkGroup group) {
        long minGreenMs = IntStream.range(0, staging.states().size())
                .filter(group::opensIn)
                .mapToLong(this::minGreenMs)
                .min()
                .orElseThrow();
        return new OfGroup(minGreenMs / 1000.0, yellowMs(group) / 1000.0, allRedMs(group) / 1000.0, 0);
    }

    private long yellowMs(LinkGroup group) {
        return group.connections().stream()
                .mapToLong(connection -> cycle.clearances().yellowMs(connection.link()))
                .max()
                .orElseThrow();
    }

    /**
     * The shortest that the programme gives a group, also where it only restarts or loses its right of way. Intergreens hold the
     * longer ones. A group that does neither takes the shortest of the others.
     */
    private long allRedMs(LinkGroup group) {
        List<LinkGroup> clearing = clearings(group).findAny().isPresent() ? List.of(group) : vehicles;
        return clearing.stream()
                .flatMapToLong(one -> clearings(one).mapToLong(i -> cycle.slot(i).changeMs - yellowMs(one)))
                .map(allRedMs -> Math.max(0, Math.min(allRedMs, StageFinder.LONGEST_PAUSE_MS)))
                .min()
                .orElse(0);
    }

    private IntStream clearings(LinkGroup group) {
        IntStream interruptions = IntStream.range(0, cycle.size())
                .filter(i -> cycle.slot(i).losesRightOfWay(group.link(), cycle.slot(i + 1))
                        || group.connections().stream()
                                .anyMatch(
                                        c -> cycle.clearances().restarts(c.link(), cycle.slot(i), cycle.slot(i + 1))));
        return IntStream.concat(endings(group), interruptions);
    }

    /** The slots with which a group's green ends. */
    private IntStream endings(LinkGroup group) {
        return IntStream.range(0, cycle.size())
                .filter(i ->
                        cycle.slot(i).opens(group.link()) && !cycle.slot(i + 1).opens(group.link()));
    }

    /**
     * The programme's own time where one group follows the other. Where a policy could skip the stages between them,
     * the starting group still gets the all-red that it always has.
     */
    @Override
    public double intergreenS(LinkGroup ending, LinkGroup starting) {
        if (ending.crossing()) {
            return of(ending).clearanceS();
        }
        long allRedMs = IntStream.range(0, cycle.size())
                .filter(i -> !cycle.slot(i).opens(starting.link())
                        && cycle.slot(i + 1).opens(starting.link()))
                .mapToLong(i -> cycle.slot(i).changeMs - cycle.clearances().yellowMs(cycle.slot(i), cycle.slot(i + 1)))
                .min()
                .orElse(0);
        long intergreenMs = endings(ending)
                .mapToLong(i -> cycle.slot(i + 1).opens(starting.link())
                        ? cycle.slot(i).changeMs
                        : Math.min(untilMs(i, starting), yellowMs(ending) + allRedMs))
                .reduce(MOST_INTERGREEN_MS, Math::min);
        return Math.max(of(ending).clearanceS(), intergreenMs / 1000.0);
    }

    /** From the end of a slot's green to the next stage that opens a group. */
    private long untilMs(int from, LinkGroup group) {
        long untilMs = cycle.slot(from).changeMs;
        for (int i = from + 1; i <= from + cycle.size() && !cycle.slot(i).opens(group.link()); i++) {
            untilMs += cycle.slot(i).splitMs();
        }
        return untilMs;
    }

    @Override
    public StageTimings ofStage(int stage) {
        double minGreenS = minGreenMs(stage) / 1000.0;
        boolean saidByGroups = vehicles.stream()
                .anyMatch(group -> group.opensIn(stage) && of(group).minGreenS() >= minGreenS);
        List<Phase> phases = phasesOf(stage);
        return new StageTimings(
                saidByGroups ? 0 : minGreenS,
                maxGreenS(stage),
                programme.passageS(phases),
                slotsOf(stage).isEmpty() ? Recall.NONE : programme.recall(phases));
    }

    private List<Integer> slotsOf(int stage) {
        return IntStream.range(0, cycle.size())
                .filter(i -> staging.steps().get(i).stage() == stage)
                .boxed()
                .toList();
    }

    private List<Phase> phasesOf(int stage) {
        List<Phase> phases = new ArrayList<>();
        slotsOf(stage).forEach(i -> phases.addAll(cycle.phasesOf(cycle.slot(i))));
        return phases.isEmpty() ? programme.spareNamed(staging.ids().get(stage)) : phases;
    }

    private long minGreenMs(int stage) {
        long spareMs = phasesOf(stage).stream()
                .filter(phase -> phase.minDurationS() > 0)
                .mapToLong(phase -> LinkTimeline.ms(phase.minDurationS()))
                .findFirst()
                .orElse(USUAL_MIN_GREEN_MS);
        long minGreenMs =
                slotsOf(stage).stream().mapToLong(this::slotMinGreenMs).min().orElse(spareMs);
        return Math.max(SHORTEST_MS, Math.min(MOST_MIN_GREEN_MS, minGreenMs));
    }

    /** Phases of the slot that give no minimum keep their duration, provided that one of them gives one. */
    private long slotMinGreenMs(int index) {
        List<Phase> phases = cycle.phasesOf(cycle.slot(index));
        long greenMs = vehicleGreenMs(index);
        if (phases.stream().noneMatch(phase -> phase.isGreen() && phase.minDurationS() >= 0)) {
            return Math.min(greenMs, USUAL_MIN_GREEN_MS);
        }
        // What the changes took from the green comes out of the plan, not out of the minimum.
        long shownMs = LinkTimeline.ms(phases.stream()
                .filter(Phase::isGreen)
                .mapToDouble(Phase::durationS)
                .sum());
        return Math.min(greenMs, shownMs - cycle.slot(index).leadMs - FixedCycle.slackMs(phases));
    }

    /** A turn that loses its right of way clears first, which ends the stage that much earlier. */
    private long vehicleGreenMs(int index) {
        CycleSlot slot = cycle.slot(index);
        long changeMs = vehicles.stream()
                .filter(group -> slot.losesRightOfWay(group.link(), cycle.slot(index + 1)))
                .mapToLong(group -> yellowMs(group) + allRedMs(group))
                .reduce(slot.changeMs, Math::max);
        return slot.splitMs() - slot.leadMs - cycle.clearances().restartMs(cycle.slot(index - 1), slot) - changeMs;
    }

    private double maxGreenS(int stage) {
        List<Phase> phases = phasesOf(stage);
        if (phases.stream().noneMatch(phase -> phase.isGreen() && phase.maxDurationS() >= 0)) {
            return Double.POSITIVE_INFINITY;
        }
        long maxGreenMs = slotsOf(stage).stream()
                .map(cycle::slot)
                .mapToLong(slot -> slot.greenMs + FixedCycle.extensionMs(cycle.phasesOf(slot)))
                .max()
                .orElseGet(() -> LinkTimeline.ms(phases.get(0).maxDurationS()));
        return Math.min(MOST_MAX_GREEN_MS, Math.max(minGreenMs(stage), maxGreenMs)) / 1000.0;
    }

    @Override
    public FixedPlan plan() {
        return staging.plan(staging.splitsS());
    }

    @Override
    public double maxRedS() {
        // The sequencer allows for the longest change at every step, and would otherwise leave the plan too early.
        long longestChangeMs = IntStream.range(0, cycle.size())
                .mapToLong(i -> cycle.slot(i).changeMs)
                .max()
                .orElseThrow();
        return Math.max(Defaults.MAX_RED_S, plan().cycleS() + cycle.size() * longestChangeMs / 1000.0);
    }

    @Override
    public double redAmberS() {
        return cycle.clearances().redAmberMs() / 1000.0;
    }

    @Override
    public boolean recalls(LinkGroup crossing) {
        return true;
    }

    /**
     * A brief stage that only starts or ends some greens early, or gives a walk its head start on some of the traffic,
     * does its job only between its neighbours. Run by itself, it would give a green of a second or two.
     */
    @Override
    public boolean fixesStageOrder() {
        List<Integer> traffic = vehicles.stream().map(LinkGroup::link).toList();
        return IntStream.range(0, cycle.size()).anyMatch(i -> {
            CycleSlot slot = cycle.slot(i);
            boolean shares = traffic.stream()
                    .anyMatch(link -> slot.opens(link)
                            && (cycle.slot(i - 1).opens(link)
                                    || cycle.slot(i + 1).opens(link)));
            return (shares && minGreenMs(staging.steps().get(i).stage()) < USUAL_MIN_GREEN_MS) || cycle.leadsPartly(i);
        });
    }
}
