package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;

import cvmp.rsu.signal.RedBound;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.MovementPath;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import java.util.ArrayList;
import java.util.List;

/** Checks that a consistent site can neither show an unsafe signal nor leave anyone waiting for good. */
final class SafetyCheck {

    private final List<Finding> errors = new ArrayList<>();
    private final Site site;

    SafetyCheck(Site site) {
        this.site = site;
    }

    List<Finding> errors() {
        site.conflicts().forEach(this::conflict);
        site.groups().forEach(this::group);
        PathConflicts.of(MovementPath.of(site)).stream()
                .filter(PathConflicts.Pair::arePlainlyCrossingStraights)
                .forEach(this::crossover);
        site.plans().forEach(plan -> plan(site.under(plan)));
        return errors.stream().distinct().toList();
    }

    private void plan(Site underPlan) {
        String name = ScheduleCheck.name(underPlan);
        for (SignalGroup group : site.groups()) {
            boolean inSomeStage = site.stages().stream().anyMatch(stage -> stage.opens(group.id()));
            if (site.fixedStageOrder() && inSomeStage && !TimingPracticeCheck.inPlan(underPlan, group)) {
                error(
                        underPlan.fixedPlan(),
                        "steps",
                        "the stage order is fixed, and none of its stages serves " + id(group.id())
                                + ". Add one that does.");
            }
        }
        double shortestS = RedBound.shortestS(underPlan);
        if (site.timings().maxRedS() < shortestS) {
            error(
                    site.timings(),
                    "maxRedS",
                    "maxRedS is " + number(site.timings().maxRedS()) + ", but " + name
                            + "'s stages keep a group waiting " + number(shortestS)
                            + " s even at their minimum. Raise it to "
                            + number(Math.ceil(Math.max(shortestS, RedBound.certainS(site)))) + ".");
        }
        errors.addAll(ScheduleCheck.errors(underPlan));
    }

    /** The least time that a crossing has between the end of its walk and a conflicting green. */
    static double crossingTimeS(Site site, SignalGroup crossing) {
        return site.conflicts().stream()
                .filter(c -> c.first().equals(crossing.id()) || c.second().equals(crossing.id()))
                .mapToDouble(c -> c.first().equals(crossing.id()) ? c.firstToSecondS() : c.secondToFirstS())
                .min()
                .orElse(Defaults.intergreenS(crossing));
    }

    private void conflict(Conflict c) {
        SignalGroup first = site.group(c.first());
        SignalGroup second = site.group(c.second());
        String both = id(c.first()) + " and " + id(c.second());
        intergreen(c, "intergreenS", first, second, c.firstToSecondS());
        intergreen(c, "reverseIntergreenS", second, first, c.secondToFirstS());
        for (Stage stage : site.stages()) {
            if (stage.opens(c.first()) && stage.opens(c.second())) {
                error(
                        stage,
                        "green",
                        "stage " + id(stage.id()) + " opens " + both + ", which conflict. Take one out of the"
                                + " stage. A turn that gives way is not a conflict: give it yieldsTo and make it permissive.");
            }
        }
        if (first.flashYellow() && second.flashYellow()) {
            error(second, "flashYellow", both + " conflict, and both flash yellow. Remove flashYellow from one.");
        }
    }

    private void intergreen(Conflict c, String key, SignalGroup ending, SignalGroup starting, double givenS) {
        double leastS = Defaults.intergreenS(ending);
        if (givenS < leastS - 0.001) {
            error(
                    c,
                    key,
                    "the intergreen from " + id(ending.id()) + " to " + id(starting.id()) + " is " + number(givenS)
                            + " s, less than the time that " + id(ending.id()) + " takes to clear. Give at least "
                            + number(leastS) + ".");
        }
    }

    private void group(SignalGroup group) {
        String name = id(group.id());
        for (Stage stage : site.stages()) {
            if (group.crossing() != null && stage.permissive().contains(group.id())) {
                error(stage, "permissive", "the crossing " + name + " cannot be permissive. List it under \"green\".");
            }
            if (stage.green().contains(group.id())) {
                group.yieldsTo().stream()
                        .filter(stage::opens)
                        .forEach(other -> error(
                                stage,
                                "green",
                                "stage " + id(stage.id()) + " gives " + name + " right of way beside " + id(other)
                                        + ", which it yields to. List " + name + " under \"permissive\"."));
            }
        }
        if (site.stages().stream().noneMatch(stage -> stage.opens(group.id()))) {
            error(group, "id", "group " + name + " is in no stage, so it would never be served. Add it to one.");
        }
        SignalGroup.Crossing crossing = group.crossing();
        if (crossing != null && crossingTimeS(site, group) < crossing.lengthM() / Defaults.FASTEST_WALK_MPS) {
            error(
                    crossing,
                    "clearanceS",
                    "crossing " + name + " leaves " + number(crossingTimeS(site, group)) + " s to walk "
                            + number(crossing.lengthM()) + " m. Set clearanceS to "
                            + number(Defaults.clearanceS(site.sequence(), crossing.lengthM())) + ".");
        }
    }

    private void crossover(PathConflicts.Pair pair) {
        String a = pair.first().movement().group();
        String b = pair.second().movement().group();
        for (Stage stage : site.stages()) {
            if (stage.green().contains(a) && stage.green().contains(b)) {
                error(
                        stage,
                        "green",
                        "stage " + id(stage.id()) + " gives right of way to " + id(a) + " and " + id(b)
                                + ", whose straight movements cross. Put them in different stages and list their conflict.");
            }
        }
    }

    private void error(Object part, String key, String message) {
        errors.add(new Finding(part, key, message));
    }
}
