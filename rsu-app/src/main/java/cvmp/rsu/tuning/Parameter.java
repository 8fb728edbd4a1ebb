package cvmp.rsu.tuning;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The settings of {@code cv-mp-plus} that no measurement gives, each with its default and the range that is searched. */
@API(status = INTERNAL)
public enum Parameter {

    /** Counts of the recent past fade over this time. */
    MEMORY_S(1300, 300, 2400),
    /** Rates are taken this many standard deviations high, since too little green costs more than too much. */
    CAUTION(0.22, -0.5, 0.9),
    /** Before anything is learned, a lane is taken to be this full under the fixed plan. */
    PLANNED_SATURATION(0.29, 0.1, 0.6),
    /** That first guess counts as this many vehicles. */
    PRIOR_VEH(2.3, 1, 6),
    /** The chance that a lane's rate is well above what has been learned. */
    HEAVY_CHANCE(0.16, 0, 0.4),
    /** The vehicles that drive just ahead of any one, and again just behind it, over and above the mean rate. */
    COMPANIONS_VEH(0.28, 0, 0.8),
    /** How far an approach's flow is taken to follow what its own last counts foretell. */
    OWN_RHYTHM_SHARE(0.56, 0, 1.2),
    /** The part of an approach's flow that follows what the signal upstream says it sent. */
    PLATOON_SHARE(0.97, 0.3, 1),
    /** Real discharge, as a multiple of the site's saturation flows, until it has been timed. */
    EFFICIENCY(0.93, 0.75, 1.15),
    /** An oncoming flow that leaves a permissive turn no gap. */
    NO_GAP_VPS(0.63, 0.3, 1.1),
    /** In the look-ahead, a permissive turn waits for at least this multiple of the mean oncoming flow. */
    ONCOMING_FACTOR(2.1, 0.5, 3.5),
    /** A permissive turn's share of saturation flow with nothing oncoming. */
    YIELD_FLOW(0.71, 0.45, 1),
    /** The permissive turners that can wait inside the junction without blocking their lane. */
    INSIDE_VEH(0.16, 0, 1.2),
    /** The green that a standing queue loses at its start. */
    START_UP_S(0.69, -0.5, 3),
    /** The part of the yellow that traffic uses. */
    YELLOW_USED_S(1.1, 0, 2.5),
    /** A vehicle begins to use the green this long before it reaches the line. */
    LEAD_S(0.24, -1, 1.5),
    /** What braking and speeding up cost a vehicle that has to stop. */
    STOP_COST_S(2.1, 0, 6),
    /** The variance of the number that will arrive unseen, over its mean. */
    ARRIVAL_SPREAD(0.98, 0, 2),
    /** Unseen vehicles are given this much more green than their mean number needs. */
    UNSEEN_MARGIN(0.12, 0, 0.5),
    /** What a vehicle that is only expected counts for. There is still time to react to it. */
    EXPECTED_WEIGHT(0.66, 0.3, 1.1),
    /** A queue counts this much more for each minute that its vehicles have waited. */
    AGING_PER_MIN(0.48, 0.1, 1.2),
    /** And this much more while it blocks another lane, a side road or the junction upstream. */
    BLOCKING_WEIGHT(0.39, 0, 1.5),
    /** What a vehicle that stands on green for no reason of its own adds to the queues beside it that have red. */
    OBSTRUCTED_WEIGHT(1.3, 0, 3),
    /** What a vehicle that is caught behind a full turn bay adds to the bay's queue. */
    BEHIND_BAY_WEIGHT(0.7, 0, 2),
    /** How much of a vehicle's weight is taken off when its exit is queued from end to end. */
    DOWNSTREAM_SHARE(0.59, 0, 0.95),
    /** At the end of a play, a vehicle on red is taken to wait this long, and this share of its lane's usual red. */
    RED_WAIT_S(8.5, 0, 30),
    /** See {@link #RED_WAIT_S}. */
    RED_WAIT_SHARE(0.56, 0, 1.1),
    /** On red or green, it is taken to wait this much more for each vehicle in its queue. */
    QUEUE_WAIT_S(1.1, 0, 3),
    /** What a second of green that is still needed then costs, for each vehicle that is waiting or near. */
    WORK_COST(0.61, 0, 2),
    /** In vehicle-seconds: what a change costs beyond its lost time. */
    CHANGE_COST(1.4, -6, 10),
    /** And what more if it is made now, which gives up seeing what the next second brings. */
    COMMITMENT_COST(0.24, 0, 2.5),
    /** In vehicle-seconds: the worth of a second in the fixed plan's stage, at half trust. */
    PLAN_PULL(0.12, 0, 0.8);

    private final double usual;
    private final double least;
    private final double most;

    Parameter(double usual, double least, double most) {
        this.usual = usual;
        this.least = least;
        this.most = most;
    }

    public double usual() {
        return usual;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }
}
