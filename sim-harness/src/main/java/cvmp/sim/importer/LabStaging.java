package cvmp.sim.importer;

import cvmp.sim.net.Programme;
import cvmp.sim.net.Programme.Phase;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Takes each distinct green phase for a stage, however short it is, as published benchmarks do. */
final class LabStaging {
    private final Programme programme;
    private final Set<Integer> crossingLinks;
    private final List<String> states = new ArrayList<>();

    static Staging of(Programme programme, Set<Integer> crossingLinks) throws UncontrollableException {
        return new LabStaging(programme, crossingLinks).staging();
    }

    private LabStaging(Programme programme, Set<Integer> crossingLinks) {
        this.programme = programme;
        this.crossingLinks = crossingLinks;
        List<String> greens = programme.phases().stream()
                .filter(Phase::isGreen)
                .map(Phase::state)
                .distinct()
                .toList();
        for (String state : greens) {
            if (greens.stream().noneMatch(other -> !other.equals(state) && isPartOf(state, other))) {
                states.add(state);
            }
        }
    }

    /** A phase that only clears another's crossings is no stage of its own: the unit times that clearance. */
    private boolean isPartOf(String phase, String stage) {
        for (int link = 0; link < phase.length(); link++) {
            boolean cleared = crossingLinks.contains(link) && phase.charAt(link) == 'r';
            if (phase.charAt(link) != stage.charAt(link) && !cleared) {
                return false;
            }
        }
        return true;
    }

    private Staging staging() throws UncontrollableException {
        UncontrollableException.requireStages(states.size());
        List<Integer> order = new ArrayList<>();
        List<Double> splitsS = new ArrayList<>();
        double leadInS = 0;
        for (Phase phase : programme.phases()) {
            int last = order.size() - 1;
            int stage = stageOf(phase, last < 0 ? -1 : order.get(last));
            if (stage >= 0 && (last < 0 || order.get(last) != stage)) {
                order.add(stage);
                splitsS.add(phase.durationS());
            } else if (last < 0) {
                leadInS += phase.durationS();
            } else {
                splitsS.set(last, splitsS.get(last) + phase.durationS());
            }
        }
        int last = order.size() - 1;
        splitsS.set(last, splitsS.get(last) + leadInS);
        double offsetS = programme.offsetS() + leadInS;
        if (last > 0 && order.get(0).equals(order.get(last))) {
            order.remove(last);
            offsetS -= splitsS.get(last);
            splitsS.set(0, splitsS.get(0) + splitsS.remove(last));
        }
        return new Staging(
                states.stream().map(state -> state.replaceAll("[^Gg]", "r")).toList(),
                IntStream.range(0, states.size()).mapToObj(Staging::plainId).toList(),
                IntStream.range(0, order.size())
                        .mapToObj(i -> new Staging.Step(order.get(i), splitsS.get(i)))
                        .toList(),
                offsetS);
    }

    private int stageOf(Phase phase, int running) {
        if (!phase.isGreen() || states.contains(phase.state())) {
            return states.indexOf(phase.state());
        }
        if (running >= 0 && isPartOf(phase.state(), states.get(running))) {
            return running;
        }
        return states.indexOf(states.stream()
                .filter(state -> isPartOf(phase.state(), state))
                .findFirst()
                .orElseThrow());
    }
}
