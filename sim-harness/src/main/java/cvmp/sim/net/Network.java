package cvmp.sim.net;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Lane.Use;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The roads and signals of a SUMO network. Only its reader changes it. */
public final class Network {
    public enum Kind {
        ROAD,
        INTERNAL,
        CROSSING,
        WALKING_AREA
    }

    /** One direction of a road between two junctions, or a path across a junction. */
    public record Edge(String id, Kind kind) {}

    /**
     * One lane of an edge.
     *
     * @param lengthM the length that vehicles drive, which need not be that of the shape
     * @param motor open to road motor traffic: not a footway, cycle lane or railway
     * @param use null for a lane that carries no vehicles
     */
    public record RoadLane(
            String id,
            Edge edge,
            double lengthM,
            double speedMps,
            double widthM,
            boolean motor,
            Shape shape,
            @Nullable Use use) {
        public RoadLane(
                String id, Edge edge, double lengthM, double speedMps, double widthM, boolean motor, Shape shape) {
            this(id, edge, lengthM, speedMps, widthM, motor, shape, motor ? Use.GENERAL : null);
        }
    }

    /**
     * A way from one lane into another.
     *
     * @param via the first lane across the junction
     * @param signal the signal that controls it, with the position {@code link} in that signal's state
     * @param secondLink a crossing's signal link for the opposite direction, or -1
     * @param direction SUMO's letter: s, l, r, t, or L and R for a slight turn
     */
    public record Connection(
            RoadLane from,
            RoadLane to,
            @Nullable RoadLane via,
            @Nullable String signal,
            int link,
            int secondLink,
            char direction) {
        public boolean motor() {
            return from.motor() && to.motor() && from.edge().kind() == Kind.ROAD;
        }

        /** Motor traffic, trams or cycles. */
        public boolean carriesVehicles() {
            return from.use() != null
                    && to.use() != null
                    && from.edge().kind() == Kind.ROAD
                    && to.edge().kind() == Kind.ROAD;
        }

        public boolean turnsBack() {
            return direction == 't' || direction == 'T';
        }

        public boolean isCrossing() {
            return to.edge().kind() == Kind.CROSSING;
        }
    }

    /** A connection's row in its junction's right-of-way table. */
    record Request(String junction, int index, String response) {}

    final Map<String, RoadLane> lanes = new LinkedHashMap<>();
    final Map<String, List<RoadLane>> lanesByEdge = new LinkedHashMap<>();
    final Map<String, List<Connection>> fromLane = new LinkedHashMap<>();
    final Map<String, List<Connection>> fromEdge = new LinkedHashMap<>();
    final Map<String, List<Connection>> intoEdge = new LinkedHashMap<>();
    final Map<String, List<Connection>> bySignal = new TreeMap<>();
    final Map<String, Request> requests = new LinkedHashMap<>();
    final Map<String, Programme> programmes = new TreeMap<>();
    /** Every programme, by its signal's id and its own. */
    final Map<List<String>, Programme> loaded = new LinkedHashMap<>();

    final Map<String, Timetable> timetables = new TreeMap<>();
    final double beginS;
    Projection projection = Projection.none();

    Network(double beginS) {
        this.beginS = beginS;
    }

    /** A network file by itself. */
    @API(status = INTERNAL)
    public static Network read(Path netFile) {
        return NetworkReader.read(netFile, List.of(), 0);
    }

    /** When the simulation begins. */
    public double beginS() {
        return beginS;
    }

    public Projection projection() {
        return projection;
    }

    public Collection<RoadLane> lanes() {
        return lanes.values();
    }

    public @Nullable RoadLane lane(String id) {
        return lanes.get(id);
    }

    public boolean hasEdge(String id) {
        return lanesByEdge.containsKey(id);
    }

    public List<RoadLane> lanesOf(Edge edge) {
        return Objects.requireNonNull(lanesByEdge.get(edge.id()));
    }

    public double lengthM(Edge edge) {
        return lanesOf(edge).get(0).lengthM();
    }

    public List<Connection> leaving(RoadLane lane) {
        return fromLane.getOrDefault(lane.id(), List.of());
    }

    /** Motor connections only. */
    public List<Connection> leaving(Edge edge) {
        return allLeaving(edge).stream().filter(Connection::motor).toList();
    }

    /** Those of trams and cycles too. */
    public List<Connection> allLeaving(Edge edge) {
        return fromEdge.getOrDefault(edge.id(), List.of());
    }

    /** Motor connections only. */
    public List<Connection> entering(Edge edge) {
        return allEntering(edge).stream().filter(Connection::motor).toList();
    }

    /** Those of trams and cycles too. */
    public List<Connection> allEntering(Edge edge) {
        return intoEdge.getOrDefault(edge.id(), List.of());
    }

    /** The green state at which a signal with nothing to decide is held, or null for any other signal. */
    public @Nullable String heldState(Programme programme) {
        return switchesProgrammes(programme.signal()) ? null : programme.idleState();
    }

    /** The programme that each signal starts with, in the order of their ids. */
    public Collection<Programme> programmes() {
        return programmes.values();
    }

    /** Every signal has the programme "off", loaded or not. */
    public @Nullable Programme programme(String signal, String id) {
        Programme programme = loaded.get(List.of(signal, id));
        return programme == null && id.equals("off") ? new Programme(signal, id, id, 0, List.of()) : programme;
    }

    public @Nullable Timetable timetable(String signal) {
        return timetables.get(signal);
    }

    public List<Connection> controlledBy(String signal) {
        return bySignal.getOrDefault(signal, List.of());
    }

    public boolean switchesProgrammes(String signal) {
        return timetables.containsKey(signal);
    }

    /** Whether the junction's right-of-way table makes the first give way to the second. */
    public boolean yields(Connection minor, Connection major) {
        Request row = requests.get(key(minor));
        Request column = requests.get(key(major));
        if (row == null || column == null || !row.junction().equals(column.junction())) {
            return false;
        }
        int at = row.response().length() - 1 - column.index();
        return at >= 0 && row.response().charAt(at) == '1';
    }

    /** The path across the junction, from the end of one lane to the start of the next. */
    public Shape connector(Connection connection) {
        Shape path = new Shape(List.of(connection.from().shape().last()));
        List<RoadLane> seen = new ArrayList<>();
        RoadLane via = connection.via();
        while (via != null && !seen.contains(via)) {
            seen.add(via);
            path = path.then(via.shape());
            via = leaving(via).isEmpty() ? null : leaving(via).get(0).via();
        }
        return path.then(new Shape(List.of(connection.to().shape().first())));
    }

    static String key(Connection connection) {
        return connection.from().id() + " " + connection.to().id();
    }
}
