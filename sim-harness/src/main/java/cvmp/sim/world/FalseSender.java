package cvmp.sim.world;

import cvmp.sim.net.Network;
import cvmp.sim.world.InputFault.Kind;
import cvmp.sim.world.InputFault.Setting;
import java.util.List;

/**
 * Sends one fault's false messages about one approach. They have a random stream of their own, and reach every unit
 * that has a lane there with no loss, delay or error.
 */
final class FalseSender {
    private static final double CAR_M = 5;
    private static final long YEAR_MS = 365 * 86_400_000L;
    private static final long MINUTE_MS = 60_000;

    /** A replayed driver keeps a little under the limit. */
    private static final double SHARE_OF_LIMIT = 0.9;

    private final InputFault fault;
    private final RadioSettings radio;
    private final VehicleTransmitter transmitter;
    private final UnitCoverage coverage;
    private final List<FalseVehiclePath> paths;
    private final SimulatedVehicle vehicle;

    /** What a phantom or a replay keeps to. */
    private final FalseVehiclePath ownCourse;

    private final long ownId;
    private final long recordedUtcMs;
    private long sent;

    FalseSender(
            InputFault fault,
            SimulatedApproach approach,
            Network network,
            WorldSettings settings,
            UnitCoverage coverage) {
        this.fault = fault;
        this.coverage = coverage;
        radio = settings.radio();
        transmitter = new VehicleTransmitter(radio.messages(), network.projection());
        paths = FalseVehiclePath.of(approach, network);
        // SUMO's ids have no spaces, so this stream is no true vehicle's.
        vehicle = new SimulatedVehicle(settings.seed(), fault.kind() + " " + fault.settings() + " " + approach.name());
        vehicle.lengthM = CAR_M;
        List<FalseVehiclePath> straight =
                paths.stream().filter(FalseVehiclePath::isStraight).toList();
        ownCourse = any(straight.isEmpty() ? paths : straight);
        ownId = newId();
        recordedUtcMs = World.MIDNIGHT_MS - YEAR_MS - vehicle.random.nextLong(MINUTE_MS);
    }

    /** Call at every tick. */
    void broadcast(long sinceBeginMs, long utcMs, Receiver receiver) {
        if (!fault.actsAt(sinceBeginMs)) {
            return;
        }
        long activeMs = sinceBeginMs - fault.fromMs();
        switch (fault.kind()) {
            case REPLAY, FRESH_REPLAY -> replay(activeMs, utcMs, receiver);
            case BURST -> stand((long) fault.get(Setting.COUNT), utcMs, receiver);
            default -> stand(1 + (long) (activeMs * fault.get(Setting.RATE) / 1000), utcMs, receiver);
        }
    }

    /** Sends from one distance before the line until {@code due} messages have gone. */
    private void stand(long due, long utcMs, Receiver receiver) {
        boolean phantom = fault.kind() == Kind.PHANTOM;
        vehicle.speedMps = phantom ? 0 : fault.get(Setting.SPEED);
        for (; sent < due; sent++) {
            FalseVehiclePath path = phantom ? ownCourse : any(paths);
            path.place(vehicle, path.alongM(fault.get(Setting.DISTANCE), vehicle));
            send(phantom ? ownId : newId(), utcMs, receiver);
        }
    }

    /** A drive that lasts longer than the time between repeats is under way several times at once. */
    private void replay(long activeMs, long utcMs, Receiver receiver) {
        long tick = activeMs / World.TICK_MS;
        long everyTicks = Math.round(fault.get(Setting.EVERY) * World.TICKS_PER_STEP);
        double startM = ownCourse.alongM(fault.get(Setting.DISTANCE), vehicle);
        double endM = ownCourse.shape().lengthM();
        vehicle.speedMps = SHARE_OF_LIMIT * ownCourse.speedMps();
        for (long repeat = tick / everyTicks; repeat >= 0; repeat--) {
            long drivenMs = (tick - repeat * everyTicks) * World.TICK_MS;
            double alongM = startM + vehicle.speedMps * drivenMs / 1000;
            if (alongM > endM) {
                return;
            }
            if (radio.sendsAt(drivenMs)) {
                ownCourse.place(vehicle, alongM);
                if (fault.kind() == Kind.REPLAY) {
                    send(ownId, recordedUtcMs + drivenMs, receiver);
                } else {
                    send(Penetration.mix(vehicle.key + repeat) >>> 32, utcMs, receiver);
                }
            }
        }
    }

    private void send(long id, long utcMs, Receiver receiver) {
        // Its own clock stays at 0, so it is never moved on from where it was placed.
        int length = transmitter.encode(vehicle, id, 0, utcMs);
        for (int site : coverage.sitesNear(vehicle)) {
            receiver.hear(site, transmitter.bytes, length);
        }
    }

    private FalseVehiclePath any(List<FalseVehiclePath> some) {
        return some.get(vehicle.random.nextInt(some.size()));
    }

    private long newId() {
        return vehicle.random.nextLong() >>> 32;
    }
}
