package cvmp.sim.build;

import cvmp.sim.build.RoadSections.Section;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import cvmp.sim.net.XmlFile;
import cvmp.sim.streets.SignalDesign.DetectorZone;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.StreetSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The network that netconvert has built, with the way to it from the model's turns, crossings and detectors. */
final class BuiltNetwork implements StreetSource.Dimensions {
    /** SUMO stops a vehicle 1 m before the line, so a shorter zone there would miss it. */
    private static final double SHORTEST_STOP_ZONE_M = 2.5;

    /** SUMO aborts on a loop that rounding takes beyond its lane. */
    private static final double END_GAP_M = 0.02;

    /** A detector on one of SUMO's lanes, from {@code startM} along that. {@code distanceM} is from the stop line. */
    record LaidDetector(DetectorZone zone, RoadLane lane, double startM, double lengthM, double distanceM) {
        boolean isAtStopLine() {
            return distanceM < SHORTEST_STOP_ZONE_M;
        }
    }

    /** One end of a crossing: the corner where people wait, and a footway that leads there. */
    record Corner(RoadLane area, RoadLane footway, boolean footwayEnters) {}

    private final Network network;
    private final RoadSections sections;
    private final Map<List<Object>, RoadLane> crossings = new HashMap<>();
    private final Map<String, List<Connection>> onFootInto = new HashMap<>();

    BuiltNetwork(Path file, RoadSections sections) {
        this.sections = sections;
        network = Network.read(file);
        XmlFile.read(file, element -> {
            if (element.has("crossingEdges")) {
                String id = element.text("id");
                crossings.put(
                        List.of(id.substring(1, id.lastIndexOf('_')), Set.copyOf(element.words("crossingEdges"))),
                        lane(id + "_0"));
            }
        });
        network.lanes().stream()
                .flatMap(lane -> network.leaving(lane).stream())
                .filter(connection -> connection.to().use() == null)
                .forEach(connection -> onFootInto
                        .computeIfAbsent(connection.to().id(), unused -> new ArrayList<>())
                        .add(connection));
    }

    Network network() {
        return network;
    }

    RoadSections sections() {
        return sections;
    }

    RoadLane lane(String id) {
        return Objects.requireNonNull(network.lane(id), id);
    }

    List<Connection> connections(Turning turning) {
        Section from = sections.last(turning.from());
        return turning.lanes().stream()
                .flatMap(lane -> network.leaving(lane(from.laneId(lane))).stream())
                .filter(connection -> connection
                        .to()
                        .edge()
                        .id()
                        .equals(sections.first(turning.to()).id()))
                .toList();
    }

    @Override
    public double pathM(Turning turning) {
        return connections(turning).stream()
                .mapToDouble(connection -> network.connector(connection).lengthM())
                .reduce(0, Math::max);
    }

    @Override
    public double crossingM(Crosswalk walk) {
        return corners(walk).size() == 2 ? crossing(walk).orElseThrow().lengthM() : Double.NaN;
    }

    Optional<RoadLane> crossing(Crosswalk walk) {
        return Optional.ofNullable(crossings.get(List.of(walk.node().id(), PlainNetwork.edgesUnder(walk, sections))));
    }

    /** Both ends, or fewer if the crossing cannot be walked. */
    List<Corner> corners(Crosswalk walk) {
        return crossing(walk).stream()
                .flatMap(lane -> Stream.concat(
                        into(lane).stream().map(Connection::from),
                        network.leaving(lane).stream().map(Connection::to)))
                .flatMap(area -> Stream.concat(
                                into(area).stream().map(connection -> new Corner(area, connection.from(), true)),
                                network.leaving(area).stream()
                                        .map(connection -> new Corner(area, connection.to(), false)))
                        .filter(corner -> corner.footway().edge().kind() == Network.Kind.ROAD)
                        .limit(1))
                .toList();
    }

    private List<Connection> into(RoadLane lane) {
        return onFootInto.getOrDefault(lane.id(), List.of());
    }

    /** Empty if it lies beyond the start of its lane. One that reaches beyond its edge is cut there. */
    Optional<LaidDetector> lay(DetectorZone zone) {
        List<Section> all = sections.of(zone.road());
        double endM = 0;
        for (int i = all.size() - 1; i >= 0 && all.get(i).lanes().contains(zone.lane()); i--) {
            RoadLane lane = lane(all.get(i).laneId(all.get(i).lanes().indexOf(zone.lane())));
            if (i + 1 < all.size()) {
                endM += network.leaving(lane).stream()
                        .mapToDouble(connection -> network.connector(connection).lengthM())
                        .min()
                        .orElse(0);
            }
            double insideM = Math.max(END_GAP_M, zone.distanceM() - endM);
            if (insideM < lane.lengthM() - 2 * END_GAP_M) {
                double lengthM = Math.min(
                        lane.lengthM() - insideM - END_GAP_M,
                        Math.max(zone.lengthM(), SHORTEST_STOP_ZONE_M - zone.distanceM()));
                return Optional.of(
                        new LaidDetector(zone, lane, lane.lengthM() - insideM - lengthM, lengthM, endM + insideM));
            }
            endM += lane.lengthM();
        }
        return Optional.empty();
    }
}
