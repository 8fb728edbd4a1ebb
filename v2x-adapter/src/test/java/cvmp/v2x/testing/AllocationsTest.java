package cvmp.v2x.testing;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AllocationsTest {
    @Test
    void oneAllocationInThousandsOfStepsIsFound() {
        Object[] kept = new Object[1];
        assertThatThrownBy(() -> Allocations.assertNoneIn(steps -> {
                    for (int step = 0; step < 5000; step++) {
                        steps.start();
                        kept[0] = step == 4321 ? new int[1] : kept[0];
                        steps.end();
                    }
                }))
                .hasMessageContaining("4321");
    }
}
