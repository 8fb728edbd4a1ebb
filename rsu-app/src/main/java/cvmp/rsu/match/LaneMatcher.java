package cvmp.rsu.match;

import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.VehicleMessage;

/** Puts a position on a lane. Heading rules out the opposing lanes, however near they are. Never allocates. */
public final class LaneMatcher {
    /** Assumed when a message gives no length. */
    public static final double USUAL_LENGTH_M = 5;

    private static final double LONGEST_VEHICLE_M = 30;
    /** How far outside a lane's edge a vehicle may be found, and how far it may then drift and stay on its link. */
    private static final double REACH_M = 4.5;

    private static final double KEPT_REACH_M = 8;
    /** A vehicle keeps its lane until another is nearer by this much. */
    private static final double HYSTERESIS_M = 0.8;

    private static final double LEAST_APPROACH_COSINE = StrictMath.cos(Math.toRadians(60));
    /** Tighter, so that a vehicle still turning is not taken for one leaving by the wrong exit. */
    private static final double LEAST_EXIT_COSINE = StrictMath.cos(Math.toRadians(40));
    // Costs are squared metres off the centre line.
    private static final double HEADING_COST = 40;
    private static final double OTHER_LINK_COST = 4;

    private final LocalFrame frame;
    private final SegmentGrid grid;

    public LaneMatcher(Site site) {
        frame = site.frame();
        grid = new SegmentGrid(LaneSegment.of(site, frame), KEPT_REACH_M);
    }

    public LocalFrame frame() {
        return frame;
    }

    /** The message's vehicle length, or the usual one where it gives none that can be true. */
    public static double lengthM(VehicleMessage message) {
        return message.lengthM > 0 && message.lengthM <= LONGEST_VEHICLE_M ? message.lengthM : USUAL_LENGTH_M;
    }

    /** Matches one message with no history. Returns whether it is on any lane. */
    public boolean match(VehicleMessage message, LaneMatch into) {
        return match(message, message.headingDeg, LaneMatch.NONE, LaneMatch.NONE, into);
    }

    /** Matches a message with the best known heading (NaN for none), favouring the lane and link it was last on. */
    public boolean match(VehicleMessage message, double headingDeg, int lastLane, int lastLink, LaneMatch into) {
        boolean directed = !Double.isNaN(headingDeg);
        double east = Compass.east(headingDeg);
        double north = Compass.north(headingDeg);
        double toFrontM = message.positionIsFront ? 0 : lengthM(message) / 2;
        double eastM = frame.eastM(message.lonDeg) + east * toFrontM;
        double northM = frame.northM(message.latDeg) + north * toFrontM;

        into.lane = LaneMatch.NONE;
        into.link = LaneMatch.NONE;
        double leastCost = Double.POSITIVE_INFINITY;
        for (LaneSegment segment : grid.near(eastM, northM)) {
            double cosine = directed ? east * segment.east() + north * segment.north() : 1;
            if (cosine < (segment.approach() ? LEAST_APPROACH_COSINE : LEAST_EXIT_COSINE)) {
                continue;
            }
            double fromEastM = eastM - segment.eastM();
            double fromNorthM = northM - segment.northM();
            double alongM = fromEastM * segment.east() + fromNorthM * segment.north();
            double asideM = Math.abs(fromEastM * segment.north() - fromNorthM * segment.east());
            double endM = segment.lengthM() + segment.overrunM();
            double beyondM = alongM < 0 ? -alongM : Math.max(0, alongM - endM);
            boolean sameLink = segment.link() == lastLink;
            double reachM = segment.halfWidthM() + (sameLink ? KEPT_REACH_M : REACH_M);
            if (asideM * asideM + beyondM * beyondM > reachM * reachM || (segment.opensExit() && alongM < 0)) {
                continue;
            }
            double offM = segment.lane() == lastLane ? Math.max(0, asideM - HYSTERESIS_M) : asideM;
            double cost =
                    offM * offM + beyondM * beyondM + HEADING_COST * (1 - cosine) + (sameLink ? 0 : OTHER_LINK_COST);
            if (cost < leastCost) {
                leastCost = cost;
                double frontM = alongM + (directed ? 0 : toFrontM);
                into.lane = segment.lane();
                into.link = segment.link();
                into.approach = segment.approach();
                into.distanceM = segment.startDistanceM() + (segment.approach() ? -frontM : frontM);
            }
        }
        return into.lane != LaneMatch.NONE;
    }
}
