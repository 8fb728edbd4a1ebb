package cvmp.rsu.traffic;

import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.rsu.track.Track;
import cvmp.rsu.track.Tracker;
import java.util.Arrays;

/** Works out each {@link Weight} of a vehicle, and keeps the history of its delay that some of them need. */
final class VehicleWeigher {
    private static final double QUEUED_SPACING_M = 7.5;
    private static final double LONGEST_RECKONING_S = 3;

    private final Junction junction;
    private final double[] storageVeh;
    /** A vehicle's delay is kept as of now, and as of each second of the last decision step. */
    private int kept;

    private float[] delaysS;

    /** The table for the latest decision step that was prepared. The plans of a site share it. */
    private float[] preparedS;

    private final long[] passages;
    private final long[] firstSeenMs;
    private final double[] firstSeenM;
    private int newest;
    private long nowMs;

    VehicleWeigher(Junction junction, int capacity) {
        this.junction = junction;
        storageVeh = new double[junction.links()];
        Arrays.setAll(storageVeh, link -> storageVeh(junction, link));
        kept = keptFor(junction.site());
        delaysS = new float[capacity * kept];
        preparedS = delaysS;
        passages = new long[capacity];
        firstSeenMs = new long[capacity];
        firstSeenM = new double[capacity];
    }

    synchronized Runnable prepare(Site site) {
        int nextKept = keptFor(site);
        preparedS = preparedS.length == passages.length * nextKept ? preparedS : new float[passages.length * nextKept];
        float[] nextS = preparedS;
        return () -> {
            if (nextKept != kept) {
                for (int slot = 0; slot < passages.length; slot++) {
                    Arrays.fill(nextS, slot * nextKept, (slot + 1) * nextKept, delaysS[slot * kept + newest]);
                }
                delaysS = nextS;
                kept = nextKept;
                newest = 0;
            }
        };
    }

    private static int keptFor(Site site) {
        return (int) Math.max(1, Math.round(site.timings().decisionStepS())) + 1;
    }

    /** Call once a second, before any vehicle is weighed. */
    void update(Tracker tracker, long atMs) {
        nowMs = atMs;
        newest = (newest + 1) % kept;
        for (int position = 0; position < tracker.size(); position++) {
            Track track = tracker.get(position);
            int slot = track.slot();
            // A lost message is no delay.
            double reckonedM = fromStartM(track)
                    + track.speedMps() * Math.min(LONGEST_RECKONING_S, (nowMs - track.heardMs()) / 1000.0);
            if (passages[slot] != track.passage()) {
                passages[slot] = track.passage();
                firstSeenMs[slot] = nowMs;
                firstSeenM[slot] = reckonedM;
                Arrays.fill(delaysS, slot * kept, (slot + 1) * kept, 0);
            }
            double freeS =
                    (reckonedM - firstSeenM[slot]) / junction.link(track.link()).speedLimitMps();
            delaysS[slot * kept + newest] = (float) ((nowMs - firstSeenMs[slot]) / 1000.0 - freeS);
        }
    }

    /** As the signal that it nears counts it. Under {@link Weight#HD_MP}, this holds if it is first in line. */
    double weigh(Weight weight, Track track) {
        Link link = junction.link(track.link());
        int row = track.slot() * kept;
        return switch (weight) {
            case CV_MP -> travelS(track) * link.speedLimitMps() / link.lengthM();
            case Q_MP -> 1 / Math.sqrt(link.lengthM());
            case PW_MP -> Math.max(0, Math.min(1, fromStartM(track) / link.lengthM()));
            case D_MP -> within(delaysS[row + newest] - delaysS[row + (newest + 1) % kept], kept - 1);
            // The second term knows of delay before the vehicle was first heard, if it reports its entry time.
            case TD_MP, HD_MP ->
                within(
                        Math.max(delaysS[row + newest], travelS(track) - fromStartM(track) / link.speedLimitMps()),
                        Tracker.LONGEST_TRAVEL_MS / 1000.0);
            case CA_MP -> 1 / storageVeh[track.link()];
        };
    }

    /** For a vehicle with no track, so long on an approach and so far from its line, or NaN if that is not known. */
    double weigh(Weight weight, int approach, double distanceM, double travelS) {
        Link link = junction.link(approach);
        double fromStartM = link.lengthM() - (Double.isNaN(distanceM) ? 0 : distanceM);
        return switch (weight) {
            case CV_MP -> Math.max(fromStartM, travelS * link.speedLimitMps()) / link.lengthM();
            case Q_MP -> 1 / Math.sqrt(link.lengthM());
            case PW_MP -> Math.max(0, Math.min(1, fromStartM / link.lengthM()));
            // A bus that is not yet delayed would count for nothing, so it counts for a second at least.
            case D_MP -> Math.max(1, within(travelS - fromStartM / link.speedLimitMps(), kept - 1));
            case TD_MP, HD_MP -> Math.max(1, travelS - fromStartM / link.speedLimitMps());
            case CA_MP -> 1 / storageVeh[approach];
        };
    }

    private double travelS(Track track) {
        return Math.min(Tracker.LONGEST_TRAVEL_MS, nowMs - track.enteredMs()) / 1000.0;
    }

    private double fromStartM(Track track) {
        return track.place() == Track.Place.EXIT
                ? track.distanceM()
                : junction.link(track.link()).lengthM() - track.distanceM();
    }

    private static double within(double delayS, double mostS) {
        return Math.max(0, Math.min(mostS, delayS));
    }

    /** Where the site's lanes end short of the link's far end, the rest is taken to be like them. */
    private static double storageVeh(Junction junction, int link) {
        Site site = junction.site();
        double lanesM = 0;
        double drawnM = 1;
        for (int l = 0; l < site.lanes().size(); l++) {
            Lane lane = site.lanes().get(l);
            if (lane.link().equals(junction.link(link).id()) && lane.use() != Lane.Use.CYCLE) {
                lanesM += junction.laneLengthM(l);
                drawnM = Math.max(drawnM, lane.offsetM() + junction.laneLengthM(l));
            }
        }
        return Math.max(1, Math.max(1, lanesM / drawnM) * junction.link(link).lengthM() / QUEUED_SPACING_M);
    }
}
