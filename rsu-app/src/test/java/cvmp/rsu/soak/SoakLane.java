package cvmp.rsu.soak;

import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.message.VehicleMessage;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** One lane's cars at a test site, moved a second at a time: they queue at red, and leave by one of its movements. */
final class SoakLane {
    private static final double TOP_MPS = 13.9;
    private static final double SPACING_M = 7.5;
    private static final double START_M = 200;
    private static final double LOOP_M = 30;
    private static final double ACROSS_M = 2 * TestSites.STOP_LINE_M;

    final int group;
    /** The bit of this lane's loop, or 0. */
    final long loop;

    boolean loopPassed;
    boolean loopCovered;

    private final String arm;
    private final double rightM;
    private final List<String> exits;
    private final ArrayDeque<Car> cars = new ArrayDeque<>();

    private static final class Car {
        int id;
        boolean connected;
        String exit;
        double distanceM = START_M;
        double speedMps = TOP_MPS;
    }

    SoakLane(Site site, String lane) {
        List<Movement> movements =
                site.movements().stream().filter(m -> m.fromLane().equals(lane)).toList();
        group = site.groupIndex(movements.get(0).group());
        arm = armOf(lane);
        rightM = lane.endsWith("0") ? VehicleMessages.LANE_0_M : VehicleMessages.LANE_1_M;
        loop = lane.endsWith("0") ? 1L << TestSites.ARMS.indexOf(arm) : 0;
        exits = movements.stream().map(m -> armOf(m.toLane())).toList();
    }

    void arrive(Random random, double connectedShare) {
        if (cars.isEmpty() || cars.getLast().distanceM < START_M - SPACING_M) {
            Car car = new Car();
            car.id = random.nextInt(Integer.MAX_VALUE);
            car.connected = random.nextDouble() < connectedShare;
            car.exit = exits.get(random.nextInt(exits.size()));
            cars.add(car);
        }
    }

    void move(boolean green, Consumer<VehicleMessage> radio) {
        loopPassed = false;
        loopCovered = false;
        double aheadM = Double.NEGATIVE_INFINITY;
        for (Car car : cars) {
            double beforeM = car.distanceM;
            double roomM = Math.min(beforeM - aheadM - SPACING_M, green || beforeM < 1 ? TOP_MPS : beforeM - 1);
            car.speedMps = Math.max(0, Math.min(roomM, Math.min(TOP_MPS, car.speedMps + 2.5)));
            car.distanceM -= car.speedMps;
            aheadM = beforeM;
            loopPassed |= beforeM >= LOOP_M && car.distanceM < LOOP_M;
            loopCovered |= car.speedMps < 2 && car.distanceM < LOOP_M && car.distanceM + 5 > LOOP_M;
            if (car.connected) {
                radio.accept(
                        car.distanceM > -ACROSS_M
                                ? VehicleMessages.towards(car.id, arm, car.distanceM, rightM, car.speedMps)
                                : VehicleMessages.leaving(car.id, car.exit, -car.distanceM - ACROSS_M, car.speedMps));
            }
        }
        while (!cars.isEmpty() && cars.getFirst().distanceM < -ACROSS_M - 60) {
            cars.removeFirst();
        }
    }

    private static String armOf(String lane) {
        return lane.substring(0, lane.indexOf('-'));
    }
}
