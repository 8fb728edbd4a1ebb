package cvmp.sim.cli;

import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.run.Testbed;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that lets buses, trams and emergency vehicles ask for priority. */
final class PriorityOption {
    @Option(
            names = "--priority",
            description = "Buses, trams and emergency vehicles are connected and ask for priority, and imported sites"
                    + " accept their requests.")
    boolean on;

    /** Names the user's sites that would refuse every request. */
    static void noteRefusals(Testbed testbed, PrintWriter notes) {
        List<String> refusing = testbed.acceptingRequests().signals().stream()
                .map(ImportedSignal::site)
                .filter(site -> !site.priority().isOn())
                .map(Site::id)
                .toList();
        if (!refusing.isEmpty()) {
            notes.println("Warning: requests for priority are not accepted at " + SummaryText.some(refusing)
                    + ". Add a priority section to the site files; 'cvmp-sim import --priority' writes one.");
        }
    }
}
