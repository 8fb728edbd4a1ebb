package cvmp.rsu.traffic;

import cvmp.rsu.track.SlowSpeeds;
import cvmp.rsu.track.Track;
import cvmp.v2x.message.Turn;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Learns where vehicles go, by watching them leave. It counts for each stretch of each lane, so it also learns where
 * drivers change lanes, how many turn off before the line, and how far position error puts them in the wrong lane.
 */
public final class Turns {
    private static final double[] STRETCH_ENDS_M = {25, 80, 200, Double.POSITIVE_INFINITY};
    /** Before anything is learned: how likely a way from another lane is, for each stretch: moving, then standing. */
    private static final double[] LANE_CHANGE = {0.01, 0.1, 0.5, 1, 0.005, 0.02, 0.02, 0.02};

    private static final double SIDE_ROAD_STRAYING = 0.4;
    /** The prior counts as this many vehicles. */
    private static final double PRIOR_VEH = 2;
    /** Counts are halved here, so that ratios follow the time of day. */
    private static final double MEMORY_VEH = 400;
    /** A turn signal multiplies the odds of its turn by this. */
    private static final double HINT_ODDS = 5;

    private static final int STRETCHES_KEPT = 24;

    private final Junction junction;
    /** For each stretch: vehicles that took each way of the approach, and last those that strayed. */
    private final double[] stretchCounts;

    private final int row;
    private final double[] wayCounts;
    private final long[] passages;
    private final char[] visited;
    private final byte[] visits;

    Turns(Junction junction, int capacity) {
        this.junction = junction;
        row = junction.mostWaysOnALink() + 1;
        stretchCounts = new double[junction.site().lanes().size() * LANE_CHANGE.length * row];
        wayCounts = new double[junction.ways().length];
        passages = new long[capacity];
        visited = new char[capacity * STRETCHES_KEPT];
        visits = new byte[capacity];
    }

    /** The live tables, by the names under which they are stored. */
    public Map<String, double[]> learned() {
        return Map.of("wayCounts", wayCounts, "stretchCounts", stretchCounts);
    }

    /** The share of its approach's traffic that takes this way. */
    public double ratio(Way way) {
        double total = 0;
        for (Way other : junction.waysOfLink(way.approach())) {
            total += count(other);
        }
        return count(way) / total;
    }

    /** Fills in the chance of each way of the vehicle's approach. They sum to less than 1 where it may turn off. */
    public void chances(Track track, double[] byLocalWay) {
        Way[] ways = junction.waysOfLink(track.link());
        int stretch = stretch(track);
        int at = stretch * row;
        double prior = 0;
        for (Way way : ways) {
            double reach = junction.feeds(track.lane(), way.queue()) ? 1 : LANE_CHANGE[stretch % LANE_CHANGE.length];
            byLocalWay[way.local()] = reach * count(way);
            prior += byLocalWay[way.local()];
        }
        double arriving = PRIOR_VEH;
        double fitting = 0;
        for (Way way : ways) {
            double vehicles = stretchCounts[at + way.local()] + PRIOR_VEH * byLocalWay[way.local()] / prior;
            arriving += stretchCounts[at + way.local()];
            byLocalWay[way.local()] = vehicles;
            fitting += way.turn() == track.turn() ? vehicles : 0;
        }
        double straying =
                stretchCounts[at + row - 1] + (junction.onMainRoad(track.lane()) ? 0 : PRIOR_VEH * SIDE_ROAD_STRAYING);
        double otherTurns = fitting == 0 ? 1 : track.turnIsHint() ? 1 / HINT_ODDS : 0;
        double scale = arriving / (arriving + straying) / (fitting + otherTurns * (arriving - fitting));
        for (Way way : ways) {
            byLocalWay[way.local()] *= way.turn() == track.turn() ? scale : scale * otherTurns;
        }
    }

    /** Notes the stretch that the vehicle is on, to be credited once it is known where it went. */
    void visit(Track track) {
        int slot = track.slot();
        if (passages[slot] != track.passage()) {
            passages[slot] = track.passage();
            visits[slot] = 0;
        }
        int stretch = stretch(track);
        for (int v = 0; v < visits[slot]; v++) {
            if (visited[slot * STRETCHES_KEPT + v] == stretch) {
                return;
            }
        }
        visits[slot] = (byte) Math.min(STRETCHES_KEPT, visits[slot] + 1);
        visited[slot * STRETCHES_KEPT + visits[slot] - 1] = (char) stretch;
    }

    /** Returns the way taken, or null if none leads to that link. */
    @Nullable
    Way crossed(Track track, int toLane, int toLink) {
        Way taken = null;
        int bestFit = -1;
        for (Way way : junction.waysOfLink(track.link())) {
            int fit = (junction.feeds(track.lane(), way.queue()) ? 2 : 0) + (way.toLane() == toLane ? 1 : 0);
            if (way.exit() == toLink && fit > bestFit) {
                taken = way;
                bestFit = fit;
            }
        }
        if (taken != null) {
            credit(track, taken.local());
            if (++wayCounts[taken.index()] > MEMORY_VEH) {
                for (Way way : junction.waysOfLink(track.link())) {
                    wayCounts[way.index()] /= 2;
                }
            }
        }
        return taken;
    }

    void strayed(Track track) {
        credit(track, row - 1);
    }

    private void credit(Track track, int outcome) {
        visit(track);
        for (int v = 0; v < visits[track.slot()]; v++) {
            int at = visited[track.slot() * STRETCHES_KEPT + v] * row;
            if (++stretchCounts[at + outcome] > MEMORY_VEH) {
                for (int i = at; i < at + row; i++) {
                    stretchCounts[i] /= 2;
                }
            }
        }
    }

    private double count(Way way) {
        return wayCounts[way.index()] + (way.turn() == Turn.STRAIGHT ? 1.5 : way.turn() == Turn.U_TURN ? 0.1 : 0.5);
    }

    private static int stretch(Track track) {
        int stretch = 0;
        while (track.distanceM() > STRETCH_ENDS_M[stretch]) {
            stretch++;
        }
        // Drivers who stand in a queue have chosen their lane, so each stretch is counted apart for them.
        return track.lane() * LANE_CHANGE.length
                + stretch
                + (track.speedMps() < SlowSpeeds.QUEUED_MPS ? STRETCH_ENDS_M.length : 0);
    }
}
