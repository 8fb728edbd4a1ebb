package cvmp.rsu.field;

import cvmp.hal.disk.FileErrors;
import cvmp.rsu.service.ControlLoop;
import cvmp.rsu.unit.Learned;
import cvmp.rsu.unit.LearnedFile;
import cvmp.v2x.transport.QuietLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.tinylog.Logger;

/** Keeps what the unit learns across restarts. No trouble with the file is a reason to stop controlling. */
final class LearnedStore {
    /** A power cut loses at most this much learning, and an SD card sees 288 small writes a day. */
    static final long PERIOD_MS = 5 * 60_000;

    private final Path file;
    private final Learned live;
    private final long ticksPerPeriod;
    private final StateHandover<Learned> handover;
    private final QuietLog failures = new QuietLog();
    private volatile boolean failing;
    private long ticksLeft;

    /** Loads the file into {@code live}, so it comes before the first tick. */
    LearnedStore(Path stateFolder, Learned live, long periodMs) {
        ticksPerPeriod = periodMs / ControlLoop.PERIOD_MS;
        ticksLeft = ticksPerPeriod;
        file = stateFolder.resolve("learned.json");
        this.live = live;
        handover = new StateHandover<>(live.copy(), Learned::copyFrom);
        if (Files.exists(file)) {
            load();
        }
    }

    /** On the control thread. */
    void afterTick() {
        if (--ticksLeft == 0) {
            ticksLeft = ticksPerPeriod;
            handover.offer(live);
        }
    }

    /** On a thread that may block. */
    void saveIfDue() {
        Learned due = handover.peek();
        if (due != null) {
            save(due);
            handover.release();
        }
    }

    /** Only once the control thread has ended. */
    void saveLast() {
        save(live);
    }

    boolean isFailing() {
        return failing;
    }

    private void load() {
        try {
            LearnedFile.read(file, live);
            Logger.info("Loaded what was learned from {}", file);
        } catch (IOException e) {
            Path aside = file.resolveSibling("learned.rejected.json");
            Logger.warn("{}. Learning afresh, and keeping the old file as {}", FileErrors.describe(e), aside);
            try {
                Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException also) {
                Logger.warn("Cannot keep the old file: {}", FileErrors.describe(also));
            }
        }
    }

    private synchronized void save(Learned learned) {
        try {
            LearnedFile.write(file, learned);
            failing = false;
            failures.recovered("What was learned is being saved again");
        } catch (IOException e) {
            failing = true;
            failures.warn("Cannot save what was learned to " + file + ": " + FileErrors.describe(e));
        }
    }
}
