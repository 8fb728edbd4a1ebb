package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;
import static java.util.stream.Collectors.joining;

import cvmp.rsu.signal.PlanSteps;
import cvmp.rsu.signal.RedBound;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.SpecialDates;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.TimingPlan;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks a site's named plans and its schedule. The steps of each plan are checked with the rest of the site. */
final class ScheduleCheck {
    private static final double LONGEST_CYCLE_S = 3600;

    private final List<Finding> findings = new ArrayList<>();
    private final Site site;

    private ScheduleCheck(Site site) {
        this.site = site;
    }

    /** Limits, ranges and names. */
    static List<Finding> inconsistencies(Site site) {
        ScheduleCheck check = new ScheduleCheck(site);
        Schedule schedule = site.schedule();
        check.atMost(site, "plans", schedule.plans().size(), Schedule.MAX_PLANS, "plans");
        check.atMost(site, "schedule", schedule.days().size(), Schedule.MAX_DAY_PLANS, "day plans");
        check.atMost(
                site,
                "schedule",
                schedule.days().stream().mapToInt(day -> day.dates().size()).sum(),
                Schedule.MAX_DATES,
                "special dates");
        Set<String> ids = new HashSet<>();
        schedule.plans().forEach(plan -> check.plan(plan, ids));
        Set<Object> days = new HashSet<>();
        schedule.days().forEach(day -> check.day(day, days));
        return check.findings;
    }

    /** For a consistent site under one of its plans: groups that it would never serve, and windows outside its greens. */
    static List<Finding> errors(Site underPlan) {
        ScheduleCheck check = new ScheduleCheck(underPlan);
        check.omissions(underPlan.plan());
        underPlan.plan().windows().forEach(check::window);
        return check.findings;
    }

    /** For a valid site under one of its plans. A limit on waiting comes before a window. */
    static void warn(Site underPlan, SiteWarnings warnings) {
        for (TimingPlan.Window window : underPlan.plan().windows()) {
            PlanSteps.Span span = new PlanSteps(underPlan).spanOf(window).orElseThrow();
            double neededS = Math.ceil((span.toMs() - span.fromMs()) / 1000.0 + RedBound.certainS(underPlan));
            for (SignalGroup group : underPlan.groups()) {
                SignalGroup.Crossing crossing = group.crossing();
                double limitS = underPlan.waitLimitS(group);
                if (limitS < neededS && !underPlan.stage(window.stage()).opens(group.id())) {
                    warnings.add(
                            window,
                            "stage",
                            (crossing == null ? "maxRedS" : "maxWaitS of group " + id(group.id())) + " is "
                                    + number(limitS) + ", so it may cut into the window of stage " + id(window.stage())
                                    + " in " + name(underPlan) + ". Expected at least " + number(neededS) + ".");
                }
            }
        }
    }

    /** The plan that a site is under, as a message names it. */
    static String name(Site underPlan) {
        return underPlan.schedule().plans().isEmpty()
                ? "the fixed plan"
                : "plan " + id(underPlan.plan().id());
    }

    private void plan(TimingPlan plan, Set<String> ids) {
        String owner = "plan " + id(plan.id());
        if (!SiteCheck.isSafeId(plan.id()) || plan.id().equalsIgnoreCase(TimingPlan.FLASH)) {
            add(
                    plan,
                    "id",
                    "a plan cannot be named " + id(plan.id())
                            + ". Use letters, digits, \"_\" and \"-\", and any name but flash.");
        } else if (!ids.add(plan.id())) {
            add(
                    plan,
                    "id",
                    "there are two plans named " + id(plan.id())
                            + ". Rename one; fixedPlan is the plan named default.");
        }
        if (plan.cycle().cycleS() > LONGEST_CYCLE_S) {
            add(
                    plan,
                    "steps",
                    "the cycle of " + owner + " is " + number(plan.cycle().cycleS()) + " s. Shorten it to at most "
                            + number(LONGEST_CYCLE_S) + ".");
        }
        Set<String> set = new HashSet<>();
        for (TimingPlan.StageSetting setting : plan.stages()) {
            knownStage(setting, "stage", owner, setting.stage());
            if (!set.add(setting.stage())) {
                add(setting, "stage", owner + " sets stage " + id(setting.stage()) + " twice. Keep one.");
            }
            if (setting.maxGreenS() < 1 || setting.maxGreenS() > LONGEST_CYCLE_S) {
                add(
                        setting,
                        "maxGreenS",
                        "maxGreenS in " + owner + " is " + number(setting.maxGreenS())
                                + ". Give a value from 1 to 3600.");
            }
        }
        for (String stage : plan.omitted()) {
            knownStage(plan, "omit", owner, stage);
            if (plan.cycle().steps().stream().anyMatch(step -> step.stage().equals(stage))) {
                add(
                        plan,
                        "omit",
                        owner + " omits stage " + id(stage) + " and gives it a split. Remove one of the two.");
            }
        }
        atMost(plan, "windows", plan.windows().size(), Site.MAX_STAGES, "windows");
        plan.windows().forEach(window -> knownStage(window, "stage", owner, window.stage()));
    }

