package cvmp.rsu.traffic;

import cvmp.rsu.site.Link;
import cvmp.rsu.track.SlowSpeeds;
import cvmp.rsu.track.Track;
import java.util.Arrays;

/** The state of the roads to and from other signals: as those units report it, or else as our own exit lanes show it. */
public final class Neighbours {
    private static final long STALE_MS = 5_000;
    /** The sum of squared turning ratios assumed for a signal never heard from: two thirds go straight. */
    private static final double USUAL_CONCENTRATION = 0.5;

    private final Junction junction;
    private final VehicleWeigher weigher;
    private final LinkNews[] told;
    private final long[] freshUntilMs;
    /** By exit, then by weight. */
    private final double[][] seen;

    private final double[] seenQueuesM;
    private final double[] seenFarthestM;

    private long nowMs;

    Neighbours(Junction junction, VehicleWeigher weigher) {
        this.junction = junction;
        this.weigher = weigher;
        told = new LinkNews[junction.links()];
        Arrays.setAll(told, link -> new LinkNews());
        seen = new double[told.length][Weight.ALL.length];
        seenQueuesM = new double[told.length];
        seenFarthestM = new double[told.length];
        freshUntilMs = new long[told.length];
        Arrays.fill(freshUntilMs, Long.MIN_VALUE);
        for (LinkNews news : told) {
            news.values[LinkNews.CONCENTRATION] = USUAL_CONCENTRATION;
        }
    }

    public void hear(LinkNews news, long heardMs) {
        System.arraycopy(news.values, 0, told[news.link].values, 0, LinkNews.VALUES);
        System.arraycopy(news.extras, 0, told[news.link].extras, 0, LinkNews.EXTRAS);
        freshUntilMs[news.link] = heardMs + STALE_MS;
    }

    /** Whether the unit at the far end of this link has been heard lately. */
    public boolean isFresh(int link) {
        return nowMs <= freshUntilMs[link];
    }

    /** The paper's sum of r(o,k) w(o,k) for an exit; 0 where it leaves the network. */
    public double downstream(Weight weight, int exit) {
        double term = told[exit].downstream(weight);
        if (isFresh(exit) && term >= 0) {
            return term;
        }
        // Split by the ratios r, a link total W gives the sum of r times r W. A head of line is not split.
        return seen[exit][weight.ordinal()] * (weight == Weight.HD_MP ? 1 : told[exit].values[LinkNews.CONCENTRATION]);
    }

    /** How far the queue on an exit reaches back from the next signal. */
    public double queueM(int exit) {
        return isFresh(exit) ? told[exit].values[LinkNews.QUEUE_M] : seenQueuesM[exit];
    }

    /** The unseen vehicles that the signal upstream says it is sending now. Meaningful while fresh. */
    public double inflowVps(int approach) {
        return told[approach].values[LinkNews.OUTFLOW_VPS];
    }

    void startCount(long atMs) {
        nowMs = atMs;
        for (double[] values : seen) {
            Arrays.fill(values, 0);
        }
        Arrays.fill(seenQueuesM, 0);
        Arrays.fill(seenFarthestM, Double.NEGATIVE_INFINITY);
    }

    void countOnExit(Track track) {
        int link = track.link();
        Link exit = junction.link(link);
        if (exit.neighbour() == null) {
            return;
        }
        for (Weight weight : Weight.ALL) {
            if (weight != Weight.HD_MP) {
                seen[link][weight.ordinal()] += weight.outgoing(weigher.weigh(weight, track));
            } else if (track.distanceM() > seenFarthestM[link]) {
                seenFarthestM[link] = track.distanceM();
                seen[link][weight.ordinal()] = weigher.weigh(weight, track);
            }
        }
        if (track.believed() && track.speedMps() < SlowSpeeds.EXIT_QUEUE_MPS) {
            seenQueuesM[link] = Math.max(seenQueuesM[link], exit.lengthM() - track.distanceM());
        }
    }
}
