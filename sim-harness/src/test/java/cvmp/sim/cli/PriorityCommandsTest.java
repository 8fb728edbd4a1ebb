package cvmp.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.rsu.cli.Commands;
import cvmp.sim.net.XmlFile;
import cvmp.sim.run.Json;
import cvmp.sim.testing.Browser;
import cvmp.sim.testing.Scenarios;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --priority} and the results by class, from the command line. */
class PriorityCommandsTest {
    private static final String TYPES = "<vType id='bus' vClass='bus'/><vType id='ambulance' vClass='emergency'/>";

    @TempDir
    Path folder;

    private String execute(int status, String command, Path config, String options, String... more) {
        List<String> arguments = new ArrayList<>(
                List.of(command, config.toString(), "--out", out(command).toString()));
        arguments.addAll(List.of(options.split(" ")));
        arguments.addAll(List.of(more));
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        assertThat(Commands.commandLine(new Main())
                        .setOut(writer)
                        .setErr(writer)
                        .execute(arguments.toArray(String[]::new)))
                .as("%s", text)
                .isEqualTo(status);
        return text.toString();
    }

    private Path out(String command) {
        return folder.resolve(command);
    }

    private JsonNode run(Path config, String options) throws IOException {
        execute(0, "run", config, options);
        return Json.MAPPER.readTree(out("run").resolve("summary.json").toFile());
    }

    private Path crossings(String demand) throws IOException {
        Path config = Scenarios.copy("crossings", folder);
        Files.writeString(folder.resolve("crossings.rou.xml"), "<routes>" + TYPES + demand + "</routes>");
        return config;
    }

    /** SUMO's time loss for each vehicle, and for each ride under "ride". */
    private Map<String, Double> lossesS() {
        Map<String, Double> lossesS = new HashMap<>();
        XmlFile.read(out("run").resolve("tripinfo.xml"), element -> {
            if (element.name().equals("tripinfo") || element.name().equals("ride")) {
                lossesS.put(element.text("id", "ride"), element.number("timeLoss") + element.number("departDelay", 0));
            }
        });
        return lossesS;
    }

    @Test
    void personDelayWeighsEachVehicleByItsLoadAndLeavesOutTimeAtStops() throws IOException {
        Path config = crossings("""
                <vehicle id='full' type='bus' depart='0' personNumber='50'><route edges='W_X X_E'/>
                <stop lane='X_E_1' endPos='60' duration='200'/></vehicle>
                <trip id='car' depart='0' from='N_X' to='X_S'/>
                <trip id='usual' type='bus' depart='5' from='S_X' to='X_N'/>""");
        JsonNode summary = run(config, "--policy fixed --duration 330");
        Map<String, Double> lossS = lossesS();
        assertThat(summary.at("/roadUsers/bus/unfinished").asInt()).isZero();
        assertThat(summary.at("/roadUsers/bus/maxDelayS").asDouble()).isBetween(5.0, 70.0);
        assertThat(summary.get("persons").asInt()).isEqualTo(82);
        assertThat(summary.get("personDelayS").asDouble())
                .isCloseTo(
                        (50 * lossS.get("full") + 30 * lossS.get("usual") + 1.5 * lossS.get("car")) / 81.5,
                        within(0.01));
        assertThat(summary.get("otherTrafficDelayS").asDouble()).isCloseTo(lossS.get("car"), within(0.01));
    }

    @Test
    void simulatedRidersTakeThePlaceOfTheAssumedLoad() throws IOException {
        Path config = crossings("""
                <person id='rider' depart='0' departPos='50'><ride from='N_X' to='X_S' lines='ridden'/></person>
                <vehicle id='ridden' type='bus' depart='0'><route edges='N_X X_S'/>
                <stop lane='N_X_1' startPos='30' endPos='60' duration='5'/></vehicle>
                <trip id='empty' type='bus' depart='5' from='W_X' to='X_E'/>""");
        JsonNode summary = run(config, "--policy fixed --duration 150");
        assertThat(summary.get("persons").asInt()).isEqualTo(1);
        assertThat(summary.get("personDelayS").asDouble())
                .isPositive()
                .isCloseTo(lossesS().get("ride"), within(0.01));
    }

    @Test
    void anAmbulanceThatWouldMeetARedGetsItsGreen() throws IOException {
        Path config = crossings("<trip id='one' type='ambulance' depart='28' from='W_X' to='X_E' departSpeed='max'/>");
        String options = "--policy fixed --penetration 0 --duration 150";
        double withoutS =
                run(config, options).at("/roadUsers/emergency/meanDelayS").asDouble();
        JsonNode with = run(config, options + " --priority");
        assertThat(withoutS).isGreaterThan(20);
        assertThat(with.at("/roadUsers/emergency/meanDelayS").asDouble()).isLessThan(withoutS / 2);
        assertThat(with.get("connectedVehicles").asInt()).isEqualTo(1);
        assertThat(with.get("priorityRequests").asInt()).isEqualTo(1);
    }

    @Test
    void aStudyComparesEachPolicyWithAndWithoutPriority() throws Exception {
        String text = execute(
                0,
                "study",
                Scenarios.own("transit"),
                "--compare-priority --policies fixed,sumo-fixed --seeds 1 --duration 300");
        assertThat(text)
                .contains("3 runs", "fixed+priority against fixed", "ask for priority under fixed+priority.")
                .containsPattern("All persons \\| +Buses \\| +Emergency \\| +Other traffic \\| +Pedestrians")
                .containsPattern("fixed\\+priority .*\\([+-][0-9.]+ %\\)")
                .doesNotContain("Warning");
        assertThat(out("study").resolve("means.csv"))
                .content()
                .contains(",priority,personDelayS,personDelayS", "busDelayS");
        assertThat(out("study").resolve("comparisons.csv"))
                .content()
                .contains("fixed+priority,any,fixed,class,,,,buses,", "fixed+priority,any,fixed,class,,,,all persons,");
        String page = Browser.render(out("study").resolve("report.html"), folder);
        assertThat(page.substring(0, page.indexOf("<script id=\"data\"")))
                .contains(
                        "id=\"headline\">fixed+priority against fixed",
                        "<div id=\"by-class\">",
                        "aria-label=\"fixed+priority\"")
                .containsPattern("id=\"class-delays\">.*Emergency vehicles.*%\\)");
    }

    @Test
    void theUserIsToldWhenPriorityCanDoNothing() {
        Path config = Scenarios.own("crossings");
        assertThat(execute(2, "run", config, "--priority --policy sumo-fixed")).contains("Drop --priority");
        assertThat(execute(2, "study", config, "--priority --policies sumo-fixed"))
                .contains("give no priority");
        String sites = out("import").toString();
        execute(0, "import", config, "--force");
        assertThat(execute(0, "run", config, "--priority --duration 10 --sites", sites))
                .contains("not accepted at X", "no vehicle had the vClass bus");
        execute(0, "import", config, "--force --priority");
        assertThat(execute(0, "run", config, "--priority --duration 10 --sites", sites))
                .doesNotContain("not accepted");
    }
}
