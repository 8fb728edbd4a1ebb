package cvmp.sim.cabinet;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cabinet.CabinetSettings.Mode;
import cvmp.sim.run.Controller;
import cvmp.sim.run.Run;
import cvmp.sim.run.RunHooks;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Summary;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.WorldSettings;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures the table in docs/cabinet.md. It takes minutes, so it runs only when named. */
class CabinetDelay {
    private static final int SEEDS = 3;

    @ParameterizedTest
    @ValueSource(strings = {"corridor", "cologne1", "cologne3", "ingolstadt1", "ingolstadt7"})
    void measure(String scenario) throws IOException {
        Testbed testbed = Testbed.load(Checkout.path("scenarios/" + scenario + "/" + scenario + ".sumocfg"), false);
        double directS = meanDelayS(testbed, scenario + "-direct", () -> RunHooks.NONE);
        double cabinetS = meanDelayS(testbed, scenario + "-cabinet", () -> new CabinetHooks(Mode.CONTROL));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %+.0f %% |%n",
                scenario,
                directS,
                cabinetS,
                100 * (cabinetS / directS - 1));
    }

    private static double meanDelayS(Testbed testbed, String name, Supplier<RunHooks> hooks) throws IOException {
        double sumS = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            RunSettings settings = new RunSettings(Controller.CV_MP_PLUS, WorldSettings.of(1, seed));
            Summary summary =
                    Run.run(testbed, settings, Path.of("target/cabinet-delay", name + "-" + seed), hooks.get());
            assertThat(summary.guardFaults()).as(name).isZero();
            sumS += summary.meanDelayS();
        }
        return sumS / SEEDS;
    }
}
