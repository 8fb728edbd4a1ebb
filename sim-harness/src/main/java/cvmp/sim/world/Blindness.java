package cvmp.sim.world;

import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Stage;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Watches the paper's necessary condition for stability. It fails when every lane of a stage is full and holds no
 * connected vehicle: none can join, so max-pressure never serves that stage again.
 */
public final class Blindness {
    static final int PERIOD_S = 10;

    private static final double GAP_M = 2.5;

    /** A lane counts as full when standing vehicles take up this much of it. */
    private static final double FULL = 0.8;

    /** A stage that was blind from {@code firstS} in simulation time, and for {@code totalS} in all. */
    public record Spell(String site, String stage, double firstS, double totalS) {}

    private record Watch(String site, String stage, List<List<RoadLane>> columns) {}

    private record Load(double standingM, boolean connected) {}

    private final List<Watch> watches = new ArrayList<>();
    private final Map<String, Spell> spells = new LinkedHashMap<>();

    Blindness(Network network, List<ImportedSignal> signals) {
        for (ImportedSignal signal : signals) {
            for (Stage stage : signal.site().stages()) {
                List<List<RoadLane>> columns = signal.site().movements().stream()
                        .filter(movement -> stage.opens(movement.group()))
                        .map(Movement::fromLane)
                        .filter(signal.lanes()::containsKey)
                        .distinct()
                        .map(lane -> signal.column(lane).stream()
                                .map(id -> Objects.requireNonNull(network.lane(id)))
                                .toList())
                        .toList();
                if (!columns.isEmpty()) {
                    watches.add(new Watch(signal.site().id(), stage.id(), columns));
                }
            }
        }
    }

    List<Spell> spells() {
        return List.copyOf(spells.values());
    }

    void sample(Traci traci, Predicate<String> connected, double nowS) throws IOException {
        Map<String, Load> loads = loads(traci, connected);
        for (Watch watch : watches) {
            if (watch.columns().stream().allMatch(column -> isBlind(column, loads))) {
                spells.merge(
                        watch.site() + "/" + watch.stage(),
                        new Spell(watch.site(), watch.stage(), nowS, PERIOD_S),
                        (old, again) -> new Spell(old.site(), old.stage(), old.firstS(), old.totalS() + PERIOD_S));
            }
        }
    }

    private Map<String, Load> loads(Traci traci, Predicate<String> connected) throws IOException {
        List<String> lanes = watches.stream()
                .flatMap(watch -> watch.columns().stream())
                .flatMap(List::stream)
                .map(RoadLane::id)
                .distinct()
                .toList();
        for (String lane : lanes) {
            traci.get(Domain.LANE, Traci.HALTING, lane);
            traci.get(Domain.LANE, Traci.MEAN_LENGTH, lane);
            traci.get(Domain.LANE, Traci.VEHICLE_IDS, lane);
        }
        traci.exchange();
        Map<String, Load> loads = new HashMap<>();
        for (String lane : lanes) {
            double standingM =
                    traci.readAnswer().readInt() * (traci.readAnswer().readDouble() + GAP_M);
            loads.put(
                    lane,
                    new Load(
                            standingM, traci.readAnswer().readStrings().stream().anyMatch(connected)));
        }
        return loads;
    }

    private static boolean isBlind(List<RoadLane> column, Map<String, Load> loads) {
        double roomM = 0;
        for (RoadLane lane : column) {
            Load load = Objects.requireNonNull(loads.get(lane.id()));
            if (load.connected()) {
                return false;
            }
            roomM += FULL * lane.lengthM() - load.standingM();
        }
        return roomM <= 0;
    }
}
