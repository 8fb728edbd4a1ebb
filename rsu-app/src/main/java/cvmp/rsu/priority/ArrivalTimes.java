package cvmp.rsu.priority;

import cvmp.rsu.estimate.Estimate;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.rsu.track.SlowSpeeds;
import cvmp.rsu.traffic.Way;
import org.jspecify.annotations.Nullable;

/** Estimates when a requester can be at the line: by its position where it gave one, its stop, and the queue ahead. */
final class ArrivalTimes {
    private static final double LONGEST_RECKONING_S = 4;
    private static final double ACCELERATION_MPS2 = 1.2;
    private static final double QUEUING_MPS = 4;
    private static final double QUEUE_DOUBT_VEH = 4;
    private static final double SPACING_M = 7;
    private static final double HEADWAY_S = 2;

    /** Where a vehicle with neither a position nor an arrival time is taken to be when it first asks. */
    private static final double USUAL_RANGE_M = 150;

    /** A bus this near to its stop is at it. */
    private static final double STOP_REACH_M = 8;

    private static final long SHORTEST_DWELL_MS = 3000;
    private static final double DOORS_CLOSING_S = 1;

    /** A bus that leaves its stop within about a change of stage will have left it by the green. */
    private static final double LEAVING_SOON_S = 6;

    /** A vehicle this fast goes on if the yellow comes just before the line. A slower one stops unless it is across. */
    private static final double ROLLING_MPS = 8;

    private static final double ROLLING_GOES_ON_S = 0.5;
    private static final double SLOW_GOES_ON_S = -2;

    private final Site site;
    private final SignalState signals;

    /** By link: the last stop before the line. */
    private final PrioritySettings.@Nullable Stop[] lastStops;

    ArrivalTimes(Site site, SignalState signals) {
        this.site = site;
        this.signals = signals;
        lastStops = new PrioritySettings.Stop[site.links().size()];
        for (PrioritySettings.Stop stop : site.priority().stops()) {
            int link = site.linkIndex(stop.link());
            PrioritySettings.Stop other = lastStops[link];
            lastStops[link] = other == null || stop.distanceM() < other.distanceM() ? stop : other;
        }
    }

    /** @param estimate null once the traffic model has failed */
    void update(Requester requester, Way way, @Nullable Estimate estimate, long nowMs) {
        double limitMps = site.links().get(requester.link).speedLimitMps();
        double speedMps = Double.isNaN(requester.speedMps) ? limitMps : requester.speedMps;
        double saidS =
                requester.saidArrivalMs == Requester.NEVER ? Double.NaN : (requester.saidArrivalMs - nowMs) / 1000.0;
        double dwellS = 0;
        if (requester.hasFix()) {
            requester.distanceM =
                    requester.fixM - speedMps * Math.min(LONGEST_RECKONING_S, (nowMs - requester.fixMs) / 1000.0);
            dwellS = requester.service == PriorityKind.TRANSIT
                    ? dwellS(requester, speedMps, saidS - requester.distanceM / limitMps, nowMs)
                    : 0;
            requester.arrivalS =
                    dwellS + drivingS(Math.max(0, requester.distanceM), dwellS > 0 ? 0 : speedMps, limitMps);
        } else {
            double guessS =
                    Math.min(USUAL_RANGE_M, site.links().get(requester.link).lengthM()) / limitMps
                            - (nowMs - requester.onLinkSinceMs) / 1000.0;
            requester.arrivalS = Math.max(0, Double.isNaN(saidS) ? guessS : saidS);
            dwellS = requester.request.doors == PriorityRequest.Doors.OPEN ? Double.POSITIVE_INFINITY : 0;
        }
        requester.atStop = dwellS > LEAVING_SOON_S;
        requester.goesOnS = speedMps >= ROLLING_MPS ? ROLLING_GOES_ON_S : SLOW_GOES_ON_S;
        // The longer it has stood on green, as behind a turn that waits for a gap, the longer it is likely to.
        boolean stalled = speedMps < SlowSpeeds.DWELLING_MPS
                && dwellS == 0
                && signals.aspect(way.group()).isGreen();
        requester.stalledSinceMs = !stalled
                ? Requester.NEVER
                : requester.stalledSinceMs == Requester.NEVER ? nowMs : requester.stalledSinceMs;
        requester.queueClearS = Math.max(
                HEADWAY_S * aheadVeh(requester, way, estimate, speedMps, dwellS),
                stalled ? (nowMs - requester.stalledSinceMs) / 1000.0 : 0);
    }

