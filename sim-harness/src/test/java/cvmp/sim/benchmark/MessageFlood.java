package cvmp.sim.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.hal.board.Monotonic;
import cvmp.hal.signal.Aspect;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.Unit;
import cvmp.sim.run.Json;
import cvmp.sim.world.World;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.ReportEncoder;
import cvmp.v2x.codec.VehicleEncoder;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.PublishedMessages;
import cvmp.v2x.transport.FreePort;
import cvmp.v2x.transport.MessageSink;
import cvmp.v2x.transport.UdpSender;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Damaged and invented messages on a real unit's UDP port, on loopback, among those of a few vehicles that wait. */
final class MessageFlood {
    private static final int PER_TICK = 5000;
    private static final int BURSTS_PER_TICK = 10;
    private static final int WAITING_PER_LANE = 3;
    private static final long FIRST_INVENTED_ID = 1 << 24;
    private static final double SPLIT_S = 10;

    private final Site site;
    private final RunningUnit unit;
    private final MessageSink radio;
    private final List<CirculatingVehicles.Route> routes;
    private final List<VehicleMessage> waiting = new ArrayList<>();
    private final Random random = new Random(1);
    private final VehicleMessage invented = new VehicleMessage();
    private final VehicleEncoder bsm = new BsmEncoder();
    private final VehicleEncoder report = new ReportEncoder();
    private final byte[] bytes = new byte[VehicleEncoder.MAX_BYTES];
    private long ticks;

    private MessageFlood(Site site, RunningUnit unit, MessageSink radio) {
        this.site = site;
        this.unit = unit;
        this.radio = radio;
        routes = CirculatingVehicles.routes(site);
        for (CirculatingVehicles.Route route : routes) {
            for (int place = 0; place < WAITING_PER_LANE; place++) {
                VehicleMessage vehicle = new VehicleMessage();
                CirculatingVehicles.describe(
                        vehicle, waiting.size() + 1, route, route.stopLineM() - 4 - 7.5 * place, 0, 0);
                waiting.add(vehicle);
            }
        }
    }

    static List<BenchmarkFigure> measure(boolean quick, Path folder) throws Exception {
        Site imported = CirculatingVehicles.site();
        // A short cycle, so that even the quick form lasts long enough for every approach to have its turn.
        List<FixedPlan.Step> steps = imported.fixedPlan().steps().stream()
                .map(step -> new FixedPlan.Step(step.stage(), SPLIT_S))
                .toList();
        Site site = TestSites.copy(imported).plan(new FixedPlan(0, steps)).build();
        int port = FreePort.onLoopback();
        try (RunningUnit unit = RunningUnit.controlling(site, folder, "--udp", "127.0.0.1:" + port);
                UdpSender radio = new UdpSender(new InetSocketAddress(InetAddress.getLoopbackAddress(), port))) {
            return new MessageFlood(site, unit, radio).run(quick ? 50 : 120);
        }
    }

    private List<BenchmarkFigure> run(int durationS) throws IOException {
        send(3, 0);
        if (inPlace() < waiting.size()) {
            throw new IllegalStateException("the waiting vehicles were not all tracked before the flood");
        }
        int firstLamps = unit.lamps.size() - 1;
        long loggedBytes = unit.loggedBytes();
        double heard = unit.metric("cvmp_messages_total");
        int kept = waiting.size();
        double halfwayMb = 0;
        long startMs = Monotonic.nowMs();
        for (int doneS = 0; doneS < durationS; doneS += 5) {
            halfwayMb = doneS == durationS / 2 ? unit.residentMb("VmRSS") : halfwayMb;
            send(5, PER_TICK);
            kept = Math.min(kept, inPlace());
        }
        double tookS = (Monotonic.nowMs() - startMs) / 1000.0;
        unit.requireNoFault();
        double sentPerS = 10.0 * PER_TICK * durationS / tookS;
        double heardPerS = (unit.metric("cvmp_messages_total") - heard) / tookS;
        double missed = unit.metric("cvmp_ticks_missed_total");
        double endMb = unit.residentMb("VmRSS");
        loggedBytes = unit.loggedBytes() - loggedBytes;
        List<RunningUnit.Lamps> lamps = unit.lamps.stream().skip(firstLamps).toList();
        DoubleSummaryStatistics overS = yellowOverrunsS(lamps);
        Set<Integer> unserved = unserved(lamps);
        return List.of(
                BenchmarkFigure.of(
                        "A flood of damaged and invented messages",
                        "50,000 a second",
                        sentPerS >= 49_000,
                        "%,.0f a second sent and %,.0f counted, for %.0f s",
                        sentPerS,
                        heardPerS,
                        tookS),
                BenchmarkFigure.of(
                        "In the flood: lamp timing",
                        "no tick missed, no yellow short or over 0.2 s long",
                        missed == 0 && overS.getCount() > 0 && overS.getMin() > -0.05 && overS.getMax() < 0.25,
                        "%.0f missed; %d yellows, %+.1f to %+.1f s; latest tick %.0f ms",
                        missed,
                        overS.getCount(),
                        overS.getMin(),
                        overS.getMax(),
                        1000 * unit.metric("cvmp_longest_pause_seconds")),
                BenchmarkFigure.of(
                        "In the flood: resident memory",
                        "flat: at most 2 MB more in the second half",
                        endMb - halfwayMb <= 2,
                        "%.1f MB, then %.1f MB",
                        halfwayMb,
                        endMb),
                BenchmarkFigure.of(
                        "In the flood: logs",
                        "at most 10 kB of log; files within their limits",
                        loggedBytes <= 10_000 && unit.storedMb() <= RunningUnit.STORED_MB + 1,
                        "%,d bytes of log; %.1f MB stored, with the recording limited to %d",
                        loggedBytes,
                        unit.storedMb(),
                        RunningUnit.STORED_MB),
                BenchmarkFigure.of(
                        "In the flood: service",
                        "tracked vehicles keep their place; every approach gets green",
                        kept == waiting.size() && unserved.isEmpty(),
                        "%d of %d vehicles kept; %d of %d groups served",
                        kept,
                        waiting.size(),
                        site.groups().size() - unserved.size(),
                        site.groups().size()));
    }

