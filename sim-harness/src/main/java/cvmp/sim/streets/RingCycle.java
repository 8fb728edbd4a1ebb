package cvmp.sim.streets;

import static cvmp.sim.net.RingPlan.tenths;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.net.RingPlan;
import cvmp.sim.net.RingPlan.Operation;
import cvmp.sim.net.RingPlan.PhaseTiming;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/** Lays phases out in time from their splits. */
@API(status = INTERNAL)
public final class RingCycle {
    private RingCycle() {}

    /** From time 0, barrier after barrier. The ring that would reach a barrier first holds its last phase. */
    public static RingPlan layOut(Operation operation, boolean supplied, List<PhaseTiming> phases) {
        RingPlan unplaced = new RingPlan(operation, supplied, 0, phases, List.of());
        List<PhaseTiming> placed = new ArrayList<>();
        long barrierStart = 0;
        for (int barrier : unplaced.barriers()) {
            long barrierEnd = barrierStart
                    + unplaced.rings().stream()
                            .mapToLong(ring -> unplaced.phasesOf(barrier, ring).stream()
                                    .mapToLong(phase -> tenths(phase.splitS()))
                                    .sum())
                            .max()
                            .orElseThrow();
            for (int ring : unplaced.rings()) {
                List<PhaseTiming> own = unplaced.phasesOf(barrier, ring);
                long start = barrierStart;
                for (int i = 0; i < own.size(); i++) {
                    PhaseTiming phase = own.get(i);
                    long end = i + 1 < own.size() ? start + tenths(phase.splitS()) : barrierEnd;
                    placed.add(phase.placed(start / 10.0, (end - start) / 10.0, phase.options()));
                    start = end;
                }
            }
            barrierStart = barrierEnd;
        }
        return new RingPlan(operation, supplied, barrierStart / 10.0, placed, List.of());
    }

    public static RingPlan later(RingPlan plan, double byS) {
        return with(
                plan,
                phase -> phase.placed(
                        Math.floorMod(tenths(phase.startS() + byS), tenths(plan.cycleS())) / 10.0,
                        phase.splitS(),
                        phase.options()));
    }

    public static RingPlan with(RingPlan plan, UnaryOperator<PhaseTiming> change) {
        return new RingPlan(
                plan.operation(),
                plan.supplied(),
                plan.cycleS(),
                plan.phases().stream().map(change).toList(),
                plan.links());
    }
}
