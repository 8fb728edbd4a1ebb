package cvmp.sim.world;

import cvmp.hal.signal.InputSource;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network;
import cvmp.sim.net.Scenario;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The faults of one run, each at its place. Times are the simulation's. */
final class InputFaults {
    private record Failure(InputFault fault, NamedPlaces.DetectorAt detector) {}

    private final long beginMs;
    private final int seed;
    private final Set<String> fleetEdges = new HashSet<>();
    private final List<UnheardApproach> unheard = new ArrayList<>();
    private final List<FalseSender> falseSenders = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();

    /** A study gives the same faults to runs that have no units or no detectors, on which they cannot act. */
    InputFaults(Scenario scenario, WorldSettings settings, List<ImportedSignal> signals, UnitCoverage coverage) {
        beginMs = Math.round(scenario.beginS() * 1000);
        seed = settings.seed();
        if (signals.isEmpty() || settings.faults().isEmpty()) {
            return;
        }
        Network network = scenario.network();
        NamedPlaces places = new NamedPlaces(scenario, signals);
        for (InputFault fault : settings.faults()) {
            if (!fault.kind().actsOnDetectors()) {
                for (SimulatedApproach approach : places.approaches(fault.place())) {
                    switch (fault.kind()) {
                        case FLEET ->
                            approach.connections()
                                    .forEach(way ->
                                            fleetEdges.add(way.from().edge().id()));
                        case UNHEARD -> unheard.add(new UnheardApproach(fault, approach, network));
                        default -> falseSenders.add(new FalseSender(fault, approach, network, settings, coverage));
                    }
                }
            } else if (places.hasDetectors()) {
                places.detectors(fault.place()).forEach(detector -> failures.add(new Failure(fault, detector)));
            }
        }
    }

    /** Every vehicle whose route has one of these edges is connected. */
    Set<String> fleetEdges() {
        return fleetEdges;
    }

    /** Whether {@link #hides} needs to know each vehicle's lane. */
    boolean needLanes() {
        return !unheard.isEmpty();
    }

    boolean hides(SimulatedVehicle vehicle, long nowMs) {
        for (int i = 0; i < unheard.size(); i++) {
            if (unheard.get(i).hides(vehicle, nowMs - beginMs)) {
                return true;
            }
        }
        return false;
    }

    void forge(long nowMs, long zeroUtcMs, Receiver receiver) {
        for (int i = 0; i < falseSenders.size(); i++) {
            falseSenders.get(i).broadcast(nowMs - beginMs, zeroUtcMs + nowMs, receiver);
        }
    }

    /** A site's inputs with its failed detectors. Of two failures of one detector, the one given later holds. */
    InputSource spoil(int site, InputSource sound) {
        Failure[] own = failures.stream()
                .filter(failure -> failure.detector().site() == site)
                .toArray(Failure[]::new);
        if (own.length == 0) {
            return sound;
        }
        return (into, nowMs) -> {
            sound.read(into, nowMs);
            for (Failure failure : own) {
                if (failure.fault().actsAt(nowMs - beginMs)) {
                    long bit = 1L << failure.detector().index();
                    into.detectors = isOn(failure, nowMs) ? into.detectors | bit : into.detectors & ~bit;
                }
            }
        };
    }

    /** A chattering contact is drawn anew at each tick, from nothing that a policy can change. */
    private boolean isOn(Failure failure, long nowMs) {
        if (failure.fault().kind() != InputFault.Kind.CHATTER) {
            return failure.fault().kind() == InputFault.Kind.STUCK_ON;
        }
        long detector = (long) failure.detector().site() * Long.SIZE
                + failure.detector().index();
        return Penetration.mix(Penetration.mix(Penetration.mix(seed) + detector) + nowMs / World.TICK_MS) < 0;
    }
}
