package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.traffic.Way;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A vehicle or contact that has asked, and what the unit knows of it. The table reuses the object. */
@API(status = INTERNAL)
public final class Requester {
    static final long NEVER = Long.MIN_VALUE / 4;
    private static final int NONE = PriorityRequest.NONE;

    final PriorityRequest request = new PriorityRequest();
    long number;
    PriorityKind service = PriorityKind.NONE;
    long heardMs;

    // Where it is. The distance is NaN until it has given a position.
    int link;
    int lane;
    double fixM;
    double fixEastM;
    double fixNorthM;
    long fixMs;
    double speedMps;
    double lengthM;
    long ownMessageMs;
    long onLinkSinceMs;
    long saidArrivalMs;

    // Where it is going.
    @Nullable
    Way way;

    int exit;
    int stages;

    // When it can be there.
    double distanceM;
    double arrivalS;
    double queueClearS;
    double cars;
    double goesOnS;
    long stalledSinceMs;
    boolean atStop;
    boolean leftStop;
    long standingAtStopSinceMs;

    // What it has had.
    boolean active;
    long presenceMs;
    boolean spent;
    long lockedUntilMs;
    long endedMs;
    RequestVerdict verdict = RequestVerdict.NOT_YET;

    @Nullable
    RequestVerdict told;

    boolean changed;

    Requester() {}

    void begin(long serial, long nowMs) {
        number = serial;
        lockedUntilMs = NEVER;
        lengthM = Double.NaN;
        ownMessageMs = NEVER;
        told = null;
        spent = false;
        presenceMs = 0;
        resume(nowMs);
    }

    void resume(long nowMs) {
        verdict = RequestVerdict.NOT_YET;
        speedMps = Double.NaN;
        saidArrivalMs = NEVER;
        enter(NONE, nowMs);
    }

    void enter(int approach, long nowMs) {
        link = approach;
        lane = NONE;
        exit = NONE;
        way = null;
        stages = 0;
        fixM = Double.NaN;
        distanceM = Double.NaN;
        arrivalS = Double.NaN;
        onLinkSinceMs = nowMs;
        active = false;
        atStop = false;
        leftStop = false;
        standingAtStopSinceMs = NEVER;
        stalledSinceMs = NEVER;
    }

    void fix(double toLineM, double eastM, double northM, long nowMs) {
        fixM = toLineM;
        fixEastM = eastM;
        fixNorthM = northM;
        fixMs = nowMs;
    }

    boolean hasFix() {
        return !Double.isNaN(fixM);
    }

    boolean isOpen() {
        return !verdict.isEnd();
    }

    boolean isAdmitted() {
        return isOpen() && !verdict.isRefusal();
    }

    /** Its latest message. It is not to be changed. */
    public PriorityRequest request() {
        return request;
    }

    /** Counts the requesters since start-up, and so names one without telling its id. */
    public long number() {
        return number;
    }

    public PriorityKind service() {
        return service;
    }

    public RequestVerdict verdict() {
        return verdict;
    }

    /** Whether the last tick changed the verdict. */
    public boolean hasChanged() {
        return changed;
    }

    /** The position of its approach in the site's links, or {@link PriorityRequest#NONE}. */
    public int link() {
        return link;
    }

    /** The movement that it most likely takes. */
    public @Nullable Way way() {
        return way;
    }

    public boolean isServedBy(int stage) {
        return stage >= 0 && (stages >>> stage & 1) != 0;
    }

    /** The stages that serve it, as bits. */
    public int stages() {
        return stages;
    }

    /** To the stop line; NaN where it has given no position. */
    public double distanceM() {
        return distanceM;
    }

    /** When it would reach the line if nothing held it up. */
    public double arrivalS() {
        return arrivalS;
    }

    /** The green that the vehicles ahead of it need. */
    public double queueClearS() {
        return queueClearS;
    }

    /** How long before its arrival its green may end and it will still cross. It is negative for a slow vehicle. */
    public double goesOnS() {
        return goesOnS;
    }

    public long onLinkSinceMs() {
        return onLinkSinceMs;
    }

    /** Whether it is a bus or tram whose people count now. */
    public boolean counts() {
        return service == PriorityKind.TRANSIT && active;
    }

    /** Whether it is a bus that could use no green yet, because of its stop. */
    public boolean isAtStop() {
        return verdict == RequestVerdict.AT_STOP;
    }

    /** How many cars a bus counts for, by its people and its lateness. */
    public double cars() {
        return cars;
    }
}
