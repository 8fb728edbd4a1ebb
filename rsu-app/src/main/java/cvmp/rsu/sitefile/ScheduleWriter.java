package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;
import static java.util.stream.Collectors.joining;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes a site's plans, time zone and schedule. */
final class ScheduleWriter {
    private final List<String> lines = new ArrayList<>();

    private ScheduleWriter() {}

    static List<String> lines(Site site) {
        ScheduleWriter writer = new ScheduleWriter();
        Schedule schedule = site.schedule();
        if (schedule.plans().isEmpty()) {
            writer.lines.add("fixedPlan:");
            writer.cycle("  ", site.fixedPlan());
        } else {
            writer.lines.add("plans:");
            schedule.plans().forEach(writer::plan);
        }
        if (schedule.zone() != null) {
            writer.lines.add("\ntimeZone: " + schedule.zone().getId());
        }
        if (!schedule.days().isEmpty()) {
            writer.lines.add("schedule:");
            schedule.days().forEach(writer::day);
        }
        return writer.lines;
    }

    private void plan(TimingPlan plan) {
        lines.add("  - id: " + id(plan.id()));
        if (plan.policy() != null) {
            lines.add("    policy: " + plan.policy().word());
        }
        cycle("    ", plan.cycle());
        list(
                "    ",
                "stages",
                plan.stages(),
                s -> "stage: " + id(s.stage()) + optional("maxGreenS", s.maxGreenS())
                        + (s.recall() == null ? "" : ", recall: " + Words.word(s.recall())));
        if (!plan.omitted().isEmpty()) {
            lines.add("    omit: " + inBrackets(plan.omitted(), Words::id));
        }
        list(
                "    ",
                "windows",
                plan.windows(),
                w -> "stage: " + id(w.stage()) + optional("fromS", w.fromS()) + optional("toS", w.toS()));
    }

    private void cycle(String indent, FixedPlan cycle) {
        lines.add(indent + "offsetS: " + number(cycle.offsetS()));
        list(indent, "steps", cycle.steps(), s -> "stage: " + id(s.stage()) + ", splitS: " + number(s.splitS()));
    }

    private void day(Schedule.DayPlan day) {
        String opening = "  - ";
        if (!day.weekdays().isEmpty()) {
            lines.add(opening + "days: " + inBrackets(day.weekdays(), ScheduleWords::shortName));
            opening = "    ";
        }
        if (!day.dates().isEmpty()) {
            lines.add(opening + "dates: " + inBrackets(day.dates(), ScheduleWords::text));
        }
        list("    ", "times", day.changes(), change -> "at: \"" + change.at() + "\", plan: " + id(change.plan()));
    }

    private <T> void list(String indent, String key, List<T> items, Function<T, String> fields) {
        if (!items.isEmpty()) {
            lines.add(indent + key + ":");
            items.forEach(item -> lines.add(indent + "  - {" + fields.apply(item) + "}"));
        }
    }

    private static <T> String inBrackets(List<T> items, Function<T, String> word) {
        return items.stream().map(word).collect(joining(", ", "[", "]"));
    }

    private static String optional(String key, double value) {
        return Double.isNaN(value) ? "" : ", " + key + ": " + number(value);
    }
}
