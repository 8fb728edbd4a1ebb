package cvmp.rsu.estimate;

import cvmp.rsu.signal.SignalState;
import cvmp.rsu.traffic.Right;
import java.util.Arrays;

/** What each group shows, and for how long it has. The estimate follows this, never what was asked for. */
final class ShownGreens {
    final Right[] rights;
    private final int[] heldS;

    ShownGreens(int groups) {
        rights = new Right[groups];
        Arrays.fill(rights, Right.STOP);
        heldS = new int[groups];
    }

    /** Call once a second, before the next request: what shows now has shown for the second just past. */
    void update(SignalState signals) {
        for (int group = 0; group < rights.length; group++) {
            Right right = Right.of(signals.aspect(group));
            heldS[group] = right == rights[group] ? heldS[group] + 1 : 1;
            rights[group] = right;
        }
    }

    Right right(int group) {
        return rights[group];
    }

    /** For how long the group has had its present right. */
    int heldS(int group) {
        return heldS[group];
    }
}
