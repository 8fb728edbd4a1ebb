package cvmp.rsu.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.match.Compass;
import cvmp.rsu.match.LaneMatch;
import cvmp.rsu.track.Track.Place;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Decides which tracks are vehicles. A track earns belief by its {@link SenderConduct}, and until then has the benefit of the
 * doubt as far as its link's {@link LinkReputation} allows. It only marks tracks, and never depends on the value of an id.
 */
@API(status = INTERNAL)
public final class TrackPlausibility {
    /** A sender that was barely heard and is then silent for this long has come to nothing. */
    private static final long BRIEF_SILENCE_MS = 2_500;
    /** A queue has moved up by the time that it has had this much green, and more the farther back. */
    private static final long START_OF_QUEUE_MS = 10_000;

    private static final double SLOWEST_START_WAVE_MPS = 3;
    /** A true vehicle can be blocked, so its link is suspected only after this many times that green. */
    private static final double SUSPECT_IDLING = 3;
    /** Whoever could have moved for this long and has not is parked. */
    private static final long PARKED_MS = 180_000;
    /** Covers a late message, and a driver who enters just after the yellow. */
    private static final long RED_GRACE_MS = 3_000;

    private static final double HARDEST_BRAKING_MPS2 = 5;
    /** One fingerprint is taken in each square of this size, so that a fast sender uses no more of the table. */
    private static final double SQUARE_M = 8;

    // A step to the side, on a steady heading, that is too large for rounding and too small for a change of lane.
    private static final double LEAST_WOBBLE_M = 0.04;
    private static final double MOST_WOBBLE_M = 1.5;
    private static final double STEADY_DEG = 0.2;
    /** A link's senders give way to another's when they are twice as many, and this many more. */
    private static final int FAIR_EXCESS = 8;

    private final LinkReputation[] links;
    private final RecentPositions fingerprints = new RecentPositions();
    private final SenderClocks clocks = new SenderClocks();
    private final ApproachSignals lamps;
    private long sweptMs = Long.MIN_VALUE;

    TrackPlausibility(int linkCount, ApproachSignals lamps) {
        this.lamps = lamps;
        links = new LinkReputation[linkCount];
        Arrays.setAll(links, link -> new LinkReputation());
    }

    /** As of the last sweep. */
    public boolean distrusts(int link, LinkSuspicion kind) {
        return links[link].suspects(kind, sweptMs);
    }

    /** The senders on this link since start-up that came to nothing or were refuted. */
    public long disbelieved(int link) {
        return links[link].disbelieved;
    }

    void born(Track track, VehicleMessage message, long nowMs) {
        track.conduct.begin(nowMs);
        links[track.link].unproven++;
        links[track.link].newcomers++;
        if (track.speedMps >= SlowSpeeds.SURELY_MOVING_MPS) {
            track.conduct.saw(fingerprints.note(message, nowMs), false);
        }
    }

    /** Call once the track has moved on from this fix, and before it is placed and its times are noted. */
    void moved(Track track, VehicleMessage message, PreviousFix last, long nowMs) {
        double heardS = (nowMs - track.heardMs) / 1000.0;
        // Messages can be held up on their way, and a sender's clock can be stuck, so either time may be the true one.
        double sentS = message.timeBase == TimeBase.NONE || message.timeBase != track.timeBase
                ? heardS
                : Math.max(
                        0, Math.min(heardS + 1, message.timeBase.differenceMs(message.timeMs, track.sentMs) / 1000.0));
        double eastM = track.eastM - last.eastM;
        double northM = track.northM - last.northM;
        track.conduct.step(
                Math.min(last.speedMps, track.speedMps) * Math.min(heardS, sentS),
                Math.max(last.speedMps, track.speedMps) * Math.max(heardS, sentS),
                Math.max(alongM(eastM, northM, last.headingDeg), alongM(eastM, northM, track.headingDeg)),
                nowMs);
        if (track.speedMps >= SlowSpeeds.SURELY_MOVING_MPS
                && (square(track.eastM) != square(last.eastM) || square(track.northM) != square(last.northM))) {
            double asideM = Math.abs(alongM(northM, -eastM, track.headingDeg));
            boolean wobbled = Math.abs(track.headingDeg - last.headingDeg) < STEADY_DEG
                    && asideM > LEAST_WOBBLE_M + Math.toRadians(2 * STEADY_DEG) * Tracker.distanceM(eastM, northM)
                    && asideM < MOST_WOBBLE_M;
            track.conduct.saw(fingerprints.note(message, nowMs), wobbled);
        }
        judge(track, nowMs);
    }

