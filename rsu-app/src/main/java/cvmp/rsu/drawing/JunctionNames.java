package cvmp.rsu.drawing;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;

/** Names the parts of a junction by direction of travel and turn, as in "K4, eastbound left". */
@API(status = INTERNAL)
public final class JunctionNames {
    /** A lane's direction is taken over this length, so that a kink at the stop line does not count. */
    private static final double BEARING_M = 20;

    /** A movement with its lanes, whose links are its approach and its exit. */
    public record GroupMovement(String group, Lane from, Turn turn, Lane to) {}

    private final List<GroupMovement> ways;
    private final LocalFrame frame;
    private final Map<String, Double> exitsDeg = new HashMap<>();
    private final Map<String, String> approaches = new LinkedHashMap<>();
    private final Map<String, String> crossings = new LinkedHashMap<>();

    /** {@code walks} holds each crossing's line, which may be empty, under any id. */
    public JunctionNames(List<GroupMovement> ways, Map<String, List<GeoPoint>> walks) {
        this.ways = ways;
        frame = new LocalFrame(
                ways.isEmpty()
                        ? new GeoPoint(0, 0)
                        : ways.get(0).from().points().get(0));
        Map<String, Double> approachesDeg = new LinkedHashMap<>();
        for (GroupMovement way : ways) {
            approachesDeg.putIfAbsent(way.from().link(), outwardDeg(backwards(way.from())) + 180);
            exitsDeg.putIfAbsent(way.to().link(), outwardDeg(way.to().points()));
        }
        approachesDeg.forEach((link, bearingDeg) -> approaches.put(
                link, CompassPoints.point(bearingDeg, approachesDeg.values()) + "bound" + keptFor(from(link))));
        List<Double> armsDeg = new ArrayList<>(exitsDeg.values());
        approachesDeg.values().forEach(bearingDeg -> armsDeg.add(bearingDeg + 180));
        walks.forEach((id, line) -> crossings.put(id, crossingName(line, armsDeg)));
        numberNamesakes(approaches);
        numberNamesakes(crossings);
    }

    /** A site's names, with each crossing under the id of its group. */
    public static JunctionNames of(Site site) {
        Map<String, List<GeoPoint>> walks = new LinkedHashMap<>();
        for (SignalGroup group : site.groups()) {
            SignalGroup.Crossing crossing = group.crossing();
            if (crossing != null) {
                walks.put(group.id(), crossing.points());
            }
        }
        return new JunctionNames(
                site.movements().stream()
                        .map(m ->
                                new GroupMovement(m.group(), site.lane(m.fromLane()), m.turn(), site.lane(m.toLane())))
                        .toList(),
                walks);
    }

    /** Such as "eastbound" or "northbound cycle lane"; empty for a link from which no movement starts. */
    public String approach(String link) {
        return approaches.getOrDefault(link, "");
    }

    /** Such as "left", or "left to north-west" where the approach has that turn more than once. */
    public String turn(GroupMovement way) {
        List<String> exits = from(way.from().link()).stream()
                .filter(other -> other.turn() == way.turn())
                .map(other -> other.to().link())
                .distinct()
                .toList();
        if (exits.size() < 2) {
            return way.turn().word();
        }
        Map<String, String> names = new LinkedHashMap<>();
        for (String exit : exits) {
            names.put(exit, CompassPoints.point(Objects.requireNonNull(exitsDeg.get(exit)), exitsDeg.values()));
        }
        numberNamesakes(names);
        return way.turn().word() + " to " + names.get(way.to().link());
    }

    /** Such as "north arm crossing". */
    public String crossing(String id) {
        return crossings.getOrDefault(id, "");
    }

    /** The group's id and what it lets go. */
    public String group(String id) {
        String served = served(id);
        return served.isEmpty() ? id : id + ", " + served;
    }

