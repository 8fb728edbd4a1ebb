package cvmp.sim.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cvmp.rsu.site.BadInputException;
import cvmp.sim.measure.CsvTable;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The delay of every run so far, which a CSV file keeps from one command to the next. */
@API(status = INTERNAL)
public final class RunLog implements Closeable {
    private static final int MAX_BYTES = 64 << 20;
    private static final List<String> KEYS = List.of("network", "condition", "seed", "policy", "values", "inputs");
    private static final String HEADER = String.join(",", KEYS) + ",delayS,teleports\n";
    private static final Pattern ROW = Pattern.compile("(.+),(\\d+\\.\\d+(?:E-?\\d+)?),\\d+");

    private final Map<String, Double> delaysS = new HashMap<>();
    private final @Nullable FileChannel file;

    /** With no path, nothing is kept. */
    public RunLog(@Nullable Path path) throws IOException {
        if (path == null) {
            file = null;
            return;
        }
        file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            load(path, file);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    private void load(Path path, FileChannel channel) throws IOException {
        if (channel.tryLock() == null) {
            throw new BadInputException(path + ": another fit is writing this. Wait for it, or give another --log.");
        }
        if (channel.size() > MAX_BYTES) {
            throw new BadInputException(path + ": is larger than " + (MAX_BYTES >> 20) + " MiB. Give another --log.");
        }
        // Through the same channel, because closing any other would release the lock.
        byte[] bytes = Channels.newInputStream(channel).readNBytes(MAX_BYTES);
        if (bytes.length == 0) {
            write(HEADER);
            return;
        }
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != '\n') {
            whole--;
        }
        List<String> lines = new String(bytes, 0, whole, UTF_8).lines().toList();
        if (lines.isEmpty() || !lines.get(0).equals(HEADER.strip())) {
            throw notOurs(path, 1);
        }
        for (int i = 1; i < lines.size(); i++) {
            Matcher row = ROW.matcher(lines.get(i));
            if (!row.matches()) {
                throw notOurs(path, i + 1);
            }
            delaysS.put(row.group(1), Double.valueOf(row.group(2)));
        }
        // A last line with no end was cut short, perhaps in the middle of a number.
        channel.truncate(whole);
    }

    private static BadInputException notOurs(Path path, int line) {
        return new BadInputException(path + ":" + line
                + ": is not as 'cvmp-sim fit' wrote it. Give another --log; a spreadsheet must save to a copy.");
    }

    synchronized @Nullable Double delayS(FitTrial trial) {
        return delaysS.get(key(trial));
    }

    synchronized void add(FitTrial trial, double delayS, long teleports) throws IOException {
        String key = key(trial);
        delaysS.put(key, delayS);
        write(key + "," + delayS + "," + teleports + "\n");
    }

    private void write(String line) throws IOException {
        ByteBuffer bytes = UTF_8.encode(line);
        while (file != null && bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    /** The start of a run's row, which holds all that its result depends on. */
    private static String key(FitTrial trial) {
        ObjectNode row = JsonNodeFactory.instance
                .objectNode()
                .put("network", trial.street().name())
                .put("condition", trial.condition().word())
                .put("seed", trial.seed())
                .put("policy", trial.controller().word())
                .put("values", trial.values())
                .put("inputs", trial.street().inputs());
        return CsvTable.of(KEYS, List.of(row)).lines().toList().get(1);
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
