package cvmp.v2x.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.testing.Await;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MqttTlsTest {
    private static final Broker.Login LOGIN = new Broker.Login("unit", "open-sesame");

    @TempDir
    static Path folder;

    private static Mosquitto broker;

    @BeforeAll
    static void startBroker() throws Exception {
        for (String name : List.of("broker", "unit")) {
            run(
                    folder,
                    "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=" + name
                            + " -addext subjectAltName=IP:127.0.0.1 -keyout " + name + ".key -out " + name + ".pem");
        }
        run(folder, "mosquitto_passwd -c -b passwords unit open-sesame");
        broker = new Mosquitto(
                        folder,
                        "certfile " + folder.resolve("broker.pem"),
                        "keyfile " + folder.resolve("broker.key"),
                        "cafile " + folder.resolve("unit.pem"),
                        "require_certificate true",
                        "password_file " + folder.resolve("passwords"))
                .start();
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    static void run(Path where, String command) throws Exception {
        Process process = new ProcessBuilder(command.split(" ", -1))
                .directory(where.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }

    private static Transport.Health outcome(String host, String authority, Broker.Login login) throws Exception {
        SSLContext trust =
                PemFiles.context(folder.resolve(authority), folder.resolve("unit.pem"), folder.resolve("unit.key"));
        Broker address = Broker.parse("ssl://" + host + ":" + broker.port()).with(trust, login);
        try (MqttLink link = MqttLink.start(address, "tls", List.of(), null)) {
            Await.until("the broker has answered", () -> !link.health().detail().matches(".*(connecting|Timed out.*)"));
            return link.health();
        }
    }

    @Test
    void connectsWithCertificateAndPassword() throws Exception {
        assertThat(outcome("127.0.0.1", "broker.pem", LOGIN).up()).isTrue();
    }

    @Test
    void refusesABrokerOfAnotherAuthorityOrName() throws Exception {
        assertThat(outcome("127.0.0.1", "unit.pem", LOGIN).detail()).contains("certification path");
        assertThat(outcome("localhost", "broker.pem", LOGIN).detail()).contains("matching localhost");
    }

    @Test
    void aWrongPasswordIsNamedButNotShown() throws Exception {
        assertThat(outcome("127.0.0.1", "broker.pem", new Broker.Login("unit", "mistyped"))
                        .detail())
                .contains("Not authorized")
                .doesNotContain("mistyped");
        assertThat(LOGIN.toString()).doesNotContain("sesame");
        assertThatThrownBy(() -> Broker.parse("tcp://unit:open-sesame@127.0.0.1"))
                .hasMessageContaining("credentialsFile")
                .hasMessageNotContaining("sesame");
    }

    @Test
    void filesOfTheWrongKindAreNamed() {
        Path key = folder.resolve("unit.key");
        Path certificate = folder.resolve("unit.pem");
        assertThatThrownBy(() -> PemFiles.context(key, null, null)).hasMessageContaining("unit.key holds no cert");
        assertThatThrownBy(() -> PemFiles.context(null, certificate, certificate))
                .hasMessageContaining("openssl pkcs8");
    }
}
