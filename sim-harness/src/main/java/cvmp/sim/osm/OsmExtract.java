package cvmp.sim.osm;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.sim.net.Markup;
import cvmp.sim.net.XmlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The streets of an OpenStreetMap file around one place, with only the tags that bear on lanes and signals. */
public final class OsmExtract {
    private static final long MAX_BYTES = 500L << 20;
    private static final int MAX_NODES = 1_000_000;
    private static final int MAX_ELEMENTS = 50_000_000;
    private static final double REACH_M = 800;
    private static final Pattern STREET = Pattern.compile(
            "(motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service|road");
    private static final Pattern KEPT_TAG = Pattern.compile(
            "highway|name|oneway|junction|maxspeed(:forward|:backward)?|lanes(:forward|:backward)?|turn:lanes(:forward|:backward)?|type|restriction");

    /** A node, way or relation. {@code members} are written as they stand, and {@code nodes} are a way's. */
    private record Item(String kind, long id, Map<String, String> tags, List<Long> nodes, List<String> members) {}

    private final Path file;
    private final @Nullable LocalFrame around;
    private final Map<Long, GeoPoint> places = new LinkedHashMap<>();
    private final Set<Long> signals = new HashSet<>();
    private final List<Item> items = new ArrayList<>();
    private @Nullable Item open;
    private DrivingSide side = DrivingSide.UNKNOWN;
    private int elements;

    /** With no place, the whole file. */
    public OsmExtract(Path file, @Nullable GeoPoint place) {
        this.file = file;
        around = place == null ? null : new LocalFrame(place);
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".pbf") || name.endsWith(".bz2") || file.toFile().length() > MAX_BYTES) {
            throw new BadInputException(
                    file + ": a map must be OpenStreetMap XML, plain or gzipped, of " + (MAX_BYTES >> 20)
                            + " MB at most. Export a small area from openstreetmap.org, or convert it with 'osmium cat'.");
        }
        XmlFile.read(file, this::take);
        close();
    }

    private void take(XmlFile.Element element) {
        if (elements++ == 0 && !element.name().equals("osm")) {
            throw element.error(
                    "this is no OpenStreetMap file, which starts with <osm>. Export one from openstreetmap.org.");
        }
        if (elements > MAX_ELEMENTS || places.size() > MAX_NODES) {
            throw element.error("the map is too large. Give --at, or cut the junction's surroundings out of it.");
        }
        Item item = open;
        switch (element.name()) {
            case "node", "way", "relation" -> start(element);
            case "tag" -> {
                if (item != null) {
                    item.tags().put(element.text("k", ""), element.text("v", ""));
                }
            }
            case "nd" -> {
                if (item != null && places.containsKey(id(element, "ref"))) {
                    item.nodes().add(id(element, "ref"));
                }
            }
            case "member" -> {
                if (item != null && item.members().size() < 8) {
                    item.members()
                            .add("<member type='" + Markup.escape(element.text("type", "")) + "' ref='"
                                    + id(element, "ref") + "' role='" + Markup.escape(element.text("role", ""))
                                    + "'/>");
                }
            }
            default -> {}
        }
    }

    private void start(XmlFile.Element element) {
        close();
        // An editor keeps what its user has deleted.
        if (element.text("action", "").equals("delete")
                || element.text("visible", "").equals("false")) {
            return;
        }
        Item item = new Item(element.name(), id(element, "id"), new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
        open = item;
        if (item.kind().equals("node")) {
            GeoPoint place = new GeoPoint(element.number("lat"), element.number("lon"));
            if (Math.abs(place.latDeg()) > 85 || Math.abs(place.lonDeg()) > 180) {
                throw element.error(
                        "node " + item.id() + " lies at no latitude and longitude of a street. Correct it.");
            }
            if (around == null || Math.hypot(around.eastM(place.lonDeg()), around.northM(place.latDeg())) < REACH_M) {
                places.put(item.id(), place);
            }
        }
    }

    private static long id(XmlFile.Element element, String key) {
        try {
            return Long.parseLong(element.text(key).strip());
        } catch (NumberFormatException e) {
            throw element.error(
                    "'" + key + "' of <" + element.name() + "> is not a whole number. Export the map again.");
        }
    }

    private void close() {
        Item item = open;
        open = null;
        if (item == null) {
            return;
        }
        Map<String, String> tags = item.tags();
        String highway = tags.getOrDefault("highway", "");
        if (item.kind().equals("node") && highway.equals("traffic_signals") && places.containsKey(item.id())) {
            signals.add(item.id());
        } else if (item.kind().equals("way")
                && item.nodes().size() > 1
                && STREET.matcher(highway).matches()
                && !tags.getOrDefault("service", "").matches("parking_aisle|drive-through|alley")
                && !tags.getOrDefault("area", "").equals("yes")) {
            // netconvert closes the minor kinds to cars, but an arm that was counted may be one.
            tags.put("highway", highway.matches("service|road") ? "living_street" : highway);
            side = tags.getOrDefault("driving_side", "").equals("left") ? DrivingSide.LEFT : side;
            items.add(item);
        } else if (item.kind().equals("relation")
                && tags.getOrDefault("type", "").equals("restriction")
                && items.size() < MAX_NODES) {
            items.add(item);
        }
    }

    public Path file() {
        return file;
    }

    public boolean hasStreets() {
        return items.stream().anyMatch(item -> item.kind().equals("way"));
    }

    /** A point on one of its streets. */
    public GeoPoint somewhere() {
        return items.stream()
                .flatMap(item -> item.nodes().stream())
                .map(places::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow();
    }

    /** Unknown unless a street is tagged as keeping left. */
    public DrivingSide side() {
        return side;
    }

    public String xml() {
        StringBuilder xml = new StringBuilder("<osm version='0.6'>\n");
        Set<Long> used = items.stream().flatMap(item -> item.nodes().stream()).collect(Collectors.toSet());
        places.forEach((id, place) -> {
            if (used.contains(id)) {
                xml.append(String.format(
                        Locale.ROOT,
                        "<node id='%d' lat='%.7f' lon='%.7f'>%s</node>%n",
                        id,
                        place.latDeg(),
                        place.lonDeg(),
                        signals.contains(id) ? "<tag k='highway' v='traffic_signals'/>" : ""));
            }
        });
        for (Item item : items) {
            xml.append("<" + item.kind() + " id='" + item.id() + "'>");
            item.nodes().forEach(node -> xml.append("<nd ref='" + node + "'/>"));
            item.members().forEach(xml::append);
            item.tags().forEach((key, value) -> {
                if (KEPT_TAG.matcher(key).matches()) {
                    xml.append("<tag k='" + key + "' v='" + Markup.escape(value) + "'/>");
                }
            });
            xml.append("</" + item.kind() + ">\n");
        }
        return xml.append("</osm>\n").toString();
    }
}
