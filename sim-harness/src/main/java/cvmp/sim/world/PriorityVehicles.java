package cvmp.sim.world;

import cvmp.rsu.site.Site;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network;
import cvmp.sim.net.Network.Connection;
import cvmp.sim.net.Shape;
import cvmp.sim.sumo.Traci;
import cvmp.sim.sumo.Traci.Domain;
import cvmp.v2x.priority.RequestType;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decides once a second which buses, trams and emergency vehicles ask for priority. It asks SUMO only what their own
 * equipment would know: the route, the stops, the load and the timetable.
 */
final class PriorityVehicles {
    /** A bus at its last stop before the line asks this long before it leaves, as its doors close. */
    static final double DOORS_CLOSING_S = 5;

    /** The stop at which it stands, and the one after. */
    private static final int STOPS_ASKED = 2;

    /** A signal link, and how far before its stop line the site's approach begins. */
    private record Entry(int site, Connection way, double reachM, Shape.Point antenna) {}

    /** What lies ahead of a vehicle that is on an approach. */
    private record Ahead(
            Entry entry,
            double lineM,
            @Nullable RouteStop at,
            @Nullable RouteStop next) {}

    private final Traci traci;
    private final Network network;
    private final double rangeM;
    private final Map<String, Map<Integer, Entry>> entries = new HashMap<>();
    private final List<OutgoingRequest> outbox = new ArrayList<>();
    private Map<SimulatedVehicle, OnBoardUnit> byVehicle = new HashMap<>();
    private long made;

    PriorityVehicles(Traci traci, Network network, List<ImportedSignal> signals, double rangeM) {
        this.traci = traci;
        this.network = network;
        this.rangeM = rangeM;
        for (int index = 0; index < signals.size(); index++) {
            ImportedSignal signal = signals.get(index);
            Site site = signal.site();
            Map<Integer, Entry> links = new HashMap<>();
            for (Connection way : signal.connections()) {
                if (site.movements().stream().anyMatch(movement -> ImportedSignal.joins(movement, way))) {
                    double reachM = site.link(site.lane(way.from().id()).link()).lengthM();
                    links.put(way.link(), new Entry(index, way, reachM, signal.centre()));
                }
            }
            entries.put(signal.signal(), links);
        }
    }

    /** How many requests have been opened. */
    long made() {
        return made;
    }

    /** The messages that are due. Whoever sends them empties it. */
    List<OutgoingRequest> outbox() {
        return outbox;
    }

    void update(Collection<SimulatedVehicle> vehicles, long nowMs) throws IOException {
        List<OnBoardUnit> all = present(vehicles);
        all.forEach(onBoard -> ask(onBoard.vehicle));
        traci.exchange();
        List<@Nullable Ahead> aheads = new ArrayList<>();
        for (OnBoardUnit onBoard : all) {
            aheads.add(read(onBoard));
        }
        for (int i = 0; i < all.size(); i++) {
            Ahead ahead = aheads.get(i);
            if (ahead != null && ahead.next() != null) {
                ahead.next().askDistance(traci, all.get(i).vehicle);
            }
        }
        traci.exchange();
        outbox.clear();
        for (int i = 0; i < all.size(); i++) {
            Ahead ahead = aheads.get(i);
            all.get(i).advance(ahead == null ? null : readNeed(ahead, nowMs), outbox);
        }
        made += outbox.stream()
                .filter(request -> request.type() == RequestType.REQUEST)
                .count();
    }

    /** One that has left the network falls silent, and the unit must time its request out. */
    private List<OnBoardUnit> present(Collection<SimulatedVehicle> vehicles) {
        List<OnBoardUnit> all = vehicles.stream()
                .filter(vehicle -> vehicle.user.asksForPriority())
                .map(vehicle -> byVehicle.computeIfAbsent(vehicle, OnBoardUnit::new))
                .toList();
        byVehicle = new HashMap<>();
        all.forEach(onBoard -> byVehicle.put(onBoard.vehicle, onBoard));
        return all;
    }

    private void ask(SimulatedVehicle vehicle) {
        traci.get(Domain.VEHICLE, Traci.PERSON_NUMBER, vehicle.name);
        traci.get(Domain.VEHICLE, Traci.PERSON_CAPACITY, vehicle.name);
        traci.get(Domain.VEHICLE, Traci.STOP_ARRIVAL_DELAY, vehicle.name);
        traci.get(Domain.VEHICLE, Traci.STOP_DELAY, vehicle.name);
        traci.get(Domain.VEHICLE, Traci.NEXT_SIGNALS, vehicle.name);
        traci.getStops(vehicle.name, STOPS_ASKED);
    }

    /** Null unless the vehicle is on an approach, and near enough to have heard the junction's MAP. */
    private @Nullable Ahead read(OnBoardUnit onBoard) throws IOException {
        readStatus(onBoard);
        List<NextSignal> signals = NextSignal.read(traci.readAnswer());
        List<RouteStop> stops = RouteStop.read(traci.readAnswer(), network);
        if (signals.isEmpty()) {
            return null;
        }
        NextSignal next = signals.get(0);
        Entry entry = entries.getOrDefault(next.id(), Map.of()).get(next.link());
        SimulatedVehicle vehicle = onBoard.vehicle;
        if (entry == null
                || !vehicle.isOnRoad()
                || next.distanceM() > entry.reachM()
                || entry.antenna().distanceM(new Shape.Point(vehicle.x, vehicle.y)) > rangeM) {
            return null;
        }
        return new Ahead(entry, next.distanceM(), first(stops, true), first(stops, false));
    }

    private static @Nullable RouteStop first(List<RouteStop> stops, boolean reached) {
        return stops.stream()
                .filter(stop -> stop.reached() == reached)
                .findFirst()
                .orElse(null);
    }

    private void readStatus(OnBoardUnit onBoard) throws IOException {
        int persons = traci.readAnswer().readInt();
        int places = traci.readAnswer().readInt();
        double arrivalDelayS = traci.readAnswer().readDouble();
        double departureDelayS = traci.readAnswer().readDouble();
        if (onBoard.vehicle.user == RoadUser.EMERGENCY) {
            return;
        }
        // Most scenarios say nothing of passengers, so a bus is known to be empty only after it has carried some.
        if (places > 0 && (persons > 0 || !Double.isNaN(onBoard.load))) {
            onBoard.load = Math.min(1, (double) persons / places);
        }
        // Beyond the last stop that has a time, the last figure stands.
        if (arrivalDelayS != Traci.NO_VALUE) {
            onBoard.lateS = arrivalDelayS;
        } else if (departureDelayS >= 0) {
            onBoard.lateS = departureDelayS;
        }
    }

    private OnBoardUnit.@Nullable Need readNeed(Ahead ahead, long nowMs) throws IOException {
        boolean stopsFirst = ahead.next() != null && traci.readAnswer().readDouble() <= ahead.lineM();
        double dwellS = ahead.at() == null ? 0 : ahead.at().leftS(nowMs / 1000.0);
        if (stopsFirst || dwellS > DOORS_CLOSING_S) {
            return null;
        }
        Connection way = ahead.entry().way();
        double arrivalS = dwellS + ahead.lineM() / Math.max(1, way.from().speedMps());
        return new OnBoardUnit.Need(ahead.entry().site(), way, nowMs + Math.round(arrivalS * 1000), ahead.at() != null);
    }
}
