package cvmp.sim.utdf;

import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.SignalCapacity;
import cvmp.sim.streets.SignalDesign;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.Volumes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Traffic for a model that was kept for its timings alone. */
final class AssumedVolumes {
    private static final double SATURATION = 0.6;
    private static final double MAIN_LANE_VPH = 900;
    private static final double SIDE_TURN_VPH = 100;
    private static final double UNSIGNALLED_LANE_VPH = 200;
    private static final int BALANCING_ROUNDS = 200;

    private final StreetModel given;
    private final double heavyShare;
    private final List<Turning> turnings;
    private final Map<String, Double> perHour = new HashMap<>();
    /** The turns that feed each road inside the network, by its id. */
    private final Map<String, List<Turning>> feeders = new LinkedHashMap<>();

    private AssumedVolumes(StreetModel given, double heavyShare) {
        this.given = given;
        this.heavyShare = heavyShare;
        turnings = given.turnings().stream()
                .filter(turning -> turning.volumes() != null)
                .toList();
        for (Turning turning : turnings) {
            List<Road> after = given.roadsAfter(turning);
            Road end = after.get(after.size() - 1);
            if (!given.turningsFrom(end).isEmpty()) {
                feeders.computeIfAbsent(end.id(), unused -> new ArrayList<>()).add(turning);
            }
        }
    }

    /** {@code signals} gives the designs, by their ids, for a model with some volumes. */
    static StreetModel on(
            StreetModel given, double heavyShare, Function<StreetModel, Map<String, SignalDesign>> signals) {
        AssumedVolumes volumes = new AssumedVolumes(given, heavyShare);
        Set<String> main = volumes.turnings.stream()
                .filter(volumes::isMain)
                .map(Turning::name)
                .collect(Collectors.toSet());
        volumes.turnings.forEach(turning -> volumes.perHour.put(
                turning.name(),
                turning.lanes().size()
                        * (!main.contains(turning.name())
                                ? SIDE_TURN_VPH
                                : turning.node().signal() == null ? UNSIGNALLED_LANE_VPH : MAIN_LANE_VPH)));
        // The main flows first, since a turn's capacity depends on them.
        volumes.limit(signals, turning -> main.contains(turning.name()));
        volumes.limit(signals, turning -> true);
        volumes.balance();
        return volumes.model();
    }

    /** Straight on, or round the corner where the road from one junction to the next turns. */
    private boolean isMain(Turning turning) {
        return turning.manoeuvre() == Manoeuvre.THROUGH
                || (turning.manoeuvre() != Manoeuvre.U_TURN
                        && feeders.containsKey(turning.from().id())
                        && feeders.values().stream().anyMatch(turns -> turns.contains(turning)));
    }

    private void limit(Function<StreetModel, Map<String, SignalDesign>> signals, Predicate<Turning> which) {
        StreetModel model = model();
        for (SignalDesign signal : signals.apply(model).values()) {
            signal.turnings().keySet().stream()
                    .filter(which)
                    .forEach(turning ->
                            scale(List.of(turning), SATURATION / SignalCapacity.saturation(model, signal, turning)));
        }
    }

    /** Whichever end of a road has more traffic comes down to the other. */
    private void balance() {
        Map<String, List<Turning>> leaving = turnings.stream()
                .collect(Collectors.groupingBy(turning -> turning.from().id()));
        for (int round = 0; round < BALANCING_ROUNDS; round++) {
            feeders.forEach((road, entering) -> {
                List<Turning> onward = leaving.getOrDefault(road, List.of());
                double ratio = sum(onward) / sum(entering);
                scale(entering, ratio);
                scale(onward, 1 / ratio);
            });
        }
    }

    private double sum(List<Turning> some) {
        return some.stream()
                .mapToDouble(turning -> perHour.getOrDefault(turning.name(), 0.0))
                .sum();
    }

    /** Only ever down. */
    private void scale(List<Turning> some, double factor) {
        if (factor < 1) {
            some.forEach(turning -> perHour.computeIfPresent(turning.name(), (name, volume) -> volume * factor));
        }
    }

    private StreetModel model() {
        return given.with(turning -> turning.volumes() == null
                ? turning
                : turning.with(Volumes.hourly(
                        given.bins(), given.intervalS(), Math.rint(sum(List.of(turning))), 1, heavyShare)));
    }
}
