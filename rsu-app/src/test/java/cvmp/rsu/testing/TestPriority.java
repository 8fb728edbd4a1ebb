package cvmp.rsu.testing;

import cvmp.rsu.site.PrioritySettings;
import cvmp.rsu.site.Site;
import cvmp.rsu.sitefile.SiteFile;
import cvmp.rsu.unit.Unit;
import cvmp.v2x.envelope.Standard;
import cvmp.v2x.message.VehicleMessage;
import cvmp.v2x.priority.SignalRequestCodec;
import cvmp.v2x.priority.SignalRequestMessage;
import cvmp.v2x.priority.VehicleRole;
import java.util.Arrays;
import java.util.List;

/** Priority settings, and requests from vehicles on the arms of {@link TestSites}. */
public final class TestPriority {
    private TestPriority() {}

    public static PrioritySettings withFloors(double minGreenS, double walkS, double overrunS, boolean skipStages) {
        PrioritySettings usual = PrioritySettings.USUAL;
        return new PrioritySettings(
                usual.intersectionId(),
                usual.timeoutS(),
                usual.transit(),
                new PrioritySettings.Preemption(usual.preemption().access(), minGreenS, walkS, overrunS, skipStages),
                List.of(),
                List.of());
    }

    /** The site as it is read with this {@code priority} section. */
    public static Site with(Site site, String section) {
        return SiteFile.parse("site.yaml", SiteFile.toYaml(site) + "priority: " + section + "\n")
                .site();
    }

    /** A request that gives only the position of this vehicle. */
    public static SignalRequestMessage request(VehicleRole role, VehicleMessage vehicle) {
        SignalRequestMessage message = new SignalRequestMessage();
        message.standard = Standard.ETSI;
        message.vehicleId = vehicle.id;
        message.role = role;
        message.sequence = 1;
        message.sent.setUtcMs(0);
        message.latDeg = vehicle.latDeg;
        message.lonDeg = vehicle.lonDeg;
        message.headingDeg = vehicle.headingDeg;
        message.speedMps = vehicle.speedMps;
        message.addRequest().requestId = 1;
        return message;
    }

    public static byte[] bytes(SignalRequestMessage message) {
        byte[] bytes = new byte[SignalRequestCodec.MAX_BYTES];
        return Arrays.copyOf(bytes, new SignalRequestCodec().encode(message, bytes));
    }

    public static void send(Unit unit, SignalRequestMessage message) {
        byte[] bytes = bytes(message);
        unit.inbox().offer(bytes, 0, bytes.length);
    }
}
