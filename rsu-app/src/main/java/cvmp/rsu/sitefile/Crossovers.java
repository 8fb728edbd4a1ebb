package cvmp.rsu.sitefile;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.List;

/** Finds the movements whose paths plainly cut across a straight movement, as a check on the conflicts given. */
final class Crossovers {
    /** Paths that meet at less than 30 degrees may only be merging or weaving. */
    private static final double LEAST_SINE = 0.5;

    record Pair(Movement straight, Movement other) {}

    private record Chord(Movement movement, double eastM, double northM, double east, double north) {
        boolean cuts(Chord b) {
            double cross = east * b.north - north * b.east;
            if (Math.abs(cross) <= LEAST_SINE * Math.hypot(east, north) * Math.hypot(b.east, b.north)) {
                return false;
            }
            double along = ((b.eastM - eastM) * b.north - (b.northM - northM) * b.east) / cross;
            double alongB = ((b.eastM - eastM) * north - (b.northM - northM) * east) / cross;
            return Math.min(along, alongB) > 0.05 && Math.max(along, alongB) < 0.95;
        }
    }

    private Crossovers() {}

    static List<Pair> of(Site site) {
        LocalFrame frame = site.frame();
        List<Chord> chords =
                site.movements().stream().map(m -> chord(site, frame, m)).toList();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < chords.size(); i++) {
            for (int j = 0; j < chords.size(); j++) {
                Movement a = chords.get(i).movement;
                Movement b = chords.get(j).movement;
                if (a.turn() == Turn.STRAIGHT
                        && (b.turn() != Turn.STRAIGHT || i < j)
                        && !link(site, a).equals(link(site, b))
                        && chords.get(i).cuts(chords.get(j))) {
                    pairs.add(new Pair(a, b));
                }
            }
        }
        return pairs;
    }

    private static String link(Site site, Movement movement) {
        return site.lane(movement.fromLane()).link();
    }

    private static Chord chord(Site site, LocalFrame frame, Movement movement) {
        List<GeoPoint> approach = site.lane(movement.fromLane()).points();
        GeoPoint from = approach.get(approach.size() - 1);
        GeoPoint to = site.lane(movement.toLane()).points().get(0);
        double eastM = frame.eastM(from.lonDeg());
        double northM = frame.northM(from.latDeg());
        return new Chord(movement, eastM, northM, frame.eastM(to.lonDeg()) - eastM, frame.northM(to.latDeg()) - northM);
    }
}
