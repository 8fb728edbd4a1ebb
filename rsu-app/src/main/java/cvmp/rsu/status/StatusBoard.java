package cvmp.rsu.status;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.drawing.JunctionNames;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.unit.MessageResult;
import cvmp.rsu.unit.Unit;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.apiguardian.api.API;

/**
 * A unit's status, for other threads. Three snapshots go round between the control thread and the readers, so the
 * control thread never waits, and a reader never sees half a tick.
 */
public final class StatusBoard {
    final Unit unit;

    private final JunctionNames names;
    private final List<StatusSource> sources = new CopyOnWriteArrayList<>();
    private final AtomicReference<StatusSnapshot> latest;
    private volatile long published;

    // The control thread's.
    private StatusSnapshot writing;
    private int stage = SignalState.NO_STAGE;
    private long changes;
    private long changedMs;
    private String changeReason = "";

    // The readers'.
    private StatusSnapshot reading;

    public StatusBoard(Unit unit) {
        this.unit = unit;
        names = JunctionNames.of(unit.site());
        DistrustList distrust = new DistrustList(unit);
        writing = new StatusSnapshot(unit, distrust);
        reading = new StatusSnapshot(unit, distrust);
        latest = new AtomicReference<>(new StatusSnapshot(unit, distrust));
    }

    /** Adds health, faults and counters. The guard's fault comes this way too, from whoever holds the guard. */
    public void add(StatusSource source) {
        sources.add(source);
    }

    /** Call on the control thread after each tick. It neither allocates nor blocks. */
    public void capture(long nowMs, long utcMs) {
        SignalState signals = unit.signals();
        if (signals.stage() != stage && signals.stage() != SignalState.NO_STAGE) {
            SignalState.Overrule overrule = signals.lastOverrule();
            changeReason = overrule == null ? unit.reason().text() : overrule.text();
            if (stage == SignalState.NO_STAGE && unit.authority() != ControlAuthority.MANUAL) {
                changeReason = "the junction starts in this stage";
            }
            changedMs = nowMs;
            changes++;
        }
        stage = signals.stage();
        long ticks = published + 1;
        writing.take(unit, nowMs);
        writing.ticks = ticks;
        writing.utcMs = utcMs;
        writing.changes = changes;
        writing.sinceChangeMs = nowMs - changedMs;
        writing.changeReason = changeReason;
        writing = latest.getAndSet(writing);
        published = ticks;
    }

    /** The body of {@code /status.json}. Not for the control thread. */
    public synchronized String json() {
        StatusSnapshot now = newest();
        return StatusJson.of(unit, names, now, report(now));
    }

    /** Not for the control thread. */
    @API(status = INTERNAL)
    public synchronized OperationReport operation() {
        return new OperationReport(newest().operation, unit.alarmTable());
    }

    /** The body of {@code /metrics}. Not for the control thread. */
    synchronized String metrics() {
        StatusSnapshot now = newest();
        StatusReport report = report(now);
        for (MessageResult result : MessageResult.values()) {
            report.counter(
                    "cvmp_messages_total",
                    "Vehicle messages, by what became of them.",
                    (double) unit.counts().get(result),
                    "result",
                    result.label());
        }
        report.gauge("cvmp_tracked_vehicles", "Connected vehicles being followed.", now.tracked);
        report.gauge("cvmp_connected_share", "The learned share of vehicles that are connected.", now.connectedShare);
        report.gauge("cvmp_faults", "Faults that need attention.", report.faults.size());
        report.counter("cvmp_stage_changes_total", "Stages started.", (double) now.changes);
        for (int s = 0; s < now.pressures.length; s++) {
            String id = unit.site().stages().get(s).id();
            report.gauge(
                    "cvmp_stage",
                    "1 for the stage that runs or is being changed to.",
                    s == now.stage ? 1 : 0,
                    "stage",
                    id);
            report.gauge("cvmp_pressure", "Each stage's pressure at the last decision.", now.pressures[s], "stage", id);
        }
        for (int queue = 0; queue < now.queuedVeh.length; queue++) {
            String lane = unit.site()
                    .lanes()
                    .get(unit.traffic().junction().queueLane(queue))
                    .id();
            report.gauge(
                    "cvmp_queued_vehicles", "The estimated queue, heard or not.", now.queuedVeh[queue], "lane", lane);
        }
        for (int i = 0; i < now.distrusted.length; i++) {
            DistrustList.Concern concern = now.concerns().get(i);
            report.gauge(
                    "cvmp_distrusted",
                    "1 while a link's messages or a detector are distrusted for this reason.",
                    now.distrusted[i] ? 1 : 0,
                    "part",
                    concern.part(),
                    "id",
                    concern.id(),
                    "reason",
                    concern.reason());
        }
        now.priority.report(unit.site(), report);
        new OperationReport(now.operation, unit.alarmTable()).report(unit.site(), unit.alarmTable(), report);
        return report.metrics();
    }

    private StatusSnapshot newest() {
        if (published > reading.ticks) {
            reading = latest.getAndSet(reading);
        }
        return reading;
    }

    private StatusReport report(StatusSnapshot now) {
        StatusReport report = new StatusReport();
        sources.forEach(source -> source.report(report));
        for (int d = 0; d < now.detectors.length; d++) {
            String trouble = now.detectors[d] != DetectorState.WORKING
                    ? now.detectors[d].text() + ", so treated as a call"
                    : now.detectorsPlausible[d] ? "" : "misses vehicles or sticks, so left out of the estimate";
            report.health(
                    "detector " + unit.site().detectors().get(d).id(),
                    trouble.isEmpty(),
                    trouble.isEmpty() ? "" : trouble + "; check the detector and its card");
        }
        for (int l = 0; l < now.neighboursFresh.length; l++) {
            var link = unit.site().links().get(l);
            var neighbour = link.neighbour();
            if (neighbour != null) {
                boolean ok = now.neighboursFresh[l];
                report.health(
                        "neighbour " + neighbour.site() + " on " + link.id(),
                        ok,
                        ok ? "" : "not heard, so our own lanes stand in; check that unit and the broker");
            }
        }
        return report;
    }
}
