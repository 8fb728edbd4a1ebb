package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.report.StressTables;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Progress;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.study.StressCase;
import cvmp.sim.study.StressPlan;
import cvmp.sim.study.StressResult;
import cvmp.sim.study.StressRuns;
import cvmp.sim.world.InputFault;
import cvmp.sim.world.NamedPlaces;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "stress",
        description = "Tries each fault on each approach, and compares delay with that of the fall-back:"
                + " actuated with detectors, else the fixed plan. Run it again to resume.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StressCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", arity = "1..*", description = "One or more SUMO configurations.")
    List<Path> configs;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the table and the runs go.")
    Path out;

    @Option(
            names = "--cases",
            split = ",",
            paramLabel = "KIND",
            description = "Kinds of fault, as for --fault. Default: all, or with --fault only those faults.")
    @Nullable
    List<String> kinds;

    @Option(names = "--at", split = ",", paramLabel = "PLACE", description = "Only these approaches or sites.")
    List<String> places = new ArrayList<>();

    @Option(
            names = "--approaches",
            paramLabel = "N",
            description = "At most N in each scenario: the busiest, the quietest, and others by the first seed.")
    int mostApproaches = Integer.MAX_VALUE;

    @Option(names = "--policy", paramLabel = "NAME", description = "The policy under test. Default: cv-mp-plus.")
    String policy = Controller.CV_MP_PLUS.word();

    @Option(
            names = {"--penetrations", "--penetration"},
            split = ",",
            paramLabel = "SHARE",
            converter = ShareConverter.class,
            defaultValue = "0.1",
            description = "CV shares. A fleet is always tried with nobody else connected. Default: ${DEFAULT-VALUE}.")
    List<Double> shares;

    @Option(
            names = {"--seeds", "--seed"},
            split = ",",
            paramLabel = "N|N-M",
            defaultValue = "1",
            description = "Seeds and ranges of seeds. Default: ${DEFAULT-VALUE}.")
    List<String> seeds;

    @Option(
            names = "--no-detectors",
            description = "Only the cases without detectors. With --detectors, only those with. Default: both.")
    boolean noDetectors;

    @Option(names = "--limit", paramLabel = "RATIO", description = "Exit with 1 if a case is above it. Default: 1.05.")
    double limit = 1.05;

    @Mixin
    JobsOption jobs;

    @Mixin
    WarmUpOption warmUp;

    @Mixin
    TrafficOptions traffic;

    @Override
    public Integer call() throws IOException {
        PrintWriter text = spec.commandLine().getOut();
        int parallel = jobs.count();
        List<Integer> numbers = SeedRanges.of(seeds);
        List<StressCase> cases = plan(numbers).cases(testbeds());
        if (cases.stream().allMatch(tried -> tried.settings().world().faults().isEmpty())) {
            throw new BadInputException("none of these faults can act. A detector's needs detectors, and an unheard"
                    + " approach needs a CV share above 0.");
        }
        StressRuns stress = new StressRuns(
                cases, numbers, out, new Progress(spec.commandLine().getErr()));
        Files.deleteIfExists(out.resolve(StressTables.CSV));
        text.println(cases.size() + " cases need " + stress.total() + " runs, " + parallel + " at a time"
                + (stress.kept() == 0 ? "" : "; " + stress.kept() + " are already done"));
        List<StressResult> results = stress.run(parallel, result -> text.println(StressTables.line(result)));
        StressTables tables = new StressTables(results);
        tables.write(out);
        text.println("\nMean delay in seconds against the fall-back's, the worst first:\n\n" + tables.text());
        text.println("Table: " + out.resolve(StressTables.CSV).toAbsolutePath().normalize());
        long above = results.stream().filter(result -> result.ratio() > limit).count();
        text.println("Above " + limit + " times the fall-back's delay: " + above + " of " + results.size() + " cases."
                + (above > 0 && numbers.size() == 1 ? " One seed can do that by chance; add some with --seeds." : ""));
        return above == 0 ? 0 : 1;
    }

    private StressPlan plan(List<Integer> numbers) {
        Controller controller = Controller.named(policy);
        require(controller.hearsVehicles(), controller.word() + " hears no vehicles. Name a policy that does.");
        require(!numbers.isEmpty() && !shares.isEmpty(), "a stress test needs at least one CV share and seed.");
        require(mostApproaches >= 1, "--approaches must be at least 1.");
        require(limit > 0, "--limit must be more than 0.");
        require(!(noDetectors && traffic.detectors), "give --detectors or --no-detectors, or neither for both.");
        List<InputFault.Kind> usual = traffic.faults.isEmpty() ? List.of(InputFault.Kind.values()) : List.of();
        return new StressPlan(
                kinds == null
                        ? usual
                        : kinds.stream().map(InputFault.Kind::named).toList(),
                places.isEmpty() ? List.of(NamedPlaces.ALL) : places,
                mostApproaches,
                shares,
                !noDetectors,
                !traffic.detectors,
                new RunSettings(controller, traffic.world(0, numbers.get(0))).afterWarmUp(warmUp.days));
    }

    private List<Testbed> testbeds() {
        List<Testbed> testbeds = new ArrayList<>();
        for (Path config : configs) {
            Testbed testbed =
                    Run.equipped(traffic.load(config, spec.commandLine().getErr()), Controller.ACTUATED);
            testbed.requireSignals();
            traffic.checkFaults(testbed);
            testbeds.add(testbed);
        }
        return testbeds;
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new BadInputException(message);
        }
    }
}
