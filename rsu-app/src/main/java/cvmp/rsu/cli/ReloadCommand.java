package cvmp.rsu.cli;

import cvmp.rsu.command.CommandSocket;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "reload",
        description = "Has the running unit read its site file again, and says what changed or why not.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ReloadCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    RunningUnitOptions unit;

    @Override
    public Integer call() throws IOException {
        return unit.send(new CommandSocket.Request("reload", "", 0), spec);
    }
}
