package cvmp.v2x.spat;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.map.Intersection;
import cvmp.v2x.map.Node;
import cvmp.v2x.priority.YearTime;
import cvmp.v2x.testing.Tshark;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpatEncoderTest {
    private static final Intersection JUNCTION =
            new Intersection("", 3, 2501, 42, new Node.Position(0, 0), 0, Double.NaN, List.of());

    @Test
    void tsharkFindsOurValuesAcrossTheHour(@TempDir Path folder) throws Exception {
        List<byte[]> messages = new ArrayList<>();
        for (Standard standard : Standard.values()) {
            Spat spat = new Spat(new int[] {2, 4, 200});
            SpatEncoder encoder = new SpatEncoder(standard, JUNCTION, 77, SpatEncoder.UNKNOWN_MARK, spat);
            spat.utcMs = Instant.parse("2026-01-02T00:59:58.250Z").toEpochMilli();
            spat.status = Spat.TRAFFIC_DEPENDENT;
            spat.states[0] = PhaseState.PROTECTED_MOVEMENT;
            spat.minEndMs[0] = spat.utcMs + 1000;
            spat.maxEndMs[0] = spat.utcMs + 30_000;
            spat.states[1] = PhaseState.STOP_AND_REMAIN;
            spat.minEndMs[1] = spat.utcMs + 5000;
            spat.states[2] = PhaseState.DARK;
            messages.add(encoded(encoder));
            spat.utcMs += 100;
            messages.add(encoded(encoder));
            spat.minEndMs[0] += 100;
            messages.add(encoded(encoder));
        }
        Map<String, String> expected = Map.of(
                "dsrc.region", "3",
                "dsrc.id", "2501",
                "dsrc.intersectionState.status", "0200",
                "dsrc.moy", "1499",
                "dsrc.timeStamp", "1499,58250",
                "dsrc.signalGroup", "2,4,200",
                "dsrc.eventState", "6,3,1",
                "dsrc.minEndTime", "35992,32",
                "dsrc.maxEndTime", "282,36001");
        List<String> fields = new ArrayList<>(expected.keySet());
        fields.add("dsrc.revision");
        List<Map<String, String>> read = Tshark.read(folder, messages, fields.toArray(String[]::new));
        assertThat(read.get(0)).containsAllEntriesOf(expected);
        Map<String, String> european = new HashMap<>(expected);
        european.put("dsrc.maxEndTime", "282,36000");
        assertThat(read.get(3)).containsAllEntriesOf(european);
        assertThat(read)
                .extracting(packet -> packet.get("dsrc.revision"))
                .containsExactly("0", "0", "1", "42", "42", "42");
    }

    @Test
    void tsharkFindsTheForecastAndTheEventsThatFollow(@TempDir Path folder) throws Exception {
        Spat spat = new Spat(new int[] {1, 2});
        spat.states[0] = PhaseState.PERMISSIVE_MOVEMENT;
        spat.minEndMs[0] = 2000;
        spat.likelyEndMs[0] = 9000;
        spat.likelyChance[0] = 0.8;
        spat.transitionMs[0] = 3000;
        spat.nextStates[0] = PhaseState.STOP_AND_REMAIN;
        spat.states[1] = PhaseState.PRE_MOVEMENT;
        spat.minEndMs[1] = spat.likelyEndMs[1] = spat.maxEndMs[1] = 1000;
        spat.likelyChance[1] = 1;
        spat.nextStates[1] = PhaseState.PROTECTED_MOVEMENT;
        Map<String, String> expected = Map.of(
                "dsrc.eventState", "5,7,3,4,6",
                "dsrc.minEndTime", "20,50,10",
                "dsrc.likelyTime", "90,120,10",
                "dsrc.maxEndTime", "36000,36000,10",
                "dsrc.confidence", "7,7,15");
        byte[] bytes = encoded(new SpatEncoder(Standard.ETSI, JUNCTION, 77, SpatEncoder.UNKNOWN_MARK, spat));
        assertThat(Tshark.read(folder, List.of(bytes), expected.keySet().toArray(String[]::new)))
                .containsExactly(expected);
    }

    @Test
    void theMinuteOfTheYearAgreesWithTheCalendar() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            long utcMs = random.nextLong(-1L << 40, 1L << 43);
            ZonedDateTime time = Instant.ofEpochMilli(utcMs).atZone(ZoneOffset.UTC);
            assertThat(YearTime.minuteOfYear(utcMs))
                    .isEqualTo((time.getDayOfYear() - 1) * 1440 + time.getHour() * 60 + time.getMinute());
        }
    }

    private static byte[] encoded(SpatEncoder encoder) {
        byte[] bytes = new byte[encoder.maxBytes()];
        return Arrays.copyOf(bytes, encoder.encode(bytes));
    }
}
