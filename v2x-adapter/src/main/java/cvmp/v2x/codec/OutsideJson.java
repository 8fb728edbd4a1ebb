package cvmp.v2x.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.IOException;

/** Parses JSON that others send, within bounds, and keeps nothing of it. Thread-safe. */
public final class OutsideJson {
    static final int MAX_DEPTH = 32;

    private static final int MAX_NUMBER_CHARS = 64;
    private static final ObjectReader READER = new ObjectMapper(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxNestingDepth(MAX_DEPTH)
                            .maxNumberLength(MAX_NUMBER_CHARS)
                            .build())
                    // Jackson would keep thousands of keys for later messages, and senders choose how long they are.
                    .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
                    .build())
            .reader()
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private OutsideJson() {}

    /** Past a bound, the exception is a {@code StreamConstraintsException}. */
    public static JsonNode parse(byte[] data, int offset, int length) throws IOException {
        return READER.readTree(data, offset, length);
    }
}
