package cvmp.rsu.manual;

import static cvmp.rsu.manual.ManualCommand.Kind.ALL_RED;
import static cvmp.rsu.manual.ManualCommand.Kind.HOLD;
import static cvmp.rsu.manual.ManualCommand.Kind.PLAN;
import static cvmp.rsu.manual.ManualCommand.Kind.RELEASE;
import static cvmp.rsu.manual.ManualCommand.Kind.STEP;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.priority.RequestVerdict;
import cvmp.rsu.schedule.CycleTimer;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualControlTest {
    private static final String MONDAY_NOON = "2025-06-02T17:00:00Z";
    private static final long ENABLE = 1;
    private static final long ADVANCE = 2;
    private static final long ALL_RED_SWITCH = 4;

    /** Its cycle begins at that time. */
    private final ClockedUnit turns = new ClockedUnit(fixed(TestSites.withLeftTurns()), "2025-06-02T17:00:36Z");

    private static Site fixed(Site site) {
        return site.with(PolicyName.FIXED, site.timings());
    }

    private String stage() {
        return turns.control.stage() < 0
                ? "none"
                : turns.unit.site().stages().get(turns.control.stage()).id();
    }

    @Test
    void aHoldWaitsForTheMinimumOutlastsTheMaximumRedAndExpires() {
        turns.command(HOLD, "north-only", 300).run(299);

        assertThat(turns.history("south").get(0).ms()).isEqualTo(5000);
        assertThat(turns.history("east")).isEmpty();
        assertThat(stage()).isEqualTo("north-only");
        assertThat(turns.unit.reason()).isEqualTo(Reason.MANUAL);

        assertThat(turns.run(7).aspect("east")).isEqualTo(Aspect.GREEN);
        assertThat(turns.run(400).unit.operation().cycle).isEqualTo(CycleTimer.State.IN_STEP);
    }

    @Test
    void stepsFollowThePlanAndADoublePressSkipsNothing() {
        turns.command(STEP, "", 600).command(STEP, "", 600).run(60);
        assertThat(stage()).isEqualTo("ns-left");

        assertThat(Stream.generate(() -> {
                            turns.command(STEP, "", 600).run(20);
                            return stage();
                        })
                        .limit(4))
                .containsExactly("ew", "ew-left", "ns", "ns-left");
    }

    @Test
    void allRedLetsAWalkFinishKeepsCallsAndGoesOnWithTheNextStage() {
        ClockedUnit unit = new ClockedUnit(fixed(TestSites.withCrossings()), MONDAY_NOON);
        unit.inputs.buttons = 0b1100;
        unit.runUntil("walk-east", Aspect.WALK).command(ALL_RED, "", 600).inputs.buttons = 0;
        unit.run(200);

        assertThat(unit.history("walk-east")).map(ClockedUnit.Shown::ms).endsWith(7000L, 12_000L);
        assertThat(List.of(unit.aspect("ns"), unit.aspect("ew"))).containsOnly(Aspect.RED);

        unit.command(RELEASE, "", 0);
        assertThat(List.of(unit.aspect("ew"), unit.aspect("walk-north"))).containsExactly(Aspect.GREEN, Aspect.WALK);
    }

    @Test
    void aForcedPlanExpiresBackIntoTheSchedule() {
        ClockedUnit unit =
                new ClockedUnit(ScheduledSites.of(TestSites.withCrossings(), ScheduledSites.WEEK), MONDAY_NOON);

        assertThat(unit.command(PLAN, "morning", 100).run(99).unit.operation().planId)
                .isEqualTo("morning");
        assertThat(unit.run(10).unit.operation().planId).isEqualTo("day");
        assertThat(unit.command(PLAN, "flash", 100).run(60).aspect("ns")).isEqualTo(Aspect.FLASH_RED);

        unit.inputs.manual = 1L << (ManualSwitches.FIRST_PLAN_BIT + 2);
        assertThat(unit.run(3600).unit.operation().planId).isEqualTo("evening");
    }

    @Test
    void theAdvanceButtonWorksOnlyWhileTheSwitchIsOn() {
        press(0);
        assertThat(turns.run(10).unit.authority()).isEqualTo(ControlAuthority.POLICY);

        turns.inputs.manual = ENABLE;
        turns.run(100);
        assertThat(stage()).isEqualTo("ns");
        press(ENABLE);
        turns.run(100);
        assertThat(stage()).isEqualTo("ns-left");

        turns.inputs.manual = 0;
        assertThat(turns.run(1).unit.authority()).isEqualTo(ControlAuthority.POLICY);
    }

    private void press(long switches) {
        turns.inputs.manual = switches | ADVANCE;
        turns.run(0.1).inputs.manual = switches;
    }

    @Test
    void aSwitchComesBeforeACommandAndAFlickerIsIgnored() {
        turns.command(HOLD, "ew", 600).run(20).inputs.manual = ALL_RED_SWITCH;
        turns.run(0.2).inputs.manual = 0;
        assertThat(turns.run(1).aspect("east")).isEqualTo(Aspect.GREEN);

        turns.inputs.manual = 1L << (ManualSwitches.FIRST_STAGE_BIT + 1);
        turns.run(20).command(RELEASE, "", 0).run(100);
        assertThat(stage()).isEqualTo("ns-left");
    }

    @Test
    void aSwitchThatIsLeftOnExpiresWithAnAlarmUntilItHasBeenOff() {
        turns.inputs.manual = ALL_RED_SWITCH;
        turns.run(899);
        assertThat(stage()).isEqualTo("none");

        turns.run(3);
        assertThat(stage()).isEqualTo("ns-left");
        assertThat(turns.alarms()).contains("manual-switch");

        turns.inputs.manual = 0;
        turns.run(2).inputs.manual = ALL_RED_SWITCH;
        assertThat(turns.run(20).alarms()).doesNotContain("manual-switch");
        assertThat(stage()).isEqualTo("none");
    }

    @Test
    void noEmergencyVehicleIsGrantedTheSignalsUnderManualControl() {
        Site site = SiteFile.parse(
                        "site.yaml",
                        SiteFile.toYaml(TestSites.twoStage())
                                + "priority: {preemption: {roles: [fire]}, inputs: [{id: east, role: fire, link: east-in}]}")
                .site();
        ClockedUnit unit = new ClockedUnit(site, MONDAY_NOON).command(HOLD, "", 60);
        unit.inputs.priorityCalls = 1;

        assertThat(unit.run(50).aspect("ns")).isEqualTo(Aspect.GREEN);
        assertThat(unit.unit.requests().get(0).verdict()).isEqualTo(RequestVerdict.NOT_IN_CONTROL);
        assertThat(unit.run(12).unit.authority()).isEqualTo(ControlAuthority.PREEMPTION);
    }
}
