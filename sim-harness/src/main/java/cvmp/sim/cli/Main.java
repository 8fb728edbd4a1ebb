package cvmp.sim.cli;

import cvmp.rsu.cli.Commands;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cvmp-sim} command. */
@Command(
        name = "cvmp-sim",
        description = "Runs cvmp units against SUMO.",
        version = "cvmp-sim 0.1.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            BuildCommand.class,
            ImportCommand.class,
            RunScenarioCommand.class,
            StudyCommand.class,
            StressCommand.class,
            FitCommand.class,
            CapacityCommand.class,
            BenchCommand.class
        })
public final class Main {
    Main() {}

    public static void main(String[] args) {
        System.exit(Commands.commandLine(new Main()).execute(args));
    }
}
