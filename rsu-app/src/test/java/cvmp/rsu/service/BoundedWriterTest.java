package cvmp.rsu.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundedWriterTest {
    private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
    private final PrintStream console = new PrintStream(printed, true, UTF_8);

    @TempDir
    Path folder;

    @Test
    void aFloodIsCutToABurstAndThenALineASecond() throws Exception {
        AtomicLong clockNs = new AtomicLong();
        BoundedWriter writer = new BoundedWriter(folder, console, clockNs::get);
        for (int i = 0; i < 10_000; i++) {
            writer.write("flood");
        }
        clockNs.addAndGet(1_000_000_000L);
        writer.write("later\nERROR forged");
        writer.close();
        List<String> lines = Files.readAllLines(folder.resolve("cvmp.log"));
        assertThat(lines).hasSize(BoundedWriter.BURST_LINES + 2);
        assertThat(lines.get(100)).endsWith("9900 lines were left out of the log");
        assertThat(lines.get(101)).endsWith("later ERROR forged");
    }

    /** tinylog's report 155: old files were not deleted, given a relative path. */
    @Test
    void diskUseStaysBoundedAcrossRestarts() throws Exception {
        Path relative = Path.of("").toAbsolutePath().relativize(folder);
        for (int start = 0; start < 40; start++) {
            BoundedWriter writer = new BoundedWriter(relative, console, () -> 0);
            for (int i = 0; i < 200; i++) {
                writer.write("x".repeat(5000));
            }
            writer.close();
        }
        assertThat(printed.size()).isGreaterThan(3 * BoundedWriter.MAX_FILE_BYTES);
        assertThat(folder.toFile().listFiles())
                .hasSize(2)
                .allSatisfy(file -> assertThat(file.length()).isLessThanOrEqualTo(BoundedWriter.MAX_FILE_BYTES));
    }

    @Test
    void aBlockedConsoleHoldsUpNobodyAndQueuesLittle() throws Exception {
        Semaphore gate = new Semaphore(0);
        OutputStream blocked = new OutputStream() {
            @Override
            public void write(int b) {
                gate.acquireUninterruptibly();
                printed.write(b);
            }
        };
        AtomicLong clockNs = new AtomicLong();
        BoundedWriter writer =
                new BoundedWriter(null, new PrintStream(blocked, true, UTF_8), () -> clockNs.addAndGet(1L << 31));
        for (int i = 0; i < 100_000; i++) {
            writer.write("line");
        }
        gate.release(Integer.MAX_VALUE);
        writer.close();
        assertThat(printed.toString(UTF_8).lines()).hasSizeBetween(100, 2 * BoundedWriter.BURST_LINES + 2);
    }

    @Test
    void aFullDiskIsReportedOnce() throws Exception {
        Files.createSymbolicLink(folder.resolve("cvmp.log"), Path.of("/dev/full"));
        BoundedWriter writer = new BoundedWriter(folder, console, () -> 0);
        writer.write("one");
        writer.write("two");
        writer.close();
        assertThat(printed.toString(UTF_8)).containsOnlyOnce("Cannot write").contains("one", "two");
    }

    @Test
    void aMissingFolderIsNamedAsTheCause() throws Exception {
        BoundedWriter writer = new BoundedWriter(folder.resolve("gone"), console, () -> 0);
        writer.write("one");
        writer.close();

        assertThat(printed.toString(UTF_8)).contains("no such file or folder");
    }
}
