package cvmp.sim.world;

import cvmp.sim.net.Network.Connection;
import cvmp.v2x.priority.RequestType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The on-board unit of one bus, tram or emergency vehicle: it opens, updates and cancels one request at a time. */
final class OnBoardUnit {
    /** It does not listen for the answer, so it repeats a cancel in case one is lost. */
    static final int CANCELS = 3;

    private static final int HIGHEST_NUMBER = 255;
    private static final int SEQUENCES = 128;

    /** The junction at which the vehicle wants green, and how it stands. */
    record Need(int site, Connection way, long arrivalMs, boolean boarding) {}

    final SimulatedVehicle vehicle;
    double load = Double.NaN;
    double lateS = Double.NaN;

    private @Nullable OutgoingRequest open;
    private @Nullable OutgoingRequest ended;
    private int cancelsLeft;
    private int number;
    private int sequence;

    OnBoardUnit(SimulatedVehicle vehicle) {
        this.vehicle = vehicle;
    }

    /** Adds this second's messages to {@code outbox}. */
    void advance(@Nullable Need need, List<OutgoingRequest> outbox) {
        // A change of lane updates a request, but a further stop line of the same signal needs a new one.
        if (open != null
                && (need == null
                        || !need.way().from().edge().equals(open.way().from().edge()))) {
            ended = open;
            cancelsLeft = CANCELS;
            open = null;
        }
        boolean cancelling = cancelsLeft > 0;
        if (ended != null && cancelling) {
            cancelsLeft--;
            outbox.add(ended.cancelled(nextSequence()));
        }
        if (need != null) {
            RequestType type = open == null ? RequestType.REQUEST : RequestType.UPDATE;
            number = open == null ? number % HIGHEST_NUMBER + 1 : number;
            open = new OutgoingRequest(
                    vehicle,
                    need.site(),
                    type,
                    number,
                    nextSequence(),
                    need.way(),
                    need.arrivalMs(),
                    load,
                    lateS,
                    need.boarding());
            outbox.add(open);
        }
        vehicle.keepsId = need != null || cancelling;
    }

    private int nextSequence() {
        sequence = (sequence + 1) % SEQUENCES;
        return sequence;
    }
}
