package cvmp.rsu.field;

import cvmp.rsu.broadcast.BroadcastSettings;
import cvmp.rsu.deploy.Topics;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.RequestAnswers;
import cvmp.rsu.priority.RequestList;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.transport.UdpSender;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/** Answers requests for priority on every link: at once when a verdict changes, and once a second while any is open. */
final class AnswerSender implements AutoCloseable {
    static final long PERIOD_MS = 50;

    private static final long REPEAT_MS = 1000;

    private final Unit unit;
    private final MessageLinks links;
    private final Topics topics;
    private final RequestAnswers answers;
    private final BroadcastSettings.@Nullable Radio radio;
    private final @Nullable UdpSender toRadio;
    private final RequestList list = new RequestList();

    /** While set, the list and its time are the sending thread's. */
    private volatile boolean handedOver;

    private long utcMs;
    private long takenMs;
    private boolean jsonWasAsking;

    AnswerSender(Unit unit, MessageLinks links, @Nullable BroadcastSettings broadcast) throws IOException {
        this.unit = unit;
        this.links = links;
        topics = new Topics(unit.site().id());
        answers = new RequestAnswers(
                unit.site(),
                broadcast == null ? Math.max(0, unit.site().priority().intersectionId()) : broadcast.stationId());
        radio = broadcast == null ? null : broadcast.radio();
        toRadio = radio == null ? null : new UdpSender(InetSocketAddress.createUnresolved(radio.host(), radio.port()));
    }

    /** On the control thread. */
    void afterTick(long nowMs, long tickUtcMs) {
        boolean repeatDue = unit.requests().size() > 0 && nowMs - takenMs >= REPEAT_MS;
        if (!handedOver && (repeatDue || unit.requests().revision() != list.revision())) {
            list.take(unit.requests());
            takenMs = nowMs;
            utcMs = tickUtcMs;
            handedOver = true;
        }
    }

    /** On a thread that may block. */
    void send() {
        if (!handedOver) {
            return;
        }
        try {
            send(Standard.J2735, MessageType.SSM);
            send(Standard.ETSI, MessageType.SSEM);
            boolean jsonAsks =
                    list.entries().stream().anyMatch(entry -> entry.request.source == PriorityRequest.Source.JSON);
            // One empty list tells a fleet system that its last request has ended.
            if (jsonAsks || jsonWasAsking) {
                links.publish(topics.answers(), answers.json(list, links.priority()::id, utcMs), false);
            }
            jsonWasAsking = jsonAsks;
        } finally {
            handedOver = false;
        }
    }

    @Override
    public void close() throws IOException {
        if (toRadio != null) {
            toRadio.close();
        }
    }

    private void send(Standard standard, MessageType type) {
        byte[] message = answers.signalStatus(list, standard, utcMs);
        if (message.length == 0) {
            return;
        }
        links.publish(topics.signalStatus(), message, false);
        links.reply(message);
        if (radio != null && toRadio != null) {
            byte[] datagram = radio.format().datagram(type, message, message.length);
            toRadio.accept(datagram, 0, datagram.length);
        }
    }
}
