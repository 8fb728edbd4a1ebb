package cvmp.rsu.broadcast;

import cvmp.rsu.site.Chord;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.MapWriter;
import cvmp.v2x.map.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** Describes a site as a MAP: the lanes that meet the junction, its crossings, and which group controls what. */
final class SiteMap {
    /** Leaves room in one radio frame for a signature and certificate. */
    static final int WANTED_BYTES = 1400;
    /** The most that NTCIP 1218 lets a radio unit take. */
    static final int MAX_BYTES = 2302;

    private static final double LONGEST_REACH_M = 600;
    private static final double SHORTEST_REACH_M = 30;
    private static final double FINEST_TOLERANCE_M = 0.1;
    /** Sections of a lane may have a side road between them. */
    private static final double LONGEST_GAP_M = 30;

    private static final int MAX_EXTRA_WIDTH_CM = 511;
    private static final int MAX_EUROPEAN_NODES = 18;
    /** The length of the lane that stands for the waiting area at a kerb. */
    private static final double KERB_M = 1;

    private final Site site;
    private final BroadcastSettings settings;
    private final List<Lane> lanes;
    private final List<SignalGroup> crossings;
    private final MapNumbers numbers;
    private final boolean european;

    private final Node.Position reference;
    private final LocalFrame frame;

    private SiteMap(Site site, BroadcastSettings settings) {
        this.site = site;
        this.settings = settings;
        lanes = site.lanes().stream().filter(this::meetsJunction).toList();
        crossings = site.groups().stream()
                .filter(group -> crossingPoints(group).size() >= 2)
                .toList();
        numbers = new MapNumbers(site);
        european = settings.standard() == Standard.ETSI;
        int laneCount = lanes.size() + (european ? 2 : 1) * crossings.size();
        if (laneCount > MapNumbers.HIGHEST) {
            throw new IllegalArgumentException(
                    laneCount + " lanes meet the junction, and a MAP takes " + MapNumbers.HIGHEST);
        }
        LocalFrame own = site.frame();
        List<GeoPoint> ends = lanes.stream().map(lane -> outward(lane).get(0)).toList();
        GeoPoint middle = own.point(
                ends.stream().mapToDouble(end -> own.eastM(end.lonDeg())).sum() / ends.size(),
                ends.stream().mapToDouble(end -> own.northM(end.latDeg())).sum() / ends.size());
        reference = Node.Position.ofDegrees(middle.latDeg(), middle.lonDeg());
        frame = new LocalFrame(new GeoPoint(reference.latDeg(), reference.lonDeg()));
    }

