package cvmp.rsu.cabinet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.cabinet.Cabinet;
import cvmp.hal.cabinet.CabinetStatus;
import cvmp.hal.signal.Inputs;
import cvmp.rsu.signal.ControlAuthority;
import cvmp.rsu.signal.RequestCompliance;
import cvmp.rsu.signal.Retiming;
import cvmp.rsu.signal.StageChanges;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.TestSites;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CabinetPreemptionTest {
    private static final String SECTIONS = """
            priority: {preemption: {roles: [fire]}}
            cabinet: {mode: control, host: 127.0.0.1, groups: {ns: 2, ew: 4}, stages: {ns: [2], ew: [4]}, preempts: %s}
            """;

    private final CabinetStatus status = new CabinetStatus();
    private final SiteFile file = file("{ew: 3}");
    private final CabinetSettings settings = settings(file);
    private int called;
    private int preempts;

    private final CabinetControl control = new CabinetControl(file.site(), settings.phases(), new Cabinet() {
        @Override
        public void read(CabinetStatus into, long nowMs) {
            into.copyFrom(status);
        }

        @Override
        public void command(int call, int hold, int omit, int forceOff, long nowMs) {
            called = call;
        }

        @Override
        public void preempt(int wanted) {
            preempts = wanted;
        }
    });

    private static SiteFile file(String preempts) {
        return SiteFile.parse("site.yaml", SiteFile.toYaml(TestSites.twoStage()) + SECTIONS.formatted(preempts));
    }

    private static CabinetSettings settings(SiteFile file) {
        return CabinetSettings.read(file, value -> Path.of(value.text())).orElseThrow();
    }

    private void tick(int greens, int stage, ControlAuthority by, long nowMs) {
        status.connected = true;
        status.greens = greens;
        control.observe(new Inputs(), nowMs);
        control.request(stage, by, nowMs);
    }

    @Test
    void theControllersOwnPreemptIsCalledAndCountsOnlyOnceItSaysSo() {
        assertThat(settings.link().preempts()).isEqualTo(0b100);
        tick(0b10, 1, ControlAuthority.PREEMPTION, 0);
        assertThat(List.of(preempts, called)).containsExactly(0b100, 0);
        assertThat(control.compliance()).isEqualTo(RequestCompliance.DEFERRED);
        status.preempting = 0b100;
        tick(0b1000, 1, ControlAuthority.PREEMPTION, 5000);
        assertThat(control.compliance()).isEqualTo(RequestCompliance.FOLLOWING);
        tick(0b1000, 1, ControlAuthority.POLICY, 6000);
        assertThat(List.of(preempts, called)).containsExactly(0, 0b1000);
    }

    @Test
    void aBusAndAStageWithNoPreemptAreServedByPhaseCommands() {
        tick(0b10, 1, ControlAuthority.TRANSIT, 0);
        assertThat(List.of(preempts, called)).containsExactly(0, 0b1000);
        tick(0b10, 0, ControlAuthority.PREEMPTION, 100);
        assertThat(List.of(preempts, called)).containsExactly(0, 0b10);
    }

    @Test
    void thePreemptIsDroppedBeforeTheOverrunEndsAndAtAFailure() {
        tick(0b1000, 1, ControlAuthority.PREEMPTION, 0);
        tick(0b1000, 1, ControlAuthority.PREEMPTION, 130_000);
        assertThat(preempts).isNotZero();
        tick(0b1000, 1, ControlAuthority.PREEMPTION, 170_000);
        assertThat(List.of(preempts, called)).containsExactly(0, 0b10);
        tick(0b10, 1, ControlAuthority.PREEMPTION, 176_000);
        assertThat(preempts).isNotZero();
        control.fail(177_000);
        assertThat(List.of(preempts, called)).containsOnly(0);
    }

    @Test
    void aWatchingUnitControlsNothing() {
        status.connected = true;
        status.greens = 0b10;
        WatchOnly watcher = new WatchOnly(file.site(), settings.phases(), (into, nowMs) -> into.copyFrom(status));
        watcher.observe(new Inputs(), 0);
        assertThat(watcher.compliance()).isEqualTo(RequestCompliance.NOT_IN_CONTROL);
    }

    @Test
    void twoStagesCannotShareAPreempt() {
        assertThatThrownBy(() -> settings(file("{ns: 3, ew: 3}"))).hasMessageContaining("one stage only");
    }

    @Test
    void aManualHoldOutlastsTheMaximumRedAndAReloadChangesThatLimit() {
        Site site = file.site();
        long maxRedMs = StageChanges.ms(site.timings().maxRedS());
        long nowMs = 0;
        for (; nowMs < maxRedMs + 60_000; nowMs += 100) {
            tick(0b10, 0, ControlAuthority.MANUAL, nowMs);
            assertThat(called).isEqualTo(0b10);
        }

        Retiming longer = control.prepare(
                TestSites.copy(site).timings(new Timings(600, 10, 0, 6, 6)).build());
        assertThat(longer.adopt(nowMs)).isTrue();
        for (; called == 0b10 && nowMs < 900_000; nowMs += 100) {
            tick(0b10, 0, ControlAuthority.POLICY, nowMs);
        }

        assertThat(called).isEqualTo(0b1000);
        assertThat(nowMs).isBetween(570_000L, 600_000L);
    }
}
