package cvmp.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.rsu.cli.Commands;
import cvmp.sim.run.Json;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Faults and warm-up as users ask for them. */
class StressCommandTest {
    @TempDir
    Path folder;

    private Path config;

    @BeforeEach
    void writeDemand() throws IOException {
        config = Scenarios.copy("crossings", folder);
        Files.writeString(folder.resolve("crossings.rou.xml"), """
                <routes>
                  <flow id="busiest" from="E_X" to="X_W" begin="0" end="100" number="20"/>
                  <flow id="middling" from="W_X" to="X_E" begin="0" end="100" number="10"/>
                  <flow id="quietest" from="S_X" to="X_N" begin="0" end="100" number="4"/>
                </routes>""");
    }

    private String sim(int status, String command, String options) {
        List<String> arguments = new ArrayList<>(
                List.of(command, config.toString(), "--duration=120", "--out=" + folder.resolve(command)));
        arguments.addAll(List.of(options.split(" ")));
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        int ended = Commands.commandLine(new Main())
                .setOut(writer)
                .setErr(writer)
                .execute(arguments.toArray(String[]::new));
        assertThat(ended).as("%s", text).isEqualTo(status);
        return text.toString();
    }

    private JsonNode summary() throws IOException {
        return Json.MAPPER.readTree(folder.resolve("run/summary.json").toFile());
    }

    private List<String[]> rows() throws IOException {
        return Files.readAllLines(folder.resolve("stress/stress.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    @Test
    void theBusiestAndQuietestAreTriedAgainstSharedFallBacksAndTheTestResumes() throws IOException {
        String options = "--cases unheard,fleet --approaches 2 --limit ";
        // With and without detectors: no fault, and two kinds on two approaches. Each half has one fall-back.
        assertThat(sim(0, "stress", options + 100))
                .contains("10 cases need 12 runs", "unheard=E_X", "at 0 % against fixed: fleet=S_X", "0 of 10")
                .doesNotContain("=W_X", "=N_X", "already");
        assertThat(rows().stream().map(row -> Double.valueOf(row[9]))).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(sim(1, "stress", options + 0.01)).contains("12 are already done", "10 of 10");
    }

    @Test
    void aRowIsTwoRunsAndFailedDetectorsReachTheFallBackToo() throws IOException {
        String options = "--detectors --penetration 0.5 --fault chatter=S_X";
        sim(0, "stress", options + " --limit 100");
        String[] row = rows().stream()
                .filter(each -> !each[7].equals("none"))
                .findFirst()
                .orElseThrow();
        assertThat(row[14]).contains("chattering");
        sim(0, "run", options);
        assertThat(summary().get("meanDelayS").asText()).isEqualTo(row[10]);
        assertThat(sim(0, "run", options + " --policy actuated"))
                .containsPattern(
                        "Distrusted for 1\\d\\d s at X: Detector stop-\\d+ on the northbound .* is chattering");
        assertThat(summary().get("meanDelayS").asText()).isEqualTo(row[11]);
        assertThat(summary().at("/faults/0").asText()).isEqualTo("chatter=S_X");
        assertThat(summary().at("/distrusted/0/totalS").asDouble()).isBetween(100.0, 120.0);
    }

    @Test
    void falseSendersAreDistrustedOnTheirOwnApproachAlone() throws IOException {
        assertThat(sim(0, "run", "--fault false-senders=N_X,from=30"))
                .contains("at X: On the southbound approach (N_X), senders here do not move as vehicles do.");
        assertThat(summary().get("distrusted"))
                .filteredOn(each -> each.get("reason").asText().equals("false-senders"))
                .singleElement()
                .satisfies(each -> assertThat(each.get("firstS").asDouble()).isBetween(30.0, 90.0));
    }

    @Test
    void aStudyNamesFaultsAndWarmUpAndKeepsTheRunsThatTheyCannotChange() throws IOException {
        String options = "--policies cv-mp-plus,actuated --penetrations 0.5 --seeds 1";
        assertThat(sim(0, "study", options)).contains("Non-CV delay | Longest wait | Under actuated");
        assertThat(sim(0, "study", options + " --warm-up-days 1"))
                .contains("1 are already done", "Under cv-mp-plus the units first learned for 1 weekday");
        assertThat(sim(0, "study", options + " --warm-up-days 1 --fault unheard=S_X"))
                .contains("1 are already done", "The fault unheard=S_X is on under cv-mp-plus.");
        List<String> means = Files.readAllLines(folder.resolve("study/means.csv"));
        assertThat(means.get(0))
                .contains(",longestWaitS,longestWaitAt,baseline,baselineLongestWaitS,warmUpDays,faults,");
        String baselineWait = means.get(2).replaceFirst(".*,actuated,([\\d.]+),0,,false,.*", "$1");
        assertThat(means.get(2)).contains("," + baselineWait + ",\"X, ");
        assertThat(means.get(1)).contains(",actuated," + baselineWait + ",1,unheard=S_X,");
    }

    @Test
    void optionsThatCannotActAreRefusedBeforeAnyRun() {
        assertThat(sim(2, "run", "--fault stuck-on=all")).contains("Give --detectors");
        assertThat(sim(2, "run", "--warm-up-days -1")).contains("0 to 365");
        assertThat(sim(2, "study", "--fault replay=nowhere")).contains("S_X (northbound)");
        assertThat(sim(2, "stress", "--cases chatter --no-detectors")).contains("none of these faults can act");
        assertThat(folder.resolve("study")).doesNotExist();
    }
}
