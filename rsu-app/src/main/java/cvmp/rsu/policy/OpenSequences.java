package cvmp.rsu.policy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The sequences that a search has yet to extend: the most promising one for each second and stage. Spent sequences are reused
 * last in, first out, so that a search touches few of them.
 */
final class OpenSequences {
    private final int stages;
    private final @Nullable StageSequence[] kept;
    private final StageSequence[] spare;
    /** By {@link StageSequence#asksFor}, where {@link StageSequence#UNDECIDED} comes first. */
    private final int[] votes;

    private int spares;

    OpenSequences(int lastS, int stages, int queues) {
        this.stages = stages;
        kept = new StageSequence[(lastS + 1) * stages];
        // One more is being extended, and one tried.
        spare = new StageSequence[kept.length + 2];
        Arrays.setAll(spare, sequence -> new StageSequence(queues));
        spares = spare.length;
        votes = new int[stages + 1];
    }

    /** Takes back every sequence that is kept. */
    void clear() {
        for (int at = 0; spares < spare.length && at < kept.length; at++) {
            StageSequence sequence = kept[at];
            if (sequence != null) {
                kept[at] = null;
                release(sequence);
            }
        }
        Arrays.fill(votes, 0);
    }

    /** A sequence to fill in, and then to {@link #offer} or {@link #release}. */
    StageSequence borrow() {
        return spare[--spares];
    }

    void release(StageSequence sequence) {
        spare[spares++] = sequence;
    }

    /** Keeps the better of this sequence and the one that is there, and releases the other. */
    void offer(StageSequence sequence, int second, int stage) {
        StageSequence rival = kept[second * stages + stage];
        if (rival == null || sequence.promise > rival.promise) {
            kept[second * stages + stage] = sequence;
            votes[sequence.asksFor + 1]++;
            if (rival != null) {
                votes[rival.asksFor + 1]--;
                release(rival);
            }
        } else {
            release(sequence);
        }
    }

    /** Removes a sequence, which the caller must {@link #release}. */
    @Nullable
    StageSequence take(int second, int stage) {
        StageSequence sequence = kept[second * stages + stage];
        if (sequence != null) {
            kept[second * stages + stage] = null;
            votes[sequence.asksFor + 1]--;
        }
        return sequence;
    }

    @Nullable
    StageSequence at(int second, int stage) {
        return kept[second * stages + stage];
    }

    /** The stage that every kept sequence asks for now, or {@link StageSequence#UNDECIDED}. */
    int agreed() {
        int agreed = StageSequence.UNDECIDED;
        for (int stage = 0; votes[0] == 0 && stage < stages; stage++) {
            if (votes[stage + 1] > 0) {
                if (agreed != StageSequence.UNDECIDED) {
                    return StageSequence.UNDECIDED;
                }
                agreed = stage;
            }
        }
        return agreed;
    }
}
