package cvmp.sim.benchmark;

import com.sun.management.ThreadMXBean;
import cvmp.rsu.broadcast.BroadcastSender;
import cvmp.rsu.broadcast.BroadcastSettings;
import cvmp.rsu.broadcast.Broadcaster;
import cvmp.rsu.events.EventFile;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.record.Recorder;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.unit.MessageResult;
import cvmp.rsu.unit.Unit;
import cvmp.sim.world.World;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;

/** Counts the bytes that a day of ticks allocates, with everything that a field unit's control thread does. */
final class TickAllocation {
    private static final int TICKS_PER_HOUR = 36_000;
    private static final int WARM_UP_TICKS = TICKS_PER_HOUR / 4;
    private static final int VEHICLES = 60;

    private TickAllocation() {}

    static List<BenchmarkFigure> measure(boolean quick, Path folder) throws IOException {
        int hours = quick ? 1 : 24;
        Site site = CirculatingVehicles.site();
        CirculatingVehicles crowd = new CirculatingVehicles(site, VEHICLES, 1);
        DirectControl control = new DirectControl(site, (aspects, nowMs) -> {}, StartMode.FIELD);
        // Each loop is covered for half a second in every six.
        Unit unit = new Unit(site, control, (into, nowMs) -> into.detectors = nowMs % 6000 < 500 ? -1 : 0);
        StatusBoard board = new StatusBoard(unit);
        EventLog events = new EventLog(unit);
        EventFile eventFile = new EventFile(events, folder, site.id(), ZoneOffset.UTC);
        BroadcastSettings settings = BroadcastSettings.usual(site, 1);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        try (Recorder recorder = new Recorder(unit, StartMode.FIELD, folder.resolve("recordings"), 16 << 20);
                BroadcastSender sender = BroadcastSender.start(settings, (topic, payload) -> {})) {
            Broadcaster broadcaster = new Broadcaster(site, settings, control, true, sender);
            for (long tick = 0; tick < WARM_UP_TICKS + (long) hours * TICKS_PER_HOUR; tick++) {
                long nowMs = tick * Unit.TICK_MS;
                long utcMs = World.MIDNIGHT_MS + nowMs;
                crowd.tick(utcMs, group -> control.aspect(group).isGreen(), unit.inbox()::offer);

                long before = threads.getCurrentThreadAllocatedBytes();
                unit.tick(nowMs, utcMs);
                board.capture(nowMs, utcMs);
                events.capture(unit.inputs(), false, nowMs, utcMs);
                recorder.capture(false, nowMs, utcMs);
                broadcaster.tick(nowMs, utcMs, Broadcaster.Operation.TRAFFIC_DEPENDENT);
                bytes += tick < WARM_UP_TICKS ? 0 : threads.getCurrentThreadAllocatedBytes() - before;

                // In the field, another thread writes the files.
                if (tick % 600 == 0) {
                    eventFile.drain();
                    recorder.drain();
                }
            }
            if (unit.failure() != null || control.guard().tripped() || recorder.lostTicks() + events.lost() > 0) {
                throw new IllegalStateException("the unit failed, or lost part of its logs", unit.failure());
            }
        }
        return List.of(BenchmarkFigure.of(
                "Allocation on the control thread over a simulated day, with SPaT, event log and recording on",
                "0 bytes",
                bytes == 0,
                "%,d bytes in %d h, with %,d messages tracked",
                bytes,
                hours,
                unit.counts().get(MessageResult.ACCEPTED)));
    }
}
