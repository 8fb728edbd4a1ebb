package cvmp.hal.hardware;

import static cvmp.hal.hardware.InputChannel.Source.GPIO;
import static cvmp.hal.testing.FourGroupJunction.FLASH;
import static cvmp.hal.testing.FourGroupJunction.aspects;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.board.Board;
import cvmp.hal.guard.FaultKind;
import cvmp.hal.guard.Guard;
import cvmp.hal.guard.GuardRules;
import cvmp.hal.guard.Pacer;
import cvmp.hal.lamp.Lamp;
import cvmp.hal.lamp.LampMap;
import cvmp.hal.lamp.LampReader;
import cvmp.hal.signal.Aspect;
import cvmp.hal.signal.Inputs;
import cvmp.hal.testing.FourGroupJunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/** The driver in simulated time, on a board as slow as a test likes, with feedback on every lamp. */
class RelayDriverTest {
    private static final int ENABLE = 40;

    private final GuardRules rules = FourGroupJunction.rules(5000, 3000, 2000, 0, 5000);
    private final LampMap map = new LampMap(rules, LampMap.consecutive(rules));
    private final SlowBoard board = new SlowBoard();
    private final SampledInputs inputs = new SampledInputs();
    private final Random random = new Random(5);
    private final List<String> seen = new ArrayList<>();
    private final List<Long> seenAtMs = new ArrayList<>();
    private long nowMs;
    private final RelayDriver driver = driver();
    private final Guard guard = new Guard(rules, driver);
    private LongFunction<String> plan = RelayDriverTest::tightCycle;
    private int slownessMs = 1;

    /** Every interval at its minimum, which leaves a late driver nothing to spare. */
    private static String tightCycle(long ms) {
        long inStage = ms % 10_000;
        boolean main = ms / 10_000 % 2 == 0;
        if (inStage >= 8000) {
            return "rrrd";
        }
        return inStage < 5000 ? (main ? "gprd" : "rrgd") : (main ? "yyrd" : "rryd");
    }

    private RelayDriver driver() {
        List<InputChannel> wires = new ArrayList<>();
        map.channels().forEach(lamp -> wires.add(InputChannel.feedback(GPIO, lamp.channel(), false, lamp)));
        wires.add(InputChannel.detector(GPIO, 20, false, 5));
        wires.add(InputChannel.button(GPIO, 21, false, 3));
        wires.add(InputChannel.flashSwitch(GPIO, 22, true));
        HardwareSettings settings = WiredSettings.gpio(map.channels(), ENABLE, -1, wires);
        return new RelayDriver(settings, map, new JunctionBoards(settings, board, null), inputs, () -> nowMs);
    }

    private void pass(long ms) {
        for (long i = 0; i < ms; i++) {
            if (++nowMs % 100 == 0 && plan != null) {
                guard.show(aspects(plan.apply(nowMs - 100)), nowMs);
            }
        }
    }

    private void run(long ms) {
        for (long endMs = nowMs + ms; nowMs < endMs; pass(10 + random.nextInt(slownessMs))) {
            driver.step();
        }
    }

    private void assertFailed(FaultKind kind) {
        assertThat(driver.failure()).isNotNull();
        assertThat(driver.failure().kind()).isEqualTo(kind);
        assertThat(board.enabled).isFalse();
        assertThat(seen).last().isEqualTo(FLASH);
    }

    private final class SlowBoard implements Board {
        private final LampReader reader = new LampReader(map, ENABLE);
        long lamps;
        long welded;
        long dead;
        long pins = 1 << 22;
        boolean enabled;

        @Override
        public void write(long next) {
            pass(random.nextInt(slownessMs));
            lamps = next;
            note();
            pass(random.nextInt(slownessMs));
        }

        @Override
        public void enable(boolean on) {
            enabled = on;
            note();
        }

        @Override
        public long poll() {
            return ((lamps | welded) & ~dead) | pins;
        }

        @Override
        public void close() {}

        private void note() {
            Aspect[] read = new Aspect[4];
            reader.read(lamps | welded | (enabled ? 1L << ENABLE : 0), nowMs, read);
            String letters = FourGroupJunction.letters(read);
            if (seen.isEmpty() || !seen.get(seen.size() - 1).equals(letters)) {
                seen.add(letters);
                seenAtMs.add(nowMs);
            }
        }
    }

    @Test
    void aSlowBoardNeverShortensAYellowOrAnAllRed() {
        slownessMs = 80;
        run(3_600_000);
        assertThat(driver.failure()).isNull();
        assertThat(seen).hasSizeGreaterThan(1070);
        List<String> cycle = List.of("gprd", "yyrd", "rrrd", "rrgd", "rryd", "rrrd");
        for (int i = 1; i < seen.size() - 1; i++) {
            assertThat(seen.get(i)).isEqualTo(cycle.get((i - 1) % 6));
            long leastMs = new long[] {5000 - Pacer.CATCH_UP_MS, 3000, 2000}[(i - 1) % 3];
            assertThat(seenAtMs.get(i + 1) - seenAtMs.get(i)).isGreaterThanOrEqualTo(leastMs);
        }
    }

