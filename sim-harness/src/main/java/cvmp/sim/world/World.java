package cvmp.sim.world;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.hal.signal.InputSource;
import cvmp.hal.signal.SignalOutput;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.unit.Unit;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Scenario;
import cvmp.sim.sumo.SharedCore;
import cvmp.sim.sumo.Sumo;
import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apiguardian.api.API;

/**
 * Everything outside the units: SUMO's traffic, the radio, the loops and buttons, and the lights. Sites are positions
 * in the list of signals, and times are simulation milliseconds. One thread drives it, by {@link #playSecond}. With
 * steps of a second, that is:
 *
 * <pre>
 * broadcast(nowMs()), tick the units, beginStep(), nine more broadcasts and ticks, finishStep()
 * </pre>
 */
public final class World implements AutoCloseable {
    public static final int TICK_MS = Unit.TICK_MS;

    /** The ticks in a second, which is SUMO's longest step. */
    public static final int TICKS_PER_STEP = 1000 / TICK_MS;

    static final int SECOND_MS = TICK_MS * TICKS_PER_STEP;

    /** The UTC time at which a simulation's clock reads 0: Monday 6 January 2025. */
    public static final long MIDNIGHT_MS = 1_736_121_600_000L;

    /** With no end given, a run stops when nobody has left or entered for this long: the network is locked. */
    private static final long STANDSTILL_MS = 24 * 3_600_000L;

    /** What the units do at one tick: hear the broadcasts, read their inputs and set their outputs. */
    @API(status = INTERNAL)
    public interface Tick {
        void at(long tickMs) throws IOException;
    }

    private final Sumo sumo;
    private final Traci traci;
    private final ConnectedFleet fleet;
    private final PriorityVehicles requesters;
    private final SimulatedRadio radio;
    private final SimulatedDetectors sensors;
    private final InputFaults faults;
    private final Blindness blindness;
    private final TripSupplement census = new TripSupplement();
    private final List<SimulatedRelays> lights;
    private final double endS;
    private final long stepMs;
    private final double scale;
    private final boolean priority;
    private final boolean windowed;
    private final boolean mayBeBlind;
    private List<String> departed = List.of();
    private List<String> arrived = List.of();
    private long nowMs;
    private long nextTickMs;
    private boolean stepping;
    private long movedMs;
    private int expected = 1;
    private int lightsSet;

    private World(Sumo sumo, SumoSetup setup, List<ImportedSignal> signals) {
        Scenario scenario = setup.scenario();
        WorldSettings settings = setup.settings();
        this.sumo = sumo;
        stepMs = setup.stepMs();
        scale = setup.scale();
        windowed = setup.isWindowed();
        traci = sumo.traci();
        UnitCoverage coverage = new UnitCoverage(signals);
        faults = new InputFaults(scenario, settings, signals, coverage);
        fleet = new ConnectedFleet(traci, settings, signals, faults, census);
        requesters = new PriorityVehicles(
                traci, scenario.network(), signals, settings.radio().rangeM());
        priority = settings.priority();
        radio = new SimulatedRadio(settings.radio(), scenario.network().projection(), signals, coverage, faults);
        sensors = new SimulatedDetectors(scenario.network(), signals, stepMs);
        blindness = new Blindness(scenario.network(), signals);
        lights = signals.stream().map(SimulatedRelays::new).toList();
        endS = setup.endS();
        mayBeBlind = !setup.isLean()
                && (settings.penetration().share() < 1
                        || !settings.penetration().byOrigin().isEmpty());
        nowMs = Math.round(scenario.beginS() * 1000);
        nextTickMs = nowMs;
        movedMs = nowMs;
    }

    /** Starts SUMO, with its output in {@code folder}. Signals that are not listed keep their own programmes. */
    public static World open(SumoSetup setup, List<ImportedSignal> signals, Path folder) throws IOException {
        for (String origin : setup.settings().penetration().byOrigin().keySet()) {
            if (!setup.scenario().network().hasEdge(origin)) {
                throw new BadInputException(setup.scenario().netFile() + ": has no edge '" + origin
                        + "'. An origin is the first edge of a route.");
            }
        }
        List<String> arguments = setup.arguments(signals, folder);
        Sumo sumo = setup.isWindowed() ? Sumo.startInWindow(arguments, folder) : Sumo.start(arguments, folder);
        try {
            World world = new World(sumo, setup, signals);
            world.subscribe();
            return world;
        } catch (IOException | RuntimeException e) {
            sumo.close();
            throw e;
        }
    }

    private void subscribe() throws IOException {
        try {
            traci.subscribe(Domain.SIMULATION, "", Traci.DEPARTED, Traci.ARRIVED, Traci.EXPECTED);
            int count = 1 + sensors.subscribe(traci);
            traci.exchange();
            for (int i = 0; i < count; i++) {
                traci.readStatus();
                readResult();
            }
            sensors.settle(traci);
        } catch (IOException e) {
            throw sumo.explain(e);
        }
    }

    /** For a caller that steps as fast as it can. */
    public SharedCore sharedCore() {
        return sumo.sharedCore();
    }

    /** For questions between the last step and {@link #finish}. */
    public Traci traci() {
        return traci;
    }

    public double stepS() {
        return stepMs / 1000.0;
    }

