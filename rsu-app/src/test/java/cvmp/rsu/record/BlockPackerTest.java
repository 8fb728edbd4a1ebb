package cvmp.rsu.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BlockPackerTest {
    @Test
    void blocksOfAnyLengthReadBack() throws Exception {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        BlockPacker packer = new BlockPacker();
        for (byte[] data : new byte[][] {noise, new byte[noise.length]}) {
            for (int length : new int[] {1, 16_383, 16_384, 16_385, 32_768, data.length, 7}) {
                InputStream block = new ByteArrayInputStream(packer.pack(data, length));
                assertThat(RecordingBlocks.read(block)).isEqualTo(Arrays.copyOf(data, length));
                assertThat(RecordingBlocks.read(block)).isNull();
            }
        }
    }
}
