package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;

import cvmp.rsu.signal.RedBound;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.Timings;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.List;

/** Compares a valid site with normal practice in its region. Each warning gives the value that would be expected. */
final class Practice {

    private final List<Finding> warnings = new ArrayList<>();
    private final Site site;
    private final boolean european;

    private Practice(Site site) {
        this.site = site;
        european = site.sequence() == Site.Sequence.EUROPEAN;
    }

    static List<Finding> warnings(Site site) {
        Practice practice = new Practice(site);
        practice.timings(site.timings());
        site.groups().forEach(practice::group);
        Crossovers.of(site).forEach(practice::crossover);
        practice.plan(site.fixedPlan().steps());
        return practice.warnings.stream().distinct().toList();
    }

    static boolean inPlan(Site site, SignalGroup group) {
        return site.fixedPlan().steps().stream()
                .anyMatch(step -> site.stage(step.stage()).opens(group.id()));
    }

    private void timings(Timings t) {
        double certainS = Math.ceil(RedBound.certainS(site));
        if (Double.isInfinite(t.maxRedS())) {
            warn(
                    t,
                    "maxRedS",
                    "maxRedS is off, so a road can wait for good. Expected "
                            + number(Math.max(certainS, Defaults.MAX_RED_S)) + ".");
        } else if (t.maxRedS() < certainS) {
            warn(
                    t,
                    "maxRedS",
                    "maxRedS is " + number(t.maxRedS())
                            + ", too short to visit every stage, so it may be overrun. Expected at least "
                            + number(certainS) + ".");
        }
        if (european) {
            between(t, "the junction", "redAmberS", t.redAmberS(), 1, 2);
        }
        between(t, "the junction", "startupFlashS", t.startupFlashS(), 6, 16);
        between(t, "the junction", "startupAllRedS", t.startupAllRedS(), 6, 30);
    }

    private void group(SignalGroup group) {
        String owner = "group " + id(group.id());
        if (!inPlan(site, group)) {
            warn(group, "id", owner + " is in no stage of the fixed plan. Expected a step that serves it.");
        }
        SignalGroup.Crossing crossing = group.crossing();
        if (crossing != null) {
            crossing(group, crossing, owner);
            return;
        }
        if (site.movements().stream().noneMatch(m -> m.group().equals(group.id()))) {
            warn(group, "id", owner + " has no movement, so its traffic is never seen. Expected at least one.");
        }
        between(group, owner, "minGreenS", group.minGreenS(), 5, 30);
        double expectedS = yellowS(group);
        between(group, owner, "yellowS", group.yellowS(), expectedS, european ? Math.max(5, expectedS) : 6);
        boolean longIntergreens = european
                && site.conflicts().stream()
                        .allMatch(c -> (!c.first().equals(group.id()) || c.firstToSecondS() >= group.yellowS() + 1)
                                && (!c.second().equals(group.id()) || c.secondToFirstS() >= group.yellowS() + 1));
        between(group, owner, "allRedS", group.allRedS(), longIntergreens ? 0 : 1, 6);
    }

    /** From the speed limit of the group's straight movements, on level ground. Turning traffic is slower. */
    private double yellowS(SignalGroup group) {
        double speedMps = site.movements().stream()
                .filter(m -> m.group().equals(group.id()) && m.turn() == Turn.STRAIGHT)
                .map(m -> site.lane(m.fromLane()).link())
                .mapToDouble(link -> site.link(link).speedLimitMps())
                .max()
                .orElse(0);
        return Defaults.yellowS(site.sequence(), speedMps);
    }

    private void crossing(SignalGroup group, SignalGroup.Crossing crossing, String owner) {
        between(crossing, owner, "walkS", group.minGreenS(), european ? 5 : 7, 60);
        if (!european) {
            between(crossing, owner, "allRedS", group.allRedS(), 2, 30);
        }
        double neededS = Defaults.clearanceS(site.sequence(), crossing.lengthM());
        double givenS = Safety.crossingTimeS(site, group);
        if (givenS < neededS) {
            warn(
                    crossing,
                    "clearanceS",
                    owner + " leaves " + number(givenS) + " s to cross after its walk. Expected at least "
                            + number(neededS) + ".");
        }
        double certainS = Math.ceil(RedBound.certainS(site));
        if (crossing.maxWaitS() < certainS) {
            warn(
                    crossing,
                    "maxWaitS",
                    "maxWaitS of " + owner + " is " + number(crossing.maxWaitS())
                            + ", too short to visit every stage, so it may be overrun. Expected at least "
                            + number(certainS) + ".");
        }
        if (site.conflicts().stream()
                .noneMatch(c -> c.first().equals(group.id()) || c.second().equals(group.id()))) {
            warn(
                    group,
                    "id",
                    owner
                            + " conflicts with nothing, so the guard does not protect it. Expected a conflict with the traffic that it crosses.");
        }
    }

    private void crossover(Crossovers.Pair pair) {
        SignalGroup a = site.group(pair.straight().group());
        SignalGroup b = site.group(pair.other().group());
        String both = id(a.id()) + " and " + id(b.id());
        for (Stage stage : site.stages()) {
            if (stage.green().contains(a.id()) && stage.green().contains(b.id())) {
                warn(
                        stage,
                        "green",
                        "stage " + id(stage.id()) + " gives right of way to " + both
                                + ", whose paths cross. Expected the turn to be permissive.");
                return;
            }
        }
        boolean listed = a.equals(b)
                || a.yieldsTo().contains(b.id())
                || b.yieldsTo().contains(a.id())
                || site.conflicts().stream()
                        .anyMatch(c -> List.of(c.first(), c.second()).containsAll(List.of(a.id(), b.id())));
        if (!listed) {
            warn(
                    site,
                    "conflicts",
                    "the paths of " + both
                            + " cross, but the guard is not told. Expected a conflict, or yieldsTo on one.");
        }
    }

    private void plan(List<FixedPlan.Step> steps) {
        StageChanges changes = new StageChanges(site);
        for (int i = 0; i < steps.size(); i++) {
            FixedPlan.Step step = steps.get(i);
            int stage = site.stageIndex(step.stage());
            int next = site.stageIndex(steps.get((i + 1) % steps.size()).stage());
            double leastS =
                    Math.max(changes.minGreenMs(stage) + changes.changeMs(stage, next), changes.walkAndClearMs(stage))
                            / 1000.0;
            if (step.splitS() < leastS) {
                warn(
                        step,
                        "splitS",
                        "the split of stage " + id(step.stage()) + " is " + number(step.splitS())
                                + " s, less than its minimum and change, so it will overrun. Expected at least "
                                + number(leastS) + ".");
            }
        }
    }

    private void between(Object part, String owner, String key, double value, double low, double high) {
        if (value < low || value > high) {
            String expected = value < low ? "at least " + number(low) : "at most " + number(high);
            warn(part, key, key + " of " + owner + " is " + number(value) + ". Expected " + expected + ".");
        }
    }

    private void warn(Object part, String key, String message) {
        warnings.add(new Finding(part, key, message));
    }
}
