package cvmp.sim.world;

import cvmp.sim.sumo.Traci;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One induction loop. SUMO tells afterwards who passed during a step, and this replays it a step late. */
final class InductionLoop implements DetectorOutput {
    private static final int MAX_EDGES = 32;

    private record Passage(String vehicle, double entryS, double leaveS) {}

    /** When the output is to flip, as a ring. */
    private final long[] edgesMs = new long[MAX_EDGES];

    private final long stepMs;
    private int first;
    private int count;
    private boolean occupied;
    private long readMs = Long.MIN_VALUE;
    private Set<String> reported = Set.of();

    InductionLoop(long stepMs) {
        this.stepMs = stepMs;
    }

    @Override
    public void read(Traci traci, long nowMs) throws IOException {
        traci.variable().readInt();
        List<Passage> passages = new ArrayList<>();
        for (int i = traci.readInt(); i > 0; i--) {
            String vehicle = traci.readString();
            traci.readDouble();
            passages.add(new Passage(vehicle, traci.readDouble(), traci.readDouble()));
            traci.skipString();
        }
        passages.sort(Comparator.comparingDouble(Passage::entryS));
        Set<String> vehicles = new HashSet<>();
        for (Passage passage : passages) {
            if (vehicles.add(passage.vehicle()) && !reported.contains(passage.vehicle())) {
                set(false, passage.entryS(), nowMs);
                set(true, passage.entryS(), nowMs);
            }
            if (passage.leaveS() >= 0) {
                set(false, passage.leaveS(), nowMs);
            }
        }
        set(passages.stream().anyMatch(passage -> passage.leaveS() < 0), 0, nowMs);
        reported = vehicles;
    }

    private void set(boolean on, double atS, long nowMs) {
        boolean lastOn = occupied ^ (count % 2 == 1);
        if (on != lastOn && count < MAX_EDGES) {
            long dueMs = Math.round(atS * 1000) + stepMs;
            edgesMs[(first + count++) % MAX_EDGES] = Math.max(nowMs, Math.min(dueMs, nowMs + stepMs));
        }
    }

    /** Flips at most once a tick, so that every vehicle is a pulse of its own, however close the next. */
    @Override
    public boolean isOccupied(long nowMs) {
        if (nowMs != readMs && count > 0 && edgesMs[first] <= nowMs) {
            occupied = !occupied;
            first = (first + 1) % MAX_EDGES;
            count--;
        }
        readMs = nowMs;
        return occupied;
    }
}