    /** Call last for each message that a track takes. */
    void heard(Track track, VehicleMessage message, long nowMs, long utcMs) {
        SenderConduct conduct = track.conduct;
        conduct.offClock = clocks.isOff(message, nowMs, utcMs);
        if (track.waiting()) {
            conduct.beforeLineMs = nowMs;
            conduct.beforeLineMps = track.speedMps;
        }
        judge(track, nowMs);
        if (track.proven && conduct.vouchedPassage != track.passage) {
            if (conduct.vouchedPassage == 0) {
                clocks.vote(message, utcMs);
            }
            conduct.vouchedPassage = track.passage;
            links[track.link].vouch();
        }
        if (conduct.replayed() || (conduct.offClock && conduct.driven())) {
            refute(track, LinkSuspicion.REPLAYS, nowMs);
        } else if (conduct.contradicted()) {
            refute(track, LinkSuspicion.FALSE_SENDERS, nowMs);
        }
    }

    /** Call before the kept track takes over the newer one's id. */
    void changedId(Track kept, Track newer, long nowMs) {
        LinkReputation link = links[kept.link];
        if (kept.conduct.keepsNoId()) {
            link.disbelieved++;
            link.lapse(nowMs);
            kept.conduct.startOver(nowMs);
        } else if (link.suspects(LinkSuspicion.FALSE_SENDERS, nowMs)) {
            // The new id may be a false sender's, heard just as a true vehicle lost a message.
            kept.conduct.startOver(nowMs);
        }
        kept.conduct.continueAs(newer.conduct);
    }

    /** It has crossed the stop line and reached this lane, or {@link LaneMatch#NONE} if it was lost past the line. */
    void crossed(Track track, int toLane, long nowMs) {
        SenderConduct conduct = track.conduct;
        if (!conduct.driven() || conduct.replayed() || conduct.offClock) {
            return;
        }
        boolean onRed = ranRed(track, toLane);
        if (onRed && conduct.repeatedThroughout()) {
            refute(track, LinkSuspicion.REPLAYS, nowMs);
        } else {
            links[track.link].crossed(onRed, nowMs);
        }
        judge(track, nowMs);
    }

    /** It has fallen silent for good. */
    void lost(Track track, long nowMs) {
        if (track.place == Place.JUNCTION) {
            crossed(track, LaneMatch.NONE, nowMs);
        } else if (track.place == Place.APPROACH
                && track.conduct.repeatedThroughout()
                && track.speedMps * track.speedMps > 2 * HARDEST_BRAKING_MPS2 * Math.max(1, track.distanceM)
                && ranRed(track, LaneMatch.NONE)) {
            refute(track, LinkSuspicion.REPLAYS, nowMs);
        }
        dropped(track, nowMs);
    }

    /** It is no longer followed, for whatever reason. */
    void dropped(Track track, long nowMs) {
        if (!track.conduct.driven()) {
            lapse(track, nowMs);
            links[track.link].unproven--;
        }
    }

    /** The table has no room for a sender on this link, or has made room at that link's cost. */
    void crowdedOut(int link, long nowMs) {
        links[link].suspect(LinkSuspicion.FLOOD, nowMs);
    }

    /**
     * Whether this track should lose its place in a full table to a new sender on the link. One that has kept its id is
     * likelier to be a vehicle than a newcomer on a link that is flooded too.
     */
    boolean givesWay(Track track, int link, long nowMs) {
        return !track.proven
                && (track.conduct.brief() || links[link].givesBenefit(nowMs))
                && (track.conduct.lapsed || links[track.link].unproven > 2 * links[link].unproven + FAIR_EXCESS);
    }

