package cvmp.rsu.sitefile;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.Timings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a site as a person would: timings first, one line for each part, and nothing that is a default. */
final class SiteWriter {
    private final StringBuilder out = new StringBuilder();
    private final Site site;
    private final boolean exactCopy;
    private final double minGreenS;
    private final double yellowS;
    private final double allRedS;

    SiteWriter(Site site, boolean exactCopy) {
        this.exactCopy = exactCopy;
        this.site = site;
        minGreenS = commonest(SignalGroup::minGreenS, Defaults.MIN_GREEN_S);
        yellowS = commonest(SignalGroup::yellowS, Defaults.YELLOW_S);
        allRedS = commonest(SignalGroup::allRedS, Defaults.ALL_RED_S);
    }

    String text() {
        boolean reviewed = site.reviewed() && !exactCopy;
        line("version: " + SiteFile.VERSION);
        line("id: " + id(site.id()));
        line("reviewed: " + reviewed
                + (reviewed ? "" : "  # drives no hardware until an engineer has checked it and set this to true"));
        line("policy: " + site.policy().word());
        line("sequence: " + Words.word(site.sequence()));
        timings(site.timings());
        list("\ngroups", site.groups(), this::group);
        list("\nconflicts", conflicts(), Function.identity());
        list("\nexamined", site.examined(), p -> "{group: " + id(p.first()) + ids("with", List.of(p.second())) + "}");
        list("\nstages", site.stages(), SiteWriter::stage);
        line("\nfixedStageOrder: " + site.fixedStageOrder());
        ScheduleWriter.lines(site).forEach(this::line);
        list(
                "\nmovements",
                site.movements(),
                m -> "{from: " + id(m.fromLane()) + ", to: " + id(m.toLane()) + ", turn: "
                        + m.turn().word() + ", group: " + id(m.group())
                        + unless("saturationFlowVph", m.saturationFlowVph(), Defaults.SATURATION_FLOW_VPH) + "}");
        list(
                "\ndetectors",
                site.detectors(),
                d -> "{id: " + id(d.id()) + ", lane: " + id(d.lane()) + field("distanceM", d.distanceM())
                        + unless("lengthM", d.lengthM(), 0) + "}");
        PrioritySection.lines(site.priority()).forEach(this::line);
        list("\nlinks", site.links(), SiteWriter::link);
        list("\n# Points are [latitude, longitude], in the direction of travel.\nlanes", site.lanes(), this::lane);
        return out.toString();
    }

    private void timings(Timings t) {
        line("\ntimings:");
        line("  minGreenS: " + number(minGreenS));
        line("  yellowS: " + number(yellowS));
        line("  allRedS: " + number(allRedS));
        if (t.redAmberS() != 0 || site.sequence() == Site.Sequence.EUROPEAN) {
            line("  redAmberS: " + number(t.redAmberS()));
        }
        line("  maxRedS: " + (Double.isInfinite(t.maxRedS()) ? "off" : number(t.maxRedS())));
        line("  decisionStepS: " + number(t.decisionStepS()));
        line("  startupFlashS: " + number(t.startupFlashS()));
        line("  startupAllRedS: " + number(t.startupAllRedS()));
    }

    private String group(SignalGroup g) {
        String head = "{id: " + id(g.id()) + (g.flashYellow() ? ", flashYellow: true" : "")
                + (g.flashingYellowArrow() ? ", flashingYellowArrow: true" : "") + ids("yieldsTo", g.yieldsTo());
        SignalGroup.Crossing c = g.crossing();
        if (c == null) {
            return head + unless("minGreenS", g.minGreenS(), minGreenS) + unless("yellowS", g.yellowS(), yellowS)
                    + unless("allRedS", g.allRedS(), allRedS) + "}";
        }
        return head + ", crossing: {lengthM: " + number(c.lengthM()) + field("walkS", g.minGreenS())
                + field("clearanceS", g.yellowS())
                + field("allRedS", g.allRedS()) + field("maxWaitS", c.maxWaitS()) + unless("leadS", c.leadS(), 0)
                + (c.recall() ? ", recall: true" : "")
                + (c.points().isEmpty() ? "" : ",\n      points: " + points(c.points())) + "}}";
    }

