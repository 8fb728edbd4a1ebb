package cvmp.sim.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SharedCoreTest {
    private Process partner;
    private String anyCore;

    @BeforeEach
    void startPartner() throws IOException {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1, "needs two cores");
        assumeTrue(System.getenv("CVMP_ANY_CORE") == null, "CVMP_ANY_CORE is set");
        anyCore = cores("thread-self");
        partner = new ProcessBuilder("sleep", "60").start();
    }

    @AfterEach
    void endPartner() {
        if (partner != null) {
            partner.destroy();
        }
    }

    @Test
    void thePairSharesOneCoreUntilTheThreadIsFreed() throws IOException {
        try (SharedCore core = new SharedCore(partner.pid())) {
            core.keep();
            assertThat(cores("thread-self")).matches("\\d+").isEqualTo(cores(partner.pid()));
        }
        assertThat(cores("thread-self")).isEqualTo(anyCore);
    }

    @Test
    @Timeout(30)
    void aPairThatGetsLittleOfItsCoreIsLetGoAndThenKeptAgain() throws Exception {
        try (SharedCore core = new SharedCore(partner.pid())) {
            for (boolean free : new boolean[] {false, true, false}) {
                while (cores(partner.pid()).equals(anyCore) != free) {
                    Thread.sleep(20);
                    core.keep();
                }
                assertThat(cores("thread-self")).isEqualTo(cores(partner.pid()));
            }
        }
    }

    @Test
    void aPartnerThatHasEndedLeavesTheThreadFree() throws Exception {
        partner.destroy();
        partner.waitFor();
        try (SharedCore core = new SharedCore(partner.pid())) {
            core.keep();
            assertThat(cores("thread-self")).isEqualTo(anyCore);
        }
    }

    private static String cores(Object task) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + task + "/status")).stream()
                .filter(line -> line.startsWith("Cpus_allowed_list:"))
                .findFirst()
                .orElseThrow()
                .split("\\s+", -1)[1];
    }
}
