package cvmp.sim.measure;

import cvmp.rsu.drawing.JunctionNames;
import cvmp.rsu.drawing.JunctionNames.GroupMovement;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.Importer;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.world.RoadUser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of SUMO's signals in an engineer's words. It has its site's groups; without a site, each link is a group. */
final class SignalLabels {
    record Label(String approach, String movement, List<String> groups) {}

    private final Network network;
    private final @Nullable ImportedSignal imported;
    private final Map<String, Lane> siteLanes = new HashMap<>();
    private final List<GroupMovement> ways = new ArrayList<>();
    private final Map<String, List<String>> groupsByCrossing = new LinkedHashMap<>();
    private final Map<String, List<Integer>> linksByGroup = new LinkedHashMap<>();
    private final JunctionNames names;

    SignalLabels(Network network, String id, @Nullable ImportedSignal imported) {
        this.network = network;
        this.imported = imported;
        if (imported != null) {
            imported.site().lanes().forEach(lane -> siteLanes.put(lane.id(), lane));
            imported.site().groups().forEach(group -> linksByGroup.put(group.id(), new ArrayList<>()));
        }
        Map<String, List<GeoPoint>> walks = new LinkedHashMap<>();
        List<Connection> connections = new ArrayList<>(network.controlledBy(id));
        connections.sort(Comparator.comparingInt(Connection::link));
        for (Connection connection : connections) {
            String group = adopt(connection.link());
            if (connection.isCrossing()) {
                String crossing = connection.to().edge().id();
                walks.put(crossing, lane(connection.to()).points());
                List<String> groups = groupsByCrossing.computeIfAbsent(crossing, unused -> new ArrayList<>());
                groups.add(group);
                if (connection.secondLink() >= 0) {
                    groups.add(adopt(connection.secondLink()));
                }
            } else if (connection.from().edge().kind() == Network.Kind.ROAD) {
                ways.add(new GroupMovement(
                        group, lane(connection.from()), Importer.turn(connection), lane(connection.to())));
            }
        }
        linksByGroup.values().removeIf(List::isEmpty);
        names = new JunctionNames(ways, walks);
    }

    private String adopt(int link) {
        String group = "link " + link;
        if (imported != null
                && link < imported.links().size()
                && imported.links().get(link).group() >= 0) {
            group = imported.site()
                    .groups()
                    .get(imported.links().get(link).group())
                    .id();
        }
        linksByGroup.computeIfAbsent(group, unused -> new ArrayList<>()).add(link);
        return group;
    }

    /** The site's own lane where there is one, so that the names are those of the status page. */
    private Lane lane(RoadLane lane) {
        Lane own = siteLanes.get(lane.id());
        List<GeoPoint> points = own != null
                ? own.points()
                : lane.shape().points().stream().map(network.projection()::geo).toList();
        return new Lane(
                lane.id(),
                lane.edge().id(),
                lane.widthM(),
                0,
                List.of(),
                points,
                own != null ? own.use() : Objects.requireNonNullElse(lane.use(), Lane.Use.GENERAL));
    }

    Map<String, List<Integer>> linksByGroup() {
        return linksByGroup;
    }

    String served(String group) {
        Stream<String> crossings = groupsByCrossing.keySet().stream()
                .filter(crossing ->
                        Objects.requireNonNull(groupsByCrossing.get(crossing)).contains(group))
                .map(names::crossing);
        return Stream.concat(Stream.of(names.served(group)), crossings)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static Lane.Use ownLane(RoadUser user) {
        return switch (user) {
            case BUS -> Lane.Use.BUS;
            case TRAM -> Lane.Use.TRAM;
            case CYCLIST -> Lane.Use.CYCLE;
            default -> Lane.Use.GENERAL;
        };
    }

    Label label(String from, String to, RoadUser user) {
        List<String> walkGroups = groupsByCrossing.get(from);
        if (walkGroups != null) {
            return new Label(
                    names.crossing(from),
                    MovementResult.ACROSS,
                    walkGroups.stream().distinct().toList());
        }
        List<GroupMovement> all = ways.stream()
                .filter(way -> way.from().link().equals(from) && way.to().link().equals(to))
                .toList();
        // A class keeps to its own lanes where the movement has any.
        List<GroupMovement> used = Stream.of(ownLane(user), Lane.Use.GENERAL)
                .map(use -> all.stream().filter(way -> way.from().use() == use).toList())
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(all);
        return new Label(
                names.approach(from),
                names.turn(all.get(0)),
                used.stream().map(GroupMovement::group).distinct().toList());
    }
}
