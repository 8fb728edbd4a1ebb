package cvmp.sim.build;

import cvmp.sim.build.BuiltNetwork.Corner;
import cvmp.sim.build.RoadSections.Section;
import cvmp.sim.build.RouteSplit.TurnChain;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.Volumes;
import cvmp.sim.streets.Volumes.VehicleKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the traffic as flows that arrive at random, so that each seed gives another day with the same volumes. */
final class RoutesFile {
    /** A flow starts at most one vehicle a second. Well below that, its arrivals are as random as a street's. */
    private static final double MOST_PER_S = 0.25;

    private static final double WALK_M = 10;

    private final StreetModel streets;
    private final BuiltNetwork built;
    private final XmlText xml = new XmlText().open("routes");
    /** SUMO wants flows in the order of their start. */
    private final Map<Integer, List<Runnable>> flowsByBin = new TreeMap<>();

    private RoutesFile(StreetModel streets, BuiltNetwork built) {
        this.streets = streets;
        this.built = built;
    }

    static void write(
            Path file,
            StreetModel streets,
            BuiltNetwork built,
            List<Map.Entry<TurnChain, Long>> routes,
            List<Crosswalk> walks)
            throws IOException {
        RoutesFile writer = new RoutesFile(streets, built);
        writer.xml
                .add("vType", "id", "car", "vClass", "passenger")
                .add("vType", "id", "truck", "vClass", "truck", "length", 10)
                .add("vType", "id", "articulated", "vClass", "trailer")
                .add("vType", "id", "bus", "vClass", "bus");
        for (int i = 0; i < routes.size(); i++) {
            writer.addRoute(
                    "route" + (i + 1), routes.get(i).getKey(), routes.get(i).getValue());
        }
        walks.forEach(writer::addWalk);
        writer.flowsByBin.values().forEach(flows -> flows.forEach(Runnable::run));
        writer.xml.write(file);
    }

    /** A route has the mean of its turns' mixes of vehicles and peaks. */
    private void addRoute(String id, TurnChain chain, long count) {
        List<Section> edges = new ArrayList<>(chain.roads().stream()
                .flatMap(road -> built.sections().of(road).stream())
                .toList());
        if (chain.endsInside()) {
            int skipped = built.sections()
                            .of(chain.roads().get(chain.roads().size() - 1))
                            .size()
                    - 1;
            edges.subList(edges.size() - skipped, edges.size()).clear();
        }
        xml.add("route", "id", id, "edges", edges.stream().map(Section::id).collect(Collectors.joining(" ")));
        Volumes volumes = new Volumes(streets.bins(), streets.intervalS());
        for (Turning turning : chain.turnings()) {
            Volumes own = Objects.requireNonNull(turning.volumes());
            volumes.add(own, count / own.total() / chain.turnings().size());
        }
        Object departPos = chain.startsInside() ? (Object) (lengthM(edges.get(0)) / 3) : "base";
        Object arrivalPos = chain.endsInside() ? (Object) (lengthM(edges.get(edges.size() - 1)) / 2) : "max";
        for (VehicleKind kind : VehicleKind.values()) {
            String type = kind.name().toLowerCase(Locale.ROOT);
            addFlows(
                    id + "-" + type,
                    bin -> volumes.count(kind, bin),
                    flow -> xml.add(
                            "flow",
                            with(
                                    flow,
                                    "type",
                                    type,
                                    "route",
                                    id,
                                    "departLane",
                                    "best",
                                    "departSpeed",
                                    "max",
                                    "departPos",
                                    departPos,
                                    "arrivalPos",
                                    arrivalPos)));
        }
    }

    private double lengthM(Section section) {
        return built.lane(section.laneId(0)).lengthM();
    }

    /** Half of the people cross each way. */
    private void addWalk(Crosswalk walk) {
        List<Corner> corners = built.corners(walk);
        for (int i = 0; i < 2; i++) {
            Corner from = corners.get(i);
            Corner to = corners.get(1 - i);
            String type = SignalsFile.pedestrianType(walk, i);
            addFlows(
                    type,
                    bin -> walk.volumes().count(bin) / 2,
                    flow -> xml.open("personFlow", with(flow, "type", type, "departPos", positionM(from)))
                            .add(
                                    "walk",
                                    "from",
                                    from.footway().edge().id(),
                                    "to",
                                    to.footway().edge().id(),
                                    "arrivalPos",
                                    positionM(to))
                            .close());
        }
    }

    private static double positionM(Corner corner) {
        double fromCornerM = Math.min(WALK_M, corner.footway().lengthM() / 3);
        return corner.footwayEnters() ? corner.footway().lengthM() - fromCornerM : fromCornerM;
    }

    private static Object[] with(List<Object> first, Object... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toArray();
    }

    /** Intervals with the same rate share a flow. */
    private void addFlows(String id, IntToDoubleFunction count, Consumer<List<Object>> writer) {
        int end;
        for (int bin = 0; bin < streets.bins(); bin = end) {
            end = bin + 1;
            while (end < streets.bins() && count.applyAsDouble(end) == count.applyAsDouble(bin)) {
                end++;
            }
            double perS = count.applyAsDouble(bin) / streets.intervalS();
            int parts = perS < 1e-6 ? 0 : (int) Math.ceil(perS / MOST_PER_S);
            for (int part = 0; part < parts; part++) {
                List<Object> flow = List.of(
                        "id",
                        id + "-" + (bin + 1) + "-" + (part + 1),
                        "begin",
                        bin * streets.intervalS(),
                        "end",
                        end * streets.intervalS(),
                        "probability",
                        perS / parts);
                flowsByBin.computeIfAbsent(bin, unused -> new ArrayList<>()).add(() -> writer.accept(flow));
            }
        }
    }
}
