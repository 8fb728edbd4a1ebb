package cvmp.sim.world;

import cvmp.sim.sumo.Traci;
import java.util.ArrayList;
import java.util.List;

/** A stop line on a vehicle's way: SUMO's id of the signal, the link that it will use, and how far off it is. */
record NextSignal(String id, int link, double distanceM) {
    /** Reads the answer to {@link Traci#NEXT_SIGNALS}, nearest first. */
    static List<NextSignal> read(Traci answer) {
        answer.readInt();
        List<NextSignal> signals = new ArrayList<>();
        for (int left = answer.readInt(); left > 0; left--) {
            signals.add(new NextSignal(answer.readString(), answer.readInt(), answer.readDouble()));
            answer.readByte();
        }
        return signals;
    }
}
