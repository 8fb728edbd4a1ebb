package cvmp.rsu.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.guard.FaultKind;
import cvmp.hal.signal.Aspect;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.policy.Reason;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.ClockedUnit;
import cvmp.rsu.testing.ScheduledSites;
import cvmp.rsu.testing.TestSites;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReloadTest {
    private static final String NOON = "2025-06-02T17:00:00Z";

    private final Site slow = TestSites.copy(TestSites.withCrossings())
            .eachGroup(
                    g -> new SignalGroup(g.id(), 10, g.crossing() == null ? 5 : 14, 4, false, List.of(), g.crossing()))
            .build();

    private static Site fixed(Site site) {
        return site.with(PolicyName.FIXED, site.timings());
    }

    @Test
    void anIntervalThatIsUnderWayKeepsItsTimeAndTheNextHasTheNewOne() {
        for (int atS = 0; atS < 60; atS++) {
            ClockedUnit unit = new ClockedUnit(fixed(slow), NOON);
            unit.inputs.buttons = 0b1100;
            long askedMs = unit.run(60 + atS).nowMs;
            unit.reload(fixed(TestSites.withCrossings())).run(150);

            assertThat(unit.unit.operation().reloads).isEqualTo(1);
            for (String group : List.of("ns", "ew", "walk-east", "walk-north")) {
                for (ClockedUnit.Shown shown : unit.history(group)) {
                    boolean old = shown.fromMs() < askedMs;
                    if (old || shown.fromMs() > askedMs + 40_000) {
                        switch (shown.aspect()) {
                            case YELLOW -> assertThat(shown.ms()).isEqualTo(old ? 5000 : 3000);
                            case WALK -> assertThat(shown.ms()).isEqualTo(old ? 10_000 : 7000);
                            case PED_CLEAR -> assertThat(shown.ms()).isEqualTo(old ? 14_000 : 12_000);
                            case GREEN -> assertThat(shown.ms()).isGreaterThanOrEqualTo(old ? 10_000 : 5000);
                            default -> assertThat(shown.aspect().isFlash()).isFalse();
                        }
                    }
                }
            }
        }
    }

    @Test
    void theGuardHoldsTheLampsToTheNewTimes() {
        ClockedUnit unit = new ClockedUnit(fixed(TestSites.withCrossings()), NOON)
                .reload(fixed(slow))
                .run(15);
        Aspect[] lamps = {Aspect.YELLOW, Aspect.RED, Aspect.DONT_WALK, Aspect.DONT_WALK};
        unit.control.guard().show(lamps, 15_000);
        lamps[0] = Aspect.RED;
        unit.control.guard().show(lamps, 19_900);

        assertThat(unit.control.guard().faultKind()).isEqualTo(FaultKind.SHORT_YELLOW);
    }

    @Test
    void nothingLearnedIsLostAndAFailedDetectorStaysFailed() throws IOException {
        BusyUnit kept = new BusyUnit(TestSites.withCrossings(), 1);
        BusyUnit reloaded = new BusyUnit(TestSites.withCrossings(), 1);
        kept.run(6000, () -> {});
        reloaded.run(5999, () -> {});
        reloaded.unit.reload(reloaded.unit.prepare(
                ScheduledSites.edited(TestSites.withCrossings(), "startupFlashS: 6", "startupFlashS: 7")));
        reloaded.run(1, () -> {});
        while (reloaded.unit.operation().reloads == 0) {
            kept.run(1, () -> {});
            reloaded.run(1, () -> {});
        }

        assertThat(reloaded.unit.estimate().connectedShare()).isPositive();
        assertThat(LearnedFile.toBytes(reloaded.unit.learned())).isEqualTo(LearnedFile.toBytes(kept.unit.learned()));

        ClockedUnit unit = new ClockedUnit(TestSites.withCrossings(), NOON);
        unit.inputs.detectors = 1;
        unit.run(250).reload(slow).run(30);
        assertThat(unit.unit.operation().reloads).isEqualTo(1);
        assertThat(unit.unit.detectorState(0)).isEqualTo(DetectorState.STUCK_ON);
    }

    @Test
    void policyAndPriorityChangeToo() {
        ClockedUnit unit = new ClockedUnit(fixed(TestSites.twoStage()), NOON).run(1);
        unit.reload(SiteFile.parse(
                        "site.yaml",
                        SiteFile.toYaml(TestSites.twoStage()).replace("cv-mp-plus", "actuated")
                                + "priority: {preemption: {roles: [fire]}, inputs: [{id: east, role: fire, link: east-in}]}")
                .site());

        assertThat(unit.run(40).unit.reason()).isEqualTo(Reason.REST);
        unit.inputs.priorityCalls = 1;
        assertThat(unit.run(10).aspect("ew")).isEqualTo(Aspect.GREEN);
        assertThat(unit.unit.authority()).isEqualTo(ControlAuthority.PREEMPTION);
    }

    @Test
    void otherConflictsAreRefusedByTheGuardItself() {
        ClockedUnit unit = new ClockedUnit(TestSites.twoStage(), NOON);

        assertThatThrownBy(() -> unit.reload(TestSites.copy(TestSites.twoStage())
                        .conflicts(List.of())
                        .build()))
                .hasMessageContaining("not its groups or conflicts");
    }
}
