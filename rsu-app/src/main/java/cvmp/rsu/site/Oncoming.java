package cvmp.rsu.site;

import cvmp.v2x.message.Turn;
import java.util.List;

/** Works out from the lanes' geometry which turns cross oncoming traffic, for either driving side. */
public final class Oncoming {
    /** Approaches face each other when their headings differ by more than 135 degrees. */
    private static final double FACING_COSINE = -Math.sqrt(0.5);

    private record Path(Turn turn, int group, double eastM, double northM, double east, double north, GeoPoint exit) {
        boolean faces(Path other) {
            return east * other.east + north * other.north < FACING_COSINE;
        }
    }

    private Oncoming() {}

    /** For each group, as bits, the oncoming straight groups that one of its turns crosses and gives way to. */
    public static long[] straightGroups(Site site) {
        LocalFrame frame = site.frame();
        List<Path> paths =
                site.movements().stream().map(m -> path(site, frame, m)).toList();
        int side = oncomingSide(frame, paths);
        long[] crossed = new long[site.groups().size()];
        for (Path turn : paths) {
            boolean crosses = turn.turn == Turn.U_TURN
                    || (turn.turn == Turn.LEFT && side >= 0)
                    || (turn.turn == Turn.RIGHT && side <= 0);
            List<String> yieldsTo = site.groups().get(turn.group).yieldsTo();
            for (Path other : paths) {
                if (crosses
                        && other.turn == Turn.STRAIGHT
                        && turn.faces(other)
                        && yieldsTo.contains(site.groups().get(other.group).id())) {
                    crossed[turn.group] |= 1L << other.group;
                }
            }
        }
        return crossed;
    }

    /** Positive where oncoming traffic passes on the left, negative on the right, 0 where the lanes do not tell. */
    private static int oncomingSide(LocalFrame frame, List<Path> paths) {
        int votes = 0;
        for (Path own : paths) {
            for (Path other : paths) {
                if (other.turn == Turn.STRAIGHT && own.faces(other)) {
                    // Its exit starts beside our stop line, even where the arms are skewed.
                    double leftM = own.east * (frame.northM(other.exit.latDeg()) - own.northM)
                            - own.north * (frame.eastM(other.exit.lonDeg()) - own.eastM);
                    votes += leftM > 1 ? 1 : leftM < -1 ? -1 : 0;
                }
            }
        }
        return votes;
    }

    private static Path path(Site site, LocalFrame frame, Movement movement) {
        List<GeoPoint> points = site.lane(movement.fromLane()).points();
        GeoPoint stop = points.get(points.size() - 1);
        double eastM = frame.eastM(stop.lonDeg());
        double northM = frame.northM(stop.latDeg());
        double east = 0;
        double north = 0;
        // Over the last few metres, since a final short segment often points anywhere.
        for (int i = points.size() - 2; i >= 0 && Math.hypot(east, north) < 5; i--) {
            east = eastM - frame.eastM(points.get(i).lonDeg());
            north = northM - frame.northM(points.get(i).latDeg());
        }
        double lengthM = Math.max(1e-9, Math.hypot(east, north));
        GeoPoint exit = site.lane(movement.toLane()).points().get(0);
        int group = site.groupIndex(movement.group());
        return new Path(movement.turn(), group, eastM, northM, east / lengthM, north / lengthM, exit);
    }
}
