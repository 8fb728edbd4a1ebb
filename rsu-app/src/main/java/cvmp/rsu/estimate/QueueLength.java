package cvmp.rsu.estimate;

import java.util.Arrays;

/**
 * The chance of each length of one lane's queue, jointly with what its first vehicle can do. Lengths go in half
 * vehicles, about a second of green each, so that discharge is nearly as regular here as on the street.
 */
final class QueueLength {
    /** What the first vehicle can do on green: go, wait for a gap, or stand for a red turn or a blocked exit. */
    enum Head {
        FREE,
        YIELDING,
        HELD
    }

    private static final int FREE = 0;
    private static final int YIELDING = 1;
    private static final int HELD = 2;
    private static final int HEADS = 3;

    /** Longer queues count as this long, which is more than any look-ahead can clear. */
    static final int MOST_VEH = 62;

    private static final int STEPS = 2;
    private static final int LAST = MOST_VEH * STEPS;
    private static final double NEGLIGIBLE = 1e-5;

    /** By head, then length. */
    private final double[][] chances = new double[HEADS][LAST + 1];

    /** No chance lies above this length. */
    private int top;

    private double meanVeh;
    private double varianceVeh2;

    QueueLength() {
        clear();
    }

    double meanVeh() {
        return meanVeh;
    }

    double varianceVeh2() {
        return varianceVeh2;
    }

    double emptyChance() {
        return chances[FREE][0] + chances[YIELDING][0] + chances[HELD][0];
    }

    double chance(Head head) {
        double sum = 0;
        double[] row = chances[head.ordinal()];
        for (int length = 0; length <= top; length++) {
            sum += row[length];
        }
        return sum;
    }

    /** Nobody is there. */
    void clear() {
        for (double[] row : chances) {
            Arrays.fill(row, 0, top + 1, 0);
        }
        top = 0;
        chances[FREE][0] = 1;
    }

    /** With this chance the count starts again from nobody, and the head stays as it is. */
    void restart(double chance) {
        for (double[] row : chances) {
            for (int length = 1; length <= top; length++) {
                row[0] += chance * row[length];
                row[length] *= 1 - chance;
            }
        }
    }

    /** One more vehicle joins, with this chance. If it is the first, it finds itself yielding or held by chance. */
    void join(double chance, double yielding, double held) {
        if (chance <= 0) {
            return;
        }
        double first = chance * chances[FREE][0];
        int from = top;
        top = Math.min(LAST, top + STEPS);
        for (double[] row : chances) {
            for (int length = from; length >= 0; length--) {
                double moved = chance * row[length];
                row[length] -= moved;
                row[Math.min(LAST, length + STEPS)] += moved;
            }
        }
        chances[FREE][STEPS] -= first * (yielding + held);
        chances[YIELDING][STEPS] += first * yielding;
        chances[HELD][STEPS] += first * held;
    }

    /** So many join on average, each by a chance of no more than {@code eachChance}. */
    void joinAbout(double vehicles, double eachChance) {
        int tries = (int) Math.min(2 * MOST_VEH, Math.ceil(vehicles / eachChance));
        for (int n = 0; n < tries; n++) {
            join(Math.min(1, vehicles / tries), 0, 0);
        }
    }

    /** Where the head is free, so many leave; at most two. */
    void discharge(double vehicles) {
        double steps = Math.min(2, vehicles) * STEPS;
        int whole = (int) steps;
        double further = steps - whole;
        // A flow of a whole number of steps would otherwise have no scatter at all.
        double scatter = whole == 0 ? 0 : 0.08 * (1 - further);
        double[] row = chances[FREE];
        for (int length = 1; length <= top; length++) {
            double chance = row[length];
            row[length] = 0;
            row[Math.max(0, length - whole - 1)] += chance * (further + scatter);
            row[Math.max(0, length - whole)] += chance * (1 - further - 2 * scatter);
            row[Math.max(0, Math.min(length, length - whole + 1))] += chance * scatter;
        }
    }

    /**
     * The head changes by these chances.
     *
     * @param counted whether the head is one of those counted here, so that an empty lane has none
     */
    void changeHead(double toYielding, double toHeld, double fromYielding, double fromHeld, boolean counted) {
        double[] free = chances[FREE];
        double[] yielding = chances[YIELDING];
        double[] held = chances[HELD];
        if (counted) {
            free[0] += yielding[0] + held[0];
            yielding[0] = 0;
            held[0] = 0;
        }
        for (int length = counted ? 1 : 0; length <= top; length++) {
            double moreYielding = free[length] * toYielding - yielding[length] * fromYielding;
            double moreHeld = free[length] * toHeld - held[length] * fromHeld;
            free[length] -= moreYielding + moreHeld;
            yielding[length] += moreYielding;
            held[length] += moreHeld;
        }
    }

    /** Evidence that is this many times as likely if the head is free. */
    void seeHead(double freeOdds) {
        for (int length = 0; length <= top; length++) {
            chances[FREE][length] *= freeOdds;
        }
    }

    /** Someone is there. If all should have left, the last is still leaving, which has this chance. */
    void seeOccupied(double lingering) {
        top = Math.max(top, 1);
        for (double[] row : chances) {
            row[1] += lingering * row[0];
            row[0] = 0;
        }
    }

    /** Evidence that is this many times as likely if there are more than so many. */
    void seeMoreThan(double vehicles, double odds) {
        for (double[] row : chances) {
            for (int length = (int) (vehicles * STEPS) + 1; length <= top; length++) {
                row[length] *= odds;
            }
        }
    }

    /** With this chance, there are at most so many. */
    void lowerTo(double vehicles, double chance) {
        int most = (int) Math.min(LAST, Math.round(vehicles * STEPS));
        for (double[] row : chances) {
            for (int length = most + 1; length <= top; length++) {
                row[most] += chance * row[length];
                row[length] *= 1 - chance;
            }
        }
    }

    /** With this chance, there are at least so many. */
    void raiseTo(double vehicles, double chance) {
        int least = (int) Math.min(LAST, Math.round(vehicles * STEPS));
        top = Math.max(top, least);
        for (double[] row : chances) {
            for (int length = 0; length < least; length++) {
                row[least] += chance * row[length];
                row[length] *= 1 - chance;
            }
        }
    }

    /** Makes the chances add up to 1 again, and works out the mean and variance. */
    void settle() {
        double sum = 0;
        double first = 0;
        double second = 0;
        for (int length = 0; length <= top; length++) {
            double chance = at(length);
            sum += chance;
            first += chance * length;
            second += chance * length * length;
        }
        if (!(sum > 0)) {
            clear();
            meanVeh = 0;
            varianceVeh2 = 0;
            return;
        }
        meanVeh = first / sum / STEPS;
        varianceVeh2 = Math.max(0, second / sum / (STEPS * STEPS) - meanVeh * meanVeh);
        for (; top > 0 && at(top) < NEGLIGIBLE * sum; top--) {
            for (double[] row : chances) {
                row[top] = 0;
            }
        }
        for (double[] row : chances) {
            for (int length = 0; length <= top; length++) {
                // Chances that shrink for ever would end as denormal numbers, which are slow.
                row[length] = row[length] > 1e-30 ? row[length] / sum : 0;
            }
        }
    }

    private double at(int length) {
        return chances[FREE][length] + chances[YIELDING][length] + chances[HELD][length];
    }
}
