package cvmp.sim.run;

import cvmp.rsu.events.EventFile;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.record.Recorder;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.unit.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one unit writes into a run's folder: its event log, and a recording if that is asked for. */
final class UnitLogs {
    private static final int STEPS_PER_EVENT_WRITE = 120;
    private static final long RECORDING_BYTES = 512L << 20;

    private final Unit unit;
    private final EventLog events;
    private final EventFile eventFile;
    private final @Nullable Recorder recorder;
    private long steps;

    UnitLogs(Unit unit, Path folder, boolean recording) throws IOException {
        this.unit = unit;
        String id = unit.site().id();
        events = new EventLog(unit);
        eventFile = new EventFile(
                events,
                Files.createDirectories(folder.resolve("events")),
                id,
                Objects.requireNonNullElse(unit.site().schedule().zone(), ZoneOffset.UTC));
        eventFile.startAfresh();
        StartMode start = unit.signals() instanceof DirectControl ? StartMode.IN_FIRST_STAGE : null;
        Path recordings = folder.resolve("recordings").resolve(id);
        recorder = recording ? new Recorder(unit, start, emptied(recordings), RECORDING_BYTES) : null;
    }

    /** An earlier run's files would be replayed as part of this one. */
    private static Path emptied(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".cvrec")).toList()) {
                Files.delete(file);
            }
        }
        return folder;
    }

    void capture(boolean faulted, long nowMs, long utcMs) {
        events.capture(unit.inputs(), faulted, nowMs, utcMs);
        if (recorder != null) {
            recorder.capture(faulted, nowMs, utcMs);
        }
    }

    void stepped() throws IOException {
        if (++steps % STEPS_PER_EVENT_WRITE == 0) {
            eventFile.drain();
        }
        if (recorder != null) {
            recorder.drain();
        }
    }

    void finish() throws IOException {
        eventFile.drain();
        if (recorder != null) {
            recorder.close();
        }
    }
}
