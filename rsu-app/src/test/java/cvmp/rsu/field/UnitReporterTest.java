package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import cvmp.hal.testing.Await;
import cvmp.rsu.cabinet.PhaseMap;
import cvmp.rsu.cabinet.WatchOnly;
import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.deploy.ExampleSite;
import cvmp.rsu.service.ControlLoop;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.rsu.unit.Unit;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitReporterTest {
    private final AtomicBoolean broken = new AtomicBoolean();

    private void failIf(boolean here) {
        if (here && broken.get()) {
            throw new IllegalStateException("a slip");
        }
    }

    @ParameterizedTest
    @CsvSource({"true, fault", "false, running"})
    void aFailureBehindACabinetIsToldAlthoughTheLampsGoOn(boolean inTheUnit, String state) throws Exception {
        SiteFile file = SiteFile.parse("site.yaml", ExampleSite.with(""));
        PhaseMap phases = new PhaseMap(
                List.of(new PhaseMap.Head(false, 1, 0, false), new PhaseMap.Head(false, 2, 0, false)),
                List.of(1, 2),
                List.of());
        WatchOnly watcher = new WatchOnly(file.site(), phases, (status, nowMs) -> {
            status.connected = true;
            status.greens = 1;
        });
        Unit unit = new Unit(file.site(), watcher, (inputs, nowMs) -> failIf(inTheUnit));
        FieldTick ticks = new FieldTick(unit, watcher, new ShutdownRequest(watcher, 0, 0));
        ticks.add(Part.EVENT_LOG, (nowMs, utcMs) -> failIf(!inTheUnit));
        ControlLoop loop = new ControlLoop(ticks);
        StatusBoard board = new StatusBoard(unit);

        try (MessageLinks links =
                new MessageLinks(file.site(), Deployment.read(file, ExampleSite.FILE), unit.inbox())) {
            UnitReporter reporter =
                    new UnitReporter(unit, ticks, loop, mock(FieldSignals.class), links, new StatusBoard(unit), false);
            board.add(reporter);
            loop.start();
            Await.until("it runs", () -> reporter.status().state().equals("running"));
            broken.set(true);
            Await.until("the failure is told", () -> reporter.status().line().contains("a slip"));
            assertThat(reporter.status().state()).isEqualTo(state);
            assertThat(reporter.status().json()).containsOnlyOnce("a slip");
            assertThat(board.json()).containsOnlyOnce("a slip");
        } finally {
            loop.stop();
        }
    }
}
