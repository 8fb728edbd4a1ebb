package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;

import cvmp.rsu.signal.GroupSets;
import cvmp.rsu.signal.RedBound;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Oncoming;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.site.Timings;
import java.util.List;

/** Compares a valid site's timings with normal practice in its region. */
final class TimingPracticeCheck {

    private static final double LONGEST_WAIT_S = 300;

    private final SiteWarnings warnings;
    private final Site site;
    private final boolean european;
    private final StageChanges changes;

    private TimingPracticeCheck(Site site, SiteWarnings warnings) {
        this.warnings = warnings;
        this.site = site;
        changes = new StageChanges(site);
        european = site.sequence() == Site.Sequence.EUROPEAN;
    }

    static void run(Site site, SiteWarnings warnings) {
        TimingPracticeCheck practice = new TimingPracticeCheck(site, warnings);
        practice.timings(site.timings());
        site.groups().forEach(practice::group);
        site.conflicts().forEach(practice::conflict);
        site.stages().forEach(practice::stage);
        site.plans().forEach(plan -> practice.plan(site.under(plan)));
    }

    static boolean inPlan(Site site, SignalGroup group) {
        return site.fixedPlan().steps().stream()
                .anyMatch(step -> site.stage(step.stage()).opens(group.id()));
    }

    private void timings(Timings t) {
        double certainS = Math.ceil(RedBound.certainS(site));
        if (Double.isInfinite(t.maxRedS())) {
            warnings.add(
                    t,
                    "maxRedS",
                    "maxRedS is off, so a road can wait for good. Expected "
                            + number(Math.max(certainS, Defaults.MAX_RED_S)) + ".");
        } else if (t.maxRedS() < certainS) {
            warnings.add(
                    t,
                    "maxRedS",
                    "maxRedS is " + number(t.maxRedS())
                            + ", too short to visit every stage, so it may be overrun. Expected at least "
                            + number(certainS) + ".");
        }
        if (Double.isFinite(t.maxRedS())) {
            warnings.between(t, "the junction", "maxRedS", t.maxRedS(), 0, Math.max(certainS, LONGEST_WAIT_S));
        }
        warnings.between(t, "the junction", "decisionStepS", t.decisionStepS(), 3, 30);
        if (european) {
            warnings.between(t, "the junction", "redAmberS", t.redAmberS(), 1, 2);
        }
        warnings.between(t, "the junction", "startupFlashS", t.startupFlashS(), 6, 16);
        warnings.between(t, "the junction", "startupAllRedS", t.startupAllRedS(), 6, 30);
    }

    private void group(SignalGroup group) {
        String owner = "group " + id(group.id());
        for (TimingPlan plan : site.plans()) {
            if (!inPlan(site.under(plan), group)) {
                warnings.add(
                        group,
                        "id",
                        owner + " is in no stage of " + ScheduleCheck.name(site.under(plan))
                                + ". Expected a step that serves it.");
            }
        }
        if (group.flashingYellowArrow()) {
            flashingArrow(group, owner);
        }
        SignalGroup.Crossing crossing = group.crossing();
        if (crossing != null) {
            crossing(group, crossing, owner);
            return;
        }
        if (site.movements().stream().noneMatch(m -> m.group().equals(group.id()))) {
            warnings.add(group, "id", owner + " has no movement, so its traffic is never seen. Expected at least one.");
        }
        warnings.between(group, owner, "minGreenS", group.minGreenS(), 5, 30);
        double expectedS = yellowS(group);
        warnings.between(group, owner, "yellowS", group.yellowS(), expectedS, Math.max(european ? 5 : 6, expectedS));
        boolean longIntergreens = european
                && site.conflicts().stream()
                        .allMatch(c -> (!c.first().equals(group.id()) || c.firstToSecondS() >= group.yellowS() + 1)
                                && (!c.second().equals(group.id()) || c.secondToFirstS() >= group.yellowS() + 1));
        warnings.between(group, owner, "allRedS", group.allRedS(), longIntergreens ? 0 : 1, 6);
    }

    /** The arrow is to follow the oncoming green, which is how it spares the junction a yellow trap. */
    private void flashingArrow(SignalGroup group, String owner) {
        long oncoming = Oncoming.straightGroups(site)[site.groupIndex(group.id())];
        for (Stage stage : site.stages()) {
            boolean oncomingGreen =
                    (GroupSets.where(site, other -> stage.green().contains(other.id())) & oncoming) != 0;
            if (oncomingGreen && !stage.opens(group.id())) {
                warnings.add(
                        stage,
                        "permissive",
                        "stage " + id(stage.id()) + " has green for the traffic that " + owner
                                + " waits for, but no flashing arrow, so a change to it may have to stop that traffic. Expected "
                                + id(group.id()) + " under \"permissive\".");
            }
        }
    }

