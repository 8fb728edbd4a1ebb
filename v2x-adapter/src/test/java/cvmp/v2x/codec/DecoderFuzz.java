package cvmp.v2x.codec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.testing.Checkout;
import cvmp.v2x.testing.MadeMessages;
import cvmp.v2x.testing.MadeVehicles;
import cvmp.v2x.testing.PublishedMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Fuzz targets: vehicle messages. No decoder may throw, or give a vehicle with an impossible value. */
public final class DecoderFuzz {
    private static final JsonDecoder JSON = new JsonDecoder();

    private DecoderFuzz() {}

    public static List<byte[]> binarySeeds() {
        return Stream.concat(
                        MadeMessages.all().stream(),
                        PublishedMessages.anyPresent().stream().map(PublishedMessages.Sample::bytes))
                .toList();
    }

    public static List<byte[]> jsonSeeds() throws IOException {
        List<String> texts = new ArrayList<>(List.of("""
                {"id":"a","lat":48.0005,"lon":10.99993,"speedMps":9,"headingDeg":180,"lengthM":4.5,
                 "time":1740812400000,"linkEntryTime":1740812390000,"turn":"left","version":1}"""));
        texts.addAll(MadeVehicles.JSON);
        try (Stream<Path> files =
                Checkout.has("data/v2x/json") ? Files.list(Checkout.path("data/v2x/json")) : Stream.empty()) {
            for (Path file : files.sorted().toList()) {
                texts.addAll(
                        file.toString().endsWith(".jsonl")
                                ? Files.readAllLines(file)
                                : List.of(Files.readString(file)));
            }
        }
        return texts.stream().map(text -> text.getBytes(UTF_8)).toList();
    }

    /** The bytes around a message are other senders', so they must make no difference. */
    public static void binary(byte[] data) {
        byte[] framed = new byte[data.length + 64];
        Arrays.fill(framed, (byte) -1);
        System.arraycopy(data, 0, framed, 32, data.length);
        for (int vendorHeaderBytes : new int[] {0, 26}) {
            BinaryDecoder decoder = new BinaryDecoder(vendorHeaderBytes);
            VehicleMessage message = new VehicleMessage();
            DecodeResult result = decoder.decode(data, 0, data.length, message);
            requirePossible(result, message);
            double latDeg = message.latDeg;
            if (decoder.decode(framed, 32, data.length, message) != result
                    || Double.compare(latDeg, message.latDeg) != 0) {
                throw new AssertionError("the decoder read outside the message");
            }
        }
    }

    public static void json(byte[] data) {
        VehicleMessage message = new VehicleMessage();
        JsonDecoder.looksLikeJson(data, 0, data.length);
        requirePossible(JSON.decode(data, 0, data.length, message), message);
    }

    private static void requirePossible(DecodeResult result, VehicleMessage message) {
        if (result == DecodeResult.VEHICLE) {
            assertThat(message.latDeg).isBetween(-90.0, 90.0);
            assertThat(message.lonDeg).isBetween(-180.0, 180.0);
            requireUnknownOrUpTo(164, message.speedMps);
            requireUnknownOrUpTo(360, message.headingDeg);
            requireUnknownOrUpTo(103, message.lengthM);
        }
    }

    private static void requireUnknownOrUpTo(double most, double value) {
        if (value < 0 || value > most) {
            throw new AssertionError(value + " is outside 0 to " + most);
        }
    }
}
