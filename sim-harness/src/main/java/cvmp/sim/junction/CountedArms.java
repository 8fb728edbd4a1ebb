package cvmp.sim.junction;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.counts.CountedPeriod;
import cvmp.sim.net.Shape;
import cvmp.sim.net.Shape.Point;
import cvmp.sim.streets.StreetArm;
import cvmp.sim.streets.StreetArm.Carriageway;
import cvmp.sim.streets.TravelDirection;
import cvmp.sim.streets.TurnName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says which arm each counted approach is, and which arm each of its turns leads into. */
final class CountedArms {
    static final double ARM_M = 300;

    private static final double FARTHEST_DEG = 60;
    /** Two ways of laying the counts on the map are alike if their approaches fit within this, on average. */
    private static final double ALIKE_DEG = 6;

    private final List<StreetArm> arms;
    private final Map<TravelDirection, StreetArm> entries;

    private CountedArms(List<StreetArm> arms, Map<TravelDirection, StreetArm> entries) {
        this.arms = arms;
        this.entries = entries;
    }

    /** Straight arms: one for each approach that is counted, and one wherever a turn would otherwise have none. */
    static CountedArms plain(CountedPeriod counts, Set<TurnName> turns, double speedMps) {
        Map<TravelDirection, StreetArm> entries = new EnumMap<>(TravelDirection.class);
        counts.vehicles()
                .keySet()
                .forEach(turn -> entries.computeIfAbsent(
                        turn.bound(), bound -> straight(bound.opposite().bearingDeg(), speedMps)));
        // Some exports have columns for all eight directions, whether or not there is a road.
        if (turns.stream()
                .allMatch(turn ->
                        turn.bound().bearingDeg() % 90 == 0 && turn.manoeuvre().angleDeg() % 90 == 0)) {
            entries.keySet().removeIf(bound -> bound.bearingDeg() % 90 != 0);
        }
        CountedArms plain = new CountedArms(new ArrayList<>(entries.values()), entries);
        turns.stream()
                .filter(turn -> plain.exit(turn).isEmpty())
                .forEach(turn -> plain.arms.add(
                        straight(turn.bound().bearingDeg() + turn.manoeuvre().angleDeg(), speedMps)));
        return plain;
    }

    private static StreetArm straight(double bearingDeg, double speedMps) {
        Point centre = new Point(0, 0);
        Shape outwards = new Shape(List.of(centre, centre.moved(bearingDeg, ARM_M)));
        return new StreetArm(
                "",
                bearingDeg,
                new Carriageway(outwards.reversed(), speedMps, List.of(), List.of()),
                new Carriageway(outwards, speedMps, List.of(), List.of()));
    }

    static CountedArms onMap(List<StreetArm> arms, Set<TravelDirection> counted, double northDeg) {
        List<StreetArm> entering =
                arms.stream().filter(arm -> arm.entry() != null).toList();
        double turnDeg = Double.isNaN(northDeg) ? 0 : northDeg;
        List<List<StreetArm>> fits = new ArrayList<>();
        List<TravelDirection> bounds = List.copyOf(counted);
        collect(bounds, entering, turnDeg, new ArrayList<>(), fits);
        ToDoubleFunction<List<StreetArm>> meanDeg = fit -> IntStream.range(0, fit.size())
                .mapToDouble(i -> offDeg(bounds.get(i), fit.get(i), turnDeg))
                .average()
                .orElse(0);
        fits.sort(Comparator.comparingDouble(meanDeg));
        String headings = entering.stream()
                .map(arm -> Math.floorMod(Math.round(arm.bearingDeg() + 180), 360)
                        + (arm.name().isEmpty() ? "" : " (" + arm.name() + ")"))
                .collect(Collectors.joining(", "));
        if (fits.isEmpty()) {
            throw new BadInputException("the counts have traffic " + bounds
                    + ", but on the map traffic enters the junction heading " + headings
                    + " degrees. Check --at, or give --north with the bearing that the counts call north.");
        }
        if (fits.size() > 1
                && Double.isNaN(northDeg)
                && meanDeg.applyAsDouble(fits.get(1)) - meanDeg.applyAsDouble(fits.get(0)) < ALIKE_DEG) {
            throw new BadInputException("the counts fit the map in two ways, since traffic enters the junction heading "
                    + headings + " degrees. Give --north with the bearing that the counts call north.");
        }
        Map<TravelDirection, StreetArm> entries = new EnumMap<>(TravelDirection.class);
        IntStream.range(0, bounds.size())
                .forEach(i -> entries.put(bounds.get(i), fits.get(0).get(i)));
        return new CountedArms(arms, entries);
    }

    private static void collect(
            List<TravelDirection> bounds,
            List<StreetArm> arms,
            double turnDeg,
            List<StreetArm> taken,
            List<List<StreetArm>> fits) {
        if (taken.size() == bounds.size()) {
            fits.add(List.copyOf(taken));
            return;
        }
        for (StreetArm arm : arms) {
            if (!taken.contains(arm) && offDeg(bounds.get(taken.size()), arm, turnDeg) <= FARTHEST_DEG) {
                taken.add(arm);
                collect(bounds, arms, turnDeg, taken, fits);
                taken.remove(taken.size() - 1);
            }
        }
    }

    private static double offDeg(TravelDirection bound, StreetArm arm, double turnDeg) {
        return TravelDirection.apartDeg(bound.opposite().bearingDeg() + turnDeg, arm.bearingDeg());
    }

    List<StreetArm> all() {
        return arms;
    }

    Optional<StreetArm> entry(TravelDirection bound) {
        return Optional.ofNullable(entries.get(bound));
    }

    /** The arm that the counts' own compass gives, if there is one; else the nearest to the angle of the turn. */
    Optional<StreetArm> exit(TurnName turn) {
        StreetArm from = entry(turn.bound()).orElseThrow();
        StreetArm named = entries.get(TravelDirection.nearest(
                        turn.bound().bearingDeg() + turn.manoeuvre().angleDeg())
                .opposite());
        if (named != null) {
            return Optional.of(named).filter(arm -> arm.exit() != null);
        }
        double wantedDeg = from.bearingDeg() + 180 + turn.manoeuvre().angleDeg();
        ToDoubleFunction<StreetArm> offDeg = arm -> TravelDirection.apartDeg(arm.bearingDeg(), wantedDeg);
        return arms.stream()
                .filter(arm -> arm.exit() != null && !arm.equals(from) && offDeg.applyAsDouble(arm) <= FARTHEST_DEG)
                .min(Comparator.comparingDouble(offDeg));
    }

    /** As the counts would call the traffic that enters from an arm. */
    TravelDirection boundOf(StreetArm arm) {
        return entries.entrySet().stream()
                .filter(entry -> entry.getValue().equals(arm))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> TravelDirection.nearest(arm.bearingDeg() + 180));
    }
}
