package cvmp.sim.world;

import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A walking area beside crossings. Whoever is on it and bound for a crossing holds that crossing's button. */
final class WaitingArea {
    private final Map<String, String> nextEdgeByPerson = new HashMap<>();
    private List<String> newcomers = List.of();

    /** Takes in one subscription result, and queues a question about each new person. */
    void read(Traci traci) throws IOException {
        List<String> persons = traci.variable().readStrings();
        nextEdgeByPerson.keySet().retainAll(persons);
        newcomers = persons.stream()
                .filter(person -> !nextEdgeByPerson.containsKey(person))
                .toList();
        newcomers.forEach(person -> traci.get(Domain.PERSON, Traci.NEXT_EDGE, person));
    }

    void readAnswers(Traci traci) throws IOException {
        for (String person : newcomers) {
            nextEdgeByPerson.put(person, traci.readAnswer().readString());
        }
    }

    boolean waitsFor(String crossing) {
        return nextEdgeByPerson.containsValue(crossing);
    }
}
