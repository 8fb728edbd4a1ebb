package cvmp.rsu.record;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.events.EventLog;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.PreparedSite;
import cvmp.v2x.testing.Allocations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationReplayTest {
    private static final long BEFORE_EVENING_MS =
            Instant.parse("2025-06-02T20:55:00Z").toEpochMilli();

    private final Site site = ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK);

    private final List<String> happenings = new ArrayList<>();
    private final List<Stretch> stretches = new ArrayList<>();

    @TempDir
    Path folder;

    /** Twenty minutes, over the change to the evening plan. */
    private void operate(BusyUnit busy, Runnable tick) {
        busy.utcMs = BEFORE_EVENING_MS - 7_777_777;
        busy.inputs.clockUnset = true;
        times(1000, tick);
        busy.inputs.clockUnset = false;
        busy.utcMs += 7_777_777;
        times(3000, tick);
        List<ManualCommand> commands = List.of(
                new ManualCommand(ManualCommand.Kind.HOLD, "ew", 30_000),
                new ManualCommand(ManualCommand.Kind.STEP, "", 30_000),
                new ManualCommand(ManualCommand.Kind.ALL_RED, "", 30_000),
                new ManualCommand(ManualCommand.Kind.PLAN, "flash", 70_000),
                new ManualCommand(ManualCommand.Kind.PLAN, "morning", 70_000));
        PreparedSite next = busy.unit.prepare(ScheduledSites.edited(
                ScheduledSites.edited(
                        ScheduledSites.edited(site, "yellowS: 3", "yellowS: 4"),
                        "policy: cv-mp\n",
                        "policy: cv-mp-plus\n"),
                "decisionStepS: 10",
                "decisionStepS: 5"));
        busy.unit.reload(next);
        times(2000, tick);
        for (int n = 0; n < commands.size(); n++) {
            busy.unit.offer(commands.get(n));
            times(900, tick);
        }
        busy.inputs.manual = 1;
        times(500, tick);
        busy.inputs.manual = 0;
        times(1000, tick);
    }

    private static void times(int count, Runnable tick) {
        IntStream.range(0, count).forEach(n -> tick.run());
    }

    private void record(long maxBytes) throws IOException {
        BusyUnit busy = new BusyUnit(site, 1);
        try (Recorder recorder = new Recorder(busy.unit, StartMode.FIELD, folder, maxBytes)) {
            operate(busy, () -> {
                busy.run(1, () -> recorder.capture(false, busy.nowMs, busy.utcMs));
                drain(recorder);
            });
        }
    }

    private static void drain(Recorder recorder) {
        try {
            recorder.drain();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void play(Path path) throws IOException {
        Replay.play(List.of(path), new Replay.Listener() {
            @Override
            public void ticked(Stretch stretch) {
                happenings.addAll(stretch.happenings());
            }

            @Override
            public void ended(Stretch stretch) {
                stretches.add(stretch);
            }

            @Override
            public void torn(Path file) {
                throw new AssertionError(file);
            }
        });
    }

    @Test
    void aRecordingGivesTheSameLampsAcrossAllOfItAndEachFileCanBeReadAlone() throws IOException {
        record(4 << 20);
        play(folder);

        assertThat(stretches).singleElement().satisfies(stretch -> {
            assertThat(stretch.timesLamps()).isTrue();
            assertThat(stretch.ticks()).isEqualTo(12_000);
            assertThat(stretch.differingTicks()).isZero();
        });
        assertThat(happenings)
                .containsSubsequence(
                        "the clock is not set",
                        "plan day is in force",
                        "the clock is set",
                        "plan evening is in force",
                        "the command came: hold ew",
                        "manual control is all-red",
                        "plan flash is in force",
                        "plan morning is in force",
                        "manual control is holding a stage");
        assertThat(happenings)
                .anyMatch(
                        line -> line.startsWith("the site was reloaded") && line.contains("group ns yellowS: 3 -> 4"));

        List<Path> files = RecordingFolder.files(folder);
        assertThat(files).hasSizeGreaterThan(1);
        play(files.get(files.size() - 1));
        assertThat(stretches.get(1).site().groups().get(0).yellowS()).isEqualTo(4);
    }

    @Test
    void noTickOfItAllocates() throws Exception {
        Allocations.assertNoneIn(steps -> {
            BusyUnit busy = new BusyUnit(site, 1);
            EventLog log = new EventLog(busy.unit);
            StatusBoard board = new StatusBoard(busy.unit);
            Recorder recorder = new Recorder(busy.unit, StartMode.FIELD, folder, 16 << 20);
            Runnable readers = () -> {
                log.capture(busy.inputs, false, busy.nowMs, busy.utcMs);
                board.capture(busy.nowMs, busy.utcMs);
                recorder.capture(false, busy.nowMs, busy.utcMs);
            };
            operate(busy, () -> {
                steps.start();
                busy.run(1, readers);
                steps.end();
                drain(recorder);
            });
            assertThat(busy.unit.operation().reloads).isOne();
        });
    }
}
