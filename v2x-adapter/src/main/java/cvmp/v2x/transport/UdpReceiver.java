package cvmp.v2x.transport;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.concurrent.atomic.AtomicLong;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/** Takes one message a datagram, as radio units forward them. */
public final class UdpReceiver implements Transport {
    private static final int SOCKET_BUFFER_BYTES = 1 << 20;
    private static final int RETRY_MS = 500;

    private final InetSocketAddress address;
    private final Sink sink;
    private final Thread thread = TransportThreads.daemon("udp", this::stayBound);
    private final QuietLog outages = new QuietLog();
    private final QuietLog sinkErrors = new QuietLog();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private volatile String problem = "starting";
    private volatile @Nullable DatagramChannel bound;

    /** Takes a datagram together with the address that it came from. */
    @API(status = INTERNAL)
    public interface Sink {
        void accept(byte[] bytes, int offset, int length, SocketAddress sender);
    }

    private UdpReceiver(InetSocketAddress address, Sink sink) {
        this.address = address;
        this.sink = sink;
    }

    /** Returns at once, and keeps trying: at boot the radio's network interface may not have its address yet. */
    public static UdpReceiver start(InetSocketAddress address, MessageSink sink) {
        return startWithSenders(address, (bytes, offset, length, sender) -> sink.accept(bytes, offset, length));
    }

    @API(status = INTERNAL)
    public static UdpReceiver startWithSenders(InetSocketAddress address, Sink sink) {
        UdpReceiver receiver = new UdpReceiver(address, sink);
        receiver.thread.start();
        return receiver;
    }

    @Override
    public Health health() {
        String cause = problem;
        return new Health(
                "udp", cause.isEmpty(), name() + (cause.isEmpty() ? "" : ": " + cause), received.get(), dropped.get());
    }

    /** Sends a datagram from the port that it listens on. One that cannot be sent is dropped and counted. */
    @API(status = INTERNAL)
    public void send(byte[] message, SocketAddress to) {
        DatagramChannel channel = bound;
        try {
            if (channel == null || channel.send(ByteBuffer.wrap(message), to) == 0) {
                dropped.incrementAndGet();
            }
        } catch (IOException e) {
            dropped.incrementAndGet();
        }
    }

    @Override
    public void close() {
        TransportThreads.stop(thread);
    }

    private String name() {
        return address.getHostString() + ":" + address.getPort();
    }

    private void stayBound() {
        try {
            while (true) {
                try (DatagramChannel channel = DatagramChannel.open()) {
                    channel.setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BUFFER_BYTES);
                    channel.bind(new InetSocketAddress(address.getHostString(), address.getPort()));
                    bound = channel;
                    problem = "";
                    Logger.info("Listening for datagrams on {}", name());
                    receive(channel);
                } catch (IOException | RuntimeException e) {
                    problem = NetworkErrors.cause(e);
                }
                if (!Thread.currentThread().isInterrupted()) {
                    outages.warn("Cannot listen for datagrams on " + name() + ": " + problem + ". Trying again");
                }
                Thread.sleep(RETRY_MS);
            }
        } catch (InterruptedException e) {
            problem = "closed";
        }
    }

    private void receive(DatagramChannel channel) throws IOException {
        // The spare byte shows a datagram that was cut to fit.
        ByteBuffer buffer = ByteBuffer.allocate(MAX_MESSAGE_BYTES + 1);
        while (true) {
            SocketAddress sender = channel.receive(buffer.clear());
            if (buffer.position() > MAX_MESSAGE_BYTES) {
                dropped.incrementAndGet();
                continue;
            }
            received.incrementAndGet();
            try {
                sink.accept(buffer.array(), 0, buffer.position(), sender);
            } catch (RuntimeException e) {
                dropped.incrementAndGet();
                sinkErrors.warn("A datagram could not be taken in: " + e);
            }
        }
    }
}
