package cvmp.rsu.mapimport;

import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Defaults;
import cvmp.v2x.message.Turn;
import java.util.List;

/** Proposes a vehicle group's yellow and all-red, for level ground. */
final class ClearanceProposal {
    /** For bicycles and trams. */
    private static final double SLOW_MPS = 4;

    private final MapRoads roads;
    private final Site.Sequence sequence;

    ClearanceProposal(MapRoads roads, Site.Sequence sequence) {
        this.roads = roads;
        this.sequence = sequence;
    }

    double yellowS(List<SignalledConnection> connections) {
        return connections.stream()
                .filter(path -> roads.has(path.from()))
                .mapToDouble(path -> Defaults.yellowS(sequence, roads.link(path.from()), path.turn()))
                .reduce(Defaults.YELLOW_S, Math::max);
    }

    /** The time for a vehicle that enters at the end of yellow to leave the junction. */
    double allRedS(List<SignalledConnection> connections) {
        return upToHalfSecond(connections.stream().mapToDouble(this::clearingS).reduce(1, Math::max));
    }

    private double clearingS(SignalledConnection path) {
        double pathM = path.curve().lengthM();
        return path.isMotorTraffic()
                ? Defaults.clearingS(pathM, roads.link(path.from()).speedLimitMps(), path.turn() == Turn.STRAIGHT)
                : pathM / SLOW_MPS;
    }

    private static double upToHalfSecond(double seconds) {
        return Math.ceil(2 * seconds) / 2;
    }
}
