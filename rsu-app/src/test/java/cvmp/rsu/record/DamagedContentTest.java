package cvmp.rsu.record;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Blocks whose checksums hold, but whose content no recorder wrote. */
class DamagedContentTest {
    @ParameterizedTest
    @ValueSource(strings = {"null", "{}", "{\"site\":\"\",\"learned\":\"\"}", "[]"})
    void aHeaderWithPartsMissingIsRefusedByName(String header) throws IOException {
        RecordingFuzz.check(header.getBytes(UTF_8));
    }

    @Test
    void aBlockThatUnpacksToOver32MibCountsAsDamage() throws IOException {
        byte[] zeros = new byte[(32 << 20) + 1];
        InputStream in = new ByteArrayInputStream(new BlockPacker().pack(zeros, zeros.length));
        assertThatThrownBy(() -> RecordingBlocks.read(in)).isInstanceOf(EOFException.class);
    }
}
