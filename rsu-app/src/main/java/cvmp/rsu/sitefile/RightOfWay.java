package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;

import cvmp.rsu.site.DrivingSide;
import cvmp.rsu.site.GroupPair;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.MovementPath;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.List;

/** Checks that wherever two paths meet, either they are never open together or one of them gives way. */
final class RightOfWay {
    /** A stage that lets two groups go at once although their paths meet and neither gives way. */
    private record Clash(Stage stage, GroupPair pair, String how, String remedy) {
        Finding finding() {
            return new Finding(
                    stage,
                    "green",
                    "stage " + id(stage.id()) + " " + how + ". " + remedy
                            + " If an engineer finds it safe as it is, list {group: " + id(pair.first()) + ", with: ["
                            + id(pair.second()) + "]} under \"examined\".");
        }
    }

    private final Site site;
    private final List<Clash> clashes = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private final List<GroupPair> meeting = new ArrayList<>();

    RightOfWay(Site site) {
        this.site = site;
        List<MovementPath> paths = MovementPath.of(site);
        DrivingSide side = DrivingSide.of(paths);
        PathConflicts.of(paths).forEach(this::vehicles);
        PathConflicts.walks(site, paths).forEach(walk -> pedestrians(walk, side));
        for (GroupPair pair : site.examined()) {
            if (meeting.stream().noneMatch(met -> met.joins(pair.first(), pair.second()))) {
                warnings.add(
                        new Finding(
                                pair,
                                "group",
                                id(pair.first()) + " and " + id(pair.second())
                                        + " are listed as examined, but their paths do not meet. Expected the entry to be removed."));
            }
        }
    }

    /** The conflicting greens that no engineer has examined. A site that has any drives no hardware. */
    List<Finding> conflictingGreens() {
        return clashes.stream()
                .filter(clash -> !isExamined(clash.pair()))
                .map(Clash::finding)
                .distinct()
                .toList();
    }

    /** The pairs of all conflicting greens, examined or not. */
    List<GroupPair> pairs() {
        return clashes.stream().map(Clash::pair).distinct().toList();
    }

    List<Finding> warnings() {
        return warnings;
    }

    private void vehicles(PathConflicts.Pair met) {
        Movement a = met.first().movement();
        Movement b = met.second().movement();
        GroupPair pair = pair(a.group(), b.group());
        String who = pair.first().equals(pair.second())
                ? "two movements of " + id(pair.first())
                : id(pair.first()) + " and " + id(pair.second());
        int before = clashes.size();
        for (Stage stage : site.stages()) {
            if (stage.opens(a.group())
                    && stage.opens(b.group())
                    && !givesWay(stage, a, met.merging())
                    && !givesWay(stage, b, met.merging())) {
                boolean turn = a.turn() != Turn.STRAIGHT || b.turn() != Turn.STRAIGHT;
                clashes.add(new Clash(
                        stage,
                        pair,
                        "gives right of way to " + who + ", whose paths " + (met.merging() ? "merge" : "cross"),
                        turn
                                ? "Give the turn yieldsTo and make it permissive, or put them in different stages."
                                : "Put them in different stages."));
            }
        }
        if (clashes.size() == before && !met.merging()) {
            requireListed(pair);
        }
    }

    /** A driver who goes straight on at a green lamp does not expect cross traffic, whatever the file calls it. */
    private static boolean givesWay(Stage stage, Movement movement, boolean merging) {
        return stage.permissive().contains(movement.group()) && (merging || movement.turn() != Turn.STRAIGHT);
    }

    private void pedestrians(PathConflicts.Walk walk, DrivingSide side) {
        Movement movement = walk.path().movement();
        String crossing = walk.crossing().id();
        GroupPair pair = pair(movement.group(), crossing);
        boolean declared = site.group(movement.group()).yieldsTo().contains(crossing);
        boolean turnsOverIt = movement.turn() != Turn.STRAIGHT && (declared || !walk.onEntry());
        // A kerbside turn on the lamp of its straight movement has no arrow, so drivers give way by the rules of the
        // road.
        boolean noArrow = !side.turnsAcrossTraffic(movement.turn()) && hasStraight(movement.group());
        int before = clashes.size();
        for (Stage stage : site.stages()) {
            boolean givesWay = turnsOverIt && (noArrow || stage.permissive().contains(movement.group()));
            if (stage.opens(movement.group()) && stage.opens(crossing) && !givesWay) {
                clashes.add(new Clash(
                        stage,
                        pair,
                        "lets " + id(crossing) + " walk across the green of " + id(movement.group()),
                        turnsOverIt
                                ? "Give the turn yieldsTo and make it permissive, or put them in different stages."
                                : "Put them in different stages and list their conflict."));
            }
        }
        if (clashes.size() == before) {
            requireListed(pair);
        }
    }

    private void requireListed(GroupPair pair) {
        boolean listed = pair.first().equals(pair.second())
                || site.group(pair.first()).yieldsTo().contains(pair.second())
                || site.group(pair.second()).yieldsTo().contains(pair.first())
                || site.conflicts().stream().anyMatch(c -> pair.joins(c.first(), c.second()));
        if (!listed && !isExamined(pair)) {
            warnings.add(new Finding(
                    site,
                    "conflicts",
                    "the paths of " + id(pair.first()) + " and " + id(pair.second())
                            + " cross, but the guard is not told. Expected a conflict, or yieldsTo on one."));
        }
    }

    /** Notes that two groups meet, and puts them in the site's order. */
    private GroupPair pair(String a, String b) {
        GroupPair pair = site.groupIndex(a) <= site.groupIndex(b) ? new GroupPair(a, b) : new GroupPair(b, a);
        meeting.add(pair);
        return pair;
    }

    private boolean hasStraight(String group) {
        return site.movements().stream().anyMatch(m -> m.group().equals(group) && m.turn() == Turn.STRAIGHT);
    }

    private boolean isExamined(GroupPair pair) {
        return site.examined().stream().anyMatch(examined -> examined.joins(pair.first(), pair.second()));
    }
}
