package cvmp.rsu.sitefile;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.TimingPlan;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;

/** Reads a site file's plans, its time zone and its schedule. */
final class ScheduleReader {
    private final Section root;
    private final IdentityHashMap<Object, Section> origins;
    private final List<TimingPlan> plans = new ArrayList<>();

    /** @param origins gets the section that each part came from */
    ScheduleReader(Section root, IdentityHashMap<Object, Section> origins) {
        this.root = root;
        this.origins = origins;
        if (root.has("fixedPlan")) {
            Section fixed = root.get("fixedPlan").section("cycleS", "offsetS", "steps");
            plans.add(from(fixed, new TimingPlan(TimingPlan.DEFAULT, cycle(fixed))));
        }
        root.sections("plans", "id", "policy", "cycleS", "offsetS", "steps", "stages", "omit", "windows")
                .forEach(s -> plans.add(from(s, plan(s))));
        if (plans.isEmpty()) {
            throw root.error("\"fixedPlan\" is missing from the site file. Add it, or list some under \"plans\".");
        }
    }

    FixedPlan defaultCycle() {
        return plans.get(0).cycle();
    }

    Schedule schedule() {
        List<Schedule.DayPlan> days = root.sections("schedule", "days", "dates", "times").stream()
                .map(s -> from(s, dayPlan(s)))
                .toList();
        ZoneId zone = root.find("timeZone").map(ScheduleWords::zone).orElse(null);
        if (zone == null && !days.isEmpty()) {
            throw root.error(
                    "schedule",
                    "a schedule needs the junction's time zone. Add a line like \"timeZone: America/Chicago\".");
        }
        return new Schedule(zone, root.list("plans").isEmpty() ? List.of() : List.copyOf(plans), days);
    }

    static PolicyName policy(Value value) {
        return value.choice(List.of(PolicyName.values()), PolicyName::word);
    }

    private TimingPlan plan(Section s) {
        return new TimingPlan(
                s.text("id"),
                cycle(s),
                s.find("policy").map(ScheduleReader::policy).orElse(null),
                s.sections("stages", "stage", "maxGreenS", "recall").stream()
                        .map(stage -> from(
                                stage,
                                new TimingPlan.StageSetting(
                                        stage.text("stage"),
                                        stage.number("maxGreenS", Double.NaN),
                                        stage.find("recall")
                                                .map(value -> value.choice(StageTimings.Recall.class))
                                                .orElse(null))))
                        .toList(),
                s.texts("omit"),
                s.sections("windows", "stage", "fromS", "toS").stream()
                        .map(window -> from(
                                window,
                                new TimingPlan.Window(
                                        window.text("stage"),
                                        window.number("fromS", Double.NaN),
                                        window.number("toS", Double.NaN))))
                        .toList());
    }

    private FixedPlan cycle(Section s) {
        List<FixedPlan.Step> steps = s.sections("steps", "stage", "splitS").stream()
                .map(step -> from(
                        step,
                        new FixedPlan.Step(
                                step.text("stage"), step.get("splitS").number())))
                .toList();
        FixedPlan cycle = new FixedPlan(s.number("offsetS", 0), steps);
        if (!steps.isEmpty() && Math.abs(s.number("cycleS", cycle.cycleS()) - cycle.cycleS()) > 0.001) {
            throw s.error(
                    "cycleS",
                    "cycleS is " + s.text("cycleS") + ", but the splits add up to "
                            + Words.number(Math.rint(cycle.cycleS() * 1000) / 1000)
                            + ". A split includes the yellow and all-red after its green. Correct one or the other.");
        }
        return from(s, cycle);
    }

    private Schedule.DayPlan dayPlan(Section s) {
        return new Schedule.DayPlan(
                s.list("days").stream()
                        .flatMap(day -> ScheduleWords.weekdays(day).stream())
                        .distinct()
                        .sorted()
                        .toList(),
                s.list("dates").stream().map(ScheduleWords::dates).toList(),
                s.sections("times", "at", "plan").stream()
                        .map(change -> from(
                                change,
                                new Schedule.Change(ScheduleWords.time(change.get("at")), planId(change.text("plan")))))
                        .sorted(Comparator.comparing(Schedule.Change::at))
                        .toList());
    }

    /** The two names that are ours match in any letter case, as every other word of ours does. */
    private String planId(String written) {
        boolean own = plans.stream().anyMatch(plan -> plan.id().equals(written));
        return Stream.of(TimingPlan.FLASH, TimingPlan.DEFAULT)
                .filter(word -> !own && word.equalsIgnoreCase(written))
                .findFirst()
                .orElse(written);
    }

    private <T> T from(Section origin, T part) {
        origins.put(part, origin);
        return part;
    }
}
