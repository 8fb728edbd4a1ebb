package cvmp.rsu.sitefile;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.Turn;
import org.apiguardian.api.API;

/** What a site file means by leaving a key out, and the times that drafts propose and warnings expect. */
public final class Defaults {
    public static final double MIN_GREEN_S = 5;
    public static final double YELLOW_S = 3;
    static final double ALL_RED_S = 2;
    public static final double MAX_RED_S = 120;
    public static final double DECISION_STEP_S = 10;
    public static final double STARTUP_FLASH_S = 6;
    public static final double STARTUP_ALL_RED_S = 6;
    public static final double WALK_S = 7;
    /** The steady don't-walk before conflicting traffic moves. */
    public static final double CROSSING_ALL_RED_S = 2;

    public static final double MAX_WAIT_S = 90;
    public static final double SATURATION_FLOW_VPH = 1800;
    public static final double LANE_WIDTH_M = 3.5;

    /** Nobody is expected to cross faster than this, so a site that asks for it is refused. */
    @API(status = INTERNAL)
    public static final double FASTEST_WALK_MPS = 2;

    private static final double VEHICLE_LENGTH_M = 6;
    private static final double TURNING_MPS = 9;

    private Defaults() {}

    public static double redAmberS(Site.Sequence sequence) {
        return sequence == Site.Sequence.EUROPEAN ? 1 : 0;
    }

    /** The whole seconds to walk a crossing at the region's design speed. */
    public static double clearanceS(Site.Sequence sequence, double lengthM) {
        return Math.ceil(lengthM / (sequence == Site.Sequence.EUROPEAN ? 1.2 : 1.07) - 1e-9);
    }

    /** The yellow for going straight on under a speed limit, on level ground, rounded up to half a second. */
    public static double yellowS(Site.Sequence sequence, double speedMps) {
        return yellowS(sequence, new Link("", Link.Kind.APPROACH, 0, speedMps, null), Turn.STRAIGHT);
    }

    /** The yellow that a draft proposes for a movement: what `cvmp check` expects, rounded up to half a second. */
    @API(status = INTERNAL)
    public static double yellowS(Site.Sequence sequence, Link approach, Turn turn) {
        return Math.ceil(2 * YellowTime.neededS(sequence, approach, turn)) / 2;
    }

    /** The time that a motor vehicle needs from the stop line until its rear has left a path across the junction. */
    @API(status = INTERNAL)
    public static double clearingS(double pathM, double limitMps, boolean straight) {
        return (pathM + VEHICLE_LENGTH_M) / (straight ? limitMps : Math.min(limitMps, TURNING_MPS));
    }

    /** The least intergreen after a group. */
    static double intergreenS(SignalGroup ending) {
        return Math.round((ending.yellowS() + ending.allRedS()) * 1000) / 1000.0;
    }
}
