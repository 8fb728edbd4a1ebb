package cvmp.rsu.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.guard.FaultKind;
import cvmp.rsu.events.EventLog;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.MessageResult;
import cvmp.v2x.message.VehicleMessage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest implements Replay.Listener {
    private final BusyUnit busy = new BusyUnit(TestSites.withCrossings(), 1);
    private final List<Stretch> stretches = new ArrayList<>();
    private final List<Path> torn = new ArrayList<>();
    private Recorder recorder;

    @TempDir
    Path folder;

    @Override
    public void ticked(Stretch stretch) {}

    @Override
    public void ended(Stretch stretch) {
        stretches.add(stretch);
    }

    @Override
    public void torn(Path file) {
        torn.add(file);
    }

    private void start(long maxBytes) {
        recorder = new Recorder(busy.unit, StartMode.FIELD, folder, maxBytes);
    }

    private void capture() {
        recorder.capture(busy.control.guard().tripped(), busy.nowMs, busy.utcMs);
    }

    private void record(int ticks) {
        busy.run(ticks, () -> {
            capture();
            try {
                recorder.drain();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Stretch replay() throws IOException {
        recorder.close();
        stretches.clear();
        Replay.play(List.of(folder), this);
        return stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
    }

    @Test
    void anHourReplaysExactlyAcrossFilesFromLearnedState() throws IOException {
        BusyUnit yesterday = new BusyUnit(TestSites.withCrossings(), 2);
        yesterday.run(6000, () -> {});
        busy.unit.learned().copyFrom(yesterday.unit.learned());
        start(8 << 20);
        record(20_000);
        busy.utcMs -= 7_200_000;
        busy.inputs.flashSwitch = true;
        record(100);
        busy.inputs.flashSwitch = false;
        record(15_800);
        assertThat(busy.control.fault()).isNull();
        busy.control.guard().trip(FaultKind.FEEDBACK, busy.nowMs);
        record(103);

        Stretch stretch = replay();
        assertThat(RecordingFolder.files(folder)).hasSizeGreaterThan(1);
        assertThat(stretches).hasSize(1);
        assertThat(stretch.timesLamps()).isTrue();
        assertThat(stretch.ticks()).isEqualTo(36_003);
        assertThat(stretch.messages())
                .isGreaterThanOrEqualTo(busy.unit.counts().get(MessageResult.ACCEPTED))
                .isGreaterThan(30_000);
        assertThat(stretch.differingTicks()).isZero();
    }

    @Test
    void inputsThatWereNotRecordedShowAsADifference() throws IOException {
        start(8 << 20);
        busy.unit.tap(null);
        record(3000);
        assertThat(replay().differingTicks()).isPositive();
    }

    @Test
    void behindACabinetTheRequestsReplayExactly() throws IOException {
        recorder = new Recorder(busy.unit, null, folder, 8 << 20);
        record(3000);
        Stretch stretch = replay();
        assertThat(stretch.timesLamps()).isFalse();
        assertThat(stretch.differingTicks()).isZero();
    }

    @Test
    void keepsTheNewestWithinItsBoundAndReplaysWithoutTheStart() throws IOException {
        start(128 << 10);
        record(8000);
        Stretch stretch = replay();
        assertThat(RecordingFolder.files(folder).stream()
                        .mapToLong(f -> f.toFile().length())
                        .sum())
                .isBetween(100L << 10, 128L << 10);
        assertThat(stretches).hasSize(1);
        assertThat(stretch.fromStart()).isFalse();
        assertThat(busy.utcMs - stretch.lastUtcMs()).isBetween(100L, 350L);
        assertThat(stretch.differingTicks()).isLessThan(stretch.ticks() / 4);
    }

    @Test
    void noVehicleIdReachesTheDisk() throws IOException {
        start(8 << 20);
        record(600);
        assertThat(replay().messages()).isPositive();
        Path file = RecordingFolder.files(folder).get(0);
        try (InputStream in = Files.newInputStream(file)) {
            RecordingBlocks.readOpening(in, file);
            for (byte[] block = RecordingBlocks.read(in); block != null; block = RecordingBlocks.read(in)) {
                assertThat(new String(block, StandardCharsets.ISO_8859_1)).doesNotContain("\021\"3DU");
            }
        }
    }

    @Test
    void aTornOrDamagedFileIsReadUpToThere() throws IOException {
        start(8 << 20);
        record(400);
        recorder.close();
        Path file = RecordingFolder.files(folder).get(0);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length - 5));
        assertThat(replay().ticks()).isEqualTo(390);
        assertThat(torn).containsExactly(file);
        Random random = new Random(3);
        for (int i = 0; i < 40; i++) {
            byte[] damaged = Arrays.copyOf(whole, i < 10 ? i : 9 + random.nextInt(whole.length + 2000));
            if (i >= 20) {
                damaged[8 + random.nextInt(damaged.length - 8)] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(file, damaged);
            replay();
            assertThat(stretches).allMatch(stretch -> stretch.differingTicks() == 0);
        }
    }

    @Test
    void refusesANewerVersion() throws IOException {
        Path file = Files.writeString(folder.resolve("1.cvrec"), "CVMPREC\3");
        assertThatThrownBy(() -> Replay.play(List.of(file), this))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("version 3");
    }

    @Test
    void aStalledWriterLosesCountedTicksAndRecordingResumes() throws IOException {
        start(64 << 20);
        record(100);
        VehicleMessage far = new VehicleMessage();
        busy.run(60, () -> {
            capture();
            for (int i = 0; i < 1000; i++) {
                busy.unit.inbox().offer(far);
            }
        });
        record(100);
        replay();
        assertThat(stretches).extracting(Stretch::fromStart).containsExactly(true, false);
        assertThat(stretches.get(0).differingTicks()).isZero();
        assertThat(stretches.get(0).ticks()
                        + recorder.lostTicks()
                        + stretches.get(1).ticks())
                .isEqualTo(260);
    }

    @Test
    void resumesAfterAFailedWrite() throws IOException {
        start(8 << 20);
        record(100);
        Files.delete(RecordingFolder.files(folder).get(0));
        assertThatThrownBy(() -> record(10)).isInstanceOf(UncheckedIOException.class);
        record(100);
        assertThat(replay().ticks() + recorder.lostTicks()).isEqualTo(110);
        assertThat(recorder.lostTicks()).isLessThanOrEqualTo(30);
    }

    @Test
    void recordingEventsAndStatusAllocateNothingOnTheControlThread() throws IOException {
        start(256 << 10);
        EventLog events = new EventLog(busy.unit.site(), busy.control);
        StatusBoard board = new StatusBoard(busy.unit);
        Runnable afterTick = () -> {
            capture();
            events.capture(busy.unit.inputs(), false, busy.nowMs, busy.utcMs);
            board.capture(busy.nowMs, busy.utcMs);
        };
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        int allocatingRounds = 0;
        for (int round = 0; round < 30; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            busy.run(600, afterTick);
            allocatingRounds += round >= 10 && threads.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
            recorder.drain();
        }
        // Compiling a method resolves its constants, once, on this thread.
        assertThat(allocatingRounds).isLessThan(5);
    }
}
