package cvmp.rsu.field;

import static cvmp.rsu.field.RelayBoardSite.MAIN_GREEN;
import static cvmp.rsu.field.RelayBoardSite.MAIN_RED;
import static cvmp.rsu.field.RelayBoardSite.MAIN_YELLOW;
import static cvmp.rsu.field.RelayBoardSite.SIDE_GREEN;
import static cvmp.rsu.field.RelayBoardSite.SIDE_RED;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.hardware.CrashCount;
import cvmp.hal.hardware.FaultLatch;
import cvmp.hal.testing.Await;
import cvmp.rsu.service.NotifySocket;
import cvmp.v2x.transport.Mosquitto;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The rows of docs/faults.md. Each runs real processes in real time, and ends by judging the relay contacts. */
@Execution(ExecutionMode.CONCURRENT)
class FaultTableTest {
    private RelayBoardSite cabinet;
    private Path state;

    @BeforeEach
    void wire(@TempDir Path folder) throws Exception {
        cabinet = new RelayBoardSite(folder, "http: {listen: off}\n");
        state = folder.resolve("state");
    }

    @AfterEach
    void judge() {
        cabinet.close();
        cabinet.assertSafe();
    }

    @Test
    void brokerKilled() throws Exception {
        try (Mosquitto broker = new Mosquitto(cabinet.folder)) {
            CvmpProcess unit = cabinet.cvmp("run", "--mqtt", broker.url());
            cabinet.awaitLit(MAIN_GREEN);
            int mark = cabinet.mark();
            broker.start();
            unit.awaitOutput("Connected to the broker");
            broker.kill();
            cabinet.awaitBothGreens();

            List<String> status = broker.start().listen("cvmp/example/status");
            assertThat(Await.until("the unit is back", () -> !status.isEmpty())).isLessThan(Duration.ofSeconds(5));
            assertThat(status.get(0)).contains("\"state\":\"running\"");
            assertThat(cabinet.flashedSince(mark)).isFalse();
        }
    }

    /** Also jSerialComm's report 472: the port would not open again. */
    @Test
    void serialUnpluggedMidGreen() throws Exception {
        CvmpProcess unit = cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_GREEN);
        cabinet.unplug();
        unit.awaitOutput("Flash is latched: the relay driver failed");
        cabinet.awaitFlasher();

        int mark = cabinet.mark();
        cabinet.plugIn();
        Await.until("the green relay is opened", () -> (cabinet.board.contacts() & MAIN_GREEN) == 0);
        CvmpProcess early = cabinet.cvmp("reset");
        assertThat(early.exitStatus()).isEqualTo(1);
        assertThat(early.output()).contains("the unit is running");
        unit.stop();
        assertThat(cabinet.droveSince(mark)).isFalse();

