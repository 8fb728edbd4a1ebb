package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.site.DrivingSide;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.net.RingPlan.PhaseTiming;
import cvmp.sim.streets.StreetModel.Crosswalk;
import cvmp.sim.streets.StreetModel.Road;
import cvmp.sim.streets.StreetModel.Turning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * One controller: its plan, and what each phase serves.
 *
 * @param plan without links, which only the built network can number
 * @param walks the phase that each crossing walks with
 */
@API(status = INTERNAL)
public record SignalDesign(
        String id,
        RingPlan plan,
        Map<Turning, LinkPhases> turnings,
        Map<Crosswalk, Integer> walks,
        List<DetectorZone> detectors) {

    /** A detector that calls and extends some phases. {@code distanceM} is from the stop line to its nearer end. */
    public record DetectorZone(Road road, int lane, double distanceM, double lengthM, Set<Integer> phases) {}

    /**
     * The phase that a crossing can walk with: no traffic from its arm, and none that goes straight into it, can run at
     * the same time. That of the traffic beside it comes first.
     */
    public static Optional<PhaseTiming> walkPhase(
            Crosswalk walk, List<PhaseTiming> phases, Map<Turning, LinkPhases> turnings, DrivingSide side) {
        List<LinkPhases> across = new ArrayList<>();
        List<LinkPhases> beside = new ArrayList<>();
        turnings.forEach((turning, link) -> {
            if (!turning.node().equals(walk.node()) || link.kind() == LinkKind.FREE_TURN) {
                return;
            }
            boolean straight = turning.manoeuvre() == Manoeuvre.THROUGH;
            if (walk.roads().contains(turning.from())
                    || (straight && walk.roads().contains(turning.to()))) {
                across.add(link);
            } else if (straight
                    && turnings.keySet().stream()
                            .anyMatch(turn -> turn.from().equals(turning.from())
                                    && turn.manoeuvre().turnsToKerb(side)
                                    && walk.roads().contains(turn.to()))) {
                beside.add(link);
            }
        });
        return phases.stream()
                .filter(phase -> phases.stream()
                        .filter(phase::mayRunWith)
                        .noneMatch(other -> across.stream().anyMatch(link -> link.opensIn(other))))
                .min(Comparator.comparing((PhaseTiming phase) -> beside.stream().noneMatch(link -> link.opensIn(phase)))
                        .thenComparing(phase -> turnings.entrySet().stream()
                                .anyMatch(turn ->
                                        walk.roads().contains(turn.getKey().to())
                                                && turn.getKey().manoeuvre().crossesTraffic(side)
                                                && turn.getValue().protectedBy().contains(phase.number())))
                        .thenComparing(phase -> phase.walkS() == 0)
                        .thenComparingDouble(phase -> -phase.splitS()));
    }
}
