package cvmp.rsu.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.Turn;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One vehicle that is being followed. Only the tracker changes it, and it reuses the object once the vehicle is gone. */
public final class Track {
    /** Where a vehicle is on its way through. */
    public enum Place {
        APPROACH,
        JUNCTION,
        EXIT
    }

    /** A queued vehicle may stand this far over the line, by its own report, and still be waiting. */
    private static final double OVER_THE_LINE_M = 4;

    private final int slot;
    int position;
    long id;
    long passage;
    Place place = Place.APPROACH;
    int lane;
    int link;
    double distanceM;
    double eastM;
    double northM;
    double speedMps;
    double headingDeg;
    double lengthM;

    @Nullable
    Turn turn;

    boolean turnIsHint;
    long enteredMs;
    long firstHeardMs;
    long heardMs;
    long matchedMs;
    long intervalMs;
    double firstEastM;
    double firstNorthM;
    /** Where the heading was last known, and where the vehicle was last on a lane. */
    double headingEastM;

    double headingNorthM;
    double matchedEastM;
    double matchedNorthM;
    TimeBase timeBase = TimeBase.NONE;
    long sentMs;
    int leapsInRow;
    final SenderConduct conduct = new SenderConduct();
    boolean believed;
    boolean proven;

    Track(int slot) {
        this.slot = slot;
    }

    /** Fixed for this object and below the tracker's capacity, so others can keep tables beside it. */
    public int slot() {
        return slot;
    }

    /** A number that is new each time that a vehicle enters a link. */
    public long passage() {
        return passage;
    }

    public Place place() {
        return place;
    }

    /** Whether it has yet to cross the stop line. */
    public boolean waiting() {
        return place == Place.APPROACH
                && (distanceM > 0 || (distanceM > -OVER_THE_LINE_M && speedMps < SlowSpeeds.QUEUED_MPS));
    }

    /** Whether it is taken for a vehicle now: it is proven, or has the benefit of the doubt. */
    @API(status = INTERNAL)
    public boolean believed() {
        return believed;
    }

    /** Whether it has earned belief by its own movement, and nothing speaks against it. */
    @API(status = INTERNAL)
    public boolean proven() {
        return proven;
    }

    /** Inside the junction, the lane that it came from. */
    public int lane() {
        return lane;
    }

    public int link() {
        return link;
    }

    /** From the front bumper to the stop line, or from the start of the exit. */
    public double distanceM() {
        return distanceM;
    }

    /** In the site's frame. */
    public double eastM() {
        return eastM;
    }

    public double northM() {
        return northM;
    }

    public double speedMps() {
        return speedMps;
    }

    /** NaN until known. */
    public double headingDeg() {
        return headingDeg;
    }

    public double lengthM() {
        return lengthM;
    }

    public @Nullable Turn turn() {
        return turn;
    }

    public boolean turnIsHint() {
        return turnIsHint;
    }

    /** When it entered its link, on the unit's clock. */
    public long enteredMs() {
        return enteredMs;
    }

    public long heardMs() {
        return heardMs;
    }

    /** Carries on as another track's vehicle, keeping this one's history. */
    void continueAs(Track other) {
        id = other.id;
        place = other.place;
        lane = other.lane;
        distanceM = other.distanceM;
        eastM = other.eastM;
        northM = other.northM;
        speedMps = other.speedMps;
        heardMs = other.heardMs;
        matchedMs = other.matchedMs;
        matchedEastM = other.matchedEastM;
        matchedNorthM = other.matchedNorthM;
        timeBase = other.timeBase;
        sentMs = other.sentMs;
    }
}
