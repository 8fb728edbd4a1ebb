package cvmp.sim.cli;

import cvmp.rsu.site.BadInputException;
import picocli.CommandLine.Option;

/** How many simulations run at a time. */
final class JobsOption {
    @Option(names = "--jobs", paramLabel = "N", description = "Runs at a time. Default: one for each processor.")
    private int jobs = Runtime.getRuntime().availableProcessors();

    int count() {
        if (jobs < 1) {
            throw new BadInputException("--jobs must be at least 1.");
        }
        return jobs;
    }
}
