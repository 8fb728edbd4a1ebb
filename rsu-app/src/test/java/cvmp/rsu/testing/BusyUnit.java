package cvmp.rsu.testing;

import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.message.VehicleMessage;
import java.util.Arrays;
import java.util.Random;

/** A unit at one of the {@link TestSites} with every kind of input: queuing cars, loops, buttons, news and late ticks. */
public final class BusyUnit {
    public static final long START_UTC_MS = 1_740_812_400_000L;
    /** Cars count up from this id. */
    public static final long FIRST_ID = 0x1122334455000000L;

    private static final int CARS_IN_ARM = 24;

    public final DirectControl control;
    public final Unit unit;
    public final Inputs inputs = new Inputs();
    public long nowMs = 5000;
    public long utcMs = START_UTC_MS;

    private final Random random;
    private final double[][] distancesM = new double[4][CARS_IN_ARM];
    private final long[] arrived = new long[4];
    private final long[] left = new long[4];
    private final int[] groups = new int[4];
    private final GeoPoint[][] lines = new GeoPoint[4][];
    private final VehicleMessage message = new VehicleMessage();
    private final LinkNews news = new LinkNews();
    private long ticks;

    public BusyUnit(Site site, long seed) {
        random = new Random(seed);
        control = new DirectControl(site, (aspects, atMs) -> {}, StartMode.FIELD);
        unit = new Unit(site, control, (into, atMs) -> {
            into.buttons = inputs.buttons;
            into.detectors = inputs.detectors;
            into.flashSwitch = inputs.flashSwitch;
            into.manual = inputs.manual;
            into.clockUnset = inputs.clockUnset;
        });
        for (int arm = 0; arm < 4; arm++) {
            String name = TestSites.ARMS.get(arm);
            groups[arm] = site.groupIndex(
                    site.movements().get(arm * site.movements().size() / 4).group());
            lines[arm] = new GeoPoint[] {TestSites.approaching(name, 0), TestSites.approaching(name, 1)};
        }
    }

    /** Allocates nothing, so that a test can count what the code after each tick does. */
    public void run(int count, Runnable afterTick) {
        for (int i = 0; i < count; i++) {
            inputs.detectors = 0;
            for (int arm = 0; arm < 4; arm++) {
                drive(arm);
            }
            inputs.buttons = random.nextInt(900) == 0 ? 4L << random.nextInt(2) : 0;
            if (random.nextInt(20) == 0) {
                news.link = 1;
                Arrays.fill(news.values, random.nextDouble());
                Arrays.fill(news.extras, news.values[0]);
                unit.inbox().offer(news);
            }
            unit.tick(nowMs, utcMs);
            afterTick.run();
            long stepMs = random.nextInt(500) == 0 ? 350 : 100;
            nowMs += stepMs;
            utcMs += stepMs;
            ticks++;
        }
    }

    private void drive(int arm) {
        double[] cars = distancesM[arm];
        if (random.nextInt(arm % 2 == 0 ? 70 : 120) == 0 && arrived[arm] - left[arm] < CARS_IN_ARM) {
            cars[(int) (arrived[arm]++ % CARS_IN_ARM)] = 199;
        }
        double limitM = -1000;
        for (long car = left[arm]; car < arrived[arm]; car++) {
            int slot = (int) (car % CARS_IN_ARM);
            double beforeM = cars[slot];
            boolean held = beforeM >= 3 && !control.aspect(groups[arm]).isGreen();
            cars[slot] = Math.min(beforeM, Math.max(beforeM - 0.8, held ? Math.max(3, limitM) : limitM));
            limitM = cars[slot] + 7.5;
            inputs.detectors |= Math.abs(cars[slot] - 30) < 2.5 ? 1L << arm : 0;
            if ((ticks + car) % 5 == 0 && car % 3 > 0) {
                send(arm, car, cars[slot], (beforeM - cars[slot]) * 10);
            }
            left[arm] += cars[slot] < -50 ? 1 : 0;
        }
    }

    private void send(int arm, long car, double distanceM, double speedMps) {
        GeoPoint[] line = lines[arm];
        message.clear();
        message.id = FIRST_ID + car * 4 + arm;
        message.latDeg = line[0].latDeg() + (line[1].latDeg() - line[0].latDeg()) * distanceM;
        message.lonDeg = line[0].lonDeg() + (line[1].lonDeg() - line[0].lonDeg()) * distanceM;
        message.speedMps = speedMps;
        message.headingDeg = (arm * 90 + 180) % 360;
        unit.inbox().offer(message);
    }
}
