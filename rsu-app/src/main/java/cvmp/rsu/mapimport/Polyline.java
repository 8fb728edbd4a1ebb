package cvmp.rsu.mapimport;

import cvmp.rsu.site.Chord;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.PlanePoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;

/** A line through points. */
record Polyline(List<PlanePoint> points) {

    PlanePoint start() {
        return points.get(0);
    }

    PlanePoint end() {
        return points.get(points.size() - 1);
    }

    /** Straight from its start to its end. */
    Polyline chord() {
        return new Polyline(List.of(start(), end()));
    }

    /** Whether its start is nearer to the point than its end. */
    boolean startsNearer(PlanePoint point) {
        return start().minus(point).length() < end().minus(point).length();
    }

    double lengthM() {
        double lengthM = 0;
        for (int i = 1; i < points.size(); i++) {
            lengthM += piece(i).length();
        }
        return lengthM;
    }

    /** A unit vector. */
    PlanePoint startDirection() {
        PlanePoint span = new PlanePoint(0, 0);
        for (int i = 1; i < points.size() && span.length() < Chord.HEADING_M; i++) {
            span = points.get(i).minus(start());
        }
        return span.times(1 / Math.max(span.length(), 1e-9));
    }

    Polyline reversed() {
        List<PlanePoint> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        return new Polyline(reversed);
    }

    /** Carried straight on past both ends. */
    Polyline extended(double byM) {
        Polyline back = reversed();
        List<PlanePoint> longer = new ArrayList<>(points);
        longer.add(0, start().minus(startDirection().times(byM)));
        longer.add(back.start().minus(back.startDirection().times(byM)));
        return new Polyline(longer);
    }

    /** How far along this line the other first cuts it. */
    OptionalDouble cutAtM(Polyline other) {
        List<Chord> theirs = Chord.along(other.points);
        double alongM = 0;
        for (Chord own : Chord.along(points)) {
            for (Chord piece : theirs) {
                OptionalDouble share = own.cutAtShare(piece, 0);
                if (share.isPresent()) {
                    return OptionalDouble.of(
                            alongM + share.getAsDouble() * own.run().length());
                }
            }
            alongM += own.run().length();
        }
        return OptionalDouble.empty();
    }

    boolean cuts(Polyline other) {
        return cutAtM(other).isPresent();
    }

    /** Whether one of this line's points lies that near the other line. */
    boolean comesWithin(double gapM, Polyline other) {
        for (PlanePoint point : points) {
            for (int j = 1; j < other.points.size(); j++) {
                PlanePoint piece = other.piece(j);
                PlanePoint from = point.minus(other.points.get(j - 1));
                double share = Math.max(0, Math.min(1, from.dot(piece) / piece.dot(piece)));
                if (from.minus(piece.times(share)).length() < gapM) {
                    return true;
                }
            }
        }
        return false;
    }

    List<GeoPoint> on(LocalFrame frame) {
        return points.stream().map(p -> frame.point(p.east(), p.north())).toList();
    }

    private PlanePoint piece(int end) {
        return points.get(end).minus(points.get(end - 1));
    }
}
