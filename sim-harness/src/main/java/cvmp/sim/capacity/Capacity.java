package cvmp.sim.capacity;

import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.FixedPlan;
import cvmp.rsu.site.Movement;
import cvmp.rsu.site.Site;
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
 * @param fixedCycleFactor losing the changes of the fixed plan's cycle, and its stages for pedestrians alone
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
        Map<Demand.EdgeMovement, Double> flowsVph = new LinkedHashMap<>();
        for (Service service : services) {
            flowsVph.computeIfAbsent(service.way(), way -> scale * demand.flowVph(way, fromS, fromS + lengthS));
        }
        Solution solution = AdmissibleDemand.solve(site.stages().size(), services, flowsVph);
        FixedPlan plan = site.fixedPlan();
        StageChanges changes = new StageChanges(site);
        double changesS = 0;
        double emptyS = 0;
        for (int step = 0; step < plan.steps().size(); step++) {
            int stage = site.stageIndex(plan.steps().get(step).stage());
            int next = site.stageIndex(
                    plan.steps().get((step + 1) % plan.steps().size()).stage());
            if (services.stream().anyMatch(service -> service.stage() == stage)) {
                changesS += (changes.changeMs(stage, next) + changes.headStartMs(stage)) / 1000.0;
            } else {
                emptyS += plan.steps().get(step).splitS();
            }
        }
        double cycleLossS = changesS + emptyS;
        double changeS = changesS / plan.steps().size();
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
