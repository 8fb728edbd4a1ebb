package cvmp.rsu.estimate;

import cvmp.rsu.traffic.Way;
import java.util.Arrays;

/**
 * How far the estimate may be acted on. Each lane is detected, heard or neither. One that is neither keeps its share of
 * the plan. If it stays so for longer than chance explains, the whole junction goes to the fall-back, because green
 * that is moved between the other lanes is moved around a queue of unknown length.
 */
final class EstimateTrust {
    /** An approach whose rates rest on this many vehicles is half trusted. */
    private static final double HALF_TRUST_VEH = 4;

    /** Silence is no longer chance once so many connected vehicles were due, by the traffic that the plan was made for. */
    private static final double MISSED_VEH = 8;

    /** From this share up, the heard queues are known well enough to share out what is left beside an unheard one. */
    private static final double WELL_HEARD_SHARE = 0.7;

    /** An approach that needs less than this share of its green in the plan does no harm unseen. */
    static final double HARMLESS_NEED = 0.5;

    private final LaneQueue[] queues;
    private final ArrivalRates demand;
    private final HeardApproaches hearing;
    private final QueueDetectors sensors;
    private final double[] planShares;
    private double level;

    EstimateTrust(Estimate estimate) {
        queues = estimate.queues;
        demand = estimate.demand;
        hearing = demand.hearing;
        sensors = estimate.sensors;
        planShares = new double[estimate.junction.site().groups().size()];
    }

    /** From 0, where the fall-back rules, to 1. */
    double level() {
        return level;
    }

    double planShare(int group) {
        return planShares[group];
    }

    boolean doubts(int link, ApproachDoubt doubt) {
        return switch (doubt) {
            case UNHEARD -> hearing.heardApproaches() > 0 && !hearing.isHeard(link) && isOverdue(link);
            case ALONE ->
                hearing.heardApproaches() == 1 && hearing.isHeard(link) && demand.evidenceVeh(link) > MISSED_VEH;
            case UNDETECTED -> sensors.isSilent(link);
        };
    }

    /** Call once a second. */
    void update() {
        Arrays.fill(planShares, 0);
        boolean anyDetected = false;
        for (LaneQueue queue : queues) {
            anyDetected |= queue.detectors.isWorking();
        }
        double sum = 0;
        boolean blindSpot = false;
        for (LaneQueue queue : queues) {
            int link = queue.link;

            if (queue.detectors.isWorking()) {
                sum++;

            } else if (hearing.isHeard(link)) {
                sum += demand.evidenceVeh(link) / (demand.evidenceVeh(link) + HALF_TRUST_VEH);
            } else {
                sum += 1 - demand.needed(link);
                blindSpot |= demand.needed(link) > HARMLESS_NEED
                        && queue.carriesMotorTraffic
                        && (anyDetected || (isOverdue(link) && demand.share() < WELL_HEARD_SHARE));
                for (Way way : queue.discharge.ways) {
                    planShares[way.group()] = Math.max(planShares[way.group()], demand.needed(link));
                }
            }
        }
        level = !blindSpot && (anyDetected || hearing.heardApproaches() > 1) ? sum / queues.length : 0;
    }

    private boolean isOverdue(int link) {
        return !hearing.isListening(link)
                || hearing.silentS(link) * demand.share() * demand.plannedVps(link) > MISSED_VEH;
    }
}
