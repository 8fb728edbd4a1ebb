package cvmp.v2x.codec;

import static cvmp.v2x.testing.MadeVehicles.car;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EncodersTest {
    private final List<VehicleEncoder> encoders = List.of(new BsmEncoder(), new CamEncoder(), new ReportEncoder());
    private final BinaryDecoder binary = new BinaryDecoder(0);
    private final JsonDecoder json = new JsonDecoder();
    private final VehicleMessage heard = new VehicleMessage();

    @Test
    void whatIsEncodedIsHeard() {
        Random random = new Random(1);
        VehicleMessage sent = car();
        for (int i = 0; i < 2000; i++) {
            sent.id = random.nextLong(1L << 32);
            sent.latDeg = random.nextDouble(-90, 90);
            sent.lonDeg = random.nextDouble(-180, 180);
            sent.speedMps = random.nextDouble(60);
            sent.headingDeg = random.nextDouble(359.9);
            sent.turn = new Turn[] {Turn.LEFT, Turn.RIGHT, null}[i % 3];
            for (VehicleEncoder encoder : encoders) {
                assertThat(roundTrip(encoder, sent)).isEqualTo(DecodeResult.VEHICLE);
                assertThat(heard.id).isEqualTo(sent.id);
                assertThat(heard.latDeg).isCloseTo(sent.latDeg, within(0.6e-7));
                assertThat(heard.lonDeg).isCloseTo(sent.lonDeg, within(0.6e-7));
                assertThat(heard.speedMps).isCloseTo(sent.speedMps, within(0.011));
                assertThat(heard.headingDeg).isCloseTo(sent.headingDeg, within(0.051));
                assertThat(heard.lengthM).isEqualTo(4.5);
                assertThat(heard.turn).isEqualTo(sent.turn);
                assertThat(heard.turnIsHint).isEqualTo(sent.turn != null && !(encoder instanceof ReportEncoder));
            }
        }
    }

    @Test
    void eachFormatHasItsOwnClock() {
        roundTrip(new BsmEncoder(), car());
        assertThat(heard.timeMs).isEqualTo(26_165);
        roundTrip(new CamEncoder(), car());
        assertThat(heard.timeMs).isEqualTo((1_742_890_346_165L - 1_072_915_200_000L + 5000) % 65_536);
        roundTrip(new ReportEncoder(), car());
        assertThat(heard.timeMs).isEqualTo(1_742_890_346_165L);
    }

    @Test
    void unavailableStaysUnavailable() {
        for (VehicleEncoder encoder : encoders) {
            VehicleMessage sent = car();
            sent.speedMps = Double.NaN;
            sent.headingDeg = Double.NaN;
            sent.lengthM = Double.NaN;
            assertThat(roundTrip(encoder, sent)).isEqualTo(DecodeResult.VEHICLE);
            assertThat(List.of(heard.speedMps, heard.headingDeg, heard.lengthM)).containsOnly(Double.NaN);
            sent.lonDeg = Double.NaN;
            assertThat(roundTrip(encoder, sent)).isEqualTo(DecodeResult.NO_POSITION);
        }
    }

    @Test
    void theLongestReportFits() {
        VehicleMessage sent = car();
        sent.id = Long.MIN_VALUE;
        sent.timeMs = Long.MIN_VALUE;
        sent.linkEntryMs = Long.MIN_VALUE + 1;
        sent.speedMps = -999_999;
        sent.headingDeg = -999_999;
        sent.lengthM = -999_999;
        sent.turn = Turn.STRAIGHT;
        assertThat(roundTrip(new ReportEncoder(), sent)).isEqualTo(DecodeResult.VEHICLE);
        assertThat(heard.id).isEqualTo(Long.MIN_VALUE);
    }

    private DecodeResult roundTrip(VehicleEncoder encoder, VehicleMessage sent) {
        byte[] out = new byte[VehicleEncoder.MAX_BYTES];
        int length = encoder.encode(sent, out);
        return JsonDecoder.looksLikeJson(out, 0, length)
                ? json.decode(out, 0, length, heard)
                : binary.decode(out, 0, length, heard);
    }
}
