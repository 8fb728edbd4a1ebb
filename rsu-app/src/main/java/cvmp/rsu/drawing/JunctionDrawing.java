package cvmp.rsu.drawing;

import static java.util.stream.Collectors.joining;

import cvmp.rsu.site.Chord;
import cvmp.rsu.site.GeoPoint;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** A junction as SVG elements, in metres of the site's frame with north up. Line style, not colour, tells the right of way. */
public final class JunctionDrawing {
    /** The elements' style. A group's paths have the class "go", "yield", "clear" or "stop", or "unlit" while nothing is known. */
    public static final String STYLE = """
            .road path{fill:none;stroke:#5b6470;stroke-linejoin:round}.road .exit{stroke:#8d96a1}
            .road .box{stroke:#dde1e6}.road .line{stroke:#fff;stroke-width:.6}.road .arrow{fill:#fff;stroke:none}
            .names{font:2.3px sans-serif;fill:#fff;dominant-baseline:central}
            .group path{fill:none;stroke-width:.7}.group .tip{stroke:none;stroke-dasharray:none}
            .go,.yield{stroke:#007a5a}.go .tip,.yield .tip{fill:#007a5a}.yield{stroke-dasharray:1.6 1}
            .clear{stroke:#a86f00;stroke-dasharray:.5 .6}.clear .tip{fill:#a86f00}.stop path,.group .bar{display:none}
            .stop .bar{display:inline;stroke:#c1272d;stroke-width:1.3}
            .unlit path{display:none}.tag rect{fill:#fff;stroke:#17202a;stroke-width:.15}
            .tag text{font:bold 2.3px sans-serif;fill:#17202a;text-anchor:middle;dominant-baseline:central}
            .group.found path{display:inline;stroke:#0067a8;stroke-width:1.1}.group.found .bar{display:none}
            .group.found .tip{fill:#0067a8;stroke:none}.group.stop.found .bar{display:inline;stroke:#c1272d}
            .tag.found rect{fill:#0067a8}.tag.found text{fill:#fff}
            """;

    private static final double ARROW_AT_M = 4;
    /** Text on a lane starts behind its arrow. */
    private static final double TEXT_FROM_M = 6;

    private static final int LONGEST_TAG = 12;

    private final Site site;
    private final LocalFrame frame;
    private final JunctionNames names;

    public JunctionDrawing(Site site) {
        this.site = site;
        frame = site.frame();
        names = JunctionNames.of(site);
    }

