package cvmp.v2x.transport;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.UnresolvedAddressException;
import java.nio.channels.UnsupportedAddressTypeException;
import java.util.concurrent.atomic.AtomicLong;

/** Sends datagrams to one radio unit, from one thread. A datagram that cannot leave is logged and counted. */
public final class UdpSender implements MessageSink, AutoCloseable {
    private final DatagramChannel channel = DatagramChannel.open();
    private final QuietLog failures = new QuietLog();
    private final AtomicLong dropped = new AtomicLong();
    private InetSocketAddress target;

    public UdpSender(InetSocketAddress target) throws IOException {
        this.target = target;
        channel.configureBlocking(false);
    }

    @Override
    public void accept(byte[] bytes, int offset, int length) {
        if (target.isUnresolved()) {
            target = new InetSocketAddress(target.getHostString(), target.getPort());
        }
        String problem = "the network is too slow";
        try {
            if (channel.send(ByteBuffer.wrap(bytes, offset, length), target) == length) {
                return;
            }
        } catch (IOException | UnresolvedAddressException | UnsupportedAddressTypeException e) {
            problem = NetworkErrors.cause(e);
        }
        failures.warn("Cannot send to " + target.getHostString() + ":" + target.getPort() + ": " + problem);
        dropped.incrementAndGet();
    }

    /** Any thread may ask. */
    public long dropped() {
        return dropped.get();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
