package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.GroupPair;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.site.Timings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that a site keeps to the limits, that its numbers are in range, and that each name in it names something. */
final class ConsistencyCheck {
    private static final int MAX_PLAN_STEPS = 64;
    private static final int MAX_ID_LENGTH = 1024;
    private static final double MAX_REACH_M = 20_000;
    private static final String ID_REMEDY =
            "Use up to 200 letters, digits and \"_\", with \"-\" and \".\" after the first.";

    private final List<Finding> errors = new ArrayList<>();
    private final Site site;
    private final Map<String, SignalGroup> groups;
    private final Map<String, Stage> stages;
    private final Map<String, Link> links;
    private final Map<String, Lane> lanes;
    private @Nullable LocalFrame frame;

    ConsistencyCheck(Site site) {
        this.site = site;
        groups = index("group", site.groups(), SignalGroup::id);
        stages = index("stage", site.stages(), Stage::id);
        links = index("link", site.links(), Link::id);
        lanes = index("lane", site.lanes(), Lane::id);
    }

    List<Finding> errors() {
        count(site, "groups", site.groups(), 1, Site.MAX_GROUPS);
        count(site, "stages", site.stages(), 1, Site.MAX_STAGES);
        site.plans().forEach(plan -> count(plan.cycle(), "steps", plan.cycle().steps(), 1, MAX_PLAN_STEPS));
        count(site, "movements", site.movements(), 1, Site.MAX_MOVEMENTS);
        count(site, "detectors", site.detectors(), 0, Site.MAX_DETECTORS);
        count(site, "links", site.links(), 1, Site.MAX_LINKS);
        count(site, "lanes", site.lanes(), 1, Site.MAX_LANES);
        index("detector", site.detectors(), Detector::id);
        if (!errors.isEmpty()) {
            return errors;
        }
        if (!SiteCheck.isSafeId(site.id())) {
            error(site, "id", "the site id " + id(site.id()) + " is not safe in topics and file names. " + ID_REMEDY);
        }
        timings(site.timings());
        site.groups().forEach(this::group);
        Set<Set<String>> pairs = new HashSet<>();
        site.conflicts().forEach(conflict -> conflict(conflict, pairs));
        for (GroupPair pair : site.examined()) {
            known(pair, "group", "an examined pair", "group", pair.first(), groups);
            known(pair, "with", "an examined pair", "group", pair.second(), groups);
        }
        site.stages().forEach(this::stage);
        site.plans().forEach(this::plan);
        errors.addAll(ScheduleCheck.inconsistencies(site));
        site.movements().forEach(this::movement);
        for (Detector detector : site.detectors()) {
            String owner = "detector " + id(detector.id());
            approachLane(detector, "lane", owner, detector.lane());
            range(detector, owner, "distanceM", detector.distanceM(), 0, MAX_REACH_M);
            range(detector, owner, "lengthM", detector.lengthM(), 0, 200);
        }
        site.links().forEach(this::link);
        site.lanes().forEach(this::lane);
        return errors;
    }

    private void plan(TimingPlan plan) {
        String owner = ScheduleCheck.name(site.under(plan));
        range(plan.cycle(), owner, "offsetS", plan.cycle().offsetS(), -86_400, 86_400);
        for (FixedPlan.Step step : plan.cycle().steps()) {
            known(step, "stage", owner, "stage", step.stage(), stages);
            range(step, "stage " + id(step.stage()), "splitS", step.splitS(), 1, 3600);
        }
    }

    private void timings(Timings t) {
        if (t.maxRedS() != Double.POSITIVE_INFINITY) {
            range(t, "the junction", "maxRedS", t.maxRedS(), 10, 3600);
        }
        range(t, "the junction", "decisionStepS", t.decisionStepS(), 1, 120);
        range(t, "the junction", "startupFlashS", t.startupFlashS(), 0, 120);
        range(t, "the junction", "startupAllRedS", t.startupAllRedS(), 0, 120);
        if (site.sequence() == Site.Sequence.EUROPEAN) {
            range(t, "the junction", "redAmberS", t.redAmberS(), 0, 3);
        } else if (t.redAmberS() != 0) {
            error(
                    t,
                    "redAmberS",
                    "the American sequence has no red-amber. Remove redAmberS, or set \"sequence: european\".");
        }
    }