    /** Conflicts that follow each other with the same first group and times share a line. */
    private List<String> conflicts() {
        List<String> lines = new ArrayList<>();
        List<Conflict> all = site.conflicts();
        List<String> others = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Conflict c = all.get(i);
            others.add(c.second());
            if (i + 1 == all.size()
                    || !all.get(i + 1).first().equals(c.first())
                    || !times(all.get(i + 1)).equals(times(c))) {
                lines.add("{group: " + id(c.first()) + ids("with", others) + times(c) + "}");
                others.clear();
            }
        }
        return lines;
    }

    private String times(Conflict c) {
        return unless("intergreenS", c.firstToSecondS(), leastS(c.first()))
                + unless("reverseIntergreenS", c.secondToFirstS(), leastS(c.second()));
    }

    private double leastS(String group) {
        return Defaults.intergreenS(site.group(group));
    }

    private static String stage(Stage s) {
        StageTimings t = s.timings();
        StageTimings unset = StageTimings.UNSET;
        return "{id: " + id(s.id()) + ids("green", s.green()) + ids("permissive", s.permissive())
                + unless("minGreenS", t.minGreenS(), unset.minGreenS())
                + unless("maxGreenS", t.maxGreenS(), unset.maxGreenS())
                + (Double.isNaN(t.passageS()) ? "" : field("passageS", t.passageS()))
                + (t.recall() == unset.recall() ? "" : ", recall: " + Words.word(t.recall())) + "}";
    }

    private static String link(Link l) {
        Link.Neighbour n = l.neighbour();
        return "{id: " + id(l.id()) + ", kind: " + Words.word(l.kind()) + field("lengthM", l.lengthM())
                + field("speedLimitMps", l.speedLimitMps()) + unless("approachSpeedMps", l.approachSpeedMps(), 0)
                + unless("gradePercent", l.gradePercent(), 0)
                + (n == null ? "" : ", neighbour: {site: " + id(n.site()) + ", link: " + id(n.link()) + "}") + "}";
    }

    private String lane(Lane l) {
        return "{id: " + id(l.id()) + ", link: " + id(l.link()) + unless("widthM", l.widthM(), Defaults.LANE_WIDTH_M)
                + unless("offsetM", l.offsetM(), 0) + ids("leadsTo", l.leadsTo())
                + (l.use() == Lane.Use.GENERAL ? "" : ", use: " + Words.word(l.use())) + ",\n      points: "
                + points(l.points()) + "}";
    }

    private String points(List<GeoPoint> points) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < points.size(); i++) {
            text.append(i == 0 ? "" : i % 3 == 0 ? ",\n               " : ", ");
            text.append("[" + degrees(points.get(i).latDeg()) + ", "
                    + degrees(points.get(i).lonDeg()) + "]");
        }
        return text.append("]").toString();
    }

    private String degrees(double value) {
        return number(exactCopy ? value : Math.rint(value * 1e8) / 1e8);
    }

    private double commonest(Function<SignalGroup, Double> time, double fallback) {
        return site.groups().stream()
                .filter(g -> g.crossing() == null)
                .collect(groupingBy(time, TreeMap::new, counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(fallback);
    }

    private <T> void list(String key, List<T> items, Function<T, String> text) {
        if (!items.isEmpty()) {
            line(key + ":");
            items.forEach(item -> line("  - " + text.apply(item)));
        }
    }

    private void line(String text) {
        out.append(text).append('\n');
    }

    static String ids(String key, List<String> ids) {
        return ids.isEmpty() ? "" : ids.stream().map(Words::id).collect(joining(", ", ", " + key + ": [", "]"));
    }

    static String field(String key, double value) {
        return ", " + key + ": " + number(value);
    }

    static String unless(String key, double value, double fallback) {
        return value == fallback ? "" : field(key, value);
    }
}
