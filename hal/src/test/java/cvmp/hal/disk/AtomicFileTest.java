package cvmp.hal.disk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @Test
    void aFullDiskLeavesTheOldFileAndNoDraft(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("state"), "the oldest");
        Files.writeString(folder.resolve("state.new"), "what a power cut left");
        AtomicFile.write(file, "old".getBytes(UTF_8));

        Files.createSymbolicLink(folder.resolve("state.new"), Path.of("/dev/full"));
        assertThatThrownBy(() -> AtomicFile.write(file, "new".getBytes(UTF_8))).isInstanceOf(IOException.class);

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("state");
    }
}
