package cvmp.rsu.unit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.site.Link;
import cvmp.rsu.site.Site;
import cvmp.rsu.traffic.LinkNews;
import cvmp.rsu.traffic.Totals;
import cvmp.v2x.codec.BinaryDecoder;
import cvmp.v2x.codec.JsonDecoder;
import cvmp.v2x.message.DecodeResult;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.VehicleRole;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import org.apiguardian.api.API;

/**
 * Carries messages from any thread to the next tick. Senders fill one buffer while the tick reads the other, and the
 * tick never waits for them. JSON allocates, so it is decoded here, on the sender's thread.
 */
public final class Inbox {
    /** For one tick: about 12,000 bare BSMs. */
    public static final int CAPACITY_BYTES = 512 * 1024;

    static final byte BINARY = 0;
    static final byte VEHICLE = 1;
    static final byte NEWS = 2;
    static final byte REQUEST = 3;

    private static final int SWAP_TRIES = 1_000;

    private final List<Link> links;
    private final MessageCounts counts;
    private final JsonDecoder json = new JsonDecoder();
    private final ReentrantLock lock = new ReentrantLock();
    private final LinkNews news = new LinkNews();
    private final PriorityRequest announced = new PriorityRequest();
    private volatile boolean preempts;
    private ByteBuffer filling = ByteBuffer.allocate(CAPACITY_BYTES);
    private ByteBuffer reading = ByteBuffer.allocate(CAPACITY_BYTES);

    Inbox(Site site, MessageCounts counts) {
        links = site.links();
        preempts = site.priority().preempts();
        this.counts = counts;
    }

    /** Takes a vehicle message in any format, or an SRM or SREM. Whatever becomes of it is counted. */
    public void offer(byte[] data, int offset, int length) {
        DecodeResult asJson = DecodeResult.MALFORMED;
        if (JsonDecoder.looksLikeJson(data, offset, length)) {
            VehicleMessage message = new VehicleMessage();
            asJson = json.decode(data, offset, length, message);
            if (asJson == DecodeResult.VEHICLE) {
                offer(message);
                return;
            }
        }
        // A vendor header may start like JSON, so what is not JSON gets a second chance as binary.
        if (asJson != DecodeResult.MALFORMED) {
            counts.add(MessageResult.of(asJson));
        } else if (length > BinaryDecoder.MAX_MESSAGE_BYTES) {
            counts.add(
                    JsonDecoder.looksLikeJson(data, offset, length)
                            ? MessageResult.MALFORMED
                            : MessageResult.TOO_LARGE);
        } else {
            offerBinary(data, offset, length);
        }
    }

    /** Takes a message that is decoded already. */
    public void offer(VehicleMessage message) {
        lock.lock();
        try {
            if (hasRoom(Packed.VEHICLE_BYTES)) {
                Packed.put(filling.put(VEHICLE), message);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Takes what a neighbour's totals say about the roads between us. They are not kept, so the caller may reuse them. */
    public void offerTotals(Totals totals) {
        lock.lock();
        try {
            for (news.link = 0; news.link < links.size(); news.link++) {
                if (totals.newsOf(links.get(news.link), news)) {
                    offer(news);
                }
                VehicleRole role = preempts ? totals.emergencyOn(links.get(news.link)) : null;
                if (role != null) {
                    announced.setAnnounced(news.link, role, totals.emergencyArrivalS(links.get(news.link)));
                    offer(announced);
                }
            }
        } finally {
            lock.unlock();
        }
    }

    public void offer(LinkNews linkNews) {
        lock.lock();
        try {
            if (hasRoom(Packed.WHOLE_NEWS_BYTES)) {
                Packed.putWhole(filling.put(NEWS), linkNews);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Takes a request for priority that is decoded already. */
    @API(status = INTERNAL)
    public void offer(PriorityRequest request) {
        lock.lock();
        try {
            if (hasRoom(PriorityRequest.BYTES)) {
                request.put(filling.put(REQUEST), request.vehicleId);
            }
        } finally {
            lock.unlock();
        }
    }

    /** Counts a message that its link could not decode. */
    @API(status = INTERNAL)
    public void countMalformed() {
        counts.add(MessageResult.MALFORMED);
    }

    void follow(Site reloaded) {
        preempts = reloaded.priority().preempts();
    }

    /** All that came since the last call. If a sender is stuck holding the lock, that waits for the next tick. */
    ByteBuffer take() {
        reading.clear();
        for (int tries = 0; tries < SWAP_TRIES; tries++) {
            if (lock.tryLock()) {
                try {
                    ByteBuffer filled = filling;
                    filling = reading;
                    reading = filled;
                    break;
                } finally {
                    lock.unlock();
                }
            }
            Thread.onSpinWait();
        }
        return reading.flip();
    }

    private void offerBinary(byte[] data, int offset, int length) {
        lock.lock();
        try {
            if (hasRoom(Short.BYTES + length)) {
                filling.put(BINARY).putShort((short) length).put(data, offset, length);
            }
        } finally {
            lock.unlock();
        }
    }

    private boolean hasRoom(int bytes) {
        boolean room = filling.remaining() > bytes;
        if (!room) {
            counts.add(MessageResult.INBOX_FULL);
        }
        return room;
    }
}
