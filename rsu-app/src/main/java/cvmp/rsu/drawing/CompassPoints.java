package cvmp.rsu.drawing;

import java.util.Collection;
import java.util.List;

/** Words for bearings, which are in degrees clockwise from north. */
final class CompassPoints {
    private static final List<String> POINTS =
            List.of("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west");

    /** Lanes closer than this in bearing run side by side on one arm. */
    private static final double SAME_ARM_DEG = 15;

    private static final double NEAR_MAIN_POINT_DEG = 30;

    private CompassPoints() {}

    /** One of the four main points if the bearing is near it and no other arm is nearer, or else one of all eight. */
    static String point(double bearingDeg, Collection<Double> arms) {
        int main = Math.floorMod(Math.round(bearingDeg / 90), 4);
        double offDeg = apartDeg(bearingDeg, main * 90);
        boolean taken = arms.stream()
                .anyMatch(arm -> apartDeg(arm, bearingDeg) > SAME_ARM_DEG && apartDeg(arm, main * 90) < offDeg);
        if (offDeg <= NEAR_MAIN_POINT_DEG && !taken) {
            return POINTS.get(2 * main);
        }
        boolean clockwise = apartDeg(bearingDeg, main * 90 + 45) < apartDeg(bearingDeg, main * 90 - 45);
        return POINTS.get(Math.floorMod(2 * main + (clockwise ? 1 : -1), 8));
    }

    static double apartDeg(double oneDeg, double otherDeg) {
        return Math.abs(Math.IEEEremainder(oneDeg - otherDeg, 360));
    }
}
