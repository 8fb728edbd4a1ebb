package cvmp.sim.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.Importer;
import cvmp.sim.importer.SiteFolder;
import cvmp.sim.importer.SumoProgrammes;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.net.Scenario;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A scenario and the sites that control it. Load it once; any number of runs can then share it, also in parallel.
 *
 * @param notes which signals stay on their own programmes, and where a unit cannot do as its programme does
 * @param imported the sites come straight from the network, not from a user's files
 */
public record Testbed(
        Scenario scenario, List<ImportedSignal> signals, List<String> notes, boolean imported, TimingSet timings) {

    public Testbed(Scenario scenario, List<ImportedSignal> signals, List<String> notes, boolean imported) {
        this(scenario, signals, notes, imported, TimingSet.LAB);
    }

    /** Under the lab timings. */
    public static Testbed load(Path config, boolean detectors) {
        return load(config, detectors, TimingSet.LAB);
    }

    public static Testbed load(Path config, boolean detectors, TimingSet timings) {
        Scenario scenario = Scenario.load(config);
        if (scenario.network().programmes().isEmpty()) {
            throw new BadInputException(scenario.netFile()
                    + ": has no traffic signals. Add some with netedit or 'netconvert --tls.guess'.");
        }
        Importer.Result result = Importer.importSignals(scenario.network(), detectors, timings);
        return new Testbed(scenario, result.signals(), result.notes(), true, timings);
    }

    /** The same scenario under the site files in a folder. */
    public Testbed withSites(Path folder) {
        Importer.Result result = SiteFolder.read(folder, new Importer.Result(signals, notes), scenario.network());
        return new Testbed(scenario, result.signals(), result.notes(), false, timings);
    }

    /** The same sites with the detectors that an import gives them. */
    public Testbed withDetectors() {
        return new Testbed(
                scenario, signals.stream().map(Importer::withDetectors).toList(), notes, imported, timings);
    }

    @API(status = INTERNAL)
    public Testbed withoutDetectors() {
        List<ImportedSignal> bare = signals.stream()
                .map(signal -> signal.with(signal.site().withDetectors(List.of())))
                .toList();
        return new Testbed(scenario, bare, notes, imported, timings);
    }

    /** Imported sites then accept requests for priority. A user's files say for themselves whether they do. */
    @API(status = INTERNAL)
    public Testbed acceptingRequests() {
        if (!imported) {
            return this;
        }
        List<ImportedSignal> accepting = signals.stream()
                .map(signal -> signal.with(signal.site().withPriority(PrioritySettings.USUAL)))
                .toList();
        return new Testbed(scenario, accepting, notes, imported, timings);
    }

    /** What SUMO itself is to run under this controller. */
    public SumoProgrammes programmesUnder(Controller controller) {
        SumoProgrammes.Role role = switch (controller) {
            case SUMO_FIXED -> SumoProgrammes.Role.FIXED;
            case SUMO_ACTUATED -> SumoProgrammes.Role.ACTUATED;
            default -> SumoProgrammes.Role.UNITS;
        };
        return new SumoProgrammes(scenario, timings, role, signals);
    }

    /** The signals with each site under the policy that it names. */
    public List<ImportedSignal> signalsUnderOwnPolicies() {
        requireSignals();
        return signals;
    }

    public void requireSignals() {
        if (signals.isEmpty()) {
            throw new BadInputException(scenario.config() + ": has no signal that a unit can control. Load a"
                    + " programme with at least two green phases for one, or write its site file and give --sites.");
        }
    }

    @API(status = INTERNAL)
    public boolean hasDetectors() {
        return signals.stream().anyMatch(signal -> !signal.site().detectors().isEmpty());
    }

    /** The signals that this controller's units run. On imported sites the paper's policies have no maximum red, unless the street timings set one. */
    public List<ImportedSignal> signalsUnder(Controller controller) {
        PolicyName policy = controller.policy();
        if (policy == null) {
            return List.of();
        }
        requireSignals();
        boolean bare = imported && timings != TimingSet.STREET && controller.isThePapers();
        return signals.stream()
                .map(signal -> signal.with(under(signal.site(), policy, bare)))
                .toList();
    }

    private static Site under(Site site, PolicyName policy, boolean bare) {
        Timings own = site.timings();
        // The policy under test runs under every plan.
        Schedule schedule = site.schedule();
        return site.with(schedule.withPlans(schedule.plans().stream()
                        .map(plan -> plan.with(plan.cycle(), null))
                        .toList()))
                .with(
                        policy,
                        new Timings(
                                bare ? Double.POSITIVE_INFINITY : own.maxRedS(),
                                own.decisionStepS(),
                                own.redAmberS(),
                                own.startupFlashS(),
                                own.startupAllRedS()));
    }
}
