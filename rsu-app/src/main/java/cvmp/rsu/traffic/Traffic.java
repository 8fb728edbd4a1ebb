package cvmp.rsu.traffic;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.match.LaneMatch;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.Site;
import cvmp.rsu.track.Departures;
import cvmp.rsu.track.LinkSuspicion;
import cvmp.rsu.track.Track;
import cvmp.rsu.track.Tracker;
import java.util.Arrays;
import org.apiguardian.api.API;

/** The connected vehicles of one junction, summed into the state of each movement. Never allocates. */
public final class Traffic implements Departures {
    /** No lane holds more than a vehicle in this length, so any beyond that are not counted. */
    private static final double TIGHTEST_SPACING_M = 3;

    private static final int SPARE_VEH = 3;

    private final Junction junction;
    private final Tracker tracker;
    private final Turns turns;
    private final Neighbours neighbours;
    private final Totals totals;
    private final VehicleWeigher weigher;
    private final HeadOfLine headOfLine;
    private final int[] linkOfLane;
    private final double[][] incoming;
    private final int[] onLane;
    private final double[] chances;
    private final double[] crossedVeh;
    private final double[] crossedByWayVeh;

    private final ShownLamps lamps;
    private boolean atFaceValue;

    private final Track[] waiting;
    private int waitingCount;

    /** Counts every track, believed or not, as the paper does. */
    public Traffic(Site site) {
        this(site, true);
    }

    /** Counts believed tracks alone and learns from proven ones, unless the site runs one of the paper's policies. */
    @API(status = INTERNAL)
    public static Traffic of(Site site) {
        return new Traffic(site, site.policy().isThePapers());
    }

    private Traffic(Site site, boolean atFaceValue) {
        this.atFaceValue = atFaceValue;
        junction = new Junction(site);
        int capacity = Tracker.capacity(site);
        turns = new Turns(junction, capacity);
        weigher = new VehicleWeigher(junction, capacity);
        headOfLine = new HeadOfLine(junction, turns, weigher, capacity);
        neighbours = new Neighbours(junction, weigher);
        totals = Totals.of(junction);
        linkOfLane = site.lanes().stream()
                .mapToInt(lane -> site.linkIndex(lane.link()))
                .toArray();
        incoming = new double[Weight.ALL.length][junction.linkMovements()];
        onLane = new int[linkOfLane.length];
        chances = new double[junction.mostWaysOnALink()];
        crossedVeh = new double[junction.queues()];
        crossedByWayVeh = new double[junction.ways().length];
        waiting = new Track[capacity];
        lamps = new ShownLamps(junction, linkOfLane);
        tracker = new Tracker(site, this, lamps);
    }

    /**
     * Returns what makes it count as this site's policy and decision step ask, without allocating. Any thread may call
     * this.
     */
    @API(status = INTERNAL)
    public Runnable prepare(Site site) {
        Runnable decisionStep = weigher.prepare(site);
        return () -> {
            atFaceValue = site.policy().isThePapers();
            decisionStep.run();
        };
    }

    public Junction junction() {
        return junction;
    }

    public Tracker tracker() {
        return tracker;
    }

    public Turns turns() {
        return turns;
    }

    public Neighbours neighbours() {
        return neighbours;
    }

    public Totals totals() {
        return totals;
    }

    /** The paper's w(i,o). */
    public double weight(Weight weight, int linkMovement) {
        return incoming[weight.ordinal()][linkMovement];
    }

    /** What the vehicle with this id counted for at the last update; 0 if it was not counted. */
    @API(status = INTERNAL)
    public double weightOf(Weight weight, long id) {
        Track track = tracker.find(id);
        for (int position = 0; track != null && position < waitingCount; position++) {
            if (waiting[position].slot() == track.slot()) {
                return weigher.weigh(weight, track);
            }
        }
        return 0;
    }

    /** What a vehicle would count for that has been on an approach for so long. Its distance may be NaN. */
    @API(status = INTERNAL)
    public double weightAt(Weight weight, int approach, double distanceM, double travelS) {
        return weigher.weigh(weight, approach, distanceM, travelS);
    }

    /** The vehicles counted at the last update as having yet to cross the line. */
    public int waitingCount() {
        return waitingCount;
    }

