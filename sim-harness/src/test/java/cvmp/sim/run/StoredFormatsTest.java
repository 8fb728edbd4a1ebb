package cvmp.sim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import cvmp.rsu.record.Stretch;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.Unit;
import cvmp.sim.testing.Recordings;
import cvmp.v2x.testing.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/**
 * Version 1 of each format, from four minutes of the {@code crossings} scenario. Users keep such files, so
 * these are never written anew: a new format version gets a folder beside them.
 */
class StoredFormatsTest {
    private static final Path STORED = Checkout.root().resolve("sim-harness/src/test/resources/stored/1");

    @Test
    void theSiteFileAndItsLearnedStateOpenWhole() throws IOException {
        Site site = SiteFile.read(STORED.resolve("site.yaml")).site();
        assertThat(SiteFile.toYaml(site).lines().filter(line -> !line.startsWith("#")))
                .containsExactlyElementsOf(Files.readAllLines(STORED.resolve("site.yaml")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
        Unit unit = new Unit(site, new DirectControl(site, (aspects, nowMs) -> {}, StartMode.FIELD), (in, nowMs) -> {});
        LearnedFile.read(STORED.resolve("learned.json"), unit.learned());
        JsonNode migrated = Json.MAPPER.readTree(LearnedFile.toBytes(unit.learned()));
        JsonNode stored = Json.MAPPER.readTree(STORED.resolve("learned.json").toFile());
        // These three served only the first model's corrections. Every count of traffic is kept.
        Set<String> outgrown = Set.of("bunching", "stops", "recentVeh");
        stored.properties().stream()
                .filter(table -> !outgrown.contains(table.getKey()))
                .forEach(table -> {
                    JsonNode kept = migrated.get(table.getKey());
                    switch (table.getKey()) {
                        case "version" -> assertThat(kept.asInt()).isEqualTo(2);
                        case "watchedS" ->
                            assertThat(kept)
                                    .hasSize(6)
                                    .containsOnly(table.getValue().get(0));
                        default -> assertThat(kept).as(table.getKey()).isEqualTo(table.getValue());
                    }
                });
        unit.tick(0, 0);
        double storedVps = (stored.get("connectedVeh").get(1).asDouble()
                        + stored.get("unseenVeh").get(1).asDouble())
                / stored.get("watchedS").get(0).asDouble();
        assertThat(unit.estimate().rateVps(1)).isCloseTo(storedVps, withinPercentage(25));
    }

    @Test
    void learnedStateOfVersionTwoOpensWhole() throws IOException {
        Path file = STORED.resolveSibling("learned-2").resolve("learned.json");
        Site site = SiteFile.read(STORED.resolve("site.yaml")).site();
        Unit unit = new Unit(site, new DirectControl(site, (aspects, nowMs) -> {}, StartMode.FIELD), (in, nowMs) -> {});
        LearnedFile.read(file, unit.learned());
        assertThat(Json.MAPPER.readTree(LearnedFile.toBytes(unit.learned())))
                .isEqualTo(Json.MAPPER.readTree(file.toFile()));
    }

    @Test
    void theRecordingPlaysToItsEndAsThatOfTheFirstRevision() throws IOException {
        List<Stretch> played = Recordings.playWhole(STORED.resolve("recording.cvrec"));
        assertThat(played).hasSize(1);
        assertThat(played.get(0).ticks()).isEqualTo(2400);
        assertThat(played.get(0).messages()).isEqualTo(4629);
        assertThat(played.get(0).revision()).isOne();
    }

    /** Two minutes of the corridor's junction B under {@code td-mp}, whose decisions rest on its neighbours' extras. */
    @Test
    void aRecordingOfVersionTwoPlaysToItsEndWithTheSameLamps() throws IOException {
        List<Stretch> played = Recordings.playWhole(STORED.resolveSibling("recording-2"));

        assertThat(played).hasSize(1);
        assertThat(played.get(0).revision()).isEqualTo(2);
        assertThat(played.get(0).ticks()).isEqualTo(1200);
        assertThat(played.get(0).differingTicks()).isZero();
    }

    @Test
    void aRunsResultsOpenWhole() throws IOException {
        Summary summary = Json.MAPPER.readValue(STORED.resolve(Summary.FILE).toFile(), Summary.class);
        assertThat(Json.MAPPER.readTree(Json.MAPPER.writeValueAsString(summary)))
                .isEqualTo(Json.MAPPER.readTree(STORED.resolve(Summary.FILE).toFile()));
        assertThat(summary.collisions()).as("not counted then").isNull();
        Series series = Series.read(STORED);
        assertThat(series.seconds()).hasSize(240);
        assertThat(series.peak(Series.Second::queued)).isPositive().isEqualTo(summary.maxQueued());
    }
}
