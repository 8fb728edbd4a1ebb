package cvmp.v2x.priority;

import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.envelope.Standard;
import java.util.Arrays;
import org.apiguardian.api.API;

/** An SSM or SSEM: the answers to the requests that are in hand. Mutable, so that one object serves all. */
@API(status = INTERNAL)
public final class SignalStatusMessage {
    /** The most that the format takes for one junction. */
    public static final int MAX_ANSWERS = 32;
    /** Room for every answer that a message can hold, which is for 32 junctions. */
    public static final int MAX_ANSWERS_OF_ALL_JUNCTIONS = 32 * MAX_ANSWERS;

    public static final int ABSENT = YearTime.ABSENT;

    /** The answer to one request. Answers of one junction follow each other. */
    public static final class Answer {
        /** The road regulator's number, or {@link #ABSENT}. */
        public int region = ABSENT;

        public int intersectionId;
        /** 0 to 127. It changes whenever that junction's answers do. */
        public int revision;

        /** 32 bits, or {@link #ABSENT} where the answer names no requester and the next four fields mean nothing. */
        public long vehicleId = ABSENT;

        public boolean idIsStation;
        public int requestId;
        /** The sequence number of the message that is answered. {@link #ABSENT} is written as 0. */
        public int requestSequence;

        public VehicleRole role = VehicleRole.UNKNOWN;

        public final AccessPoint inbound = new AccessPoint();
        public final AccessPoint outbound = new AccessPoint();
        public final YearTime arrival = new YearTime();
        public int durationMs = ABSENT;
        public RequestStatus status = RequestStatus.UNKNOWN;

        private void clear() {
            region = ABSENT;
            intersectionId = 0;
            revision = 0;
            vehicleId = ABSENT;
            idIsStation = false;
            requestId = 0;
            requestSequence = 0;
            role = VehicleRole.UNKNOWN;
            inbound.clear();
            outbound.clear();
            arrival.clear();
            durationMs = ABSENT;
            status = RequestStatus.UNKNOWN;
        }
    }

    public Standard standard = Standard.J2735;
    /** The sender in an SSEM's header. */
    public long stationId;

    public final YearTime sent = new YearTime();
    /** 0 to 127, or {@link #ABSENT}. */
    public int sequence = ABSENT;

    private final Answer[] answers;
    private int answerCount;

    /** With room for one junction's answers. */
    public SignalStatusMessage() {
        this(MAX_ANSWERS);
    }

    public SignalStatusMessage(int capacity) {
        answers = new Answer[capacity];
        Arrays.setAll(answers, i -> new Answer());
    }

    /** Removes the answers, time and sequence number. The standard and station id stay. */
    public void clear() {
        sent.clear();
        sequence = ABSENT;
        answerCount = 0;
    }

    public int answerCount() {
        return answerCount;
    }

    public Answer answer(int index) {
        return answers[index];
    }

    public boolean isFull() {
        return answerCount == answers.length;
    }

    /** Appends a cleared answer for the caller to fill in. The message must not be full. */
    public Answer addAnswer() {
        Answer answer = answers[answerCount];
        answer.clear();
        answerCount++;
        return answer;
    }
}
