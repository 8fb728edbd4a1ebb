package cvmp.sim.benchmark;

import cvmp.hal.board.Monotonic;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.MessageResult;
import cvmp.rsu.unit.Unit;
import cvmp.sim.world.World;
import cvmp.v2x.transport.MessageSink;
import cvmp.v2x.transport.Mosquitto;
import cvmp.v2x.transport.MqttLink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** 300 vehicles at 10 Hz, through Mosquitto to a real unit. */
final class MqttLoad {
    private static final int VEHICLES = 300;
    private static final long WAIT_MS = 10_000;

    private MqttLoad() {}

    static List<BenchmarkFigure> measure(boolean quick, Path folder) throws Exception {
        int durationS = quick ? 30 : 600;
        Site site = CirculatingVehicles.site();
        try (Mosquitto broker = new Mosquitto(folder).start();
                RunningUnit unit = RunningUnit.controlling(site, folder, "--mqtt", broker.url())) {
            int earlierStops = unit.stopsMs().size();
            double sentS = send(site, durationS, broker.client(), unit);
            long sent = 10L * VEHICLES * durationS;
            long endMs = Monotonic.nowMs() + WAIT_MS;
            while (heard(unit) < sent && Monotonic.nowMs() < endMs) {
                Monotonic.pause(500);
            }
            unit.requireNoFault();
            double lost = sent - heard(unit);
            double missed = unit.metric("cvmp_ticks_missed_total");
            double lateMs = 1000 * unit.metric("cvmp_longest_pause_seconds");
            double stopMs = unit.stopsMs().stream().skip(earlierStops).reduce(0.0, Math::max);
            double peakMb = unit.residentMb("VmHWM");
            return List.of(
                    BenchmarkFigure.of(
                            "3,000 messages a second through Mosquitto for 10 minutes",
                            "none lost, no tick missed, longest pause 20 ms",
                            lost == 0 && missed == 0 && Math.max(lateMs, stopMs) <= 20 && sentS <= 1.01 * durationS,
                            "%,.0f of %,d lost in %.0f s, %.0f ticks missed; latest tick %.1f ms, longest JVM pause %.1f ms",
                            lost,
                            sent,
                            sentS,
                            missed,
                            lateMs,
                            stopMs),
                    BenchmarkFigure.of(
                            "Peak resident memory of `cvmp run` under that load",
                            "96 MB",
                            peakMb <= 96,
                            "%.0f MB",
                            peakMb));
        }
    }

    /** Returns the seconds that it took. */
    private static double send(Site site, int durationS, MqttLink link, RunningUnit unit) throws IOException {
        CirculatingVehicles crowd = new CirculatingVehicles(site, VEHICLES, 10);
        String topic = "cvmp/" + site.id() + "/in/uper";
        MessageSink sink = (bytes, offset, length) ->
                link.publish(topic, Arrays.copyOfRange(bytes, offset, offset + length), false, WAIT_MS);
        long startMs = Monotonic.nowMs();
        for (long tick = 0; tick < 10L * durationS; tick++) {
            crowd.tick(World.MIDNIGHT_MS + tick * Unit.TICK_MS, unit::isGreen, sink);
            // As a monitoring system would.
            if (tick % 100 == 0) {
                unit.page("/metrics");
            }
            Monotonic.pause(startMs + (tick + 1) * Unit.TICK_MS - Monotonic.nowMs());
        }
        return (Monotonic.nowMs() - startMs) / 1000.0;
    }

    /** Messages that reached the tracker, and for which it had room. */
    private static double heard(RunningUnit unit) throws IOException {
        double count = 0;
        for (MessageResult result : List.of(MessageResult.ACCEPTED, MessageResult.OFF_SITE, MessageResult.STALE)) {
            count += unit.metric("cvmp_messages_total{result=\"" + result.label());
        }
        return count;
    }
}
