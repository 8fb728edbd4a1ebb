package cvmp.sim.run;

import cvmp.rsu.cabinet.WatchOnly;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.PartAlarms;
import cvmp.rsu.unit.Unit;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.world.Receiver;
import cvmp.sim.world.World;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The units of one run, and the wires between neighbours that a broker provides in the field. */
final class SimulatedUnits implements Receiver {
    private final RunHooks hooks;
    private final World world;
    private final long zeroUtcMs;
    private final List<Unit> units = new ArrayList<>();
    private final List<SignalControl> controls = new ArrayList<>();
    private final List<UnitLogs> logs = new ArrayList<>();
    private final List<DistrustLog> distrusts = new ArrayList<>();
    private final List<List<Unit>> neighbours = new ArrayList<>();

    /**
     * Builds the units.
     *
     * @param zeroUtcMs the UTC time at which the simulation's clock reads 0
     * @param learned each unit's stored state, or none at all
     */
    SimulatedUnits(List<ImportedSignal> signals, World world, RunHooks hooks, long zeroUtcMs, List<byte[]> learned)
            throws IOException {
        this.hooks = hooks;
        this.world = world;
        this.zeroUtcMs = zeroUtcMs;
        Map<String, Unit> bySite = new HashMap<>();
        for (int i = 0; i < signals.size(); i++) {
            Site site = signals.get(i).site();
            controls.add(hooks.control(site, world.output(i)));
            units.add(hooks.unit(site, controls.get(i), world.inputs(i)));
            if (!learned.isEmpty()) {
                LearnedFile.fromBytes(learned.get(i), units.get(i).learned());
            }
            distrusts.add(new DistrustLog(units.get(i)));
            bySite.put(site.id(), units.get(i));
        }
        for (ImportedSignal signal : signals) {
            neighbours.add(signal.site().links().stream()
                    .map(Link::neighbour)
                    .filter(Objects::nonNull)
                    .map(neighbour -> bySite.get(neighbour.site()))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList());
        }
    }

    /** Before the first tick. */
    void logTo(Path folder, boolean recording) throws IOException {
        for (Unit unit : units) {
            logs.add(new UnitLogs(unit, folder, recording));
        }
    }

    @Override
    public void hear(int site, byte[] bytes, int length) {
        units.get(site).inbox().offer(bytes, 0, length);
    }

    void tick(long nowMs) {
        world.broadcast(nowMs, zeroUtcMs, this);
        for (int site = 0; site < units.size(); site++) {
            Unit unit = units.get(site);
            hooks.tick(site, unit, nowMs, zeroUtcMs + nowMs);
            if (!logs.isEmpty()) {
                logs.get(site).capture(hooks.hasFault(controls.get(site)), nowMs, zeroUtcMs + nowMs);
            }
            // In the field this is flash. Here it is a bug to be told, not a result to be averaged.
            if (unit.failure() != null) {
                throw new IllegalStateException(
                        "unit " + unit.site().id() + " failed at " + nowMs / 1000 + " s: " + unit.failure(),
                        unit.failure());
            }
        }
    }

    /** Once a second: passes totals between neighbours, and writes logs. */
    void stepped(double nowS) throws IOException {
        for (UnitLogs own : logs) {
            own.stepped();
        }
        for (int site = 0; site < units.size(); site++) {
            // In the field a fall-back takes over. Here its result would pass for the policy's.
            List<PartAlarms.Alarm> alarms = units.get(site).alarms().all();
            if (!alarms.isEmpty()) {
                throw new IllegalStateException(
                        "unit " + units.get(site).site().id() + ": "
                                + alarms.get(0).description(),
                        alarms.get(0).error());
            }
            distrusts.get(site).sample(nowS);
            for (Unit neighbour : neighbours.get(site)) {
                units.get(site).inbox().offerTotals(neighbour.totals());
            }
        }
    }

    void finish() throws IOException {
        for (UnitLogs own : logs) {
            own.finish();
        }
    }

    /** What each unit would store now. */
    List<byte[]> learned() throws IOException {
        List<byte[]> files = new ArrayList<>();
        for (Unit unit : units) {
            files.add(LearnedFile.toBytes(unit.learned()));
        }
        return files;
    }

    List<DistrustRecord> distrusted() {
        return distrusts.stream().flatMap(log -> log.spells().stream()).toList();
    }

    /** Who times the lamps. */
    String timing() {
        SignalControl control = controls.get(0);
        return control instanceof DirectControl ? "unit" : control instanceof WatchOnly ? "watched-cabinet" : "cabinet";
    }

    int faults() {
        return (int) controls.stream().filter(hooks::hasFault).count();
    }
}
