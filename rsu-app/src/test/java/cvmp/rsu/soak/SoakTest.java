package cvmp.rsu.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.testing.FourGroupJunction;
import cvmp.rsu.testing.TestSites;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SoakTest {
    @Test
    void threeShortDaysOfTroubleEndWithNoIllegalOutput() throws IOException {
        Soak soak = new Soak(1, 3600);
        for (int day = 0; day < 3; day++) {
            soak.day();
        }
        assertThat(soak.east.restarts).isEqualTo(6);
        assertThat(soak.deadNeighbours.count()).isPositive();
        assertThat(soak.west.operator.plansRun).containsExactlyInAnyOrder("day", "morning", "evening");
        assertThat(soak.west.operator.programmedFlashS).isPositive();
        for (SoakUnit post : new SoakUnit[] {soak.west, soak.east}) {
            assertThat(post.accepted()).isGreaterThan(5000);
            assertThat(post.greens()).isGreaterThan(100);
            assertThat(new int[] {
                        post.clockJumps,
                        post.lateTicks,
                        post.operator.manualS,
                        post.operator.reloads,
                        post.operator.unsetClock.count(),
                        post.preemptedS,
                        post.busPriorityS,
                        post.falseRequester.count(),
                        post.deafness.count(),
                        post.stuckLoops.count(),
                        post.flashSwitch.count()
                    })
                    .doesNotContain(0);
        }
    }

    /** Each step is the aspects of the two groups and the seconds that they are shown. */
    @ParameterizedTest
    @CsvSource({
        "rr2 gr5 gg1, a conflict",
        "rr2 gr4 yr1, a short green",
        "rr2 gr5 rr1, no yellow",
        "rr2 gr5 yr2 rr1, a short yellow",
        "rr2 gr5 yr3 rr1 rg1, a short intergreen",
        "rr2 gr5 yr9 rr1 rg1, a short all-red",
        "rr2 gr5 yr3 gr1, a green out of order",
        "rr2 gr119, a red past its maximum",
        "rr2 Rr1, flash on some heads only"
    })
    void theAuditSeesEachKindOfIllegalOutput(String steps, String complaint) {
        LampAudit audit = new LampAudit(TestSites.twoStage());
        assertThatThrownBy(() -> {
                    long nowMs = 0;
                    for (String step : steps.split(" ", -1)) {
                        for (int tick = 10 * Integer.parseInt(step.substring(2)); tick > 0; tick--, nowMs += 100) {
                            audit.show(FourGroupJunction.aspects(step.substring(0, 2)), nowMs);
                        }
                    }
                })
                .hasMessageContaining(complaint);
    }
}
