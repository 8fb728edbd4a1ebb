package cvmp.v2x.testing;

import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.CamEncoder;
import cvmp.v2x.codec.VehicleEncoder;
import cvmp.v2x.message.TimeBase;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.uper.BitWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** One car's messages in every form that the unit reads, made here. The full ones have fields that our encoders lack. */
public final class MadeVehicles {
    public static final String ODE = """
            {"metadata": {"payloadType": "us.dot.its.jpo.ode.model.OdeBsmPayload"}, "payload": {"data": {
             "coreData": {"id": "CAFEF00D", "secMark": 26165, "position": {"latitude": 52.0012345, "longitude": -0.0054321},
              "speed": 13.88, "heading": 271.5, "size": {"length": 450}},
             "partII": [{"value": {"lights": {"leftTurnSignalOn": true, "rightTurnSignalOn": false}}}]}}}""";
    public static final String STANDARD_BSM = """
            {"messageId": 20, "value": {"BasicSafetyMessage": {
             "coreData": {"id": "CAFEF00D", "secMark": 26165, "lat": 520012345, "long": -54321, "speed": 694,
              "heading": 21720, "size": {"length": 450}},
             "partII": [{"partII-Id": 0, "partII-Value": {"lights": {"value": "2000", "length": 9}}}]}}}""";
    public static final String ORANGE_1 = """
            {"type": "cam", "message": {"station_id": 3405705229, "generation_delta_time": 1234,
             "basic_container": {"station_type": 5, "reference_position": {"latitude": 520012345, "longitude": -54321}},
             "high_frequency_container": {"speed": 1388, "heading": 2715, "vehicle_length": 45},
             "low_frequency_container": {"exterior_lights": "00100000"}}}""";
    public static final String ORANGE_2 = """
            {"message_type": "cam", "message": {"station_id": 3405705229, "generation_delta_time": 1234,
             "basic_container": {"station_type": 5, "reference_position": {"latitude": 520012345, "longitude": -54321}},
             "high_frequency_container": {"basic_vehicle_container_high_frequency":
              {"speed": {"value": 1388}, "heading": {"value": 2715}, "vehicle_length": {"value": 45}}},
             "low_frequency_container": {"basic_vehicle_container_low_frequency":
              {"exterior_lights": {"left_turn_signal_on": true}}}}}""";
    public static final String NAP = """
            {"fields": {"header": {"messageId": 2, "stationId": 3405705229}, "cam": {"generationDeltaTime": 1234,
             "camParameters": {
              "basicContainer": {"stationType": 5, "referencePosition": {"latitude": 52.0012345, "longitude": -0.0054321}},
              "highFrequencyContainer": {"basicVehicleContainerHighFrequency": {"speed": {"speedValue": 13.88},
               "heading": {"headingValue": 271.5}, "vehicleLength": {"vehicleLengthValue": 4.5}}},
              "lowFrequencyContainer": {"basicVehicleContainerLowFrequency": {"exteriorLights": {"leftTurnSignalOn": true}}}}}}}""";
    public static final String FLAT_NAP = """
            {"stationID": 3405705229, "stationType": 5, "latitude": 52.0012345, "longitude": -0.0054321,
             "speed": 13.88, "heading": 271.5, "length": 4.5}""";
    public static final List<String> JSON = List.of(ODE, STANDARD_BSM, ORANGE_1, ORANGE_2, NAP, FLAT_NAP);

    private static final int LEFT_SIGNAL = 1 << 2;
    private static final int BSM_CORE_BITS = 290;

    private MadeVehicles() {}

    public static VehicleMessage car() {
        VehicleMessage car = new VehicleMessage();
        car.id = 0xCAFE_F00DL;
        car.latDeg = 52.0012345;
        car.lonDeg = -0.0054321;
        car.speedMps = 13.88;
        car.headingDeg = 271.5;
        car.lengthM = 4.5;
        car.timeBase = TimeBase.UNIX;
        car.timeMs = 1_742_890_346_165L;
        return car;
    }

    public static byte[] bsm() {
        return encoded(new BsmEncoder(), car());
    }

    public static byte[] cam() {
        return encoded(new CamEncoder(), car());
    }

    public static byte[] encoded(VehicleEncoder encoder, VehicleMessage message) {
        byte[] out = new byte[VehicleEncoder.MAX_BYTES];
        return Arrays.copyOf(out, encoder.encode(message, out));
    }

