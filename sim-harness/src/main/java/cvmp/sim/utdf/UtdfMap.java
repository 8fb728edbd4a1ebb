package cvmp.sim.utdf;

import cvmp.sim.net.Shape;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.utdf.UtdfFile.Records;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The nodes and links of a UTDF file, in metres. */
final class UtdfMap {
    private static final double FOOT_M = 0.3048;
    private static final double MPH_MPS = 0.44704;
    private static final double FARTHEST = 1e9;
    private static final double LONGEST_LINK_M = 20_000;
    private static final double SHORTEST_LINK_M = 2;
    private static final int CURVE_POINTS = 12;
    static final int MAX_LANES = 12;

    /** In the order of the file's numbers. */
    enum NodeType {
        SIGNAL,
        EXTERNAL,
        BEND,
        UNSIGNALISED,
        ROUNDABOUT
    }

    /** One direction of a street. It is the approach {@code bound} of its downstream node. */
    record UtdfLink(int from, int to, TravelDirection bound, Records records, int column) {
        int lanes() {
            return records.whole("Lanes", column, 1, 0, MAX_LANES);
        }

        String id() {
            return to + bound.name();
        }
    }

    private final UtdfFile file;
    private final Assumptions notes;
    private final boolean metric;
    private final Map<List<Integer>, UtdfLink> links = new LinkedHashMap<>();
    private final Map<Integer, List<UtdfLink>> byNode = new HashMap<>();
    private double coordinateM;

    UtdfMap(UtdfFile file, boolean metric, Assumptions notes) {
        this.file = file;
        this.metric = metric;
        this.notes = notes;
        coordinateM = unitM();
        for (int node : file.nodesIn("Links")) {
            Records records = file.of("Links", node);
            Set<TravelDirection> seen = new HashSet<>();
            for (int column = 0; column < records.header().size(); column++) {
                TravelDirection bound = TravelDirection.towards(records.header().key(column));
                int from = bound == null ? 0 : records.node("Up ID", column);
                if (bound != null && from != 0 && seen.add(bound)) {
                    add(new UtdfLink(from, node, bound, records, column));
                }
            }
        }
        checkScale();
    }

    private void add(UtdfLink link) {
        for (int node : List.of(link.from(), link.to())) {
            if (!file.nodesIn("Nodes").contains(node)) {
                throw link.records()
                        .row("Up ID")
                        .error("node " + node + " is not in [Nodes]. Add it, or remove the link.");
            }
        }
        if (link.from() == link.to() || links.put(List.of(link.from(), link.to()), link) != null) {
            throw link.records()
                    .row("Up ID")
                    .error("the link from node " + link.from() + " to node " + link.to()
                            + " comes twice, or goes nowhere. Put a bend between the nodes.");
        }
        List.of(link.from(), link.to())
                .forEach(node -> byNode.computeIfAbsent(node, unused -> new ArrayList<>())
                        .add(link));
    }

    /** A model drawn over a picture may have coordinates in no unit at all, and its true lengths in Distance. */
    private void checkScale() {
        double[] ratios = links.values().stream()
                .mapToDouble(link -> distanceM(link) / at(link.from()).distanceM(at(link.to())))
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        double ratio = ratios.length == 0 ? 1 : ratios[ratios.length / 2];
        if (ratio < 0.8 || ratio > 1.25) {
            coordinateM *= ratio;
            notes.assume(String.format(
                    Locale.ROOT,
                    "The coordinates do not fit the links' distances, so they are multiplied by %.3g.",
                    ratio));
        }
    }

    double unitM() {
        return metric ? 1 : FOOT_M;
    }

    NodeType type(int node) {
        Records records = file.of("Nodes", node);
        return NodeType.values()[
                records.whole("", records.header().column("type"), 1, 0, NodeType.values().length - 1)];
    }

    boolean isJunction(int node) {
        return type(node) != NodeType.EXTERNAL && type(node) != NodeType.BEND;
    }

    Point at(int node) {
        Records records = file.of("Nodes", node);
        int x = records.header().column("x");
        int y = records.header().column("y");
        if (!records.has("", x) || !records.has("", y)) {
            throw records.row("").error("node " + node + " has no X and Y. Give its position.");
        }
        return point(records, "", x, "", y);
    }

    private Point point(Records records, String xName, int x, String yName, int y) {
        return new Point(
                records.number(xName, x, 0, -FARTHEST, FARTHEST) * coordinateM,
                records.number(yName, y, 0, -FARTHEST, FARTHEST) * coordinateM);
    }

    @Nullable
    UtdfLink link(int from, int to) {
        return links.get(List.of(from, to));
    }

    /** Those that start or end at a node. */
    List<UtdfLink> linksAt(int node) {
        return byNode.getOrDefault(node, List.of());
    }

    private double distanceM(UtdfLink link) {
        return link.records().number("Distance", link.column(), 0, 0, FARTHEST) * unitM();
    }

    /** Each end of a curved link has a control point. */
    Shape course(UtdfLink link) {
        List<Point> controls = new ArrayList<>(List.of(at(link.from())));
        for (UtdfLink end : Stream.of(link(link.to(), link.from()), link)
                .filter(Objects::nonNull)
                .toList()) {
            if (end.records().has("Curve Pt X", end.column()) && end.records().has("Curve Pt Y", end.column())) {
                controls.add(point(end.records(), "Curve Pt X", end.column(), "Curve Pt Y", end.column()));
            }
        }
        controls.add(at(link.to()));
        Shape course = new Shape(
                controls.size() == 2
                        ? controls
                        : IntStream.rangeClosed(0, CURVE_POINTS)
                                .mapToObj(i -> onCurve(controls, (double) i / CURVE_POINTS))
                                .toList());
        double lengthM = course.lengthM();
        if (course.first().distanceM(course.last()) < SHORTEST_LINK_M || lengthM > LONGEST_LINK_M) {
            throw link.records()
                    .row("Up ID")
                    .error("by their X and Y, nodes " + link.from() + " and " + link.to() + " are "
                            + Math.round(lengthM) + " m apart. Move one, so that the link is from 2 m to 20 km long.");
        }
        if (distanceM(link) > 0 && Math.abs(distanceM(link) - lengthM) > Math.max(30, lengthM / 5)) {
            notes.assume(
                    "A link is as long as it is drawn, although its Distance differs by more than a fifth.", link.id());
        }
        return course;
    }

    private static Point onCurve(List<Point> controls, double share) {
        return controls.size() == 1
                ? controls.get(0)
                : onCurve(
                        IntStream.range(1, controls.size())
                                .mapToObj(i -> controls.get(i - 1).towards(controls.get(i), share))
                                .toList(),
                        share);
    }

    double speedMps(UtdfLink link) {
        double usual = metric ? 50 : 30;
        double given = link.records().number("Speed", link.column(), 0, 0, FARTHEST);
        double unitMps = metric ? 1 / 3.6 : MPH_MPS;
        if (given * unitMps < 2 || given * unitMps > 40) {
            notes.doubt(
                    "A speed is missing or absurd, so it is taken to be " + (metric ? "50 km/h." : "30 mph."),
                    link.id() + " (" + Math.round(given) + ")");
            return usual * unitMps;
        }
        return given * unitMps;
    }
}
