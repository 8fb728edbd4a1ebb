package cvmp.rsu.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.testing.Await;
import cvmp.v2x.testing.Checkout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SystemdTest {
    private static final Path UNIT = Checkout.root().resolve("systemd/cvmp.service");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "@"})
    void notifiesAPathOrAnAbstractName(String prefix) throws Exception {
        String address = prefix + folder.resolve("notify");
        try (NotifySocket manager = new NotifySocket(folder, address)) {
            Systemd systemd = new Systemd(address);
            systemd.ready();
            systemd.alive("stage\nMAINPID=1");
            systemd.stopping();
            Await.until("all has arrived", () -> manager.text().contains("STOPPING"));
            assertThat(manager.text()).isEqualTo("READY=1" + "WATCHDOG=1\nSTATUS=stage MAINPID=1" + "STOPPING=1");
        }
    }

    @Test
    void theUnitFileIsValid() throws Exception {
        // The check insists that the program exists.
        Path unit = folder.resolve("cvmp.service");
        Files.writeString(unit, Files.readString(UNIT).replace("/usr/bin/cvmp", "/bin/true"));
        assertThat(analyze("verify", unit.toString())).doesNotContain("cvmp.service");
    }

    @Test
    void theUnitFileIsHardened() throws Exception {
        assertThat(analyze("security", "--offline=true", "--threshold=30", UNIT.toString()))
                .contains("Overall exposure level");
    }

    private static String analyze(String... arguments) throws Exception {
        ProcessBuilder command = new ProcessBuilder("systemd-analyze").redirectErrorStream(true);
        command.command().addAll(List.of(arguments));
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
