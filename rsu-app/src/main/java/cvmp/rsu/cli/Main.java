package cvmp.rsu.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cvmp} command. */
@Command(
        name = "cvmp",
        description = "Signal control from connected vehicles.",
        version = "cvmp 0.1.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            RunUnitCommand.class,
            CheckCommand.class,
            StatusCommand.class,
            ManualControlCommand.class,
            ReloadCommand.class,
            DecodeCommand.class,
            ImportMapCommand.class,
            ReplayCommand.class,
            LampTestCommand.class,
            ResetCommand.class
        })
public final class Main {
    Main() {}

    public static void main(String[] args) {
        System.exit(Commands.commandLine(new Main()).execute(args));
    }
}
