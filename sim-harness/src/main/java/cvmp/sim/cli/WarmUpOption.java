package cvmp.sim.cli;

import picocli.CommandLine.Option;

/** The warm-up of commands that simulate as fast as they can. */
final class WarmUpOption {
    @Option(
            names = "--warm-up-days",
            paramLabel = "N",
            description = "First run the scenario on N weekdays with other seeds, and keep what the units learn."
                    + " Default: 0.")
    int days;
}
