package cvmp.sim.world;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Projection;
import cvmp.sim.net.Shape;
import cvmp.sim.world.RadioSettings.Messages;
import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.CamEncoder;
import cvmp.v2x.codec.ReportEncoder;
import cvmp.v2x.codec.VehicleEncoder;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** Encodes what each vehicle would say, spoils it as the settings ask, and takes it to the units nearby. */
final class Radio {
    /** Satellite position errors wander over tens of seconds. */
    private static final double DRIFT_S = 30;

    private static final double FURTHEST_M = 1e8;

    private static final class InFlight {
        final long dueMs;
        final int site;
        final byte[] bytes;

        InFlight(long dueMs, int site, byte[] bytes) {
            this.dueMs = dueMs;
            this.site = site;
            this.bytes = bytes;
        }
    }

    private final RadioSettings settings;
    private final Projection projection;
    private final Coverage coverage;
    private final List<Shape.Point> antennas;
    private final VehicleEncoder encoder;
    private final double errorKept;
    private final VehicleMessage message = new VehicleMessage();
    private final byte[] bytes = new byte[VehicleEncoder.MAX_BYTES];
    private final ArrayDeque<InFlight> inFlight = new ArrayDeque<>();

    Radio(RadioSettings settings, Projection projection, List<ImportedSignal> signals) {
        this.settings = settings;
        this.projection = projection;
        coverage = new Coverage(signals);
        antennas = signals.stream().map(ImportedSignal::centre).toList();
        encoder = switch (settings.messages()) {
            case BSM -> new BsmEncoder();
            case CAM -> new CamEncoder();
            case REPORT -> new ReportEncoder();
        };
        errorKept = Math.exp(-1 / (DRIFT_S * settings.rateHz()));
    }

    void broadcast(Collection<Vehicle> vehicles, long nowMs, long midnightMs, Receiver receiver) {
        long tick = Math.floorMod(nowMs / World.TICK_MS, World.TICKS_PER_STEP);
        if (tick * settings.rateHz() % World.TICKS_PER_STEP < settings.rateHz()) {
            for (Vehicle vehicle : vehicles) {
                send(vehicle, nowMs, midnightMs, receiver);
            }
        }
        while (!inFlight.isEmpty() && inFlight.getFirst().dueMs <= nowMs) {
            InFlight arrived = inFlight.removeFirst();
            receiver.hear(arrived.site, arrived.bytes, arrived.bytes.length);
        }
    }

    private void send(Vehicle vehicle, long nowMs, long midnightMs, Receiver receiver) {
        // SUMO gives a vehicle that is off the road an absurd position.
        if (Math.abs(vehicle.x) > FURTHEST_M) {
            return;
        }
        drift(vehicle);
        int length = 0;
        for (int site : coverage.sitesNear(vehicle)) {
            double dx = antennas.get(site).x() - vehicle.x;
            double dy = antennas.get(site).y() - vehicle.y;
            if (dx * dx + dy * dy > settings.rangeM() * settings.rangeM()
                    || (settings.loss() > 0 && vehicle.random.nextDouble() < settings.loss())) {
                continue;
            }
            if (length == 0) {
                describe(vehicle, nowMs, midnightMs);
                length = encoder.encode(message, bytes);
            }
            if (settings.delayMs() == 0) {
                receiver.hear(site, bytes, length);
            } else {
                inFlight.addLast(new InFlight(nowMs + settings.delayMs(), site, Arrays.copyOf(bytes, length)));
            }
        }
    }

    private void drift(Vehicle vehicle) {
        if (settings.positionErrorM() > 0) {
            double kept = vehicle.hasError ? errorKept : 0;
            double freshM = settings.positionErrorM() * Math.sqrt(1 - kept * kept);
            vehicle.errorXM = kept * vehicle.errorXM + freshM * vehicle.random.nextGaussian();
            vehicle.errorYM = kept * vehicle.errorYM + freshM * vehicle.random.nextGaussian();
            vehicle.hasError = true;
        }
    }

    private void describe(Vehicle vehicle, long nowMs, long midnightMs) {
        boolean front = settings.messages() == Messages.CAM;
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
        message.id = temporaryId(vehicle, nowMs);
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
    }

    /** Each vehicle changes its id at a moment of its own. */
    private long temporaryId(Vehicle vehicle, long nowMs) {
        long periodMs = settings.idChangeS() * 1000L;
        long epoch = periodMs == 0 ? 0 : (nowMs + Math.floorMod(vehicle.key, periodMs)) / periodMs;
        return Penetration.mix(~vehicle.key + epoch) >>> 32;
    }
}
