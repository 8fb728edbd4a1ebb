package cvmp.rsu.soak;

import java.util.Random;

/** A trouble that comes at random and lasts a random time. */
final class RandomTrouble {
    private final int meanGapS;
    private final int longestS;
    private int leftS;
    private int count;

    RandomTrouble(int meanGapS, int longestS) {
        this.meanGapS = Math.max(1, meanGapS);
        this.longestS = Math.max(1, longestS);
    }

    /** Call once a second. Returns whether the trouble is on. */
    boolean next(Random random) {
        if (leftS > 0) {
            leftS--;
        } else if (random.nextInt(meanGapS) == 0) {
            leftS = 1 + random.nextInt(longestS);
            count++;
        }
        return leftS > 0;
    }

    int count() {
        return count;
    }
}
