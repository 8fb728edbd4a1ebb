package cvmp.hal.cabinet;

import cvmp.hal.cabinet.CabinetStatus.Operation;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.Snmp;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.AssignableFromInteger;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

/** The NTCIP 1202 objects that we use, as blocking SNMPv1 exchanges. Each object covers eight phases or detectors. */
final class NtcipSession implements AutoCloseable {
    private static final String ASC = "1.3.6.1.4.1.1206.4.2.1";
    private static final String PHASE_STATUS = ASC + ".1.4.1.";
    private static final String PHASE_CONTROL = ASC + ".1.5.1.";
    private static final String DETECTORS_ACTIVE = ASC + ".2.4.1.2.";
    private static final String BACKUP_TIME = ASC + ".3.3";
    private static final String FLASH_STATUS = ASC + ".3.6";
    private static final String MINIMUM_GREEN = ASC + ".1.2.1.4.";
    private static final String VEHICLE_CALLS = PHASE_STATUS + "8.";
    private static final String CONTROL_STATUS = ASC + ".3.5";
    private static final String ALARM_STATUS_1 = ASC + ".3.8";
    private static final String SHORT_ALARM_STATUS = ASC + ".3.9";
    private static final String PREEMPT_STATE = ASC + ".6.2.1.16.";
    private static final String PREEMPT_CONTROL = ASC + ".6.3.1.2.";

    /** The values of preemptState from entry, through track clearance, to dwell. */
    private static final int ENTRY = 4;

    private static final int DWELL = 6;
    private static final int MANUAL_CONTROL = 5;
    private static final int COORDINATION_ACTIVE = 0x80;
    private static final int PREEMPT_OR_STOP_TIME = 0x81;
    private static final int FLASHING_FOR_OTHER_REASON = 1;
    private static final int NOT_FLASHING = 2;
    /** Yellow, green, pedestrian clearance, walk, pedestrian call, next. */
    private static final int[] STATUS_COLUMNS = {3, 4, 6, 7, 9, 11};
    /** Vehicle call, hold, omit, force-off. */
    private static final int[] CONTROL_COLUMNS = {6, 4, 2, 5};

    private final NtcipSettings settings;
    private final Snmp snmp;
    private final CommunityTarget<UdpAddress> target;
    private final int phaseGroups;
    private final int detectorGroups;
    private @Nullable Boolean reportsCalls;

    NtcipSession(NtcipSettings settings) throws IOException {
        this.settings = settings;
        phaseGroups = (settings.highestPhase() + 7) / 8;
        detectorGroups = (settings.highestDetector() + 7) / 8;
        InetAddress address;
        try {
            address = InetAddress.getAllByName(settings.host())[0];
        } catch (UnknownHostException e) {
            throw new IOException("the controller's host " + settings.host() + " is unknown. Give its IP address.", e);
        }
        target = new CommunityTarget<>(
                new UdpAddress(address, settings.port()),
                new OctetString(settings.community().getBytes(StandardCharsets.UTF_8)));
        target.setVersion(SnmpConstants.version1);
        target.setTimeout(settings.timeoutMs());
        target.setRetries(1);
        MessageDispatcherImpl dispatcher = new MessageDispatcherImpl();
        dispatcher.addMessageProcessingModel(new MPv1());
        snmp = new Snmp(
                dispatcher,
                address.isLoopbackAddress()
                        ? new DefaultUdpTransportMapping(new UdpAddress(address, 0))
                        : new DefaultUdpTransportMapping());
        snmp.listen();
    }

    int backupTimeS() throws IOException {
        return value(exchange(PDU.GET, scalars(BACKUP_TIME)), 0);
    }

    Operation operation() throws IOException {
        PDU reply = getIfOffered(scalars(CONTROL_STATUS, ALARM_STATUS_1, SHORT_ALARM_STATUS));
        if (reply == null) {
            return Operation.UNKNOWN;
        }
        if (value(reply, 0) == MANUAL_CONTROL || (value(reply, 2) & PREEMPT_OR_STOP_TIME) != 0) {
            return Operation.OVERRIDDEN;
        }
        return (value(reply, 1) & COORDINATION_ACTIVE) != 0 ? Operation.COORDINATED : Operation.FREE;
    }

    /** From phase 1 on, and empty if the controller does not give them. */
    int[] minGreensS() throws IOException {
        PDU request = new PDUv1();
        ask(request, MINIMUM_GREEN, settings.highestPhase());
        PDU reply = getIfOffered(request);
        int[] seconds = new int[reply == null ? 0 : reply.size()];
        for (int phase = 0; reply != null && phase < seconds.length; phase++) {
            seconds[phase] = value(reply, phase) & 0xFF;
        }
        return seconds;
    }

    /** The commands that stand in the controller, packed as for {@link #write}; none if it does not give them. */
    long readBack() throws IOException {
        PDU request = new PDUv1();
        for (int column : CONTROL_COLUMNS) {
            ask(request, PHASE_CONTROL + column + ".", phaseGroups);
        }
        PDU reply = getIfOffered(request);
        return reply == null ? 0 : pack(phases(reply, 0), phases(reply, 1), phases(reply, 2), phases(reply, 3));
    }