        assertThat(cabinet.cvmp("reset").exitStatus()).isZero();
        cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_GREEN);
    }

    @Test
    void weldedRelay() throws Exception {
        CvmpProcess unit = cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_GREEN);
        cabinet.board.weld(2);
        unit.awaitOutput("main green (channel 2): lit although switched off");
        cabinet.awaitFlasher();
        unit.close();

        int mark = cabinet.mark();
        CvmpProcess again = cabinet.cvmp("run");
        again.awaitOutput("Staying in flash for a latched fault");
        awaitLongerThanStartUp();
        assertThat(cabinet.droveSince(mark)).isFalse();
    }

    @Test
    void stalledLoop() throws Exception {
        String socket = cabinet.folder.resolve("notify").toString();
        try (NotifySocket systemd = new NotifySocket(cabinet.folder, socket)) {
            ProcessBuilder command = CvmpProcess.command("run", cabinet.site);
            command.environment().put("NOTIFY_SOCKET", socket);
            CvmpProcess unit = cabinet.start(command);
            cabinet.awaitLit(MAIN_GREEN);
            Await.until("the watchdog is fed", () -> systemd.feeds() > 0);
            assertThat(systemd.text()).startsWith("READY=1");

            unit.signal("STOP");
            cabinet.awaitFlasher();
            int mark = cabinet.mark();
            unit.signal("CONT");
            unit.awaitOutput("Flash is latched");
            Await.until("systemd is told", () -> systemd.text().contains("STATUS=Flash is latched"));
            assertThat(cabinet.droveSince(mark)).isFalse();
        }
    }

    /** Also jSerialComm's report 159: the port stayed busy after an unclean exit. */
    @Test
    void killedOutright() throws Exception {
        CvmpProcess unit = cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_GREEN);
        unit.close();
        cabinet.awaitFlasher();
        assertThat(cabinet.board.contacts()).as("the relays keep their state").isNotZero();

        // What systemd runs after any stop.
        assertThat(cabinet.cvmp("lamp-test", "--all-off").exitStatus()).isZero();
        assertThat(cabinet.board.contacts()).isZero();
        cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_GREEN);
    }

    /** Also Minestom's report 691: tinylog lost the lines that were written during shutdown. */
    @Test
    void terminatedInYellow() throws Exception {
        CvmpProcess unit = cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_YELLOW);
        assertThat(unit.stop()).isZero();

        cabinet.assertHandedOverFromRed(MAIN_RED | SIDE_RED, 500);
        assertThat(cabinet.board.contacts()).isZero();
        assertThat(FaultLatch.read(state)).isNull();
        assertThat(state.resolve("cvmp.log")).content().endsWith("INFO Stopped\n");
    }

    @Test
    void terminatedInAWalk() throws Exception {
        cabinet.addCrossing();
        String socket = cabinet.folder.resolve("notify").toString();
        try (NotifySocket systemd = new NotifySocket(cabinet.folder, socket)) {
            ProcessBuilder command = CvmpProcess.command("run", cabinet.site);
            command.environment().put("NOTIFY_SOCKET", socket);
            CvmpProcess unit = cabinet.start(command);
            cabinet.awaitLit(RelayBoardSite.WALK);

            assertThat(unit.stop()).isZero();

            assertThat(cabinet.sinceFirstLitMs(RelayBoardSite.WALK))
                    .as("walk, clearance and all-red")
                    .isGreaterThan(2000 + 3000 + 2000);
            cabinet.assertHandedOverFromRed(MAIN_RED | SIDE_RED | RelayBoardSite.DONT_WALK, 2000);
            assertThat(systemd.text()).contains("STOPPING=1\nEXTEND_TIMEOUT_USEC=", "STATUS=stopping");
            assertThat(unit.output()).doesNotContain("ERROR");
        }
    }

    @Test
    void crashLoop() throws Exception {
        for (int crash = 0; crash < CrashCount.LIMIT; crash++) {
            try (CvmpProcess unit = cabinet.cvmp("run")) {
                unit.awaitOutput("Site example runs");
            }
        }
        int mark = cabinet.mark();
        CvmpProcess unit = cabinet.cvmp("run");
        unit.awaitOutput("Flash is latched: the unit ended without warning");
        awaitLongerThanStartUp();
        unit.stop();
        assertThat(cabinet.droveSince(mark)).isFalse();

        assertThat(cabinet.cvmp("reset").exitStatus()).isZero();
        cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_GREEN);
    }

    @Test
    void wallClockJumpsByHours() throws Exception {
        Path offset = cabinet.folder.resolve("offset");
        setOffset(offset, "+0");
        try (Mosquitto broker = new Mosquitto(cabinet.folder).start()) {
            List<String> status = broker.listen("cvmp/example/status");
            ProcessBuilder command = CvmpProcess.command("run", cabinet.site, "--mqtt", broker.url());
            command.environment()
                    .putAll(Map.of(
                            "LD_PRELOAD", CvmpProcess.faketime().toString(),
                            "FAKETIME_TIMESTAMP_FILE", offset.toString(),
                            "FAKETIME_CACHE_DURATION", "1",
                            "FAKETIME_DONT_FAKE_MONOTONIC", "1",
                            "FAKETIME_FORCE_MONOTONIC_FIX", "0"));
            cabinet.start(command);
            cabinet.awaitLit(MAIN_GREEN);
            int mark = cabinet.mark();
            for (int hours : new int[] {5, -7}) {
                cabinet.awaitLit(MAIN_YELLOW | RelayBoardSite.SIDE_YELLOW);
                setOffset(offset, "%+dh".formatted(hours));
                Await.until("the unit has the new time", () -> !status.isEmpty() && hoursOff(status) == hours);
                cabinet.awaitLit(MAIN_GREEN | SIDE_GREEN);
            }
            cabinet.awaitBothGreens();
            assertThat(cabinet.flashedSince(mark)).isFalse();
            assertThat(status).noneMatch(message -> message.contains("offline"));
        }
    }

    @Test
    void fullDisk() throws Exception {
        // Every write to /dev/full fails as it does on a full disk.
        Files.createDirectories(state);
        for (String name : List.of("cvmp.log", "learned.json.new")) {
            Files.createSymbolicLink(state.resolve(name), Path.of("/dev/full"));
        }
        CvmpProcess unit = cabinet.cvmp("run");
        cabinet.awaitBothGreens();
        assertThat(unit.stop()).isZero();
        assertThat(unit.output()).containsOnlyOnce("cvmp.log: No space").contains("Cannot save what was learned");
        assertThat(FaultLatch.read(state)).isNull();
    }

    @Test
    void stateFileCutShort() throws Exception {
        CvmpProcess first = cabinet.cvmp("run");
        cabinet.awaitLit(MAIN_GREEN);
        first.stop();

        cutShort(state.resolve("learned.json"));
        CvmpProcess second = cabinet.cvmp("run");
        second.awaitOutput("cut short or damaged. Learning afresh");
        cabinet.awaitLit(MAIN_GREEN);
        second.stop();
        assertThat(state.resolve("learned.rejected.json")).isNotEmptyFile();

        cutShort(state.resolve(FaultLatch.FILE_NAME));
        int mark = cabinet.mark();
        CvmpProcess third = cabinet.cvmp("run");
        third.awaitOutput("an earlier fault cannot be ruled out");
        third.awaitOutput("Loaded what was learned");
        awaitLongerThanStartUp();
        assertThat(cabinet.droveSince(mark)).isFalse();
    }

    /** The driver makes at most 100 requests a second, and start-up flash lasts one. */
    private void awaitLongerThanStartUp() throws Exception {
        long before = cabinet.board.requests();
        Await.until("start-up would be over", () -> cabinet.board.requests() > before + 300);
    }

    private static void cutShort(Path file) throws Exception {
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
    }

    private static void setOffset(Path file, String offset) throws Exception {
        Files.move(
                Files.writeString(file.resolveSibling("offset.new"), offset + "\n"),
                file,
                StandardCopyOption.ATOMIC_MOVE);
    }

    private static long hoursOff(List<String> status) {
        long timeMs = Long.parseLong(status.get(status.size() - 1).replaceFirst(".*\"time\":(\\d+).*", "$1"));
        return Math.round((timeMs - System.currentTimeMillis()) / 3.6e6);
    }
}
