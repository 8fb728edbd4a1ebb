package cvmp.sim.counts;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.GeoPoint;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import cvmp.sim.streets.Volumes;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One junction's counts for the period to simulate.
 *
 * @param vehicles every movement that the file has a column or row for, also with no traffic
 * @param pedestrians by the direction of the traffic that enters from the arm that they cross
 */
@API(status = INTERNAL)
public record CountedPeriod(
        String id,
        String name,
        @Nullable GeoPoint place,
        String when,
        int bins,
        int intervalS,
        Map<TurnName, Volumes> vehicles,
        Map<TravelDirection, Volumes> pedestrians) {

    public double perHour() {
        return vehicles.values().stream().mapToDouble(Volumes::perHour).sum();
    }

    /** The mean rate over that of the busiest quarter of an hour, or of the busiest interval if they are longer. */
    public double peakHourFactor() {
        int span = Math.max(1, Math.min(bins, 900 / intervalS));
        double busiest = IntStream.rangeClosed(0, bins - span)
                .mapToDouble(first -> IntStream.range(first, first + span)
                        .mapToDouble(bin -> vehicles.values().stream()
                                .mapToDouble(volumes -> volumes.count(bin))
                                .sum())
                        .sum())
                .max()
                .orElse(0);
        return busiest == 0 ? 1 : perHour() * span * intervalS / 3600 / busiest;
    }
}
