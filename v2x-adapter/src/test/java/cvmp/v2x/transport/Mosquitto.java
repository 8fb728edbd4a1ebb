package cvmp.v2x.transport;

import cvmp.hal.testing.Await;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** A real broker on a free loopback port, which a test can kill and start again. */
public final class Mosquitto implements AutoCloseable {
    private final int port = FreePort.onLoopback();
    private final Path config;
    private final List<MqttLink> clients = new CopyOnWriteArrayList<>();
    private Process process;

    /** Does not start it. The settings are lines of mosquitto.conf; with none, anybody may connect. */
    public Mosquitto(Path folder, String... settings) throws IOException {
        config = folder.resolve("mosquitto-" + port + ".conf");
        Files.writeString(
                config,
                "user %s\nlistener %d 127.0.0.1\n%s\n"
                        .formatted(
                                System.getProperty("user.name"),
                                port,
                                settings.length == 0 ? "allow_anonymous true" : String.join("\n", settings)));
    }

    /** Returns once the broker listens. */
    public Mosquitto start() throws Exception {
        Path log = Path.of(config + ".log");
        String program = Files.isExecutable(Path.of("/usr/sbin/mosquitto")) ? "/usr/sbin/mosquitto" : "mosquitto";
        process = new ProcessBuilder(program, "-c", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Await.until("Mosquitto listens", () -> {
            if (!process.isAlive()) {
                throw new AssertionError(Files.readString(log));
            }
            try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return probe.isConnected();
            } catch (IOException e) {
                return false;
            }
        });
        return this;
    }

    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    public long pid() {
        return process.pid();
    }

    public int port() {
        return port;
    }

    public String url() {
        return "tcp://127.0.0.1:" + port;
    }

    /** A connected client, which is closed with the broker. */
    public MqttLink client(MqttLink.Subscription... subscriptions) throws Exception {
        MqttLink link = MqttLink.start(Broker.parse(url()), "test-" + UUID.randomUUID(), List.of(subscriptions), null);
        clients.add(link);
        Await.until("the test's client is connected", () -> link.health().up());
        return link;
    }

    /** A list that grows by the text of each message that is published from now on. */
    public List<String> listen(String filter) throws Exception {
        List<String> heard = new CopyOnWriteArrayList<>();
        client(new MqttLink.Subscription(filter, into(heard)));
        return heard;
    }

    public static MessageSink into(List<String> texts) {
        return (bytes, offset, length) -> texts.add(new String(bytes, offset, length, StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        clients.forEach(MqttLink::close);
        kill();
    }
}
