package cvmp.sim.cli;

import picocli.CommandLine.Option;

/** The one CV share and seed of a command that simulates once. */
final class TrialOptions {
    @Option(
            names = "--penetration",
            paramLabel = "SHARE",
            converter = ShareConverter.class,
            description = "The CV share, as 0.3 or 30%%. Default: 1.")
    double share = 1;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    int seed = 1;
}
