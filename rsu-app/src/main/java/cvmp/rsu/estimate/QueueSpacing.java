package cvmp.rsu.estimate;

import cvmp.rsu.match.LaneMatcher;
import java.util.Map;

/** The length of road that a queued vehicle takes, learned from connected vehicles that stand one behind the other. */
final class QueueSpacing {
    private static final double USUAL_GAP_M = 2.2;
    private static final double PRIOR_VEH = 2;
    private static final double FIRST_STOP_M = 1;
    /** A larger gap may hold an unseen vehicle. */
    private static final double WIDEST_GAP_M = 4.5;
    /** Buses say little about the cars that make up a queue. */
    private static final double LONGEST_CAR_M = 7;

    private static final double MEMORY_VEH = 200;

    /** A sum and a count. */
    private final double[] gapsM = new double[2];

    private final double[] lengthsM = new double[2];

    Map<String, double[]> learned() {
        return Map.of("queueGapsM", gapsM, "vehicleLengthsM", lengthsM);
    }

    double gapM() {
        return (gapsM[0] + PRIOR_VEH * USUAL_GAP_M) / (gapsM[1] + PRIOR_VEH);
    }

    double perVehicleM() {
        return gapM() + (lengthsM[0] + LaneMatcher.USUAL_LENGTH_M) / (lengthsM[1] + 1);
    }

    /** The vehicles that stand ahead of one which stops this far from the line. */
    double aheadVeh(double distanceM) {
        return Math.max(0, distanceM - FIRST_STOP_M) / perVehicleM();
    }

    void sawLength(double lengthM) {
        if (lengthM > 3 && lengthM < LONGEST_CAR_M) {
            add(lengthsM, lengthM);
        }
    }

    /** Call once a second. */
    void sawQueue(LaneQueue queue) {
        for (int rank = 1; rank < queue.carCount(); rank++) {
            ConnectedVehicle car = queue.car(rank);
            ConnectedVehicle ahead = queue.car(rank - 1);
            double gapM = car.distanceM - ahead.distanceM - ahead.lengthM;
            boolean inLine = car.queue == queue.index && ahead.queue == queue.index && ahead.standing();
            if (car.justStopped && car.proven && inLine && gapM > 0 && gapM < WIDEST_GAP_M) {
                add(gapsM, gapM);
            }
        }
    }

    private static void add(double[] mean, double value) {
        mean[0] += value - mean[0] / MEMORY_VEH;
        mean[1] += 1 - mean[1] / MEMORY_VEH;
    }
}
