package cvmp.rsu.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Reads the file only, since no systemd runs in the tests. */
class ServiceFileTest {
    @Test
    void thePortsOfRs485HatsAreAllowedOnceTheirDriverIsLoaded() throws IOException {
        assertThat(Files.readAllLines(Checkout.root().resolve("systemd/cvmp.service")))
                .contains(
                        "DeviceAllow=char-ttySC rw",
                        "Wants=modprobe@sc16is7xx.service",
                        "After=modprobe@sc16is7xx.service");
    }
}
