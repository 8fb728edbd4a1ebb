package cvmp.rsu.cli;

import cvmp.hal.hardware.FaultLatch;
import cvmp.hal.hardware.LatchedFault;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.SiteFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "reset", description = "Clears a latched fault. Stop the unit first, and mend the cause.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ResetCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    StoppedUnitOptions unit;

    @Override
    public Integer call() throws IOException {
        Path state = unit.state;
        if (state != null && !Files.isDirectory(state)) {
            throw new BadInputException(state + ": no such folder. Give the one that the unit was run with.");
        }
        Path folder = state != null
                ? state
                : unit.deployment(SiteFile.read(unit.path)).stateFolderOrUsual();
        if (Files.isDirectory(folder) && !Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        LatchedFault fault = FaultLatch.reset(folder);
        PrintWriter out = spec.commandLine().getOut();
        if (fault == null) {
            out.println("No fault is latched in " + folder + ".");
        } else {
            String when = fault.utcMs() == 0 ? "" : " of " + Instant.ofEpochMilli(fault.utcMs());
            out.println("Cleared the fault" + when + ": " + fault.description() + ".");
        }
        return 0;
    }
}
