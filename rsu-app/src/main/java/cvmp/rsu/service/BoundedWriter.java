package cvmp.rsu.service;

import cvmp.hal.disk.FileErrors;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.tinylog.core.LogEntry;
import org.tinylog.core.LogEntryValue;
import org.tinylog.writers.Writer;

/**
 * A tinylog writer that is bounded in rate, memory and disk, and never holds up its caller. tinylog's own writing
 * thread queues without limit, and its file writers complain of a full disk once for every line.
 */
public final class BoundedWriter implements Writer {
    static final int BURST_LINES = 100;
    private static final int MAX_LINE_CHARS = 1000;
    static final int MAX_FILE_BYTES = 1 << 20;
    private static final long LINE_INTERVAL_NS = 1_000_000_000L;
    private static final String LAST = "";

    private final @Nullable Path folder;
    private final PrintStream console;
    private final LongSupplier clockNs;
    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(2 * BURST_LINES);
    private final Thread thread = new Thread(this::drain, "log");
    private long paidUntilNs;
    private long leftOut;
    private boolean fileFailing;

    /** Called by tinylog. */
    public BoundedWriter(Map<String, String> settings) {
        this(settings.containsKey("folder") ? Path.of(settings.get("folder")) : null, System.err, System::nanoTime);
    }

    BoundedWriter(@Nullable Path folder, PrintStream console, LongSupplier clockNs) {
        this.folder = folder;
        this.console = console;
        this.clockNs = clockNs;
        paidUntilNs = clockNs.getAsLong();
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public Collection<LogEntryValue> getRequiredLogEntryValues() {
        return EnumSet.of(LogEntryValue.LEVEL, LogEntryValue.MESSAGE, LogEntryValue.EXCEPTION);
    }

    @Override
    public void write(LogEntry entry) {
        Throwable error = entry.getException();
        String message = entry.getMessage() == null ? "" : entry.getMessage();
        StackTraceElement[] trace = error == null ? new StackTraceElement[0] : error.getStackTrace();
        write(entry.getLevel() + " " + message + (error == null ? "" : " " + error)
                + (trace.length == 0 ? "" : " at " + trace[0]));
    }

    synchronized void write(String text) {
        long nowNs = clockNs.getAsLong();
        long debtNs = Math.max(paidUntilNs - nowNs, 0);
        if (debtNs > (BURST_LINES - 1) * LINE_INTERVAL_NS || lines.remainingCapacity() < 4) {
            leftOut++;
            return;
        }
        paidUntilNs = nowNs + debtNs + LINE_INTERVAL_NS;
        reportLeftOut();
        enqueue(text);
    }

    @Override
    public void flush() {
        // Each line is written through as soon as the thread gets to it.
    }

    @Override
    public void close() throws InterruptedException {
        synchronized (this) {
            reportLeftOut();
            lines.offer(LAST);
        }
        thread.join(2000);
    }

    private void reportLeftOut() {
        if (leftOut > 0) {
            enqueue("WARN " + leftOut + " lines were left out of the log");
            leftOut = 0;
        }
    }

    private void enqueue(String text) {
        StringBuilder line = new StringBuilder(Instant.now().truncatedTo(ChronoUnit.MILLIS) + " ");
        // Text from outside must not forge a line or steer a terminal.
        text.chars().limit(MAX_LINE_CHARS).forEach(c -> line.append(Character.isISOControl(c) ? ' ' : (char) c));
        lines.offer(line.toString());
    }

    private void drain() {
        try {
            for (String line = lines.take(); !line.isEmpty(); line = lines.take()) {
                if (folder != null) {
                    append(folder, line);
                }
                console.println(line);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void append(Path logFolder, String line) {
        Path file = logFolder.resolve("cvmp.log");
        byte[] bytes = (line + "\n").getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.exists(file) && Files.size(file) + bytes.length > MAX_FILE_BYTES) {
                Files.move(file, logFolder.resolve("cvmp.log.1"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(file, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            fileFailing = false;
        } catch (IOException e) {
            if (!fileFailing) {
                console.println("WARN Cannot write " + file + ": " + FileErrors.describe(e));
            }
            fileFailing = true;
        }
    }
}
