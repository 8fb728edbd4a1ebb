package cvmp.sim.net;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/** A line through the network's plane, in metres. */
public record Shape(List<Point> points) {
    private static final double SAME_POINT_M = 0.05;

    public record Point(double x, double y) {
        public double distanceM(Point other) {
            return Math.hypot(x - other.x, y - other.y);
        }

        @API(status = INTERNAL)
        public Point moved(double bearingDeg, double distanceM) {
            double rad = Math.toRadians(bearingDeg);
            return new Point(x + distanceM * Math.sin(rad), y + distanceM * Math.cos(rad));
        }

        /** The point at this share of the way to another; beyond 0 to 1 the line is extended. */
        public Point towards(Point other, double share) {
            return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
        }
    }

    public Point first() {
        return points.get(0);
    }

    public Point last() {
        return points.get(points.size() - 1);
    }

    public double lengthM() {
        double lengthM = 0;
        for (int i = 1; i < points.size(); i++) {
            lengthM += points.get(i).distanceM(points.get(i - 1));
        }
        return lengthM;
    }

    /** This line and then the other, with repeated points dropped. */
    public Shape then(Shape other) {
        List<Point> joined = new ArrayList<>();
        for (List<Point> part : List.of(points, other.points)) {
            for (Point point : part) {
                if (joined.isEmpty() || joined.get(joined.size() - 1).distanceM(point) > SAME_POINT_M) {
                    joined.add(point);
                }
            }
        }
        return new Shape(joined);
    }

    /** The first {@code lengthM} of the line, or all of a shorter one. */
    public Shape head(double lengthM) {
        List<Point> kept = new ArrayList<>(List.of(first()));
        double leftM = lengthM;
        for (int i = 1; i < points.size() && leftM > SAME_POINT_M; i++) {
            double stepM = points.get(i).distanceM(points.get(i - 1));
            kept.add(stepM <= leftM ? points.get(i) : points.get(i - 1).towards(points.get(i), leftM / stepM));
            leftM -= stepM;
        }
        return new Shape(kept);
    }

    public Shape tail(double lengthM) {
        return reversed().head(lengthM).reversed();
    }

    /** The part between two distances from its start. */
    @API(status = INTERNAL)
    public Shape between(double fromM, double toM) {
        return head(toM).tail(toM - fromM);
    }

    /** The compass bearing from its first point to its last, with y as north. */
    @API(status = INTERNAL)
    public double bearingDeg() {
        return Math.toDegrees(Math.atan2(last().x() - first().x(), last().y() - first().y()));
    }

    /** A line beside this one: to the right, or to the left if the distance is negative. */
    @API(status = INTERNAL)
    public Shape shifted(double rightM) {
        List<Point> shifted = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Shape around = new Shape(points.subList(Math.max(0, i - 1), Math.min(points.size(), i + 2)));
            shifted.add(points.get(i).moved(around.bearingDeg() + 90, rightM));
        }
        return new Shape(shifted);
    }

    @API(status = INTERNAL)
    public Shape reversed() {
        List<Point> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return new Shape(reversed);
    }
}
