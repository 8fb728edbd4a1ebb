package cvmp.sim.build;

import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.Volumes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Strings turning volumes together into routes that add up to every one of them. Where the volumes at the two ends of a
 * road differ, the difference starts or ends along it.
 */
final class RouteSplit {
    private static final int ROUNDING_VPH = 2;

    /**
     * The way of some vehicles.
     *
     * @param startsInside whether they come from a driveway, and not from the edge of the network
     */
    record TurnChain(List<Turning> turnings, List<Road> roads, boolean startsInside, boolean endsInside) {}

    private final StreetModel streets;
    private final Random random = new Random(1);
    private final Map<String, List<Road>> roadsAfter = new HashMap<>();
    /** The vehicles of each turn that have no route yet, by the road that it leaves. */
    private final Map<String, Map<Turning, Long>> unrouted = new LinkedHashMap<>();
    /** For each road before a counted turn, how many more vehicles enter it than leave it. */
    private final Map<String, Long> surplus = new HashMap<>();

    private final Map<List<String>, Long> counts = new LinkedHashMap<>();
    private final Map<List<String>, TurnChain> chains = new HashMap<>();

    RouteSplit(StreetModel streets, Assumptions notes) {
        this.streets = streets;
        Set<String> fed = new HashSet<>();
        for (Turning turning : streets.turnings()) {
            Volumes volumes = turning.volumes();
            long count = volumes == null ? 0 : Math.round(volumes.total());
            if (count > 0) {
                unrouted.computeIfAbsent(turning.from().id(), unused -> new LinkedHashMap<>())
                        .put(turning, count);
                surplus.merge(turning.from().id(), -count, Long::sum);
                surplus.merge(end(turning).id(), count, Long::sum);
                fed.add(end(turning).id());
            }
        }
        unrouted.forEach((road, turns) -> {
            long gapVph = Math.round(-surplus.getOrDefault(road, 0L) * 3600.0 / streets.periodS());
            if (fed.contains(road) && Math.abs(gapVph) > ROUNDING_VPH) {
                notes.assume(
                        "The volumes at the two ends of a road differ, so that many vehicles an hour start or end along it.",
                        String.format(Locale.ROOT, "%s (%+d)", road, gapVph));
            }
        });
        List<String> starts = new ArrayList<>();
        unrouted.keySet()
                .forEach(road ->
                        starts.addAll(Collections.nCopies((int) Math.max(0, -surplus.getOrDefault(road, 0L)), road)));
        Collections.shuffle(starts, random);
        starts.forEach(this::drive);
        // What is left goes round in circles.
        unrouted.forEach((road, turns) -> {
            while (turns.values().stream().anyMatch(count -> count > 0)) {
                drive(road);
            }
        });
    }

    /** The vehicles of the whole period on each route. */
    List<Map.Entry<TurnChain, Long>> routes() {
        return counts.entrySet().stream()
                .map(route -> Map.entry(Objects.requireNonNull(chains.get(route.getKey())), route.getValue()))
                .toList();
    }

    private List<Road> after(Turning turning) {
        return roadsAfter.computeIfAbsent(turning.name(), unused -> streets.roadsAfter(turning));
    }

    private Road end(Turning turning) {
        List<Road> roads = after(turning);
        return roads.get(roads.size() - 1);
    }

    private void drive(String start) {
        List<Turning> taken = new ArrayList<>();
        for (Turning turn = draw(start, taken);
                turn != null;
                turn = draw(end(turn).id(), taken)) {
            taken.add(turn);
        }
        if (!taken.isEmpty()) {
            List<String> key = taken.stream().map(Turning::name).toList();
            counts.merge(key, 1L, Long::sum);
            chains.computeIfAbsent(key, unused -> chain(taken));
        }
    }

    /** In proportion to what is left. Null if the vehicle's trip ends on this road. */
    private @Nullable Turning draw(String road, List<Turning> taken) {
        Map<Turning, Long> turns = unrouted.getOrDefault(road, Map.of());
        long ending = taken.isEmpty() ? 0 : Math.max(0, surplus.getOrDefault(road, 0L));
        long left = turns.values().stream().mapToLong(count -> count).sum();
        if (left == 0 || taken.stream().anyMatch(turn -> turn.from().id().equals(road))) {
            return null;
        }
        long drawn = random.nextLong(left + ending);
        for (Map.Entry<Turning, Long> turn : turns.entrySet()) {
            drawn -= turn.getValue();
            if (drawn < 0) {
                turn.setValue(turn.getValue() - 1);
                return turn.getKey();
            }
        }
        surplus.merge(road, -1L, Long::sum);
        return null;
    }

    private TurnChain chain(List<Turning> turnings) {
        List<Road> roads = new ArrayList<>(List.of(turnings.get(0).from()));
        for (Optional<Turning> before = leadingTo(roads); before.isPresent(); before = leadingTo(roads)) {
            roads.add(0, before.get().from());
        }
        turnings.forEach(turning -> roads.addAll(after(turning)));
        return new TurnChain(
                List.copyOf(turnings),
                roads,
                streets.turnings().stream()
                        .anyMatch(
                                turning -> turning.to().id().equals(roads.get(0).id())),
                !streets.turningsFrom(roads.get(roads.size() - 1)).isEmpty());
    }

    private Optional<Turning> leadingTo(List<Road> roads) {
        return streets.turnings().stream()
                .filter(turning -> turning.volumes() == null
                        && turning.to().id().equals(roads.get(0).id())
                        && !roads.contains(turning.from()))
                .findFirst();
    }
}
