package cvmp.sim.utdf;

import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.sim.counts.CountedPeriod;
import cvmp.sim.net.Shape;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.sheet.SheetRow;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.ApproachLane;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Node;
import cvmp.sim.streets.StreetModel.RightOfWayRule;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import cvmp.sim.streets.Volumes;
import cvmp.sim.utdf.UtdfApproach.LaneUse;
import cvmp.sim.utdf.UtdfFile.Records;
import cvmp.sim.utdf.UtdfMap.NodeType;
import cvmp.sim.utdf.UtdfMap.UtdfLink;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The chosen junctions of a UTDF file with their roads, volumes and crossings. */
final class UtdfStreets {
    /** More than this would only hang the simulator. */
    static final double MOST_VPH = 15_000;

    /** A queue must have room inside the network, where it is seen and its delay is put down to the signal. */
    private static final double SHORTEST_ENTRY_M = 150;

    private static final int SIGN_STOP = 1;

    private final UtdfFile file;
    private final UtdfMap map;
    private final DrivingSide side;
    private final Map<Integer, String> signalOf;
    private final Map<String, CountedPeriod> counts;
    private final Assumptions notes;
    private final int bins;
    private final int intervalS;
    private final Set<Integer> inside = new TreeSet<>();
    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Map<UtdfLink, Road> roads = new LinkedHashMap<>();
    private final Map<UtdfLink, UtdfApproach> approaches = new HashMap<>();
    private final List<Turning> turnings = new ArrayList<>();
    private final List<Crosswalk> crosswalks = new ArrayList<>();
    private final Map<String, LaneUse> useByName = new HashMap<>();
    private final Point origin;

    /** {@code counts}, by node, take the place of the file's volumes. */
    UtdfStreets(
            UtdfFile file,
            UtdfMap map,
            Set<Integer> chosen,
            Map<Integer, String> signalOf,
            DrivingSide side,
            Map<String, CountedPeriod> counts,
            Assumptions notes) {
        this.file = file;
        this.map = map;
        this.side = side;
        this.signalOf = signalOf;
        this.counts = counts;
        this.notes = notes;
        bins = counts.values().stream()
                .mapToInt(CountedPeriod::bins)
                .findFirst()
                .orElse(4);
        intervalS = counts.values().stream()
                .mapToInt(CountedPeriod::intervalS)
                .findFirst()
                .orElse(900);
        origin = map.at(chosen.iterator().next());
        takeWithBends(chosen);
        List<UtdfLink> links = inside.stream()
                .flatMap(node -> map.linksAt(node).stream())
                .distinct()
                .toList();
        for (UtdfLink link : links) {
            Assumptions wanted = inside.contains(link.to()) ? notes : new Assumptions();
            approaches.put(
                    link,
                    new UtdfApproach(
                            file,
                            map,
                            link,
                            side,
                            (name, column) -> volumes(link.to(), name, column).perHour(),
                            wanted));
        }
        Set<UtdfLink> entered = links.stream()
                .filter(link -> inside.contains(link.to()))
                .flatMap(link -> approach(link).uses().stream())
                .map(LaneUse::exit)
                .collect(Collectors.toSet());
        links.stream()
                .filter(link -> link.lanes() > 0 || !approach(link).lanes().isEmpty() || entered.contains(link))
                .forEach(link -> roads.put(link, road(link)));
        inside.forEach(this::addTurnings);
    }

    /** {@code place} is that of the first chosen junction. */
    StreetModel model(@Nullable GeoPoint place) {
        return new StreetModel(
                side,
                place,
                bins,
                intervalS,
                List.copyOf(nodes.values()),
                List.copyOf(roads.values()),
                turnings,
                crosswalks);
    }

    /** Null at a bend. */
    @Nullable
    LaneUse use(Turning turning) {
        return useByName.get(turning.name());
    }

    private UtdfApproach approach(UtdfLink link) {
        return Objects.requireNonNull(approaches.get(link));
    }

    private void takeWithBends(Set<Integer> chosen) {
        Deque<Integer> open = new ArrayDeque<>(chosen);
        while (!open.isEmpty()) {
            int node = open.remove();
            if (inside.add(node)) {
                map.linksAt(node).stream()
                        .map(link -> link.from() == node ? link.to() : link.from())
                        .filter(other -> map.type(other) == NodeType.BEND)
                        .forEach(open::add);
            }
        }
    }

