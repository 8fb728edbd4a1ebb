package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.run.DistrustRecord;
import cvmp.sim.run.LeanRun;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;

/** A case's runs and those of its fall-back, on the same seeds. */
@API(status = INTERNAL)
public record StressResult(StressCase tried, List<LeanRun.Result> runs, List<LeanRun.Result> fallBackRuns) {
    /** The step to which runs round their delays. */
    private static final double LEAST_DELAY_S = 0.01;

    private record Subject(String site, String id, String reason) {
        String text() {
            return RoadUserGroup.shortened(site) + "/" + id + " " + reason;
        }
    }

    public double delayS() {
        return meanS(runs);
    }

    public double fallBackDelayS() {
        return meanS(fallBackRuns);
    }

    /** To three decimals, so that what is judged is what is shown. */
    public double ratio() {
        return Math.rint(1000 * delayS() / Math.max(LEAST_DELAY_S, fallBackDelayS())) / 1000;
    }

    public long teleports() {
        return runs.stream().mapToLong(LeanRun.Result::teleports).sum();
    }

    public long fallBackTeleports() {
        return fallBackRuns.stream().mapToLong(LeanRun.Result::teleports).sum();
    }

    /** Such as "B/W_B unheard 540 s", as means over the seeds. The fault's own place is first, then the longest. */
    public List<String> distrusted() {
        Map<Subject, Double> timesS = new LinkedHashMap<>();
        for (LeanRun.Result run : runs) {
            for (DistrustRecord each : run.distrusted()) {
                timesS.merge(
                        new Subject(each.site(), each.id(), each.reason()), each.totalS() / runs.size(), Double::sum);
            }
        }
        return timesS.entrySet().stream()
                .sorted(Comparator.comparing((Map.Entry<Subject, Double> each) -> !isAtFault(each.getKey()))
                        .thenComparingDouble(each -> -each.getValue()))
                .map(each -> each.getKey().text() + " " + Math.round(each.getValue()) + " s")
                .toList();
    }

    private boolean isAtFault(Subject subject) {
        List<String> names = List.of(subject.id(), subject.site() + "/" + subject.id());
        return tried.settings().world().faults().stream().anyMatch(fault -> names.contains(fault.place()));
    }

    private static double meanS(List<LeanRun.Result> some) {
        return Estimate.rounded(some.stream()
                .mapToDouble(run -> Objects.requireNonNull(run.meanDelayS()))
                .average()
                .orElseThrow());
    }
}
