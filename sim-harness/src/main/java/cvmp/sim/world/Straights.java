package cvmp.sim.world;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Edge;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The network's long straight pieces of lane. On them a vehicle's speed and angle follow from its position, which
 * spares SUMO two questions in three. A piece is relied on only after SUMO's own answers have borne that out there, so
 * slopes, sublanes and other ways of integrating simply get all the questions.
 */
final class Straights {
    private static final double SHORTEST_M = 30;
    private static final double CELL_M = 50;
    private static final double SAME = 1e-7;
    /** More than a vehicle gains in a step. One that gains more is asked again. */
    private static final double GAIN_MPS = 3;

    /** One piece. Distances along it are those driven, which need not be those drawn. */
    static final class Piece {
        private final Edge edge;
        private final Shape.Point start;
        private final double right;
        private final double up;
        private final double angleDeg;
        private final double drivenPerDrawn;
        private final double startM;
        private final double endM;
        private boolean borneOut;

        private Piece(RoadLane lane, Shape.Point from, Shape.Point to, double drawnBeforeM, double drawnLaneM) {
            double drawnM = from.distanceM(to);
            edge = lane.edge();
            start = from;
            right = (to.x() - from.x()) / drawnM;
            up = (to.y() - from.y()) / drawnM;
            double signedDeg = Math.toDegrees(Math.atan2(right, up));
            angleDeg = signedDeg < 0 ? signedDeg + 360 : signedDeg;
            drivenPerDrawn = lane.lengthM() / drawnLaneM;
            startM = drawnBeforeM * drivenPerDrawn;
            endM = startM + drawnM * drivenPerDrawn;
        }

        private double laneM(Vehicle vehicle) {
            return startM + ((vehicle.x - start.x()) * right + (vehicle.y - start.y()) * up) * drivenPerDrawn;
        }

        /** From bumper to bumper. */
        private boolean holds(Vehicle vehicle) {
            double laneM = laneM(vehicle);
            return Math.abs((vehicle.x - start.x()) * up - (vehicle.y - start.y()) * right) < SAME
                    && laneM - vehicle.lengthM > startM
                    && laneM < endM;
        }
    }

    private final Map<Long, List<Piece>> cells = new HashMap<>();

    Straights(Network network) {
        for (RoadLane lane : network.lanes()) {
            if (lane.motor() && lane.edge().kind() == Network.Kind.ROAD) {
                add(lane);
            }
        }
    }

    /** Whether the vehicle's next position is likely to be all that is needed. */
    static boolean willTell(Vehicle vehicle) {
        Piece piece = vehicle.piece;
        return piece != null && piece.borneOut && vehicle.laneM + vehicle.speedMps + GAIN_MPS < piece.endM;
    }

    /** Works out speed and angle from the new position, a second after the last. Returns false if it cannot. */
    boolean tell(Vehicle vehicle) {
        Piece before = vehicle.piece;
        Piece piece = under(vehicle);
        if (before == null || piece == null || !piece.borneOut || !piece.edge.equals(before.edge)) {
            return false;
        }
        // Rounding restores a speed such as the limit itself, which may lie just between two of a message's steps.
        double speedMps = Math.rint((piece.laneM(vehicle) - vehicle.laneM) * 1e9) / 1e9;
        if (speedMps < 0) {
            return false;
        }
        vehicle.speedMps = speedMps;
        vehicle.angleDeg = piece.angleDeg;
        vehicle.piece = piece;
        vehicle.laneM = piece.laneM(vehicle);
        return true;
    }

    /** Takes SUMO's own speed and angle for the new position. */
    void told(Vehicle vehicle, double speedMps, double angleDeg) {
        Piece piece = under(vehicle);
        if (piece != null && Math.abs(angleDeg - piece.angleDeg) < SAME) {
            double laneM = piece.laneM(vehicle);
            // At a steady speed, every way of integrating gives the same distance.
            piece.borneOut |= piece.equals(vehicle.piece)
                    && speedMps > 1
                    && Math.abs(speedMps - vehicle.speedMps) > 0.01
                    && Math.abs(laneM - vehicle.laneM - speedMps) < SAME;
            vehicle.piece = piece;
            vehicle.laneM = laneM;
        } else {
            vehicle.piece = null;
        }
        vehicle.speedMps = speedMps;
        vehicle.angleDeg = angleDeg;
    }

    private @Nullable Piece under(Vehicle vehicle) {
        Piece last = vehicle.piece;
        if (last != null && last.holds(vehicle)) {
            return last;
        }
        for (Piece piece : cells.getOrDefault(key(vehicle.x, vehicle.y), List.of())) {
            if (piece.holds(vehicle)) {
                return piece;
            }
        }
        return null;
    }

    private void add(RoadLane lane) {
        List<Shape.Point> points = lane.shape().points();
        double drawnLaneM = lane.shape().lengthM();
        double drawnBeforeM = 0;
        for (int i = 1; i < points.size(); i++) {
            Shape.Point from = points.get(i - 1);
            Shape.Point to = points.get(i);
            if (from.distanceM(to) >= SHORTEST_M) {
                Piece piece = new Piece(lane, from, to, drawnBeforeM, drawnLaneM);
                // A cell whose corner is only grazed may be missed. A vehicle there is asked about in full.
                int steps = (int) (4 * from.distanceM(to) / CELL_M) + 1;
                for (int step = 0; step <= steps; step++) {
                    Shape.Point at = from.towards(to, (double) step / steps);
                    List<Piece> near = cells.computeIfAbsent(key(at.x(), at.y()), cell -> new ArrayList<>());
                    if (!near.contains(piece)) {
                        near.add(piece);
                    }
                }
            }
            drawnBeforeM += from.distanceM(to);
        }
    }

    private static long key(double x, double y) {
        return Coverage.key((int) Math.floor(x / CELL_M), (int) Math.floor(y / CELL_M));
    }
}
