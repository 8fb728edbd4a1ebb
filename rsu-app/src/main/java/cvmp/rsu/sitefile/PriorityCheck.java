package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.v2x.priority.VehicleRole;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks the priority section of a site whose other parts fit together. */
final class PriorityCheck {
    private final List<Finding> errors = new ArrayList<>();
    private final Site site;
    private final PrioritySettings priority;

    PriorityCheck(Site site) {
        this.site = site;
        priority = site.priority();
    }

    List<Finding> errors() {
        range(priority, "timeoutS", priority.timeoutS(), 2, 60);
        PrioritySettings.Transit transit = priority.transit();
        PrioritySettings.Preemption preemption = priority.preemption();
        Set<VehicleRole> roles = new HashSet<>();
        access(transit.access(), roles);
        access(preemption.access(), roles);
        range(transit, "persons", transit.persons(), 1, 500);
        range(transit, "maxExtensionS", transit.maxExtensionS(), 0, 60);
        if (!Double.isNaN(transit.lateS())) {
            range(transit, "lateS", transit.lateS(), 0, 1200);
        }
        if (preemption.minGreenS() != Double.POSITIVE_INFINITY) {
            range(preemption, "minGreenS", preemption.minGreenS(), 2, 120);
        }
        if (preemption.walkS() != Double.POSITIVE_INFINITY) {
            range(preemption, "walkS", preemption.walkS(), 1, 120);
        }
        range(preemption, "overrunS", preemption.overrunS(), 0, 300);
        count("stops", priority.stops(), PrioritySettings.MAX_STOPS);
        count("inputs", priority.inputs(), PrioritySettings.MAX_INPUTS);
        for (PrioritySettings.Stop stop : priority.stops()) {
            if (isApproach(stop, stop.link())) {
                range(
                        stop,
                        "distanceM",
                        stop.distanceM(),
                        0,
                        site.link(stop.link()).lengthM());
            }
            range(stop, "dwellS", stop.dwellS(), 0, 300);
        }
        Set<String> inputIds = new HashSet<>();
        for (PrioritySettings.Input input : priority.inputs()) {
            if (!inputIds.add(input.id())) {
                error(input, "id", "there are two priority inputs named " + id(input.id()) + ". Rename one.");
            }
            input(input, roles);
        }
        return errors;
    }

    private void access(PrioritySettings.Access access, Set<VehicleRole> seen) {
        for (VehicleRole role : access.roles()) {
            if (!seen.add(role)) {
                error(
                        access,
                        "roles",
                        "the role " + Words.word(role) + " is listed twice. Give each role one service.");
            }
        }
        range(access, "maxPresenceS", access.maxPresenceS(), 5, 600);
        range(access, "reserviceS", access.reserviceS(), 10, 3600);
    }

    private void input(PrioritySettings.Input input, Set<VehicleRole> roles) {
        if (!roles.contains(input.role())) {
            error(
                    input,
                    "role",
                    "the role " + Words.word(input.role())
                            + " may not ask. List it under the roles of transit or preemption.");
        }
        range(input, "arrivalS", input.arrivalS(), 0, 120);
        String group = input.group();
        if (isApproach(input, input.link()) && group != null) {
            List<String> groups = site.movements().stream()
                    .filter(movement -> site.lane(movement.fromLane()).link().equals(input.link()))
                    .map(movement -> movement.group())
                    .distinct()
                    .toList();
            if (!groups.contains(group)) {
                error(
                        input,
                        "group",
                        id(group) + " is no group of approach " + id(input.link()) + ". "
                                + Words.suggestion(group, groups));
            }
        }
    }

    private boolean isApproach(Object part, String link) {
        List<String> approaches = site.links().stream()
                .filter(own -> own.kind() == Link.Kind.APPROACH)
                .map(Link::id)
                .toList();
        if (!approaches.contains(link)) {
            error(part, "link", id(link) + " is no approach of this site. " + Words.suggestion(link, approaches));
        }
        return approaches.contains(link);
    }

    private void count(String key, List<?> items, int most) {
        if (items.size() > most) {
            error(
                    priority,
                    key,
                    "priority has " + items.size() + " " + key + ". Remove some: the limit is " + most + ".");
        }
    }

    private void range(Object part, String key, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            error(
                    part,
                    key,
                    key + " in the priority section is " + number(value) + ". Give a value from " + number(least)
                            + " to " + number(most) + ".");
        }
    }

    private void error(Object part, String key, String message) {
        errors.add(new Finding(part, key, message));
    }
}
