package cvmp.v2x.map;

import java.util.List;

/**
 * A lane of a MAP.
 *
 * @param approach the number of its approach or exit road; 0 if not given
 * @param maneuvers the flags below
 */
public record MapLane(
        int id,
        Type type,
        boolean ingress,
        boolean egress,
        int approach,
        int maneuvers,
        Shape shape,
        List<Connection> connections) {
    public static final int STRAIGHT = 1;
    public static final int LEFT = 1 << 1;
    public static final int RIGHT = 1 << 2;
    public static final int U_TURN = 1 << 3;

    public static final int MAX_NODES = 63;
    static final int MAX_CONNECTIONS = 16;
    public static final int MAX_APPROACH = 15;

    /** In the order of the wire. */
    public enum Type {
        VEHICLE,
        CROSSWALK,
        BIKE,
        SIDEWALK,
        MEDIAN,
        STRIPING,
        TRACKED_VEHICLE,
        PARKING,
        /** From a later edition. */
        OTHER
    }

    /** Where the lane lies. */
    public sealed interface Shape {}

    /**
     * A centre line that starts at the junction and leads away from it, whichever way the traffic goes.
     *
     * @param extraWidthCm at the first node, over the junction's lane width
     * @param speedLimitMps the first that a node gives; NaN if none does
     */
    public record Drawn(List<Node> nodes, int extraWidthCm, double speedLimitMps) implements Shape {}

    /** Another lane's line, scaled and turned clockwise about its first node, then moved. */
    public record Computed(int fromLane, Node.Offset shift, double rotationDeg, double eastScale, double northScale)
            implements Shape {}

    /** A line given in a regional form that we cannot read. */
    public record Unreadable() implements Shape {}

    /**
     * A way on from the stop line.
     *
     * @param signalGroup 0 if no signal controls it
     * @param remote the lane belongs to another junction
     * @param id the number by which a priority request can name it; 0 if not given
     */
    public record Connection(int toLane, int maneuvers, int signalGroup, boolean remote, int id) {
        public Connection(int toLane, int maneuvers, int signalGroup, boolean remote) {
            this(toLane, maneuvers, signalGroup, remote, 0);
        }
    }
}
