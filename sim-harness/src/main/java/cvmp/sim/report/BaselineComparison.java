package cvmp.sim.report;

import cvmp.sim.study.Cell;
import cvmp.sim.study.DelayDifference;
import cvmp.sim.study.DelayDifference.Verdict;
import cvmp.sim.study.RoadUserGroup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** One cell against a baseline, and the sentences that say who gains and who loses. */
record BaselineComparison(Cell cell, Cell baseline, Map<RoadUserGroup, DelayDifference> differences) {

    /** The two differ in priority alone. */
    boolean isOfPriority() {
        return cell.addsPriority() && baseline.equals(cell.withPriority(false));
    }

    String headline() {
        String title = cell.policy() + (cell.mix() == null ? "" : " at " + cell.mixLabel()) + " against "
                + baseline.policy() + ": ";
        List<RoadUserGroup> everyone = at(RoadUserGroup.Level.NETWORK);
        if (everyone.isEmpty()) {
            return title + "no vehicle was due.";
        }
        DelayDifference all = of(everyone.get(0));
        String figures = seconds(all.delayS()) + " against " + seconds(all.baselineDelayS());
        if (all.verdict() == Verdict.UNCLEAR) {
            return title + "no clear difference in mean delay (" + figures + ")."
                    + (all.seeds() == 1 ? " One seed cannot tell a difference from chance." : "");
        }
        return title + "mean delay is " + seconds(Math.abs(all.changeS()))
                + (all.verdict() == Verdict.GAINS ? " lower (" : " higher (") + figures + ").";
    }

    /** Empty if nobody has this verdict. */
    String who(Verdict verdict) {
        List<String> parts = new ArrayList<>();
        with(RoadUserGroup.Level.CLASS, verdict).forEach(party -> parts.add(party.name() + " (" + change(party) + ")"));
        for (RoadUserGroup.Level level : List.of(RoadUserGroup.Level.APPROACH, RoadUserGroup.Level.MOVEMENT)) {
            List<RoadUserGroup> parties = with(level, verdict);
            if (!parties.isEmpty()) {
                parts.add(parties.size() + " of " + at(level).size()
                        + (level == RoadUserGroup.Level.APPROACH ? " approaches" : " movements"));
            }
        }
        with(RoadUserGroup.Level.MOVEMENT, verdict).stream()
                .max(Comparator.comparingDouble(party -> Math.abs(of(party).changeS())))
                .ifPresent(party ->
                        parts.add("the largest clear change is at " + party.name() + " (" + change(party) + ")"));
        return parts.isEmpty() ? "" : String.join("; ", parts) + ".";
    }

    private List<RoadUserGroup> at(RoadUserGroup.Level level) {
        return differences.keySet().stream()
                .filter(party -> party.level() == level)
                .toList();
    }

    private List<RoadUserGroup> with(RoadUserGroup.Level level, Verdict verdict) {
        return at(level).stream()
                .filter(party -> of(party).verdict() == verdict)
                .toList();
    }

    private DelayDifference of(RoadUserGroup party) {
        return Objects.requireNonNull(differences.get(party));
    }

    private String change(RoadUserGroup party) {
        return String.format(Locale.ROOT, "%+.1f s", of(party).changeS());
    }

    private static String seconds(double timeS) {
        return String.format(Locale.ROOT, "%.1f s", timeS);
    }
}
