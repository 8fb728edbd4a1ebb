package cvmp.hal.guard;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.hal.testing.FourGroupJunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PacerTest {
    private final Pacer pacer = new Pacer(FourGroupJunction.usual());

    private FaultKind check(String next, long lagMs, long nowMs) {
        return pacer.check(FourGroupJunction.aspects(next), lagMs, nowMs);
    }

    @Test
    void relaysThatAreOverASecondLateMayTakeHalfASecondFromAGreen() {
        pacer.written(FourGroupJunction.aspects("grrd"), 2000);
        assertThat(pacer.shown(0)).isEqualTo(Aspect.GREEN);
        assertThat(pacer.shownSinceMs(0)).isEqualTo(2000);
        assertThat(check("yrrd", 1000, 6999)).isEqualTo(FaultKind.SHORT_GREEN);
        assertThat(check("yrrd", 1000, 7000)).isNull();
        assertThat(check("yrrd", 1001, 6499)).isEqualTo(FaultKind.SHORT_GREEN);
        assertThat(check("yrrd", 1001, 6500)).isNull();
    }

    @Test
    void noLagShortensAClearance() {
        pacer.written(FourGroupJunction.aspects("yrrd"), 0);
        assertThat(check("rrrd", 2900, 2999)).isEqualTo(FaultKind.SHORT_YELLOW);
        pacer.written(FourGroupJunction.aspects("rrrd"), 3000);
        assertThat(check("rrgd", 2900, 5999)).isEqualTo(FaultKind.SHORT_INTERGREEN);
        assertThat(check("rrgd", 2900, 6000)).isNull();
    }

    @Test
    void waitingHelpsOnlyWhereATimeIsShort() {
        assertThat(Stream.of(FaultKind.values()).filter(FaultKind::isTooEarly))
                .containsExactly(
                        FaultKind.SHORT_GREEN,
                        FaultKind.SHORT_YELLOW,
                        FaultKind.SHORT_RED_AMBER,
                        FaultKind.SHORT_INTERGREEN,
                        FaultKind.SHORT_HEAD_START);
    }
}