    /** With a vehicle class, and a left turn signal behind a random choice of the fields that can come before it. */
    public static byte[] fullBsm(Random random, int vehicleClass) {
        byte[] plain = bsm();
        byte[] bytes = new byte[1024];
        BitWriter out = new BitWriter();
        out.startFrame(bytes, 20);
        out.flag(false).flag(true).flag(false);
        for (int bit = 3 * 8 + 3; bit < 3 * 8 + 3 + BSM_CORE_BITS; bit++) {
            out.flag((plain[bit / 8] << bit % 8 & 0x80) != 0);
        }
        out.bits(3, 1).bits(6, 2).bits(8, 3); // two parts, and first the supplemental one
        out.flag(false).flags(10, 1).bits(8, vehicleClass).bits(5, 0);
        byte[] safety = safetyPart(random);
        out.bits(6, 0).bits(safety.length < 128 ? 8 : 16, safety.length < 128 ? safety.length : 0x8000 | safety.length);
        for (byte b : safety) {
            out.bits(8, b & 0xFF);
        }
        return Arrays.copyOf(bytes, out.finishFrame());
    }

    /** With a left turn signal behind the chosen optional fields, of which there are seven. */
    public static byte[] fullCam(int stationType, int optionalFields) {
        byte[] bytes = new byte[256];
        BitWriter out = new BitWriter();
        out.startItsMessage(bytes, 2, 0xCAFE_F00DL);
        out.bits(16, 1234).flag(false).flag(true).flag(false);
        out.flag(false)
                .bits(8, stationType)
                .bits(31, 520_012_345L + 900_000_000)
                .bits(32, 1_800_000_000L - 54_321);
        out.bits(12, 100).bits(12, 90).bits(12, 0).bits(20, 101_000).bits(4, 5);
        out.bits(2, 0)
                .flags(7, optionalFields)
                .bits(12, 2715)
                .bits(7, 9)
                .bits(14, 1388)
                .bits(7, 9)
                .bits(2, 0);
        out.bits(10, 44).bits(3, 0).bits(6, 17).bits(9, 165).bits(7, 3);
        out.bits(11, 1030).bits(3, 2).bits(3, 0).bits(16, 32_800).bits(4, 3);
        int[] widths = {7, 4, 17, 16, 16, 3};
        for (int field = 0; field < widths.length; field++) {
            if ((optionalFields >> field & 1) != 0) {
                out.bits(widths[field], 5);
            }
        }
        if ((optionalFields >> widths.length & 1) != 0) {
            out.flag(false)
                    .flag(true)
                    .bits(31, 1_400_000_000)
                    .bits(32, 1_800_000_000)
                    .bits(27, 77); // tolling zone
        }
        out.flag(false).bits(4, 0).flags(8, LEFT_SIGNAL).bits(6, 0);
        return Arrays.copyOf(bytes, out.finish());
    }

    private static byte[] safetyPart(Random random) {
        byte[] bytes = new byte[1024];
        BitWriter out = new BitWriter();
        out.startItsMessage(bytes, 0, 0); // only to start the writer
        int present = random.nextInt(8);
        out.flag(false).flags(4, present | 8);
        if ((present & 1) != 0) {
            // The edition of 2024 has a fourteenth event, which makes the string longer than its usual size.
            boolean longer = random.nextBoolean();
            out.flag(longer).bits(longer ? 8 + 14 : 13, longer ? 14 << 14 | 1 : 1);
        }
        if ((present & 2) != 0) {
            pathHistory(random, out);
        }
        if ((present & 4) != 0) {
            out.flag(false).bits(24, random.nextInt(1 << 23));
        }
        out.flag(false).flags(9, LEFT_SIGNAL);
        return Arrays.copyOfRange(bytes, 6, out.finish());
    }

    private static void pathHistory(Random random, BitWriter out) {
        int present = random.nextInt(4);
        out.flag(false).flags(2, present);
        if ((present & 1) != 0) {
            int inPosition = random.nextInt(256);
            out.flag(false).flags(8, inPosition);
            if ((inPosition & 1) != 0) {
                int inTime = random.nextInt(128);
                noise(random, out.flags(7, inTime), inTime, 12, 4, 5, 5, 6, 16, 11);
            }
            noise(random, out, 0b11, 32, 31);
            noise(random, out, inPosition >> 1, 16, 15, 16, 32, 6, 8, 8);
        }
        noise(random, out, present >> 1, 8);
        int crumbs = 1 + random.nextInt(23);
        out.bits(5, crumbs - 1);
        for (int crumb = 0; crumb < crumbs; crumb++) {
            int inCrumb = random.nextInt(8);
            noise(random, out.flag(false).flags(3, inCrumb), inCrumb << 4 | 0b1111, 18, 18, 12, 16, 13, 32, 8);
        }
    }

    /** Writes random bits for each field that is present. */
    private static void noise(Random random, BitWriter out, int present, int... widths) {
        for (int field = 0; field < widths.length; field++) {
            if ((present >> field & 1) != 0) {
                out.bits(widths[field], random.nextLong(1L << widths[field]));
            }
        }
    }
}
