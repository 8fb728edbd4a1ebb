package cvmp.sim.run;

import static com.fasterxml.jackson.annotation.JsonInclude.Include.NON_NULL;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonInclude;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.world.Blindness;
import cvmp.sim.world.InputFault;
import cvmp.sim.world.RadioSettings;
import cvmp.sim.world.RoadUser;
import cvmp.sim.world.World;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A run's settings and results, as {@code summary.json} holds them. A mean over nobody is null. So is
 * everything from {@code timings} on in a file from before those keys, whose run had the lab timings.
 *
 * @param timedBy unit, cabinet, watched-cabinet, sumo, or bench for units in real time
 * @param scale the configuration's times the run's
 * @param rangeM null for no limit
 * @param guardFaults how many units latched a fault
 * @param blindStages the stages for which the paper's necessary condition failed
 * @param roadUsers by class, for those that took part
 * @param baseline what the policy is, if it is one to compare with; otherwise null
 * @param signalsOff SUMO's ids of the signals that were dark
 * @param warmUpDays how many were run; null, like the next two, in a file from before this key
 * @param faults those that could reach the units, as {@code --fault} takes them
 * @param distrusted also null for a bench, whose units are other processes
 * @param priority whether vehicles asked for priority; null, like the keys after it, in a file from before this key
 * @param priorityRequests how many requests they opened
 * @param persons everybody in a vehicle or on foot
 * @param otherTrafficDelayS of the vehicles that are no bus, tram or emergency vehicle
 */
