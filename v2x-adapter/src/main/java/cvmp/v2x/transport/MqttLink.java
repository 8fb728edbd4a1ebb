package cvmp.v2x.transport;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.MqttSecurityException;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.jspecify.annotations.Nullable;
import org.tinylog.Logger;

/**
 * A connection to an MQTT broker that keeps coming back. Everything travels at QoS 0 and retained messages are ignored,
 * because a late position is worse than none.
 */
public final class MqttLink implements Transport {
    /** Messages that may wait for a slow broker. */
    static final int MAX_UNSENT = 256;

    private static final int CONNECT_TIMEOUT_S = 3;

    /** Messages on topics that match the filter go to the sink of the first subscription that matches. */
    public record Subscription(String filter, MessageSink sink) {
        public Subscription {
            checkFilter(filter);
        }
    }

    /** What the broker retains on the topic once this link is gone. */
    public record Will(String topic, String text) {
        byte[] payload() {
            return text.getBytes(StandardCharsets.UTF_8);
        }
    }

    private final Broker broker;
    private final String clientId;
    private final List<Subscription> subscriptions;
    private final @Nullable Will will;
    private final ScheduledExecutorService pinger =
            Executors.newSingleThreadScheduledExecutor(work -> TransportThreads.daemon("mqtt-ping", work));
    private final Thread thread = TransportThreads.daemon("mqtt", this::stayConnected);
    private final QuietLog outages = new QuietLog();
    private final QuietLog sinkErrors = new QuietLog();
    private final AtomicLong received = new AtomicLong();
    private final AtomicLong dropped = new AtomicLong();
    private volatile @Nullable MqttSession session;
    private volatile String problem = "connecting";
    private volatile boolean closed;

    private MqttLink(Broker broker, String clientId, List<Subscription> subscriptions, @Nullable Will will) {
        this.broker = broker;
        this.clientId = clientId;
        this.subscriptions = List.copyOf(subscriptions);
        this.will = will;
    }

    /** Returns at once, whether or not the broker is there. */
    public static MqttLink start(
            Broker broker, String clientId, List<Subscription> subscriptions, @Nullable Will will) {
        MqttLink link = new MqttLink(broker, clientId, subscriptions, will);
        link.thread.start();
        return link;
    }

    /** Throws {@link IllegalArgumentException} unless this is a topic filter. */
    public static void checkFilter(String filter) {
        try {
            MqttTopic.validate(filter, true);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "'" + filter + "' is not a topic filter; + stands for one whole level and # for all the last", e);
        }
    }

    /** Never blocks. False, and counted, if the broker is away or slow. The link keeps the array. */
    public boolean publish(String topic, byte[] payload, boolean retained) {
        return publish(topic, payload, retained, 0);
    }

    /** As above, for a sender of bursts that would rather wait for room than lose a message. */
    public boolean publish(String topic, byte[] payload, boolean retained, long waitMs) {
        MqttSession current = session;
        boolean accepted = current != null && current.publish(topic, payload, retained, waitMs);
        if (!accepted) {
            dropped.incrementAndGet();
        }
        return accepted;
    }

    @Override
    public Health health() {
        boolean up = session != null;
        return new Health("mqtt", up, up ? broker.toString() : broker + ": " + problem, received.get(), dropped.get());
    }

    @Override
    public void close() {
        closed = true;
        TransportThreads.stop(thread);
        pinger.shutdownNow();
    }

    private void stayConnected() {
        List<String> filters =
                subscriptions.stream().map(Subscription::filter).distinct().toList();
        boolean first = true;
        Backoff backoff = new Backoff(new Random());
        try {
            while (!closed) {
                boolean refused = false;
                try (MqttSession next =
                        new MqttSession(broker, clientId, pinger, this::deliver, dropped::incrementAndGet)) {
                    next.open(filters, will, CONNECT_TIMEOUT_S);
                    session = next;
                    backoff.reset();
                    if (first) {
                        Logger.info("Connected to the broker at {}", broker);
                        first = false;
                    } else {
                        outages.recovered("The broker at " + broker + " is back");
                    }
                    problem = closed ? "closed" : next.awaitLoss();
                } catch (MqttException | RuntimeException e) {
                    refused = e instanceof MqttSecurityException;
                    problem = NetworkErrors.cause(e);
                } finally {
                    session = null;
                }
                if (!closed) {
                    outages.warn("No broker at " + broker + ": " + problem + ". "
                            + (refused ? "Check the credentials and the broker's access rules" : "Trying again"));
                    Thread.sleep(backoff.nextWaitMs(refused, System.nanoTime() / 1_000_000));
                }
            }
        } catch (InterruptedException e) {
            problem = "closed";
        }
    }

    private void deliver(String topic, MqttMessage message) {
        byte[] payload = message.getPayload();
        if (message.isRetained() || payload.length > MAX_MESSAGE_BYTES) {
            dropped.incrementAndGet();
            return;
        }
        try {
            for (Subscription subscription : subscriptions) {
                if (matches(subscription.filter(), topic)) {
                    received.incrementAndGet();
                    subscription.sink().accept(payload, 0, payload.length);
                    return;
                }
            }
        } catch (RuntimeException e) {
            // Paho would drop the connection.
            sinkErrors.warn("A message could not be taken in: " + e);
        }
        dropped.incrementAndGet();
    }

    /** Paho's own matcher validates both texts anew for each message, which costs more than receiving it. */
    static boolean matches(String filter, String topic) {
        int at = 0;
        for (int i = 0; i < filter.length(); i++) {
            char wanted = filter.charAt(i);
            if (wanted == '#' || (at == topic.length() && filter.startsWith("/#", i))) {
                return true;
            } else if (wanted == '+') {
                int end = topic.indexOf('/', at);
                at = end < 0 ? topic.length() : end;
            } else if (at == topic.length() || topic.charAt(at++) != wanted) {
                return false;
            }
        }
        return at == topic.length();
    }
}
