package cvmp.sim.cli;

import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.SignalOutput;
import cvmp.rsu.cabinet.CabinetSettings.Mode;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.Unit;
import cvmp.sim.cabinet.CabinetHooks;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Progress;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunHooks;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Summary;
import cvmp.sim.run.Testbed;
import cvmp.sim.sumo.WindowClosedException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs a SUMO scenario with a unit at each signal.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunScenarioCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "X.sumocfg", description = "The SUMO configuration.")
    Path config;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the results go.")
    Path out;

    @Option(
            names = "--policy",
            paramLabel = "NAME",
            description = "cv-mp-plus, cv-mp, q-mp, pw-mp, d-mp, td-mp, hd-mp, ca-mp, actuated, fixed,"
                    + " sumo-fixed or sumo-actuated."
                    + " Default: each site's own, which is cv-mp-plus for an imported one.")
    @Nullable
    String policy;

    @Mixin
    TrialOptions trial;

    @Option(
            names = "--cabinet",
            paramLabel = "MODE",
            description = "Put each unit behind a simulated NTCIP cabinet: control or watch-only.")
    @Nullable
    String cabinet;

    @Option(names = "--record", description = "Record each unit's inputs for 'cvmp replay'.")
    boolean recording;

    @Option(names = "--gui", description = "Show the run in sumo-gui.")
    boolean gui;

    @Mixin
    PriorityOption priority;

    @Mixin
    WarmUpOption warmUp;

    @Mixin
    TrafficOptions traffic;

    @Override
    public Integer call() throws IOException {
        RunSettings settings = settings();
        if (settings.controller().policy() == null && !traffic.faults.isEmpty()) {
            throw new BadInputException(policy + " runs no units. Drop --fault, or name another policy.");
        }
        if (settings.controller().policy() == null && priority.on) {
            throw new BadInputException(policy + " runs no units. Drop --priority, or name another policy.");
        }
        RunHooks hooks = hooks(settings.controller());
        traffic.provideFor(List.of(settings.controller()), spec.commandLine().getErr());
        Testbed testbed = traffic.load(config, spec.commandLine().getErr());
        traffic.checkFaults(testbed);
        if (priority.on) {
            PriorityOption.noteRefusals(testbed, spec.commandLine().getErr());
        }
        Progress progress = new Progress(spec.commandLine().getErr());
        Summary summary;
        try {
            summary = Run.run(testbed, settings, out, new Watched(hooks, progress));
        } catch (WindowClosedException e) {
            progress.clear();
            spec.commandLine().getOut().println("sumo-gui was closed before the run ended, so there is no summary.");
            return 0;
        } finally {
            progress.clear();
        }
        SummaryText.print(summary, out, spec.commandLine().getOut());
        if (summary.guardFaults() > 0) {
            throw new IOException("the guard of " + summary.guardFaults() + " units latched flash; see "
                    + out.resolve("tls-states.xml") + " for when");
        }
        return 0;
    }

    private RunSettings settings() {
        Controller controller = policy == null ? Controller.CV_MP_PLUS : Controller.named(policy);
        RunSettings settings = new RunSettings(
                        controller, traffic.world(trial.share, trial.seed).withPriority(priority.on), 0, recording)
                .withGui(gui)
                .afterWarmUp(warmUp.days);
        return policy == null ? settings.underSitePolicies() : settings;
    }

    private RunHooks hooks(Controller controller) {
        if (cabinet == null) {
            return RunHooks.NONE;
        }
        if (controller.policy() == null) {
            throw new BadInputException(controller.word() + " runs no units. Drop --cabinet, or name another policy.");
        }
        return switch (cabinet.toLowerCase(Locale.ROOT)) {
            case "control" -> new CabinetHooks(Mode.CONTROL);
            case "watch-only" -> new CabinetHooks(Mode.WATCH_ONLY);
            default -> throw new BadInputException("--cabinet must be control or watch-only.");
        };
    }

    /** Builds units as {@code wiring} does, and shows progress. */
    private record Watched(RunHooks wiring, Progress progress) implements RunHooks {
        @Override
        public SignalControl control(Site site, SignalOutput lamps) {
            return wiring.control(site, lamps);
        }

        @Override
        public Unit unit(Site site, SignalControl control, InputSource inputs) throws IOException {
            return wiring.unit(site, control, inputs);
        }

        @Override
        public boolean hasFault(SignalControl control) {
            return wiring.hasFault(control);
        }

        @Override
        public void tick(int site, Unit unit, long nowMs, long utcMs) {
            wiring.tick(site, unit, nowMs, utcMs);
        }

        @Override
        public void stepped(double doneS, double totalS) throws IOException {
            wiring.stepped(doneS, totalS);
            if (progress.isDue()) {
                progress.show((long) doneS + " s simulated", doneS / totalS);
            }
        }
    }
}
