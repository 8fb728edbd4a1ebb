package cvmp.rsu.field;

import static java.util.stream.Collectors.joining;

import cvmp.hal.board.Monotonic;
import cvmp.rsu.alarm.AlarmTable;
import cvmp.rsu.cabinet.WatchOnly;
import cvmp.rsu.command.CommandSocket;
import cvmp.rsu.command.CommandSocket.Reply;
import cvmp.rsu.command.CommandSocket.Request;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.manual.ManualCommand.Kind;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Stage;
import cvmp.rsu.site.TimingPlan;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.status.OperationReport;
import cvmp.rsu.status.StatusBoard;
import cvmp.rsu.unit.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tinylog.Logger;

/** Answers what comes through the command socket. It refuses, with the reason, what the unit could not carry out. */
final class CommandHandler implements CommandSocket.Handler {
    private static final long TAKEN_WITHIN_MS = 2000;
    private static final long POLL_MS = 20;

    private final Unit unit;
    private final FieldSignals street;
    private final StatusBoard board;
    private final Supplier<StatusMessage> status;
    private final Supplier<Reply> reload;

    CommandHandler(
            Unit unit, FieldSignals street, StatusBoard board, Supplier<StatusMessage> status, Supplier<Reply> reload) {
        this.unit = unit;
        this.street = street;
        this.board = board;
        this.status = status;
        this.reload = reload;
    }

    @Override
    public Reply answer(Request request, String user) {
        if (request.command().equals("status")) {
            return new Reply(0, describe());
        }
        Logger.info("Command from {}: {} {}", user, request.command(), request.target());
        try {
            return request.command().equals("reload") ? reload.get() : obey(command(request));
        } catch (BadInputException e) {
            return new Reply(2, String.valueOf(e.getMessage()));
        }
    }

    private synchronized Reply obey(ManualCommand command) {
        StatusMessage now = status.get();
        if (command.kind() != Kind.RELEASE && (now.fault() != null || now.stopping())) {
            return new Reply(
                    1,
                    "the unit does not have the signals. "
                            + (now.fault() != null ? now.fault().description() + "." : "It is stopping."));
        }
        if (!now.loopHealthy() || !unit.offer(command)) {
            return new Reply(1, "the control loop is not running. Look in the unit's log.");
        }
        // The tick that is under way may have begun before the offer.
        long taken = status.get().timing().ticks() + 2;
        long giveUpMs = Monotonic.nowMs() + TAKEN_WITHIN_MS;
        while (status.get().timing().ticks() < taken && Monotonic.nowMs() < giveUpMs) {
            Monotonic.park(POLL_MS);
        }
        return new Reply(0, String.join("\n", board.operation().sentences()));
    }

    private ManualCommand command(Request request) {
        Kind kind = Arrays.stream(Kind.values())
                .filter(known -> Words.word(known).equals(request.command()))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("the unit knows no command " + Words.id(request.command()) + "."));
        String target = request.target();
        Site site = unit.site();
        if (kind == Kind.PLAN) {
            requireOneOf(
                    "plan",
                    target,
                    Stream.concat(site.plans().stream().map(TimingPlan::id), Stream.of(TimingPlan.FLASH))
                            .toList());
        } else if (kind == Kind.HOLD && !target.isEmpty()) {
            requireOneOf("stage", target, site.stages().stream().map(Stage::id).toList());
        } else if (!target.isEmpty()) {
            throw new BadInputException(request.command() + " takes no name. Leave out " + Words.id(target) + ".");
        }
        if (street.control() instanceof WatchOnly && kind != Kind.PLAN && kind != Kind.RELEASE) {
            throw new BadInputException("this unit only watches its cabinet. Use the cabinet's own police panel.");
        }
        if (!street.timedHere() && (kind == Kind.ALL_RED || (kind == Kind.PLAN && target.equals(TimingPlan.FLASH)))) {
            throw new BadInputException(
                    "the unit cannot ask a cabinet for all-red or flash. Use the cabinet's own police panel.");
        }
        if (request.durationS() < 0 || request.durationS() > kind.longestMs() / 1000) {
            throw new BadInputException(
                    kind == Kind.RELEASE
                            ? "a release does not expire. Leave out --for."
                            : request.command() + " can last at most " + kind.longestMs() / 3_600_000
                                    + "h. Give it again before it expires.");
        }
        return new ManualCommand(kind, target, request.durationS() == 0 ? kind.usualMs() : request.durationS() * 1000);
    }

    private String describe() {
        StatusMessage now = status.get();
        OperationReport operation = board.operation();
        List<String> lines = new ArrayList<>();
        lines.add("Site " + now.site() + ": " + now.state()
                + (now.stage() == null ? "" : ", stage " + Words.id(now.stage())) + ".");
        if (now.fault() != null) {
            lines.add(now.fault().description() + ". " + now.fault().remedy());
        }
        lines.addAll(operation.sentences());
        for (AlarmTable.Period period : operation.alarms()) {
            lines.add((period.end() == null
                            ? "Alarm since " + period.start()
                            : "Alarm from " + period.start() + " to " + period.end())
                    + ": " + period.alarm().text());
        }
        return String.join("\n", lines);
    }

    private static void requireOneOf(String what, String id, List<String> known) {
        if (!known.contains(id)) {
            throw new BadInputException((id.isEmpty() ? "name the " + what : "there is no " + what + " " + Words.id(id))
                    + ". Use one of: " + known.stream().map(Words::id).collect(joining(", ")) + ".");
        }
    }
}
