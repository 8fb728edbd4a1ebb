package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.testing.Await;
import cvmp.rsu.cli.Commands;
import cvmp.rsu.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code cvmp run} as a process on the software relay board, reloaded and commanded as a technician would. */
class OperateTest {
    private final StringWriter out = new StringWriter();

    @TempDir
    Path folder;

    private int cvmp(String... args) throws ReflectiveOperationException {
        var main = Main.class.getDeclaredConstructor();
        main.setAccessible(true);
        out.getBuffer().setLength(0);
        PrintWriter writer = new PrintWriter(out);
        return Commands.commandLine(main.newInstance())
                .setOut(writer)
                .setErr(writer)
                .execute(Stream.concat(
                                Stream.of(args),
                                Stream.of("--state", folder.resolve("state").toString()))
                        .toArray(String[]::new));
    }

    @Test
    void aUnitIsReloadedAndCommandedWithoutFlash() throws Exception {
        Path synced = folder.resolve("synced");
        try (RelayBoardSite cabinet = new RelayBoardSite(
                        folder,
                        "http: {listen: \"127.0.0.1:0\"}\nrecording: {enabled: true}\nclock: {syncFile: " + synced
                                + "}\n");
                CvmpProcess unit = new CvmpProcess(CvmpProcess.command("run", cabinet.site), folder)) {
            String text = Files.readString(cabinet.site);
            StatusPageClient page = StatusPageClient.of(unit);
            unit.awaitOutput("Alarm. The clock is not set");
            Files.createFile(synced);

            assertThat(cvmp("manual", "hold", "high-street")).isEqualTo(2);
            assertThat(out.toString()).contains("Use one of: main, side.");
            assertThat(cvmp("manual", "hold", "main", "--for", "2h")).isEqualTo(2);
            assertThat(cvmp("manual", "hold", "main", "--for", "90s")).isZero();
            assertThat(out.toString()).contains("Manual control holds stage main, by a command.");

            Files.writeString(cabinet.site, text.replace("red: 0, yellow: 1", "red: 1, yellow: 0"));
            assertThat(cvmp("reload")).isEqualTo(2);
            assertThat(out.toString()).contains("cannot take the change under hardware", "the unit runs on");
            Files.writeString(cabinet.site, text + "plans: [");
            unit.signal("HUP");
            unit.awaitOutput("not valid YAML");
            Await.until(
                    "the alarm shows",
                    () -> page.get("metrics").contains("cvmp_alarm{kind=\"site-file\",subject=\"\"} 1"));

            Files.writeString(cabinet.site, text.replace("yellowS: 3", "yellowS: 3.5") + "timeZone: Europe/Berlin\n");
            unit.signal("HUP");
            unit.awaitOutput("Reload: group main yellowS: 3 -> 3.5");
            unit.awaitOutput("The reloaded site file is in force");
            assertThat(cvmp("manual", "step")).isZero();
            cabinet.awaitLit(RelayBoardSite.SIDE_GREEN);
            assertThat(cvmp("manual", "release")).isZero();
            assertThat(cvmp("status")).isZero();
            assertThat(out.toString())
                    .contains("Site example: running", "Plan default is in force.")
                    .containsPattern("Alarm from .* The clock is not set")
                    .doesNotContain("Alarm since");
            cabinet.assertSafe();
        }
    }
}
