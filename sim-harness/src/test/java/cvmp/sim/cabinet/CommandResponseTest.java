package cvmp.sim.cabinet;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.cabinet.CabinetStatus.Operation;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.cabinet.CabinetControl;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The alarm for a controller that takes commands and ignores them, and what must not raise it. */
class CommandResponseTest {
    private static final List<Integer> STAGES = EightPhases.PAIRS.subList(0, 4);
    private static final int[] OWN_PROGRAMME = {0, 0, 0, 0};

    private final Random random = new Random(3);
    private EightPhases cabinet;
    private CabinetControl control;
    private long nowMs;
    private int wanted;
    private int ticksPerWish = 150;

    private void start(int minGreenS, int walkS) {
        cabinet = new EightPhases(2, minGreenS, walkS);
        control = new CabinetControl(EightPhases.site(STAGES, 240, false), EightPhases.map(STAGES), cabinet);
    }

    /** Runs for this long, or until the alarm is as given, and returns the seconds that passed. */
    private long runUntil(boolean alarm, int seconds) {
        long startMs = nowMs;
        while (nowMs - startMs < seconds * 1000L && control.isIgnored() != alarm) {
            nowMs += 100;
            wanted = ticksPerWish > 0 && random.nextInt(ticksPerWish) == 0 ? random.nextInt(4) : wanted;
            cabinet.buttons = random.nextInt(400) == 0 ? -1 : 0;
            control.observe(new Inputs(), nowMs);
            control.request(wanted, nowMs);
        }
        return (nowMs - startMs) / 1000;
    }

    private void assertQuietFor(int seconds) {
        assertThat(runUntil(true, seconds)).isEqualTo(seconds);
    }

    private static int[] dwellIn(int phases) {
        return new int[] {phases, phases, ~phases, ~phases};
    }

    @ParameterizedTest
    @CsvSource({"0, FREE, 300", "50, FREE, 300", "600, FREE, 300", "150, UNKNOWN, 600"})
    void aControllerThatRunsItsOwnProgrammeIsFoundOut(int ticks, Operation operation, long withinS) {
        start(5, 7);
        ticksPerWish = ticks;
        cabinet.status.operation = operation;
        cabinet.override = OWN_PROGRAMME;
        assertThat(runUntil(true, 3600)).isBetween(60L, withinS);
    }

    @ParameterizedTest
    @CsvSource({"FREE, 60, 90", "COORDINATED, 300, 310"})
    void aControllerThatStaysPutIsReleasedAndLaterTriedAgain(Operation operation, long leastS, long mostS) {
        start(5, 7);
        ticksPerWish = 0;
        assertQuietFor(30);
        cabinet.status.operation = operation;
        cabinet.override = dwellIn(0x22);
        wanted = 1;
        assertThat(runUntil(true, 3600)).isBetween(leastS, mostS);
        cabinet.override = null;
        for (int second = 0; second < 299; second++) {
            runUntil(false, 1);
            assertThat(cabinet.sent).containsOnly(0);
        }
        runUntil(false, 2);
        assertThat(Arrays.stream(cabinet.sent).sum()).isPositive();
        assertThat(runUntil(false, 3600)).isBetween(290L, 360L);
    }

    @ParameterizedTest
    @CsvSource({"5, 7", "90, 7", "5, 45"})
    void minimumGreensAndWalksLongerThanTheSitesAreNoAlarm(int minGreenS, int walkS) {
        start(minGreenS, walkS);
        assertQuietFor(7200);
    }

    @Test
    void preemptionIsNoAlarmHoweverLongOrFrequent() {
        start(5, 7);
        for (int train = 0; train < 40; train++) {
            assertQuietFor(5 + random.nextInt(100));
            cabinet.override = dwellIn(0x48);
            assertQuietFor(1);
            cabinet.status.operation = Operation.OVERRIDDEN;
            assertQuietFor(25);
            cabinet.override = dwellIn(0x22);
            assertQuietFor(train % 10 == 0 ? 1200 : 20);
            cabinet.status.operation = Operation.FREE;
            cabinet.override = dwellIn(0x88);
            assertQuietFor(15);
            cabinet.override = null;
        }
    }

    @Test
    void coordinationThatKeepsTheMainRoadUntilItsYieldPointIsNoAlarm() {
        start(5, 7);
        cabinet.status.operation = Operation.COORDINATED;
        for (int cycle = 0; cycle < 40; cycle++) {
            cabinet.override = dwellIn(0x22);
            assertQuietFor(cycle % 2 == 0 ? 70 : 190);
            cabinet.override = null;
            assertQuietFor(65);
        }
    }
}
