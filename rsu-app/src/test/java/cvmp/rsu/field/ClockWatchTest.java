package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.deploy.ClockSettings;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.TestSites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClockWatchTest {
    private static final ClockSettings WAITS = new ClockSettings(true, null);

    private long utcMs = Instant.parse("2026-01-01T00:00:00Z").toEpochMilli();

    @TempDir
    Path systemd;

    private ClockWatch watch(ClockSettings settings, String... question) throws IOException {
        Files.createDirectories(systemd.resolve("system"));
        ClockWatch watch = new ClockWatch(settings, systemd, List.of(question), () -> utcMs);
        watch.look();
        return watch;
    }

    @Test
    void theKernelsWordOrTimesyncdsFileSetsIt() throws IOException {
        ClockWatch waiting = watch(WAITS, "echo", "no");
        assertThat(waiting.isSet()).isFalse();
        assertThat(watch(WAITS, systemd.resolve("absent").toString()).isSet()).isFalse();
        assertThat(watch(WAITS, "echo", "yes").isSet()).isTrue();

        Path file = Files.createFile(
                Files.createDirectories(systemd.resolve("timesync")).resolve("synchronized"));
        waiting.look();
        Files.delete(file);
        waiting.look();
        assertThat(waiting.isSet()).isTrue();
    }

    @Test
    void aClockThatIsNotWaitedForStillHasToShowAPossibleDate() throws IOException {
        ClockWatch watch = watch(new ClockSettings(false, null), "echo", "no");
        assertThat(watch.isSet()).isTrue();

        utcMs = 0;
        watch.look();
        assertThat(watch.isSet()).isFalse();
    }

    @Test
    void onlyASiteThatGoesByTheTimeOfDayWaits() {
        assertThat(ClockSettings.read(SiteFile.parse("a", SiteFile.toYaml(TestSites.twoStage())))
                        .waitForSync())
                .isFalse();
        assertThat(ClockSettings.read(SiteFile.parse("a", SiteFile.toYaml(TestSites.twoStage()) + "timeZone: UTC"))
                        .waitForSync())
                .isTrue();
    }
}
