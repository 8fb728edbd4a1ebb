package cvmp.sim.cabinet;

import cvmp.hal.cabinet.CabinetStatus;
import cvmp.rsu.cabinet.PhaseMap;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Oncoming;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * A site as rings and barriers. Stages that share a group lie on one side of the barriers. There, groups that neither
 * conflict with nor yield to each other go into different rings, and each ring gets a phase for each thing that the
 * stages ask of its groups. A junction with protected and permissive left turns comes out as the usual eight phases.
 */
final class RingBarrierPlan {
    private final Site site;
    private final List<ProgrammedPhase> phases = new ArrayList<>();
    private final int[] protectedPhases;
    private final int[] permissivePhases;
    private final int[] stagePhases;

    RingBarrierPlan(Site site) {
        if (site.sequence() != Site.Sequence.AMERICAN) {
            throw new BadInputException(
                    site.id() + ": a dual-ring controller shows no red-amber. Use the American sequence.");
        }
        this.site = site;
        protectedPhases = new int[site.groups().size()];
        permissivePhases = new int[site.groups().size()];
        stagePhases = new int[site.stages().size()];
        List<List<Stage>> sides = clusters(
                site.stages(), (a, b) -> site.groups().stream().anyMatch(g -> a.opens(g.id()) && b.opens(g.id())));
        for (int ring = 0; ring < 2; ring++) {
            for (int side = 0; side < sides.size(); side++) {
                addPhases(sides.get(side), ring, side);
            }
        }
    }

    /** A head that stops between two of its phases needs a red there. */
    List<ProgrammedPhase> phases() {
        int stopping = map().groups().stream()
                .filter(head -> !head.overlap())
                .mapToInt(head -> head.phases() | head.permissive())
                .reduce(0, (a, b) -> a | b);
        return phases.stream()
                .map(phase -> (phase.bit() & stopping) == 0 ? phase : phase.withRedOfAtLeast(StageChanges.SHORTEST_MS))
                .toList();
    }

    /** Heads are overlaps. Where no other stage can then come between, oncoming heads stop between their phases. */
    PhaseMap map() {
        PhaseMap map = map(0);
        return map.unavoidableTrap(site).isEmpty()
                ? map
                : map(Arrays.stream(Oncoming.straightGroups(site)).reduce(0, (a, b) -> a | b));
    }

    /** Detectors are numbered in the site's order. */
    private PhaseMap map(long noOverlap) {
        return new PhaseMap(
                IntStream.range(0, protectedPhases.length)
                        .mapToObj(g -> new PhaseMap.Head(
                                site.groups().get(g).crossing() != null,
                                protectedPhases[g],
                                permissivePhases[g],
                                (noOverlap >> g & 1) == 0))
                        .toList(),
                IntStream.of(stagePhases).boxed().toList(),
                IntStream.rangeClosed(1, site.detectors().size()).boxed().toList());
    }

    /** The phases that the controller serves when left to itself: those of the fixed plan. */
    int recalls() {
        return site.fixedPlan().steps().stream()
                .mapToInt(step -> stagePhases[site.stageIndex(step.stage())])
                .reduce(0, (a, b) -> a | b);
    }

    private void addPhases(List<Stage> stages, int ring, int side) {
        List<SignalGroup> open = site.groups().stream()
                .filter(group -> stages.stream().anyMatch(stage -> stage.opens(group.id())))
                .toList();
        List<List<SignalGroup>> independent = clusters(open, this::interfere);
        List<String> own = IntStream.range(0, independent.size())
                .filter(i -> i % 2 == ring)
                .mapToObj(independent::get)
                .flatMap(List::stream)
                .map(SignalGroup::id)
                .toList();
        if (own.isEmpty() && ring > 0) {
            return;
        }
        Map<Stage, List<Stage>> byPart = new LinkedHashMap<>();
        for (Stage stage : stages) {
            Stage part = new Stage(
                    "",
                    own.stream().filter(stage.green()::contains).toList(),
                    own.stream().filter(stage.permissive()::contains).toList());
            byPart.computeIfAbsent(part, key -> new ArrayList<>()).add(stage);
        }
        byPart.forEach((part, users) -> addPhase(part, users, ring, side));
    }

