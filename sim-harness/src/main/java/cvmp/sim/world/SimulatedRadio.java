package cvmp.sim.world;

import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Projection;
import cvmp.sim.net.Shape;
import cvmp.v2x.message.VehicleMessage;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;

/** Encodes what each vehicle would say, spoils it as the settings ask, and takes it to the units nearby. */
final class SimulatedRadio {
    /** Satellite position errors wander over tens of seconds. */
    private static final double DRIFT_S = 30;

    private static final class InFlight {
        final long dueMs;
        final int site;
        final byte[] bytes;
        final boolean request;

        InFlight(long dueMs, int site, byte[] bytes, boolean request) {
            this.request = request;
            this.dueMs = dueMs;
            this.site = site;
            this.bytes = bytes;
        }
    }

    private final RadioSettings settings;
    private final InputFaults faults;
    private final UnitCoverage coverage;
    private final List<Shape.Point> antennas;
    private final VehicleTransmitter transmitter;
    private final RequestTransmitter requestTransmitter;
    private final double errorKept;
    private final ArrayDeque<InFlight> inFlight = new ArrayDeque<>();

    SimulatedRadio(
            RadioSettings settings,
            Projection projection,
            List<ImportedSignal> signals,
            UnitCoverage coverage,
            InputFaults faults) {
        this.settings = settings;
        this.coverage = coverage;
        this.faults = faults;
        antennas = signals.stream().map(ImportedSignal::centre).toList();
        transmitter = new VehicleTransmitter(settings.messages(), projection);
        requestTransmitter = new RequestTransmitter(settings.messages(), signals);
        errorKept = Math.exp(-1 / (DRIFT_S * settings.rateHz()));
    }

    /** Empties {@code requests}. */
    void broadcast(
            Collection<SimulatedVehicle> vehicles,
            List<OutgoingRequest> requests,
            long nowMs,
            long midnightMs,
            Receiver receiver) {
        if (settings.sendsAt(nowMs)) {
            for (SimulatedVehicle vehicle : vehicles) {
                send(vehicle, nowMs, midnightMs, receiver);
            }
        }
        for (OutgoingRequest request : requests) {
            send(request, nowMs, midnightMs);
        }
        requests.clear();
        while (!inFlight.isEmpty() && inFlight.getFirst().dueMs <= nowMs) {
            InFlight arrived = inFlight.removeFirst();
            if (arrived.request) {
                receiver.hearRequest(arrived.site, arrived.bytes, arrived.bytes.length);
            } else {
                receiver.hear(arrived.site, arrived.bytes, arrived.bytes.length);
            }
        }
        faults.forge(nowMs, midnightMs, receiver);
    }

    private void send(SimulatedVehicle vehicle, long nowMs, long midnightMs, Receiver receiver) {
        if (!vehicle.isOnRoad()) {
            return;
        }
        drift(vehicle);
        // A hidden vehicle still makes its draws, so that its later messages are those of a run without the fault.
        boolean hidden = faults.hides(vehicle, nowMs);
        byte[] bytes = transmitter.bytes;
        int length = 0;
        for (int site : coverage.sitesNear(vehicle)) {
            if (!reaches(site, vehicle, vehicle.random) || hidden) {
                continue;
            }
            if (length == 0) {
                length = transmitter.encode(vehicle, temporaryId(vehicle, nowMs), nowMs, midnightMs);
            }
            if (settings.delayMs() == 0) {
                receiver.hear(site, bytes, length);
            } else {
                inFlight.addLast(new InFlight(nowMs + settings.delayMs(), site, Arrays.copyOf(bytes, length), false));
            }
        }
    }

    /** A request names its junction, so only that unit is given it. */
    private void send(OutgoingRequest request, long nowMs, long midnightMs) {
        SimulatedVehicle vehicle = request.vehicle();
        if (vehicle.isOnRoad()
                && reaches(request.site(), vehicle, vehicle.requestRandom)
                && !faults.hides(vehicle, nowMs)) {
            VehicleMessage sender = transmitter.describe(vehicle, temporaryId(vehicle, nowMs), nowMs, midnightMs);
            byte[] bytes = requestTransmitter.encode(request, sender, midnightMs);
            inFlight.addLast(new InFlight(nowMs + settings.delayMs(), request.site(), bytes, true));
        }
    }

    private boolean reaches(int site, SimulatedVehicle vehicle, SplittableRandom random) {
        double dx = antennas.get(site).x() - vehicle.x;
        double dy = antennas.get(site).y() - vehicle.y;
        return dx * dx + dy * dy <= settings.rangeM() * settings.rangeM()
                && (settings.loss() == 0 || random.nextDouble() >= settings.loss());
    }

    private void drift(SimulatedVehicle vehicle) {
        if (settings.positionErrorM() > 0) {
            double kept = vehicle.hasError ? errorKept : 0;
            double freshM = settings.positionErrorM() * Math.sqrt(1 - kept * kept);
            vehicle.errorXM = kept * vehicle.errorXM + freshM * vehicle.random.nextGaussian();
            vehicle.errorYM = kept * vehicle.errorYM + freshM * vehicle.random.nextGaussian();
            vehicle.hasError = true;
        }
    }

    /** Each vehicle changes its id at a moment of its own. */
    private long temporaryId(SimulatedVehicle vehicle, long nowMs) {
        long periodMs = settings.idChangeS() * 1000L;
        if (!vehicle.keepsId || vehicle.idEpoch < 0) {
            vehicle.idEpoch = periodMs == 0 ? 0 : (nowMs + Math.floorMod(vehicle.key, periodMs)) / periodMs;
        }
        return Penetration.mix(~vehicle.key + vehicle.idEpoch) >>> 32;
    }
}
