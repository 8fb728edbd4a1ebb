package cvmp.hal.cabinet;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import org.snmp4j.CommunityTarget;
import org.snmp4j.MessageDispatcherImpl;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.Snmp;
import org.snmp4j.mp.MPv1;
import org.snmp4j.mp.SnmpConstants;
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
        PDU request = new PDUv1();
        request.add(new VariableBinding(new OID(BACKUP_TIME + settings.oidSuffix())));
        return value(exchange(PDU.GET, request), 0);
    }

    /** In one request, so that the values belong to one moment. */
    CabinetStatus status() throws IOException {
        PDU request = new PDUv1();
        for (int column : STATUS_COLUMNS) {
            ask(request, PHASE_STATUS + column + ".", phaseGroups);
        }
        ask(request, DETECTORS_ACTIVE, detectorGroups);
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
        int flashStatus = value(reply, reply.size() - 1);
        status.flash = flashStatus == FLASHING_FOR_OTHER_REASON || flashStatus > NOT_FLASHING;
        return status;
    }

    /** Call, hold, omit and force-off in one long, so that another thread reads all four from one tick. */
    static long pack(int call, int hold, int omit, int forceOff) {
        return (call & 0xFFFFL) | (hold & 0xFFFFL) << 16 | (omit & 0xFFFFL) << 32 | (forceOff & 0xFFFFL) << 48;
    }

    void write(long packed) throws IOException {
        PDU request = new PDUv1();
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

    private PDU exchange(int type, PDU request) throws IOException {
        request.setType(type);
        PDU reply = snmp.send(request, target).getResponse();
        if (reply == null) {
            throw new IOException("no answer from the controller at " + settings + ". Check the address, the port and"
                    + " the community; a controller ignores a wrong one.");
        }
        if (reply.getErrorStatus() != PDU.noError || reply.size() != request.size()) {
            int index = Math.max(0, Math.min(reply.getErrorIndex(), request.size()) - 1);
            throw new IOException(
                    "the controller at " + settings + " refused to " + (type == PDU.SET ? "write " : "read ")
                            + request.get(index).getOid() + " (" + reply.getErrorStatusText() + "). "
                            + (type == PDU.SET
                                    ? "Use a community that may write."
                                    : "Check the OID suffix, and the phase and detector numbers."));
        }
        return reply;
    }
}
