package cvmp.rsu.signal;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlannedStopTest {
    /** Keeps asking for a stage, and returns when the junction could be let go of. */
    private static long stop(TickedJunction j, String stage) {
        assertThat(j.control.hasStopped(j.nowMs)).isFalse();
        j.control.beginStop();
        while (!j.control.hasStopped(j.nowMs) && j.nowMs < 100_000) {
            j.ask(stage, j.nowMs + 200);
        }
        return j.nowMs;
    }

    @Test
    void aWalkAndItsClearanceRunInFull() {
        TickedJunction j = new TickedJunction(TestSites.withCrossings())
                .press("walk-east", "ns")
                .ask("ns", 1000);

        assertThat(stop(j, "ns")).isEqualTo(21_000);
        assertThat(j.history("walk-east")).endsWith("0 WALK, 7000 PED_CLEAR, 19000 DONT_WALK");
        assertThat(j.history("ns")).isEqualTo("0 GREEN, 5000 YELLOW, 8000 RED");
        assertThat(j.control.stage()).isEqualTo(SignalState.NO_STAGE);
    }

    @Test
    void aChangeIsGivenUpAndNothingStartsAfterwards() {
        TickedJunction j = new TickedJunction(TestSites.withCrossings())
                .press("walk-north", "ns")
                .ask("ew", 6000);

        assertThat(stop(j, "ew")).isEqualTo(10_000);
        j.press("walk-north", "ew").ask("ew", 300_000);
        assertThat(j.history("ew")).isEqualTo("0 RED");
        assertThat(j.history("walk-north")).isEqualTo("0 DONT_WALK");
        assertThat(j.control.callSinceMs(j.site.groupIndex("walk-north"))).isEqualTo(SignalState.NO_CALL);
    }

    @Test
    void aRedAmberLeadsToItsMinimumGreen() {
        TickedJunction j = new TickedJunction(TestSites.european(TestSites.twoStage())).ask("ew", 9100);

        assertThat(stop(j, "ew")).isEqualTo(20_000);
        assertThat(j.history("ew")).isEqualTo("0 RED, 9000 RED_AMBER, 10000 GREEN, 15000 YELLOW, 18000 RED");
    }

    @Test
    void theLongestIntergreenAndAMomentOfRedComeBeforeTheFlasher() {
        Site wide = TestSites.copy(TestSites.twoStage())
                .conflicts(List.of(new Conflict("ns", "ew", 9, 5)))
                .build();

        assertThat(stop(new TickedJunction(wide).ask("ns", 10_000), "ns")).isEqualTo(19_000);
        assertThat(stop(new TickedJunction(StageLayouts.withoutAllRed(TestSites.twoStage())).ask("ns", 10_000), "ns"))
                .isEqualTo(14_000);
        assertThat(StopBound.longestMs(StageLayouts.of("a"))).isEqualTo(400 + 5000 + 5000 + 1000);
        assertThat(StopBound.longestMs(wide)).isEqualTo(9400 + 5000 + 9000 + 1000);
    }

    @Test
    void aJunctionInFlashStaysThere() {
        TickedJunction j = new TickedJunction(TestSites.twoStage(), StartMode.FIELD).ask("ns", 1000);

        assertThat(stop(j, "ns")).isEqualTo(900);
        assertThat(j.ask("ns", 60_000).history("ns")).isEqualTo("0 FLASH_RED");
    }

    @Test
    void aFaultDuringAStopFlashesAtOnce() {
        TickedJunction j = new TickedJunction(TestSites.twoStage()).ask("ns", 1000);
        j.control.beginStop();
        j.control.fail(1000);

        assertThat(j.control.hasStopped(1000)).isTrue();
        assertThat(j.history("ns")).isEqualTo("0 GREEN, 1000 FLASH_RED");
    }

    @Test
    void aControlThatTimesNoLampsHasNothingToClear() {
        // Mockito would rewrite the interface's default methods for the whole JVM, and later ticks would allocate in
        // them.
        SignalControl defaultsOnly = (SignalControl) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {SignalControl.class}, InvocationHandler::invokeDefault);
        assertThat(defaultsOnly.hasStopped(0)).isTrue();
    }
}
