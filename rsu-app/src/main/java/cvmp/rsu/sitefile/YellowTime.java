package cvmp.rsu.sitefile;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.Turn;

/** The yellow that lets a driver either stop in comfort or reach the line. */
final class YellowTime {
    private static final double REACTION_S = 1;
    private static final double DECELERATION_MPS2 = 3.05;
    private static final double GRAVITY_MPS2 = 9.81;
    private static final double MPS_IN_MPH = 0.44704;
    private static final double LONGEST_S = 6;

    private YellowTime() {}

    static double neededS(Site.Sequence sequence, Link approach, Turn turn) {
        double limitMps = approach.speedLimitMps();
        boolean straight = turn == Turn.STRAIGHT;
        if (sequence == Site.Sequence.EUROPEAN) {
            double speedMps = straight ? Math.max(limitMps, approach.approachSpeedMps()) : 0;
            double downhillS = stoppingS(speedMps, Math.min(0, approach.gradePercent())) - stoppingS(speedMps, 0);
            return bounded(europeanS(speedMps) + downhillS);
        }
        double straightMps = approach.approachSpeedMps() > 0 ? approach.approachSpeedMps() : usualSpeedMps(limitMps);
        // Drivers slow down for a turn.
        double speedMps = straight ? straightMps : Math.min(straightMps, limitMps - 5 * MPS_IN_MPH);
        return bounded(stoppingS(speedMps, approach.gradePercent()));
    }

    /** The 85th percentile where nobody measured it: 7 mph over the limit, or 10 mph over one of 25 mph or less. */
    private static double usualSpeedMps(double limitMps) {
        return limitMps + (Math.round(limitMps / MPS_IN_MPH) <= 25 ? 10 : 7) * MPS_IN_MPH;
    }

    private static double europeanS(double speedMps) {
        long speedKmh = Math.round(speedMps * 3.6);
        return speedKmh <= 50 ? 3 : speedKmh <= 60 ? 4 : 5;
    }

    private static double stoppingS(double speedMps, double gradePercent) {
        return REACTION_S + speedMps / (2 * (DECELERATION_MPS2 + GRAVITY_MPS2 * gradePercent / 100));
    }

    private static double bounded(double yellowS) {
        return Math.min(LONGEST_S, Math.max(Defaults.YELLOW_S, Math.round(yellowS * 10) / 10.0));
    }
}
