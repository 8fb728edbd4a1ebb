package cvmp.sim.measure;

import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.sumo.Traci;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Times pedestrians' waits at the kerbs of signalled crossings. A kerb is one of SUMO's walking areas. */
final class PedestrianWaits {
    private static final double STANDING_MPS = 0.2;

    /** Someone on a kerb, with the sampling times at which they stood there. */
    private record Visit(String kerb, List<Double> stoodS) {}

    private final MovementTotals tallies;
    private final Map<String, Connection> crossings = new HashMap<>();
    private final Map<String, List<String>> crossingsByKerb = new TreeMap<>();
    private final Map<String, Visit> visits = new HashMap<>();

    PedestrianWaits(Network network, MovementTotals tallies) {
        this.tallies = tallies;
        network.programmes().stream()
                .flatMap(programme -> network.controlledBy(programme.signal()).stream())
                .filter(Connection::isCrossing)
                .forEach(onTo -> {
                    crossings.putIfAbsent(onTo.to().edge().id(), onTo);
                    beside(onTo.from(), onTo);
                    network.leaving(onTo.to()).forEach(off -> beside(off.to(), onTo));
                });
    }

    private void beside(Network.RoadLane kerb, Connection onTo) {
        crossingsByKerb
                .computeIfAbsent(kerb.edge().id(), unused -> new ArrayList<>())
                .add(onTo.to().edge().id());
    }

    void see(String person, double timeS, String edge, double speedMps) {
        Visit visit = visits.get(person);
        if (visit != null && !visit.kerb().equals(edge)) {
            visits.remove(person);
            count(visit, crossings.containsKey(edge) ? edge : between(visit.kerb(), edge), true);
        }
        if (crossingsByKerb.containsKey(edge)) {
            Visit own = visits.computeIfAbsent(person, unused -> new Visit(edge, new ArrayList<>()));
            if (speedMps < STANDING_MPS) {
                own.stoodS().add(timeS);
            }
        } else if (visit == null && crossings.containsKey(edge)) {
            // They were over the kerb between two samples, and so did not wait.
            count(new Visit(edge, List.of()), edge, true);
        }
        if (crossings.containsKey(edge)) {
            visits.put(person, new Visit(edge, List.of()));
        }
    }

    /** A short crossing can be walked between two samples. */
    private @Nullable String between(String kerb, String otherKerb) {
        return crossingsByKerb.getOrDefault(kerb, List.of()).stream()
                .filter(crossingsByKerb.getOrDefault(otherKerb, List.of())::contains)
                .findFirst()
                .orElse(null);
    }

    /** Asks SUMO where each person on a kerb is bound, which no output tells of those who never got there. */
    Map<String, String> askNextEdges(Traci traci) throws IOException {
        List<String> persons = new ArrayList<>();
        crossingsByKerb.keySet().forEach(kerb -> traci.get(Traci.Domain.EDGE, Traci.PERSON_IDS, kerb));
        traci.exchange();
        for (int i = 0; i < crossingsByKerb.size(); i++) {
            persons.addAll(traci.readAnswer().readStrings());
        }
        persons.forEach(person -> traci.get(Traci.Domain.PERSON, Traci.NEXT_EDGE, person));
        traci.exchange();
        Map<String, String> nextEdges = new TreeMap<>();
        for (String person : persons) {
            nextEdges.put(person, traci.readAnswer().readString());
        }
        return nextEdges;
    }

    void finish(Map<String, String> nextEdges) {
        nextEdges.forEach((person, edge) -> {
            Visit visit = visits.get(person);
            if (visit != null && crossingsByKerb.containsKey(visit.kerb())) {
                count(visit, edge, false);
            }
        });
    }

    private void count(Visit visit, @Nullable String crossing, boolean served) {
        Connection onTo = crossings.get(crossing);
        if (onTo != null) {
            RoadUserTotals tally = tallies.ofCrossing(onTo);
            visit.stoodS().forEach(timeS -> tally.queue.add(timeS, 0));
            double waitS = tallies.sampling.periodS() * visit.stoodS().size();
            tally.add(waitS, waitS > 0 ? 1 : 0, waitS, served);
        }
    }
}
