package cvmp.rsu.track;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.match.CentreLine;
import cvmp.rsu.match.Compass;
import cvmp.rsu.match.LaneMatch;
import cvmp.rsu.match.LaneMatcher;
import cvmp.rsu.site.LocalFrame;
import cvmp.rsu.site.Site;
import cvmp.rsu.track.Track.Place;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Follows vehicles from message to message: in along an approach, across the junction and out. Never allocates. */
public final class Tracker {
    public static final int MAX_VEHICLES = 4096;
    /** Bounds a vehicle's weight, whatever entry time it claims. */
    public static final long LONGEST_TRAVEL_MS = 3_600_000;

    private static final int MIN_VEHICLES = 512;
    private static final double FASTEST_MPS = 70;
    /** Below this, receivers' headings wander or freeze. */
    private static final double STEERING_MPS = 1.5;

    private static final double HEADING_BASE_M = 4;
    /** A message this far from where the sender's clock should be is late, or the clock was set. */
    private static final long LEAP_MS = 5_000;

    private static final int LEAPS_TO_BELIEVE = 3;
    private static final long RESYNC_MS = 2_000;
    private static final long OFF_LANE_MS = 3_000;
    private static final double JUNCTION_REACH_M = 100;
    /** A vehicle this near the line may be across before its next message. */
    private static final double NEAR_LINE_M = 40;
    // Four lost messages in a row at 1 Hz are survived; a standing vehicle is more surely still there.
    private static final long FORGET_MOVING_MS = 4_500;
    private static final long FORGET_STANDING_MS = 8_000;

    /** So many tracks are asked for their place in a full table, so that a flood has a bounded cost. */
    private static final int ASKED_TO_GIVE_WAY = 16;

    private final LaneMatcher matcher;
    private final TrackTable table;
    private final IdChanges idChanges = new IdChanges();
    private final Departures departures;
    private final LaneMatch match = new LaneMatch();
    private final TrackPlausibility belief;
    private final PreviousFix last = new PreviousFix();
    private long passages;
    private int lastAsked;

    public Tracker(Site site, Departures departures) {
        this(site, departures, ApproachSignals.UNKNOWN);
    }

    @API(status = INTERNAL)
    public Tracker(Site site, Departures departures, ApproachSignals lamps) {
        belief = new TrackPlausibility(site.links().size(), lamps);
        this.departures = departures;
        matcher = new LaneMatcher(site);
        table = new TrackTable(capacity(site));
    }

    /** One vehicle for each metre of lane: far more than fit, to leave room for changes of id. */
    public static int capacity(Site site) {
        LocalFrame frame = site.frame();
        double laneM = site.lanes().stream()
                .mapToDouble(lane -> new CentreLine(lane, frame).lengthM())
                .sum();
        return (int) Math.max(MIN_VEHICLES, Math.min(MAX_VEHICLES, laneM));
    }

    @API(status = INTERNAL)
    public TrackPlausibility belief() {
        return belief;
    }

    public int size() {
        return table.size();
    }

    public Track get(int position) {
        return table.get(position);
    }

    @API(status = INTERNAL)
    public @Nullable Track find(long id) {
        return table.find(id);
    }

    public Heard hear(VehicleMessage message, long nowMs, long utcMs) {
        double eastM = matcher.frame().eastM(message.lonDeg);
        double northM = matcher.frame().northM(message.latDeg);
        Track track = table.find(message.id);
        if (track == null) {
            if (!matcher.match(message, match)) {
                return Heard.OFF_SITE;
            }
            if (table.size() == table.capacity()) {
                makeRoom(match.link(), nowMs);
            }
            track = table.add(message.id);
            if (track == null) {
                belief.crowdedOut(match.link(), nowMs);
                return Heard.TABLE_FULL;
            }
            begin(track, message, eastM, northM, nowMs);
            belief.born(track, message, nowMs);
        } else if (isStale(track, message, eastM, northM, nowMs)) {
            return Heard.STALE;
        } else {
            last.take(track);
            move(track, message, eastM, northM, nowMs);
            belief.moved(track, message, last, nowMs);
            if (!place(track, message, nowMs)) {
                belief.dropped(track, nowMs);
                table.remove(track);
                return Heard.OFF_SITE;
            }
        }
        note(track, message, nowMs, utcMs);
        belief.heard(track, message, nowMs, utcMs);
        return Heard.TRACKED;
    }

