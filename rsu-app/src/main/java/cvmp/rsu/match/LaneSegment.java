package cvmp.rsu.match;

import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Site;
import java.util.ArrayList;
import java.util.List;

/**
 * A straight piece of a lane's centre line, with its direction as a unit vector.
 *
 * @param startDistanceM what {@link LaneMatch#distanceM()} is at the start of this piece
 * @param overrunM how far past its end a vehicle still counts as on it
 * @param opensExit nothing before this piece belongs to its link
 */
record LaneSegment(
        int lane,
        int link,
        boolean approach,
        double eastM,
        double northM,
        double east,
        double north,
        double lengthM,
        double halfWidthM,
        double startDistanceM,
        double overrunM,
        boolean opensExit) {

    /** Drivers stop with the bumper over the line, and position error adds to that. */
    private static final double STOP_LINE_OVERRUN_M = 6;

    private static final double SHORTEST_M = 0.01;

    static List<LaneSegment> of(Site site, LocalFrame frame) {
        List<LaneSegment> segments = new ArrayList<>();
        for (int l = 0; l < site.lanes().size(); l++) {
            Lane lane = site.lanes().get(l);
            int link = site.linkIndex(lane.link());
            boolean approach = site.links().get(link).kind() == Link.Kind.APPROACH;
            double laneM = new CentreLine(lane, frame).lengthM();
            double alongM = 0;
            for (int p = 1; p < lane.points().size(); p++) {
                GeoPoint from = lane.points().get(p - 1);
                GeoPoint to = lane.points().get(p);
                double eastM = frame.eastM(from.lonDeg());
                double northM = frame.northM(from.latDeg());
                double spanEastM = frame.eastM(to.lonDeg()) - eastM;
                double spanNorthM = frame.northM(to.latDeg()) - northM;
                double lengthM = StrictMath.hypot(spanEastM, spanNorthM);
                double distanceM = lane.offsetM() + (approach ? laneM - alongM : alongM);
                alongM += lengthM;
                if (lengthM >= SHORTEST_M) {
                    boolean atStopLine = approach && distanceM - lengthM < 2 * SHORTEST_M;
                    segments.add(new LaneSegment(
                            l,
                            link,
                            approach,
                            eastM,
                            northM,
                            spanEastM / lengthM,
                            spanNorthM / lengthM,
                            lengthM,
                            lane.widthM() / 2,
                            distanceM,
                            atStopLine ? STOP_LINE_OVERRUN_M : 0,
                            !approach && distanceM < SHORTEST_M));
                }
            }
        }
        return segments;
    }
}
