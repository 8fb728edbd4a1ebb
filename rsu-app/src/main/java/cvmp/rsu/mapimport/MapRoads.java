package cvmp.rsu.mapimport;

import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.PlanePoint;
import cvmp.rsu.sitefile.Defaults;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.MapLane;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts a MAP's vehicle, cycle and tram lanes into approaches and exits, named for the compass. */
final class MapRoads {
    private static final List<String> COMPASS =
            List.of("north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest");
    /** Lanes with no approach number are one road if they start this close together and run this much alike. */
    private static final double SAME_ROAD_M = 20;

    private static final double BESIDE_ROAD_M = 6;
    private static final double SAME_ROAD_DEG = 30;
    private static final double SHORT_APPROACH_M = 100;
    private static final double CYCLING_MPS = 5.5;
    private static final double CYCLE_LANE_WIDTH_M = 1.5;

    private final Intersection map;
    private final LaneLines lines;
    private final Map<String, List<MapLane>> byLink = new LinkedHashMap<>();
    private final Map<Integer, Link> linkOfLane = new LinkedHashMap<>();
    private final List<Link> links = new ArrayList<>();

    MapRoads(Intersection map, List<MapLane> lanes, LaneLines lines, double assumedSpeedMps, DraftNotes notes) {
        this.map = map;
        this.lines = lines;
        // Motor roads come first, so that they get the plain names and the lanes beside them can join them.
        lanes.stream().filter(lane -> lane.type() == MapLane.Type.VEHICLE).forEach(this::assign);
        Map<Boolean, List<MapLane>> byKept = lanes.stream()
                .filter(lane -> lane.type() != MapLane.Type.VEHICLE && MapSignalGroups.carriesTraffic(lane))
                .collect(Collectors.partitioningBy(lane -> lane.ingress() != lane.egress() && lines.canPlace(lane)));
        byKept.getOrDefault(true, List.of()).forEach(this::assign);
        notes.addLanes(
                "Cycle or tram lanes that run both ways or cannot be placed, so left out, though their signal groups and"
                        + " conflicts are kept",
                byKept.getOrDefault(false, List.of()));
        List<String> unlimited = new ArrayList<>();
        byLink.forEach((id, ofLink) -> {
            boolean approach = isApproach(ofLink.get(0));
            boolean motor = ofLink.get(0).type() == MapLane.Type.VEHICLE;
            double lengthM = ofLink.stream()
                    .mapToDouble(lane -> offsetM(lane) + lines.of(lane).lengthM())
                    .max()
                    .orElseThrow();
            double speedMps = speedLimitMps(ofLink);
            if (ofLink.stream().allMatch(lane -> lane.type() == MapLane.Type.BIKE)) {
                speedMps = CYCLING_MPS;
            } else if (Double.isNaN(speedMps)) {
                speedMps = assumedSpeedMps;
                if (approach) {
                    unlimited.add(id);
                }
            }
            if (approach && motor && lengthM < SHORT_APPROACH_M) {
                notes.add(id + " is drawn for only " + Math.round(lengthM) + " m, and a longer queue goes unseen."
                        + " Add points to its lanes and raise its lengthM.");
            }
            Link link =
                    new Link(id, approach ? Link.Kind.APPROACH : Link.Kind.EXIT, Math.ceil(lengthM), speedMps, null);
            links.add(link);
            ofLink.forEach(lane -> linkOfLane.put(lane.id(), link));
        });
        if (!unlimited.isEmpty()) {
            notes.add("The MAP gives no usable speed limit for " + String.join(", ", unlimited)
                    + ". Yellow and all-red assume " + Math.round(assumedSpeedMps * 3.6) + " km/h.");
        }
        notes.addLanes(
                "No usable width in the MAP, so a usual one is assumed",
                lanes.stream()
                        .filter(lane -> has(lane) && Double.isNaN(statedWidthM(lane)))
                        .toList());
    }

    /** Whether two lanes start close together and run much alike. */
    static boolean runSideBySide(Polyline first, Polyline second) {
        return Math.abs(first.startDirection().angleDegTo(second.startDirection())) < SAME_ROAD_DEG
                && first.start().minus(second.start()).length() < SAME_ROAD_M;
    }

    /** Whether the site has this lane. */
    boolean has(MapLane lane) {
        return linkOfLane.containsKey(lane.id());
    }

    boolean areOneRoad(MapLane a, MapLane b) {
        return has(a) && has(b) && link(a).equals(link(b));
    }

    /** A lane marked for both directions, or neither, is an approach if it leads somewhere. */
    static boolean isApproach(MapLane lane) {
        return lane.ingress() == lane.egress() ? !lane.connections().isEmpty() : lane.ingress();
    }

