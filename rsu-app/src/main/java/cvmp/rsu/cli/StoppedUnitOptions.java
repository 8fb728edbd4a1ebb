package cvmp.rsu.cli;

import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.sitefile.SiteFile;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** For the commands that work on a unit while it is stopped: the installed one, unless told otherwise. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class StoppedUnitOptions {
    @Parameters(
            paramLabel = "SITE.yaml",
            defaultValue = "/etc/cvmp/site.yaml",
            description = "The site file. Default: ${DEFAULT-VALUE}.")
    Path path;

    @Option(names = "--state", paramLabel = "DIR", description = "The state folder, if the unit is run with one.")
    @Nullable
    Path state;

    Deployment deployment(SiteFile file) {
        return Deployment.read(file, path, new Deployment.Overrides(null, null, null, state, false));
    }
}
