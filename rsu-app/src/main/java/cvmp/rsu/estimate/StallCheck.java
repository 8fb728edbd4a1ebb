package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Right;
import cvmp.rsu.traffic.Way;

/**
 * Notices a vehicle that makes no headway on green. Either it wants another signal than we thought, or it is blocked,
 * parked or invented. Headway is judged by position, so claiming a speed does not help it.
 */
final class StallCheck {
    private static final double HEADWAY_M = 4;
    /** Once the start of the queue should have reached it, it gets this long to move. */
    private static final double PATIENCE_S = 5;

    /** A blocked vehicle deserves another try, a parked one ever fewer: the pause doubles each time. */
    private static final double FIRST_PAUSE_S = 20;

    private static final int MOST_DOUBLINGS = 6;

    private double nearestM;
    private int stillS;
    private long refusedGo;
    private long refusedYield;
    private int pauses;
    private double pauseLeftS;

    void reset(double distanceM) {
        nearestM = distanceM;
        stillS = 0;
        refusedGo = 0;
        refusedYield = 0;
        pauses = 0;
        pauseLeftS = 0;
    }

    /** Call once a second. */
    void watch(double distanceM, Way[] ways, ShownGreens greens) {
        if (distanceM < nearestM - HEADWAY_M) {
            reset(distanceM);
            return;
        }
        stillS++;
        if (pauseLeftS > 0 && --pauseLeftS <= 0) {
            refusedGo = 0;
            refusedYield = 0;
            stillS = 0;
        }
        if (stillS < PATIENCE_S) {
            return;
        }
        for (Way way : ways) {
            if (Math.min(stillS, greens.heldS(way.group()) - distanceM / LaneQueue.START_WAVE_MPS) >= PATIENCE_S) {
                Right right = greens.right(way.group());
                refusedYield |= right == Right.STOP ? 0 : 1L << way.group();
                refusedGo |= right == Right.GO ? 1L << way.group() : 0;
            }
        }
    }

    /** Whether it has stood through a green that gave this group at least this right. */
    boolean refused(int group, Right right) {
        return ((right == Right.GO ? refusedGo : refusedYield) >>> group & 1) != 0;
    }

    /** Nothing that we can show will move it, so it is left out for a while. */
    void pause() {
        if (pauseLeftS <= 0) {
            pauseLeftS = FIRST_PAUSE_S * (1 << Math.min(MOST_DOUBLINGS, pauses++));
        }
    }

    boolean paused() {
        return pauseLeftS > 0;
    }
}
