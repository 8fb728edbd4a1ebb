package cvmp.rsu.traffic;

import cvmp.rsu.track.Track;
import java.util.Arrays;

/**
 * The delay of the first vehicle in line for each movement (i,o). Where turns are not told, each vehicle counts by the
 * chance that it takes the movement and that none ahead of it does.
 */
final class HeadOfLine {
    private final Junction junction;
    private final Turns turns;
    private final VehicleWeigher weigher;
    /** A vehicle's distance in the upper half, and its position in the list in the lower. */
    private final long[] order;

    private final double[] chances;
    private final double[] noneAhead;
    private final double[] takes;

    HeadOfLine(Junction junction, Turns turns, VehicleWeigher weigher, int capacity) {
        this.junction = junction;
        this.turns = turns;
        this.weigher = weigher;
        order = new long[capacity];
        chances = new double[junction.mostWaysOnALink()];
        noneAhead = new double[junction.linkMovements()];
        takes = new double[junction.linkMovements()];
    }

    void weigh(Track[] waiting, int count, double[] byLinkMovement) {
        for (int position = 0; position < count; position++) {
            order[position] = Math.round(waiting[position].distanceM() * 100) << 32 | position;
        }
        sort(count);
        Arrays.fill(byLinkMovement, 0);
        Arrays.fill(noneAhead, 1);
        for (int place = 0; place < count; place++) {
            Track track = waiting[(int) order[place]];
            Way[] ways = junction.waysOfLink(track.link());
            double delayS = weigher.weigh(Weight.HD_MP, track);
            turns.chances(track, chances);
            for (Way way : ways) {
                takes[way.linkMovement()] += chances[way.local()];
            }
            for (Way way : ways) {
                int movement = way.linkMovement();
                byLinkMovement[movement] += noneAhead[movement] * takes[movement] * delayS;
                noneAhead[movement] *= Math.max(0, 1 - takes[movement]);
                takes[movement] = 0;
            }
        }
    }

    /** Shell's, since the library's sorts allocate. */
    private void sort(int count) {
        for (int gap = count / 3 + 1; gap > 0; gap = gap == 1 ? 0 : gap / 3 + 1) {
            for (int i = gap; i < count; i++) {
                long key = order[i];
                int at = i;
                for (; at >= gap && order[at - gap] > key; at -= gap) {
                    order[at] = order[at - gap];
                }
                order[at] = key;
            }
        }
    }
}
