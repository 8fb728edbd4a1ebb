package cvmp.rsu.policy;

import java.util.Arrays;

/** One order of stages played forward to some second: how far each lane has discharged, and what that was worth. */
final class Play {
    static final int UNDECIDED = -1;

    /** By queue: the lump at the head, the vehicles of it that have left, and all the weight that has left. */
    final int[] head;

    final double[] usedVeh;
    final double[] relieved;

    double worth;
    /** The worth, plus a guess at that of the vehicles still waiting. Plays are compared by this. */
    double promise;

    /** Whether it has left the running stage. */
    boolean changed;
    /** The stage to ask for now if this play wins. */
    int asksFor;
    /** The groups that are still owed a green: see {@link Obligations}. */
    long owed;

    Play(int queues) {
        head = new int[queues];
        usedVeh = new double[queues];
        relieved = new double[queues];
    }

    void start(long owedGroups) {
        Arrays.fill(head, 0);
        Arrays.fill(usedVeh, 0);
        Arrays.fill(relieved, 0);
        worth = 0;
        changed = false;
        asksFor = UNDECIDED;
        owed = owedGroups;
    }

    void copyFrom(Play other) {
        for (int queue = 0; queue < head.length; queue++) {
            head[queue] = other.head[queue];
            usedVeh[queue] = other.usedVeh[queue];
            relieved[queue] = other.relieved[queue];
        }
        worth = other.worth;
        changed = other.changed;
        asksFor = other.asksFor;
        owed = other.owed;
    }
}
