package cvmp.rsu.sitefile;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.Detector;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.GroupPair;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.Timings;
import cvmp.v2x.message.Turn;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;

/** Builds a site from a file's sections, and remembers which section each part came from. */
final class SiteReader {
    private static final int MAX_CONFLICTS = Site.MAX_GROUPS * Site.MAX_GROUPS;

    private final IdentityHashMap<Object, Section> origins = new IdentityHashMap<>();
    private final Section root;
    private final Section timings;
    private final Site.Sequence sequence;

    SiteReader(Section root) {
        this.root = root;
        sequence = root.choice("sequence", Site.Sequence.AMERICAN);
        timings = root.section(
                "timings",
                "minGreenS",
                "yellowS",
                "allRedS",
                "maxGreenS",
                "passageS",
                "redAmberS",
                "maxRedS",
                "decisionStepS",
                "startupFlashS",
                "startupAllRedS");
    }

    Site site() {
        boolean reviewed = root.flag("reviewed", false);
        List<SignalGroup> groups = each(
                root.sections(
                        "groups",
                        "id",
                        "minGreenS",
                        "yellowS",
                        "allRedS",
                        "flashYellow",
                        "flashingYellowArrow",
                        "yieldsTo",
                        "crossing"),
                this::group);
        ScheduleReader plans = new ScheduleReader(root, origins);
        return new Site(
                root.text("id"),
                reviewed,
                root.find("policy").map(ScheduleReader::policy).orElse(PolicyName.CV_MP_PLUS),
                sequence,
                from(timings, timings(reviewed)),
                groups,
                conflicts(groups),
                each(
                        root.sections(
                                "stages", "id", "green", "permissive", "minGreenS", "maxGreenS", "passageS", "recall"),
                        this::stage),
                root.flag("fixedStageOrder", false),
                plans.defaultCycle(),
                each(
                        root.sections("movements", "from", "to", "turn", "group", "saturationFlowVph"),
                        SiteReader::movement),
                each(
                        root.sections("detectors", "id", "lane", "distanceM", "lengthM"),
                        s -> new Detector(
                                s.text("id"), s.text("lane"), s.get("distanceM").number(), s.number("lengthM", 0))),
                each(
                        root.sections(
                                "links",
                                "id",
                                "kind",
                                "lengthM",
                                "speedLimitMps",
                                "approachSpeedMps",
                                "gradePercent",
                                "neighbour"),
                        SiteReader::link),
                each(
                        root.sections("lanes", "id", "link", "widthM", "offsetM", "leadsTo", "use", "points"),
                        SiteReader::lane),
                examined(),
                new PrioritySection(origins).read(root),
                plans.schedule());
    }

    int line(Finding finding) {
        Section origin = origins.getOrDefault(finding.part(), root);
        boolean inherited = (finding.part() instanceof SignalGroup || finding.part() instanceof Stage)
                && !origin.has(finding.key())
                && timings.has(finding.key());
        return (inherited ? timings : origin).line(finding.key());
    }

    private Timings timings(boolean reviewed) {
        boolean noMaxRed = timings.text("maxRedS", "").equalsIgnoreCase("off");
        if (noMaxRed && reviewed) {
            throw timings.error(
                    "maxRedS", "maxRedS may be off only in simulation. Give a time, or set \"reviewed: false\".");
        }
        return new Timings(
                noMaxRed ? Double.POSITIVE_INFINITY : timings.number("maxRedS", Defaults.MAX_RED_S),
                timings.number("decisionStepS", Defaults.DECISION_STEP_S),
                timings.number("redAmberS", Defaults.redAmberS(sequence)),
                timings.number("startupFlashS", Defaults.STARTUP_FLASH_S),
                timings.number("startupAllRedS", Defaults.STARTUP_ALL_RED_S));
    }

    private SignalGroup group(Section s) {
        if (s.has("crossing")) {
            return crossing(s);
        }
        return new SignalGroup(
                s.text("id"),
                s.number("minGreenS", timings.number("minGreenS", Defaults.MIN_GREEN_S)),
                s.number("yellowS", timings.number("yellowS", Defaults.YELLOW_S)),
                s.number("allRedS", timings.number("allRedS", Defaults.ALL_RED_S)),
                s.flag("flashYellow", false),
                s.texts("yieldsTo"),
                null,
                s.flag("flashingYellowArrow", false));
    }

