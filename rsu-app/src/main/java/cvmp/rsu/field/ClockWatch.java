package cvmp.rsu.field;

import static java.nio.charset.StandardCharsets.UTF_8;

import cvmp.hal.board.Monotonic;
import cvmp.rsu.deploy.ClockSettings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.tinylog.Logger;

/** Finds out whether the wall clock can be believed. Once a time service has set it, it is taken to keep time. */
final class ClockWatch {
    /** This software did not exist before then. */
    private static final long EARLIEST_UTC_MS =
            Instant.parse("2025-01-01T00:00:00Z").toEpochMilli();

    private static final long ASK_PERIOD_MS = 10_000;
    private static final long ANSWER_MS = 2000;

    private final Path systemdFolder;
    private final List<String> question;
    private final LongSupplier utcMs;
    private volatile ClockSettings settings;
    private volatile boolean set;
    private boolean synchronised;
    private long nextAskMs = Long.MIN_VALUE;

    ClockWatch(ClockSettings settings) {
        this(
                settings,
                Path.of("/run/systemd"),
                List.of("timedatectl", "show", "--property=NTPSynchronized", "--value"),
                System::currentTimeMillis);
    }

    /** @param question a command that prints "yes" once the kernel's clock is synchronised */
    ClockWatch(ClockSettings settings, Path systemdFolder, List<String> question, LongSupplier utcMs) {
        this.settings = settings;
        this.systemdFolder = systemdFolder;
        this.question = question;
        this.utcMs = utcMs;
    }

    /** For any thread. */
    boolean isSet() {
        return set;
    }

    void use(ClockSettings other) {
        settings = other;
    }

    /** It may block, so it is not for the control thread. */
    synchronized void look() {
        boolean plausible = utcMs.getAsLong() >= EARLIEST_UTC_MS;
        synchronised = synchronised || (plausible && (!settings.waitForSync() || isSynchronised()));
        set = plausible && synchronised;
    }

    private boolean isSynchronised() {
        Path syncFile = settings.syncFile();
        if (syncFile != null) {
            return Files.exists(syncFile);
        }
        if (!Files.isDirectory(systemdFolder.resolve("system"))) {
            Logger.warn(
                    "There is no systemd to say whether the clock is set, so it is believed. To wait for it, give clock.syncFile");
            return true;
        }
        // systemd's own time service leaves this file. For chrony and ntpd, only the kernel knows.
        return Files.exists(systemdFolder.resolve("timesync/synchronized")) || ask();
    }

    private boolean ask() {
        if (Monotonic.nowMs() < nextAskMs) {
            return false;
        }
        nextAskMs = Monotonic.nowMs() + ASK_PERIOD_MS;
        try {
            Process process = new ProcessBuilder(question)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (InputStream answer = process.getInputStream()) {
                return process.waitFor(ANSWER_MS, TimeUnit.MILLISECONDS)
                        && new String(answer.readNBytes(8), UTF_8).strip().equals("yes");
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