    /** What the demand in the route files is multiplied by. */
    public double scale() {
        return scale;
    }

    /** The time of the traffic that SUMO last reported. */
    public long nowMs() {
        return nowMs;
    }

    public boolean isRunning() {
        return Double.isFinite(endS) ? nowMs < endS * 1000 : expected > 0 && nowMs - movedMs < STANDSTILL_MS;
    }

    /** A site's relays. SUMO shows what they hold when a step begins. */
    public SignalOutput output(int site) {
        return lights.get(site);
    }

    /** A site's loops and push buttons, to be read with the simulation time of each tick. */
    public InputSource inputs(int site) {
        return faults.spoil(site, sensors.inputs(site));
    }

    /** Delivers the messages due at one tick. They bear the time {@link #MIDNIGHT_MS} + {@code tickMs}. */
    public void broadcast(long tickMs, Receiver receiver) {
        broadcast(tickMs, MIDNIGHT_MS, receiver);
    }

    /** The same, for units on a real clock: {@code zeroUtcMs} is the UTC time at which the simulation's read 0. */
    public void broadcast(long tickMs, long zeroUtcMs, Receiver receiver) {
        radio.broadcast(fleet.vehicles(), requesters.outbox(), tickMs, zeroUtcMs, receiver);
    }

    /**
     * Plays the next second's ticks, and returns the time at its end. A tick meets the traffic of the last step that
     * has ended by then. A step takes its lights from the first tick to meet its start, or from the one before if it is
     * too short to hold a tick.
     */
    public long playSecond(Tick units) throws IOException {
        for (int tick = 0; tick < TICKS_PER_STEP; tick++) {
            units.at(nextTickMs);
            nextTickMs += TICK_MS;
            beginStepIfIdle();
            while (stepping && nowMs + stepMs <= nextTickMs) {
                finishStep();
                if (nowMs + stepMs <= nextTickMs) {
                    beginStepIfIdle();
                }
            }
        }
        if (!isRunning() || nextTickMs >= endS * 1000) {
            settle();
        }
        return nextTickMs;
    }

    private void beginStepIfIdle() throws IOException {
        if (!stepping && nowMs < endS * 1000) {
            beginStep();
        }
    }

    /** A step that does not divide a second can be under way when the last one ends. */
    private void settle() throws IOException {
        if (stepping) {
            finishStep();
        }
    }

    /** Sets the lights and lets SUMO work on the next step, while the caller carries on with its ticks. */
    public void beginStep() throws IOException {
        stepping = true;
        lightsSet = 0;
        for (SimulatedRelays signal : lights) {
            lightsSet += signal.queue(traci, stepMs) ? 1 : 0;
        }
        traci.step();
        try {
            traci.send();
        } catch (IOException e) {
            throw sumo.explain(e);
        }
    }

    /** Waits for the step, and moves the clock on. */
    public void finishStep() throws IOException {
        stepping = false;
        nowMs += stepMs;
        try {
            traci.receive();
            for (int i = 0; i < lightsSet; i++) {
                traci.readStatus();
            }
            for (int i = traci.readStep(); i > 0; i--) {
                readResult();
            }
            sensors.settle(traci);
            fleet.update(departed, arrived, nowMs);
            if (priority && nowMs % SECOND_MS < stepMs) {
                requesters.update(fleet.vehicles(), nowMs);
            }
            if (windowed) {
                fleet.paint(departed);
            }
            if (mayBeBlind && nowMs % (Blindness.PERIOD_S * SECOND_MS) < stepMs) {
                blindness.sample(traci, fleet::isSending, nowMs / 1000.0);
            }
        } catch (IOException e) {
            throw sumo.explain(e);
        }
    }

    private void readResult() throws IOException {
        Domain domain = traci.readSubscription();
        String id = traci.readSubscribedId();
        switch (domain) {
            case LOOP, AREA -> sensors.readDetector(traci, id, nowMs);
            case EDGE -> sensors.readKerb(traci, id);
            default -> {
                departed = traci.variable().readStrings();
                arrived = traci.variable().readStrings();
                int before = expected;
                expected = traci.variable().readInt();
                movedMs = departed.isEmpty() && expected >= before ? movedMs : nowMs;
            }
        }
    }

    /** Ends SUMO in good order, between steps, so that its output files are whole. */
    public void finish() throws IOException {
        try {
            traci.get(Domain.SIMULATION, Traci.PENDING, "");
            traci.exchange();
            fleet.note(traci.readAnswer().readStrings());
            census.take(traci);
        } catch (IOException e) {
            throw sumo.explain(e);
        }
        sumo.finish();
    }

    /** Empty until {@link #finish}. */
    public TripSupplement census() {
        return census;
    }

    /** Whether the vehicle drew a radio, which only {@linkplain RoadUser#mayCarryRadio some classes} then carry. */
    public boolean isConnected(String vehicle) {
        return fleet.isConnected(vehicle);
    }

    /** How many requests for priority vehicles have opened so far. */
    @API(status = INTERNAL)
    public long requestsMade() {
        return requesters.made();
    }

    /** The stages for which the paper's necessary condition has failed so far. */
    public List<Blindness.Spell> blindSpells() {
        return blindness.spells();
    }

    @Override
    public void close() throws IOException {
        sumo.close();
    }
}
