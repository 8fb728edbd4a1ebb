package cvmp.v2x.map;

import static cvmp.v2x.uper.BitReader.has;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.map.MapLane.Connection;
import cvmp.v2x.uper.BitReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Reads the junctions of a J2735 MAP or an ETSI MAPEM, in any envelope. It never throws. */
public final class MapReader {
    static final int VEHICLE_MAX_SPEED = 5;
    static final double SPEED_PER_MPS = 50;
    static final int NO_SPEED = 8191;
    /** The sizes in bits that an offset node can take. */
    static final List<Integer> OFFSET_BITS = List.of(10, 11, 12, 13, 14, 16);

    /** What one message holds. */
    public record MapData(Standard standard, List<Intersection> intersections) {}

    private final BitReader in = new BitReader();
    private final Standard standard;
    private boolean endsWithJunctions;
    private int ownRegion;
    private int ownId;
    private int extraWidthCm;
    private double laneSpeedMps;

    private MapReader(Standard standard) {
        this.standard = standard;
    }

    /** Empty if the bytes are not a whole MAP or MAPEM. */
    public static Optional<MapData> read(byte[] data, int vendorHeaderBytes) {
        Unwrapper unwrapper = new Unwrapper(vendorHeaderBytes);
        MessageType type = unwrapper.unwrap(data, 0, data.length);
        if (type != MessageType.MAP && type != MessageType.MAPEM) {
            return Optional.empty();
        }
        MapReader reader = new MapReader(type == MessageType.MAP ? Standard.J2735 : Standard.ETSI);
        reader.in.reset(data, unwrapper.bodyOffset(), unwrapper.bodyLength());
        MapData map = reader.mapData();
        return reader.in.failed() ? Optional.empty() : Optional.of(map);
    }

    /**
     * Reads a MapData that has no frame or header, as USDOT's MAP tool can export it. Nothing marks such bytes as a MAP,
     * so they must also end where it does, padding aside, and have junctions that lie on the globe.
     */
    @API(status = INTERNAL)
    public static Optional<List<Intersection>> readUnframed(byte[] data) {
        MapReader reader = new MapReader(Standard.J2735);
        reader.in.reset(data, 0, data.length);
        List<Intersection> intersections = reader.mapData().intersections();
        boolean sound = !reader.in.failed()
                && !intersections.isEmpty()
                && intersections.stream().allMatch(MapReader::isPlausible);
        while (sound && reader.endsWithJunctions && !reader.in.failed()) {
            sound = !reader.in.flag();
        }
        return sound ? Optional.of(intersections) : Optional.empty();
    }

    private static boolean isPlausible(Intersection map) {
        return map.reference().isAvailable()
                && map.lanes().size() > 1
                && map.lanes().stream().anyMatch(lane -> lane.shape() instanceof MapLane.Drawn);
    }

    private MapData mapData() {
        in.skipIf(standard == Standard.ETSI, 32); // station id
        boolean extended = in.flag();
        int present = in.flags(8);
        endsWithJunctions = !extended && present >>> 4 == 0;
        in.skipIf(has(present, 0), 20); // time
        in.skip(7); // revision of the message
        if (has(present, 1)) {
            in.extensibleEnum(3); // layer type
        }
        in.skipIf(has(present, 2), 7); // layer id
        List<Intersection> intersections = new ArrayList<>();
        for (int count = has(present, 3) ? in.bits(5) + 1 : 0; count > 0 && !in.failed(); count--) {
            intersections.add(intersection());
        }
        return new MapData(standard, List.copyOf(intersections));
    }

    private Intersection intersection() {
        boolean extended = in.flag();
        int present = in.flags(5);
        String name = has(present, 0) ? name() : "";
        int region = in.flag() ? in.bits(16) : Intersection.NO_REGION;
        int id = in.bits(16);
        ownRegion = region;
        ownId = id;
        int revision = in.bits(7);
        Node.Position reference = reference();
        int laneWidthCm = has(present, 1) ? in.bits(15) : 0;
        double speedLimitMps = has(present, 2) ? speedLimitMps() : Double.NaN;
        List<MapLane> lanes = new ArrayList<>();
        for (int count = in.bits(8) + 1; count > 0 && !in.failed(); count--) {
            lanes.add(lane());
        }
        for (int zones = has(present, 3) ? in.bits(5) + 1 : 0; zones > 0; zones--) {
            boolean zoneExtended = in.flag();
            in.skipRegion();
            in.skipAdditions(zoneExtended);
        }
        in.skipTail(has(present, 4), extended);
        return new Intersection(name, region, id, revision, reference, laneWidthCm, speedLimitMps, List.copyOf(lanes));
    }

