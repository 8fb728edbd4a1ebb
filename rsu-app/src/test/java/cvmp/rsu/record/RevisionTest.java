package cvmp.rsu.record;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cli.Commands;
import cvmp.rsu.cli.Main;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.StreetTraffic;
import cvmp.rsu.testing.TestSites;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevisionTest {
    /** By revision. The line of a released revision never changes. */
    private static final Map<Integer, Long> DECISIONS = Map.of(2, 2923692101L);

    private final StringWriter out = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void decisionsChangeOnlyWithTheRevision() {
        CRC32 decisions = new CRC32();
        for (Site site : List.of(StreetTraffic.withoutLoops(), TestSites.twoStage())) {
            for (double share : new double[] {0.1, 1}) {
                StreetTraffic street = new StreetTraffic(site, PolicyName.CV_MP_PLUS, 1);
                street.share = share;
                for (int second = 0; second < 900; second++) {
                    decisions.update(street.run(1).stepped.unit.wantedStage());
                }
            }
        }
        Site turns = TestSites.withLeftTurns();
        for (PolicyName policy : PolicyName.values()) {
            BusyUnit busy = new BusyUnit(turns.with(policy, turns.timings()), 1);
            busy.run(3000, () -> decisions.update(busy.unit.wantedStage()));
        }
        assertThat(DECISIONS)
                .as(
                        "Decisions have changed. If revision %d is released, raise Revision.CURRENT. Then put %dL into DECISIONS",
                        Revision.CURRENT, decisions.getValue())
                .containsEntry(Revision.CURRENT, decisions.getValue());
    }

    @Test
    void anOlderControllersRecordingIsExplainedWithWhereThisOneDiffers() throws IOException {
        record(Revision.FIRST, false);
        assertThat(replay()).isZero();
        assertThat(out.toString())
                .contains(
                        "recorded by an older controller: revision 1", "this newer controller would decide differently")
                .contains("this controller would ask for ns, not ew")
                .doesNotContain("damaged");

        assertThat(replay("--changes")).isZero();
        assertThat(out.toString()).contains("changes to stage ew", "cv-mp asks for ew: this stage had the highest");
    }

    @Test
    void anotherRevisionThatDecidedAlikeIsConfirmedLampForLamp() throws IOException {
        record(Revision.CURRENT + 1, true);
        assertThat(replay()).isZero();
        assertThat(out.toString())
                .contains("recorded by a newer controller", "the same lamps and requests in every tick")
                .doesNotContain("would");
    }

    @Test
    void theSameRevisionMustNotDiffer() throws IOException {
        record(Revision.CURRENT, false);
        assertThat(replay()).isOne();
        assertThat(out.toString()).contains("this same revision");
    }

    private int replay(String... options) {
        return Commands.commandLine(Main.class)
                .setOut(new PrintWriter(out))
                .execute(Stream.concat(Stream.of("replay", folder.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }

    /** With the vehicles left out, the recorded decisions are such as this controller would not make. */
    private void record(int revision, boolean withVehicles) throws IOException {
        Site site = TestSites.twoStage();
        BusyUnit busy = new BusyUnit(site.with(PolicyName.CV_MP, site.timings()), 1);
        try (Recorder recorder = new Recorder(busy.unit, StartMode.FIELD, folder, 16 << 20)) {
            if (!withVehicles) {
                busy.unit.tap(null);
            }
            busy.run(1200, () -> recorder.capture(false, busy.nowMs, busy.utcMs));
        }
        Path file = RecordingFolder.files(folder).get(0);
        InputStream in = new ByteArrayInputStream(Files.readAllBytes(file));
        RecordingBlocks.readOpening(in, file);
        RecordingHeader own = RecordingHeader.of(RecordingBlocks.read(in));
        byte[] header = new RecordingHeader(
                        revision, own.run(), own.firstTick(), own.start(), own.reasons(), own.site(), own.learned())
                .bytes();
        ByteArrayOutputStream changed = new ByteArrayOutputStream();
        changed.write(RecordingBlocks.opening());
        changed.write(new BlockPacker().pack(header, header.length));
        in.transferTo(changed);
        Files.write(file, changed.toByteArray());
    }
}
