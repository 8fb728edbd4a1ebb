package cvmp.sim.measure;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.TimingSet;
import cvmp.sim.net.ConfiguredOptions;
import cvmp.sim.net.Programme;
import cvmp.sim.net.Scenario;
import cvmp.sim.sumo.Traci;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.World;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/**
 * Measures one run at its junctions. It reads only SUMO's own output, and so is the same under every policy. Open it
 * before the world, call {@link #follow} once that is open, and end the world through {@link #finish}.
 */
@API(status = INTERNAL)
public final class JunctionSurvey implements AutoCloseable {
    private final Scenario scenario;
    private final List<ImportedSignal> sites;
    private final Path folder;
    private final RouteGraph roads;
    private final MovementTotals tallies;
    private final PedestrianWaits walkers;
    private final List<TimeSpaceTracer> tracers;
    private final Journeys journeys;
    private final OutputReaders readers;

    /** Only a vehicle that never entered needs it, and those are counted last. */
    private volatile double endS;

    /** Adds its options to {@code setup}. The sites only lend their names. */
    public JunctionSurvey(
            Scenario scenario, List<ImportedSignal> sites, TimingSet timings, SumoSetup setup, Path folder)
            throws IOException {
        this.scenario = scenario;
        this.sites = sites;
        this.folder = folder;
        SamplingTimes sampling = SamplingTimes.of(
                scenario.beginS(), SumoSetup.stepMs(ConfiguredOptions.read(scenario.config()), timings));
        roads = new RouteGraph(scenario.network());
        tallies = new MovementTotals(sampling);
        walkers = new PedestrianWaits(scenario.network(), tallies);
        tracers = Corridor.main(roads).stream()
                .map(corridor -> new TimeSpaceTracer(roads, corridor, scenario.beginS(), setup.endS()))
                .toList();
        journeys = new Journeys(roads, walkers, sampling, this::count);
        for (String name : List.of(Measurements.FILE, Measurements.MOVEMENTS, Measurements.GREENS)) {
            Files.deleteIfExists(folder.resolve(name));
        }
        readers = new OutputReaders(scenario, sampling, folder, journeys);
        setup.adding(readers.sumoOptions());
    }

    private void count(Trajectory path) {
        SignalPassages.count(roads, tallies, path, endS);
        tracers.forEach(tracer -> tracer.trace(path));
    }

    public void follow() {
        readers.follow();
    }

    /** Notes who is still waiting, ends SUMO, and writes the results. */
    public void finish(World world) throws IOException {
        endS = world.nowMs() / 1000.0;
        Map<String, List<String>> routesOfWaiting = askRoutesOfWaiting(world.traci());
        Map<String, String> nextEdges = walkers.askNextEdges(world.traci());
        world.finish();
        readers.finish();
        journeys.finish(routesOfWaiting);
        walkers.finish(nextEdges);

        Map<String, ImportedSignal> bySignal = new HashMap<>();
        sites.forEach(site -> bySignal.put(site.signal(), site));
        Map<String, SignalLabels> signals = new TreeMap<>();
        for (Programme programme : scenario.network().programmes()) {
            String id = programme.signal();
            signals.put(id, new SignalLabels(scenario.network(), id, bySignal.get(id)));
        }
        SignalLog log = new SignalLog(folder.resolve(SumoSetup.SIGNAL_STATES), scenario.beginS(), endS);
        List<GreenResult> greens = new ArrayList<>();
        signals.forEach((id, signal) -> greens.addAll(log.greens(id, signal)));
        List<TimeSpace> diagrams = tracers.stream()
                .map(tracer -> tracer.diagram(signals, log, endS))
                .toList();
        new Measurements(Measurements.VERSION, readers.gap(), tallies.results(signals, endS), greens, diagrams)
                .write(folder);
    }

    private static Map<String, List<String>> askRoutesOfWaiting(Traci traci) throws IOException {
        traci.get(Traci.Domain.SIMULATION, Traci.PENDING, "");
        traci.exchange();
        List<String> waiting = traci.readAnswer().readStrings();
        waiting.forEach(vehicle -> traci.get(Traci.Domain.VEHICLE, Traci.ROUTE_EDGES, vehicle));
        traci.exchange();
        Map<String, List<String>> routes = new HashMap<>();
        for (String vehicle : waiting) {
            routes.put(vehicle, traci.readAnswer().readStrings());
        }
        return routes;
    }

    static double rounded(double value, double scale) {
        return Math.rint(value * scale) / scale;
    }

    @Override
    public void close() throws IOException {
        readers.close();
    }
}
