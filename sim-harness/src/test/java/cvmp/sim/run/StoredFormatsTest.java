package cvmp.sim.run;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.record.Stretch;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.unit.LearnedFile;
import cvmp.rsu.unit.Unit;
import cvmp.sim.testing.Recordings;
import cvmp.v2x.testing.Shared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Version 1 of each format, from four minutes of the {@code crossings} scenario. Users keep such files, so
 * these are never written anew: a new format version gets a folder beside them.
 */
class StoredFormatsTest {
    private static final Path STORED = Shared.root().resolve("sim-harness/src/test/resources/stored/1");

    @Test
    void theSiteFileAndItsLearnedStateOpenWhole() throws IOException {
        Site site = SiteFile.read(STORED.resolve("site.yaml")).site();
        assertThat(SiteFile.toYaml(site).lines().filter(line -> !line.startsWith("#")))
                .containsExactlyElementsOf(Files.readAllLines(STORED.resolve("site.yaml")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
        Unit unit = new Unit(site, new DirectControl(site, (aspects, nowMs) -> {}, StartMode.FIELD), (in, nowMs) -> {});
        LearnedFile.read(STORED.resolve("learned.json"), unit.learned());
        assertThat(Json.MAPPER.readTree(LearnedFile.toBytes(unit.learned())))
                .isEqualTo(Json.MAPPER.readTree(STORED.resolve("learned.json").toFile()));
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
