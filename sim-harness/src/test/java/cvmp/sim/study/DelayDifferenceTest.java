package cvmp.sim.study;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.sim.study.DelayDifference.Paired;
import cvmp.sim.study.DelayDifference.Verdict;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DelayDifferenceTest {
    private static DelayDifference alone(double[] baselineS, double... ownS) {
        return DelayDifference.judge(Map.of(0, new Paired(baselineS, ownS))).get(0);
    }

    @Test
    void pairingFindsAChangeThatTheSpreadOverSeedsWouldHide() {
        // The changes are -3, -4 and -5, with a standard deviation of 1, and t for two degrees of freedom is 4.303.
        assertThat(alone(new double[] {20, 50, 80}, 17, 46, 75))
                .isEqualTo(new DelayDifference(3, 50, 46, -4, 2.48, Verdict.GAINS));
        assertThat(alone(new double[] {17, 46, 75}, 20, 50, 80).verdict()).isEqualTo(Verdict.LOSES);
    }

    @Test
    void noiseATinyChangeAndOneSeedAreNoClearDifference() {
        assertThat(alone(new double[] {20, 50, 80}, 30, 35, 60).verdict()).isEqualTo(Verdict.UNCLEAR);
        assertThat(alone(new double[] {20, 50}, 20.5, 50.5).verdict()).isEqualTo(Verdict.UNCLEAR);
        assertThat(alone(new double[] {20, 50}, 20, 50).verdict()).isEqualTo(Verdict.UNCLEAR);
        assertThat(alone(new double[] {30}, 349))
                .isEqualTo(new DelayDifference(1, 30, 349, 319, null, Verdict.UNCLEAR));
    }

    @Test
    void amongManyUnchangedMovementsChanceSeldomLooksClear() {
        Random random = new Random(1);
        int misled = 0;
        for (int study = 0; study < 100; study++) {
            Map<Integer, Paired> family = new HashMap<>();
            for (int movement = 0; movement < 40; movement++) {
                family.put(movement, new Paired(noise(random), noise(random)));
            }
            misled += DelayDifference.judge(family).values().stream().anyMatch(d -> d.verdict() != Verdict.UNCLEAR)
                    ? 1
                    : 0;
            double[] starvedS =
                    Arrays.stream(noise(random)).map(delayS -> delayS + 300).toArray();
            family.put(0, new Paired(noise(random), starvedS));
            assertThat(DelayDifference.judge(family).get(0).verdict()).isEqualTo(Verdict.LOSES);
        }
        // Judged one by one, about 87 of these studies would name a winner or a loser.
        assertThat(misled).isLessThanOrEqualTo(10);
    }

    private static double[] noise(Random random) {
        return random.doubles(5).map(unused -> 40 + 8 * random.nextGaussian()).toArray();
    }
}
