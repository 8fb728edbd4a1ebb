package cvmp.sim.world;

import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.importer.Importer;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import cvmp.v2x.message.Turn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The connected vehicles on the road. SUMO is asked about these alone, and only for what their messages hold. One
 * message of plain questions each step costs SUMO half as much as a subscription to each vehicle.
 */
final class ConnectedFleet {
    private static final double LINK_MARGIN_M = 15;
    private static final int BLUE_RGBA = 0x0090ffff;

    /** Where a signal link leads, and how far before it its approach begins. */
    private record TurnAhead(Turn turn, double reachM) {}

    private final Traci traci;
    private final WorldSettings settings;
    private final boolean reports;
    private final Map<String, SimulatedVehicle> vehicles = new LinkedHashMap<>();
    private final Map<String, String> origins = new HashMap<>();
    private final Map<String, TurnAhead[]> ways = new HashMap<>();
    private final InputFaults faults;

    /** Those whom a fault connects for their route, or priority for their class. */
    private final Set<String> equipped = new HashSet<>();

    private final TripSupplement census;
    private final boolean heard;

    ConnectedFleet(
            Traci traci,
            WorldSettings settings,
            List<ImportedSignal> signals,
            InputFaults faults,
            TripSupplement census) {

        this.census = census;
        this.faults = faults;
        this.traci = traci;
        this.settings = settings;
        reports = settings.radio().messages() == RadioSettings.Messages.REPORT;
        heard = !signals.isEmpty();
        for (ImportedSignal signal : signals) {
            Site site = signal.site();
            TurnAhead[] links = new TurnAhead[signal.links().size()];
            for (Connection connection : signal.connections()) {
                site.lanes().stream()
                        .filter(lane -> lane.id().equals(connection.from().id()))
                        .map(lane -> site.link(lane.link()))
                        .forEach(link -> links[connection.link()] =
                                new TurnAhead(Importer.turn(connection), link.lengthM() + LINK_MARGIN_M));
            }
            ways.put(signal.signal(), links);
        }
    }

    Collection<SimulatedVehicle> vehicles() {
        return vehicles.values();
    }

    boolean isConnected(String id) {
        return equipped.contains(id) || settings.penetration().connects(settings.seed(), id, origins.get(id));
    }

    boolean isSending(String id) {
        return vehicles.containsKey(id);
    }

    /** Looks up what SUMO will not tell of these vehicles once they have left. */
    void note(List<String> ids) throws IOException {
        noteOrigins(ids);
        for (String id : ids) {
            traci.get(Domain.VEHICLE, Traci.PERSON_NUMBER, id);
            if (settings.priority()) {
                traci.get(Domain.VEHICLE, Traci.VEHICLE_CLASS, id);
            }
        }
        traci.exchange();
        for (String id : ids) {
            census.noteAboard(id, traci.readAnswer().readInt());
            if (settings.priority()
                    && RoadUser.of(traci.readAnswer().readString()).asksForPriority()) {
                equipped.add(id);
            }
        }
    }

    /** Looks up these vehicles' routes, if their chance of being connected depends on them. */
    private void noteOrigins(List<String> ids) throws IOException {
        if (settings.penetration().byOrigin().isEmpty() && faults.fleetEdges().isEmpty()) {
            return;
        }
        ids.forEach(id -> traci.get(Domain.VEHICLE, Traci.ROUTE_EDGES, id));
        traci.exchange();
        for (String id : ids) {
            List<String> route = traci.readAnswer().readStrings();
            origins.put(id, route.get(0));
            if (route.stream().anyMatch(faults.fleetEdges()::contains)) {
                equipped.add(id);
            }
        }
    }

    /** Brings every vehicle up to date after a step. */
    void update(List<String> departed, List<String> arrived, long nowMs) throws IOException {
        List<String> entered = new ArrayList<>(departed);
        for (String id : arrived) {
            if (vehicles.remove(id) == null) {
                // A collision can take a vehicle away in the step in which it entered.
                entered.remove(id);
            }
        }
        note(entered);
        for (String id : entered) {
            if (heard && isConnected(id)) {
                vehicles.put(id, new SimulatedVehicle(settings.seed(), id));
            }
        }
        for (SimulatedVehicle vehicle : vehicles.values()) {
            ask(vehicle);
        }
        traci.exchange();
        for (SimulatedVehicle vehicle : vehicles.values()) {
            read(vehicle, nowMs);
        }
        // A newcomer's class came with its first answers, which spares a round trip.
        if (!entered.isEmpty()) {
            vehicles.values().removeIf(vehicle -> !vehicle.user.mayCarryRadio());
        }
    }

    /** Marks the connected ones among these vehicles, for sumo-gui. */
    void paint(List<String> ids) throws IOException {
        List<SimulatedVehicle> own =
                ids.stream().map(vehicles::get).filter(Objects::nonNull).toList();
        own.forEach(vehicle -> traci.setColour(vehicle.name, BLUE_RGBA));
        traci.exchange();
        for (int i = 0; i < own.size(); i++) {
            traci.readStatus();
        }
    }

    private void ask(SimulatedVehicle vehicle) {
        if (Double.isNaN(vehicle.lengthM)) {
            traci.get(Domain.VEHICLE, Traci.LENGTH, vehicle.name);
            traci.get(Domain.VEHICLE, Traci.VEHICLE_CLASS, vehicle.name);
        }
        traci.get(Domain.VEHICLE, Traci.POSITION, vehicle.name);
        traci.get(Domain.VEHICLE, Traci.SPEED, vehicle.name);
        traci.get(Domain.VEHICLE, Traci.ANGLE, vehicle.name);
        if (faults.needLanes()) {
            traci.get(Domain.VEHICLE, Traci.LANE_ID, vehicle.name);
        }
        if (reports) {
            traci.get(Domain.VEHICLE, Traci.NEXT_SIGNALS, vehicle.name);
        }
    }

    private void read(SimulatedVehicle vehicle, long nowMs) throws IOException {
        if (Double.isNaN(vehicle.lengthM)) {
            vehicle.lengthM = traci.readAnswer().readDouble();
            vehicle.user = RoadUser.of(traci.readAnswer().readString());
        }
        vehicle.seenMs = nowMs;
        vehicle.x = traci.readAnswer().readDouble();
        vehicle.y = traci.readBareDouble();
        vehicle.speedMps = traci.readAnswer().readDouble();
        vehicle.angleDeg = traci.readAnswer().readDouble();
        if (faults.needLanes()) {
            vehicle.lane = traci.readAnswer().readString();
        }
        if (reports) {
            readNextSignal(vehicle, nowMs);
        }
    }

    private void readNextSignal(SimulatedVehicle vehicle, long nowMs) throws IOException {
        List<NextSignal> ahead = NextSignal.read(traci.readAnswer());
        String approached = null;
        vehicle.turn = null;
        if (!ahead.isEmpty()) {
            NextSignal next = ahead.get(0);
            TurnAhead[] links = ways.get(next.id());
            TurnAhead link = links == null ? null : links[next.link()];
            if (link != null && next.distanceM() <= link.reachM()) {
                approached = next.id();
                vehicle.turn = link.turn();
            }
        }
        if (approached != null && !approached.equals(vehicle.signal)) {
            vehicle.enteredMs = nowMs;
        }
        vehicle.signal = approached;
    }
}
