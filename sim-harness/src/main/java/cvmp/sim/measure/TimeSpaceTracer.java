package cvmp.sim.measure;

import cvmp.sim.world.RoadUser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Collects the lines of one corridor's time-space diagram. */
final class TimeSpaceTracer {
    private static final double SPAN_S = 600;
    private static final double WARM_UP_S = 900;
    private static final int MAX_TRACES = 1500;

    /** A point this near to the line between its neighbours is left out. */
    private static final double TOLERANCE_M = 2;

    private final RouteGraph roads;
    private final List<RouteGraph.Join> stopLines;
    private final Map<String, Double> startsM = new HashMap<>();
    private final double lengthM;
    private final double fromS;
    private final List<TimeSpace.Trace> traces = new ArrayList<>();

    /** The diagram starts once the network has filled, or in the middle of a short run, or with a run of no set end. */
    TimeSpaceTracer(RouteGraph roads, Corridor corridor, double beginS, double plannedEndS) {
        this.roads = roads;
        stopLines = corridor.joins().stream()
                .filter(join -> !join.signalled().isEmpty())
                .toList();
        List<String> edges = corridor.edges();
        double[] alongM = roads.startsM(edges);
        String first = stopLines.get(0).from();
        double cutM = Math.max(0, alongM[edges.indexOf(first)] + roads.lengthM(first) - Corridor.LEAD_IN_M);
        for (int i = 0; i < edges.size(); i++) {
            startsM.putIfAbsent(edges.get(i), alongM[i] - cutM);
        }
        lengthM = atM(stopLines.get(stopLines.size() - 1)) + Corridor.LEAD_OUT_M;
        double spareS = Double.isFinite(plannedEndS) ? Math.max(0, plannedEndS - beginS - SPAN_S) : 0;
        fromS = beginS + Math.min(WARM_UP_S, 60 * Math.floor(spareS / 120));
    }

    private double atM(RouteGraph.Join stopLine) {
        return Objects.requireNonNull(startsM.get(stopLine.from())) + roads.lengthM(stopLine.from());
    }

    void trace(Trajectory path) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < path.size(); i++) {
            double timeS = path.at(i).timeS();
            Double startM =
                    timeS < fromS || timeS > fromS + SPAN_S ? null : startsM.get(path.journey.route.get(path.edges[i]));
            double atM = startM == null ? -1 : startM + path.alongM[i] - path.startsM[path.edges[i]];
            if (atM >= 0 && atM <= lengthM) {
                points.add(new double[] {timeS, atM});
            } else if (!points.isEmpty()) {
                keep(path, points);
                points.clear();
            }
        }
        keep(path, points);
    }

    private void keep(Trajectory path, List<double[]> points) {
        if (points.size() < 2 || traces.size() == MAX_TRACES) {
            return;
        }
        List<Integer> kept = new ArrayList<>();
        int anchor = 0;
        for (int i = 0; i < points.size(); i++) {
            if (i == 0 || i == points.size() - 1 || !isStraight(points.subList(anchor, i + 2))) {
                kept.add((int) Math.round(points.get(i)[0]));
                kept.add((int) Math.round(points.get(i)[1]));
                anchor = i;
            }
        }
        traces.add(new TimeSpace.Trace(path.trip.type().user().word(), kept));
    }

    private static boolean isStraight(List<double[]> points) {
        double[] first = points.get(0);
        double[] last = points.get(points.size() - 1);
        double speedMps = (last[1] - first[1]) / (last[0] - first[0]);
        for (double[] point : points) {
            if (Math.abs(first[1] + speedMps * (point[0] - first[0]) - point[1]) > TOLERANCE_M) {
                return false;
            }
        }
        return true;
    }

    TimeSpace diagram(Map<String, SignalLabels> signals, SignalLog log, double endS) {
        double untilS = Math.max(fromS, Math.min(endS, fromS + SPAN_S));
        List<TimeSpace.StopLine> lines = new ArrayList<>();
        for (RouteGraph.Join join : stopLines) {
            List<Integer> links = join.signalled().stream().map(c -> c.link()).toList();
            List<TimeSpace.Change> changes = log.spells(join.signal(), links).stream()
                    .filter(spell -> spell.untilS() > fromS && spell.fromS() < untilS)
                    .map(spell -> new TimeSpace.Change(Math.max(fromS, spell.fromS()), spell.aspect()))
                    .toList();
            lines.add(new TimeSpace.StopLine(join.signal(), Math.rint(atM(join)), changes));
        }
        RouteGraph.Join first = stopLines.get(0);
        String direction = Objects.requireNonNull(signals.get(first.signal()))
                .label(first.from(), first.to(), RoadUser.CAR)
                .approach();
        return new TimeSpace(direction, fromS, untilS, Math.rint(lengthM), lines, traces);
    }
}