    private void addPhase(Stage part, List<Stage> users, int ring, int side) {
        if (phases.size() == CabinetStatus.MAX_PHASES) {
            throw new BadInputException(site.id() + ": needs more than " + CabinetStatus.MAX_PHASES
                    + " phases in a dual-ring controller. Remove some stages.");
        }
        ProgrammedPhase phase = timed(part, users, ring, side);
        phases.add(phase);
        part.green().forEach(id -> protectedPhases[site.groupIndex(id)] |= phase.bit());
        part.permissive().forEach(id -> permissivePhases[site.groupIndex(id)] |= phase.bit());
        users.forEach(stage -> stagePhases[site.stageIndex(stage.id())] |= phase.bit());
    }

    /** A phase has one set of times, so it takes the longest that any of its groups needs. */
    private ProgrammedPhase timed(Stage part, List<Stage> users, int ring, int side) {
        double minGreenS = 1;
        double yellowS = 3;
        double walkS = 0;
        double pedClearS = 0;
        boolean recall = false;
        List<SignalGroup> groups =
                site.groups().stream().filter(g -> part.opens(g.id())).toList();
        for (SignalGroup group : groups) {
            if (group.crossing() == null) {
                minGreenS = Math.max(minGreenS, group.minGreenS());
                yellowS = Math.max(yellowS, group.yellowS());
            } else {
                walkS = Math.max(walkS, group.minGreenS());
                pedClearS = Math.max(pedClearS, group.yellowS());
                recall |= group.crossing().recall();
            }
        }
        double redS = 0;
        for (SignalGroup group : groups) {
            boolean vehicles = group.crossing() == null;
            redS = Math.max(redS, vehicles ? group.allRedS() : group.allRedS() - yellowS);
            redS = Math.max(redS, longestIntergreenS(group.id()) - yellowS - (vehicles ? 0 : pedClearS));
        }
        double splitS = site.fixedPlan().steps().stream()
                .filter(step -> users.stream().anyMatch(stage -> stage.id().equals(step.stage())))
                .mapToDouble(FixedPlan.Step::splitS)
                .sum();
        return new ProgrammedPhase(
                phases.size() + 1,
                ring,
                side,
                ms(minGreenS),
                ms(Math.max(minGreenS, splitS - yellowS - redS)),
                ms(yellowS),
                ms(redS),
                ms(walkS),
                ms(pedClearS),
                recall);
    }

    private double longestIntergreenS(String group) {
        double longestS = 0;
        for (Conflict conflict : site.conflicts()) {
            longestS = Math.max(longestS, conflict.first().equals(group) ? conflict.firstToSecondS() : 0);
            longestS = Math.max(longestS, conflict.second().equals(group) ? conflict.secondToFirstS() : 0);
        }
        return longestS;
    }

    private boolean interfere(SignalGroup a, SignalGroup b) {
        List<String> pair = List.of(a.id(), b.id());
        return a.yieldsTo().contains(b.id())
                || b.yieldsTo().contains(a.id())
                || site.conflicts().stream().anyMatch(c -> pair.contains(c.first()) && pair.contains(c.second()));
    }

    /** The sets that links hold together, each in the order of {@code items}. */
    private static <T> List<List<T>> clusters(List<T> items, BiPredicate<T, T> linked) {
        List<List<T>> clusters = new ArrayList<>();
        List<T> left = new ArrayList<>(items);
        while (!left.isEmpty()) {
            List<T> cluster = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < cluster.size(); i++) {
                T member = cluster.get(i);
                cluster.addAll(left.stream()
                        .filter(other -> linked.test(member, other))
                        .toList());
                left.removeAll(cluster);
            }
            clusters.add(items.stream().filter(cluster::contains).toList());
        }
        return clusters;
    }

    /** Up to whole tenths of a second, in which a controller counts. */
    private static long ms(double seconds) {
        return (Math.round(seconds * 1000) + 99) / 100 * 100;
    }
}