    /** Text as it may stand in SVG or HTML. Characters that XML cannot hold become a replacement mark. */
    static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", "\uFFFD");
    }

    /** A square round the stop lines and exits, with this margin. */
    public String viewBox(double marginM) {
        List<DrawingPoint> points = new ArrayList<>();
        site.movements()
                .forEach(m -> points.addAll(
                        List.of(last(line(m.fromLane())), line(m.toLane()).get(0))));
        return viewBox(points, marginM);
    }

    /** A square round all the lanes. */
    public String wholeViewBox() {
        return viewBox(
                site.lanes().stream()
                        .flatMap(lane -> line(lane.points()).stream())
                        .toList(),
                10);
    }

    /** Lanes, stop lines, crossings and the paths across the junction. */
    public String roads() {
        StringBuilder svg = new StringBuilder("<g class=\"road\">");
        site.movements()
                .forEach(m -> svg.append(format("<path class=\"box\" stroke-width=\"3.6\" d=\"%s\"/>", curve(m))));
        for (Lane lane : site.lanes()) {
            List<DrawingPoint> line = line(lane.points());
            boolean exit = isExit(lane);
            svg.append(format(
                    "<path class=\"%s\" stroke-width=\"%.1f\" d=\"%s\"><title>%s</title></path>",
                    exit ? "exit" : "approach", lane.widthM() * 0.92, path(line), escaped(lane.id())));
            DrawingPoint direction = exit ? firstDirection(line) : lastDirection(line);
            // On a shorter lane, such as the waiting area of a cycle crossing, the arrow would lie off the road.
            if (Chord.lengthM(frame, lane.points()) >= ARROW_AT_M) {
                svg.append(tip(
                        "arrow",
                        exit
                                ? line.get(0).plus(direction, ARROW_AT_M)
                                : last(line).plus(direction, -ARROW_AT_M),
                        direction));
            }
        }
        for (String id :
                site.movements().stream().map(Movement::fromLane).distinct().toList()) {
            svg.append(format("<path class=\"line\" d=\"%s\"/>", bar(id, -0.6)));
        }
        for (SignalGroup group : site.groups()) {
            SignalGroup.Crossing crossing = group.crossing();
            if (crossing != null && crossing.points().size() > 1) {
                svg.append(format(
                        "<path stroke-width=\"2.5\" stroke-dasharray=\".6\" d=\"%s\"/>",
                        path(line(crossing.points()))));
            }
        }
        return svg.append("</g>").toString();
    }

    /** Each lane's id, written along it from the end nearer the junction. */
    public String laneNames() {
        return laneNames(false);
    }

    /** The same, with room for {@link #groupTags}. */
    public String laneNamesBehindTags() {
        return laneNames(true);
    }

    /** Each group's id on its stop-line lanes or its crossing, in elements whose {@code data-group} is that id. */
    public String groupTags() {
        StringBuilder svg = new StringBuilder();
        for (Lane lane : site.lanes()) {
            List<DrawingPoint> line = line(lane.points());
            double backM = TEXT_FROM_M;
            for (String group : groupsOn(lane)) {
                DrawingPoint ahead = lastDirection(line);
                svg.append(tag(group, last(line).plus(ahead, -backM - tagLengthM(group) / 2), ahead));
                backM += tagLengthM(group) + 0.5;
            }
        }
        for (SignalGroup group : site.groups()) {
            SignalGroup.Crossing crossing = group.crossing();
            List<DrawingPoint> line = crossing == null ? List.of() : line(crossing.points());
            if (line.size() > 1) {
                DrawingPoint along = line.get(0).towards(last(line));
                svg.append(tag(group.id(), line.get(0).plus(along, line.get(0).distance(last(line)) / 2), along));
            }
        }
        return svg.toString();
    }

    private List<String> groupsOn(Lane lane) {
        return site.movements().stream()
                .filter(m -> m.fromLane().equals(lane.id()))
                .map(Movement::group)
                .distinct()
                .toList();
    }

    private static double tagLengthM(String group) {
        return 1.2 + 1.55 * Math.min(LONGEST_TAG, group.codePointCount(0, group.length()));
    }

    private static String tag(String group, DrawingPoint middle, DrawingPoint along) {
        boolean cut = group.codePointCount(0, group.length()) > LONGEST_TAG;
        return format(
                "<g class=\"tag\" data-group=\"%s\" transform=\"translate(%s) rotate(%.0f)\">"
                        + "<rect x=\"%.1f\" y=\"-1.4\" width=\"%.1f\" height=\"2.8\" rx=\".7\"/><text>%s</text></g>",
                escaped(group),
                middle.svg(),
                along.angleDeg() + (along.x() < -0.01 ? 180 : 0),
                -tagLengthM(group) / 2,
                tagLengthM(group),
                escaped(cut ? group.substring(0, group.offsetByCodePoints(0, LONGEST_TAG - 1)) + "\u2026" : group));
    }

    private String laneNames(boolean tagged) {
        StringBuilder svg = new StringBuilder("<g class=\"names\">");
        for (Lane lane : site.lanes()) {
            List<DrawingPoint> line = line(lane.points());
            DrawingPoint start = isExit(lane) ? line.get(0) : last(line);
            DrawingPoint away =
                    isExit(lane) ? firstDirection(line) : new DrawingPoint(0, 0).plus(lastDirection(line), -1);
            boolean flipped = away.x() < -0.01;
            double tagsM = tagged
                    ? groupsOn(lane).stream()
                            .mapToDouble(id -> tagLengthM(id) + 0.5)
                            .sum()
                    : 0;
            if (line.get(0).distance(last(line)) > 12 + tagsM) {
                svg.append(format(
                        "<text transform=\"translate(%s) rotate(%.0f)\" text-anchor=\"%s\">%s</text>",
                        start.plus(away, TEXT_FROM_M + 1 + tagsM).svg(),
                        away.angleDeg() + (flipped ? 180 : 0),
                        flipped ? "end" : "start",
                        escaped(lane.id())));
            }
        }
        return svg.append("</g>").toString();
    }

    /** One element for each group, in the site's order, that holds its paths and has the class given for its id. */
    public String groups(Function<String, String> classOf) {
        StringBuilder svg = new StringBuilder();
        for (SignalGroup group : site.groups()) {
            svg.append(format(
                    "<g data-group=\"%s\" class=\"group %s\"><title>%s</title>",
                    escaped(group.id()), classOf.apply(group.id()), escaped(names.group(group.id()))));
            SignalGroup.Crossing crossing = group.crossing();
            if (crossing != null && crossing.points().size() > 1) {
                svg.append(format("<path d=\"%s\"/>", path(line(crossing.points()))));
            }
            for (Movement m : site.movements()) {
                if (m.group().equals(group.id())) {
                    List<DrawingPoint> exit = line(m.toLane());
                    svg.append(format("<path class=\"bar\" d=\"%s\"/>", bar(m.fromLane(), 0.7)));
                    svg.append(format("<path d=\"%s\"/>", curve(m)))
                            .append(tip("tip", exit.get(0), firstDirection(exit)));
                }
            }
            svg.append("</g>");
        }
        return svg.toString();
    }

    /** A lane's centre line from its end nearer the stop line backwards, as SVG path data. */
    public String backwardPath(Lane lane) {
        List<DrawingPoint> line = new ArrayList<>(line(lane.points()));
        Collections.reverse(line);
        return path(line);
    }

    /** A line across a lane, this far past its end. */
    private String bar(String lane, double pastM) {
        DrawingPoint ahead = lastDirection(line(lane));
        DrawingPoint across = new DrawingPoint(-ahead.y(), ahead.x());
        DrawingPoint middle = last(line(lane)).plus(ahead, pastM);
        return path(List.of(middle.plus(across, -1.5), middle.plus(across, 1.5)));
    }

    private String curve(Movement m) {
        List<DrawingPoint> from = line(m.fromLane());
        List<DrawingPoint> to = line(m.toLane());
        double reachM = last(from).distance(to.get(0)) * 0.4;
        return "M" + last(from).svg() + "C"
                + last(from).plus(lastDirection(from), reachM).svg() + " "
                + to.get(0).plus(firstDirection(to), -reachM).svg() + " "
                + to.get(0).svg();
    }

    private boolean isExit(Lane lane) {
        return site.link(lane.link()).kind() == Link.Kind.EXIT;
    }

    private List<DrawingPoint> line(String lane) {
        return line(site.lane(lane).points());
    }

    private List<DrawingPoint> line(List<GeoPoint> points) {
        return points.stream()
                .distinct()
                .map(p -> new DrawingPoint(frame.eastM(p.lonDeg()), -frame.northM(p.latDeg())))
                .toList();
    }

    private static String viewBox(List<DrawingPoint> points, double marginM) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(DrawingPoint::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(DrawingPoint::y).summaryStatistics();
        double sideM = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()) + 2 * marginM;
        return format(
                "%.1f %.1f %.1f %.1f",
                (x.getMin() + x.getMax() - sideM) / 2, (y.getMin() + y.getMax() - sideM) / 2, sideM, sideM);
    }

    private static String tip(String style, DrawingPoint at, DrawingPoint direction) {
        return format(
                "<path class=\"%s\" transform=\"translate(%s) rotate(%.0f)\" d=\"M-.4 -1L1.6 0L-.4 1Z\"/>",
                style, at.svg(), direction.angleDeg());
    }

    private static String path(List<DrawingPoint> line) {
        return line.stream().map(DrawingPoint::svg).collect(joining("L", "M", ""));
    }

    private static DrawingPoint last(List<DrawingPoint> line) {
        return line.get(line.size() - 1);
    }

    private static DrawingPoint firstDirection(List<DrawingPoint> line) {
        return line.get(0).towards(line.get(1));
    }

    private static DrawingPoint lastDirection(List<DrawingPoint> line) {
        return line.get(line.size() - 2).towards(last(line));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