public record Summary(
        int version,
        String scenario,
        String policy,
        String timedBy,
        double penetration,
        Map<String, Double> penetrationByOrigin,
        int seed,
        double scale,
        double durationS,
        String messages,
        int rateHz,
        @Nullable Double rangeM,
        double loss,
        int delayMs,
        double positionErrorM,
        int idChangeS,
        boolean detectors,
        boolean importedSites,
        long vehicles,
        long connectedVehicles,
        @Nullable Double meanDelayS,
        @Nullable Double cvDelayS,
        @Nullable Double nvDelayS,
        int maxVehicles,
        int maxQueued,
        int maxSpillover,
        long pedestrians,
        @Nullable Double pedestrianDelayS,
        int guardFaults,
        List<Blindness.Spell> blindStages,
        @JsonInclude(NON_NULL) @Nullable String timings,
        @JsonInclude(NON_NULL) @Nullable Double stepS,
        @JsonInclude(NON_NULL) @Nullable Long collisions,
        @JsonInclude(NON_NULL) @Nullable Long teleports,
        @JsonInclude(NON_NULL) @Nullable Map<String, Users> roadUsers,
        @JsonInclude(NON_NULL) @Nullable String baseline,
        @JsonInclude(NON_NULL) @Nullable List<String> signalsOff,
        @JsonInclude(NON_NULL) @Nullable Integer warmUpDays,
        @JsonInclude(NON_NULL) @Nullable List<String> faults,
        @JsonInclude(NON_NULL) @Nullable List<DistrustRecord> distrusted,
        @JsonInclude(NON_NULL) @Nullable Boolean priority,
        @JsonInclude(NON_NULL) @Nullable Long priorityRequests,
        @JsonInclude(NON_NULL) @Nullable Long persons,
        @JsonInclude(NON_NULL) @Nullable Double personDelayS,
        @JsonInclude(NON_NULL) @Nullable Double otherTrafficDelayS) {
    public static final String FILE = "summary.json";
    public static final int VERSION = 1;

    /** As in a file from before {@code timings}. */
    public Summary(
            int version,
            String scenario,
            String policy,
            String timedBy,
            double penetration,
            Map<String, Double> penetrationByOrigin,
            int seed,
            double scale,
            double durationS,
            String messages,
            int rateHz,
            @Nullable Double rangeM,
            double loss,
            int delayMs,
            double positionErrorM,
            int idChangeS,
            boolean detectors,
            boolean importedSites,
            long vehicles,
            long connectedVehicles,
            @Nullable Double meanDelayS,
            @Nullable Double cvDelayS,
            @Nullable Double nvDelayS,
            int maxVehicles,
            int maxQueued,
            int maxSpillover,
            long pedestrians,
            @Nullable Double pedestrianDelayS,
            int guardFaults,
            List<Blindness.Spell> blindStages) {
        this(
                version,
                scenario,
                policy,
                timedBy,
                penetration,
                penetrationByOrigin,
                seed,
                scale,
                durationS,
                messages,
                rateHz,
                rangeM,
                loss,
                delayMs,
                positionErrorM,
                idChangeS,
                detectors,
                importedSites,
                vehicles,
                connectedVehicles,
                meanDelayS,
                cvDelayS,
                nvDelayS,
                maxVehicles,
                maxQueued,
                maxSpillover,
                pedestrians,
                pedestrianDelayS,
                guardFaults,
                blindStages,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /**
     * One class of road user.
     *
     * @param unfinished those still on their way at the end, or never able to enter; their delay so far counts
     */
    @API(status = INTERNAL)
    public record Users(long count, long unfinished, double meanDelayS, double maxDelayS) {}

    /** The mean delay of a class, or null if none of it took part. */
    @API(status = INTERNAL)
    public @Nullable Double delayS(RoadUser user) {
        Users users = roadUsers == null ? null : roadUsers.get(user.word());
        return users == null ? null : users.meanDelayS();
    }

    /** Whether a bus, tram or emergency vehicle took part, with priority or without. */
    @API(status = INTERNAL)
    public boolean hasPriorityClasses() {
        return Arrays.stream(RoadUser.values()).anyMatch(user -> user.asksForPriority() && delayS(user) != null);
    }

    /** Why priority changed nothing, or null if it was off or somebody asked for it. */
    @API(status = INTERNAL)
    public @Nullable String priorityNote() {
        if (!Boolean.TRUE.equals(priority) || !Long.valueOf(0).equals(priorityRequests)) {
            return null;
        }
        return hasPriorityClasses()
                ? "Nobody asked for priority, because no bus, tram or emergency vehicle came up to a unit."
                : "Nobody asked for priority, because no vehicle had the vClass bus, tram or emergency.";
    }

    /** What the units learned from, and what they would not believe. */
    record Learning(int warmUpDays, @Nullable List<DistrustRecord> distrusted) {}

    /** What ran the signals, and how it fared. */
    public record Control(
            String policy,
            String timedBy,
            int guardFaults,
            boolean hearsVehicles,
            @Nullable String baseline,
            List<String> signalsOff) {
        public Control(String policy, String timedBy, int guardFaults, boolean hearsVehicles) {
            this(policy, timedBy, guardFaults, hearsVehicles, null, List.of());
        }

        /** For units on these signals, which need not all have the same policy. */
        public static Control ofUnits(Testbed testbed, List<ImportedSignal> signals, String timedBy, int faults) {
            List<Controller> running = signals.stream()
                    .flatMap(signal -> Controller.allOf(signal.site()))
                    .distinct()
                    .toList();
            return of(testbed, running, signals, timedBy, faults);
        }

        /** Whether the fault can reach what runs the signals. */
        boolean meets(InputFault fault, Testbed testbed) {
            return fault.kind().actsOnDetectors() ? testbed.hasDetectors() && !timedBy.equals("sumo") : hearsVehicles;
        }

        static Control ofSumo(Testbed testbed, Controller controller) {
            return of(testbed, List.of(controller), List.of(), "sumo", 0);
        }

        private static Control of(
                Testbed testbed, List<Controller> running, List<ImportedSignal> signals, String timedBy, int faults) {
            return new Control(
                    running.stream().map(Controller::word).collect(Collectors.joining(",")),
                    timedBy,
                    faults,
                    running.stream().anyMatch(Controller::hearsVehicles),
                    running.size() == 1 ? BaselineDescriptions.describe(testbed, running.get(0)) : null,
                    BaselineDescriptions.signalsOff(testbed, signals));
        }
    }

    /** Says what these counts mean for a result, or nothing if both are 0. */
    public static String incidents(long collisions, long teleports) {
        if (collisions == 0 && teleports == 0) {
            return "";
        }
        return "SUMO had " + collisions + (collisions == 1 ? " collision" : " collisions") + " and " + teleports
                + (teleports == 1 ? " teleport" : " teleports") + ". A vehicle that crashes or is stuck is moved on"
                + " or removed, which can hide delay. sumo.log says where and when.";
    }

    /** Sums up a finished world from SUMO's output in {@code folder}, and writes {@link #FILE} there. */
    public static Summary write(Testbed testbed, WorldSettings traffic, Control control, World world, Path folder)
            throws IOException {
        return write(testbed, traffic, control, new Learning(0, null), world, folder);
    }

    static Summary write(
            Testbed testbed, WorldSettings traffic, Control control, Learning learning, World world, Path folder)
            throws IOException {
        SumoOutputs outputs = new SumoOutputs(folder);
        RunDelays delays = outputs.trips.delays(world::isConnected, world.census());
        Series series = outputs.series;
        RadioSettings radio = traffic.radio();
        Summary summary = new Summary(
                VERSION,
                testbed.scenario().name(),
                control.policy(),
                control.timedBy(),
                traffic.penetration().share(),
                traffic.penetration().byOrigin(),
                traffic.seed(),
                world.scale(),
                world.nowMs() / 1000.0 - testbed.scenario().beginS(),
                radio.messages().name().toLowerCase(Locale.ROOT),
                radio.rateHz(),
                Double.isFinite(radio.rangeM()) ? radio.rangeM() : null,
                radio.loss(),
                radio.delayMs(),
                radio.positionErrorM(),
                radio.idChangeS(),
                testbed.hasDetectors(),
                testbed.imported(),
                delays.all.getCount(),
                delays.connected.getCount(),
                RunDelays.meanS(delays.all),
                RunDelays.meanS(delays.connected),
                RunDelays.meanS(delays.unconnected),
                series.peak(Series.Second::vehicles),
                series.peak(Series.Second::queued),
                series.peak(Series.Second::spillover),
                delays.pedestrians.getCount(),
                RunDelays.meanS(delays.pedestrians),
                control.guardFaults(),
                control.hearsVehicles() ? world.blindSpells() : List.of(),
                testbed.timings().word(),
                world.stepS(),
                outputs.collisions,
                outputs.teleports,
                delays.byRoadUser(),
                control.baseline(),
                control.signalsOff(),
                learning.warmUpDays(),
                traffic.faults().stream()
                        .filter(fault -> control.meets(fault, testbed)
                                || (traffic.priority() && fault.kind() == InputFault.Kind.UNHEARD))
                        .map(InputFault::toString)
                        .toList(),
                learning.distrusted(),
                traffic.priority(),
                world.requestsMade(),
                delays.persons(),
                delays.personDelayS(),
                RunDelays.meanS(delays.otherTraffic));
        Json.write(folder.resolve(FILE), summary);
        return summary;
    }
}
