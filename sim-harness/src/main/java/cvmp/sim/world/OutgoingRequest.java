package cvmp.sim.world;

import cvmp.sim.net.Network.Connection;
import cvmp.v2x.priority.RequestType;

/**
 * One message of a vehicle's request for priority, before it is encoded.
 *
 * @param site the position of the junction that is asked, among those of the run
 * @param number the same for all messages of one request
 * @param sequence counts the vehicle's messages
 * @param way how it will cross the junction
 * @param arrivalMs the simulation time at which it would reach the stop line if nothing held it up
 * @param load the share of its places that are taken, or NaN if that is unknown
 * @param lateS how far it is behind its timetable, or NaN if it has none
 * @param boarding it stands at a stop
 */
record OutgoingRequest(
        SimulatedVehicle vehicle,
        int site,
        RequestType type,
        int number,
        int sequence,
        Connection way,
        long arrivalMs,
        double load,
        double lateS,
        boolean boarding) {

    OutgoingRequest cancelled(int nextSequence) {
        return new OutgoingRequest(
                vehicle, site, RequestType.CANCEL, number, nextSequence, way, arrivalMs, load, lateS, false);
    }
}
