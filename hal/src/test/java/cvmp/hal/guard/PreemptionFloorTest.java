package cvmp.hal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreemptionFloorTest {
    private static final GuardRules RULES = new GuardRules(
            List.of(new GuardRules.Group("main", false, 8000, 3000, 1000, 0, false, 0, 3000)), List.of(), List.of());

    @ParameterizedTest
    @CsvSource({
        "true, 3000, 3000,",
        "true, 2900, 3000, SHORT_GREEN",
        "false, 7900, 3000, SHORT_GREEN",
        "true, 3000, 2900, SHORT_YELLOW"
    })
    void aPreemptionLowersTheMinimumGreenToItsFloorAndNothingElse(
            boolean preempting, long greenMs, long yellowMs, FaultKind fault) {
        Guard guard = new Guard(RULES, (aspects, nowMs) -> {});
        guard.show(new Aspect[] {Aspect.GREEN}, preempting, 0);
        guard.show(new Aspect[] {Aspect.YELLOW}, preempting, greenMs);
        guard.show(new Aspect[] {Aspect.RED}, preempting, greenMs + yellowMs);
        assertThat(guard.faultKind()).isEqualTo(fault);
    }

    @Test
    void theRelaysDoNotHoldBackAGreenThatTheGuardLetBeCut() {
        Pacer pacer = new Pacer(RULES);
        pacer.written(new Aspect[] {Aspect.GREEN}, 0);
        assertThat(pacer.check(new Aspect[] {Aspect.YELLOW}, 0, 2900)).isEqualTo(FaultKind.SHORT_GREEN);
        assertThat(pacer.check(new Aspect[] {Aspect.YELLOW}, 0, 3000)).isNull();
    }
}
