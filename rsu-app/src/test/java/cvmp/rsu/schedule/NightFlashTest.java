package cvmp.rsu.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Conflict;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NightFlashTest {
    private static Site site(boolean mainFlashesYellow) {
        Site site = ScheduledSites.of(TestSites.withCrossings(), """
                timeZone: UTC
                plans: [{id: a, policy: fixed, steps: [{stage: ew, splitS: 30}, {stage: ns, splitS: 30}]}]
                schedule: [{days: daily, times: [{at: 1:00, plan: flash}, {at: 1:05, plan: a}]}]
                """);
        Site quick = ScheduledSites.edited(site, "startupAllRedS: 6", "startupAllRedS: 1");
        return mainFlashesYellow ? ScheduledSites.edited(quick, "{id: ew}", "{id: ew, flashYellow: true}") : quick;
    }

    private static List<ClockedUnit.Shown> around(List<ClockedUnit.Shown> history, int before, int after) {
        int flash = IntStream.range(0, history.size())
                .filter(n -> history.get(n).aspect().isFlash())
                .findFirst()
                .orElseThrow();
        return history.subList(flash - before, flash + after + 1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itBeginsAfterTheSideRoadHasClearedAndEndsInTheMainRoadsGreen(boolean yellow) {
        for (int shiftS = 0; shiftS < 60; shiftS += 3) {
            ClockedUnit unit = new ClockedUnit(
                    ScheduledSites.edited(site(yellow), "offsetS: 0", "offsetS: " + shiftS), "2025-06-02T00:57:00Z");
            unit.inputs.buttons = shiftS % 2 == 0 ? 0b1100 : 0;
            unit.run(620);

            List<ClockedUnit.Shown> side = around(unit.history("ns"), 3, 1);
            assertThat(side)
                    .map(ClockedUnit.Shown::aspect)
                    .containsExactly(Aspect.GREEN, Aspect.YELLOW, Aspect.RED, Aspect.FLASH_RED, Aspect.RED);
            assertThat(side.get(0).ms()).isGreaterThanOrEqualTo(5000);
            assertThat(side.get(1).ms()).isEqualTo(3000);
            assertThat(side.get(2).ms()).isGreaterThanOrEqualTo(2000);
            assertThat(side.get(3).fromMs()).isBetween(180_000L, 230_000L);
            assertThat(side.get(3).toMs()).isEqualTo(480_000);

            List<ClockedUnit.Shown> main = around(unit.history("ew"), 1, yellow ? 3 : 2);
            assertThat(main)
                    .map(ClockedUnit.Shown::aspect)
                    .isEqualTo(
                            yellow
                                    ? List.of(Aspect.RED, Aspect.FLASH_YELLOW, Aspect.YELLOW, Aspect.RED, Aspect.GREEN)
                                    : List.of(Aspect.RED, Aspect.FLASH_RED, Aspect.RED, Aspect.GREEN));
            assertThat(main.get(main.size() - 2).ms()).isEqualTo(6000);
            assertThat(side.get(4).toMs())
                    .isGreaterThan(main.get(main.size() - 1).toMs());

            for (String crossing : List.of("walk-east", "walk-north")) {
                ClockedUnit.Shown last = around(unit.history(crossing), 1, 0).get(0);
                assertThat(last.aspect()).isEqualTo(Aspect.DONT_WALK);
                assertThat(last.ms()).isGreaterThanOrEqualTo(2000);
            }
        }
    }

    @Test
    void aUnitThatStartsAtNightStaysInFlash() {
        ClockedUnit unit = new ClockedUnit(site(true), "2025-06-02T01:01:00Z", StartMode.FIELD).run(239);

        assertThat(unit.history("ew")).isEmpty();
        assertThat(unit.run(15).aspect("ew")).isEqualTo(Aspect.GREEN);
    }

    @Test
    void aClockThatIsNotSetBringsNoFlash() {
        ClockedUnit unit = new ClockedUnit(site(true), "2025-06-02T01:01:00Z", StartMode.FIELD);
        unit.inputs.clockUnset = true;

        assertThat(unit.run(100).history("ew", Aspect.GREEN, 0)).isNotEmpty();
    }

    @Test
    void manualControlBringsTheJunctionOutOfFlashUntilItExpires() {
        ClockedUnit unit = new ClockedUnit(site(true), "2025-06-02T01:01:00Z", StartMode.FIELD).run(10);

        assertThat(unit.command(ManualCommand.Kind.HOLD, "ns", 60).run(50).aspect("ns"))
                .isEqualTo(Aspect.GREEN);
        assertThat(unit.run(20).aspect("ns")).isEqualTo(Aspect.FLASH_RED);
    }

    @Test
    void redComesBeforeFlashEvenAtASiteWithNoAllRed() {
        Site site = TestSites.copy(TestSites.twoStage())
                .eachGroup(g -> new SignalGroup(g.id(), 5, 3, 0, false, List.of(), null))
                .conflicts(List.of(new Conflict("ns", "ew", 3, 3)))
                .build();
        ClockedUnit unit = new ClockedUnit(site, "2025-06-02T17:00:00Z")
                .command(ManualCommand.Kind.PLAN, TimingPlan.FLASH, 600)
                .runUntil("ew", Aspect.FLASH_RED);

        assertThat(unit.history("ew"))
                .last()
                .returns(Aspect.RED, ClockedUnit.Shown::aspect)
                .returns(1000L, ClockedUnit.Shown::ms);
    }
}
