package cvmp.sim.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import cvmp.rsu.cli.Commands;
import cvmp.sim.net.XmlFile;
import cvmp.sim.run.Json;
import cvmp.sim.run.Series;
import cvmp.sim.run.Summary;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.testing.SignalAudit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenarios on which a run could flatter the unit, or hide what happened. */
class TruthfulTrialTest {
    @TempDir
    Path folder;

    private String printed = "";

    /** A copy of one of the cases, because some have SUMO write beside their configuration. */
    private Path fault(String name) throws IOException {
        try (Stream<Path> files = Files.list(Scenarios.fault(name).getParent())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        return folder.resolve("n.sumocfg");
    }

    private Path out() {
        return folder.resolve("out");
    }

    private Summary run(Path config, String options, String... more) throws IOException {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        List<String> arguments = new ArrayList<>(List.of("run", config.toString(), "--out", out().toString()));
        arguments.addAll(List.of(options.split(" ")));
        arguments.addAll(List.of(more));
        int status = Commands.commandLine(new Main())
                .setOut(writer)
                .setErr(writer)
                .execute(arguments.toArray(String[]::new));
        printed = text.toString();
        assertThat(status).as(printed).isZero();
        return Json.MAPPER.readValue(out().resolve(Summary.FILE).toFile(), Summary.class);
    }

    /** The whole spells in which one of the signal's links showed one of these letters. */
    private List<Double> spellsS(int link, String letters) {
        List<Double> spells = new ArrayList<>();
        double[] sinceS = {Double.NaN};
        XmlFile.read(out().resolve("tls-states.xml"), row -> {
            if (row.name().equals("tlsState")) {
                boolean shown = letters.indexOf(row.text("state").charAt(link)) >= 0;
                if (shown && Double.isNaN(sinceS[0])) {
                    sinceS[0] = row.number("time");
                } else if (!shown && !Double.isNaN(sinceS[0])) {
                    if (sinceS[0] > 0) {
                        spells.add(row.number("time") - sinceS[0]);
                    }
                    sinceS[0] = Double.NaN;
                }
            }
        });
        assertThat(spells).isNotEmpty();
        return spells;
    }

    private static void configure(Path config, String option) throws IOException {
        Scenarios.replace(config, "</configuration>", option + "</configuration>");
    }

    @Test
    void theScenariosShortStepIsKeptSoNobodyCollides() throws IOException {
        Summary summary = run(fault("collisions-hidden"), "--duration 120 --penetration 0.3");
        assertThat(summary.timings()).isEqualTo("own");
        assertThat(summary.stepS()).isEqualTo(0.1);
        assertThat(summary.collisions()).isZero();
        assertThat(summary.teleports()).isZero();
        assertThat(printed).doesNotContain("Warning");
    }

    @Test
    void theLabsLongStepIsNamedAndItsCollisionsAreCountedAsSumoCountsThem() throws IOException {
        Summary summary = run(fault("collisions-hidden"), "--duration 200 --timings lab --messages report --detectors");
        assertThat(summary.collisions()).isGreaterThan(10);
        assertThat(folder.resolve("stats.xml"))
                .content()
                .contains("collisions=\"" + summary.collisions() + "\"")
                .contains("<teleports total=\"" + summary.teleports() + "\"");
        assertThat(printed).contains("step of 0.1 s with 1 s", summary.collisions() + " collisions");
        assertThat(out().resolve("sumo.log")).content().contains("tau=0.50", "collision with vehicle");
    }

    @ParameterizedTest
    @CsvSource({"street, true", "own, true", "lab, false"})
    void aStuckVehicleIsReleasedAndCountedExceptInTheLab(String timings, boolean released) throws IOException {
        Path config = fault("cycleway-starved");
        Files.writeString(folder.resolve("n.rou.xml"), """
                <routes>
                  <trip id="broken" depart="0" from="WC" to="CE"><stop lane="CE_0" endPos="100" duration="900"/></trip>
                  <trip id="too" depart="0" from="WC" to="CE"><stop lane="CE_1" endPos="100" duration="900"/></trip>
                  <trip id="behind" depart="20" from="WC" to="CE"/>
                </routes>""");
        Summary summary = run(config, "--duration 480 --timings " + timings);
        assertThat(summary.teleports()).isEqualTo(released ? 1 : 0);
        assertThat(printed.contains("0 collisions and 1 teleport.")).isEqualTo(released);
    }

    @Test
    void theScaleMultipliesTheConfigurations() throws IOException {
        Path config = fault("scale-replaced");
        Summary asIs = run(config, "--duration 300 --policy sumo-fixed");
        Summary more = run(config, "--duration 300 --policy sumo-fixed --scale 1.1");
        assertThat(List.of(asIs.scale(), more.scale())).containsExactly(2.0, 2.2);
        assertThat((double) more.vehicles()).isCloseTo(1.1 * asIs.vehicles(), withinPercentage(3));
    }

    @Test
    void signalsThatAreOffAreNamed() throws IOException {
        Path config = fault("tls-all-off");
        assertThat(run(config, "--duration 10 --policy sumo-fixed").signalsOff())
                .containsExactly("C");
        assertThat(printed).contains("tls.all-off", "Signals that were off: C.");
        assertThat(run(config, "--duration 10").signalsOff()).isEmpty();
        assertThat(printed).contains("a unit switches its signal on");
    }

    @Test
    void aSitesPolicyHoldsUnlessAnotherIsGiven() throws IOException {
        Path config = Scenarios.fault("site-misreads");
        String sites = config.resolveSibling("policy").toString();
        Summary own = run(config, "--duration 300 --sites", sites);
        assertThat(own.policy()).isEqualTo("fixed");
        assertThat(spellsS(0, "Gg").stream().distinct()).hasSize(1);
        assertThat(run(config, "--duration 10 --policy q-mp --sites", sites).policy())
                .isEqualTo("q-mp");
        run(config, "--duration 10 --policy actuated --sites", sites);
        assertThat(printed).contains("no detectors to react to at C");
    }

    @Test
    void aSlipInAnEditedSiteIsToldButNotWhatTheImportWouldGetToo() throws IOException {
        Path config = Scenarios.fault("site-misreads");
        run(config, "--duration 1 --sites", config.resolveSibling("sat").toString());
        assertThat(printed).contains("C.yaml:46: saturationFlowVph", "lists 7 more");
        run(config, "--duration 1 --sites", config.resolveSibling("policy").toString());
        assertThat(printed).doesNotContain("Warning");
    }

    @Test
    void theActuatedPolicyGetsDetectorsAndSaysSo() throws IOException {
        Summary summary = run(Scenarios.fault("clearances-dropped"), "--duration 60 --policy actuated");
        assertThat(summary.detectors()).isTrue();
        assertThat(printed).contains("gets those of --detectors", summary.baseline());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"clearances-dropped", "mindur-and-sumo-fixed", "cycleway-starved", "leading-pedestrian-interval"
            })
    void withNobodyConnectedTheUnitMatchesTheNetworksOwnPlan(String name) throws IOException {
        Summary theirs = run(Scenarios.fault(name), "--duration 900 --policy sumo-fixed");
        assertThat(theirs.baseline()).contains("the network's own programme");
        assertThat(run(Scenarios.fault(name), "--duration 900 --penetration 0").meanDelayS())
                .isCloseTo(theirs.meanDelayS(), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.5})
    void aPlanWithFractionsOfAStepIsRoundedAsSumoRoundsItsOwn(double stepS) throws IOException {
        Path config = fault("clearances-dropped");
        configure(config, "<step-length value='" + stepS + "'/>");
        Scenarios.replace(folder.resolve("n.add.xml"), "duration=\"5\"", "duration=\"3.5\"");
        Scenarios.replace(folder.resolve("n.add.xml"), "duration=\"3\"", "duration=\"1.2\"");
        double theirsS = run(config, "--duration 300 --policy sumo-fixed").meanDelayS();
        List<Double> theirYellowsS = spellsS(0, "y");
        assertThat(run(config, "--duration 300 --penetration 0").meanDelayS()).isEqualTo(theirsS);
        assertThat(spellsS(0, "y")).isEqualTo(theirYellowsS);
    }

