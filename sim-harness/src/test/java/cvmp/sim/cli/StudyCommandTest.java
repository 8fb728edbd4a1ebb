package cvmp.sim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.cli.Commands;
import cvmp.sim.run.Controller;
import cvmp.sim.testing.Browser;
import cvmp.sim.testing.Scenarios;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
    @TempDir
    Path folder;

    private String study(Path config, String options, String... more) {
        List<String> arguments = new ArrayList<>(List.of("study", config.toString(), "--out", out("").toString()));
        arguments.addAll(List.of(options.split(" ")));
        arguments.addAll(List.of(more));
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        int status = Commands.commandLine(new Main())
                .setOut(writer)
                .setErr(writer)
                .execute(arguments.toArray(String[]::new));
        assertThat(status).as("%s", text).isZero();
        return text.toString();
    }

    private Path out(String name) {
        return folder.resolve("out").resolve(name);
    }

    @Test
    void theBaselineIsActuatedAndOneSeedShowsNoClearDifference() {
        assertThat(study(Scenarios.own("crossings"), "--penetrations 0.3 --seeds 1 --duration 90"))
                .contains(
                        "cv-mp-plus at 30 % against actuated: no clear difference",
                        "fixed against actuated",
                        "One seed cannot",
                        "The timings are own",
                        "detectors under actuated, and none under cv-mp-plus, cv-mp, fixed")
                .doesNotContain("Who gains", "Who loses", "Warning");
        assertThat(out("comparisons.csv"))
                .content()
                .contains(",cv-mp-plus,30 %,fixed,movement,X,eastbound,straight,cars,1,");
    }

    @Test
    void aStarvedMovementIsNamedAsALoserAndNamesStayText() throws Exception {
        Path config = Scenarios.copy("crossings", folder);
        Path sites = folder.resolve("sites");
        assertThat(Commands.commandLine(new Main()).execute("import", config.toString(), "--out", sites.toString()))
                .isZero();
        Path site = sites.resolve("X.yaml");
        Files.writeString(site, Files.readString(site).replaceAll("\\bK1\\b", "\"=<i>K1\""));
        Scenarios.addAdditional(config, """
                <tlLogic id='X' type='static' programID='unfair' offset='0'>
                <phase duration='280' state='rrrGGGgrrrGGGgGrGr'/><phase duration='3' state='rrryyyyrrryyyyrrrr'/>
                <phase duration='14' state='GGgrrrrGGgrrrrrGrG'/><phase duration='3' state='yyyrrrryyyrrrrrrrr'/></tlLogic>""");
        study(config, "--policies sumo-fixed,fixed --seeds 1-5 --duration 300 --sites", sites.toString());
        assertThat(out("comparisons.csv"))
                .content()
                .containsPattern("sumo-fixed,any,fixed,approach,X,southbound,,motor traffic,.*,loses")
                .containsPattern("sumo-fixed,any,fixed,approach,X,eastbound,,motor traffic,.*,gains");
        assertThat(out("greens.csv")).content().contains(",'=<i>K1,");
        String page = Browser.render(out("report.html"), folder);
        assertThat(page.substring(0, page.indexOf("<script id=\"data\"")))
                .containsPattern("id=\"losers\">.*X, southbound, motor traffic.*class=\"loses\"")
                .contains(">=&lt;i&gt;K1, southbound", "<text>=&lt;i&gt;K1</text>", "aria-label=\"sumo-fixed\"")
                .doesNotContainPattern("(?<!\"=)<i>");
    }

    @Test
    void runsUnderOtherTimingsAndOfTheFirstVersionAreNotReused() throws IOException {
        Path run = Files.createDirectories(out("runs/crossings/sumo-fixed_seed1"));
        Files.copy(
                Checkout.root().resolve("sim-harness/src/test/resources/stored/1/summary.json"),
                run.resolve("summary.json"));
        Files.writeString(run.resolve("inputs.txt"), "5f3a imported RunSettings[controller=SUMO_FIXED]\n");
        String options = "--policies sumo-fixed --seeds 1 --duration 30 --timings";
        Path config = Scenarios.own("crossings");
        assertThat(study(config, options, "lab")).doesNotContain("already");
        assertThat(study(config, options, "lab")).contains("1 are already done");
        assertThat(study(config, options, "street"))
                .contains("The timings are street")
                .doesNotContain("already");
    }

    @Test
    void aSitesPolicyHoldsUnlessPoliciesAreGiven() {
        Path config = Scenarios.fault("site-misreads");
        String sites = config.resolveSibling("policy").toString();
        assertThat(study(config, "--seeds 1 --duration 30 --sites", sites))
                .contains("| fixed ", "The sites have no detectors")
                .doesNotContain("cv-mp");
        assertThat(study(config, "--seeds 1 --duration 30 --policy q-mp --penetration 1 --sites", sites))
                .contains("| q-mp ", "no baseline")
                .doesNotContain("| fixed ");
    }

    @Test
    void collisionsAndDarkSignalsAreSaidPlainly() throws IOException {
        // This configuration writes a file beside itself.
        for (String name : List.of("n.sumocfg", "n.net.xml", "n.rou.xml")) {
            Files.copy(Scenarios.fault("collisions-hidden").resolveSibling(name), folder.resolve(name));
        }
        assertThat(study(folder.resolve("n.sumocfg"), "--policies fixed --seeds 1 --duration 200 --timings lab"))
                .containsPattern("Warning: In runs of fixed, SUMO had [1-9]\\d* collisions");
        assertThat(out("report.html")).content().contains("In runs of fixed, SUMO had");
        assertThat(study(Scenarios.fault("tls-all-off"), "--policies fixed,sumo-fixed --seeds 1 --duration 30"))
                .contains("Signals that are off under sumo-fixed: C.");
        assertThat(out("report.html")).content().contains("Signals that are off under sumo-fixed: C.");
    }

    @Test
    void theReportCanDrawEveryPolicy() throws Exception {
        List<String> policies =
                Stream.of(Controller.values()).map(Controller::word).toList();
        study(
                Scenarios.own("crossings"),
                "--seeds 1 --penetrations 1 --duration 10 --policies",
                String.join(",", policies));
        // The table of all results is filled last, so any error in the script leaves it empty.
        assertThat(Browser.render(out("report.html"), folder)
                        .split("<table id=\"results\">|<script id=\"data\"", -1)[1])
                .contains(policies.stream().map(policy -> ">" + policy + "<").toList());
    }

    @Test
    void theConfigurationsScaleIsMultiplied() {
        study(Scenarios.fault("scale-replaced"), "--policies sumo-fixed --seeds 1 --duration 30 --scale 1.5");
        assertThat(out("runs/n/sumo-fixed_seed1/summary.json")).content().contains("\"scale\" : 3.0");
    }
}
