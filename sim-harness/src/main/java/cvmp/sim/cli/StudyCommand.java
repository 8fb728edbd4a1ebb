package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.report.Report;
import cvmp.sim.report.StudyResults;
import cvmp.sim.report.Tables;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Progress;
import cvmp.sim.run.Testbed;
import cvmp.sim.study.Mix;
import cvmp.sim.study.Outcome;
import cvmp.sim.study.Plan;
import cvmp.sim.study.Study;
import java.io.IOException;
import java.io.PrintWriter;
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
        name = "study",
        description = "Runs policies x CV shares x seeds, and writes CSV and an HTML report. Run it again to resume.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StudyCommand implements Callable<Integer> {
    private static final List<Controller> BASELINES = List.of(Controller.ACTUATED, Controller.FIXED);
    private static final List<Controller> USUAL =
            List.of(Controller.CV_MP_PLUS, Controller.CV_MP, Controller.ACTUATED, Controller.FIXED);

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", arity = "1..*", description = "One or more SUMO configurations.")
    List<Path> configs;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where runs and report go.")
    Path out;

    @Option(
            names = {"--policies", "--policy"},
            split = ",",
            paramLabel = "NAME",
            description = "Default: cv-mp-plus,cv-mp,actuated,fixed. With --sites, their own policy takes the place"
                    + " of the first two.")
    @Nullable
    List<String> policies;

    @Option(
            names = {"--penetrations", "--penetration"},
            split = ",",
            paramLabel = "SHARE",
            converter = ShareConverter.class,
            defaultValue = "0.1,0.3,1",
            description = "CV shares. Default: ${DEFAULT-VALUE}.")
    List<Double> shares;

    @Option(
            names = "--seeds",
            split = ",",
            paramLabel = "N|N-M",
            defaultValue = "1-5",
            description = "Seeds and ranges of seeds. Default: ${DEFAULT-VALUE}.")
    List<String> seeds;

    @Option(
            names = "--main-road",
            split = ",",
            paramLabel = "EDGE",
            description = "The main road's origins, for --side-penetrations.")
    List<String> mainRoad = new ArrayList<>();

    @Option(
            names = "--main-penetration",
            paramLabel = "SHARE",
            converter = ShareConverter.class,
            description = "The CV share there. Default: 0.3.")
    double mainShare = 0.3;

    @Option(
            names = "--side-penetrations",
            split = ",",
            paramLabel = "SHARE",
            converter = ShareConverter.class,
            description = "Adds trials with these CV shares from all other origins.")
    List<Double> sideShares = new ArrayList<>();

    @Mixin
    PriorityOption priority;

    @Option(
            names = "--compare-priority",
            description = "Runs each policy both without --priority and with it, and compares the two.")
    boolean comparesPriority;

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
        Plan plan = plan();
        Study study = new Study(plan, out, new Progress(spec.commandLine().getErr()));
        text.println(study.total() + " runs, " + parallel + " at a time"
                + (study.kept() == 0 ? "" : "; " + study.kept() + " are already done"));
        List<Outcome> outcomes = study.run(parallel);
        StudyResults results = new StudyResults(plan, outcomes, out);
        results.write();
        text.println("\nMean delay in seconds" + (plan.seeds().size() > 1 ? ", with its 95 % confidence interval" : "")
                + ":\n\n" + Tables.delay(outcomes));
        text.print(results.text());
        text.println("Report: " + out.resolve(Report.PAGE).toAbsolutePath().normalize());
        int faults = outcomes.stream().mapToInt(Outcome::guardFaults).sum();
        if (faults > 0) {
            throw new IOException("a guard latched flash " + faults + " times; see " + out.resolve(Report.RUNS));
        }
        return 0;
    }

    private Plan plan() {
        if (mainRoad.isEmpty() != sideShares.isEmpty()) {
            throw new BadInputException("give --main-road and --side-penetrations together.");
        }
        if (!mainRoad.isEmpty() && !traffic.byOrigin.isEmpty()) {
            throw new BadInputException(
                    "--main-road and --penetration-from both set shares by origin. Give one of them.");
        }
        List<Mix> mixes = new ArrayList<>();
        shares.stream().distinct().forEach(share -> mixes.add(Mix.even(share, traffic.byOrigin)));
        sideShares.stream().distinct().forEach(share -> mixes.add(Mix.uneven(mainRoad, mainShare, share)));
        List<Controller> controllers = new ArrayList<>(
                policies == null
                        ? traffic.sites == null ? USUAL : BASELINES
                        : policies.stream().map(Controller::named).distinct().toList());
        List<Integer> numbers = SeedRanges.of(seeds);
        if (mixes.isEmpty() || controllers.isEmpty() || numbers.isEmpty()) {
            throw new BadInputException("a study needs at least one policy, CV share and seed.");
        }
        PrintWriter notes = spec.commandLine().getErr();
        traffic.provideFor(policies == null && traffic.sites != null ? List.of() : controllers, notes);
        List<Testbed> testbeds =
                configs.stream().map(config -> traffic.load(config, notes)).toList();
        testbeds.forEach(traffic::checkFaults);
        if (priority.on || comparesPriority) {
            if (controllers.stream().allMatch(controller -> controller.policy() == null)) {
                throw new BadInputException(
                        "SUMO's own programmes run no units, so they give no priority. Add another policy.");
            }
            testbeds.forEach(testbed -> PriorityOption.noteRefusals(testbed, notes));
        }
        boolean sitePolicies = policies == null && traffic.sites != null;
        if (sitePolicies && !testbeds.stream().allMatch(Testbed::hasDetectors)) {
            controllers.remove(Controller.ACTUATED);
            notes.println("The sites have no detectors, so the baseline is their fixed plan. For actuated, add some,"
                    + " or import with --detectors.");
        }
        return new Plan(
                testbeds,
                controllers,
                mixes,
                numbers,
                traffic.world(0, 0).withPriority(priority.on && !comparesPriority),
                sitePolicies,
                warmUp.days,
                comparesPriority);
    }
}
