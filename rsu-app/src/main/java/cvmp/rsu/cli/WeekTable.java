package cvmp.rsu.cli;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;
import static java.util.stream.Collectors.joining;

import cvmp.rsu.schedule.PlanCalendar;
import cvmp.rsu.signal.PlanSteps;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.sitefile.ScheduleWords;
import cvmp.rsu.sitefile.Words;
import java.io.PrintWriter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints a site's plans and its week, for {@code cvmp check}. */
final class WeekTable {
    private static final long DAY_MS = 86_400_000;

    private WeekTable() {}

    static void print(Site site, PrintWriter out) {
        Schedule schedule = site.schedule();
        TextTable plans = new TextTable("Plan", "Policy", "Cycle", "Offset", "Splits", "Also");
        for (TimingPlan plan : schedule.plans()) {
            Site under = site.under(plan);
            plans.row(
                    id(plan.id()),
                    under.policy().word(),
                    CheckCommand.seconds(plan.cycle().cycleS()),
                    CheckCommand.seconds(plan.cycle().offsetS()),
                    plan.cycle().steps().stream()
                            .map(step -> id(step.stage()) + " " + number(step.splitS()))
                            .collect(joining(", ")),
                    extras(under));
        }
        plans.print(out);
        if (schedule.days().isEmpty()) {
            return;
        }
        TextTable week = new TextTable("Day", "Plans, by the time in " + schedule.zone());
        // An ordinary week, which no special date disturbs.
        PlanCalendar calendar = new PlanCalendar(site.with(new Schedule(
                schedule.zone(),
                schedule.plans(),
                schedule.days().stream()
                        .map(day -> new Schedule.DayPlan(day.weekdays(), List.of(), day.changes()))
                        .toList())));
        for (DayOfWeek weekday : DayOfWeek.values()) {
            List<Schedule.Change> changes = schedule.days().stream()
                    .filter(day -> day.weekdays().contains(weekday))
                    .flatMap(day -> day.changes().stream())
                    .toList();
            int atMidnight = calendar.planAt(LocalDate.EPOCH.with(weekday).toEpochDay() * DAY_MS);
            week.row(
                    weekday.getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                    day(
                            atMidnight == PlanCalendar.FLASH
                                    ? TimingPlan.FLASH
                                    : site.plans().get(atMidnight).id(),
                            changes));
        }
        for (Schedule.DayPlan day : schedule.days()) {
            day.dates().forEach(dates -> week.row(ScheduleWords.text(dates), day("as the day before", day.changes())));
        }
        week.print(out);
    }

    private static String day(String atMidnight, List<Schedule.Change> changes) {
        boolean carried = changes.isEmpty() || !changes.get(0).at().equals(LocalTime.MIDNIGHT);
        return Stream.concat(
                        carried ? Stream.of("00:00 " + atMidnight) : Stream.empty(),
                        changes.stream().map(change -> change.at() + " " + id(change.plan())))
                .collect(joining(", "));
    }

    private static String extras(Site under) {
        TimingPlan plan = under.plan();
        List<String> extras = new ArrayList<>();
        for (TimingPlan.Window window : plan.windows()) {
            PlanSteps.Span span = new PlanSteps(under).spanOf(window).orElseThrow();
            extras.add(id(window.stage()) + " green from " + number(span.fromMs() / 1000.0) + " to "
                    + CheckCommand.seconds(span.toMs() / 1000.0));
        }
        for (TimingPlan.StageSetting setting : plan.stages()) {
            if (!Double.isNaN(setting.maxGreenS())) {
                extras.add(id(setting.stage()) + " max green " + CheckCommand.seconds(setting.maxGreenS()));
            }
            if (setting.recall() != null) {
                extras.add(id(setting.stage()) + " recall " + Words.word(setting.recall()));
            }
        }
        plan.omitted().forEach(stage -> extras.add("omits " + id(stage)));
        return String.join("; ", extras);
    }
}
