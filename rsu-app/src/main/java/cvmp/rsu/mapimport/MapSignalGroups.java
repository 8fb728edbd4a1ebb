package cvmp.rsu.mapimport;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.PlanePoint;
import cvmp.rsu.site.Site;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.map.MapLane.Connection;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What each of a MAP's signal groups controls: connections across the junction, or crosswalks. */
final class MapSignalGroups {
    /** A crosswalk may lie a little behind the point where the MAP starts a lane. */
    static final double CROSSWALK_SETBACK_M = 8;

    /** 0 means no group, and 255 a connection that is always open. */
    private static final int ALWAYS_OPEN = 255;
    /** A crosswalk lane shorter than this spans no road, and is the waiting area at one kerb. */
    private static final double KERB_M = 2.5;

    /** By group id, in the order of their numbers. */
    final Map<String, List<SignalledConnection>> connections =
            new TreeMap<>(Comparator.comparingInt(Integer::parseInt));

    final Map<String, List<Polyline>> crosswalks = new LinkedHashMap<>();

    private final LaneLines lines;
    private final Set<String> unsignalled = new LinkedHashSet<>();
    private final Set<String> mislabelled = new LinkedHashSet<>();
    private final Set<MapLane> withoutManeuver = new HashSet<>();
    private final Set<Integer> inCrossings = new HashSet<>();

    MapSignalGroups(List<MapLane> lanes, LaneLines lines, MapRoads roads, DraftNotes notes) {
        this.lines = lines;
        for (MapLane lane : lanes) {
            if (carriesTraffic(lane)
                    && MapRoads.isApproach(lane)
                    && roads.feeds(lane).isEmpty()) {
                addConnections(lane);
            }
        }
        if (all().stream().noneMatch(SignalledConnection::isMotorTraffic)) {
            throw new BadInputException(
                    "no vehicle lane has a connection with a signal group, so there is nothing to control");
        }
        lanes.stream()
                .filter(lane -> lane.type() == MapLane.Type.CROSSWALK || lane.type() == MapLane.Type.SIDEWALK)
                .forEach(this::addCrosswalks);
        if (connections.size() + crosswalks.size() > Site.MAX_GROUPS || all().size() > Site.MAX_MOVEMENTS) {
            throw new BadInputException("it has more than a site's " + Site.MAX_GROUPS + " signal groups or "
                    + Site.MAX_MOVEMENTS + " movements");
        }
        addNotes(lanes, notes);
    }

    static boolean isSignalled(Connection connection) {
        return connection.signalGroup() != 0 && connection.signalGroup() != ALWAYS_OPEN;
    }

    static boolean carriesTraffic(MapLane lane) {
        return switch (lane.type()) {
            case VEHICLE, BIKE, TRACKED_VEHICLE -> true;
            default -> false;
        };
    }

    /** Vehicle groups first. */
    List<String> groups() {
        List<String> groups = new ArrayList<>(connections.keySet());
        groups.addAll(crosswalks.keySet());
        return groups;
    }

    List<SignalledConnection> all() {
        return connections.values().stream().flatMap(List::stream).toList();
    }

    /** Empty for a crossing. */
    List<SignalledConnection> connectionsOf(String group) {
        return crosswalks.containsKey(group) ? List.of() : connections.getOrDefault(group, List.of());
    }

    private void addConnections(MapLane lane) {
        if (lane.connections().isEmpty()) {
            unsignalled.add("lane " + lane.id());
        }
        for (Connection connection : lane.connections()) {
            String name = "lane " + lane.id() + " to " + connection.toLane();
            MapLane to = lines.lane(connection.toLane());
            if (!isSignalled(connection)) {
                // A turn on red is often listed a second time, with no group.
                if (lane.connections().stream()
                        .noneMatch(other -> other.toLane() == connection.toLane() && isSignalled(other))) {
                    unsignalled.add(name);
                }
                continue;
            }
            if (connection.remote() || to == null) {
                throw new BadInputException("the signalled connection from " + name
                        + " ends on a lane that this junction does not have, so its conflicts cannot be found");
            }
            SignalledConnection path = SignalledConnection.of(lane, to, connection, lines);
            Turn stated = SignalledConnection.statedTurn(connection);
            if (stated == null && path.isMotorTraffic()) {
                withoutManeuver.add(lane);
            } else if (stated != null && stated != path.turn()) {
                mislabelled.add(name + " (" + path.turn().word() + ", not " + stated.word() + ")");
            }
            List<SignalledConnection> ofGroup = connections.computeIfAbsent(path.group(), group -> new ArrayList<>());
            if (!ofGroup.contains(path)) {
                ofGroup.add(path);
            }
        }
    }

