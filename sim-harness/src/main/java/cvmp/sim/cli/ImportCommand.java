package cvmp.sim.cli;

import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.SiteFolder;
import cvmp.sim.net.ConfiguredOptions;
import cvmp.sim.run.Testbed;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "import", description = "Writes a site file for each signal of a SUMO network.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", description = "The SUMO configuration.")
    Path config;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the site files go.")
    Path out;

    @Option(names = "--detectors", description = "Give the sites detectors on their approaches.")
    boolean detectors;

    @Option(
            names = "--priority",
            description = "Let the sites accept requests from buses, trams and emergency vehicles.")
    boolean priority;

    @Option(names = "--force", description = "Replace site files that differ from the import.")
    boolean force;

    @Mixin
    TimingsOption timings;

    @Override
    public Integer call() throws IOException {
        Testbed plain = Testbed.load(config, detectors, timings.set());
        Testbed testbed = priority ? plain.acceptingRequests() : plain;
        PrintWriter text = spec.commandLine().getOut();
        testbed.notes().forEach(text::println);
        if (ConfiguredOptions.read(config).signalsOff()) {
            text.println(
                    "The configuration switches every signal off (tls.all-off). The sites come from the programmes all the same.");
        }
        testbed.requireSignals();
        if (!force) {
            SiteFolder.requireUnedited(out, testbed.signals());
        }
        SiteFolder.write(out, testbed.signals());
        for (ImportedSignal signal : testbed.signals()) {
            Site site = signal.site();
            text.printf(
                    "%s: %d stages, %d groups, %d movements, %d lanes%n",
                    SiteFolder.file(out, site),
                    site.stages().size(),
                    site.groups().size(),
                    site.movements().size(),
                    site.lanes().size());
        }
        if (!testbed.scenario().network().projection().isReal()) {
            text.println("The network has no usable projection, so the sites' latitudes and longitudes are made up.");
        }
        return 0;
    }
}
