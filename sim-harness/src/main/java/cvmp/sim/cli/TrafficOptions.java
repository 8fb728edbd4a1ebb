package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.InputFault;
import cvmp.sim.world.NamedPlaces;
import cvmp.sim.world.Penetration;
import cvmp.sim.world.RadioSettings;
import cvmp.sim.world.WorldSettings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for sites, demand and radio that simulating commands share. */
final class TrafficOptions {
    @Option(names = "--sites", paramLabel = "DIR", description = "Site files to use. Default: import the network.")
    @Nullable
    Path sites;

    @Option(names = "--detectors", description = "Give imported sites detectors. The actuated policy always has them.")
    boolean detectors;

    @Mixin
    TimingsOption timings = new TimingsOption();

    @Option(
            names = "--penetration-from",
            paramLabel = "EDGE=SHARE",
            converter = {ShareConverter.Edge.class, ShareConverter.class},
            split = ",",
            description = "The CV share of routes that start on this edge.")
    Map<String, Double> byOrigin = new LinkedHashMap<>();

    @Option(
            names = "--scale",
            paramLabel = "FACTOR",
            description = "Multiplies the demand, on top of the configuration's scale. Default: 1.")
    double scale = 1;

    @Option(names = "--duration", paramLabel = "S", description = "Stop after this many simulated seconds.")
    double durationS = Double.POSITIVE_INFINITY;

    @Option(names = "--messages", paramLabel = "KIND", description = "bsm, cam or report. Default: bsm.")
    String messages = "bsm";

    @Option(names = "--rate", paramLabel = "HZ", description = "Messages a second per vehicle, 1 to 10. Default: 1.")
    int rateHz = 1;

    @Option(names = "--range", paramLabel = "M", description = "Radio range. Default: no limit.")
    double rangeM = Double.POSITIVE_INFINITY;

    @Option(
            names = "--loss",
            paramLabel = "SHARE",
            converter = ShareConverter.class,
            description = "Share of messages lost, 0 to 1. Default: 0.")
    double loss;

    @Option(names = "--delay", paramLabel = "MS", description = "Message delay. Default: 0.")
    int delayMs;

    @Option(
            names = "--position-error",
            paramLabel = "M",
            description = "Standard deviation of a drifting position error. Default: 0.")
    double positionErrorM;

    @Option(names = "--id-change", paramLabel = "S", description = "Time between changes of id. Default: never.")
    int idChangeS;

    @Option(
            names = "--fault",
            paramLabel = "KIND=PLACE[,SETTING=N]",
            description = "Spoils what units hear or detect; give it once for each fault. KIND is fleet, unheard,"
                    + " false-senders, phantom, replay, fresh-replay, burst, stuck-on, stuck-off or chatter. PLACE"
                    + " is a SUMO edge, SITE/LINK, SITE/DETECTOR, SITE or all.")
    List<String> faults = new ArrayList<>();

    private boolean actuated;

    WorldSettings world(double share, int seed) {
        RadioSettings.Messages kind = Arrays.stream(RadioSettings.Messages.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(messages))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--messages must be bsm, cam or report."));
        RadioSettings radio = new RadioSettings(kind, rateHz, rangeM, loss, delayMs, positionErrorM, idChangeS);
        return new WorldSettings(
                seed,
                scale,
                durationS,
                new Penetration(share, byOrigin),
                radio,
                faults.stream().map(InputFault::parse).distinct().toList(),
                false);
    }

    /** Refuses faults that none of these signals could have. */
    void checkFaults(Testbed testbed, List<ImportedSignal> signals) {
        if (!faults.isEmpty()) {
            testbed.requireSignals();
            new NamedPlaces(testbed.scenario(), signals).check(world(0, 0));
        }
    }

    /** The same for all signals, after {@link #provideFor}. */
    void checkFaults(Testbed testbed) {
        checkFaults(testbed, (actuated ? Run.equipped(testbed, Controller.ACTUATED) : testbed).signals());
    }

    /** Says that {@link Run#equipped} will give a policy detectors that were not asked for. */
    void provideFor(List<Controller> controllers, PrintWriter notes) {
        actuated = controllers.contains(Controller.ACTUATED);
        if (actuated && sites == null && !detectors) {
            notes.println("The actuated policy needs detectors, so it gets those of --detectors."
                    + (controllers.size() > 1 ? " The other policies get none unless you give that option." : ""));
        }
    }

    /** Loads a scenario, and says which signals stay on their own programmes. */
    Testbed load(Path config, PrintWriter notes) {
        if (sites != null && detectors) {
            throw new BadInputException("with --sites, the files say which detectors there are. Drop --detectors"
                    + " here, and give it to 'cvmp-sim import'.");
        }
        Testbed imported = Testbed.load(config, detectors, timings.set());
        ScenarioCheck.requireFitForSumo(imported.scenario());
        Testbed testbed = sites == null ? imported : imported.withSites(sites);
        testbed.notes().forEach(notes::println);
        ScenarioNotes.of(testbed).forEach(notes::println);
        List<String> blind = testbed.signals().stream()
                .map(ImportedSignal::site)
                .filter(site -> site.detectors().isEmpty() && (actuated || site.policy() == PolicyName.ACTUATED))
                .map(Site::id)
                .toList();
        if (sites != null && !blind.isEmpty()) {
            notes.println("Warning: the actuated policy has no detectors to react to at " + SummaryText.some(blind)
                    + ". Add some to the site files; 'cvmp-sim import --detectors' writes them.");
        }
        return testbed;
    }
}
