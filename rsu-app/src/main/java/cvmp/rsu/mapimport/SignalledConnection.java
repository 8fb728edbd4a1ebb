package cvmp.rsu.mapimport;

import cvmp.rsu.site.PlanePoint;
import cvmp.v2x.map.MapLane;
import cvmp.v2x.message.Turn;
import org.jspecify.annotations.Nullable;

/**
 * A connection that has a signal group, with the curve that its traffic is taken to follow. A MAP draws none.
 *
 * @param heading at the stop line
 * @param tightCurve the line of a driver who cuts the corner
 */
record SignalledConnection(
        MapLane from, MapLane to, String group, Turn turn, PlanePoint heading, Polyline curve, Polyline tightCurve) {
    private static final int PIECES = 16;
    private static final double STRAIGHT_DEG = 40;
    private static final double U_TURN_DEG = 150;
    private static final double FACING_DEG = 135;
    /** The MAP's manoeuvre is disbelieved once the lanes bend this far against it. */
    private static final double WRONG_WAY_DEG = 45;

    private static final double NOT_STRAIGHT_DEG = 75;

    // The handles of a cubic Bezier curve, as shares of its chord. The first two make it close to an arc.
    private static final double TURN_HANDLE = 0.39;
    private static final double U_TURN_HANDLE = 0.67;
    private static final double TIGHT_HANDLE = 0.2;

    static SignalledConnection of(MapLane from, MapLane to, MapLane.Connection connection, LaneLines lines) {
        Polyline in = lines.of(from);
        // An approach is entered at its far end, but a lane that runs both ways at the end by the junction.
        boolean atFarEnd = MapRoads.isApproach(to) && !lines.of(to).startsNearer(in.start());
        Polyline out = atFarEnd ? lines.of(to).reversed() : lines.of(to);
        PlanePoint heading = in.startDirection().times(-1);
        double leftDeg = heading.angleDegTo(out.startDirection());
        Turn stated = statedTurn(connection);
        Turn turn = stated == null || contradicts(stated, leftDeg) ? byAngle(leftDeg) : stated;
        return new SignalledConnection(
                from,
                to,
                String.valueOf(connection.signalGroup()),
                turn,
                heading,
                curve(in, out, turn == Turn.U_TURN ? U_TURN_HANDLE : TURN_HANDLE),
                curve(in, out, TIGHT_HANDLE));
    }

    /** Null unless the MAP gives exactly one direction. */
    static @Nullable Turn statedTurn(MapLane.Connection connection) {
        return switch (connection.maneuvers() & (MapLane.STRAIGHT | MapLane.LEFT | MapLane.RIGHT | MapLane.U_TURN)) {
            case MapLane.STRAIGHT -> Turn.STRAIGHT;
            case MapLane.LEFT -> Turn.LEFT;
            case MapLane.RIGHT -> Turn.RIGHT;
            case MapLane.U_TURN -> Turn.U_TURN;
            default -> null;
        };
    }

    /** As opposed to bicycles and trams. */
    boolean isMotorTraffic() {
        return from.type() == MapLane.Type.VEHICLE && to.type() == MapLane.Type.VEHICLE;
    }

    boolean faces(SignalledConnection other) {
        return Math.abs(heading.angleDegTo(other.heading)) > FACING_DEG;
    }

    private static Polyline curve(Polyline in, Polyline out, double handleShare) {
        double handleM = out.start().minus(in.start()).length() * handleShare;
        PlanePoint second = in.start().minus(in.startDirection().times(handleM));
        PlanePoint third = out.start().minus(out.startDirection().times(handleM));
        return new Polyline(PlanePoint.curve(in.start(), second, third, out.start(), PIECES));
    }

    private static boolean contradicts(Turn turn, double leftDeg) {
        return switch (turn) {
            case STRAIGHT -> Math.abs(leftDeg) > NOT_STRAIGHT_DEG;
            case LEFT -> leftDeg < -WRONG_WAY_DEG && leftDeg > WRONG_WAY_DEG - 180;
            case RIGHT -> leftDeg > WRONG_WAY_DEG && leftDeg < 180 - WRONG_WAY_DEG;
            case U_TURN -> Math.abs(leftDeg) < 90;
        };
    }

    private static Turn byAngle(double leftDeg) {
        if (Math.abs(leftDeg) < STRAIGHT_DEG) {
            return Turn.STRAIGHT;
        }
        return Math.abs(leftDeg) > U_TURN_DEG ? Turn.U_TURN : leftDeg > 0 ? Turn.LEFT : Turn.RIGHT;
    }
}
