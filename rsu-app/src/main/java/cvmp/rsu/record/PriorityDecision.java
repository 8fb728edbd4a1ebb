package cvmp.rsu.record;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.RequestVerdict;
import cvmp.rsu.priority.Requester;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Words;
import cvmp.v2x.priority.VehicleRole;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/**
 * A change in what a request for priority was told, as it was recorded.
 *
 * @param number names the requester within one run of the unit
 * @param link its approach, or {@link PriorityRequest#NONE}
 */
@API(status = INTERNAL)
public record PriorityDecision(
        long number,
        PriorityRequest.Source source,
        VehicleRole role,
        int link,
        RequestVerdict verdict,
        float distanceM,
        float arrivalS) {

    static final int BYTES = Long.BYTES + 4 + 2 * Float.BYTES;

    static void put(ByteBuffer into, Requester requester) {
        into.putLong(requester.number())
                .put((byte) requester.request().source.ordinal())
                .put((byte) requester.request().role.ordinal())
                .put((byte) requester.link())
                .put((byte) requester.verdict().ordinal())
                .putFloat((float) requester.distanceM())
                .putFloat((float) requester.arrivalS());
    }

    static PriorityDecision get(ByteBuffer from) {
        return new PriorityDecision(
                from.getLong(),
                PriorityRequest.Source.values()[from.get()],
                VehicleRole.values()[from.get()],
                from.get(),
                RequestVerdict.values()[from.get()],
                from.getFloat(),
                from.getFloat());
    }

    /** One line for people. */
    public String describe(Site site) {
        String place = link == PriorityRequest.NONE
                ? ""
                : " on " + Words.id(site.links().get(link).id());
        if (!verdict.isEnd()) {
            place += Float.isNaN(distanceM) ? "" : ", " + Math.round(distanceM) + " m out";
            place += Float.isNaN(arrivalS) ? "" : ", due in " + Math.round(arrivalS) + " s";
        }
        String outcome = verdict.isEnd()
                ? "ends"
                : verdict.isGrant() ? "is granted" : verdict.isRefusal() ? "is refused" : "waits";
        return "request " + number + " (" + role.word() + " by " + Words.word(source) + place + ") " + outcome + ": "
                + verdict.text();
    }
}
