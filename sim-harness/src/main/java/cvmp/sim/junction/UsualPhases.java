package cvmp.sim.junction;

import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.StreetModel;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.StreetModel.Turning;
import cvmp.sim.streets.TravelDirection;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The phases that an engineer would start from. Opposite approaches run together, and a busy turn across traffic leads
 * with an arrow. The main road has phases 2 and 6, and the next 4 and 8.
 */
final class UsualPhases {
    private static final double OPPOSITE_DEG = 140;
    private static final double ARROW_VPH = 240;
    private static final double LEAST_ARROW_VPH = 60;
    /** The product of the turning and the oncoming volume that warrants an arrow, by the number of oncoming lanes. */
    private static final List<Integer> ARROW_PRODUCT = List.of(50_000, 90_000, 110_000);

    private final StreetModel streets;
    private final Assumptions notes;
    private final List<PhaseTiming> phases = new ArrayList<>();
    private final Map<Turning, LinkPhases> links = new LinkedHashMap<>();
    private int barrier;

    UsualPhases(String signal, StreetModel streets, Assumptions notes) {
        this.streets = streets;
        this.notes = notes;
        List<Road> left = new ArrayList<>(streets.turningsUnder(signal).stream()
                .map(Turning::from)
                .distinct()
                .sorted(Comparator.comparingDouble(road -> -streets.turningsFrom(road).stream()
                        .mapToDouble(Turning::perHour)
                        .sum()))
                .toList());
        while (!left.isEmpty()) {
            Road first = left.remove(0);
            Optional<Road> second = left.stream()
                    .filter(road -> apartDeg(first, road) > OPPOSITE_DEG)
                    .max(Comparator.comparingDouble(road -> apartDeg(first, road)))
                    // Two approaches alone must take turns, or the signal would never change.
                    .filter(road -> barrier > 0 || left.size() > 1)
                    .filter(road -> mayPair(first) && mayPair(road));
            second.ifPresent(left::remove);
            addBarrier(first, second.orElse(null));
        }
    }

    /** Without times, in the order of barrier, ring and position. */
    List<PhaseTiming> phases() {
        return phases;
    }

    Map<Turning, LinkPhases> links() {
        return links;
    }

    /** A phase in which nothing drives. */
    PhaseTiming addWalkPhase() {
        return add(phases.stream().mapToInt(PhaseTiming::number).max().orElse(0) + 1, ++barrier, 1);
    }

    private static double apartDeg(Road first, Road second) {
        return TravelDirection.apartDeg(
                first.course().tail(30).bearingDeg(), second.course().tail(30).bearingDeg());
    }

    private List<Turning> across(Road road) {
        return streets.turningsFrom(road).stream()
                .filter(turning -> turning.manoeuvre().crossesTraffic(streets.side()))
                .toList();
    }

    private boolean hasOwnLanes(List<Turning> across) {
        return across.stream().allMatch(turning -> across.containsAll(streets.laneGroup(turning)));
    }

    /** An arrow is of no use in a shared lane, so such an approach runs by itself. */
    private boolean mayPair(Road road) {
        boolean split = needsArrow(across(road)) && !hasOwnLanes(across(road));
        if (split) {
            notes.assume("A busy turn across traffic shares a lane, so its approach has a phase to itself.", road.id());
        }
        return !split;
    }

    private boolean needsArrow(List<Turning> across) {
        List<Turning> oncoming = across.isEmpty() ? List.of() : streets.oncoming(across.get(0));
        double turningVph = across.stream().mapToDouble(Turning::perHour).sum();
        double oncomingVph = oncoming.stream().mapToDouble(Turning::perHour).sum();
        int product = ARROW_PRODUCT.get(Math.max(1, Math.min(ARROW_PRODUCT.size(), StreetModel.lanesOf(oncoming))) - 1);
        return oncomingVph > 0
                && (StreetModel.lanesOf(across) > 1
                        || turningVph > ARROW_VPH
                        || (turningVph >= LEAST_ARROW_VPH && turningVph * oncomingVph > product));
    }

    private void addBarrier(Road first, @Nullable Road second) {
        int base = barrier / 2 * 8 + barrier % 2 * 2;
        barrier++;
        // A turn's arrow lies in the ring of the traffic that it crosses.
        serve(second, first, base + 6, base + 1, base + 2, 1);
        serve(first, second, base + 2, base + 5, base + 6, 2);
    }

    /** Gives an approach its movements' phases, and one ring its arrow and then the oncoming approach's phase. */
    private void serve(@Nullable Road road, @Nullable Road oncoming, int own, int arrow, int oncomingPhase, int ring) {
        List<Turning> across = road == null || oncoming == null ? List.of() : across(road);
        boolean leads = needsArrow(across);
        if (leads) {
            add(arrow, barrier, ring);
        }
        if (oncoming != null) {
            add(oncomingPhase, barrier, ring);
        }
        for (Turning turning : road == null ? List.<Turning>of() : streets.turningsFrom(road)) {
            Set<Integer> protects = !across.contains(turning) ? Set.of(own) : leads ? Set.of(arrow) : Set.of();
            // A turn with lanes of its own gives way while the oncoming traffic has green, so that it is never trapped.
            Set<Integer> permits = !across.contains(turning) || (leads && StreetModel.lanesOf(across) > 1)
                    ? Set.of()
                    : Set.of(hasOwnLanes(across) ? oncomingPhase : own);
            links.put(turning, new LinkPhases(LinkKind.VEHICLES, protects, permits));
        }
    }

    private PhaseTiming add(int number, int inBarrier, int ring) {
        PhaseTiming phase = new PhaseTiming(number, inBarrier, ring, 0, 0, 0, 0, 0, 0, 0, 0, 0, Set.of());
        phases.add(phase);
        return phase;
    }
}
