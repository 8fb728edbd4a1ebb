package cvmp.sim.cabinet;

/**
 * One phase as it is programmed into a controller.
 *
 * @param number from 1
 * @param ring 0 or 1
 * @param side phases run together only on the same side of the barriers
 * @param walkMs 0 for a phase without a crossing
 */
record ProgrammedPhase(
        int number,
        int ring,
        int side,
        long minGreenMs,
        long maxGreenMs,
        long yellowMs,
        long redClearMs,
        long walkMs,
        long pedClearMs,
        boolean pedRecall) {
    ProgrammedPhase withRedOfAtLeast(long ms) {
        return new ProgrammedPhase(
                number,
                ring,
                side,
                minGreenMs,
                maxGreenMs,
                yellowMs,
                Math.max(redClearMs, ms),
                walkMs,
                pedClearMs,
                pedRecall);
    }

    int bit() {
        return 1 << (number - 1);
    }
}
