package cvmp.sim.cli;

import cvmp.sim.build.BuildFolder;
import cvmp.sim.build.ScenarioBuild;
import cvmp.sim.build.VolumeCheck;
import cvmp.sim.build.VolumeCheck.CheckedTurn;
import cvmp.sim.streets.Assumptions;
import cvmp.sim.streets.StreetSource;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "build",
        description =
                "Builds a scenario and its sites from a Synchro UTDF file, or from turning counts with or without a map.",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class BuildCommand implements Callable<Integer> {
    /** A longer table of volumes shows only what needs a look. */
    private static final int MOST_ROWS = 40;

    private static final int MANY_SITES = 10;

    @Spec
    CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where the scenario goes.")
    Path out;

    @Mixin
    BuildInputs inputs;

    @Option(names = "--no-check", description = "Do not simulate the scenario to check its volumes.")
    boolean noCheck;

    @Option(names = "--force", description = "Replace files in DIR that were edited since the last build.")
    boolean force;

    @Override
    public Integer call() throws IOException {
        PrintWriter text = spec.commandLine().getOut();
        Assumptions notes = new Assumptions();
        ScenarioCheck.requirePlainFolder(out.resolve(ScenarioBuild.CONFIG));
        try (BuildFolder folder = new BuildFolder()) {
            StreetSource source = inputs.read(folder.scratch(), notes);
            text.println(source.description());
            text.flush();
            ScenarioBuild build = new ScenarioBuild(source, folder, notes);
            if (!noCheck && build.sites().size() > MANY_SITES) {
                text.println(
                        "Checking the volumes takes some seconds for each signal. --no-check skips it, and --nodes picks a part.");
                text.flush();
            }
            VolumeCheck check = noCheck ? null : build.check();
            build.keepReport(source.description() + "\n" + checkText(check, false) + notesText(notes));
            folder.copyTo(out, force);
            text.println("Wrote " + out.resolve(ScenarioBuild.CONFIG) + ", and "
                    + build.sites().size()
                    + (build.sites().size() == 1 ? " site" : " sites") + " in " + out.resolve(ScenarioBuild.SITES)
                    + ". Check the lanes and phases in "
                    + out.resolve(ScenarioBuild.DRAWING) + ".");
            text.print(checkText(check, true) + notesText(notes));
            text.println(
                    build.sites().isEmpty()
                            ? "\nNo signal has a site, so there is no study to run."
                            : "\nNext, run:\n  " + studyCommand(build));
            text.flush();
            return build.sites().isEmpty() ? 1 : 0;
        }
    }

    private String checkText(@Nullable VolumeCheck check, boolean brief) {
        if (check == null) {
            return "\nThe volumes were not checked.\n";
        }
        boolean cut = brief && check.turns().size() > MOST_ROWS;
        List<CheckedTurn> shown = check.turns().stream()
                .filter(turn -> !cut || !turn.matches() || turn.isOverCapacity())
                .limit(cut ? MOST_ROWS : Long.MAX_VALUE)
                .toList();
        return "\nVehicles an hour, in one run of SUMO under the scenario's own programme"
                + (cut ? " (" + out.resolve(ScenarioBuild.REPORT) + " lists all movements):\n" : ":\n")
                + (shown.isEmpty() ? "" : "  " + String.join("\n  ", VolumeCheck.table(shown)) + "\n") + check.summary()
                + "\n";
    }

    private static String notesText(Assumptions notes) {
        return list("Warnings", notes.doubted()) + list("Assumed", notes.assumed());
    }

    private static String list(String title, List<String> lines) {
        return lines.isEmpty() ? "" : lines.stream().collect(Collectors.joining("\n- ", "\n" + title + ":\n- ", "\n"));
    }

    /** Without a plan of the junction's own, the study's usual baselines are the right ones: actuated and the fixed plan. */
    private String studyCommand(ScenarioBuild build) {
        return "cvmp-sim study " + word(out.resolve(ScenarioBuild.CONFIG)) + " --sites "
                + word(out.resolve(ScenarioBuild.SITES))
                + (build.hasOwnPlan() ? " --policies cv-mp-plus,sumo-actuated" : "") + " --out "
                + word(out.resolve("study"));
    }

    /** As one word of a shell's command. */
    private static String word(Path path) {
        String text = (path.toString().startsWith("-") ? "./" : "") + path;
        return text.matches("[\\w./+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
