package cvmp.rsu.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** A copy of the open requests and their verdicts, for a thread that reports or answers them. Taking it allocates nothing. */
@API(status = INTERNAL)
public final class RequestList {
    /** One request. The fields are those of {@link Requester}. */
    public static final class Entry {
        public final PriorityRequest request = new PriorityRequest();
        public long number;
        public PriorityKind service = PriorityKind.NONE;
        public RequestVerdict verdict = RequestVerdict.NOT_YET;
        public int link;
        public double distanceM;
        public double arrivalS;
    }

    private final Entry[] entries = new Entry[PriorityRequests.CAPACITY];
    private final ByteBuffer copy = ByteBuffer.allocate(PriorityRequest.BYTES);
    private int size;
    private long revision;

    public RequestList() {
        Arrays.setAll(entries, row -> new Entry());
    }

    public void take(PriorityRequests requests) {
        size = 0;
        revision = requests.revision();
        for (int row = 0; row < requests.size(); row++) {
            Requester requester = requests.get(row);
            if (requester.isOpen()) {
                Entry entry = entries[size++];
                requester.request.put(copy.clear(), requester.request.vehicleId);
                entry.request.get(copy.flip());
                entry.number = requester.number;
                entry.service = requester.service;
                entry.verdict = requester.verdict;
                entry.link = requester.link;
                entry.distanceM = requester.distanceM;
                entry.arrivalS = requester.arrivalS;
            }
        }
    }

    /** Not for the control thread. */
    public List<Entry> entries() {
        return Arrays.asList(entries).subList(0, size);
    }

    /** Rises whenever a verdict changes. */
    public long revision() {
        return revision;
    }
}
