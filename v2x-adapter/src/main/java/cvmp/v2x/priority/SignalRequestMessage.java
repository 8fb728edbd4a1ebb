package cvmp.v2x.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.envelope.Standard;
import java.util.Arrays;
import org.apiguardian.api.API;

/** An SRM or SREM: one vehicle, and what it asks of one or more junctions. Mutable, so that one object serves all. */
@API(status = INTERNAL)
public final class SignalRequestMessage {
    public static final int MAX_REQUESTS = 32;
    /** A number that was not sent, or was sent as "unknown". */
    public static final int ABSENT = YearTime.ABSENT;

    public static final int NO_SCHEDULE = Integer.MIN_VALUE;

    // Flags of transitStatus.
    public static final int LOADING = 1;
    public static final int WHEELCHAIR_BOARDING = 1 << 1;
    public static final int BICYCLE_LOADING = 1 << 2;
    public static final int DOOR_OPEN = 1 << 3;
    public static final int CHARGING = 1 << 4;
    public static final int AT_STOP_LINE = 1 << 5;

    /** What is asked of one junction. */
    public static final class Request {
        /** The road regulator's number, or {@link #ABSENT}. */
        public int region = ABSENT;

        public int intersectionId;
        /** 0 to 255, chosen by the sender. */
        public int requestId;

        public RequestType type = RequestType.REQUEST;
        public final AccessPoint inbound = new AccessPoint();
        public final AccessPoint outbound = new AccessPoint();
        /** As sent. Some senders put seconds from now into the millisecond, with a minute of 0. */
        public final YearTime arrival = new YearTime();
        /** How long after the arrival time the vehicle may still come, or {@link #ABSENT}. */
        public int durationMs = ABSENT;

        private void clear() {
            region = ABSENT;
            intersectionId = 0;
            requestId = 0;
            type = RequestType.REQUEST;
            inbound.clear();
            outbound.clear();
            arrival.clear();
            durationMs = ABSENT;
        }
    }

    public Standard standard = Standard.J2735;
    public final YearTime sent = new YearTime();
    /** 0 to 127, or {@link #ABSENT}. */
    public int sequence;

    /** 32 bits: the id of the vehicle's BSMs or CAMs. An SREM is written with it in the header too. */
    public long vehicleId;
    /** The id came as a stationID and not as an entityID. An answer must use the same form. */
    public boolean idIsStation;

    public VehicleRole role = VehicleRole.UNKNOWN;
    /** 1 to 14, with a meaning that is agreed locally; 0 if unknown. */
    public int subrole;
    /** 1 to 14, where 14 is the highest; 0 if unknown. */
    public int importance;

    // Each is NaN when unavailable.
    public double latDeg;
    public double lonDeg;
    public double headingDeg;
    public double speedMps;

    /** Up to 63 ASCII characters; empty if not sent. */
    public final StringBuilder name = new StringBuilder(64);

    public final StringBuilder routeName = new StringBuilder(64);
    /** The flags above, or {@link #ABSENT}. */
    public int transitStatus;
    /** From 1, empty, to 7, full; 0 if unknown. */
    public int occupancy;
    /** Seconds ahead of the timetable, so negative when late, or {@link #NO_SCHEDULE}. It is sent in steps of 10 s. */
    public int aheadOfScheduleS;

    private final Request[] requests = new Request[MAX_REQUESTS];
    private int requestCount;

    public SignalRequestMessage() {
        Arrays.setAll(requests, i -> new Request());
        clear();
    }

    /** Removes the requests, and marks every field but the standard as unavailable. */
    public void clear() {
        sent.clear();
        sequence = ABSENT;
        vehicleId = 0;
        idIsStation = false;
        role = VehicleRole.UNKNOWN;
        subrole = 0;
        importance = 0;
        latDeg = Double.NaN;
        lonDeg = Double.NaN;
        headingDeg = Double.NaN;
        speedMps = Double.NaN;
        name.setLength(0);
        routeName.setLength(0);
        transitStatus = ABSENT;
        occupancy = 0;
        aheadOfScheduleS = NO_SCHEDULE;
        requestCount = 0;
    }

    /** It may be 0: a vehicle may only announce itself. */
    public int requestCount() {
        return requestCount;
    }

    public Request request(int index) {
        return requests[index];
    }

    /** Appends a cleared request for the caller to fill in, up to {@link #MAX_REQUESTS}. */
    public Request addRequest() {
        Request request = requests[requestCount];
        request.clear();
        requestCount++;
        return request;
    }
}