    private void send(int durationS, int falsePerTick) {
        long startMs = Monotonic.nowMs();
        for (long burst = 0; burst < 10L * BURSTS_PER_TICK * durationS; burst++) {
            Monotonic.pause(startMs + burst * Unit.TICK_MS / BURSTS_PER_TICK - Monotonic.nowMs() - 1);
            if (burst % BURSTS_PER_TICK == 0) {
                ticks++;
                for (VehicleMessage vehicle : waiting) {
                    vehicle.timeMs = utcMs();
                    radio.accept(bytes, 0, bsm.encode(vehicle, bytes));
                }
            }
            for (int i = 0; i < falsePerTick / BURSTS_PER_TICK; i++) {
                sendFalse();
            }
        }
    }

    /** A vehicle never heard before, somewhere on a lane. One in ten is JSON, and half of all are damaged. */
    private void sendFalse() {
        CirculatingVehicles.Route route = routes.get(random.nextInt(routes.size()));
        long id = FIRST_INVENTED_ID + random.nextInt(1 << 30);
        CirculatingVehicles.describe(
                invented, id, route, random.nextDouble(route.stopLineM()), random.nextDouble(15), utcMs());
        int length = (random.nextInt(10) == 0 ? report : bsm).encode(invented, bytes);
        if (random.nextBoolean()) {
            radio.accept(bytes, 0, length);
        } else {
            byte[] damaged = PublishedMessages.damaged(Arrays.copyOf(bytes, length), random);
            radio.accept(damaged, 0, damaged.length);
        }
    }

    private long utcMs() {
        return World.MIDNIGHT_MS + ticks * Unit.TICK_MS;
    }

    /** The status page gives no ids, so a waiting vehicle is known by standing exactly where it is. */
    private int inPlace() throws IOException {
        JsonNode shown = Json.MAPPER.readTree(unit.page("/status.json")).path("vehicles");
        LocalFrame frame = site.frame();
        int count = 0;
        for (VehicleMessage vehicle : waiting) {
            boolean found = false;
            for (JsonNode other : shown) {
                double eastM = other.path("eastM").asDouble() - frame.eastM(vehicle.lonDeg);
                double northM = other.path("northM").asDouble() - frame.northM(vehicle.latDeg);
                found |= Math.hypot(eastM, northM) < 0.1
                        && other.path("speedMps").asDouble() == 0;
            }
            count += found ? 1 : 0;
        }
        return count;
    }

    private DoubleSummaryStatistics yellowOverrunsS(List<RunningUnit.Lamps> lamps) {
        DoubleSummaryStatistics overS = new DoubleSummaryStatistics();
        for (int group = 0; group < site.groups().size(); group++) {
            double sinceS = Double.NaN;
            for (int i = 1; i < lamps.size(); i++) {
                boolean was = lamps.get(i - 1).aspects().get(group) == Aspect.YELLOW;
                boolean is = lamps.get(i).aspects().get(group) == Aspect.YELLOW;
                if (is && !was) {
                    sinceS = lamps.get(i).atS();
                } else if (was && !is && !Double.isNaN(sinceS)) {
                    overS.accept(lamps.get(i).atS()
                            - sinceS
                            - site.groups().get(group).yellowS());
                }
            }
        }
        return overS;
    }

    /** A green left over from before the flood does not count. */
    private Set<Integer> unserved(List<RunningUnit.Lamps> lamps) {
        return IntStream.range(0, site.groups().size())
                .filter(group -> lamps.stream()
                        .skip(1)
                        .noneMatch(line -> line.aspects().get(group).isGreen()))
                .boxed()
                .collect(Collectors.toSet());
    }
}
