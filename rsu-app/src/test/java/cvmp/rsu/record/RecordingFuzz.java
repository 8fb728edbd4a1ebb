package cvmp.rsu.record;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cli.Commands;
import cvmp.rsu.cli.Main;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.TestSites;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Fuzz target: a recording. No change survives zlib's checksum, so besides whole files it takes a header and ticks,
 * parted by a zero, and packs them itself.
 */
public final class RecordingFuzz {
    private RecordingFuzz() {}

    public static List<byte[]> seeds() throws IOException {
        Path folder = Files.createTempDirectory("cvmp-fuzz");
        BusyUnit busy = new BusyUnit(TestSites.twoStage(), 1);
        try (Recorder recorder = new Recorder(busy.unit, StartMode.FIELD, folder, 16 << 20)) {
            busy.run(200, () -> recorder.capture(false, busy.nowMs, busy.utcMs));
        }
        Path file = RecordingFolder.files(folder).get(0);
        byte[] whole = Files.readAllBytes(file);
        Files.delete(file);
        Files.delete(folder);
        InputStream in = new ByteArrayInputStream(whole);
        RecordingBlocks.readOpening(in, file);
        ByteArrayOutputStream unpacked = new ByteArrayOutputStream();
        unpacked.write(RecordingBlocks.read(in));
        unpacked.write(0);
        unpacked.write(RecordingBlocks.read(in));
        return List.of(whole, unpacked.toByteArray());
    }

    public static void check(byte[] data) throws IOException {
        Path file = Files.createTempFile("cvmp-fuzz", RecordingBlocks.SUFFIX);
        try {
            Files.write(file, data.length > 0 && data[0] == 'C' ? data : packed(data));
            StringWriter said = new StringWriter();
            int status = Commands.commandLine(Main.class)
                    .setOut(new PrintWriter(Writer.nullWriter()))
                    .setErr(new PrintWriter(said))
                    .execute("replay", "--changes", "--lamps", file.toString());
            // Either it was played, and perhaps differed, or it was refused by name.
            assertThat(said.toString()).matches(text -> status == 2 ? text.contains(file.toString()) : text.isEmpty());
        } finally {
            Files.delete(file);
        }
    }

    private static byte[] packed(byte[] data) throws IOException {
        int headerBytes = 0;
        while (headerBytes < data.length && data[headerBytes] != 0) {
            headerBytes++;
        }
        byte[] ticks = Arrays.copyOfRange(data, Math.min(data.length, headerBytes + 1), data.length);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(RecordingBlocks.opening());
        file.write(new BlockPacker().pack(data, headerBytes));
        file.write(new BlockPacker().pack(ticks, ticks.length));
        return file.toByteArray();
    }
}
