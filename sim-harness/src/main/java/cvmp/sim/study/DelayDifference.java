package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One party's mean delay under a policy against that under a baseline, over the seeds for which both have one.
 *
 * @param changeCi95S the half-width of this one change's confidence interval, which one seed cannot give
 */
@API(status = INTERNAL)
public record DelayDifference(
        int seeds,
        double baselineDelayS,
        double delayS,
        double changeS,
        @Nullable Double changeCi95S,
        Verdict verdict) {

    /** Of the differences that are called clear, this share at most is expected to be chance. */
    private static final double FALSE_DISCOVERY_RATE = 0.05;

    /** A smaller change matters to nobody, however certain it is. */
    private static final double LEAST_CHANGE_S = 1;

    /** Delay is sampled, so a few seeds can agree exactly by chance. That must not pass for certainty. */
    private static final double LEAST_SPREAD_S = 0.25;

    public enum Verdict {
        GAINS("gains"),
        LOSES("loses"),
        UNCLEAR("no clear difference");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        @JsonValue
        public String words() {
            return words;
        }
    }

    /** Mean delays under the same seeds, and so for the same demand. */
    static final class Paired {
        private final double[] baselineS;
        private final double[] ownS;

        Paired(double[] baselineS, double[] ownS) {
            this.baselineS = baselineS;
            this.ownS = ownS;
        }

        double[] changesS() {
            double[] changesS = ownS.clone();
            for (int i = 0; i < changesS.length; i++) {
                changesS[i] -= baselineS[i];
            }
            return changesS;
        }

        /** Two-sided, by Student's t. */
        double chance() {
            double[] changesS = changesS();
            if (changesS.length < 2) {
                return 1;
            }
            double spreadS = Math.max(LEAST_SPREAD_S, Math.sqrt(StatUtils.variance(changesS)));
            double t = Math.abs(StatUtils.mean(changesS)) * Math.sqrt(changesS.length) / spreadS;
            return 2 * new TDistribution(null, changesS.length - 1).cumulativeProbability(-t);
        }
    }

    /**
     * Judges a family of comparisons together, by the Benjamini-Hochberg procedure. Judged one by one, five in a
     * hundred unchanged movements would seem to gain or lose.
     */
    static <K> Map<K, DelayDifference> judge(Map<K, Paired> family) {
        List<Double> chances = family.values().stream()
                .filter(paired -> paired.ownS.length > 1)
                .map(Paired::chance)
                .sorted()
                .toList();
        double limit = -1;
        for (int i = 0; i < chances.size(); i++) {
            limit = chances.get(i) <= FALSE_DISCOVERY_RATE * (i + 1) / chances.size() ? chances.get(i) : limit;
        }
        Map<K, DelayDifference> differences = new LinkedHashMap<>();
        for (Map.Entry<K, Paired> entry : family.entrySet()) {
            Paired paired = entry.getValue();
            Estimate change = Objects.requireNonNull(Estimate.of(paired.changesS()));
            boolean clear = paired.chance() <= limit && Math.abs(change.mean()) >= LEAST_CHANGE_S;
            differences.put(
                    entry.getKey(),
                    new DelayDifference(
                            paired.ownS.length,
                            Estimate.rounded(StatUtils.mean(paired.baselineS)),
                            Estimate.rounded(StatUtils.mean(paired.ownS)),
                            Estimate.rounded(change.mean()),
                            change.margin(),
                            !clear ? Verdict.UNCLEAR : change.mean() < 0 ? Verdict.GAINS : Verdict.LOSES));
        }
        return differences;
    }
}
