package cvmp.rsu.policy;

import java.util.Arrays;

/** One order of stages run forward to some second: how far each lane has discharged, and what that was worth. */
final class StageSequence {
    static final int UNDECIDED = -1;

    /** A lane's numbers lie side by side in {@link #lanes}: the vehicles that left, and the variance that went with them. */
    static final int LEFT = 0;

    static final int RESOLVED = 1;

    /** What those who left counted for. */
    static final int RELIEVED = 2;

    /** The chance that its first vehicle is held, the turners that wait for a gap, and its latest flow. */
    static final int HELD = 3;

    static final int YIELDING = 4;
    static final int FLOW = 5;

    /** The second at which its last green ended. */
    static final int CLOSED = 6;

    static final int PER_LANE = 7;

    final double[] lanes;
    double worth;

    /** The worth, plus a guess at that of the vehicles still waiting. Sequences are compared by this. */
    double promise;

    /** Whether it has left the running stage. */
    boolean changed;

    /** The stage to ask for now if this sequence wins. */
    int asksFor;

    /** The groups that are still owed a green: see {@link DueGroups}. */
    long owed;

    StageSequence(int queues) {
        lanes = new double[queues * PER_LANE];
    }

    void start(long owedGroups) {
        Arrays.fill(lanes, 0);
        worth = 0;
        changed = false;
        asksFor = UNDECIDED;
        owed = owedGroups;
    }

    void copyFrom(StageSequence other) {
        System.arraycopy(other.lanes, 0, lanes, 0, lanes.length);
        worth = other.worth;
        changed = other.changed;
        asksFor = other.asksFor;
        owed = other.owed;
    }
}