    private Road road(UtdfLink link) {
        List<Point> points = new ArrayList<>(map.course(link).points().stream()
                .map(point -> new Point(point.x() - origin.x(), point.y() - origin.y()))
                .toList());
        double lackM = SHORTEST_ENTRY_M - new Shape(points).lengthM();
        boolean enters = !inside.contains(link.from());
        if (lackM > 1 && (enters || !inside.contains(link.to()))) {
            Shape outwards = enters ? new Shape(points).reversed() : new Shape(points);
            points.add(
                    enters ? 0 : points.size(),
                    outwards.last().moved(outwards.tail(10).bearingDeg(), lackM));
            notes.assume("Roads at the edge of the network are lengthened to 150 m, to hold their queues.");
        }
        Shape course = new Shape(points);
        List<ApproachLane> lanes = approach(link).lanes();
        if (lanes.isEmpty() || !inside.contains(link.to())) {
            long full = lanes.isEmpty()
                    ? link.lanes()
                    : lanes.stream().filter(lane -> !lane.isBay()).count();
            lanes = Collections.nCopies((int) Math.max(1, full), ApproachLane.FULL);
        }
        return new Road(
                link.id(),
                link.records().text("Name", link.column()),
                node(link.from(), link.to(), course.first()),
                node(link.to(), link.from(), course.last()),
                course,
                false,
                map.speedMps(link),
                lanes,
                sign(link) != 0);
    }

    /** 0 for none, then stop and give way. */
    private int sign(UtdfLink link) {
        Records records = file.of("Lanes", link.to());
        return approach(link).uses().stream()
                .flatMap(use ->
                        Stream.of(use.column(), use.host(), records.header().column(SheetRow.key(link.bound() + "T"))))
                .mapToInt(column -> records.whole("SignControl", column, 0, 0, 9))
                .max()
                .orElse(0);
    }

    /** Each road that leaves the chosen part ends at a node of its own, so that no traffic passes there. */
    private Node node(int number, int neighbour, Point at) {
        if (!inside.contains(number)) {
            return nodes.computeIfAbsent(
                    number + "-" + neighbour, id -> new Node(id, at, RightOfWayRule.GIVE_WAY, null));
        }
        List<Integer> signs = map.linksAt(number).stream()
                .filter(link -> link.to() == number && !approach(link).uses().isEmpty())
                .map(this::sign)
                .toList();
        RightOfWayRule priority = !signs.contains(SIGN_STOP)
                ? RightOfWayRule.GIVE_WAY
                : Set.copyOf(signs).size() == 1 ? RightOfWayRule.ALL_WAY_STOP : RightOfWayRule.STOP;
        if (map.type(number) == NodeType.ROUNDABOUT) {
            notes.assume("A roundabout is built as a plain junction at which traffic gives way.", "node " + number);
        }
        return nodes.computeIfAbsent(Integer.toString(number), id -> new Node(id, at, priority, signalOf.get(number)));
    }

    private void addTurnings(int node) {
        List<UtdfLink> entries =
                roads.keySet().stream().filter(link -> link.to() == node).toList();
        List<Turning> own = new ArrayList<>();
        for (UtdfLink link : entries) {
            for (LaneUse use : approach(link).uses()) {
                String name = node + " " + use.name();
                if (useByName.put(name, use) != null) {
                    throw use.records()
                            .header()
                            .error("two columns are headed " + use.name() + ". Rename or remove one.");
                }
                own.add(new Turning(
                        name,
                        use.name().manoeuvre(),
                        built(link),
                        built(use.exit()),
                        use.lanes(),
                        volumes(node, use.name(), use.column())));
            }
        }
        if (own.isEmpty()) {
            entries.forEach(link -> carryOn(built(link)).ifPresent(own::add));
        }
        turnings.addAll(own);
        if (signalOf.containsKey(node)) {
            addCrosswalks(node, own);
        }
    }

    private Road built(UtdfLink link) {
        return Objects.requireNonNull(roads.get(link));
    }