    /** Joins up vehicles that changed id, and forgets those that fell silent. Call about once a second. */
    public void sweep(long nowMs) {
        // In a flood some invented vehicle is always near, and would take over one that only lost a message.
        boolean crowded = table.size() > table.capacity() * 3 / 4;
        for (int position = table.size() - 1; position >= 0; position--) {
            Track track = table.get(position);
            long silentMs = nowMs - track.heardMs;
            if (silentMs < track.intervalMs) {
                continue;
            }
            Track successor = crowded ? null : idChanges.successor(track, table);
            if (successor != null) {
                belief.changedId(track, successor, nowMs);
                table.merge(track, successor);
            } else if (silentMs > (track.speedMps < STEERING_MPS ? FORGET_STANDING_MS : FORGET_MOVING_MS)) {
                belief.lost(track, nowMs);
                if (track.place == Place.JUNCTION
                        || (track.place == Place.APPROACH && track.distanceM < track.speedMps)) {
                    departures.crossed(track, LaneMatch.NONE);
                }
                table.remove(track);
            }
        }
        belief.sweep(table, nowMs);
    }

    private void makeRoom(int link, long nowMs) {
        for (int asked = 0; asked < ASKED_TO_GIVE_WAY; asked++) {
            lastAsked = (lastAsked + 1) % table.size();
            Track track = table.get(lastAsked);
            if (belief.givesWay(track, link, nowMs)) {
                belief.crowdedOut(track.link, nowMs);
                belief.dropped(track, nowMs);
                table.remove(track);
                return;
            }
        }
    }

    private void begin(Track track, VehicleMessage message, double eastM, double northM, long nowMs) {
        track.eastM = eastM;
        track.northM = northM;
        track.firstEastM = eastM;
        track.firstNorthM = northM;
        track.headingEastM = eastM;
        track.headingNorthM = northM;
        track.headingDeg = message.headingDeg;
        track.speedMps = message.speedMps >= 0 ? Math.min(FASTEST_MPS, message.speedMps) : STEERING_MPS;
        track.firstHeardMs = nowMs;
        track.heardMs = nowMs;
        track.intervalMs = 1_000;
        enterLink(track, nowMs);
        keepMatch(track, nowMs);
        idChanges.born(track);
    }

    private static boolean isStale(Track track, VehicleMessage message, double eastM, double northM, long nowMs) {
        long silentMs = nowMs - track.heardMs;
        if (message.timeBase == TimeBase.NONE || message.timeBase != track.timeBase) {
            return false;
        }
        // Only the sender's clock is compared with itself, so neither clock needs to be right.
        long newerMs = message.timeBase.differenceMs(message.timeMs, track.sentMs);
        if (Math.abs(newerMs - silentMs) > LEAP_MS) {
            return ++track.leapsInRow < LEAPS_TO_BELIEVE;
        }
        // Real senders repeat a time with a new position. One whose clock is stuck is still there.
        boolean repeated = newerMs == 0 && eastM == track.eastM && northM == track.northM;
        return newerMs < 0 || (repeated && silentMs < RESYNC_MS);
    }