    private Node.Position reference() {
        boolean extended = in.flag();
        int present = in.flags(2);
        long lat = in.wide(31) + Node.Position.LOWEST_LAT;
        long lon = in.wide(32) + standard.lowestLon();
        in.skipIf(has(present, 0), 16); // elevation
        in.skipTail(has(present, 1), extended);
        return new Node.Position(lat, lon);
    }

    private MapLane lane() {
        boolean extended = in.flag();
        int present = in.flags(7);
        int id = in.bits(8);
        if (has(present, 0)) {
            name();
        }
        int ingressApproach = has(present, 1) ? in.bits(4) : 0;
        int egressApproach = has(present, 2) ? in.bits(4) : 0;
        boolean regionalAttributes = in.flag();
        boolean ingress = in.flag();
        boolean egress = in.flag();
        in.skip(10); // who shares it
        MapLane.Type type = laneType();
        if (regionalAttributes) {
            in.skipRegion();
        }
        int maneuvers = has(present, 3) ? in.flags(12) : 0;
        MapLane.Shape shape = shape();
        List<Connection> connections = new ArrayList<>();
        for (int count = has(present, 4) ? in.bits(4) + 1 : 0; count > 0; count--) {
            connections.add(connection());
        }
        if (has(present, 5)) {
            in.skip(8 * (in.bits(3) + 1)); // lanes that it overlays
        }
        in.skipTail(has(present, 6), extended);
        int approach = approach(ingress, ingressApproach, egressApproach);
        return new MapLane(id, type, ingress, egress, approach, maneuvers, shape, List.copyOf(connections));
    }

    private MapLane.Type laneType() {
        if (in.flag()) {
            in.skipAddedAlternative();
            return MapLane.Type.OTHER;
        }
        MapLane.Type type = MapLane.Type.values()[in.bits(3)];
        if (type == MapLane.Type.VEHICLE) {
            in.extensibleFlags(8);
        } else {
            in.skip(16);
        }
        return type;
    }

    private MapLane.Shape shape() {
        if (in.flag()) {
            in.skipAddedAlternative();
            return new MapLane.Unreadable();
        }
        return in.flag() ? computed() : drawn();
    }

    private MapLane.Shape drawn() {
        List<Node> nodes = new ArrayList<>();
        int firstExtraWidthCm = 0;
        laneSpeedMps = Double.NaN;
        int count = in.bits(6) + 2;
        for (int i = 0; i < count; i++) {
            boolean extended = in.flag();
            boolean hasAttributes = in.flag();
            node().ifPresent(nodes::add);
            extraWidthCm = 0;
            if (hasAttributes) {
                nodeAttributes();
            }
            firstExtraWidthCm = i == 0 ? extraWidthCm : firstExtraWidthCm;
            in.skipAdditions(extended);
        }
        return nodes.size() == count
                ? new MapLane.Drawn(List.copyOf(nodes), firstExtraWidthCm, laneSpeedMps)
                : new MapLane.Unreadable();
    }

    private Optional<Node> node() {
        int form = in.bits(3);
        if (form < OFFSET_BITS.size()) {
            int bits = OFFSET_BITS.get(form);
            int eastCm = in.bits(bits) - (1 << (bits - 1));
            int northCm = in.bits(bits) - (1 << (bits - 1));
            return Optional.of(new Node.Offset(eastCm, northCm));
        }
        if (form == OFFSET_BITS.size()) {
            long lon = in.wide(32) + standard.lowestLon();
            return Optional.of(new Node.Position(in.wide(31) + Node.Position.LOWEST_LAT, lon));
        }
        in.skipRegion();
        return Optional.empty();
    }

