package cvmp.rsu.unit;

import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.traffic.LinkNews;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.SignalRequestMessage;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Empties the inbox into the traffic model and the requests for priority, and counts what became of each message. */
final class MessageIntake {
    private final Unit unit;
    private final PlanSelector selector;
    private final BinaryDecoder decoder = new BinaryDecoder(0);
    private final VehicleMessage message = new VehicleMessage();
    private final LinkNews news = new LinkNews();
    private final SignalRequestMessage signalRequest = new SignalRequestMessage();
    private final PriorityRequest request = new PriorityRequest();

    @Nullable
    InputTap tap;

    MessageIntake(Unit unit, PlanSelector selector) {
        this.unit = unit;
        this.selector = selector;
    }

    void hear(long nowMs, long utcMs) {
        ByteBuffer entries = unit.inbox().take();
        while (entries.hasRemaining()) {
            byte kind = entries.get();
            if (kind == Inbox.NEWS) {
                Packed.getWhole(entries, news);
                if (tap != null) {
                    tap.neighbour(news);
                }
                unit.traffic().neighbours().hear(news, nowMs);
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
                } else if (decoder.lastIsRequest()
                        && selector.inForce().site.priority().isOn()) {
                    readRequest(nowMs, utcMs);
                } else {
                    unit.counts().add(MessageResult.of(result));
                }
            }
        }
    }

    private void track(long nowMs, long utcMs) {
        if (tap != null) {
            tap.vehicle(message);
        }
        try {
            unit.requests().follow(message, nowMs);
        } catch (RuntimeException | Error e) {
            unit.failPriority(e);
        }
        if (!unit.alarms().hasFailed(Alarms.Part.TRAFFIC_MODEL)) {
            unit.counts().add(MessageResult.of(unit.traffic().tracker().hear(message, nowMs, utcMs)));
        }
    }

    private void readRequest(long nowMs, long utcMs) {
        if (!decoder.readRequest(signalRequest)) {
            unit.counts().add(MessageResult.MALFORMED);
        } else if (selector.prepared().requestReader.read(signalRequest, utcMs, request)) {
            ask(nowMs, utcMs);
        } else {
            unit.counts().add(MessageResult.OFF_SITE);
        }
    }

    private void ask(long nowMs, long utcMs) {
        if (tap != null) {
            tap.request(request);
        }
        try {
            unit.counts()
                    .add(
                            unit.servesRequests()
                                    ? MessageResult.of(unit.requests().hear(request, nowMs, utcMs))
                                    : MessageResult.UNSUPPORTED);
        } catch (RuntimeException | Error e) {
            unit.failPriority(e);
        }
    }
}
