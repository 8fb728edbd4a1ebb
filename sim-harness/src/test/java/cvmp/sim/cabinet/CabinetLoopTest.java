package cvmp.sim.cabinet;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cabinet.CabinetSettings.Mode;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Summary;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Units, simulated cabinets and SUMO in one loop. */
class CabinetLoopTest {
    @TempDir
    Path out;

    private Summary run(Testbed testbed, Controller controller, Mode mode) throws IOException {
        RunSettings settings =
                new RunSettings(controller, WorldSettings.of(1, 1).lasting(600));
        Summary summary = Run.run(testbed, settings, out.resolve(controller + "-" + mode), new CabinetHooks(mode));
        assertThat(summary.guardFaults()).isZero();
        return summary;
    }

    @Test
    void controlBeatsTheCabinetsOwnPlanAndWatchingChangesNothing() throws IOException {
        assertControlBeatsWatching(Testbed.load(Scenarios.town(), true));
    }

    @Test
    void theSameHoldsOnARealNetwork() throws IOException {
        assertControlBeatsWatching(Testbed.load(Scenarios.outside("cologne1"), true));
    }

    private void assertControlBeatsWatching(Testbed testbed) throws IOException {
        double watchedS = run(testbed, Controller.CV_MP_PLUS, Mode.WATCH_ONLY).meanDelayS();
        assertThat(run(testbed, Controller.Q_MP, Mode.WATCH_ONLY).meanDelayS()).isEqualTo(watchedS);
        assertThat(run(testbed, Controller.CV_MP_PLUS, Mode.CONTROL).meanDelayS())
                .isLessThan(0.8 * watchedS);
    }
}
