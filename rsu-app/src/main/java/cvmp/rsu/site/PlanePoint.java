package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** Metres east and north of a {@link LocalFrame}'s origin, or a direction. */
@API(status = INTERNAL)
public record PlanePoint(double east, double north) {
    public PlanePoint plus(PlanePoint other) {
        return new PlanePoint(east + other.east, north + other.north);
    }

    public PlanePoint minus(PlanePoint other) {
        return new PlanePoint(east - other.east, north - other.north);
    }

    public PlanePoint times(double factor) {
        return new PlanePoint(east * factor, north * factor);
    }

    public double length() {
        return Math.hypot(east, north);
    }

    public double dot(PlanePoint other) {
        return east * other.east + north * other.north;
    }

    /** Positive when the other points to the left of this. */
    public double cross(PlanePoint other) {
        return east * other.north - north * other.east;
    }

    /** From this direction to the other, positive to the left. */
    public double angleDegTo(PlanePoint other) {
        return Math.toDegrees(Math.atan2(cross(other), dot(other)));
    }

    public PlanePoint turnedClockwise(double angleDeg) {
        double cos = Math.cos(Math.toRadians(angleDeg));
        double sin = Math.sin(Math.toRadians(angleDeg));
        return new PlanePoint(east * cos + north * sin, north * cos - east * sin);
    }

    /** The ends of the equal steps of a cubic Bezier curve, which is how a vehicle is taken to cross a junction. */
    public static List<PlanePoint> curve(
            PlanePoint start, PlanePoint startHandle, PlanePoint endHandle, PlanePoint end, int pieces) {
        List<PlanePoint> points = new ArrayList<>();
        for (int i = 0; i <= pieces; i++) {
            double t = (double) i / pieces;
            double s = 1 - t;
            points.add(start.times(s * s * s)
                    .plus(startHandle.times(3 * s * s * t))
                    .plus(endHandle.times(3 * s * t * t))
                    .plus(end.times(t * t * t)));
        }
        return points;
    }
}
