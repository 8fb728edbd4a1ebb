package cvmp.sim.build;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.drawing.ReviewSheet;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.SiteFolder;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.net.RingPlan;
import cvmp.sim.run.Testbed;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apiguardian.api.API;

/** Makes every file of a scenario from a model of its streets. */
@API(status = INTERNAL)
public final class ScenarioBuild {
    public static final String CONFIG = "scenario.sumocfg";
    public static final String SITES = "sites";
    public static final String DRAWING = "drawing.svg";
    public static final String REPORT = "build.txt";

    private static final String NETWORK = "scenario.net.xml";
    private static final String ROUTES = "scenario.rou.xml";
    private static final String SIGNALS = "signals.add.xml";
    /** After the last vehicle has started, for those that are still on their way. */
    private static final int RUN_OUT_S = 300;

    private final StreetModel streets;
    private final BuildFolder folder;
    private final Assumptions notes;
    private final List<SignalDesign> designs;
    private final BuiltNetwork built;
    private final Map<String, RingPlan> plans = new LinkedHashMap<>();
    private final List<Site> sites = new ArrayList<>();

    public ScenarioBuild(StreetSource source, BuildFolder folder, Assumptions notes) throws IOException {
        this.folder = folder;
        this.notes = notes;
        streets = source.streets();
        streets.nameAbsurdVolumes(notes);
        PlainNetwork plain = new PlainNetwork(streets, new RoadSections(streets), folder.scratch());
        BuiltNetwork bare = plain.build("bare.net.xml", Map.of());
        streets.crosswalks().stream()
                .filter(walk -> Double.isNaN(bare.crossingM(walk)))
                .forEach(walk -> notes.doubt(
                        "netconvert cannot build a crossing, so its pedestrians are left out.", walk.name()));
        designs = source.signals(bare);
        designs.forEach(design -> plans.put(design.id(), SignalLinks.bind(design, bare, streets.side(), notes)));
        built = plain.build(NETWORK, plans);
        Files.copy(folder.scratch().resolve(NETWORK), file(NETWORK));
        SignalsFile signals = new SignalsFile(built, streets.side(), notes);
        designs.forEach(design -> plans.put(design.id(), signals.add(design, plan(design))));
        signals.write(file(SIGNALS));
        RoutesFile.write(
                file(ROUTES),
                streets,
                built,
                new RouteSplit(streets, notes).routes(),
                designs.stream()
                        .flatMap(design -> design.walks().keySet().stream())
                        .toList());
        writeConfig();
        writeSites();
        ScenarioDrawing.write(file(DRAWING), source.description(), streets, built, plans);
    }

    private Path file(String name) {
        return folder.staged().resolve(name);
    }

    private RingPlan plan(SignalDesign design) {
        return Objects.requireNonNull(plans.get(design.id()));
    }

    /** A study lets a vehicle past one that blocks the junction after 20 s, and so must a run of SUMO alone. */
    private void writeConfig() throws IOException {
        new XmlText()
                .open("configuration")
                .open("input")
                .add("net-file", "value", NETWORK)
                .add("route-files", "value", ROUTES)
                .add("additional-files", "value", SIGNALS)
                .close()
                .open("time")
                .add("begin", "value", 0)
                .add("end", "value", streets.periodS() + RUN_OUT_S)
                .close()
                .open("processing")
                .add("ignore-junction-blocker", "value", 20)
                .write(file(CONFIG));
    }

    private void writeSites() throws IOException {
        Testbed testbed = Testbed.load(file(CONFIG), false, TimingSet.OWN);
        Path siteFolder = Files.createDirectories(file(SITES));
        Path drawings = Files.createDirectories(file("drawings"));
        for (SignalDesign design : designs) {
            Optional<ImportedSignal> signal = testbed.signals().stream()
                    .filter(one -> one.signal().equals(design.id()))
                    .findFirst();
            if (signal.isEmpty()) {
                testbed.notes().stream()
                        .filter(note -> note.startsWith("Signal " + design.id() + " "))
                        .forEach(notes::doubt);
                continue;
            }
            Site site = DraftSites.site(signal.get(), design, built, notes);
            Files.writeString(
                    SiteFolder.file(siteFolder, site), DraftSites.yaml(site, signal.get(), plan(design), notes));
            Files.writeString(drawings.resolve(site.id() + ".svg"), ReviewSheet.svg(site));
            sites.add(site);
        }
        if (streets.origin() == null) {
            notes.assume(
                    "The input gives no position, so the sites' latitudes and longitudes are made up. --at gives one, which a unit in the street needs.");
        }
    }

    public List<Site> sites() {
        return sites;
    }

    /** Whether any signal has a plan of its own, and not only Webster's. */
    public boolean hasOwnPlan() {
        return plans.values().stream().anyMatch(RingPlan::supplied);
    }

    public VolumeCheck check() throws IOException {
        return VolumeCheck.run(file(CONFIG), folder.scratch(), streets, built.sections(), designs);
    }

    public void keepReport(String text) throws IOException {
        Files.writeString(file(REPORT), text);
    }
}