    public Track waiting(int position) {
        return waiting[position];
    }

    /** All proven vehicles that have left by this queue since start-up. */
    public double crossedVeh(int queue) {
        return crossedVeh[queue];
    }

    /** All proven vehicles that have left by this way since start-up. One that was lost is split by its chances. */
    @API(status = INTERNAL)
    public double crossedVeh(Way way) {
        return crossedByWayVeh[way.index()];
    }

    /** Whether this suspicion holds for the link, which may be an approach or an exit. */
    @API(status = INTERNAL)
    public boolean distrusts(int link, LinkSuspicion kind) {
        return tracker.belief().distrusts(link, kind);
    }

    /** Whether true vehicles on this link may go uncounted, so that its silence says nothing. */
    @API(status = INTERNAL)
    public boolean isBlind(int link) {
        return distrusts(link, LinkSuspicion.FLOOD) || distrusts(link, LinkSuspicion.RED_RUNNERS);
    }

    /** As {@link #update(long)}, and from then on senders are also judged by how they obey these signals. */
    @API(status = INTERNAL)
    public void update(long nowMs, SignalState signals) {
        lamps.follow(signals);
        update(nowMs);
    }

    /** Call once a second. */
    public void update(long nowMs) {
        tracker.sweep(nowMs);
        weigher.update(tracker, nowMs);
        neighbours.startCount(nowMs);
        Arrays.fill(onLane, 0);
        for (int w = 0; w < incoming.length; w++) {
            Arrays.fill(incoming[w], 0);
            Arrays.fill(totals.weights[w], 0);
        }
        waitingCount = 0;
        for (int position = 0; position < tracker.size(); position++) {
            Track track = tracker.get(position);
            boolean onExit = track.place() == Track.Place.EXIT;
            if ((atFaceValue || track.believed())
                    && (onExit || track.waiting())
                    && ++onLane[track.lane()] <= junction.laneLengthM(track.lane()) / TIGHTEST_SPACING_M + SPARE_VEH) {
                if (onExit) {
                    neighbours.countOnExit(track);
                } else if (junction.waysOfLink(track.link()).length > 0) {
                    countWaiting(track);
                }
            }
        }
        double[] headsS = incoming[Weight.HD_MP.ordinal()];
        headOfLine.weigh(waiting, waitingCount, headsS);
        System.arraycopy(headsS, 0, totals.weights[Weight.HD_MP.ordinal()], 0, headsS.length);
        Arrays.fill(totals.ratios, 0);
        for (Way way : junction.ways()) {
            totals.ratios[way.linkMovement()] += turns.ratio(way);
        }
    }

    @Override
    public void crossed(Track track, int toLane) {
        boolean teaches = toLane != LaneMatch.NONE && (atFaceValue || track.proven());
        Way taken = teaches ? turns.crossed(track, toLane, linkOfLane[toLane]) : null;
        boolean endedAtRed = toLane == LaneMatch.NONE
                && track.waiting()
                && lamps.forbade(track, toLane, track.heardMs(), track.speedMps());
        if (!track.proven() || endedAtRed) {
            return;
        }
        if (taken != null) {
            crossedVeh[taken.queue()]++;
            crossedByWayVeh[taken.index()]++;
            return;
        }
        turns.chances(track, chances);
        for (Way way : junction.waysOfLink(track.link())) {
            crossedVeh[way.queue()] += chances[way.local()];
            crossedByWayVeh[way.index()] += chances[way.local()];
        }
    }

    @Override
    public void strayed(Track track) {
        if (atFaceValue || track.proven()) {
            turns.strayed(track);
        }
    }

    private void countWaiting(Track track) {
        waiting[waitingCount++] = track;
        turns.visit(track);
        turns.chances(track, chances);
        for (Weight weight : Weight.ALL) {
            if (weight == Weight.HD_MP) {
                continue;
            }
            double in = weigher.weigh(weight, track);
            double out = weight.outgoing(in);
            for (Way way : junction.waysOfLink(track.link())) {
                incoming[weight.ordinal()][way.linkMovement()] += in * chances[way.local()];
                totals.weights[weight.ordinal()][way.linkMovement()] += out * chances[way.local()];
            }
        }
    }
}