    /** What the fastest of the group's movements needs. */
    private double yellowS(SignalGroup group) {
        return site.movements().stream()
                .filter(m -> m.group().equals(group.id()))
                .mapToDouble(m -> YellowTime.neededS(
                        site.sequence(), site.link(site.lane(m.fromLane()).link()), m.turn()))
                .max()
                .orElse(Defaults.YELLOW_S);
    }

    private void crossing(SignalGroup group, SignalGroup.Crossing crossing, String owner) {
        // In America a walk is to last its usual time after the head start.
        warnings.between(crossing, owner, "walkS", group.minGreenS(), european ? 5 : 7 + crossing.leadS(), 60);
        warnings.between(crossing, owner, "allRedS", group.allRedS(), european ? 0 : 2, 15);
        if (crossing.leadS() > 0) {
            warnings.between(crossing, owner, "leadS", crossing.leadS(), european ? 1 : 3, 12);
        }
        double neededS = Defaults.clearanceS(site.sequence(), crossing.lengthM());
        warnings.between(crossing, owner, "clearanceS", group.yellowS(), 0, 2 * neededS + 5);
        double givenS = SafetyCheck.crossingTimeS(site, group);
        if (givenS < neededS) {
            warnings.add(
                    crossing,
                    "clearanceS",
                    owner + " leaves " + number(givenS) + " s to cross after its walk. Expected at least "
                            + number(neededS) + ".");
        }
        double certainS = Math.ceil(RedBound.certainS(site));
        warnings.between(crossing, owner, "maxWaitS", crossing.maxWaitS(), 0, Math.max(certainS, LONGEST_WAIT_S));
        if (crossing.maxWaitS() < certainS) {
            warnings.add(
                    crossing,
                    "maxWaitS",
                    "maxWaitS of " + owner + " is " + number(crossing.maxWaitS())
                            + ", too short to visit every stage, so it may be overrun. Expected at least "
                            + number(certainS) + ".");
        }
        if (site.conflicts().stream()
                .noneMatch(c -> c.first().equals(group.id()) || c.second().equals(group.id()))) {
            warnings.add(
                    group,
                    "id",
                    owner
                            + " conflicts with nothing, so the guard does not protect it. Expected a conflict with the traffic that it crosses.");
        }
    }

    private void conflict(Conflict c) {
        String owner = "the conflict of " + id(c.first()) + " with " + id(c.second());
        warnings.between(
                c, owner, "intergreenS", c.firstToSecondS(), 0, Defaults.intergreenS(site.group(c.first())) + 25);
        warnings.between(
                c,
                owner,
                "reverseIntergreenS",
                c.secondToFirstS(),
                0,
                Defaults.intergreenS(site.group(c.second())) + 25);
    }

    private void stage(Stage stage) {
        String owner = "stage " + id(stage.id());
        StageTimings t = stage.timings();
        warnings.between(stage, owner, "minGreenS", t.minGreenS(), 0, 60);
        if (Double.isFinite(t.maxGreenS())) {
            warnings.between(
                    stage,
                    owner,
                    "maxGreenS",
                    t.maxGreenS(),
                    changes.minGreenMs(site.stageIndex(stage.id())) / 1000.0,
                    LONGEST_WAIT_S);
        }
        warnings.between(stage, owner, "passageS", t.passageS(), 0, 8);
    }

    private void plan(Site underPlan) {
        FixedPlan plan = underPlan.fixedPlan();
        String name = ScheduleCheck.name(underPlan);
        ScheduleCheck.warn(underPlan, warnings);
        List<FixedPlan.Step> steps = plan.steps();
        warnings.between(plan, name, "offsetS", plan.offsetS(), -plan.cycleS(), plan.cycleS());
        if (plan.cycleS() > LONGEST_WAIT_S) {
            warnings.add(
                    plan,
                    "steps",
                    name + "'s cycle is " + number(plan.cycleS()) + " s. Expected at most " + number(LONGEST_WAIT_S)
                            + ".");
        }
        for (int i = 0; i < steps.size(); i++) {
            FixedPlan.Step step = steps.get(i);
            int stage = site.stageIndex(step.stage());
            int next = site.stageIndex(steps.get((i + 1) % steps.size()).stage());
            double leastS = Math.max(
                            changes.headStartMs(stage) + changes.minGreenMs(stage) + changes.changeMs(stage, next),
                            changes.walkAndClearMs(stage))
                    / 1000.0;
            double greenS = (StageChanges.ms(step.splitS()) - changes.changeMs(stage, next)) / 1000.0;
            if (greenS > underPlan.stage(step.stage()).timings().maxGreenS()) {
                warnings.add(
                        step,
                        "splitS",
                        "the split of stage " + id(step.stage()) + " leaves " + number(greenS)
                                + " s of green, which its maxGreenS cuts short. Expected a maxGreenS of at least that.");
            }
            if (step.splitS() < leastS) {
                warnings.add(
                        step,
                        "splitS",
                        "the split of stage " + id(step.stage()) + " is " + number(step.splitS())
                                + " s, less than its minimum and change, so it will overrun. Expected at least "
                                + number(leastS) + ".");
            }
        }
    }
}
