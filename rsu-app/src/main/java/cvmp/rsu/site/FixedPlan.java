package cvmp.rsu.site;

import java.util.List;

/** A fixed-time plan. Its cycle starts {@code offsetS} after midnight, in the site's time zone or else UTC, so that neighbours keep in step. */
public record FixedPlan(double offsetS, List<Step> steps) {
    /** A stage's share of the cycle: its green and the change that follows it. */
    public record Step(String stage, double splitS) {}

    public double cycleS() {
        return steps.stream().mapToDouble(Step::splitS).sum();
    }
}