    @Test
    void aYellowThatGoesOutLateStillLastsItsTime() {
        run(5000);
        pass(800);
        run(7000);
        int yellow = seen.indexOf("yyrd");
        assertThat(seenAtMs.get(yellow)).isGreaterThan(5700);
        assertThat(seenAtMs.get(yellow + 1) - seenAtMs.get(yellow)).isBetween(3000L, 3100L);
        assertThat(seenAtMs.get(yellow + 2) - seenAtMs.get(yellow + 1)).isBetween(2000L, 2100L);
    }

    @Test
    void otherTimesWaitForAQuietMomentAndThenPaceTheRelaysToo() {
        Guard.PreparedRules longer = guard.prepare(FourGroupJunction.rules(5000, 4000, 2000, 0, 6000));
        run(6000);
        assertThat(guard.adopt(longer, nowMs)).as("in a yellow").isFalse();
        plan = ms -> ms < 10_000 ? tightCycle(ms) : ms < 20_000 ? "rrgd" : ms < 24_000 ? "rryd" : "rrrd";
        run(10_000);
        assertThat(guard.adopt(longer, nowMs)).isTrue();

        run(4000);
        pass(800);
        run(6000);

        int yellow = seen.indexOf("rryd");
        assertThat(driver.failure()).isNull();
        assertThat(seenAtMs.get(yellow)).isGreaterThan(20_700);
        assertThat(seenAtMs.get(yellow + 1) - seenAtMs.get(yellow)).isBetween(4000L, 4100L);
    }

    @Test
    void flashOvertakesAChangeThatIsBeingHeldBack() {
        run(5000);
        pass(800);
        run(2500);
        guard.trip(FaultKind.INTERNAL, nowMs);
        driver.step();
        assertThat(seen).endsWith("yyrd", FLASH);
    }

    @Test
    void aCommandLapsesAndDoesNotComeBack() {
        run(2000);
        plan = null;
        run(900);
        assertThat(driver.failure()).isNull();
        run(200);
        plan = ms -> "gprd";
        run(2000);
        assertFailed(FaultKind.STALLED);
    }

    @Test
    void aDriverThatWasHeldUpDoesNotResumeMidGreen() {
        run(2000);
        pass(1200);
        run(100);
        assertFailed(FaultKind.STALLED);
    }

    @Test
    void aWeldedGreenEndsInFlashBeforeAnyConflict() {
        run(2000);
        board.welded = map.bit(0, Lamp.GREEN);
        run(3700);
        assertFailed(FaultKind.FEEDBACK);
        assertThat(driver.failure().group()).isZero();
        assertThat(driver.failure().detail()).isEqualTo("main green (channel 2): lit although switched off");
        run(20_000);
        assertThat(seen).noneMatch(letters -> letters.charAt(2) == 'g');
    }

    @Test
    void aGreenThatLightsJustBeforeAChangeHoldsTheChangeBack() {
        run(10_000);
        board.welded = map.bit(0, Lamp.GREEN);
        run(1000);
        assertFailed(FaultKind.FEEDBACK);
        assertThat(seen).noneMatch(letters -> letters.charAt(2) == 'g');
    }

    @Test
    void aDeadRedTripsButAFlickerDoesNot() {
        run(1000);
        board.dead = map.bit(2, Lamp.RED);
        run(300);
        board.dead = 0;
        run(1000);
        assertThat(driver.failure()).isNull();
        board.dead = map.bit(2, Lamp.RED);
        run(500);
        assertFailed(FaultKind.FEEDBACK);
    }

    @Test
    void aStuckFlashingLampIsFoundAcrossFlashes() {
        FeedbackCheck check = new FeedbackCheck(2000);
        long ms = 0;
        while (ms < 10_000 && check.sample(1, ms / 500 % 2, 1, ms) == Board.NO_CHANNEL) {
            ms += 50;
        }
        assertThat(ms).isBetween(4000L, 5000L);
    }

    @Test
    void anIllegalOutputThatBypassedTheGuardIsStillRefused() {
        plan = null;
        driver.show(aspects("grgd"), 0);
        run(100);
        assertFailed(FaultKind.CONFLICT);
        assertThat(seen).containsExactly(FLASH);
    }

    @Test
    void aShortPressReachesTheNextTickAndTheSwitchIsDebounced() {
        Inputs read = new Inputs();
        run(100);
        board.pins = 1 << 20 | 1 << 21;
        run(50);
        board.pins = 1 << 22;
        run(50);
        inputs.read(read, nowMs);
        assertThat(List.of(read.detectors, read.buttons, read.flashSwitch)).containsExactly(32L, 8L, false);
        board.pins = 0;
        run(200);
        inputs.read(read, nowMs);
        assertThat(List.of(read.detectors, read.buttons, read.flashSwitch)).containsExactly(0L, 0L, true);
    }
}
