package cvmp.sim.importer;

import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.sim.net.Network;
import cvmp.sim.net.Programme;
import cvmp.sim.net.RingParameters;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says where a unit cannot do as a signal's programme does. */
final class ProgrammeDifferences {
    private final ProgrammeSite draft;
    private final ImportedSignal signal;
    private final Site site;
    private final LinkTimeline programme;
    private final List<String> notes = new ArrayList<>();

    ProgrammeDifferences(ProgrammeSite draft) {
        this.draft = draft;
        signal = draft.alone();
        site = signal.site();
        programme = new LinkTimeline(draft.fixedCycle().programme().phases());
    }

    List<String> notes(Network network, TimingSet timings) {
        Programme own = draft.programme();

        if (own.isNema()) {
            note(
                    "has a NEMA programme. Its unit runs pairs of phases as stages, and its fixed plan holds every phase to its maximum green.");
        }
        if (draft.fixedCycle().shortened()) {
            note("has a cycle of more than an hour, so its fixed plan cuts each phase to "
                    + seconds(LinkTimeline.ms(FixedCycle.SHORTENED_PHASE_S)) + ".");
        }
        if (draft.motorOnlyBecause() != null) {
            note("is imported without its cycle lanes and tracks, whose lights follow the stages. With them, "
                    + draft.motorOnlyBecause() + ".");
        }
        if (timings == TimingSet.OWN) {
            compare();
        }
        return notes;
    }

    /** Whether some link goes from green to red with less yellow than a unit may show. */
    boolean hasShortYellow() {
        return vehicleLinks()
                .filter(link -> "rs".indexOf(signal.links().get(link).closedLetter()) >= 0)
                .anyMatch(link -> programme.afterMs(link, LinkTimeline.GREEN, LinkTimeline.YELLOW).stream()
                        .anyMatch(yellowMs -> yellowMs < ProgrammeClearances.LEAST_YELLOW_MS));
    }

    private void compare() {
        if (hasShortYellow()) {
            note(
                    "has less than 3 s of yellow, which a unit does not allow. The rest comes out of the all-red, and then the green.");
        }
        LinkTimeline unit = new LinkTimeline(PlanPhases.of(signal));
        String greens = changes(unit);
        if (!greens.isEmpty()) {
            note(
                    "cannot be followed exactly, because a unit changes a stage's groups together, keeps a green that the next stage needs, and avoids yellow traps. Green in each cycle: "
                            + greens + ".");
        }
        if (vehicleLinks()
                .anyMatch(link -> programme.totalMs(link, letter -> letter == 's') > 0
                        && unit.totalMs(link, letter -> letter == 's') == 0)) {
            note("allows a turn on red in some phases only, which a unit cannot do. That turn waits for green.");
        }
        if (unit.cycleMs() != programme.cycleMs()) {
            note("has too short a cycle for a unit's clearances, so " + seconds(programme.cycleMs()) + " becomes "
                    + seconds(unit.cycleMs()) + ".");
        }
        if (site.fixedStageOrder()) {
            note("has brief stages that make sense only in their place, so its stage order is fixed.");
        }
        if (!RingParameters.areIn(draft.programme())) {
            walks();
        }
    }

    /** Such as "K1, K2 +3 s; K5 -1 s". */
    private String changes(LinkTimeline unit) {
        Map<Long, List<String>> byChange = new TreeMap<>(Comparator.reverseOrder());
        for (int group = 0; group < site.groups().size(); group++) {
            long changeMs = linksOf(group)
                    .mapToObj(link ->
                            unit.totalMs(link, LinkTimeline.GREEN) - programme.totalMs(link, LinkTimeline.GREEN))
                    .max(Comparator.comparingLong(Math::abs))
                    .orElse(0L);
            if (changeMs != 0 && site.groups().get(group).crossing() == null) {
                byChange.computeIfAbsent(changeMs, key -> new ArrayList<>())
                        .add(site.groups().get(group).id());
            }
        }
        return byChange.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue())
                        + (entry.getKey() > 0 ? " +" : " ")
                        + seconds(entry.getKey()))
                .collect(Collectors.joining("; "));
    }

    private void walks() {
        List<String> walks = new ArrayList<>();
        for (int index = 0; index < site.groups().size(); index++) {
            SignalGroup group = site.groups().get(index);
            long walkMs = LinkTimeline.ms(group.minGreenS());
            if (group.crossing() != null) {
                long ownMs = linksOf(index)
                        .boxed()
                        .flatMap(link ->
                                programme.afterMs(link, LinkTimeline.GREEN.negate(), LinkTimeline.GREEN).stream())
                        .max(Long::compare)
                        .orElse(programme.cycleMs());
                walks.add(
                        group.id() + " " + seconds(walkMs) + (ownMs == walkMs ? "" : " in place of " + seconds(ownMs)));
            }
        }
        if (!walks.isEmpty()) {
            note("has crossings that walk in every cycle, and no policy ends a walk early: " + String.join(", ", walks)
                    + ".");
        }
    }

    private IntStream linksOf(int group) {
        return IntStream.range(0, signal.links().size())
                .filter(link -> signal.links().get(link).group() == group);
    }

    private IntStream vehicleLinks() {
        return IntStream.range(0, site.groups().size())
                .filter(group -> site.groups().get(group).crossing() == null)
                .flatMap(this::linksOf);
    }

    private void note(String text) {
        notes.add(Importer.about(signal.signal()) + text);
    }

    private static String seconds(long ms) {
        return BigDecimal.valueOf(ms, 3).stripTrailingZeros().toPlainString() + " s";
    }
}
