package cvmp.rsu.testing;

import cvmp.rsu.site.GeoPoint;
import cvmp.v2x.message.VehicleMessage;

/** Messages from vehicles on the arms of {@link TestSites}. */
public final class VehicleMessages {
    /** Lane centres, to the right of the middle of the road. */
    public static final double LANE_0_M = 5.25;

    public static final double LANE_1_M = 1.75;

    private VehicleMessages() {}

    /** With its front bumper this far before the line, in lane 0. */
    public static VehicleMessage towards(long id, String arm, double distanceM, double speedMps) {
        return towards(id, arm, distanceM, LANE_0_M, speedMps);
    }

    public static VehicleMessage towards(long id, String arm, double distanceM, double rightM, double speedMps) {
        return at(id, arm, TestSites.STOP_LINE_M + distanceM, rightM, TestSites.headingDeg(arm), speedMps);
    }

    /** With its front bumper this far along the exit. */
    public static VehicleMessage leaving(long id, String arm, double distanceM, double speedMps) {
        return at(
                id,
                arm,
                TestSites.STOP_LINE_M + distanceM,
                -LANE_0_M,
                (TestSites.headingDeg(arm) + 180) % 360,
                speedMps);
    }

    private static VehicleMessage at(
            long id, String arm, double outM, double rightM, double headingDeg, double speedMps) {
        double east = Math.sin(TestSites.ARMS.indexOf(arm) * Math.PI / 2);
        double north = Math.cos(TestSites.ARMS.indexOf(arm) * Math.PI / 2);
        GeoPoint point = TestSites.FRAME.point(east * outM - north * rightM, north * outM + east * rightM);
        VehicleMessage message = new VehicleMessage();
        message.clear();
        message.id = id;
        message.latDeg = point.latDeg();
        message.lonDeg = point.lonDeg();
        message.headingDeg = headingDeg;
        message.speedMps = speedMps;
        message.lengthM = 5;
        message.positionIsFront = true;
        return message;
    }
}
