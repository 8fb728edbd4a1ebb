package cvmp.rsu.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * Writes an event log as {@code <device id>.csv}. A full file becomes {@code <device id>~1.csv}, and so on until the
 * oldest is deleted. It owns no thread and keeps no file open: one thread calls {@link #drain()} every so often.
 */
public final class EventFile {
    private static final long DEFAULT_FILE_BYTES = 8 << 20;
    static final int DEFAULT_FILES = 8;

    private static final String HEADER = "TimeStamp,DeviceId,EventId,Parameter\n";
    private static final int MAX_LINE_BYTES = 256;
    private static final int BATCH_BYTES = 32 << 10;

    private final EventRing ring;
    private final Path folder;
    private final String deviceId;
    private final DateTimeFormatter timestamps;
    private final long maxFileBytes;
    private final int maxFiles;

    /** With the default bounds. */
    public EventFile(EventLog log, Path folder, String deviceId, ZoneId zone) {
        this(log, folder, deviceId, zone, DEFAULT_FILE_BYTES, DEFAULT_FILES);
    }

    /** @param deviceId safe in a file name and a CSV field, as a site id is */
    EventFile(EventLog log, Path folder, String deviceId, ZoneId zone, long maxFileBytes, int maxFiles) {
        if (!deviceId.matches("[\\w.-]{1,200}") || maxFileBytes < 4L * MAX_LINE_BYTES || maxFiles < 1) {
            throw new IllegalArgumentException("an event log needs a plain device id and room for a few lines");
        }
        this.ring = log.ring;
        this.folder = folder;
        this.deviceId = deviceId;
        this.maxFileBytes = maxFileBytes;
        this.maxFiles = maxFiles;
        timestamps = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.S", Locale.ROOT)
                .withZone(zone);
    }

    /** Deletes what an earlier run wrote, for a simulation that is run again into the same folder. */
    public void startAfresh() throws IOException {
        for (int age = 0; age < maxFiles; age++) {
            Files.deleteIfExists(file(age));
        }
    }

    /** Writes the waiting events. If that fails, those in hand are counted as lost, and the next call tries anew. */
    public void drain() throws IOException {
        while (!ring.isEmpty()) {
            Files.createDirectories(folder);
            if (Files.exists(file(0)) && Files.size(file(0)) + MAX_LINE_BYTES > maxFileBytes) {
                rotate();
            }
            try (FileChannel channel = FileChannel.open(file(0), CREATE, READ, WRITE)) {
                append(channel);
            }
        }
    }

    private void append(FileChannel channel) throws IOException {
        long size = wholeLinesSize(channel);
        StringBuilder lines = new StringBuilder(size == 0 ? HEADER : "");
        int count = 0;
        while (!ring.isEmpty() && lines.length() + MAX_LINE_BYTES <= Math.min(BATCH_BYTES, maxFileBytes - size)) {
            long event = ring.take();
            timestamps.formatTo(Instant.ofEpochMilli(EventRing.utcMs(event)), lines);
            lines.append(',').append(deviceId).append(',').append(EventRing.id(event));
            lines.append(',').append(EventRing.parameter(event)).append('\n');
            count++;
        }
        try {
            channel.truncate(size).position(size);
            ByteBuffer bytes = UTF_8.encode(lines.toString());
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            ring.lost.addAndGet(count);
            throw e;
        }
    }

    /** The size without a last line that a power cut or a full disk tore. */
    private static long wholeLinesSize(FileChannel channel) throws IOException {
        ByteBuffer block = ByteBuffer.allocate(MAX_LINE_BYTES);
        for (long end = channel.size(); end > 0; end -= MAX_LINE_BYTES) {
            long start = Math.max(0, end - MAX_LINE_BYTES);
            channel.read(block.clear().limit((int) (end - start)), start);
            for (int i = block.position() - 1; i >= 0; i--) {
                if (block.get(i) == '\n') {
                    return start + i + 1;
                }
            }
        }
        return 0;
    }

    private void rotate() throws IOException {
        Files.deleteIfExists(file(maxFiles - 1));
        for (int age = maxFiles - 2; age >= 0; age--) {
            if (Files.exists(file(age))) {
                Files.move(file(age), file(age + 1), REPLACE_EXISTING);
            }
        }
    }

    private Path file(int age) {
        return folder.resolve(deviceId + (age == 0 ? "" : "~" + age) + ".csv");
    }
}
