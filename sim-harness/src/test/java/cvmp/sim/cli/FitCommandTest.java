package cvmp.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cli.Commands;
import cvmp.rsu.tuning.Parameter;
import cvmp.sim.run.Json;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitCommandTest {
    private static final Parameter FIRST = Parameter.values()[0];

    @TempDir
    Path folder;

    private static String execute(int status, String command, String options, Object... more) {
        List<String> arguments =
                new ArrayList<>(List.of(command, Scenarios.own("corridor").toString()));
        arguments.addAll(List.of(options.split(" ")));
        Arrays.stream(more).forEach(each -> arguments.add(each.toString()));
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        int actual = Commands.commandLine(new Main())
                .setOut(writer)
                .setErr(writer)
                .execute(arguments.toArray(String[]::new));
        assertThat(actual).as("%s", text).isEqualTo(status);
        return text.toString();
    }

    private static String results(String text) {
        return text.substring(text.indexOf("| Parameter"));
    }

    @Test
    void aSearchThatIsCutShortAndExtendedEndsAsOneThatRanThrough() throws IOException {
        String search = "--duration 120 --conditions none:1 --only " + FIRST + " --log";
        Path whole = folder.resolve("whole.csv");
        String expected = execute(0, "fit", search, whole, "--budget", 18, "--jobs", 2);
        assertThat(expected).contains("18 runs.", "| " + FIRST, "All together", "--set " + FIRST + "=");

        Path cut = folder.resolve("cut.csv");
        assertThat(execute(0, "fit", search, cut, "--budget", 4, "--jobs", 1)).contains("at least 16 runs");
        String rows = Files.readString(cut);
        Files.writeString(cut, rows.substring(0, rows.length() - 5));
        String resumed = execute(0, "fit", search, cut, "--budget", 18, "--jobs", 1);
        assertThat(resumed).contains("18 runs, 3 of them from the log");
        assertThat(results(resumed)).isEqualTo(results(expected));
        assertThat(Files.readAllLines(cut)).hasSize(19).containsExactlyInAnyOrderElementsOf(Files.readAllLines(whole));
    }

    @Test
    void aCheckGivesTheDelayOfTheStreetProtocolAndOtherValuesReachTheUnits() throws IOException {
        Path log = folder.resolve("runs.csv");
        String check = "--duration 400 --conditions none:30% --seeds 2 --log";
        String usual = execute(0, "fit", check, log);
        execute(
                0,
                "run",
                "--duration 400 --penetration 0.3 --seed 2 --timings street --range 300 --loss 0.1"
                        + " --position-error 1.5 --id-change 300 --out",
                folder);
        double delayS = Json.MAPPER
                .readTree(folder.resolve("summary.json").toFile())
                .path("meanDelayS")
                .asDouble();
        assertThat(usual).contains(String.format(Locale.ROOT, " %.1f |\n", delayS));
        assertThat(log).content().contains("," + delayS + ",");

        String least = Arrays.stream(Parameter.values())
                .map(parameter -> parameter + "=" + parameter.least())
                .collect(Collectors.joining(","));
        assertThat(execute(0, "fit", check, log, "--set", least)).contains("3 runs, 2 of them from the log");
        assertThat(Files.readAllLines(log).get(4)).contains("cv-mp-plus").doesNotContain("," + delayS + ",");
    }

    @Test
    void aFileThatIsNoLogIsLeftAsItIs() throws IOException {
        Path other = Files.writeString(folder.resolve("counts.csv"), "arm,count\nnorth,5");
        assertThat(execute(2, "fit", "--log", other)).contains("counts.csv:1: is not as");
        assertThat(other).hasContent("arm,count\nnorth,5");
    }

    @Test
    void aValueOutsideItsRangeIsRefused() {
        assertThat(execute(2, "fit", "--set", FIRST + "=" + (FIRST.most() + 1))).contains(FIRST + " must be");
        assertThat(execute(2, "fit", "--set", FIRST + "=NaN")).contains(FIRST + " must be");
    }

    @ParameterizedTest
    @CsvSource({
        "--set SPEED=1, no parameter 'SPEED'",
        "--conditions loops:0, is no condition",
        "--conditions none:10, is no share",
        "--budget 10, needs --log",
        "--budget 1, --budget must be",
        "--budget 10 --check, does not search",
        "--budget 10 --seeds 1-3, draws its own seeds",
        "--seed 3, --seeds for a check",
        "--duration 0, at least 1 second"
    })
    void badArgumentsAreNamed(String options, String message) {
        assertThat(execute(2, "fit", options)).contains(message);
    }
}
