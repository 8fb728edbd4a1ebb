package cvmp.v2x.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cvmp.hal.testing.Await;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class UdpTest {
    @Test
    void waitsForItsPortThenTakesOneMessageADatagram() throws Exception {
        DatagramSocket occupant = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        InetSocketAddress address = InetSocketAddress.createUnresolved("127.0.0.1", occupant.getLocalPort());
        List<String> heard = new CopyOnWriteArrayList<>();
        try (UdpReceiver receiver = UdpReceiver.start(address, Mosquitto.into(heard));
                UdpSender sender = new UdpSender(address)) {
            Await.until("the cause is named", () -> receiver.health().detail().contains("in use"));
            occupant.close();
            Await.until("it listens", () -> receiver.health().up());

            sender.accept(new byte[40_000], 0, 40_000);
            sender.accept("..one..".getBytes(UTF_8), 2, 3);
            Await.until("the short one arrives", () -> !heard.isEmpty());
            assertThat(heard).containsExactly("one");
            assertThat(receiver.health().dropped()).isEqualTo(1);
        }
    }

    @Test
    void aHostThatIsNotKnownYetIsNamedAsTheCause() throws Exception {
        // With the brackets it fails without a question to any name server.
        InetSocketAddress address = InetSocketAddress.createUnresolved("[nowhere]", 46_800);
        try (UdpReceiver receiver = UdpReceiver.start(address, (bytes, offset, length) -> {});
                UdpSender sender = new UdpSender(address)) {
            Await.until("the cause is named", () -> receiver.health().detail().endsWith("the host name is unknown"));
            sender.accept(new byte[1], 0, 1);
            assertThat(sender.dropped()).isEqualTo(1);
        }
    }
}
