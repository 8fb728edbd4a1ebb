package cvmp.rsu.broadcast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cvmp.hal.testing.Await;
import cvmp.rsu.signal.DirectControl;
import cvmp.rsu.signal.StartMode;
import cvmp.rsu.site.BadInputException;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.testing.TestSites;
import cvmp.v2x.envelope.ImmediateForward;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.transport.Mosquitto;
import cvmp.v2x.transport.MqttLink;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BroadcastSenderTest {
    private static final Site SITE = TestSites.twoStage();

    @Test
    void theRadioAndTheBrokerGetTheSameMessages(@TempDir Path folder) throws Exception {
        Map<String, String> published = new ConcurrentHashMap<>();
        try (Mosquitto broker = new Mosquitto(folder).start();
                DatagramSocket radio = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
            radio.setSoTimeout(60_000);
            MqttLink link = broker.client(into(published, "spat"), into(published, "map"));
            BroadcastSettings settings = settings(
                    SITE,
                    "{intersectionId: 9, radio: {host: 127.0.0.1, port: " + radio.getLocalPort()
                            + ", mapPsid: 0x8002}}");
            try (BroadcastSender sender =
                    BroadcastSender.start(settings, (topic, bytes) -> link.publish(topic, bytes, false))) {
                DirectControl control = new DirectControl(SITE, (aspects, atMs) -> {}, StartMode.FIELD);
                control.request(0, 0);
                new Broadcaster(SITE, settings, control, true, sender).tick(0, 0, Broadcaster.Operation.FIXED_TIME);
                List<String> datagrams = List.of(receive(radio), receive(radio));
                Await.until("both messages", () -> published.size() == 2);
                assertThat(published.get("spat")).startsWith("0013");
                assertThat(published.get("map")).startsWith("0012");
                assertThat(datagrams)
                        .allMatch(text -> text.contains("\nPSID=0x8002\n"))
                        .anyMatch(text -> text.contains("=SPAT\n") && text.endsWith("=" + published.get("spat") + "\n"))
                        .anyMatch(text -> text.contains("=MAP\n") && text.endsWith("=" + published.get("map") + "\n"));
            }
        }
    }

    @Test
    void aStuckBrokerCostsOldMessagesAndNoTime() throws Exception {
        Semaphore broker = new Semaphore(0);
        List<Byte> sent = new CopyOnWriteArrayList<>();
        try (BroadcastSender sender = BroadcastSender.start(BroadcastSettings.usual(SITE, 1), (topic, bytes) -> {
            sent.add(bytes[0]);
            broker.acquireUninterruptibly();
        })) {
            sender.offer(MessageType.SPAT, new byte[] {0}, 1);
            Await.until("the first message", () -> sent.size() == 1);
            for (byte i = 1; i <= 100; i++) {
                sender.offer(MessageType.SPAT, new byte[] {i}, 1);
            }
            broker.release(2);
            Await.until("the newest message", () -> sent.size() == 2);
            assertThat(sent).containsExactly((byte) 0, (byte) 100);
            assertThat(sender.dropped()).isEqualTo(99);
        }
    }

    @Test
    void whatCannotReachTheRadioIsCountedAndStillPublished() throws Exception {
        BroadcastSettings.Radio radio = new BroadcastSettings.Radio("[nowhere]", 1516, ImmediateForward.USUAL);
        BroadcastSettings settings = new BroadcastSettings(
                Standard.J2735, 9, 3, 4, 9, 36_001, new BroadcastSettings.Topics("spat", "map"), radio);
        List<String> published = new CopyOnWriteArrayList<>();
        try (BroadcastSender sender = BroadcastSender.start(settings, (topic, bytes) -> published.add(topic))) {
            sender.offer(MessageType.SPAT, new byte[1], 1);
            Await.until("it is published", () -> published.contains("spat"));
            assertThat(sender.dropped()).isEqualTo(1);
        }
    }

    @Test
    void readsTheSection() {
        assertThat(BroadcastSettings.read(SiteFile.parse("site.yaml", SiteFile.toYaml(SITE))))
                .isEmpty();
        assertThat(settings(SITE, "{intersectionId: 9}")).isEqualTo(BroadcastSettings.usual(SITE, 9));
        assertThat(
                        settings(
                                SITE,
                                "{intersectionId: 9, region: 3, standard: etsi, mapRevision: 4, stationId: 4000000000, mqtt: false}"))
                .isEqualTo(new BroadcastSettings(Standard.ETSI, 9, 3, 4, 4_000_000_000L, 36_001, null, null));
        assertThat(settings(SITE, "{intersectionId: 9, standard: J2735, unknownTimeMark: 36111}")
                        .unknownTimeMark())
                .isEqualTo(36_111);
    }

    @Test
    void refusesWithLineAndRemedy() {
        Map.of(
                        "{region: 3}", "\"intersectionId\" is missing",
                        "{intersectionId: 9, spatTopic: a/+}", "no + or #",
                        "{intersectionId: 9, radio: {host: \"rsu:1516\"}}", "the port has its own key",
                        "{intersectionId: 9, radio: {host: rsu, spatPsid: 130}}", "such as 8002")
                .forEach((section, message) -> assertThatThrownBy(() -> settings(SITE, section))
                        .isInstanceOf(BadInputException.class)
                        .hasMessageMatching("site.yaml:\\d+: .*")
                        .hasMessageContaining(message));
        Site draft = TestSites.copy(SITE).reviewed(false).build();
        assertThatThrownBy(() -> settings(draft, "{intersectionId: 9, radio: {host: rsu}}"))
                .hasMessageContaining("a draft");
    }

    private static BroadcastSettings settings(Site site, String section) {
        return BroadcastSettings.read(SiteFile.parse("site.yaml", SiteFile.toYaml(site) + "broadcast: " + section))
                .orElseThrow();
    }

    private static MqttLink.Subscription into(Map<String, String> published, String leaf) {
        return new MqttLink.Subscription(
                "cvmp/two-stage/out/" + leaf,
                (bytes, offset, length) ->
                        published.put(leaf, HexFormat.of().withUpperCase().formatHex(bytes, offset, offset + length)));
    }

    private static String receive(DatagramSocket socket) throws Exception {
        DatagramPacket packet = new DatagramPacket(new byte[8192], 8192);
        socket.receive(packet);
        return new String(packet.getData(), 0, packet.getLength(), StandardCharsets.US_ASCII);
    }
}
