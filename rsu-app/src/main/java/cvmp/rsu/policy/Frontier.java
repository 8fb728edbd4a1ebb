package cvmp.rsu.policy;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The plays that a search has yet to extend: the most promising one for each second and stage. Spent plays are reused
 * last in, first out, so that a search touches few of them.
 */
final class Frontier {
    private final int stages;
    private final @Nullable Play[] kept;
    private final Play[] spare;
    /** By {@link Play#asksFor}, where {@link Play#UNDECIDED} comes first. */
    private final int[] votes;

    private int spares;

    Frontier(int lastS, int stages, int queues) {
        this.stages = stages;
        kept = new Play[(lastS + 1) * stages];
        // One more is being extended, and one tried.
        spare = new Play[kept.length + 2];
        Arrays.setAll(spare, play -> new Play(queues));
        spares = spare.length;
        votes = new int[stages + 1];
    }

    /** Takes back every play that is kept. */
    void clear() {
        for (int at = 0; spares < spare.length && at < kept.length; at++) {
            Play play = kept[at];
            if (play != null) {
                kept[at] = null;
                release(play);
            }
        }
        Arrays.fill(votes, 0);
    }

    /** A play to fill in, and then to {@link #offer} or {@link #release}. */
    Play borrow() {
        return spare[--spares];
    }

    void release(Play play) {
        spare[spares++] = play;
    }

    /** Keeps the better of this play and the one that is there, and releases the other. */
    void offer(Play play, int second, int stage) {
        Play rival = kept[second * stages + stage];
        if (rival == null || play.promise > rival.promise) {
            kept[second * stages + stage] = play;
            votes[play.asksFor + 1]++;
            if (rival != null) {
                votes[rival.asksFor + 1]--;
                release(rival);
            }
        } else {
            release(play);
        }
    }

    /** Removes a play, which the caller must {@link #release}. */
    @Nullable
    Play take(int second, int stage) {
        Play play = kept[second * stages + stage];
        if (play != null) {
            kept[second * stages + stage] = null;
            votes[play.asksFor + 1]--;
        }
        return play;
    }

    @Nullable
    Play at(int second, int stage) {
        return kept[second * stages + stage];
    }

    /** The stage that every kept play asks for now, or {@link Play#UNDECIDED}. */
    int agreed() {
        int agreed = Play.UNDECIDED;
        for (int stage = 0; votes[0] == 0 && stage < stages; stage++) {
            if (votes[stage + 1] > 0) {
                if (agreed != Play.UNDECIDED) {
                    return Play.UNDECIDED;
                }
                agreed = stage;
            }
        }
        return agreed;
    }
}