    private void day(Schedule.DayPlan day, Set<Object> taken) {
        if (day.weekdays().isEmpty() && day.dates().isEmpty()) {
            add(day, "days", "this day plan is for no day. Give it \"days\" or \"dates\".");
        }
        day.weekdays().stream()
                .filter(weekday -> !taken.add(weekday))
                .forEach(weekday -> add(
                        day,
                        "days",
                        ScheduleWords.shortName(weekday) + " already has a day plan. Take it out of one of the two."));
        for (SpecialDates dates : day.dates()) {
            if (!taken.add(dates)) {
                add(day, "dates", ScheduleWords.text(dates) + " is listed twice. Keep one.");
            }
            if (dates instanceof SpecialDates.Once once
                    && (once.first().getYear() < 2000 || once.last().getYear() > 2099)) {
                add(day, "dates", ScheduleWords.text(dates) + " is outside the years 2000 to 2099. Check the year.");
            }
        }
        if (day.changes().isEmpty()) {
            add(
                    day,
                    "times",
                    "this day plan names no plan. List at least one under \"times\", like {at: \"00:00\", plan: "
                            + id(site.plan().id()) + "}.");
        }
        atMost(day, "times", day.changes().size(), Schedule.MAX_CHANGES_A_DAY, "changes in a day");
        List<String> ids = Stream.concat(site.plans().stream().map(TimingPlan::id), Stream.of(TimingPlan.FLASH))
                .toList();
        Set<LocalTime> times = new HashSet<>();
        for (Schedule.Change change : day.changes()) {
            if (!ids.contains(change.plan())) {
                add(
                        change,
                        "plan",
                        "the schedule names plan " + id(change.plan()) + ", which does not exist. "
                                + Words.suggestion(change.plan(), ids));
            }
            if (!times.add(change.at())) {
                add(change, "at", "this day has two changes at " + change.at() + ". Keep one.");
            }
        }
    }

    private void omissions(TimingPlan plan) {
        for (SignalGroup group : site.groups()) {
            List<String> opening = site.stages().stream()
                    .filter(stage -> stage.opens(group.id()))
                    .map(Stage::id)
                    .toList();
            if (!opening.isEmpty() && plan.omitted().containsAll(opening)) {
                add(
                        plan,
                        "omit",
                        name(site) + " omits every stage that opens group " + id(group.id())
                                + ", so its traffic would wait for good. Keep one of them.");
            }
        }
    }

    private void window(TimingPlan.Window window) {
        PlanSteps steps = new PlanSteps(site);
        if (steps.spanOf(window).isEmpty()) {
            String greens = steps.greensOf(site.stageIndex(window.stage())).stream()
                    .map(green ->
                            "from " + number(green.fromMs() / 1000.0) + " to " + number(green.toMs() / 1000.0) + " s")
                    .collect(joining(" and "));
            add(
                    window,
                    "stage",
                    greens.isEmpty()
                            ? name(site) + " promises stage " + id(window.stage())
                                    + " a window, but gives it no green. Give it a split."
                            : "the window of stage " + id(window.stage()) + " must lie within its green in "
                                    + name(site) + ", which is " + greens
                                    + " of the cycle. Correct fromS and toS, or the splits.");
        }
    }

    private void knownStage(Object part, String key, String owner, String stage) {
        List<String> ids = site.stages().stream().map(Stage::id).toList();
        if (!ids.contains(stage)) {
            add(
                    part,
                    key,
                    owner + " names stage " + id(stage) + ", which does not exist. " + Words.suggestion(stage, ids));
        }
    }

    private void atMost(Object part, String key, int count, int most, String what) {
        if (count > most) {
            add(part, key, "there are " + count + " " + what + ". Remove some: the limit is " + most + ".");
        }
    }

    private void add(Object part, String key, String message) {
        findings.add(new Finding(part, key, message));
    }
}
