package cvmp.sim.measure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One direction of a road through signals. It is chosen from the network alone, so every policy has the same. */
record Corridor(List<RouteGraph.Join> joins) {
    private static final int MAX_STOP_LINES = 16;
    private static final double MAX_SPACING_M = 1500;

    /** How much road is drawn before the first stop line, and after the last. */
    static final double LEAD_IN_M = 250;

    static final double LEAD_OUT_M = 80;

    /** The road that runs straight on through most signals, or else has most lanes there, and the way back along it. */
    static List<Corridor> main(RouteGraph roads) {
        List<Corridor> all = roads.joins().stream()
                .filter(join -> !join.signalled().isEmpty() && join.equals(onward(roads, join.from())))
                .map(join -> from(roads, join))
                .sorted(Comparator.comparingInt(
                                (Corridor road) -> -road.signals().size())
                        .thenComparingInt(road -> -road.lanes()))
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        Corridor best = all.get(0);
        List<Corridor> both = new ArrayList<>(List.of(best));
        all.stream()
                .filter(road -> road.joins().stream().noneMatch(best.joins()::contains))
                .filter(road -> road.shared(best) >= Math.min(2, best.signals().size()))
                .min(Comparator.comparingInt((Corridor road) -> -road.shared(best))
                        .thenComparingDouble(road -> road.agreement(best)))
                .ifPresent(both::add);
        return both.stream().map(road -> road.withLeadIn(roads)).toList();
    }

    private static Corridor from(RouteGraph roads, RouteGraph.Join first) {
        List<RouteGraph.Join> joins = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int kept = 0;
        int stopLines = 0;
        double sinceM = 0;
        RouteGraph.Join join = first;
        while (join != null && seen.add(join.from()) && sinceM < MAX_SPACING_M && stopLines < MAX_STOP_LINES) {
            joins.add(join);
            if (!join.signalled().isEmpty()) {
                stopLines++;
                sinceM = 0;
            }
            kept = sinceM < LEAD_OUT_M ? joins.size() : kept;
            sinceM += roads.lengthM(join.to());
            join = onward(roads, join.to());
        }
        return new Corridor(joins.subList(0, kept));
    }

    /** Straight on, or round a bend where there is no choice. */
    private static RouteGraph.@Nullable Join onward(RouteGraph roads, String edge) {
        List<RouteGraph.Join> choices = roads.leaving(edge).stream()
                .filter(join -> Character.toLowerCase(join.direction()) != 't')
                .toList();
        for (char direction : "sLR".toCharArray()) {
            for (RouteGraph.Join join : choices) {
                if (join.direction() == direction) {
                    return join;
                }
            }
        }
        return choices.size() == 1 ? choices.get(0) : null;
    }

    private Corridor withLeadIn(RouteGraph roads) {
        List<RouteGraph.Join> longer = new ArrayList<>(joins);
        for (double lengthM = roads.lengthM(joins.get(0).from()); lengthM < LEAD_IN_M; ) {
            String start = longer.get(0).from();
            RouteGraph.Join before = roads.joins().stream()
                    .filter(join -> join.to().equals(start) && join.signalled().isEmpty())
                    .filter(join -> !longer.contains(join) && join.equals(onward(roads, join.from())))
                    .findFirst()
                    .orElse(null);
            if (before == null) {
                break;
            }
            longer.add(0, before);
            lengthM += roads.lengthM(before.from());
        }
        return new Corridor(longer);
    }

    List<String> edges() {
        List<String> edges = new ArrayList<>(List.of(joins.get(0).from()));
        joins.forEach(join -> edges.add(join.to()));
        return edges;
    }

    private Set<String> signals() {
        return joins.stream()
                .filter(join -> !join.signalled().isEmpty())
                .map(RouteGraph.Join::signal)
                .collect(Collectors.toSet());
    }

    private int lanes() {
        return joins.stream().mapToInt(join -> join.signalled().size()).sum();
    }

    private int shared(Corridor other) {
        return (int) signals().stream().filter(other.signals()::contains).count();
    }

    /** From -1 for a road that starts in the opposite direction to 1 for the same. */
    private double agreement(Corridor other) {
        return Math.cos(headingRad() - other.headingRad());
    }

    private double headingRad() {
        var line = joins.get(0).signalled().get(0).from().shape();
        return Math.atan2(
                line.last().y() - line.first().y(),
                line.last().x() - line.first().x());
    }
}