    private void group(SignalGroup group) {
        String owner = "group " + id(group.id());
        SignalGroup.Crossing crossing = group.crossing();
        if (crossing == null) {
            range(group, owner, "minGreenS", group.minGreenS(), 1, 120);
            range(group, owner, "yellowS", group.yellowS(), 3, 15);
            range(group, owner, "allRedS", group.allRedS(), 0, 30);
        } else {
            range(crossing, owner, "lengthM", crossing.lengthM(), 0.1, 100);
            range(crossing, owner, "walkS", group.minGreenS(), 1, 120);
            range(crossing, owner, "clearanceS", group.yellowS(), 1, 120);
            range(crossing, owner, "allRedS", group.allRedS(), 0, 30);
            range(crossing, owner, "maxWaitS", crossing.maxWaitS(), 10, 3600);
            range(crossing, owner, "leadS", crossing.leadS(), 0, 30);
            points(crossing, owner, crossing.points());
            if (group.flashYellow() || !group.yieldsTo().isEmpty()) {
                error(group, "id", owner + " is a crossing. Remove flashYellow and yieldsTo from it.");
            }
        }
        if (group.flashingYellowArrow() && (group.yieldsTo().isEmpty() || site.sequence() != Site.Sequence.AMERICAN)) {
            error(
                    group,
                    "flashingYellowArrow",
                    owner
                            + " has a flashing yellow arrow, which is for a turn that gives way, in the American sequence. Give it yieldsTo, or remove the arrow.");
        }
        group.yieldsTo().forEach(other -> known(group, "yieldsTo", owner, "group", other, groups));
        if (group.yieldsTo().contains(group.id())) {
            error(group, "yieldsTo", owner + " yields to itself. Take it out of its own yieldsTo.");
        }
    }

    private void conflict(Conflict c, Set<Set<String>> pairs) {
        String owner = "the conflict of " + id(c.first()) + " with " + id(c.second());
        known(c, "group", "a conflict", "group", c.first(), groups);
        known(c, "with", "a conflict", "group", c.second(), groups);
        range(c, owner, "intergreenS", c.firstToSecondS(), 0, 150);
        range(c, owner, "reverseIntergreenS", c.secondToFirstS(), 0, 150);
        if (c.first().equals(c.second())) {
            error(c, "with", "group " + id(c.first()) + " conflicts with itself. Take it out of \"with\".");
        } else if (!pairs.add(Set.of(c.first(), c.second()))) {
            error(c, "with", owner + " is listed twice. Keep one; reverseIntergreenS gives the time the other way.");
        }
    }

    private void stage(Stage stage) {
        String owner = "stage " + id(stage.id());
        stage.green().forEach(group -> known(stage, "green", owner, "group", group, groups));
        stage.permissive().forEach(group -> known(stage, "permissive", owner, "group", group, groups));
        StageTimings t = stage.timings();
        range(stage, owner, "minGreenS", t.minGreenS(), 0, 120);
        if (t.maxGreenS() != Double.POSITIVE_INFINITY) {
            range(stage, owner, "maxGreenS", t.maxGreenS(), 1, 3600);
        }
        if (!Double.isNaN(t.passageS())) {
            range(stage, owner, "passageS", t.passageS(), 0, 25);
        }
        Set<String> seen = new HashSet<>();
        Stream.concat(stage.green().stream(), stage.permissive().stream())
                .filter(group -> !seen.add(group))
                .forEach(group -> error(stage, "green", owner + " lists group " + id(group) + " twice. Keep one."));
        if (seen.isEmpty()) {
            error(stage, "id", owner + " opens no group. Give it a \"green\" list, or remove it.");
        }
    }

    private void movement(Movement m) {
        String owner = "the movement from " + id(m.fromLane()) + " to " + id(m.toLane());
        approachLane(m, "from", owner, m.fromLane());
        known(m, "to", owner, "lane", m.toLane(), lanes);
        known(m, "group", owner, "group", m.group(), groups);
        range(m, owner, "saturationFlowVph", m.saturationFlowVph(), 1, 10_000);
        SignalGroup group = groups.get(m.group());
        if (group != null && group.crossing() != null) {
            error(m, "group", owner + " is under the crossing " + id(m.group()) + ". Name a vehicle group.");
        }
    }

