package cvmp.rsu.mapimport;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proposes stages: sets of groups with no conflict, to which no other group could be added. */
final class StageProposal {
    /** A few that serve every group, the main road first. */
    final List<Stage> plan;
    /** Those, and as many of the other combinations as a site takes. */
    final List<Stage> all;

    private final MapSignalGroups signals;
    private final ConflictFinder conflicts;
    private final List<String> groups;

    StageProposal(MapSignalGroups signals, ConflictFinder conflicts) {
        this.signals = signals;
        this.conflicts = conflicts;
        groups = signals.groups();
        List<String> heaviestFirst = groups.stream()
                .sorted(Comparator.comparingDouble(this::weight).reversed())
                .toList();
        Set<List<String>> candidates = new LinkedHashSet<>();
        for (String first : heaviestFirst) {
            for (String second : heaviestFirst) {
                candidates.add(filled(Stream.concat(Stream.of(first, second), heaviestFirst.stream())));
            }
        }
        List<List<String>> cover = cover(candidates);
        if (cover.size() > Site.MAX_STAGES) {
            throw new BadInputException("its groups need more than a site's " + Site.MAX_STAGES + " stages");
        }
        // Each road's turns follow its straight traffic.
        List<String> main = cover.get(0);
        cover.sort(Comparator.comparing(open -> !isAlong(open, main)));
        Set<List<String>> chosen = new LinkedHashSet<>(cover);
        for (List<String> open : candidates) {
            if (chosen.size() < Site.MAX_STAGES
                    && chosen.stream().noneMatch(other -> other.containsAll(vehicles(open)))) {
                chosen.add(open);
            }
        }
        all = chosen.stream().map(this::stage).toList();
        plan = all.subList(0, cover.size());
    }

    boolean hasStraightTraffic(Stage stage) {
        return signals.connections.keySet().stream()
                .filter(stage::opens)
                .flatMap(group -> signals.connectionsOf(group).stream())
                .anyMatch(path -> path.turn() == Turn.STRAIGHT);
    }

    /** Takes each group in turn that conflicts with none taken so far. */
    private List<String> filled(Stream<String> preferred) {
        Set<String> open = new HashSet<>();
        preferred.forEachOrdered(group -> {
            if (open.stream().noneMatch(other -> !other.equals(group) && conflicts.conflict(group, other))) {
                open.add(group);
            }
        });
        return groups.stream().filter(open::contains).toList();
    }

    private List<List<String>> cover(Set<List<String>> candidates) {
        List<List<String>> cover = new ArrayList<>();
        Set<String> unserved = new HashSet<>(groups);
        while (!unserved.isEmpty()) {
            List<String> best = candidates.stream()
                    .max(Comparator.comparingDouble(open -> open.stream()
                            .filter(unserved::contains)
                            .mapToDouble(this::weight)
                            .sum()))
                    .orElseThrow();
            cover.add(best);
            best.forEach(unserved::remove);
        }
        return cover;
    }

    /** Straight lanes count most, since they carry most. Never 0, so that every group gets a stage. */
    private double weight(String group) {
        return 0.1
                + signals.connectionsOf(group).stream()
                        .filter(SignalledConnection::isMotorTraffic)
                        .mapToDouble(path -> path.turn() == Turn.STRAIGHT ? 4 : 1)
                        .sum();
    }

    private boolean isAlong(List<String> open, List<String> main) {
        List<SignalledConnection> mainConnections = signals.connectionsOf(main.get(0));
        return signals.connectionsOf(open.get(0)).stream()
                .anyMatch(path -> mainConnections.stream()
                        .anyMatch(other -> Math.abs(path.heading().dot(other.heading())) > Math.sqrt(0.5)));
    }

    private List<String> vehicles(List<String> open) {
        return open.stream()
                .filter(group -> !signals.crosswalks.containsKey(group))
                .toList();
    }

    private Stage stage(List<String> open) {
        var byGivingWay = open.stream().collect(Collectors.partitioningBy(group -> conflicts.givesWay(group, open)));
        return new Stage(
                "s" + String.join("-", open),
                byGivingWay.getOrDefault(false, List.of()),
                byGivingWay.getOrDefault(true, List.of()));
    }
}