    /** In one request, so that the values belong to one moment. */
    CabinetStatus status() throws IOException {
        PDU request = new PDUv1();
        if (reportsCalls == null) {
            // Only the event log needs them, so a controller without them is still of use.
            ask(request, VEHICLE_CALLS, phaseGroups);
            reportsCalls = getIfOffered(request) != null;
            request = new PDUv1();
        }
        for (int column : STATUS_COLUMNS) {
            ask(request, PHASE_STATUS + column + ".", phaseGroups);
        }
        ask(request, DETECTORS_ACTIVE, detectorGroups);
        int callsAt = request.size();
        int callGroups = reportsCalls ? phaseGroups : 0;
        ask(request, VEHICLE_CALLS, callGroups);
        int preemptsAt = request.size();
        for (int rest = settings.preempts(); rest != 0; rest &= rest - 1) {
            request.add(new VariableBinding(new OID(PREEMPT_STATE + (Integer.numberOfTrailingZeros(rest) + 1))));
        }
        request.add(new VariableBinding(new OID(FLASH_STATUS + settings.oidSuffix())));
        PDU reply = exchange(PDU.GET, request);
        CabinetStatus status = new CabinetStatus();
        status.connected = true;
        status.yellows = phases(reply, 0);
        status.greens = phases(reply, 1);
        status.pedClears = phases(reply, 2);
        status.walks = phases(reply, 3);
        status.pedCalls = phases(reply, 4);
        status.next = phases(reply, 5);
        status.detectors = bits(reply, STATUS_COLUMNS.length * phaseGroups, detectorGroups);
        status.vehicleCalls = (int) bits(reply, callsAt, callGroups);
        for (int rest = settings.preempts(); rest != 0; rest &= rest - 1) {
            int state = value(reply, preemptsAt++);
            status.preempting |= state >= ENTRY && state <= DWELL ? Integer.lowestOneBit(rest) : 0;
        }
        int flashStatus = value(reply, reply.size() - 1);
        status.flash = flashStatus == FLASHING_FOR_OTHER_REASON || flashStatus > NOT_FLASHING;
        return status;
    }

    /** Call, hold, omit and force-off in one long, so that another thread reads all four from one tick. */
    static long pack(int call, int hold, int omit, int forceOff) {
        return (call & 0xFFFFL) | (hold & 0xFFFFL) << 16 | (omit & 0xFFFFL) << 32 | (forceOff & 0xFFFFL) << 48;
    }

    /** Releases every phase and preempt. */
    void release() throws IOException {
        write(0, 0);
    }

    void write(long packed, int preempts) throws IOException {
        PDU request = new PDUv1();
        for (int rest = settings.preempts(); rest != 0; rest &= rest - 1) {
            int index = Integer.numberOfTrailingZeros(rest);
            request.add(
                    new VariableBinding(new OID(PREEMPT_CONTROL + (index + 1)), new Integer32(preempts >> index & 1)));
        }
        for (int i = 0; i < CONTROL_COLUMNS.length; i++) {
            for (int group = 0; group < phaseGroups; group++) {
                int phases = (int) (packed >>> (16 * i + 8 * group)) & 0xFF;
                OID oid = new OID(PHASE_CONTROL + CONTROL_COLUMNS[i] + "." + (group + 1));
                request.add(new VariableBinding(oid, new Integer32(phases)));
            }
        }
        exchange(PDU.SET, request);
    }

    @Override
    public void close() throws IOException {
        snmp.close();
    }

    private PDU scalars(String... objects) {
        PDU request = new PDUv1();
        for (String object : objects) {
            request.add(new VariableBinding(new OID(object + settings.oidSuffix())));
        }
        return request;
    }

    private static void ask(PDU request, String column, int groups) {
        for (int group = 1; group <= groups; group++) {
            request.add(new VariableBinding(new OID(column + group)));
        }
    }

    private int phases(PDU reply, int column) throws IOException {
        return (int) bits(reply, column * phaseGroups, phaseGroups);
    }

    private long bits(PDU reply, int first, int groups) throws IOException {
        long bits = 0;
        for (int group = 0; group < groups; group++) {
            bits |= (value(reply, first + group) & 0xFFL) << (8 * group);
        }
        return bits;
    }

    private int value(PDU reply, int index) throws IOException {
        try {
            return reply.get(index).getVariable().toInt();
        } catch (UnsupportedOperationException e) {
            throw new IOException(
                    "the controller at " + settings + " gave no number for "
                            + reply.get(index).getOid() + ". Check that it speaks NTCIP 1202.",
                    e);
        }
    }

    /** Null if the controller lacks one of the objects, or has something other than a number there. */
    private @Nullable PDU getIfOffered(PDU request) throws IOException {
        PDU reply = send(PDU.GET, request);
        boolean offered = isWhole(reply, request)
                && reply.getVariableBindings().stream()
                        .allMatch(binding -> binding.getVariable() instanceof AssignableFromInteger);
        return offered ? reply : null;
    }

    private static boolean isWhole(PDU reply, PDU request) {
        return reply.getErrorStatus() == PDU.noError && reply.size() == request.size();
    }

    private PDU send(int type, PDU request) throws IOException {
        request.setType(type);
        PDU reply = snmp.send(request, target).getResponse();
        if (reply == null) {
            throw new IOException("no answer from the controller at " + settings + ". Check the address, the port and"
                    + " the community; a controller ignores a wrong one.");
        }
        return reply;
    }

    private PDU exchange(int type, PDU request) throws IOException {
        PDU reply = send(type, request);
        if (!isWhole(reply, request)) {
            int index = Math.max(0, Math.min(reply.getErrorIndex(), request.size()) - 1);
            throw new IOException(
                    "the controller at " + settings + " refused to " + (type == PDU.SET ? "write " : "read ")
                            + request.get(index).getOid() + " (" + reply.getErrorStatusText() + "). "
                            + (type == PDU.SET
                                    ? "Use a community that may write."
                                    : "Check the OID suffix, and the phase, detector and preempt numbers."));
        }
        return reply;
    }
}
