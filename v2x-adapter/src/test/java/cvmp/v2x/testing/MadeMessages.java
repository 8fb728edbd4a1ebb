package cvmp.v2x.testing;

import cvmp.v2x.envelope.Standard;
import cvmp.v2x.priority.AccessPoint;
import cvmp.v2x.priority.RequestStatus;
import cvmp.v2x.priority.RequestType;
import cvmp.v2x.priority.SignalRequestCodec;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.SignalStatusCodec;
import cvmp.v2x.priority.SignalStatusMessage;
import cvmp.v2x.priority.VehicleRole;
import cvmp.v2x.spat.Spat;
import cvmp.v2x.spat.SpatEncoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.zip.GZIPOutputStream;

/** Messages and envelopes that the project makes itself, so that a plain clone can test its readers. */
public final class MadeMessages {
    private static final HexFormat HEX = HexFormat.of();
    private static final String STATION = "020000000001";
    private static final String BROADCAST = "ffffffffffff";

    private MadeMessages() {}

    /** A late bus that updates its request. */
    public static SignalRequestMessage bus(Standard standard) {
        SignalRequestMessage bus = new SignalRequestMessage();
        bus.standard = standard;
        bus.sent.minute = 98_917;
        bus.sent.millisecond = 23_692;
        bus.sequence = 87;
        bus.vehicleId = 0xCAFE_F00DL;
        bus.idIsStation = true;
        bus.role = VehicleRole.PUBLIC_TRANSPORT;
        bus.subrole = 2;
        bus.importance = 9;
        bus.latDeg = 53.5485106;
        bus.lonDeg = -9.988648;
        bus.headingDeg = 90.25;
        bus.speedMps = 4.64;
        bus.routeName.append("M5");
        bus.transitStatus = SignalRequestMessage.DOOR_OPEN;
        bus.occupancy = 4;
        bus.aheadOfScheduleS = -120;
        SignalRequestMessage.Request request = bus.addRequest();
        request.region = 3;
        request.intersectionId = 42;
        request.requestId = 5;
        request.type = RequestType.UPDATE;
        request.inbound.set(AccessPoint.Kind.CONNECTION, 9);
        request.outbound.set(AccessPoint.Kind.LANE, 7);
        request.arrival.minute = 98_917;
        request.arrival.millisecond = 40_000;
        request.durationMs = 4000;
        return bus;
    }

    /** The junction's answer to {@link #bus}. */
    public static SignalStatusMessage grant(Standard standard) {
        SignalRequestMessage bus = bus(standard);
        SignalRequestMessage.Request request = bus.request(0);
        SignalStatusMessage grant = new SignalStatusMessage();
        grant.standard = standard;
        grant.stationId = 42;
        grant.sent.set(bus.sent);
        grant.sequence = 2;
        SignalStatusMessage.Answer answer = grant.addAnswer();
        answer.region = request.region;
        answer.intersectionId = request.intersectionId;
        answer.revision = 11;
        answer.vehicleId = bus.vehicleId;
        answer.idIsStation = true;
        answer.requestId = request.requestId;
        answer.requestSequence = bus.sequence;
        answer.role = bus.role;
        answer.inbound.set(request.inbound);
        answer.outbound.set(request.outbound);
        answer.arrival.set(request.arrival);
        answer.durationMs = request.durationMs;
        answer.status = RequestStatus.GRANTED;
        return grant;
    }

    public static byte[] request(Standard standard) {
        byte[] bytes = new byte[SignalRequestCodec.MAX_BYTES];
        return Arrays.copyOf(bytes, new SignalRequestCodec().encode(bus(standard), bytes));
    }

    public static byte[] status(Standard standard) {
        byte[] bytes = new byte[SignalStatusCodec.MAX_BYTES];
        return Arrays.copyOf(bytes, new SignalStatusCodec().encode(grant(standard), bytes));
    }

    public static byte[] spat(Standard standard) {
        SpatEncoder encoder = new SpatEncoder(
                standard, MadeMap.sixPhases().intersection(), 42, SpatEncoder.UNKNOWN_MARK, new Spat(new int[] {2, 4}));
        byte[] bytes = new byte[encoder.maxBytes()];
        return Arrays.copyOf(bytes, encoder.encode(bytes));
    }

