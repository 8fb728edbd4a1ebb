package cvmp.sim.run;

import cvmp.sim.net.XmlFile;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** SUMO's trip records. Every vehicle that was due counts, so that starving a road cannot look good. */
final class Trips implements Consumer<XmlFile.Element> {
    private record Trip(String vehicle, double delayS) {}

    private final List<Trip> trips = new ArrayList<>();
    private final List<List<Double>> walksByPerson = new ArrayList<>();

    @Override
    public void accept(XmlFile.Element element) {
        switch (element.name()) {
            case "tripinfo" ->
                trips.add(new Trip(element.text("id"), element.number("timeLoss") + element.number("departDelay")));
            case "personinfo" -> walksByPerson.add(new ArrayList<>());
            case "walk" -> {
                // SUMO works out a walk's time loss only when it ends.
                if (element.number("arrival", -1) >= 0) {
                    walksByPerson.get(walksByPerson.size() - 1).add(element.number("timeLoss"));
                }
            }
            default -> {}
        }
    }

    Delays delays(Predicate<String> isConnected) {
        Delays delays = new Delays(
                new DoubleSummaryStatistics(),
                new DoubleSummaryStatistics(),
                new DoubleSummaryStatistics(),
                new DoubleSummaryStatistics());
        for (Trip trip : trips) {
            delays.all().accept(trip.delayS());
            (isConnected.test(trip.vehicle()) ? delays.connected() : delays.unconnected()).accept(trip.delayS());
        }
        walksByPerson.stream()
                .filter(walks -> !walks.isEmpty())
                .mapToDouble(walks -> walks.stream().mapToDouble(lossS -> lossS).sum())
                .forEach(delays.pedestrians());
        return delays;
    }
}
