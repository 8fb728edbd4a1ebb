package cvmp.sim.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * The paper's admissible-demand programme for one junction: the largest multiple of the demand for which some split
 * of time over the stages serves every movement. Routes fix each movement's flow, so junctions are independent.
 * Movements on one lane share its green; with a lane each, as in the paper, this is its programme exactly.
 */
final class AdmissibleDemand {
    private static final int FACTOR = 0;
    private static final int MAX_PIVOTS = 100_000;

    /** In this stage, this lane can carry traffic of this movement. */
    record Service(int stage, String lane, Demand.EdgeMovement way, double saturationFlowVph) {}

    /** @param factor infinite if there is no demand */
    record Solution(double factor, List<Double> stageShares) {}

    private AdmissibleDemand() {}

    /** The variables are the factor, each stage's share of time, and each service's share of time. */
    static Solution solve(int stages, List<Service> services, Map<Demand.EdgeMovement, Double> flowsVph) {
        if (flowsVph.values().stream().allMatch(flow -> flow == 0)) {
            return new Solution(Double.POSITIVE_INFINITY, List.of());
        }
        int size = 1 + stages + services.size();
        Map<Demand.EdgeMovement, double[]> served = new LinkedHashMap<>();
        Map<String, double[]> used = new LinkedHashMap<>();
        flowsVph.forEach((way, flowVph) -> row(served, way, size)[FACTOR] = flowVph / 3600);
        for (int i = 0; i < services.size(); i++) {
            Service service = services.get(i);
            row(served, service.way(), size)[1 + stages + i] = -service.saturationFlowVph() / 3600;
            double[] lane = row(used, service.stage() + " " + service.lane(), size);
            lane[1 + service.stage()] = -1;
            lane[1 + stages + i] = 1;
        }
        List<LinearConstraint> constraints = new ArrayList<>();
        served.values().forEach(row -> constraints.add(new LinearConstraint(row, Relationship.LEQ, 0)));
        used.values().forEach(row -> constraints.add(new LinearConstraint(row, Relationship.LEQ, 0)));
        double[] time = new double[size];
        Arrays.fill(time, 1, 1 + stages, 1);
        constraints.add(new LinearConstraint(time, Relationship.LEQ, 1));
        double[] objective = new double[size];
        objective[FACTOR] = 1;
        // Nearly every bound is 0, on which the default rule can cycle.
        double[] best = new SimplexSolver()
                .optimize(
                        new MaxIter(MAX_PIVOTS),
                        new LinearObjectiveFunction(objective, 0),
                        new LinearConstraintSet(constraints),
                        GoalType.MAXIMIZE,
                        new NonNegativeConstraint(true),
                        PivotSelectionRule.BLAND)
                .getPoint();
        return new Solution(
                best[FACTOR], Arrays.stream(best, 1, 1 + stages).boxed().toList());
    }

    private static <K> double[] row(Map<K, double[]> rows, K key, int size) {
        return rows.computeIfAbsent(key, unused -> new double[size]);
    }
}
