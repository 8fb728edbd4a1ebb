package cvmp.sim.run;

import static java.util.stream.Collectors.toSet;

import cvmp.sim.net.XmlFile;
import cvmp.sim.world.RoadUser;
import cvmp.sim.world.TripSupplement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** SUMO's trip records. Everybody who was due counts, so that starving a road or a crossing cannot look good. */
final class TripRecords implements Consumer<XmlFile.Element> {
    private record Trip(String vehicle, String type, double delayS, boolean finished) {}

    private record Walk(double delayS, boolean finished) {}

    private record Ride(String vehicle, double delayS) {}

    private record Person(String id, List<Walk> walks, List<Ride> rides) {}

    private final List<Trip> trips = new ArrayList<>();
    private final List<Person> persons = new ArrayList<>();

    @Override
    public void accept(XmlFile.Element element) {
        switch (element.name()) {
            case "tripinfo" ->
                trips.add(new Trip(
                        element.text("id"),
                        element.text("vType", "").intern(),
                        element.number("timeLoss") + element.number("departDelay"),
                        element.number("arrival", -1) >= 0));
            case "personinfo" -> persons.add(new Person(element.text("id"), new ArrayList<>(), new ArrayList<>()));
            case "walk" -> {
                if (element.number("depart", -1) >= 0) {
                    Walk walk = new Walk(element.number("timeLoss"), element.number("arrival", -1) >= 0);
                    persons.get(persons.size() - 1).walks().add(walk);
                }
            }
            case "ride" -> {
                if (element.number("depart", -1) >= 0) {
                    Ride ride = new Ride(element.text("vehicle", ""), Math.max(0, element.number("timeLoss", 0)));
                    persons.get(persons.size() - 1).rides().add(ride);
                }
            }
            default -> {}
        }
    }

    RunDelays delays(Predicate<String> isConnected, TripSupplement census) {
        RunDelays delays = new RunDelays();
        for (Trip trip : trips) {
            RoadUser user = census.userOf(trip.type());
            boolean connected = user.mayCarryRadio() && isConnected.test(trip.vehicle());
            delays.all.accept(trip.delayS());
            (connected ? delays.connected : delays.unconnected).accept(trip.delayS());
            delays.count(user, trip.delayS(), trip.finished());
            if (!user.asksForPriority()) {
                delays.otherTraffic.accept(trip.delayS());
            }
        }
        countOccupants(delays, census);
        for (Person person : persons) {
            List<Walk> ended = person.walks().stream().filter(Walk::finished).toList();
            double delayS = ended.stream().mapToDouble(Walk::delayS).sum();
            if (!ended.isEmpty()) {
                delays.pedestrians.accept(delayS);
            }
            // SUMO works out a walk's time loss only when it ends.
            boolean finished = ended.size() == person.walks().size();
            double walkingS = delayS + (finished ? 0 : census.standingS(person.id()));
            if (!person.walks().isEmpty()) {
                delays.count(RoadUser.PEDESTRIAN, walkingS, finished);
            }
            if (!person.walks().isEmpty() || !person.rides().isEmpty()) {
                delays.countPersons(
                        1,
                        walkingS
                                + person.rides().stream()
                                        .mapToDouble(Ride::delayS)
                                        .sum());
            }
        }
        return delays;
    }

    /** The people in vehicles, but for those whom SUMO simulates one by one, who have records of their own. */
    private void countOccupants(RunDelays delays, TripSupplement census) {
        Set<String> ridden = persons.stream()
                .flatMap(person -> person.rides().stream())
                .map(Ride::vehicle)
                .collect(toSet());
        // Where passengers are simulated, a bus that nobody boards is empty.
        boolean passengers = trips.stream()
                .anyMatch(trip -> ridden.contains(trip.vehicle()) && isTransit(census.userOf(trip.type())));
        for (Trip trip : trips) {
            RoadUser user = census.userOf(trip.type());
            if (!ridden.contains(trip.vehicle())) {
                int given = census.aboard(trip.vehicle());
                boolean known = given > 0 || (passengers && isTransit(user));
                delays.countPersons(known ? given : Occupancy.assumed(user), trip.delayS());
            }
        }
    }

    private static boolean isTransit(RoadUser user) {
        return user == RoadUser.BUS || user == RoadUser.TRAM;
    }
}
