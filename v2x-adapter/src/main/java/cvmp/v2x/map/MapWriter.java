package cvmp.v2x.map;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.MapLane.Connection;
import cvmp.v2x.uper.BitWriter;
import java.util.Arrays;

/** Writes one junction as a bare J2735 MAP or ETSI MAPEM. */
public final class MapWriter {
    private static final int INTERSECTION_LAYER = 3;
    /** Room for a lane with every node and connection at its largest. */
    private static final int MAX_LANE_BYTES = 720;

    private final BitWriter out = new BitWriter();
    private final Standard standard;

    private MapWriter(Standard standard) {
        this.standard = standard;
    }

    /**
     * Every lane must be drawn. The name and connections to other junctions are not written.
     *
     * @param stationId goes in an ETSI header
     * @throws IllegalArgumentException if a value or a list does not fit the format
     */
    public static byte[] write(Intersection intersection, Standard standard, long stationId) {
        byte[] bytes = new byte[(intersection.lanes().size() + 1) * MAX_LANE_BYTES];
        MapWriter writer = new MapWriter(standard);
        BitWriter out = writer.out;
        if (standard == Standard.J2735) {
            out.startFrame(bytes, standard.map().id());
            out.flag(false).flags(8, 0b1010).bits(7, intersection.revision());
            out.flag(false).bits(3, INTERSECTION_LAYER);
        } else {
            out.startItsMessage(bytes, standard.map().id(), stationId);
            // In Europe only the junction carries a revision.
            out.flag(false).flags(8, 0b1000).bits(7, 0);
        }
        out.bits(5, 0);
        writer.intersection(intersection);
        return Arrays.copyOf(bytes, standard == Standard.J2735 ? out.finishFrame() : out.finish());
    }

    private void intersection(Intersection intersection) {
        boolean hasWidth = intersection.laneWidthCm() > 0;
        boolean hasLimit = !Double.isNaN(intersection.speedLimitMps());
        out.flag(false).flag(false).flag(hasWidth).flag(hasLimit).bits(2, 0);
        out.flag(intersection.region() != Intersection.NO_REGION);
        if (intersection.region() != Intersection.NO_REGION) {
            out.bits(16, intersection.region());
        }
        out.bits(16, intersection.id()).bits(7, intersection.revision());
        out.bits(3, 0); // the reference point has no elevation
        out.bits(31, intersection.reference().lat() - Node.Position.LOWEST_LAT);
        out.bits(32, intersection.reference().lon() - standard.lowestLon());
        if (hasWidth) {
            out.bits(15, intersection.laneWidthCm());
        }
        if (hasLimit) {
            speedLimit(intersection.speedLimitMps());
        }
        count(intersection.lanes().size(), 1, Intersection.MAX_LANES, 8);
        intersection.lanes().forEach(this::lane);
    }

    private void lane(MapLane lane) {
        if (!(lane.shape() instanceof MapLane.Drawn drawn)) {
            throw new IllegalArgumentException("lane " + lane.id() + " has no nodes of its own");
        }
        var connections = lane.connections().stream().filter(c -> !c.remote()).toList();
        boolean numbered = lane.approach() != 0;
        boolean hasIngress = numbered && lane.ingress();
        boolean hasEgress = numbered && (lane.egress() || !lane.ingress());
        out.flag(false).flag(false).flag(hasIngress).flag(hasEgress);
        out.flag(lane.maneuvers() != 0).flag(!connections.isEmpty()).bits(2, 0);
        out.bits(8, lane.id());
        if (hasIngress) {
            out.bits(4, lane.approach());
        }
        if (hasEgress) {
            out.bits(4, lane.approach());
        }
        out.flag(false).flag(lane.ingress()).flag(lane.egress()).flags(10, 0);
        // No attribute is set. A vehicle lane has 8 of them behind an extension bit.
        out.flag(false).bits(3, lane.type().ordinal()).bits(lane.type() == MapLane.Type.VEHICLE ? 9 : 16, 0);
        if (lane.maneuvers() != 0) {
            out.flags(12, lane.maneuvers());
        }
        nodes(drawn);
        if (!connections.isEmpty()) {
            count(connections.size(), 1, MapLane.MAX_CONNECTIONS, 4);
            connections.forEach(this::connection);
        }
    }

    private void nodes(MapLane.Drawn drawn) {
        out.bits(2, 0);
        count(drawn.nodes().size(), 2, MapLane.MAX_NODES, 6);
        boolean hasWidth = drawn.extraWidthCm() != 0;
        boolean hasLimit = !Double.isNaN(drawn.speedLimitMps());
        for (int i = 0; i < drawn.nodes().size(); i++) {
            boolean hasAttributes = i == 0 && (hasWidth || hasLimit);
            out.flag(false).flag(hasAttributes);
            node(drawn.nodes().get(i));
            if (hasAttributes) {
                out.bits(4, 0).flag(hasLimit).flag(hasWidth).bits(2, 0);
                if (hasLimit) {
                    out.bits(3, 0).flag(false).bits(3, 5); // one item of lane data: speed limits
                    speedLimit(drawn.speedLimitMps());
                }
                if (hasWidth) {
                    out.bits(10, drawn.extraWidthCm() + 512L);
                }
            }
        }
    }

    private void node(Node node) {
        if (node instanceof Node.Position position) {
            out.bits(3, MapReader.OFFSET_BITS.size());
            out.bits(32, position.lon() - standard.lowestLon()).bits(31, position.lat() - Node.Position.LOWEST_LAT);
        } else if (node instanceof Node.Offset offset) {
            int form = 0;
            while (form < MapReader.OFFSET_BITS.size() - 1 && !fits(offset, MapReader.OFFSET_BITS.get(form))) {
                form++;
            }
            int bits = MapReader.OFFSET_BITS.get(form);
            long half = 1L << (bits - 1);
            out.bits(3, form).bits(bits, offset.eastCm() + half).bits(bits, offset.northCm() + half);
        }
    }

    private static boolean fits(Node.Offset offset, int bits) {
        int half = 1 << (bits - 1);
        return Math.min(offset.eastCm(), offset.northCm()) >= -half
                && Math.max(offset.eastCm(), offset.northCm()) < half;
    }

    private void connection(Connection connection) {
        out.flag(false).flag(connection.signalGroup() != 0).flag(false).flag(connection.id() != 0);
        out.flag(connection.maneuvers() != 0).bits(8, connection.toLane());
        if (connection.maneuvers() != 0) {
            out.flags(12, connection.maneuvers());
        }
        if (connection.signalGroup() != 0) {
            out.bits(8, connection.signalGroup());
        }
        if (connection.id() != 0) {
            out.bits(8, connection.id());
        }
    }

    private void speedLimit(double speedMps) {
        out.bits(4, 0).flag(false).bits(4, MapReader.VEHICLE_MAX_SPEED);
        out.bits(13, Math.min(Math.round(speedMps * MapReader.SPEED_PER_MPS), MapReader.NO_SPEED - 1));
    }

    private void count(int size, int least, int most, int bits) {
        if (size < least || size > most) {
            throw new IllegalArgumentException("a list of " + size + " where a MAP takes " + least + " to " + most);
        }
        out.bits(bits, size - least);
    }
}
