package cvmp.sim.world;

import cvmp.rsu.site.MapNumbers;
import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.world.RadioSettings.Messages;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.AccessPoint;
import cvmp.v2x.priority.SignalRequestCodec;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.VehicleRole;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Encodes a request for priority: as an SREM where vehicles send CAMs, and otherwise as an SRM. */
final class RequestTransmitter {
    private static final int EMPTY = 1;
    private static final int FULL = 7;

    /** The furthest from its timetable that the message can place a vehicle. */
    private static final int SCHEDULE_LIMIT_S = 1200;

    private final List<ImportedSignal> signals;
    private final Map<Integer, MapNumbers> numbers = new HashMap<>();
    private final SignalRequestCodec codec = new SignalRequestCodec();
    private final SignalRequestMessage message = new SignalRequestMessage();
    private final byte[] bytes = new byte[SignalRequestCodec.MAX_BYTES];

    RequestTransmitter(Messages messages, List<ImportedSignal> signals) {
        this.signals = signals;
        message.standard = messages == Messages.CAM ? Standard.ETSI : Standard.J2735;
    }

    /** {@code sender} is what the vehicle says of itself at this moment. */
    byte[] encode(OutgoingRequest request, VehicleMessage sender, long zeroUtcMs) {
        message.clear();
        message.sent.setUtcMs(sender.timeMs);
        message.sequence = request.sequence();
        message.vehicleId = sender.id;
        message.idIsStation = message.standard == Standard.ETSI;
        message.role = role(request.vehicle().user);
        message.latDeg = sender.latDeg;
        message.lonDeg = sender.lonDeg;
        message.headingDeg = sender.headingDeg;
        message.speedMps = sender.speedMps;
        if (request.vehicle().user != RoadUser.EMERGENCY) {
            describeService(request);
        }
        fill(message.addRequest(), request, zeroUtcMs);
        return Arrays.copyOf(bytes, codec.encode(message, bytes));
    }

    private VehicleRole role(RoadUser user) {
        return switch (user) {
            case EMERGENCY -> VehicleRole.EMERGENCY;
            case TRAM -> VehicleRole.TRAM;
            default -> message.standard == Standard.ETSI ? VehicleRole.PUBLIC_TRANSPORT : VehicleRole.TRANSIT;
        };
    }

    private void describeService(OutgoingRequest request) {
        message.transitStatus = request.boarding() ? SignalRequestMessage.DOOR_OPEN : 0;
        if (!Double.isNaN(request.load())) {
            int steps = (int) Math.round(request.load() * (FULL - EMPTY));
            message.occupancy = EMPTY + (request.load() > 0 ? Math.max(1, steps) : 0);
        }
        if (!Double.isNaN(request.lateS())) {
            message.aheadOfScheduleS = (int) Math.max(-SCHEDULE_LIMIT_S, Math.min(SCHEDULE_LIMIT_S, -request.lateS()));
        }
    }

    /** The numbers are those that the vehicle would have read in the junction's MAP. */
    private void fill(SignalRequestMessage.Request into, OutgoingRequest request, long zeroUtcMs) {
        Site site = signals.get(request.site()).site();
        MapNumbers map = numbers.computeIfAbsent(request.site(), unused -> new MapNumbers(site));
        into.intersectionId = Math.max(0, site.priority().intersectionId());
        into.requestId = request.number();
        into.type = request.type();
        into.inbound.set(
                AccessPoint.Kind.LANE,
                map.lane(site.laneIndex(request.way().from().id())));
        into.outbound.set(
                AccessPoint.Kind.LANE,
                map.lane(site.laneIndex(request.way().to().id())));
        into.arrival.setUtcMs(zeroUtcMs + request.arrivalMs());
    }
}
