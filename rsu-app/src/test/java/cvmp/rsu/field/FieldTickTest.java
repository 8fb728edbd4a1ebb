package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.PartAlarms.Alarm;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.rsu.unit.Unit;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FieldTickTest {
    private static final List<Part> READERS =
            List.of(Part.STATUS, Part.LEARNED_STATE, Part.EVENT_LOG, Part.RECORDER, Part.BROADCAST);

    private final Site site =
            TestSites.copy(TestSites.twoStage()).detectors(List.of()).build();
    private final DirectControl control = new DirectControl(site, (aspects, atMs) -> {}, StartMode.IN_FIRST_STAGE);
    private final Unit unit = new Unit(site, control, (inputs, atMs) -> {});
    private final ShutdownRequest stop = new ShutdownRequest(control, 3000, 0);
    private final FieldTick ticks = new FieldTick(unit, control, stop);
    private final Map<Part, Integer> calls = new EnumMap<>(Part.class);
    private long nowMs;

    private void runUntil(long endMs) {
        for (; nowMs < endMs; nowMs += Unit.TICK_MS) {
            ticks.tick(nowMs, nowMs);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"STATUS", "LEARNED_STATE", "EVENT_LOG", "RECORDER", "BROADCAST"})
    void aReaderThatThrowsFailsAlone(Part broken) {
        READERS.forEach(part -> ticks.add(part, (atMs, utcMs) -> {
            calls.merge(part, 1, Integer::sum);
            if (part == broken) {
                throw new StackOverflowError();
            }
        }));

        runUntil(40_000);

        assertThat(control.aspect(1)).isEqualTo(Aspect.GREEN);
        assertThat(unit.alarms().all()).map(Alarm::part).containsExactly(broken);
        READERS.forEach(part -> assertThat(calls.get(part)).as(part.name()).isEqualTo(part == broken ? 1 : 400));
    }

    @Test
    void aStopWaitsForRelaysThatMayLagAndEndsBroadcastAndRecording() {
        READERS.forEach(part -> ticks.add(part, (atMs, utcMs) -> calls.merge(part, 1, Integer::sum)));
        runUntil(10_000);

        stop.ask();
        runUntil(17_900);
        assertThat(stop.await(() -> false))
                .as("yellow, all-red and 3 s of lag are not over")
                .isFalse();
        runUntil(18_000);

        assertThat(stop.await(() -> false)).isTrue();
        assertThat(calls)
                .containsEntry(Part.BROADCAST, 100)
                .containsEntry(Part.RECORDER, 100)
                .containsEntry(Part.EVENT_LOG, 180);
    }

    @Test
    void aStopInFlashWaitsForNothing() {
        runUntil(1000);
        control.fail(nowMs);

        stop.ask();
        runUntil(1100);

        assertThat(stop.await(() -> false)).isTrue();
    }
}
