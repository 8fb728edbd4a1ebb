package cvmp.sim.build;

import static cvmp.sim.net.RingPlan.tenths;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.net.Shape;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Turning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One SVG page to check a build by: the whole network, and for each signal its lanes, volumes and timing. */
final class ScenarioDrawing {
    private static final int WIDTH = 1200;
    private static final int MARGIN = 20;
    private static final int CLOSE_UP = 540;
    private static final int RIGHT = 2 * MARGIN + CLOSE_UP;
    private static final int LINE = 19;
    private static final double AROUND_M = 55;
    private static final String STYLE = "text{font:14px sans-serif;fill:#1b1f23} .h{font-weight:600}"
            + " .b{font-weight:600} .n{text-anchor:end} .m{text-anchor:middle;font-weight:600;paint-order:stroke;stroke:#fff;stroke-width:4px}"
            + " polyline{fill:none;stroke-linejoin:round} .lane{stroke:#aab1b9;stroke-width:3.1} .foot{stroke:#d9c9a3;stroke-width:1.8}"
            + " .G,.g{stroke-width:.45} .G{stroke:#11762f} .g{stroke:#b35c00;stroke-dasharray:1.4 .8} .walk{stroke:#4a78c2;stroke-width:3;stroke-dasharray:.6 .6}";

    private final StreetModel streets;
    private final BuiltNetwork built;
    private final Map<String, RingPlan> plans;
    private final XmlText svg = new XmlText();
    private int top = 70;

    private ScenarioDrawing(StreetModel streets, BuiltNetwork built, Map<String, RingPlan> plans) {
        this.streets = streets;
        this.built = built;
        this.plans = plans;
    }

