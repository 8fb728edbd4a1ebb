package cvmp.sim.run;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.world.World;
import java.util.stream.DoubleStream;

/**
 * Makes a unit's fixed plan round to SUMO's steps as SUMO's own does. SUMO shows a change of its programme from the
 * start of the step in which it falls, and a unit's from the next, so such a plan runs a step less a tick early.
 */
final class PlanRounding {
    private PlanRounding() {}

    static ImportedSignal aligned(ImportedSignal signal, long stepMs) {
        Site site = signal.site();
        if (stepMs % World.TICK_MS != 0 || timesS(site).allMatch(timeS -> Math.round(timeS * 1000) % stepMs == 0)) {
            return signal;
        }
        if (site.schedule().plans().isEmpty()) {
            return signal.with(site.withPlan(early(site.fixedPlan(), stepMs)));
        }
        return signal.with(site.with(site.schedule()
                .withPlans(site.plans().stream()
                        .map(plan -> plan.with(early(plan.cycle(), stepMs), plan.policy()))
                        .toList())));
    }

    private static FixedPlan early(FixedPlan plan, long stepMs) {
        long earlyMs = stepMs - World.TICK_MS;
        long offsetMs = Math.floorMod(Math.round(plan.offsetS() * 1000) - earlyMs, Math.round(plan.cycleS() * 1000));
        return new FixedPlan(offsetMs / 1000.0, plan.steps());
    }

    private static DoubleStream timesS(Site site) {
        DoubleStream.Builder times = DoubleStream.builder();
        times.add(site.timings().redAmberS());
        for (TimingPlan plan : site.plans()) {
            times.add(plan.cycle().offsetS());
            plan.cycle().steps().forEach(step -> times.add(step.splitS()));
        }
        for (SignalGroup group : site.groups()) {
            if (group.crossing() == null) {
                times.add(group.yellowS()).add(group.allRedS());
            }
        }
        return times.build();
    }
}
