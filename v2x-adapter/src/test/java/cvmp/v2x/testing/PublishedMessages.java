package cvmp.v2x.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** Published V2X messages, with the values that independent decoders read from them. */
public final class PublishedMessages {
    private PublishedMessages() {}

    /** One line of a sample file. */
    public record Sample(JsonNode line) {
        public String name() {
            return line.path("name").asText();
        }

        public String hex() {
            return line.path("hex").asText();
        }

        public byte[] bytes() {
            return HexFormat.of().parseHex(hex());
        }

        public JsonNode expect() {
            return line.path("expect");
        }

        public int vendorHeaderBytes() {
            return line.path("layers").path(0).asText().equals("vendor-prefix") ? 26 : 0;
        }
    }

    public static List<Sample> read(String... files) {
        List<Sample> samples = new ArrayList<>();
        ObjectMapper mapper = new ObjectMapper();
        try {
            for (String file : files) {
                for (String line : Files.readAllLines(Checkout.path("data/v2x/" + file))) {
                    samples.add(new Sample(mapper.readTree(line)));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return samples;
    }

    /** Every binary sample but the drives. */
    public static List<Sample> all() {
        return read(
                "j2735-bsm.jsonl",
                "j2735-map.jsonl",
                "j2735-spat.jsonl",
                "j2735-other.jsonl",
                "j2735-generated.jsonl",
                "etsi.jsonl",
                "speedway-mountain/map.jsonl");
    }

    /** The same, or none in a clone that has no outside data. */
    public static List<Sample> anyPresent() {
        return Checkout.has("data/v2x") ? all() : List.of();
    }

    /** Those whose decoded form has this key somewhere, such as MapData. */
    public static List<Sample> with(String key) {
        return all().stream()
                .filter(sample -> !sample.expect().findPath(key).isMissingNode())
                .toList();
    }

    public static Sample named(String name) {
        return all().stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** A copy with one to four bits flipped, and one time in four cut short as well. */
    public static byte[] damaged(byte[] bytes, Random random) {
        byte[] copy = Arrays.copyOf(bytes, random.nextInt(4) == 0 ? 1 + random.nextInt(bytes.length) : bytes.length);
        for (int flips = 1 + random.nextInt(4); flips > 0; flips--) {
            copy[random.nextInt(copy.length)] ^= (byte) (1 << random.nextInt(8));
        }
        return copy;
    }
}
