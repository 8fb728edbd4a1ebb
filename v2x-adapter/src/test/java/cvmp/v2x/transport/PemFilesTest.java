package cvmp.v2x.transport;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PemFilesTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void makeCertificate() throws Exception {
        String command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=unit"
                + " -keyout unit.key -out unit.pem";
        MqttTlsTest.run(folder, command);
    }

    private static Path savedAs(String encoding, String name) throws IOException {
        String text = Files.readString(folder.resolve(name)).replace("\n", "\r\n");
        return Files.writeString(folder.resolve(encoding + name), "\uFEFF" + text, Charset.forName(encoding));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsFilesAsWindowsSavesThem(String encoding) throws IOException {
        Path certificate = savedAs(encoding, "unit.pem");
        Path key = savedAs(encoding, "unit.key");
        assertThatNoException().isThrownBy(() -> PemFiles.context(certificate, certificate, key));
    }

    @Test
    void aFileOverTheLimitIsRefusedAndNotCut() throws IOException {
        String pem = Files.readString(folder.resolve("unit.pem"));
        Path large = Files.writeString(folder.resolve("large.pem"), pem + "\n".repeat((1 << 20) + 1 - pem.length()));
        assertThatThrownBy(() -> PemFiles.context(large, null, null)).hasMessageContaining("larger than the limit");
    }
}
