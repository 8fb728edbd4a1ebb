package cvmp.rsu.site;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A straight line on the ground: where it starts, and how far it then runs east and north. */
@API(status = INTERNAL)
public record Chord(double startEastM, double startNorthM, double eastM, double northM) {
    /** A last short piece of a lane often points anywhere, so a heading is taken over at least this. */
    public static final double HEADING_M = 5;

    public static Chord between(LocalFrame frame, GeoPoint from, GeoPoint to) {
        double eastM = frame.eastM(from.lonDeg());
        double northM = frame.northM(from.latDeg());
        return new Chord(eastM, northM, frame.eastM(to.lonDeg()) - eastM, frame.northM(to.latDeg()) - northM);
    }

    /** From each point to the next. */
    public static List<Chord> along(LocalFrame frame, List<GeoPoint> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> between(frame, points.get(i - 1), points.get(i)))
                .toList();
    }

    /** From each point to the next. */
    public static List<Chord> along(List<PlanePoint> points) {
        return IntStream.range(1, points.size())
                .mapToObj(i -> {
                    PlanePoint from = points.get(i - 1);
                    PlanePoint run = points.get(i).minus(from);
                    return new Chord(from.east(), from.north(), run.east(), run.north());
                })
                .toList();
    }

    public static double lengthM(LocalFrame frame, List<GeoPoint> points) {
        return along(frame, points).stream().mapToDouble(Chord::lengthM).sum();
    }

    /** The first few metres of a lane. */
    static Chord first(LocalFrame frame, List<GeoPoint> points) {
        Chord chord = between(frame, points.get(0), points.get(1));
        for (int i = 2; i < points.size() && chord.lengthM() < HEADING_M; i++) {
            chord = between(frame, points.get(0), points.get(i));
        }
        return chord;
    }

    /** The last few metres of a lane. */
    static Chord last(LocalFrame frame, List<GeoPoint> points) {
        GeoPoint end = points.get(points.size() - 1);
        Chord chord = between(frame, points.get(points.size() - 2), end);
        for (int i = points.size() - 3; i >= 0 && chord.lengthM() < HEADING_M; i--) {
            chord = between(frame, points.get(i), end);
        }
        return chord;
    }

    public PlanePoint start() {
        return new PlanePoint(startEastM, startNorthM);
    }

    /** From its start to its end. */
    public PlanePoint run() {
        return new PlanePoint(eastM, northM);
    }

    public double lengthM() {
        return Math.sqrt(eastM * eastM + northM * northM);
    }

    /** The piece of the same line between two distances from the start, which may lie beyond either end. */
    public Chord piece(double fromM, double toM) {
        double east = eastM / Math.max(1e-9, lengthM());
        double north = northM / Math.max(1e-9, lengthM());
        return new Chord(
                startEastM + east * fromM, startNorthM + north * fromM, east * (toM - fromM), north * (toM - fromM));
    }

    /** 1 for a chord that runs the same way, and -1 for one that runs the opposite way. */
    public double cosineTo(Chord other) {
        return run().dot(other.run()) / Math.max(1e-9, lengthM() * other.lengthM());
    }

    /** Positive for a chord that points to the left of this one. */
    public double sineTo(Chord other) {
        return run().cross(other.run()) / Math.max(1e-9, lengthM() * other.lengthM());
    }

    /** How far to the left of this line another chord starts. */
    double leftM(Chord other) {
        return run().cross(other.start().minus(start())) / Math.max(1e-9, lengthM());
    }

    /** Whether the two meet, leaving out this share of each at both its ends. */
    public boolean cuts(Chord other, double endShare) {
        return cutAtShare(other, endShare).isPresent();
    }

    /** The share of this chord that lies before the other, if they {@link #cuts meet}. */
    public OptionalDouble cutAtShare(Chord other, double endShare) {
        PlanePoint apart = other.start().minus(start());
        double cross = run().cross(other.run());
        double along = apart.cross(other.run()) / cross;
        double alongOther = apart.cross(run()) / cross;
        return Math.min(along, alongOther) >= endShare && Math.max(along, alongOther) <= 1 - endShare
                ? OptionalDouble.of(along)
                : OptionalDouble.empty();
    }
}
