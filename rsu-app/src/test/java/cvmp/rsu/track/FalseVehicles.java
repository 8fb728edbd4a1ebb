package cvmp.rsu.track;

import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Messages of vehicles that are not there, second by second, on one arm. Their ids are negative. */
final class FalseVehicles {
    private static final long A_YEAR_AGO_MS = -31_536_000_000L;
    private static final int DRIVE_S = 19;
    private static final double DRIVE_MPS = 12.5;

    /** What one second brings. */
    interface Source extends IntFunction<List<VehicleMessage>> {}

    enum Stamps {
        NONE,
        OLD,
        OLD_IN_MINUTE,
        FRESH
    }

    private FalseVehicles() {}

    /** Standing senders, whatever speed they claim, that each keep an id for so many seconds. */
    static Source standing(String arm, int atOnce, int idS, double distanceM, double claimedMps) {
        return second -> IntStream.range(0, atOnce)
                .mapToObj(n -> VehicleMessages.towards(-1 - n - 10_000L * (second / idS), arm, distanceM, claimedMps))
                .toList();
    }

    static Source burst(String arm, int count, int atS) {
        return second -> second == atS ? standing(arm, count, 1, 5, 0).apply(second) : List.of();
    }

    /** @param errorM the position error that the first drive had, and that each replay has again */
    static Source replay(String arm, int everyS, Stamps stamps, boolean sameId, double errorM) {
        double[] asideM =
                new Random(7).doubles(DRIVE_S, -errorM - 1e-9, errorM + 1e-9).toArray();
        return second -> {
            List<VehicleMessage> messages = new ArrayList<>();
            for (int ageS = second % everyS; ageS < DRIVE_S && ageS <= second; ageS += everyS) {
                VehicleMessage message = VehicleMessages.towards(
                        sameId ? -1 : -1 - (second - ageS),
                        arm,
                        180 - DRIVE_MPS * ageS,
                        VehicleMessages.LANE_0_M + asideM[ageS],
                        DRIVE_MPS);
                messages.add(
                        switch (stamps) {
                            case NONE -> message;
                            case OLD -> stamped(message, TimeBase.UNIX, A_YEAR_AGO_MS + 1000L * ageS);
                            case OLD_IN_MINUTE -> stamped(message, TimeBase.MINUTE, 1000L * ageS);
                            case FRESH -> stamped(message, TimeBase.UNIX, 1000L * second);
                        });
            }
            return messages;
        };
    }

    /** Drives that never repeat and take no notice of the lamps. */
    static Source invented(String arm, int everyS) {
        return second -> {
            List<VehicleMessage> messages = new ArrayList<>();
            for (int ageS = second % everyS; ageS < DRIVE_S && ageS <= second; ageS += everyS) {
                int startS = second - ageS;
                messages.add(
                        VehicleMessages.towards(-1 - startS, arm, 180 - startS / 500.0 - DRIVE_MPS * ageS, DRIVE_MPS));
            }
            return messages;
        };
    }

    static VehicleMessage stamped(VehicleMessage message, TimeBase base, long timeMs) {
        message.timeBase = base;
        message.timeMs = timeMs;
        return message;
    }
}