    /** At a node with no lane data, traffic takes the straightest way on. */
    private Optional<Turning> carryOn(Road entry) {
        double headingDeg = entry.course().tail(20).bearingDeg();
        return roads.values().stream()
                .filter(exit -> exit.from().equals(entry.to()) && !exit.to().equals(entry.from()))
                .min(Comparator.comparingDouble(
                        exit -> TravelDirection.apartDeg(exit.course().head(20).bearingDeg(), headingDeg)))
                .map(exit -> new Turning(
                        entry.id(),
                        Manoeuvre.THROUGH,
                        entry,
                        exit,
                        IntStream.range(0, entry.lanes().size()).boxed().toList(),
                        null));
    }

    private Volumes volumes(int node, TurnName name, int column) {
        CountedPeriod counted = counts.get(Integer.toString(node));
        if (counted != null) {
            return counted.vehicles().getOrDefault(name, new Volumes(bins, intervalS));
        }
        Records records = file.of("Lanes", node);
        double perHour = records.number("Volume", column, 0, 0, MOST_VPH);
        if (perHour == 0) {
            return new Volumes(bins, intervalS);
        }
        records.row("Volume").count(column);
        double given = records.number("Growth", column, 100, 0, 1000);
        // Synchro writes a percentage. No traffic shrinks to a few per cent, so a small number is a factor.
        double growth = given == 0 ? 1 : given <= 5 ? given : given / 100;
        double factor = records.number("PHF", column, file.setting("PHF", 1, 0, 1), 0, 1);
        double heavy = records.number("HeavyVehicles", column, 100 * file.usualHeavyShare(), 0, 100) / 100;
        if (inside.contains(node) && growth != 1) {
            notes.assume("Volumes are multiplied by the file's Growth.", "node " + node);
        }
        if (inside.contains(node) && factor < 0.25) {
            notes.doubt("A peak-hour factor cannot be under 0.25, so the flow is even.", node + " " + name);
        }
        return Volumes.hourly(bins, intervalS, perHour * growth, factor < 0.25 || intervalS != 900 ? 1 : factor, heavy);
    }

    /** A turn's Peds are those on the arm that it turns into. A phase's PedCalls stand in where there are none. */
    private void addCrosswalks(int node, List<Turning> own) {
        Map<Node, Double> perHourByArm = new LinkedHashMap<>();
        Records phases = file.of("Phases", Integer.parseInt(Objects.requireNonNull(signalOf.get(node))));
        for (Turning turning : own) {
            LaneUse use = use(turning);
            if (use == null || turning.manoeuvre() == Manoeuvre.THROUGH || turning.manoeuvre() == Manoeuvre.U_TURN) {
                continue;
            }
            double perHour = use.records().number("Peds", use.column(), 0, 0, MOST_VPH);
            if (perHour == 0 && turning.manoeuvre().turnsToKerb(side)) {
                int ahead =
                        use.records().header().column(SheetRow.key(use.name().bound() + "T"));
                int phase = use.records().whole("Phase1", ahead, 0, -1, UtdfTiming.MAX_PHASE);
                perHour = phases.number("PedCalls", phases.header().column("d" + phase), 0, 0, MOST_VPH);
            }
            perHourByArm.merge(turning.to().to(), perHour, Math::max);
            if (use.records().number("Bicycles", use.column(), 0, 0, MOST_VPH) > 0) {
                notes.assume("Bicycles are left out.", "node " + node);
            }
        }
        CountedPeriod counted = counts.get(Integer.toString(node));
        for (UtdfLink link :
                map.linksAt(node).stream().filter(link -> link.to() == node).toList()) {
            List<Road> arm = Stream.of(link, map.link(node, link.from()))
                    .map(roads::get)
                    .filter(Objects::nonNull)
                    .toList();
            if (!arm.isEmpty()) {
                boolean enters = arm.get(0).id().equals(link.id());
                Node far = enters ? arm.get(0).from() : arm.get(0).to();
                Volumes people = counted != null && !counted.pedestrians().isEmpty()
                        ? counted.pedestrians().getOrDefault(link.bound(), new Volumes(bins, intervalS))
                        : Volumes.hourly(bins, intervalS, perHourByArm.getOrDefault(far, 0.0), 1, 0);
                if (people.total() > 0) {
                    crosswalks.add(new Crosswalk(
                            node + " " + link.bound().arm(),
                            enters ? arm.get(0).to() : arm.get(0).from(),
                            arm,
                            people));
                }
            }
        }
    }
}
