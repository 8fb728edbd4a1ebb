package cvmp.sim.world;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.SumoProgrammes;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.net.ConfiguredOptions;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Scenario;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SUMO's options for a run, and the additional file that goes with them. */
public final class SumoSetup {
    public static final String TRIPS = "tripinfo.xml";
    public static final String SIGNAL_STATES = "tls-states.xml";
    public static final String STEPS = "steps.xml";
    public static final String QUEUES = "queues.xml";

    /** In place of {@link #STEPS} in a {@link #lean} run. */
    public static final String STATISTICS = "statistics.xml";

    private static final String ADDITIONAL = "cvmp.add.xml";

    private static final List<String> NO_RELEASE = List.of("--time-to-teleport=-1");

    /** A vehicle that waits in a wrong lane is moved on after 90 s, and any other in a gridlock after 300 s. */
    private static final List<String> RELEASE_DEADLOCKS = List.of(
            "--time-to-teleport=300", "--time-to-teleport.highways=90", "--time-to-teleport.highways.min-speed=0");

    private final Scenario scenario;
    private final WorldSettings settings;
    private final TimingSet timings;
    private final ConfiguredOptions configured;
    private final AdditionalFile additional = new AdditionalFile();
    private final List<String> furtherOptions = new ArrayList<>();
    private @Nullable SumoProgrammes programmes;
    private boolean windowed;
    private boolean lean;

    /** With the lab's options. */
    public SumoSetup(Scenario scenario, WorldSettings settings) {
        this(scenario, settings, TimingSet.LAB);
    }

    public SumoSetup(Scenario scenario, WorldSettings settings, TimingSet timings) {
        this.timings = timings;
        configured = ConfiguredOptions.read(scenario.config());
        this.scenario = scenario;
        this.settings = settings;
    }

    Scenario scenario() {
        return scenario;
    }

    WorldSettings settings() {
        return settings;
    }

    /** The configuration's step if that is shorter than a second, except under the lab timings. */
    public static long stepMs(ConfiguredOptions configured, TimingSet timings) {
        return timings == TimingSet.LAB ? World.SECOND_MS : Math.min(World.SECOND_MS, configured.stepMs());
    }

    public long stepMs() {
        return stepMs(configured, timings);
    }

    /** The configuration's scale times the run's. */
    double scale() {
        // In decimal, so that 3 times 1.1 is 3.3.
        return BigDecimal.valueOf(configured.scale())
                .multiply(BigDecimal.valueOf(settings.scale()))
                .doubleValue();
    }

    /** Shows the run in sumo-gui, at first ten times as fast as real time. */
    public SumoSetup inWindow() {
        windowed = true;
        return adding(List.of("--delay=" + stepMs() / 10.0));
    }

    /** Leaves out all that only reports, but for the trips and the final counts. */
    public SumoSetup lean() {
        lean = true;
        return this;
    }

    boolean isLean() {
        return lean;
    }

    public boolean isWindowed() {
        return windowed;
    }

    /** Passes further options to SUMO. */
    public SumoSetup adding(List<String> options) {
        furtherOptions.addAll(options);
        return this;
    }

    /** Gives SUMO these programmes for the signals that it runs itself. */
    public SumoSetup running(SumoProgrammes others) {
        programmes = others;
        return this;
    }

    public double endS() {
        return Math.min(scenario.endS(), scenario.beginS() + settings.durationS());
    }

    /**
     * Runs each fixed programme as SUMO's gap-actuated type, under the lab timings.
     *
     * @deprecated use {@link #running}
     */
    @Deprecated
    public SumoSetup actuated() {
        return runningAsInLab(SumoProgrammes.Role.ACTUATED);
    }

    /**
     * Holds green at signals that have nothing to decide, whose own programmes go from yellow back to green.
     *
     * @deprecated use {@link #running}
     */
    @Deprecated
    public SumoSetup holdingIdleSignals() {
        return runningAsInLab(SumoProgrammes.Role.UNITS);
    }

    private SumoSetup runningAsInLab(SumoProgrammes.Role role) {
        additional.add(new SumoProgrammes(scenario, TimingSet.LAB, role, List.of()).xml());
        return this;
    }

    /** Also writes each lane's waiting time for every period to {@link #QUEUES}. */
    public SumoSetup recordingQueues(int periodS) {
        additional.line(
                "<laneData id='cvmp' file='%s' begin='%s' freq='%s' excludeEmpty='true' writeAttributes='waitingTime'/>",
                QUEUES, scenario.beginS(), periodS);
        return this;
    }

    /** Writes the additional file into {@code folder}, in which SUMO must then run. */
    public List<String> arguments(List<ImportedSignal> signals, Path folder) throws IOException {
        AdditionalFile all = new AdditionalFile();
        all.add(programmes == null ? "" : programmes.xml());
        all.add(additional.elements());
        for (int site = 0; site < signals.size(); site++) {
            for (int i = 0; i < signals.get(site).site().detectors().size(); i++) {
                DetectorLayout.of(scenario.network(), signals.get(site), site, i)
                        .write(all, stepMs());
            }
        }
        for (Programme programme :
                lean ? List.<Programme>of() : scenario.network().programmes()) {
            all.line(
                    "<timedEvent type='SaveTLSSwitchStates' source='%s' dest='%s'/>",
                    programme.signal(), SIGNAL_STATES);
        }
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(ADDITIONAL), "<additional>\n" + all.elements() + "</additional>\n");
        List<String> files = new ArrayList<>();
        if (programmes == null) {
            scenario.additionalFiles()
                    .forEach(file -> files.add(file.toAbsolutePath().toString()));
        } else {
            programmes.additionalFiles(folder).forEach(file -> files.add(file.toString()));
        }
        files.add(ADDITIONAL);
        List<String> arguments = new ArrayList<>(List.of(
                "--configuration-file=" + scenario.config().toAbsolutePath(),
                "--additional-files=" + String.join(",", files),
                "--seed=" + settings.seed(),
                "--random=false",
                "--step-length=" + stepMs() / 1000.0,
                "--ignore-junction-blocker=20",
                "--tripinfo-output=" + TRIPS,
                "--tripinfo-output.write-unfinished=true",
                "--tripinfo-output.write-undeparted=true",
                lean ? "--statistic-output=" + STATISTICS : "--summary-output=" + STEPS,
                "--summary-output.period=-1",
                "--human-readable-time=false",
                "--output-prefix",
                "",
                "--no-warnings=false",
                "--no-step-log=true",
                "--xml-validation=never",
                "--xml-validation.net=never",
                "--xml-validation.routes=never"));
        arguments.addAll(timings == TimingSet.LAB ? NO_RELEASE : RELEASE_DEADLOCKS);
        arguments.addAll(furtherOptions);
        if (settings.scale() != 1) {
            arguments.add("--scale=" + scale());
        }
        if (Double.isFinite(endS())) {
            arguments.add("--end=" + endS());
        }
        return arguments;
    }
}
