package cvmp.v2x.map;

import static cvmp.v2x.map.DocumentValues.chosen;
import static cvmp.v2x.map.DocumentValues.isAbsent;
import static cvmp.v2x.map.DocumentValues.list;
import static cvmp.v2x.map.DocumentValues.number;
import static cvmp.v2x.map.DocumentValues.whole;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.MapLane.Connection;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A MAP or MAPEM that was written as text: the standard JSON and XML encodings, the USDOT ODE's records, and their near
 * relatives. Whatever wraps them, the junctions are the objects that have a {@code laneSet}.
 *
 * @param standard null if the text holds the MapData alone, which both standards share
 */
@API(status = INTERNAL)
public record MapDocument(@Nullable Standard standard, List<Intersection> intersections) {
    private static final Pattern LANE_SET = Pattern.compile("lane[-_]?set[\"\\s>]", Pattern.CASE_INSENSITIVE);
    private static final List<String> DIRECTIONS = List.of("ingresspath", "egresspath");
    private static final List<String> MANEUVERS = List.of(
            "maneuverstraightallowed",
            "maneuverleftallowed",
            "maneuverrightallowed",
            "maneuveruturnallowed",
            "maneuverleftturnonredallowed",
            "maneuverrightturnonredallowed",
            "maneuverlanechangeallowed",
            "maneuvernostoppingallowed",
            "yieldallwaysrequired",
            "gowithhalt",
            "caution",
            "reserved1");
    /** In the order of {@link MapLane.Type}. */
    private static final List<String> LANE_TYPES =
            List.of("vehicle", "crosswalk", "bikelane", "sidewalk", "median", "striping", "trackedvehicle", "parking");
    /** As a raw value this would be under 1 m/s, so a limit up to it is in metres a second. */
    private static final double HIGHEST_LIMIT_MPS = 45;

    /** The text is no sound MAP. The message says what it is, as in "JSON that is not valid at its line 3". */
    public static final class InvalidException extends Exception {
        private static final long serialVersionUID = 1L;

        InvalidException(String message) {
            super(message);
        }
    }

    /** Whether JSON or XML is worth reading as a MAP. */
    public static boolean mentionsLanes(String text) {
        return LANE_SET.matcher(text).find();
    }

    public static MapDocument read(String text) throws InvalidException {
        boolean xml = text.stripLeading().startsWith("<");
        JsonNode root = xml ? DocumentTree.ofXml(text.strip()) : DocumentTree.ofJson(text);
        List<Intersection> intersections = new ArrayList<>();
        for (JsonNode geometry : root.findParents("laneset")) {
            try {
                intersections.add(intersection(geometry, xml));
            } catch (InvalidException e) {
                throw new InvalidException("a MAP in which " + e.getMessage());
            }
        }
        return new MapDocument(standard(root), List.copyOf(intersections));
    }

    private static @Nullable Standard standard(JsonNode root) {
        if (root.has("mapem") || root.findValue("protocolversion") != null) {
            return Standard.ETSI;
        }
        return root.findValue("messageid") != null || root.findValue("odereceivedat") != null ? Standard.J2735 : null;
    }

    private static Intersection intersection(JsonNode geometry, boolean xml) throws InvalidException {
        List<MapLane> lanes = new ArrayList<>();
        for (JsonNode lane : counted(geometry, "laneSet", 1, Intersection.MAX_LANES)) {
            int id = whole(lane, "laneID", 0, 255);
            try {
                lanes.add(lane(id, lane, geometry.path("id"), xml));
            } catch (InvalidException e) {
                throw new InvalidException("lane " + id + "'s " + e.getMessage());
            }
        }
        return new Intersection(
                geometry.path("name").asText(),
                region(geometry.path("id")),
                id(geometry.path("id")),
                whole(geometry, "revision", 0, 127, 0),
                position(geometry.path("refpoint")),
                whole(geometry, "laneWidth", 0, 32_767, 0),
                speedLimitMps(geometry.path("speedlimits")),
                List.copyOf(lanes));
    }

