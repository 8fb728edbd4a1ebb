package cvmp.sim.world;

import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Detector;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Network.RoadLane;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where one of a site's detectors lies on SUMO's lanes, and the detectors of SUMO's that stand for it. A zone has one
 * for each lane that it reaches, because SUMO 1.15 can abort on one that spans several.
 *
 * @param parts from the downstream end upstream; one for a loop
 */
record DetectorLayout(String id, List<Part> parts, boolean isZone) {

    /** SUMO moves the ends of a shorter one. Any vehicle on so short a part also stands on the next. */
    private static final double SHORTEST_PART_M = 0.5;

    /** Few drivers are faster than this, as a multiple of the limit. */
    private static final double FASTEST = 1.5;

    /** A stretch of one lane, in the metres that vehicles drive. */
    record Part(RoadLane lane, double fromM, double toM) {}

    static DetectorLayout of(Network network, ImportedSignal signal, int site, int index) {
        Detector detector = signal.site().detectors().get(index);
        RoadLane lane = network.lane(detector.lane());
        ImportedSignal.PlacedLane placed = signal.lanes().get(detector.lane());
        if (lane == null || placed == null) {
            throw new BadInputException("site " + signal.site().id() + ": detector " + detector.id() + " lies on "
                    + detector.lane() + ", which is no lane of this signal in SUMO. Keep the imported lane ids.");
        }
        String id = "cvmp-" + site + "-" + index;
        double beforeEnd = (detector.distanceM() - placed.endM())
                / Math.max(0.1, lane.shape().lengthM());
        double endM = lane.lengthM() * Math.max(0, 1 - beforeEnd);
        // A short detector sampled once a step, as a zone is, would merge successive cars.
        if (detector.isZone()) {
            List<Part> parts = cover(upstream(network, signal.column(lane.id())), endM, detector.lengthM());
            if (!parts.isEmpty()) {
                return new DetectorLayout(id, parts, true);
            }
        }
        double toM = Math.min(endM, lane.lengthM());
        return new DetectorLayout(id, List.of(new Part(lane, Math.max(0, toM - detector.lengthM()), toM)), false);
    }

    /** The lanes of a column, with the paths across the junctions between them. */
    private static List<RoadLane> upstream(Network network, List<String> column) {
        List<RoadLane> lanes = new ArrayList<>();
        for (String id : column) {
            RoadLane lane = network.lane(id);
            if (lane == null) {
                break;
            }
            int joint = lanes.size();
            RoadLane via = joint == 0 ? null : via(network, lane, lanes.get(joint - 1));
            while (via != null && !lanes.contains(via)) {
                lanes.add(joint, via);
                via = via(network, via, lanes.get(joint - 1));
            }
            lanes.add(lane);
        }
        return lanes;
    }

    private static @Nullable RoadLane via(Network network, RoadLane from, RoadLane to) {
        return network.leaving(from).stream()
                .filter(connection -> connection.to().id().equals(to.id()))
                .map(Connection::via)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Goes {@code lengthM} upstream from {@code endM} on the first lane, or as far as the lanes reach. */
    private static List<Part> cover(List<RoadLane> lanes, double endM, double lengthM) {
        List<Part> parts = new ArrayList<>();
        double beyondM = endM - lanes.get(0).lengthM();
        for (RoadLane lane : lanes) {
            double fromM = Math.max(0, lane.lengthM() + beyondM - lengthM);
            double toM = lane.lengthM() + Math.min(0, beyondM);
            if (toM - fromM >= SHORTEST_PART_M) {
                parts.add(new Part(lane, fromM, toM));
            }
            beyondM += lane.lengthM();
        }
        return parts;
    }

    List<String> areaIds() {
        List<String> ids = new ArrayList<>();
        for (int part = 0; isZone && part < parts.size(); part++) {
            ids.add(id + "-" + part);
        }
        return ids;
    }

    /** A zone that a vehicle can cross between two steps has a loop at its upstream end, so that none is missed. */
    boolean hasLoop(long stepMs) {
        double lengthM =
                parts.stream().mapToDouble(part -> part.toM() - part.fromM()).sum();
        return !isZone || lengthM < FASTEST * parts.get(0).lane().speedMps() * stepMs / 1000;
    }

    void write(AdditionalFile file, long stepMs) {
        // SUMO wants the period of a detector's output, which goes nowhere, to be a whole number of steps.
        double periodS = 60 * stepMs / 1000.0;
        List<String> areas = areaIds();
        for (int i = 0; i < areas.size(); i++) {
            Part part = parts.get(i);
            file.line(
                    "<laneAreaDetector id='%s' lane='%s' pos='%s' endPos='%s' freq='%s' file='NUL' friendlyPos='true'/>",
                    areas.get(i), part.lane().id(), part.fromM(), part.toM(), periodS);
        }
        if (hasLoop(stepMs)) {
            Part last = parts.get(parts.size() - 1);
            file.line(
                    "<inductionLoop id='%s' lane='%s' pos='%s' length='%s' freq='%s' file='NUL' friendlyPos='true'/>",
                    id, last.lane().id(), last.fromM(), isZone ? 0 : last.toM() - last.fromM(), periodS);
        }
    }
}
