package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.run.Controller;
import cvmp.sim.run.RunSettings;
import cvmp.sim.run.Testbed;
import cvmp.sim.world.InputFault;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/**
 * A policy under one fault or none, to be compared with what the units would do if they heard nothing.
 *
 * @param scenario a name that is unique within the test
 * @param settings for any seed
 */
@API(status = INTERNAL)
public record StressCase(String scenario, Testbed testbed, RunSettings settings) {
    public Controller fallBack() {
        return testbed.hasDetectors() ? Controller.ACTUATED : Controller.FIXED;
    }

    public double share() {
        return settings.world().penetration().share();
    }

    public String fault() {
        return settings.world().faults().isEmpty()
                ? "none"
                : settings.world().faults().stream().map(InputFault::toString).collect(Collectors.joining(" "));
    }

    RunSettings own(int seed) {
        return new RunSettings(
                        settings.controller(),
                        settings.world().with(settings.world().penetration(), seed))
                .afterWarmUp(settings.warmUpDays());
    }

    RunSettings ofFallBack(int seed) {
        return new RunSettings(fallBack(), own(seed).world().withoutRadios());
    }
}
