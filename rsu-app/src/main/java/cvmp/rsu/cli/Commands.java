package cvmp.rsu.cli;

import cvmp.hal.disk.FileErrors;
import cvmp.rsu.site.BadInputException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Runs a command with the exit status that users rely on: 0 done, 1 the work failed, 2 bad arguments or input. */
public final class Commands {
    private Commands() {}

    /** A command line that reports errors in one message, with no stack trace. */
    public static CommandLine commandLine(Object command) {
        return new CommandLine(command)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((error, args) -> {
                    CommandLine line = error.getCommandLine();
                    report(line, error.getMessage());
                    line.getErr().println("Try '" + line.getCommandSpec().qualifiedName() + " --help'.");
                    return 2;
                })
                .setExecutionExceptionHandler((error, line, parsed) -> {
                    Optional<String> wrongPath = WrongPath.explain(error, parsed);
                    report(line, wrongPath.orElseGet(() -> describe(error)));
                    return error instanceof BadInputException || wrongPath.isPresent() ? 2 : 1;
                });
    }

    private static void report(CommandLine line, @Nullable String message) {
        line.getErr().println(line.getCommandSpec().root().name() + ": " + message);
    }

    private static String describe(Throwable error) {
        if (error instanceof UncheckedIOException && error.getCause() != null) {
            return describe(error.getCause());
        }
        return FileErrors.describe(error);
    }
}
