package cvmp.rsu.cli;

import cvmp.rsu.command.CommandSocket;
import cvmp.rsu.manual.ManualCommand;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.sitefile.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cvmp manual}. */
@Command(
        name = "manual",
        description = "Takes the running unit under manual control, or releases it.",
        sortOptions = false,
        footerHeading = "%nActions:%n",
        footer = {
            "  hold [STAGE]  Goes to that stage, or keeps the running one, and holds it.",
            "  step          Goes to the plan's next stage, and holds it.",
            "  all-red       Stops all traffic.",
            "  plan PLAN     Runs that plan, or flash, in place of the schedule's.",
            "  release       Ends all of these."
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ManualControlCommand implements Callable<Integer> {
    private static final Pattern DURATION = Pattern.compile("([1-9]\\d{0,5}) ?(s|m|min|h)");

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "ACTION", description = "One of those below.")
    String action;

    @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "The stage or plan.")
    String target = "";

    @Option(
            names = "--for",
            paramLabel = "TIME",
            description = "When it expires, like 90s, 20m or 2h. Default: 10m, or 1h for a plan.")
    @Nullable
    String duration;

    @Mixin
    RunningUnitOptions unit;

    @Override
    public Integer call() throws IOException {
        List<String> actions =
                Arrays.stream(ManualCommand.Kind.values()).map(Words::word).toList();
        String word = action.toLowerCase(Locale.ROOT);
        if (!actions.contains(word)) {
            throw new BadInputException(
                    "there is no action " + Words.id(action) + ". Use one of: " + String.join(", ", actions) + ".");
        }
        return unit.send(new CommandSocket.Request(word, target, duration == null ? 0 : seconds(duration)), spec);
    }

    private static long seconds(String text) {
        Matcher parts = DURATION.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new BadInputException("--for " + Words.id(text)
                    + " is not a time. Give a whole number and its unit, like 90s, 20m or 2h.");
        }
        return Long.parseLong(parts.group(1))
                * (parts.group(2).equals("s") ? 1 : parts.group(2).equals("h") ? 3600 : 60);
    }
}
