package cvmp.sim.study;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.run.Controller;
import cvmp.sim.run.Testbed;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * One policy at one CV share on one scenario, which is run once for each seed.
 *
 * @param name the scenario's name, unique within the study
 * @param mix null for a policy that hears no vehicles, which needs no run for each share
 * @param sitePolicies the sites differ in their policies, and each one's holds in place of the controller
 * @param addsPriority it differs from another cell of the study only in that vehicles ask for priority
 */
public record Cell(
        String name,
        Testbed testbed,
        Controller controller,
        @Nullable Mix mix,
        boolean sitePolicies,
        boolean addsPriority) {
    public Cell(String name, Testbed testbed, Controller controller, @Nullable Mix mix) {
        this(name, testbed, controller, mix, false, false);
    }

    /** The policy's name in results. */
    public String policy() {
        return (sitePolicies ? "sites" : controller.word()) + (addsPriority ? "+priority" : "");
    }

    @API(status = INTERNAL)
    public Cell withPriority(boolean added) {
        return new Cell(name, testbed, controller, mix, sitePolicies, added);
    }

    boolean hasUnits() {
        return controller.policy() != null;
    }

    public String mixLabel() {
        return mix == null ? "any" : mix.label();
    }

    public Path folder(Path study, int seed) {
        String run = policy() + (mix == null ? "" : "_" + mix.folderName()) + "_seed" + seed;
        return study.resolve("runs").resolve(name).resolve(run);
    }
}
