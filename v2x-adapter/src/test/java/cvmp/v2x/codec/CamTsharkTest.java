package cvmp.v2x.codec;

import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.Turn;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.MadeVehicles;
import cvmp.v2x.testing.Tshark;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CamTsharkTest {
    @Test
    void tsharkFindsOurValues(@TempDir Path folder) throws Exception {
        Map<String, String> expected = new HashMap<>(Map.of(
                "its.stationID", "3405705229",
                "cam.stationType", "5",
                "its.latitude", "520012345",
                "its.longitude", "-54321",
                "its.speedValue", "1388",
                "its.headingValue", "2715",
                "its.vehicleLengthValue", "45",
                "its.yawRateValue", "32767",
                "its.curvatureValue", "1023",
                "cam.exteriorLights", ""));
        VehicleMessage turning = MadeVehicles.car();
        turning.turn = Turn.LEFT;
        List<Map<String, String>> read = Tshark.read(
                folder,
                List.of(encoded(MadeVehicles.car()), encoded(turning)),
                expected.keySet().toArray(String[]::new));
        assertThat(read.get(0)).isEqualTo(expected);
        expected.put("cam.exteriorLights", "20");
        assertThat(read.get(1)).isEqualTo(expected);
    }

    @Test
    void tsharkAndWeFindTheTurnSignalBehindAnyOptionalFields(@TempDir Path folder) throws Exception {
        List<byte[]> cams = IntStream.range(0, 128)
                .mapToObj(fields -> MadeVehicles.fullCam(5, fields))
                .toList();
        assertThat(Tshark.read(folder, cams, "its.speedValue", "cam.exteriorLights"))
                .containsOnly(Map.of("its.speedValue", "1388", "cam.exteriorLights", "20"));
        VehicleMessage heard = new VehicleMessage();
        for (byte[] cam : cams) {
            assertThat(new BinaryDecoder(0).decode(cam, 0, cam.length, heard)).isEqualTo(DecodeResult.VEHICLE);
            assertThat(heard.turn).isEqualTo(Turn.LEFT);
            assertThat(heard.speedMps).isEqualTo(13.88);
        }
    }

    private static byte[] encoded(VehicleMessage message) {
        return MadeVehicles.encoded(new CamEncoder(), message);
    }
}
