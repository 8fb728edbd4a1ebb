package cvmp.sim.build;

import static cvmp.sim.streets.StreetModel.LANE_WIDTH_M;

import cvmp.rsu.site.DrivingSide;
import cvmp.sim.net.Shape;
import cvmp.sim.streets.Manoeuvre;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.ApproachLane;
import cvmp.sim.streets.StreetModel.Node;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.TravelDirection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Cuts each road into SUMO's edges, with a new one wherever a bay begins or a lane ends. */
final class RoadSections {
    private static final double SHORTEST_M = 15;
    private static final double CORNER_M = 4;
    /** How far a lane goes on beyond a junction, if the road has fewer than drive into it. */
    private static final double MERGE_M = 80;

    /**
     * One edge.
     *
     * @param lanes the road's lanes that it has, from the kerb; negative for one that ends with it
     * @param shape its middle, or its inner side if it is one half of a street
     */
    record Section(String id, List<Integer> lanes, Shape shape, boolean centred, boolean footway) {
        /** SUMO's index of the lane that is this many from the kerb. */
        int index(int fromKerb) {
            return fromKerb + (footway ? 1 : 0);
        }

        String laneId(int fromKerb) {
            return id + "_" + index(fromKerb);
        }
    }

    private final StreetModel streets;
    private final Map<String, List<Section>> byRoad = new HashMap<>();

    RoadSections(StreetModel streets) {
        this.streets = streets;
        streets.roads().forEach(road -> byRoad.put(road.id(), cut(road)));
    }

    /** In the direction of travel. */
    List<Section> of(Road road) {
        return Objects.requireNonNull(byRoad.get(road.id()));
    }

    Section first(Road road) {
        return of(road).get(0);
    }

    /** It has the road's own id. */
    Section last(Road road) {
        return of(road).get(of(road).size() - 1);
    }

    private List<Section> cut(Road road) {
        double lengthM = road.course().lengthM();
        double stopLineM = road.ownCourse() ? 0 : setbackM(road.to(), road);
        double roomM = lengthM - setbackM(road.from(), road) - SHORTEST_M;
        double longestM =
                road.lanes().stream().mapToDouble(ApproachLane::storageM).max().orElseThrow();
        // Each lane's start, as a distance from the road's end. Bays of nearly the same length start together.
        TreeSet<Double> cutsM = new TreeSet<>(List.of(0.0, lengthM));
        Map<Integer, Double> startsM = new TreeMap<>();
        IntStream.range(0, road.lanes().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        lane -> -road.lanes().get(lane).storageM()))
                .forEach(lane -> {
                    double storageM = road.lanes().get(lane).storageM();
                    double startM = stopLineM + Math.max(SHORTEST_M, storageM);
                    double nextM = Objects.requireNonNullElse(cutsM.ceiling(startM), lengthM);
                    startM = storageM == longestM || startM > roomM
                            ? lengthM
                            : nextM - startM < SHORTEST_M ? nextM : startM;
                    cutsM.add(startM);
                    startsM.put(lane, startM);
                });
        long through =
                startsM.values().stream().filter(startM -> startM == lengthM).count();
        int merging = (int) (streets.turnings().stream()
                        .filter(turning -> turning.to().id().equals(road.id()))
                        .mapToInt(turning -> turning.lanes().size())
                        .max()
                        .orElse(0)
                - through);
        double freeM = Math.max(stopLineM, Objects.requireNonNull(cutsM.lower(lengthM))) + SHORTEST_M;
        boolean merges = merging > 0 && freeM < roomM;
        if (merges) {
            cutsM.add(Math.max(freeM, roomM - MERGE_M));
        }
        List<Double> fromStartM = List.copyOf(cutsM.descendingSet());
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i + 1 < fromStartM.size(); i++) {
            double startM = fromStartM.get(i);
            List<Integer> lanes = new ArrayList<>(
                    IntStream.range(i == 0 && merges ? -merging : 0, 0).boxed().toList());
            startsM.forEach((lane, laneStartM) -> lanes.addAll(laneStartM >= startM ? List.of(lane) : List.of()));
            int toGo = fromStartM.size() - 2 - i;
            boolean footway = (i == 0 && hasCrossing(road.from())) || (toGo == 0 && hasCrossing(road.to()));
            Shape course = road.course().between(lengthM - startM, lengthM - fromStartM.get(i + 1));
            sections.add(section(road, road.id() + (toGo == 0 ? "" : "." + toGo), lanes, course, footway));
        }
        return sections;
    }

    /** Lanes that turn across traffic lie in the median, so that the through lanes of opposite arms line up. */
    private Section section(Road road, String id, List<Integer> lanes, Shape course, boolean footway) {
        Optional<Road> opposite = streets.roads().stream()
                .filter(other -> other.from().equals(road.to()) && other.to().equals(road.from()))
                .findFirst();
        if (road.ownCourse() || opposite.isEmpty()) {
            return new Section(id, lanes, course, true, footway);
        }
        List<Integer> inMedian = medianLanes(road);
        double halfMedianM =
                Math.max(inMedian.size(), medianLanes(opposite.get()).size()) * LANE_WIDTH_M / 2;
        double toKerbM = halfMedianM - lanes.stream().filter(inMedian::contains).count() * LANE_WIDTH_M;
        return new Section(
                id, lanes, course.shifted(streets.side() == DrivingSide.LEFT ? -toKerbM : toKerbM), false, footway);
    }

    private List<Integer> medianLanes(Road road) {
        int outermost = streets.turningsFrom(road).stream()
                .filter(turning -> turning.manoeuvre() == Manoeuvre.THROUGH)
                .flatMap(turning -> turning.lanes().stream())
                .max(Integer::compare)
                .orElse(road.lanes().size());
        return IntStream.range(outermost + 1, road.lanes().size()).boxed().toList();
    }

    /** About how far from a node its junction reaches along a road. */
    private double setbackM(Node node, Road road) {
        return streets.roads().stream()
                .filter(other -> other.from().equals(node) != other.to().equals(node))
                .filter(other -> !List.of(road.from(), road.to()).containsAll(List.of(other.from(), other.to())))
                .filter(other -> Math.abs(90
                                - TravelDirection.apartDeg(
                                        other.course().bearingDeg(),
                                        road.course().bearingDeg()))
                        < 60)
                .mapToDouble(
                        other -> (other.lanes().size() - medianLanes(other).size() / 2.0) * LANE_WIDTH_M + CORNER_M)
                .reduce(0, Math::max);
    }

    private boolean hasCrossing(Node node) {
        return streets.crosswalks().stream().anyMatch(walk -> walk.node().equals(node));
    }
}
