package cvmp.rsu.unit;

import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.traffic.Traffic;
import cvmp.rsu.unit.PartAlarms.Part;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.SignalRequestMessage;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Empties the inbox in each tick: it decodes each entry, hands it to the part that it is for, and counts the result. */
final class MessageIntake {
    private final Inbox inbox;
    private final MessageCounts counts;
    private final Traffic traffic;
    private final IsolatedPriority priority;
    private final PlanSelector selector;
    private final PartAlarms alarms;

    private final BinaryDecoder decoder = new BinaryDecoder(0);
    private final VehicleMessage message = new VehicleMessage();
    private final LinkNews news = new LinkNews();
    private final SignalRequestMessage signalRequest = new SignalRequestMessage();
    private final PriorityRequest request = new PriorityRequest();
    private @Nullable InputTap tap;

    MessageIntake(
            Inbox inbox,
            MessageCounts counts,
            Traffic traffic,
            IsolatedPriority priority,
            PlanSelector selector,
            PartAlarms alarms) {
        this.inbox = inbox;
        this.counts = counts;
        this.traffic = traffic;
        this.priority = priority;
        this.selector = selector;
        this.alarms = alarms;
    }

    void tap(@Nullable InputTap inputTap) {
        tap = inputTap;
    }

    void read(long nowMs, long utcMs) {
        ByteBuffer entries = inbox.take();
        while (entries.hasRemaining()) {
            byte kind = entries.get();
            if (kind == Inbox.NEWS) {
                Packed.getWhole(entries, news);
                if (tap != null) {
                    tap.neighbour(news);
                }
                traffic.neighbours().hear(news, nowMs);
            } else if (kind == Inbox.VEHICLE) {
                Packed.get(entries, message);
                track(nowMs, utcMs);
            } else if (kind == Inbox.REQUEST) {
                request.get(entries);
                ask(nowMs, utcMs);
            } else {
                int length = entries.getShort();
                DecodeResult result =
                        decoder.decode(entries.array(), entries.arrayOffset() + entries.position(), length, message);
                entries.position(entries.position() + length);
                if (result == DecodeResult.VEHICLE) {
                    track(nowMs, utcMs);
                } else if (decoder.lastIsRequest() && priority.isOn()) {
                    readRequest(nowMs, utcMs);
                } else {
                    counts.add(MessageResult.of(result));
                }
            }
        }
    }

    private void track(long nowMs, long utcMs) {
        if (tap != null) {
            tap.vehicle(message);
        }
        priority.follow(message, nowMs);
        if (!alarms.hasFailed(Part.TRAFFIC_MODEL)) {
            counts.add(MessageResult.of(traffic.tracker().hear(message, nowMs, utcMs)));
        }
    }

    private void readRequest(long nowMs, long utcMs) {
        if (!decoder.readRequest(signalRequest)) {
            counts.add(MessageResult.MALFORMED);
        } else if (selector.prepared().requestReader.read(signalRequest, utcMs, request)) {
            ask(nowMs, utcMs);
        } else {
            counts.add(MessageResult.OFF_SITE);
        }
    }

    private void ask(long nowMs, long utcMs) {
        if (tap != null) {
            tap.request(request);
        }
        priority.hear(request, counts, nowMs, utcMs);
    }
}
