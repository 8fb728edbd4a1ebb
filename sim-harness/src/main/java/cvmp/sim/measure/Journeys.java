package cvmp.sim.measure;

import cvmp.sim.net.XmlFile.Element;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Joins SUMO's three outputs, each read on its own thread, and lets go of a journey as soon as it is whole. Journeys
 * leave in the order of SUMO's trip records, so the results do not depend on which reader is ahead.
 */
final class Journeys {
    private final RouteGraph roads;
    private final PedestrianWaits walkers;
    private final Consumer<Trajectory> finished;
    private final SamplingTimes sampling;
    private final Map<String, Journey> underWay = new HashMap<>();
    private final Queue<Journey.Trip> ended = new ArrayDeque<>();

    private double nowS = Double.NEGATIVE_INFINITY;
    private boolean sampled;

    // A route record is several elements, and is whole only when the next begins.
    private @Nullable Journey routed;

    Journeys(RouteGraph roads, PedestrianWaits walkers, SamplingTimes sampling, Consumer<Trajectory> finished) {
        this.roads = roads;
        this.walkers = walkers;
        this.sampling = sampling;
        this.finished = finished;
    }

    synchronized void readSighting(Element row) {
        if (row.name().equals("timestep")) {
            nowS = row.number("time");
            // A file that the configuration asks for has every step.
            sampled = sampling.includes(nowS);
            release(false);
        } else if (sampled && row.name().equals("vehicle")) {
            RouteGraph.Place place = roads.place(row.text("lane", ""));
            if (place != null) {
                journey(row.text("id"))
                        .add(new Journey.Sighting(nowS, place, (float) row.number("pos"), (float) row.number("speed")));
            }
        } else if (sampled && row.name().equals("person")) {
            walkers.see(row.text("id"), nowS, row.text("edge", ""), row.number("speed"));
        }
    }

    synchronized void readRoute(Element element) {
        switch (element.name()) {
            case "vehicle" -> routed = journey(element.text("id"));
            case "person", "container" -> routed = null;
            case "route" -> {
                // Of a rerouted vehicle's routes the last is the one that it drove.
                if (routed != null) {
                    routed.route = element.words("edges");
                }
            }
            case "stop" -> {
                double fromS = element.has("started") ? element.seconds("started") : -1;
                double untilS = element.has("ended") ? element.seconds("ended") : -1;
                if (routed != null && fromS >= 0) {
                    routed.calls.add(new Journey.Call(fromS, untilS < 0 ? Double.POSITIVE_INFINITY : untilS));
                }
            }
            default -> {}
        }
    }

    synchronized void readTrip(Element trip, VehicleTypes types) {
        if (trip.name().equals("tripinfo")) {
            double arrivalS = trip.number("arrival");
            String removal = trip.text("vaporized", "");
            ended.add(new Journey.Trip(
                    trip.text("id"),
                    types.named(trip.text("vType")),
                    trip.number("speedFactor", 1),
                    trip.number("departDelay"),
                    trip.number("depart"),
                    trip.text("departLane", ""),
                    arrivalS < 0 ? Double.POSITIVE_INFINITY : arrivalS,
                    trip.text("arrivalLane", ""),
                    arrivalS >= 0 && removal.isEmpty()));
        }
    }

    /** Once all three outputs are read. SUMO writes no route for a vehicle that never entered, so those are given. */
    synchronized void finish(Map<String, List<String>> routesOfWaiting) {
        routesOfWaiting.forEach((vehicle, route) -> journey(vehicle).route = route);
        release(true);
    }

    private void release(boolean all) {
        while (!ended.isEmpty() && (all || isWhole(ended.element()))) {
            Journey.Trip trip = ended.remove();
            Journey journey = underWay.remove(trip.vehicle());
            if (journey != null && !journey.route.isEmpty()) {
                finished.accept(new Trajectory(roads, journey, trip, sampling.periodS()));
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isWhole(Journey.Trip trip) {
        Journey journey = underWay.get(trip.vehicle());
        return trip.endedS() < nowS && journey != null && !journey.route.isEmpty() && journey != routed;
    }

    private Journey journey(String vehicle) {
        return underWay.computeIfAbsent(vehicle, unused -> new Journey());
    }
}
