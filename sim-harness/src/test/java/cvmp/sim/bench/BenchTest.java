package cvmp.sim.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.rsu.deploy.MqttSettings;
import cvmp.rsu.site.PolicyName;
import cvmp.rsu.site.Site;
import cvmp.rsu.site.Timings;
import cvmp.rsu.sitefile.SiteCheck;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.sim.importer.ImportedSignal;
import cvmp.sim.run.Json;
import cvmp.sim.run.Testbed;
import cvmp.sim.testing.Scenarios;
import cvmp.sim.world.SumoSetup;
import cvmp.sim.world.WorldSettings;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.transport.Broker;
import cvmp.v2x.transport.Mosquitto;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    private final Testbed corridor =
            Testbed.load(Checkout.root().resolve("sim-harness/scenarios/corridor/corridor.sumocfg"), true);
    private final StringWriter printed = new StringWriter();

    @TempDir
    Path folder;

    private Bench.Result run(int units, double durationS, Broker broker, Map<String, Path> ports) throws Exception {
        List<ImportedSignal> signals = corridor.signals().stream()
                .limit(units)
                .map(signal -> signal.with(hurried(signal.site())))
                .toList();
        BenchSettings settings = new BenchSettings(
                WorldSettings.of(1, 1).lasting(durationS),
                new MqttSettings(broker, null, null, null, null, null, List.of(), 0),
                ports,
                folder.resolve("bench, with spaces"));
        return Bench.run(corridor, signals, settings, new PrintWriter(printed));
    }

    /** A short start-up and a short fixed plan, so that every junction changes its lights within the test. */
    private static Site hurried(Site site) {
        String text = SiteFile.toYaml(site.with(PolicyName.FIXED, new Timings(120, 5, 0, 1, 1)));
        return SiteFile.parse("site", text.replaceAll("splitS: [\\d.]+", "splitS: 9"))
                .site();
    }

    @Test
    void threeProcessesRunTheCorridorThroughTheUsersBroker() throws Exception {
        try (Mosquitto broker = new Mosquitto(folder).start()) {
            List<String> statuses = broker.listen("cvmp/+/status");
            Bench.Result result = run(3, 20, Broker.parse(broker.url()), Map.of());

            assertThat(result.lostMessages()).isZero();
            assertThat(result.summary().vehicles()).isPositive();
            assertThat(result.summary().meanDelayS()).isPositive();
            assertThat(folder.resolve("bench, with spaces/summary.json"))
                    .content()
                    .contains("\"bench\"");
            assertThat(result.units()).hasSize(3).allMatch(unit -> unit.lampChanges() > 0);
            for (Bench.Outcome unit : result.units()) {
                assertThat(unit.flashS()).isZero();
                assertThat(printed.toString()).contains(unit.site() + ": status page http://127.0.0.1:");
                JsonNode last = Json.MAPPER.readTree(statuses.stream()
                        .filter(text -> text.contains("\"" + unit.site() + "\",\"state\":\"running\""))
                        .reduce((earlier, later) -> later)
                        .orElseThrow());
                assertThat(last.at("/messages/accepted").asLong()).isBetween(1L, unit.messages());
                assertThat(last.get("totalsHeard").asLong()).isGreaterThan(10);
            }
            assertThat(folder.resolve("bench, with spaces").resolve(SumoSetup.SIGNAL_STATES))
                    .content()
                    .containsPattern("programID=\"online\"[^>]*state=\"[a-zA-Z]*y");
        }
    }

    @Test
    void itsOwnUnitsAcceptAProgrammeWhosePathsCross() throws Exception {
        Path config = Scenarios.copy("crossings", folder);
        Path net = config.resolveSibling("crossings.net.xml");
        Files.writeString(
                net,
                Pattern.compile("(?<=<phase )[^>]*")
                        .matcher(Files.readString(net))
                        .replaceAll(phase -> phase.group().replace('g', 'G')));
        Site site = Testbed.load(config, false).signals().get(0).site();
        assertThat(SiteCheck.conflictingGreens(site)).isNotEmpty();
        SiteFile file = SiteFile.parse("site", SiteFile.toYaml(BenchEquipment.passedForSoftware(site)));
        assertThat(file.site().reviewed()).isTrue();
        assertThat(file.conflictingGreens()).isEmpty();
    }

    @Test
    void startsItsOwnBrokerAndLeavesNothingRunningWhenAPortIsMissing() {
        long before = ProcessHandle.current().children().count();
        Map<String, Path> ports = Map.of(corridor.signals().get(0).site().id(), folder.resolve("unplugged"));
        assertThatThrownBy(() -> run(1, 1, null, ports)).hasMessageContaining("unplugged does not exist");
        assertThat(printed.toString()).contains("Broker: tcp://127.0.0.1:");
        assertThat(ProcessHandle.current().children().count()).isLessThanOrEqualTo(before);
    }
}
