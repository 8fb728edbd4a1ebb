package cvmp.rsu.sitefile;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.Schedule;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Compares two versions of a site, for a unit that is to change from one to the other while it runs. */
@API(status = INTERNAL)
public final class SiteChanges {
    private static final String ABSENT = "none";

    private SiteChanges() {}

    /** The keys under which something differs that the guard, the lamps or what is learned are built on. */
    public static List<String> structural(Site running, Site next) {
        Map<String, Object> before = structure(running);
        Map<String, Object> after = structure(next);
        return before.keySet().stream()
                .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                .toList();
    }

    /** One line for each setting that differs, such as "group main yellowS: 3 -> 4". */
    public static List<String> describe(Site running, Site next) {
        Map<String, String> before = settings(running);
        Map<String, String> after = settings(next);
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                .map(key -> key + ": " + before.getOrDefault(key, ABSENT) + " -> " + after.getOrDefault(key, ABSENT))
                .toList();
    }

    private static Map<String, Object> structure(Site site) {
        Map<String, Object> parts = new LinkedHashMap<>();
        parts.put("id", site.id());
        parts.put("sequence", site.sequence());
        parts.put(
                "groups",
                site.groups().stream()
                        .map(g -> Arrays.asList(
                                g.id(),
                                g.flashYellow(),
                                g.flashingYellowArrow(),
                                Set.copyOf(g.yieldsTo()),
                                g.crossing() == null ? null : g.crossing().points()))
                        .toList());
        parts.put(
                "conflicts",
                site.conflicts().stream()
                        .map(c -> Set.of(c.first(), c.second()))
                        .collect(Collectors.toSet()));
        parts.put(
                "stages",
                site.stages().stream()
                        .map(s -> List.of(s.id(), Set.copyOf(s.green()), Set.copyOf(s.permissive())))
                        .toList());
        parts.put("movements", site.movements());
        parts.put("detectors", site.detectors());
        parts.put("links", site.links());
        parts.put("lanes", site.lanes());
        return parts;
    }

    private static Map<String, String> settings(Site site) {
        Map<String, String> all = new LinkedHashMap<>();
        put(all, "reviewed", site.reviewed());
        put(all, "policy", site.policy());
        put(all, "fixedStageOrder", site.fixedStageOrder());
        put(all, "timings", site.timings());
        site.groups().forEach(group -> putGroup(all, group));
        for (Conflict c : site.conflicts()) {
            put(all, "intergreen from " + Words.id(c.first()) + " to " + Words.id(c.second()), c.firstToSecondS());
            put(all, "intergreen from " + Words.id(c.second()) + " to " + Words.id(c.first()), c.secondToFirstS());
        }
        put(all, "examined", site.examined());
        site.stages().forEach(stage -> put(all, "stage " + Words.id(stage.id()), stage.timings()));
        put(all, "default plan", site.plan().id());
        for (TimingPlan plan : site.plans()) {
            String name = "plan " + Words.id(plan.id());
            put(all, name, plan.cycle());
            put(all, name + " policy", plan.policy());
            put(all, name + " stages", plan.stages());
            put(all, name + " omit", plan.omitted());
            put(all, name + " windows", plan.windows());
        }
        put(all, "timeZone", site.schedule().zone());
        for (Schedule.DayPlan day : site.schedule().days()) {
            day.weekdays().forEach(weekday -> put(all, "schedule " + ScheduleWords.shortName(weekday), day.changes()));
            day.dates().forEach(dates -> put(all, "schedule " + ScheduleWords.text(dates), day.changes()));
        }
        put(all, "priority", site.priority());
        return all;
    }

    private static void putGroup(Map<String, String> all, SignalGroup group) {
        String name = "group " + Words.id(group.id());
        SignalGroup.Crossing crossing = group.crossing();
        put(all, name + (crossing == null ? " minGreenS" : " walkS"), group.minGreenS());
        put(all, name + (crossing == null ? " yellowS" : " clearanceS"), group.yellowS());
        put(all, name + " allRedS", group.allRedS());
        put(all, name, crossing);
    }

    /** A record gives a setting for each of its components, so that one added later cannot be missed. */
    private static void put(Map<String, String> all, String name, @Nullable Object value) {
        if (value instanceof Record record) {
            components(record).forEach((key, part) -> put(all, name + " " + key, part));
        } else if (!text(value).isEmpty()) {
            all.put(name, text(value));
        }
    }

    private static String text(@Nullable Object value) {
        if (value instanceof Record record) {
            return components(record).values().stream()
                    .map(SiteChanges::text)
                    .filter(part -> !part.isEmpty())
                    .collect(joining(" "));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(SiteChanges::text).collect(joining(", "));
        }
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Words.number(number) : "";
        }
        return value == null
                ? ""
                : value instanceof Enum<?> word
                        ? Words.word(word)
                        : value instanceof String id ? Words.id(id) : value.toString();
    }

    private static Map<String, @Nullable Object> components(Record record) {
        Map<String, @Nullable Object> parts = new LinkedHashMap<>();
        try {
            for (RecordComponent component : record.getClass().getRecordComponents()) {
                parts.put(component.getName(), component.getAccessor().invoke(record));
            }
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a site's records are public", e);
        }
        return parts;
    }
}
