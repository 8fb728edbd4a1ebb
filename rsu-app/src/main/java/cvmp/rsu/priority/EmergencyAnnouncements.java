package cvmp.rsu.priority;

import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Totals;

/** Works out which emergency vehicles are on their way to a neighbour, and when each will reach its stop line. */
final class EmergencyAnnouncements {
    private EmergencyAnnouncements() {}

    static void write(Site site, RequestTable table, Totals totals, long nowMs) {
        totals.clearEmergencies();
        for (int row = 0; row < table.size(); row++) {
            Requester vehicle = table.get(row);
            // A sender that cancels at the line has passed, and one that cancels further out has not.
            boolean through = vehicle.presenceMs > 0
                    && !vehicle.spent
                    && (vehicle.verdict == RequestVerdict.PASSED
                            || (vehicle.verdict == RequestVerdict.CANCELLED
                                    && vehicle.distanceM < PriorityRequests.RECKONED_PAST_M));
            if (vehicle.service == PriorityKind.PREEMPTION
                    && vehicle.request.source != PriorityRequest.Source.NEIGHBOUR
                    && vehicle.exit != PriorityRequest.NONE
                    && (through || (vehicle.isAdmitted() && vehicle.active))) {
                Link road = site.links().get(vehicle.exit);
                double atOurLineS = through ? (vehicle.endedMs - nowMs) / 1000.0 : vehicle.arrivalS;
                double speedMps = vehicle.speedMps > road.speedLimitMps() ? vehicle.speedMps : road.speedLimitMps();
                double arrivalS = atOurLineS + road.lengthM() / speedMps;
                if (road.neighbour() != null && arrivalS > 0) {
                    totals.announceEmergency(vehicle.exit, vehicle.request.role, arrivalS);
                }
            }
        }
    }
}
