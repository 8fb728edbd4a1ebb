package cvmp.rsu.status;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.rsu.policy.DetectorState;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.Words;
import cvmp.rsu.testing.BusyUnit;
import cvmp.rsu.testing.TestSites;
import cvmp.rsu.unit.MessageResult;
import cvmp.rsu.unit.PartAlarms;
import cvmp.rsu.unit.Unit;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatusPageTest {
    private final BusyUnit busy = new BusyUnit(
            TestSites.copy(TestSites.withCrossings())
                    .renameLane("north-in-0", "<b>x</b>")
                    .build(),
            1);
    private final StatusBoard board = new StatusBoard(busy.unit);
    private StatusServer server;

    @BeforeEach
    void start() throws IOException {
        server = new StatusServer(board, InetSocketAddress.createUnresolved("127.0.0.1", 0));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    private void run(int ticks) {
        busy.run(ticks, () -> board.capture(busy.nowMs, busy.utcMs));
    }

    private String get(String path) throws IOException {
        try (InputStream in = URI.create(server.url() + path).toURL().openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private JsonNode status() throws IOException {
        return new ObjectMapper().readTree(get("status.json"));
    }

    @Test
    void jsonTellsOfTheLastTick() throws IOException {
        assertThat(status().path("mode").asText()).isEqualTo("starting");
        run(10);
        assertThat(status().path("mode").asText()).isEqualTo("flash");
        run(1200);
        JsonNode status = status();
        assertThat(status.path("ticks").asLong()).isEqualTo(1210);
        assertThat(status.path("stage").asText()).isEqualTo(busy.control.stage() == 0 ? "ns" : "ew");
        assertThat(status.path("vehicles").size())
                .isPositive()
                .isEqualTo(busy.unit.traffic().tracker().size());
        assertThat(status.at("/queues/0/lane").asText()).isEqualTo("<b>x</b>");
        assertThat(status.at("/lastChange/reason").asText()).isNotEmpty();
    }

    @Test
    void whenTheTrafficModelFailsTheLampsAreStillShown() throws IOException {
        run(1200);
        busy.unit.alarms().raise(PartAlarms.Part.TRAFFIC_MODEL, new IllegalStateException());
        run(10);
        JsonNode status = status();
        assertThat(status.path("vehicles")).isEmpty();
        assertThat(status.at("/queues/0/vehicles").isNull()).isTrue();
        assertThat(status.path("trust").asDouble(1)).isZero();
        assertThat(status.at("/groups/0/aspect").asText()).isEqualTo(Words.word(busy.control.aspect(0)));
    }

    @Test
    void aFailedDetectorIsNamedWithItsFault() {
        Site site = TestSites.twoStage();
        Unit unit = new Unit(
                site,
                new DirectControl(site, (aspects, nowMs) -> {}, StartMode.IN_FIRST_STAGE),
                (inputs, nowMs) -> inputs.detectors = 1);
        StatusBoard own = new StatusBoard(unit);
        for (long nowMs = 0; nowMs < 3_600_000 && unit.detectorState(0) == DetectorState.WORKING; nowMs += 100) {
            unit.tick(nowMs, nowMs);
            own.capture(nowMs, nowMs);
        }
        assertThat(own.json()).containsOnlyOnce("\"ok\":false,\"detail\":\"stuck on, so treated as a call");
        String id = site.detectors().get(0).id();
        assertThat(own.json())
                .containsOnlyOnce("\"reason\":\"stuck-on\",\"text\":\"Detector " + id + " on the southbound approach");
        assertThat(own.metrics().lines())
                .contains(
                        "cvmp_distrusted{part=\"detector\",id=\"" + id + "\",reason=\"stuck-on\"} 1",
                        "cvmp_distrusted{part=\"detector\",id=\"" + id + "\",reason=\"chattering\"} 0");
    }

    @Test
    void metricsAreInThePrometheusFormat() throws IOException {
        board.add(report -> report.health("a \"b\"\\\n", false, ""));
        board.add(report -> report.counter("cvmp_late_ticks_total", "Late ticks.", 3));
        run(600);
        String metrics = get("metrics");
        assertThat(metrics.lines())
                .contains(
                        "cvmp_messages_total{result=\"accepted\"} "
                                + busy.unit.counts().get(MessageResult.ACCEPTED),
                        "cvmp_tracked_vehicles " + busy.unit.traffic().tracker().size(),
                        "cvmp_healthy{part=\"a \\\"b\\\"\\\\\\n\"} 0",
                        "cvmp_late_ticks_total 3")
                .containsOnlyOnce("# TYPE cvmp_healthy gauge", "# TYPE cvmp_messages_total counter");
    }

    @Test
    void anUnknownHostIsNamedWithTheRemedy() {
        assertThatThrownBy(() -> new StatusServer(board, InetSocketAddress.createUnresolved("[nowhere]", 0)))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("the host name is unknown", "--http");
    }

    @Test
    void aStuckReaderDoesNotHoldUpTheTicks() throws Exception {
        CompletableFuture<Void> reading = new CompletableFuture<>();
        CompletableFuture<Void> release = new CompletableFuture<>();
        board.add(report -> {
            reading.complete(null);
            release.join();
        });
        CompletableFuture<String> reader = CompletableFuture.supplyAsync(board::json, task -> new Thread(task).start());
        try {
            reading.get(60, TimeUnit.SECONDS);
            CompletableFuture.runAsync(() -> run(50)).get(60, TimeUnit.SECONDS);
        } finally {
            release.complete(null);
        }
        assertThat(reader.get()).contains("\"ticks\":0,");
        assertThat(board.json()).contains("\"ticks\":50,");
    }

    @Test
    void chromiumShowsTheJunctionWithUsersTextAsText(@TempDir Path folder) throws Exception {
        board.add(report -> report.fault("<b>welded</b>", "Replace the relay."));
        run(1200);
        assertThat(rendered(folder))
                .doesNotContain("<b>")
                .contains(
                        "<td>&lt;b&gt;x&lt;/b&gt;</td>",
                        "&lt;b&gt;x&lt;/b&gt;</text>",
                        "Fault: &lt;b&gt;welded&lt;/b&gt;</strong>Replace the relay.",
                        "<g id=\"vehicles\"><path",
                        "class=\"group stop\">",
                        ">ns, southbound and northbound straight</button>",
                        "<g class=\"tag\" data-group=\"ns\"",
                        "Learned connected share",
                        "Last change",
                        "The control loop has stopped ticking");
    }

    @Test
    void beforeTheFirstTickThePageShowsNoLampState(@TempDir Path folder) throws Exception {
        assertThat(get("")).contains("class=\"group unlit\"").doesNotContain("class=\"group stop");
        assertThat(rendered(folder))
                .contains("? not known")
                .doesNotContain("class=\"group stop", "class=\"badge stop\">○", "dark</span>", "1970");
    }

    private String rendered(Path folder) throws Exception {
        Path dom = folder.resolve("dom.html");
        Process chromium = new ProcessBuilder(
                        "chromium",
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--virtual-time-budget=5000",
                        "--dump-dom",
                        server.url())
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(chromium.waitFor(180, TimeUnit.SECONDS)).isTrue();
        } finally {
            chromium.descendants().forEach(ProcessHandle::destroyForcibly);
            chromium.destroyForcibly();
        }
        return Files.readString(dom);
    }
}
