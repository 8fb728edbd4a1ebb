package cvmp.sim.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.sim.importer.TimingSet;
import cvmp.sim.run.Testbed;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Scenarios for tests, and the independent audit of a run. */
public final class Scenarios {
    private Scenarios() {}

    public static Path own(String name) {
        return Checkout.root().resolve("sim-harness/scenarios/" + name + "/" + name + ".sumocfg");
    }

    public static Path outside(String name) {
        return Checkout.path("scenarios/" + name + "/" + name + ".sumocfg");
    }

    /** Our own stand-in for a city's network, with the same irregularities. */
    public static Path town() {
        return fault("old-town");
    }

    /** One of the small networks that each stand for a kind of fault. */
    public static Path fault(String name) {
        return Checkout.root().resolve("sim-harness/src/test/resources/cases/" + name + "/n.sumocfg");
    }

    /** For tests whose figures are those of the lab timings. */
    public static Testbed lab(Path config, boolean detectors) {
        return Testbed.load(config, detectors, TimingSet.LAB);
    }

    /** Copies one of our scenarios, to be edited, and returns its configuration. */
    public static Path copy(String name, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (String ending : new String[] {".net.xml", ".rou.xml", ".sumocfg"}) {
            Files.copy(own(name).resolveSibling(name + ending), folder.resolve(name + ending));
        }
        return folder.resolve(name + ".sumocfg");
    }

    public static void replace(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(old);
        Files.writeString(file, text.replace(old, replacement));
    }

    public static void addAdditional(Path config, String elements) throws IOException {
        Files.writeString(config.resolveSibling("more.add.xml"), "<additional>" + elements + "</additional>");
        replace(config, "</input>", "<additional-files value=\"more.add.xml\"/></input>");
    }

    /** Fails if the audit finds a fault. */
    public static SignalAudit audit(Path config, Path run, SignalAudit.Minimums minimums) throws IOException {
        SignalAudit audit = SignalAudit.of(config, run, minimums);
        assertThat(audit.faults()).isEmpty();
        return audit;
    }

    /** Returns what a command prints, and fails if it does. */
    public static String execute(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
