package cvmp.sim.cli;

import cvmp.rsu.deploy.MqttSettings;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.PolicyName;
import cvmp.sim.bench.Bench;
import cvmp.sim.bench.BenchSettings;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.WorldSettings;
import cvmp.v2x.transport.Broker;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = "Runs SUMO in real time against separate units, over MQTT and Modbus.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BenchCommand implements Callable<Integer> {
    /** Each is a JVM of its own. */
    private static final int MAX_UNITS = 16;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", description = "The SUMO configuration.")
    Path config;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "For results, sites and logs. Default: a new temp folder.")
    @Nullable
    Path out;

    @Option(names = "--only", paramLabel = "SITE", split = ",", description = "Others keep SUMO's own programmes.")
    List<String> only = new ArrayList<>();

    @Option(names = "--mqtt", paramLabel = "tcp://HOST:PORT", description = "Your broker. Default: start Mosquitto.")
    @Nullable
    String mqtt;

    @Option(names = "--credentials", paramLabel = "FILE", description = "User name and password for your broker.")
    @Nullable
    Path credentials;

    @Option(names = "--ca", paramLabel = "FILE", description = "The certificate authority of your ssl:// broker.")
    @Nullable
    Path authority;

    @Option(
            names = "--port",
            paramLabel = "[SITE=]DEVICE",
            description = "A serial port that leads to a unit of yours. Default: start one on a pseudo-terminal.")
    List<String> ports = new ArrayList<>();

    @Option(names = "--policy", paramLabel = "NAME", description = "Default: the site's, or cv-mp-plus.")
    @Nullable
    String policy;

    @Mixin
    TrialOptions trial;

    @Mixin
    PriorityOption priority;

    @Mixin
    TrafficOptions traffic;

    @Override
    public Integer call() throws IOException, InterruptedException {
        WorldSettings world = traffic.world(trial.share, trial.seed).withPriority(priority.on);
        MqttSettings broker = broker();
        Controller controller = policy == null ? Controller.CV_MP_PLUS : Controller.named(policy);
        traffic.provideFor(List.of(controller), spec.commandLine().getErr());
        Testbed testbed = Run.equipped(traffic.load(config, spec.commandLine().getErr()), controller);
        testbed.requireSignals();
        if (priority.on) {
            PriorityOption.noteRefusals(testbed, spec.commandLine().getErr());
            testbed = testbed.acceptingRequests();
        }
        List<ImportedSignal> signals = chosen(testbed.signals());
        traffic.checkFaults(testbed, signals);
        Map<String, Path> usersPorts = usersPorts(signals);
        Path folder = out != null ? out.toAbsolutePath() : Files.createTempDirectory("cvmp-bench");
        PrintWriter text = spec.commandLine().getOut();
        text.println("Site files, logs and SUMO's output: " + folder);
        Bench.Result result = Bench.run(testbed, signals, new BenchSettings(world, broker, usersPorts, folder), text);
        print(result, text);
        SummaryText.print(result.summary(), folder, text);
        if (result.summary().guardFaults() > 0) {
            throw new IOException("a junction fell to flash; its unit's log says why");
        }
        return 0;
    }

    private MqttSettings broker() {
        if (mqtt == null && (credentials != null || authority != null)) {
            throw new BadInputException("--credentials and --ca are for your own broker. Name it with --mqtt.");
        }
        try {
            Broker broker = mqtt == null ? null : Broker.parse(mqtt);
            if (broker != null && authority != null && !broker.tls()) {
                throw new IllegalArgumentException("--ca is for TLS, so write the broker as ssl://HOST:PORT");
            }
            return new MqttSettings(broker, null, credentials, authority, null, null, List.of(), 0);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--mqtt: " + e.getMessage() + ".");
        }
    }

    private List<ImportedSignal> chosen(List<ImportedSignal> all) {
        only.forEach(id -> requireSite("--only", id, all));
        List<ImportedSignal> signals = all.stream()
                .filter(signal -> only.isEmpty() || only.contains(signal.site().id()))
                .map(this::underPolicy)
                .toList();
        if (signals.size() > MAX_UNITS) {
            throw new BadInputException(config + ": has " + signals.size() + " signals, and a bench takes " + MAX_UNITS
                    + ". Choose some with --only; 'cvmp-sim import' lists their ids.");
        }
        return signals;
    }

    private ImportedSignal underPolicy(ImportedSignal signal) {
        PolicyName name = policy == null
                ? signal.site().policy()
                : Controller.named(policy).policy();
        if (name == null) {
            throw new BadInputException(policy + " has no unit to put on a bench. Use 'cvmp-sim run' for it.");
        }
        return signal.with(signal.site().with(name, signal.site().timings()));
    }

    private Map<String, Path> usersPorts(List<ImportedSignal> signals) {
        Map<String, Path> bySite = new HashMap<>();
        for (String port : ports) {
            int equals = port.indexOf('=');
            if (equals < 0 && signals.size() > 1) {
                throw new BadInputException("--port: say whose it is, as in --port "
                        + signals.get(0).site().id() + "=" + port + ".");
            }
            String id = equals < 0 ? signals.get(0).site().id() : port.substring(0, equals);
            requireSite("--port", id, signals);
            Path device = Path.of(port.substring(equals + 1)).toAbsolutePath();
            if (bySite.containsValue(device) || bySite.put(id, device) != null) {
                throw new BadInputException("--port: give each site one port, and each port one site.");
            }
        }
        return bySite;
    }

    private static void requireSite(String option, String id, List<ImportedSignal> signals) {
        List<String> ids = signals.stream().map(signal -> signal.site().id()).toList();
        if (!ids.contains(id)) {
            throw new BadInputException(
                    option + ": there is no site " + id + ". Choose from " + String.join(", ", ids) + ".");
        }
    }

    private static void print(Bench.Result result, PrintWriter text) {
        for (Bench.Outcome unit : result.units()) {
            text.printf(
                    Locale.ROOT,
                    "%s: %d messages sent, %d Modbus frames answered, %d lamp changes, %.1f s in flash%n",
                    unit.site(),
                    unit.messages(),
                    unit.frames(),
                    unit.lampChanges(),
                    unit.flashS());
        }
        text.printf(
                Locale.ROOT,
                "%d messages could not be sent. The bench was at most %.2f s behind real time.%n",
                result.lostMessages(),
                result.worstLagS());
    }
}
