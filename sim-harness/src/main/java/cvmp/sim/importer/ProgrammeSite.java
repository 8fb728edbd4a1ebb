package cvmp.sim.importer;

import cvmp.rsu.signal.RedBound;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.Defaults;
import cvmp.rsu.sitefile.Finding;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.sim.importer.ImportedSignal.SignalLink;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.Edge;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Programme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One programme as a valid site that has yet to learn of its neighbours. */
final class ProgrammeSite {
    private static final double CYCLE_FLOW_PER_H = 2000;
    private static final double TRAM_FLOW_PER_H = 720;

    /** The signal at the far end of an approach or exit. */
    interface Neighbours extends BiFunction<Link.Kind, List<Edge>, Link.@Nullable Neighbour> {}

    private final Network network;
    private final Programme programme;
    private final Phasing phasing;
    private final List<Connection> movements;
    private final LaneLayout layout;
    private final double maxRedS;
    private final @Nullable String motorOnlyBecause;

    /** A junction that is no valid site with its cycle lanes and tracks may still be one without them. */
    static ProgrammeSite of(Network network, Programme programme, TimingSet timings) throws UncontrollableException {
        try {
            return new ProgrammeSite(network, programme, timings, null);
        } catch (UncontrollableException e) {
            List<Connection> connections = network.controlledBy(programme.signal());
            if (connections.stream().noneMatch(Connection::motor)
                    || connections.stream().allMatch(c -> c.motor() == c.carriesVehicles())) {
                throw e;
            }
            return new ProgrammeSite(network, programme, timings, e.getMessage());
        }
    }

    private ProgrammeSite(Network network, Programme programme, TimingSet timings, @Nullable String motorOnlyBecause)
            throws UncontrollableException {
        this.network = network;
        this.programme = programme;
        this.motorOnlyBecause = motorOnlyBecause;
        Predicate<Connection> isMovement = motorOnlyBecause == null ? Connection::carriesVehicles : Connection::motor;
        phasing = new Phasing(network, programme, timings, isMovement);
        List<SignalLink> links = phasing.links();
        movements = network.controlledBy(programme.signal()).stream()
                .filter(c -> isMovement.test(c) && links.get(c.link()).group() >= 0)
                .sorted(Comparator.comparingInt(Connection::link))
                .toList();
        if (movements.isEmpty()) {
            throw new UncontrollableException("it never gives road traffic a green");
        }
        layout = new LaneLayout(network, movements);
        UncontrollableException.requireAtMost(movements.size(), Site.MAX_MOVEMENTS, "movements");
        UncontrollableException.requireAtMost(
                layout.approaches().size() + layout.exits().size(), Site.MAX_LINKS, "approaches and exits");
        UncontrollableException.requireAtMost(layout.lanes().size(), Site.MAX_LANES, "lanes");
        maxRedS = maxRedS(timings);
        List<Finding> errors = SiteCheck.errors(alone().site());
        if (!errors.isEmpty()) {
            throw new UncontrollableException(
                    "as a site, " + errors.get(0).message().replaceFirst("\\.$", ""));
        }
    }

    /** Long enough for the fixed plan, in which no group waits a whole cycle, and for a visit to every stage. */
    private double maxRedS(TimingSet timings) {
        double leastS =
                Math.max(phasing.times().maxRedS(), phasing.times().plan().cycleS());
        double everyStageS = timings == TimingSet.LAB ? 0 : RedBound.certainS(site(leastS, (kind, road) -> null));
        return Math.min(FixedCycle.LONGEST_CYCLE_S, Math.ceil(Math.max(leastS, everyStageS)));
    }

    Programme programme() {
        return programme;
    }

    FixedCycle fixedCycle() {
        return phasing.fixedCycle();
    }

    List<Programme.Phase> withKeptGreens() {
        return phasing.withKeptGreens();
    }

    LaneLayout layout() {
        return layout;
    }

    /** Why cycle lanes and tracks are left out, if they are. */
    @Nullable
    String motorOnlyBecause() {
        return motorOnlyBecause;
    }

    ImportedSignal alone() {
        return finish((kind, road) -> null);
    }

    ImportedSignal finish(Neighbours neighbours) {
        return new ImportedSignal(
                programme.signal(),
                site(maxRedS, neighbours),
                phasing.links(),
                network.controlledBy(programme.signal()),
                layout.placed());
    }

    private Site site(double longestRedS, Neighbours neighbours) {
        SignalTimes times = phasing.times();
        List<SignalGroup> groups = phasing.signalGroups(longestRedS);
        List<SignalLink> signalLinks = phasing.links();
        List<Link> links = new ArrayList<>();
        layout.approaches().values().forEach(road -> links.add(link(Link.Kind.APPROACH, road, neighbours)));
        layout.exits().values().forEach(road -> links.add(link(Link.Kind.EXIT, road, neighbours)));
        return new Site(
                Importer.siteId(programme.signal()),
                false,
                PolicyName.CV_MP_PLUS,
                times.redAmberS() > 0 ? Site.Sequence.EUROPEAN : Site.Sequence.AMERICAN,
                new Timings(
                        longestRedS,
                        Defaults.DECISION_STEP_S,
                        times.redAmberS(),
                        Defaults.STARTUP_FLASH_S,
                        Defaults.STARTUP_ALL_RED_S),
                groups,
                phasing.conflicts(),
                phasing.stages(),
                times.fixesStageOrder(),
                times.plan(),
                movements.stream()
                        .map(c -> new Movement(
                                c.from().id(),
                                c.to().id(),
                                Importer.turn(c),
                                groups.get(signalLinks.get(c.link()).group()).id(),
                                saturationFlowVph(c)))
                        .toList(),
                List.of(),
                List.copyOf(links),
                layout.lanes());
    }

    /** Only trams can turn from a road on to a track, and only cycles on to a cycle lane. */
    private static double saturationFlowVph(Connection connection) {
        if (connection.motor()) {
            return Defaults.SATURATION_FLOW_VPH;
        }
        boolean tram =
                connection.from().use() == Lane.Use.TRAM || connection.to().use() == Lane.Use.TRAM;
        return tram ? TRAM_FLOW_PER_H : CYCLE_FLOW_PER_H;
    }

    private Link link(Link.Kind kind, List<Edge> road, Neighbours neighbours) {
        StraightRoads roads = new StraightRoads(network);
        double speedMps = roads.mainLanes(road.get(0)).stream()
                .mapToDouble(RoadLane::speedMps)
                .max()
                .orElseThrow();
        double lengthM = Math.max(1, Math.rint(roads.lengthM(road) * 100) / 100);
        return new Link(road.get(0).id(), kind, lengthM, speedMps, neighbours.apply(kind, road));
    }
}
