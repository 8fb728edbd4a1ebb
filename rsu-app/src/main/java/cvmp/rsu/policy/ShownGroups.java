package cvmp.rsu.policy;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.SignalState;

/** What the lamps show in this tick, as sets of groups. */
final class ShownGroups {
    long open;

    /** Open with right of way. */
    long unopposed;

    long yellow;

    private final SignalState signals;
    private final int groups;

    ShownGroups(SignalState signals, int groups) {
        this.signals = signals;
        this.groups = groups;
    }

    void update() {
        open = 0;
        unopposed = 0;
        yellow = 0;
        for (int group = 0; group < groups; group++) {
            Aspect aspect = signals.aspect(group);
            open |= aspect.isGreen() ? 1L << group : 0;
            unopposed |= aspect == Aspect.GREEN ? 1L << group : 0;
            yellow |= aspect == Aspect.YELLOW ? 1L << group : 0;
        }
    }
}
