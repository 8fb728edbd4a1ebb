package cvmp.sim.osm;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.sim.net.Network;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.net.XmlFile;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.sumo.Sumo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An extract as netconvert reads it, in which the nodes of one street junction are found. */
public final class OsmNetwork {
    /** Signals that stand this close together, joined by a road, belong to one junction. */
    private static final double SAME_JUNCTION_M = 40;

    private static final double SIGNAL_NEAR_M = 60;
    private static final double JUNCTION_NEAR_M = 100;

    /** One of netconvert's edges. */
    record OsmRoad(Network.Edge edge, String from, String to, String name) {}

    private record Place(String id, Point at, boolean signal) {}

    private final Path file;
    private final Network network;
    private final Map<String, OsmRoad> ways = new LinkedHashMap<>();
    private final Map<String, Place> places = new LinkedHashMap<>();
    private final Map<String, Set<String>> neighbours = new HashMap<>();

    /** Leaves netconvert's files in {@code scratch}. */
    public OsmNetwork(OsmExtract extract, DrivingSide side, Path scratch) throws IOException {
        file = extract.file();
        Files.writeString(scratch.resolve("map.osm"), extract.xml());
        Sumo.runAlone(
                "netconvert",
                List.of(
                        "--osm-files=map.osm",
                        "--output-file=map.net.xml",
                        "--xml-validation=never",
                        "--lefthand=" + (side == DrivingSide.LEFT),
                        "--junctions.join",
                        "--junctions.join-dist=20",
                        "--tls.guess-signals",
                        "--tls.discard-simple",
                        "--osm.turn-lanes",
                        "--geometry.remove",
                        "--no-turnarounds",
                        "--output.street-names",
                        "--no-warnings"),
                scratch);
        network = Network.read(scratch.resolve("map.net.xml"));
        XmlFile.read(scratch.resolve("map.net.xml"), element -> {
            String id = element.text("id", "");
            if (element.name().equals("edge") && element.has("from")) {
                OsmRoad way = new OsmRoad(
                        new Network.Edge(id, Network.Kind.ROAD),
                        element.text("from"),
                        element.text("to"),
                        unescaped(element.text("name", "")));
                ways.put(id, way);
                neighbours
                        .computeIfAbsent(way.from(), unused -> new TreeSet<>())
                        .add(way.to());
                neighbours.computeIfAbsent(way.to(), unused -> new TreeSet<>()).add(way.from());
            } else if (element.name().equals("junction")
                    && !element.text("type", "").equals("internal")) {
                places.put(
                        id,
                        new Place(
                                id,
                                new Point(element.number("x"), element.number("y")),
                                element.text("type", "").startsWith("traffic_light")));
            }
        });
    }

    /** netconvert escapes a street's name twice. */
    private static String unescaped(String name) {
        return name.replace("&apos;", "'")
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }

    /** The signal at a place, or the junction nearest to it. With no place, the map's only signal. */
    public OsmJunction junction(@Nullable GeoPoint at, Assumptions notes) {
        List<Place> junctions = places.values().stream()
                .filter(place -> neighboursOf(place.id()).size() > 2)
                .toList();
        Place seed = at == null ? only(junctions) : nearest(junctions, at, notes);
        Set<String> cluster = cluster(seed);
        List<Point> points = cluster.stream().map(id -> place(id).at()).toList();
        Point centre = new Point(
                points.stream().mapToDouble(Point::x).average().orElseThrow(),
                points.stream().mapToDouble(Point::y).average().orElseThrow());
        return new OsmJunction(this, cluster, network.projection().geo(centre), notes);
    }

    private Place only(List<Place> junctions) {
        List<Place> candidates = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        boolean anySignal = junctions.stream().anyMatch(Place::signal);
        for (Place place : junctions) {
            if ((place.signal() || !anySignal) && !taken.contains(place.id())) {
                candidates.add(place);
                taken.addAll(cluster(place));
            }
        }
        if (candidates.size() != 1) {
            throw new BadInputException(
                    file + ": has " + candidates.size() + (anySignal ? " junctions with signals" : " junctions")
                            + ". Give --at LAT,LON to pick one" + choices(candidates));
        }
        return candidates.get(0);
    }

    private Place nearest(List<Place> junctions, GeoPoint at, Assumptions notes) {
        LocalFrame frame = new LocalFrame(at);
        ToDoubleFunction<Place> distanceM = place -> {
            GeoPoint geo = network.projection().geo(place.at());
            return Math.hypot(frame.eastM(geo.lonDeg()), frame.northM(geo.latDeg()));
        };
        List<Place> near =
                junctions.stream().sorted(Comparator.comparingDouble(distanceM)).toList();
        Optional<Place> signal = near.stream()
                .filter(place -> place.signal() && distanceM.applyAsDouble(place) < SIGNAL_NEAR_M)
                .findFirst();
        if (signal.isPresent()) {
            return signal.get();
        }
        if (near.isEmpty() || distanceM.applyAsDouble(near.get(0)) > JUNCTION_NEAR_M) {
            throw new BadInputException(file + ": has no junction within 100 m of " + at.latDeg() + "," + at.lonDeg()
                    + ". Give --at LAT,LON, with the latitude first"
                    + choices(near.stream().filter(Place::signal).toList()));
        }
        if (!near.get(0).signal()) {
            notes.assume("The map shows no signal at that place, so the nearest junction gets one.");
        }
        return near.get(0);
    }

    private String choices(List<Place> candidates) {
        return candidates.isEmpty()
                ? "."
                : ": "
                        + Assumptions.some(candidates.stream()
                                .map(place -> {
                                    GeoPoint geo = network.projection().geo(place.at());
                                    String names = ways.values().stream()
                                            .filter(way -> way.to().equals(place.id())
                                                    && !way.name().isEmpty())
                                            .map(OsmRoad::name)
                                            .distinct()
                                            .limit(2)
                                            .collect(Collectors.joining(" and "));
                                    return String.format(
                                            Locale.ROOT,
                                            "%.5f,%.5f%s",
                                            geo.latDeg(),
                                            geo.lonDeg(),
                                            names.isEmpty() ? "" : " (" + names + ")");
                                })
                                .toList())
                        + ".";
    }

    /** The nodes that netconvert has left apart, as where divided roads with wide medians cross. */
    private Set<String> cluster(Place seed) {
        Set<String> cluster = new TreeSet<>();
        Deque<Place> open = new ArrayDeque<>(List.of(seed));
        while (!open.isEmpty()) {
            Place place = open.remove();
            if (cluster.add(place.id()) && place.signal()) {
                neighboursOf(place.id()).stream()
                        .map(this::place)
                        .filter(other -> other.signal()
                                && other.at().distanceM(place.at()) < SAME_JUNCTION_M
                                && other.at().distanceM(seed.at()) < 1.5 * SAME_JUNCTION_M)
                        .forEach(open::add);
            }
        }
        return cluster;
    }

    private Set<String> neighboursOf(String id) {
        return neighbours.getOrDefault(id, Set.of());
    }

    private Place place(String id) {
        return Objects.requireNonNull(places.get(id));
    }

    Network network() {
        return network;
    }

    Collection<OsmRoad> ways() {
        return ways.values();
    }

    OsmRoad way(Network.Edge edge) {
        return Objects.requireNonNull(ways.get(edge.id()));
    }
}
