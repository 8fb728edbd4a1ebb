package cvmp.sim.world;

import cvmp.sim.net.Projection;
import cvmp.sim.world.RadioSettings.Messages;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.CamEncoder;
import cvmp.v2x.codec.ReportEncoder;
import cvmp.v2x.codec.VehicleEncoder;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;

/** Encodes what one vehicle says of itself. */
final class VehicleTransmitter {
    /** The last message. */
    final byte[] bytes = new byte[VehicleEncoder.MAX_BYTES];

    private final Messages messages;
    private final Projection projection;
    private final VehicleEncoder encoder;
    private final VehicleMessage message = new VehicleMessage();

    VehicleTransmitter(Messages messages, Projection projection) {
        this.messages = messages;
        this.projection = projection;
        encoder = switch (messages) {
            case BSM -> new BsmEncoder();
            case CAM -> new CamEncoder();
            case REPORT -> new ReportEncoder();
        };
    }

    /** Returns the message's length. */
    int encode(SimulatedVehicle vehicle, long id, long nowMs, long midnightMs) {
        return encoder.encode(describe(vehicle, id, nowMs, midnightMs), bytes);
    }

    /** Valid until the next call. */
    VehicleMessage describe(SimulatedVehicle vehicle, long id, long nowMs, long midnightMs) {
        boolean front = messages == Messages.CAM;
        // Between SUMO's steps a vehicle is taken to carry straight on.
        double aheadM = vehicle.speedMps * (nowMs - vehicle.seenMs) / 1000 - (front ? 0 : vehicle.lengthM / 2);
        double angleRad = Math.toRadians(vehicle.angleDeg);
        double x = vehicle.x + aheadM * Math.sin(angleRad) + vehicle.errorXM;
        double y = vehicle.y + aheadM * Math.cos(angleRad) + vehicle.errorYM;
        Projection.Patch patch = vehicle.patch;
        if (patch == null || !patch.covers(x, y)) {
            patch = projection.patchAt(x, y);
            vehicle.patch = patch;
        }
        message.clear();
        message.id = id;
        message.latDeg = patch.latDeg(x, y);
        message.lonDeg = patch.lonDeg(x, y);
        message.headingDeg = patch.headingDeg(vehicle.angleDeg);
        message.speedMps = vehicle.speedMps;
        message.lengthM = vehicle.lengthM;
        message.positionIsFront = front;
        message.timeBase = TimeBase.UNIX;
        message.timeMs = midnightMs + nowMs;
        if (vehicle.signal != null) {
            message.turn = vehicle.turn;
            message.linkEntryMs = midnightMs + vehicle.enteredMs;
        }
        return message;
    }
}
