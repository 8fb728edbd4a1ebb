package cvmp.rsu.cli;

import static cvmp.rsu.sitefile.Words.id;

import cvmp.hal.signal.Aspect;
import cvmp.rsu.record.Frame;
import cvmp.rsu.record.Replay;
import cvmp.rsu.record.Revision;
import cvmp.rsu.record.Stretch;
import cvmp.rsu.signal.SignalState;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Words;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cvmp replay}. */
@Command(
        name = "replay",
        description = "Plays a recording through a new unit, compares the lamps and explains decisions.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer>, Replay.Listener {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "A recording's folder, or some of its files in order.")
    private List<Path> paths;

    @Option(
            names = "--changes",
            description = "Explains every change of stage or plan, each command and reload, and implies --priority.")
    private boolean changes;

    @Option(names = "--priority", description = "Explains every grant, refusal and end of a request for priority.")
    private boolean priority;

    @Option(names = "--lamps", description = "Prints every change of a lamp.")
    private boolean lamps;

    @Option(
            names = "--at",
            paramLabel = "TIME",
            description = "Explains the decision at a time: 2025-03-01T07:30:00Z, or seconds into the recording.")
    private @Nullable String at;

    private final Aspect[] shown = new Aspect[Site.MAX_GROUPS];
    private ReplayDisagreements disagreements = new ReplayDisagreements();
    private long atMs;
    private boolean atIsElapsed;
    private boolean explained;
    private long elapsedMs;
    private long lastNowMs;
    private int stage = SignalState.NO_STAGE;
    private boolean faulted;
    private boolean played;
    private boolean differs;

    @Override
    public Integer call() throws IOException {
        if (at != null) {
            atIsElapsed = at.matches("\\d{1,9}(\\.\\d+)?");
            atMs = atIsElapsed ? Math.round(Double.parseDouble(at) * 1000) : utcMs(at);
        }
        Replay.play(paths, this);
        out().flush();
        if (!played) {
            throw new BadInputException(paths.get(0)
                    + ": holds no recorded tick. Name the \"recordings\" folder of a unit that had recording enabled,"
                    + " or one site's folder in the \"recordings\" of a simulation.");
        }
        if (at != null && !explained) {
            throw new BadInputException(
                    "nothing was recorded at " + at + ". Give --at a time in a stretch listed above.");
        }
        return differs ? 1 : 0;
    }

    @Override
    public void ticked(Stretch stretch) {
        Frame frame = stretch.frame();
        Site site = stretch.site();
        boolean first = stretch.ticks() == 1;
        long stepMs = first ? 0 : frame.nowMs() - lastNowMs;
        elapsedMs += stepMs;
        lastNowMs = frame.nowMs();
        long pastMs = (atIsElapsed ? elapsedMs : frame.utcMs()) - atMs;
        boolean asked = at != null && !explained && pastMs >= 0 && pastMs <= stepMs + 1000;
        boolean changed = !first && frame.stage() != stage && frame.stage() != SignalState.NO_STAGE;
        if (changes) {
            stretch.happenings().forEach(line -> out().println(time(frame.utcMs()) + " " + line));
        }
        if (priority || changes) {
            stretch.decisions().forEach(decision -> out().println(time(frame.utcMs()) + " " + decision.describe(site)));
        }
        if (asked || (changes && changed)) {
            explained |= asked;
            explain(stretch, changed);
        }
        if (!stretch.isOwnRevision() && disagreements.note(stretch) && changes) {
            out().println(time(frame.utcMs()) + " " + ReplayDisagreements.describe(stretch));
        }
        if (frame.faulted() && (first || !faulted)) {
            out().println(time(frame.utcMs()) + " a fault is latched, and the junction flashes");
        }
        stage = frame.stage();
        faulted = frame.faulted();
        for (int group = 0; lamps && group < site.groups().size(); group++) {
            if (first || shown[group] != frame.lamp(group)) {
                shown[group] = frame.lamp(group);
                out().println(time(frame.utcMs()) + " "
                        + id(site.groups().get(group).id()) + " "
                        + Words.word(shown[group]));
            }
        }
    }

    @Override
    public void ended(Stretch stretch) {
        played = true;
        out().println(stretch.site().id() + ": " + time(stretch.firstUtcMs()) + " to " + time(stretch.lastUtcMs())
                + ", " + stretch.ticks() + " ticks, " + stretch.messages() + " vehicle messages");
        String compared = stretch.timesLamps() ? "lamps and requests" : "requests";
        if (!stretch.isOwnRevision()) {
            out().println("  It was recorded by " + (stretch.revision() < Revision.CURRENT ? "an older" : "a newer")
                    + " controller: revision " + stretch.revision() + ", and this is revision " + Revision.CURRENT
                    + ". Lamps and explanations are as recorded.");
        }
        if (!stretch.fromStart()) {
            out().println(
                            "  The unit's start is not in this stretch, so it cannot replay exactly. Lamps and explanations are as recorded.");
            out().println("  A new unit that follows those lamps asks for the same stage in "
                    + (stretch.ticks() - stretch.differingTicks()) + " ticks.");
        } else if (stretch.differingTicks() == 0) {
            out().println("  The replay gives the same " + compared + " in every tick.");
        } else if (!stretch.isOwnRevision()) {
            out().println("  Following those lamps, this " + (stretch.revision() < Revision.CURRENT ? "newer" : "older")
                    + " controller would decide differently in " + stretch.differingTicks() + " ticks, first at "
                    + time(stretch.firstDifferenceUtcMs().orElseThrow()) + ".");
        } else {
            differs = true;
            out().println("  The " + compared + " differ in " + stretch.differingTicks() + " ticks, first at "
                    + time(stretch.firstDifferenceUtcMs().orElseThrow())
                    + ". It was recorded by this same revision of the controller, so they should not.");
        }
        disagreements.list(out());
        disagreements = new ReplayDisagreements();
    }

    @Override
    public void torn(Path file) {
        out().println(file + " is torn or damaged, and was read up to that point.");
    }

    private void explain(Stretch stretch, boolean changed) {
        Frame frame = stretch.frame();
        Site site = stretch.site();
        if (frame.stage() == SignalState.NO_STAGE) {
            out().println(time(frame.utcMs()) + " no stage runs: "
                    + (stretch.isManual() ? stretch.reason() : "the junction is starting or in flash"));
            return;
        }
        out().println(time(frame.utcMs()) + (changed ? " changes to stage " : " in stage ")
                + stageId(site, frame.stage()) + ", with " + frame.vehicles() + " vehicles tracked");
        out().println("  " + stretch.requester() + " asks for " + stageId(site, frame.wantedStage()) + ": "
                + stretch.reason());
        SignalState.Overrule overrule = frame.overrule();
        if (overrule != null) {
            out().println("  " + stageId(site, frame.stage()) + " was started against the request: " + overrule.text());
        } else if (frame.wantedStage() != frame.stage()) {
            out().println("  that change has to wait, as for a minimum green or a crossing");
        }
        if (!stretch.isOwnRevision() && ReplayDisagreements.holdsNow(stretch)) {
            out().println("  " + ReplayDisagreements.describe(stretch));
        }
        for (int s = 0; s < site.stages().size(); s++) {
            out().printf(Locale.ROOT, "  pressure %10.3f  %s%n", frame.pressure(s), stageId(site, s));
        }
    }

    private static long utcMs(String text) {
        String time = text.strip().replace(' ', 'T');
        try {
            boolean zoned = time.matches(".*T.*[Zz+-].*");
            return (zoned
                            ? OffsetDateTime.parse(time)
                            : LocalDateTime.parse(time).atOffset(ZoneOffset.UTC))
                    .toInstant()
                    .toEpochMilli();
        } catch (DateTimeParseException | ArithmeticException e) {
            throw new BadInputException(
                    "--at " + text + " is not a time. Write it like 2025-03-01T07:30:00Z, or give seconds.");
        }
    }

    private static String stageId(Site site, int stage) {
        return id(site.stages().get(stage).id());
    }

    private static String time(long utcMs) {
        return Instant.ofEpochMilli(utcMs).toString();
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
