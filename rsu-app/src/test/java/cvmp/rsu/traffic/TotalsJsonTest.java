package cvmp.rsu.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.rsu.testing.TestSites;
import cvmp.rsu.testing.VehicleMessages;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TotalsJsonTest {
    private static String json() {
        Traffic traffic = new Traffic(TestSites.withLeftTurns());
        traffic.tracker().hear(VehicleMessages.towards(1, "north", 50, 0), 0, 0);
        traffic.update(3000);
        return new String(TotalsJson.write(traffic.totals()), StandardCharsets.UTF_8);
    }

    private static Optional<Totals> read(String json) {
        return TotalsJson.read(json.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void totalsSurviveTheRoundTrip() {
        assertThat(new String(TotalsJson.write(read(json()).orElseThrow()), StandardCharsets.UTF_8))
                .isEqualTo(json());
    }

    @Test
    void otherVersionsAndImpossibleNumbersAreRefused() {
        assertThat(read(json().replace("\"version\":1", "\"version\":2"))).isEmpty();
        assertThat(read(json().replace("\"queueM\":0.0", "\"queueM\":-1"))).isEmpty();
        assertThat(read(json().replace("\"queueM\":0.0", "\"queueM\":1e999"))).isEmpty();
        assertThat(read(json().replace("\"ratio\":0.", "\"ratio\":7."))).isEmpty();
        assertThat(read("[".repeat(100_000))).isEmpty();
    }

    @Test
    void noTruncationIsTakenForTotals() {
        String json = json();
        for (int length = 0; length < json.length(); length++) {
            assertThat(read(json.substring(0, length))).isEmpty();
        }
    }
}