    private void link(Link link) {
        String owner = "link " + id(link.id());
        range(link, owner, "lengthM", link.lengthM(), 0.01, MAX_REACH_M);
        range(link, owner, "speedLimitMps", link.speedLimitMps(), 0.1, 70);
        range(link, owner, "approachSpeedMps", link.approachSpeedMps(), 0, 70);
        range(link, owner, "gradePercent", link.gradePercent(), -25, 25);
        Link.Neighbour neighbour = link.neighbour();
        if (neighbour != null && !SiteCheck.isSafeId(neighbour.site())) {
            error(link, "neighbour", "the neighbour of " + owner + " cannot be a site id. " + ID_REMEDY);
        }
    }

    private void lane(Lane lane) {
        String owner = "lane " + id(lane.id());
        known(lane, "link", owner, "link", lane.link(), links);
        lane.leadsTo().forEach(next -> known(lane, "leadsTo", owner, "lane", next, lanes));
        range(lane, owner, "widthM", lane.widthM(), 0.1, 30);
        range(lane, owner, "offsetM", lane.offsetM(), 0, MAX_REACH_M);
        if (lane.points().stream().distinct().count() < 2) {
            error(lane, "points", owner + " has no length. Give it at least two different points.");
        }
        points(lane, owner, lane.points());
    }

    private void points(Object part, String owner, List<GeoPoint> points) {
        for (GeoPoint p : points) {
            boolean onEarth = Math.abs(p.latDeg()) <= 90 && Math.abs(p.lonDeg()) <= 180;
            if (onEarth && frame == null) {
                frame = new LocalFrame(p);
            }
            if (!onEarth
                    || frame == null
                    || Math.hypot(frame.eastM(p.lonDeg()), frame.northM(p.latDeg())) > 2 * MAX_REACH_M) {
                error(
                        part,
                        "points",
                        owner + " has the point [" + number(p.latDeg()) + ", " + number(p.lonDeg())
                                + "], which is not near the site's first point. Give [latitude, longitude] in degrees.");
                return;
            }
        }
    }

    private void approachLane(Object part, String key, String owner, String name) {
        known(part, key, owner, "lane", name, lanes);
        Lane lane = lanes.get(name);
        Link link = lane == null ? null : links.get(lane.link());
        if (link != null && link.kind() != Link.Kind.APPROACH) {
            error(
                    part,
                    key,
                    owner + " needs an approach, but lane " + id(name) + " is on an exit. Name an approach lane.");
        }
    }

    private void known(Object part, String key, String owner, String kind, String name, Map<String, ?> all) {
        if (!all.containsKey(name)) {
            error(
                    part,
                    key,
                    owner + " names " + kind + " " + id(name) + ", which does not exist. "
                            + Words.suggestion(name, all.keySet()));
        }
    }

    private void range(Object part, String owner, String key, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            error(
                    part,
                    key,
                    key + " of " + owner + " is " + number(value) + ". Give a value from " + number(min) + " to "
                            + number(max) + ".");
        }
    }

    private void count(Object part, String key, List<?> items, int min, int max) {
        if (items.size() < min) {
            error(part, key, "the site has no " + key + ". List at least one under \"" + key + "\".");
        } else if (items.size() > max) {
            error(
                    part,
                    key,
                    "the site has " + items.size() + " " + key + ". Merge or remove some: the limit is " + max + ".");
        }
    }

    private <T> Map<String, T> index(String kind, List<T> parts, Function<T, String> idOf) {
        Map<String, T> byId = new LinkedHashMap<>();
        for (T part : parts) {
            String name = idOf.apply(part);
            if (name.isEmpty() || name.length() > MAX_ID_LENGTH) {
                error(part, "id", "a " + kind + " has no usable id. Give it 1 to " + MAX_ID_LENGTH + " characters.");
            } else if (byId.putIfAbsent(name, part) != null) {
                error(part, "id", "there are two " + kind + "s named " + id(name) + ". Rename one.");
            }
        }
        return byId;
    }

    private void error(Object part, String key, String message) {
        errors.add(new Finding(part, key, message));
    }
}