    /** Call about once a second, when silent tracks have been joined up or dropped. */
    void sweep(TrackTable table, long nowMs) {
        long elapsedMs = sweptMs == Long.MIN_VALUE ? 0 : nowMs - sweptMs;
        sweptMs = nowMs;
        clocks.age(elapsedMs);
        for (LinkReputation link : links) {
            link.age(elapsedMs);
            link.unproven = 0;
            link.newcomers = 0;
        }
        for (int position = 0; position < table.size(); position++) {
            review(table.get(position), elapsedMs, nowMs);
        }
        for (int position = 0; position < table.size(); position++) {
            judge(table.get(position), nowMs);
        }
    }

    private void review(Track track, long elapsedMs, long nowMs) {
        SenderConduct conduct = track.conduct;
        conduct.idleMs += track.place == Place.EXIT || lamps.letGo(track) ? elapsedMs : 0;
        if (conduct.driven()) {
            return;
        }
        links[track.link].unproven++;
        if (conduct.idleMs > Math.min(2 * PARKED_MS, SUSPECT_IDLING * patienceMs(track))) {
            refute(track, LinkSuspicion.FALSE_SENDERS, nowMs);
        } else if (conduct.brief() && nowMs - track.heardMs > BRIEF_SILENCE_MS) {
            lapse(track, nowMs);
        } else if (conduct.brief()) {
            links[track.link].newcomers++;
        }
    }

    private void judge(Track track, long nowMs) {
        SenderConduct conduct = track.conduct;
        LinkReputation link = links[track.link];
        boolean refuted = conduct.replayed()
                || conduct.offClock
                || conduct.idleMs > patienceMs(track)
                || (conduct.repeating() && link.suspects(LinkSuspicion.REPLAYS, nowMs))
                || link.suspects(LinkSuspicion.RED_RUNNERS, nowMs);
        track.proven = !refuted && conduct.driven();
        // Nothing on an exit is urgent, and true vehicles come to it by driving.
        boolean benefit =
                track.place != Place.EXIT && !conduct.lapsed && !conduct.stumbled() && link.givesBenefit(nowMs);
        track.believed = track.proven || (!refuted && benefit);
    }

    /** How long it may fail to move, when it could, and still be believed. */
    private static double patienceMs(Track track) {
        return track.conduct.driven() || track.place == Place.EXIT
                ? PARKED_MS
                : START_OF_QUEUE_MS + 1000 * Math.max(0, track.distanceM) / SLOWEST_START_WAVE_MPS;
    }

    private boolean ranRed(Track track, int toLane) {
        return lamps.forbade(track, toLane, track.conduct.beforeLineMs - RED_GRACE_MS, track.conduct.beforeLineMps);
    }

    private void lapse(Track track, long nowMs) {
        if (!track.conduct.lapsed) {
            track.conduct.lapsed = true;
            links[track.link].disbelieved++;
            links[track.link].lapse(nowMs);
        }
    }

    /** The suspicion stays with the link on which the sender was found out, wherever it goes on to. */
    private void refute(Track track, LinkSuspicion kind, long nowMs) {
        SenderConduct conduct = track.conduct;
        if (conduct.refutedOn == LaneMatch.NONE) {
            conduct.refutedOn = track.link;
            links[track.link].disbelieved += conduct.lapsed ? 0 : 1;
            conduct.lapsed = true;
        }
        if (conduct.refutedOn == track.link || track.place == Place.APPROACH) {
            links[track.link].suspect(kind, nowMs);
        }
        judge(track, nowMs);
    }

    private static long square(double metres) {
        return (long) Math.floor(metres / SQUARE_M);
    }

    /** With no heading known, any direction is forward. */
    private static double alongM(double eastM, double northM, double headingDeg) {
        return Double.isNaN(headingDeg)
                ? Tracker.distanceM(eastM, northM)
                : eastM * Compass.east(headingDeg) + northM * Compass.north(headingDeg);
    }
}