    /** Draws the lanes shorter and coarser until they fit. Throws IllegalArgumentException if they never do. */
    static Intersection of(Site site, BroadcastSettings settings) {
        SiteMap map = new SiteMap(site, settings);
        LaneNodes nodes = new LaneNodes(
                map.frame, LONGEST_REACH_M, FINEST_TOLERANCE_M, map.european ? MAX_EUROPEAN_NODES : MapLane.MAX_NODES);
        byte[] bytes = bytes(map.intersection(nodes, 0), settings);
        while (bytes.length > WANTED_BYTES && nodes.reachM() > SHORTEST_REACH_M) {
            nodes = new LaneNodes(map.frame, nodes.reachM() * 0.7, nodes.toleranceM() * 1.25, nodes.maxNodes());
            bytes = bytes(map.intersection(nodes, 0), settings);
        }
        if (bytes.length > MAX_BYTES) {
            throw new IllegalArgumentException("it needs " + bytes.length + " bytes, and a radio takes " + MAX_BYTES);
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        boolean given = settings.mapRevision() != BroadcastSettings.FROM_CONTENT;
        return map.intersection(nodes, given ? settings.mapRevision() : (int) (checksum.getValue() % 128));
    }

    static byte[] bytes(Intersection map, BroadcastSettings settings) {
        return MapWriter.write(map, settings.standard(), settings.stationId());
    }

    static int[] groupNumbers(Site site) {
        return IntStream.range(0, site.groups().size())
                .map(new MapNumbers(site)::signalGroup)
                .toArray();
    }

    private Intersection intersection(LaneNodes nodes, int revision) {
        int widthCm = (int) Math.round(lanes.get(0).widthM() * 100);
        double speedMps = link(lanes.get(0)).speedLimitMps();
        List<MapLane> drawn = new ArrayList<>();
        lanes.forEach(lane -> drawn.add(lane(lane, nodes, widthCm, speedMps)));
        LaneNodes whole = new LaneNodes(frame, LONGEST_REACH_M, nodes.toleranceM(), nodes.maxNodes());
        for (SignalGroup crossing : crossings) {
            drawn.addAll(
                    european
                            ? List.of(kerb(crossing, 0, whole), kerb(crossing, 1, whole))
                            : List.of(crosswalk(crossing, whole)));
        }
        return new Intersection(
                "", settings.region(), settings.intersectionId(), revision, reference, widthCm, speedMps, drawn);
    }

    /** An American MAP draws the crosswalk, and connects it to itself to give it a signal group. */
    private MapLane crosswalk(SignalGroup crossing, LaneNodes nodes) {
        int group = site.groupIndex(crossing.id());
        int id = numbers.crossingLane(group, 0);
        return new MapLane(
                id,
                MapLane.Type.CROSSWALK,
                true,
                true,
                0,
                0,
                new MapLane.Drawn(nodes.of(crossingPoints(crossing)), 0, Double.NaN),
                List.of(new MapLane.Connection(id, 0, numbers.signalGroup(group), false)));
    }

    /** A European one draws the waiting area at each end, and connects each to the other. */
    private MapLane kerb(SignalGroup crossing, int end, LaneNodes nodes) {
        int group = site.groupIndex(crossing.id());
        List<GeoPoint> points = crossingPoints(crossing);
        GeoPoint kerb = points.get(end == 0 ? 0 : points.size() - 1);
        GeoPoint opposite = points.get(end == 0 ? points.size() - 1 : 0);
        Chord outward = Chord.between(frame, opposite, kerb);
        double share = 1 + KERB_M / Math.max(KERB_M, outward.lengthM());
        GeoPoint behind = frame.point(
                outward.startEastM() + share * outward.eastM(), outward.startNorthM() + share * outward.northM());
        Lane nearest = lanes.stream()
                .min(Comparator.comparing((Lane lane) -> !isApproach(lane))
                        .thenComparingDouble(lane -> gapM(kerb, lane) + gapM(opposite, lane)))
                .orElseThrow();
        return new MapLane(
                numbers.crossingLane(group, end),
                MapLane.Type.CROSSWALK,
                true,
                true,
                numbers.approach(site.linkIndex(nearest.link())),
                0,
                new MapLane.Drawn(nodes.of(List.of(kerb, behind)), 0, Double.NaN),
                List.of(new MapLane.Connection(
                        numbers.crossingLane(group, 1 - end),
                        MapLane.STRAIGHT,
                        numbers.signalGroup(group),
                        false,
                        numbers.connection(site.movements().size() + 2 * crossings.indexOf(crossing) + end))));
    }

    private MapLane lane(Lane lane, LaneNodes nodes, int usualWidthCm, double usualSpeedMps) {
        Link link = link(lane);
        List<MapLane.Connection> connections = site.movements().stream()
                .filter(movement -> movement.fromLane().equals(lane.id()))
                .map(this::connection)
                .toList();
        long extraWidthCm = Math.round(lane.widthM() * 100) - usualWidthCm;
        return new MapLane(
                numbers.lane(site.laneIndex(lane.id())),
                switch (lane.use()) {
                    case CYCLE -> MapLane.Type.BIKE;
                    case TRAM -> MapLane.Type.TRACKED_VEHICLE;
                    case GENERAL, BUS -> MapLane.Type.VEHICLE;
                },
                isApproach(lane),
                !isApproach(lane),
                numbers.approach(site.linkIndex(link.id())),
                // In Europe, manoeuvres stand on the connections alone.
                european
                        ? 0
                        : connections.stream()
                                .mapToInt(MapLane.Connection::maneuvers)
                                .reduce(0, (a, b) -> a | b),
                new MapLane.Drawn(
                        nodes.of(withFartherSections(lane)),
                        (int) Math.max(-MAX_EXTRA_WIDTH_CM, Math.min(MAX_EXTRA_WIDTH_CM, extraWidthCm)),
                        link.speedLimitMps() == usualSpeedMps ? Double.NaN : link.speedLimitMps()),
                connections);
    }

    private MapLane.Connection connection(Movement movement) {
        int maneuver = switch (movement.turn()) {
            case STRAIGHT -> MapLane.STRAIGHT;
            case LEFT -> MapLane.LEFT;
            case RIGHT -> MapLane.RIGHT;
            case U_TURN -> MapLane.U_TURN;
        };
        return new MapLane.Connection(
                numbers.lane(site.laneIndex(movement.toLane())),
                maneuver,
                numbers.signalGroup(site.groupIndex(movement.group())),
                false,
                numbers.connection(site.movements().indexOf(movement)));
    }

    /** A MAP has one line for a lane that the site gives in sections. */
    private List<GeoPoint> withFartherSections(Lane nearest) {
        List<GeoPoint> points = new ArrayList<>(outward(nearest));
        for (Optional<Lane> next = nextSection(nearest); next.isPresent(); next = nextSection(next.get())) {
            points.addAll(outward(next.get()));
        }
        return points;
    }

    private Optional<Lane> nextSection(Lane section) {
        GeoPoint end = outward(section).get(section.points().size() - 1);
        return site.lanes().stream()
                .filter(lane -> lane.link().equals(section.link()) && lane.offsetM() > section.offsetM())
                .filter(lane -> lane.leadsTo().isEmpty() || lane.leadsTo().contains(section.id()))
                .filter(lane -> !lanes.contains(lane) && gapM(end, lane) < LONGEST_GAP_M)
                .min(Comparator.comparingDouble(lane -> gapM(end, lane)));
    }

    private double gapM(GeoPoint end, Lane lane) {
        GeoPoint start = outward(lane).get(0);
        return Math.hypot(
                frame.eastM(start.lonDeg()) - frame.eastM(end.lonDeg()),
                frame.northM(start.latDeg()) - frame.northM(end.latDeg()));
    }

    private boolean meetsJunction(Lane lane) {
        return lane.offsetM() == 0
                || site.movements().stream()
                        .anyMatch(m ->
                                m.fromLane().equals(lane.id()) || m.toLane().equals(lane.id()));
    }

    private List<GeoPoint> outward(Lane lane) {
        List<GeoPoint> points = new ArrayList<>(lane.points());
        if (isApproach(lane)) {
            Collections.reverse(points);
        }
        return points;
    }

    private boolean isApproach(Lane lane) {
        return link(lane).kind() == Link.Kind.APPROACH;
    }

    private Link link(Lane lane) {
        return site.link(lane.link());
    }

    private static List<GeoPoint> crossingPoints(SignalGroup group) {
        return group.crossing() == null ? List.of() : group.crossing().points();
    }
}
