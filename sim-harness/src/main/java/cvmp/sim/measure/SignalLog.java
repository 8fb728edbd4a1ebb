package cvmp.sim.measure;

import cvmp.sim.net.Programme;
import cvmp.sim.net.XmlFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What SUMO says that its signals showed. */
final class SignalLog {
    /** {@code aspect} is G for any green, y for yellow, o for off and r for the rest. */
    record Spell(double fromS, double untilS, char aspect) {}

    private record Change(double timeS, String state) {}

    private final Map<String, List<Change>> changes = new HashMap<>();
    private final double beginS;
    private final double endS;

    SignalLog(Path file, double beginS, double endS) {
        this.beginS = beginS;
        this.endS = endS;
        XmlFile.read(file, row -> {
            if (row.name().equals("tlsState")) {
                List<Change> own = changes.computeIfAbsent(row.text("id"), unused -> new ArrayList<>());
                double timeS = Math.max(beginS, row.number("time"));
                // Of two states at one instant, traffic only ever meets the second.
                if (!own.isEmpty() && own.get(own.size() - 1).timeS() == timeS) {
                    own.remove(own.size() - 1);
                }
                own.add(new Change(timeS, row.text("state")));
            }
        });
    }

    /** The most open aspect of these links, through the run. */
    List<Spell> spells(String signal, List<Integer> links) {
        List<Spell> spells = new ArrayList<>();
        for (Change change : changes.getOrDefault(signal, List.of())) {
            char aspect = aspect(change.state(), links);
            Spell last = spells.isEmpty() ? null : spells.get(spells.size() - 1);
            if (change.timeS() < endS && (last == null || last.aspect() != aspect)) {
                if (last != null) {
                    spells.set(spells.size() - 1, new Spell(last.fromS(), change.timeS(), last.aspect()));
                }
                spells.add(new Spell(change.timeS(), endS, aspect));
            }
        }
        return spells;
    }

    private static char aspect(String state, List<Integer> links) {
        char aspect = 'r';
        for (int link : links) {
            char letter = link < state.length() ? state.charAt(link) : 'r';
            if (Programme.isGreen(letter)) {
                return 'G';
            }
            if ("yYoO".indexOf(letter) >= 0) {
                aspect = Character.toLowerCase(letter);
            }
        }
        return aspect;
    }

    List<GreenResult> greens(String id, SignalLabels signal) {
        List<GreenResult> results = new ArrayList<>();
        signal.linksByGroup().forEach((group, links) -> {
            List<Spell> spells = spells(id, links);
            if (!spells.stream().allMatch(spell -> spell.aspect() == 'o')) {
                results.add(greens(id, group, signal.served(group), spells));
            }
        });
        return results;
    }

    private GreenResult greens(String signal, String group, String serves, List<Spell> spells) {
        DoubleSummaryStatistics whole = new DoubleSummaryStatistics();
        DoubleSummaryStatistics cycles = new DoubleSummaryStatistics();
        List<Spell> greens =
                spells.stream().filter(spell -> spell.aspect() == 'G').toList();
        double greenS = 0;
        double longestRedS = 0;
        Spell before = new Spell(beginS, beginS, 'G');
        for (Spell green : greens) {
            greenS += green.untilS() - green.fromS();
            longestRedS = Math.max(longestRedS, green.fromS() - before.untilS());
            if (green.fromS() > beginS && green.untilS() < endS) {
                whole.accept(green.untilS() - green.fromS());
            }
            if (before.fromS() > beginS) {
                cycles.accept(green.fromS() - before.fromS());
            }
            before = green;
        }
        return new GreenResult(
                signal,
                group,
                serves,
                greens.size(),
                JunctionSurvey.rounded(greenS / Math.max(1, endS - beginS), 1000),
                ifAny(whole, whole.getAverage()),
                ifAny(whole, whole.getMin()),
                ifAny(whole, whole.getMax()),
                ifAny(cycles, cycles.getAverage()),
                ifAny(cycles, cycles.getMin()),
                ifAny(cycles, cycles.getMax()),
                JunctionSurvey.rounded(Math.max(longestRedS, endS - before.untilS()), 10));
    }

    private static @Nullable Double ifAny(DoubleSummaryStatistics times, double figureS) {
        return times.getCount() == 0 ? null : JunctionSurvey.rounded(figureS, 10);
    }
}
