package cvmp.rsu.traffic;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.match.LaneMatch;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.track.ApproachSignals;
import cvmp.rsu.track.Track;
import cvmp.v2x.message.Turn;
import org.jspecify.annotations.Nullable;

/** Reads the signals for the tracker. In flash, or with a cabinet that does not answer, they ask nothing of anyone. */
final class ShownLamps implements ApproachSignals {
    /** Whoever turns on red, where that is allowed, is slower than this at the line. */
    private static final double TURNING_ON_RED_MPS = 8;

    private static final double MEMORY_S = 300;

    private final Junction junction;
    private final int[] linkOfLane;
    private final double[] greenShares;
    private @Nullable SignalState signals;

    ShownLamps(Junction junction, int[] linkOfLane) {
        this.junction = junction;
        this.linkOfLane = linkOfLane;
        greenShares = new double[junction.site().groups().size()];
    }

    /** Call once a second. */
    void follow(SignalState shown) {
        signals = shown;
        for (int group = 0; group < greenShares.length; group++) {
            greenShares[group] += ((shown.aspect(group).isGreen() ? 1 : 0) - greenShares[group]) / MEMORY_S;
        }
    }

    /** Its turn is not known, or that of a vehicle ahead, so the lane's way that has the least green must have it. */
    @Override
    public boolean letGo(Track track) {
        int scarcest = -1;
        for (Way way : junction.waysOfLink(track.link())) {
            if (junction.feeds(track.lane(), way.queue())
                    && (scarcest < 0 || greenShares[way.group()] < greenShares[scarcest])) {
                scarcest = way.group();
            }
        }
        return signals != null && scarcest >= 0 && signals.aspect(scarcest).isGreen();
    }

    /** A lane can be mistaken for its neighbour, so every way of the approach to that exit must have had red. */
    @Override
    public boolean forbade(Track track, int toLane, long sinceMs, double speedMps) {
        boolean forbidden = false;
        for (Way way : junction.waysOfLink(track.link())) {
            if (toLane == LaneMatch.NONE || way.exit() == linkOfLane[toLane]) {
                forbidden = signals != null
                        && signals.aspect(way.group()) == Aspect.RED
                        && signals.aspectSinceMs(way.group()) <= sinceMs
                        && (way.turn() == Turn.STRAIGHT || speedMps >= TURNING_ON_RED_MPS);
                if (!forbidden) {
                    return false;
                }
            }
        }
        return forbidden;
    }
}
