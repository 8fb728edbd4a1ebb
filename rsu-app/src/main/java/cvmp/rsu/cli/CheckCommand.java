package cvmp.rsu.cli;

import static cvmp.rsu.sitefile.Words.id;
import static cvmp.rsu.sitefile.Words.number;
import static java.util.stream.Collectors.joining;

import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.drawing.ReviewSheet;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Lane;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Oncoming;
import cvmp.rsu.site.SignalGroup;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.StageTimings;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.sitefile.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cvmp check}. */
@Command(name = "check", description = "Validates a site and prints its lanes, stages and timings.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SITE.yaml", description = "The site file.")
    private Path path;

    @Option(names = "--svg", paramLabel = "FILE", description = "Draws the lanes, stages and groups for review.")
    private @Nullable Path svg;

    @Override
    public Integer call() throws IOException {
        SiteFile file = SiteFile.read(path);
        Deployment deployment = Deployment.read(file, path);
        Site site = file.site();
        if (svg != null) {
            if (Files.exists(svg) && Files.isSameFile(svg, path)) {
                throw new BadInputException(
                        svg + ": the drawing would replace the site file. Give --svg another name.");
            }
            Files.writeString(svg, ReviewSheet.svg(site));
        }
        PrintWriter out = spec.commandLine().getOut();
        printTimings(site, out);
        printGroups(site, out);
        printStages(site, out);
        printLanes(site, out);
        WeekTable.print(site, out);
        List<String> errors = site.reviewed() ? file.conflictingGreens() : List.of();
        List<String> warnings = deployment.warnings(file).stream()
                .filter(warning -> !errors.contains(warning))
                .toList();
        out.println();
        warnings.forEach(warning -> out.println("warning: " + warning));
        if (!errors.isEmpty()) {
            out.println(site.id()
                    + " has conflicting greens, so it drives no hardware. It can still be drawn and simulated.");
            out.flush();
            file.refuseConflictingGreens();
        }
        out.println(site.id() + " is valid"
                + (warnings.isEmpty()
                        ? "."
                        : ", with " + warnings.size() + (warnings.size() == 1 ? " warning." : " warnings.")));
        if (!site.reviewed()) {
            out.println("It drives no hardware until an engineer has checked it and set \"reviewed: true\".");
        }
        out.flush();
        return 0;
    }

    private static void printTimings(Site site, PrintWriter out) {
        Timings t = site.timings();
        out.println("Site " + site.id() + ": policy " + site.policy().word() + ", " + Words.word(site.sequence())
                + " sequence" + (t.redAmberS() > 0 ? " with " + seconds(t.redAmberS()) + " of red-amber" : ""));
        out.println("Maximum red " + (Double.isInfinite(t.maxRedS()) ? "off" : seconds(t.maxRedS()))
                + ", decision step " + seconds(t.decisionStepS()) + ", start-up flash " + seconds(t.startupFlashS())
                + " and all-red " + seconds(t.startupAllRedS()));
        out.println((site.schedule().plans().isEmpty()
                        ? "Fixed plan"
                        : "Default plan " + id(site.plan().id())) + ": cycle "
                + seconds(site.fixedPlan().cycleS()) + ", offset "
                + seconds(site.fixedPlan().offsetS()) + ", order "
                + ids(site.fixedPlan().steps().stream().map(step -> step.stage()))
                + (site.fixedStageOrder() ? " (every policy keeps to it)" : ""));
    }

    private static void printGroups(Site site, PrintWriter out) {
        TextTable vehicles = new TextTable(
                "Phase",
                "Group",
                "Min green",
                "Yellow",
                "All-red",
                "Flash",
                "Yields to",
                "Oncoming",
                "Conflicts (intergreen)");
        TextTable crossings = new TextTable(
                "Phase",
                "Crossing",
                "Head start",
                "Walk",
                "Clearance",
                "All-red",
                "Call",
                "Max wait",
                "Conflicts (intergreen)");
        long[] oncoming = Oncoming.straightGroups(site);
        for (SignalGroup g : site.groups()) {
            SignalGroup.Crossing c = g.crossing();
            String conflicts = site.conflicts().stream()
                    .filter(x -> x.first().equals(g.id()) || x.second().equals(g.id()))
                    .map(x -> x.first().equals(g.id())
                            ? id(x.second()) + " (" + seconds(x.firstToSecondS()) + ")"
                            : id(x.first()) + " (" + seconds(x.secondToFirstS()) + ")")
                    .collect(joining(", "));
            String phase = String.valueOf(site.groupIndex(g.id()) + 1);
            if (c == null) {
                vehicles.row(
                        phase,
                        id(g.id()),
                        seconds(g.minGreenS()),
                        seconds(g.yellowS()),
                        seconds(g.allRedS()),
                        g.flashYellow() ? "yellow" : "red",
                        ids(g.yieldsTo().stream()) + (g.flashingYellowArrow() ? " (flashing yellow arrow)" : ""),
                        ids(g.yieldsTo().stream()
                                .filter(other ->
                                        (oncoming[site.groupIndex(g.id())] >>> site.groupIndex(other) & 1) != 0)),
                        conflicts);
            } else {
                crossings.row(
                        phase,
                        id(g.id()),
                        c.leadS() > 0 ? seconds(c.leadS()) : "",
                        seconds(g.minGreenS()),
                        seconds(g.yellowS()),
                        seconds(g.allRedS()),
                        c.recall() ? "recall" : "button",
                        seconds(c.maxWaitS()),
                        conflicts);
            }
        }
        vehicles.print(out);
        crossings.print(out);
    }

    private static void printStages(Site site, PrintWriter out) {
        TextTable table = new TextTable("Stage", "Split", "Green", "Permissive", "Own timings");
        for (Stage stage : site.stages()) {
            String splits = site.fixedPlan().steps().stream()
                    .filter(step -> step.stage().equals(stage.id()))
                    .map(step -> seconds(step.splitS()))
                    .collect(joining(" + "));
            table.row(
                    id(stage.id()),
                    splits,
                    ids(stage.green().stream()),
                    ids(stage.permissive().stream()),
                    ownTimings(stage.timings()));
        }
        table.print(out);
    }

    private static String ownTimings(StageTimings t) {
        return Stream.of(
                        t.minGreenS() > 0 ? "min green " + seconds(t.minGreenS()) : "",
                        Double.isFinite(t.maxGreenS()) ? "max green " + seconds(t.maxGreenS()) : "",
                        Double.isNaN(t.passageS()) ? "" : "passage " + seconds(t.passageS()),
                        t.recall() == StageTimings.Recall.NONE ? "" : Words.word(t.recall()) + " recall")
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    private static void printLanes(Site site, PrintWriter out) {
        TextTable table = new TextTable("Lane", "Link", "Kind", "Movements (group)");
        for (Lane lane : site.lanes()) {
            Link link = site.link(lane.link());
            String movements = site.movements().stream()
                    .filter(m -> m.fromLane().equals(lane.id()))
                    .map(m -> m.turn().word() + " to " + id(m.toLane()) + " (" + id(m.group()) + ")")
                    .collect(joining(", "));
            table.row(id(lane.id()), id(link.id()), Words.word(link.kind()), movements);
        }
        table.print(out);
    }

    private static String ids(Stream<String> ids) {
        return ids.map(Words::id).collect(joining(", "));
    }

    static String seconds(double value) {
        return number(Math.rint(value * 1000) / 1000) + " s";
    }
}
