package cvmp.rsu.field;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import cvmp.hal.testing.Await;
import cvmp.rsu.mapimport.ImportedSites;
import cvmp.rsu.mapimport.TucsonDrive;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.v2x.testing.PublishedMessages.Sample;
import cvmp.v2x.transport.Mosquitto;
import cvmp.v2x.transport.MqttLink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every recorded message, unchanged and in order, through Mosquitto to {@code cvmp run}. They come much faster than
 * they were driven, so {@code TucsonDrivesTest} judges each one at its true time.
 */
class TucsonRunTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int BURST = 100;

    private MqttLink radio;
    private StatusPageClient page;
    private long sent;

    @Test
    void eachDriveIsOneVehicleOnItsApproach(@TempDir Path folder) throws Exception {
        for (TucsonDrive drive : TucsonDrive.values()) {
            sent = 0;
            assertOneVehicleOnItsApproach(drive, Files.createDirectory(folder.resolve(drive.name())));
        }
    }

    private void assertOneVehicleOnItsApproach(TucsonDrive drive, Path folder) throws Exception {
        Site site = ImportedSites.site("speedway-mountain");
        Path file = folder.resolve("tucson.yaml");
        Files.writeString(file, SiteFile.toYaml(site));
        List<Sample> samples = drive.samples();
        int[] wayIn = IntStream.range(0, samples.size())
                .filter(i -> drive.isOnTheWayIn(site, samples.get(i)))
                .toArray();
        int middle = wayIn[wayIn.length / 2];
        int end = wayIn[wayIn.length - 1] + 1;

        try (Mosquitto broker = new Mosquitto(folder).start();
                CvmpProcess unit = new CvmpProcess(CvmpProcess.command("run", file, "--mqtt", broker.url()), folder)) {
            List<String> totals = broker.listen("cvmp/draft/totals");
            radio = broker.client();
            page = StatusPageClient.of(unit);
            Await.until("the unit is connected", () -> !totals.isEmpty());

            long offSite = send(samples.subList(0, wayIn[0]));
            send(samples.subList(wayIn[0], middle));
            Await.until("the vehicle has a weight", () -> !latestWeights(totals).isEmpty());
            double first = latestWeights(totals).getOrDefault(drive.approach, Double.NaN);
            Await.until("its travel time grows", () -> latestWeights(totals).getOrDefault(drive.approach, 0.0) > first);
            assertThat(status().path("trackedVehicles").asInt()).isEqualTo(1);
            offSite = send(samples.subList(middle, end)) - offSite;
            send(samples.subList(end, samples.size()));

            assertThat((double) offSite / (end - wayIn[0])).isLessThanOrEqualTo(0.05);
            for (String each : totals) {
                assertThat(weights(each).keySet()).isSubsetOf(drive.approach);
            }
            assertThat(status().at("/messages/malformed").asInt()).isZero();
            assertThat(status().path("faults")).isEmpty();
        }
    }

    /** Gives the number so far that lay on no lane. The recordings repeat some messages, which count as stale. */
    private long send(List<Sample> samples) throws Exception {
        for (int from = 0; from < samples.size(); from += BURST) {
            for (Sample sample : samples.subList(from, Math.min(from + BURST, samples.size()))) {
                radio.publish("cvmp/draft/in/uper", sample.bytes(), false);
                sent++;
            }
            Await.until(
                    "every message is counted",
                    () -> sent
                            == status().path("messages")
                                    .valueStream()
                                    .mapToLong(JsonNode::asLong)
                                    .sum());
            assertThat(status().path("trackedVehicles").asInt()).isLessThanOrEqualTo(1);
        }
        return status().at("/messages/off_site").asLong();
    }

    private JsonNode status() throws IOException {
        return JSON.readTree(page.get("status.json"));
    }

    private static Map<String, Double> latestWeights(List<String> totals) throws IOException {
        return weights(totals.get(totals.size() - 1));
    }

    /** The travel-time weight of each approach that has any. */
    private static Map<String, Double> weights(String totals) throws IOException {
        Map<String, Double> weights = new HashMap<>();
        for (JsonNode movement : JSON.readTree(totals).path("movements")) {
            weights.merge(movement.path("from").asText(), movement.path("cvMp").asDouble(), Double::sum);
        }
        weights.values().removeIf(weight -> weight == 0);
        return weights;
    }
}