    @Test
    void aPedestriansHeadStartHoldsWhileTheUnitAdapts() throws IOException {
        run(Scenarios.fault("leading-pedestrian-interval"), "--duration 600 --penetration 0.3");
        List<Double> leadsS = new ArrayList<>();
        double[] walkedS = {0};
        String[] before = {"r".repeat(20)};
        XmlFile.read(out().resolve("tls-states.xml"), row -> {
            String state = row.text("state", before[0]);
            if (state.charAt(16) == 'G' && before[0].charAt(16) != 'G') {
                walkedS[0] = row.number("time");
            }
            if (state.charAt(4) == 'g' && before[0].charAt(4) != 'g') {
                leadsS.add(row.number("time") - walkedS[0]);
            }
            before[0] = state;
        });
        assertThat(leadsS).hasSizeGreaterThan(3).containsOnly(7.0);
    }

    @Test
    void anAdaptingUnitShowsTheProgrammesClearances() throws IOException {
        run(Scenarios.fault("clearances-dropped"), "--duration 600 --penetration 0.3");
        assertThat(spellsS(0, "y")).containsOnly(5.0);
        // Between this link's greens lie two all-reds, and the other road's green and yellow.
        assertThat(spellsS(0, "r").get(0) - spellsS(4, "Ggy").get(0)).isCloseTo(6, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cv-mp-plus", "actuated", "sumo-actuated"})
    void everyPolicyKeepsTheProgrammesMinimumGreens(String policy) throws IOException {
        run(Scenarios.fault("mindur-and-sumo-fixed"), "--duration 400 --policy " + policy);
        assertThat(spellsS(5, "Gg")).allMatch(greenS -> greenS >= 20);
        assertThat(spellsS(1, "Gg")).allMatch(greenS -> greenS >= 12);
    }

    @Test
    void cyclistsCarryNoRadioAreCountedApartAndAreNotStarved() throws IOException {
        Summary summary = run(Scenarios.fault("cycleway-starved"), "--duration 900");
        Summary.Users cyclists = summary.roadUsers().get("cyclist");
        assertThat(summary.connectedVehicles())
                .isEqualTo(summary.roadUsers().get("car").count())
                .isEqualTo(summary.vehicles() - cyclists.count());
        // They wait 30 s under the network's own plan.
        assertThat(cyclists.meanDelayS()).isBetween(5.0, 36.0);
        assertThat(printed).containsPattern("cyclists +" + cyclists.count() + ", mean delay");
    }

    @Test
    void busesAndTramsCarryRadiosAndAreCountedApart() throws IOException {
        Path config = fault("scale-replaced");
        StringBuilder routes = new StringBuilder("<routes>");
        for (String kind : List.of("passenger", "truck", "bus", "tram", "bicycle", "motorcycle")) {
            routes.append("<vType id='%1$s' vClass='%1$s'/>".formatted(kind))
                    .append("<trip id='%1$s' type='%1$s' depart='0' from='WC' to='CE'/>".formatted(kind));
        }
        Files.writeString(folder.resolve("n.rou.xml"), routes + "</routes>");
        Summary summary = run(config, "--duration 20 --scale 0.5");
        assertThat(summary.roadUsers()).containsOnlyKeys("car", "lorry", "bus", "tram", "cyclist", "other");
        assertThat(summary.connectedVehicles()).isEqualTo(5);
    }

    @Test
    void aWindowWithNoDisplayGetsARemedy() throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                Scenarios.fault("tls-all-off").toString(),
                "--gui",
                "--out=" + out());
        command.environment().remove("DISPLAY");
        command.environment().put("HOME", folder.toString());
        Process process = command.redirectErrorStream(true).start();
        assertThat(process.getInputStream()).asString(UTF_8).contains("cannot open a display", "drop --gui");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @Test
    void pedestriansWhoNeverGetAcrossCount() throws IOException {
        Path config = Scenarios.copy("crossings", folder);
        Scenarios.addAdditional(
                config,
                "<tlLogic id='X' type='static' programID='red'><phase duration='900' state='" + "r".repeat(40)
                        + "'/></tlLogic>");
        Summary summary = run(config, "--duration 240 --policy sumo-fixed");
        Summary.Users pedestrians = summary.roadUsers().get("pedestrian");
        assertThat(summary.pedestrians()).isZero();
        assertThat(pedestrians.unfinished()).isPositive().isEqualTo(pedestrians.count());
        assertThat(pedestrians.maxDelayS()).isBetween(150.0, 240.0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.1, 0.2, 0.25, 0.3, 0.5})
    void aShortStepShowsClearancesAsFinelyAndKeepsASeriesOfSeconds(double stepS) throws IOException {
        Path config = fault("clearances-dropped");
        configure(config, "<step-length value='" + stepS + "'/>");
        Scenarios.replace(folder.resolve("n.add.xml"), "duration=\"5\"", "duration=\"3.5\"");
        Summary summary = run(config, "--duration 70 --penetration 0.5 --detectors --rate 5");
        assertThat(summary.durationS()).isBetween(70.0, 70 + stepS);
        assertThat(Series.read(out()).seconds())
                .extracting(Series.Second::timeS)
                .containsExactlyElementsOf(LongStream.range(0, 70).boxed().toList());
        boolean divides = Math.round(3500 % (1000 * stepS)) == 0;
        assertThat(spellsS(4, "y").get(0)).isCloseTo(3.5, within(divides ? 1e-6 : stepS));
        assertThat(printed.contains("rounds the clearances of C")).isEqualTo(!divides);
    }

    @Test
    void theAuditPassesUnderTheStreetProtocol() throws Exception {
        assertTheStreetAuditPasses(Scenarios.own("corridor"), "cv-mp-plus");
        assertTheStreetAuditPasses(Scenarios.own("crossings"), "cv-mp-plus");
        assertTheStreetAuditPasses(Scenarios.town(), "cv-mp-plus");
        assertTheStreetAuditPasses(Scenarios.town(), "actuated");
    }

    @Test
    void theAuditPassesUnderTheStreetProtocolOnRealNetworks() throws Exception {
        assertTheStreetAuditPasses(Scenarios.outside("cologne1"), "cv-mp-plus");
        assertTheStreetAuditPasses(Scenarios.outside("cologne3"), "actuated");
        assertTheStreetAuditPasses(Scenarios.outside("ingolstadt1"), "actuated");
        assertTheStreetAuditPasses(Scenarios.outside("ingolstadt7"), "cv-mp-plus");
    }

    private void assertTheStreetAuditPasses(Path config, String policy) throws Exception {
        Summary summary = run(
                config,
                "--timings street --range 300 --loss 0.1 --position-error 1.5 --id-change 300 --penetration 0.3"
                        + " --duration 300 --policy " + policy);
        SignalAudit audit = Scenarios.audit(config, out(), SignalAudit.Minimums.STREET);
        assertThat(summary.meanDelayS()).isCloseTo(audit.meanDelayS(), within(0.011));
    }
}
