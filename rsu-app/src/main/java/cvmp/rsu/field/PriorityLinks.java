package cvmp.rsu.field;

import cvmp.hal.board.Monotonic;
import cvmp.rsu.priority.PriorityRequest;
import cvmp.rsu.priority.PriorityRequests;
import cvmp.rsu.priority.RequestReader;
import cvmp.rsu.site.Site;
import cvmp.rsu.unit.Inbox;
import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Unwrapper;
import cvmp.v2x.transport.QuietLog;
import java.net.SocketAddress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes requests in JSON, and remembers what an answer needs and the unit does not keep: text ids and addresses. */
final class PriorityLinks {
    private static final int MOST_IDS = 4 * PriorityRequests.CAPACITY;
    private static final int MOST_ADDRESSES = 8;

    private volatile RequestReader reader;
    private final Inbox inbox;
    private volatile long timeoutMs;
    private final QuietLog badRequests = new QuietLog();
    private final Unwrapper unwrapper = new Unwrapper(0);

    // Each has the least recent first.
    private final Map<Long, Object> ids = new LinkedHashMap<>();
    private final Map<SocketAddress, Long> askedMs = new LinkedHashMap<>();

    PriorityLinks(Site site, Inbox inbox) {
        this.inbox = inbox;
        reader = new RequestReader(site);
        timeoutMs = Math.round(site.priority().timeoutS() * 1000);
    }

    void follow(Site reloaded) {
        reader = new RequestReader(reloaded);
        timeoutMs = Math.round(reloaded.priority().timeoutS() * 1000);
    }

    void takeJson(byte[] bytes, int offset, int length) {
        PriorityRequest request = new PriorityRequest();
        try {
            Object id = reader.read(bytes, offset, length, request);
            synchronized (this) {
                remember(ids, request.vehicleId, id, MOST_IDS);
            }
            inbox.offer(request);
        } catch (IllegalArgumentException e) {
            inbox.countMalformed();
            badRequests.warn("A request for priority was dropped: " + e.getMessage());
        }
    }

    /** Notes where a datagram came from, if it holds an SRM or SREM. */
    synchronized void noteDatagram(byte[] bytes, int offset, int length, @Nullable SocketAddress sender) {
        MessageType type = unwrapper.unwrap(bytes, offset, length);
        if (sender != null && (type == MessageType.SRM || type == MessageType.SREM)) {
            remember(askedMs, sender, Monotonic.nowMs(), MOST_ADDRESSES);
        }
    }

    /** Those that have lately sent a request. */
    synchronized List<SocketAddress> addresses() {
        askedMs.values().removeIf(atMs -> Monotonic.nowMs() - atMs > timeoutMs);
        return List.copyOf(askedMs.keySet());
    }

    /** An id as its sender wrote it. */
    synchronized Object id(long vehicleId) {
        return ids.getOrDefault(vehicleId, vehicleId);
    }

    private static <K, V> void remember(Map<K, V> recent, K key, V value, int most) {
        recent.remove(key);
        recent.put(key, value);
        if (recent.size() > most) {
            recent.remove(recent.keySet().iterator().next());
        }
    }
}
