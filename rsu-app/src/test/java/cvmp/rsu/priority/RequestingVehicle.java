package cvmp.rsu.priority;

import cvmp.rsu.testing.SteppedUnit;
import cvmp.rsu.testing.TestPriority;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.VehicleRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** One requesting vehicle at {@link TestSites#twoStage()} or its kin, which stops at red and asks once a second. */
final class RequestingVehicle {
    private static final double TOP_MPS = 13.9;

    final long id;
    double distanceM;
    double speedMps = TOP_MPS;
    int heldS;
    Consumer<SignalRequestMessage> wording = message -> {};

    /** Each verdict that it was given, in order. */
    final List<RequestVerdict> verdicts = new ArrayList<>();

    private final SteppedUnit stepped;
    private final VehicleRole role;
    private final String arm;

    RequestingVehicle(SteppedUnit stepped, long id, VehicleRole role, String arm, double distanceM) {
        this.stepped = stepped;
        this.id = id;
        this.role = role;
        this.arm = arm;
        this.distanceM = distanceM;
    }

    /** Until all are through, or for four minutes. */
    static void run(SteppedUnit stepped, RequestingVehicle... trips) {
        for (int second = 0; second < 240 && Arrays.stream(trips).anyMatch(trip -> trip.distanceM > -30); second++) {
            Arrays.stream(trips).forEach(RequestingVehicle::ask);
            stepped.second();
            Arrays.stream(trips).forEach(RequestingVehicle::drive);
        }
    }

    /** It asks without moving. */
    void stand(int seconds) {
        speedMps = 0;
        for (int second = 0; second < seconds; second++) {
            ask();
            stepped.second();
            listen();
        }
    }

    void ask() {
        SignalRequestMessage message =
                TestPriority.request(role, VehicleMessages.towards(id, arm, distanceM, speedMps));
        wording.accept(message);
        TestPriority.send(stepped.unit, message);
    }

    Requester requester() {
        for (int row = 0; row < stepped.unit.requests().size(); row++) {
            if (stepped.unit.requests().get(row).request().vehicleId == id) {
                return stepped.unit.requests().get(row);
            }
        }
        return null;
    }

    private void listen() {
        Requester own = requester();
        if (own != null && (verdicts.isEmpty() || verdicts.get(verdicts.size() - 1) != own.verdict())) {
            verdicts.add(own.verdict());
        }
    }

    void drive() {
        listen();
        boolean held = distanceM >= 1
                && distanceM - TOP_MPS < 1
                && !stepped.green(TestSites.ARMS.indexOf(arm) % 2 == 0 ? "ns" : "ew");
        speedMps = held ? 0 : TOP_MPS;
        distanceM = held ? 1 : distanceM - TOP_MPS;
        heldS += held ? 1 : 0;
    }
}
