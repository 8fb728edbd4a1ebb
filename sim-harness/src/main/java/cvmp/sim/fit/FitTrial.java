package cvmp.sim.fit;

import cvmp.hal.signal.InputSource;
import cvmp.rsu.signal.SignalControl;
import cvmp.rsu.site.Site;
import cvmp.rsu.tuning.Tuning;
import cvmp.rsu.unit.Unit;
import cvmp.sim.run.Controller;
import cvmp.sim.run.LeanRun;
import cvmp.sim.run.RunHooks;
import cvmp.sim.run.RunSettings;
import cvmp.sim.study.RunPool;
import cvmp.sim.world.Penetration;
import cvmp.sim.world.RadioSettings;
import cvmp.sim.world.WorldSettings;
import java.io.IOException;

/** One run under the street protocol. */
record FitTrial(FitNetwork street, DataCondition condition, int seed, Controller controller, Tuning tuning) {
    private static final RadioSettings RADIO = new RadioSettings(RadioSettings.Messages.BSM, 1, 300, 0.1, 0, 1.5, 300);

    FitTrial(FitNetwork street, DataCondition condition, int seed, Tuning tuning) {
        this(street, condition, seed, Controller.CV_MP_PLUS, tuning);
    }

    /** Under a policy that hears no vehicles and has no parameters. */
    static FitTrial baseline(FitNetwork street, int seed, Controller controller) {
        return new FitTrial(street, DataCondition.BASELINE, seed, controller, Tuning.DEFAULT);
    }

    LeanRun.Result run() throws IOException {
        WorldSettings world = new WorldSettings(seed, 1, street.durationS(), Penetration.of(condition.share()), RADIO);
        RunSettings settings = new RunSettings(controller, world).afterWarmUp(condition.warmUpDays());
        RunHooks stoppable = RunPool.watching(() -> {});
        return LeanRun.run(condition.detectors() ? street.equipped() : street.bare(), settings, new RunHooks() {
            @Override
            public Unit unit(Site site, SignalControl control, InputSource inputs) {
                return new Unit(site, control, inputs, tuning);
            }

            @Override
            public void stepped(double doneS, double totalS) throws IOException {
                stoppable.stepped(doneS, totalS);
            }
        });
    }

    /** Empty for a baseline. */
    String values() {
        return controller == Controller.CV_MP_PLUS ? ParameterValues.text(tuning) : "";
    }

    /** Enough to run it again. */
    @Override
    public String toString() {
        return (street.name() + " under " + controller.word() + ", " + condition.word() + ", seed " + seed + " "
                        + values())
                .strip();
    }
}
