package cvmp.rsu.estimate;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What one lane will bring to its stop line, and how that can leave. The look-ahead reads the arrays directly, since it
 * does so thousands of times a decision.
 */
@API(status = INTERNAL)
public final class LaneForecast {
    /** How much of an oncoming vehicle still blocks a permissive turn after each second. */
    public static final double GAP_MEMORY = 0.8;

    /** The share of its flow that a permissive turn usually loses to oncoming traffic. */
    private static final double YIELD_LOSS = 0.6;

    /** By second from now: the mean and variance of the number that has come by then, with those who wait already. */
    public final double[] arrivedVeh;

    public final double[] varianceVeh2;

    /** Of those, the ones that are still rolling, so that making them wait also costs a stop. */
    public final double[] rollingVeh;

    /** By stage: the shares of its traffic that have red and that must give way, and its flow if nothing holds it up. */
    public final double[] redShare;

    public final double[] yieldShare;
    public final double[] saturationVps;

    /** The lanes to which it gives way, and how much of each one's flow it has to wait for. */
    public final int[] oncomingQueues;

    public final double[] oncomingShares;

    /** By second: what all who have come count for. */
    public final double[] weight;

    /** Those who wait now, and what each of them counts for. */
    public double queuedVeh;

    public double queuedWeight;

    /** The chance that its first vehicle cannot go on the present signals. */
    public double heldChance;

    /** Permissive turners that wait for a gap now. */
    public double yieldingVeh;

    public double flowVps;

    /** For how long it has had red, and how long its reds have lately been. */
    public double redS;

    public double usualRedS;

    /** By stage: the chance that its first vehicle has red. */
    public final double[] headRedChance;

    LaneForecast(LaneDischarge discharge, int stages, int horizonS) {
        arrivedVeh = new double[horizonS + 1];
        varianceVeh2 = new double[horizonS + 1];
        rollingVeh = new double[horizonS + 1];
        weight = new double[horizonS + 1];
        redShare = new double[stages];
        yieldShare = new double[stages];
        saturationVps = new double[stages];
        headRedChance = new double[stages];
        oncomingQueues = discharge.oncomingQueues;
        oncomingShares = discharge.oncomingShares;
    }

    /** The chance that a permissive turn finds a gap within a second. */
    public static double gapChance(double oncomingVps, double noGapVps) {
        return LaneDischarge.gapChance(oncomingVps, noGapVps);
    }

    /** The flow that a stage can keep up here, roughly. A turn that has red blocks those behind it. */
    public double steadyVps(int stage) {
        double open = Math.max(0, 1 - redShare[stage] - 1e-9);
        return saturationVps[stage] * open * open * (1 - YIELD_LOSS * yieldShare[stage]);
    }
}
