package cvmp.v2x.envelope;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The text datagram that has a radio unit broadcast one message at once (RSU specification 4.1).
 *
 * @param spatPsid as on the wire, in hex: 8002
 * @param channel a number, CCH or SCH
 * @param signature radios differ on whether this asks them to sign, or says that the payload is signed
 */
public record ImmediateForward(
        String spatPsid, String mapPsid, int priority, boolean alternating, String channel, boolean signature) {
    public static final int USUAL_PORT = 1516;
    public static final Pattern PSID = Pattern.compile("([0-9A-Fa-f]{2}){1,4}");
    public static final Pattern CHANNEL = Pattern.compile("[0-9]{1,3}|CCH|SCH");
    public static final ImmediateForward USUAL = new ImmediateForward("8002", "E0000017", 7, false, "183", false);

    private static final String STATUS_PSID = "E0000015";

    public ImmediateForward {
        if (!PSID.matcher(spatPsid).matches() || !PSID.matcher(mapPsid).matches()) {
            throw new IllegalArgumentException("a PSID is one to four bytes in hex, such as 8002");
        }
        if (!CHANNEL.matcher(channel).matches() || priority < 0 || priority > 7) {
            throw new IllegalArgumentException("the channel is a number, CCH or SCH, and the priority is 0 to 7");
        }
    }

    /** For a MAP, a SPaT or the status of priority requests, of either standard. */
    public byte[] datagram(MessageType type, byte[] message, int length) {
        boolean map = type == MessageType.MAP || type == MessageType.MAPEM;
        boolean status = type == MessageType.SSM || type == MessageType.SSEM;
        List<String> lines = List.of(
                "Version=0.7",
                "Type=" + (map ? "MAP" : status ? "SSM" : "SPAT"),
                "PSID=0x" + (map ? mapPsid : status ? STATUS_PSID : spatPsid),
                "Priority=" + priority,
                "TxMode=" + (alternating ? "ALT" : "CONT"),
                "TxChannel=" + channel,
                "TxInterval=0",
                "DeliveryStart=",
                "DeliveryStop=",
                "Signature=" + (signature ? "True" : "False"),
                "Encryption=False",
                "Payload=" + HexFormat.of().withUpperCase().formatHex(message, 0, length));
        return (String.join("\n", lines) + "\n").getBytes(StandardCharsets.US_ASCII);
    }
}