    /** Every type of binary message that we can write, bare. */
    public static List<byte[]> messages() {
        List<byte[]> all = new ArrayList<>(List.of(
                MadeVehicles.bsm(),
                MadeVehicles.cam(),
                MadeVehicles.fullBsm(new Random(7), 10),
                MadeVehicles.fullCam(5, 127)));
        for (Standard standard : Standard.values()) {
            all.addAll(List.of(
                    request(standard),
                    status(standard),
                    spat(standard),
                    MadeMap.european().bytes(standard)));
        }
        return all;
    }

    /** Those, each in every envelope. */
    public static List<byte[]> all() {
        return messages().stream()
                .flatMap(message -> inEveryEnvelope(message).values().stream())
                .toList();
    }

    /** A bare message in each envelope of its standard, by name. Those named "ethernet ..." are whole frames. */
    public static Map<String, byte[]> inEveryEnvelope(byte[] message) {
        String bare = HEX.formatHex(message);
        boolean american = message[0] == 0;
        Map<String, String> packets = new LinkedHashMap<>();
        Map<String, String> forms = new LinkedHashMap<>(Map.of("bare", bare));
        if (american) {
            forms.put("unsecured", unsecured(bare));
            forms.put("signed", signed(bare));
            packets.put("wsmp", "030020" + perLength(unsecured(bare)));
            packets.put("wsmp with extensions, signed", "0b030f01ac10010c0401940020" + perLength(signed(bare)));
        } else {
            int port = switch (message[1]) {
                case 2 -> 2001;
                case 4 -> 2004;
                case 5 -> 2003;
                default -> 1998 + message[1];
            };
            String btp = "%04x0000".formatted(port) + bare;
            String length = "%04x".formatted(btp.length() / 2);
            String source = "1400" + STATION + "00".repeat(16);
            String singleHop = "20500280" + length + "0100" + source + "00000000" + btp;
            IntFunction<String> toArea = sequence ->
                    "20400280" + length + "0a00" + "%04x0000".formatted(sequence) + source + "00".repeat(16) + btp;
            forms.put("btp", btp);
            packets.put("geonetworking", "11001a01" + singleHop);
            packets.put("geonetworking to an area", "11001a0a" + toArea.apply(1));
            packets.put("geonetworking, signed", "12001a0a" + signed(toArea.apply(2)));
            packets.put("geonetworking version 0", "01001a01" + singleHop);
            // The older security headers: a generation time, the payload, and a signature that is only filler.
            String time = perLength("00" + "0001e0c000000000");
            IntFunction<String> payload = sequence -> "01" + perLength(toArea.apply(sequence));
            String signature = perLength("010000" + "22".repeat(64));
            packets.put("geonetworking, signed as in 1.2.1", "02001a0a" + "02" + time + payload.apply(3) + signature);
            packets.put(
                    "geonetworking, signed as in 1.1.1",
                    "02001a0a" + "0100" + time + perLength(payload.apply(4)) + signature);
        }
        String etherType = american ? "88dc" : "8947";
        packets.forEach((name, packet) -> {
            String wifi =
                    "88000000" + BROADCAST + STATION + BROADCAST + "00002000" + "aaaa03000000" + etherType + packet;
            forms.put(name, packet);
            forms.put("ethernet " + name, BROADCAST + STATION + etherType + packet);
            forms.put("wifi " + name, wifi);
            forms.put("radiotap " + name, "0000080000000000" + wifi);
        });
        Map<String, byte[]> bytes = new LinkedHashMap<>();
        forms.forEach((name, hex) -> bytes.put(name, HEX.parseHex(hex)));
        return bytes;
    }

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static String unsecured(String payload) {
        int bytes = payload.length() / 2;
        return "0380" + (bytes < 128 ? "%02x" : bytes < 256 ? "81%02x" : "82%04x").formatted(bytes) + payload;
    }

    /** IEEE 1609.2, with a certificate's digest as the signer and a signature that is only filler. */
    private static String signed(String payload) {
        return "03810040" + unsecured(payload) + "400124" + "0001e0c000000000" + "80" + "11".repeat(8) + "8080"
                + "22".repeat(64);
    }

    private static String perLength(String payload) {
        int bytes = payload.length() / 2;
        return (bytes < 128 ? "%02x".formatted(bytes) : "%04x".formatted(0x8000 | bytes)) + payload;
    }
}