    private static void move(Track track, VehicleMessage message, double eastM, double northM, long nowMs) {
        long elapsedMs = nowMs - track.heardMs;
        if (message.speedMps >= 0) {
            track.speedMps = Math.min(FASTEST_MPS, message.speedMps);
        } else if (elapsedMs > 0) {
            double speedMps = distanceM(eastM - track.eastM, northM - track.northM) * 1000 / elapsedMs;
            track.speedMps += (Math.min(FASTEST_MPS, speedMps) - track.speedMps) * Math.min(1, elapsedMs / 1000.0);
        }
        double goneEastM = eastM - track.headingEastM;
        double goneNorthM = northM - track.headingNorthM;
        boolean moved = distanceM(goneEastM, goneNorthM) > HEADING_BASE_M;
        boolean told = !Double.isNaN(message.headingDeg);
        if (moved || (told && (track.speedMps > STEERING_MPS || Double.isNaN(track.headingDeg)))) {
            track.headingDeg = told ? message.headingDeg : Compass.headingDeg(goneEastM, goneNorthM);
            track.headingEastM = eastM;
            track.headingNorthM = northM;
        }
        if (elapsedMs > 0) {
            track.intervalMs = Math.min(1_000, elapsedMs);
        }
        track.eastM = eastM;
        track.northM = northM;
    }

    /** Returns false once the vehicle has left the site. */
    private boolean place(Track track, VehicleMessage message, long nowMs) {
        double goneM = distanceM(track.eastM - track.matchedEastM, track.northM - track.matchedNorthM);
        boolean approaching = track.place != Place.EXIT;
        boolean atLine = track.place == Place.JUNCTION || track.distanceM < goneM + NEAR_LINE_M;
        if (!matcher.match(message, track.headingDeg, track.lane, track.link, match)) {
            if (approaching && track.distanceM < Math.min(goneM, NEAR_LINE_M)) {
                track.place = Place.JUNCTION;
            }
            boolean gone =
                    track.place == Place.JUNCTION ? goneM > JUNCTION_REACH_M : nowMs - track.matchedMs > OFF_LANE_MS;
            if (gone && approaching) {
                departures.strayed(track);
            }
            return !gone;
        }
        if (match.link() != track.link) {
            if (approaching && atLine && match.onApproach() && match.distanceM() <= 0) {
                // A turning vehicle sweeps past the ends of other approaches.
                track.place = Place.JUNCTION;
                return true;
            }
            if (approaching && atLine) {
                belief.crossed(track, match.lane(), nowMs);
                departures.crossed(track, match.lane());
            } else if (approaching) {
                departures.strayed(track);
            }
            enterLink(track, nowMs);
        }
        keepMatch(track, nowMs);
        return true;
    }

    private void enterLink(Track track, long nowMs) {
        track.passage = ++passages;
        track.link = match.link();
        track.enteredMs = nowMs;
    }

    private void keepMatch(Track track, long nowMs) {
        track.place = match.onApproach() ? Place.APPROACH : Place.EXIT;
        track.lane = match.lane();
        track.distanceM = match.distanceM();
        track.matchedMs = nowMs;
        track.matchedEastM = track.eastM;
        track.matchedNorthM = track.northM;
    }

    private static void note(Track track, VehicleMessage message, long nowMs, long utcMs) {
        track.heardMs = nowMs;
        track.timeBase = message.timeBase;
        track.sentMs = message.timeMs;
        track.leapsInRow = 0;
        track.lengthM = LaneMatcher.lengthM(message);
        // Past the line, a reported turn and entry time are about the next signal.
        if (track.waiting() || track.place == Place.EXIT) {
            track.turn = message.turn;
            track.turnIsHint = message.turnIsHint;
            if (message.linkEntryMs != VehicleMessage.NO_TIME) {
                long travelMs = (message.timeBase == TimeBase.UNIX ? message.timeMs : utcMs) - message.linkEntryMs;
                if (travelMs >= 0 && travelMs <= LONGEST_TRAVEL_MS) {
                    track.enteredMs = nowMs - travelMs;
                }
            }
        }
    }

    static double distanceM(double eastM, double northM) {
        return Math.sqrt(eastM * eastM + northM * northM);
    }
}
