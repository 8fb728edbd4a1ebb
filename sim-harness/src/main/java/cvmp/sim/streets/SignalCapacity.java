package cvmp.sim.streets;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.sitefile.Defaults;
import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.LinkKind;
import cvmp.sim.net.RingPlan.LinkPhases;
import cvmp.sim.streets.StreetModel.Turning;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;

/** A rough estimate of how full the lanes at a signal are, if every phase runs its whole split. */
@API(status = INTERNAL)
public final class SignalCapacity {
    private static final double LOST_S = 4;
    private static final double TURN_FACTOR = 0.87;
    private static final double CRITICAL_GAP_S = 4.5;
    private static final double FOLLOW_UP_S = 2.5;
    /** The turners who wait inside the junction and leave on yellow. */
    private static final double ON_YELLOW_PER_CYCLE = 1.5;

    private SignalCapacity() {}

    /** The volume of a movement's lane group over its capacity. */
    public static double saturation(StreetModel streets, SignalDesign signal, Turning turning) {
        return load(streets, turning, one -> one.carUnitsPerHour() / laneCapacityVph(streets, signal, one));
    }

    /** How full a movement's lanes are: with the traffic that shares them spread evenly, but never less than from its own. */
    public static double load(StreetModel streets, Turning turning, ToDoubleFunction<Turning> lanesNeeded) {
        List<Turning> group = streets.laneGroup(turning);
        return Math.max(
                group.stream().mapToDouble(lanesNeeded).sum() / StreetModel.lanesOf(group),
                lanesNeeded.applyAsDouble(turning) / turning.lanes().size());
    }

    /** The saturation flow of one lane with right of way. */
    public static double saturationFlowVph(Turning turning) {
        return Defaults.SATURATION_FLOW_VPH * (turning.manoeuvre() == Manoeuvre.THROUGH ? 1 : TURN_FACTOR);
    }

    /** What a lane of its own would carry of a turn that takes gaps in an oncoming flow. */
    public static double gapFlowVph(double oncomingVph) {
        double perS = Math.max(1, oncomingVph) / 3600;
        return 3600 * perS * Math.exp(-perS * CRITICAL_GAP_S) / (1 - Math.exp(-perS * FOLLOW_UP_S));
    }

    private static double laneCapacityVph(StreetModel streets, SignalDesign signal, Turning turning) {
        LinkPhases link = Objects.requireNonNull(signal.turnings().get(turning));
        double flowVph = saturationFlowVph(turning);
        if (link.kind() == LinkKind.FREE_TURN) {
            return flowVph;
        }
        double ownShare = greenShare(signal.plan(), link.protectedBy());
        double permittedShare = greenShare(signal.plan(), link.permittedBy());
        if (permittedShare == 0 || !turning.manoeuvre().crossesTraffic(streets.side())) {
            return Math.max(1, flowVph * Math.min(1, ownShare + permittedShare));
        }
        List<Turning> oncoming = streets.oncoming(turning);
        double oncomingVph = oncoming.stream().mapToDouble(Turning::perHour).sum();
        double flowRatio = Math.min(0.99, oncomingVph / flowVph / Math.max(1, StreetModel.lanesOf(oncoming)));
        // There are gaps only once the oncoming queue has cleared.
        double openShare = Math.max(0, (permittedShare - flowRatio) / (1 - flowRatio));
        return flowVph * ownShare
                + gapFlowVph(oncomingVph) * openShare
                + ON_YELLOW_PER_CYCLE * 3600 / signal.plan().cycleS();
    }

    /** The share of the cycle in which these phases let traffic flow. */
    public static double greenShare(RingPlan plan, Set<Integer> numbers) {
        return plan.phases().stream()
                        .filter(phase -> numbers.contains(phase.number()))
                        .mapToDouble(phase -> Math.max(1, phase.splitS() - Math.max(LOST_S, phase.clearanceS())))
                        .sum()
                / plan.cycleS();
    }
}