    private static MapLane lane(int id, JsonNode lane, JsonNode junctionId, boolean xml) throws InvalidException {
        JsonNode attributes = lane.path("laneattributes");
        String typeName = chosen(attributes.path("lanetype"));
        if (typeName.isEmpty()) {
            throw new InvalidException("laneType is missing");
        }
        int type = LANE_TYPES.indexOf(typeName);
        int directions = DocumentValues.flags(attributes, "directionalUse", DIRECTIONS, xml);
        boolean ingress = (directions & 1) != 0;
        List<Connection> connections = new ArrayList<>();
        for (JsonNode connection : counted(lane, "connectsTo", 0, MapLane.MAX_CONNECTIONS)) {
            JsonNode target = connection.path("connectinglane");
            JsonNode remote = connection.path("remoteintersection");
            connections.add(new Connection(
                    whole(target, "lane", 0, 255),
                    DocumentValues.flags(target, "maneuver", MANEUVERS, xml),
                    whole(connection, "signalGroup", 0, 255, 0),
                    !remote.isEmpty()
                            && MapReader.isAnother(region(remote), id(remote), region(junctionId), id(junctionId)),
                    whole(connection, "connectionID", 0, 255, 0)));
        }
        return new MapLane(
                id,
                type < 0 ? MapLane.Type.OTHER : MapLane.Type.values()[type],
                ingress,
                (directions & 2) != 0,
                MapReader.approach(
                        ingress,
                        whole(lane, "ingressApproach", 0, MapLane.MAX_APPROACH, 0),
                        whole(lane, "egressApproach", 0, MapLane.MAX_APPROACH, 0)),
                DocumentValues.flags(lane, "maneuvers", MANEUVERS, xml),
                shape(lane.path("nodelist")),
                List.copyOf(connections));
    }

    private static int region(JsonNode reference) throws InvalidException {
        return whole(reference, "region", 0, 65_535, Intersection.NO_REGION);
    }

    private static int id(JsonNode reference) throws InvalidException {
        return whole(reference, "id", 0, 65_535);
    }

    private static MapLane.Shape shape(JsonNode nodeList) throws InvalidException {
        JsonNode computed = nodeList.path("computed");
        if (!computed.isEmpty()) {
            return MapReader.computed(
                    whole(computed, "referenceLaneId", 0, 255),
                    new Node.Offset(shiftCm(computed, "offsetXaxis"), shiftCm(computed, "offsetYaxis")),
                    whole(computed, "rotateXY", 0, 32_767, 0),
                    whole(computed, "scaleXaxis", -2048, 2047, 0),
                    whole(computed, "scaleYaxis", -2048, 2047, 0));
        }
        List<JsonNode> items = counted(nodeList, "nodes", 2, MapLane.MAX_NODES);
        List<Node> nodes = new ArrayList<>();
        double limitMps = Double.NaN;
        for (JsonNode item : items) {
            String form = chosen(item.path("delta"));
            JsonNode point = item.path("delta").path(form);
            if (form.equals("regional")) {
                return new MapLane.Unreadable();
            }
            nodes.add(
                    form.contains("latlon")
                            ? position(point)
                            : new Node.Offset(offsetCm(point, "x"), offsetCm(point, "y")));
            limitMps = Double.isNaN(limitMps) ? speedLimitMps(item.findPath("speedlimits")) : limitMps;
        }
        return new MapLane.Drawn(
                List.copyOf(nodes), whole(items.get(0).path("attributes"), "dWidth", -512, 511, 0), limitMps);
    }

    private static int shiftCm(JsonNode computed, String name) throws InvalidException {
        JsonNode choice = computed.path(DocumentTree.key(name));
        return choice.isObject()
                ? offsetCm(choice, isAbsent(choice.path("small")) ? "large" : "small")
                : offsetCm(computed, name);
    }

    private static int offsetCm(JsonNode parent, String name) throws InvalidException {
        return whole(parent, name, -Node.Offset.MAX_CM - 1, Node.Offset.MAX_CM);
    }

    /** In degrees or in the wire's units. As the latter, values that small would lie in the open Atlantic. */
    private static Node.Position position(JsonNode point) throws InvalidException {
        double lat = number(point, point.has("latitude") ? "latitude" : "lat");
        double lon = number(point, point.has("longitude") ? "longitude" : point.has("lon") ? "lon" : "long");
        return Math.abs(lat) <= 91 && Math.abs(lon) <= 181
                ? Node.Position.ofDegrees(lat, lon)
                : new Node.Position(Math.round(lat), Math.round(lon));
    }

    private static double speedLimitMps(JsonNode limits) throws InvalidException {
        double limitMps = Double.NaN;
        for (JsonNode limit : list(limits)) {
            String type = chosen(limit.path("type"));
            if (type.equals("vehiclemaxspeed") || type.equals(String.valueOf(MapReader.VEHICLE_MAX_SPEED))) {
                double speed = number(limit, "speed");
                if (speed < MapReader.NO_SPEED) {
                    limitMps = speed <= HIGHEST_LIMIT_MPS ? speed : speed / MapReader.SPEED_PER_MPS;
                }
            }
        }
        return limitMps;
    }

    private static List<JsonNode> counted(JsonNode parent, String name, int least, int most) throws InvalidException {
        List<JsonNode> items = list(parent.path(DocumentTree.key(name)));
        if (items.size() < least || items.size() > most) {
            throw new InvalidException(
                    name + " has " + items.size() + " items, where " + least + " to " + most + " belong");
        }
        return items;
    }
}