    private SignalGroup crossing(Section group) {
        for (String key : List.of("minGreenS", "yellowS", "allRedS")) {
            if (group.has(key)) {
                throw group.error(key, key + " is for vehicles. Give walkS, clearanceS or allRedS under \"crossing\".");
            }
        }
        Section s = group.section(
                "crossing", "lengthM", "walkS", "clearanceS", "allRedS", "recall", "maxWaitS", "leadS", "points");
        double lengthM = s.get("lengthM").number();
        var crossing = new SignalGroup.Crossing(
                lengthM,
                s.flag("recall", false),
                s.number("maxWaitS", Defaults.MAX_WAIT_S),
                points(s),
                s.number("leadS", 0));
        return new SignalGroup(
                group.text("id"),
                s.number("walkS", Defaults.WALK_S),
                s.number("clearanceS", Defaults.clearanceS(sequence, lengthM)),
                s.number("allRedS", Defaults.CROSSING_ALL_RED_S),
                group.flag("flashYellow", false),
                group.texts("yieldsTo"),
                from(s, crossing),
                group.flag("flashingYellowArrow", false));
    }

    private List<Conflict> conflicts(List<SignalGroup> groups) {
        // An unknown group is reported by the check, with the rest of what is wrong.
        Function<String, Double> leastS = id -> groups.stream()
                .filter(g -> g.id().equals(id))
                .findFirst()
                .map(Defaults::intergreenS)
                .orElse(0.0);
        List<Conflict> conflicts = new ArrayList<>();
        for (Section s : root.sections("conflicts", "group", "with", "intergreenS", "reverseIntergreenS")) {
            String group = s.text("group");
            for (Value other : s.get("with").list()) {
                double forwardS = s.number("intergreenS", leastS.apply(group));
                double reverseS = s.number("reverseIntergreenS", leastS.apply(other.text()));
                conflicts.add(from(s, new Conflict(group, other.text(), forwardS, reverseS)));
            }
            if (conflicts.size() > MAX_CONFLICTS) {
                throw s.error("there are more than " + MAX_CONFLICTS + " conflicts. List each pair once.");
            }
        }
        return List.copyOf(conflicts);
    }

    private List<GroupPair> examined() {
        List<GroupPair> pairs = new ArrayList<>();
        for (Section s : root.sections("examined", "group", "with")) {
            s.get("with").list().forEach(other -> pairs.add(from(s, new GroupPair(s.text("group"), other.text()))));
            if (pairs.size() > MAX_CONFLICTS) {
                throw s.error("more than " + MAX_CONFLICTS + " pairs are examined. List each pair once.");
            }
        }
        return List.copyOf(pairs);
    }

    private Stage stage(Section s) {
        StageTimings unset = StageTimings.UNSET;
        return new Stage(
                s.text("id"),
                s.texts("green"),
                s.texts("permissive"),
                new StageTimings(
                        s.number("minGreenS", unset.minGreenS()),
                        s.number("maxGreenS", timings.number("maxGreenS", unset.maxGreenS())),
                        s.number("passageS", timings.number("passageS", unset.passageS())),
                        s.choice("recall", unset.recall())));
    }

    private static Movement movement(Section s) {
        return new Movement(
                s.text("from"),
                s.text("to"),
                s.get("turn").choice(List.of(Turn.values()), Turn::word),
                s.text("group"),
                s.number("saturationFlowVph", Defaults.SATURATION_FLOW_VPH));
    }

    private static Link link(Section s) {
        Section neighbour = s.section("neighbour", "site", "link");
        return new Link(
                s.text("id"),
                s.get("kind").choice(Link.Kind.class),
                s.get("lengthM").number(),
                s.get("speedLimitMps").number(),
                s.has("neighbour") ? new Link.Neighbour(neighbour.text("site"), neighbour.text("link")) : null,
                s.number("gradePercent", 0),
                s.number("approachSpeedMps", 0));
    }

    private static Lane lane(Section s) {
        return new Lane(
                s.text("id"),
                s.text("link"),
                s.number("widthM", Defaults.LANE_WIDTH_M),
                s.number("offsetM", 0),
                s.texts("leadsTo"),
                points(s),
                s.choice("use", Lane.Use.GENERAL));
    }

    private static List<GeoPoint> points(Section s) {
        return s.list("points").stream().map(SiteReader::point).toList();
    }

    private static GeoPoint point(Value value) {
        List<Value> pair = value.list();
        if (pair.size() != 2) {
            throw value.error(
                    "a point is [latitude, longitude], with decimal points. Write points like [[48.1, 11.5], [48.2, 11.5]].");
        }
        return new GeoPoint(pair.get(0).number(), pair.get(1).number());
    }

    private <T> List<T> each(List<Section> sections, Function<Section, T> read) {
        return sections.stream().map(s -> from(s, read.apply(s))).toList();
    }

    private <T> T from(Section origin, T part) {
        origins.put(part, origin);
        return part;
    }
}
