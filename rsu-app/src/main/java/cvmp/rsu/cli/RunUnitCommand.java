package cvmp.rsu.cli;

import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.field.FieldUnit;
import cvmp.rsu.field.StateFolder;
import cvmp.rsu.service.Logging;
import cvmp.rsu.service.SighupHandler;
import cvmp.rsu.service.Systemd;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.transport.Broker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Runs the unit until it is stopped. SIGHUP reloads the site file.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunUnitCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SITE.yaml", description = "The site file. The options override it.")
    Path path;

    @Option(names = "--mqtt", paramLabel = "tcp://HOST:PORT", description = "The broker; ssl:// for TLS.")
    @Nullable
    String mqtt;

    @Option(names = "--udp", paramLabel = "HOST:PORT", description = "Where to listen for a radio's datagrams.")
    @Nullable
    String udp;

    @Option(names = "--http", paramLabel = "HOST:PORT", description = "The status page. Default: 127.0.0.1:8080.")
    @Nullable
    String http;

    @Option(names = "--output", paramLabel = "console", description = "Print the lamps, and touch no hardware.")
    @Nullable
    String output;

    @Option(names = "--state", paramLabel = "DIR", description = "Where to keep faults, learned state and logs.")
    @Nullable
    Path state;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (output != null && !output.equalsIgnoreCase("console")) {
            throw new BadInputException("--output can only be console. Relays are set up in the site file.");
        }
        Deployment.Overrides overrides = new Deployment.Overrides(
                parsed("--mqtt", mqtt, Broker::parse),
                parsed("--udp", udp, Deployment::address),
                parsed("--http", http, Deployment::address),
                state,
                output != null);
        SiteFile file = SiteFile.read(path);
        Deployment deployment = Deployment.read(file, path, overrides);
        deployment.requireReview(file);
        Path stateFolder = StateFolder.of(deployment);

        Logging.start(stateFolder);
        FieldUnit unit = new FieldUnit(file, deployment, stateFolder, new Systemd(System.getenv("NOTIFY_SOCKET")));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(unit), "stop"));
        unit.reloadsFrom(path, overrides);
        SighupHandler hangup = new SighupHandler(unit::askToReload);
        hangup.keepCatching();
        unit.start(System.out);
        while (hangup.problem() == null) {
            hangup.keepCatching();
            Thread.sleep(1000);
        }
        Logger.warn("SIGHUP cannot be caught, so use cvmp reload: {}", hangup.problem());
        // Only a signal ends the unit, and the hook ends the process.
        Thread.currentThread().join();
        return 0;
    }

    private static void stop(FieldUnit unit) {
        unit.close();
        Logging.stop();
        if (unit.hasStarted()) {
            // A stop that was asked for is no failure, though the JVM would exit with 128 plus the signal.
            Runtime.getRuntime().halt(0);
        }
    }

    private static <T> @Nullable T parsed(String option, @Nullable String text, Function<String, T> parser) {
        try {
            return text == null ? null : parser.apply(text);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(option + ": " + e.getMessage() + ".");
        }
    }
}
