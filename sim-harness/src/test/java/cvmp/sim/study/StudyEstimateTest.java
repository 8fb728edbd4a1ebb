package cvmp.sim.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StudyEstimateTest {
    @Test
    void usesStudentsT() {
        // t(0.975, 4) = 2.776, and the standard error is the root of a half.
        assertThat(Estimate.of(1, 2, 3, 4, 5)).isEqualTo(new Estimate(3, 1.96));
    }

    @Test
    void oneSeedGivesNoInterval() {
        assertThat(Estimate.of(7)).isEqualTo(new Estimate(7, null));
        assertThat(Estimate.of()).isNull();
    }
}
