package cvmp.sim.importer;

import static cvmp.rsu.signal.StageChanges.SHORTEST_MS;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Stage;
import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Programme;
import cvmp.sim.net.RingParameters;
import cvmp.sim.net.RingPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** One signal's groups, conflicts, stages and times, worked out from its programme. */
final class Phasing {
    private final Network network;
    private final FixedCycle fixed;
    private final Staging staging;
    private final LinkGrouping grouping;
    private final List<LinkGroup> groups;
    private final SignalTimes times;
    private final List<Programme.Phase> withKeptGreens;

    Phasing(Network network, Programme programme, TimingSet set, Predicate<Connection> isMovement)
            throws UncontrollableException {
        this.network = network;
        List<Connection> connections = network.controlledBy(programme.signal());
        refuseOddProgramme(programme, connections);
        fixed = FixedCycle.of(programme);
        ControlledLinks links = ControlledLinks.of(network, connections);
        if (RingParameters.areIn(programme)) {
            RingPlan plan = RingParameters.read(programme);
            RingStages stages = new RingStages(plan, links);
            staging = stages.staging(network.beginS());
            grouping = new LinkGrouping(fixed.programme(), staging, connections, isMovement);
            groups = grouping.groups();
            withKeptGreens = List.of();
            times = set == TimingSet.OWN
                    ? new RingTimes(plan, stages, staging, groups)
                    : new UniformTimes(set, staging, groups, link -> 0);
            return;
        }
        // The street timings would blow a stage of a few seconds up into a full one.
        long shortestMs = set == TimingSet.OWN ? SHORTEST_MS : LinkTimeline.ms(Defaults.MIN_GREEN_S);
        StageFinder cycle = set == TimingSet.LAB && !programme.isNema()
                ? null
                : new StageFinder(new LinkTimeline(fixed.programme().phases()), links, shortestMs);
        Staging found = cycle == null
                ? LabStaging.of(fixed.programme(), links.crossings())
                : cycle.staging(fixed.programme().offsetS(), fixed.spare());
        staging = cycle != null && set == TimingSet.OWN
                ? found.startingAt(network.beginS(), step -> cycle.slot(step).changeMs / 1000.0)
                : found;
        grouping = new LinkGrouping(fixed.programme(), staging, connections, isMovement);
        groups = grouping.groups();
        withKeptGreens = cycle == null ? List.of() : KeptGreens.in(cycle, links);
        times = cycle != null && set == TimingSet.OWN
                ? new OwnTimes(fixed, cycle, staging, groups, network.beginS())
                : new UniformTimes(set, staging, groups, link -> cycle == null ? 0 : cycle.leadS(link));
    }

    private static void refuseOddProgramme(Programme programme, List<Connection> connections)
            throws UncontrollableException {
        if (programme.isOff()) {
            throw new UncontrollableException("it is switched off");
        }
        if (connections.stream().noneMatch(Connection::carriesVehicles)) {
            throw new UncontrollableException("it controls no road traffic");
        }
        int links = programme.phases().get(0).state().length();
        if (programme.phases().stream().anyMatch(phase -> phase.state().length() != links)
                || connections.stream().anyMatch(c -> Math.max(c.link(), c.secondLink()) >= links)) {
            throw new UncontrollableException("its phases do not have one letter for each link");
        }
        if (programme.phases().stream().allMatch(phase -> phase.state().matches("[oOs]*"))) {
            throw new UncontrollableException("it is switched off");
        }
    }

    FixedCycle fixedCycle() {
        return fixed;
    }

    /** See {@link KeptGreens}. */
    List<Programme.Phase> withKeptGreens() {
        return withKeptGreens;
    }

    SignalTimes times() {
        return times;
    }

    List<ImportedSignal.SignalLink> links() {
        return grouping.links();
    }

    List<SignalGroup> signalGroups(double maxWaitS) {
        return groups.stream().map(group -> signalGroup(group, maxWaitS)).toList();
    }

    private SignalGroup signalGroup(LinkGroup group, double maxWaitS) {
        SignalTimes.OfGroup own = times.of(group);
        List<String> yieldsTo = groups.stream()
                .filter(other -> yields(group, other))
                .map(LinkGroup::id)
                .toList();
        SignalGroup.Crossing crossing = !group.crossing()
                ? null
                : new SignalGroup.Crossing(
                        group.path().lengthM(),
                        times.recalls(group),
                        maxWaitS,
                        group.path().shape().points().stream()
                                .map(network.projection()::geo)
                                .toList(),
                        own.leadS());
        return new SignalGroup(group.id(), own.minGreenS(), own.yellowS(), own.allRedS(), false, yieldsTo, crossing);
    }

    private boolean yields(LinkGroup minor, LinkGroup major) {
        List<Integer> shared = sharedStages(minor, major);
        return !minor.id().equals(major.id())
                && !shared.isEmpty()
                && shared.stream().allMatch(stage -> minor.pattern().charAt(stage) == 'g')
                && minor.connections().stream()
                        .anyMatch(a -> major.connections().stream().anyMatch(b -> network.yields(a, b)));
    }

    private List<Integer> sharedStages(LinkGroup a, LinkGroup b) {
        return IntStream.range(0, staging.states().size())
                .filter(stage -> a.opensIn(stage) && b.opensIn(stage))
                .boxed()
                .toList();
    }

    List<Conflict> conflicts() {
        List<Conflict> conflicts = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            for (LinkGroup second : groups.subList(i + 1, groups.size())) {
                LinkGroup first = groups.get(i);
                if (sharedStages(first, second).isEmpty()) {
                    conflicts.add(new Conflict(
                            first.id(),
                            second.id(),
                            times.intergreenS(first, second),
                            times.intergreenS(second, first)));
                }
            }
        }
        return conflicts;
    }

    List<Stage> stages() {
        return IntStream.range(0, staging.states().size())
                .mapToObj(stage -> new Stage(
                        staging.ids().get(stage), showing(stage, 'G'), showing(stage, 'g'), times.ofStage(stage)))
                .toList();
    }

    private List<String> showing(int stage, char letter) {
        return groups.stream()
                .filter(group -> group.pattern().charAt(stage) == letter)
                .map(LinkGroup::id)
                .toList();
    }
}