    private double aheadVeh(Requester requester, Way way, @Nullable Estimate estimate, double speedMps, double dwellS) {
        double roomVeh =
                requester.hasFix() ? Math.max(0, requester.distanceM - 2) / SPACING_M : Double.POSITIVE_INFINITY;
        if (estimate == null) {
            return 0;
        }
        if (requester.hasFix() && speedMps < QUEUING_MPS && dwellS == 0) {
            // A slow vehicle is most likely in the queue, unless it is far behind where that is thought to end.
            return Math.min(roomVeh, 2 * estimate.queuedVeh(way.queue()) + QUEUE_DOUBT_VEH);
        }
        double joiningS = signals.aspect(way.group()).isGreen() ? 0 : requester.arrivalS;
        return Math.min(roomVeh, estimate.queuedVeh(way.queue()) + estimate.rateVps(way.queue()) * joiningS);
    }

    /**
     * The time that a bus will yet lose at its last stop.
     *
     * @param saidS the same by the arrival time that it sent, or NaN
     */
    private double dwellS(Requester bus, double speedMps, double saidS, long nowMs) {
        PrioritySettings.Stop stop = lastStops[bus.link];
        boolean standing = speedMps < SlowSpeeds.DWELLING_MPS;
        boolean open = bus.request.doors == PriorityRequest.Doors.OPEN && standing;
        bus.leftStop &= !open;
        double beyondM = stop == null ? Double.POSITIVE_INFINITY : stop.distanceM() - bus.fixM;
        boolean dwelling = open || (standing && Math.abs(beyondM) <= STOP_REACH_M);
        if (!dwelling) {
            bus.leftStop |= beyondM > STOP_REACH_M
                    || (beyondM > -STOP_REACH_M
                            && (bus.standingAtStopSinceMs != Requester.NEVER || nowMs == bus.onLinkSinceMs));
            bus.standingAtStopSinceMs = Requester.NEVER;
            return stop == null || bus.leftStop ? 0 : stop.dwellS();
        }
        bus.standingAtStopSinceMs = bus.standingAtStopSinceMs == Requester.NEVER ? nowMs : bus.standingAtStopSinceMs;
        long stoodMs = nowMs - bus.standingAtStopSinceMs;
        bus.leftStop |= bus.request.doors == PriorityRequest.Doors.CLOSED && stoodMs >= SHORTEST_DWELL_MS;
        if (bus.leftStop) {
            return 0;
        }
        double leftS = !Double.isNaN(saidS)
                ? saidS
                : (stop == null ? PrioritySettings.Stop.USUAL_DWELL_S : stop.dwellS()) - stoodMs / 1000.0;
        if (open && leftS < -LEAVING_SOON_S) {
            // It has overstayed with its doors open, so there is no telling when it will go.
            return PrioritySettings.Stop.USUAL_DWELL_S;
        }
        return Math.max(leftS, open ? DOORS_CLOSING_S : 0);
    }

    /** It speeds up to the limit, or keeps a higher speed. */
    private static double drivingS(double distanceM, double speedMps, double limitMps) {
        if (speedMps >= limitMps) {
            return distanceM / speedMps;
        }
        double speedingUpM = (limitMps * limitMps - speedMps * speedMps) / (2 * ACCELERATION_MPS2);
        double reachedMps = distanceM >= speedingUpM
                ? limitMps
                : Math.sqrt(speedMps * speedMps + 2 * ACCELERATION_MPS2 * distanceM);
        return (reachedMps - speedMps) / ACCELERATION_MPS2 + Math.max(0, distanceM - speedingUpM) / limitMps;
    }
}
