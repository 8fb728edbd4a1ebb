package cvmp.rsu.broadcast;

import cvmp.hal.board.Monotonic;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.transport.UdpSender;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * Carries MAP and SPaT from the control thread to the radio and the broker, on a thread of its own. It holds one of
 * each: a newer message replaces one that has not left, since a late SPaT is worse than none.
 */
public final class BroadcastSender implements BroadcastSink, AutoCloseable {
    private static final long CLOSE_WAIT_MS = 2000;

    private final BroadcastSettings settings;
    private final BiConsumer<String, byte[]> publisher;
    private final @Nullable UdpSender udp;
    private final Newest spat = new Newest();
    private final Newest map = new Newest();
    private final AtomicLong dropped = new AtomicLong();
    private final Thread thread = new Thread(this::run, "broadcast");
    private volatile boolean closed;
    private boolean failing;

    private BroadcastSender(BroadcastSettings settings, BiConsumer<String, byte[]> publisher) throws IOException {
        this.settings = settings;
        this.publisher = publisher;
        BroadcastSettings.Radio radio = settings.radio();
        udp = radio == null ? null : new UdpSender(InetSocketAddress.createUnresolved(radio.host(), radio.port()));
    }

    /** Starts the thread. The publisher is called on it, with a topic and a payload. */
    public static BroadcastSender start(BroadcastSettings settings, BiConsumer<String, byte[]> publisher)
            throws IOException {
        BroadcastSender sender = new BroadcastSender(settings, publisher);
        sender.thread.setDaemon(true);
        sender.thread.start();
        return sender;
    }

    @Override
    public void offer(MessageType type, byte[] bytes, int length) {
        if ((type == settings.standard().map() ? map : spat).put(bytes, length)) {
            dropped.incrementAndGet();
        }
        LockSupport.unpark(thread);
    }

    /** Messages that were replaced before they left, or that could not be handed on. */
    public long dropped() {
        return dropped.get() + (udp == null ? 0 : udp.dropped());
    }

    /** Sends what is waiting, then stops. */
    @Override
    public void close() throws IOException {
        closed = true;
        Monotonic.join(thread, CLOSE_WAIT_MS);
        if (udp != null) {
            udp.close();
        }
    }

    private void run() {
        while (true) {
            boolean closing = closed;
            byte[] nextSpat = spat.take();
            byte[] nextMap = map.take();
            send(settings.standard().spat(), nextSpat);
            send(settings.standard().map(), nextMap);
            if (closing) {
                return;
            }
            // A publisher that waits on a lock uses up our wake-up, so look again after every send.
            if (nextSpat == null && nextMap == null) {
                LockSupport.park(this);
            }
        }
    }

    private void send(MessageType type, byte @Nullable [] bytes) {
        if (bytes == null) {
            return;
        }
        try {
            if (udp != null && settings.radio() != null) {
                byte[] datagram = settings.radio().format().datagram(type, bytes, bytes.length);
                udp.accept(datagram, 0, datagram.length);
            }
            BroadcastSettings.Topics topics = settings.topics();
            if (topics != null) {
                publisher.accept(type == settings.standard().map() ? topics.map() : topics.spat(), bytes);
            }
        } catch (RuntimeException e) {
            dropped.incrementAndGet();
            if (!failing) {
                Logger.warn("A broadcast could not be sent, and further failures are only counted: {}", e.toString());
            }
            failing = true;
        }
    }

    /** Three buffers, so that neither thread ever waits for the other. */
    private static final class Newest {
        private static final class Buffer {
            final byte[] bytes = new byte[SiteMap.MAX_BYTES];
            /** 0 once it has been taken. */
            volatile int length;
        }

        private final AtomicReference<Buffer> between = new AtomicReference<>(new Buffer());
        private Buffer filling = new Buffer();
        private Buffer draining = new Buffer();

        /** Returns whether this replaced a message. */
        boolean put(byte[] bytes, int length) {
            System.arraycopy(bytes, 0, filling.bytes, 0, length);
            filling.length = length;
            filling = between.getAndSet(filling);
            return filling.length > 0;
        }

        byte @Nullable [] take() {
            draining.length = 0;
            draining = between.getAndSet(draining);
            return draining.length == 0 ? null : Arrays.copyOf(draining.bytes, draining.length);
        }
    }
}
