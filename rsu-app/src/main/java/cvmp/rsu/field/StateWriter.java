package cvmp.rsu.field;

import cvmp.hal.board.Monotonic;
import cvmp.hal.disk.FileErrors;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.events.EventFile;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.record.Recorder;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.status.StatusReport;
import cvmp.rsu.status.StatusSource;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.transport.QuietLog;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a unit writes to its state folder while it runs. A disk that is slow or full costs data, and nothing else. */
final class StateWriter implements StatusSource {
    static final long PERIOD_MS = 500;

    /** Most turns have nothing to write, so only this long without an error shows a recovery. */
    private static final long RECOVERY_MS = 5 * 60_000;

    private interface Write {
        void run() throws IOException;
    }

    private final Path folder;
    private final Unit unit;
    private final FieldSignals street;
    private final LearnedStore learned;
    private final @Nullable EventLog events;
    private final @Nullable EventFile eventFile;
    private final @Nullable Recorder recorder;
    private final QuietLog failures = new QuietLog();
    private volatile long failedMs = Monotonic.nowMs() - RECOVERY_MS;

    StateWriter(Path folder, Deployment deployment, Unit unit, FieldSignals street) {
        this.folder = folder;
        this.unit = unit;
        this.street = street;
        learned = new LearnedStore(folder, unit.learned(), LearnedStore.PERIOD_MS);
        events = deployment.events().enabled() ? new EventLog(unit) : null;
        eventFile = events == null ? null : deployment.events().open(events, folder.resolve("events"));
        recorder = deployment.recording().enabled()
                ? new Recorder(
                        unit,
                        street.timedHere() ? StartMode.FIELD : null,
                        folder.resolve("recordings"),
                        deployment.recording().maxBytes())
                : null;
    }

    /** Has each kind of file take its copy after every tick, and fail without the others. */
    void observe(FieldTick ticks) {
        ticks.add(Part.LEARNED_STATE, (nowMs, utcMs) -> {
            if (isLearningSound()) {
                learned.afterTick();
            }
        });
        EventLog log = events;
        if (log != null) {
            ticks.add(Part.EVENT_LOG, (nowMs, utcMs) -> log.capture(unit.inputs(), street.latched(), nowMs, utcMs));
        }
        Recorder recording = recorder;
        if (recording != null) {
            ticks.add(Part.RECORDER, (nowMs, utcMs) -> recording.capture(street.latched(), nowMs, utcMs));
        }
    }

    /** Returns what has the event log go by a reloaded site's timings. */
    Runnable prepare(Site site) {
        return events == null ? () -> {} : events.prepare(site);
    }

    /** Off the control thread. */
    synchronized void write() {
        attempt(Part.LEARNED_STATE, "what was learned", learned::saveIfDue);
        if (eventFile != null) {
            attempt(Part.EVENT_LOG, "the event log", eventFile::drain);
        }
        if (recorder != null) {
            attempt(Part.RECORDER, "the recording", recorder::drain);
        }
    }

    /** Once the control thread has ended. */
    synchronized void finish() {
        write();
        if (isLearningSound()) {
            attempt(Part.LEARNED_STATE, "what was learned", learned::saveLast);
        }
        if (recorder != null) {
            attempt(Part.RECORDER, "the recording", recorder::close);
        }
    }

    @Override
    public void report(StatusReport report) {
        boolean ok = !learned.isFailing() && Monotonic.nowMs() - failedMs >= RECOVERY_MS;
        report.health("storage", ok, folder + (ok ? "" : ": a write has failed lately; is the disk full?"));
        if (events != null) {
            report.counter("cvmp_events_lost_total", "Events that did not reach the disk.", (double) events.lost());
        }
        if (recorder != null) {
            report.counter("cvmp_recorded_ticks_lost_total", "Ticks missing from the recording.", (double)
                    recorder.lostTicks());
        }
    }

    /** A unit that failed may have learned nonsense. */
    private boolean isLearningSound() {
        return unit.failure() == null && !unit.alarms().hasFailed(Part.TRAFFIC_MODEL);
    }

    private void attempt(Part part, String what, Write write) {
        try {
            write.run();
        } catch (RuntimeException e) {
            unit.alarms().raise(part, e);
        } catch (IOException e) {
            failedMs = Monotonic.nowMs();
            failures.warn("Cannot write " + what + " in " + folder + ": " + FileErrors.describe(e));
        }
    }
}
