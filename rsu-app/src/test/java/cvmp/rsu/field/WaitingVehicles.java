package cvmp.rsu.field;

import cvmp.v2x.codec.BsmEncoder;
import cvmp.v2x.codec.VehicleEncoder;
import cvmp.v2x.message.VehicleMessage;
import java.util.Arrays;

/** Vehicles that wait on the example site's side street. */
final class WaitingVehicles {
    static final String REPORT = "{\"id\":\"car\",\"lat\":47.9998,\"lon\":11.0,\"speedMps\":0,\"headingDeg\":0}";

    private WaitingVehicles() {}

    /** A BSM behind this many bytes of a vendor's header. Vehicles queue in the order of their ids. */
    static byte[] bsm(int id, int headerBytes) {
        VehicleMessage message = new VehicleMessage();
        message.clear();
        message.id = id;
        message.latDeg = 47.9998 - 0.00007 * id;
        message.lonDeg = 11;
        message.speedMps = 0;
        message.headingDeg = 0;
        byte[] bare = new byte[VehicleEncoder.MAX_BYTES];
        int length = new BsmEncoder().encode(message, bare);
        byte[] whole = new byte[headerBytes + length];
        Arrays.fill(whole, (byte) '{');
        System.arraycopy(bare, 0, whole, headerBytes, length);
        return whole;
    }
}
