package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.tuning.Parameter;
import cvmp.rsu.tuning.Tuning;
import cvmp.sim.fit.DataCondition;
import cvmp.sim.fit.FitNetwork;
import cvmp.sim.fit.ParameterFit;
import cvmp.sim.fit.ParameterValues;
import cvmp.sim.fit.RunLog;
import cvmp.sim.fit.TrialRunner;
import cvmp.sim.fit.ValuesCheck;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.run.Testbed;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "fit",
        description = "Searches for the parameters of cv-mp-plus under the street protocol, or scores given values.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class FitCommand implements Callable<Integer> {
    private static final int MAX_WARM_UP_DAYS = 99;

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", arity = "1..*", description = "One or more SUMO configurations.")
    List<Path> configs;

    @Option(names = "--budget", paramLabel = "RUNS", description = "Search with this many runs.")
    @Nullable
    Integer budget;

    @Option(names = "--check", description = "Only score the values. This is the default without --budget.")
    boolean check;

    @Option(
            names = "--log",
            paramLabel = "FILE",
            description = "A CSV file of all runs, from which the command resumes.")
    @Nullable
    Path log;

    @Option(names = "--set", split = ",", paramLabel = "NAME=VALUE", description = "Values in place of the defaults.")
    Map<String, Double> values = new LinkedHashMap<>();

    @Option(names = "--only", split = ",", paramLabel = "NAME", description = "The parameters to search. Default: all.")
    @Nullable
    List<String> only;

    @Option(
            names = "--conditions",
            split = ",",
            paramLabel = "detectors|none:SHARE[:DAYS]",
            converter = Conditions.class,
            defaultValue = "detectors:0,detectors:0.1,none:0.1,none:0.3,none:1",
            description = "Detectors or none, the CV share, and warm-up days. Default: ${DEFAULT-VALUE}.")
    List<DataCondition> conditions;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of a search. Default: 1.")
    @Nullable
    Integer seed;

    @Option(names = "--seeds", split = ",", paramLabel = "N|N-M", description = "The seeds of a check. Default: 1-5.")
    @Nullable
    List<String> seeds;

    @Option(names = "--duration", paramLabel = "S", description = "Stop each run after this many simulated seconds.")
    double durationS = Double.POSITIVE_INFINITY;

    @Mixin
    JobsOption jobs = new JobsOption();

    static final class Conditions implements ITypeConverter<DataCondition> {
        private static final Pattern FORM = Pattern.compile("(?i)(detectors|none):([^:]+)(?::(\\d{1,2}))?");

        @Override
        public DataCondition convert(String text) {
            Matcher parts = FORM.matcher(text.strip());
            if (!parts.matches()) {
                throw new TypeConversionException("'" + text + "' is no condition. Write detectors:10% or none:0.3,"
                        + " and add :5 for five warm-up days, up to " + MAX_WARM_UP_DAYS + ".");
            }
            return new DataCondition(
                    parts.group(1).equalsIgnoreCase("detectors"),
                    new ShareConverter().convert(parts.group(2)),
                    parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
        }
    }

    @Override
    public Integer call() throws IOException {
        requireSearchOrCheck();
        Tuning start = ParameterValues.set(values);
        List<Parameter> searched = only == null
                ? List.of(Parameter.values())
                : only.stream().map(ParameterValues::named).distinct().sorted().toList();
        List<Integer> numbers = SeedRanges.of(seeds == null ? List.of("1-5") : seeds);
        List<DataCondition> distinct = conditions.stream().distinct().toList();
        require(
                !searched.isEmpty() && !numbers.isEmpty() && !distinct.isEmpty(),
                "a fit needs at least one parameter, condition and seed.");
        require(durationS >= 1, "--duration must be at least 1 second.");
        int threads = jobs.count();
        List<FitNetwork> streets = streets();
        try (RunLog runs = new RunLog(log)) {
            TrialRunner runner =
                    new TrialRunner(runs, threads, spec.commandLine().getErr());
            String results = budget == null
                    ? new ValuesCheck(streets, distinct, numbers, start).run(runner)
                    : new ParameterFit(streets, distinct, start, searched).run(budget, seed == null ? 1 : seed, runner);
            PrintWriter text = spec.commandLine().getOut();
            text.print(runner.finish() + "\n\n" + results);
            text.flush();
        }
        return 0;
    }

    private void requireSearchOrCheck() {
        if (budget == null) {
            require(only == null, "--only belongs to a search. Give --budget too.");
            require(seed == null, "--seed belongs to a search. Give --budget too, or --seeds for a check.");
        } else {
            require(!check, "--check does not search. Give it or --budget.");
            require(seeds == null, "a search draws its own seeds. Give --seed in place of --seeds.");
            require(
                    budget >= 2 && budget <= ParameterFit.MAX_RUNS,
                    "--budget must be 2 to " + ParameterFit.MAX_RUNS + " runs.");
            require(log != null, "a search needs --log FILE, so that it can resume.");
        }
    }

    private List<FitNetwork> streets() throws IOException {
        Map<String, FitNetwork> byName = new LinkedHashMap<>();
        for (Path config : configs) {
            Testbed testbed = Testbed.load(config, false, TimingSet.STREET);
            ScenarioCheck.requireFitForSumo(testbed.scenario());
            FitNetwork street = FitNetwork.of(testbed, durationS);
            require(
                    byName.put(street.name(), street) == null,
                    "two scenarios are named " + street.name() + ". Rename one, or give it once.");
        }
        return List.copyOf(byName.values());
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new BadInputException(message);
        }
    }
}
