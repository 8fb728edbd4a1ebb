package cvmp.sim.fit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.sim.run.Testbed;
import cvmp.sim.study.RunFingerprint;
import java.io.IOException;
import org.apiguardian.api.API;

/**
 * A network under the street timings, without detectors and with them.
 *
 * @param inputs changes with the scenario's files, the program and the length of a run
 */
@API(status = INTERNAL)
public record FitNetwork(String name, Testbed bare, Testbed equipped, double durationS, String inputs) {
    /** {@code durationS} is infinite for the whole scenario. */
    public static FitNetwork of(Testbed bare, double durationS) throws IOException {
        bare.requireSignals();
        String inputs = RunFingerprint.of(bare)
                + (Double.isFinite(durationS) ? " " + ParameterValues.text(durationS) + " s" : "");
        // The log has one line for each run.
        String name = bare.scenario().name().replaceAll("\\R", " ");
        return new FitNetwork(name, bare, bare.withDetectors(), durationS, inputs);
    }
}
