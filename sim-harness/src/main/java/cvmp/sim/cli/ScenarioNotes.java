package cvmp.sim.cli;

import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.ConfiguredOptions;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.SumoSetup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** What in a scenario's configuration a reader of the results should know. */
final class ScenarioNotes {
    private ScenarioNotes() {}

    static List<String> of(Testbed testbed) {
        ConfiguredOptions configured = ConfiguredOptions.read(testbed.scenario().config());
        long stepMs = SumoSetup.stepMs(configured, testbed.timings());
        List<String> notes = new ArrayList<>();
        if (configured.signalsOff()) {
            notes.add("The configuration switches every signal off (tls.all-off). Under SUMO's own policies the"
                    + " junctions have no signals, whereas a unit switches its signal on.");
        }
        if (configured.stepMs() < stepMs) {
            notes.add("Warning: the lab timings replace the scenario's step of " + configured.stepMs() / 1000.0
                    + " s with 1 s, which can make vehicles collide. --timings own and street keep it.");
        } else if (configured.stepMs() > stepMs) {
            notes.add("The scenario's step of " + configured.stepMs() / 1000.0 + " s is shortened to 1 s.");
        }
        List<String> rounded = testbed.signals().stream()
                .map(ImportedSignal::site)
                .filter(site -> clearancesS(site).anyMatch(timeS -> Math.round(timeS * 1000) % stepMs != 0))
                .map(Site::id)
                .toList();
        if (!rounded.isEmpty()) {
            notes.add("SUMO changes lights only every " + stepMs / 1000.0 + " s, so it rounds the clearances of "
                    + SummaryText.some(rounded) + " up or down. A <step-length> that divides them shows them exactly.");
        }
        return notes;
    }

    private static DoubleStream clearancesS(Site site) {
        return site.groups().stream()
                .filter(group -> group.crossing() == null)
                .flatMapToDouble((SignalGroup group) -> DoubleStream.of(group.yellowS(), group.allRedS()));
    }
}
