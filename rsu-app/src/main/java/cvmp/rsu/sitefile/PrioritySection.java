package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.SiteWriter.field;
import static cvmp.rsu.sitefile.SiteWriter.ids;
import static cvmp.rsu.sitefile.SiteWriter.unless;
import static cvmp.rsu.sitefile.Words.id;

import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.PrioritySettings.Access;
import cvmp.rsu.site.PrioritySettings.Preemption;
import cvmp.rsu.site.PrioritySettings.Transit;
import cvmp.v2x.priority.VehicleRole;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads and writes the {@code priority} section. */
final class PrioritySection {
    private final Map<Object, Section> origins;

    /** Notes in {@code origins} which section each part came from. */
    PrioritySection(Map<Object, Section> origins) {
        this.origins = origins;
    }

    PrioritySettings read(Section root) {
        if (!root.has("priority")) {
            return PrioritySettings.OFF;
        }
        Section s = root.section("priority", "intersectionId", "timeoutS", "transit", "preemption", "stops", "inputs");
        if (!s.has("transit") && !s.has("preemption")) {
            throw root.error(
                    "priority", "the priority section lets nobody ask. Give it transit or preemption, or remove it.");
        }
        return from(
                s,
                new PrioritySettings(
                        intersectionId(root, s),
                        s.number("timeoutS", PrioritySettings.OFF.timeoutS()),
                        s.find("transit").map(this::transit).orElse(Transit.OFF),
                        s.find("preemption").map(this::preemption).orElse(Preemption.OFF),
                        s.sections("stops", "link", "distanceM", "dwellS").stream()
                                .map(this::stop)
                                .toList(),
                        s.sections("inputs", "id", "role", "link", "group", "arrivalS").stream()
                                .map(this::input)
                                .toList()));
    }

    /** Empty for a site without priority. */
    static List<String> lines(PrioritySettings priority) {
        List<String> lines = new ArrayList<>();
        if (!priority.isOn()) {
            return lines;
        }
        lines.add("\npriority:");
        if (priority.intersectionId() != PrioritySettings.ANY_INTERSECTION) {
            lines.add("  intersectionId: " + priority.intersectionId());
        }
        if (priority.timeoutS() != PrioritySettings.OFF.timeoutS()) {
            lines.add("  timeoutS: " + Words.number(priority.timeoutS()));
        }
        Transit t = priority.transit();
        if (!t.access().roles().isEmpty()) {
            lines.add("  transit: {" + text(t.access(), Transit.OFF.access())
                    + unless("persons", t.persons(), Transit.OFF.persons())
                    + (Double.isNaN(t.lateS()) ? "" : field("lateS", t.lateS()))
                    + unless("maxExtensionS", t.maxExtensionS(), Transit.OFF.maxExtensionS()) + "}");
        }
        Preemption p = priority.preemption();
        if (priority.preempts()) {
            lines.add("  preemption: {" + text(p.access(), Preemption.OFF.access())
                    + unless("minGreenS", p.minGreenS(), Preemption.OFF.minGreenS())
                    + unless("walkS", p.walkS(), Preemption.OFF.walkS())
                    + unless("overrunS", p.overrunS(), Preemption.OFF.overrunS())
                    + (p.skipStages() ? ", skipStages: true" : "") + "}");
        }
        if (!priority.stops().isEmpty()) {
            lines.add("  stops:");
        }
        for (PrioritySettings.Stop stop : priority.stops()) {
            lines.add("    - {link: " + id(stop.link()) + field("distanceM", stop.distanceM())
                    + unless("dwellS", stop.dwellS(), PrioritySettings.Stop.USUAL_DWELL_S) + "}");
        }
        if (!priority.inputs().isEmpty()) {
            lines.add("  inputs:");
        }
        for (PrioritySettings.Input input : priority.inputs()) {
            String group = input.group();
            lines.add("    - {id: " + id(input.id()) + ", role: " + Words.word(input.role()) + ", link: "
                    + id(input.link()) + (group == null ? "" : ", group: " + id(group))
                    + unless("arrivalS", input.arrivalS(), 0) + "}");
        }
        return lines;
    }

    private static String text(Access access, Access usual) {
        return "roles: " + access.roles().stream().map(Words::word).toList()
                + ids("vehicles", access.vehicles())
                + unless("maxPresenceS", access.maxPresenceS(), usual.maxPresenceS())
                + unless("reserviceS", access.reserviceS(), usual.reserviceS());
    }

    /** Vehicles learn the number from the MAP, so a site that broadcasts one has no other. */
    private static int intersectionId(Section root, Section priority) {
        Optional<Integer> broadcast = root.find("broadcast")
                .map(Value::table)
                .flatMap(section -> section.keys().stream()
                        .filter("intersectionId"::equalsIgnoreCase)
                        .findFirst()
                        .map(key -> section.get(key).integer(0, 65_535)));
        int id = priority.integer("intersectionId", broadcast.orElse(PrioritySettings.ANY_INTERSECTION), 0, 65_535);
        if (broadcast.isPresent() && broadcast.get() != id) {
            throw priority.error(
                    "intersectionId",
                    "the broadcast section gives this junction the number " + broadcast.get() + ". Remove this one.");
        }
        return id;
    }

    private Transit transit(Value value) {
        Section s =
                value.section("roles", "vehicles", "maxPresenceS", "reserviceS", "persons", "lateS", "maxExtensionS");
        Transit usual = Transit.OFF;
        return from(
                s,
                new Transit(
                        access(s, usual.access()),
                        s.number("persons", usual.persons()),
                        s.number("lateS", usual.lateS()),
                        s.number("maxExtensionS", usual.maxExtensionS())));
    }

    private Preemption preemption(Value value) {
        Section s = value.section(
                "roles", "vehicles", "maxPresenceS", "reserviceS", "minGreenS", "walkS", "overrunS", "skipStages");
        Preemption usual = Preemption.OFF;
        return from(
                s,
                new Preemption(
                        access(s, usual.access()),
                        s.number("minGreenS", usual.minGreenS()),
                        s.number("walkS", usual.walkS()),
                        s.number("overrunS", usual.overrunS()),
                        s.flag("skipStages", usual.skipStages())));
    }

    private Access access(Section s, Access usual) {
        List<VehicleRole> roles = s.get("roles").list().stream()
                .map(role -> role.choice(VehicleRole.class))
                .toList();
        if (roles.isEmpty()) {
            throw s.error("roles", "no role may ask. List some, such as [transit] or [fire, ambulance].");
        }
        if (s.has("vehicles") && s.texts("vehicles").isEmpty()) {
            throw s.error("vehicles", "the list of vehicles is empty. List their ids, or remove it to let any ask.");
        }
        return from(
                s,
                new Access(
                        roles,
                        s.texts("vehicles"),
                        s.number("maxPresenceS", usual.maxPresenceS()),
                        s.number("reserviceS", usual.reserviceS())));
    }

    private PrioritySettings.Stop stop(Section s) {
        return from(
                s,
                new PrioritySettings.Stop(
                        s.text("link"),
                        s.get("distanceM").number(),
                        s.number("dwellS", PrioritySettings.Stop.USUAL_DWELL_S)));
    }

    private PrioritySettings.Input input(Section s) {
        return from(
                s,
                new PrioritySettings.Input(
                        s.text("id"),
                        s.get("role").choice(VehicleRole.class),
                        s.text("link"),
                        s.find("group").map(Value::text).orElse(null),
                        s.number("arrivalS", 0)));
    }

    private <T> T from(Section origin, T part) {
        origins.put(part, origin);
        return part;
    }
}
