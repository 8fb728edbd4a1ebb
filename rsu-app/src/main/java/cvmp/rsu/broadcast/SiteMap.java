package cvmp.rsu.broadcast;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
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

    private final Site site;
    private final BroadcastSettings settings;
    private final List<Lane> lanes;
    private final List<SignalGroup> crossings;
    private final MapNumbers numbers;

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
        if (lanes.size() + crossings.size() > MapNumbers.HIGHEST) {
            throw new IllegalArgumentException(lanes.size() + crossings.size()
                    + " lanes meet the junction, and a MAP takes " + MapNumbers.HIGHEST);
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
        LaneNodes nodes = new LaneNodes(map.frame, LONGEST_REACH_M, FINEST_TOLERANCE_M);
        byte[] bytes = bytes(map.intersection(nodes, 0), settings);
        while (bytes.length > WANTED_BYTES && nodes.reachM() > SHORTEST_REACH_M) {
            nodes = new LaneNodes(map.frame, nodes.reachM() * 0.7, nodes.toleranceM() * 1.25);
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
        for (SignalGroup crossing : crossings) {
            int id = numbers.crossingLane(site.groupIndex(crossing.id()), 0);
            LaneNodes whole = new LaneNodes(frame, LONGEST_REACH_M, nodes.toleranceM());
            drawn.add(new MapLane(
                    id,
                    MapLane.Type.CROSSWALK,
                    true,
                    true,
                    0,
                    0,
                    new MapLane.Drawn(whole.of(crossingPoints(crossing)), 0, Double.NaN),
                    List.of(new MapLane.Connection(
                            id, 0, numbers.signalGroup(site.groupIndex(crossing.id())), false))));
        }
        return new Intersection(
                "", settings.region(), settings.intersectionId(), revision, reference, widthCm, speedMps, drawn);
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
                MapLane.Type.VEHICLE,
                isApproach(lane),
                !isApproach(lane),
                numbers.approach(site.linkIndex(link.id())),
                connections.stream().mapToInt(MapLane.Connection::maneuvers).reduce(0, (a, b) -> a | b),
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
