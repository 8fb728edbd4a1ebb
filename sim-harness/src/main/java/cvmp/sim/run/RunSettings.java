package cvmp.sim.run;

import cvmp.rsu.site.BadInputException;
import cvmp.sim.world.WorldSettings;

/**
 * One run.
 *
 * @param queuePeriodS how often to write every lane's queue, or 0 for never
 * @param recording whether each unit records its inputs for {@code cvmp replay}
 * @param sitePolicies each site's own policy holds in place of the controller
 * @param gui SUMO runs in a window
 * @param warmUpDays how many weekdays the units first learn from, on other seeds
 */
public record RunSettings(
        Controller controller,
        WorldSettings world,
        int queuePeriodS,
        boolean recording,
        boolean sitePolicies,
        boolean gui,
        int warmUpDays) {
    public RunSettings {
        if (warmUpDays < 0 || warmUpDays > WarmUp.MAX_DAYS) {
            throw new BadInputException("--warm-up-days must be 0 to " + WarmUp.MAX_DAYS + ".");
        }
    }

    public RunSettings(Controller controller, WorldSettings world, int queuePeriodS, boolean recording) {
        this(controller, world, queuePeriodS, recording, false, false, 0);
    }

    public RunSettings(Controller controller, WorldSettings world) {
        this(controller, world, 0, false);
    }

    public RunSettings underSitePolicies() {
        return new RunSettings(Controller.CV_MP_PLUS, world, queuePeriodS, recording, true, gui, warmUpDays);
    }

    public RunSettings withGui(boolean shown) {
        return new RunSettings(controller, world, queuePeriodS, recording, sitePolicies, shown, warmUpDays);
    }

    public RunSettings afterWarmUp(int days) {
        return new RunSettings(controller, world, queuePeriodS, recording, sitePolicies, gui, days);
    }
}
