package cvmp.rsu.testing;

import cvmp.rsu.site.Detector;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.v2x.message.VehicleMessage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;

/** Seeded straight-on traffic at {@link TestSites#twoStage()}: cars that follow each other and obey the lamps. */
public final class StreetTraffic {
    private static final double TOP_MPS = 13.9;
    private static final double SPACING_M = 7.5;

    public final SteppedUnit stepped;
    /** By arm. */
    public final double[] ratesVps = {0.1, 0.1, 0.1, 0.1};

    public double share = 1;

    /** By arm: the part of {@link #share} that holds there. */
    public final double[] heard = {1, 1, 1, 1};
    /** Turns the loops' true state into what the unit reads. */
    public LongUnaryOperator wiring = occupied -> occupied;

    private final Random random;
    private final List<List<Car>> arms =
            IntStream.range(0, 4).<List<Car>>mapToObj(arm -> new ArrayList<>()).toList();
    private long cars;
    private double lostS;

    private static final class Car {
        long id;
        boolean connected;
        double distanceM;
        double speedMps = TOP_MPS;
    }

    public StreetTraffic(Site site, PolicyName policy, long seed) {
        stepped = new SteppedUnit(site, policy);
        random = new Random(seed);
    }

    public static Site withoutLoops() {
        return TestSites.copy(TestSites.twoStage()).detectors(List.of()).build();
    }

    public double meanDelayS() {
        return lostS / cars;
    }

    public StreetTraffic run(int seconds, VehicleMessage... alsoHeard) {
        for (int second = 0; second < seconds; second++) {
            Arrays.stream(alsoHeard).forEach(stepped.unit.inbox()::offer);
            for (int arm = 0; arm < 4; arm++) {
                arriveAndSend(arm);
            }
            for (int tick = 0; tick < 10; tick++) {
                for (int arm = 0; arm < 4; arm++) {
                    move(arm);
                }
                stepped.detectors = wiring.applyAsLong(occupied());
                stepped.tick();
            }
        }
        return this;
    }

    private void arriveAndSend(int arm) {
        List<Car> lane = arms.get(arm);
        if (random.nextDouble() < ratesVps[arm]) {
            Car car = new Car();
            car.id = ++cars;
            car.connected = random.nextDouble() < share * heard[arm];
            car.distanceM = Math.max(200, lane.isEmpty() ? 0 : lane.get(lane.size() - 1).distanceM + 3 * SPACING_M);
            lane.add(car);
        }
        lane.removeIf(car -> car.distanceM < -60);
        for (Car car : lane) {
            if (car.connected) {
                stepped.unit
                        .inbox()
                        .offer(VehicleMessages.towards(car.id, TestSites.ARMS.get(arm), car.distanceM, car.speedMps));
            }
        }
    }

    private long occupied() {
        long occupied = 0;
        for (int n = 0; n < stepped.site.detectors().size(); n++) {
            Detector detector = stepped.site.detectors().get(n);
            for (Car car : arms.get(TestSites.ARMS.indexOf(detector.lane().split("-", 2)[0]))) {
                boolean covers = car.distanceM < detector.distanceM() + detector.lengthM()
                        && car.distanceM + 5 > detector.distanceM();
                occupied |= covers ? 1L << n : 0;
            }
        }
        return occupied;
    }

    private void move(int arm) {
        boolean green = stepped.green(arm % 2 == 0 ? "ns" : "ew");
        Car ahead = null;
        for (Car car : arms.get(arm)) {
            double mostMps = Math.min(TOP_MPS, car.speedMps + 0.25);
            if (ahead != null) {
                mostMps = Math.min(mostMps, safeMps(car.distanceM - ahead.distanceM - SPACING_M, ahead.speedMps));
            }
            if (!green && car.distanceM > car.speedMps * car.speedMps / 9) {
                mostMps = Math.min(mostMps, safeMps(car.distanceM - 1, 0));
            }
            car.speedMps = mostMps;
            car.distanceM -= mostMps / 10;
            lostS += (1 - mostMps / TOP_MPS) / 10;
            ahead = car;
        }
    }

    private static double safeMps(double gapM, double aheadMps) {
        return Math.sqrt(16 + aheadMps * aheadMps + 8 * Math.max(0, gapM)) - 4;
    }
}
