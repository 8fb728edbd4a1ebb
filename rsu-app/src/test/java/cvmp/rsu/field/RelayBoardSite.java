package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.modbus.ModbusSettings;
import cvmp.hal.modbus.SoftRelayBoard;
import cvmp.hal.testing.Await;
import cvmp.rsu.deploy.ExampleSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The example junction with short timings, wired to a software relay board over a pair of pseudo-terminals. */
final class RelayBoardSite implements AutoCloseable {
    static final long MAIN_RED = 1;
    static final long SIDE_RED = 1 << 3;
    static final long WALK = 1 << 6;
    static final long DONT_WALK = 1 << 7;
    static final long MAIN_YELLOW = 1 << 1;
    static final long MAIN_GREEN = 1 << 2;
    static final long SIDE_YELLOW = 1 << 4;
    static final long SIDE_GREEN = 1 << 5;
    static final long ENABLE = 1 << 8;
    static final long YELLOW_MS = 3000;

    /** The limits are wide, so that a loaded machine is not taken for a fault. */
    private static final String WIRING = """
            hardware:
              output: modbus
              modbus: {port: unit-port, timeoutS: 1, pulseS: 5}
              lapseS: 4.5
              enable: 8
              lamps:
                - {group: main, red: 0, yellow: 1, green: 2}
                - {group: side, red: 3, yellow: 4, green: 5}
              inputs:
                - {modbus: 0, feedback: main, lamp: green}
                - {modbus: 1, feedback: side, lamp: green}
            storage: {folder: state}
            """;

    private record Change(long contacts, long atMs) {}

    final Path folder;
    final Path site;
    final SoftRelayBoard board;
    private final List<Change> changes = new CopyOnWriteArrayList<>();
    private final List<CvmpProcess> processes = new ArrayList<>();
    private Process cable;

    RelayBoardSite(Path folder, String moreSections) throws Exception {
        this.folder = folder;
        site = folder.resolve("site.yaml");
        Files.writeString(site, quickSite(WIRING + moreSections));
        plugIn();
        board = SoftRelayBoard.open(
                ModbusSettings.on(folder.resolve("board-port").toString()),
                (contacts, nowMs) -> changes.add(new Change(contacts, nowMs)));
        board.wireFeedback(0, 2);
        board.wireFeedback(1, 5);
    }

    static String quickSite(String sections) throws IOException {
        return ExampleSite.with(sections)
                .replace("reviewed: false", "reviewed: true")
                .replace(
                        "{minGreenS: 7, yellowS: 4, allRedS: 2}",
                        "{minGreenS: 1, yellowS: 3, allRedS: 0.5, startupFlashS: 1, startupAllRedS: 1}")
                .replaceAll("splitS: \\d+", "splitS: 5");
    }

    /** A crossing on recall beside the main street, with 2 s of walk and 3 s of clearance. */
    void addCrossing() throws IOException {
        Files.writeString(
                site,
                Files.readString(site)
                        .replace(
                                "  - {id: side}",
                                "  - {id: side}\n  - {id: walk, crossing: {lengthM: 3, walkS: 2, recall: true}}")
                        .replace("{group: main, with: [side]}", "{group: side, with: [main, walk]}")
                        .replace("green: [main]", "green: [main, walk]")
                        .replace("green: 5}", "green: 5}\n    - {group: walk, walk: 6, dontWalk: 7}"));
    }

    void plugIn() throws Exception {
        String end = "pty,raw,echo=0,link=";
        cable = new ProcessBuilder("socat", end + "unit-port", end + "board-port")
                .directory(folder.toFile())
                .start();
        Await.until("the cable is in", () -> Files.exists(folder.resolve("board-port")));
    }

    void unplug() {
        cable.destroy();
        cable.onExit().join();
    }

    /** A {@code cvmp} command on this site, which is ended with the cabinet. */
    CvmpProcess cvmp(String command, String... options) throws IOException {
        return start(CvmpProcess.command(command, site, options));
    }

    CvmpProcess start(ProcessBuilder command) throws IOException {
        CvmpProcess process = new CvmpProcess(command, folder);
        processes.add(process);
        return process;
    }

    /** Waits until the street sees one of these lamps. */
    void awaitLit(long lamps) throws Exception {
        Await.until("lamp " + Long.toBinaryString(lamps) + " is lit", () -> {
            long contacts = board.contacts();
            return (contacts & ENABLE) != 0 && (contacts & lamps) != 0;
        });
    }

    void awaitFlasher() throws Exception {
        Await.until("the flasher has the lamps", () -> (board.contacts() & ENABLE) == 0);
    }

    void awaitBothGreens() throws Exception {
        awaitLit(SIDE_GREEN);
        awaitLit(MAIN_GREEN);
    }

    /** Where the record of contacts has got to. */
    int mark() {
        return changes.size();
    }

    /** Whether the flasher had the lamps at any time since the mark. */
    boolean flashedSince(int mark) {
        return changes.stream().skip(mark).anyMatch(change -> (change.contacts & ENABLE) == 0);
    }

    boolean droveSince(int mark) {
        return changes.stream().skip(mark).anyMatch(change -> (change.contacts & ENABLE) != 0);
    }

    /** From when a lamp was first lit until the last change of any contact. */
    long sinceFirstLitMs(long lamp) {
        return changes.get(changes.size() - 1).atMs
                - changes.stream()
                        .filter(change -> (change.contacts & lamp) != 0)
                        .findFirst()
                        .orElseThrow()
                        .atMs;
    }

    /** The last thing that the street saw before the flasher was these reds alone, for at least this long. */
    void assertHandedOverFromRed(long reds, long leastMs) {
        int last = changes.size() - 1;
        while ((changes.get(last).contacts & ENABLE) == 0) {
            last--;
        }
        assertThat(changes.get(last).contacts).as("%s", changes).isEqualTo(reds | ENABLE);
        assertThat(changes.get(last + 1).atMs - changes.get(last).atMs).isGreaterThanOrEqualTo(leastMs);
    }

    /** Judges the contacts alone: no conflicting lamps, and no green ending without a whole yellow or flash. */
    void assertSafe() {
        assertThat(changes).anyMatch(change -> (change.contacts & ENABLE) != 0);
        for (Change change : changes) {
            boolean mainOpen = (change.contacts & (MAIN_GREEN | MAIN_YELLOW)) != 0;
            boolean sideOpen = (change.contacts & (SIDE_GREEN | SIDE_YELLOW)) != 0;
            assertThat(mainOpen && sideOpen && (change.contacts & ENABLE) != 0)
                    .as("conflict in %s", changes)
                    .isFalse();
        }
        assertWholeYellows(MAIN_GREEN, MAIN_YELLOW);
        assertWholeYellows(SIDE_GREEN, SIDE_YELLOW);
    }

    private void assertWholeYellows(long green, long yellow) {
        long before = 0;
        long yellowAtMs = 0;
        for (Change change : changes) {
            long now = change.contacts;
            if ((before & now & ENABLE) != 0) {
                if ((before & ~now & green) != 0) {
                    assertThat(now & yellow).as("no yellow in %s", changes).isNotZero();
                    yellowAtMs = change.atMs;
                } else if ((before & ~now & yellow) != 0) {
                    assertThat(change.atMs - yellowAtMs).as("%s", changes).isGreaterThanOrEqualTo(YELLOW_MS);
                }
            }
            before = now;
        }
    }

    @Override
    public void close() {
        processes.forEach(CvmpProcess::close);
        board.close();
        unplug();
    }
}
