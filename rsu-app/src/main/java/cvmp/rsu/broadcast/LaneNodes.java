package cvmp.rsu.broadcast;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.v2x.map.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a centre line into few enough MAP nodes.
 *
 * @param reachM how much of the line is kept, from the junction out
 * @param toleranceM how far the nodes' line may stray from it
 * @param maxNodes a line that needs more is drawn coarser, and then shorter
 */
record LaneNodes(LocalFrame frame, double reachM, double toleranceM, int maxNodes) {
    /** An offset reaches 327 m. */
    private static final double LONGEST_PIECE_M = 320;
    /** A line that strays farther could put a vehicle in the wrong lane. */
    private static final double COARSEST_M = 0.5;

    private record Point(double eastM, double northM) {
        double distanceM(Point other) {
            return Math.hypot(other.eastM - eastM, other.northM - northM);
        }

        Point towards(Point other, double share) {
            return new Point(eastM + share * (other.eastM - eastM), northM + share * (other.northM - northM));
        }

        double distanceM(Point from, Point to) {
            double along =
                    (eastM - from.eastM) * (to.eastM - from.eastM) + (northM - from.northM) * (to.northM - from.northM);
            double share = along / Math.max(1e-9, Math.pow(from.distanceM(to), 2));
            return distanceM(from.towards(to, Math.max(0, Math.min(1, share))));
        }
    }

    List<Node> of(List<GeoPoint> outward) {
        List<Point> points = withinReach(outward);
        List<Point> kept = new ArrayList<>(List.of(points.get(0)));
        simplify(points, 0, points.size() - 1, kept);
        if (kept.size() > maxNodes && toleranceM < COARSEST_M) {
            return new LaneNodes(frame, reachM, toleranceM * 1.5, maxNodes).of(outward);
        }
        List<Node> nodes = new ArrayList<>();
        long eastCm = 0;
        long northCm = 0;
        for (Point point : kept.subList(0, Math.min(kept.size(), maxNodes))) {
            // From the rounded node before, so that rounding does not add up along the lane.
            int stepEastCm = (int) (Math.round(point.eastM * 100) - eastCm);
            int stepNorthCm = (int) (Math.round(point.northM * 100) - northCm);
            if (Math.max(Math.abs(stepEastCm), Math.abs(stepNorthCm)) <= Node.Offset.MAX_CM) {
                nodes.add(new Node.Offset(stepEastCm, stepNorthCm));
            } else {
                GeoPoint far = frame.point(point.eastM, point.northM);
                nodes.add(Node.Position.ofDegrees(far.latDeg(), far.lonDeg()));
            }
            eastCm += stepEastCm;
            northCm += stepNorthCm;
        }
        return List.copyOf(nodes);
    }

    private List<Point> withinReach(List<GeoPoint> outward) {
        List<Point> points = new ArrayList<>();
        double leftM = reachM;
        for (int i = 0; i < outward.size() && leftM > 0; i++) {
            Point next = new Point(
                    frame.eastM(outward.get(i).lonDeg()),
                    frame.northM(outward.get(i).latDeg()));
            Point last = i == 0 ? next : points.get(i - 1);
            double pieceM = last.distanceM(next);
            points.add(pieceM <= leftM ? next : last.towards(next, leftM / pieceM));
            leftM -= pieceM;
        }
        return points;
    }

    /** Douglas and Peucker's method. It adds every kept point but the first. */
    private void simplify(List<Point> points, int first, int last, List<Point> kept) {
        int farthest = first;
        double farthestM = toleranceM;
        for (int i = first + 1; i < last; i++) {
            double offM = points.get(i).distanceM(points.get(first), points.get(last));
            if (offM > farthestM) {
                farthest = i;
                farthestM = offM;
            }
        }
        if (farthest != first) {
            simplify(points, first, farthest, kept);
            simplify(points, farthest, last, kept);
            return;
        }
        int pieces = (int) Math.max(1, Math.ceil(points.get(first).distanceM(points.get(last)) / LONGEST_PIECE_M));
        for (int piece = 1; piece <= pieces; piece++) {
            kept.add(points.get(first).towards(points.get(last), (double) piece / pieces));
        }
    }
}