    static void write(Path file, String title, StreetModel streets, BuiltNetwork built, Map<String, RingPlan> plans)
            throws IOException {
        ScenarioDrawing drawing = new ScenarioDrawing(streets, built, plans);
        List<Point> all = streets.roads().stream()
                .flatMap(road -> road.course().points().stream())
                .toList();
        int overview = plans.size() == 1 ? 300 : 520;
        int height = drawing.top
                + overview
                + plans.keySet().stream().mapToInt(drawing::height).sum()
                + MARGIN;
        drawing.svg
                .open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        WIDTH,
                        "height",
                        height,
                        "viewBox",
                        "0 0 " + WIDTH + " " + height)
                .withText("style", STYLE)
                .add("rect", "width", "100%", "height", "100%", "fill", "#fff");
        drawing.text(title, MARGIN, 30, "h");
        drawing.text(
                "North is up. Green paths have right of way in some phase; dashed paths always give way.",
                MARGIN,
                54,
                "");
        drawing.defineRoads();
        drawing.view(
                all,
                30,
                WIDTH - 2 * MARGIN,
                overview,
                streets.nodes().stream()
                        .filter(node -> node.signal() != null && plans.size() > 1)
                        .map(node -> Map.entry(node.id(), node.at()))
                        .toList());
        drawing.top += overview;
        plans.forEach(drawing::signal);
        drawing.svg.write(file);
    }

    private int height(String signal) {
        int rows = streets.turningsUnder(signal).size()
                + streets.crosswalksUnder(signal).size();
        return 50 + Math.max(CLOSE_UP, 36 * plan(signal).rings().size() + 70 + rows * LINE);
    }

    private RingPlan plan(String signal) {
        return Objects.requireNonNull(plans.get(signal));
    }

    private void text(String words, double x, double y, String style) {
        // A long heading is set smaller, to fit the page.
        String size = style.equals("h") ? "font-size:" + Math.min(19, 1900 / words.length()) + "px" : "";
        svg.withText("text", words, "x", x, "y", y, "class", style, "style", size);
    }

    private Optional<LinkPhases> phases(Connection connection) {
        return Optional.ofNullable(connection.signal())
                .map(signal -> plan(signal).links().get(connection.link()));
    }

    private void defineRoads() {
        svg.open("defs").open("g", "id", "roads", "transform", "scale(1,-1)");
        for (RoadLane lane : built.network().lanes()) {
            if (lane.edge().kind() == Network.Kind.ROAD || lane.edge().kind() == Network.Kind.CROSSING) {
                line(lane.shape(), lane.motor() ? "lane" : lane.edge().kind() == Network.Kind.ROAD ? "foot" : "walk");
                built.network().leaving(lane).stream()
                        .filter(Connection::motor)
                        .forEach(connection -> line(
                                built.network().connector(connection),
                                phases(connection)
                                        .map(link -> link.protectedBy().isEmpty() ? "g" : "G")
                                        .orElse("lane")));
            }
        }
        svg.close().close();
    }

    private void line(Shape shape, String style) {
        svg.add("polyline", "class", style, "points", XmlText.points(shape));
    }

    /** The roads around some points, with labels whose size does not depend on the scale. */
    private void view(
            List<Point> points, double aroundM, int width, int height, List<Map.Entry<String, Point>> labels) {
        DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
        DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
        double scale = Math.min(
                width / (x.getMax() - x.getMin() + 2 * aroundM), height / (y.getMax() - y.getMin() + 2 * aroundM));
        double left = width / 2.0 - scale * (x.getMin() + x.getMax()) / 2;
        double up = height / 2.0 + scale * (y.getMin() + y.getMax()) / 2;
        svg.open("svg", "x", MARGIN, "y", top, "width", width, "height", height)
                .add("rect", "width", "100%", "height", "100%", "fill", "#f6f7f8")
                .add(
                        "use",
                        "href",
                        "#roads",
                        "transform",
                        "translate(" + XmlText.plain(left) + "," + XmlText.plain(up) + ") scale(" + XmlText.plain(scale)
                                + ")");
        labels.forEach(label -> text(
                label.getKey(),
                left + scale * label.getValue().x(),
                up - scale * label.getValue().y() + 5,
                "m"));
        svg.close();
    }

    private void signal(String id, RingPlan plan) {
        int end = top + height(id);
        List<Turning> turnings = streets.turningsUnder(id);
        String names = turnings.stream()
                .map(turning -> turning.from().name())
                .filter(name -> !name.isEmpty())
                .distinct()
                .limit(3)
                .collect(Collectors.joining(", "));
        String operation = !plan.supplied()
                ? "Webster plan"
                : plan.operation() == Operation.FREE
                        ? "actuated, free"
                        : plan.operation().name().toLowerCase(Locale.ROOT);
        text(
                "Signal " + id + (names.isEmpty() ? "" : " (" + names + ")") + ": " + operation
                        + (plan.operation() == Operation.FREE ? ", longest cycle " : ", cycle ")
                        + XmlText.plain(plan.cycleS()) + " s",
                MARGIN,
                top + 36,
                "h");
        top += 50;
        view(
                turnings.stream().map(turning -> turning.node().at()).toList(),
                AROUND_M,
                CLOSE_UP,
                CLOSE_UP,
                turnings.stream()
                        .map(Turning::from)
                        .distinct()
                        .map(road -> Map.entry(
                                road.id(),
                                built.lane(built.sections()
                                                .last(road)
                                                .laneId(road.lanes().size() / 2))
                                        .shape()
                                        .tail(18)
                                        .first()))
                        .toList());
        rings(plan);
        row("b", "Movement", "Lanes", "Per hour", "Phases");
        for (Turning turning : turnings) {
            double bayM = turning.lanes().stream()
                    .mapToDouble(lane -> turning.from().lanes().get(lane).storageM())
                    .min()
                    .orElseThrow();
            boolean allBays = turning.lanes().stream()
                    .allMatch(lane -> turning.from().lanes().get(lane).isBay());
            row(
                    "",
                    turning.name(),
                    turning.lanes().size()
                            + (streets.laneGroup(turning).size() > 1 ? ", shared" : "")
                            + (Double.isFinite(bayM)
                                    ? (allBays ? ", bay " : ", with a bay of ") + Math.round(bayM) + " m"
                                    : ""),
                    turning.volumes() == null ? "not given" : Long.toString(Math.round(turning.perHour())),
                    built.connections(turning).stream()
                            .flatMap(connection -> phases(connection).stream())
                            .findFirst()
                            .map(ScenarioDrawing::words)
                            .orElse(""));
        }
        for (Crosswalk walk : streets.crosswalksUnder(id)) {
            row(
                    "",
                    walk.name(),
                    "crossing",
                    Long.toString(Math.round(walk.volumes().perHour())),
                    built.network().controlledBy(id).stream()
                            .filter(connection -> built.crossing(walk)
                                    .filter(connection.to()::equals)
                                    .isPresent())
                            .flatMap(connection -> phases(connection).stream())
                            .findFirst()
                            .map(ScenarioDrawing::words)
                            .orElse(""));
        }
        top = end;
    }

    private static String words(LinkPhases link) {
        if (link.kind() == LinkKind.FREE_TURN) {
            return "never stopped";
        }
        return Stream.of(
                        numbers("", link.protectedBy()),
                        numbers("gives way in ", link.permittedBy()),
                        link.kind() == LinkKind.TURN_ON_RED ? "may turn on red" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String numbers(String prefix, Set<Integer> phases) {
        return phases.isEmpty()
                ? ""
                : phases.stream().sorted().map(String::valueOf).collect(Collectors.joining(", ", prefix, ""));
    }

    private void row(String style, String name, String lanes, String perHour, String phases) {
        top += LINE;
        text(name, RIGHT, top, style);
        text(lanes, RIGHT + 100, top, style);
        text(perHour, RIGHT + 310, top, style + " n");
        text(phases, RIGHT + 330, top, style);
    }

    /** A bar for each ring, from the start of the first phase, with each phase's number and split. */
    private void rings(RingPlan plan) {
        double scale = (WIDTH - MARGIN - RIGHT) / plan.cycleS();
        PhaseTiming first = plan.phases().get(0);
        svg.open(
                "svg",
                "x",
                RIGHT,
                "y",
                top,
                "width",
                WIDTH - MARGIN - RIGHT,
                "height",
                36 * plan.rings().size());
        for (PhaseTiming phase : plan.phases()) {
            double startS = plan.sinceStart(first, tenths(phase.startS())) / 10.0;
            int y = 36 * plan.rings().indexOf(phase.ring());
            for (double fromS : startS + phase.splitS() > plan.cycleS() + 0.05
                    ? List.of(startS, startS - plan.cycleS())
                    : List.of(startS)) {
                bar(scale * fromS, y, scale * phase.splitS(), "#e5736b");
                bar(scale * fromS, y, scale * (phase.greenS() + phase.yellowS()), "#f5d547");
                bar(scale * fromS, y, scale * phase.greenS(), "#9fdcae");
                text(
                        phase.number()
                                + (scale * phase.splitS() < 56 ? "" : ": " + XmlText.plain(phase.splitS()) + " s"),
                        scale * fromS + 3,
                        y + 20,
                        "");
            }
        }
        svg.close();
        top += 36 * plan.rings().size() + 14;
        text(
                "Each phase with its split."
                        + (plan.operation() == Operation.FREE
                                ? ""
                                : " Phase " + first.number() + " starts " + XmlText.plain(first.startS())
                                        + " s into the simulation."),
                RIGHT,
                top,
                "");
        top += LINE;
    }

    private void bar(double x, int y, double width, String colour) {
        svg.add("rect", "x", x, "y", y, "width", width, "height", 30, "fill", colour);
    }
}