    private void addCrosswalks(MapLane lane) {
        for (Connection connection : lane.connections()) {
            MapLane far = connection.remote() ? null : lines.lane(connection.toLane());
            boolean fromSidewalk = lane.type() == MapLane.Type.SIDEWALK;
            if (!isSignalled(connection) || (fromSidewalk && far == null)) {
                continue;
            }
            // A number that vehicles use too is the walk beside their green, which has lamps of its own.
            String number = String.valueOf(connection.signalGroup());
            String group = connections.containsKey(number) ? "walk-" + number : number;
            inCrossings.add(lane.id());
            crosswalks
                    .computeIfAbsent(group, id -> new ArrayList<>())
                    .add(far == null ? lines.of(lane) : crosswalk(lane, far));
        }
    }

    /**
     * American MAPs draw the crosswalk, and put the signal group on it or on the sidewalk that leads to it. European
     * ones draw the two kerbs, and connect them.
     */
    private Polyline crosswalk(MapLane lane, MapLane far) {
        boolean fromSidewalk = lane.type() == MapLane.Type.SIDEWALK;
        if (!fromSidewalk && spansRoad(lines.of(lane))) {
            return lines.of(lane);
        }
        if (fromSidewalk
                && far.type() == MapLane.Type.CROSSWALK
                && lines.of(far).lengthM() >= KERB_M) {
            inCrossings.add(far.id());
            return lines.of(far);
        }
        Polyline between =
                new Polyline(List.of(lines.of(lane).start(), lines.of(far).start()));
        if (between.lengthM() <= (fromSidewalk ? KERB_M : lines.of(lane).lengthM())) {
            return lines.of(lane);
        }
        inCrossings.add(far.id());
        return between;
    }

    private boolean spansRoad(Polyline line) {
        return line.lengthM() >= KERB_M
                && all().stream()
                        .anyMatch(path ->
                                path.curve().extended(CROSSWALK_SETBACK_M).cuts(line));
    }

    private void addNotes(List<MapLane> lanes, DraftNotes notes) {
        notes.add("No signal group in the MAP, so left uncontrolled", unsignalled);
        notes.addLanes("No single manoeuvre on their connections, so the turns come from the angles", withoutManeuver);
        notes.add("The lanes contradict the MAP's manoeuvre, so the turn comes from their angle", mislabelled);
        notes.add(
                "Only for bicycles or trams, which the unit may not hear, so served without waiting for a call",
                connections.entrySet().stream()
                        .filter(group -> group.getValue().stream()
                                .allMatch(path -> path.from().type() != MapLane.Type.VEHICLE))
                        .map(group -> "group " + group.getKey())
                        .toList());
        notes.addLanes(
                "Crosswalks with no signal group, so left out; add any that has signals",
                lanes.stream()
                        .filter(lane -> lane.type() == MapLane.Type.CROSSWALK && !inCrossings.contains(lane.id()))
                        .toList());
        notes.add(
                "Over several crosswalks, of which the draft draws and times the longest, with the conflicts of all",
                crosswalks.entrySet().stream()
                        .filter(group -> liesApart(group.getValue()))
                        .map(group -> "group " + group.getKey())
                        .toList());
        notes.add(
                "The MAP does not say whether there is a push button, so these are on recall",
                crosswalks.keySet().stream().map(group -> "group " + group).toList());
    }

    /** The two directions of one crosswalk do not count as two. */
    private static boolean liesApart(List<Polyline> crosswalks) {
        PlanePoint first =
                crosswalks.get(0).start().plus(crosswalks.get(0).end()).times(0.5);
        return crosswalks.stream()
                .anyMatch(line ->
                        line.start().plus(line.end()).times(0.5).minus(first).length() > 2 * KERB_M);
    }
}