    List<Link> links() {
        return List.copyOf(links);
    }

    /** Of a lane that the site has. */
    Link link(MapLane lane) {
        return Objects.requireNonNull(linkOfLane.get(lane.id()));
    }

    List<Lane> lanes() {
        return byLink.values().stream().flatMap(List::stream).map(this::lane).toList();
    }

    /** The approach lanes that this one runs into, if it ends short of the stop line. */
    List<MapLane> feeds(MapLane lane) {
        List<MapLane> next = new ArrayList<>();
        for (MapLane.Connection connection : lane.connections()) {
            MapLane target = lines.lane(connection.toLane());
            if (!isApproach(lane) || connection.signalGroup() != 0 || connection.remote() || target == null) {
                return List.of();
            }
            if (target.type() == lane.type()
                    && target.ingress()
                    && !target.egress()
                    && target.id() != lane.id()
                    && lines.canPlace(target)) {
                next.add(target);
            }
        }
        return next;
    }

    private Lane lane(MapLane lane) {
        Polyline line = lines.of(lane);
        Lane.Use use = switch (lane.type()) {
            case BIKE -> Lane.Use.CYCLE;
            case TRACKED_VEHICLE -> Lane.Use.TRAM;
            default -> Lane.Use.GENERAL;
        };
        double usualWidthM = use == Lane.Use.CYCLE ? CYCLE_LANE_WIDTH_M : Defaults.LANE_WIDTH_M;
        return new Lane(
                String.valueOf(lane.id()),
                link(lane).id(),
                Double.isNaN(statedWidthM(lane)) ? usualWidthM : statedWidthM(lane),
                offsetM(lane),
                feeds(lane).stream().map(next -> String.valueOf(next.id())).toList(),
                (isApproach(lane) ? line.reversed() : line).on(lines.frame()),
                use);
    }

    /** NaN if the MAP gives none that a lane can have. */
    private double statedWidthM(MapLane lane) {
        int widthCm = map.laneWidthCm() + (lane.shape() instanceof MapLane.Drawn drawn ? drawn.extraWidthCm() : 0);
        return widthCm >= (lane.type() == MapLane.Type.BIKE ? 50 : 150) && widthCm <= 1000
                ? widthCm / 100.0
                : Double.NaN;
    }

    private double offsetM(MapLane lane) {
        PlanePoint end = lines.of(lane).start();
        return feeds(lane).stream()
                .mapToDouble(next -> Math.rint(lines.of(next).start().minus(end).length()))
                .min()
                .orElse(0);
    }

    private void assign(MapLane lane) {
        for (List<MapLane> road : byLink.values()) {
            if (road.stream().anyMatch(other -> isSameRoad(lane, other))) {
                road.add(lane);
                return;
            }
        }
        PlanePoint outward = lines.of(lane).startDirection();
        double bearingDeg = outward.angleDegTo(new PlanePoint(0, 1));
        String name = COMPASS.get(Math.floorMod(Math.round(bearingDeg / 45), 8)) + (isApproach(lane) ? "-in" : "-out");
        String id = name;
        for (int n = 2; byLink.containsKey(id); n++) {
            id = name + "-" + n;
        }
        byLink.put(id, new ArrayList<>(List.of(lane)));
    }

    private boolean isSameRoad(MapLane a, MapLane b) {
        if (isApproach(a) != isApproach(b)) {
            return false;
        }
        if (feeds(a).contains(b) || feeds(b).contains(a)) {
            return true;
        }
        Polyline first = lines.of(a);
        Polyline second = lines.of(b);
        double apartDeg = Math.abs(first.startDirection().angleDegTo(second.startDirection()));
        if (a.type() != MapLane.Type.VEHICLE && (a.approach() == 0 || b.approach() == 0)) {
            // A path that merely crosses a road can start beside another road, and point its way.
            return runSideBySide(first, second)
                    && first.start().minus(second.start()).length() < BESIDE_ROAD_M;
        }
        if (a.approach() != 0 && b.approach() != 0) {
            // Some MAPs give every lane the same number, and lanes of one road never conflict.
            return a.approach() == b.approach() && apartDeg < 2 * SAME_ROAD_DEG;
        }
        return runSideBySide(first, second);
    }

    private double speedLimitMps(List<MapLane> lanes) {
        Stream<Double> own = lanes.stream()
                .map(lane -> lane.shape() instanceof MapLane.Drawn drawn ? drawn.speedLimitMps() : Double.NaN);
        return own.map(speedMps -> Double.isNaN(speedMps) ? map.speedLimitMps() : speedMps)
                .filter(speedMps -> speedMps >= 2 && speedMps <= 45)
                .max(Double::compare)
                .orElse(Double.NaN);
    }
}
