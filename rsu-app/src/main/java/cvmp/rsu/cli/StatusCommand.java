package cvmp.rsu.cli;

import cvmp.rsu.command.CommandSocket;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "status", description = "Prints the running unit's plan, manual control and alarms.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StatusCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    RunningUnitOptions unit;

    @Override
    public Integer call() throws IOException {
        return unit.send(new CommandSocket.Request("status", "", 0), spec);
    }
}
