package cvmp.rsu.cli;

import cvmp.rsu.command.CommandSocket;
import cvmp.rsu.deploy.Deployment;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** For the commands that speak to a running unit. They read no site file, so they work while that is being edited. */
final class RunningUnitOptions {
    @Option(names = "--state", paramLabel = "DIR", description = "The unit's state folder. Default: /var/lib/cvmp.")
    Path state = Deployment.USUAL_STATE_FOLDER;

    /** Prints the unit's answer, and returns the exit status. */
    int send(CommandSocket.Request request, CommandSpec spec) throws IOException {
        CommandSocket.Reply reply = CommandSocket.send(state, request);
        PrintWriter out = reply.status() == 0
                ? spec.commandLine().getOut()
                : spec.commandLine().getErr();
        out.println((reply.status() == 0 ? "" : spec.root().name() + ": ") + reply.text());
        out.flush();
        return reply.status();
    }
}
