package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** How many of each kind of vehicle make a movement in each interval of the simulated period. */
@API(status = INTERNAL)
public final class Volumes {
    /** Pedestrians are kept as {@code CAR}, in volumes of their own. */
    public enum VehicleKind {
        CAR,
        TRUCK,
        ARTICULATED,
        BUS
    }

    private final int intervalS;
    private final int bins;
    private final Map<VehicleKind, double[]> counts = new EnumMap<>(VehicleKind.class);

    /** With no traffic yet. */
    public Volumes(int bins, int intervalS) {
        this.bins = bins;
        this.intervalS = intervalS;
    }

    /** An hourly volume. The second quarter of the period is as busy as the peak-hour factor says. */
    public static Volumes hourly(int bins, int intervalS, double perHour, double peakHourFactor, double heavyShare) {
        Volumes volumes = new Volumes(bins, intervalS);
        for (int bin = 0; bin < bins; bin++) {
            double factor = bins != 4 ? 1 : bin == 1 ? 1 / peakHourFactor : (4 - 1 / peakHourFactor) / 3;
            double count = perHour * factor * intervalS / 3600;
            volumes.add(VehicleKind.CAR, bin, count * (1 - heavyShare));
            volumes.add(VehicleKind.TRUCK, bin, count * heavyShare);
        }
        return volumes;
    }

    public void add(VehicleKind kind, int bin, double count) {
        counts.computeIfAbsent(kind, unused -> new double[bins])[bin] += count;
    }

    public void add(Volumes other, double factor) {
        other.counts.forEach((kind, byBin) ->
                IntStream.range(0, bins).forEach(bin -> add(kind, bin, factor * byBin[bin])));
    }

    public double count(VehicleKind kind, int bin) {
        double[] byBin = counts.get(kind);
        return byBin == null ? 0 : byBin[bin];
    }

    public double count(int bin) {
        return counts.values().stream().mapToDouble(byBin -> byBin[bin]).sum();
    }

    public double total() {
        return IntStream.range(0, bins).mapToDouble(this::count).sum();
    }

    public double perHour() {
        return total() * 3600 / (bins * intervalS);
    }

    /** With a heavy vehicle as two cars. */
    public double carUnitsPerHour() {
        double cars = IntStream.range(0, bins)
                .mapToDouble(bin -> count(VehicleKind.CAR, bin))
                .sum();
        return (2 * total() - cars) * 3600 / (bins * intervalS);
    }
}
