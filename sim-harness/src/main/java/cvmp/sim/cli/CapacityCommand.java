package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.capacity.Capacity;
import cvmp.sim.capacity.Demand;
import cvmp.sim.net.ConfiguredOptions;
import cvmp.sim.run.Testbed;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "capacity",
        description = "Works out how much more demand the signals can carry, and which junction limits it.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CapacityCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", description = "The SUMO configuration.")
    Path config;

    @Option(names = "--sites", paramLabel = "DIR", description = "Site files to use. Default: import the network.")
    @Nullable
    Path sites;

    @Option(names = "--window", paramLabel = "S", description = "The length of the busiest period. Default: 3600.")
    double windowS = 3600;

    @Option(names = "--scale", paramLabel = "FACTOR", description = "Multiplies the demand. Default: 1.")
    double scale = 1;

    @Option(names = "--seed", paramLabel = "N", description = "For flows given as probabilities. Default: 1.")
    int seed = 1;

    @Mixin
    TimingsOption timings;

    @Override
    public Integer call() throws IOException {
        if (!(windowS >= 60 && scale > 0 && Double.isFinite(scale))) {
            throw new BadInputException("--window must be at least 60 seconds, and --scale more than 0.");
        }
        Testbed imported = Testbed.load(config, false, timings.set());
        ScenarioCheck.requireFitForSumo(imported.scenario());
        Testbed testbed = sites == null ? imported : imported.withSites(sites);
        testbed.notes().forEach(spec.commandLine().getErr()::println);
        Demand demand = Demand.of(testbed.scenario(), seed);
        double totalScale = scale * ConfiguredOptions.read(config).scale();
        List<Capacity> junctions = testbed.signals().stream()
                .map(signal -> Capacity.of(signal, demand, windowS, totalScale))
                .filter(capacity -> Double.isFinite(capacity.factor()))
                .sorted(Comparator.comparingDouble(Capacity::factor))
                .toList();
        if (junctions.isEmpty()) {
            throw new BadInputException(config + ": none of its " + demand.vehicles()
                    + " vehicles crosses a signal that a unit can control. Check the routes, begin and end.");
        }
        print(junctions, spec.commandLine().getOut());
        return 0;
    }

    private static void print(List<Capacity> junctions, PrintWriter text) {
        text.println("The multiple of its demand that each junction can carry in its busiest period, with no time");
        text.println("lost, with the changes of its fixed cycle, and with a change in every decision step:\n");
        text.println("  no loss  fixed cycle  every step   veh/h  period (s)     green split (%)  junction");
        for (Capacity junction : junctions) {
            text.printf(
                    Locale.ROOT,
                    "%9.2f %12.2f %11.2f %7.0f  %-14s %-16s %s%n",
                    junction.factor(),
                    junction.fixedCycleFactor(),
                    junction.everyStepFactor(),
                    junction.flowVph(),
                    Math.round(junction.fromS()) + "-" + Math.round(junction.toS()),
                    junction.stageShares().stream()
                            .map(share -> Long.toString(Math.round(100 * share)))
                            .collect(Collectors.joining("/")),
                    junction.site());
        }
        text.println();
        verdict(text, "Without lost time", junctions, Capacity::factor);
        verdict(text, "With the fixed cycle's lost time", junctions, Capacity::fixedCycleFactor);
        verdict(text, "With a change in every step", junctions, Capacity::everyStepFactor);
        text.println("These are upper bounds: every green flows at saturation, also where it gives way.");
    }

    private static void verdict(PrintWriter text, String when, List<Capacity> all, ToDoubleFunction<Capacity> factor) {
        Capacity limit = all.stream().min(Comparator.comparingDouble(factor)).orElseThrow();
        double percent = 100 * factor.applyAsDouble(limit);
        String fits = percent >= 100
                ? Math.round(percent - 100) + " % more demand fits"
                : "only " + Math.round(percent) + " % of the demand fits";
        text.println(when + ", " + fits + "; junction " + limit.site() + " limits it.");
    }
}