    /** What a group lets go, such as "eastbound and westbound left; northbound right". It can be empty. */
    public String served(String group) {
        Map<String, List<String>> approachesByTurns = new LinkedHashMap<>();
        approaches.forEach((link, name) -> {
            List<GroupMovement> all = from(link);
            List<GroupMovement> own =
                    all.stream().filter(way -> way.group().equals(group)).toList();
            if (!own.isEmpty()) {
                List<String> turns = own.stream()
                        .sorted(Comparator.comparing(GroupMovement::turn))
                        .map(this::turn)
                        .distinct()
                        .toList();
                approachesByTurns
                        .computeIfAbsent(
                                turns.size() > 2 && own.size() == all.size() ? "all turns" : listed(turns),
                                unused -> new ArrayList<>())
                        .add(keptFor(all).isEmpty() ? name + keptFor(own) : name);
            }
        });
        List<String> parts = new ArrayList<>();
        approachesByTurns.forEach((turns, names) -> parts.add(listed(names) + " " + turns));
        if (crossings.containsKey(group)) {
            parts.add(crossing(group));
        }
        return String.join("; ", parts);
    }

    private List<GroupMovement> from(String link) {
        return ways.stream().filter(way -> way.from().link().equals(link)).toList();
    }

    private static String keptFor(List<GroupMovement> some) {
        Lane.Use use = some.get(0).from().use();
        return switch (some.stream().allMatch(way -> way.from().use() == use) ? use : Lane.Use.GENERAL) {
            case GENERAL -> "";
            case BUS -> " bus lane";
            case TRAM -> " tram track";
            case CYCLE -> " cycle lane";
        };
    }

    /** A crossing lies on the arm of the nearest lane. Where no traffic turns or crosses, there are no arms to tell. */
    private String crossingName(List<GeoPoint> line, List<Double> armsDeg) {
        boolean oneRoad =
                armsDeg.stream().allMatch(armDeg -> Math.abs(CompassPoints.apartDeg(armDeg, armsDeg.get(0)) - 90) > 60);
        if (line.isEmpty() || oneRoad) {
            return "crossing";
        }
        DrawingPoint first = xy(line.get(0));
        DrawingPoint last = xy(line.get(line.size() - 1));
        DrawingPoint middle = first.plus(first.towards(last), first.distance(last) / 2);
        List<List<GeoPoint>> outward = new ArrayList<>();
        ways.forEach(
                way -> outward.addAll(List.of(backwards(way.from()), way.to().points())));
        List<GeoPoint> nearest = Collections.min(
                outward, Comparator.comparingDouble(lane -> xy(lane.get(0)).distance(middle)));
        return CompassPoints.point(outwardDeg(nearest), armsDeg) + " arm crossing";
    }

    /** As on the two halves of a staggered junction, where two approaches are eastbound. */
    private static void numberNamesakes(Map<String, String> names) {
        List<String> all = List.copyOf(names.values());
        Map<String, Integer> counts = new HashMap<>();
        names.replaceAll((id, name) ->
                Collections.frequency(all, name) > 1 ? name + " " + counts.merge(name, 1, Integer::sum) : name);
    }

    private static String listed(List<String> words) {
        int last = words.size() - 1;
        return last == 0 ? words.get(0) : words.stream().limit(last).collect(joining(", ")) + " and " + words.get(last);
    }

    private static List<GeoPoint> backwards(Lane lane) {
        List<GeoPoint> points = new ArrayList<>(lane.points());
        Collections.reverse(points);
        return points;
    }

    private double outwardDeg(List<GeoPoint> fromJunction) {
        DrawingPoint start = xy(fromJunction.get(0));
        DrawingPoint reached = start;
        double leftM = BEARING_M;
        for (GeoPoint point : fromJunction) {
            double stepM = Math.min(leftM, reached.distance(xy(point)));
            reached = reached.plus(reached.towards(xy(point)), stepM);
            leftM -= stepM;
        }
        return start.towards(reached).angleDeg() + 90;
    }

    private DrawingPoint xy(GeoPoint point) {
        return new DrawingPoint(frame.eastM(point.lonDeg()), -frame.northM(point.latDeg()));
    }
}
