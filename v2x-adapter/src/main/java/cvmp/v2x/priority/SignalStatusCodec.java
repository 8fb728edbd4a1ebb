package cvmp.v2x.priority;

import static cvmp.v2x.priority.SignalStatusMessage.ABSENT;
import static cvmp.v2x.uper.BitReader.has;
import static org.apiguardian.api.API.Status.INTERNAL;

import cvmp.v2x.envelope.MessageType;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.priority.SignalStatusMessage.Answer;
import cvmp.v2x.uper.BitReader;
import cvmp.v2x.uper.BitWriter;
import org.apiguardian.api.API;

/** Reads and writes SSM and SSEM. It does not allocate, and serves one thread. */
@API(status = INTERNAL)
public final class SignalStatusCodec {
    /** The room that {@link #encode} needs for 32 answers of one junction. */
    public static final int MAX_BYTES = 680;

    private static final RequestStatus[] STATUSES = RequestStatus.values();

    private final BitWriter out = new BitWriter();
    private final PriorityFields.RequesterType requesterType = new PriorityFields.RequesterType();

    /**
     * Reads a body that the unwrapper found. It never throws.
     *
     * @return false if the body is cut short or damaged, or has more answers than fit; the message is then cleared
     */
    public boolean read(BitReader in, Standard standard, SignalStatusMessage into) {
        into.clear();
        into.standard = standard;
        into.stationId = standard == Standard.ETSI ? in.wide(32) : 0;
        boolean extended = in.flag();
        int present = in.flags(3);
        PriorityFields.readTime(in, has(present, 0), true, into.sent);
        into.sequence = has(present, 1) ? in.bits(7) : ABSENT;
        for (int junctions = in.bits(5) + 1; junctions > 0 && !in.failed(); junctions--) {
            readJunction(in, into);
        }
        in.skipTail(has(present, 2), extended);
        if (in.failed()) {
            into.clear();
        }
        return !in.failed();
    }

    /**
     * Writes a bare message of the message's standard from the start of {@code bytes}, and returns the length. The format
     * has no empty list, so with no answer it writes nothing and returns 0.
     *
     * @throws IllegalArgumentException if an id or a time does not fit its field
     */
    public int encode(SignalStatusMessage message, byte[] bytes) {
        int junctions = 0;
        for (int first = 0; first < message.answerCount(); first = endOfJunction(message, first)) {
            junctions++;
        }
        if (junctions == 0) {
            return 0;
        }
        boolean american = message.standard == Standard.J2735;
        if (american) {
            out.startFrame(bytes, MessageType.SSM.id());
        } else {
            out.startItsMessage(bytes, MessageType.SSEM.id(), message.stationId);
        }
        out.flag(false)
                .flag(message.sent.minute != ABSENT)
                .flag(message.sequence != ABSENT)
                .flag(false);
        PriorityFields.writeStamp(out, message.sent, message.sequence);
        out.bits(5, junctions - 1L);
        for (int first = 0; first < message.answerCount(); first = endOfJunction(message, first)) {
            int end = endOfJunction(message, first);
            Answer leader = message.answer(first);
            out.bits(2, 0).bits(7, leader.revision);
            PriorityFields.writeJunction(out, leader.region, leader.intersectionId);
            out.bits(5, end - first - 1L);
            for (int i = first; i < end; i++) {
                writeAnswer(message.answer(i), message.standard);
            }
        }
        return american ? out.finishFrame() : out.finish();
    }

    private static int endOfJunction(SignalStatusMessage message, int first) {
        Answer leader = message.answer(first);
        int end = first + 1;
        while (end < Math.min(message.answerCount(), first + SignalStatusMessage.MAX_ANSWERS)
                && message.answer(end).region == leader.region
                && message.answer(end).intersectionId == leader.intersectionId
                && message.answer(end).revision == leader.revision) {
            end++;
        }
        return end;
    }

    private void readJunction(BitReader in, SignalStatusMessage into) {
        boolean extended = in.flag();
        boolean regional = in.flag();
        int revision = in.bits(7);
        int region = in.flag() ? in.bits(16) : ABSENT;
        int intersectionId = in.bits(16);
        for (int count = in.bits(5) + 1; count > 0; count--) {
            if (into.isFull()) {
                in.fail();
                return;
            }
            Answer answer = into.addAnswer();
            answer.region = region;
            answer.intersectionId = intersectionId;
            answer.revision = revision;
            readAnswer(in, into.standard, answer);
        }
        in.skipTail(regional, extended);
    }

    private void readAnswer(BitReader in, Standard standard, Answer into) {
        boolean extended = in.flag();
        int present = in.flags(6);
        if (has(present, 0)) {
            readRequester(in, standard, into);
        }
        PriorityFields.readAccess(in, into.inbound);
        if (has(present, 1)) {
            PriorityFields.readAccess(in, into.outbound);
        }
        PriorityFields.readTime(in, has(present, 2), has(present, 3), into.arrival);
        into.durationMs = PriorityFields.readDurationMs(in, has(present, 4));
        into.status = STATUSES[Math.max(0, in.extensibleEnum(3))];
        in.skipTail(has(present, 5), extended);
    }

    private void readRequester(BitReader in, Standard standard, Answer into) {
        boolean extended = in.flag();
        int present = in.flags(2);
        into.idIsStation = in.flag();
        into.vehicleId = in.wide(32);
        into.requestId = in.bits(8);
        into.requestSequence = in.bits(7);
        if (has(present, 0)) {
            into.role = PriorityFields.readRole(in, standard);
        }
        if (has(present, 1)) {
            requesterType.read(in, standard);
            into.role = has(present, 0) ? into.role : requesterType.role;
        }
        in.skipAdditions(extended);
    }

    private void writeAnswer(Answer answer, Standard standard) {
        boolean hasOutbound = answer.outbound.kind != AccessPoint.Kind.NONE;
        out.flag(false).flag(answer.vehicleId != ABSENT).flag(hasOutbound);
        PriorityFields.writeArrivalFlags(out, answer.arrival, answer.durationMs);
        out.flag(false);
        if (answer.vehicleId != ABSENT) {
            // American senders give the role alone, and European ones give it inside the requester's type.
            boolean american = standard == Standard.J2735;
            out.flag(false).flag(american).flag(!american);
            out.flag(answer.idIsStation).bits(32, answer.vehicleId & 0xFFFF_FFFFL);
            out.bits(8, answer.requestId).bits(7, Math.max(0, answer.requestSequence));
            if (!american) {
                out.bits(6, 0);
            }
            PriorityFields.writeRole(out, answer.role, standard);
        }
        PriorityFields.writeAccess(out, answer.inbound);
        if (hasOutbound) {
            PriorityFields.writeAccess(out, answer.outbound);
        }
        PriorityFields.writeArrival(out, answer.arrival, answer.durationMs);
        out.flag(false).bits(3, answer.status.ordinal());
    }
}