    private void nodeAttributes() {
        boolean extended = in.flag();
        int present = in.flags(7);
        // What holds at the node, what ends there and what starts there.
        for (int list = 0; list < 3; list++) {
            for (int count = has(present, list) ? in.bits(3) + 1 : 0; count > 0; count--) {
                in.extensibleEnum(list == 0 ? 4 : 6);
            }
        }
        for (int count = has(present, 3) ? in.bits(3) + 1 : 0; count > 0; count--) {
            laneData();
        }
        extraWidthCm = has(present, 4) ? in.bits(10) - 512 : 0;
        in.skipIf(has(present, 5), 10); // elevation
        in.skipTail(has(present, 6), extended);
    }

    private void laneData() {
        if (in.flag()) {
            in.skipAddedAlternative();
            return;
        }
        switch (in.bits(3)) {
            case 0, 4 -> in.skip(9); // angles
            case 1, 2, 3 -> in.skip(8); // camber
            case 5 -> {
                double speedMps = speedLimitMps();
                laneSpeedMps = Double.isNaN(laneSpeedMps) ? speedMps : laneSpeedMps;
            }
            case 6 -> in.skipTail(true, false);
            default -> in.fail();
        }
    }

    private MapLane.Computed computed() {
        boolean extended = in.flag();
        int present = in.flags(4);
        int fromLane = in.bits(8);
        int eastCm = shiftCm();
        int northCm = shiftCm();
        int rotation = has(present, 0) ? in.bits(15) : 0;
        int eastScale = has(present, 1) ? in.bits(12) - 2048 : 0;
        int northScale = has(present, 2) ? in.bits(12) - 2048 : 0;
        in.skipTail(has(present, 3), extended);
        return computed(fromLane, new Node.Offset(eastCm, northCm), rotation, eastScale, northScale);
    }

    /** From the wire's units. A scale is sent in steps of 0.05 % from full size. */
    static MapLane.Computed computed(int fromLane, Node.Offset shift, int rotation, int eastScale, int northScale) {
        double rotationDeg = rotation < 28_800 ? rotation / 80.0 : 0;
        return new MapLane.Computed(fromLane, shift, rotationDeg, 1 + eastScale * 0.0005, 1 + northScale * 0.0005);
    }

    static int approach(boolean ingress, int ingressApproach, int egressApproach) {
        return (ingress && ingressApproach != 0) || egressApproach == 0 ? ingressApproach : egressApproach;
    }

    private int shiftCm() {
        return in.flag() ? in.bits(16) - 32_767 : in.bits(12) - 2047;
    }

    private Connection connection() {
        int present = in.flags(4);
        boolean hasManeuver = in.flag();
        int toLane = in.bits(8);
        int maneuvers = hasManeuver ? in.flags(12) : 0;
        boolean remote = false;
        if (has(present, 0)) {
            int region = in.flag() ? in.bits(16) : Intersection.NO_REGION;
            remote = isAnother(region, in.bits(16), ownRegion, ownId);
        }
        int signalGroup = has(present, 1) ? in.bits(8) : 0;
        in.skipIf(has(present, 2), 8); // user class
        int id = has(present, 3) ? in.bits(8) : 0;
        return new Connection(toLane, maneuvers, signalGroup, remote, id);
    }

    /** Some tools name the junction itself as a connection's remote one. */
    static boolean isAnother(int region, int id, int ownRegion, int ownId) {
        return id != ownId || (region != ownRegion && region != Intersection.NO_REGION);
    }

    private double speedLimitMps() {
        double limitMps = Double.NaN;
        for (int count = in.bits(4) + 1; count > 0; count--) {
            int type = in.extensibleEnum(4);
            int speed = in.bits(13);
            if (type == VEHICLE_MAX_SPEED && speed != NO_SPEED) {
                limitMps = speed / SPEED_PER_MPS;
            }
        }
        return limitMps;
    }

    private String name() {
        StringBuilder name = new StringBuilder();
        for (int count = in.bits(6) + 1; count > 0; count--) {
            name.append((char) in.bits(7));
        }
        return name.toString();
    }
}
