package cvmp.rsu.field;

import cvmp.rsu.deploy.Deployment;
import cvmp.rsu.deploy.MqttSettings;
import cvmp.rsu.deploy.Topics;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.Totals;
import cvmp.rsu.traffic.TotalsJson;
import cvmp.rsu.unit.Inbox;
import cvmp.v2x.transport.Broker;
import cvmp.v2x.transport.MessageSink;
import cvmp.v2x.transport.MqttLink;
import cvmp.v2x.transport.MqttLink.Subscription;
import cvmp.v2x.transport.QuietLog;
import cvmp.v2x.transport.SerialLink;
import cvmp.v2x.transport.Transport;
import cvmp.v2x.transport.UdpReceiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** A unit's transports, joined to its inbox. */
final class MessageLinks implements AutoCloseable {
    private final MqttSettings mqttSettings;
    private volatile Site site;
    private final Inbox inbox;
    private final Topics topics;
    private final List<Transport> transports = new CopyOnWriteArrayList<>();
    private final QuietLog badTotals = new QuietLog();
    private final AtomicLong totalsHeard = new AtomicLong();
    private volatile @Nullable MqttLink mqtt;
    private boolean closed;
    private final PriorityLinks priority;
    private final @Nullable UdpReceiver datagrams;
    private final @Nullable SerialLink line;

    MessageLinks(Site site, Deployment deployment, Inbox inbox) {
        this.site = site;
        this.inbox = inbox;
        topics = new Topics(site.id());
        priority = new PriorityLinks(site, inbox);
        mqttSettings = deployment.mqtt();
        Broker broker = deployment.mqtt().unlock();
        mqtt = broker == null ? null : connect(broker, deployment.mqtt());
        if (mqtt != null) {
            transports.add(mqtt);
        }
        Deployment.Udp udp = deployment.udp();
        datagrams = udp == null ? null : listen(udp);
        if (datagrams != null) {
            transports.add(datagrams);
        }
        Deployment.Serial serial = deployment.serial();
        line = serial == null
                ? null
                : SerialLink.start(serial.port(), serial.baud(), behindHeader(serial.headerBytes()));
        if (line != null) {
            transports.add(line);
        }
    }

    List<Transport.Health> health() {
        return transports.stream().map(Transport::health).toList();
    }

    long totalsHeard() {
        return totalsHeard.get();
    }

    boolean hasBroker() {
        MqttLink link = mqtt;
        return link != null && link.health().up();
    }

    /** Does nothing while there is no broker. */
    void publish(String topic, byte[] payload, boolean retained) {
        MqttLink link = mqtt;
        if (link != null && link.health().up()) {
            link.publish(topic, payload, retained);
        }
    }

    PriorityLinks priority() {
        return priority;
    }

    /** Sends an answer down the serial line, and to those who have asked over UDP. */
    void reply(byte[] message) {
        if (line != null) {
            line.send(message);
        }
        if (datagrams != null) {
            priority.addresses().forEach(address -> datagrams.send(message, address));
        }
    }

    /** Takes a reloaded site's priority settings. Turning priority on or off needs a new session with the broker. */
    synchronized void follow(Site reloaded) {
        MqttLink old = mqtt;
        Broker broker = old == null
                        || closed
                        || reloaded.priority().isOn() == site.priority().isOn()
                ? null
                : mqttSettings.unlock();
        site = reloaded;
        priority.follow(reloaded);
        if (old != null && broker != null) {
            old.close();
            MqttLink link = connect(broker, mqttSettings);
            transports.set(transports.indexOf(old), link);
            mqtt = link;
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        transports.forEach(Transport::close);
    }

    private UdpReceiver listen(Deployment.Udp udp) {
        MessageSink plain = behindHeader(udp.headerBytes());
        return UdpReceiver.startWithSenders(udp.listen(), (datagram, start, size, sender) -> {
            MessageSink sink = !site.priority().isOn()
                    ? plain
                    : new HeaderSkipper(udp.headerBytes(), (bytes, offset, length) -> {
                        priority.noteDatagram(bytes, offset, length, sender);
                        inbox.offer(bytes, offset, length);
                    });
            sink.accept(datagram, start, size);
        });
    }

    private MqttLink connect(Broker broker, MqttSettings settings) {
        MessageSink radio = behindHeader(settings.headerBytes());
        List<Subscription> subscriptions = new ArrayList<>();
        subscriptions.add(new Subscription(topics.uper(), radio));
        subscriptions.add(new Subscription(topics.report(), inbox::offer));
        if (site.priority().isOn()) {
            subscriptions.add(new Subscription(topics.requests(), priority::takeJson));
        }
        site.links().stream()
                .map(Link::neighbour)
                .filter(Objects::nonNull)
                .map(Link.Neighbour::site)
                .distinct()
                .forEach(id -> subscriptions.add(new Subscription(new Topics(id).totals(), totalsOf(id))));
        settings.topics().forEach(filter -> subscriptions.add(new Subscription(filter, radio)));
        // Two units of one site, such as a spare on the bench, would throw each other off the broker under one id.
        String ownId = "cvmp-" + site.id() + "-"
                + Integer.toHexString(ThreadLocalRandom.current().nextInt());
        return MqttLink.start(
                broker,
                Objects.requireNonNullElse(settings.clientId(), ownId),
                subscriptions,
                new MqttLink.Will(topics.status(), StatusMessage.offline(site.id())));
    }

    private MessageSink behindHeader(int headerBytes) {
        return new HeaderSkipper(headerBytes, inbox::offer);
    }

    /** A neighbour speaks only for itself, so that the broker's access rules decide who is believed. */
    private MessageSink totalsOf(String neighbour) {
        return (bytes, offset, length) -> {
            Optional<Totals> totals = TotalsJson.read(Arrays.copyOfRange(bytes, offset, offset + length))
                    .filter(read -> read.siteId().equals(neighbour));
            if (totals.isPresent()) {
                inbox.offerTotals(totals.get());
                totalsHeard.incrementAndGet();
            } else {
                badTotals.warn("Totals from " + neighbour + " are damaged, or of another site or version");
            }
        };
    }
}
