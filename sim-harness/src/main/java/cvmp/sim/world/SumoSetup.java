package cvmp.sim.world;

import static cvmp.sim.net.Markup.escape;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Detector;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** SUMO's options under the benchmark protocol, and the additional file that goes with them. */
public final class SumoSetup {
    public static final String TRIPS = "tripinfo.xml";
    public static final String SIGNAL_STATES = "tls-states.xml";
    public static final String STEPS = "steps.xml";
    public static final String QUEUES = "queues.xml";

    private static final String ADDITIONAL = "cvmp.add.xml";
    private static final int MIN_GREEN_S = 5;
    private static final int MAX_GREEN_S = 50;

    private final Scenario scenario;
    private final WorldSettings settings;
    private final StringBuilder additional = new StringBuilder();

    public SumoSetup(Scenario scenario, WorldSettings settings) {
        this.scenario = scenario;
        this.settings = settings;
    }

    Scenario scenario() {
        return scenario;
    }

    WorldSettings settings() {
        return settings;
    }

    public double endS() {
        return Math.min(scenario.endS(), scenario.beginS() + settings.durationS());
    }

    /** Runs each fixed programme as SUMO's gap-actuated type. */
    public SumoSetup actuated() {
        for (Programme programme : scenario.network().programmes()) {
            if (programme.phases().isEmpty() || programme.type().equals("NEMA")) {
                continue;
            }
            line(
                    "<tlLogic id='%s' type='actuated' programID='cvmp' offset='%s'>",
                    programme.signal(), programme.offsetS());
            for (Programme.Phase phase : programme.phases()) {
                if (phase.isGreen()) {
                    line(
                            "<phase duration='%s' state='%s' minDur='%s' maxDur='%s'/>",
                            phase.durationS(),
                            phase.state(),
                            MIN_GREEN_S,
                            Double.isNaN(phase.maxDurationS()) ? MAX_GREEN_S : phase.maxDurationS());
                } else {
                    line("<phase duration='%s' state='%s'/>", phase.durationS(), phase.state());
                }
            }
            line("</tlLogic>");
        }
        return this;
    }

    /** Holds green at signals that have nothing to decide, whose own programmes go from yellow back to green. */
    public SumoSetup holdingIdleSignals() {
        for (Programme programme : scenario.network().programmes()) {
            String state = scenario.network().heldState(programme);
            if (state != null) {
                line("<tlLogic id='%s' type='static' programID='cvmp' offset='0'>", programme.signal());
                line("<phase duration='3600' state='%s'/>", state);
                line("</tlLogic>");
            }
        }
        return this;
    }

    /** Also writes each lane's waiting time for every period to {@link #QUEUES}. */
    public SumoSetup recordingQueues(int periodS) {
        line(
                "<laneData id='cvmp' file='%s' begin='%s' freq='%s' excludeEmpty='true' writeAttributes='waitingTime'/>",
                QUEUES, scenario.beginS(), periodS);
        return this;
    }

    /** Writes the additional file into {@code folder}, in which SUMO must then run. */
    public List<String> arguments(List<ImportedSignal> signals, Path folder) throws IOException {
        int ownLength = additional.length();
        for (int site = 0; site < signals.size(); site++) {
            addLoops(site, signals.get(site));
        }
        for (Programme programme : scenario.network().programmes()) {
            line("<timedEvent type='SaveTLSSwitchStates' source='%s' dest='%s'/>", programme.signal(), SIGNAL_STATES);
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(ADDITIONAL), "<additional>\n" + additional + "</additional>\n");
        additional.setLength(ownLength);
        List<String> files = new ArrayList<>();
        scenario.additionalFiles()
                .forEach(file -> files.add(file.toAbsolutePath().toString()));
        files.add(ADDITIONAL);
        List<String> arguments = new ArrayList<>(List.of(
                "--configuration-file=" + scenario.config().toAbsolutePath(),
                "--additional-files=" + String.join(",", files),
                "--seed=" + settings.seed(),
                "--random=false",
                "--step-length=1",
                "--time-to-teleport=-1",
                "--ignore-junction-blocker=20",
                "--tripinfo-output=" + TRIPS,
                "--tripinfo-output.write-unfinished=true",
                "--tripinfo-output.write-undeparted=true",
                "--summary-output=" + STEPS,
                "--human-readable-time=false",
                "--output-prefix",
                "",
                "--no-warnings=true",
                "--no-step-log=true",
                "--xml-validation=never",
                "--xml-validation.net=never",
                "--xml-validation.routes=never"));
        if (settings.scale() != 1) {
            arguments.add("--scale=" + settings.scale());
        }
        if (Double.isFinite(endS())) {
            arguments.add("--end=" + endS());
        }
        return arguments;
    }

    private void addLoops(int site, ImportedSignal signal) {
        List<Detector> detectors = signal.site().detectors();
        for (int i = 0; i < detectors.size(); i++) {
            Detector detector = detectors.get(i);
            RoadLane lane = scenario.network().lane(detector.lane());
            ImportedSignal.PlacedLane placed = signal.lanes().get(detector.lane());
            if (lane == null || placed == null) {
                throw new BadInputException("site " + signal.site().id() + ": detector " + detector.id() + " lies on "
                        + detector.lane() + ", which is no lane of this signal in SUMO. Keep the imported lane ids.");
            }
            double beforeEnd = (detector.distanceM() - placed.endM())
                    / Math.max(0.1, lane.shape().lengthM());
            line(
                    "<inductionLoop id='%s' lane='%s' pos='%s' freq='60' file='NUL' friendlyPos='true'/>",
                    Sensors.loopId(site, i), lane.id(), lane.lengthM() * Math.max(0, Math.min(1, 1 - beforeEnd)));
        }
    }

    private void line(String template, Object... values) {
        String[] parts = template.split("%s", -1);
        for (int i = 0; i < values.length; i++) {
            additional.append(parts[i]).append(escape(values[i].toString()));
        }
        additional.append(parts[values.length]).append('\n');
    }
}
