package cvmp.rsu.track;

import cvmp.rsu.match.LaneMatch;

/**
 * How far one sender has behaved as a vehicle. Its path is cut into legs, and a leg is sound if the sender went about
 * as far forward as its speed says.
 */
final class SenderConduct {
    /** Ten times the usual position error, so that no error passes for driving. */
    private static final double LEG_M = 15;

    private static final double SLACK_M = 4;
    private static final double SLACK_SHARE = 0.3;
    private static final int LEAST_MESSAGES = 3;
    private static final long LEAST_MS = 1_500;
    /** One or two can come of a jump in a true vehicle's position. */
    private static final int UNSOUND_LEGS_FORGIVEN = 2;

    private static final int MOST_REPEATS = 4;
    private static final int LEAST_WOBBLES = 4;

    boolean offClock;
    /** Whether it has been counted as no vehicle. */
    boolean lapsed;
    /** The link on which it was first found to be false. */
    int refutedOn;
    /** The last passage for which it was counted as a vehicle, or 0. */
    long vouchedPassage;
    /** The time for which it could have moved since its last sound leg. */
    long idleMs;
    /** When it was last heard short of the stop line, and at what speed. */
    long beforeLineMs;

    double beforeLineMps;

    private long sinceMs;
    private int messages;
    private int idMessages;
    private boolean lastIdWasBrief;
    private boolean soundLeg;
    private boolean driven;
    private int unsoundLegs;
    private double leastM;
    private double mostM;
    private double forwardM;
    private int repeats;
    private int copies;
    private int wobbles;

    void begin(long nowMs) {
        startOver(nowMs);
        idMessages = 1;
        lastIdWasBrief = false;
        lapsed = false;
        offClock = false;
        refutedOn = LaneMatch.NONE;
        vouchedPassage = 0;
        idleMs = 0;
        beforeLineMs = nowMs;
        beforeLineMps = 0;
        unsoundLegs = 0;
        repeats = 0;
        copies = 0;
        wobbles = 0;
    }

    /** What it had earned is lost. What is held against it stays. */
    void startOver(long nowMs) {
        sinceMs = nowMs;
        messages = 1;
        soundLeg = false;
        driven = false;
        startLeg();
    }

    /** Takes a step between two messages: the bounds that its speeds allow, and how far forward it really went. */
    void step(double stepLeastM, double stepMostM, double stepForwardM, long nowMs) {
        messages++;
        idMessages++;
        leastM += stepLeastM;
        mostM += stepMostM;
        forwardM += stepForwardM;
        if (Math.max(leastM, Math.abs(forwardM)) >= LEG_M) {
            if (forwardM >= leastM * (1 - SLACK_SHARE) - SLACK_M && forwardM <= mostM * (1 + SLACK_SHARE) + SLACK_M) {
                soundLeg = true;
                unsoundLegs = 0;
                idleMs = 0;
            } else if (++unsoundLegs > UNSOUND_LEGS_FORGIVEN || forwardM <= -LEG_M || !driven) {
                startOver(nowMs);
            }
            startLeg();
        }
        driven |= soundLeg && messages >= LEAST_MESSAGES && nowMs - sinceMs >= LEAST_MS;
    }

    /** @param wobbled whether the step to this position showed a receiver's error, which never comes out the same twice */
    void saw(RecentPositions.Match match, boolean wobbled) {
        boolean repeat = match != RecentPositions.Match.NEW;
        repeats = Math.max(0, Math.min(MOST_REPEATS, repeats + (repeat ? 1 : -1)));
        copies += match == RecentPositions.Match.COPY ? 1 : 0;
        if (wobbles < LEAST_WOBBLES) {
            wobbles = Math.max(0, wobbles + (repeat && wobbled ? 1 : -1));
        }
    }

    /** Carries on under the id of a track that began where this one fell silent. */
    void continueAs(SenderConduct next) {
        lastIdWasBrief = brief();
        idMessages = next.idMessages;
        offClock = next.offClock;
        driven |= next.driven;
        beforeLineMs = next.beforeLineMs;
        beforeLineMps = next.beforeLineMps;
        forwardM += next.forwardM;
        leastM += next.leastM;
        mostM += next.mostM;
    }

    /** Whether it has moved as a vehicle does. */
    boolean driven() {
        return driven;
    }

    /** Whether it has been heard too seldom under its id to have shown anything. */
    boolean brief() {
        return idMessages < LEAST_MESSAGES;
    }

    /** Whether this id and the one before were both brief. One may be, if the change came soon after it was first heard. */
    boolean keepsNoId() {
        return lastIdWasBrief && brief();
    }

    boolean stumbled() {
        return unsoundLegs > 0;
    }

    /** Whether its speed and its positions keep contradicting each other. */
    boolean contradicted() {
        return unsoundLegs > UNSOUND_LEGS_FORGIVEN + 1;
    }

    /** Whether its last positions were exactly those of an earlier drive. A simulated vehicle's can be. */
    boolean repeating() {
        return repeats > 0;
    }

    boolean repeatedThroughout() {
        return repeats >= MOST_REPEATS - 1;
    }

    /** Whether it repeats an earlier drive in a manner that no true vehicle could. */
    boolean replayed() {
        return copies > 1 || wobbles >= LEAST_WOBBLES;
    }

    private void startLeg() {
        leastM = 0;
        mostM = 0;
        forwardM = 0;
    }
}
