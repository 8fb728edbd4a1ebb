package cvmp.sim.capacity;

import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.sim.capacity.AdmissibleDemand.Service;
import cvmp.sim.capacity.AdmissibleDemand.Solution;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.net.Network.Connection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How many times its demand a junction can carry in its busiest period.
 *
 * @param factor with no time lost to changes; infinite if there is no demand
 * @param fixedCycleFactor losing one change for each step of the fixed plan's cycle
 * @param everyStepFactor losing one change in every decision step, the most that the paper's policies can lose
 * @param stageShares the split of green time that reaches these
 */
public record Capacity(
        String site,
        double fromS,
        double toS,
        double flowVph,
        double factor,
        double fixedCycleFactor,
        double everyStepFactor,
        List<Double> stageShares) {

    private static final int PERIODS_PER_WINDOW = 12;

    public static Capacity of(ImportedSignal signal, Demand demand, double windowS, double scale) {
        double lengthS = Math.min(windowS, demand.endS() - demand.beginS());
        List<Service> services = services(signal);
        Capacity tightest = in(signal, services, demand, demand.endS() - lengthS, lengthS, scale);
        for (double fromS = demand.beginS();
                fromS + lengthS < demand.endS() && fromS <= demand.lastDepartureS();
                fromS += lengthS / PERIODS_PER_WINDOW) {
            Capacity capacity = in(signal, services, demand, fromS, lengthS, scale);
            tightest = capacity.factor() < tightest.factor() ? capacity : tightest;
        }
        return tightest;
    }

    private static Capacity in(
            ImportedSignal signal, List<Service> services, Demand demand, double fromS, double lengthS, double scale) {
        Site site = signal.site();
        Map<Demand.Way, Double> flowsVph = new LinkedHashMap<>();
        for (Service service : services) {
            flowsVph.computeIfAbsent(service.way(), way -> scale * demand.flowVph(way, fromS, fromS + lengthS));
        }
        Solution solution = AdmissibleDemand.solve(site.stages().size(), services, flowsVph);
        FixedPlan plan = site.fixedPlan();
        double cycleLossS = plan.steps().stream()
                .mapToDouble(step -> changeS(site, site.stage(step.stage())))
                .sum();
        double changeS = cycleLossS / plan.steps().size();
        return new Capacity(
                site.id(),
                fromS,
                fromS + lengthS,
                flowsVph.values().stream().mapToDouble(flow -> flow).sum(),
                solution.factor(),
                less(solution.factor(), cycleLossS / plan.cycleS()),
                less(solution.factor(), changeS / site.timings().decisionStepS()),
                solution.stageShares());
    }

    /** The programme is linear in the time that it shares out. */
    private static double less(double factor, double lostShare) {
        return Double.isFinite(factor) ? factor * Math.max(0, 1 - lostShare) : factor;
    }

    private static double changeS(Site site, Stage ending) {
        double changeS = 0;
        for (SignalGroup group : site.groups()) {
            if (group.crossing() == null && ending.opens(group.id())) {
                changeS = Math.max(changeS, group.yellowS() + group.allRedS());
            }
        }
        return changeS + site.timings().redAmberS();
    }

    private static List<Service> services(ImportedSignal signal) {
        Site site = signal.site();
        List<Service> services = new ArrayList<>();
        for (Connection connection : signal.connections()) {
            for (Movement movement : site.movements()) {
                if (!ImportedSignal.joins(movement, connection)) {
                    continue;
                }
                for (int stage = 0; stage < site.stages().size(); stage++) {
                    if (site.stages().get(stage).opens(movement.group())) {
                        services.add(new Service(
                                stage, movement.fromLane(), Demand.way(connection), movement.saturationFlowVph()));
                    }
                }
            }
        }
        return services;
    }
}
