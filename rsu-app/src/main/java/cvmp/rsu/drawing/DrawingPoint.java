package cvmp.rsu.drawing;

import java.util.Locale;

/** A point or a direction in a drawing: metres east and, as SVG counts, south. */
record DrawingPoint(double x, double y) {
    DrawingPoint plus(DrawingPoint direction, double metres) {
        return new DrawingPoint(x + direction.x * metres, y + direction.y * metres);
    }

    double distance(DrawingPoint other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The unit direction to another point. */
    DrawingPoint towards(DrawingPoint other) {
        double length = Math.max(1e-9, distance(other));
        return new DrawingPoint((other.x - x) / length, (other.y - y) / length);
    }

    double angleDeg() {
        return Math.toDegrees(Math.atan2(y, x));
    }

    String svg() {
        return String.format(Locale.ROOT, "%.1f %.1f", x, y);
    }
}
